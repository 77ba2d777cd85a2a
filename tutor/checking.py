"""The closing checks of a solution: equilibrium, the reference solver, what the file expects, and every line."""

from __future__ import annotations

from .algebra.functions import is_number
from .comparison import ITERATED, Comparison
from .errors import listing
from .methods.steps.equilibrium import equilibrium
from .methods.working import Working
from .model.problem import APPROXIMATE_METHODS
from .render.plain import plain
from .solution import lines_check
from .trace.blocks import Check, Inline, Row, Table
from .trace.tree import Num, Use


def check(method: str, working: Working, comparison: Comparison, rounded: bool) -> tuple[Check, ...]:
    """The comparison's problem is the working's own, or its twin without surds."""
    problem, work, approximate = working.problem, working.work, method in APPROXIMATE_METHODS
    work.step("check", "Check")
    balance, checks = equilibrium(working), []
    if approximate:
        _errors(working, comparison)
    else:
        checks.append(_with_reference(working, comparison))
    if problem.expect and (method == problem.method or not (approximate or problem.method in APPROXIMATE_METHODS)):
        misses = [
            f"{e.request.name} is {plain((work.printed(Num(found.value)),))}, not "
            f"{plain((work.printed(Num(e.value, True)),))}"
            for e in problem.expect
            for found in [working.found[e.request.quantity]]
            if not comparison.with_expectation(e, found.value, found.exact and not rounded)
        ]
        checks.append(Check("The answers are those that the file expects", not misses, "; ".join(misses)))
    checks.append(lines_check(work))
    for each in checks:
        work.add(each)
    if problem.unchecked:
        work.say("Not checked, since finding it is not built yet: {}.", listing(problem.unchecked))
    return (*balance, *checks)


def _with_reference(working: Working, comparison: Comparison) -> Check:
    iterated, same = not working.work.exact, working.problem is comparison.problem
    wrong = [
        request.name
        for request, twin in zip(working.problem.requests, comparison.problem.requests, strict=True)
        for found in [working.found[request.quantity]]
        if not comparison.with_reference(twin.quantity, found.value, found.exact and same, iterated)
    ]
    within = f", to within {ITERATED:.1%}" * iterated
    return Check(
        f"The stiffness method gives the same answers{within}", not wrong, f"not {listing(wrong)}" * bool(wrong)
    )


def _errors(working: Working, comparison: Comparison) -> None:
    """An approximate method is held to no other, but its error is shown."""
    work, rows, value = working.work, [], working.ordering.value
    for end, name in working.moments.items():
        exact = comparison.reference.end_moment(working.layout.span(end).own_end(end.near)) * working.sense
        if exact or name.value:
            known = exact and is_number(ratio := name.value / exact)
            error = (
                f"{value(ratio) - 1:+.0%}".replace("-", "−").replace("−0%", "0%").replace("+0%", "0%") if known else "–"
            )
            rows.append(
                Row(
                    (
                        (name.bound(name.value, Use.SYMBOL),),
                        (work.printed(Num(name.value)),),
                        (work.printed(Num(exact)),),
                        (error,),
                    )
                )
            )
    header: tuple[Inline, ...] = (("End moment",), ("This method",), ("Exact",), ("Error",))
    work.add(Table(("The error, against the stiffness method",), header, tuple(rows)))
