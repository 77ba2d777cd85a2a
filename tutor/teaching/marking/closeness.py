"""Whether two values are nearly the same, with or without symbols."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from zlib import crc32

from ...algebra import Scalar, Symbolic
from ...algebra.functions import to_float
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

    def gap(self, value: Scalar, other: Scalar, beside: Sequence[Scalar] = ()) -> float:
        """As a share of `other`, or of a part of the largest of `beside` if that is more."""
        gaps = []
        for a, b, *rest in zip(*map(self.numbers, (value, other, *beside)), strict=True):
            size = max([abs(b), *(_SHARE_OF_THE_LARGEST * abs(own) for own in rest)])
            gaps.append(abs(a - b) / size if size else float("inf") if a else 0.0)
        return max(gaps)

    def near(self, value: Scalar, other: Scalar, tolerance: float, beside: Sequence[Scalar] = ()) -> bool:
        return self.gap(value, other, beside) <= tolerance + 1e-12
