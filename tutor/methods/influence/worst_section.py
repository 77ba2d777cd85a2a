"""The section at which a moving load gives its greatest or least moment or shear."""

from __future__ import annotations

from dataclasses import replace

from ...algebra import ZERO, Fraction, Scalar, UndecidedError, total
from ...algebra.functions import is_number
from ...algebra.piecewise import Point, Side, extreme
from ...algebra.roots import Root
from ...algebra.scalar import derivative
from ...mechanics import moving
from ...mechanics.moving import AT_P, Critical, Placing, Response
from ...model import quantities as q
from ...model.units import LENGTH
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, SHEAR
from ...trace.tree import Name, Num, add
from ...trace.values import data
from .traverse import LETTERS, Traverse

_TIE = 1e-11  # two values this close, as a share of their size, are taken as equal


def worst_section(traverse: Traverse, quantity: q.Moving, of: q.Extreme | q.Peak) -> tuple[q.Quantity, Placing]:
    lines, response, sense = traverse.lines, traverse.response(of.effect), quantity.sense
    if isinstance(of, q.Extreme):
        low, high = (lines.marks[joint] for joint in (of.path.members[0].start, of.path.members[-1].end))
        sense *= of.path.sign(of.effect)
    else:
        low, high = of.low, of.high
    if not lines.is_a_simple_span:
        for cause, lever in lines.causes(of.effect):
            if any(segment.value for segment in lever.segments):
                lines.line(cause)
    train, is_whole = traverse.trains[0], high - low == lines.rib.span
    is_central = bool(train.udl) and lines.is_a_simple_span and of.effect == "BM" and is_whole
    best = None
    side: Side
    if is_central:
        traverse.script.say("On a simple span, a uniform load gives its greatest moment at midspan.")
        section, side, is_exact = high / 2, "right", True
    elif train.offsets and all(own.is_polynomial for part in response.parts for own in part):
        best = _critical(traverse, response, of.effect, low, high, sense)
        section, side, is_exact = best.section, best.side, best.at.exact
    else:
        section, side, is_exact = _searched(traverse, of.effect, low, high, sense)
    backwards = isinstance(of, q.Extreme) and of.path.backwards
    with traverse.script.precision(is_exact):
        distance = lines.x.bound(high - section if backwards else section - low)
        traverse.working.keep(replace(quantity, place="section"), distance, DISTANCE)
    subject = lines.section(of.effect, section, side)
    if backwards and isinstance(subject, q.SectionValue):
        subject = replace(subject, path=replace(subject.path, backwards=True), distance=lines.rib.span - section)
    line = lines.line(subject)
    if best:
        found = moving.placed(line, best.train, best.at)
    elif is_central and train.offsets and sense > 0:
        traverse.script.say("The line is symmetrical, so the load stands centrally.")
        spare = high - train.offsets[1]
        found = moving.placed(line, train, Root(spare / 2 if traverse.ordering.compare(spare, ZERO) > 0 else spare))
    else:
        found = traverse.placings(line, quantity.sense)
    placing = moving.worst(found, quantity.sense, line)
    if is_whole and not backwards:
        traverse.peaks.setdefault(of.effect, {})[sense] = Point(section, placing.value, is_exact, side)
    at = Root(placing.at.value, placing.at.exact and is_exact)
    return subject, placing._replace(at=at, is_level=not best or best.sweep is not None)


def _critical(traverse: Traverse, response: Response, effect: str, low: Scalar, high: Scalar, sense: int) -> Critical:
    script, number = traverse.script, traverse.ordering.value
    found = [own for train in traverse.trains for own in moving.criticals(response, train, low, high)]
    found.sort(
        key=lambda own: (
            own.train.turned,
            round(number(own.at.value), 9),
            effect == "SF" and own.axle is not None,
            round(number(own.section), 9),
        )
    )
    top = found[extreme([own.value for own in found], sense, traverse.ordering)]
    best = next(
        own for own in found if own is top or abs(number(own.value - top.value)) < _TIE * abs(number(top.value))
    )
    if not best.value:
        return best._replace(section=(low + high) / 2)
    traverse.explain_p()
    curved = not all(lever.is_straight for _, lever in response.parts)
    if effect == "SF":
        script.why("The shear is greatest or least next to a support{}.", " or to a load" if curved else "")
    else:
        places = "at a support or under an axle" if best.train.weights else "at a support or where the shear is zero"
        level = ", or where it is level" if curved and best.train.weights else ""
        script.why("For any position of the load, the moment is greatest or least {}{}.", places, level)
    groups: dict[tuple[bool, str], Critical] = {}
    for own in (own for own in found if own is best or own.train.weights or own.axle is None):
        key = own.train.turned, _kind(traverse, own)
        to_beat = sense * number(groups[key].value) if key in groups else 0
        if sense * number(own.value) > (1 + _TIE) * to_beat:
            groups[key] = own
    if len(groups) > 1:
        rows = [
            ((f"{where}, turned round" if turned else where,), own.at.value, own.value, own is best)
            for (turned, where), own in groups.items()
        ]
        traverse.table("The worst position for each kind of section", "Section", rows, letter(LETTERS[effect]))
    _place(traverse, best, effect)
    return best


