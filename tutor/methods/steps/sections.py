"""Any effect at any section, read off the span's function of x."""

from __future__ import annotations

from collections.abc import Callable

from ...algebra import ZERO, Scalar
from ...algebra.piecewise import Side, Term, integrated
from ...mechanics.spans import Span, macaulay
from ...model import quantities as q
from ...model.structure import RIGID, Member
from ...trace.measures import DEFLECTION, SHEAR, TENSION, Measure
from ...trace.tree import Name, Use, add
from ..frame_working import FrameWorking
from .arc_sections import arc_value, walking_back
from .axial import Axial
from .curves import Curve
from .deflections import Deflections
from .diagrams import Diagrams

_LETTERS = {"BM": "M", "SF": "V", "AF": "N", "thrust": "N", "slope": "θ", "deflection": "y"}
AXIAL, DISPLACEMENTS = ("AF", "thrust"), ("slope", "deflection")


class Sections:
    """Slopes and deflections are times the drawn-out EI until `conclude` takes it out."""

    def __init__(
        self,
        working: FrameWorking,
        axial: Axial | None,
        diagrams: Diagrams,
        deflections: Callable[[FrameWorking, Diagrams], Deflections],
    ) -> None:
        """A frame has no `axial`, since its tensions are found with its reactions."""
        self.working, self.script, self.layout, self.ordering = (
            working,
            working.script,
            working.layout,
            working.ordering,
        )
        self.axial, self.diagrams = axial, diagrams
        self.deflections = deflections(working, diagrams)
        self._tensions: dict[tuple[Span, str], Curve] = {}

    def measure(self, effect: str, span: Span) -> Measure:
        forces = {"BM": self.working.bending(span), "SF": SHEAR, "AF": TENSION, "thrust": TENSION.reversed()}
        return forces.get(effect) or (self.working.turn_measure if effect == "slope" else DEFLECTION)

    def curve(self, span: Span, effect: str) -> Curve:
        if effect in DISPLACEMENTS:
            return self.deflections.settled_curve(span, effect)
        if effect not in AXIAL:
            return (self.diagrams.moment if effect == "BM" else self.diagrams.shear)[span]
        if (span, effect) not in self._tensions:
            script, sign = self.script, 1 if effect == "AF" else -1
            lead = (f"The tension in {span.name} at {span.start} balances the horizontal forces to its left:",)
            if self.axial:
                start: Name = script.calc(Name("N", use=Use.LETTER), add(self.axial.tension_terms(span)), TENSION, lead)
            else:
                start = self.working.tensions[span]
            terms = [Term(start.value, ZERO, 0), *integrated(macaulay(span.axial_loads, span.length), -1)]
            terms = [term._replace(size=term.size * sign) for term in terms]
            curve = Curve(script, span, script.name("N"), self.measure(effect, span), terms)
            curve.write(() if sign > 0 else ("With thrust positive,",))
            self._tensions[span, effect] = curve
        return self._tensions[span, effect]

    def span_of(self, effect: str, member: Member) -> Span:
        if effect in DISPLACEMENTS:
            return self.deflections.span_of(member)
        return (self.layout.by_members if effect in AXIAL and self.axial else self.layout).span_of(member)

    def at(self, effect: str, section: q.Section) -> Name:
        if (span := self.span_of(effect, section.member)).arc and effect not in DISPLACEMENTS:
            return arc_value(self.working, span, effect, section, self.measure(effect, span))
        return self.on_span(span, effect, span.offset(section.member) + section.x, section.side, repeat=True)

    def on_span(self, span: Span, effect: str, x: Scalar, side: Side, repeat: bool, given: bool = True) -> Name:
        """With `repeat`, a value that the working already has is printed again."""
        script = self.script
        if effect in DISPLACEMENTS and (known := self.deflections.at(span, effect, x, side, directly=repeat)):
            return known
        curve = self.curve(span, effect)
        where = (f"Just {side} of" if curve.jumps(x) else "At", curve.position(x, given), span.name)
        lines = len(script.steps[-1].blocks)
        name = curve.value(x, side, self.ordering, script.words("{} {} in {}:", *where), given)
        if repeat and len(script.steps[-1].blocks) == lines:
            script.restate(name, curve.measure, script.words("{} {} in {}, as found above:", *where))
        return name

    def head(self, effect: str, sub: str = "") -> Name:
        return Name(self.script.name(_LETTERS[effect]).base, sub, use=Use.LETTER)

    def conclude(self, quantity: q.Quantity, effect: str, name: Name, measure: Measure, sub: str = "") -> None:
        head = self.head(effect, sub)
        if effect in DISPLACEMENTS:
            name = self.deflections.unscaled(head, name, measure)
        self.working.keep(quantity, head.bound(name.value), measure, self.working.sense if effect == "slope" else 1)

    def find(self, quantity: q.SectionValue) -> None:
        script, effect, across = self.script, quantity.effect, quantity.across
        if across and self._may_jump(effect, across, quantity.section):
            script.say("It can jump there, so both sides are worked; the answer is the second.")
            self.at(effect, across)
        name = self.at(effect, quantity.section)
        measure = self.measure(effect, self.layout.span_of(quantity.section.member))
        if quantity.path.sign(effect) < 0:
            measure = measure.reversed()
            name = script.calc(self.head(effect), -name, measure, (walking_back(quantity.path) + ":",), names=False)
        self.conclude(quantity, effect, name, measure)

    def _may_jump(self, effect: str, first: q.Section, second: q.Section) -> bool:
        structure, loading = self.working.structure, self.working.loading
        if effect not in DISPLACEMENTS:
            power = 0 if effect == "BM" else 1  # of a couple's Macaulay term, or of a force's
            for section in (first, second):
                if (span := loading.spans[section.member]).arc:
                    return any(getattr(load, "at", None) == section.x for load in span.arc.loads)
                terms = macaulay(span.axial_loads if effect in AXIAL else span.loads, span.length + 1)
                if any(term.start == section.x and term.power == power for term in terms):
                    return True
        if first.member is second.member or effect == "deflection":
            return False
        joint = first.member.end if first.x else first.member.start
        if effect == "slope":
            return any(structure.connection(end) is not RIGID for end in structure.ends_at(joint))
        force = loading.force(joint)
        load, reaction = {"BM": (loading.couples[joint], "MR"), "SF": (force.y, "V")}.get(effect, (force.x, "H"))
        return bool(load) or reaction in structure.joints[joint].support.reactions
