"""Calculus in floating point. A function is its values at nine points of each panel, and a polynomial between them."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from operator import mul
from typing import NamedTuple, TypeVar

from ...mechanics.stepping import highest
from ...trace.calculator import solve_floats

Number = TypeVar("Number", float, complex)
POINTS = 9
HAIR = 1e-12
# Chebyshev's points from −1 to 1. Both ends are among them, so a function may jump from one panel to the next.
_NODES = [-math.cos(math.pi * index / (POINTS - 1)) for index in range(POINTS)]
_BARYCENTRIC = [(-1.0) ** index / (1 if 0 < index < POINTS - 1 else 2) for index in range(POINTS)]


def solve(rows: Iterable[Sequence[float]]) -> list[float]:
    """Solves equations whose rows end in their right-hand sides. Singular ones give values that agree with nothing."""
    scaled = []
    for row in rows:
        most = max(map(abs, row[:-1])) or 1.0
        scaled.append([size / most for size in row])
    return solve_floats(scaled) or [math.nan] * len(scaled)


# The weights that integrate from −1 to each point.
_RULES = [
    solve([*(node ** (n - 1) for node in _NODES), (end**n - (-1) ** n) / n] for n in range(1, POINTS + 1))
    for end in _NODES
]


def _between(values: Sequence[float], place: float) -> float:
    """A panel's polynomial at a place from −1 to 1, by barycentric interpolation."""
    if place in _NODES:
        return values[_NODES.index(place)]
    shares = [weight / (place - node) for weight, node in zip(_BARYCENTRIC, _NODES, strict=True)]
    return float(sum(map(mul, shares, values)) / sum(shares))


def divided(low: float, high: float, count: int) -> list[float]:
    """The ends of `count` equal steps from `low` to `high`."""
    return [*(low + (high - low) * step / count for step in range(count)), high]


class Panels:
    """An interval cut into panels, which run from the least mark to the greatest and meet at the others."""

    def __init__(self, marks: Iterable[float], widest: float = math.inf) -> None:
        places = sorted(marks)
        self.hair, self.edges = HAIR * (places[-1] - places[0]), places[:1]
        for mark in places:
            gap = mark - self.edges[-1]
            if gap > self.hair:
                self.edges += divided(self.edges[-1], mark, max(1, math.ceil(gap / widest)))[1:]
        self.halves = [(b - a) / 2 for a, b in pairwise(self.edges)]
        self.places = [a + (b - a) * (1 + node) / 2 for a, b in pairwise(self.edges) for node in _NODES]
        self.weights = [half * weight for half in self.halves for weight in _RULES[-1]]

    def past(self, mark: float) -> int:
        """The index of the first point to the right of a mark."""
        return POINTS * (bisect(self.edges, mark + 2 * self.hair) - 1)

    def split(self, values: Sequence[Number]) -> Iterator[Sequence[Number]]:
        """A function's values, panel by panel."""
        return (values[start : start + POINTS] for start in range(0, len(values), POINTS))

    def total(self, rates: Iterable[Number]) -> Number:
        """The integral over all the panels."""
        total: Number = sum(map(mul, self.weights, rates))
        return total

    def running(self, rates: Sequence[Number]) -> list[Number]:
        """The integral up to each point."""
        found: list[Number] = []
        for half, in_panel in zip(self.halves, self.split(rates), strict=True):
            start = found[-1] if found else 0.0
            found += (
                [start + half * sum(map(mul, rule, in_panel)) for rule in _RULES] if any(in_panel) else [start] * POINTS
            )
        return found

    def at(self, values: Sequence[float], place: float, way: int = 1) -> float:
        """A function's value just to the left or to the right of a place; at either end, just inside."""
        index = min(max(bisect(self.edges, place + 2 * way * self.hair) - 1, 0), len(self.halves) - 1)
        in_panel = values[POINTS * index : POINTS * (index + 1)]
        return _between(in_panel, min(max((place - self.edges[index]) / self.halves[index] - 1, -1.0), 1.0))

    def peaks(self, values: Sequence[float], sense: int) -> list[float]:
        """The greatest or the least value in each panel."""
        return [
            sense * highest(partial(_between, in_panel), _NODES, in_panel, sense) for in_panel in self.split(values)
        ]


class Curve(NamedTuple):
    """An effect against the horizontal distance, which `place` turns into the panels' own variable."""

    panels: Panels
    values: Sequence[float]
    place: Callable[[float], float] = float

    def beside(self, x: float) -> list[float]:
        """The effect just to the left of x, and just to the right."""
        return [self.panels.at(self.values, self.place(x), way) for way in (-1, 1)]

    def peak(self, sense: int, low: float, high: float) -> float:
        """The greatest or the least effect between two of the panels' marks."""
        start, stop = (self.panels.past(self.place(x)) for x in (low, high))
        return sense * max(sense * y for y in self.panels.peaks(self.values[start:stop], sense))
