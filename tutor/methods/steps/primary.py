"""Statics of a determinate structure, or of a primary one: its reactions, and its moments as functions of x."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from math import factorial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, Symbolic, trig
from ...algebra.functions import PI
from ...algebra.piecewise import MANY_LOADS, Marching, Term, started
from ...algebra.scalar import substitute
from ...figures.sketches import section_of_arc
from ...mechanics.arcs import Passed, Walk
from ...mechanics.parts import Body, Trees
from ...mechanics.redundants import Redundant, on_cut_arc
from ...mechanics.spans import Span, macaulay, mirrored, places
from ...model.loads import PointLoad
from ...model.quantities import EndAxialForce, EndMoment, EndShear
from ...model.structure import RIGHT, UP, End, Vector, lever
from ...model.units import NUMBER
from ...trace.blocks import Inline
from ...trace.measures import PURE, Measure
from ...trace.script import Script
from ...trace.tree import NOUGHT, Name, Node, Num, Use, Variable, add
from ..frame_working import FrameWorking
from .equations import Plan, Solver, Sum
from .frame_forces import mean_less_start, redundant_symbol
from .resultants import Action, FreeBody, resultants


class Acting(NamedTuple):
    """An unknown on a body: at a joint, `direction` times it; or `sign` times it, as a couple."""

    force: Redundant
    joint: str
    direction: Vector | None
    sign: int = 1


class Segment(NamedTuple):
    """A length of a span with one expression for its moment. x, or the angle on an arc, runs from the end `origin`."""

    span: Span
    origin: End
    low: Scalar
    high: Scalar

    @property
    def forwards(self) -> bool:
        return self.origin.near == self.span.start

    @property
    def walk(self) -> Walk:
        assert self.span.arc
        return self.span.arc if self.forwards else self.span.arc.backwards

    @property
    def whole(self) -> Scalar:
        return self.span.arc.arc.angle if self.span.arc else self.span.length

    def turned(self, value: Scalar, x: Variable) -> Scalar:
        """A function of the coordinate from one end of the span, in that from the other."""
        if self.span.arc:
            return trig.from_the_other_end(value, self.whole)
        return substitute(value, {x.atom: self.whole - x.value})

    def title(self, script: Script) -> Inline:
        name, x = self.span.name, script.angle if self.span.arc else script.x
        if not self.low and self.high == self.whole and not self.span.arc:
            return script.words("{}, {} from {}", name, x, self.origin.near)
        return script.words("{}, {} from {} ({} to {})", name, x, self.origin.near, *self.limits)

    @property
    def limits(self) -> tuple[Node, Node]:
        """An angle is written as a part of π, where it is one."""
        return _limit(self.low), _limit(self.high)


def explain_angle(working: FrameWorking, segments: Sequence[Segment]) -> None:
    script, first = working.script, next((own for own in segments if own.span.arc), None)
    if first and script.why(
        "On an arc, {} is the angle at the centre between the origin and the section.", script.angle
    ):
        x, y = (working.ordering.value(part / first.walk.arc.radius) for part in first.walk.arc.radial)
        draw = partial(section_of_arc, script.angle, first.origin.near, complex(x, -y), first.walk.arc.turn)
        script.figure(f"The lever arms of a force at {first.origin.near}, on an arc of radius R.", draw)


def _limit(value: Scalar) -> Node:
    if not isinstance(value, Symbolic) or isinstance(share := value / PI, Symbolic):
        return Num(value, True)
    turns = share.numerator * Name("π", value=PI, use=Use.SYMBOL, code="pi")
    return turns if share.denominator == 1 else turns / share.denominator


class Case(NamedTuple):
    """What acts: the loads, if `loaded`; some redundants; and further loads, on joints or as spans that carry them.

    `instead` are spans with one of their loads taken off, and `without` is a joint's load that is taken off.
    """

    loaded: bool
    redundants: Mapping[Redundant, Node] = {}
    at_joints: Sequence[tuple[str, Node, Vector | None]] = ()
    on_spans: Mapping[Span, Span] = {}
    instead: Mapping[Span, Span] = {}
    without: tuple[str, Vector | None] | None = None


class Primary:
    def __init__(self, working: FrameWorking, releases: Sequence[Redundant]) -> None:
        self.working, self.layout, self.releases = working, working.layout, releases
        self.trees, self.restraints = Trees(self.layout, releases), working.model.forces.restraints
        self.hinges: list[Redundant] = [EndMoment(end) for end in self.trees.hinged]
        self.plan = Plan(self._sums(), {*releases, *self.hinges})
        self.ordering = working.ordering
        self.angle = working.script.angle if self.layout.curved else working.script.x

    def position(self, joint: str) -> Vector:
        return self.layout.structure.joints[joint].position

    def at_cut(self, end: End, sign: int = 1) -> Iterator[Acting]:
        """What acts on a span's cut end; with `sign` −1, on the joint there."""
        span = self.layout.span(end)
        if span.arc:
            yield Acting(EndMoment(end), end.near, None, sign)
            for force in (EndAxialForce(end), EndShear(end)):
                yield Acting(force, end.near, on_cut_arc(span, force).scaled(ONE * sign))
            return
        if not span.is_bar:
            yield Acting(EndShear(end), end.near, self.working.shear_axis(span).scaled(ONE * sign))
            yield Acting(EndMoment(end), end.near, None, sign)
        if self.layout.planar:
            outward = span.axis.scaled(ONE * sign * (-1 if end.near == span.start else 1))
            yield Acting(EndAxialForce(self.trees.axial[span]), end.near, outward)

    def acting(self, body: Body) -> list[Acting]:
        found = [Acting(r, r.joint, way) for r, way in self.restraints.items() if r.joint in body.joints]
        return found + [own for end, sign in self.trees.crossing(body) for own in self.at_cut(end, sign)]

    def _row(self, acting: list[Acting], about: str | Vector) -> dict[Redundant, Scalar]:
        """Each unknown's share of the moment about a joint, or of the force along a direction."""
        row: dict[Redundant, Scalar] = {}
        for force, joint, direction, sign in acting:
            if isinstance(about, Vector):
                share = direction.dot(about) if direction else ZERO
            elif direction:
                share = lever(direction, self.position(joint), self.position(about)) * self.working.sense
            else:
                share = ONE * sign
            row[force] = row.get(force, ZERO) + share
        return {force: share for force, share in row.items() if share}

    def name_of(self, body: Body) -> str:
        ends = body.joints.union(*(span.ends[0] for span in body.spans))
        names = [joint for joint in self.layout.ends_at if joint in ends]
        if not body.spans:
            return f"the joint {names[0]}"
        return ("" if all(len(name) == 1 for name in names) else "-").join(names)

    def _sums(self) -> Iterator[Sum[Redundant]]:
        """An equation costs about as much as it has unknowns, and a little more on a larger body."""
        layout, trees = self.layout, self.trees
        ways = [(UP, "Vertical"), (RIGHT, "Horizontal")] if layout.planar else [(UP, "Vertical")]
        whole, bodies = Body(frozenset(layout.ends_at), frozenset(layout.spans)), list(trees.bodies())
        for body in [whole, *(bodies if bodies[1:] else ())]:
            acting, size = self.acting(body), len(body.spans) / 100
            if body is whole and not layout.planar:
                size += 4
            part = "" if body is whole else f" on {self.name_of(body)}"
            if body.joints or any(span.arc for span in body.spans):
                for way, word in ways:
                    row = self._row(acting, way)
                    yield Sum(f"{word} forces{part}:", row, (body, way), len(row) + size)
            part = "" if body is whole else f", for {self.name_of(body)}"
            for pivot in dict.fromkeys(own.joint for own in acting):
                row = self._row(acting, pivot)
                yield Sum(f"Moments about {pivot}{part}:", row, (body, pivot), len(row) + 1.5 + size)
        for end in (end for end in trees.hinged if end not in trees.cuts):
            for body, sign in ((trees.side(end), -1), (trees.beyond(end), 1)):
                row = self._row([*self.acting(body), Acting(EndMoment(end), end.near, None, sign)], end.near)
                lead = f"Moments about the hinge {end.near}, for {self.name_of(body)}:"
                yield Sum(lead, row, (body, end.near), len(row) + 0.6 + len(body.spans) / 100)

    def turns(self, own: Acting, end: End, anywhere: bool) -> bool:
        """Whether it has a moment about an end or, with `anywhere`, about any section of that end's span."""
        if not own.direction or (anywhere and self.layout.span(end).arc):
            return True
        pivots = (end.near, end.far) if anywhere else (end.near,)
        return any(lever(own.direction, self.position(own.joint), self.position(pivot)) for pivot in pivots)

    def weight(self, end: End, anywhere: bool = True) -> float:
        """About how many terms an end's side brings to a moment."""
        if end in self.trees.cuts:
            return 1.5
        body, loading = self.trees.side(end), self.working.loading
        unknowns = [own for own in self.acting(body) if own.force not in self.hinges and self.turns(own, end, anywhere)]
        loads = sum(len(span.applied) for span in body.spans) + sum(len(loading.forces[j]) for j in body.joints)
        return loads + sum(0.3 if own.force in self.releases else 1.5 for own in unknowns)

    def segments(self, extra: Mapping[Span, Span] | None = None) -> list[Segment]:
        """Each with the origin that gives the shorter expression. `extra` are loads besides the problem's."""
        found, extra = [], extra or {}
        for span in (span for span in self.layout.spans if not span.is_bar):
            if span.arc:
                found += self._arc_segments(span, extra.get(span, span))
                continue
            marks = places([*span.loads, *(extra[span].loads if span in extra else ())])
            self.ordering = self.ordering.settling([ZERO, span.length, *marks])
            stops, weights = self.ordering.sort([ZERO, span.length, *marks]), [self.weight(end) for end in span.ends]
            backwards = []
            for index, (low, high) in enumerate(pairwise(stops)):
                if weights[0] + index <= weights[1] + len(stops) - 2 - index:
                    found.append(Segment(span, span.ends[0], low, high))
                else:
                    backwards.append(Segment(span, span.ends[1], span.length - high, span.length - low))
            found += backwards[::-1]
        return found

    def _arc_segments(self, span: Span, extra: Span) -> list[Segment]:
        origin = min(span.ends, key=self.weight)
        own, other = (Segment(each, origin, ZERO, ZERO).walk for each in (span, extra))
        return [Segment(span, origin, low, high) for low, high in pairwise(own.stops(other))]


