"""The analysis of a beam or a frame."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from ..algebra import ZERO, Scalar
from ..algebra.scalar import atom_of, substitute
from ..caching import cached_property
from ..checks.collapse import collapse_checks, elastic_moments, plastic_moment_checks
from ..checks.equilibrium import equilibrium
from ..checks.frames import FrameComparison, reference_for
from ..checks.reference.frame import Reference
from ..figures.movements import deflected_shape
from ..figures.structure import loaded_structure
from ..mechanics.arcs import ArcState
from ..mechanics.diagrams import SpanState
from ..mechanics.frame_model import FrameModel
from ..mechanics.kinematics import links
from ..mechanics.layout import Layout
from ..mechanics.loading import Loading
from ..mechanics.stability import assess
from ..methods import frame_catalogue, frame_methods, question, sizes, titles
from ..methods.frame_working import FrameWorking, Options
from ..methods.steps.axial import Axial
from ..methods.steps.diagrams import Diagrams
from ..methods.steps.finding import find_counts, find_what_is_asked
from ..methods.steps.resolving import resolve_inclined_loads, sloping_members
from ..methods.steps.sections import Sections
from ..methods.steps.sway import imposed_stretches
from ..methods.steps.sway_remark import remark_on_sway
from ..model.problem import APPROXIMATE_METHODS, PLASTIC_METHODS, Option, Problem, Request
from ..model.quantities import Collapse, Quantity
from ..model.structure import Member
from ..trace.blocks import Check
from .base import Analysis


def _solved(problem: Problem) -> Callable[[Quantity], Scalar | None]:
    reference = Reference(problem)

    def value(quantity: Quantity) -> Scalar | None:
        found = reference.value(quantity)
        return found.value if found else None

    return value


class FrameAnalysis(Analysis[FrameModel, FrameWorking]):
    methods = frame_catalogue.METHODS

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.loading = Loading(self.problem)
        counts = assess(self.loading, links(self.loading))
        self.model = FrameModel(Layout(self.loading), counts, partial(elastic_moments, self.problem))

    @cached_property
    def comparison(self) -> FrameComparison:
        return FrameComparison(reference_for(self.loading))

    @property
    def can_keep_surds(self) -> bool:
        return not self.model.forces.degree and not self.model.layout.curved

    def choose(self) -> tuple[str, str]:
        return frame_methods.choose(self.model)

    def start(self, options: Mapping[str, Option], chosen_here: bool = False) -> FrameWorking:
        model, layout = self.model, self.model.layout
        chosen = frame_methods.read_options(options, model) if options else Options(modified=chosen_here or None)
        redundants = chosen.redundants.requests if chosen.redundants else ()
        ends = [getattr(request.quantity, "end", None) for request in redundants]
        if any(end and not layout.has_end(end) for end in ends):
            model = FrameModel(layout.by_members, model.counts, model.elastic)
        return FrameWorking(model, chosen)

    def ask(self, working: FrameWorking, task: str, in_full: bool = True) -> None:
        problem, script = working.problem, working.script
        script.say("{}", (problem.question,) if problem.question else question.question(working, task, in_full))
        draw = partial(loaded_structure, script.lettering, working.loading)
        script.figure(f"The {problem.structure.kind} and its loads.", draw)

    def title(self, working: FrameWorking) -> str:
        return titles.title(working)

    def carry_out(self, name: str, working: FrameWorking, reason: str) -> None:
        problem, script = working.problem, working.script
        with_lines = name == "muller-breslau" or bool(problem.influences or problem.traffic)
        find_counts(working)
        if name in PLASTIC_METHODS or name == "rayleigh-ritz":
            if name in PLASTIC_METHODS:
                working.requests = [Request("load_factor", Collapse()), *problem.named]
            if reason:
                script.say("{}", reason)
            self.methods[name].solve(working)
            if problem.asked or name == "rayleigh-ritz":
                exactly = "The reactions and the end moments, exactly"
                script.step("elastic", exactly if working.approximated else "The elastic solution")
                self._elastically(working, *frame_methods.choose_elastic(self.model))
                working.found |= working.approximated
        elif with_lines and not problem.loads and not problem.asked:
            working.leave_unloaded()
        elif name == "muller-breslau":
            self._elastically(working, *frame_methods.choose_elastic(self.model))
        else:
            self._elastically(working, name, reason)
        if self._asks_for_collapse and name not in PLASTIC_METHODS:
            with script.precision(exact=True, afresh=True):
                self.methods[frame_methods.choose_plastic(self.model)[0]].solve(working)
        if with_lines:
            from ..methods.influence.beams import BeamLines
            from ..methods.influence.finding import find_influences

            usual = [request.quantity for request in problem.usual_answers]
            find_influences(working, BeamLines, [own for own in usual if getattr(own, "component", "H") != "H"])

    @property
    def _asks_for_collapse(self) -> bool:
        return any(isinstance(request.quantity, Collapse) for request in self.problem.named)

    def refusal(self, name: str) -> str | None:
        reason = super().refusal(name) or sizes.too_large_for_any(self.model)
        return self.model.plastic.refusal if self._asks_for_collapse and not reason else reason

    def further_checks(self, working: FrameWorking) -> list[Check]:
        checks = []
        if working.lines:
            from ..checks.influences import influence_checks

            checks += influence_checks(working, _solved)
        if found := working.found.get(Collapse()):
            checks += collapse_checks(working.model.plastic, found.value, working.at_collapse)
            checks += plastic_moment_checks(working.found, working.problem)
        return checks

    def _elastically(self, working: FrameWorking, name: str, reason: str) -> None:
        working.script.say(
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

    def _show_movement(self, working: FrameWorking) -> None:
        """The shape is a picture and no answer, so it may come from the reference solver."""
        lettering = working.script.lettering._replace(exact=True)
        draw = partial(deflected_shape, lettering, self.problem.structure, self._state)
        working.script.figure("Deflected shape, exaggerated.", draw)
        remark_on_sway(working, lambda joint: self.comparison.reference.movement(joint).x)

    def _state(self, member: Member) -> SpanState | ArcState:
        span, start = self.loading.spans[member], self.comparison.reference.start(member)
        if not span.arc:
            return SpanState(span, *start)
        force = span.axis.right_normal().scaled(-start.shear).minus(span.axis.scaled(start.tension))
        return ArcState(span.arc, start.moment, force, start.slope, start.movement)

    def balance(self, working: FrameWorking, approximate: bool) -> list[Check]:
        checks = equilibrium(working) if working.moments else []
        if approximate:
            from ..checks.approximation import error_table

            if (errors := error_table(working, self.comparison.reference)).rows:
                working.script.add(errors)
        return checks

    def floating(self) -> Callable[[Quantity], float | None]:
        from ..checks.reference.floating import FloatingSolution

        loading, comparison = self.loading, self.comparison
        if self.model.layout.curved:
            return lambda _: None
        locked = {member: span.locked for member, span in loading.spans.items() if span.locked}
        solution = FloatingSolution(self.problem, loading.needs_EA and not locked, locked)

        def value(quantity: Quantity) -> float | None:
            if (found := solution.value(quantity)) is None or not locked or not (known := comparison.known(quantity)):
                return found
            # What the supports lock in is a multiple of the stand-in EA, which floating point cannot tell from rigid.
            locked_in = known.value - substitute(known.value, {atom_of(loading.stand_in_EA): ZERO})
            return found + comparison.number(locked_in)

        return value
