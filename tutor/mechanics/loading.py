"""A problem's loads, sorted onto its joints and members."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from ..algebra import ONE, ZERO, Ordering, Scalar, symbol, total
from ..model import loads as model
from ..model.problem import Problem
from ..model.structure import DOWN, ORIGIN, RIGHT, RIGID, Member, Vector, lever
from .arcs import Walk
from .spans import Applied, Couple, Force, Span, SpanLoad, Spread, scaled, size_of


class Loading:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.structure, self.ordering = problem, problem.structure, problem.ordering
        self.forces: dict[str, list[Vector]] = defaultdict(list)
        self.couples: dict[str, Scalar] = defaultdict(lambda: ZERO)
        self.settlements: dict[str, Vector] = defaultdict(lambda: ORIGIN)
        self.slips: dict[str, Scalar] = defaultdict(lambda: ZERO)
        on_members: dict[Member, list[model.MemberLoad]] = defaultdict(list)
        for load in problem.loads:
            match load:
                case model.JointForce(joint, size, direction):
                    self.forces[joint].append(direction.scaled(size))
                case model.JointCouple(joint, size):
                    self.couples[joint] += size
                case model.Settlement(joint, size, direction):
                    self.settlements[joint] = self.settlements[joint].plus(direction.scaled(size))
                case model.SupportRotation(joint, size):
                    self.slips[joint] += size
                case _:
                    on_members[load.member].append(load)
        self.spans = {
            member: loaded_span(member, on_members[member], self.ordering) for member in self.structure.members
        }
        self.needs_EA = False
        # Whether forces along the members and across them go together: in a frame, or a beam on a sloping support.
        self.planar = self.structure.kind != "beam" or self._is_coupled()

    def _is_coupled(self) -> bool:
        supported = self.structure.supported
        if not (inclined := [joint for joint in supported if joint.support.angle]):
            return False
        return not (
            any(joint.support.x is RIGID and not joint.support.angle for joint in supported)
            and all(span.EA is RIGID and not span.elongation for span in self.spans.values())
            and not any(self.settlements[joint.name].x for joint in supported if not joint.support.angle)
            and all(len(joint.support.translations) == 1 for joint in inclined)
        )

    @property
    def stand_in_EA(self) -> Scalar:
        """The axial rigidity of members that have none given, where a force depends on it."""
        return symbol("EA_0" if self.planar and "EA" in self.problem.symbols else "EA")

    def force(self, joint: str) -> Vector:
        result = ORIGIN
        for force in self.forces[joint]:
            result = result.plus(force)
        return result

    def applied_at(self, joint: str, x: Scalar) -> list[Applied]:
        """A joint's forces and couple, as loads at x on a span that runs through it."""
        parts = [part for force in self.forces[joint] for part in ((-force.y, DOWN), (force.x, RIGHT))]
        found = [Applied(Force(x, size), way) for size, way in parts if size]
        if couple := self.couples[joint]:
            found.append(Applied(Couple(x, couple), DOWN))
        return found

    def give_EA(self) -> None:
        """Where supports stop an inextensible member from lengthening, its force is found in terms of EA."""
        self.needs_EA = True
        self.spans = {m: replace(span, EA=symbol("EA")) if span.EA is RIGID else span for m, span in self.spans.items()}


def _chord(member: Member, walk: Walk) -> Span:
    force, moment = ORIGIN, total(part.moment for part in walk.totals)
    for part in walk.totals:
        force = force.plus(part.force)
    start = walk.place(ZERO)
    length = walk.place(walk.arc.angle).minus(start).dot(member.axis)
    middle = length / 2
    moment += lever(force, walk.arc.centre, start.plus(member.axis.scaled(middle)))
    across: list[Force | Couple] = [Force(middle, force.dot(member.axis.right_normal())), Couple(middle, moment)]
    along = Force(middle, force.dot(member.axis))
    return Span(
        member.start,
        member.end,
        length,
        member.axis,
        member.EI,
        member.EA,
        member.connections,
        members=(member,),
        GA=member.GA,
        loads=tuple(load for load in across if load.size),
        axial_loads=(along,) if along.size else (),
        arc=walk,
    )


def loaded_span(member: Member, loads: list[model.MemberLoad], ordering: Ordering) -> Span:
    if member.arc:
        return _chord(member, Walk(member, loads, ordering))
    across: list[SpanLoad] = []
    along: list[SpanLoad] = []
    gradients, applied = [], []
    elongation: Scalar = ZERO
    for load in loads:
        if isinstance(load, model.Couple):
            if load.size:
                across.append(couple := Couple(load.at, load.size))
                applied.append(Applied(couple, DOWN))
        elif isinstance(load, model.Misfit):
            elongation = elongation + load.size
        elif isinstance(load, model.Temperature):
            elongation = elongation + load.strain * member.length
            if load.curvature:
                gradients.append(load)
        else:
            given, projection = as_given(load), getattr(load, "projection", ONE)
            applied.append(Applied(given, load.direction, projection))
            for parts, axis in ((across, member.axis.right_normal()), (along, member.axis)):
                if (share := load.direction.dot(axis)) and size_of(part := scaled(given, share * projection)):
                    parts.append(part)
    return Span(
        member.start,
        member.end,
        member.length,
        member.axis,
        member.EI,
        member.EA,
        member.connections,
        members=(member,),
        GA=member.GA,
        loads=tuple(across),
        axial_loads=tuple(along),
        gradients=tuple(gradients),
        elongation=elongation,
        applied=tuple(applied),
    )


def as_given(load: model.PointLoad | model.DistributedLoad | model.Couple) -> SpanLoad:
    """A load's place and size, whatever its direction."""
    if isinstance(load, model.DistributedLoad):
        return Spread(load.start, load.end, load.first, load.last)
    return (Force if isinstance(load, model.PointLoad) else Couple)(load.at, load.size)
