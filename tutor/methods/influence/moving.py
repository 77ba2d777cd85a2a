"""The greatest or least value of a quantity under a moving load, worked from its influence line."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...algebra.scalar import coefficients
from ...figures.profiles import Chart, Ordinate, StandingLoad
from ...mechanics.ribs import AT_X
from ...model import quantities as q
from ...model.problem import Request
from ...model.units import FORCE, INTENSITY, LENGTH
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, SAGGING, Measure
from ...trace.scene import Scene
from ...trace.tree import NOUGHT, Integral, Name, Node, add
from ...trace.values import Value, data, evaluated, named, searched
from ..describing import describe, sentence
from ..steps.profiles import value_at
from .envelopes import Peak
from .lines import measure_of, ordinate_at
from .traverse import LETTERS, Loaded, Position, Traverse
from .worst_position import worst_position
from .worst_section import worst_section


def find_worst(traverse: Traverse, request: Request) -> list[Peak]:
    """Finds the extreme and the load's position for it. Returns the envelope's peak, if that is what it is."""
    assert isinstance(request.quantity, q.Moving)
    script, working, asked = traverse.script, traverse.working, replace(request.quantity, place="")
    script.within("moving-load", "The moving load", ("muller-breslau",))
    title = sentence(describe(script, replace(request, quantity=asked)))
    section = None
    if isinstance(asked.of, (q.Extreme, q.Peak)):
        script.heading("{title}", title=title)
        section, position = worst_section(traverse, asked, asked.of)
        quantity = section.quantity
        script.heading("Its value")
    else:
        quantity, line = asked.of, traverse.lines.line(asked.of)
        script.heading("{title}", title=title)
        head, dimension = letter(_letter_of(quantity)), _measure(quantity).dimension
        position = worst_position(traverse, line, asked.sense, head, dimension)
    extreme = _work_effect(traverse, quantity, position, asked.sense)
    with script.precision(position.placing.at.exact):
        working.keep(asked, extreme, _measure(quantity))
        working.keep(replace(asked, place="load"), named(traverse.p, position.p), DISTANCE)
    if section and section.is_the_envelopes_peak:
        return [Peak(section.effect, asked.sense, Ordinate(section.x, extreme, section.exact, section.side))]
    return []


def _letter_of(quantity: q.Quantity) -> str:
    match quantity:
        case q.EndMoment():
            return "M"
        case q.EndAxialForce():
            return "N"
        case q.Rotation():
            return "θ"
        case q.Reaction() | q.Translation():
            key = quantity.component
        case q.Named():
            key = quantity.name
        case _:
            assert isinstance(quantity, (q.SectionValue, q.Station))
            key = quantity.effect
    return LETTERS.get(key, key.partition("_")[0])


def _measure(quantity: q.Quantity) -> Measure:
    is_backwards = isinstance(quantity, q.SectionValue) and quantity.path.backwards
    if getattr(quantity, "effect", "") == "BM" and not is_backwards:
        return SAGGING
    return Measure(q.kind_of(quantity)[1])


def _work_effect(traverse: Traverse, quantity: q.Quantity, position: Position, sense: int) -> Value:
    """Works the ordinate under each axle, or the area under the load, and from them the effect."""
    script, placing = traverse.script, position.placing
    head, measure = local(_letter_of(quantity), "max" if sense > 0 else "min"), _measure(quantity)
    if not placing.value:
        if sense > 0:
            script.say("No position of the load gives a positive value.")
        else:
            script.say("No position of the load gives a negative value.")
        return script.calc(head, position.effect() if placing.axles or placing.parts else NOUGHT, measure)
    if placing.train.turned:
        caption = "The governing position, turned round, on the influence line."
    else:
        caption = "The governing position, on the influence line."
    uses = [position.p, *position.crossings, *position.line.functions]
    script.figure(caption, partial(_figure, traverse, position), uses)
    with script.precision(placing.at.exact):
        if placing.axles:
            formula = _under_the_axles(traverse, quantity, position)
        else:
            covered = [loaded for part in placing.parts for loaded in position.covered(*part)]
            areas = [
                _work_area(traverse, quantity, position, loaded, local("A", str(number)))
                for number, loaded in enumerate(covered, 1)
            ]
            formula = data(placing.train.udl) * add(areas)
        effect = script.calc(head, formula, measure)
        script.tie(effect, searched(placing.value))
        if position.by_sweep:
            script.tie(effect, position.by_sweep)
    return effect


def _under_the_axles(traverse: Traverse, quantity: q.Quantity, position: Position) -> Node:
    terms = []
    for number, axle in enumerate(position.placing.axles, 1):
        ordinate = traverse.lines.ordinate(quantity, position.place(axle.offset), axle.side, local("η", str(number)))
        terms.append(data(axle.weight) * ordinate)
    return add(terms)


def _work_area(traverse: Traverse, quantity: q.Quantity, position: Position, loaded: Loaded, head: Name) -> Value:
    script, lines, (start, end, function) = traverse.script, traverse.lines, loaded
    measure, places = measure_of(quantity).times(LENGTH), {"start": lines.position(start), "end": lines.position(end)}
    if not position.line.profile.is_polynomial:
        lead = script.words("The area from {start} to {end}, by numerical integration:", **places)
        return script.calc(head, position.area(loaded), measure, lead)
    lead = script.words("The area from {start} to {end}:", **places)
    if len(coefficients(function.value, AT_X)) > 2:
        return script.integrate(head, Integral(evaluated(function), lines.x, start, end), measure, lead)
    heights = value_at(lines.rib, function, start) + value_at(lines.rib, function, end)
    return script.calc(head, heights * evaluated(end - start) / 2, measure, lead)


def _figure(traverse: Traverse, position: Position) -> Scene:
    line, placing, number = position.line, position.placing, traverse.ordering.value
    lettering = traverse.script.lettering._replace(exact=placing.at.exact)
    ordinates, loads = [], []
    for axle in placing.axles:
        x = evaluated(position.place(axle.offset))
        ordinates.append(Ordinate(x, ordinate_at(line, x, axle.side), side=axle.side or "right"))
        loads.append(StandingLoad(number(x.value), number(x.value), lettering.amount(data(axle.weight), FORCE)))
    for low, high in placing.parts:
        covered = position.covered(low, high)
        ordinates.append(Ordinate(covered[0].start, line.at(covered[0].start)))
        ordinates += line.ordinates(loaded.end for loaded in covered[:-1])
        ordinates.append(Ordinate(covered[-1].end, line.at(covered[-1].end, "left")))
        loads.append(StandingLoad(number(low), number(high), lettering.amount(data(placing.train.udl), INTENSITY)))
    outline = line.profile.outline()
    chart = Chart(lettering, [outline], traverse.lines.names).fill(outline).mark(ordinates).load(loads)
    return chart.finish([ordinate.x for ordinate in ordinates])
