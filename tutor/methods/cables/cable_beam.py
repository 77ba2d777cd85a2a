"""The simple beam that carries a cable's loads. Its moments, over the pull, are the cable's depths below its chord."""

from __future__ import annotations

from ...algebra import Scalar
from ...algebra.scalar import coefficients, derivative
from ...caching import cached_property
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_X
from ...trace.formulas import local
from ...trace.tree import Name
from .working import CableWorking


class CableBeam:
    at_A: Name  # its reaction there

    def __init__(self, working: CableWorking) -> None:
        self.working, self.script, self.cable, self.ordering = working, working.script, working.cable, working.ordering
        self.moments, self.span = working.free_moments, working.span
        self.shears = self.moments.map(lambda value: derivative(value, AT_X))
        self.chord = self.cable.drop / self.span
        first, *others = self.moments.segments
        self.is_uniform = not others and len(coefficients(first.value, AT_X)) == 3
        self.e, self.L = self.script.let("cable", e=self.cable.drop, L=self.span)
        self._free: dict[Scalar, Name] = {}

    @cached_property
    def scale(self) -> Scalar:
        """A force of the size of the loads."""
        return max((self.shears.at(x) for x in self.moments.breaks), key=lambda value: abs(self.ordering.value(value)))

    def free(self, x: Scalar, given: bool = True) -> Name:
        if x not in self._free:
            lead = self.script.words("At {}:", self.working.position(x, given))
            self._free[x] = self.working.simple_moment(local("M", "0"), self.at_A, x, lead)
        return self._free[x]

    def slopes(self, pull: Scalar) -> Profile:
        return self.shears.map(lambda value: value / pull + self.chord)
