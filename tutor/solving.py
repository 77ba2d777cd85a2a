"""From a problem to its checked solution."""

from __future__ import annotations

from functools import cached_property, partial

from . import theory
from .comparison import ITERATED, Comparison
from .errors import NOWHERE, listing
from .figures.diagrams import deflected_shape
from .figures.structure import loaded_structure
from .mechanics.kinematics import links
from .mechanics.layout import Layout
from .mechanics.loading import Loading
from .mechanics.reference import Reference
from .mechanics.stability import assess
from .methods import question, registry
from .methods.steps.axial import Axial
from .methods.steps.diagrams import Diagrams
from .methods.steps.equilibrium import equilibrium
from .methods.steps.finding import find_what_is_asked
from .methods.steps.resolving import resolve_inclined_loads
from .methods.steps.sections import Sections
from .methods.working import Working
from .model import quantities as q
from .model.problem import APPROXIMATE_METHODS, Problem, Request, Style
from .reading import ProblemSource, read_problem
from .render.plain import plain
from .solution import Solution, lines_check, make_answer
from .trace.blocks import Check, Inline
from .trace.document import Document
from .trace.tree import Num, Use


def solve(problem: ProblemSource, method: str | None = None) -> Solution:
    """Solves a problem (a path, a mapping or a loaded problem) by the method named here, in the problem, or chosen."""
    return Solution(Analysis(read_problem(problem)).document(method))


class Analysis:
    """A stable structure under its loads, ready for any method."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.loading = Loading(problem)
        self.links = links(self.loading)
        self.counts = assess(self.loading, self.links)
        if self.loading.needs_EA:
            self.links = links(self.loading)
        self.layout = Layout(self.loading)

    @cached_property
    def comparison(self) -> Comparison:
        return Comparison(Reference(self.loading, self.links))

    def refusals(self) -> dict[str, str | None]:
        return registry.refusals(self.layout, self.counts)

    def document(self, method: str | None) -> Document:
        name, working = self.work_out(method)
        problem, work = self.problem, working.work
        checks = self.check(name, working)
        answers = {}
        work.step("answer", "Answer")
        shown = set()
        for request in (*problem.usual_answers, *problem.asked):
            found = working.found[request.quantity]
            answers[request.name] = make_answer(work, found.value, found.exact, q.kind_of(request.quantity)[1])
            if request.quantity not in shown:
                shown.add(request.quantity)
                _state_answer(working, request)
        title = problem.title or question.title(working)
        marks = None if problem.marks is None else f"{float(problem.marks):g} mark{'s' * (problem.marks != 1)}"
        return Document(title, name, problem.units, tuple(work.steps), answers, checks, marks, problem.source)

    def work_out(self, method: str | None) -> tuple[str, Working]:
        problem, reason = self.problem, None
        if method is not None:
            name, place = registry.spelled(method), NOWHERE
        elif problem.method:
            name, place = problem.method, problem.method_place
        else:
            (name, reason), place = registry.choose(self.layout, self.counts), NOWHERE
        chosen = registry.require(name, self.layout, self.counts, place)
        working = Working(
            self.layout, self.counts, registry.read_options(name, problem.options) if name == problem.method else {}
        )
        work = working.work
        work.step("question", "Question")
        work.say("{}", (problem.question,) if problem.question else question.question(working, chosen.task))
        work.figure("The beam and its loads.", partial(loaded_structure, work.lettering, self.loading))
        for notice in problem.notices:
            work.say("{}", notice)
        work.say(
            "{}{} end moments and rotations are positive.",
            f"{reason} " if reason else "",
            working.sense_word.capitalize(),
        )
        resolve_inclined_loads(working)
        chosen.solve(working)
        axial, diagrams = Axial(working), Diagrams(working)
        axial.reactions()
        diagrams.draw()
        lettering = work.lettering._replace(exact=True)
        draw = partial(
            deflected_shape, lettering, problem.structure, lambda member: self.comparison.reference.state(member)
        )
        work.figure("Deflected shape, exaggerated.", draw)
        find_what_is_asked(Sections(working, axial, diagrams))
        return name, working

    def check(self, method: str, working: Working) -> tuple[Check, ...]:
        problem, work, comparison = self.problem, working.work, self.comparison
        work.step("check", "Check")
        balance = equilibrium(working)
        iterated = not work.exact
        wrong = [
            request.name
            for request in (*problem.usual_answers, *problem.asked)
            for found in [working.found[request.quantity]]
            if not comparison.with_reference(request.quantity, found.value, found.exact, iterated)
        ]
        within = f", to within {ITERATED:.1%}" * iterated
        checks = [
            Check(
                f"The stiffness method gives the same answers{within}", not wrong, f"not {listing(wrong)}" * bool(wrong)
            )
        ]
        if problem.expect and problem.method not in APPROXIMATE_METHODS:
            misses = [
                f"{e.request.name} is {plain((work.printed(Num(found.value)),))}, not "
                f"{plain((work.printed(Num(e.value, True)),))}"
                for e in problem.expect
                for found in [working.found[e.request.quantity]]
                if not comparison.with_expectation(e, found.value, found.exact)
            ]
            checks.append(Check("The answers are those that the file expects", not misses, "; ".join(misses)))
        checks.append(lines_check(work))
        for check in checks:
            work.add(check)
        if problem.unchecked:
            work.say("Not checked, since finding it is not built yet: {}.", listing(problem.unchecked))
        return (*balance, *checks)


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
    for check in checks:
        work.add(check)
    proof.conclude()
    answers = {
        key: make_answer(work, result.value, True, dimension) for key, (result, dimension) in proof.results.items()
    }
    return Document(title, name, work.units, tuple(work.steps), answers, checks)
