"""Any displacement of a beam or a frame, as the derivative of its strain energy with respect to a load there."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...algebra import ZERO, Scalar, total
from ...algebra.scalar import derivative, substitute
from ...mechanics.spans import Couple, Force
from ...model.structure import DOWN
from ...model.units import FORCE, MOMENT
from ...trace.formulas import letter
from ...trace.measures import Measure
from ...trace.tree import Name
from ..steps.energy_symbol import energy_letter, partial_derivative
from ..steps.primary import Case, State
from ..steps.virtual_work import VirtualWork
from .unit_load import Target, UnitLoad


class Castigliano(UnitLoad):
    def find(self, target: Target, head: Name, measure: Measure) -> Name:
        working, script, primary = self.working, self.script, self.primary
        script.cite("castigliano-second")
        kind, dimension = ("load", FORCE) if target.way else ("couple", MOMENT)
        Q = script.unknown("Q" if target.way else "M′", "", Measure(dimension))
        case = target.case(Q.name, working.sense)._replace(loaded=True, redundants=working.released)
        case, real = self._without_the_load(target, case)
        if real:
            script.say(
                "Write {} for the {} {} ({}), so that it can vary by itself. Its value, {}, is put in only after "
                "differentiating.",
                *(Q.name, kind, target.words, self.heading(target), script.amount(real, dimension, given=True)),
            )
        else:
            script.say(
                "Add a dummy {} {} ({}) {}. It is put to nil only after differentiating.",
                *(kind, Q.name, self.heading(target), target.words),
            )
        if working.released:
            script.why(
                "The energy is already least with respect to the redundants, so they can be held at the values found "
                "above."
            )
        virtual = VirtualWork(primary, primary.segments(case.on_spans))
        whole = virtual.effects(State(primary, case), "M")
        rates = whole.each(partial(derivative, atom=Q.atom))
        values = whole.each(lambda value: substitute(value, {Q.atom: real}))
        script.why(
            "By Castigliano's theorem the displacement is {}. Differentiating the strain energy under the integral "
            "sign gives the sum of {}.",
            *(partial_derivative(energy_letter(working), Q.name), f"∫M (∂M/∂{Q.name.base}) dx/EI"),
        )
        virtual.explain()
        M, N = map(letter, "MN")
        virtual.tabulate([(M, N, whole), (partial_derivative("M", Q.name), partial_derivative("N", Q.name), rates)])
        lead = script.words("With {} = {}:", Q.name, script.amount(real, dimension, given=True))
        return virtual.calc(head, values, rates, True, measure, lead, more=self.uneven_stretch(target))

    def _without_the_load(self, target: Target, case: Case) -> tuple[Case, Scalar]:
        """Takes off the load that already acts there in that direction, and gives its size."""
        loading, way, span = self.working.loading, target.way, target.span
        if span is None:
            joint = str(target.joint)
            size = loading.force(joint).dot(way) if way else loading.couples[joint] * self.working.sense
            return case._replace(without=(joint, way)), size
        kind = Force if way else Couple
        here = [
            own
            for own in span.applied
            if isinstance(own.load, kind) and own.load.at == target.x and own.direction == (way or DOWN)
        ]
        sizes = [getattr(own.load, "size", ZERO) for own in here]
        across, along = list(span.loads), list(span.axial_loads)
        shares = (way.dot(span.axis.right_normal()), way.dot(span.axis)) if way else (1, 0)
        for size in sizes:
            for loads, share in zip((across, along), shares, strict=True):
                if share and kind(target.x, size * share) not in loads:
                    return case, ZERO  # it is one part of an inclined load
                if share:
                    loads.remove(kind(target.x, size * share))
        applied = tuple(own for own in span.applied if own not in here)
        rest = replace(span, loads=tuple(across), axial_loads=tuple(along), applied=applied)
        return case._replace(instead={span: rest}), total(sizes) * (1 if way else self.working.sense)
