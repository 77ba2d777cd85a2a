"""Finding each label of a figure a place that is clear of its lines and of the other labels."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..trace.scene import Circle, Label, Point, Scene
from .linear import Run, runs

FONT_SIZE = 15.0
SCRIPT = 0.72
_CELL = 32
_GAP = 3.0
_LEADER = 20.0  # a label further than this from its anchor is joined to it

# Advance widths of STIX Two, in ems, rounded up.
_WIDTHS = {
    **dict.fromkeys("0123456789", 0.5),
    **dict.fromkeys(" \u00a0.,·", 0.26),
    **dict.fromkeys("ijlftrI()/′°", 0.38),
    **dict.fromkeys("+−×=", 0.74),
    **dict.fromkeys("%mwMW↻↺→←√", 0.95),
    **dict.fromkeys("²³⁴\u2009", 0.35),
}


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def grown(self, x: float, y: float) -> Box:
        return Box(self.left - x, self.top - y, self.right + x, self.bottom + y)

    def is_crossed(self, start: Point, end: Point) -> bool:
        """Liang and Barsky's clipping test."""
        low, high, step = 0.0, 1.0, end - start
        for rate, near, far in (
            (step.real, self.left - start.real, self.right - start.real),
            (step.imag, self.top - start.imag, self.bottom - start.imag),
        ):
            if rate:
                low, high = max(low, min(near / rate, far / rate)), min(high, max(near / rate, far / rate))
            elif near > 0 or far < 0:
                return False
        return low <= high


class Placed(NamedTuple):
    label: Label
    runs: list[Run]
    box: Box
    leader: tuple[Point, Point] | None
    slant: Point = 1 + 0j  # the box is turned to this direction, about its centre

    @property
    def covers(self) -> list[Box]:
        """Upright boxes over all of it."""
        if self.slant == 1:
            return [self.box]
        (left, top, right, bottom), reach = self.box, 0.37 * FONT_SIZE
        centre, length = complex(left + right, top + bottom) / 2, max(right - left - 2 * reach, 0.0)
        steps = math.ceil(length / reach) + 1
        return [_around(centre + self.slant * length * (i / steps - 0.5), reach * (1 + 1j)) for i in range(steps + 1)]


def _around(centre: Point, half: Point) -> Box:
    return Box(centre.real - half.real, centre.imag - half.imag, centre.real + half.real, centre.imag + half.imag)


def advance(character: str) -> float:
    return _WIDTHS.get(character) or (1.0 if character > "\u2e7f" else 0.75 if character.isupper() else 0.55)


