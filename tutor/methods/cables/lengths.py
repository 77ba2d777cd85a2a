"""The length of a cable that hangs under loads placed by their horizontal distance."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

from ...algebra import Fraction, Ordering, Scalar, UndecidedError, total
from ...algebra.functions import from_float, inexact, is_number, sqrt, without_surds
from ...trace.formulas import call, local, root
from ...trace.measures import DISTANCE
from ...trace.tree import Node, add
from ...trace.values import Value, count, data, derived, evaluated, geometry, searched
from ..arches.simpson import multiplier
from ..span.working import SpanWorking
from ..steps.profiles import Piece, TracedProfile, value_at
from .cable_beam import degree_of

_INTERVALS = 16  # of Simpson's rule, under a load that varies
_STEEPEST = Fraction(2, 5)  # dip over run, so a dip of a fifth of the span, where the series is 0.8% out
_SERIES_ERROR = 0.01
_POLYGON_ERROR = 0.02


class Half(NamedTuple):
    """A parabolic cable from its lowest point to one support."""

    run: Value
    dip: Value

    def is_steep(self, ordering: Ordering) -> bool:
        """Whether it is known to be too steep for the usual series."""
        return ordering.sign(self.dip.value - _STEEPEST * self.run.value) == 1


def length_of(working: SpanWorking, slopes: TracedProfile) -> Value:
    """The length that `find_length` would find, with no lines."""
    return evaluated(add(derived(without_surds, _formula(working, piece)) for piece in slopes.pieces))


def find_length(working: SpanWorking, slopes: TracedProfile) -> Value:
    """Prints the length part by part, from the cable's slope."""
    script = working.script
    if len(slopes.pieces) == 1:
        _explain(working, slopes.pieces[0])
        length = script.calc(script.name("S"), _formula(working, slopes.pieces[0]), DISTANCE)
    else:
        parts = []
        for number, piece in enumerate(slopes.pieces, 1):
            _explain(working, piece)
            lead = working.from_to(piece.start, piece.end)
            parts.append(script.calc(local("S", str(number)), _formula(working, piece), DISTANCE, lead))
        length = script.calc(script.name("S"), add(parts), DISTANCE)
    script.tie(length, _as_a_polygon(slopes), within=_POLYGON_ERROR)
    working.give("length", length, DISTANCE)
    return length


def _as_a_polygon(slopes: TracedProfile) -> Value:
    """The length by a second route, as that of many short straight pieces."""
    outline = slopes.profile.outline()
    length = sum((end - start) * math.hypot(1, (first + last) / 2) for (start, first), (end, last) in pairwise(outline))
    return searched(from_float(length), *slopes.functions)


def _explain(working: SpanWorking, piece: Piece) -> None:
    script, degree = working.script, degree_of(piece.function)
    if degree == 0:
        script.why("Between point loads the cable is straight, and its length comes from its run and its fall.")
    elif degree == 1:
        script.why(
            "The length is ∫√(1 + t²) dx, where t is the slope. Under a uniform load the cable is a parabola. Over a "
            "run l, in which the slope goes from t₁ to t₂, its length is l[F(t₁) − F(t₂)]/[2(t₁ − t₂)], where "
            "F(t) = t√(1 + t²) + asinh t."
        )
        first, last = _end_slopes(working, piece)
        script.say(
            "From {start} to {end} the slope goes from {first} to {last}.",
            start=working.position(piece.start),
            end=working.position(piece.end),
            first=first,
            last=last,
        )
    else:
        working.by_quadrature = True
        script.why(
            "Under a varying load, ∫√(1 + t²) dx of the slope t is found by Simpson's rule, in {steps} steps.",
            steps=count(_INTERVALS),
        )


def _end_slopes(working: SpanWorking, piece: Piece) -> tuple[Value, Value]:
    start, end, slope = piece
    return value_at(working.rib, slope, data(start)), value_at(working.rib, slope, data(end))


def _formula(working: SpanWorking, piece: Piece) -> Node:
    """The length of a part of the cable, whose slope is `piece`."""
    ordering, run, degree = working.ordering, data(piece.end - piece.start), degree_of(piece.function)
    if degree > 1:
        return _by_simpsons_rule(working, piece)
    first, last = _end_slopes(working, piece)
    if degree == 0:
        fall = working.script.lettering.size(evaluated(first * run))
        return root(run**2 + fall**2, ordering)

    def primitive(slope: Value) -> Node:
        return slope * root(1 + slope**2, ordering) + call("asinh", slope)

    if first.value == -last.value:
        return run * primitive(first) / (2 * first)
    return run * (primitive(first) - primitive(last)) / (2 * (first - last))


def _by_simpsons_rule(working: SpanWorking, piece: Piece) -> Node:
    start, end, function = piece
    places = [geometry(start + (end - start) * step / _INTERVALS) for step in range(_INTERVALS + 1)]
    slopes = [derived(without_surds, value_at(working.rib, function, x)) for x in places]
    if not all(is_number(slope.value) for slope in slopes):
        raise UndecidedError(total(slope.value for slope in slopes))

    def secant(slope: Scalar) -> Scalar:
        return inexact(without_surds(sqrt(1 + slope**2, working.ordering.sign)))

    terms = [multiplier(step, _INTERVALS) * derived(secant, slope) for step, slope in enumerate(slopes)]
    return data(end - start) / (3 * _INTERVALS) * add(terms)


def series_length(working: SpanWorking, length: Value, left: Half, right: Half) -> None:
    """Prints the length by the usual series, and holds it to the true `length` if the proportions are known."""
    script = working.script
    if left.is_steep(working.ordering) or right.is_steep(working.ordering):
        script.say("The usual series for the length holds only for a flat cable, and this one dips too far for it.")
        return
    if left.run.value == right.run.value and left.dip.value == right.dip.value:
        L, h = script.let("cable", L=working.span, h=evaluated(left.dip, in_full=True))
        formula = L + 8 * h**2 / (3 * L)
    else:
        formula = add([data(working.span), *(2 * dip**2 / (3 * run) for run, dip in (left, right) if run.value)])
    series = script.calc(local("S", "approx"), formula, DISTANCE, ("The usual series for a flat parabola gives",))
    if all(is_number(half.dip.value / working.span) for half in (left, right)):
        script.tie(series, length, within=_SERIES_ERROR)
