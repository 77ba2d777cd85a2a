"""Loads, drawn the way they act and labelled with their sizes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..algebra import ZERO, Scalar
from ..algebra.functions import is_number
from ..mechanics.spans import Couple, Force, Span, SpanLoad, Spread, places
from ..model import loads as model
from ..model.structure import Arc, Vector
from ..model.units import FORCE, INTENSITY, LENGTH, MOMENT, TEMPERATURE
from ..trace.lettering import Lettering, Words
from ..trace.scene import Label, Pen, Point
from .canvas import UP, Canvas, shares, unit
from .view import View

_TALLEST = 28.0
_LABEL_ROOM = 23.0
_ARROW = 44.0


def intensities(lettering: Lettering, first: Scalar, last: Scalar) -> Words:
    """Those at the two ends of a distributed load, or one if it is uniform."""
    words = lettering.amount(first, INTENSITY, given=True)
    return words if first == last else (*words, " to ", *lettering.amount(last, INTENSITY, given=True))


def plus_sign(lettering: Lettering, change: Scalar) -> str:
    return "+" if change and lettering.unsigned(change)[1] > 0 else ""


def warming(lettering: Lettering, change: Scalar) -> Words:
    return (plus_sign(lettering, change), *lettering.amount(change, TEMPERATURE, given=True))


def load_on_curve(
    canvas: Canvas, places: Sequence[tuple[Point, Point]], first: float, last: float, tallest: float
) -> Point:
    """`places` are evenly spaced points, each with the load's direction there. Returns the middle of its outline."""
    count, peak, tails = len(places) - 1, max(abs(first), abs(last)) or 1, []
    for t, (at, heading) in zip(shares(count), places, strict=True):
        push = heading * tallest * (first + (last - first) * t) / peak
        tails.append(at - push)
        if abs(push) > 7:
            canvas.arrow(at - push, at - 2 * unit(push), "load", 6)
    canvas.line(*tails, pen="load")
    return tails[count // 2]


class _Edge(NamedTuple):
    """One end of a distributed load as it is drawn."""

    foot: Point
    top: Point
    size: Scalar
    pushes: bool
    label: Label | None  # a uniform load's is at its middle instead

    def meets(self, other: _Edge) -> bool:
        if abs(self.foot - other.foot) >= 0.5:
            return False
        same_side = abs(unit(self.top - self.foot) - unit(other.top - other.foot)) < 0.01
        return same_side and (self.size, self.pushes) == (other.size, other.pushes)


class LoadPainter:
    def __init__(
        self, canvas: Canvas, view: View, lettering: Lettering, loads: Mapping[Span, Sequence[SpanLoad]]
    ) -> None:
        self.canvas, self.view, self.lettering = canvas, view, lettering
        self._spreads = [(span, load) for span, own in loads.items() for load in own if isinstance(load, Spread)]
        self._heaviest = max((abs(view.number(w)) for _, load in self._spreads for w in load.sizes), default=1.0)
        self._varies = any(load.first != load.last for _, load in self._spreads)
        self._spread_ends = [
            (view.along(span, place), abs(view.number(intensity)))
            for span, load in self._spreads
            for place, intensity in ((load.start, load.first), (load.end, load.last))
        ]
        self._edges: list[_Edge] = []
        self._blocks: list[tuple[Point, Point, float]] = []  # each distributed load's two ends and its top
        self._projected: set[SpanLoad] = set()
        self.sides: dict[Span, list[Point]] = {}  # on which each span's loads are drawn

    def _standing_side(self, heading: Point, at: Point) -> Point:
        """A load is drawn from above, and pulls if it points up. On a frame, a sideways one is drawn outside it."""
        if not self.view.is_beam and abs(heading.imag) < 0.1:
            return heading if ((at - self.view.centre) / heading).real > 1 else -heading
        return heading if heading.imag < -0.1 else -heading

    def resolved(self, span: Span) -> None:
        """The span's loads as their components across and along it."""
        across, along = span.axis.right_normal(), span.axis
        self._paint(span, [*((load, across) for load in span.loads), *((load, along) for load in span.axial_loads)])

    def as_given(self, span: Span) -> None:
        if span.arc:
            for load in span.arc.loads:
                self._on_arc(span.arc.arc, load)
        self._projected = {own.load for own in span.applied if own.projection != 1}
        self._paint(span, [(own.load, own.direction) for own in span.applied])

    def _on_arc(self, arc: Arc, load: model.MemberLoad) -> None:
        if isinstance(load, model.DistributedLoad):
            self._spread_on_arc(arc, load)
        elif isinstance(load, (model.PointLoad, model.Couple)):
            at = self.view.on_arc(arc, self.view.number(load.at / arc.radius))[0]
            if isinstance(load, model.PointLoad):
                self.force(at, load.direction, load.size)
            else:
                self.couple(at, load.size)

    def _spread_on_arc(self, arc: Arc, load: model.DistributedLoad) -> None:
        view, lettering = self.view, self.lettering
        low, high = (view.number(x / arc.radius) for x in (load.start, load.end))
        points = [view.on_arc(arc, low + (high - low) * t) for t in shares(max(3, round((high - low) * 9)))]
        if load.manner == "normal":
            headed = [(at, normal * view.number(load.direction.x)) for at, normal in points]
        else:
            headed = [(at, view.direction(load.direction)) for at, _ in points]
        middle = load_on_curve(self.canvas, headed, view.number(load.first), view.number(load.last), _TALLEST)
        words = intensities(lettering, lettering.unsigned(load.first)[0], lettering.unsigned(load.last)[0])
        if load.manner == "projection":
            words += (" of projection",)
        self.canvas.label(middle, words, middle - view.on_arc(arc, (low + high) / 2)[0] or UP, "load")

    def _paint(self, span: Span, loads: Sequence[tuple[SpanLoad, Vector]]) -> None:
        axis = self.view.direction(span.axis)
        blocks: list[tuple[float, float, float]] = []
        spreads = [(load, way) for load, way in loads if isinstance(load, Spread)]
        for load, way in sorted(spreads, key=lambda item: self.view.number(item[0].start - item[0].end)):
            low, high = self.view.number(load.start), self.view.number(load.end)
            under = [top + _LABEL_ROOM for a, b, top in blocks if min(b, high) - max(a, low) > 1e-9 * high]
            under += [
                24.0 for item, _ in loads if isinstance(item, Couple) and low <= self.view.number(item.at) <= high
            ]
            heading = self.view.direction(way)
            if way.dot(span.axis.right_normal()):
                top = self._spread(span, load, heading, max(under, default=2.0))
            else:
                top = max(under, default=10.0)
                self._axial_spread(span, load, heading, top)
            blocks.append((low, high, top))
        for item, way in loads:
            if isinstance(item, Force):
                aside = 0 if way.dot(span.axis.right_normal()) else -8j * axis
                side = self.force(self.view.along(span, item.at) + aside, way, item.size)
                self.sides.setdefault(span, []).append(side)
            elif isinstance(item, Couple):
                self.couple(self.view.along(span, item.at), item.size)

    def _spread(self, span: Span, load: Spread, heading: Point, base: float) -> float:
        """Draws a distributed load `base` clear of the span, and returns how high it reaches."""
        axis = self.view.direction(span.axis)
        first, last = self.view.number(load.first), self.view.number(load.last)
        out = self._standing_side(heading * (1 if first + last >= 0 else -1), self.view.along(span, span.length / 2))
        self.sides.setdefault(span, []).append(out)
        if out == heading:
            first, last = -first, -last
        start, end = self.view.along(span, load.start) + out * base, self.view.along(span, load.end) + out * base
        if load in self._projected:
            # A load per length of projection is drawn level, clear of the slope.
            lead = ((end - start) / out).real
            start, end, base = start + out * max(lead, 0), end + out * max(-lead, 0), base + abs(lead) / 2
            axis = unit(end - start)
        if not (peak := max(abs(first), abs(last))):
            return base
        tallest = self._height(peak)
        if first != last and first * last > 0:
            first = self._end_height(span, load.start, first, peak)
            last = self._end_height(span, load.end, last, peak)
        else:
            first, last = first * tallest / peak, last * tallest / peak
        count = max(2, round(abs(end - start) / 21))

        def height(t: float) -> float:
            return first + (last - first) * t

        def top(t: float) -> Point:
            return start + (end - start) * t + out * abs(height(t))

        corners = [0.0, first / (first - last), 1.0] if first * last < 0 else [0.0, 1.0]
        self.canvas.line(start, *map(top, corners), end, pen="load", fill="tint")
        repeats = count if first == last else 0
        for t in (step / count for step in range(count + 1 - repeats)):
            foot = start + (end - start) * t
            if abs(height(t)) > 7:
                ends = (top(t), foot) if height(t) > 0 else (foot, top(t))
                self.canvas.arrow(*ends, "load", 6, repeats, (end - start) / count)
        uniform = load.first == load.last
        if uniform:
            self.canvas.label(top(0.5), self._intensity(load.first), out, "load")
        for t, foot, size, inward in ((0.0, start, load.first, axis), (1.0, end, load.last, -axis)):
            if size and self._varies:
                label = None if uniform else Label(top(t), self._intensity(size), out + 0.6 * inward, "load")
                self._label_edge(_Edge(foot, top(t), self.lettering.unsigned(size)[0], height(t) > 0, label))
        self._blocks.append((self.view.along(span, load.start), self.view.along(span, load.end), base + tallest))
        return base + tallest

    def _height(self, peak: float) -> float:
        """Not to scale, so that a light load can be seen beside a heavy one."""
        return max(_TALLEST * (peak / self._heaviest) ** 0.5, 16.0)

    def _end_height(self, span: Span, x: Scalar, intensity: float, peak: float) -> float:
        """In proportion to its own peak, unless another load goes on from there with the same intensity."""
        at, size = self.view.along(span, x), abs(intensity)
        ends_here = sum(math.isclose(other, size) for place, other in self._spread_ends if abs(place - at) < 0.5)
        if ends_here > 1 and self._height(size) < self._height(peak):
            return math.copysign(self._height(size), intensity)
        return self._height(peak) * intensity / peak

    def _intensity(self, size: Scalar) -> Words:
        return self.lettering.amount(self.lettering.unsigned(size)[0], INTENSITY, given=True)

    def _label_edge(self, edge: _Edge) -> None:
        """Two loads that meet with one intensity share a label. If either is uniform, its own serves for both."""
        labels = self.canvas.scene.labels
        other = next((other for other in self._edges if edge.meets(other)), None)
        if other is None:
            self._edges.append(edge)
            if edge.label:
                labels.append(edge.label)
            return
        if other.label:
            labels[:] = [label for label in labels if label is not other.label]
            if edge.label:
                top = max(edge.top, other.top, key=lambda top: abs(top - edge.foot))
                labels.append(edge.label._replace(anchor=top, towards=top - edge.foot))

    def _axial_spread(self, span: Span, load: Spread, heading: Point, base: float) -> None:
        axis = self.view.direction(span.axis)
        start, end = (self.view.along(span, x) - 1j * axis * base for x in (load.start, load.end))
        count = max(1, round(abs(end - start) / 22))
        sign = 1 if self.view.number(load.first + load.last) >= 0 else -1
        forward = (heading * sign / axis).real > 0
        for a, b in pairwise(start + (end - start) * step / count for step in range(count + 1)):
            tail, tip = (a + 3 * axis, b) if forward else (b - 3 * axis, a)
            self.canvas.arrow(tail, tip, "load", 6)
        words = intensities(self.lettering, load.first * sign, load.last * sign)
        self.canvas.label((start + end) / 2, words, -1j * axis, "load")

    def _clearance(self, at: Point, heading: Point) -> float:
        """How long an arrow must be for its label to clear the distributed loads at a point."""
        tops = [
            top + _LABEL_ROOM
            for start, end, top in self._blocks
            if abs(at - start) + abs(at - end) < abs(end - start) + 1 and abs((heading / unit(end - start)).imag) > 0.3
        ]
        return max([_ARROW, *tops])

    def force(
        self,
        at: Point,
        direction: Vector,
        size: Scalar,
        pen: Pen = "load",
        given: bool = True,
        members: Sequence[Point] = (),
    ) -> Point:
        """Returns the side on which it is drawn, which is not that of one of the `members` leaving the point."""
        size, sign = self.lettering.unsigned(size)
        heading = self.view.direction(direction) * sign
        away = self._standing_side(heading, at)
        if any(abs(away - way) < 0.3 for way in members):
            away = -away
            if any(abs(away - way) < 0.3 for way in members):  # a member on both sides, so it stands beside them
                at += 8j * away * (1 if away.real < 0 else -1)
        far = at + away * self._clearance(at, heading)
        self._blocks.append((at - 0.1, at + 0.1, abs(far - at)))
        self.canvas.arrow_at(at + away * 2, far, away == heading, pen)
        words = self.lettering.amount(size, FORCE, given)
        if direction.x and direction.y and all(map(is_number, direction)):
            words += (f" at {round(math.degrees(math.atan(abs(heading.imag / heading.real))), 1):g}°",)
        self.canvas.label(far, words, away if abs(away.imag) > 0.1 or not self.view.is_beam else UP, pen)
        return away

    def couple(self, at: Point, clockwise: Scalar) -> None:
        size, sign = self.lettering.unsigned(clockwise)
        self.canvas.turn(at, UP, sign > 0, "load", radius=16, sweep=250)
        self.canvas.circle(at, 2.2, "load", "solid")
        covered = self._clearance(at, UP) > _ARROW
        words = self.lettering.amount(size, MOMENT, given=True)
        self.canvas.label(at + 10j if covered else at - 16j, words, -UP if covered else UP, "load")

    def bare_side(self, span: Span) -> Point:
        """The normal to a span on which fewer of its loads are drawn, or else the inner one."""
        inner = -self.view.outside(span.start, span.end)
        return -inner if sum((side / inner).real for side in self.sides.get(span, ())) > 0.1 else inner

    def positions(self, spans: Sequence[Span], offset: Point) -> bool:
        """Dimensions to the loads of each span, if any stands within one."""
        drawn = False
        for span in spans:
            marks = sorted({*places((*span.loads, *span.axial_loads)), ZERO, span.length}, key=self.view.number)
            if len(marks) <= 2:
                continue
            drawn = True
            for low, high in pairwise(marks):
                ends = self.view.along(span, low) + offset, self.view.along(span, high) + offset
                words = (self.lettering.number(high - low, given=True),)
                self.canvas.dimension(*ends, words, UP if self.view.is_beam else offset)
        return drawn

    def lengths(self, spans: Sequence[Span], offset: Point) -> None:
        for span in spans:
            ends = (self.view.joints[span.start] + offset, self.view.joints[span.end] + offset)
            words = self.lettering.amount(span.length, LENGTH, given=True)
            self.canvas.dimension(*ends, words, UP if self.view.is_beam else offset)
