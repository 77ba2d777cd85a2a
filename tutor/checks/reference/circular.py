"""A circular member as the reference solver sees it: the equations of a curved beam, integrated stretch by stretch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...algebra import ZERO, Ordering, Scalar, total, trig
from ...algebra.functions import without_surds
from ...algebra.piecewise import Point, Side, Stretch
from ...algebra.roots import Root
from ...algebra.trig import ANGLE, COS, SIN
from ...model import loads as kinds
from ...model.structure import ORIGIN, RIGID, Member, Stiffness, Vector
from .straight import Start, free_strains


class Forces(NamedTuple):
    """Between two angles, each as a function of the angle from the member's first joint."""

    low: Scalar
    high: Scalar
    moment: Scalar
    shear: Scalar
    tension: Scalar


@dataclass(frozen=True)
class ArcCurve:
    """An effect as pieces (low, high, function) of the angle. Its points are given by their distance along the arc."""

    pieces: Sequence[tuple[Scalar, Scalar, Scalar]]
    radius: Scalar
    ordering: Ordering

    def at(self, x: Scalar, side: Side) -> Scalar:
        angle, limit = x / self.radius, 0 if side == "right" else 1
        before = (function for _, high, function in self.pieces if self.ordering.compare(angle, high) < limit)
        return trig.at(next(before, self.pieces[-1][2]), angle)

    def _place(self, angle: Root) -> Root:
        distance = angle.value * self.radius
        return Root(distance if angle.exact else without_surds(distance), angle.exact)

    def candidates(self) -> list[Point]:
        points = []
        for low, high, function in self.pieces:
            for angle in (Root(low), *trig.roots(trig.rate(function), low, high, self.ordering), Root(high)):
                value = trig.at(function, angle.value)
                points.append(
                    Point(self._place(angle).value, value if angle.exact else without_surds(value), angle.exact)
                )
        return points

    def stretches(self) -> list[Stretch]:
        found = []
        for low, high, function in self.pieces:
            for first, last in pairwise([Root(low), *trig.roots(function, low, high, self.ordering), Root(high)]):
                inside = without_surds(trig.at(function, without_surds(first.value + last.value) / 2))
                found.append(Stretch(self._place(first), self._place(last), inside))
        return found


