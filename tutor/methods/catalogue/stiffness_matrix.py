"""The stiffness matrix method: the displacement method in matrices, with only the free coordinates."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from ..refusals import first_of, unusual_members
from . import ForFrames, ForTrusses


def for_frames() -> ForFrames:
    from ..displacement import stiffness_matrix

    refusal = first_of(unusual_members, stiffness_matrix.refusal)
    return Procedure(Goal.END_MOMENTS, stiffness_matrix.solve, refusal, stiffness_matrix.size)


def for_trusses() -> ForTrusses:
    from ..truss import stiffness_methods

    return Procedure(
        Goal.BAR_FORCES, stiffness_methods.stiffness_matrix, stiffness_methods.refusal, stiffness_methods.size
    )


METHOD = Method(
    name="stiffness-matrix",
    title="Stiffness matrix",
    phrase="the stiffness matrix method",
    summary="free joints, in matrices",
    family=Family.DISPLACEMENT,
    chapter="matrix-methods",
    procedures={"frame": for_frames, "truss": for_trusses},
)
