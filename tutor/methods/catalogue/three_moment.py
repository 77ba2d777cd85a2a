"""Clapeyron's three-moment equation, for the support moments of a continuous beam."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from ..refusals import first_of, unusual_members
from . import ForFrames


def for_frames() -> ForFrames:
    from ..force import three_moment

    refusal = first_of(unusual_members, three_moment.refusal)
    return Procedure(Goal.SUPPORT_MOMENTS, three_moment.solve, refusal, three_moment.size)


METHOD = Method(
    name="three-moment",
    title="Three moments",
    phrase="the three-moment equation",
    summary="support moments directly",
    family=Family.FORCE,
    chapter="force-method",
    procedures={"frame": for_frames},
)
