"""The three shapes of load on a straight line, whatever their direction: a force, a couple and a distributed load.

x runs from the line's start. A force is positive towards its right-hand side, which is down for a beam, and a couple
is clockwise.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from math import prod
from typing import ClassVar, NamedTuple, TypeAlias

from ..algebra import ONE, ZERO, Scalar
from ..algebra.piecewise import Term
from .units import FORCE, INTENSITY, MOMENT, Dimension


class Resultant(NamedTuple):
    """A single force that stands for a load, or for part of one: the product of `factors` over `divisor`."""

    factors: tuple[Scalar, ...]
    at: Scalar
    divisor: int = 1

    @property
    def size(self) -> Scalar:
        return prod(self.factors, start=ONE) / self.divisor


@dataclass(frozen=True)
class _Concentrated:
    """A load that acts at one point."""

    at: Scalar
    size: Scalar

    is_distributed: ClassVar[bool] = False
    varies: ClassVar[bool] = False

    @property
    def sizes(self) -> tuple[Scalar, ...]:
        return (self.size,)

    @property
    def places(self) -> tuple[Scalar, ...]:
        return (self.at,)


@dataclass(frozen=True)
class Force(_Concentrated):
    """A point load. Its methods say what every shape of load can do."""

    letter: ClassVar[str] = "W"
    dimension: ClassVar[Dimension] = FORCE
    has_direction: ClassVar[bool] = True

    def scaled(self, factor: Scalar) -> Force:
        return Force(self.at, self.size * factor)

    def shifted(self, distance: Scalar) -> Force:
        """The same load, further along."""
        return Force(self.at + distance, self.size)

    def mirrored(self, length: Scalar) -> Force:
        """The load in a mirror at the middle of a span."""
        return Force(length - self.at, self.size)

    def moment(self, order: int) -> Scalar:
        """∫ w·x^order dx: the total load for order 0, and its clockwise moment about x = 0 for order 1."""
        return self.size * self.at**order

    def macaulay(self) -> list[Term]:
        """The sagging moment that it causes at any x beyond it."""
        return [Term(-self.size, self.at, 1)]

    def resultants(self, projection: Scalar = ONE) -> list[Resultant]:
        """The single forces that stand for it. `projection` is the share of a loaded length that counts."""
        return [Resultant((self.size,), self.at)]


@dataclass(frozen=True)
class Couple(_Concentrated):
    """A concentrated couple."""

    letter: ClassVar[str] = "M"
    dimension: ClassVar[Dimension] = MOMENT
    has_direction: ClassVar[bool] = False

    def scaled(self, factor: Scalar) -> Couple:
        return Couple(self.at, self.size * factor)

    def shifted(self, distance: Scalar) -> Couple:
        return Couple(self.at + distance, self.size)

    def mirrored(self, length: Scalar) -> Couple:
        return Couple(length - self.at, -self.size)

    def moment(self, order: int) -> Scalar:
        if order == 0:
            return ZERO
        return self.size * order * self.at ** (order - 1)

    def macaulay(self) -> list[Term]:
        return [Term(self.size, self.at, 0)]

    def resultants(self, projection: Scalar = ONE) -> list[Resultant]:
        return []


@dataclass(frozen=True)
class Spread:
    """A distributed load, whose intensity runs in a straight line from `first` at `start` to `last` at `end`."""

    start: Scalar
    end: Scalar
    first: Scalar
    last: Scalar

    letter: ClassVar[str] = "w"
    dimension: ClassVar[Dimension] = INTENSITY
    has_direction: ClassVar[bool] = True
    is_distributed: ClassVar[bool] = True

    @property
    def varies(self) -> bool:
        return self.first != self.last

    @property
    def size(self) -> Scalar:
        """Its intensity at an end where that is not zero."""
        return self.last or self.first

    @property
    def sizes(self) -> tuple[Scalar, ...]:
        return self.first, self.last

    @property
    def places(self) -> tuple[Scalar, ...]:
        return self.start, self.end

    @property
    def length(self) -> Scalar:
        return self.end - self.start

    @property
    def slope(self) -> Scalar:
        """The rate at which its intensity grows."""
        return (self.last - self.first) / self.length

    def covers(self, length: Scalar) -> bool:
        """Whether it runs over the whole of a span."""
        return not self.start and self.end == length

    def scaled(self, factor: Scalar) -> Spread:
        return Spread(self.start, self.end, self.first * factor, self.last * factor)

    def shifted(self, distance: Scalar) -> Spread:
        return Spread(self.start + distance, self.end + distance, self.first, self.last)

    def mirrored(self, length: Scalar) -> Spread:
        return Spread(length - self.end, length - self.start, self.last, self.first)

    def moment(self, order: int) -> Scalar:
        if not self.varies:
            return self.first * self._integral_of_power(order)
        at_origin = self.first - self.slope * self.start
        return at_origin * self._integral_of_power(order) + self.slope * self._integral_of_power(order + 1)

    def _integral_of_power(self, power: int) -> Scalar:
        return (self.end ** (power + 1) - self.start ** (power + 1)) / (power + 1)

    def macaulay(self) -> list[Term]:
        begun, ended = Term(-self.first, self.start, 2), Term(self.last, self.end, 2)
        if not self.varies:
            return [begun, ended]
        return [begun, Term(-self.slope, self.start, 3), ended, Term(self.slope, self.end, 3)]

    def resultants(self, projection: Scalar = ONE) -> list[Resultant]:
        """A load that varies is taken as two triangles."""
        length = self.length
        loaded = length * projection
        if not self.varies:
            return [Resultant((self.first, loaded), self.start + length / 2)]
        triangles = ((self.first, self.start + length / 3), (self.last, self.end - length / 3))
        return [Resultant((peak, loaded), at, 2) for peak, at in triangles if peak]


SpanLoad: TypeAlias = Force | Couple | Spread


def point_loads(loads: Iterable[SpanLoad]) -> list[Force]:
    return [load for load in loads if type(load) is Force]


def couples(loads: Iterable[SpanLoad]) -> list[Couple]:
    return [load for load in loads if type(load) is Couple]


def spreads(loads: Iterable[SpanLoad]) -> list[Spread]:
    return [load for load in loads if type(load) is Spread]


def concentrated(loads: Iterable[SpanLoad]) -> list[Force | Couple]:
    """The point loads and the couples, in their order."""
    return [load for load in loads if not isinstance(load, Spread)]


def places(loads: Iterable[SpanLoad]) -> list[Scalar]:
    """Where the loads stand, start and stop."""
    return [x for load in loads for x in load.places]


def load_moment(loads: Iterable[SpanLoad], order: int) -> Scalar:
    """∫ w·x^order dx over the loads: their total for order 0, their clockwise moment about x = 0 for order 1."""
    result: Scalar = ZERO
    for load in loads:
        result = result + load.moment(order)
    return result


def macaulay(loads: Iterable[SpanLoad], length: Scalar) -> list[Term]:
    """The sagging moment at x of the loads before x, on a span of this length."""
    return [term for load in loads for term in load.macaulay() if term.size and term.start != length]


def joined(loads: Iterable[SpanLoad]) -> tuple[SpanLoad, ...]:
    """The loads, with each distributed load that merely continues another made one with it."""
    result: list[SpanLoad] = []
    # By where a distributed load ends, and its intensity and slope there: its place in the result, and the load.
    open_ends: dict[tuple[Scalar, Scalar, Scalar], dict[int, Spread]] = defaultdict(dict)
    for load in loads:
        if not isinstance(load, Spread):
            result.append(load)
            continue
        continued = open_ends[load.start, load.first, load.slope]
        if continued:
            index = min(continued)
            before = continued.pop(index)
            whole = Spread(before.start, load.end, before.first, load.last)
            result[index] = whole
        else:
            index, whole = len(result), load
            result.append(load)
        open_ends[load.end, load.last, load.slope][index] = whole
    return tuple(result)
