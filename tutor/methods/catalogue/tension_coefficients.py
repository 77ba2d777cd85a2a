"""Tension coefficients: the equilibrium of the joints, with each bar's force over its length as the unknown."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from . import ForTrusses


def for_trusses() -> ForTrusses:
    from ..truss import determinate

    return Procedure(Goal.BAR_FORCES, determinate.tension_coefficients, determinate.indeterminate, keeps_surds=True)


METHOD = Method(
    name="tension-coefficients",
    title="Tension coefficients",
    phrase="tension coefficients",
    summary="no angles; also in space",
    family=Family.STATICS,
    chapter="trusses",
    procedures={"truss": for_trusses},
)
