"""What a paper file asks for, and a question as it is set for one student."""

from __future__ import annotations

from dataclasses import dataclass
from string import ascii_lowercase
from typing import NamedTuple, Protocol

from ...errors import Place
from ...model.problem import Problem
from ...reading.document import Node
from ...trace.blocks import Block
from ...trace.document import Document
from ..choices.question import Option, right_index
from .roster import Student
from .scheme import Scheme


class Worked(NamedTuple):
    """`posed` is all that a student may see. `solution` has the question as its first step."""

    posed: tuple[Block, ...]
    solution: Document
    problem: Problem | None = None
    asked: tuple[str, ...] = ()  # its final answers
    options: tuple[Option, ...] = ()  # of a multiple-choice question
    stated: bool = False  # a theorem, which the student is to state

    @property
    def letter(self) -> str:
        """That of the right option."""
        return ascii_lowercase[right_index(self.options)]


class Source(Protocol):
    def script(self, variant: int, style: Node | None) -> Worked: ...


class Question(NamedTuple):
    """Marks are counted in halves. `scheme` and `chief` come from the first variant, so that all are marked alike."""

    source: Source
    place: Place
    halves: int
    scheme: Scheme
    ask: tuple[str, ...] = ()  # the answers that the teacher wants typed into a quiz
    chief: int = 0  # which of the final answers to ask for, where there is room for only one


@dataclass(frozen=True)
class Paper:
    title: str
    students: tuple[Student, ...]
    questions: tuple[Question, ...]
    details: tuple[str, ...] = ()  # the institution, the course and the date
    duration: str = ""
    instructions: tuple[str, ...] = ()
    style: Node | None = None
    tolerance: float = 0.01

    @property
    def halves(self) -> int:
        return sum(question.halves for question in self.questions)

    def number(self, variant: int) -> str:
        return f"{variant + 1:0{max(len(str(len(self.students))), 2)}}"
