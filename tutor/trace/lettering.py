"""Values with their units, for sentences and for the labels of figures."""

from __future__ import annotations

from typing import NamedTuple

from ..algebra import Scalar
from ..model.units import LENGTH, Dimension, Units
from .tree import Node
from .typeset import Typesetter

Words = tuple[str | Node, ...]


class Lettering(NamedTuple):
    typesetter: Typesetter
    units: Units
    exact: bool = True

    def unit(self, value: Scalar, dimension: Dimension) -> str:
        return self.units.label(dimension) if self.typesetter.shows_unit(value) else ""

    def number(self, value: Scalar, given: bool = False) -> Node:
        return self.typesetter.value(value, self.exact or given, given=given)

    def amount(self, value: Scalar, dimension: Dimension, given: bool = False) -> Words:
        unit = self.unit(value, dimension) if value else ""
        return (self.number(value, given), f"\u00a0{unit}") if unit else (self.number(value, given),)

    def movement(self, value: Scalar, given: bool = False) -> Words:
        """A displacement, in millimetres or inches."""
        if not self.unit(value, LENGTH):
            return (self.number(value, given),)
        unit, factor = self.units.small_length()
        return self.number(value * factor, given), f"\u00a0{unit}"

    def unsigned(self, value: Scalar) -> tuple[Scalar, int]:
        """The size of a value and its sign. Where the sign is not known, the value is left as it is."""
        return (-value, -1) if self.typesetter.ordering.sign(value) == -1 else (value, 1)