class State:
    """One case on a primary structure. Each force is worked out, and printed, when it is first needed."""

    def __init__(self, primary: Primary, case: Case, final: bool = False) -> None:
        self._gathered: dict[End, Node] = {}
        self._marching: dict[End, Marching] = {}
        """The names of a `final` case are those of the answers."""
        self.primary, self.case, self.working, self.script = primary, case, primary.working, primary.working.script
        known: dict[Redundant, Node] = dict.fromkeys([*primary.hinges, *primary.releases], NOUGHT)
        known.update(case.redundants.items())
        self.forces = Solver(self.working, primary.plan, known, self._terms, self._symbol, quiet=not final)

    def _symbol(self, force: Redundant) -> tuple[str, str, Measure]:
        if isinstance(force, EndShear) and not self.primary.layout.span(force.end).arc:
            (base, measure), sub = self.working.shear_symbol(force.end), str(force.end)
        else:
            base, sub, measure = redundant_symbol(self.working, force)
        if self.case.loaded:
            return base, sub, measure
        return base.lower().replace("mr", "m"), sub, measure._replace(dimension=NUMBER)

    def _carried(self, span: Span) -> list[Span]:
        """The span once with each set of loads that it has in this case."""
        carried = [self.case.instead.get(span, span)] if self.case.loaded else []
        if span in self.case.on_spans:
            carried.append(self.case.on_spans[span])
        return carried

    def _passed_on(self, body: FreeBody, end: End, sign: int) -> None:
        """A span cut at both ends passes its loads along itself to the end at which its tension is not taken."""
        span = self.primary.layout.span(end)
        if self.primary.layout.planar and not span.arc and self.primary.trees.axial[span] != end:
            for size, _ in (force for own in self._carried(span) for force in resultants(own.axial_loads)):
                body.push(size, span.axis.scaled(ONE * -sign), end.near)

    def loads(self, body: Body) -> FreeBody:
        free, layout = FreeBody(self.working), self.primary.layout
        for own in (own for span in layout.spans if span in body.spans for own in self._carried(span)):
            free.load_span(own)
        for joint in (joint for joint in layout.ends_at if joint in body.joints and self.case.loaded):
            if self.case.without and self.case.without[0] == joint:
                _, way = self.case.without  # no direction means the couple
                free.load_joint(joint, couple=way is not None, without=way)
            else:
                free.load_joint(joint)
        for joint, size, direction in self.case.at_joints:
            if joint not in body.joints:
                continue
            if direction:
                free.push(size, direction, joint)
            else:
                free.couples.append(size)
        for end, sign in self.primary.trees.crossing(body):
            self._passed_on(free, end, sign)
        return free

    def _terms(self, own: Sum[Redundant]) -> list[Node]:
        assert isinstance(own.source, tuple)
        body, about = own.source
        return self.loads(body).along(about) if isinstance(about, Vector) else self.loads(body).moments(about)

    def _side(self, end: End, counts: Callable[[Acting], object]) -> FreeBody:
        """All that reaches a span through one end, leaving out the unknowns for which `counts` is false."""
        primary = self.primary
        if end in primary.trees.cuts:
            free, acting = FreeBody(self.working), list(primary.at_cut(end))
            self._passed_on(free, end, 1)
        else:
            free, acting = self.loads(primary.trees.side(end)), primary.acting(primary.trees.side(end))
        loads, free.forces = free.forces, []
        for force, joint, direction, sign in filter(counts, acting):
            if not (value := self.forces[force]).evaluate():
                continue
            if direction:
                free.push(value, direction, joint)
            else:
                free.couples.append(sign * value)
        free.forces += loads
        return free

    def _turning(self, end: End, anywhere: bool) -> FreeBody:
        return self._side(end, partial(self.primary.turns, end=end, anywhere=anywhere))

    def prepare(self, segments: Sequence[Segment]) -> None:
        """Works out the forces that these segments' moments will need."""
        for origin in dict.fromkeys(segment.origin for segment in segments):
            self._turning(origin, anywhere=True)

    def end_moment(self, end: End) -> Node:
        """In the style's sense."""
        primary, span = self.primary, self.primary.layout.span(end)
        if end in primary.trees.cuts or EndMoment(end) in self.forces.values:
            return self.forces[EndMoment(end)]
        if primary.weight(end, anywhere=False) <= primary.weight(end.opposite) + len(span.applied):
            return add(self._turning(end, anywhere=False).moments(end.near))
        free = self._turning(end.opposite, anywhere=True)
        for own in self._carried(span):
            free.load_span(own)
        return add(-term for term in free.moments(end.near))

    def moment(self, segment: Segment) -> Node:
        """With tension on the span's right-hand side."""
        if segment.span.arc:
            return self._on_arc(segment, self._turning(segment.origin, anywhere=True))
        terms = self._beyond_the_origin(segment)
        for load, at, power in self._loads_passed(segment):
            term = Num(load, True) * (self.script.x - Num(at, True)) ** power
            terms.append(term / factorial(power) if power > 1 else term)
        return add(terms)

    def _beyond_the_origin(self, segment: Segment) -> list[Node]:
        """The moment of each force that reaches the span through a segment's origin; or their sum, if they are many."""
        working, x, (span, origin, _, _) = self.working, self.script.x, segment
        if origin in self._gathered:
            return [self._gathered[origin]]
        sign, free = 1 if segment.forwards else -1, self._turning(origin, anywhere=True)
        start = self.primary.position(origin.near)
        onward = start.plus(span.axis.scaled(ONE * sign))
        terms = [sign * working.sense * couple for couple in free.couples]
        for size, direction, point in free.forces:
            arm = lever(direction, point, start) * sign
            rate = lever(direction, point, onward) * sign - arm
            way = -1 if working.ordering.value(arm or rate) < 0 else 1
            if arm or rate:
                terms.append(way * (size * Num((arm + rate * x.value) * way, True)))
        if len(terms) <= MANY_LOADS:
            return terms
        lead = (f"The many forces beyond {origin.near} together give {span.name} the moment",)
        whole = self.script.calc(Name("M′", use=Use.LETTER), add(terms), PURE, lead, names=False)
        self._gathered[origin] = Num(whole.value)
        return [self._gathered[origin]]

    def _loads_passed(self, segment: Segment) -> list[Term]:
        """The moment of the span's own loads, from a segment's origin up to the section."""
        span, origin, low, _ = segment
        if origin not in self._marching:
            loads = [load for each in self._carried(span) for load in each.loads]
            if not segment.forwards:
                loads = [mirrored(load, span.length) for load in loads]
            terms = macaulay(loads, span.length)
            if len(loads) <= MANY_LOADS:
                return started(terms, low, "right", self.primary.ordering)
            self.script.why("With so many loads, those before a segment are gathered into their effect at its start.")
            self._marching[origin] = Marching(terms, self.primary.ordering)
        return self._marching[origin].terms(low, "right")

    def _passed(self, segment: Segment, free: FreeBody) -> list[tuple[Walk, Passed]]:
        """Adds the point loads on an arc to a side's forces, and returns its other loads."""
        others = []
        for walk in (segment._replace(span=own).walk for own in self._carried(segment.span)):
            for part in walk.passed(segment.low):
                if isinstance(load := part.load, PointLoad):
                    free.forces.append(Action(Num(load.size, True), load.direction, walk.place(walk.angle_at(load.at))))
                else:
                    others.append((walk, part))
        return others

    def _on_arc(self, segment: Segment, free: FreeBody) -> Node:
        sign, others = 1 if segment.forwards else -1, self._passed(segment, free)
        terms = [sign * self.working.sense * couple for couple in free.couples]
        terms += [
            self._times(size, lever(way, point, segment.walk.point) * sign, segment) for size, way, point in free.forces
        ]
        return add([*terms, *(Num(walk.turning(part) * sign) for walk, part in others)])

    def _times(self, size: Node, function: Scalar, segment: Segment) -> Node:
        """With the sign that the function has in the middle of the segment written in front."""
        ordering = self.working.ordering
        middle = ordering.value(segment.low + segment.high) / 2
        if trig.sampler(function, ordering.sample)(middle) < 0:
            return -(size * Num(-function, True))
        return size * Num(function, True)

    def axial(self, segment: Segment) -> Node:
        """The tension along an arc."""
        free, tangent = self._turning(segment.origin, anywhere=True), segment.walk.tangent
        others = [Num(-part.force.dot(tangent)) for _, part in self._passed(segment, free)]
        return add([*(self._times(size, -way.dot(tangent), segment) for size, way, _ in free.forces), *others])

    def end_force(self, end: End, direction: Vector) -> Node:
        """On a straight span's end, along a direction."""
        near = end in self.primary.trees.cuts or self.primary.weight(end) <= self.primary.weight(end.opposite)
        free = self._side(end if near else end.opposite, lambda own: own.direction and own.direction.dot(direction))
        if near:
            return add(free.along(direction))
        for own in self._carried(self.primary.layout.span(end)):
            free.load_span(own)
        return add(free.along(direction.scaled(-ONE)))

    def tension(self, span: Span) -> Node:
        """The mean along the span."""
        trees = self.primary.trees
        end = trees.axial.get(span) or min(span.ends, key=self.primary.weight)
        outward = span.axis.scaled(-ONE if end.near == span.start else ONE)
        terms = self._side(end, lambda own: own.direction and own.direction.dot(outward)).along(outward)
        for own in self._carried(span):
            terms += mean_less_start(own) + [size for size, _ in resultants(own.axial_loads) if end.near == span.end]
        return add(terms)
