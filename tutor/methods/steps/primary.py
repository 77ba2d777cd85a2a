"""Statics of a determinate frame, or of a primary one: its reactions, and its moments as functions of x."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from math import factorial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, trig
from ...algebra.piecewise import MANY_LOADS
from ...mechanics.added_loads import carrying_only, without_loads_at
from ...mechanics.arcs import Passed, Walk
from ...mechanics.parts import Body, Trees
from ...mechanics.redundants import Redundant, on_cut_arc
from ...mechanics.spans import Span
from ...model.quantities import EndAxialForce, EndMoment, EndShear
from ...model.span_loads import places
from ...model.structure import RIGHT, UP, End, Vector, lever
from ...model.units import NUMBER
from ...trace.blocks import Inline
from ...trace.formulas import local
from ...trace.measures import PURE, Measure
from ...trace.tree import NOUGHT, Node, add
from ...trace.values import data, evaluated, geometry
from ..frame_working import FrameWorking
from ..prose import series
from .brackets import Term, load_terms
from .cases import Case, Target
from .equations import Plan, Solver, Sum
from .frame_forces import mean_less_start, redundant_symbol
from .loads_passed import GatheredLoads, started
from .resultants import Action, FreeBody, resultants
from .segments import Segment

# An equation costs about as much as it has unknowns. These are added to that, in the same measure.
_COST_OF_A_SPAN = 0.01
_COST_OF_MOMENTS = 1.5
_COST_OF_HINGE_MOMENTS = 0.6
_COST_OF_A_WHOLE_BEAM = 4.0

# About how many terms a force brings to the expression for a moment.
_TERMS_OF_AN_UNKNOWN = 1.5
_TERMS_OF_A_REDUNDANT = 0.3


class Acting(NamedTuple):
    """An unknown on a body: at a joint, `direction` times it; or `sign` times it, as a couple."""

    force: Redundant
    joint: str
    direction: Vector | None
    sign: int = 1


class Primary:
    """A determinate frame, with the equations of equilibrium that give each of its unknown forces."""

    def __init__(self, working: FrameWorking, releases: Sequence[Redundant]) -> None:
        self.working, self.layout, self.releases = working, working.layout, releases
        self.trees, self.restraints = Trees(self.layout, releases), working.model.forces.restraints
        self.hinges: list[Redundant] = [EndMoment(end) for end in self.trees.hinged]
        self.plan = Plan([*self._body_equations(), *self._hinge_equations()], {*releases, *self.hinges})
        self.ordering = working.ordering  # with whatever has had to be assumed about places given in symbols
        self._unstated: list[Inline] = []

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
            yield Acting(EndAxialForce(self.trees.axial[span]), end.near, _outward(span, end).scaled(ONE * sign))

    def acting(self, body: Body) -> list[Acting]:
        """The reactions on a body, and the forces at the cuts on its boundary."""
        found = [
            Acting(reaction, reaction.joint, direction)
            for reaction, direction in self.restraints.items()
            if reaction.joint in body.joints
        ]
        for end, sign in self.trees.crossing(body):
            found += self.at_cut(end, sign)
        return found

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
        """As "ABC", or "the joint B"."""
        joints = body.joints.union(*(span.ends[0] for span in body.spans))
        names = [joint for joint in self.layout.ends_at if joint in joints]
        if not body.spans:
            return f"the joint {names[0]}"
        separator = "" if all(len(name) == 1 for name in names) else "-"
        return separator.join(names)

    def _body_equations(self) -> Iterator[Sum[Redundant]]:
        """Those of the whole structure and, if it is cut into several bodies, of each of them."""
        layout, bodies = self.layout, list(self.trees.bodies())
        whole = Body(frozenset(layout.ends_at), frozenset(layout.spans))
        yield from self._equations_of(whole, None, 0.0 if layout.planar else _COST_OF_A_WHOLE_BEAM)
        if len(bodies) > 1:
            for body in bodies:
                yield from self._equations_of(body, self.name_of(body), 0.0)

    def _equations_of(self, body: Body, name: str | None, cost: float) -> Iterator[Sum[Redundant]]:
        acting = self.acting(body)
        cost += len(body.spans) * _COST_OF_A_SPAN
        directions = {"Vertical": UP, "Horizontal": RIGHT} if self.layout.planar else {"Vertical": UP}
        if body.joints or any(span.arc for span in body.spans):
            for word, direction in directions.items():
                row = self._row(acting, direction)
                lead = f"{word} forces on {name}:" if name else f"{word} forces:"
                yield Sum(lead, row, (body, direction), len(row) + cost)
        for pivot in dict.fromkeys(unknown.joint for unknown in acting):
            row = self._row(acting, pivot)
            lead = f"Moments about {pivot}, for {name}:" if name else f"Moments about {pivot}:"
            yield Sum(lead, row, (body, pivot), len(row) + _COST_OF_MOMENTS + cost)

    def _hinge_equations(self) -> Iterator[Sum[Redundant]]:
        """Moments about each hinge, for the part on either side of it."""
        trees = self.trees
        for end in trees.hinged:
            if end in trees.cuts:
                continue
            for body, sign in ((trees.side(end), -1), (trees.beyond(end), 1)):
                row = self._row([*self.acting(body), Acting(EndMoment(end), end.near, None, sign)], end.near)
                lead = f"Moments about the hinge {end.near}, for {self.name_of(body)}:"
                cost = len(row) + _COST_OF_HINGE_MOMENTS + len(body.spans) * _COST_OF_A_SPAN
                yield Sum(lead, row, (body, end.near), cost)

    def has_moment(self, unknown: Acting, end: End, anywhere: bool) -> bool:
        """Whether it has a moment about an end or, with `anywhere`, about any section of that end's span."""
        if not unknown.direction or (anywhere and self.layout.span(end).arc):
            return True
        pivots = (end.near, end.far) if anywhere else (end.near,)
        return any(lever(unknown.direction, self.position(unknown.joint), self.position(pivot)) for pivot in pivots)

    def weight(self, end: End, anywhere: bool = True) -> float:
        """About how many terms an end's side brings to a moment."""
        if end in self.trees.cuts:
            return _TERMS_OF_AN_UNKNOWN
        body, loading = self.trees.side(end), self.working.loading
        loads = sum(len(span.applied) for span in body.spans) + sum(len(loading.forces[joint]) for joint in body.joints)
        return loads + sum(
            _TERMS_OF_A_REDUNDANT if unknown.force in self.releases else _TERMS_OF_AN_UNKNOWN
            for unknown in self.acting(body)
            if unknown.force not in self.hinges and self.has_moment(unknown, end, anywhere)
        )

    def segments(self, target: Target | None = None) -> list[Segment]:
        """Each with the origin that gives the shorter expression. One also ends at the `target` of an added load."""
        found = []
        for span in self.layout.spans:
            if span.is_bar:
                continue
            loadings = [span]
            if target and target.span is span:
                loadings.append(carrying_only(span, target.x, ONE, target.direction))
            found += self._arc_segments(span, loadings) if span.arc else self._straight_segments(span, loadings)
        return found

    def _straight_segments(self, span: Span, loadings: Sequence[Span]) -> list[Segment]:
        marks = [ZERO, span.length, *places(load for loaded in loadings for load in loaded.loads)]
        before, self.ordering = self.ordering, self.ordering.settling(marks)
        stretches = list(pairwise(self.ordering.sort(marks)))
        for low, high in stretches:
            if before.sign(high - low) is None:
                self._unstated.append(self.working.script.words("{low} < {high}", low=data(low), high=data(high)))
        from_start, from_end = map(self.weight, span.ends)
        forwards, backwards = [], []
        for index, (low, high) in enumerate(stretches):
            if from_start + index <= from_end + len(stretches) - 1 - index:
                forwards.append(Segment(span, span.ends[0], low, high))
            else:
                backwards.append(Segment(span, span.ends[1], span.length - high, span.length - low))
        return forwards + backwards[::-1]

    def state_order(self) -> None:
        """Says what the segments have assumed about the order of the loads, since it was last said."""
        if self._unstated:
            self.working.script.say(
                "The order of the loads is not given, so what follows is for {order}.", order=series(self._unstated)
            )
            self._unstated = []

    def _arc_segments(self, span: Span, loadings: Sequence[Span]) -> list[Segment]:
        origin = min(span.ends, key=self.weight)
        walk, *others = (Segment(loaded, origin, ZERO, ZERO).walk for loaded in loadings)
        return [Segment(span, origin, low, high) for low, high in pairwise(walk.stops(*others))]


