"""Diagrams of shear, moment and axial force: under a beam, or drawn on a frame."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ..algebra import ZERO, Scalar, UndecidedError
from ..algebra.piecewise import Piecewise, Point
from ..algebra.roots import Root, evaluate
from ..mechanics.arcs import ArcDiagram
from ..mechanics.diagrams import SpanState
from ..mechanics.spans import Span, SpanLoad, load_moment
from ..model.quantities import Path
from ..model.structure import Structure
from ..model.units import LENGTH
from ..trace.lettering import Lettering, Words
from ..trace.scene import Scene
from ..trace.tree import Name, Node, leaves
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from .structure import joint_names
from .view import View

_HEIGHT = 135.0
_STEPS = 16
_LONGEST_LABEL = 14


class Plot(NamedTuple):
    """One span's curve, with the peaks and the zeros that the working found."""

    span: Span
    curve: Piecewise
    peaks: Sequence[Point] = ()
    zeros: Sequence[Root] = ()


class ArcPlot(NamedTuple):
    span: Span
    curve: ArcDiagram


def sampled(curve: Piecewise, number: Callable[[Scalar], float]) -> list[tuple[float, float]]:
    points = []
    for piece in curve.pieces:
        start, end, coefficients = number(piece.start), number(piece.end), [number(c) for c in piece.polynomial]
        steps = _STEPS if len(coefficients) > 2 else 1
        for step in range(steps + 1):
            x, y = start + (end - start) * step / steps, 0.0
            for c in reversed(coefficients):
                y = y * x + c
            points.append((x, y))
    return points


def _fill(
    canvas: Canvas, view: View, span: Span, outline: Sequence[tuple[float, float]], way: complex, base: complex = 0j
) -> None:
    start, end = view.joints[span.start] + base, view.joints[span.end] + base
    canvas.line(start, *view.plotted(span, outline, way, base), end, pen="curve", fill="tint")


def short_value(lettering: Lettering, value: Node | Scalar, exact: bool = True) -> Words:
    """Nothing for an expression too long to stand in a figure; the working has it."""
    node = lettering._replace(exact=lettering.exact and exact).number(value)
    return (node,) if not node.children or len(leaves(node)) <= _LONGEST_LABEL else ()


def diagram(
    lettering: Lettering,
    structure: Structure,
    curves: Sequence[Plot | ArcPlot],
    positive_down: bool,
    signed: bool = True,
) -> Scene:
    plots, ordering = [plot for plot in curves if isinstance(plot, Plot)], curves[0].curve.ordering
    view = View.of(structure, ordering)
    canvas = Canvas(view.frame)
    if not view.is_beam:
        on_frame(canvas, view, lettering, structure, curves, positive_down, signed)
        return canvas.scene
    outlines = [sampled(plot.curve, view.number) for plot in plots]
    values = [0.0, *[y for outline in outlines for _, y in outline]]
    spread = max(values) - min(values)
    scale = min(_HEIGHT / spread, 0.7 * _HEIGHT / max(map(abs, values))) if spread else 0
    way = (DOWN if positive_down else UP) * scale
    for plot, outline in zip(plots, outlines, strict=True):
        _fill(canvas, view, plot.span, outline, way)
    canvas.line(*view.joints.values())
    for plot in plots:
        for x, value, exact, _ in plot.peaks:
            foot = view.along(plot.span, x)
            tip = foot + way * view.number(value)
            canvas.line(foot, tip, pen="dashed")
            canvas.label(tip, short_value(lettering, value, exact), tip - foot or UP, "curve")
    for at, value, side in corners(plots, view):
        if abs(tip := way * view.number(value)) > 0.01:
            canvas.label(at + tip, short_value(lettering, value), tip / abs(tip) + 0.9 * side, "curve")
    lowest = max(way.imag * max(values), way.imag * min(values)) + 30
    for at in view.joints.values():
        canvas.line(at - 4j, at + 4j)
    _ruler(canvas, view, lowest)
    for plot in plots:
        for x, exact in plot.zeros:
            at = view.along(plot.span, x)
            canvas.circle(at, 3, "curve")
            canvas.line(at + (lowest - 4) * 1j, at + lowest * 1j, pen="curve")
            if distance := short_value(lettering, x, exact):
                if length_unit := lettering.unit(x, LENGTH):
                    distance += (f"\u00a0{length_unit}",)
                canvas.label(at + lowest * 1j, distance, DOWN, "curve")
            canvas.line(at + 3j, at + (lowest - 4) * 1j, pen="dashed")
    return canvas.scene


