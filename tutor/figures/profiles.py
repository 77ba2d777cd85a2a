"""Curves over a horizontal distance: diagrams of an arch or a girder, influence lines and envelopes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..algebra import Scalar
from ..algebra.piecewise import Point
from ..trace.lettering import Lettering, Words
from ..trace.scene import Scene
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas
from .diagrams import short_value
from .view import WIDTH

Outline = Sequence[tuple[float, float]]
_HEIGHT = 130.0
_ARROW = 30.0


class Burden(NamedTuple):
    """A moving load where it stands: an axle if its two ends are one."""

    start: float
    end: float
    words: Words


class Chart:
    """`names` are the points that are named along a ruler under it."""

    def __init__(
        self, lettering: Lettering, outlines: Sequence[Outline], names: Mapping[str, float], positive_down: bool = False
    ) -> None:
        self.lettering, self.number, self.names = lettering, lettering.typesetter.ordering.value, names
        self.left, self.right = outlines[0][0][0], outlines[0][-1][0]
        self.scale = max(WIDTH, 60.0 * len(names)) / (self.right - self.left)
        self.canvas = Canvas((-50, self.scale * (self.right - self.left) + 50))
        values = [0.0, *(y for outline in outlines for _, y in outline)]
        spread = max(values) - min(values)
        size = min(_HEIGHT / spread, 0.7 * _HEIGHT / max(map(abs, values))) if spread > 1e-290 else 0.0
        self.way = (DOWN if positive_down else UP) * size
        self.top, self.bottom = (pick((self.way * y).imag for y in values) for pick in (min, max))

    def at(self, x: float, y: float = 0.0) -> complex:
        return (x - self.left) * self.scale + self.way * y

    def fill(self, outline: Outline) -> Chart:
        points = [self.at(*point) for point in outline]
        self.canvas.line(self.at(outline[0][0]), *points, self.at(outline[-1][0]), pen="curve", fill="tint")
        return self

    def mark(self, points: Sequence[Point]) -> Chart:
        for x, value, exact, side in points:
            foot, tip = self.at(self.number(x)), self.at(self.number(x), self.number(value))
            if abs(tip - foot) > 0.01:
                jumps = sum(other.x == x for other in points) > 1
                self.canvas.line(foot, tip, pen="dashed")
                towards = (tip - foot) / abs(tip - foot) + 0.9 * jumps * (LEFT if side == "left" else RIGHT)
                self.canvas.label(tip, short_value(self.lettering, value, exact), towards, "curve")
        return self

    def load(self, burdens: Sequence[Burden]) -> Chart:
        level = (self.top - 26) * 1j
        for start, end, words in burdens:
            a, b = self.at(start) + level, self.at(end) + level
            if start == end:
                self.canvas.arrow(a + UP * _ARROW, a, "load")
            else:
                self.canvas.line(a, a + UP * 16, b + UP * 16, b, pen="load", fill="tint")
                count = max(1, round(abs(b - a) / 17))
                for foot in (a + (b - a) * step / count for step in range(count + 1)):
                    self.canvas.arrow(foot + UP * 16, foot, "load", 6)
            self.canvas.label((a + b) / 2 + UP * (_ARROW if start == end else 16), words, UP, "load")
        return self

    def finish(self, places: Sequence[Scalar] = ()) -> Scene:
        """`places` have their distances written on the ruler."""
        canvas, level = self.canvas, (self.bottom + 30) * 1j
        canvas.line(self.at(self.left), self.at(self.right))
        canvas.line(self.at(self.left) + level, self.at(self.right) + level, pen="thin")
        ticks: dict[float, Words] = {x: (name,) for name, x in self.names.items()}
        for place in places:
            if all(abs(self.number(place) - x) * self.scale > 1 for x in ticks):
                ticks[self.number(place)] = short_value(self.lettering, place)
        for x, words in ticks.items():
            canvas.line(self.at(x) + level - 4j, self.at(x) + level + 4j, pen="thin")
            canvas.label(self.at(x) + level + 4j, words, DOWN)
        return canvas.scene


def chart(
    lettering: Lettering,
    outline: Outline,
    points: Sequence[Point],
    names: Mapping[str, float],
    positive_down: bool = False,
) -> Scene:
    drawn = Chart(lettering, [outline], names, positive_down).fill(outline).mark(points)
    return drawn.finish([point.x for point in points if point.value])
