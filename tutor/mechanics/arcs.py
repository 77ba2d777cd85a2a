"""A circular member: its loads, and its forces and movements as functions of the angle along it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ..algebra import ONE, ZERO, Ordering, Scalar, total, trig
from ..algebra.functions import without_surds
from ..algebra.piecewise import Side, extreme, sign_changes
from ..algebra.roots import Root
from ..algebra.trig import ANGLE, COS, SIN
from ..caching import cached_property
from ..model import loads as model
from ..model.quantities import Path
from ..model.structure import DOWN, ORIGIN, RIGHT, RIGID, Arc, Member, Stiffness, Vector, lever


class Passed(NamedTuple):
    """What one load amounts to, from its start up to a section: a force, and a clockwise moment about the centre."""

    load: model.PointLoad | model.Couple | model.DistributedLoad
    force: Vector
    moment: Scalar


class Walk:
    """Along a circular member from one of its ends."""

    def __init__(
        self, member: Member, loads: Sequence[model.MemberLoad], ordering: Ordering, forwards: bool = True
    ) -> None:
        arc = member.arc
        assert arc
        self.member, self.loads, self.ordering, self.forwards = member, loads, ordering, forwards
        self.arc = arc if forwards else arc._replace(radial=arc.outward(*trig.cos_and_sin(arc.angle)), turn=-arc.turn)
        self.radial = self.arc.outward(COS, SIN)
        self.point = self.arc.centre.plus(self.radial)
        self.tangent = self.radial.right_normal().scaled(-ONE * self.arc.turn / arc.radius)
        heat = [load for load in loads if isinstance(load, model.Temperature)]
        self.curvature = total(load.curvature for load in heat)
        self.strain = (
            total(load.strain for load in heat)
            + total(load.size for load in loads if isinstance(load, model.Misfit)) / member.length
        )
        self._events = [event for load in loads for event in self._events_of(load)]

    @cached_property
    def backwards(self) -> Walk:
        return Walk(self.member, self.loads, self.ordering, not self.forwards)

    def angle_at(self, x: Scalar) -> Scalar:
        """Of a distance from the member's first joint."""
        return x / self.arc.radius if self.forwards else self.arc.angle - x / self.arc.radius

    def place(self, angle: Scalar) -> Vector:
        return self.arc.centre.plus(self.arc.outward(*trig.cos_and_sin(angle)))

    def _events_of(self, load: model.MemberLoad) -> Iterator[tuple[Scalar, Passed]]:
        """From each angle on, what is added to the load's resultant."""
        if isinstance(load, model.Couple):
            yield self.angle_at(load.at), Passed(load, ORIGIN, load.size)
        elif isinstance(load, model.PointLoad):
            angle, force = self.angle_at(load.at), load.direction.scaled(load.size)
            yield angle, Passed(load, force, lever(force, self.place(angle), self.arc.centre))
        elif isinstance(load, model.DistributedLoad):
            yield from self._distributed(load)

    def _distributed(self, load: model.DistributedLoad) -> Iterator[tuple[Scalar, Passed]]:
        first, last = self.angle_at(load.start), self.angle_at(load.end)
        size = (load.first + (load.last - load.first) * (ANGLE - first) / (last - first)) * self.arc.radius
        way = load.direction
        if load.manner == "normal":
            way = self.tangent.right_normal().scaled(way.x if self.forwards else -way.x)
        # A projection is never negative, so the load is cut wherever this changes sign.
        projection = self.tangent.dot(way.right_normal()) if load.manner == "projection" else ONE
        start, end = self.ordering.sort([first, last])
        reversals = [root.value for root in trig.roots(projection, start, end, self.ordering)]
        for low, high in pairwise([start, *reversals, end]):
            middle = trig.sampler(projection, self.ordering.sample)(self.ordering.value(low + high) / 2)
            force = way.scaled(size * projection * (1 if middle > 0 else -1))
            sums = [trig.primitive(part) for part in (*force, lever(force, self.radial, ORIGIN))]
            for angle, sign in ((low, 1), (high, -1)):
                x, y, moment = ((part - trig.at(part, angle)) * sign for part in sums)
                yield angle, Passed(load, Vector(x, y), moment)

    def stops(self, *others: Walk) -> list[Scalar]:
        return self.ordering.sort(
            [ZERO, self.arc.angle, *(angle for walk in (self, *others) for angle, _ in walk._events)]
        )

    def passed(self, low: Scalar) -> list[Passed]:
        """Load by load, for the stretch that starts at an angle."""
        found: dict[int, Passed] = {}
        for angle, part in self._events:
            if self.ordering.compare(angle, low) <= 0:
                before = found.get(id(part.load), Passed(part.load, ORIGIN, ZERO))
                found[id(part.load)] = Passed(part.load, before.force.plus(part.force), before.moment + part.moment)
        return list(found.values())

    def turning(self, part: Passed) -> Scalar:
        """Its clockwise moment about the section."""
        return part.moment - lever(part.force, self.radial, ORIGIN)

    @cached_property
    def totals(self) -> list[Passed]:
        end = self.arc.angle
        return [
            Passed(load, Vector(*(trig.at(part, end) for part in force)), trig.at(moment, end))
            for load, force, moment in self.passed(end)
        ]

    def resultants(self) -> Iterator[tuple[model.AppliedLoad, Scalar, Vector | None, Vector]]:
        """Each load as forces of some size and direction at a point, or as a clockwise couple."""
        centre = self.arc.centre
        for load, force, moment in self.totals:
            if isinstance(load, model.PointLoad):
                yield load, load.size, load.direction, self.place(self.angle_at(load.at))
            elif isinstance(load, model.DistributedLoad) and load.manner == "normal":
                yield from ((load, size, way, centre) for size, way in ((-force.y, DOWN), (force.x, RIGHT)) if size)
            elif isinstance(load, model.DistributedLoad) and (size := force.dot(load.direction)):
                yield load, size, load.direction, centre.minus(load.direction.right_normal().scaled(moment / size))
            elif moment:
                yield load, moment, None, centre


