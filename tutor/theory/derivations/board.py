"""A canvas for the sketches of a proof, whose labels are typed like its sentences."""

from __future__ import annotations

from collections.abc import Callable

from ...figures import symbols
from ...figures.canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from ...model.structure import SUPPORTS
from ...trace.blocks import Relation
from ...trace.lettering import Words
from ...trace.scene import Fill, Pen, Point
from .lines import inline

Shape = Callable[[float], float]  # how far down, in pixels, at each share of the length
_STEPS = 36


def _words(text: str) -> Words:
    return tuple(part for part in inline(text) if not isinstance(part, Relation))


class Board(Canvas):
    """A canvas that draws loads, supports and dimensions with their labels."""

    def write(self, at: Point, text: str, towards: Point = UP, pen: Pen = "outline") -> None:
        if text:
            self.label(at, _words(text), towards, pen)

    def measure(self, start: Point, end: Point, text: str, towards: Point = UP) -> None:
        """Draws a dimension line."""
        self.dimension(start, end, _words(text), towards)

    def curve(self, start: Point, length: float, shape: Shape, pen: Pen = "curve", fill: Fill = "none") -> None:
        """Draws a shape along a horizontal length."""
        points = [start + complex(length * step / _STEPS, shape(step / _STEPS)) for step in range(_STEPS + 1)]
        if fill != "none":
            points += [start + length, start]
        self.line(*points, pen=pen, fill=fill)

    def support(self, at: Point, kind: str, outward: Point | None = None) -> None:
        symbols.support(self, at, SUPPORTS[kind], outward, 0.0)

    def beam(self, start: Point, length: float, supports: str, shape: Shape | None = None) -> None:
        """Draws a beam on equally spaced supports. With a `shape` it is deflected, over a dashed line."""
        self.line(start, start + length, pen="dashed" if shape else "member")
        if shape:
            self.curve(start, length, shape, "member")
        kinds = supports.split()
        for index, kind in enumerate(kinds):
            share = index / (len(kinds) - 1)
            at = start + complex(length * share, shape(share) if shape else 0)
            self.support(at, kind, {0.0: LEFT, 1.0: RIGHT}.get(share))

    def force(self, at: Point, text: str, way: Point = DOWN, pen: Pen = "load", length: float = 42) -> None:
        """Draws a force with its head at a point."""
        self.arrow(at - way * (length + 2), at - way * 2, pen)
        self.write(at - way * (length + 2), text, -way, pen)

    def pull(self, at: Point, text: str, way: Point, pen: Pen = "load", length: float = 42) -> None:
        """Draws a force with its tail at a point."""
        self.arrow(at, at + way * length, pen)
        self.write(at + way * length, text, way, pen)

    def couple(self, at: Point, text: str, clockwise: bool, facing: Point = UP, pen: Pen = "load") -> None:
        self.turn(at, facing, clockwise, pen, sweep=170)
        self.write(at + 19 * facing, text, facing, pen)

    def spread(self, start: Point, length: float, text: str) -> None:
        """Draws a uniform load."""
        count = max(2, round(length / 20))
        tops = [start + complex(length * n / count, -22) for n in range(count + 1)]
        self.line(tops[0], tops[-1], pen="load")
        for top in tops:
            self.arrow(top, top + 20j, "load", 6)
        self.write(tops[count // 2], text, UP, "load")

    def drop(self, at: Point, depth: float, text: str, side: Point = RIGHT) -> None:
        """Draws a displacement, from the line of the unloaded member."""
        self.arrow(at, at + depth * 1j, "curve", 6)
        self.write(at + depth * 0.5j, text, side, "curve")

    def angle(self, at: Point, first: Point, second: Point, radius: float, text: str) -> None:
        """Draws the angle between two directions from a point."""
        start, turn = unit(first), unit(second / first)
        self.line(*(at + radius * start * turn ** (step / 8) for step in range(9)), pen="thin")
        self.write(at + radius * start * turn**0.5, text, start * turn**0.5)
