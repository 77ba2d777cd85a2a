"""Holding exact answers to a solve in floating point."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ...algebra import Scalar
from ...model import quantities as q
from ...model.problem import Problem
from ..comparison import ITERATED, Comparison

Array = NDArray[np.float64]
CLOSE = 2e-5
_HAIR = 1e-12


class Opinion(Comparison):
    """`values` are by quantity, and `curves` give an effect against the horizontal distance."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.values: dict[q.Quantity, float] = {}
        self.curves: dict[str, tuple[Array, Array]] = {}
        self.sizes: dict[str, float] = {}

    def largest(self, kind: str) -> float:
        own = [abs(value) for quantity, value in self.values.items() if q.kind_of(quantity)[0] == kind]
        return max([self.sizes.get(kind, 0.0), *own])

    def value(self, quantity: q.Quantity) -> float | None:
        if isinstance(quantity, q.Station):
            return self._beside(quantity.effect, self.number(quantity.x))[quantity.side != "left"]
        if isinstance(quantity, q.Peak):
            xs, ys = self.curves[quantity.effect]
            inside = (xs >= self.number(quantity.low)) & (xs <= self.number(quantity.high))
            return float(quantity.sense * np.max(quantity.sense * ys[inside]))
        return self.values.get(quantity)

    def _beside(self, effect: str, x: float) -> list[float]:
        xs, ys = self.curves[effect]
        return [float(np.interp(x + way * 1.5 * _HAIR * xs[-1], xs, ys)) for way in (-1, 1)]

    def with_reference(self, quantity: q.Quantity, value: Scalar, exact: bool, iterated: bool) -> bool:
        found, share = self.number(value), ITERATED if iterated else CLOSE
        if (known := self.value(quantity)) is None:
            return True
        if isinstance(quantity, q.Peak) and quantity.position:
            # The place is right if the curve has the value there.
            size, there = (
                q.Station(quantity.effect, value),
                self._beside(quantity.effect, found + self.number(quantity.low)),
            )
            return min(there) <= known <= max(there) or any(self.near(size, own, known, 20 * share) for own in there)
        return self.near(quantity, found, known, share)


def stations(span: float, marks: list[float], count: int = 4000) -> Array:
    """Close together near the ends, where a semicircle is steep, and a hair to each side of every mark."""
    evenly = span * (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    beside = [x + way * _HAIR * span for x in (0, span, *marks) for way in (-1, 0, 1)]
    return np.unique(np.clip(np.concatenate([evenly, beside]), 0, span))
