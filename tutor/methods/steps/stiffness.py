"""Stiffness, carry-over and distribution factors."""

from __future__ import annotations

from ...errors import Place, ProblemError
from ...mechanics.layout import Layout
from ...model.quantities import EndFactor
from ...model.structure import RIGID, End, is_spring
from ...model.units import MOMENT
from ...trace.blocks import Inline
from ...trace.measures import PURE, Measure
from ...trace.tree import NOUGHT, UNITY, Name, Node, add
from ...trace.values import geometry
from ..elements import FIXED, FREE, GUIDED, PINNED, Coefficients, FarEnd, spring_stiffness
from ..frame_working import FrameWorking
from .fixed_end_moments import span_fixing

STIFFNESS = Measure(MOMENT)


def turns_freely(layout: Layout, end: End) -> bool:
    """Whether nothing but its own span resists the end's rotation."""
    if not layout.connection(end):
        return True
    return not layout.structure.joints[end.near].support.rotation and layout.attached(end.near) == [end]


def far_end(layout: Layout, end: End) -> FarEnd:
    """How the other end is held. A joint that is merely locked while its neighbour is balanced counts as fixed."""
    if end in layout.overhangs:
        return FREE
    if turns_freely(layout, end.opposite):
        return PINNED
    return GUIDED if layout.slides(end.opposite) else FIXED


class Factors:
    """K, DF, COF and FEM of the members as declared, for a method that did not need them."""

    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.layout = working, working.script, working.layout.by_members

    def find(self, factor: EndFactor, place: Place) -> Name:
        """Prints a factor, unless it is known already. `place` is where the file asks for it."""
        if factor not in self.working.found:
            finders = {
                "FEM": self._fixed_end_moment,
                "K": self._stiffness,
                "COF": self._carry_over,
                "DF": self._distribution_factor,
            }
            finders[factor.kind](factor, place)
        return self.working.found[factor].name

    def _fixed_end_moment(self, factor: EndFactor, place: Place) -> None:
        span = self.layout.span(factor.end)
        if span.is_rigid and span.gradients:
            raise ProblemError(f"{span.name} is rigid, so its temperature's fixed-end moment has no value.", place)
        span_fixing(self.working, span)

    def _far_end(self, factor: EndFactor, place: Place) -> FarEnd:
        """How the far end is held. A member that ends in a spring has no standard factors, and is refused."""
        end, span = factor.end, self.layout.span(factor.end)
        far = FREE if end in self.layout.cantilevers else far_end(self.layout, end)
        if far is not FREE and any(map(is_spring, span.connections)):
            raise ProblemError(f"{factor.kind}_{end} has no standard value, since {span.name} ends in a spring.", place)
        return far

    def _print(self, factor: EndFactor, formula: Node, measure: Measure, lead: Inline) -> None:
        result = self.script.calc(self.script.name(factor.kind, str(factor.end)), formula, measure, lead)
        self.working.keep(factor, result, measure)

    def _stiffness(self, factor: EndFactor, place: Place) -> None:
        far, span = self._far_end(factor, place), self.layout.span(factor.end)
        if far is FREE:
            formula: Node = NOUGHT
        elif span.is_rigid:
            raise ProblemError(f"{span.name} is rigid, so its stiffness has no finite value: give it an EI.", place)
        else:
            formula = Coefficients(self.script, span).rotational_stiffness(far)
        self._print(factor, formula, STIFFNESS, _counts_as(factor.end, far))

    def _carry_over(self, factor: EndFactor, place: Place) -> None:
        far = self._far_end(factor, place)
        self._print(factor, geometry(far.carry_over), PURE, _counts_as(factor.end, far))

    def _distribution_factor(self, factor: EndFactor, place: Place) -> None:
        self._far_end(factor, place)
        formula, lead = self._share(factor.end, place)
        self._print(factor, formula, PURE, (lead,))

    def _share(self, end: End, place: Place) -> tuple[Node, str]:
        """The formula for an end's share of a moment at its joint, and the reason for it."""
        layout, joint = self.layout, end.near
        restraint = layout.structure.joints[joint].support.rotation
        if not layout.connection(end):
            return NOUGHT, f"{end} is hinged at {joint}, so it takes no share:"
        if restraint is RIGID:
            return NOUGHT, f"The support at {joint} takes all of any moment there:"
        ends = [other for other in layout.ends_at[joint] if layout.connection(other)]
        if ends == [end] and not restraint:
            return UNITY, f"No other member meets {end} at {joint}:"
        stiffnesses = {other: self.find(EndFactor("K", other), place) for other in ends}
        terms: list[Node] = list(stiffnesses.values())
        if restraint:
            terms.append(spring_stiffness(restraint))
        whole = add(terms)
        if not whole.evaluate():
            raise ProblemError(f"DF_{end} has no value, since nothing at {joint} has any stiffness.", place)
        return stiffnesses[end] / whole, f"Its share of the stiffness at {joint}:"


def _counts_as(end: End, far: FarEnd) -> Inline:
    return (f"The far end {end.far} counts as {far.word}:",)
