"""Holding the answers for a beam or a frame to the reference solver."""

from __future__ import annotations

from dataclasses import replace
from math import factorial

from ..algebra import Scalar
from ..algebra.roots import Root
from ..caching import cached_property
from ..model.quantities import Extreme, Quantity
from ..model.structure import RIGID, Member
from .comparison import ITERATED, Comparison
from .reference.frame import Reference

_NEIGHBOUR = 0.02
_EFFECTS = {"moment": "BM", "force": "SF", "rotation": "slope", "displacement": "deflection"}


class FrameComparison(Comparison):
    def __init__(self, reference: Reference) -> None:
        super().__init__(reference.loading.problem)
        self.reference = reference

    def known(self, quantity: Quantity) -> Root | None:
        return self.reference.value(quantity)

    def largest(self, kind: str) -> float:
        return self.scales.get(kind, 0.0)

    @cached_property
    def scales(self) -> dict[str, float]:
        """The largest value of each kind anywhere on the structure, at the symbols' sample values."""
        members = self.problem.structure.members
        scales = {"position": sum(self.number(member.length) for member in members)}
        for kind, effect in _EFFECTS.items():
            scales[kind] = max(abs(value) for member in members for value in self._samples(effect, member))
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

    def _samples(self, effect: str, member: Member) -> list[float]:
        if member.arc:
            return [value for _, value in self.reference.arc_state(member).diagram(effect).outline()]
        number = self.number
        terms = [(number(size), number(start), n) for size, start, n in self.reference.state(member).terms(effect)]
        places = (number(member.length) * step / 8 for step in range(9))
        return [sum(c * (x - a) ** n / factorial(n) for c, a, n in terms if x >= a) for x in places]

    def with_reference(self, quantity: Quantity, value: Scalar, exact: bool, iterated: bool) -> bool | None:
        if iterated and isinstance(quantity, Extreme) and quantity.position:
            return self._is_a_peak(quantity, value)
        return super().with_reference(quantity, value, exact, iterated)

    def _is_a_peak(self, quantity: Extreme, distance: Scalar) -> bool:
        """An iteration cannot choose between places whose values differ by less than its own error."""
        diagram = self.reference.diagram(quantity.effect, quantity.path)
        best = self.number(diagram.extreme(diagram.candidates(), quantity.sense).value)
        size = replace(quantity, position=False)
        return any(self.near(size, value, best, ITERATED) for value in diagram.near(self.number(distance)))
