"""The worst position of a moving load for one quantity, and the value that it gives."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...algebra import ZERO
from ...algebra.piecewise import Point
from ...algebra.roots import Root
from ...algebra.scalar import coefficients, derivative
from ...figures.profiles import Chart, Ordinate, StandingLoad
from ...mechanics import moving
from ...mechanics.moving import AT_P, Placing
from ...mechanics.profiles import Profile, Segment
from ...mechanics.ribs import AT_X
from ...model import quantities as q
from ...model.problem import Request
from ...model.units import FORCE, INTENSITY, LENGTH
from ...trace.blocks import Inline
from ...trace.formulas import letter, local, with_values
from ...trace.measures import DISTANCE, SAGGING, Measure
from ...trace.scene import Scene
from ...trace.script import Balance
from ...trace.tree import Integral, Name, Num, add
from ...trace.values import data
from ..describing import describe, sentence
from .lines import measure_of
from .traverse import LETTERS, Traverse
from .worst_section import worst_section

_MOST_TRIED = 8


def _head(quantity: q.Quantity, sense: int) -> Name:
    key = getattr(quantity, "effect", None) or getattr(quantity, "component", None) or getattr(quantity, "name", "")
    key = key or {q.EndMoment: "M", q.EndAxialForce: "N"}.get(type(quantity), "θ")
    return local(LETTERS.get(key, key.partition("_")[0]), "max" if sense > 0 else "min")


def find_worst(traverse: Traverse, request: Request) -> None:
    assert isinstance(request.quantity, q.Moving)
    script, quantity = traverse.script, replace(request.quantity, place="")
    script.within("moving-load", "The moving load", ("muller-breslau",))
    of, sense, title = quantity.of, quantity.sense, sentence(describe(script, replace(request, quantity=quantity)))
    if isinstance(of, (q.Extreme, q.Peak)):
        script.heading("{}", title)
        of, placing = worst_section(traverse, quantity, of)
        script.heading("Its value")
    else:
        line = traverse.lines.line(of)
        script.heading("{}", title)
        placing = _at_one_place(traverse, of, line, sense)
    name = _evaluate(traverse, of, placing, sense)
    with script.precision(placing.at.exact):
        traverse.working.keep(quantity, name, _measure(of))
        traverse.working.keep(replace(quantity, place="load"), traverse.p.bound(placing.at.value), DISTANCE)


def _measure(quantity: q.Quantity) -> Measure:
    backwards = isinstance(quantity, q.SectionValue) and quantity.path.backwards
    is_a_moment = getattr(quantity, "effect", "") == "BM" and not backwards
    return SAGGING if is_a_moment else Measure(q.kind_of(quantity)[1])


def _at_one_place(traverse: Traverse, quantity: q.Quantity, line: Profile, sense: int) -> Placing:
    script, train = traverse.script, traverse.trains[0]
    central = moving.astride(line, train) if train.udl and train.offsets else None
    found = [central] if central else traverse.placings(line, sense)
    if central and traverse.ordering.value(central.value) * sense < 0:
        found = moving.placed(line, train, Root(-train.offsets[1]))
    best = moving.worst(found, sense, line)
    if not best.value:
        return best._replace(axles=(), parts=())
    if not best.train.offsets:
        script.say("Cover every part where the line is {}.", "positive" if sense > 0 else "negative")
        for x in (x for part in best.parts for x in part if x not in line.breaks and line.is_polynomial):
            with script.precision(best.at.exact):
                script.roots(Balance(("It crosses the axis where",), Num(line.segment(x).value)), [x], DISTANCE)
        return best
    traverse.explain_p()
    if best.train.weights:
        script.why(
            "The sum of load × ordinate is greatest or least with an axle on a corner of the line, or where "
            "the sum is level."
        )
    else:
        script.why(
            "The effect is the load times the area under it. That is greatest or least when the ordinates at the "
            "load's two ends are equal, or when one end is at a jump of the line."
        )
    _tried(traverse, quantity, [own for own in found if traverse.ordering.value(own.value) * sense > 0], best, sense)
    if best.is_level:
        _level(traverse, best, line)
    return best


def _tried(traverse: Traverse, quantity: q.Quantity, found: list[Placing], best: Placing, sense: int) -> None:
    worthy = sorted(found, key=lambda own: -sense * traverse.ordering.value(own.value))[:_MOST_TRIED]
    if len(worthy) > 1:
        rows = [(_way(traverse, own.train), own.at.value, own.value, own is best) for own in found if own in worthy]
        caption = f"The worst {len(worthy)} of those positions" if len(found) > len(worthy) else "Those positions"
        traverse.table(caption, "Order" if traverse.trains[1:] else "", rows, letter(_head(quantity, 1).base))


def _way(traverse: Traverse, train: moving.Train) -> Inline:
    return ("turned round" if train.turned else "as given",) if traverse.trains[1:] else ()


def _level(traverse: Traverse, placing: Placing, line: Profile) -> None:
    script, at = traverse.script, placing.at
    if placing.sweep is None:
        script.restate(traverse.p.bound(at.value), DISTANCE, ("By trial, it is level at",))
    elif placing.train.weights:
        lead = ("Near the worst position, with each axle's place put into the line, the sum is",)
        terms = (
            data(weight) * with_values(line.segment(x).value, {AT_X: traverse.p + data(x - at.value)})
            for weight, x, _ in placing.axles
        )
        script.define(local("Σ"), add(terms), lead, then=Num(placing.sweep))
        traverse.solve_for_p("It is level where", Num(derivative(placing.sweep, AT_P)), Num(ZERO), at)
    else:
        ends = []
        for offset in placing.train.offsets:
            x = at.value + offset
            function = line.segment(x).value if x in placing.parts[0] else ZERO  # an end may be off the span
            ends.append(with_values(function, {AT_X: traverse.p + data(offset)}))
        traverse.solve_for_p("The ordinates at its ends are equal where", ends[0], ends[1], at)


def _evaluate(traverse: Traverse, quantity: q.Quantity, placing: Placing, sense: int) -> Name:
    script, line = traverse.script, traverse.working.lines[quantity]
    head, measure = _head(quantity, sense), _measure(quantity)
    if not placing.value:
        script.say("No position of the load gives a {} value.", "positive" if sense > 0 else "negative")
        return script.calc(head, Num(ZERO), measure)
    turned = ", turned round" if placing.train.turned else ""
    script.figure(f"The governing position{turned}, on the influence line.", partial(_figure, traverse, line, placing))
    terms = []
    with script.precision(placing.at.exact):
        for number, (weight, x, side) in enumerate(placing.axles, 1):
            ordinate = traverse.lines.ordinate(quantity, x, side, local("η", str(number)), not placing.is_level)
            terms.append(data(weight) * ordinate)
        pieces = [own for part in placing.parts for own in line.within(*part).segments]
        areas = [_area(traverse, quantity, line, own, local("A", str(number))) for number, own in enumerate(pieces, 1)]
        formula = data(placing.train.udl) * add(areas) if areas else add(terms)
        return script.calc(head, formula, measure, proof=Num(placing.value))


def _area(traverse: Traverse, quantity: q.Quantity, line: Profile, segment: Segment, head: Name) -> Name:
    script, (start, end, value), measure = traverse.script, segment, measure_of(quantity).times(LENGTH)
    lead = script.words("The area from {} to {}:", *(traverse.lines.position(x, False) for x in (start, end)))
    if not line.is_polynomial:
        return script.calc(head, Num(moving.segment_area(line, segment)), measure, (*lead, " by quadrature,"))
    if len(coefficients(value, AT_X)) > 2:
        return script.integrate(head, Integral(Num(value), traverse.lines.x, Num(start), Num(end)), measure, lead)
    heights = add(Num(line.rib.at(value, x)) for x in (start, end))
    return script.calc(head, heights * Num(end - start) / 2, measure, lead)


def _figure(traverse: Traverse, line: Profile, placing: Placing) -> Scene:
    lettering, number = traverse.script.lettering._replace(exact=placing.at.exact), traverse.ordering.value
    points = [Point(x, moving.ordinate(line, x, side), side=side or "right") for _, x, side in placing.axles]
    burdens = [
        StandingLoad(number(x), number(x), lettering.amount(weight, FORCE, True)) for weight, x, _ in placing.axles
    ]
    for low, high in placing.parts:
        points += traverse.lines.key_points(line.within(low, high))
        burdens.append(StandingLoad(number(low), number(high), lettering.amount(placing.train.udl, INTENSITY, True)))
    outline = line.outline()
    drawn = (
        Chart(lettering, [outline], traverse.lines.names)
        .fill(outline)
        .mark([Ordinate(Num(p.x), Num(p.value), *p[2:]) for p in points])
        .load(burdens)
    )
    return drawn.finish([Num(point.x) for point in points])
