"""Fixed-end moments: a standard load by its textbook formula, and any other by integration."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra import ZERO, Scalar
from ...errors import listing
from ...mechanics.spans import Couple, Force, Span, SpanLoad, Spread
from ...model.loads import Temperature
from ...model.quantities import EndFactor
from ...model.structure import RIGID, End
from ...trace.blocks import Inline
from ...trace.script import Script
from ...trace.tree import Integral, Name, Node, Num, add
from .. import prose
from ..frame_working import FrameWorking
from .resultants import sizes_of


class Fixing(NamedTuple):
    """The clockwise moments that one load needs at the start and the end of a span."""

    what: Inline
    start: Node | Strips
    end: Node | Strips
    letters: Inline = ()
    symmetric: bool = False
    load: Force | Spread | None = None


class Strips(NamedTuple):
    """sign × integral / L²"""

    sign: int
    integral: Integral
    length: Name


class FixedEndMoment(NamedTuple):
    name: Name
    parts: list[Scalar]  # one for each load


def _point_formulas(W: Node, a: Node, b: Node, L: Node) -> tuple[Node, Node]:
    return -W * a * b**2 / L**2, W * a**2 * b / L**2


def _point(script: Script, span: Span, load: Force, what: Inline) -> Fixing:
    W, a, b, L = script.let(span.name, W=load.size, a=load.at, b=span.length - load.at, L=span.length)
    if a.value == b.value:
        return Fixing(what, -W * L / 8, W * L / 8, symmetric=True)
    return Fixing(what, *_point_formulas(W, a, b, L), letters=distances(script, a, b))


def _couple(script: Script, span: Span, load: Couple, what: Inline) -> Fixing:
    M, a, b, L = script.let(span.name, M=load.size, a=load.at, b=span.length - load.at, L=span.length)
    if a.value == b.value:
        return Fixing(what, M / 4, M / 4)
    return Fixing(what, M * b * (2 * a - b) / L**2, M * a * (2 * b - a) / L**2, distances(script, a, b))


def distances(script: Script, *letters: Name) -> Inline:
    """' (a = 2, b = 4)', without any letter that only stands for itself."""
    listed: Inline = ()
    for letter in letters:
        words = script.equals(letter, given=True)
        if not isinstance(words[0], Node):
            listed = (*listed, ", ", *words) if listed else words
    return script.words(" ({})", listed) if listed else ()


def _spread(script: Script, span: Span, load: Spread, what: Inline) -> Fixing:
    whole = not load.start and load.end == span.length
    uniform = load.first == load.last
    w, a, L = script.let(span.name, w=load.last or load.first, a=load.end - load.start, L=span.length)
    if whole and uniform:
        return Fixing(what, -w * L**2 / 12, w * L**2 / 12, symmetric=True)
    if whole:
        return Fixing(what, -w * L**2 / (20 if load.first else 30), w * L**2 / (30 if load.first else 20))
    if uniform and (not load.start or load.end == span.length):
        letters: Inline = ()
        if 2 * a.value == L.value:
            near, far = 11 * w * L**2 / 192, 5 * w * L**2 / 192
        else:
            near = w * a**2 * (6 * L**2 - 8 * a * L + 3 * a**2) / (12 * L**2)
            far, letters = w * a**3 * (4 * L - 3 * a) / (12 * L**2), distances(script, a)
        return Fixing(what, -far, near, letters) if load.start else Fixing(what, -near, far, letters)
    x, w_x, length = script.x, intensity(script, load), Num(span.length, True)
    low, high = Num(load.start, True), Num(load.end, True)
    first = Integral(w_x * x * (length - x) ** 2, x, low, high)
    second = Integral(w_x * x**2 * (length - x), x, low, high)
    return Fixing(what, Strips(-1, first, L), Strips(1, second, L))


def intensity(script: Script, load: Spread) -> Node:
    """The load per length at x."""
    if load.first == load.last:
        return Num(load.first, True)
    if not load.last:
        return Num(-load.slope, True) * (Num(load.end, True) - script.x)
    return Num(load.first, True) + Num(load.slope, True) * (script.x - Num(load.start, True))


def _is_whole_trapezium(span: Span, load: Spread) -> bool:
    return not load.start and load.end == span.length and bool(load.first and load.last) and load.first != load.last


def standard_parts(script: Script, span: Span) -> Iterator[tuple[SpanLoad, Inline]]:
    """The span's loads in words, with a trapezium over the whole span as a uniform load and a triangle."""
    for load in span.loads:
        parts = [load]
        if isinstance(load, Spread) and _is_whole_trapezium(span, load):
            rising = script.ordering.sign(load.last - load.first) != -1
            base = load.first if rising else load.last
            parts = [
                replace(load, first=base, last=base),
                replace(load, first=load.first - base, last=load.last - base),
            ]
            script.why("The varying load on {} is a uniform load plus a triangular one.", span.name)
        for part in parts:
            yield part, prose.load(script, span, part, prose.across(script, span))