def _outward(span: Span, end: End) -> Vector:
    """The direction of a tension on a straight span's end."""
    return span.axis.scaled(-ONE) if end.near == span.start else span.axis


class State:
    """One case on a determinate frame. Each force is worked out, and printed, when it is first needed.

    The names of a `final` case are those of the answers.
    """

    def __init__(self, primary: Primary, case: Case, final: bool = False) -> None:
        self.primary, self.case, self.layout = primary, case, primary.layout
        self.working, self.script = primary.working, primary.working.script
        known: dict[Redundant, Node] = dict.fromkeys([*primary.hinges, *primary.releases], NOUGHT)
        known.update(case.redundants.items())
        self.forces = Solver(self.working, primary.plan, known, self._terms, self._symbol, quiet=not final)
        self._changed_spans = self._with_added_load()
        self._moments_beyond: dict[End, Node] = {}
        self._gathered_loads: dict[End, GatheredLoads] = {}

    def _symbol(self, force: Redundant) -> tuple[str, str, Measure]:
        """A force under a unit action has a small letter, and no unit."""
        if isinstance(force, EndShear) and not self.layout.span(force.end).arc:
            base, measure = self.working.shear_symbol(force.end)
            sub = str(force.end)
        else:
            base, sub, measure = redundant_symbol(self.working, force)
        if self.case.loaded:
            return base, sub, measure
        return base.lower().replace("mr", "m"), sub, measure._replace(dimension=NUMBER)

    # Loads

    def _with_added_load(self) -> Mapping[Span, list[Span]]:
        """The span that carries the added load, if one does: with its real loads, and with that load alone."""
        added = self.case.added
        if added is None or added.target.span is None:
            return {}
        direction, _, _, span, x = added.target
        assert span
        size = added.size.evaluate() if direction else added.size.evaluate() * self.working.sense
        alone = carrying_only(span, x, size, direction)
        if not self.case.loaded:
            return {span: [alone]}
        return {span: [without_loads_at(span, x, direction)[0] if added.replaces else span, alone]}

    def loadings(self, span: Span) -> list[Span]:
        """The span once with each set of loads that it has in this case."""
        if span in self._changed_spans:
            return self._changed_spans[span]
        return [span] if self.case.loaded else []

    def _passed_on(self, body: FreeBody, end: End, sign: int) -> None:
        """A span cut at both ends passes its loads along itself to the end at which its tension is not taken."""
        span = self.layout.span(end)
        if self.layout.planar and not span.arc and self.primary.trees.axial[span] != end:
            for loaded in self.loadings(span):
                for size, _ in resultants(loaded.axial_loads):
                    body.push(size, span.axis.scaled(ONE * -sign), end.near)

    def loads(self, body: Body) -> FreeBody:
        """All of this case's loads on a body."""
        free = FreeBody(self.working)
        for span in self.layout.spans:
            if span in body.spans:
                for loaded in self.loadings(span):
                    free.load_span(loaded)
        self._load_joints(free, body)
        for end, sign in self.primary.trees.crossing(body):
            self._passed_on(free, end, sign)
        return free

    def _load_joints(self, free: FreeBody, body: Body) -> None:
        added = self.case.added
        if added and (added.target.span or added.target.joint not in body.joints):
            added = None
        for joint in self.layout.ends_at:
            if joint not in body.joints or not self.case.loaded:
                continue
            if added and added.replaces and added.target.joint == joint:
                direction = added.target.direction
                free.load_joint(joint, couple=direction is not None, without=direction)
            else:
                free.load_joint(joint)
        if added and added.target.direction:
            free.push(added.size, added.target.direction, str(added.target.joint))
        elif added:
            free.couples.append(added.size)

    def _terms(self, equation: Sum[Redundant]) -> list[Node]:
        """What the loads add to an equation of equilibrium."""
        assert isinstance(equation.source, tuple)
        body, about = equation.source
        return self.loads(body).along(about) if isinstance(about, Vector) else self.loads(body).moments(about)

    # The forces on one side of a section

    def _side(self, end: End, counts: Callable[[Acting], object]) -> FreeBody:
        """All that reaches a span through one end, leaving out the unknowns for which `counts` is false."""
        primary = self.primary
        if end in primary.trees.cuts:
            free, acting = FreeBody(self.working), list(primary.at_cut(end))
            self._passed_on(free, end, 1)
        else:
            free, acting = self.loads(primary.trees.side(end)), primary.acting(primary.trees.side(end))
        # The reactions are written before the loads.
        loads, free.forces = free.forces, []
        for force, joint, direction, sign in filter(counts, acting):
            size = self.forces[force]
            if not size.evaluate():
                continue
            if direction:
                free.push(size, direction, joint)
            else:
                free.couples.append(sign * size)
        free.forces += loads
        return free

    def _turning(self, end: End, anywhere: bool) -> FreeBody:
        return self._side(end, partial(self.primary.has_moment, end=end, anywhere=anywhere))

    def _pushing(self, end: End, direction: Vector) -> FreeBody:
        return self._side(end, lambda unknown: unknown.direction and unknown.direction.dot(direction))

    def prepare(self, segments: Sequence[Segment]) -> None:
        """Works out the forces that these segments' moments will need."""
        for origin in dict.fromkeys(segment.origin for segment in segments):
            self._turning(origin, anywhere=True)

    # Forces at the ends

    def end_moment(self, end: End) -> Node:
        """In the style's sense, from whichever side has fewer forces."""
        primary, span = self.primary, self.layout.span(end)
        if end in primary.trees.cuts or EndMoment(end) in self.forces.values:
            return self.forces[EndMoment(end)]
        if primary.weight(end, anywhere=False) <= primary.weight(end.opposite) + len(span.applied):
            return add(self._turning(end, anywhere=False).moments(end.near))
        free = self._turning(end.opposite, anywhere=True)
        for loaded in self.loadings(span):
            free.load_span(loaded)
        return add(-term for term in free.moments(end.near))

    def end_force(self, end: End, direction: Vector) -> Node:
        """On a straight span's end, along a direction."""
        primary = self.primary
        if end in primary.trees.cuts or primary.weight(end) <= primary.weight(end.opposite):
            return add(self._pushing(end, direction).along(direction))
        free = self._pushing(end.opposite, direction)
        for loaded in self.loadings(self.layout.span(end)):
            free.load_span(loaded)
        return add(free.along(direction.scaled(-ONE)))

    def tension(self, span: Span) -> Node:
        """The mean along a straight span."""
        end = self.primary.trees.axial.get(span) or min(span.ends, key=self.primary.weight)
        outward = _outward(span, end)
        terms = self._pushing(end, outward).along(outward)
        for loaded in self.loadings(span):
            terms += mean_less_start(loaded)
            if end.near == span.end:
                terms += [size for size, _ in resultants(loaded.axial_loads)]
        return add(terms)

    # Forces along a segment

    def moment(self, segment: Segment) -> Node:
        """With tension on the span's right-hand side."""
        if segment.span.arc:
            return self._moment_on_arc(segment)
        terms = self._moments_beyond_origin(segment)
        for size, start, power in self._loads_passed(segment):
            term = size * (self.script.x - data(start)) ** power
            terms.append(term / factorial(power) if power > 1 else term)
        return add(terms)

    def _moments_beyond_origin(self, segment: Segment) -> list[Node]:
        """The moment of each force that reaches the span through a segment's origin; or their sum, if they are many."""
        working, span, origin = self.working, segment.span, segment.origin
        if origin in self._moments_beyond:
            return [self._moments_beyond[origin]]
        sign = 1 if segment.forwards else -1
        free = self._turning(origin, anywhere=True)
        start = self.primary.position(origin.near)
        onward = start.plus(span.axis.scaled(ONE * sign))
        terms = [sign * working.sense * couple for couple in free.couples]
        for size, direction, point in free.forces:
            arm = lever(direction, point, start) * sign
            rate = lever(direction, point, onward) * sign - arm
            if arm or rate:
                turn = -1 if working.ordering.value(arm or rate) < 0 else 1
                terms.append(turn * (size * data((arm + rate * self.script.x.value) * turn)))
        if len(terms) <= MANY_LOADS:
            return terms
        lead = (f"The many forces beyond {origin.near} together give {span.name} the moment",)
        together = self.script.calc(local("M′"), add(terms), PURE, lead, names=False)
        self._moments_beyond[origin] = together
        return [together]

    def _loads_passed(self, segment: Segment) -> list[Term]:
        """The moment of the span's own loads, from a segment's origin up to the section."""
        span, origin, ordering = segment.span, segment.origin, self.primary.ordering
        if origin not in self._gathered_loads:
            loads = [load for loaded in self.loadings(span) for load in loaded.loads]
            if not segment.forwards:
                loads = [load.mirrored(span.length) for load in loads]
            terms = load_terms(loads, span.length)
            if len(loads) <= MANY_LOADS:
                return started(terms, segment.low, ordering)
            self.script.why("With so many loads, those before a segment are gathered into their effect at its start.")
            self._gathered_loads[origin] = GatheredLoads(terms, ordering)
        return self._gathered_loads[origin].after(segment.low)

    def _side_of_arc(self, segment: Segment) -> tuple[FreeBody, list[tuple[Walk, Passed]]]:
        """The single forces on the origin's side of a section, and the arc's other loads on that side."""
        free, others = self._turning(segment.origin, anywhere=True), []
        for loaded in self.loadings(segment.span):
            walk = segment._replace(span=loaded).walk
            for part in walk.passed(segment.low):
                shape = part.load.shape
                if shape.has_direction and not shape.is_distributed:
                    (at,) = shape.places
                    free.forces.append(Action(data(shape.size), part.load.direction, walk.place(walk.angle_at(at))))
                else:
                    others.append((walk, part))
        return free, others

    def _moment_on_arc(self, segment: Segment) -> Node:
        sign = 1 if segment.forwards else -1
        free, others = self._side_of_arc(segment)
        terms = [sign * self.working.sense * couple for couple in free.couples]
        for size, direction, point in free.forces:
            terms.append(self._times(size, lever(direction, point, segment.walk.point) * sign, segment))
        terms += [_effect_of(part, walk.turning(part) * sign) for walk, part in others]
        return add(terms)

    def axial(self, segment: Segment) -> Node:
        """The tension along an arc."""
        free, others = self._side_of_arc(segment)
        tangent = segment.walk.tangent
        terms = [self._times(size, -direction.dot(tangent), segment) for size, direction, _ in free.forces]
        terms += [_effect_of(part, -part.force.dot(tangent)) for _, part in others]
        return add(terms)

    def _times(self, size: Node, function: Scalar, segment: Segment) -> Node:
        """A force times a lever arm or a cosine, whose sign in the middle of the segment is written in front."""
        ordering = self.working.ordering
        middle = ordering.value(segment.low + segment.high) / 2
        if trig.sampler(function, ordering.sample)(middle) < 0:
            return -(size * data(-function))
        return size * data(function)


def _effect_of(part: Passed, effect: Scalar) -> Node:
    """Of a couple or a distributed load on an arc: the load's size, times a function of the geometry."""
    if not effect:
        return NOUGHT
    size = part.load.shape.size
    return evaluated(data(size) * geometry(effect / size))
