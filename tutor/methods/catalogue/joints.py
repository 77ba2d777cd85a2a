"""The method of joints: the equilibrium of each joint of a truss in turn."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from . import ForTrusses


def for_trusses() -> ForTrusses:
    from ..truss import determinate

    return Procedure(Goal.BAR_FORCES, determinate.joints, determinate.joints_refusal, keeps_surds=True)


METHOD = Method(
    name="joints",
    title="Method of joints",
    phrase="the method of joints",
    summary="every bar, joint by joint",
    family=Family.STATICS,
    chapter="trusses",
    procedures={"truss": for_trusses},
)