def _peak(span: Span) -> Scalar | None:
    """The height of a triangular load that peaks at midspan, if the span carries just that."""
    half = span.length / 2
    if len(span.loads) == 2 and isinstance(first := span.loads[0], Spread):
        peak = first.first or first.last
        if set(span.loads) == {Spread(ZERO, half, ZERO, peak), Spread(half, span.length, peak, ZERO)}:
            return peak
    return None


def _gradient(script: Script, span: Span, heat: Temperature) -> Fixing:
    assert span.EI is not RIGID and heat.depth is not None
    EI, alpha, change, h = script.let(span.name, EI=span.EI, alpha=heat.alpha, ΔT=heat.bottom - heat.top, h=heat.depth)
    what = script.words("the temperature gradient ({}, {})", script.equals(change, given=True), prose.faces(span))
    return Fixing(what, -EI * alpha * change / h, EI * alpha * change / h, symmetric=True)


def _fixing(script: Script, span: Span, load: SpanLoad, what: Inline) -> Fixing:
    if isinstance(load, Couple):
        return _couple(script, span, load, what)
    # On a member that is walked the other way, the load keeps its size and the formulas change their signs.
    sign = -1 if span.axis.x != 1 and all(script.ordering.sign(size) in (0, -1) for size in sizes_of(load)) else 1
    if isinstance(load, Force):
        case = _point(script, span, Force(load.at, load.size * sign), what)
    else:
        case = _spread(script, span, replace(load, first=load.first * sign, last=load.last * sign), what)
    start, end = (
        own._replace(sign=own.sign * sign) if isinstance(own, Strips) else sign * own for own in (case.start, case.end)
    )
    return case._replace(start=start, end=end, load=load)


def fixings(script: Script, span: Span) -> list[Fixing]:
    if (peak := _peak(span)) is None:
        found = [_fixing(script, span, load, what) for load, what in standard_parts(script, span)]
    else:
        w, L = script.let(span.name, w=peak, L=span.length)
        moment = 5 * w * L**2 / 96
        found = [Fixing(("the triangular load that peaks at midspan",), -moment, moment, symmetric=True)]
    return found + [_gradient(script, span, heat) for heat in span.gradients if span.EI is not RIGID]


def span_fixing(working: FrameWorking, span: Span, alone: bool = True) -> dict[End, FixedEndMoment]:
    """Prints one span's fixed-end moments."""
    script, measure, sense = working.script, working.moment_measure.bare(), working.sense
    heads = [script.name("M", script.subscripts.marked("F", end)) for end in span.ends]
    cases = script.rules.apply("fixed-end-moments", fixings(script, span), span)
    columns: list[list[Name]] = [[], []]
    if not cases and alone:
        script.say("{} carries no load, so {} and {}.", span.name, *(script.equals(head) for head in heads))
    for index, case in enumerate(cases, 1):
        script.say("{}, {}{}:", span.name, case.what, case.letters)
        if isinstance(case.start, Strips):
            script.why(
                "This is no standard case. Each strip of it is a point load, so the point-load formulas are integrated."
            )
        for column, head, formula in zip(columns, heads, (case.start, case.end), strict=True):
            own = Name(head.base, f"{head.sub},{index}") if cases[1:] else head
            if isinstance(formula, Strips):
                factor = formula.sign * sense * (1 / Num(formula.length.value, True) ** 2)
                column.append(script.integrate(own, formula.integral, measure, factor=factor))
            elif case.symmetric and column is columns[1]:
                column.append(script.calc(own, -columns[0][-1], measure))
            else:
                column.append(script.calc(own, sense * formula, measure))
    if cases[1:]:
        script.say("{}, all its loads together:", span.name)
    found = {}
    for end, head, column in zip(span.ends, heads, columns, strict=True):
        if cases[1:]:
            name: Name = script.calc(head, add(column), measure, names=False)
        elif cases:
            name = column[0]
        else:
            name = head
        found[end] = FixedEndMoment(name, [part.value for part in column])
        if span in working.layout.spans:
            working.fixing[end] = name
        if len(span.members) == 1:
            working.keep(EndFactor("FEM", end), name, working.moment_measure, sense)
    return found


def fixed_end_moments(working: FrameWorking, spans: Sequence[Span]) -> dict[End, FixedEndMoment]:
    """With no spans, there is no step."""
    if not spans:
        return {}
    script = working.script
    script.step("fixed-end-moments", "Fixed-end moments", uses=("fixed-end-moments",))
    script.why("These are the moments that each span's loads would cause if both its ends were built in.")
    bare = [span.name for span in spans if not span.loads and not span.gradients]
    found = {end: moment for span in spans for end, moment in span_fixing(working, span, not bare[1:]).items()}
    if bare[1:]:
        script.say("{} carry no load across them, so theirs are nil.", listing(bare))
    return found
