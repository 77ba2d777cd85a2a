"""The free moment diagram of a span: the area of each load's part of it, and where its centroid lies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from typing import NamedTuple

from ...algebra import ZERO, Symbolic
from ...figures.diagrams import free_moment_diagrams
from ...mechanics.spans import Span
from ...model.span_loads import SpanLoad, Spread, load_moment, spreads
from ...model.structure import End
from ...model.units import MOMENT, RIGIDITY
from ...trace.blocks import Inline
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, Measure
from ...trace.script import Script
from ...trace.tree import NOUGHT, Integral, Name, Node, add
from ...trace.values import Value, data, evaluated
from .. import prose
from ..elements import Coefficients
from ..frame_working import FrameWorking
from ..tables.areas import FREE_MOMENTS
from ..tables.standard_loads import Match, letters_of, match_load
from .standard_loads import intensity, standard_parts, with_distances

AREA = Measure(RIGIDITY)


class Shape(NamedTuple):
    """A part of a free moment diagram. Its centroid is measured from the span's start."""

    area: Value
    centroid: Value


class _Areas:
    """Prints the areas and centroids, which are numbered through all the spans."""

    def __init__(self, script: Script) -> None:
        self.script = script
        self.numbers = count(1)

    def _next_heads(self) -> tuple[Name, Name]:
        number = str(next(self.numbers))
        return self.script.name("A", number), self.script.name("x̄", number)

    def shapes(self, span: Span, load: SpanLoad, words: Inline) -> Iterator[Shape]:
        """The parts of one load's diagram. Each is printed as it is taken."""
        match = match_load(load, span.length)
        if match and match.load in FREE_MOMENTS:
            yield from self._from_the_table(span, match, words)
            return
        (spread,) = spreads([load])
        if _may_change_sign(spread):
            # The two triangles keep each area from being zero, which would leave it no centroid.
            for triangle in (replace(spread, last=ZERO), replace(spread, first=ZERO)):
                yield self._by_integration(span, triangle, prose.load(self.script, span, triangle))
        else:
            yield self._by_integration(span, spread, words)

    def _from_the_table(self, span: Span, match: Match, words: Inline) -> Iterator[Shape]:
        script, entry = self.script, FREE_MOMENTS[match.load]
        letters = letters_of(script, span.name, match, span.length)
        words = with_distances(script, words, letters, entry.distances)
        script.say("{span}, {load}, gives {shape}:", span=span.name, load=words, shape=entry.shape)
        for part in entry.parts(letters, match.mirrored):
            height: Node = NOUGHT
            if part.height:
                height = script.calc(local(script.name("M", "0").base, "0"), part.height, Measure(MOMENT))
            area_head, centroid_head = self._next_heads()
            area = script.calc(area_head, part.area(height), AREA)
            centroid = script.calc(centroid_head, part.centroid, DISTANCE)
            script.note_last(f"from {span.start}")
            yield Shape(area, centroid)

    def _by_integration(self, span: Span, load: Spread, words: Inline) -> Shape:
        script, x = self.script, self.script.x
        script.say("{span}, {load}:", span=span.name, load=words)
        L = Coefficients(script, span).L
        script.why(
            "This is not a standard load. A unit load at {x} gives a triangle of area {area}, whose moment about the "
            "left end is {moment}. These are integrated over the load.",
            x=x,
            area=x * (L - x) / 2,
            moment=x * (L**2 - x**2) / 6,
        )
        w, length = intensity(script, load), data(span.length)
        low, high = data(load.start), data(load.end)
        area_head, centroid_head = self._next_heads()
        area = script.integrate(area_head, Integral(w * x * (length - x) / 2, x, low, high), AREA)
        moment = Integral(w * x * (length**2 - x**2) / 6, x, low, high)
        centroid = script.integrate(centroid_head, moment, DISTANCE, factor=1 / evaluated(area))
        script.note_last(f"from {span.start}")
        return Shape(area, centroid)


def _may_change_sign(load: Spread) -> bool:
    if not (load.first and load.last):
        return False
    ratio = load.last / load.first
    return isinstance(ratio, Symbolic) or ratio < 0


def free_moment_areas(working: FrameWorking, about: Sequence[End]) -> dict[End, Node]:
    """Prints what is needed for ΣA·x̄ about each of these ends, and returns those sums."""
    script, wanted = working.script, set(about)
    spans = [span for span in working.layout.core if span.loads and not wanted.isdisjoint(span.ends)]
    moments: dict[End, Node] = dict.fromkeys(about, NOUGHT)
    if not spans:
        return moments
    script.step("free-moment-diagrams", "Free moment diagrams")
    script.why(
        "Each span is taken as simply supported. The equation needs the area {area} of its moment diagram, "
        "and the distance {centroid} to that area's centroid.",
        area=letter("A"),
        centroid=letter("x̄"),
    )
    drawn: list[tuple[Span, SpanLoad, list[Shape]]] = []  # filled below, before the figure is drawn
    draw = partial(free_moment_diagrams, script.lettering, working.structure, drawn, working.problem.style.tension_side)
    script.figure("The free moment diagram of each load, with its centroid (heights not to one scale).", draw)
    areas = _Areas(script)
    for span in spans:
        start, end = span.ends
        terms: dict[End, list[Node]] = {start: [], end: []}
        shapes_of_span: list[Shape] = []
        for load, words in standard_parts(script, span):
            shapes: list[Shape] = []
            for shape in areas.shapes(span, load, words):
                shapes.append(shape)
                terms[start].append(shape.area * shape.centroid)
                if end in wanted or script.rules:
                    terms[end].append(shape.area * _from_the_far_end(script, span, shape.centroid))
            drawn.append((span, load, shapes))
            shapes_of_span += shapes
        _tie_to_the_general_integral(script, span, shapes_of_span, terms[end])
        terms = script.rules.apply("area-moments", terms)
        moments |= {at: add(terms[at]) for at in span.ends if at in wanted}
    return moments


def _from_the_far_end(script: Script, span: Span, centroid: Value) -> Value:
    """Prints a centroid's distance from the span's end, unless it is at midspan."""
    if 2 * centroid.value == span.length:
        return centroid
    distance = script.calc(Name(centroid.base + "′", centroid.sub), Coefficients(script, span).L - centroid, DISTANCE)
    script.note_last(f"from {span.end}")
    return distance


def _tie_to_the_general_integral(script: Script, span: Span, shapes: Sequence[Shape], far_terms: list[Node]) -> None:
    """A span's areas may cancel out of every answer, so they are held to ∫wx(L − x)dx/2 and ∫wx(L² − x²)dx/6."""
    L = data(span.length)
    first, second, third = (data(load_moment(span.loads, order)) for order in (1, 2, 3))
    area = (L * first - second) / 2
    moment = (L**2 * first - third) / 6
    script.tie(add(shape.area for shape in shapes), area)
    script.tie(add(shape.area * shape.centroid for shape in shapes), moment)
    if far_terms:
        script.tie(add(far_terms), L * area - moment)
