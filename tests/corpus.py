"""Every solution of the library and of the test cases, by every method that applies, and every derivation."""

from functools import cache
from typing import NamedTuple

from support import CASES, PROBLEMS, ROOT

import tutor
from tutor.analysis import analyse
from tutor.registry import METHODS, Family
from tutor.theory.derivations import DERIVATIONS

DERIVE = "derive"


class Job(NamedTuple):
    """A problem file and a method, or a derivation's name and its case."""

    source: str
    method: str
    case: str | None = None

    def __str__(self):
        if self.method == DERIVE:
            return f"tutor derive {self.source}" + (f" --case {self.case}" if self.case else "")
        return f"tutor solve {self.source} -m {self.method}"

    def document(self):
        if self.method == DERIVE:
            return tutor.derive(self.source, self.case)._document
        return tutor.solve(_loaded(self.source), self.method)._document


@cache
def _loaded(source):
    return tutor.load(ROOT / source)


def problem_jobs(path, methods=None):
    """Rayleigh-Ritz is slow and takes most beams, so it is run only where the file names it."""
    source = path.relative_to(ROOT).as_posix()
    problem = _loaded(source)
    analysis = analyse(problem)
    for method in methods or analysis.refusals():
        if (
            method != DERIVE
            and (METHODS[method].family is not Family.TRIAL_FUNCTIONS or problem.method == method)
            and not analysis.refusal(method)
        ):
            yield Job(source, method)


def derivation_jobs():
    for name, derivation in DERIVATIONS.items():
        for case in derivation.cases or [None]:
            yield Job(name, DERIVE, case)


def jobs(methods=None, paths=(*PROBLEMS, *CASES)):
    for path in paths:
        yield from problem_jobs(path, methods)
    if not methods or DERIVE in methods:
        yield from derivation_jobs()
