"""Finding each label of a figure a place that is clear of its lines and of the other labels."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..trace.scene import Circle, Label, Line, Point, Scene
from .linear import Run, runs

FONT_SIZE = 15.0
SCRIPT = 0.72
_SCRIPTS = ("sub", "sup")
_FEW = 100
_STRIP = 64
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


Extent = tuple[float, float, float, float]  # left, top, right, bottom


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def grown(self, x: float, y: float) -> Box:
        return Box(self.left - x, self.top - y, self.right + x, self.bottom + y)


class Placed(NamedTuple):
    label: Label
    runs: Sequence[Run]
    box: Extent
    leader: tuple[Point, Point] | None
    slant: Point = 1 + 0j  # the box is turned to this direction, about its centre

    @property
    def covers(self) -> list[Extent]:
        """Upright boxes over all of it."""
        if self.slant == 1:
            return [self.box]
        (left, top, right, bottom), reach = self.box, 0.37 * FONT_SIZE
        centre, length = complex(left + right, top + bottom) / 2, max(right - left - 2 * reach, 0.0)
        steps = math.ceil(length / reach) + 1
        return [_around(centre + self.slant * length * (i / steps - 0.5), reach * (1 + 1j)) for i in range(steps + 1)]


def _around(centre: Point, half: Point) -> Extent:
    low, high = centre - half, centre + half
    return low.real, low.imag, high.real, high.imag


@lru_cache(1024)
def advance(character: str) -> float:
    return _WIDTHS.get(character) or (1.0 if character > "\u2e7f" else 0.75 if character.isupper() else 0.55)


def _half_size(parts: Sequence[Run]) -> Point:
    width, height = 0.0, 0.5
    for text, style in parts:
        width += sum(map(advance, text)) * (SCRIPT if style in _SCRIPTS else 1)
        height = 0.58 if style == "sub" else height
    return FONT_SIZE * complex(width / 2, height)


def _extent(points: Sequence[Point]) -> Extent:
    left = right = points[0].real
    top = bottom = points[0].imag
    for point in points[1:]:  # several times quicker than min and max, on so few points
        x, y = point.real, point.imag
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < top:
            top = y
        elif y > bottom:
            bottom = y
    return left, top, right, bottom


class _Page:
    """What has been drawn. A crowded page is filed by upright strips, so that a label is tried against few things."""

    def __init__(self, scene: Scene) -> None:
        self.is_crowded = len(scene.shapes) + len(scene.labels) > _FEW
        self.lines: dict[int, list[tuple[float, float, float, float, Line]]] = defaultdict(list)
        self.boxes: dict[int, list[Extent]] = defaultdict(list)
        self.extents: list[Extent] = []
        for shape in scene.shapes:
            self.add_line(shape if isinstance(shape, Line) else _square(shape))

    def _strips(self, extent: Extent) -> Sequence[int]:
        return range(int(extent[0] // _STRIP), int(extent[2] // _STRIP) + 1) if self.is_crowded else (0,)

    def add_line(self, line: Line) -> None:
        extent = left, top, right, bottom = _extent(line.points)
        if line.repeats:
            reach, low, high = line.repeats * line.step, complex(left, top), complex(right, bottom)
            extent = left, top, right, bottom = _extent((low, high, low + reach, high + reach))
        self.extents.append(extent)
        for strip in self._strips(extent):
            self.lines[strip].append((left, top, right, bottom, line))

    def add_box(self, box: Extent) -> None:
        self.extents.append(box)
        for strip in self._strips(box):
            self.boxes[strip].append(box)

    def is_clear(self, box: Extent) -> bool:
        left, top, right, bottom = box
        x0, y0, x1, y1 = near = (left - 1.5, top - 1, right + 1.5, bottom + 1)
        left, right = left - 4, right + 4
        for strip in self._strips((left, top, right, bottom)):
            for a, b, c, d in self.boxes[strip]:
                if left < c and a < right and top < d and b < bottom:
                    return False
            for a, b, c, d, line in self.lines[strip]:
                if x0 <= c and a <= x1 and b <= y1 and y0 <= d and _meets(near, line):
                    return False
        return True

    def reaches(self, leader: tuple[Point, Point]) -> bool:
        """Whether it would miss every label."""
        return not any(_crosses(box, leader) for strip in self._strips(_extent(leader)) for box in self.boxes[strip])

    def bounds(self, frame: Sequence[float]) -> Box:
        lefts, tops, rights, bottoms = zip(*self.extents, strict=True)
        return Box(min((*lefts, *frame)), min(tops), max((*rights, *frame)), max(bottoms)).grown(6, 5)


def _square(circle: Circle) -> Line:
    centre, corner = circle.centre, circle.radius * (1 + 1j)
    return Line((centre + corner, centre - 1j * corner, centre - corner, centre + 1j * corner), fill="paper")


def _meets(box: Extent, line: Line) -> bool:
    points = line.points if line.fill == "none" else (*line.points, line.points[0])
    if not line.repeats:
        return _crosses(box, points)
    (left, top, right, bottom), own = box, _extent(points)
    for n in range(line.repeats + 1):
        x, y = n * line.step.real, n * line.step.imag
        if own[0] + x <= right and left <= own[2] + x and _crosses((left - x, top - y, right - x, bottom - y), points):
            return True
    return False


def _crosses(box: Extent, points: Sequence[Point]) -> bool:
    """A segment meets a box if their extents overlap and its line has the box's corners on both sides."""
    left, top, right, bottom = box
    for start, end in pairwise(points):
        x, y, u, v = start.real, start.imag, end.real, end.imag
        if (y < top and v < top) or (y > bottom and v > bottom) or (x < left and u < left) or (x > right and u > right):
            continue
        off_centre = (u - x) * (top + bottom - 2 * y) - (v - y) * (left + right - 2 * x)
        if abs(off_centre) <= abs(u - x) * (bottom - top) + abs(v - y) * (right - left):
            return True
    return False


