"""Whether two values are nearly the same, with or without symbols."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from math import inf, isclose
from zlib import crc32

from ...algebra import Scalar, Symbolic, symbol
from ...algebra.functions import symbols, to_float
from ...model.problem import Problem

_POINTS = 3
_SHARE_OF_THE_LARGEST = 0.1
_HALF = 0.5001  # of a unit in the last place, with room for floating point
_RIGIDITY_SYMBOLS = ("EI", "EA", "E", "I", "A")


class Closeness:
    """Compares the values of one problem. Formulas are compared at a few unrelated values of their symbols."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.symbols = {*problem.symbols, *_RIGIDITY_SYMBOLS}
        self._numbers: dict[Scalar, list[float]] = {}

    def _sample(self, point: int, name: str) -> float:
        """A symbol's value at one of the sample points. E times I is always EI, and likewise for EA."""
        if name in ("I", "A") and name not in self.problem.symbols:
            return self._sample(point, "E" + name) / self._sample(point, "E")
        if name in ("EI", "EA") and name[1] in self.problem.symbols and name not in self.problem.symbols:
            return self._sample(point, "E") * self._sample(point, name[1])
        return self.problem.ordering.sample(name) * (0.85 + crc32(f"{point}{name}".encode()) % 997 / 3000)

    def numbers(self, value: Scalar) -> list[float]:
        """What a value comes to at each sample point."""
        if not isinstance(value, Symbolic):
            return [float(value)] * _POINTS
        if value not in self._numbers:
            self._numbers[value] = [to_float(value, partial(self._sample, point)) for point in range(_POINTS)]
        return self._numbers[value]

    def floor(self, beside: Sequence[Scalar]) -> list[float]:
        """The least size by which an error is judged, since a small value carries the rounding of those `beside` it."""
        sizes = [self.numbers(neighbour) for neighbour in beside]
        return [
            _SHARE_OF_THE_LARGEST * max((abs(at_points[n]) for at_points in sizes), default=0.0) for n in range(_POINTS)
        ]

    def gap(self, value: Scalar, other: Scalar, beside: Sequence[Scalar] = ()) -> float:
        """How far a value is from another, as a share of that other or of the floor, whichever is more."""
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

    def ratio(self, value: Scalar, other: Scalar) -> float | None:
        """The value over the other, if that is a positive number whatever their symbols stand for."""
        if not all(self.numbers(other)):
            return None
        ratios = [a / b for a, b in zip(self.numbers(value), self.numbers(other), strict=True)]
        is_constant = isclose(min(ratios), max(ratios), rel_tol=1e-6)
        return ratios[0] if is_constant and ratios[0] > 0 else None

    def rounds_to(self, value: Scalar, typed: Scalar, digits: int) -> bool:
        """Whether the value rounds to the typed one, whose figures are `digits`. From halfway it may go either way."""
        ratio = self.ratio(value, typed)
        if ratio is None:
            return False
        # Just under 10 the second figure is in tenths, so 9.6 is not 10 to two figures.
        below = _HALF / 10 if str(digits).rstrip("0") == "1" else _HALF
        return -below <= (ratio - 1) * digits <= _HALF


def has_a_rigidity(value: Scalar) -> bool:
    """Whether it holds EI or EA, or a factor of one."""
    return not symbols(value).isdisjoint(_RIGIDITY_SYMBOLS)


def common_rigidity(value: Scalar) -> Scalar | None:
    """EI or EA, or one over it, if that is a factor of the whole value and leaves no rigidity behind."""
    if not has_a_rigidity(value):
        return None
    for rigidity in (symbol("EI"), symbol("EA"), symbol("E") * symbol("I"), symbol("E") * symbol("A")):
        for factor in (rigidity**-1, rigidity):
            if not has_a_rigidity(value / factor):
                return factor
    return None
