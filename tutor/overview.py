"""Every method that applies to a problem, side by side."""

from __future__ import annotations

from .analysis import analyse
from .methods.working import Working
from .model.problem import APPROXIMATE_METHODS, Problem
from .solution import failed
from .trace.blocks import Block, Check, Equation, Inline, Matrix, Row, System, Table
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
    "joints": "every bar, joint by joint",
    "sections": "a few bars, directly",
    "tension-coefficients": "no angles; also in space",
    "williot-mohr": "every joint's movement",
    "unit-load": "one displacement, by virtual work",
    "castigliano": "one displacement, from energy",
    "double-integration": "the whole deflected curve",
    "moment-area": "slopes and deflections from areas",
    "conjugate-beam": "the same areas, as statics",
    "kani": "iterates the sway too",
    "stiffness-matrix": "free joints, in matrices",
    "direct-stiffness": "as a program does it",
    "muller-breslau": "influence lines, as deflected shapes",
    "plastic-kinematic": "collapse, by mechanisms",
    "plastic-static": "collapse, by safe moments",
    "plastic-hinge-by-hinge": "collapse, with the order of the hinges",
    "finite-element": "as a program does it",
    "rayleigh-ritz": "approximate; deflections from energy",
    "portal-method": "approximate; low, wide frames",
    "cantilever-method": "approximate; tall frames",
}


def compare(problem: Problem) -> Document:
    analysis = analyse(problem)
    reasons, (best, why) = analysis.refusals(), analysis.choose()
    workings = {name: analysis.work_out(name)[1] for name, reason in reasons.items() if reason is None}
    checks = []
    for name, working in workings.items():
        failures = [check.name for check in failed(analysis.check(name, working))]
        claim = "is in equilibrium" if name in APPROXIMATE_METHODS else "agrees with a separate solve"
        checks.append(Check(f"{name} {claim}, and its lines hold", not failures, "; ".join(failures)))
    page = analysis.start({})
    script = page.script
    analysis.pose(page, "the forces by each method that applies", in_full=False)
    script.step("methods", "The methods")
    rows = []
    for name, working in workings.items():
        unknowns = analysis.methods[name].size(analysis.model)
        cells = (name, str(unknowns), str(_lines(working)), _REMARKS.get(name, ""))
        rows.append(Row(tuple((cell,) for cell in cells), total=name == best))
    script.add(Table((), (("Method",), ("Unknowns",), ("Lines",), ("In short",)), tuple(rows)))
    script.say(
        "The unknowns are those that must be solved for together. The lines count equations and the rows of tables."
    )
    script.say("{}", why)
    for name, reason in reasons.items():
        if reason and name in analysis.methods:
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
