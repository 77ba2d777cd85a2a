"""Every method that applies to a problem, side by side."""

from __future__ import annotations

from .methods import question, registry
from .methods.working import Options, Working
from .model import quantities as q
from .model.problem import APPROXIMATE_METHODS, Problem
from .solution import make_answer
from .solving import Analysis
from .trace.blocks import Check, Equation, Inline, Matrix, Row, System, Table
from .trace.document import Document
from .trace.tree import Num

_REMARKS = {
    "statics": "equilibrium alone",
    "three-moment": "support moments directly",
    "consistent-deformation": "best with few redundants",
    "least-work": "the same sums, from energy",
    "column-analogy": "one ring, by section properties",
    "elastic-centre": "one ring, uncoupled equations",
    "flexibility-matrix": "redundants, in matrices",
    "slope-deflection": "best with few free joints",
    "moment-distribution": "equations only for the sways",
    "kani": "iterates the sway too",
    "stiffness-matrix": "free joints, in matrices",
    "direct-stiffness": "as a program does it",
    "portal-method": "approximate; low, wide frames",
    "cantilever-method": "approximate; tall frames",
}


def compare(problem: Problem) -> Document:
    analysis = Analysis(problem)
    reasons, (best, why) = analysis.refusals(), registry.choose(analysis.survey)
    workings = {name: analysis.work_out(name)[1] for name, reason in reasons.items() if reason is None}
    checks = []
    for name, working in workings.items():
        failed = [check.name for check in analysis.check(name, working) if not check.passed]
        claim = "is in equilibrium" if name in APPROXIMATE_METHODS else "agrees with the reference solver"
        checks.append(Check(f"{name} {claim}, and its lines hold", not failed, "; ".join(failed)))
    page = Working(analysis.survey, Options())
    work = page.work
    analysis.ask(page, "the end moments by each method that applies", diagrams=False)
    work.step("methods", "The methods")
    rows = [
        Row(
            (
                (name,),
                (str(registry.METHODS[name].size(analysis.survey)),),
                (str(_lines(own)),),
                (_REMARKS.get(name, ""),),
            ),
            total=name == best,
        )
        for name, own in workings.items()
    ]
    work.add(Table((), (("Method",), ("Unknowns",), ("Lines",), ("In short",)), tuple(rows)))
    work.say(
        "The unknowns are those that must be solved for together. The lines count equations and the rows of tables."
    )
    work.say("{}", why)
    for name, reason in reasons.items():
        if reason and reason != registry.NOT_BUILT:
            work.say("{} does not apply: {}.", name, reason)
    work.step("answers", "Their answers")
    work.add(_answers(page, workings))
    work.step("check", "Check")
    for check in checks:
        work.add(check)
    chosen = workings[best]
    answers = {
        request.name: make_answer(
            chosen.work, found.value, found.exact and not analysis.is_rounded(chosen), q.kind_of(request.quantity)[1]
        )
        for request in chosen.problem.requests
        for found in [chosen.found[request.quantity]]
    }
    title = f"{problem.title or question.title(page)}: the methods compared"
    return Document(title, best, problem.units, tuple(work.steps), answers, tuple(checks), source=problem.source)


def _lines(working: Working) -> int:
    count = 0
    for block in (
        block for step in working.work.steps if step.id not in ("diagrams", "check") for block in step.blocks
    ):
        if isinstance(block, Table | Matrix):
            count += len(block.rows)
        else:
            count += (
                len(block.conditions) + len(block.results) if isinstance(block, System) else isinstance(block, Equation)
            )
    return count


def _answers(page: Working, workings: dict[str, Working]) -> Table:
    columns = []
    for working in workings.values():
        cells: dict[str, Inline] = {}
        for request in working.problem.requests:
            found = working.found[request.quantity]
            with working.work.precision(found.exact, afresh=True):
                cells[request.name] = (working.work.printed(Num(found.value)),)
        columns.append(cells)
    rows = tuple(Row(((name,), *(own[name] for own in columns))) for name in columns[0])
    units = page.problem.units
    caption = (
        f"In {units.force} and {units.length}; clockwise, up and to the right are positive, and deflections down",
    )
    return Table(caption, (("Answer",), *((name,) for name in workings)), rows)
