"""A circular member: its loads, and its forces and movements as functions of the angle along it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

from ..algebra import ONE, ZERO, Ordering, Scalar, total, trig
from ..algebra.functions import without_surds
from ..algebra.piecewise import Side, extreme, sign_changes
from ..algebra.roots import Root
from ..algebra.trig import ANGLE, COS, SIN
from ..caching import cached_property
from ..model.loads import AppliedLoad, Couple, DistributedLoad, Loads, PointLoad
from ..model.quantities import Path
from ..model.structure import DOWN, ORIGIN, RIGHT, Arc, Member, Vector, flexibility, lever


class Passed(NamedTuple):
    """What one load amounts to, from its start up to a section: a force, and a clockwise moment about the centre."""

    load: AppliedLoad
    force: Vector
    moment: Scalar


class ArcResultant(NamedTuple):
    """A force that stands for a load, or for one component of it. With no `direction`, it is a clockwise couple."""

    load: AppliedLoad
    size: Scalar
    direction: Vector | None
    point: Vector


class Walk:
    """A circular member and its loads, as they are met on the way from one of its ends.

    `radial`, `point` and `tangent` are those of the section, as functions of the angle that has been walked.
    """

    def __init__(self, member: Member, loads: Loads, ordering: Ordering, forwards: bool = True) -> None:
        arc = member.arc
        assert arc
        self.member, self.loads, self.ordering, self.forwards = member, loads, ordering, forwards
        self.arc = arc if forwards else arc._replace(radial=arc.outward(*trig.cos_and_sin(arc.angle)), turn=-arc.turn)
        self.radial = self.arc.outward(COS, SIN)
        self.point = self.arc.centre.plus(self.radial)
        self.tangent = self.radial.right_normal().scaled(-ONE * self.arc.turn / arc.radius)
        self.curvature = total(load.curvature for load in loads.free_strains)
        self.strain = total(load.strain for load in loads.free_strains)
        # From each of these angles on, something is added to a load's resultant.
        self._events = [event for load in loads.applied for event in _KINDS[type(load)].events(self, load)]

    @cached_property
    def backwards(self) -> Walk:
        """The same, from the other end."""
        return Walk(self.member, self.loads, self.ordering, not self.forwards)

    def angle_at(self, x: Scalar) -> Scalar:
        """The angle that has been walked, at a distance from the member's first joint."""
        return x / self.arc.radius if self.forwards else self.arc.angle - x / self.arc.radius

    def place(self, angle: Scalar) -> Vector:
        return self.arc.centre.plus(self.arc.outward(*trig.cos_and_sin(angle)))

    def stops(self, *others: Walk) -> list[Scalar]:
        """In order, the two ends and each angle at which a load stands, starts or stops, here or on the `others`."""
        angles = [angle for walk in (self, *others) for angle, _ in walk._events]
        return self.ordering.sort([ZERO, self.arc.angle, *angles])

    def passed(self, low: Scalar) -> list[Passed]:
        """The loads that lie behind a section, in the stretch that starts at an angle."""
        found: dict[int, Passed] = {}
        for angle, part in self._events:
            if self.ordering.compare(angle, low) <= 0:
                before = found.get(id(part.load), Passed(part.load, ORIGIN, ZERO))
                found[id(part.load)] = Passed(part.load, before.force.plus(part.force), before.moment + part.moment)
        return list(found.values())

    def turning(self, part: Passed) -> Scalar:
        """The clockwise moment of a load about the section."""
        return part.moment - lever(part.force, self.radial, ORIGIN)

    @cached_property
    def totals(self) -> list[Passed]:
        """The whole of each load."""
        end = self.arc.angle
        return [
            Passed(load, Vector(*(trig.at(part, end) for part in force)), trig.at(moment, end))
            for load, force, moment in self.passed(end)
        ]

    def resultants(self) -> list[ArcResultant]:
        """Each load as forces at a point, or as a couple."""
        return [resultant for whole in self.totals for resultant in _KINDS[type(whole.load)].resultants(self, whole)]


_Event = tuple[Scalar, Passed]


def _couple_events(walk: Walk, load: Couple) -> Iterator[_Event]:
    yield walk.angle_at(load.at), Passed(load, ORIGIN, load.size)


def _point_events(walk: Walk, load: PointLoad) -> Iterator[_Event]:
    angle, force = walk.angle_at(load.at), load.direction.scaled(load.size)
    yield angle, Passed(load, force, lever(force, walk.place(angle), walk.arc.centre))


def _distributed_events(walk: Walk, load: DistributedLoad) -> Iterator[_Event]:
    """The load's integral is begun where it starts, and cancelled from where it stops."""
    ordering = walk.ordering
    first, last = walk.angle_at(load.start), walk.angle_at(load.end)
    per_radian = (load.first + (load.last - load.first) * (ANGLE - first) / (last - first)) * walk.arc.radius
    way = load.direction
    if load.manner == "normal":
        way = walk.tangent.right_normal().scaled(way.x if walk.forwards else -way.x)
    # A projection is never negative, so the load is cut wherever this changes sign.
    projection = walk.tangent.dot(way.right_normal()) if load.manner == "projection" else ONE
    start, end = ordering.sort([first, last])
    reversals = [root.value for root in trig.roots(projection, start, end, ordering)]
    for low, high in pairwise([start, *reversals, end]):
        middle = trig.sampler(projection, ordering.sample)(ordering.value(low + high) / 2)
        force = way.scaled(per_radian * projection * (1 if middle > 0 else -1))
        primitives = [trig.primitive(part) for part in (*force, lever(force, walk.radial, ORIGIN))]
        for angle, sign in ((low, 1), (high, -1)):
            x, y, moment = ((primitive - trig.at(primitive, angle)) * sign for primitive in primitives)
            yield angle, Passed(load, Vector(x, y), moment)


