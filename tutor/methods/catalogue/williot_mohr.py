"""The Williot–Mohr diagram: the movements of a truss's joints, drawn from the extensions of its bars."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from . import ForTrusses


def for_trusses() -> ForTrusses:
    from ..truss import williot

    return Procedure(Goal.JOINT_MOVEMENTS, williot.solve, williot.refusal)


METHOD = Method(
    name="williot-mohr",
    title="Williot-Mohr",
    phrase="a Williot–Mohr diagram",
    summary="every joint's movement",
    family=Family.DEFLECTION,
    chapter="trusses",
    procedures={"truss": for_trusses},
)
