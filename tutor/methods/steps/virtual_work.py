"""The work of one state's forces on another's strains: flexibility coefficients, and displacements by a unit load."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.linear import accumulate
from ...algebra.piecewise import Piece, Piecewise
from ...algebra.roots import trimmed
from ...algebra.scalar import coefficients, substitute
from ...errors import listing
from ...figures.diagrams import ArcPlot, Plot, turning_points
from ...figures.movements import Arrow
from ...figures.primary import primary_diagram
from ...mechanics import arcs
from ...mechanics.redundants import Redundant, Spring
from ...mechanics.spans import Couple, Span
from ...model import loads as model
from ...model.quantities import EndMoment
from ...model.structure import RIGID, End
from ...trace.blocks import Inline, Row, Table
from ...trace.measures import PURE, TENSION, Measure
from ...trace.tree import UNITY, Integral, Limits, Name, Node, Num, Use, Variable, add
from .deflections import free_curvature
from .primary import Primary, Segment, State, explain_angle


@dataclass
class Effects:
    """The forces of one state that do work. Moments are polynomials in x; `forces` are in the style's sense."""

    moments: dict[Segment, Scalar] = field(default_factory=dict)
    tensions: dict[Span, Scalar] = field(default_factory=dict)
    forces: dict[Redundant, Scalar] = field(default_factory=dict)
    axials: dict[Segment, Scalar] = field(default_factory=dict)  # the tension along an arc

    def each(self, change: Callable[[Scalar], Scalar]) -> Effects:
        return Effects(
            {key: change(value) for key, value in self.moments.items()},
            {key: change(value) for key, value in self.tensions.items()},
            {key: change(value) for key, value in self.forces.items()},
            {key: change(value) for key, value in self.axials.items()},
        )

    def plus(self, other: Effects, times: Scalar) -> Effects:
        return Effects(
            accumulate(dict(self.moments), other.moments, times),
            accumulate(dict(self.tensions), other.tensions, times),
            accumulate(dict(self.forces), other.forces, times),
            accumulate(dict(self.axials), other.axials, times),
        )

    def on(self, spring: Spring) -> Scalar:
        return total(share * self.forces[force] for force, share in spring.force.items())


