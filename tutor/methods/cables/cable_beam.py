"""The simple beam that carries a cable's loads. Its moments, over the pull, are the cable's depths below its chord."""

from __future__ import annotations

from ...algebra import Scalar
from ...algebra.scalar import coefficients
from ...mechanics.ribs import AT_X
from ...trace.tree import Derivative, Node
from ...trace.values import Value, evaluated
from ..span.loads import EndForces
from ..steps.profiles import TracedProfile
from .working import CableWorking


def degree_of(function: Value) -> int:
    """That of a polynomial in x."""
    return max(len(coefficients(function.value, AT_X)) - 1, 0)


class CableBeam:
    """Made from the beam's reaction at A. The cable's chord falls by `e` over the span `L`, at the slope `chord`."""

    def __init__(self, working: CableWorking, at_A: Value) -> None:
        self.working, self.script, self.cable, self.ordering = working, working.script, working.cable, working.ordering
        self.at_A, self.span = at_A, working.span
        self.moments = working.loads.diagram(EndForces(at_A))
        self.shears = self.moments.map(lambda moment: Derivative(moment, working.x))
        self.e, self.L = self.script.let("cable", e=self.cable.drop, L=self.span)
        self.chord = evaluated(self.e / self.L)
        self._moments: dict[Scalar, Value] = {}

    @property
    def is_uniform(self) -> bool:
        """Whether one uniform load covers the span, so that the cable is a parabola."""
        first, *others = self.moments.functions
        return not others and degree_of(first) == 2

    @property
    def typical_force(self) -> Scalar:
        """A force of the size of the loads, by which to scale a search."""
        shears = (self.shears.profile.at(x) for x in self.moments.breaks)
        return max(shears, key=lambda shear: abs(self.ordering.value(shear)))

    def has_moment(self, x: Scalar) -> bool:
        return x in self._moments

    def moment(self, x: Value) -> Value:
        """The beam's moment at a section, which is printed once."""
        if x.value not in self._moments:
            moment = self._moments[x.value] = self.working.simple_moment(self.at_A, x, self.working.at(x))
            self.script.tie(moment, self.moments.at(x))
        return self._moments[x.value]

    def slopes(self, pull: Node) -> TracedProfile:
        """The cable's slope, downward to the right, under a horizontal pull."""
        return self.shears.map(lambda shear: shear / pull + self.chord)
