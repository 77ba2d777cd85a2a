"""Solving a problem by every method that applies, and comparing the results with each other and with `expect`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .analysis import analyse
from .errors import NotBuiltError, Place, ProblemError, listing
from .methods.registry import NOT_BUILT
from .model.problem import APPROXIMATE_METHODS, Problem

_ENDINGS = (".yaml", ".yml", ".json")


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
    analysis, verdict = analyse(problem), Verdict()
    is_built = bool(problem.method) and analysis.refusal(str(problem.method)) != NOT_BUILT
    if problem.method in APPROXIMATE_METHODS and not is_built:
        raise NotBuiltError(f"its answers are those of {problem.method}, which is not built yet.", problem.method_place)
    if problem.method and is_built:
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
    if wrong := analysis.second_opinion():
        verdict.failures.append(f"the floating-point solve disagrees: {'; '.join(wrong)}")
    return verdict
