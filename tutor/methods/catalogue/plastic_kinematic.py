"""The mechanism method: the least load factor of any mechanism, by the upper bound theorem."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from .. import sizes
from ..refusals import first_of, no_collapse
from . import ForFrames


def for_frames() -> ForFrames:
    from ..plastic import kinematic

    return Procedure(Goal.COLLAPSE_LOAD, kinematic.solve, first_of(no_collapse, sizes.too_many_mechanisms))


METHOD = Method(
    name="plastic-kinematic",
    title="Mechanism method",
    phrase="the mechanism method",
    summary="collapse, by mechanisms",
    family=Family.PLASTIC,
    chapter="plastic-analysis",
    procedures={"frame": for_frames},
)
