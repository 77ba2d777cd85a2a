"""From a problem to its checked solution."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from . import theory
from .algebra.near import FIGURES
from .caching import cached_property
from .checking import check
from .comparison import Comparison
from .errors import NOWHERE
from .figures.movements import deflected_shape
from .figures.structure import loaded_structure
from .mechanics.kinematics import links
from .mechanics.layout import Layout
from .mechanics.loading import Loading
from .mechanics.reference import Reference
from .mechanics.stability import assess
from .mechanics.survey import Survey
from .methods import question, registry
from .methods.steps.axial import Axial
from .methods.steps.diagrams import Diagrams
from .methods.steps.finding import find_what_is_asked
from .methods.steps.resolving import resolve_inclined_loads, sloping_members
from .methods.steps.sections import Sections
from .methods.steps.sway import imposed_stretches
from .methods.steps.sway_remark import remark_on_sway
from .methods.working import Options, Working
from .model import quantities as q
from .model.problem import APPROXIMATE_METHODS, Problem, Request, Style
from .reading import ProblemSource, read_problem
from .solution import Solution, lines_check, make_answer
from .trace.blocks import Check, Inline
from .trace.document import Document
from .trace.tree import Use


def solve(problem: ProblemSource, method: str | None = None) -> Solution:
    """Solves a problem (a path, a mapping or a loaded problem) by the method named here, in the problem, or chosen."""
    return Solution(Analysis(read_problem(problem)).document(method))


class Analysis:
    """A stable structure under its loads, ready for any method."""

    def __init__(self, problem: Problem) -> None:
        self.exact_problem = problem
        self.problem = replace(problem.rounded, style=problem.style) if problem.rounded else problem
        self.loading = Loading(self.problem)
        self.links = links(self.loading)
        counts = assess(self.loading, self.links)
        if self.loading.needs_EA:
            self.links = links(self.loading)
        self.survey = Survey(Layout(self.loading), counts)

    @cached_property
    def comparison(self) -> Comparison:
        return Comparison(Reference(self.loading, self.links))

    def refusals(self) -> dict[str, str | None]:
        return registry.refusals(self.survey)

    def document(self, method: str | None) -> Document:
        name, working = self.work_out(method)
        problem, work = working.problem, working.work
        checks = self.check(name, working)
        answers = {}
        work.step("answer", "Answer")
        shown: set[q.Quantity] = {q.EndMoment(end) for span in working.layout.bars for end in span.ends}
        for request in problem.requests:
            found, dimension = working.found[request.quantity], q.kind_of(request.quantity)[1]
            exact = found.exact and (not self.is_rounded(working) or isinstance(request.quantity, q.Indeterminacy))
            answers[request.name] = make_answer(work, found.value, exact, dimension)
            if request.quantity not in shown:
                shown.add(request.quantity)
                _state_answer(working, request)
        title = problem.title or question.title(working)
        marks = None if problem.marks is None else f"{float(problem.marks):g} mark{'s' * (problem.marks != 1)}"
        return Document(title, name, problem.units, tuple(work.steps), answers, checks, marks, problem.source)

    def is_rounded(self, working: Working) -> bool:
        return working.problem is self.problem and self.exact_problem.rounded is not None

    def _start(self, name: str, chosen_here: bool) -> Working:
        survey = self.survey
        if self.exact_problem.rounded and registry.METHODS[name].keeps_surds:
            survey = Analysis(replace(self.exact_problem, rounded=None)).survey
        problem, layout = survey.layout.loading.problem, survey.layout
        if name != problem.method:
            return Working(survey, Options(modified=chosen_here or None))
        options = registry.read_options(name, problem.options, survey)
        ends = (
            [getattr(request.quantity, "end", None) for request in options.redundants.requests]
            if options.redundants
            else []
        )
        if any(end and not layout.has_end(end) for end in ends):
            survey = Survey(layout.by_members, survey.counts)
        return Working(survey, options)

    def work_out(self, method: str | None) -> tuple[str, Working]:
        reason = None
        if method is not None:
            name, place = registry.spelled(method), NOWHERE
        elif self.problem.method:
            name, place = self.problem.method, self.problem.method_place
        else:
            (name, reason), place = registry.choose(self.survey), NOWHERE
        chosen = registry.require(name, self.survey, place)
        working = self._start(name, bool(reason))
        work = working.work
        self.ask(working, chosen.task)
        work.say(
            "{}{} end moments and rotations are positive.",
            f"{reason} " if reason else "",
            working.sense_word.capitalize(),
        )
        if self.is_rounded(working):
            work.say(
                "The exact answers would be long strings of square roots, so the work is carried to {} figures.",
                str(FIGURES),
            )
        sloping_members(working)
        resolve_inclined_loads(working)
        imposed_stretches(working)
        chosen.solve(working)
        axial, diagrams = None if working.layout.planar else Axial(working), Diagrams(working)
        if axial:
            axial.reactions()
        diagrams.draw()
        if name not in APPROXIMATE_METHODS:
            self._show_movement(working)
        find_what_is_asked(Sections(working, axial, diagrams))
        return name, working

    def ask(self, working: Working, task: str, diagrams: bool = True) -> None:
        problem, work = working.problem, working.work
        work.step("question", "Question")
        work.say("{}", (problem.question,) if problem.question else question.question(working, task, diagrams))
        work.figure(
            f"The {problem.structure.kind} and its loads.", partial(loaded_structure, work.lettering, working.loading)
        )
        for notice in problem.notices:
            work.say("{}", notice)

    def _show_movement(self, working: Working) -> None:
        """The shape is a picture and no answer, so it may come from the reference solver."""
        lettering = working.work.lettering._replace(exact=True)
        draw = partial(
            deflected_shape, lettering, self.problem.structure, lambda member: self.comparison.reference.state(member)
        )
        working.work.figure("Deflected shape, exaggerated.", draw)
        remark_on_sway(working, lambda joint: self.comparison.reference.movement(joint).x)

    def check(self, method: str, working: Working) -> tuple[Check, ...]:
        return check(method, working, self.comparison, self.is_rounded(working))


def _state_answer(working: Working, request: Request) -> None:
    work, quantity = working.work, request.quantity
    name, _, measure, exact = working.found[quantity]
    lead: Inline = ()
    if isinstance(quantity, q.SectionValue | q.Extreme | q.SignChange):
        lead = question.sentence(question.describe(work, request), ":")
    with work.precision(exact, afresh=exact):
        work.restate(name.bound(name.value, Use.LETTER), measure, lead)


def derive(name: str, case: str | None = None) -> Solution:
    """Carries out a derivation symbolically."""
    return Solution(derivation(name, case, Style()))


def derivation(name: str, case: str | None, style: Style) -> Document:
    name, entry = theory.find(name)
    proof = theory.Proof(style)
    title = entry.carry_out(proof, theory.find_case(name, case))
    work = proof.work
    work.step("check", "Check")
    checks = (*proof.checks, lines_check(work))
    for each in checks:
        work.add(each)
    proof.conclude()
    answers = {
        key: make_answer(work, result.value, True, dimension) for key, (result, dimension) in proof.results.items()
    }
    return Document(title, name, work.units, tuple(work.steps), answers, checks)
