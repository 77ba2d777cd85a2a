"""A function of the horizontal distance, in pieces: a diagram along a rib, or an influence line."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ..algebra import ZERO, Scalar, UndecidedError, total
from ..algebra.functions import approximate, is_number
from ..algebra.piecewise import MANY_LOADS, Point, Side, count_passed
from ..algebra.roots import Root
from ..algebra.scalar import coefficients
from ..caching import cached_property
from .ribs import AT_X, Rib, X, is_polynomial


class Segment(NamedTuple):
    """A function that holds between two places."""

    start: Scalar
    end: Scalar
    value: Scalar


class Cut(NamedTuple):
    """The section of a line for shear, just to one `side` of x. The line rises by `jump` across it."""

    x: Scalar
    side: Side
    jump: Scalar


@dataclass(frozen=True)
class Profile:
    """Segments that follow one another along a rib. `cut` is the section of an influence line for shear."""

    segments: tuple[Segment, ...]
    rib: Rib
    cut: Cut | None = None

    @classmethod
    def between(cls, breaks: Iterable[Scalar], value: Callable[[Scalar], Scalar], rib: Rib) -> Profile:
        """`value` is asked for the function that holds to the right of each break."""
        places = rib.ordering.sort([ZERO, rib.span, *breaks])
        return cls(tuple(Segment(a, b, value(a)) for a, b in pairwise(places)), rib)

    @classmethod
    def through(cls, points: Sequence[tuple[Scalar, Scalar]], rib: Rib) -> Profile:
        """Straight lines. Two points at one place make a jump."""
        return cls(
            tuple(Segment(a, b, p + (q - p) * (X - a) / (b - a)) for (a, p), (b, q) in pairwise(points) if a != b), rib
        )

    @cached_property
    def _joins(self) -> list[Scalar]:
        return [segment.end for segment in self.segments[:-1]]

    @cached_property
    def breaks(self) -> list[Scalar]:
        return [self.segments[0].start, *(segment.end for segment in self.segments)]

    @cached_property
    def _break_set(self) -> frozenset[Scalar]:
        return frozenset(self.breaks)

    def breaks_at(self, x: Scalar) -> bool:
        return x in self._break_set

    @cached_property
    def is_polynomial(self) -> bool:
        return all(is_polynomial(segment.value) for segment in self.segments)

    @property
    def is_straight(self) -> bool:
        return self.is_polynomial and all(len(coefficients(value, AT_X)) < 3 for _, _, value in self.segments)

    def index(self, x: Scalar, side: Side = "right") -> int:
        """Which segment is just to that side of x; at either end, the one inside."""
        if len(self.segments) > MANY_LOADS:
            return count_passed(self._joins, x, side, self.rib.ordering)
        for index, join in enumerate(self._joins):
            order = self.rib.ordering.compare(x, join)
            if order < 0 or (order == 0 and side == "left"):
                return index
        return len(self._joins)

    def segment(self, x: Scalar, side: Side = "right") -> Segment:
        return self.segments[self.index(x, side)]

    def at(self, x: Scalar, side: Side = "right") -> Scalar:
        return self.rib.at(self.segment(x, side).value, x)

    def exactly_at(self, x: Scalar) -> Scalar:
        """The ordinate for a load on the point itself, which is not on the same side of the cut as its section."""
        if not self.cut or x != self.cut.x:
            return self.at(x)
        return self.at(x, self.cut.side) + self.cut.jump * (1 if self.cut.side == "left" else -1)

    def jumps(self, x: Scalar) -> bool:
        return self.breaks_at(x) and self.at(x, "left") != self.at(x, "right")

    def map(self, function: Callable[[Scalar], Scalar]) -> Profile:
        return Profile(tuple(Segment(start, end, function(value)) for start, end, value in self.segments), self.rib)

    def within(self, low: Scalar, high: Scalar) -> Profile:
        """The part between two places."""
        compare = self.rib.ordering.compare
        kept = [
            Segment(a if compare(a, low) > 0 else low, b if compare(b, high) < 0 else high, value)
            for a, b, value in self.segments
            if compare(a, high) < 0 < compare(b, low)
        ]
        return Profile(tuple(kept), self.rib)

    def merged(self) -> Profile:
        """With neighbouring segments that are the same function made one."""
        kept = [self.segments[0]]
        for segment in self.segments[1:]:
            if segment.value == kept[-1].value:
                kept[-1] = kept[-1]._replace(end=segment.end)
            else:
                kept.append(segment)
        return Profile(tuple(kept), self.rib, self.cut)

    def turning_points(self, segment: Segment) -> list[Point]:
        start, end, value = segment
        return [Point(x, self.rib.at(value, x), exact) for x, exact in self.rib.roots(self.rib.rate(value), start, end)]

    def _sure_turning_points(self, segment: Segment, doubtful: list[tuple[Scalar, Scalar]] | None) -> list[Point]:
        try:
            return self.turning_points(segment)
        except UndecidedError:
            value = self.rib.reduced(segment.value)
            if doubtful is None or not is_polynomial(value):
                raise
            parts = coefficients(value, AT_X)
            if len(parts) != 3:
                raise
            doubtful.append((parts[0] - parts[1] ** 2 / (4 * parts[2]), parts[2]))
            return []

    def candidates(self, doubtful: list[tuple[Scalar, Scalar]] | None = None) -> list[Point]:
        """Every point at which an extreme can lie, in order.

        `doubtful` takes the value and the curvature of each vertex that the symbols may or may not put in its segment.
        """
        points: list[Point] = []
        for segment in self.segments:
            start, end, value = segment
            first = Point(start, self.rib.at(value, start))
            if not points or points[-1].value != first.value:
                points.append(first)
            points += self._sure_turning_points(segment, doubtful)
            points.append(Point(end, self.rib.at(value, end), side="left"))
        return points

    def stretches(self) -> list[tuple[Root, Root, Scalar]]:
        """The function cut at its roots and joins, with a value from inside each part."""
        found = []
        for start, end, value in self.segments:
            for low, high in pairwise([Root(start), *self.rib.roots(value, start, end), Root(end)]):
                share = (low.value + high.value) / (2 * self.rib.span)
                middle = self.rib.span * (approximate(share) if is_number(share) else share)
                found.append((low, high, self.rib.at(value, middle)))
        return found

    def outline(self, steps: int = 96) -> list[tuple[float, float]]:
        """Points along it, for drawing."""
        number, points = self.rib.number, []
        for start, end, value in self.segments:
            function, a, b = self.rib.sampler(value), number(start), number(end)
            count = max(4, round(steps * (b - a) / number(self.rib.span)))
            points += [(x, function(x)) for x in (a + (b - a) * step / count for step in range(count + 1))]
        return points


def combined(parts: Sequence[tuple[Scalar, Profile]]) -> Profile:
    """The sum of some multiples."""
    breaks = [x for factor, profile in parts if factor for x in profile.breaks]
    return Profile.between(
        breaks,
        lambda x: total(factor * profile.segment(x).value for factor, profile in parts if factor),
        parts[0][1].rib,
    ).merged()
