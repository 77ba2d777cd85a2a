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
from ..describing import along
from ..working import Working

_LETTERS = {"BM": "M", "SF": "V"}


def _degrees(angle: Scalar) -> Node:
    return Num(without_surds(angle * 180 / PI), True)


def _where(working: Working, span: Span, piece: Piece, angle: Scalar) -> Inline:
    return working.work.words(
        "{}° from {} in {}", _degrees(angle), span.start if piece.forwards else span.end, span.name
    )


def _value(
    working: Working, span: Span, effect: str, piece: Piece, angle: Scalar, measure: Measure, sign: int = 1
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
    return working.work.calc(Name(_LETTERS.get(effect, "N"), use=Use.LETTER), add(terms), measure, lead)


def arc_value(working: Working, span: Span, effect: str, section: q.Section, measure: Measure) -> Name:
    assert span.arc
    piece, angle = working.arcs[span][effect if effect in _LETTERS else "AF"].locate(
        span.arc.angle_at(section.x), section.side
    )
    return _value(working, span, effect, piece, angle, measure, -1 if effect == "thrust" else 1)


def arc_extreme(working: Working, quantity: q.Extreme, measure: Measure) -> None:
    work, effect, path = working.work, quantity.effect, quantity.path
    span, sign = working.layout.span_of(path.members[0]), path.sign(effect)
    diagram, measure = working.arcs[span][effect], measure if sign > 0 else measure.reversed()
    work.why("An extreme lies at an end, under a load, or at an angle where its rate of change is nil.")
    if sign < 0:
        work.say(
            "Walking from {}, the right-hand side is the other face, so the moment's sign is reversed.",
            path.joints.near,
        )
    stations = diagram.candidates(path, sign)
    for station in {(own.distance, own.value): own for own in stations}.values():
        with work.precision(station.exact):
            _value(working, span, effect, station.piece, station.angle, measure, sign)
    best = diagram.extreme(stations, quantity.sense)
    word, which = ("max", "greatest") if quantity.sense > 0 else ("min", "least")
    with work.precision(best.exact):
        name = Name(_LETTERS[effect], word, best.value, Use.LETTER)
        work.restate(
            name, measure, work.words("The {} is at {}:", which, along(work, path, best.distance, given=False))
        )
        working.keep(q.Extreme(effect, path, quantity.sense), name, measure)
        working.keep(q.Extreme(effect, path, quantity.sense, True), work.x.bound(best.distance), DISTANCE)


def arc_sign_change(working: Working, quantity: q.SignChange) -> bool:
    """False if there is none."""
    work, path = working.work, quantity.path
    span = working.layout.span_of(path.members[0])
    if not (change := working.arcs[span][quantity.effect].sign_change(path)):
        return False
    assert span.arc
    with work.precision(change.exact):
        if change.angle not in (change.piece.low, change.piece.high):
            _value(working, span, quantity.effect, change.piece, change.angle, Measure())
        lead = work.words(
            "The sign first changes at {}. Along the arc from {}, that is",
            _where(working, span, change.piece, change.angle),
            path.joints.near,
        )
        radius = span.arc.arc.radius
        working.keep(
            quantity,
            work.calc(work.x.bound(ZERO), Num(radius, True) * Num(change.distance / radius), DISTANCE, lead),
            DISTANCE,
        )
    return True
