"""A value together with what its expression says of its dimension, and the arithmetic that carries both."""

from __future__ import annotations

from typing import NamedTuple

from ..algebra import ZERO, Scalar, Symbolic
from ..model.units import NUMBER, Dimension
from .units import Unit


class LooseFraction(NamedTuple):
    """A fraction with symbols after it, as `3/2 EI`, which may be meant above the line or below it."""

    above: str
    below: str
    symbols: str
    is_spaced: bool  # a space parts the fraction from the symbols
    is_bare: bool  # no symbol stands above the line
    of_a_rigidity: bool

    @property
    def mend(self) -> str:
        """Both readings, each written so that it has only one."""
        above, below, symbols = self.above, self.below, self.symbols
        if symbols[0] in "eE" and symbols[1:2].isdigit():  # 3E1 would be thirty
            symbols = f"*{symbols}"
        return f"it is ambiguous; write {above}{symbols}/{below} or {above}/({below}{symbols})"


class UnlikeTerms(NamedTuple):
    """Two terms of a sum whose dimensions differ."""

    first: Amount
    second: Amount


class Amount(NamedTuple):
    """A value in the file's units. An angle that came with a unit is in radians.

    Some of what is noted here is a fault under one key and harmless under another, so `needs` judges it afterwards.
    """

    value: Scalar
    dimension: Dimension = NUMBER  # of the factors whose dimension is known
    is_open: bool = False  # a symbol of unknown dimension is a factor too
    units: frozenset[tuple[str, Unit]] = frozenset()  # each given in it that was typed with a unit
    multiplier: float = 1.0  # the size of the plain numbers among its factors
    pi_power: int = 0  # of pi as it was typed, which marks an angle as being in radians
    bare: Scalar | None = ZERO  # the part that was added with no unit, as 90 in `90 - theta`; None if inseparable
    doubts: frozenset[LooseFraction | UnlikeTerms] = frozenset()

    @property
    def has_a_unit(self) -> bool:
        """Whether a unit came into it and did not cancel."""
        return bool(self.units) and self.dimension != NUMBER

    @property
    def is_a_plain_number(self) -> bool:
        """Whether it has neither a dimension nor a symbol that might have one."""
        return self.dimension == NUMBER and not self.is_open and not self.units

    def negated(self) -> Amount:
        """The same amount with the opposite sign."""
        return self._replace(value=-self.value, bare=None if self.bare is None else -self.bare)

    def plus(self, other: Amount) -> Amount:
        """The sum. A term with no unit takes the dimension of the other."""
        value, units, doubts = self.value + other.value, self.units | other.units, self.doubts | other.doubts
        lead, rest = (self, other) if self._certainty >= other._certainty else (other, self)
        if rest._is_bare_beside(lead):
            bare = None if lead.bare is None else lead.bare + rest.value
        else:
            bare = None if lead.bare is None or rest.bare is None else lead.bare + rest.bare
        total = lead._replace(value=value, units=units, bare=bare, doubts=doubts)
        if rest.is_a_plain_number and lead.is_a_plain_number:
            return total._replace(multiplier=1.0 if isinstance(value, Symbolic) else abs(float(value)))
        if rest.is_a_plain_number or (rest.is_open and not rest.units):
            return total._replace(is_open=lead.is_open or (rest.is_open and lead.is_a_plain_number))
        if lead.is_open or rest.is_open:
            return total._replace(is_open=lead.is_open and rest.is_open)._with_dimension_of(lead, rest)
        if lead.dimension.without_angle() == rest.dimension.without_angle():
            return total._replace(multiplier=1.0) if rest.multiplier == 1 else total
        return total._replace(is_open=True, doubts=doubts | {UnlikeTerms(self, other)} if units else doubts)

    def _with_dimension_of(self, *terms: Amount) -> Amount:
        """A sum has the dimension of any term whose dimension is known."""
        return next((self._replace(dimension=term.dimension) for term in terms if not term.is_open), self)

    @property
    def _certainty(self) -> tuple[bool, ...]:
        """Orders the terms of a sum by how much each says of the sum's unit."""
        return self.has_a_unit, self.dimension.angle == 1, self.dimension != NUMBER, self.pi_power == 1

    def _is_bare_beside(self, lead: Amount) -> bool:
        """Whether the other term of a sum says what its unit is, and this one does not."""
        if self.has_a_unit:
            return False
        if self.pi_power == 1:
            return lead.has_a_unit and not lead.dimension.angle and lead.pi_power != 1
        return lead.has_a_unit or lead.pi_power == 1

    def times(self, other: Amount) -> Amount:
        """The product."""
        product = Amount(
            self.value * other.value,
            self.dimension.times(other.dimension),
            self.is_open or other.is_open,
            self.units | other.units,
            self.multiplier * other.multiplier,
            self.pi_power + other.pi_power,
            self._bare_part_of_product(other),
            self.doubts | other.doubts,
        )
        if product.dimension.angle == 1 and product.pi_power == -1 and product.bare == 0:
            # Dividing by pi takes the unit off an angle: `theta*180/pi` is its number of degrees.
            units = frozenset((name, unit) for name, unit in product.units if not unit.dimension.angle)
            return product._replace(dimension=product.dimension.without_angle(), units=units, pi_power=0)
        return product

    def _bare_part_of_product(self, other: Amount) -> Scalar | None:
        """In `(1 + pi)*R` the sum is only a number, so the product has no bare part."""
        first = self.bare if self.has_a_unit or not other.has_a_unit else ZERO
        second = other.bare if other.has_a_unit or not self.has_a_unit else ZERO
        if first is None or second is None or (first and second):
            return None
        return first * other.value + second * self.value

    def inverse(self) -> Amount:
        """One over it."""
        return self._replace(
            value=1 / self.value,
            dimension=NUMBER.times(self.dimension, -1),
            multiplier=1 / self.multiplier,
            pi_power=-self.pi_power,
            bare=self._bare_part_of_function,
        )

    def root(self, value: Scalar) -> Amount:
        """Its square root, which has this value."""
        return self._replace(
            value=value,
            dimension=Dimension(*(power // 2 for power in self.dimension)),
            is_open=self.is_open or any(power % 2 for power in self.dimension),
            multiplier=self.multiplier**0.5,
            pi_power=self.pi_power // 2,
            bare=self._bare_part_of_function,
        )

    @property
    def _bare_part_of_function(self) -> Scalar | None:
        return None if self.has_a_unit and self.bare != 0 else ZERO
