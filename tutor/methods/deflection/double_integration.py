"""Double integration, with Macaulay's brackets: one expression for the whole beam."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial, reduce
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar
from ...algebra.piecewise import Side, Term, integrated, sum_at, times
from ...algebra.scalar import substitute
from ...errors import listing
from ...figures.primary import primary_structure
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import joined_spans
from ...mechanics.redundants import Redundant
from ...mechanics.spans import Span, Spread, macaulay
from ...model import quantities as q
from ...model.problem import Request
from ...model.structure import RIGID, UP, End, Member
from ...trace.blocks import Relation
from ...trace.formulas import letter
from ...trace.lettering import Words
from ...trace.measures import DEFLECTION, PURE, SAGGING
from ...trace.script import Balance, Unknown
from ...trace.tree import NOUGHT, Derivative, Name, Node, Num, Use, add
from .. import statics
from ..frame_working import Displacement, FrameWorking
from ..prose import series
from ..steps.curves import Curve
from ..steps.deflections import Deflections, free_curvature
from ..steps.diagrams import Diagrams
from ..steps.finding import find_what_is_asked
from ..steps.frame_forces import force_symbol
from ..steps.indeterminacy import static_count
from ..steps.resultants import FreeBody
from ..steps.sections import Sections


def beam_refusal(model: FrameModel) -> str | None:
    layout = model.layout
    if layout.structure.kind != "beam" or layout.planar:
        return "it is for a beam whose bending is apart from its movement along its length"
    if shearing := [span.name for span in layout.spans if span.GA is not RIGID]:
        return f"it ignores shear strain, but {shearing[0]} has a GA"
    return None


def refusal(model: FrameModel) -> str | None:
    if reason := beam_refusal(model):
        return reason
    if model.layout.rigid_states:
        return "a rigid span has more supports than its shape can share the load among"
    return None


def size(model: FrameModel) -> int:
    return 2 + (len(model.forces.restraints) if model.forces.degree else 0)


def greatest_deflection(working: FrameWorking) -> list[Request]:
    return [Request("", q.Extreme("deflection", q.Path(working.structure.members), 1))]


def slope_and_deflection(
    working: FrameWorking, span: Span, slopes: list[Term], drops: list[Term]
) -> tuple[Curve, Curve]:
    """The two functions with these terms, each times EI."""
    script, rigidity = working.script, working.rigidity
    return (
        Curve(script, span, script.name("θ", scale=rigidity.node), rigidity.measure(working.turn_measure), slopes),
        Curve(script, span, script.name("y", scale=rigidity.node), rigidity.measure(DEFLECTION), drops),
    )


class _Point(NamedTuple):
    """Where a displacement or a moment is read: x, and how many terms of the moment and of the slope count."""

    x: Scalar
    moments: int
    turns: int


class _Beam:
    """Walks the beam from the left, gathering the terms of its moment and of EI times its clockwise slope."""

    def __init__(self, working: FrameWorking, reactions: dict[q.Reaction, Node]) -> None:
        self.working, self.script, self.layout, self.reactions = working, working.script, working.layout, reactions
        self.whole = reduce(partial(joined_spans, working.loading), self.layout.spans)
        self.measures = [
            working.rigidity.measure(own)._replace(words=None) for own in (working.turn_measure, DEFLECTION)
        ]
        self.constants = [self.script.unknown("C", str(n), own) for n, own in enumerate(self.measures, 1)]
        self.changes: list[tuple[Span, list[Term], Scalar, Scalar]] = []  # the moment so far, and 1/EI before and after
        self.kinks: dict[End, Unknown] = {}
        self.moments: list[Term] = []
        self.turns = [Term(self.constants[0].name.value * working.sense, ZERO, 0)]
        self.points: dict[str | End, _Point] = {}
        self._flexibility: Scalar = ZERO
        self._curvature: Scalar = ZERO
        x: Scalar = ZERO
        self._joint(self.whole.start, x)
        for span in self.layout.spans:
            self._span(span, x)
            x = x + span.length
            self._joint(span.end, x)

    def _add(self, terms: list[Term]) -> None:
        terms = [term for term in terms if term.size]
        self.moments += terms
        self.turns += times(integrated(terms), -self._flexibility)

    def _mark(self, owner: str | End, x: Scalar) -> None:
        self.points[owner] = _Point(x, len(self.moments), len(self.turns))

    def _joint(self, joint: str, x: Scalar) -> None:
        loading, sense = self.working.loading, self.working.sense
        self._mark(joint, x)
        V, MR = (self.reactions.get(q.Reaction(part, joint), NOUGHT).evaluate() for part in ("V", "MR"))
        self._add([Term(MR * sense, x, 0), Term(V, x, 1), Term(loading.couples[joint], x, 0)])
        self._add([Term(force.y, x, 1) for force in loading.forces[joint]])

    def _kink(self, end: End, x: Scalar) -> None:
        """Where every member is hinged at a joint, one jump in the slope serves for them all."""
        structure, ends = self.layout.structure, self.layout.ends_at[end.near]
        spare = structure.is_pin_joint(end.near) and not structure.joints[end.near].support.rotation and end == ends[-1]
        if self.layout.connection(end) is not RIGID and not spare:
            sub = str(end) if any(own.near == end.near for own in self.kinks) else end.near
            self.kinks[end] = self.script.unknown("β", sub, self.measures[0])
            self.turns.append(Term(self.kinks[end].name.value * self.working.sense, x, 0))

    def _span(self, span: Span, x: Scalar) -> None:
        rigidity = self.working.rigidity
        flexibility = ZERO if span.EI is RIGID else 1 / rigidity.ratio(span)
        curvature = free_curvature(self.working, span).evaluate()
        # Any greater length keeps the terms at the span's end, which stop its loads from running into the next.
        loads = [term._replace(start=term.start + x) for term in macaulay(span.loads, span.length + 1)]
        self._add([term for term in loads if term.start == x and term.power > 1])
        # What the moment so far comes to beyond a change of section, written in brackets from there.
        carried = [Term(sum_at(integrated(self.moments, -power), x), x, power) for power in range(4)]
        if x and flexibility != self._flexibility and any(term.size for term in carried):
            self.changes.append((span, carried, self._flexibility, flexibility))
        self.turns += [term for term in times(integrated(carried), self._flexibility - flexibility) if term.size]
        self.turns += times([Term(rigidity.value, x, 1)], self._curvature - curvature)
        self._flexibility, self._curvature = flexibility, curvature
        self._kink(span.ends[0], x)
        self._mark(span.ends[0], x)
        self._add([term for term in loads if term.start != x or term.power <= 1])
        self._mark(span.ends[1], x + span.length)
        self._kink(span.ends[1], x + span.length)

    def inside(self, terms: list[Term]) -> list[Term]:
        """With like terms gathered, and without those that start at the far end."""
        sizes: dict[tuple[Scalar, int], Scalar] = {}
        for own, start, power in terms:
            sizes[start, power] = sizes.get((start, power), ZERO) + own
        return [Term(own, start, power) for (start, power), own in sizes.items() if own and start != self.whole.length]

    def slope_at(self, owner: str | End) -> list[Term]:
        x, _, count = self.points[owner]
        return self.inside_to(times(self.turns[:count], ONE * self.working.sense), x)

    def deflection_at(self, owner: str | End) -> list[Term]:
        x, _, count = self.points[owner]
        return self.inside_to(self.deflection(count), x)

    def deflection(self, count: int | None = None) -> list[Term]:
        return [*integrated(self.turns[:count]), Term(self.constants[1].name.value, ZERO, 0)]

    def inside_to(self, terms: list[Term], x: Scalar) -> list[Term]:
        """Without the brackets that are nil at x. A jump at the far end still counts."""
        at_the_end = [term for term in terms if term.start == self.whole.length]
        return [term for term in self.inside(terms) + at_the_end if not term.power or term.start != x]


def solve(working: FrameWorking) -> None:
    script, forces = working.script, working.model.forces
    unknowns: dict[q.Reaction, Unknown] = {}
    if forces.degree:
        script.step("determinacy", "Determinacy")
        static_count(working)
        script.say(
            "The reactions are therefore kept as unknowns, and found together with the constants of integration."
        )
        unknowns = {reaction: script.unknown(*force_symbol(working, reaction)) for reaction in forces.restraints}
        named: dict[Redundant, Words] = {reaction: (own.name,) for reaction, own in unknowns.items()}
        script.figure(
            "Free body of the beam.",
            partial(primary_structure, script.lettering, working.layout, list(named), named, working.sense > 0),
        )
    else:
        statics.support_reactions(working)
    script.step("integration", "Integrating twice")
    working.rigidity.state()
    beam = _Beam(working, {r: unknowns[r].name if unknowns else working.found[r].name for r in forces.restraints})
    moment, slope, deflection = _functions(working, beam)
    script.step("boundary-conditions", "Boundary conditions")
    sought = [*unknowns.values(), *beam.constants, *beam.kinks.values()]
    balances = _equilibrium(working, beam, moment) if unknowns else []
    balances += _conditions(working, beam, slope, deflection, moment)
    names = script.solve(balances, sought)
    solved = {unknown.atom: name.value for unknown, name in zip(sought, names, strict=True)}
    script.say("With these put in:")
    for curve in (slope, deflection):
        curve.settle(solved)
        curve.write()
    curves = {"slope": slope, "deflection": deflection}
    working.elastic_curve = partial(Macaulay, beam=beam, curves=curves, solved=solved)
    for (reaction, unknown), name in zip(unknowns.items(), names, strict=False):
        working.keep(reaction, name, unknown.measure, working.sense if reaction.component == "MR" else 1)
    find_what_is_asked(Sections(working, None, Diagrams(working), working.elastic_curve), bending_only=True)
    statics.end_actions(working)


def _functions(working: FrameWorking, beam: _Beam) -> tuple[Curve, Curve, Curve]:
    script, whole, sense = working.script, beam.whole, working.sense
    script.why("With {} from {}, one expression gives the sagging moment everywhere.", script.x, whole.start)
    if any(isinstance(load, Spread) and load.end != whole.length for load in whole.loads):
        script.why(
            "A distributed load that stops is carried on to the end, and cancelled by an equal one the other way."
        )
    moment = Curve(script, whole, script.name("M"), SAGGING, beam.inside(beam.moments))
    moment.write()
    curvature = _curvature(working, beam, moment)
    script.why("Integrating once gives the slope, and again the deflection. A bracket is integrated as a whole.")
    if beam.kinks:
        joints = listing(dict.fromkeys(end.near for end in beam.kinks))
        script.say("The slope can jump at {}; {} is that jump, times the rigidity.", joints, letter("β"))
    # The constants of integration are written last.
    terms = beam.deflection()
    slopes = beam.inside(times([*beam.turns[1:], beam.turns[0]], ONE * sense))
    drops = beam.inside([*terms[1:-1], terms[0], terms[-1]])
    slope, deflection = slope_and_deflection(working, whole, slopes, drops)
    slope.write(proof=lambda name: Relation(Derivative(name, script.x), sense * curvature))
    deflection.write(proof=lambda name: Relation(Derivative(name, script.x), sense * slope.name))
    return moment, slope, deflection


def _curvature(working: FrameWorking, beam: _Beam, moment: Curve) -> Name:
    """Prints EI times the deflection's second derivative."""
    script, rigidity, spans = working.script, working.rigidity, working.layout.spans
    script.why("The deflection is positive downward, so its second derivative is minus the moment over the rigidity.")
    head = Name(script.name("y").base + "″", use=Use.LETTER, scale=rigidity.node)
    if all(span.EI is not RIGID and rigidity.ratio(span) == 1 and not span.curvature for span in spans):
        curve = Curve(script, beam.whole, head, PURE, times(moment.terms, -ONE))
        return script.define(head, curve.tree(), proof=lambda name: Relation(name, -moment.name))
    shares = (
        script.words("{} in {}", Num(ZERO if s.EI is RIGID else 1 / rigidity.ratio(s), True), s.name) for s in spans
    )
    script.say("So the moment is reversed, and multiplied by {}.", series(shares))
    for span, carried, before, after in beam.changes:
        change, sign = script.lettering.unsigned(after - before)
        so_far = Curve(script, beam.whole, Name("M′"), PURE, carried)
        so_far.write((f"The terms up to and at {span.start}, gathered in brackets from there, are",))
        script.say(
            "They took the factor {} but need {} from there on, so {} {} times this as well.",
            *(Num(before, True), Num(after, True), "take away" if sign > 0 else "add", Num(change, True)),
        )
    if any(span.curvature for span in spans):
        script.why("A temperature gradient adds its own curvature, over its own length.")
    curve = Curve(script, beam.whole, head, PURE, beam.inside(integrated(beam.turns, -1)))
    return script.define(head, curve.tree())


