"""Finding each label of a figure a place that is clear of its lines and of the other labels."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..trace.scene import Circle, Label, Line, Point, Scene
from .linear import Run, runs

FONT_SIZE = 15.0
SCRIPT = 0.72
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
    low, high = centre - half, centre + half
    return Box(low.real, low.imag, high.real, high.imag)


def advance(character: str) -> float:
    return _WIDTHS.get(character) or (1.0 if character > "\u2e7f" else 0.75 if character.isupper() else 0.55)


def text_width(parts: list[Run]) -> float:
    return sum(map(_run_width, parts))


@lru_cache(4096)
def _run_width(run: Run) -> float:
    return sum(map(advance, run.text)) * FONT_SIZE * (SCRIPT if run.style in ("sub", "sup") else 1)


def _strips(left: float, right: float) -> range:
    return range(int(left // _STRIP), int(right // _STRIP) + 1)


def _outline(shape: Line | Circle) -> Sequence[Point]:
    if isinstance(shape, Circle):
        return [shape.centre + shape.radius * corner for corner in (1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j)]
    return shape.points if shape.fill == "none" else (*shape.points, shape.points[0])


def _extent(points: Sequence[Point]) -> Extent:
    left = right = points[0].real
    top = bottom = points[0].imag
    for point in points:  # several times quicker than min and max, on so few points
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
    """What has been drawn, filed by upright strips, so that a label is tried only against its neighbours."""

    def __init__(self, scene: Scene) -> None:
        self.lines: dict[int, list[tuple[Extent, Sequence[Point]]]] = defaultdict(list)
        self.boxes: dict[int, list[Box]] = defaultdict(list)
        self.extents: list[Extent] = []
        for shape in scene.shapes:
            self.add_line(_outline(shape))

    def add_line(self, points: Sequence[Point]) -> None:
        self.extents.append(extent := _extent(points))
        for strip in _strips(extent[0], extent[2]):
            self.lines[strip].append((extent, points))

    def add_box(self, box: Box) -> None:
        self.extents.append(box)
        for strip in _strips(box[0], box[2]):
            self.boxes[strip].append(box)

    def is_clear(self, box: Box) -> bool:
        left, top, right, bottom = box
        x0, y0, x1, y1 = near = (left - 1.5, top - 1, right + 1.5, bottom + 1)
        left, right = left - 4, right + 4
        for strip in _strips(left, right):
            for other in self.boxes[strip]:
                if top < other[3] and other[1] < bottom and left < other[2] and other[0] < right:
                    return False
            for own, points in self.lines[strip]:
                if own[1] <= y1 and y0 <= own[3] and own[0] <= x1 and x0 <= own[2] and _crosses(near, points):
                    return False
        return True

    def reaches(self, leader: tuple[Point, Point]) -> bool:
        """Whether it would miss every label."""
        return not any(_crosses(box, leader) for strip in _strips(*_extent(leader)[::2]) for box in self.boxes[strip])

    def bounds(self, frame: Sequence[float]) -> Box:
        lefts, tops, rights, bottoms = zip(*self.extents, strict=True)
        return Box(min((*lefts, *frame)), min(tops), max((*rights, *frame)), max(bottoms)).grown(6, 5)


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


def _offsets(towards: Point, half: Point) -> Iterator[tuple[Point, float]]:
    """Where a label's centre may go from its anchor, best first, and how far off that is."""
    heading = towards / abs(towards)
    for gap, turn in _TRIES:
        way = heading * turn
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


def _leader(anchor: Point, box: Box) -> tuple[Point, Point]:
    left, top, right, bottom = box.grown(2, 2)
    return anchor, complex(min(max(anchor.real, left), right), min(max(anchor.imag, top), bottom))


def _upright(page: _Page, label: Label, parts: list[Run], half: Point) -> Placed:
    for offset, gap in _offsets(label.towards, half):
        box = _around(label.anchor + offset, half)
        if page.is_clear(box) and (not _LEADER < gap < 75 or page.reaches(_leader(label.anchor, box))):
            break
    return Placed(label, parts, box, _leader(label.anchor, box) if gap > _LEADER else None)


def place(scene: Scene) -> tuple[list[Placed], Box]:
    """The labels, and a box round them and the shapes."""
    page, placed = _Page(scene), list[Placed]()
    anchors: dict[tuple[Run, ...], list[Point]] = {}
    for label in scene.labels:
        if not (parts := runs(label.content)):
            continue
        # Two members that meet have one value there.
        if label.pen == "curve" and any(abs(anchor - label.anchor) < 1 for anchor in anchors.get(tuple(parts), ())):
            continue
        if not label.along:
            anchors.setdefault(tuple(parts), []).append(label.anchor)
        lowered = "sub" in [style for _, style in parts]
        half = complex(text_width(parts) / 2, FONT_SIZE * (0.58 if lowered else 0.5))
        placed.append(found := _beside_its_line(page, label, parts, half) or _upright(page, label, parts, half))
        for box in found.covers:
            page.add_box(box)
        if found.leader:
            page.add_line(found.leader)
    return placed, page.bounds(scene.frame or ())
