"""A straight span and its loads, in its own axes.

x runs from the span's start. Transverse loads are positive towards its right-hand side, which is down for a beam.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ..algebra import ONE, ZERO, Scalar
from ..algebra.piecewise import Term
from ..caching import cached_property
from ..model.loads import Temperature
from ..model.structure import End, Member, Stiffness, Vector, member_name
from .arcs import Walk


class Force(NamedTuple):
    at: Scalar
    size: Scalar


@dataclass(frozen=True)
class Couple:
    at: Scalar
    size: Scalar


class Spread(NamedTuple):
    """A distributed load, from `first` at `start` to `last` at `end`."""

    start: Scalar
    end: Scalar
    first: Scalar
    last: Scalar

    @property
    def slope(self) -> Scalar:
        return (self.last - self.first) / (self.end - self.start)


SpanLoad: TypeAlias = Force | Couple | Spread


class Applied(NamedTuple):
    """A load as it was given. Times `projection`, a distributed one is per length of member."""

    load: SpanLoad
    direction: Vector
    projection: Scalar = ONE


@dataclass(frozen=True, eq=False)
class Span:
    """One member, or several in line that differ in nothing but their names."""

    start: str
    end: str
    length: Scalar
    axis: Vector
    EI: Stiffness
    EA: Stiffness
    connections: tuple[Stiffness, Stiffness]
    members: tuple[Member, ...]
    loads: tuple[SpanLoad, ...] = ()
    axial_loads: tuple[SpanLoad, ...] = ()
    gradients: tuple[Temperature, ...] = ()
    elongation: Scalar = ZERO  # when free: from a rise in temperature, or lack of fit
    applied: tuple[Applied, ...] = ()
    locked: Scalar = ZERO  # the strain of an inextensible span that its supports force on it; `elongation` includes it
    # With an arc, the span is its chord, and `loads` have only the same resultant as the real ones.
    arc: Walk | None = None

    @property
    def GA(self) -> Stiffness:
        return self.members[0].GA

    @property
    def is_bar(self) -> bool:
        return self.members[0].is_bar

    @property
    def slopes(self) -> bool:
        return bool(self.axis.x and self.axis.y) and not self.arc

    @property
    def run(self) -> Vector:
        return self.axis.scaled(self.length)

    @cached_property
    def name(self) -> str:
        return member_name(self.start, self.end)

    @cached_property
    def ends(self) -> tuple[End, End]:
        return End(self.start, self.end), End(self.end, self.start)

    @cached_property
    def curvature(self) -> Scalar:
        """Sagging, when free."""
        return sum([gradient.curvature for gradient in self.gradients], ZERO)

    def connection(self, joint: str) -> Stiffness:
        return self.connections[joint != self.start]

    def own_end(self, joint: str) -> End:
        """The end of its first or last member."""
        return self.members[0].ends[0] if joint == self.start else self.members[-1].ends[1]

    def offset(self, member: Member) -> Scalar:
        """Where one of its members starts."""
        return sum((other.length for other in self.members[: self.members.index(member)]), ZERO)


def size_of(load: SpanLoad) -> Scalar:
    """Of a distributed load, its intensity at an end where that is not zero."""
    return (load.last or load.first) if isinstance(load, Spread) else load.size


def scaled(load: SpanLoad, factor: Scalar) -> SpanLoad:
    if isinstance(load, Spread):
        return Spread(load.start, load.end, load.first * factor, load.last * factor)
    return type(load)(load.at, load.size * factor)


def shifted(load: SpanLoad, distance: Scalar) -> SpanLoad:
    if isinstance(load, Spread):
        return load._replace(start=load.start + distance, end=load.end + distance)
    return type(load)(load.at + distance, load.size)


def mirrored(load: SpanLoad, length: Scalar) -> SpanLoad:
    """The load in a mirror at midspan."""
    if isinstance(load, Spread):
        return Spread(length - load.end, length - load.start, load.last, load.first)
    return Force(length - load.at, load.size) if isinstance(load, Force) else Couple(length - load.at, -load.size)


def places(loads: Iterable[SpanLoad]) -> list[Scalar]:
    """Where the loads stand, start and stop."""
    return [x for load in loads for x in (load[:2] if isinstance(load, Spread) else (load.at,))]


def joined(loads: Iterable[SpanLoad]) -> tuple[SpanLoad, ...]:
    """The loads, with each distributed load that merely continues another made one with it."""
    result: list[SpanLoad] = []
    # By where a distributed load ends, and its intensity and slope there: its place in the result, and the load.
    open_ends: dict[tuple[Scalar, Scalar, Scalar], dict[int, Spread]] = defaultdict(dict)
    for load in loads:
        if not isinstance(load, Spread):
            result.append(load)
            continue
        if continued := open_ends[load.start, load.first, load.slope]:
            index = min(continued)
            before = continued.pop(index)
            result[index] = whole = Spread(before.start, load.end, before.first, load.last)
        else:
            index, whole = len(result), load
            result.append(load)
        open_ends[load.end, load.last, load.slope][index] = whole
    return tuple(result)


def load_moment(loads: Iterable[SpanLoad], order: int) -> Scalar:
    """∫ w·x^order dx over the loads: their total for order 0, their clockwise moment about x = 0 for order 1."""
    result: Scalar = ZERO
    for load in loads:
        if isinstance(load, Force):
            result = result + load.size * load.at**order
        elif isinstance(load, Couple):
            result = result + (load.size * order * load.at ** (order - 1) if order else ZERO)
        elif load.first == load.last:
            result = result + load.first * (load.end ** (order + 1) - load.start ** (order + 1)) / (order + 1)
        else:
            a, b, slope = load.start, load.end, load.slope
            result = result + (load.first - slope * a) * (b ** (order + 1) - a ** (order + 1)) / (order + 1)
            result = result + slope * (b ** (order + 2) - a ** (order + 2)) / (order + 2)
    return result


def macaulay(loads: Sequence[SpanLoad], length: Scalar) -> list[Term]:
    """The sagging moment at x of the loads before x."""
    terms = []
    for load in loads:
        if isinstance(load, Force):
            terms.append(Term(-load.size, load.at, 1))
        elif isinstance(load, Couple):
            terms.append(Term(load.size, load.at, 0))
        elif load.first == load.last:
            terms += Term(-load.first, load.start, 2), Term(load.last, load.end, 2)
        else:
            slope = load.slope
            terms += [Term(-load.first, load.start, 2), Term(-slope, load.start, 3)]
            terms += [Term(load.last, load.end, 2), Term(slope, load.end, 3)]
    return [term for term in terms if term.size and term.start != length]
