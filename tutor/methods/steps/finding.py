"""Working for whatever is asked beyond the usual answers."""

from __future__ import annotations

from ...algebra import ZERO, Scalar, UndecidedError
from ...algebra.piecewise import Side, Term, integrated
from ...algebra.roots import Root
from ...errors import ProblemError
from ...mechanics.diagrams import PathDiagram, Station, legs
from ...mechanics.spans import Couple, Span, macaulay
from ...model import quantities as q
from ...model.problem import Request
from ...model.structure import RIGID, End
from ...model.units import LENGTH
from ...trace.blocks import Row, Table
from ...trace.measures import DEFLECTION, DISTANCE, SAGGING, SHEAR, SWAY, TENSION, Measure
from ...trace.tree import Name, Num, Use, add
from ..question import describe, sentence
from ..working import Working
from .axial import Axial
from .curves import Curve
from .deflections import Deflections
from .diagrams import Diagrams
from .indeterminacy import kinematic_count, static_count
from .stiffness import Factors

_LETTERS = {"BM": "M", "SF": "V", "AF": "N", "thrust": "N", "slope": "θ", "deflection": "y"}
_RATE = {"BM": "SF", "deflection": "slope", "slope": "BM"}


class Finder:
    def __init__(self, working: Working, axial: Axial, diagrams: Diagrams) -> None:
        self.working, self.work, self.layout, self.ordering = working, working.work, working.layout, working.ordering
        self.axial, self.diagrams = axial, diagrams
        self.deflections = Deflections(working, diagrams)
        self._tensions: dict[tuple[Span, int], Curve] = {}
        self._rates: dict[tuple[Span, str], Curve] = {}

    def find_all(self) -> None:
        order = list(dict.fromkeys(_step_for(request.quantity) for request in self.working.problem.asked))
        for request in sorted(self.working.problem.asked, key=lambda request: order.index(_step_for(request.quantity))):
            if request.quantity not in self.working.found:
                try:
                    self._find(request)
                except UndecidedError:
                    raise ProblemError(
                        f'"{request.name}" depends on how the symbols compare in size: put numbers for them with given, '
                        "or say which is larger with assume, such as assume: [a < b].",
                        request.place,
                    ) from None

    def _find(self, request: Request) -> None:
        working, work = self.working, self.work
        step = _step_for(request.quantity)
        if work.steps[-1].id != step[0]:
            work.step(*step)
        work.heading("{}", sentence(describe(work, request)))
        match quantity := request.quantity:
            case q.Indeterminacy(kind):
                with work.precision(exact=True, afresh=True):
                    (static_count if kind == "Ds" else kinematic_count)(working)
            case q.EndFactor():
                with work.precision(exact=True, afresh=True):
                    Factors(working).find(quantity, request.place)
            case q.Rotation(joint, end):
                span_end = self._span_end(end or working.structure.ends_at(joint)[0])
                name = self._displacement("θ", end or joint, working.turn_key(span_end) if end and span_end else None)
                working.keep(quantity, name, working.turn_measure, working.sense)
            case q.Translation("delta", joint):
                working.keep(quantity, self._displacement("δ", joint, None), DEFLECTION)
            case q.Translation(_, joint):
                working.keep(quantity, self.axial.movement(joint), SWAY)
            case q.EndAxialForce(end):
                member = working.structure.member(end)
                section = q.Section(member, ZERO if end.near == member.start else member.length, "right")
                force = self._at("AF", section)
                working.keep(quantity, work.name("N", str(end)).bound(force.value, Use.LETTER), TENSION)
            case q.SectionValue():
                self._section_value(quantity)
            case q.Extreme():
                self._extreme(quantity)
            case q.SignChange():
                self._sign_change(quantity, request)

    def _span_end(self, end: End) -> End | None:
        """The end of a span that a member's end is, unless it lies within one."""
        span = self.layout.span_of(self.working.structure.member(end))
        return next((own for own in span.ends if own.near == end.near), None)

    def _displacement(self, kind: str, owner: str | End, key: tuple[str, str | End] | None) -> Name:
        work, deflections = self.work, self.deflections
        joint = owner.near if isinstance(owner, End) else owner
        head, measure = work.name(kind, str(owner)).bound(ZERO, Use.LETTER), deflections.measure(kind)
        if joint not in self.layout.ends_at:
            member = next(m for m in self.working.structure.members if m.start == joint)
            scaled = self._at("slope" if kind == "θ" else "deflection", q.Section(member, ZERO, "right"))
            return deflections.unscaled(head, scaled, measure)
        key = key or (kind, joint)
        if (direct := deflections.at_support(key)) is not None:
            return work.calc(head, direct, measure, (f"From the support at {joint}:",))
        return deflections.unscaled(head, deflections.scaled(key), measure)

    def _curve(self, span: Span, effect: str) -> Curve:
        if effect in ("BM", "SF"):
            return (self.diagrams.moment if effect == "BM" else self.diagrams.shear)[span]
        if effect in ("slope", "deflection"):
            return self.deflections.settled_curve(span, effect)
        sign = 1 if effect == "AF" else -1
        if (span, sign) not in self._tensions:
            work = self.work
            lead = (f"The tension in {span.name} at {span.start} balances the horizontal forces to its left:",)
            start = work.calc(Name("N", use=Use.LETTER), add(self.axial.pulls(span)), TENSION, lead)
            terms = [Term(start.value, ZERO, 0), *integrated(macaulay(span.axial_loads, span.length), -1)]
            terms = [term._replace(size=term.size * sign) for term in terms]
            curve = Curve(work, span, work.name("N"), self._measure(effect), terms)
            curve.write(() if sign > 0 else ("With thrust positive,",))
            self._tensions[span, sign] = curve
        return self._tensions[span, sign]

    def _measure(self, effect: str) -> Measure:
        turn = self.working.turn_measure
        return {"BM": SAGGING, "SF": SHEAR, "AF": TENSION, "thrust": TENSION.reversed(), "slope": turn}.get(
            effect, DEFLECTION
        )

    def _at(self, effect: str, section: q.Section) -> Name:
        """Prints an effect at a section; a slope or deflection is times EI."""
        layout = self.axial.layout if effect in ("AF", "thrust") else self.layout
        span = layout.span_of(section.member)
        return self._on_span(span, effect, span.offset(section.member) + section.x, section.side, show=True)

    def _on_span(self, span: Span, effect: str, x: Scalar, side: Side, show: bool, given: bool = True) -> Name:
        work = self.work
        if effect in ("slope", "deflection") and (not x or x == span.length):
            end = span.ends[bool(x)]
            return self.deflections.scaled(self.working.turn_key(end) if effect == "slope" else ("δ", end.near))
        curve = self._curve(span, effect)
        where = ("Just " + side + " of" if curve.jumps(x) else "At", curve.position(x, given), span.start, span.name)
        lead = work.words("{} {} from {} in {}:", *where)
        lines = len(work.steps[-1].blocks)
        name = curve.value(x, side, self.ordering, lead, given)
        if show and len(work.steps[-1].blocks) == lines:
            work.restate(name, curve.measure, work.words("{} {} from {} in {}, as found above:", *where))
        return name

    def _finish(self, quantity: q.Quantity, effect: str, path: q.Path, name: Name, sub: str = "") -> None:
        """Takes EI out of a displacement, or turns a moment over for a path that is walked backwards."""
        working, work, measure = self.working, self.work, self._measure(effect)
        head = Name(work.name(_LETTERS[effect]).base, sub, use=Use.LETTER)
        if effect in ("slope", "deflection"):
            name = self.deflections.unscaled(head, name, measure)
        elif path.sign(effect) < 0:
            lead = (
                f"Walking from {path.joints.near}, tension on the right-hand side is hogging, so the sign changes:",
            )
            measure = measure.reversed()
            name = work.calc(head, -name, measure, lead, names=False)
        working.keep(quantity, head.bound(name.value), measure, working.sense if effect == "slope" else 1)

    def _section_value(self, quantity: q.SectionValue) -> None:
        effect, across = quantity.effect, quantity.across
        if across and self._differs(effect, across, quantity.section):
            self.work.say("It jumps there, so both sides are given; the answer is the second.")
            self._at(effect, across)
        self._finish(quantity, effect, quantity.path, self._at(effect, quantity.section))

    def _differs(self, effect: str, first: q.Section, second: q.Section) -> bool:
        structure, loading = self.working.structure, self.working.loading
        if first.member is second.member:
            span = self.layout.by_members.span_of(first.member)
            loads = span.axial_loads if effect in ("AF", "thrust") else span.loads
            power = {"BM": 0, "slope": -1, "deflection": -1}.get(effect, 1)
            return any(t.start == first.x and t.power == power for t in macaulay(loads, span.length))
        joint = first.member.end if first.x else first.member.start
        reactions, force = structure.joints[joint].support.reactions, loading.force(joint)
        if effect == "slope":
            return any(structure.connection(end) is not RIGID for end in structure.ends_at(joint))
        if effect == "BM":
            ends = [
                s
                for s in (first, second)
                for t in self.layout.by_members.span_of(s.member).loads
                if isinstance(t, Couple) and t.at == s.x
            ]
            return bool(loading.couples[joint] or ends) or "MR" in reactions
        if effect == "SF":
            return bool(force.y) or "V" in reactions
        return effect != "deflection" and (bool(force.x) or "H" in reactions)

    def _diagram(self, effect: str, path: q.Path) -> PathDiagram:
        parts = legs(path, self.layout.span_of)
        diagram = PathDiagram(path, effect, parts, lambda span: self._curve(span, effect).piecewise(self.ordering))
        diagram.sign *= self.working.sense if effect == "slope" else 1
        return diagram

    def _rate(self, span: Span, effect: str) -> Curve:
        """The curve whose zeros are an effect's turning points."""
        if effect in ("BM", "deflection"):
            return self._curve(span, _RATE[effect])
        if (span, effect) not in self._rates:
            curve, work = self._curve(span, effect), self.work
            rate = Curve(
                work, span, Name(curve.name.base + "′", scale=curve.name.scale), Measure(), integrated(curve.terms, -1)
            )
            rate.write((f"Its rate of change in {span.name} is",))
            self._rates[span, effect] = rate
        return self._rates[span, effect]

    def _extreme(self, quantity: q.Extreme) -> None:
        work, (effect, path, sense) = self.work, (quantity.effect, quantity.path, quantity.sense)
        diagram = self._diagram(effect, path)
        stations = diagram.candidates()
        best = diagram.extreme(stations, sense, 10 * work.noise)
        work.why("An extreme lies at an end, under a load, or where the curve is level. Each such point is tried.")
        names: dict[tuple[Scalar, Scalar], tuple[Station, Name]] = {}
        for station in stations:
            span, (x, _, exact, side) = station.span, station.point
            curve = self._curve(span, effect)
            turning = bool(x) and x != span.length and all(x != t.start for t in curve.terms)
            turning = turning and all(x != edge for leg, _ in diagram.parts for edge in (leg.low, leg.high))
            if turning:
                self._rate(span, effect).root(
                    Root(x, exact), self.ordering, (f"In {span.name} the curve is level where",)
                )
            with work.precision(exact):
                if effect in ("BM", "SF") and (not x or x == span.length):
                    name = curve.name.bound(station.point.value)
                else:
                    name = self._on_span(span, effect, x, side, show=False, given=not turning)
            if station is best or not any(
                s.distance == station.distance and self._same(s, station) for s, _ in names.values()
            ):
                names = {
                    k: v
                    for k, v in names.items()
                    if station is not best or v[0].distance != best.distance or not self._same(v[0], best)
                }
                names[station.distance, station.value] = (station, name)
        self._candidate_table(effect, path, [station for station, _ in names.values()], best)
        word = "max" if sense > 0 else "min"
        with work.precision(best.point.exact):
            lead = work.words(
                "The {} is at {} from {}:",
                "greatest" if sense > 0 else "least",
                work.amount(best.distance, LENGTH),
                path.joints.near,
            )
            curve = self._curve(best.span, effect)
            name = Name(curve.name.base, word, best.point.value, Use.LETTER, curve.name.scale)
            work.restate(name, curve.measure, lead)
            self._finish(q.Extreme(effect, path, sense), effect, path, name, word)
            self.working.keep(q.Extreme(effect, path, sense, True), work.x.bound(best.distance), DISTANCE)

    def _same(self, first: Station, second: Station) -> bool:
        difference = self.ordering.value(first.value - second.value)
        return first.value == second.value or abs(difference) < 10 * self.work.noise * abs(
            self.ordering.value(first.value)
        )

    def _candidate_table(self, effect: str, path: q.Path, stations: list[Station], best: Station) -> None:
        work = self.work
        curve = self._curve(best.span, effect)
        rows = []
        for station in stations:
            with work.precision(station.point.exact):
                cells = [(work.printed(Num(value)),) for value in (station.distance, station.point.value)]
            rows.append(Row(((station.span.name,), *cells), total=station is best))
        head = Name(curve.name.base, use=Use.LETTER, scale=curve.name.scale)
        units = [
            work.lettering.unit(value, d)
            for value, d in ((best.distance, LENGTH), (best.value, curve.measure.dimension))
        ]
        header = (
            ("Span",),
            (f"From {path.joints.near}", f" ({units[0]})" * bool(units[0])),
            (head, f" ({units[1]})" * bool(units[1])),
        )
        work.add(Table((), header, tuple(rows)))

    def _sign_change(self, quantity: q.SignChange, request: Request) -> None:
        work, effect, path = self.work, quantity.effect, quantity.path
        changes = self._diagram(effect, path).sign_changes(10 * work.noise)
        if not changes:
            raise ProblemError(
                f'"{request.name}" does not exist: {effect} does not change sign on {path.joints}.', request.place
            )
        span, (x, _, exact, _), distance, _ = changes[0]
        curve = self._curve(span, effect)
        if x and x != span.length and all(x != term.start for term in curve.terms):
            curve.root(Root(x, exact), self.ordering, (f"In {span.name},",))
        with work.precision(exact):
            start = self.working.structure.joints[span.start].position.x
            origin = self.working.structure.joints[path.joints.near].position.x
            gap = Num(start - origin, True) + Num(x)
            lead = work.words(
                "The sign first changes at {} from {} in {}. From {}, that is",
                work.amount(x, LENGTH),
                span.start,
                span.name,
                path.joints.near,
            )
            name = work.calc(work.x.bound(ZERO), -gap if path.backwards else gap, DISTANCE, lead)
            assert name.value == distance
            self.working.keep(quantity, name, DISTANCE)


def _step_for(quantity: q.Quantity) -> tuple[str, str]:
    kind = q.kind_of(quantity)[0]
    effect = getattr(quantity, "effect", "")
    if isinstance(quantity, q.Indeterminacy):
        return "indeterminacy", "Indeterminacy"
    if isinstance(quantity, q.EndFactor):
        return "factors", "Member properties"
    if kind in ("rotation", "displacement") or effect in ("slope", "deflection"):
        return "displacements", "Slopes and deflections"
    return "values", "Forces and moments asked for"