def _as_a_couple(walk: Walk, whole: Passed) -> Iterator[ArcResultant]:
    if whole.moment:
        yield ArcResultant(whole.load, whole.moment, None, walk.arc.centre)


def _point_resultants(walk: Walk, whole: Passed) -> Iterator[ArcResultant]:
    load = whole.load
    (at,), (size,) = load.places, load.sizes
    yield ArcResultant(load, size, load.direction, walk.place(walk.angle_at(at)))


def _distributed_resultants(walk: Walk, whole: Passed) -> Iterator[ArcResultant]:
    load, force, moment = whole
    centre = walk.arc.centre
    if load.manner == "normal":  # so that it all passes through the centre
        for size, way in ((-force.y, DOWN), (force.x, RIGHT)):
            if size:
                yield ArcResultant(load, size, way, centre)
        return
    size = force.dot(load.direction)
    if size:
        point = centre.minus(load.direction.right_normal().scaled(moment / size))
        yield ArcResultant(load, size, load.direction, point)
    else:
        yield from _as_a_couple(walk, whole)


class _OnAnArc(NamedTuple):
    """What one kind of load does on a circular member."""

    events: Callable[[Walk, Any], Iterator[_Event]]
    resultants: Callable[[Walk, Passed], Iterator[ArcResultant]]


_KINDS: dict[type[AppliedLoad], _OnAnArc] = {
    Couple: _OnAnArc(_couple_events, _as_a_couple),
    PointLoad: _OnAnArc(_point_events, _point_resultants),
    DistributedLoad: _OnAnArc(_distributed_events, _distributed_resultants),
}


class Piece(NamedTuple):
    """A function of the angle from the member's first joint or, if not `forwards`, from its second."""

    forwards: bool
    low: Scalar
    high: Scalar
    value: Scalar


class Station(NamedTuple):
    """A point of a diagram."""

    piece: Piece
    angle: Scalar  # in the piece's own measure
    distance: Scalar  # along the path
    value: Scalar
    exact: bool = True


@dataclass(frozen=True)
class ArcDiagram:
    """A force or a movement along a circular member."""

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
        """The two ends of each piece and its `inner` points, in order along the path."""
        runs = []
        for piece in self.pieces:
            with_the_path = piece.forwards != path.backwards
            roots = (Root(piece.low), *inner(piece), Root(piece.high))
            run = [self._station(piece, root, with_the_path, sign) for root in roots]
            runs.append(run if with_the_path else run[::-1])
        return sorted(runs, key=lambda run: self.ordering.value(run[0].distance))

    def _station(self, piece: Piece, root: Root, with_the_path: bool, sign: int) -> Station:
        def tidy(value: Scalar) -> Scalar:
            return value if root.exact else without_surds(value)

        arc, angle = self._arc, root.value
        along = angle if with_the_path else tidy(arc.angle) - angle
        return Station(piece, angle, tidy(along * arc.radius), tidy(trig.at(piece.value, angle)) * sign, root.exact)

    def candidates(self, path: Path, sign: int) -> list[Station]:
        """Where an extreme may lie: at the end of a piece, or where its rate of change is zero."""
        runs = self._stations(
            path, sign, lambda piece: trig.roots(trig.rate(piece.value), piece.low, piece.high, self.ordering)
        )
        return [station for run in runs for station in run]

    def extreme(self, stations: Sequence[Station], sense: int) -> Station:
        return stations[extreme([station.value for station in stations], sense, self.ordering, 1e-12)]

    def sign_change(self, path: Path) -> Station | None:
        """The first point along the path at which it changes sign."""
        runs = self._stations(path, 1, lambda piece: trig.roots(piece.value, piece.low, piece.high, self.ordering))
        stretches = [pair for run in runs for pair in pairwise(run)]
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
    """A circular member, known by its start: the clockwise moment and the force on it there, its slope and movement."""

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
        """The curvature, the shear strain and the axial strain in the stretch that starts at an angle."""
        walk = self.walk
        free = (walk.curvature, ZERO, walk.strain) if self.loaded else (ZERO, ZERO, ZERO)
        return [
            strain + force * flexibility(rigidity)
            for strain, force, rigidity in zip(free, self.forces(low), walk.member.rigidities, strict=True)
        ]

    def work_on(self, other: ArcState) -> Scalar:
        """The virtual work of these forces on the other's strains."""
        return self.walk.arc.radius * total(
            trig.integral(total(a * b for a, b in zip(self.forces(low), other.strains(low), strict=True)), low, high)
            for low, high in pairwise(self.walk.stops())
        )

    def energy(self) -> Scalar:
        """The strain energy, in which the free strains have no part."""
        walk = self.walk
        return self.work_on(replace(self, walk=Walk(walk.member, walk.loads.forces, walk.ordering))) / 2

    def diagram(self, effect: str) -> ArcDiagram:
        """The diagram of a force, the slope, the deflection or the "sway", which is the movement to the right."""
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
    primitive = trig.primitive(value)
    return primitive - trig.at(primitive, low)
