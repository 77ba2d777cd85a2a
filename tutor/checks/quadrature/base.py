"""Holding exact answers to a solve in floating point."""

from __future__ import annotations

from ...algebra import Scalar
from ...model import quantities as q
from ...model.problem import Problem
from ..comparison import ITERATED, Comparison
from .panels import Curve

CLOSE = 2e-5


class NumericalSolution(Comparison):
    """A solve in floating point, with its `values` by quantity and its `curves` by effect."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.values: dict[q.Quantity, float] = {}
        self.curves: dict[str, Curve] = {}
        self.sizes: dict[str, float] = {}

    def largest(self, kind: str) -> float:
        sizes = [abs(value) for quantity, value in self.values.items() if q.kind_of(quantity)[0] == kind]
        return max([self.sizes.get(kind, 0.0), *sizes])

    def value(self, quantity: q.Quantity) -> float | None:
        if isinstance(quantity, q.Station):
            return self.curves[quantity.effect].beside(self.number(quantity.x))[quantity.side != "left"]
        if isinstance(quantity, q.Peak):
            low, high = self.number(quantity.low), self.number(quantity.high)
            return self.curves[quantity.effect].peak(quantity.sense, low, high)
        return self.values.get(quantity)

    def with_reference(self, quantity: q.Quantity, value: Scalar, exact: bool, iterated: bool) -> bool | None:
        found, share = self.number(value), ITERATED if iterated else CLOSE
        known = self.value(quantity)
        if known is None:
            return None
        if isinstance(quantity, q.Peak) and quantity.position:
            # The place is right if the curve has the value there.
            size = q.Station(quantity.effect, value)
            there = self.curves[quantity.effect].beside(found + self.number(quantity.low))
            return min(there) <= known <= max(there) or any(
                self.near(size, beside, known, 20 * share) for beside in there
            )
        return self.near(quantity, found, known, share)
