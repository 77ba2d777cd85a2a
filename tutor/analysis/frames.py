"""The analysis of a beam or a frame."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from ..algebra import ZERO
from ..algebra.functions import is_number
from ..algebra.scalar import atom_of, substitute
from ..caching import cached_property
from ..figures.movements import deflected_shape
from ..figures.structure import loaded_structure
from ..mechanics.arcs import ArcState
from ..mechanics.diagrams import SpanState
from ..mechanics.kinematics import links
from ..mechanics.layout import Layout
from ..mechanics.loading import Loading
from ..mechanics.reference import Reference
from ..mechanics.stability import assess
from ..mechanics.survey import Survey
from ..methods import frame_methods, question
from ..methods.steps.axial import Axial
from ..methods.steps.diagrams import Diagrams
from ..methods.steps.equilibrium import equilibrium
from ..methods.steps.finding import find_what_is_asked
from ..methods.steps.resolving import resolve_inclined_loads, sloping_members
from ..methods.steps.sections import Sections
from ..methods.steps.sway import imposed_stretches
from ..methods.steps.sway_remark import remark_on_sway
from ..methods.working import Options, Working
from ..model.problem import APPROXIMATE_METHODS, Option, Problem
from ..model.quantities import Quantity
from ..model.structure import Member
from ..trace.blocks import Check, Inline, Row, Table
from ..trace.tree import Num, Use
from .base import Analysis
from .frame_comparison import FrameComparison


class FrameAnalysis(Analysis[Survey, Working]):
    methods = frame_methods.METHODS

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.loading = Loading(self.problem)
        self.links = links(self.loading)
        counts = assess(self.loading, self.links)
        if self.loading.needs_EA:
            self.links = links(self.loading)
        self.survey = Survey(Layout(self.loading), counts)

    @cached_property
    def comparison(self) -> FrameComparison:
        return FrameComparison(Reference(self.loading, self.links))

    @property
    def can_keep_surds(self) -> bool:
        return not self.survey.forces.degree and not self.survey.layout.curved

    def choose(self) -> tuple[str, str]:
        return frame_methods.choose(self.survey)

    def start(self, options: Mapping[str, Option], name: str = "", chosen_here: bool = False) -> Working:
        survey, layout = self.survey, self.survey.layout
        chosen = frame_methods.read_options(options, survey) if options else Options(modified=chosen_here or None)
        ends = (
            [getattr(request.quantity, "end", None) for request in chosen.redundants.requests]
            if chosen.redundants
            else []
        )
        if any(end and not layout.has_end(end) for end in ends):
            survey = Survey(layout.by_members, survey.counts)
        return Working(survey, chosen)

    def ask(self, working: Working, task: str, in_full: bool = True) -> None:
        problem, work = working.problem, working.work
        work.say("{}", (problem.question,) if problem.question else question.question(working, task, in_full))
        work.figure(
            f"The {problem.structure.kind} and its loads.", partial(loaded_structure, work.lettering, working.loading)
        )

    def title(self, working: Working) -> str:
        return question.title(working)

    def carry_out(self, name: str, working: Working, reason: str) -> None:
        working.work.say(
            "{}{} end moments and rotations are positive.",
            f"{reason} " if reason else "",
            working.sense_word.capitalize(),
        )
        sloping_members(working)
        resolve_inclined_loads(working)
        imposed_stretches(working)
        self.methods[name].solve(working)
        axial, diagrams = None if working.layout.planar else Axial(working), Diagrams(working)
        if axial:
            axial.reactions()
        diagrams.draw()
        if name not in APPROXIMATE_METHODS:
            self._show_movement(working)
        find_what_is_asked(Sections(working, axial, diagrams, frame_methods.deflections(name, working)))

    def _show_movement(self, working: Working) -> None:
        """The shape is a picture and no answer, so it may come from the reference solver."""
        lettering = working.work.lettering._replace(exact=True)
        draw = partial(deflected_shape, lettering, self.problem.structure, self._state)
        working.work.figure("Deflected shape, exaggerated.", draw)
        remark_on_sway(working, lambda joint: self.comparison.reference.movement(joint).x)

    def _state(self, member: Member) -> SpanState | ArcState:
        return (self.comparison.reference.arc_state if member.arc else self.comparison.reference.state)(member)

    def balance(self, working: Working, approximate: bool) -> list[Check]:
        checks = equilibrium(working)
        if approximate:
            working.work.add(self._errors(working))
        return checks

    def _errors(self, working: Working) -> Table:
        work, rows = working.work, []
        for end, name in working.moments.items():
            exact = self.comparison.reference.end_moment(working.layout.span(end).own_end(end.near)) * working.sense
            if exact or name.value:
                percent = (
                    round(100 * working.ordering.value(ratio - 1))
                    if exact and is_number(ratio := name.value / exact)
                    else None
                )
                error = "–" if percent is None else f"{percent:+}%".replace("-", "−") if percent else "0%"
                cells = [(work.printed(Num(value)),) for value in (name.value, exact)]
                rows.append(Row(((name.bound(name.value, Use.SYMBOL),), *cells, (error,))))
        header: tuple[Inline, ...] = (("End moment",), ("This method",), ("Exact",), ("Error",))
        return Table(("The error, against the stiffness method",), header, tuple(rows))

    def floating(self) -> Callable[[Quantity], float | None]:
        from ..mechanics.floating import FloatingSolution

        loading, comparison = self.loading, self.comparison
        if self.survey.layout.curved:
            return lambda _: None
        locked = {member: span.locked for member, span in loading.spans.items() if span.locked}
        solution = FloatingSolution(self.problem, loading.needs_EA and not locked, locked)

        def value(quantity: Quantity) -> float | None:
            if (found := solution.value(quantity)) is None or not locked or not (known := comparison.known(quantity)):
                return found
            # What the supports lock in is a multiple of the stand-in EA, which floating point cannot tell from rigid.
            return found + comparison.number(
                known.value - substitute(known.value, {atom_of(loading.stand_in_EA): ZERO})
            )

        return value
