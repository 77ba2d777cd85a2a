"""Values with their units, for sentences and for the labels of figures."""

from __future__ import annotations

from typing import NamedTuple

from ..algebra import Scalar
from ..model.units import LENGTH, METRES, NEWTONS, STRESS, Dimension, Units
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

    def stress(self, value: Scalar) -> Words:
        """A given stress, as it is quoted and also in the units of the working, if those differ."""
        own, (force, length) = (
            self.amount(value, STRESS, True),
            ("kip", "in") if self.units.length in ("in", "ft") else ("N", "mm"),
        )
        ratio = NEWTONS[self.units.force] / NEWTONS[force] * (METRES[length] / METRES[self.units.length]) ** 2
        if ratio == 1 or not own[1:] or self.units.length == "in":
            return own
        return self.number(value * ratio, True), f"\u00a0{force}/{length}² (", *own, ")"

    def unsigned(self, value: Scalar) -> tuple[Scalar, int]:
        """The size of a value and its sign. Where the sign is not known, the value is left as it is."""
        return (-value, -1) if self.typesetter.ordering.sign(value) == -1 else (value, 1)