def _cause(quantity: q.Quantity) -> Name:
    return local(quantity.component, quantity.joint) if isinstance(quantity, q.Reaction) else local("H")


def _kind(traverse: Traverse, critical: Critical) -> str:
    if name := traverse.lines.mark_at(critical.section):
        return f"at {name}"
    if critical.axle is None:
        return "where it is level"
    return f"under axle {critical.axle + 1}" if critical.train.weights else "at an end of the load"


def _place_by_the_resultant(traverse: Traverse, best: Critical, axle: int) -> None:
    script, train, span = traverse.script, best.train, traverse.lines.rib.span
    on = [
        (weight, offset)
        for weight, offset in zip(train.weights, train.offsets, strict=True)
        if 0 < traverse.ordering.value((best.at.value + offset) / span) < 1
    ]
    script.why(
        "On a simple span, the moment under an axle is greatest when midspan is halfway between that axle "
        "and the resultant."
    )
    whole = script.calc(local("W"), add(data(weight) for weight, _ in on), SHEAR, ("The load on the span:",))
    lead = (f"Its resultant is to the right of axle {axle + 1} by",)
    arms = add(data(weight) * data(offset - train.offsets[axle]) for weight, offset in on)
    gap = script.calc(local("e"), arms / whole, DISTANCE, lead, names=False)
    section, lead = local(traverse.lines.x.base), (f"So axle {axle + 1} stands at",)
    script.calc(section, data(span) / 2 - gap / 2, DISTANCE, lead, names=False, proof=Num(best.section))


def _place(traverse: Traverse, best: Critical, effect: str) -> None:
    """Prints how the position and the section follow."""
    script, train, lines = traverse.script, best.train, traverse.lines
    if best.sweep is not None:
        if best.axle is not None and train.weights and lines.is_a_simple_span and effect == "BM":
            _place_by_the_resultant(traverse, best, best.axle)
            return
        script.say("Near the worst position, the load on each of the lines above gives")
        for (cause, lever), (line, _) in zip(lines.causes(effect), traverse.response(effect).parts, strict=True):
            if lever.segment(best.section, best.side).value:
                script.define(_cause(cause), Num(moving.swept(line, train, best.at.value)))
        lead = (f"With those and the load to the left of the section, the value {_kind(traverse, best)} is",)
        script.define(local(LETTERS[effect]), Num(best.sweep), lead)
        traverse.solve_for_p("It is level where", Num(derivative(best.sweep, AT_P)), Num(ZERO), best.at)
    with script.precision(best.at.exact):
        script.say(
            "The worst section is {}, with the load's left end at {}.",
            script.words("at {}", traverse.lines.position(best.section, False)),
            script.equals(traverse.p.bound(best.at.value), LENGTH),
        )


def _searched(traverse: Traverse, effect: str, low: Scalar, high: Scalar, sense: int) -> tuple[Scalar, Side, bool]:
    """Where the effect is no polynomial in one position, the worst section is the peak of the envelope."""
    number, span = traverse.ordering.value, traverse.lines.rib.span
    train, response = traverse.trains[0], traverse.response(effect)
    joints = [x for part in response.parts for line in part for x in line.breaks] + [low, high]
    ratios = [x / span for x in (*joints, *train.offsets)] + [w / train.weights[0] for w in train.weights]
    if not all(map(is_number, ratios)):
        raise UndecidedError(total([*joints, *train.offsets, *train.weights]))
    near, side, _ = traverse.stepped(effect).peak(sense, number(low), number(high))
    if (joint := next((x for x in joints if abs(number(x) - near) < 1e-6 * number(span)), None)) is not None:
        traverse.script.say("The envelope below peaks at {}.", traverse.lines.position(joint))
        return joint, side, True
    section = span * Fraction(round(near / number(span) * 1000), 1000)
    if not train.offsets:
        line = response.line(section, side)
        placing = moving.covering(line, train, sense)
        is_steady = line.is_polynomial and all(x in joints for part in placing.parts for x in part)
        if is_steady and (peak := moving.peak_under(response, placing, near)):
            traverse.script.say(
                "Each section has its own parts to be covered. Near the worst one they do not change, and the "
                "moment under them peaks where the shear is zero."
            )
            return peak, side, True
    traverse.script.say("The worst section is the peak of the envelope below, which is found by trial.")
    return section, side, False
