"""The load cases and trial sways of a moment distribution, and their arithmetic. Nothing here is printed."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.functions import approximate, is_number
from ...algebra.linear import Elimination, eliminate
from ...algebra.scalar import content
from ...mechanics.layout import Movement
from ...mechanics.spans import Span
from ...model.structure import RIGID, End
from ...model.units import MOMENT
from ...trace.blocks import Inline
from ...trace.decimals import decade
from ...trace.tree import NOUGHT, Name, Node, Num
from ..frame_working import FrameWorking
from ..steps.balances import unbalanced_force
from .distribution_factors import Joints
from .hardy_cross import Distribution, Precision
from .significant_figures import Convergence, converge


class Part(NamedTuple):
    """One cause's share of what a table starts from."""

    kind: str  # "start" or "slide", in a column; or "couple", on a pivot
    where: Hashable
    value: Scalar


class Case(NamedTuple):
    """What one table starts from. Its numbers are multiples of `factor`."""

    factor: Scalar
    start: list[Scalar]
    couples: dict[Hashable, Scalar]
    slides: dict[int, Scalar]


class Trial(NamedTuple):
    sway: Movement
    size: Scalar
    case: Case


class Distributor:
    def __init__(self, working: FrameWorking, joints: Joints) -> None:
        self.working, self.script, self.layout, self.joints = working, working.script, working.layout, joints
        self.imposed, self.sways = working.movements(joints.level)
        self.convergence = Convergence()
        working.unsettled = {end.near for span in joints.level for end in span.ends if self.layout.slides(end)}

    def trial_sway(self, sway: Movement) -> Trial:
        """A sway of the size that makes its largest fixed-end moment a round hundred."""
        start: list[Scalar] = [ZERO] * len(self.joints.columns)
        for end in (end for end in self.joints.ends if end in self.joints.index):
            span = self.layout.span(end)
            assert span.EI is not RIGID
            moment = -6 * span.EI * sway.chord(span) * self.working.sense / span.length
            start[self.joints.index[end]] = moment * self.joints.weight(end)
        largest = max(start, key=lambda value: abs(self.working.ordering.value(value)))
        if not largest:
            return Trial(sway, ONE, Case(ONE, start, {}, {}))
        size = 100 / (largest if self.working.ordering.value(largest) > 0 else -largest)
        return Trial(sway, size, Case(ONE, [value * size for value in start], {}, self._no_slides()))

    def _no_slides(self) -> dict[int, Scalar]:
        return {self.joints.index[end]: ZERO for end in self.joints.sliding}

    def cases(self, parts: Sequence[Part], split: bool) -> list[Case]:
        """With `split`, one table for each symbolic factor, so that every table holds numbers only."""
        factors = [_symbolic_factor(part.value) for part in parts]
        if not split and len(set(factors)) > 1:
            factors = [ONE] * len(parts)
        cases = {
            factor: Case(factor, [ZERO] * len(self.joints.columns), {}, self._no_slides())
            for factor in factors or [ONE]
        }
        for (kind, where, value), factor in zip(parts, factors, strict=True):
            case = cases[factor]
            if kind == "couple":
                case.couples[where] = value / case.factor
            else:
                assert isinstance(where, int)
                columns = case.start if kind == "start" else case.slides
                columns[where] += value / case.factor
        return list(cases.values())

    def run(self, case: Case, figures: int | None) -> Distribution:
        precision = None
        if figures:
            sizes = [abs(approximate(v)) for v in (*case.start, *case.couples.values(), *case.slides.values()) if v]
            precision = Precision(figures - 1 - decade(max(sizes, default=ONE)), figures)
        return Distribution(self.joints.columns, precision).run(case.start, case.couples, case.slides)

    def moments(self, cases: Sequence[Case], tables: Sequence[Distribution]) -> dict[End, Scalar]:
        parts = [(case.factor, self.joints.moments(table.totals)) for case, table in zip(cases, tables, strict=True)]
        return {end: total(factor * own[end] for factor, own in parts) for end in self.joints.ends}

    def pulls(self, trial: Trial | None) -> dict[Span, Scalar]:
        found = {}
        for span in self.layout.stretching:
            assert span.EA is not RIGID
            stretch = trial.sway.stretch(span) * trial.size if trial else self.imposed.stretch(span) - span.elongation
            found[span] = span.EA * stretch / span.length
        return found

    def prop(self, sway: Movement, moments: Mapping[End, Scalar], load: Node | None, trial: Trial | None) -> Node:
        """The force in a prop, under the loads or under one trial sway."""
        nodes = {end: Num(value, given=not self.script.exact) for end, value in moments.items()}
        moved = [(trial.sway, Num(trial.size))] if trial else []
        pulls = {span: Num(value) for span, value in self.pulls(trial).items()}
        imposed = None if trial else self.imposed
        return unbalanced_force(self.working, sway, load or NOUGHT, nodes, moved, imposed, pulls)

    def converge(self, cases: list[Case], trials: list[Trial], loads: list[Name]) -> Convergence:
        """How many figures the tables need. Cancelling sways can call for more than usual."""

        def outcome(figures: int) -> list[dict[Hashable, Scalar]] | None:
            held = self.moments(cases, [self.run(case, figures) for case in cases])
            swayed = [self.moments([trial.case], [self.run(trial.case, figures)]) for trial in trials]
            rows = [
                {i: self.prop(sway, swayed[i], None, trial).evaluate() for i, trial in enumerate(trials)}
                for sway in self.sways
            ]
            if eliminate(rows, range(len(trials))).free:
                return None
            system = Elimination(range(len(trials)))
            for row, sway, load in zip(rows, self.sways, loads, strict=True):
                system.add(row, -self.prop(sway, held, load, None).evaluate())
            shares = system.solution()
            pulls = [self.pulls(trial) for trial in trials]
            return [
                {end: held[end] + total(shares[i] * swayed[i][end] for i in shares) for end in held},
                {
                    span: pull + total(shares[i] * pulls[i][span] for i in shares)
                    for span, pull in self.pulls(None).items()
                },
                {trials[i].sway.key: shares[i] * trials[i].size for i in shares if self.layout.planar},
            ]

        starts = [value * case.factor for case in cases for value in (*case.start, *case.couples.values())]
        return converge(self.working, outcome, starts)

    def caption(self, case: Case) -> Inline:
        script = self.script
        if case.factor != 1:
            return script.words("Moments in multiples of {}", script.typesetter.value(case.factor))
        unit = script.lettering.unit(total(case.start), MOMENT)
        return (f"Moments in {unit}" if unit else "Moments",)


def _symbolic_factor(value: Scalar) -> Scalar:
    return ONE if is_number(value) else content(value)[1]