class VirtualWork:
    """Every sum is times the drawn-out EI."""

    def __init__(self, primary: Primary, segments: Sequence[Segment]) -> None:
        self.primary, self.segments = primary, segments
        self.working = working = primary.working
        self.script, self.rigidity, self.forces = working.script, working.rigidity, working.model.forces
        straight = [span for span in working.layout.spans if working.layout.planar and not span.arc]
        self.strained = [span for span in straight if span.EA is not RIGID or span.elongation]
        self.ribs = [own for own in segments if own.span.arc and (own.span.EA is not RIGID or own.span.arc.strain)]
        self.settled = [reaction for reaction in self.forces.restraints if self.forces.settlement(reaction)]
        sprung = [force for spring in self.forces.springs for force in spring.force]
        self.yielding = list(dict.fromkeys([*sprung, *self.settled]))  # the forces whose supports or springs move
        self._curvatures: dict[Span, Node] = {}
        self.x = self.script.x
        self.signs: Mapping[Span, int] = {}  # −1 where a unit state's moment is positive on the other face

    def effects(self, state: State, letter: str, sub: str = "") -> Effects:
        """Prints a state's statics. `letter` is M for real loads, and m for a unit one."""
        script, found = self.script, Effects()
        state.prepare(self.segments)
        for force in self.yielding:
            value = state.end_moment(force.end) if isinstance(force, EndMoment) else state.forces[force]
            if isinstance(force, EndMoment) and value.children:
                head = Name(letter, str(force.end), use=Use.LETTER)
                value = script.calc(head, value, PURE, (f"On the spring at {force.end.near}:",), names=False)
            found.forces[force] = value.evaluate()
        pulls = {span: state.tension(span) for span in self.strained}
        script.why(
            "Each segment's moment is that of all the forces on its origin's side of the section, {}.",
            self._sign_words(),
        )
        explain_angle(self.working, self.segments)
        for segment in self.segments:
            formula = state.moment(segment)
            found.moments[segment] = formula.evaluate()
            if found.moments[segment]:
                script.calc(
                    Name(letter, sub, use=Use.LETTER), formula, PURE, (*segment.title(script), ":"), names=False
                )
        head = Name("N" if letter == "M" else "n", sub, use=Use.LETTER)
        for segment in self.ribs:
            lead = ("Tension in ", *segment.title(script), ":")
            found.axials[segment] = script.calc(head, state.axial(segment), PURE, lead, names=False).value
        for span, formula in pulls.items():
            found.tensions[span] = formula.evaluate()
            if found.tensions[span]:
                lead = (f"{'Mean tension' if span.axial_loads and state.case.loaded else 'Tension'} in {span.name}:",)
                script.calc(head, formula, TENSION if letter == "M" else PURE, lead, names=False)
        if not all(found.moments.values()):
            script.say("There is no moment {}.", "elsewhere" if any(found.moments.values()) else "anywhere")
        return found

    def _sign_words(self) -> str:
        if not self.working.layout.planar:
            return "sagging positive"
        return "positive with tension on the right-hand side, walking from the member's first-named joint"

    def coordinate(self, segment: Segment) -> Variable:
        return self.primary.angle if segment.span.arc else self.x

    def tabulate(self, columns: Sequence[tuple[Node, Node, Effects]]) -> None:
        """`columns` has the titles of each state's moment and of its tension."""
        self.rigidity.state()
        moment_titles, tension_titles, states = zip(*columns, strict=True)
        self._tabulate_moments(moment_titles, states)
        self._tabulate_tensions(tension_titles, states)

    def _tabulate_moments(self, titles: Sequence[Node], states: Sequence[Effects]) -> None:
        script, rows = self.script, []
        for segment in self.segments:
            span, moments = segment.span, [state.moments[segment] for state in states]
            if any(moments):
                limits = script.words("{} to {}", *segment.limits)
                rigidity = "rigid" if span.EI is RIGID else script.printed(self.rigidity.of(span))
                cells = [(script.printed(Num(moment)),) for moment in moments]
                rows.append(Row(((span.name,), (segment.origin.near,), limits, (rigidity,), *cells)))
        if rows:
            header: tuple[Inline, ...] = (("Segment",), ("Origin",), ("Limits",), ("Rigidity",))
            script.add(Table((), (*header, *((title,) for title in titles)), tuple(rows)))

    def _tabulate_tensions(self, titles: Sequence[Node], states: Sequence[Effects]) -> None:
        script, rows = self.script, []
        for span in self.strained:
            length = script.printed(Num(span.length, True))
            rigidity = "rigid" if span.EA is RIGID else script.printed(Num(span.EA, True))
            cells = [(script.printed(Num(state.tensions[span])),) for state in states]
            rows.append(Row(((span.name,), (length,), (rigidity,), *cells)))
        if rows:
            letters = [(Name(letter, use=Use.SYMBOL),) for letter in ("L", "EA")]
            script.add(Table((), (("Member",), *letters, *((title,) for title in titles)), tuple(rows)))

    def draw(self, caption: str, effects: Effects, unit_force: Redundant | Arrow | None) -> None:
        if any(effects.moments.values()):
            lettering, primary = self.script.lettering, self.primary
            self.script.figure(
                caption,
                lambda: primary_diagram(lettering, primary.layout, primary.releases, self._plots(effects), unit_force),
            )

    def _plots(self, effects: Effects) -> list[Plot | ArcPlot]:
        pieces: dict[Span, list[Piece]] = {}
        number = self.primary.ordering.value
        straight = [segment for segment in self.segments if not segment.span.arc]
        for segment in sorted(straight, key=lambda s: number(s.low if s.forwards else s.span.length - s.high)):
            (span, _, low, high), value = segment, effects.moments[segment]
            if not segment.forwards:
                low, high, value = span.length - high, span.length - low, segment.turned(value, self.x)
            polynomial = trimmed(coefficients(value, self.x.atom))
            own = pieces.setdefault(span, [])
            if own and own[-1].polynomial == polynomial:
                low = own.pop().start
            own.append(Piece(low, high, polynomial))
        curves = {span: Piecewise(tuple(own), self.primary.ordering) for span, own in pieces.items()}
        plots: list[Plot | ArcPlot] = [Plot(span, curve, turning_points(curve)) for span, curve in curves.items()]
        for span in self.working.layout.curved:
            parts = [arcs.Piece(s.forwards, s.low, s.high, effects.moments[s]) for s in self.segments if s.span is span]
            plots.append(ArcPlot(span, arcs.ArcDiagram(span.members[0], parts, self.primary.ordering)))
        return plots

    def at_end(self, effects: Effects, end: End) -> Scalar:
        """An end moment of a loaded state, in the style's sense."""
        span = self.working.layout.span(end)
        own = [segment for segment in self.segments if segment.span is span]
        segment = next((segment for segment in own if segment.origin == end), own[-1])
        x, sign = ZERO if segment.origin == end else segment.whole, 1 if end.near == span.start else -1
        at = ZERO if sign > 0 else total(member.length for member in span.members)
        loads = span.arc.loads if span.arc else span.loads
        on_the_end = total(load.size for load in loads if isinstance(load, (Couple, model.Couple)) and load.at == at)
        bending = substitute(effects.moments[segment], self.coordinate(segment).putting(x))
        return (bending * sign - on_the_end) * self.working.sense

    def explain(self) -> None:
        """States the sum, with just the kinds of term that this structure has."""
        notes = []
        if any(span.EA is not RIGID for span in self.strained):
            notes.append("a member that stretches adds the product of its two tensions, times L/EA")
        if any(segment.span.EA is not RIGID for segment in self.ribs):
            notes.append("a circular member that stretches adds the integral of its two tensions over EA")
        if any(span.GA is not RIGID for span in self.working.layout.spans):
            notes.append(
                "shear strain adds the integral of the two shear forces (the moments' rates of change) over GA"
            )
        if self.forces.springs:
            notes.append("a spring adds the product of its two forces, over its stiffness")
        if any((span.arc or span).curvature for span in self.working.layout.spans):
            notes.append("a temperature gradient adds its curvature times the area of the unit diagram")
        if any(span.elongation for span in self.strained) or any(own.walk.strain for own in self.ribs):
            notes.append("a free lengthening adds itself times the unit tension")
        if self.settled:
            notes.append("a support's movement takes away the work of the unit reaction on it")
        if self.working.layout.curved:
            self.script.why("Along a circular member, an element of length is its radius times the element of angle.")
        if notes:
            self.script.why(f"Besides the bending, {listing(notes)}.")

    def integral(self, segment: Segment, first: Scalar, second: Scalar = ONE) -> Integral:
        body = Num(first) ** 2 if first == second != 1 else Num(first) * Num(second)
        radius = Num(segment.walk.arc.radius, True) if segment.span.arc else UNITY
        return Integral(body * radius, self.coordinate(segment), *segment.limits)

    def _integrals(self, first: Effects, second: Effects) -> Iterator[tuple[Integral, Node]]:
        for segment in self.segments:
            if segment.span.EI is not RIGID and (b := second.moments[segment]) and (a := first.moments[segment]):
                a = a * self.signs.get(segment.span, 1)
                yield self.integral(segment, a, b), Num(self.rigidity.ratio(segment.span), True)

    def _elastic(self, first: Effects, second: Effects) -> Iterator[Node]:
        for segment in self.segments:
            span, radius = segment.span, segment.walk.arc.radius if segment.span.arc else ONE
            if span.GA is not RIGID:
                a, b = (self.coordinate(segment).rate(own.moments[segment]) / radius for own in (first, second))
                if a and b:
                    yield 1 / Num(span.GA, True) * self.integral(segment, a, b)
            if span.EA is not RIGID and span.arc and (a := first.axials[segment]) and (b := second.axials[segment]):
                yield 1 / Num(span.EA, True) * self.integral(segment, a, b)
        for span in self.strained:
            if span.EA is not RIGID and (a := first.tensions[span]) and (b := second.tensions[span]):
                yield Num(a) * Num(b) * Num(span.length, True) / Num(span.EA, True)
        for spring in self.forces.springs:
            if (a := first.on(spring)) and (b := second.on(spring)):
                yield Num(a) * Num(b) / Num(spring.stiffness, True)

    def _imposed(self, unit: Effects) -> Iterator[Node]:
        working = self.working
        for segment in self.segments:
            span = segment.span
            if (span.arc or span).curvature and (m := unit.moments[segment]):
                if span not in self._curvatures:
                    self._curvatures[span] = free_curvature(working, span)
                yield self.signs.get(span, 1) * (self._curvatures[span] * self.integral(segment, m))
        for segment, n in unit.axials.items():
            if n and segment.walk.strain:
                yield Num(segment.walk.strain, True) * self.integral(segment, n)
        for span, n in unit.tensions.items():
            if n and span.elongation:
                yield Num(n) * Num(span.elongation, True)
        for reaction in self.settled:
            if r := unit.forces[reaction]:
                movement = self.forces.settlement(reaction) * (working.sense if reaction.component == "MR" else 1)
                yield -(Num(r) * Num(movement, True))

    def terms(self, real: Effects, unit: Effects, imposed: bool) -> tuple[list[tuple[Integral, Node]], list[Node]]:
        """The bending integrals with what each is divided by, and the other terms."""
        others = [*self._elastic(real, unit), *(self._imposed(unit) if imposed else ())]
        return list(self._integrals(real, unit)), [Num(self.rigidity.value, True) * term for term in others]

    def value(self, first: Effects, second: Effects) -> Scalar:
        integrals, others = self.terms(first, second, imposed=False)
        return add([*(_over(integral, ratio) for integral, ratio in integrals), *others]).evaluate()

    def calc(
        self,
        head: Name,
        real: Effects,
        unit: Effects,
        imposed: bool,
        measure: Measure,
        lead: Inline = (),
        in_full: bool = True,
        by_term: bool = True,
        more: Sequence[Node] = (),
    ) -> Name:
        """Prints the sum: its integrals, their antiderivatives if `in_full`, each term's value and the total."""
        integrals, others = self.terms(real, unit, imposed)
        others += [Num(self.rigidity.value, True) * term for term in more]
        integrals = self.script.rules.apply("work-terms", integrals, self.script.steps[-1].id)
        terms = [*(_over(integral, ratio) for integral, ratio in integrals), *others]
        via = [add(Num(term.evaluate()) for term in terms)] if terms[1:] and by_term else []
        if in_full and integrals and not self.script.style.brief:
            limits = [_over(worked(own), ratio) for own, ratio in integrals]
            via.insert(0, add([*limits, *(Num(term.evaluate()) for term in others)]))
        return self.script.calc(head, add(terms), measure, lead, via=via, names=False)


def _over(integral: Node, ratio: Node) -> Node:
    return integral if ratio.evaluate() == 1 else 1 / ratio * integral


def worked(integral: Integral) -> Limits:
    """Its antiderivative, between its limits."""
    return Limits(Num(integral.x.primitive(integral.body.evaluate())), integral.x, integral.low, integral.high)