class Piece(NamedTuple):
    """A function of the angle from the member's first joint or, if not `forwards`, from its second."""

    forwards: bool
    low: Scalar
    high: Scalar
    value: Scalar


class Station(NamedTuple):
    piece: Piece
    angle: Scalar  # in the piece's own measure
    distance: Scalar  # along the path
    value: Scalar
    exact: bool = True


@dataclass(frozen=True)
class ArcDiagram:
    member: Member
    pieces: Sequence[Piece]
    ordering: Ordering

    @property
    def _arc(self) -> Arc:
        assert self.member.arc
        return self.member.arc

    def _from_start(self, piece: Piece, angle: Scalar) -> Scalar:
        return angle if piece.forwards else self._arc.angle - angle

    def locate(self, angle: Scalar, side: Side) -> tuple[Piece, Scalar]:
        """The piece just to one side of an angle from the start, and that angle in its own measure."""

        def middle(piece: Piece) -> float:
            return self.ordering.value(self._from_start(piece, (piece.low + piece.high) / 2))

        for piece in sorted(self.pieces, key=middle):
            end = self._from_start(piece, piece.high if piece.forwards else piece.low)
            if self.ordering.compare(angle, end) < (0 if side == "right" else 1):
                break
        return piece, self._from_start(piece, angle)

    def at(self, x: Scalar, side: Side) -> Scalar:
        piece, angle = self.locate(x / self._arc.radius, side)
        return trig.at(piece.value, angle)

    def _stations(self, path: Path, sign: int, inner: Callable[[Piece], list[Root]]) -> list[list[Station]]:
        """Piece by piece along the path."""
        arc, found = self._arc, []
        for piece in self.pieces:
            own, with_the_path = [], piece.forwards != path.backwards
            for angle, exact in (Root(piece.low), *inner(piece), Root(piece.high)):
                tidy = (lambda value: value) if exact else without_surds
                along = angle if with_the_path else tidy(arc.angle) - angle
                distance, value = tidy(along * arc.radius), tidy(trig.at(piece.value, angle))
                own.append(Station(piece, angle, distance, value * sign, exact))
            found.append(own if with_the_path else own[::-1])
        return sorted(found, key=lambda own: self.ordering.value(own[0].distance))

    def candidates(self, path: Path, sign: int) -> list[Station]:
        stations = self._stations(
            path, sign, lambda piece: trig.roots(trig.rate(piece.value), piece.low, piece.high, self.ordering)
        )
        return [station for own in stations for station in own]

    def extreme(self, stations: Sequence[Station], sense: int) -> Station:
        return stations[extreme([station.value for station in stations], sense, self.ordering, 1e-12)]

    def sign_change(self, path: Path) -> Station | None:
        stations = self._stations(path, 1, lambda piece: trig.roots(piece.value, piece.low, piece.high, self.ordering))
        stretches = [pair for own in stations for pair in pairwise(own)]
        middles = [without_surds(trig.at(a.piece.value, without_surds(a.angle + b.angle) / 2)) for a, b in stretches]
        return next((stretches[index][0] for index in sign_changes(middles, self.ordering)), None)

    def outline(self) -> list[tuple[float, float]]:
        """Angles from the start, with their values."""
        number, runs = self.ordering.value, []
        whole = number(self._arc.angle)
        for piece in self.pieces:
            function = trig.sampler(piece.value, self.ordering.sample)
            low, high = number(piece.low), number(piece.high)
            steps = max(2, round((high - low) * 14))
            angles = (low + (high - low) * step / steps for step in range(steps + 1))
            run = [(angle, function(angle)) for angle in angles]
            runs.append(run if piece.forwards else [(whole - angle, value) for angle, value in run[::-1]])
        return [point for run in sorted(runs) for point in run]


