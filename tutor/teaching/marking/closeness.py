"""Whether two values are nearly the same, with or without symbols."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from math import inf
from zlib import crc32

from ...algebra import Scalar, Symbolic, symbol
from ...algebra.functions import symbols, to_float
from ...model.problem import Problem

_POINTS = 3
_SHARE_OF_THE_LARGEST = 0.1


class Closeness:
    """Formulas are compared at a few unrelated values of their symbols."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.symbols = {*problem.symbols, "EI", "EA", "E", "I", "A"}
        self._numbers: dict[Scalar, list[float]] = {}

    def _sample(self, point: int, name: str) -> float:
        if name in ("I", "A") and name not in self.problem.symbols:
            return self._sample(point, "E" + name) / self._sample(point, "E")
        return self.problem.ordering.sample(name) * (0.85 + crc32(f"{point}{name}".encode()) % 997 / 3000)

    def numbers(self, value: Scalar) -> list[float]:
        if not isinstance(value, Symbolic):
            return [float(value)] * _POINTS
        if value not in self._numbers:
            self._numbers[value] = [to_float(value, partial(self._sample, point)) for point in range(_POINTS)]
        return self._numbers[value]

    def floor(self, beside: Sequence[Scalar]) -> list[float]:
        """A value that is small beside the others of its kind carries their rounding."""
        sizes = [self.numbers(own) for own in beside]
        return [_SHARE_OF_THE_LARGEST * max((abs(own[n]) for own in sizes), default=0.0) for n in range(_POINTS)]

    def gap(self, value: Scalar, other: Scalar, beside: Sequence[Scalar] = ()) -> float:
        """As a share of `other`, or of the floor if that is more."""
        gaps = []
        for a, b, floor in zip(self.numbers(value), self.numbers(other), self.floor(beside), strict=True):
            size = max(abs(b), floor)
            if size:
                gaps.append(abs(a - b) / size)
            else:
                gaps.append(inf if a else 0.0)
        return max(gaps)

    def near(self, value: Scalar, other: Scalar, tolerance: float, beside: Sequence[Scalar] = ()) -> bool:
        return self.gap(value, other, beside) <= tolerance + 1e-12


def common_rigidity(value: Scalar) -> Scalar | None:
    """EI or EA, or one over it, if that is the value's only symbol."""
    factors = (symbol(name) ** power for name in ("EI", "EA") for power in (-1, 1))
    return next((own for own in factors if symbols(value) and not symbols(value / own)), None)
