"""The energy that is differentiated: the strain energy or, where strains are imposed, the complementary energy."""

from __future__ import annotations

from ...trace.formulas import letter
from ...trace.tree import Name, Node, Use
from ..working import Working


def partial_derivative(of: str, by: Name, scale: Node | None = None, use: Use = Use.SYMBOL) -> Name:
    """The name ∂U/∂X."""
    return Name(f"∂{of}/∂{by.base}", by.sub, use=use, scale=scale)


def energy_letter(working: Working) -> str:
    """Explains it, the first time that it is not U."""
    if not working.problem.loads.imposed:
        return "U"
    working.script.why(
        "Where movements are imposed, the theorem holds for the complementary energy {energy}: the strain energy, plus "
        "the work of the internal forces on the free strains, less that of the reactions on their supports' movements.",
        energy=letter("U*"),
    )
    return "U*"
