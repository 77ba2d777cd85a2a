"""The Macaulay terms of the loads that lie before a section."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import factorial

from ...algebra import ZERO, Ordering, Scalar
from ...algebra.piecewise import count_passed
from ...trace.tree import add
from ...trace.values import data, evaluated
from .brackets import Term


def started(terms: Iterable[Term], x: Scalar, ordering: Ordering) -> list[Term]:
    """Those that count just past x."""
    return [term for term in terms if not term.start or ordering.compare(x, term.start) >= 0]


class GatheredLoads:
    """Many terms, with all those up to each load gathered into one for each power. Each is worked from the last."""

    def __init__(self, terms: Sequence[Term], ordering: Ordering) -> None:
        starting: dict[Scalar, list[Term]] = {}
        for term in terms:
            starting.setdefault(term.start, []).append(term)
        self._ordering = ordering
        self._starts = ordering.sort([ZERO, *starting])
        self._gathered: list[list[Term]] = []
        carried: list[Term] = []
        for start in self._starts:
            carried = _gathered_at([*carried, *starting.get(start, ())], start)
            self._gathered.append(carried)

    def after(self, x: Scalar) -> list[Term]:
        """A few terms that have the same sum, just past x, as all that count there."""
        return self._gathered[count_passed(self._starts, x, "right", self._ordering) - 1]


def _gathered_at(terms: Sequence[Term], x: Scalar) -> list[Term]:
    """The terms' Taylor series about x."""
    gathered = []
    for order in range(1 + max((term.power for term in terms), default=0)):
        parts = [
            size * data(x - start) ** (power - order) / factorial(power - order)
            for size, start, power in terms
            if power >= order
        ]
        derivative = evaluated(add(parts), in_full=True)
        if derivative.value:
            gathered.append(Term(derivative, x, order))
    return gathered
