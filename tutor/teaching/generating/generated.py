"""A problem that is ready to hand out."""

from __future__ import annotations

from typing import NamedTuple

from ...errors import ProblemError
from ...model.problem import Problem
from ...solution import failed, with_detail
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
    failures = failed(document.checks)
    if failures:
        raise FailedCheckError(with_detail(f'the check "{failures[0].name}" failed', failures[0]), text)


def require_variant(variant: int) -> None:
    if variant < 0:
        raise ProblemError(f"variants are counted from 0, so there is no variant {variant}.")
