"""The energy that is differentiated: the strain energy or, where strains are imposed, the complementary energy."""

from __future__ import annotations

from ...model.loads import Misfit, Settlement, SupportRotation, Temperature
from ...trace.tree import Name, Node, Use
from ..working import Working


def partial_derivative(of: str, by: Name, scale: Node | None = None) -> Name:
    return Name(f"∂{of}/∂{by.base}", by.sub, use=Use.SYMBOL, scale=scale)


def energy_letter(working: Working) -> str:
    """Explains it, the first time that it is not U."""
    if not any(isinstance(load, (Temperature, Misfit, Settlement, SupportRotation)) for load in working.problem.loads):
        return "U"
    working.script.why(
        "Where movements are imposed, the theorem holds for the complementary energy {}: the strain energy, plus the "
        "work of the internal forces on the free strains, less that of the reactions on their supports' movements.",
        Name("U*", use=Use.SYMBOL),
    )
    return "U*"
