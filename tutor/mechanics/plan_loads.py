"""Loads that are placed by their horizontal distance: their sums to the left of a section, and their resultants."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import prod
from typing import NamedTuple

from ..algebra import ONE, ZERO, Scalar, total
from ..algebra.functions import without_surds
from ..algebra.piecewise import MANY_LOADS, Side, count_passed
from ..caching import cached_property
from ..model import loads as model
from ..model.structure import DOWN, RIGHT, Vector
from .profiles import Profile
from .ribs import Rib, X, Y


class Push(NamedTuple):
    """A force, down or to the right, whose size is the product of `factors` over `divisor`.

    `at` is its x if it is vertical, and its y if not.
    """

    factors: tuple[Scalar, ...]
    way: Vector
    at: Scalar
    divisor: int = 1

    @property
    def size(self) -> Scalar:
        return prod(self.factors, start=ONE) / self.divisor


class Strip(NamedTuple):
    """One component of a distributed load, whose intensity is per dx, dy or ds."""

    start: Scalar
    end: Scalar
    intensity: Scalar
    way: Vector
    over: str


class Sums(NamedTuple):
    """Of forces to the left of a section. The moment is sagging."""

    up: Scalar = ZERO
    right: Scalar = ZERO
    moment: Scalar = ZERO


def _sums_of(way: Vector, force: Scalar, turning: Scalar) -> Sums:
    """Of one force, down or to the right, whose clockwise moment about A is `turning`."""
    return Sums(way.y * force, way.x * force, turning - force * (X if way == DOWN else Y))


def _added(parts: Iterable[Sums]) -> Sums:
    return Sums(*map(total, zip(*parts, strict=True)))


class PlanLoads:
    def __init__(self, rib: Rib, loads: Iterable[model.Load] = (), share: Scalar = ONE) -> None:
        self.rib, self.compare = rib, rib.ordering.compare
        self.points: list[tuple[Scalar, Push]] = []
        self.couples: list[tuple[Scalar, Scalar]] = []
        self.strips: list[Strip] = []
        for load in loads:
            if isinstance(load, model.PointLoad):
                self.add_force(load.at, self.direction(load).scaled(load.size * share))
            elif isinstance(load, model.Couple) and load.size:
                self.couples.append((load.at, load.size * share))
            elif isinstance(load, model.DistributedLoad):
                self.strips += [
                    own._replace(intensity=own.intensity * share) for own in self._strips(load) if own.intensity
                ]

    def direction(self, load: model.PointLoad) -> Vector:
        if not load.normal:
            return load.direction
        cos, sin = (self.rib.at(part, load.at) for part in (self.rib.cos, self.rib.sin))
        return Vector(sin, -cos).scaled(-load.direction.y)

    def add_force(self, x: Scalar, force: Vector) -> None:
        if force.y:
            self.points.append((x, Push((-force.y,), DOWN, x)))
        if force.x:
            self.points.append((x, Push((force.x,), RIGHT, self.rib.height(x))))

    def _strips(self, load: model.DistributedLoad) -> Iterator[Strip]:
        start, end, (across, up) = load.start, load.end, load.direction
        intensity = load.first + (load.last - load.first) * (X - start) / (end - start)
        over = "ds" if load.manner == "length" else "dx"
        yield Strip(start, end, -up * intensity, DOWN, over)
        if load.manner in ("", "length"):
            yield Strip(start, end, across * intensity, RIGHT, over)
            return
        crown = self.rib.crown
        crosses = self.compare(start, crown) < 0 < self.compare(end, crown)
        for low, high in pairwise([start, crown, end] if crosses else [start, end]):
            rising = self.compare(high, crown) <= 0
            share = across if rising else -across  # dy is negative past the crown
            yield Strip(low, high, intensity * (-up if load.manner == "normal" else share), RIGHT, "dy")

    def __bool__(self) -> bool:
        return bool(self.points or self.couples or self.strips)

    @property
    def breaks(self) -> list[Scalar]:
        return [*(x for x, _ in (*self.points, *self.couples)), *(x for strip in self.strips for x in strip[:2])]

    @property
    def are_vertical(self) -> bool:
        return all(push.way == DOWN for _, push in self.points) and all(strip.way == DOWN for strip in self.strips)

    def _is_left(self, at: Scalar, x: Scalar, side: Side) -> bool:
        if side == "left":
            return self.compare(at, x) < 0
        return x == self.rib.span or self.compare(at, x) <= 0

    def _integrals(self, strip: Strip, end: Scalar | None) -> tuple[Scalar, Scalar]:
        """Its force, and that times its x or y, up to a place or to the moving section."""
        rib, found = self.rib, []
        for weight in (ONE, X if strip.way == DOWN else Y):
            primitive = rib.primitive(strip.intensity * weight, strip.over)
            found.append((primitive if end is None else rib.at(primitive, end)) - rib.at(primitive, strip.start))
        return found[0], found[1]

    def sums(self, start: Scalar) -> Sums:
        """As functions of the section, which lies between this break and the next."""
        if self._running:
            places, sums = self._running
            return sums[count_passed(places, start, "right", self.rib.ordering)]
        parts = [
            (push.way, push.size, push.size * push.at) for x, push in self.points if self._is_left(x, start, "right")
        ]
        for strip in self.strips:
            if self._is_left(strip.start, start, "right"):
                end = strip.end if self._is_left(strip.end, start, "right") else None
                parts.append((strip.way, *self._integrals(strip, end)))
        couples = [Sums(moment=size) for x, size in self.couples if self._is_left(x, start, "right")]
        return _added([*(_sums_of(*part) for part in parts), *couples])

    @cached_property
    def _running(self) -> tuple[list[Scalar], list[Sums]] | None:
        """If the loads are many: the breaks in order, and the sums before the first and after each."""
        if len(self.points) + len(self.couples) + len(self.strips) <= MANY_LOADS:
            return None
        changes: dict[Scalar, list[Sums]] = defaultdict(list)
        for x, push in self.points:
            changes[x].append(_sums_of(push.way, push.size, push.size * push.at))
        for x, size in self.couples:
            changes[x].append(Sums(moment=size))
        for strip in self.strips:
            force, turning = self._integrals(strip, None)
            whole_force, whole_turning = self._integrals(strip, strip.end)
            changes[strip.start].append(_sums_of(strip.way, force, turning))
            changes[strip.end].append(_sums_of(strip.way, whole_force - force, whole_turning - turning))
        places, sums = self.rib.ordering.sort(changes), [Sums()]
        for x in places:
            sums.append(_added([sums[-1], *changes[x]]))
        return places, sums

    def gathered(self, x: Scalar, side: Side) -> tuple[list[Push], list[Scalar]] | None:
        """If the loads are many, those to the left of a section as forces at A and a couple."""
        if not self._running or x == self.rib.span:
            return None
        places, sums = self._running
        up, right, moment = (self.rib.at(part, x) for part in sums[count_passed(places, x, side, self.rib.ordering)])
        pushes = [Push((size,), way, ZERO) for size, way in ((-up, DOWN), (right, RIGHT)) if size]
        couple = moment - up * x + right * self.rib.height(x)
        return pushes, [couple] if couple else []

    def profile(self, at_A: Sums, effect: str = "moment", breaks: Iterable[Scalar] = ()) -> Profile:
        """The moment, or the force "up" or "right", with the forces on the end A counted in."""
        own = at_A._replace(moment=at_A.moment + at_A.up * X - at_A.right * Y)
        return Profile.between(
            [*self.breaks, *breaks], lambda x: getattr(own, effect) + getattr(self.sums(x), effect), self.rib
        )

    def resultants(self, x: Scalar, side: Side = "right") -> tuple[list[Push], list[Scalar]]:
        """The forces and the couples to the left of a section."""
        pushes = [push for at, push in self.points if self._is_left(at, x, side)]
        couples = [size for at, size in self.couples if self._is_left(at, x, side)]
        for strip in self.strips:
            if x != self.rib.span and self.compare(strip.start, x) >= 0:
                continue
            start, end = strip.start, strip.end if self._is_left(strip.end, x, "right") else x
            first, last = (self.rib.at(strip.intensity, place) for place in (start, end))
            if strip.way == DOWN and strip.over == "dx":
                thirds = [(first, (2 * start + end) / 3, 2), (last, (start + 2 * end) / 3, 2)]
                shapes = [(first, (start + end) / 2, 1)] if first == last else thirds
                pushes += [Push((peak, end - start), DOWN, at, divisor) for peak, at, divisor in shapes if peak]
                continue
            force, turning = self._integrals(strip, end)
            if not without_surds(force):
                couples.append(turning)
            elif strip.over == "dy" and first == last:
                sign = self.rib.ordering.sign(force / first) or 1
                pushes.append(Push((first * sign, force / first * sign), RIGHT, turning / force))
            else:
                pushes.append(Push((force,), strip.way, turning / force))
        return pushes, couples

    def simple_reaction(self, right: Scalar = ZERO) -> Scalar:
        """The upward force at A that, with a force to the right there, leaves no moment at B."""
        span = self.rib.span
        return (right * self.rib.level - self.rib.at(self.sums(span).moment, span)) / span