def on_frame(
    canvas: Canvas,
    view: View,
    lettering: Lettering,
    structure: Structure,
    curves: Sequence[Plot | ArcPlot],
    positive_right: bool,
    signed: bool,
) -> None:
    """Each span's curve, square to it. A moment needs no sign, since its side shows it."""
    plots = [plot for plot in curves if isinstance(plot, Plot) and not plot.span.is_bar]
    for bar in (plot for plot in curves if isinstance(plot, Plot) and plot.span.is_bar):
        if force := bar.curve.at(ZERO, "right"):
            a, b = (view.joints[joint] for joint in bar.span.ends[0])
            canvas.label((a + b) / 2, short_value(lettering, force), -view.outside(*bar.span.ends[0]), "curve", b - a)
    arcs = {plot.span: (plot.curve, plot.curve.outline()) for plot in curves if isinstance(plot, ArcPlot)}
    outlines = [sampled(plot.curve, view.number) for plot in plots]
    sizes = sorted(abs(view.joints[m.start] - view.joints[m.end]) for m in structure.members)
    largest = max(
        (abs(y) for outline in (*outlines, *(own for _, own in arcs.values())) for _, y in outline), default=0.0
    )
    scale = (1 if positive_right else -1) * min(48, 0.3 * sizes[len(sizes) // 3]) / largest if largest > 1e-290 else 0.0
    ways = [view.direction(plot.span.axis.right_normal()) * scale for plot in plots]
    for plot, outline, way in zip(plots, outlines, ways, strict=True):
        if any(y for _, y in outline):
            _fill(canvas, view, plot.span, outline, way)
    joint_names(canvas, view, structure)
    for curve, outline in arcs.values():
        _on_arc(canvas, view, lettering, curve, outline, scale, signed)
    for member in structure.members:
        canvas.line(*view.outline(member), pen="bar" if member.arc else "outline")
    for plot, way in zip(plots, ways, strict=True):
        axis = view.direction(plot.span.axis)
        marks = [(at, value, side.real * axis, True) for at, value, side in corners([plot], view)]
        marks += [(view.along(plot.span, x), value, 0j, exact) for x, value, exact, _ in plot.peaks]
        for at, value, inward, exact in marks:
            if abs(tip := way * view.number(value)) > 0.01:
                words = short_value(lettering, value if signed else lettering.unsigned(value)[0], exact)
                canvas.label(at + tip, words, unit(tip) + 0.9 * inward, "curve")
        for x, *_ in plot.peaks:
            foot = view.along(plot.span, x)
            canvas.line(foot, foot + way * height_at(plot.curve, view.number(x)), pen="dashed")
        for x, _ in plot.zeros:
            canvas.circle(view.along(plot.span, x), 2.6, "curve")


def _on_arc(
    canvas: Canvas,
    view: View,
    lettering: Lettering,
    curve: ArcDiagram,
    outline: list[tuple[float, float]],
    scale: float,
    signed: bool,
) -> None:
    arc = curve.member.arc
    assert arc
    tops = []
    for angle, value in outline:
        at, normal = view.on_arc(arc, angle)
        tops.append(at + normal * scale * value)
    canvas.line(*tops, *view.outline(curve.member)[::-1], pen="curve", fill="tint")
    with suppress(UndecidedError):
        for station in {(s.distance, s.value): s for s in curve.candidates(Path((curve.member,)), 1)}.values():
            at, normal = view.on_arc(arc, view.number(station.distance / arc.radius))
            if abs(tip := normal * scale * view.number(station.value)) > 0.01:
                size = station.value if signed else lettering.unsigned(station.value)[0]
                canvas.label(at + tip, short_value(lettering, size, station.exact), tip, "curve")


def corners(plots: Sequence[Plot], view: View) -> list[tuple[complex, Scalar, complex]]:
    """Each value at a join, with the side for its label: once where the curve is unbroken, and once if it is level."""
    found: list[tuple[complex, Scalar, complex]] = []
    before: tuple[complex, Scalar] | None = None  # where the last piece ended, and its value there
    was_level, level_from = False, 0j
    for plot in plots:
        for start, end, polynomial in plot.curve.pieces:
            left, right = view.along(plot.span, start), view.along(plot.span, end)
            first, last = evaluate(polynomial, start), evaluate(polynomial, end)
            unbroken = before is not None and abs(before[0] - left) < 1e-6 and _close(before[1], first, view)
            level = len(polynomial) <= 1
            if level:
                if unbroken:
                    found.pop()
                level_from = level_from if unbroken and was_level else left
                found.append(((level_from + right) / 2, first, 0j))
            else:
                if not unbroken:
                    found.append((left, first, RIGHT))
                elif not was_level:
                    found[-1] = (left, first, 0j)
                found.append((right, last, LEFT))
            before, was_level = (right, last), level
    return found


def _close(first: Scalar, second: Scalar, view: View) -> bool:
    return abs(view.number(first - second)) <= 1e-4 * abs(view.number(first))


def turning_points(curve: Piecewise, surds: bool = True) -> list[Point]:
    points = []
    for piece in curve.pieces:
        with suppress(UndecidedError):
            points += curve.turning_points(piece, surds)
    return points


def free_moment_diagrams(
    lettering: Lettering,
    structure: Structure,
    parts: Sequence[tuple[Span, SpanLoad, Sequence[tuple[Name, Name]]]],
    positive_down: bool,
) -> Scene:
    """Each load's own diagram, with its areas named at their centroids. A span's second load takes a second row."""
    ordering = lettering.typesetter.ordering
    view = View.of(structure, ordering)
    canvas = Canvas(view.frame)
    curves = []
    for span, load, _ in parts:
        shear = load_moment([load], 0) - load_moment([load], 1) / span.length
        curves.append(SpanState(replace(span, loads=(load,)), ZERO, shear).curve("BM", ordering))
    outlines = [sampled(curve, view.number) for curve in curves]
    ranges = [(min(y for _, y in outline), max(y for _, y in outline)) for outline in outlines]
    tops = [max(-low, high) for low, high in ranges]
    # Each is drawn tall enough to be seen, so the heights are not to one scale.
    ways = [(1j if positive_down else -1j) * 62 / (top * max(tops)) ** 0.5 for top in tops]
    rows = [sum(other is span for other, _, _ in parts[:index]) for index, (span, _, _) in enumerate(parts)]
    base = 0j
    for row in range(max(rows) + 1):
        here = [index for index, own in enumerate(rows) if own == row]
        heights = [0.0, *((ways[i] * y).imag for i in here for y in ranges[i])]
        base += (24 * (min(heights) < 0) - min(heights)) * 1j
        for i in here:
            (span, _, shapes), curve, way = parts[i], curves[i], ways[i]
            _fill(canvas, view, span, outlines[i], way, base)
            points = turning_points(curve) or [
                Point(x, y) for a, b, p in curve.pieces for x in (a, b) if (y := evaluate(p, x))
            ]
            for x, value, exact, _ in {(p.x, p.value): p for p in points}.values():
                tip = way * view.number(value)
                canvas.label(view.along(span, x) + base + tip, short_value(lettering, value, exact), tip, "curve")
            for area, centroid in shapes:
                height = height_at(curve, view.number(centroid.value))
                dot = view.along(span, centroid.value) + base + way * 0.4 * height
                canvas.circle(dot, 2.2, "outline", "solid")
                canvas.label(dot, (area,), RIGHT)
        base += (max(heights) + 24 * (max(heights) > 0) + 8) * 1j
    _ruler(canvas, view, base.imag + 4)
    return canvas.scene


def height_at(curve: Piecewise, x: float) -> float:
    number = curve.ordering.value
    piece = next((piece for piece in curve.pieces if number(piece.end) >= x), curve.pieces[-1])
    return sum(number(c) * x**power for power, c in enumerate(piece.polynomial))


def _ruler(canvas: Canvas, view: View, level: float) -> None:
    """The joints, named along a line under a diagram."""
    canvas.line(*(at + level * 1j for at in view.joints.values()), pen="thin")
    for name, at in view.joints.items():
        canvas.line(at + (level - 4) * 1j, at + (level + 4) * 1j, pen="thin")
        canvas.label(at + (level + 4) * 1j, (name,), DOWN)
