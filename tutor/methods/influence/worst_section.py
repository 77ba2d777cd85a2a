"""The section at which a moving load gives its greatest or least moment or shear."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...algebra import ZERO, Fraction, Scalar, UndecidedError, total
from ...algebra.functions import is_number
from ...algebra.piecewise import Side
from ...algebra.roots import Root
from ...algebra.scalar import substitute
from ...mechanics import moving
from ...mechanics.critical import Critical, Sweep, criticals, peak_under, placing_of, vertex, worst_critical
from ...mechanics.moving import AT_P, Train
from ...mechanics.ribs import AT_X
from ...model import quantities as q
from ...model.units import FORCE, LENGTH, MOMENT
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, SHEAR
from ...trace.tree import Name, Node, add
from ...trace.values import Substituted, Value, data, derived, evaluated, geometry, named, searched
from ..steps.profiles import TracedProfile
from .traverse import LETTERS, Position, Traverse, Trial, of_the_line

_TIE = 1e-11  # two values this close, as a share of their size, are taken as equal


class WorstSection(NamedTuple):
    """The section, as the quantity whose line is used, and its place from the left."""

    quantity: q.Quantity
    effect: str
    x: Value
    side: Side
    exact: bool
    is_the_envelopes_peak: bool


class _Found(NamedTuple):
    """A section's place and, if they were found together, the load's position `p` and the search's `critical` pair.

    `by_sweep` is the effect as the function whose derivative was set to zero gives it.
    """

    x: Value
    side: Side = "right"
    exact: bool = True
    p: Value | None = None
    critical: Critical | None = None
    by_sweep: Node | None = None


def _together(critical: Critical, x: Value, p: Value, by_sweep: Node | None = None) -> _Found:
    return _Found(x, critical.side, critical.at.exact, p, critical, by_sweep)


def worst_section(traverse: Traverse, asked: q.Moving, of: q.Extreme | q.Peak) -> tuple[WorstSection, Position]:
    """Finds the section, works its influence line, and places the load on that."""
    lines, script, effect = traverse.lines, traverse.script, of.effect
    if isinstance(of, q.Extreme):
        low, high = (lines.marks[joint] for joint in (of.path.members[0].start, of.path.members[-1].end))
        sign, is_backwards = of.path.sign(effect), of.path.backwards
    else:
        low, high, sign, is_backwards = of.low, of.high, 1, False
    if not lines.is_a_simple_span:
        for cause, lever in lines.causes(effect):
            if any(segment.value for segment in lever.segments):
                lines.line(cause)
    response, train, is_whole = traverse.response(effect), traverse.trains[0], high - low == lines.rib.span
    is_central = bool(train.udl) and lines.is_a_simple_span and effect == "BM" and is_whole
    if is_central:
        script.say("On a simple span, a uniform load gives its greatest moment at midspan.")
        found = _Found(evaluated(data(high) / 2))
    elif train.offsets and all(function.is_polynomial for part in response.parts for function in part):
        found = _by_calculus(traverse, effect, low, high, asked.sense * sign)
    else:
        found = _from_the_envelope(traverse, effect, low, high, asked.sense * sign)
    with script.precision(found.exact):
        distance = data(high) - found.x if is_backwards else found.x - data(low)
        traverse.working.keep(replace(asked, place="section"), named(lines.x, distance), DISTANCE)

    quantity = lines.section(effect, found.x.value, found.side)
    if is_backwards and isinstance(quantity, q.SectionValue):
        path = replace(quantity.path, backwards=True)
        quantity = replace(quantity, path=path, distance=lines.rib.span - found.x.value)
    line = lines.line(quantity, found.x)
    if is_central and train.offsets and asked.sense * sign > 0:
        found = found._replace(p=_central_position(traverse, train))
    position = _place_the_load(traverse, line, found, asked.sense, sign)
    return WorstSection(quantity, effect, found.x, found.side, found.exact, is_whole and not is_backwards), position


def _central_position(traverse: Traverse, train: Train) -> Value:
    """That of a uniform load in the middle of a simple span, or covering it if it is longer."""
    traverse.script.say("The line is symmetrical, so the load stands centrally.")
    spare = data(traverse.lines.rib.span) - data(train.offsets[1])
    return evaluated(spare / 2 if traverse.ordering.compare(spare.evaluate(), ZERO) > 0 else spare)


def _place_the_load(traverse: Traverse, line: TracedProfile, found: _Found, sense: int, sign: int) -> Position:
    """`sign` is −1 where the line is for the opposite of the effect that was searched."""
    profile, critical = line.profile, found.critical
    if critical and critical.value:
        placing = placing_of(critical, profile, sign)
    elif found.p:
        train = critical.train if critical else traverse.trains[0]
        placing = moving.worst(moving.placed(profile, train, Root(found.p.value)), sense, profile)
    else:
        placing = moving.worst(traverse.placings(line, sense), sense, profile)
    placing = placing._replace(at=Root(placing.at.value, placing.at.exact and found.exact))
    p = found.p or searched(placing.at.value, *line.functions)
    return Position(line, placing, p, by_sweep=sign * found.by_sweep if found.by_sweep else None)


# Where the effect is a polynomial in the load's position


def _by_calculus(traverse: Traverse, effect: str, low: Scalar, high: Scalar, sense: int) -> _Found:
    """The worst of the sections and positions at which an extreme can lie."""
    script, response, number = traverse.script, traverse.response(effect), traverse.ordering.value
    found = [critical for train in traverse.trains for critical in criticals(response, train, low, high)]
    found.sort(
        key=lambda critical: (
            critical.train.turned,
            round(number(critical.at.value), 9),
            effect == "SF" and critical.axle is not None,
            round(number(critical.section), 9),
        )
    )
    best = worst_critical(found, sense, traverse.ordering, _TIE)
    if not best.value:
        return _together(best, *_as_searched(traverse, effect, best._replace(section=(low + high) / 2)))
    traverse.explain_p()
    _explain_where(traverse, effect, best.train)
    _list_sections(traverse, effect, found, best, sense)
    lines = traverse.lines
    if best.sweep and best.axle is not None and best.train.weights and lines.is_a_simple_span and effect == "BM":
        return _by_the_resultant(traverse, best, best.axle)
    if best.sweep:
        result = _by_sweeping(traverse, effect, best, best.sweep)
    else:
        result = _together(best, *_as_searched(traverse, effect, best))
    assert result.p
    with script.precision(best.at.exact):
        script.say(
            "The worst section is at {section}, with the load's left end at {position}.",
            section=lines.position(result.x),
            position=script.equals(named(traverse.p, evaluated(result.p)), LENGTH),
        )
    return result


def _as_searched(traverse: Traverse, effect: str, critical: Critical) -> tuple[Value, Value]:
    """The section's place and the load's position, as the search has them."""
    functions = traverse.functions(effect)
    return searched(critical.section, *functions), searched(critical.at.value, *functions, in_full=not critical.sweep)


def _explain_where(traverse: Traverse, effect: str, train: Train) -> None:
    is_curved = not all(cause.lever.is_straight for cause in traverse.causes(effect))
    if effect == "SF" and is_curved:
        sentence = "The shear is greatest or least next to a support or to a load."
    elif effect == "SF":
        sentence = "The shear is greatest or least next to a support."
    elif not train.weights:
        sentence = (
            "For any position of the load, the moment is greatest or least at a support or where the shear is zero."
        )
    elif is_curved:
        sentence = (
            "For any position of the load, the moment is greatest or least at a support, under an axle, or at a "
            "turning point of its diagram."
        )
    else:
        sentence = "For any position of the load, the moment is greatest or least at a support or under an axle."
    traverse.script.why(sentence)


def _kind_of_section(traverse: Traverse, critical: Critical) -> str:
    name = traverse.lines.mark_at(critical.section)
    if name:
        return f"at {name}"
    if critical.axle is None:
        return "at a turning point"
    return f"under axle {critical.axle + 1}" if critical.train.weights else "at an end of the load"


def _list_sections(traverse: Traverse, effect: str, found: Sequence[Critical], best: Critical, sense: int) -> None:
    """Tabulates the worst position for each kind of section."""
    number, worst = traverse.ordering.value, dict[tuple[bool, str], Critical]()
    for critical in found:
        if critical is best or critical.train.weights or critical.axle is None:
            key = critical.train.turned, _kind_of_section(traverse, critical)
            to_beat = sense * number(worst[key].value) if key in worst else 0
            if sense * number(critical.value) > (1 + _TIE) * to_beat:
                worst[key] = critical
    if len(worst) < 2:
        return
    trials = [
        Trial((f"{kind}, turned round" if turned else kind,), _standing(traverse, effect, critical), critical is best)
        for (turned, kind), critical in worst.items()
    ]
    caption, dimension = "The worst position for each kind of section", MOMENT if effect == "BM" else FORCE
    traverse.table(caption, ["Section"], trials, letter(LETTERS[effect]), dimension)


def _standing(traverse: Traverse, effect: str, critical: Critical) -> Position:
    """The load on the line for a critical section."""
    x, p = _as_searched(traverse, effect, critical)
    line = traverse.line_at(effect, x, critical.side)
    return Position(line, placing_of(critical, line.profile), p)


def _by_the_resultant(traverse: Traverse, best: Critical, axle: int) -> _Found:
    """The textbook's rule for the greatest moment under an axle on a simple span."""
    script, train, span = traverse.script, best.train, traverse.lines.rib.span
    on_the_span = [
        (data(weight), data(offset - train.offsets[axle]))
        for weight, offset in zip(train.weights, train.offsets, strict=True)
        if 0 < traverse.ordering.value((best.at.value + offset) / span) < 1
    ]
    script.why(
        "On a simple span, the moment under an axle is greatest when midspan is halfway between that axle "
        "and the resultant."
    )
    resultant = script.calc(local("W"), add(weight for weight, _ in on_the_span), SHEAR, ("The load on the span:",))
    lead = (f"Its resultant is to the right of axle {axle + 1} by",)
    moment = add(weight * arm for weight, arm in on_the_span)
    gap = script.calc(local("e"), moment / resultant, DISTANCE, lead, names=False)
    lead = (f"So axle {axle + 1} stands at",)
    section = script.calc(local(traverse.lines.x.base), data(span) / 2 - gap / 2, DISTANCE, lead, names=False)
    script.tie(section, searched(best.section))
    p = evaluated(section - data(train.offsets[axle]))
    # The two reactions, read from their influence lines, add up to the resultant.
    reactions = [
        Position(line, moving.placed(line.profile, train, best.at)[0], p) for _, line, _ in traverse.causes("BM")
    ]
    script.tie(resultant, add(reaction.effect() for reaction in reactions))
    return _together(best, evaluated(section), p)


