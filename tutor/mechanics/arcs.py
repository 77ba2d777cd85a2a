"""A circular member and its loads, as functions of the angle along it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from ..algebra import ONE, ZERO, Ordering, Scalar, total, trig
from ..algebra.trig import ANGLE, COS, SIN
from ..caching import cached_property
from ..model.loads import AppliedLoad, Couple, DistributedLoad, Loads, PointLoad
from ..model.structure import DOWN, ORIGIN, RIGHT, Member, Vector, lever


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
