"""Solving a problem by every method that applies, and comparing the results with each other and with `expect`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .algebra import ZERO
from .algebra.scalar import atom_of, substitute
from .errors import NotBuiltError, Place, ProblemError, listing
from .mechanics.floating import FloatingSolution
from .methods.registry import METHODS
from .model.problem import APPROXIMATE_METHODS, Problem
from .solving import Analysis

_ENDINGS = (".yaml", ".yml", ".json")
_FLOATING = 1e-5
_NOTHING = 1e-13


@dataclass
class Verdict:
    methods: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    not_built: list[str] = field(default_factory=list)


def problem_files(paths: Iterable[str]) -> Iterator[str]:
    for name in paths:
        if not (path := Path(name)).is_dir():
            yield name
        elif found := sorted(str(p) for p in path.rglob("*") if p.suffix.lower() in _ENDINGS and p.is_file()):
            yield from found
        else:
            raise ProblemError(f"this folder holds no {listing(_ENDINGS, 'or')} file.", Place(name))


def verify(problem: Problem) -> Verdict:
    """Each method is held to the same exact reference, and so to every other."""
    analysis, verdict = Analysis(problem), Verdict()
    if problem.method in APPROXIMATE_METHODS and problem.method not in METHODS:
        raise NotBuiltError(f"its answers are those of {problem.method}, which is not built yet.", problem.method_place)
    if problem.method in METHODS:
        names = [problem.method]
    else:
        names = []
        verdict.not_built += [f"the method {problem.method}"] * bool(problem.method)
    names += [name for name, reason in analysis.refusals().items() if reason is None and name not in names]
    verdict.not_built += problem.unchecked
    if not names or (problem.unchecked and not problem.expect):
        raise NotBuiltError(
            f"it needs what is not built yet: {listing(verdict.not_built or ['a method that applies'])}."
        )
    for name in names:
        _, working = analysis.work_out(name)
        failed = [check for check in analysis.check(name, working) if not check.passed]
        verdict.failures += [
            f'{name} fails "{check.name}"' + f": {check.detail}" * bool(check.detail) for check in failed
        ]
        verdict.methods.append(name)
    verdict.failures += _second_opinion(analysis)
    return verdict


def _second_opinion(analysis: Analysis) -> list[str]:
    problem, comparison = analysis.problem, analysis.comparison
    loading = analysis.loading
    locked = {member: span.locked for member, span in loading.spans.items() if span.locked}
    floating = FloatingSolution(problem, loading.needs_EA and not locked, locked)
    # What is locked in by the supports is a multiple of the stand-in EA, which floating point cannot tell from rigid.
    unlocked = {atom_of(loading.stand_in_EA): ZERO} if locked else {}
    wrong = [
        f"{request.name} is {opinion:.6g}, not {comparison.number(known.value):.6g}"
        for request in problem.requests
        if (opinion := floating.value(request.quantity)) is not None
        and (known := comparison.reference.value(request.quantity))
        and (known.value or abs(opinion) > _NOTHING)
        and not comparison.near(
            request.quantity, opinion, comparison.number(substitute(known.value, unlocked)), _FLOATING
        )
    ]
    return [f"the floating-point solve disagrees: {'; '.join(wrong)}"] * bool(wrong)