def _name_of(cause: q.Quantity) -> Name:
    return local(cause.component, cause.joint) if isinstance(cause, q.Reaction) else local("H")


def _by_sweeping(traverse: Traverse, effect: str, best: Critical, sweep: Sweep) -> _Found:
    """Writes the effect as a function of the load's position, and sets its derivative to zero."""
    script, train = traverse.script, best.train
    script.say("Near the worst position, the load on each of the lines above gives")
    terms: list[Node] = [data(load) * geometry(effect_of_a_unit) for load, effect_of_a_unit in sweep.loads]
    for cause in traverse.causes(effect):
        lever = cause.lever.segment(sweep.left).value
        if sweep.section is not None:
            lever = substitute(lever, {AT_X: sweep.section})
        if lever:
            swept = of_the_line(partial(moving.swept, train=train, inside=best.at.value), cause.line)
            terms.append(script.define(_name_of(cause.quantity), swept) * geometry(lever))
    anywhere = evaluated(add(terms))
    section = derived(vertex, anywhere) if sweep.section is None else geometry(sweep.section)
    lead = script.words(
        "With those and the load to the left of the section, the value {where} is",
        where=_kind_of_section(traverse, best),
    )
    function = script.define(local(LETTERS[effect]), evaluated(Substituted(anywhere, {AT_X: section})), lead)
    p = traverse.solve_for_peak(function, best.at)
    x = evaluated(Substituted(section, {AT_P: p}))
    return _together(best, x, p, Substituted(function, {AT_P: p}))