@dataclass(frozen=True)
class ArcState:
    """At the start: the clockwise moment and the force on the member, its slope and its movement."""

    walk: Walk
    moment: Scalar
    force: Vector
    slope: Scalar = ZERO
    movement: Vector = ORIGIN
    loaded: bool = True

    def forces(self, low: Scalar) -> tuple[Scalar, Scalar, Scalar]:
        """The moment, the shear and the tension in the stretch that starts at an angle."""
        walk, force = self.walk, self.force
        moment = self.moment + lever(force, walk.arc.radial, walk.radial)
        for part in walk.passed(low) if self.loaded else ():
            force, moment = force.plus(part.force), moment + walk.turning(part)
        return moment, -force.dot(walk.tangent.right_normal()), -force.dot(walk.tangent)

    def strains(self, low: Scalar) -> list[Scalar]:
        member = self.walk.member
        free = (self.walk.curvature, ZERO, self.walk.strain) if self.loaded else (ZERO,) * 3
        rigidities: tuple[Stiffness, ...] = (member.EI, member.GA, member.EA)
        return [
            own + (ZERO if k is RIGID else force / k)
            for own, force, k in zip(free, self.forces(low), rigidities, strict=True)
        ]

    def work_on(self, other: ArcState) -> Scalar:
        """Of these forces, on the other's strains."""
        return self.walk.arc.radius * total(
            trig.integral(total(a * b for a, b in zip(self.forces(low), other.strains(low), strict=True)), low, high)
            for low, high in pairwise(self.walk.stops())
        )

    def energy(self) -> Scalar:
        walk = self.walk
        forces = [load for load in walk.loads if not isinstance(load, (model.Temperature, model.Misfit))]
        return self.work_on(replace(self, walk=Walk(walk.member, forces, walk.ordering))) / 2

    def diagram(self, effect: str) -> ArcDiagram:
        """Also of "sway", the movement to the right."""
        walk, pieces, slope, move = self.walk, [], self.slope, self.movement
        for low, high in pairwise(walk.stops()):
            if effect in ("BM", "SF", "AF", "thrust"):
                moment, shear, tension = self.forces(low)
                value = {"BM": moment, "SF": shear, "AF": tension, "thrust": -tension}[effect]
                pieces.append(Piece(True, low, high, value))
                continue
            curvature, shear, strain = self.strains(low)
            turn = slope - _integral_from(low, curvature * walk.arc.radius)
            rate = walk.tangent.right_normal().scaled(turn + shear).plus(walk.tangent.scaled(strain))
            x, y = move.plus(Vector(*(_integral_from(low, part * walk.arc.radius) for part in rate)))
            pieces.append(Piece(True, low, high, {"slope": turn, "sway": x}.get(effect, -y)))
            slope, move = trig.at(turn, high), Vector(trig.at(x, high), trig.at(y, high))
        return ArcDiagram(walk.member, pieces, walk.ordering)


def _integral_from(low: Scalar, value: Scalar) -> Scalar:
    own = trig.primitive(value)
    return own - trig.at(own, low)
