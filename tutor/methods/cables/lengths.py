"""The length of a cable that hangs under loads placed by their horizontal distance."""

from __future__ import annotations

from ...algebra import Fraction, Ordering, Scalar, UndecidedError, total
from ...algebra.functions import inexact, is_number, sqrt, without_surds
from ...algebra.scalar import coefficients
from ...mechanics.profiles import Profile, Segment
from ...mechanics.ribs import AT_X
from ...trace.formulas import call, local, root
from ...trace.measures import DISTANCE
from ...trace.tree import Name, Node, Num, add
from ...trace.values import data
from ..arches.simpson import multiplier
from ..span.working import SpanWorking

_INTERVALS = 16  # of Simpson's rule, under a load that varies
_STEEPEST = Fraction(2, 5)  # dip over run, so a dip of a fifth of the span, where the series is 0.8% out


def _formula(working: SpanWorking, segment: Segment) -> Node:
    """`segment` is of the cable's slope."""
    ordering, (start, end, slope) = working.ordering, segment
    first, last = (Num(working.rib.at(slope, x)) for x in (start, end))
    degree = len(coefficients(slope, AT_X)) - 1
    if not degree:
        fall, _ = working.script.lettering.unsigned(first.value * (end - start))
        return root(data(end - start) ** 2 + Num(fall) ** 2, ordering)
    if degree == 1:
        ends = [t * root(1 + t**2, ordering) + call("asinh", t) for t in (first, last)]
        if first.value == -last.value:
            return data(end - start) * ends[0] / (2 * first)
        return data(end - start) * (ends[0] - ends[1]) / (2 * (first - last))
    slopes = [
        without_surds(working.rib.at(slope, start + (end - start) * step / _INTERVALS))
        for step in range(_INTERVALS + 1)
    ]
    if not all(map(is_number, slopes)):
        raise UndecidedError(total(slopes))
    secants = (Num(inexact(without_surds(sqrt(1 + t**2, ordering.sign)))) for t in slopes)
    terms = (multiplier(step, _INTERVALS) * secant for step, secant in enumerate(secants))
    return data(end - start) / (3 * _INTERVALS) * add(terms)


def length_of(working: SpanWorking, slopes: Profile) -> Scalar:
    return total(without_surds(_formula(working, segment).evaluate()) for segment in slopes.segments)


def find_length(working: SpanWorking, slopes: Profile) -> Name:
    script, parts = working.script, []
    several = len(slopes.segments) > 1
    for number, segment in enumerate(slopes.segments, 1):
        lead = working.from_to(segment.start, segment.end) if several else ()
        if (degree := len(coefficients(segment.value, AT_X)) - 1) == 1:
            script.why(
                "Under a uniform load the slope t changes evenly, and ∫√(1 + t²) dx is the run times the change in "
                "t√(1 + t²) + asinh t, over twice the change in t."
            )
            slope = (Num(working.rib.at(segment.value, x)) for x in segment[:2])
            script.say("From {} to {} the slope goes from {} to {}.", *map(working.position, segment[:2]), *slope)
        elif degree:
            working.by_quadrature = True
            script.why(
                "Under a varying load, ∫√(1 + t²) dx of the slope t is found by Simpson's rule, in {} steps.",
                str(_INTERVALS),
            )
        else:
            script.why("Between point loads the cable is straight, and its length comes from its run and its fall.")
        head = local("S", str(number)) if several else script.name("S")
        parts.append(script.calc(head, _formula(working, segment), DISTANCE, lead))
    return working.give(
        "length", script.calc(script.name("S"), add(parts), DISTANCE) if several else parts[0], DISTANCE
    )


def is_steep(run: Scalar, dip: Scalar, ordering: Ordering) -> bool:
    """Whether a half of a cable is known to be too steep for the usual series."""
    return ordering.sign(dip - _STEEPEST * run) == 1


def series_length(working: SpanWorking, halves: list[tuple[Scalar, Scalar]]) -> None:
    """`halves` are the run and the dip from the lowest point to each support."""
    script = working.script
    if any(is_steep(run, dip, working.ordering) for run, dip in halves):
        script.say("The usual series for the length holds only for a flat cable, and this one dips too far for it.")
        return
    if halves[0] == halves[1]:
        L, h = script.let("cable", L=working.span, h=halves[0][1])
        formula = L + 8 * h**2 / (3 * L)
    else:
        formula = add([data(working.span), *(2 * Num(dip) ** 2 / (3 * Num(run)) for run, dip in halves if run)])
    script.calc(local("S", "approx"), formula, DISTANCE, ("The usual series for a flat parabola gives",))
