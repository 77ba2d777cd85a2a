"""A problem that is ready to hand out."""

from __future__ import annotations

from typing import NamedTuple

from ...errors import ProblemError
from ...model.problem import Problem
from ...trace.document import Document


class Generated(NamedTuple):
    text: str  # the problem file, with no answers
    problem: Problem
    document: Document  # its checked solution
    asked: tuple[str, ...]  # the final answers that a student should give, as keys of `document.answers`


class FailedCheckError(ProblemError):
    """A problem was drawn that the tutor cannot solve and check. It is a fault in the tutor, not in the input."""

    def __init__(self, cause: str, text: str) -> None:
        super().__init__(
            f"{cause.rstrip('.')}. This is a fault in the tutor: please report it with this problem.\n{text}"
        )
        self.args = (cause, text)  # what unpickling passes back, from a worker process


def require_checks(document: Document, text: str) -> None:
    for check in document.checks:
        if not check.passed:
            raise FailedCheckError(f'the check "{check.name}" failed' + f": {check.detail}" * bool(check.detail), text)
