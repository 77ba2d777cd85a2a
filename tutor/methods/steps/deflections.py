"""A beam's slopes and deflections, by integrating its bending moment span by span, and only as far as is asked."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import Elimination
from ...algebra.piecewise import Side, Term, integrated, times
from ...mechanics.spans import Span
from ...model.loads import Temperature
from ...model.problem import Request
from ...model.quantities import Reaction
from ...model.structure import RIGID, End, Member, is_spring
from ...model.units import CURVATURE
from ...trace.blocks import Heading, Relation
from ...trace.measures import DEFLECTION, SWAY, Measure
from ...trace.script import Balance, Unknown
from ...trace.tree import Derivative, Name, Node, Num, Use, add
from ..frame_working import Displacement, FrameWorking
from ..prose import faces
from .curves import Curve
from .diagrams import Diagrams
from .equations import without_lone_unknowns


class Tie(NamedTuple):
    """One relation between displacements: a span's slope or deflection from end to end, or a spring at an end."""

    kind: str
    end: End
    row: dict[Displacement, Scalar]


def free_curvature(working: FrameWorking, span: Span) -> Node:
    """Prints the sagging curvature that a temperature gradient gives a span that is free to bend."""
    script = working.script
    if not (span.arc or span).curvature:
        return Num(ZERO)
    gradients = span.gradients
    if span.arc:
        gradients = tuple(load for load in span.arc.loads if isinstance(load, Temperature) and load.curvature)
    terms = []
    for heat in gradients:
        assert heat.depth is not None
        alpha, change, h = script.let(span.name, alpha=heat.alpha, ΔT=heat.bottom - heat.top, h=heat.depth)
        terms.append(alpha * change / h)
    measure = Measure(CURVATURE, ("sagging", "hogging") if span.axis.x == 1 else None)
    lead = (f"The temperature ({faces(span)}) curves {span.name} by",)
    return script.calc(script.name("κ", span.name), add(terms), measure, lead)


