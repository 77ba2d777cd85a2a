"""The method of sections: the equilibrium of the part of a truss on one side of a cut."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from . import ForTrusses


def for_trusses() -> ForTrusses:
    from ..truss import determinate

    return Procedure(Goal.CHOSEN_BARS, determinate.sections, determinate.sections_refusal, keeps_surds=True)


METHOD = Method(
    name="sections",
    title="Method of sections",
    phrase="the method of sections",
    summary="a few bars, directly",
    family=Family.STATICS,
    chapter="trusses",
    procedures={"truss": for_trusses},
)
