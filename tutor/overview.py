"""Every method that applies to a problem, side by side."""

from __future__ import annotations

from .analysis import analyse
from .methods.question.asking import Task
from .methods.working import Working
from .model.problem import Problem
from .registry import METHODS, Goal
from .solution import failed
from .trace.blocks import Block, Check, Equation, Inline, Matrix, Row, System, Table
from .trace.document import Document
from .trace.tree import Num


def compare(problem: Problem) -> Document:
    analysis = analyse(problem)
    reasons, (best, why) = analysis.refusals(), analysis.choose()
    workings = {name: analysis.work_out(name)[1] for name, reason in reasons.items() if reason is None}
    checks = []
    for name, working in workings.items():
        failures = [check.name for check in failed(analysis.check(name, working))]
        claim = "is in equilibrium" if METHODS[name].approximate else "agrees with a separate solve"
        checks.append(Check(f"{name} {claim}, and its lines hold", not failures, "; ".join(failures)))
    page = analysis.start({})
    script = page.script
    analysis.pose(page, Task(Goal.FORCES, "each method that applies"))
    script.step("methods", "The methods")
    rows = []
    for name, working in workings.items():
        unknowns = analysis.procedure(name).size(analysis.model)
        cells = (name, str(unknowns), str(_lines(working)), METHODS[name].summary)
        rows.append(Row(tuple((cell,) for cell in cells), total=name == best))
    script.add(Table((), (("Method",), ("Unknowns",), ("Lines",), ("In short",)), tuple(rows)))
    script.say(
        "The unknowns are those that must be solved for together. The lines count equations and the rows of tables."
    )
    script.say("{}", why)
    for name, reason in reasons.items():
        if reason and analysis.takes(name):
            script.say("{} does not apply: {}.", name, reason)
    script.step("answers", "Their answers")
    script.add(_answers(page, workings))
    script.step("check", "Check")
    for check in checks:
        script.add(check)
    answers = analysis.answers(workings[best])
    title = f"{problem.title or analysis.title(page)}: the methods compared"
    return Document(title, best, problem.units, tuple(script.steps), answers, tuple(checks), source=problem.source)


def _lines(working: Working) -> int:
    steps = (step for step in working.script.steps if step.id not in ("diagrams", "check"))
    return sum(_lines_of(block) for step in steps for block in step.blocks)


def _lines_of(block: Block) -> int:
    match block:
        case Table() | Matrix():
            return len(block.rows)
        case System():
            return len(block.conditions) + len(block.results)
        case Equation():
            return 1
    return 0


def _answers(page: Working, workings: dict[str, Working]) -> Table:
    columns = []
    for working in workings.values():
        cells: dict[str, Inline] = {}
        for request in (request for request in working.requests if request.quantity in working.found):
            found = working.found[request.quantity]
            with working.script.precision(found.exact, afresh=True):
                cells[request.name] = (working.script.printed(Num(found.value)),)
        columns.append(cells)
    rows = tuple(
        Row(((name,), *(own.get(name, ("–",)) for own in columns)))
        for name in dict.fromkeys(name for own in columns for name in own)
    )
    units = page.problem.units
    caption = f"In {units.force} and {units.length}; clockwise, up and to the right are positive, and deflections down"
    return Table((caption,), (("Answer",), *((name,) for name in workings)), rows)