class CircularMember:
    """`shares` are the forces that its loads put on its two joints, with no end moment and no pull at the first."""

    fixing = ZERO, ZERO  # its end moments come from its flexibility

    def __init__(self, member: Member, loads: Sequence[kinds.MemberLoad], ordering: Ordering) -> None:
        assert member.arc
        self.member, self.ordering, self.arc, self._loads = member, ordering, member.arc, loads
        self.EA: Stiffness = member.EA
        lengthening, self._curvature = free_strains(member, loads)
        self._strain = lengthening / member.length
        # What the chord would do with no force is in the flexibility too.
        self.lengthening = self.curvature = ZERO
        self._tangent = self.arc.outward(-SIN, COS).scaled(1 / self.arc.radius)
        self._normal = self._tangent.right_normal()
        self.chord = self.arc.outward(*trig.cos_and_sin(self.arc.angle)).minus(self.arc.radial).dot(member.axis)
        self._stops = ordering.sort([ZERO, self.arc.angle, *self._changes()])
        _, whole, moment = self._walk(ORIGIN, ZERO, loaded=True)
        first = member.axis.right_normal().scaled(-moment / self.chord)
        self.shares = first, whole.minus(first)

    def _changes(self) -> Iterator[Scalar]:
        """The angles at which the loading changes."""
        for load in self._loads:
            if isinstance(load, (kinds.PointLoad, kinds.Couple)):
                yield load.at / self.arc.radius
            elif isinstance(load, kinds.DistributedLoad):
                low, high = load.start / self.arc.radius, load.end / self.arc.radius
                yield from (low, high)
                if load.manner == "projection":
                    reversals = trig.roots(self._tangent.dot(load.direction.right_normal()), low, high, self.ordering)
                    yield from (root.value for root in reversals)

    def _spread_over(self, low: Scalar, high: Scalar) -> Vector:
        """The distributed load per length of arc, between two stops."""
        found, radius, compare = ORIGIN, self.arc.radius, self.ordering.compare
        for load in self._loads:
            if not isinstance(load, kinds.DistributedLoad):
                continue
            if compare(load.start / radius, low) > 0 or compare(load.end / radius, high) < 0:
                continue
            size = load.first + (load.last - load.first) * (ANGLE * radius - load.start) / (load.end - load.start)
            way = self._normal.scaled(load.direction.x) if load.manner == "normal" else load.direction
            if load.manner == "projection":
                projection = self._tangent.dot(way.right_normal())
                middle = trig.sampler(projection, self.ordering.sample)(self.ordering.value(low + high) / 2)
                size = size * (projection if middle > 0 else -projection)
            found = found.plus(way.scaled(size))
        return found

    def _passing(self, angle: Scalar, force: Vector, moment: Scalar) -> tuple[Vector, Scalar]:
        """The force behind a section and the moment there, once the point loads at a stop are passed."""
        for load in self._loads:
            if isinstance(load, (kinds.PointLoad, kinds.Couple)) and load.at / self.arc.radius == angle:
                if isinstance(load, kinds.Couple):
                    moment = moment + load.size
                else:
                    force = force.plus(load.direction.scaled(load.size))
        return force, moment

    def _integral(self, rate: Scalar, low: Scalar) -> Scalar:
        """Along the arc from an angle."""
        primitive = trig.primitive(rate * self.arc.radius)
        return primitive - trig.at(primitive, low)

    def _walk(self, force: Vector, moment: Scalar, loaded: bool) -> tuple[list[Forces], Vector, Scalar]:
        """From the force and moment on its start: its inner forces, and the force and moment that reach its end."""
        found = []
        for low, high in pairwise(self._stops):
            behind = force
            if loaded:
                force, moment = self._passing(low, force, moment)
                behind = force.plus(Vector(*(self._integral(part, low) for part in self._spread_over(low, high))))
            shear = -behind.dot(self._normal)
            bending = moment + self._integral(shear, low)
            found.append(Forces(low, high, bending, shear, -behind.dot(self._tangent)))
            force, moment = Vector(*(trig.at(part, high) for part in behind)), trig.at(bending, high)
        if loaded:
            force, moment = self._passing(self.arc.angle, force, moment)
        return found, force, moment

    def forces(self, start: Start, loaded: bool = True) -> list[Forces]:
        axis = self.member.axis
        force = axis.right_normal().scaled(-start.shear).minus(axis.scaled(start.tension))
        return self._walk(force, start.moment, loaded)[0]

    def _strains(self, forces: Forces, with_free_strains: bool) -> list[Scalar]:
        """The curvature, the shear strain and the axial strain."""
        strains: list[Scalar] = [self._curvature, ZERO, self._strain] if with_free_strains else [ZERO, ZERO, ZERO]
        for index, rigidity in enumerate((self.member.EI, self.member.GA, self.member.EA)):
            if rigidity is not RIGID:
                strains[index] += forces[2 + index] / rigidity
        return strains

    def work(self, acting: list[Forces], strained: list[Forces], with_free_strains: bool = False) -> Scalar:
        """The work of one set of inner forces on the strains of another."""
        parts = []
        for forces, others in zip(acting, strained, strict=True):
            pairs = zip(forces[2:], self._strains(others, with_free_strains), strict=True)
            parts.append(trig.integral(total(force * strain for force, strain in pairs), forces.low, forces.high))
        return total(parts) * self.arc.radius

    def energy(self, start: Start) -> Scalar:
        forces = self.forces(start)
        return self.work(forces, forces) / 2

    def curve(self, effect: str, start: Start) -> ArcCurve:
        """Also of "sway", the movement to the right."""
        pieces, slope, movement = [], start.slope, start.movement
        for forces in self.forces(start):
            low, high = forces.low, forces.high
            functions = {"BM": forces.moment, "SF": forces.shear, "AF": forces.tension, "thrust": -forces.tension}
            if effect not in functions:
                curvature, shearing, stretching = self._strains(forces, with_free_strains=True)
                turn = slope - self._integral(curvature, low)
                rate = self._normal.scaled(turn + shearing).plus(self._tangent.scaled(stretching))
                x, y = movement.plus(Vector(*(self._integral(part, low) for part in rate)))
                functions = {"slope": turn, "sway": x, "deflection": -y}
                slope, movement = trig.at(turn, high), Vector(trig.at(x, high), trig.at(y, high))
            pieces.append((low, high, functions[effect]))
        return ArcCurve(pieces, self.arc.radius, self.ordering)

    def at(self, effect: str, start: Start, x: Scalar, side: Side) -> Scalar:
        return self.curve(effect, start).at(x, side)

    def in_floats(self, effect: str, start: Start, places: Sequence[float]) -> list[float]:
        """Its values at some distances along it, with the symbols at their sample values."""
        number, sample = self.ordering.value, self.ordering.sample
        pieces = [(number(high), trig.sampler(value, sample)) for _, high, value in self.curve(effect, start).pieces]
        angles = [x / number(self.arc.radius) for x in places]
        return [next((function for high, function in pieces if at < high), pieces[-1][1])(at) for at in angles]
