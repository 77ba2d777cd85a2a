"""The free moment diagram of a span: the area of each load's part of it, and where its centroid lies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from typing import NamedTuple

from ...algebra import ZERO, Symbolic
from ...figures.diagrams import free_moment_diagrams
from ...mechanics.spans import Couple, Force, Span, SpanLoad, Spread
from ...model.structure import End
from ...model.units import MOMENT, RIGIDITY
from ...trace.blocks import Inline
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, Measure
from ...trace.script import Script
from ...trace.tree import NOUGHT, Integral, Name, Node, Num, add, wrap
from .. import prose
from ..frame_working import FrameWorking
from .fixed_end_moments import distances, intensity, standard_parts

AREA = Measure(RIGIDITY)


class Shape(NamedTuple):
    area: Name
    centroid: Name  # from the span's start


class _Areas:
    def __init__(self, script: Script) -> None:
        self.script = script
        self.numbers = count(1)

    def _heads(self) -> tuple[Name, Name]:
        number = str(next(self.numbers))
        return self.script.name("A", number), self.script.name("x̄", number)

    def _shape(self, span: Span, area: Node, centroid: Node) -> Shape:
        heads = self._heads()
        found = self.script.calc(heads[0], area, AREA), self.script.calc(heads[1], centroid, DISTANCE)
        self.script.note_last(f"from {span.start}")
        return Shape(*found)

    def _height(self, formula: Node) -> Name:
        return self.script.calc(local(self.script.name("M", "0").base, "0"), formula, Measure(MOMENT))

    def shapes(self, span: Span, load: SpanLoad, what: Inline) -> Iterator[Shape]:
        script = self.script
        (L,) = script.let(span.name, L=span.length)
        if isinstance(load, Spread):
            yield from self._spread(span, load, what, L)
            return
        a, b = script.let(span.name, a=load.at, b=span.length - load.at)
        if isinstance(load, Force):
            (W,) = script.let(span.name, W=load.size)
            central = a.value == b.value
            script.say("{}, {}{}, gives a triangle:", span.name, what, () if central else distances(script, a, b))
            height = self._height(W * L / 4 if central else W * a * b / L)
            yield self._shape(span, L * height / 2, L / 2 if central else (L + a) / 3)
            return
        assert isinstance(load, Couple)
        (M,) = script.let(span.name, M=load.size)
        script.say("{}, {}{}, gives a triangle on each side of it:", span.name, what, distances(script, a, b))
        if a.value:
            yield self._shape(span, a * self._height(-M * a / L) / 2, 2 * a / 3)
        if b.value:
            yield self._shape(span, b * self._height(M * b / L) / 2, a + b / 3)

    def _spread(self, span: Span, load: Spread, what: Inline, L: Name) -> Iterator[Shape]:
        script = self.script
        (w,) = script.let(span.name, w=load.first or load.last)
        if not load.start and load.end == span.length:
            uniform = load.first == load.last
            script.say("{}, {}, gives a {}:", span.name, what, "parabola" if uniform else "cubic")
            if uniform:
                yield self._shape(span, wrap(2) / 3 * L * self._height(w * L**2 / 8), L / 2)
            else:
                yield self._shape(span, w * L**3 / 24, (7 if load.first else 8) * L / 15)
            return
        if load.first and load.last and (isinstance(ratio := load.last / load.first, Symbolic) or ratio < 0):
            # The two triangles keep each area from being zero, which would leave it no centroid.
            for part in (replace(load, last=ZERO), replace(load, first=ZERO)):
                yield from self._spread(span, part, prose.load(script, span, part), L)
            return
        script.say("{}, {}:", span.name, what)
        x, w_x, length = script.x, intensity(script, load), Num(span.length, True)
        script.why(
            "This is no standard case. A unit load at {} gives a triangle of area {}, whose moment about the left end "
            "is {}; these are integrated over the load.",
            x,
            x * (L - x) / 2,
            x * (L**2 - x**2) / 6,
        )
        limits = Num(load.start, True), Num(load.end, True)
        heads = self._heads()
        area = script.integrate(heads[0], Integral(w_x * x * (length - x) / 2, x, *limits), AREA)
        moment = Integral(w_x * x * (length**2 - x**2) / 6, x, *limits)
        centroid = script.integrate(heads[1], moment, DISTANCE, factor=1 / Num(area.value))
        script.note_last(f"from {span.start}")
        yield Shape(area, centroid)


def free_moment_areas(working: FrameWorking, about: Sequence[End]) -> dict[End, Node]:
    """Prints what is needed for ΣA·x̄ about each of these ends, and returns those sums."""
    script, layout = working.script, working.layout
    spans = [span for span in layout.core if span.loads and any(end in about for end in span.ends)]
    moments: dict[End, Node] = dict.fromkeys(about, NOUGHT)
    if not spans:
        return moments
    script.step("free-moment-diagrams", "Free moment diagrams")
    script.why(
        "Each span is taken as simply supported. The equation needs the area {} of its moment diagram, "
        "and the distance {} to that area's centroid.",
        letter("A"),
        letter("x̄"),
    )
    parts: list[tuple[Span, SpanLoad, list[Shape]]] = []  # filled below, before the figure is drawn
    draw = partial(free_moment_diagrams, script.lettering, working.structure, parts, working.problem.style.tension_side)
    script.figure("The free moment diagram of each load, with its centroid (heights not to one scale).", draw)
    areas = _Areas(script)
    for span in spans:
        terms: dict[End, list[Node]] = {end: [] for end in span.ends}
        for load, what in standard_parts(script, span):
            shapes: list[Shape] = []
            parts.append((span, load, shapes))
            for area, centroid in areas.shapes(span, load, what):
                shapes.append(Shape(area, centroid))
                terms[span.ends[0]].append(area * centroid)
                if (span.ends[1] in about or script.rules) and 2 * centroid.value != span.length:
                    (L,) = script.let(span.name, L=span.length)
                    centroid = script.calc(Name(centroid.base + "′", centroid.sub), L - centroid, DISTANCE)
                    script.note_last(f"from {span.end}")
                terms[span.ends[1]].append(area * centroid)
        terms = script.rules.apply("area-moments", terms)
        moments |= {end: add(terms[end]) for end in span.ends if end in about}
    return moments
