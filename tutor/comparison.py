"""Whether a method's answers agree with the reference solver's, and with those that a file expects."""

from __future__ import annotations

from functools import cached_property
from math import factorial

from .algebra import Scalar
from .algebra.functions import is_number, symbols
from .mechanics.reference import Reference
from .model.problem import Expectation
from .model.quantities import Quantity, kind_of

ITERATED = 0.002  # of the largest value of its kind
_NUMERICAL = 1e-9
_EFFECTS = {"moment": "BM", "force": "SF", "rotation": "slope", "displacement": "deflection"}


class Comparison:
    def __init__(self, reference: Reference) -> None:
        self.reference, self.problem = reference, reference.loading.problem
        self.number = self.problem.ordering.value

    @cached_property
    def scales(self) -> dict[str, float]:
        """The largest value of each kind anywhere on the structure, at the symbols' sample values."""
        members = self.problem.structure.members
        scales = {"position": sum(self.number(member.length) for member in members)}
        for kind, effect in _EFFECTS.items():
            sizes = [0.0]
            for member in members:
                terms = [
                    (*map(self.number, term[:2]), term.power) for term in self.reference.state(member).terms(effect)
                ]
                for x in (self.number(member.length) * step / 8 for step in range(9)):
                    sizes.append(abs(sum(c * (x - a) ** n / factorial(n) for c, a, n in terms if x >= a)))
            scales[kind] = max(sizes)
        return scales

    def near(self, quantity: Quantity, found: float, known: float, share: float) -> bool:
        scale = max(abs(known), self.scales.get(kind_of(quantity)[0], 0.0))
        return abs(found - known) <= share * scale

    def agrees(self, quantity: Quantity, found: Scalar, known: Scalar, share: float) -> bool:
        """Exactly if `share` is zero. Symbols must be the same ones, and are tried at their sample values."""
        if found == known or not share:
            return found == known
        return self.near(quantity, self.number(found), self.number(known), share)

    def with_reference(self, quantity: Quantity, value: Scalar, exact: bool, iterated: bool) -> bool:
        if (known := self.reference.value(quantity)) is None:
            return True
        return self.agrees(
            quantity, value, known.value, 0.0 if exact and known.exact else ITERATED if iterated else _NUMERICAL
        )

    def with_expectation(self, expected: Expectation, value: Scalar, exact: bool) -> bool:
        quantity, known = expected.request.quantity, expected.value
        if symbols(value) - symbols(known) and known:
            return False
        if expected.rounded and is_number(value):
            found, wanted = self.number(value), self.number(known)
            if abs(found - wanted) <= float(self.problem.tolerance) * abs(wanted):
                return True
            if not wanted:
                return self.near(quantity, found, wanted, _NUMERICAL if exact else ITERATED)
        return self.agrees(quantity, value, known, 0.0 if exact else ITERATED)
