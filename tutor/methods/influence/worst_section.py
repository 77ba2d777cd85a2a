"""The section at which a moving load gives its greatest or least moment or shear."""

from __future__ import annotations

from dataclasses import replace

from ...algebra import ZERO, Fraction, Scalar, UndecidedError, total
from ...algebra.functions import is_number
from ...algebra.piecewise import SIDES, Point, Side, extreme
from ...algebra.roots import Root
from ...algebra.scalar import derivative
from ...mechanics import moving
from ...mechanics.moving import AT_P, Critical, Placing, Response
from ...model import quantities as q
from ...model.units import LENGTH
from ...trace.formulas import data, letter, local
from ...trace.measures import DISTANCE, SHEAR
from ...trace.tree import Name, Num, add
from .traverse import LETTERS, Traverse


def worst_section(traverse: Traverse, quantity: q.Moving, of: q.Extreme | q.Peak) -> tuple[q.Quantity, Placing]:
    lines, response, sense = traverse.lines, traverse.response(of.effect), quantity.sense
    if isinstance(of, q.Extreme):
        low, high = (lines.marks[joint] for joint in (of.path.members[0].start, of.path.members[-1].end))
        sense *= of.path.sign(of.effect)
    else:
        low, high = of.low, of.high
    for cause, lever in lines.causes(of.effect) if not lines.is_a_simple_span else ():
        if any(segment.value for segment in lever.segments):
            lines.line(cause)
    exact = traverse.trains[0].offsets and all(own.is_polynomial for part in response.parts for own in part)
    is_central = (
        bool(traverse.trains[0].udl) and lines.is_a_simple_span and of.effect == "BM" and high - low == lines.rib.span
    )
    best = _critical(traverse, response, of.effect, low, high, sense) if exact and not is_central else None
    if is_central:
        traverse.work.say("On a simple span, a uniform load gives its greatest moment at midspan.")
        section, side, is_exact = high / 2, SIDES[1], True
    elif best:
        section, side, is_exact = best.section, best.side, best.at.exact
    else:
        section, side, is_exact = _searched(traverse, of.effect, low, high, sense)
    backwards = isinstance(of, q.Extreme) and of.path.backwards
    with traverse.work.precision(is_exact):
        traverse.working.keep(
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
    elif is_central and traverse.trains[0].offsets and sense > 0:
        traverse.work.say("The line is symmetrical, so the load stands centrally.")
        spare = high - traverse.trains[0].offsets[1]
        found = moving.placed(
            line, traverse.trains[0], Root(spare / 2 if traverse.ordering.compare(spare, ZERO) > 0 else spare)
        )
    else:
        found = [placing for train in traverse.trains for placing in moving.placings(line, train, quantity.sense)]
    placing = moving.worst(found, quantity.sense, line)
    if not backwards and high - low == lines.rib.span:
        traverse.peaks.setdefault(of.effect, {})[sense] = Point(section, placing.value, is_exact, side)
    return subject, placing._replace(
        at=Root(placing.at.value, placing.at.exact and is_exact), is_level=not best or best.sweep is not None
    )


def _critical(traverse: Traverse, response: Response, effect: str, low: Scalar, high: Scalar, sense: int) -> Critical:
    work, number = traverse.work, traverse.ordering.value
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
        own for own in found if own is top or abs(number(own.value - top.value)) < 1e-11 * abs(number(top.value))
    )
    if not best.value:
        return best._replace(section=(low + high) / 2)
    traverse.explain_p()
    curved = not all(lever.is_straight for _, lever in response.parts)
    if effect == "SF":
        work.why("The shear is greatest or least next to a support{}.", " or to a load" * curved)
    else:
        places = "at a support or under an axle" if best.train.weights else "at a support or where the shear is zero"
        work.why(
            "For any position of the load, the moment is greatest or least {}{}.",
            places,
            ", or where it is level" * (curved and bool(best.train.weights)),
        )
    groups: dict[tuple[bool, str], Critical] = {}
    for own in (own for own in found if own is best or own.train.weights or own.axle is None):
        key = own.train.turned, _kind(traverse, own)
        if sense * number(own.value) > (1 + 1e-11) * (sense * number(groups[key].value) if key in groups else 0):
            groups[key] = own
    if len(groups) > 1:
        rows = [
            ((where + ", turned round" * turned,), own.at.value, own.value, own is best)
            for (turned, where), own in groups.items()
        ]
        traverse.table("The worst position for each kind of section", "Section", rows, letter(LETTERS[effect]))
    _place(traverse, best, effect)
    return best


