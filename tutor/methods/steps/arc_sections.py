"""Values, extremes and changes of sign along a circular member."""

from __future__ import annotations

from ...algebra import ZERO, Scalar, trig
from ...algebra.functions import PI, without_surds
from ...algebra.scalar import collect
from ...mechanics.arcs import Piece
from ...mechanics.spans import Span
from ...model import quantities as q
from ...trace.blocks import Inline
from ...trace.measures import DISTANCE, Measure
from ...trace.tree import Call, Name, Node, Num, Use, add, multiply
from ..describing import along, extreme_adjectives
from ..frame_working import FrameWorking

_LETTERS = {"BM": "M", "SF": "V"}


def _degrees(angle: Scalar) -> Node:
    return Num(without_surds(angle * 180 / PI), True)


def _where(working: FrameWorking, span: Span, piece: Piece, angle: Scalar) -> Inline:
    return working.script.words(
        "{}° from {} in {}", _degrees(angle), span.start if piece.forwards else span.end, span.name
    )


def _value(
    working: FrameWorking, span: Span, effect: str, piece: Piece, angle: Scalar, measure: Measure, sign: int = 1
) -> Name:
    calls = [
        Call(name, _degrees(angle), value) for name, value in zip(("cos", "sin"), trig.cos_and_sin(angle), strict=True)
    ]
    factors = dict(zip(trig.ATOMS, (Num(angle), *calls), strict=True))
    terms = [
        multiply([Num(size * sign), *(factors[atom] ** n for atom, n in own)])
        for own, size in collect(piece.value).items()
    ]
    lead = ("At ", *_where(working, span, piece, angle), ":")
    return working.script.calc(Name(_LETTERS.get(effect, "N"), use=Use.LETTER), add(terms), measure, lead)


def arc_value(working: FrameWorking, span: Span, effect: str, section: q.Section, measure: Measure) -> Name:
    assert span.arc
    diagram = working.arcs[span]["AF" if effect == "thrust" else effect]
    piece, angle = diagram.locate(span.arc.angle_at(section.x), section.side)
    return _value(working, span, effect, piece, angle, measure, -1 if effect == "thrust" else 1)


def walking_back(path: q.Path) -> str:
    return f"Walking from {path.joints.near}, the right-hand side is the other face, so the moment's sign is reversed"


def state_extreme(working: FrameWorking, quantity: q.Extreme, head: Name, distance: Scalar, measure: Measure) -> Name:
    """Prints the value of `head` as the greatest or least, and keeps where it lies."""
    script, path = working.script, quantity.path
    sub = "max" if quantity.sense > 0 else "min"
    sign = (working.ordering.sign(head.value) or 0) * (working.sense if quantity.effect == "slope" else 1)
    which = extreme_adjectives(quantity.effect, quantity.sense, sign)
    name = Name(head.base, sub, head.value, Use.LETTER, head.scale)
    script.restate(name, measure, script.words("The {} value is at {}:", which, along(script, path, Num(distance))))
    working.keep(q.Extreme(quantity.effect, path, quantity.sense, True), script.x.bound(distance), DISTANCE)
    return name


def arc_extreme(working: FrameWorking, quantity: q.Extreme, measure: Measure) -> None:
    script, effect, path = working.script, quantity.effect, quantity.path
    span, sign = working.layout.span_of(path.members[0]), path.sign(effect)
    diagram, measure = working.arcs[span][effect], measure if sign > 0 else measure.reversed()
    script.why("An extreme lies at an end, under a load, or at an angle where its rate of change is nil.")
    if sign < 0:
        script.say("{}.", walking_back(path))
    stations = diagram.candidates(path, sign)
    for station in {(own.distance, own.value): own for own in stations}.values():
        with script.precision(station.exact):
            _value(working, span, effect, station.piece, station.angle, measure, sign)
    best = diagram.extreme(stations, quantity.sense)
    with script.precision(best.exact):
        name = state_extreme(working, quantity, Name(_LETTERS[effect], value=best.value), best.distance, measure)
        working.keep(q.Extreme(effect, path, quantity.sense), name, measure)


def arc_sign_change(working: FrameWorking, quantity: q.SignChange) -> bool:
    """False if there is none."""
    script, path = working.script, quantity.path
    span = working.layout.span_of(path.members[0])
    if not (change := working.arcs[span][quantity.effect].sign_change(path)):
        return False
    assert span.arc
    with script.precision(change.exact):
        if change.angle not in (change.piece.low, change.piece.high):
            _value(working, span, quantity.effect, change.piece, change.angle, Measure())
        lead = script.words(
            "The sign first changes at {}. Along the arc from {}, that is",
            _where(working, span, change.piece, change.angle),
            path.joints.near,
        )
        radius = span.arc.arc.radius
        length = Num(radius, True) * Num(change.distance / radius)
        working.keep(quantity, script.calc(script.x.bound(ZERO), length, DISTANCE, lead), DISTANCE)
    return True
