"""Kani's method: iterate on the rotation and displacement contributions."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from ..refusals import first_of, unusual_members
from . import ForFrames


def for_frames() -> ForFrames:
    from ..displacement import kani

    refusal = first_of(unusual_members, kani.refusal)
    return Procedure(Goal.END_MOMENTS, kani.solve, refusal)


METHOD = Method(
    name="kani",
    title="Kani's method",
    phrase="Kani's method",
    summary="iterates the sway too",
    family=Family.DISPLACEMENT,
    chapter="moment-distribution",
    procedures={"frame": for_frames},
    iterative=True,
)