def _cause(quantity: q.Quantity) -> Name:
    return local(quantity.component, quantity.joint) if isinstance(quantity, q.Reaction) else local("H")


def _kind(traverse: Traverse, critical: Critical) -> str:
    if name := next((name for name, x in traverse.lines.marks.items() if x == critical.section), None):
        return f"at {name}"
    if critical.axle is None:
        return "where it is level"
    return f"under axle {critical.axle + 1}" if critical.train.weights else "at an end of the load"


def _place(traverse: Traverse, best: Critical, effect: str) -> None:
    """Prints how the position and the section follow."""
    work, train, span = traverse.work, best.train, traverse.lines.rib.span
    section = local(traverse.lines.x.base)
    if (
        best.sweep is not None
        and best.axle is not None
        and train.weights
        and traverse.lines.is_a_simple_span
        and effect == "BM"
    ):
        on = [
            (w, d)
            for w, d in zip(train.weights, train.offsets, strict=True)
            if 0 < traverse.ordering.value((best.at.value + d) / span) < 1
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
        for (cause, lever), (line, _) in zip(
            traverse.lines.causes(effect), traverse.response(effect).parts, strict=True
        ):
            if lever.segment(best.section, best.side).value:
                work.define(_cause(cause), Num(moving.swept(line, train, best.at.value)))
        lead = (f"With those and the load to the left of the section, the value {_kind(traverse, best)} is",)
        work.define(local(LETTERS[effect]), Num(best.sweep), lead)
        traverse.solve_for_p("It is level where", Num(derivative(best.sweep, AT_P)), Num(ZERO), best.at)
    with work.precision(best.at.exact):
        work.say(
            "The worst section is {}, with the load's left end at {}.",
            work.words("at {}", traverse.lines.position(best.section, False)),
            work.equals(traverse.p.bound(best.at.value), LENGTH),
        )


def _searched(traverse: Traverse, effect: str, low: Scalar, high: Scalar, sense: int) -> tuple[Scalar, Side, bool]:
    """Where the effect is no polynomial in one position, the worst section is the peak of the envelope."""
    number, span, train, response = (
        traverse.ordering.value,
        traverse.lines.rib.span,
        traverse.trains[0],
        traverse.response(effect),
    )
    joints = [x for part in response.parts for line in part for x in line.breaks] + [low, high]
    if not all(is_number(x / span) for x in (*joints, *train.offsets)) or not all(
        is_number(w / train.weights[0]) for w in train.weights
    ):
        raise UndecidedError(total([*joints, *train.offsets, *train.weights]))
    near, side, _ = traverse.stepped(effect).peak(sense, number(low), number(high))
    section = next((x for x in joints if abs(number(x) - near) < 1e-6 * number(span)), None)
    if section is None:
        section = span * Fraction(round(near / number(span) * 1000), 1000)
        placing = moving.covering(line := response.line(section, side), train, sense) if not train.offsets else None
        is_steady = placing and line.is_polynomial and all(x in joints for part in placing.parts for x in part)
        if placing and is_steady and (peak := moving.peak_under(response, placing, near)):
            traverse.work.say(
                "Each section has its own parts to be covered. Near the worst one they do not change, and the "
                "moment under them peaks where the shear is zero."
            )
            return peak, side, True
        traverse.work.say("The worst section is the peak of the envelope below, which is found by trial.")
        return section, side, False
    traverse.work.say("The envelope below peaks at {}.", traverse.lines.position(section))
    return section, side, True
