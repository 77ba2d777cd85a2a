"""The direct stiffness method: assemble the structure's stiffness matrix from those of its elements."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from ..refusals import first_of, unusual_members
from . import ForBars, ForFrames, ForTrusses


def for_frames() -> ForFrames:
    from ..displacement import direct_stiffness

    refusal = first_of(unusual_members, direct_stiffness.refusal)
    return Procedure(Goal.END_MOMENTS, direct_stiffness.solve, refusal, direct_stiffness.size, by_hand=False)


def for_trusses() -> ForTrusses:
    from ..truss import stiffness_methods

    return Procedure(
        Goal.BAR_FORCES, stiffness_methods.direct_stiffness, stiffness_methods.refusal, stiffness_methods.size
    )


def for_bars() -> ForBars:
    from ..finite_element import BarWorking

    return Procedure(Goal.BAR_STRESSES, BarWorking.solve)


METHOD = Method(
    name="direct-stiffness",
    title="Direct stiffness",
    phrase="the direct stiffness method",
    summary="as a program does it",
    family=Family.DISPLACEMENT,
    chapter="matrix-methods",
    procedures={"frame": for_frames, "truss": for_trusses, "bar": for_bars},
)