def _equilibrium(working: FrameWorking, beam: _Beam, moment: Curve) -> list[Balance]:
    body, layout = FreeBody(working), working.layout
    for reaction, name in beam.reactions.items():
        if reaction.component == "MR":
            body.couples.append(name)
        else:
            body.push(name, UP, reaction.joint)
    for span in layout.spans:
        body.load_span(span)
    for joint in layout.ends_at:
        body.load_joint(joint)
    sums = [
        ("Vertical forces:", add(body.along(UP))),
        (f"Moments about {beam.whole.end}:", add(body.moments(beam.whole.end))),
    ]
    sums += [
        (f"No moment at the hinge {end.near}:", _moment_at(beam, moment, end))
        for span in layout.spans
        for end in span.ends
        if not layout.connection(end)
    ]
    return [Balance((lead,), terms, names=False, numbers=True) for lead, terms in sums]


def _moment_at(beam: _Beam, moment: Curve, end: End) -> Node:
    x, count, _ = beam.points[end]
    return moment.sum_at(beam.inside_to(beam.moments[:count], x), x)


def _conditions(
    working: FrameWorking, beam: _Beam, slope: Curve, deflection: Curve, moment: Curve
) -> Iterator[Balance]:
    script, forces, EI = working.script, working.model.forces, Num(working.rigidity.value, True)
    for reaction, force in beam.reactions.items():
        joint, turning = reaction.joint, reaction.component == "MR"
        x = beam.points[joint].x
        moved: Node = Num(forces.settlement(reaction) * (working.sense if turning else -1), True)
        for spring in (spring for spring in forces.springs if reaction in spring.force):
            give = force * Num(spring.force[reaction] ** 2, True) / Num(spring.stiffness, True)
            moved = moved - give if turning else moved + give
        if turning:
            what, value = "slope", slope.sum_at(beam.slope_at(joint), x)
        else:
            what, value = "deflection", deflection.sum_at(beam.deflection_at(joint), x)
        state = "follows its support" if moved.evaluate() else "is nil"
        lead = script.words("At {} ({}) the {} {}:", joint, slope.position(x), what, state)
        yield Balance(lead, value, EI * moved, names=False, numbers=True, gathered=bool(forces.degree))
    for end, kink in beam.kinks.items():
        if (stiffness := working.layout.connection(end)) is not RIGID and stiffness:
            twist = -working.sense * (EI * _moment_at(beam, moment, end) / Num(stiffness, True))
            lead = (f"The spring at {end.near} turns by its moment over its stiffness:",)
            yield Balance(lead, kink.name, twist, names=False, numbers=True)


