"""The table of fixed-end moments. They are clockwise, for a load that acts downward or a couple that is clockwise."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...trace.tree import Node
from .standard_loads import Letters, StandardLoad

Formula = Callable[[Node, Node, Node, Node], Node]  # of the load's size, a, b and L


class EndMoments(NamedTuple):
    """The moments at a span's start and its end, and the distances that they need besides the span."""

    start: Formula
    end: Formula
    distances: str = ""
    symmetric: bool = False  # so that each moment is minus the other

    def formulas(self, letters: Letters, mirrored: bool = False) -> tuple[Node, Node]:
        start, end = self.start(*letters), self.end(*letters)
        if mirrored:
            return -end, -start
        return start, end


FIXED_END_MOMENTS = {
    StandardLoad.CENTRAL_LOAD: EndMoments(
        lambda W, a, b, L: -W * L / 8,
        lambda W, a, b, L: W * L / 8,
        symmetric=True,
    ),
    StandardLoad.POINT_LOAD: EndMoments(
        lambda W, a, b, L: -W * a * b**2 / L**2,
        lambda W, a, b, L: W * a**2 * b / L**2,
        distances="ab",
    ),
    StandardLoad.CENTRAL_COUPLE: EndMoments(
        lambda M, a, b, L: M / 4,
        lambda M, a, b, L: M / 4,
    ),
    StandardLoad.COUPLE: EndMoments(
        lambda M, a, b, L: M * b * (2 * a - b) / L**2,
        lambda M, a, b, L: M * a * (2 * b - a) / L**2,
        distances="ab",
    ),
    StandardLoad.UNIFORM: EndMoments(
        lambda w, a, b, L: -w * L**2 / 12,
        lambda w, a, b, L: w * L**2 / 12,
        symmetric=True,
    ),
    StandardLoad.UNIFORM_ON_HALF: EndMoments(
        lambda w, a, b, L: -11 * w * L**2 / 192,
        lambda w, a, b, L: 5 * w * L**2 / 192,
    ),
    StandardLoad.UNIFORM_ON_PART: EndMoments(
        lambda w, a, b, L: -w * a**2 * (6 * L**2 - 8 * a * L + 3 * a**2) / (12 * L**2),
        lambda w, a, b, L: w * a**3 * (4 * L - 3 * a) / (12 * L**2),
        distances="a",
    ),
    StandardLoad.TRIANGLE: EndMoments(
        lambda w, a, b, L: -w * L**2 / 30,
        lambda w, a, b, L: w * L**2 / 20,
    ),
    StandardLoad.CENTRAL_PEAK: EndMoments(
        lambda w, a, b, L: -5 * w * L**2 / 96,
        lambda w, a, b, L: 5 * w * L**2 / 96,
        symmetric=True,
    ),
}


def gradient_moments(EI: Node, alpha: Node, change: Node, depth: Node) -> tuple[Node, Node]:
    """Those of a temperature gradient, where the underside is warmer than the top by `change`."""
    moment = EI * alpha * change / depth
    return -moment, moment
