"""The greatest and least values along a path, and where a value changes sign."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...algebra import ZERO
from ...algebra.functions import is_number
from ...algebra.piecewise import integrated
from ...algebra.roots import Root
from ...errors import ProblemError
from ...mechanics.diagrams import PathDiagram, Station, legs
from ...mechanics.spans import Span
from ...model import quantities as q
from ...model.problem import Request
from ...model.structure import RIGID
from ...model.units import LENGTH, Dimension
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.measures import DISTANCE, Measure
from ...trace.tree import At, Derivative, Name, Num, Use
from ..describing import opposite_extreme
from .arc_sections import arc_extreme, arc_sign_change, state_extreme, walking_back
from .curves import Curve
from .sections import DISPLACEMENTS, Sections

_RATES = {"BM": "SF", "deflection": "slope"}


class Extremes:
    def __init__(self, sections: Sections) -> None:
        self.sections, self.working, self.script = sections, sections.working, sections.script
        self.ordering = self.working.ordering
        self._rates: dict[tuple[Span, str], Curve] = {}

    def _diagram(self, effect: str, path: q.Path) -> PathDiagram:
        parts = legs(path, partial(self.sections.span_of, effect))
        return PathDiagram(path, effect, parts, lambda span: self.sections.curve(span, effect).piecewise(self.ordering))

    def _rate(self, span: Span, effect: str) -> Curve:
        """The curve whose zeros are an effect's turning points."""
        if effect == "BM" or (effect == "deflection" and span.GA is RIGID and span.axis.x == 1):
            return self.sections.curve(span, _RATES[effect])
        if (span, effect) not in self._rates:
            curve, script = self.sections.curve(span, effect), self.script
            head = Name(curve.name.base + "′", scale=curve.name.scale)
            rate = self._rates[span, effect] = Curve(script, span, head, Measure(), integrated(curve.terms, -1))
            lead = (f"Its rate of change in {span.name} is",)
            rate.write(lead, proof=lambda name: Relation(name, Derivative(At(curve.name, curve.solved), script.x)))
        return self._rates[span, effect]

    def _candidates(self, diagram: PathDiagram, effect: str) -> list[Station]:
        """Prints the value at each point where an extreme can lie."""
        script = self.script
        found: list[Station] = []
        curves = {leg.span: curve for leg, curve in diagram.parts}
        slopes = {span: curve.derivative() for span, curve in curves.items() if effect == "deflection"}
        joins = {span: {piece.start for piece in curve.pieces} for span, curve in curves.items()}
        for station in diagram.candidates():
            span, (x, _, exact, side) = station.span, station.point
            pieces = curves[span].pieces
            at_edge, at_join = x in (pieces[0].start, pieces[-1].end), x in joins[span]
            if effect == "deflection" and at_join and not at_edge:
                before, after = (slopes[span].at(x, way) for way in ("left", "right"))
                if before and before == after:
                    continue  # the deflection passes smoothly under a load
            if not (at_edge or at_join):
                self._rate(span, effect).roots([Root(x, exact)], self.ordering, f"In {span.name} it is level")
            if effect in DISPLACEMENTS or (x and x != span.length):
                with script.precision(exact):
                    name = self.sections.on_span(span, effect, x, side, repeat=False, given=at_edge or at_join)
                station = station._replace(value=name.value * diagram.sign)
            if not (found and self._repeats(found[-1], station)):
                found.append(station)
        return found

    def _repeats(self, first: Station, second: Station) -> bool:
        gap, size = (abs(self.ordering.value(value)) for value in (first.value - second.value, first.value))
        return first.distance == second.distance and (first.value == second.value or gap < self.script.noise * size)

    def find(self, quantity: q.Extreme, request: Request | None = None) -> None:
        """Where it answers a `request`, the extreme of the other sign is given too if it could be overlooked."""
        script, sections, effect, path = self.script, self.sections, quantity.effect, quantity.path
        if path.members[0].arc:
            arc_extreme(self.working, quantity, sections.measure(effect, sections.span_of(effect, path.members[0])))
            return
        # The answer's own sign decides which extreme is the greatest, whatever sense the working takes.
        sense = quantity.sense * (self.working.sense if effect == "slope" else 1)
        diagram = self._diagram(effect, path)
        places = "a support, a hinge or an end" if effect in DISPLACEMENTS else "a support or an end, under a load"
        script.why("An extreme lies at {}, or where the curve is level.", places)
        stations = self._candidates(diagram, effect)
        best = diagram.extreme(stations, sense, script.noise)
        if path.sign(effect) < 0:
            script.say("{}.", walking_back(path))
        self._table(sections.curve(best.span, effect), path, stations, best)
        self._state(quantity, best)
        if request is None or not self._are_numbers(stations):
            return
        other, opposite = diagram.extreme(stations, -sense, script.noise), opposite_extreme(request)
        is_asked = any(opposite.quantity == asked.quantity for asked in self.working.problem.asked)
        if not is_asked and self._could_be_overlooked(effect, best, other, sense):
            self._state(replace(quantity, sense=-quantity.sense), other)
            self.working.answer_too(opposite)

    def _could_be_overlooked(self, effect: str, best: Station, other: Station, sense: int) -> bool:
        """Whether the other extreme is larger in size or, since a shear's sign is only a convention, is there."""
        other_size = -sense * self.ordering.value(other.value)
        return other_size > (0.0 if effect == "SF" else 1.001 * abs(self.ordering.value(best.value)))

    def _state(self, quantity: q.Extreme, station: Station) -> None:
        """Prints an extreme and where it lies, and keeps both."""
        sections, effect, path = self.sections, quantity.effect, quantity.path
        curve, measure = sections.curve(station.span, effect), sections.measure(effect, station.span)
        scaled = curve.measure
        if path.sign(effect) < 0:
            measure = scaled = measure.reversed()
        with self.script.precision(station.point.exact):
            name = state_extreme(self.working, quantity, curve.name.bound(station.value), station.distance, scaled)
            sections.conclude(q.Extreme(effect, path, quantity.sense), effect, name, measure, name.sub)

    def _are_numbers(self, stations: list[Station]) -> bool:
        """Or multiples of one symbol, so that they can be ranked."""
        values = [station.value for station in stations if station.value]
        return all(is_number(value / values[0]) for value in values)

    def _table(self, curve: Curve, path: q.Path, stations: list[Station], best: Station) -> None:
        script, rows = self.script, []
        for station in stations:
            with script.precision(station.point.exact):
                cells = [(script.printed(Num(value)),) for value in (station.distance, station.value)]
            rows.append(Row(((station.span.name,), *cells), total=station is best))

        def titled(title: Name | str, dimension: Dimension) -> Inline:
            unit = script.lettering.unit(best.value if dimension != LENGTH else best.distance, dimension)
            return (title, f" ({unit})") if unit else (title,)

        head = Name(curve.name.base, use=Use.LETTER, scale=curve.name.scale)
        header = (("Span",), titled(f"From {path.joints.near}", LENGTH), titled(head, curve.measure.dimension))
        script.add(Table((), header, tuple(rows)))

    def sign_change(self, quantity: q.SignChange, request: Request) -> None:
        script, effect, path = self.script, quantity.effect, quantity.path
        if path.members[0].arc and arc_sign_change(self.working, quantity):
            return
        if path.members[0].arc or not (changes := self._diagram(effect, path).sign_changes(script.noise)):
            cause = f'"{request.name}" does not exist, since {effect} does not change sign on {path.joints}'
            raise ProblemError(f"{cause}: leave it out.", request.place)
        span, (x, _, exact, _), distance, _ = changes[0]
        curve = self.sections.curve(span, effect)
        if x != span.length and all(x != start for start in (ZERO, *(term.start for term in curve.terms))):
            curve.roots([Root(x, exact)], self.ordering, f"In {span.name}")
        with script.precision(exact):
            before = Num(distance + x if path.backwards else distance - x, True)
            where = curve.position(x, given=False), span.name, path.joints.near
            lead = script.words("The sign first changes at {} in {}. From {}, that is", *where)
            name = script.calc(
                script.x.bound(ZERO), before - Num(x) if path.backwards else before + Num(x), DISTANCE, lead
            )
            self.working.keep(quantity, name, DISTANCE)
