"""Whether a method's answers agree with the reference solver's, and with those that a file expects."""

from __future__ import annotations

from dataclasses import replace
from math import factorial

from .algebra import Scalar
from .algebra.functions import is_number, symbols
from .caching import cached_property
from .mechanics.reference import Reference
from .model.problem import Expectation
from .model.quantities import Extreme, Quantity, kind_of
from .model.structure import RIGID

ITERATED = 0.002  # of the largest value of its kind
_NUMERICAL = 1e-9
_NEIGHBOUR = 0.02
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
                    (self.number(size), self.number(start), power)
                    for size, start, power in self.reference.state(member).terms(effect)
                ]
                for x in (self.number(member.length) * step / 8 for step in range(9)):
                    sizes.append(abs(sum(c * (x - a) ** n / factorial(n) for c, a, n in terms if x >= a)))
            scales[kind] = max(sizes)
        # A kind that is nil throughout is measured against its neighbour, so that a rounding error is not all there is.
        length = max(self.number(member.length) for member in members)
        rigidity = max((self.number(m.EI) for m in members if m.EI is not RIGID), default=0.0) or 1 / _NEIGHBOUR
        forces = [
            abs(self.number(part)) for loads in self.reference.loading.forces.values() for f in loads for part in f
        ]
        moment = max(scales["moment"], length * max(scales["force"], *forces, 0.0))
        turn = max(scales["rotation"], scales["displacement"] / length)
        moment, turn = (
            max(moment, _NEIGHBOUR * turn * rigidity / length),
            max(turn, _NEIGHBOUR * moment * length / rigidity),
        )
        floors = {"moment": moment, "force": moment / length, "rotation": turn, "displacement": turn * length}
        return scales | {kind: max(scales[kind], _NEIGHBOUR * floor) for kind, floor in floors.items()}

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
        if iterated and isinstance(quantity, Extreme) and quantity.position:
            return self._is_a_peak(quantity, value)
        return self.agrees(
            quantity, value, known.value, 0.0 if exact and known.exact else ITERATED if iterated else _NUMERICAL
        )

    def _is_a_peak(self, quantity: Extreme, distance: Scalar) -> bool:
        """An iteration cannot choose between places whose values differ by less than its own error."""
        diagram = self.reference.diagram(quantity.effect, quantity.path)
        best = self.number(diagram.extreme(diagram.candidates(), quantity.sense).value)
        size = replace(quantity, position=False)
        return any(self.near(size, value, best, ITERATED) for value in diagram.near(self.number(distance)))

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
