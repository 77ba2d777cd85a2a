"""The static method: the greatest load factor with safe moments, by the lower bound theorem."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from ..refusals import no_collapse
from . import ForFrames


def for_frames() -> ForFrames:
    from ..plastic import static

    return Procedure(Goal.COLLAPSE_LOAD, static.solve, no_collapse)


METHOD = Method(
    name="plastic-static",
    title="Static method",
    phrase="the static method",
    summary="collapse, by safe moments",
    family=Family.PLASTIC,
    chapter="plastic-analysis",
    procedures={"frame": for_frames},
)
