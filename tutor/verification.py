"""Solving a problem by every method that applies, and comparing the results with each other and with `expect`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from .analysis import analyse
from .errors import Place, ProblemError, listing
from .model.problem import Problem
from .registry import METHODS, Family
from .solution import failed, with_detail
from .trace.document import Answer

_ENDINGS = (".yaml", ".yml", ".json")


@dataclass
class Verdict:
    methods: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    answers: dict[str, Mapping[str, Answer]] = field(default_factory=dict)  # by method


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
    names = [problem.method] if problem.method else []
    applicable = [name for name, reason in analysis.refusals().items() if reason is None]
    # A trial function has no exact answer to be held to, so it is tried only where the file asks for it.
    names += [
        name for name in applicable if name != problem.method and METHODS[name].family is not Family.TRIAL_FUNCTIONS
    ]
    if not names:
        analysis.work_out(None)  # says why none applies
    for name in names:
        _, working = analysis.work_out(name)
        for check in failed(analysis.check(name, working)):
            verdict.failures.append(with_detail(f'{name} fails "{check.name}"', check))
        verdict.methods.append(name)
        verdict.answers[name] = analysis.answers(working)
    if wrong := analysis.floating_point_disagreements():
        verdict.failures.append(f"the floating-point solve disagrees: {'; '.join(wrong)}")
    return verdict