class Macaulay(Deflections):
    def __init__(
        self,
        working: FrameWorking,
        diagrams: Diagrams,
        beam: _Beam,
        curves: dict[str, Curve],
        solved: dict[str, Scalar],
    ) -> None:
        super().__init__(working, diagrams)
        self.beam, self.curves, self.solved = beam, curves, solved

    def unasked(self) -> list[Request]:
        """Nothing, once the method's own turn to find them is past."""
        return [] if self.working.moments else greatest_deflection(self.working)

    def span_of(self, member: Member) -> Span:
        return self.beam.whole

    def at(self, span: Span, effect: str, x: Scalar, side: Side, directly: bool) -> Name | None:
        return None

    def settled_curve(self, span: Span, effect: str) -> Curve:
        return self.curves[effect]

    def scaled(self, key: Displacement) -> Name:
        (kind, owner), beam, script, rigidity = key, self.beam, self.script, self.working.rigidity
        if key not in self.known:
            curve, x = self.curves["slope" if kind == "θ" else "deflection"], beam.points[owner].x
            terms = beam.slope_at(owner) if kind == "θ" else beam.deflection_at(owner)
            formula = curve.sum_at((term._replace(size=substitute(term.size, self.solved)) for term in terms), x)
            head, lead = script.name(kind, str(owner), rigidity.node), script.words("At {}:", curve.position(x))
            self.known[key] = script.calc(head, formula, curve.measure, lead)
        return self.known[key]
