"""The worst position of a moving load: for one quantity, for a moment or a shear anywhere, and as envelopes."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...algebra import ZERO, Fraction, Scalar, UndecidedError, total
from ...algebra.functions import is_number
from ...algebra.piecewise import SIDES, Point, Side, extreme
from ...algebra.roots import Root
from ...algebra.scalar import coefficients, derivative
from ...figures.profiles import Burden, Chart
from ...mechanics import moving
from ...mechanics.moving import AT_P, Critical, Placing, Response
from ...mechanics.profiles import Profile, Segment
from ...mechanics.ribs import AT_X
from ...mechanics.stepping import Envelope
from ...model import quantities as q
from ...model.problem import Request
from ...model.units import FORCE, INTENSITY, LENGTH, MOMENT
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import data, letter, local, with_values
from ...trace.measures import DISTANCE, SAGGING, SHEAR, Measure
from ...trace.recorder import Balance
from ...trace.scene import Scene
from ...trace.tree import Integral, Name, Node, Num, add
from ..describing import describe, sentence
from .lines import Lines, measure_of

_MOST_TRIED = 8
_LETTERS = {"BM": "M", "SF": "V", "AF": "N", "thrust": "N", "deflection": "y", "slope": "θ", "delta": "δ"}


def _head(quantity: q.Quantity, sense: int) -> Name:
    key = getattr(quantity, "effect", None) or getattr(quantity, "component", None) or getattr(quantity, "name", "")
    key = key or {q.EndMoment: "M", q.EndAxialForce: "N"}.get(type(quantity), "θ")
    return local(_LETTERS.get(key, key.partition("_")[0]), "max" if sense > 0 else "min")


class MovingLoad:
    def __init__(self, lines: Lines) -> None:
        self.lines, self.working, self.work, self.ordering = lines, lines.working, lines.work, lines.ordering
        traffic = self.working.problem.traffic
        self.trains = moving.trains(traffic) if traffic else []
        self._peaks: dict[str, dict[int, Point]] = {}  # of the envelopes, where they have been found
        self._stepped: dict[str, Envelope] = {}
        self.p = self.work.coordinate("p", "u", "t", key=AT_P[1:])

    def response(self, effect: str) -> Response:
        if effect not in self.working.responses:
            self.working.responses[effect] = self.lines.response(effect)
        return self.working.responses[effect]

    def stepped(self, effect: str) -> Envelope:
        if effect not in self._stepped:
            self._stepped[effect] = Envelope(self.response(effect), self.trains)
        return self._stepped[effect]

    def find(self, request: Request) -> None:
        assert isinstance(request.quantity, q.Moving)
        work, quantity = self.work, replace(request.quantity, place="")
        if work.steps[-1].id != "moving-load":
            work.step("moving-load", "The moving load", ("muller-breslau",))
        of, sense, title = quantity.of, quantity.sense, sentence(describe(work, replace(request, quantity=quantity)))
        if isinstance(of, q.Extreme | q.Peak):
            work.heading("{}", title)
            of, placing = self._anywhere(quantity, of)
            work.heading("Its value")
        else:
            line = self.lines.line(of)
            work.heading("{}", title)
            placing = self._at_one_place(of, line, sense)
        name = self._evaluate(of, placing, sense)
        with work.precision(placing.at.exact):
            self.working.keep(quantity, name, self._measure(of))
            self.working.keep(replace(quantity, place="load"), self.p.bound(placing.at.value), DISTANCE)

    def _measure(self, quantity: q.Quantity) -> Measure:
        is_a_moment = getattr(quantity, "effect", "") == "BM" and not getattr(
            getattr(quantity, "path", None), "backwards", False
        )
        return SAGGING if is_a_moment else Measure(q.kind_of(quantity)[1])

    # One quantity

    def _at_one_place(self, quantity: q.Quantity, line: Profile, sense: int) -> Placing:
        work = self.work
        train = self.trains[0]
        central = moving.astride(line, train) if train.udl and train.offsets else None
        found = [central] if central else [own for train in self.trains for own in moving.placings(line, train, sense)]
        if central and self.ordering.value(central.value) * sense < 0:
            found = moving.placed(line, train, Root(-train.offsets[1]))
        best = moving.worst(found, sense, line)
        if not best.value:
            return best._replace(axles=(), parts=())
        if not best.train.offsets:
            work.say("Cover every part where the line is {}.", "positive" if sense > 0 else "negative")
            for x in (x for part in best.parts for x in part if x not in line.breaks and line.is_polynomial):
                with work.precision(best.at.exact):
                    work.roots(Balance(("It crosses the axis where",), Num(line.segment(x).value)), [x], DISTANCE)
            return best
        self._explain_p()
        if best.train.weights:
            work.why(
                "The sum of load × ordinate is greatest or least with an axle on a corner of the line, or where "
                "the sum is level."
            )
        else:
            work.why(
                "The effect is the load times the area under it. That is greatest or least when the ordinates at "
                "the load's two "
                "ends are equal, or when one end is at a jump of the line."
            )
        self._tried(quantity, [own for own in found if self.ordering.value(own.value) * sense > 0], best, sense)
        if best.is_level:
            self._level(best, line)
        return best

    def _explain_p(self) -> None:
        self.work.why("Let {} be the distance of the load's left end from {}.", self.p, next(iter(self.lines.marks)))

    def _tried(self, quantity: q.Quantity, found: list[Placing], best: Placing, sense: int) -> None:
        worthy = sorted(found, key=lambda own: -sense * self.ordering.value(own.value))[:_MOST_TRIED]
        if len(worthy) > 1:
            rows = [(self._way(own.train), own.at.value, own.value, own is best) for own in found if own in worthy]
            caption = f"The worst {len(worthy)} of those positions" if len(found) > len(worthy) else "Those positions"
            self._table(caption, "Order" * bool(self.trains[1:]), rows, letter(_head(quantity, 1).base))

    def _way(self, train: moving.Train) -> Inline:
        return ("turned round" if train.turned else "as given",) if self.trains[1:] else ()

    def _table(self, caption: str, first: str, rows: Sequence[tuple[Inline, Scalar, Scalar, bool]], head: Node) -> None:
        printed = self.work.printed
        cells = (
            Row((*[words] * bool(first), (printed(Num(at)),), (printed(Num(value)),)), total=best)
            for words, at, value, best in rows
        )
        self.work.add(Table((caption,), (*[(first,)] * bool(first), (self.p,), (head,)), tuple(cells)))

    def _solve_for_p(self, lead: str, left: Node, right: Node, at: Root) -> None:
        with self.work.precision(at.exact), self.work.measuring(self.p):
            self.work.roots(Balance((lead,), left, right, names=False, numbers=True), [at.value], DISTANCE)

    def _level(self, placing: Placing, line: Profile) -> None:
        work, at = self.work, placing.at
        if placing.sweep is None:
            work.restate(self.p.bound(at.value), DISTANCE, ("By trial, it is level at",))
        elif placing.train.weights:
            lead = ("Near the worst position, with each axle's place put into the line, the sum is",)
            terms = (
                data(weight) * with_values(line.segment(x).value, {AT_X: self.p + data(x - at.value)})
                for weight, x, _ in placing.axles
            )
            work.define(local("Σ"), add(terms), lead, then=Num(placing.sweep))
            self._solve_for_p("It is level where", Num(derivative(placing.sweep, AT_P)), Num(ZERO), at)
        else:
            ends = [
                with_values(line.segment(x).value if x in placing.parts[0] else ZERO, {AT_X: self.p + data(offset)})
                for offset in placing.train.offsets
                for x in [at.value + offset]
            ]
            self._solve_for_p("The ordinates at its ends are equal where", ends[0], ends[1], at)

    def _evaluate(self, quantity: q.Quantity, placing: Placing, sense: int) -> Name:
        work, line, head, measure = (
            self.work,
            self.working.lines[quantity],
            _head(quantity, sense),
            self._measure(quantity),
        )
        if not placing.value:
            work.say("No position of the load gives a {} value.", "positive" if sense > 0 else "negative")
            return work.calc(head, Num(ZERO), measure)
        turned = ", turned round" * placing.train.turned
        work.figure(f"The governing position{turned}, on the influence line.", partial(self._figure, line, placing))
        terms = []
        with work.precision(placing.at.exact):
            for number, (weight, x, side) in enumerate(placing.axles, 1):
                terms.append(
                    data(weight) * self.lines.ordinate(quantity, x, side, local("η", str(number)), not placing.is_level)
                )
            pieces = [own for part in placing.parts for own in line.within(*part).segments]
            areas = [self._area(quantity, line, own, local("A", str(number))) for number, own in enumerate(pieces, 1)]
            formula = data(placing.train.udl) * add(areas) if areas else add(terms)
            return work.calc(head, formula, measure, proof=Num(placing.value))

    def _area(self, quantity: q.Quantity, line: Profile, segment: Segment, head: Name) -> Name:
        work, (start, end, value), measure = self.work, segment, measure_of(quantity).times(LENGTH)
        lead = work.words("The area from {} to {}:", *(self.lines.position(x, False) for x in (start, end)))
        if not line.is_polynomial:
            return work.calc(head, Num(moving.segment_area(line, segment)), measure, (*lead, " by quadrature,"))
        if len(coefficients(value, AT_X)) > 2:
            return work.integrate(head, Integral(Num(value), self.lines.x, Num(start), Num(end)), measure, lead)
        heights = add(Num(line.rib.at(value, x)) for x in (start, end))
        return work.calc(head, heights * Num(end - start) / 2, measure, lead)

    def _figure(self, line: Profile, placing: Placing) -> Scene:
        lettering, number = self.work.lettering._replace(exact=placing.at.exact), self.ordering.value
        points = [Point(x, moving.ordinate(line, x, side), side=side or "right") for _, x, side in placing.axles]
        burdens = [
            Burden(number(x), number(x), lettering.amount(weight, FORCE, True)) for weight, x, _ in placing.axles
        ]
        for low, high in placing.parts:
            points += self.lines.key_points(line.within(low, high))
            burdens.append(Burden(number(low), number(high), lettering.amount(placing.train.udl, INTENSITY, True)))
        drawn = Chart(lettering, [outline := line.outline()], self.lines.names).fill(outline).mark(points).load(burdens)
        return drawn.finish([point.x for point in points])

    # Anywhere

    def _anywhere(self, quantity: q.Moving, of: q.Extreme | q.Peak) -> tuple[q.Quantity, Placing]:
        lines, response, sense = self.lines, self.response(of.effect), quantity.sense
        if isinstance(of, q.Extreme):
            low, high = (lines.marks[joint] for joint in (of.path.members[0].start, of.path.members[-1].end))
            sense *= of.path.sign(of.effect)
        else:
            low, high = of.low, of.high
        for cause, lever in lines.causes(of.effect) if not lines.is_a_simple_span else ():
            if any(segment.value for segment in lever.segments):
                lines.line(cause)
        exact = self.trains[0].offsets and all(own.is_polynomial for part in response.parts for own in part)
        is_central = (
            bool(self.trains[0].udl) and lines.is_a_simple_span and of.effect == "BM" and high - low == lines.rib.span
        )
        best = self._critical(response, of.effect, low, high, sense) if exact and not is_central else None
        if is_central:
            self.work.say("On a simple span, a uniform load gives its greatest moment at midspan.")
            section, side, is_exact = high / 2, SIDES[1], True
        elif best:
            section, side, is_exact = best.section, best.side, best.at.exact
        else:
            section, side, is_exact = self._searched(of.effect, low, high, sense)
        backwards = isinstance(of, q.Extreme) and of.path.backwards
        with self.work.precision(is_exact):
            self.working.keep(
                replace(quantity, place="section"),
                lines.x.bound(high - section if backwards else section - low),
                DISTANCE,
            )
        subject = lines.section(of.effect, section, side)
        if backwards and isinstance(subject, q.SectionValue):
            subject = replace(subject, path=replace(subject.path, backwards=True), distance=lines.rib.span - section)
        line = lines.line(subject)
        if best:
            found = moving.placed(line, best.train, best.at)
        elif is_central and self.trains[0].offsets and sense > 0:
            self.work.say("The line is symmetrical, so the load stands centrally.")
            spare = high - self.trains[0].offsets[1]
            found = moving.placed(
                line, self.trains[0], Root(spare / 2 if self.ordering.compare(spare, ZERO) > 0 else spare)
            )
        else:
            found = [placing for train in self.trains for placing in moving.placings(line, train, quantity.sense)]
        placing = moving.worst(found, quantity.sense, line)
        if not backwards and high - low == lines.rib.span:
            self._peaks.setdefault(of.effect, {})[sense] = Point(section, placing.value, is_exact, side)
        return subject, placing._replace(
            at=Root(placing.at.value, placing.at.exact and is_exact), is_level=not best or best.sweep is not None
        )

    def _critical(self, response: Response, effect: str, low: Scalar, high: Scalar, sense: int) -> Critical:
        work, number = self.work, self.ordering.value
        found = [own for train in self.trains for own in moving.criticals(response, train, low, high)]
        found.sort(
            key=lambda own: (
                own.train.turned,
                round(number(own.at.value), 9),
                effect == "SF" and own.axle is not None,
                round(number(own.section), 9),
            )
        )
        top = found[extreme([own.value for own in found], sense, self.ordering)]
        best = next(
            own for own in found if own is top or abs(number(own.value - top.value)) < 1e-11 * abs(number(top.value))
        )
        if not best.value:
            return best._replace(section=(low + high) / 2)
        self._explain_p()
        curved = not all(lever.is_straight for _, lever in response.parts)
        if effect == "SF":
            work.why("The shear is greatest or least next to a support{}.", " or to a load" * curved)
        else:
            places = (
                "at a support or under an axle" if best.train.weights else "at a support or where the shear is zero"
            )
            work.why(
                "For any position of the load, the moment is greatest or least {}{}.",
                places,
                ", or where it is level" * (curved and bool(best.train.weights)),
            )
        groups: dict[tuple[bool, str], Critical] = {}
        for own in (own for own in found if own is best or own.train.weights or own.axle is None):
            key = own.train.turned, self._kind(own)
            if sense * number(own.value) > (1 + 1e-11) * (sense * number(groups[key].value) if key in groups else 0):
                groups[key] = own
        if len(groups) > 1:
            rows = [
                ((where + ", turned round" * turned,), own.at.value, own.value, own is best)
                for (turned, where), own in groups.items()
            ]
            self._table("The worst position for each kind of section", "Section", rows, letter(_LETTERS[effect]))
        self._place(best, effect)
        return best

    def _cause(self, quantity: q.Quantity) -> Name:
        return local(quantity.component, quantity.joint) if isinstance(quantity, q.Reaction) else local("H")

    def _kind(self, critical: Critical) -> str:
        if name := next((name for name, x in self.lines.marks.items() if x == critical.section), None):
            return f"at {name}"
        if critical.axle is None:
            return "where it is level"
        return f"under axle {critical.axle + 1}" if critical.train.weights else "at an end of the load"

    def _place(self, best: Critical, effect: str) -> None:
        """Prints how the position and the section follow."""
        work, train, span = self.work, best.train, self.lines.rib.span
        section = local(self.lines.x.base)
        if (
            best.sweep is not None
            and best.axle is not None
            and train.weights
            and self.lines.is_a_simple_span
            and effect == "BM"
        ):
            on = [
                (w, d)
                for w, d in zip(train.weights, train.offsets, strict=True)
                if 0 < self.ordering.value((best.at.value + d) / span) < 1
            ]
            work.why(
                "On a simple span, the moment under an axle is greatest when midspan is halfway between that axle "
                "and the resultant."
            )
            whole = work.calc(local("W"), add(data(w) for w, _ in on), SHEAR, ("The load on the span:",))
            lead = (f"Its resultant is to the right of axle {best.axle + 1} by",)
            arms = add(data(w) * data(d - train.offsets[best.axle]) for w, d in on)
            gap = work.calc(local("e"), arms / whole, DISTANCE, lead, names=False)
            lead = (f"So axle {best.axle + 1} stands at",)
            work.calc(section, data(span) / 2 - gap / 2, DISTANCE, lead, names=False, proof=Num(best.section))
            return
        if best.sweep is not None:
            work.say("Near the worst position, the load on each of the lines above gives")
            for (cause, lever), (line, _) in zip(self.lines.causes(effect), self.response(effect).parts, strict=True):
                if lever.segment(best.section, best.side).value:
                    work.define(self._cause(cause), Num(moving.swept(line, train, best.at.value)))
            lead = (f"With those and the load to the left of the section, the value {self._kind(best)} is",)
            work.define(local(_LETTERS[effect]), Num(best.sweep), lead)
            self._solve_for_p("It is level where", Num(derivative(best.sweep, AT_P)), Num(ZERO), best.at)
        with work.precision(best.at.exact):
            work.say(
                "The worst section is {}, with the load's left end at {}.",
                work.words("at {}", self.lines.position(best.section, False)),
                work.equals(self.p.bound(best.at.value), LENGTH),
            )

    def _searched(self, effect: str, low: Scalar, high: Scalar, sense: int) -> tuple[Scalar, Side, bool]:
        """Where the effect is no polynomial in one position, the worst section is the peak of the envelope."""
        number, span, train, response = self.ordering.value, self.lines.rib.span, self.trains[0], self.response(effect)
        joints = [x for part in response.parts for line in part for x in line.breaks] + [low, high]
        if not all(is_number(x / span) for x in (*joints, *train.offsets)) or not all(
            is_number(w / train.weights[0]) for w in train.weights
        ):
            raise UndecidedError(total([*joints, *train.offsets, *train.weights]))
        near, side, _ = self.stepped(effect).peak(sense, number(low), number(high))
        section = next((x for x in joints if abs(number(x) - near) < 1e-6 * number(span)), None)
        if section is None:
            section = span * Fraction(round(near / number(span) * 1000), 1000)
            placing = moving.covering(line := response.line(section, side), train, sense) if not train.offsets else None
            is_steady = placing and line.is_polynomial and all(x in joints for part in placing.parts for x in part)
            if placing and is_steady and (peak := moving.peak_under(response, placing, near)):
                self.work.say(
                    "Each section has its own parts to be covered. Near the worst one they do not change, and the "
                    "moment under them peaks where the shear is zero."
                )
                return peak, side, True
            self.work.say("The worst section is the peak of the envelope below, which is found by trial.")
            return section, side, False
        self.work.say("The envelope below peaks at {}.", self.lines.position(section))
        return section, side, True

    # Envelopes

    def envelopes(self) -> None:
        """Where a load moves over a beam, an arch or a girder, and a moment or a shear is asked of it."""
        asked = [request.quantity for request in self.working.problem.influences]
        effects = {getattr(own.of, "effect", "") for own in asked if isinstance(own, q.Moving)}
        kind = self.working.structure.kind
        if not self.trains or kind == "truss":
            return
        wanted = [effect for effect in ("BM", "SF")[: 1 if kind == "arch" else 2] if effect in effects or not asked]
        for effect in wanted:
            if self.work.steps[-1].id != "envelopes":
                self.work.step("envelopes", "Envelopes")
                self.work.why("The same search at every section gives the greatest and the least value there.")
            points: list[list[Point]] = [[], []]
            with suppress(UndecidedError):
                points = self._envelope_table(effect)
            what = "bending moment, sagging positive" if effect == "BM" else "shear force"
            self.work.figure(f"The envelope of {what}.", partial(self._envelope, effect, points))

    def _envelope_table(self, effect: str) -> list[list[Point]]:
        work, response, marks = self.work, self.response(effect), list(self.lines.marks.values())
        if not all(is_number(x / marks[-1]) for x in (*marks, *self.trains[0].offsets)):
            raise UndecidedError(total(marks))
        parts = 4 if len(marks) < 5 else 2
        found: list[list[Point]] = [[], []]
        for a, b in itertools.pairwise(marks):
            for step in range(parts + 1):
                x, side = a + (b - a) * step / parts, SIDES[step < parts]
                line = response.line(x, side)
                values = [
                    moving.worst([p for t in self.trains for p in moving.placings(line, t, sense)], sense, line)
                    for sense in (1, -1)
                ]
                if (
                    step
                    or not found[0]
                    or any(own[-1].value != best.value for own, best in zip(found, values, strict=True))
                ):
                    for own, best in zip(found, values, strict=True):
                        own.append(Point(x, best.value, best.at.exact, side))
        rows = (
            Row(
                (
                    (work.printed(Num(top.x, True)),),
                    *((work.typesetter.value(own.value, own.exact),) for own in (top, bottom)),
                )
            )
            for top, bottom in zip(*found, strict=True)
        )
        base, unit = _LETTERS[effect], work.units.label(MOMENT if effect == "BM" else FORCE) * work.typesetter.plain
        titles = [(self.lines.x,), *((letter(base, sub), f" ({unit})" * bool(unit)) for sub in ("max", "min"))]
        work.add(Table((), tuple(titles), tuple(rows)))
        return found

    def _envelope(self, effect: str, points: list[list[Point]]) -> Scene:
        envelope, span = self.stepped(effect), self.ordering.value(self.lines.rib.span)
        outlines = [envelope.outline(sense, 0.0, span) for sense in (1, -1)]
        down = effect == "BM" and self.working.problem.style.tension_side
        drawn = Chart(self.work.lettering, outlines, self.lines.names, down)
        for sense, peak in self._peaks.get(effect, {}).items():
            far = [own for own in points[sense < 0] if abs(self.ordering.value(own.x - peak.x)) > span / 12]
            points = [[*far, peak] if n == (sense < 0) else own for n, own in enumerate(points)]
        for outline, own in zip(outlines, points, strict=True):
            drawn.fill(outline).mark(own)
        return drawn.finish()
