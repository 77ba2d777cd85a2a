"""Stiffness, carry-over and distribution factors."""

from __future__ import annotations

from ...errors import Place, ProblemError
from ...mechanics.layout import Layout
from ...model.quantities import EndFactor
from ...model.structure import RIGID, End, is_spring
from ...model.units import MOMENT
from ...trace.measures import PURE, Measure
from ...trace.tree import NOUGHT, UNITY, Name, Node, Num, add
from ..elements import FIXED, FREE, GUIDED, PINNED, FarEnd
from ..frame_working import FrameWorking
from .fixed_end_moments import span_fixing

STIFFNESS = Measure(MOMENT)


def turns_freely(layout: Layout, end: End) -> bool:
    """Whether nothing but its own span resists the end's rotation."""
    if not layout.connection(end):
        return True
    return not layout.structure.joints[end.near].support.rotation and layout.attached(end.near) == [end]


def far_end(layout: Layout, end: End) -> FarEnd:
    """A joint that is merely locked while its neighbour is balanced counts as fixed."""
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
        working, script, end = self.working, self.script, factor.end
        if factor in working.found:
            return working.found[factor].name
        span = self.layout.span(end)
        if factor.kind == "FEM":
            if span.EI is RIGID and span.gradients:
                raise ProblemError(f"{span.name} is rigid, so its temperature's fixed-end moment has no value.", place)
            span_fixing(working, span)
            return working.found[factor].name
        far = FREE if end in self.layout.cantilevers else far_end(self.layout, end)
        head, lead = script.name(factor.kind, str(end)), (f"The far end {end.far} counts as {far.word}:",)
        if any(map(is_spring, span.connections)) and far is not FREE:
            raise ProblemError(f"{factor.kind}_{end} has no standard value, since {span.name} ends in a spring.", place)
        if factor.kind == "COF":
            return working.keep(factor, script.calc(head, Num(far.carry_over), PURE, lead), PURE)
        if factor.kind == "DF":
            formula, lead = self._share(end, place)
            return working.keep(factor, script.calc(head, formula, PURE, lead), PURE)
        if far is FREE:
            return working.keep(factor, script.calc(head, NOUGHT, STIFFNESS, lead), STIFFNESS)
        if span.EI is RIGID:
            raise ProblemError(f"{span.name} is rigid, so its stiffness has no finite value: give it an EI.", place)
        EI, L = script.let(span.name, EI=span.EI, L=span.length)
        return working.keep(factor, script.calc(head, far.stiffness * EI / L, STIFFNESS, lead), STIFFNESS)

    def _share(self, end: End, place: Place) -> tuple[Node, tuple[str]]:
        layout, joint = self.layout, end.near
        restraint = layout.structure.joints[joint].support.rotation
        if not layout.connection(end):
            return NOUGHT, (f"{end} is hinged at {joint}, so it takes no share:",)
        if restraint is RIGID:
            return NOUGHT, (f"The support at {joint} takes all of any moment there:",)
        ends = [other for other in layout.ends_at[joint] if layout.connection(other)]
        if ends == [end] and not restraint:
            return UNITY, (f"No other member meets {end} at {joint}:",)
        stiffnesses = {other: self.find(EndFactor("K", other), place) for other in ends}
        whole = add([*stiffnesses.values(), *([Num(restraint, True)] if restraint else [])])
        if not whole.evaluate():
            raise ProblemError(f"DF_{end} has no value, since nothing at {joint} has any stiffness.", place)
        return stiffnesses[end] / whole, (f"Its share of the stiffness at {joint}:",)