class Deflections:
    takes_any_joint = False  # even one within a span

    def __init__(self, working: FrameWorking, diagrams: Diagrams) -> None:
        self.working, self.script, self.layout, self.diagrams = working, working.script, working.layout, diagrams
        self.known = working.displacements
        self._unknowns: dict[Displacement, Unknown] = {}
        self._curves: dict[Span, dict[str, Curve]] = {}
        self._solved: dict[str, Scalar] = {}
        self._plan: dict[Displacement, tuple[list[Tie], list[Displacement]]] = {}

    def measure(self, kind: str) -> Measure:
        return {"θ": self.working.turn_measure, "δ": DEFLECTION, "Δ": SWAY}[kind]

    def unasked(self) -> list[Request]:
        """What a method of displacements finds if it is asked for none."""
        return []

    def span_of(self, member: Member) -> Span:
        """The span along which this working measures x."""
        return self.layout.span_of(member)

    def at(self, span: Span, effect: str, x: Scalar, side: Side, directly: bool) -> Name | None:
        """EI times a slope or a deflection, unless it is to be read off the span's function."""
        if (x and x != span.length) or (span.is_bar and effect == "slope"):
            return None
        end = span.ends[bool(x)]
        return self.scaled(self.working.turn_key(end) if effect == "slope" else ("δ", end.near))

    def at_support(self, key: Displacement) -> Node | None:
        """A displacement that a support fixes, or that its spring gives from the reaction."""
        if self._is_doubtful(key):
            self._make_plan()
        return None if key in self._plan else self._from_support(key)

    def _is_doubtful(self, key: Displacement) -> bool:
        """A soft spring would magnify the small error in an iterated moment, so the spans are asked first."""
        joint = self.working.structure.joints.get(key[1]) if isinstance(key[1], str) else None
        return not self.script.exact and key[0] == "θ" and joint is not None and is_spring(joint.support.rotation)

    def _from_support(self, key: Displacement) -> Node | None:
        working, (kind, joint) = self.working, key
        if isinstance(joint, End):
            return None
        support = working.structure.joints[joint].support
        if kind == "θ":
            if not support.rotation:
                return None
            slip = Num(working.loading.slips[joint] * working.sense, True)
            if support.rotation is RIGID:
                return slip
            return slip - working.found[Reaction("MR", joint)].name / Num(support.rotation, True)
        for axis, stiffness in support.translations:
            if axis.y:
                sinking = Num(-axis.dot(working.loading.settlements[joint]) / axis.y, True)
                if stiffness is RIGID:
                    return sinking
                return sinking + working.found[Reaction("V", joint)].name / Num(stiffness * axis.y**2, True)
        return None

    def scaled(self, key: Displacement) -> Name:
        """EI times a displacement at a joint, worked out if it is not yet known."""
        script, rigidity = self.script, self.working.rigidity
        if key in self.known:
            return self.known[key]
        if (direct := self.at_support(key)) is not None:
            head = script.name(key[0], str(key[1]), rigidity.node)
            if direct.evaluate():
                rigidity.state()
                measure, lead = rigidity.measure(self.measure(key[0])), (f"At support {key[1]},",)
                head = script.calc(head, Num(rigidity.value, True) * direct, measure, lead, names=False)
            self.known[key] = head
            return head
        self._make_plan()
        ties, keys = self._plan[key]
        for other in dict.fromkeys(other for tie in ties for other in tie.row if other not in keys):
            self.scaled(other)
        balances = [self._balance(tie) for tie in ties]
        unknowns = [self._unknown(own) for own in keys]
        if len(keys) == 1 and balances[0].right is unknowns[0].name:
            head = unknowns[0].name.bound(ZERO, Use.RESULT)
            names = [script.calc(head, balances[0].left, unknowns[0].measure, balances[0].lead, names=False)]
        else:
            names = script.solve(balances, unknowns)
        for own, unknown, name in zip(keys, unknowns, names, strict=True):
            self.known[own] = name
            self._solved[unknown.atom] = name.value
        return self.known[key]

    def _ties(self, span: Span) -> Iterator[Tie]:
        first, second = (self.working.turn_key(end) for end in span.ends)
        yield Tie("deflection", span.ends[0], {("δ", span.start): ONE, first: span.length, ("δ", span.end): -ONE})
        yield Tie("slope", span.ends[0], {first: ONE, second: -ONE})
        for end in span.ends:
            if is_spring(span.connection(end.near)):
                yield Tie("spring", end, {("θ", end): ONE, ("θ", end.near): -ONE})

    def _make_plan(self) -> None:
        """An order of working in which, as far as can be, each equation has one unknown."""
        if self._plan:
            return
        by_span = [list(self._ties(span)) for span in self.layout.spans]
        ties = [tie for own in by_span for tie in own]
        given = [key for tie in ties for key in tie.row if key in self.known or self._from_support(key) is not None]
        settled = {key for key in given if not self._is_doubtful(key)}
        while any(key not in settled for tie in ties for key in tie.row):
            single = [(tie, keys) for tie in ties if len(keys := [k for k in tie.row if k not in settled]) == 1]
            if not single and (spare := [key for key in given if key not in settled]):
                settled.add(spare[0])
                continue
            single.sort(key=lambda item: item[0].kind != "deflection")
            for group, keys in [([tie], keys) for tie, keys in single] or [_smallest_system(by_span, settled)]:
                for key in keys:
                    self._plan.setdefault(key, (group, keys))
            settled |= set(self._plan)

    def _unknown(self, key: Displacement) -> Unknown:
        if key not in self._unknowns:
            rigidity = self.working.rigidity
            measure = rigidity.measure(self.measure(key[0]))
            self._unknowns[key] = self.script.unknown(key[0], str(key[1]), measure, rigidity.node)
        return self._unknowns[key]

    def _now(self, key: Displacement) -> Name:
        """A displacement's value if it is known or a support gives it, and otherwise its symbol."""
        return self.scaled(key) if key in self.known or self.at_support(key) is not None else self._unknown(key).name

    def _balance(self, tie: Tie) -> Balance:
        working, script, span = self.working, self.script, self.layout.span(tie.end)
        if tie.kind == "spring":
            stiffness = span.connection(tie.end.near)
            assert stiffness is not RIGID
            twist = Num(working.rigidity.value, True) * working.moments[tie.end] / Num(stiffness, True)
            opening = self._now(("θ", tie.end.near)) - self._now(("θ", tie.end))
            why = (f"The spring at {tie.end.near} turns by its moment over its stiffness:",)
            return Balance(why, opening, twist, names=False, numbers=True, gathered=False)
        curve = self.curve(span, tie.kind)
        far = self._now(working.turn_key(span.ends[1]) if tie.kind == "slope" else ("δ", span.end))
        value = () if far.value else (" is zero",)
        lead = script.words(
            "The {} of {} at {} ({}){}:", tie.kind, span.name, span.end, curve.position(span.length), value
        )
        return Balance(lead, curve.at_end(), far, names=False, numbers=True, gathered=False)

    def curve(self, span: Span, effect: str) -> Curve:
        if span not in self._curves:
            self._curves[span] = self._integrate(span)
        curve = self._curves[span][effect]
        curve.settle(self._solved)
        return curve

    def settled_curve(self, span: Span, effect: str) -> Curve:
        """A span's slope or deflection, with the constants of integration found."""
        self.scaled(self.working.turn_key(span.ends[0]))
        if effect == "deflection":
            self.scaled(("δ", span.start))
        return self.curve(span, effect)

    def _integrate(self, span: Span) -> dict[str, Curve]:
        working, script, rigidity, sense = self.working, self.script, self.working.rigidity, self.working.sense
        rigidity.state()
        script.why(
            "With the deflection positive downward, its second derivative is minus the bending moment over the "
            "rigidity. Integrating once gives the slope, and again the deflection; the constants are their values at "
            "the span's start."
        )
        script.heading("Span {}, with {} from {}", span.name, script.x, span.start)
        moment = self.diagrams.moment[span]
        turn, drop = self._now(working.turn_key(span.ends[0])).value, self._now(("δ", span.start)).value
        heat = [Term(-free_curvature(working, span).evaluate() * rigidity.value, ZERO, 0)]
        bending: list[Term] = []
        if span.EI is RIGID:
            script.say("{} is rigid, so its moment does not bend it.", span.name)
        elif (ratio := rigidity.ratio(span)) == 1:
            bending = moment.terms
        else:
            bending = [term._replace(size=term.size / ratio) for term in moment.terms]
            lead = script.words("Its rigidity is {}, so its moment over {} is", rigidity.of(span), Num(ratio, True))
            reduced = Curve(script, span, Name("m"), Measure(), bending)
            reduced.write(lead, proof=lambda name: Relation(name, moment.name / Num(ratio)))
        bending = [*heat, *(term._replace(size=-term.size) for term in bending)]
        turning = [term._replace(size=term.size * sense) for term in integrated(bending)]
        head, measure = script.name("θ", scale=rigidity.node), rigidity.measure(working.turn_measure)
        slope = Curve(script, span, head, measure, [Term(turn, ZERO, 0), *turning])
        # The part of the bending that is downward, and the part of the stretching.
        level, stretch = span.axis.x, times(self.stretching(span), -span.axis.y * rigidity.value)
        if span.GA is not RIGID:
            script.why(
                "Shear strain adds the shear force over GA to the gradient of the deflection, but does not turn the "
                "sections."
            )
        if level != 1:
            script.say(
                "Its downward movement is {} times its movement towards its right-hand side{}.",
                Num(level),
                ", with what its change of length adds" * any(term.size for term in stretch),
            )
        if span.GA is not RIGID:
            stretch += times(self.diagrams.shear[span].terms, level * rigidity.value / span.GA)
        start = [Term(drop, ZERO, 0), Term(turn * sense * level, ZERO, 1), *integrated(stretch)]
        head, measure = script.name("y", scale=rigidity.node), rigidity.measure(DEFLECTION)
        deflection = Curve(script, span, head, measure, [*start, *times(integrated(bending, 2), level)])
        curvature = Num(heat[0].size) - (Num(ZERO) if span.EI is RIGID else moment.name / Num(rigidity.ratio(span)))
        slope.write(proof=lambda name: Relation(Derivative(name, script.x), sense * curvature))
        rate = sense * slope.name * Num(level) + Curve(script, span, head, measure, stretch).tree()
        deflection.write(proof=lambda name: Relation(Derivative(name, script.x), rate))
        return {"slope": slope, "deflection": deflection}

    def stretching(self, span: Span) -> list[Term]:
        """The strain along a span, where that moves it up or down."""
        return []

    def unscaled(self, head: Name, scaled: Name, measure: Measure) -> Name:
        """Prints a displacement from EI times it."""
        rigidity = self.working.rigidity
        if not rigidity.node and not isinstance(self.script.steps[-1].blocks[-1], Heading):
            return head.bound(scaled.value, Use.LETTER)
        formula = scaled / Num(rigidity.value, True) if rigidity.node else scaled
        return self.script.calc(head.bound(ZERO, Use.LETTER), formula, measure, names=False)


def _smallest_system(by_span: list[list[Tie]], settled: set[Displacement]) -> tuple[list[Tie], list[Displacement]]:
    """The shortest run of spans whose relations fix their own unknowns."""
    for width in range(1, len(by_span) + 1):
        for first in range(len(by_span) - width + 1):
            ties = [tie for own in by_span[first : first + width] for tie in own]
            keys = list(dict.fromkeys(key for tie in ties for key in tie.row if key not in settled))
            system = Elimination(keys)
            needed = [tie for tie in ties if system.add({k: c for k, c in tie.row.items() if k not in settled})]
            if keys and not system.free:
                return without_lone_unknowns(needed, keys)
    raise AssertionError("a stable beam has a displacement that nothing fixes")
