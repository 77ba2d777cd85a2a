"""The Macaulay terms of the loads that lie before a section."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...algebra import Ordering, Scalar
from ...algebra.piecewise import Marching
from ...trace.values import searched
from .brackets import Term, as_scalars


def started(terms: Iterable[Term], x: Scalar, ordering: Ordering) -> list[Term]:
    """Those that count just past x."""
    return [term for term in terms if not term.start or ordering.compare(x, term.start) >= 0]


class GatheredLoads:
    """Many terms, with all those up to each load gathered into one for each power.

    They are gathered in one pass off the page. A chain of Values, each from the last, would be quadratic to trace.
    """

    def __init__(self, terms: Sequence[Term], ordering: Ordering) -> None:
        self._marching = Marching(as_scalars(terms), ordering)

    def after(self, x: Scalar) -> list[Term]:
        """A few terms that have the same sum, just past x, as all that count there."""
        gathered = self._marching.terms(x, "right")
        return [Term(searched(size, in_full=True), start, power) for size, start, power in gathered]
