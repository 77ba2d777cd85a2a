"""The finite element method, for a bar under axial loads."""

from __future__ import annotations

from ...registry import Family, Goal, Method, Procedure
from . import ForBars


def for_bars() -> ForBars:
    from ..stiffness import finite_element

    return Procedure(Goal.BAR_STRESSES, finite_element.solve)


METHOD = Method(
    name="finite-element",
    title="Finite elements",
    phrase="finite elements",
    summary="as a program does it",
    family=Family.FINITE_ELEMENTS,
    chapter="finite-elements",
    procedures={"bar": for_bars},
)