def text_width(parts: list[Run]) -> float:
    return sum(
        sum(map(advance, text)) * FONT_SIZE * (SCRIPT if style in ("sub", "sup") else 1) for text, style in parts
    )


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    for column in range(int(box.left // _CELL), int(box.right // _CELL) + 1):
        for row in range(int(box.top // _CELL), int(box.bottom // _CELL) + 1):
            yield column, row


def segments(scene: Scene) -> Iterator[tuple[Point, Point]]:
    for shape in scene.shapes:
        if isinstance(shape, Circle):
            points = tuple(
                shape.centre + shape.radius * corner for corner in (1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j)
            )
        else:
            points = shape.points if shape.fill == "none" else (*shape.points, shape.points[0])
        yield from pairwise(points)


class _Page:
    def __init__(self, scene: Scene) -> None:
        self.lines: dict[tuple[int, int], list[tuple[Point, Point]]] = defaultdict(list)
        self.boxes: dict[tuple[int, int], list[Box]] = defaultdict(list)
        for segment in segments(scene):
            self.add_line(*segment)

    def add_line(self, a: Point, b: Point) -> None:
        for cell in _cells(Box(min(a.real, b.real), min(a.imag, b.imag), max(a.real, b.real), max(a.imag, b.imag))):
            self.lines[cell].append((a, b))

    def is_clear(self, box: Box) -> bool:
        wide, near = box.grown(4, 0), box.grown(1.5, 1)
        return not any(
            any(wide.meets(other) for other in self.boxes[cell])
            or any(near.is_crossed(*line) for line in self.lines[cell])
            for cell in _cells(wide)
        )

    def reaches(self, start: Point, end: Point) -> bool:
        """Whether a leader would miss every label."""
        span = Box(
            min(start.real, end.real), min(start.imag, end.imag), max(start.real, end.real), max(start.imag, end.imag)
        )
        return not any(box.is_crossed(start, end) for cell in _cells(span) for box in self.boxes[cell])


def _offsets(towards: Point, half: Point) -> Iterator[tuple[Point, float]]:
    """Where a label's centre may go from its anchor, best first, and how far off that is."""
    heading = towards / abs(towards)
    options = []
    for gap in (_GAP, 8.0, 14.0, 22.0, 32.0, 44.0, 58.0, 75.0):
        for eighth in (0, 1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 8):
            options.append((gap + (2.2 * abs(eighth) if abs(eighth) <= 4 else 4.0 * abs(eighth)), gap, eighth))
    for _, gap, eighth in sorted(options):
        way = heading * cmath.exp(1j * math.pi * eighth / 8)
        edge = way / max(abs(way.real), abs(way.imag))
        yield complex(edge.real * half.real, edge.imag * half.imag) + way * gap, gap
    for step in range(1, 200):
        yield (1j if heading.imag > 0 else -1j) * (75 + 12 * step), 75.0


def _beside_its_line(page: _Page, label: Label, parts: list[Run], half: Point) -> Placed | None:
    if not label.along:
        return None
    slant = label.along / abs(label.along)
    slant = slant if slant.real > 1e-9 or (slant.real > -1e-9 and slant.imag < 0) else -slant
    side, spare = 1j * slant * math.copysign(1, (label.towards / (1j * slant)).real), abs(label.along) / 2 - half.real
    for shift in (0, 0.3, -0.3, 0.55, -0.55, 0.8, -0.8) if spare > 0 else ():
        for way in (side, -side):
            found = Placed(label, parts, _around(label.anchor + shift * spare * slant + 11.5 * way, half), None, slant)
            if all(map(page.is_clear, found.covers)):
                return found
    return None


def _upright(page: _Page, label: Label, parts: list[Run], half: Point) -> Placed:
    for offset, gap in _offsets(label.towards, half):
        edge = (box := _around(label.anchor + offset, half)).grown(2, 2)
        nearest = complex(
            min(max(label.anchor.real, edge.left), edge.right), min(max(label.anchor.imag, edge.top), edge.bottom)
        )
        leader = (label.anchor, nearest) if gap > _LEADER else None
        if page.is_clear(box) and (not leader or gap >= 75 or page.reaches(*leader)):
            break
    return Placed(label, parts, box, leader)


def place(scene: Scene) -> list[Placed]:
    page, placed = _Page(scene), list[Placed]()
    for label in scene.labels:
        if not (parts := runs(label.content)):
            continue
        # Two members that meet have one value there.
        if label.pen == "curve" and any(
            own.runs == parts and abs(own.label.anchor - label.anchor) < 1 for own in placed if not own.label.along
        ):
            continue
        lowered = any(style == "sub" for _, style in parts)
        half = complex(text_width(parts) / 2, FONT_SIZE * (0.58 if lowered else 0.5))
        placed.append(found := _beside_its_line(page, label, parts, half) or _upright(page, label, parts, half))
        for box in found.covers:
            for cell in _cells(box):
                page.boxes[cell].append(box)
        if found.leader:
            page.add_line(*found.leader)
    return placed


def bounds(scene: Scene, placed: list[Placed]) -> Box:
    points = [point for segment in segments(scene) for point in segment]
    points += [corner for p in placed for box in p.covers for corner in (complex(*box[:2]), complex(*box[2:]))]
    xs, ys = [p.real for p in points] + list(scene.frame or ()), [p.imag for p in points]
    return Box(min(xs), min(ys), max(xs), max(ys)).grown(6, 5)