# Where it is not


def _from_the_envelope(traverse: Traverse, effect: str, low: Scalar, high: Scalar, sense: int) -> _Found:
    """The worst section is the peak of the envelope, which is found by stepping."""
    script, number, span = traverse.script, traverse.ordering.value, traverse.lines.rib.span
    train, response, functions = traverse.trains[0], traverse.response(effect), traverse.functions(effect)
    joints = [x for part in response.parts for line in part for x in line.breaks] + [low, high]
    ratios = [x / span for x in (*joints, *train.offsets)] + [weight / train.weights[0] for weight in train.weights]
    if not all(map(is_number, ratios)):
        raise UndecidedError(total([*joints, *train.offsets, *train.weights]))
    near, side, _ = traverse.stepped(effect).peak(sense, number(low), number(high))
    for joint in joints:
        if abs(number(joint) - near) < 1e-6 * number(span):
            script.say("The envelope below peaks at {section}.", section=traverse.lines.position(joint))
            return _Found(searched(joint, *functions), side)
    section = span * Fraction(round(near / number(span) * 1000), 1000)
    if not train.offsets:
        line = response.line(section, side)
        placing = moving.covering(line, train, sense)
        is_steady = line.is_polynomial and all(x in joints for part in placing.parts for x in part)
        peak = peak_under(response, placing, near) if is_steady else None
        if peak:
            script.say(
                "Each section has its own parts to be covered. Near the worst one they do not change, and the "
                "moment under them peaks where the shear is zero."
            )
            return _Found(searched(peak, *functions), side)
    script.say("The worst section is the peak of the envelope below, which is found by trial.")
    return _Found(searched(section, *functions), side, exact=False)