# How far off a label may stand and how far round from where it is wanted, best first.
_TRIES = [
    (gap, cmath.exp(1j * math.pi * eighth / 8))
    for _, gap, eighth in sorted(
        (gap + abs(eighth) * (2.2 if abs(eighth) <= 4 else 4.0), gap, eighth)
        for gap in (_GAP, 8.0, 14.0, 22.0, 32.0, 44.0, 58.0, 75.0)
        for eighth in (0, 1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 8)
    )
]


def _beside_its_line(page: _Page, label: Label, parts: Sequence[Run], half: Point) -> Placed | None:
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


def _leader(anchor: Point, box: Extent) -> tuple[Point, Point]:
    left, top, right, bottom = Box(*box).grown(2, 2)
    return anchor, complex(min(max(anchor.real, left), right), min(max(anchor.imag, top), bottom))


def _upright(page: _Page, label: Label, parts: Sequence[Run], half: Point) -> Placed:
    anchor, heading, wide, high = label.anchor, label.towards / abs(label.towards), half.real, half.imag
    for gap, turn in _TRIES:
        way = heading * turn
        across, down = way.real, way.imag
        edge = abs(across) if abs(across) > abs(down) else abs(down)
        x, y = anchor.real + across * (wide / edge + gap), anchor.imag + down * (high / edge + gap)
        box = x - wide, y - high, x + wide, y + high
        if page.is_clear(box) and (not _LEADER < gap < 75 or page.reaches(_leader(anchor, box))):
            return Placed(label, parts, box, _leader(anchor, box) if gap > _LEADER else None)
    for step in range(1, 200):
        if page.is_clear(box := _around(anchor + (1j if heading.imag > 0 else -1j) * (75 + 12 * step), half)):
            break
    return Placed(label, parts, box, _leader(anchor, box))


def place(scene: Scene) -> tuple[list[Placed], Box]:
    """The labels, and a box round them and the shapes."""
    page, placed = _Page(scene), list[Placed]()
    anchors: dict[tuple[Run, ...], list[Point]] = {}
    for label in scene.labels:
        if not (parts := tuple(runs(label.content))):
            continue
        # Two members that meet have one value there.
        same = anchors.setdefault(parts, [])
        if same and label.pen == "curve" and any(abs(anchor - label.anchor) < 1 for anchor in same):
            continue
        same += [] if label.along else [label.anchor]
        half = _half_size(parts)
        placed.append(found := _beside_its_line(page, label, parts, half) or _upright(page, label, parts, half))
        for box in found.covers:
            page.add_box(box)
        if found.leader:
            page.add_line(Line(found.leader))
    return placed, page.bounds(scene.frame or ())
