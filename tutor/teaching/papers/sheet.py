"""Every student's answers, as one CSV."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from ...render.plain import plain
from ...trace.document import Answer
from .multiples import as_multiple
from .paper import Paper, Worked
from .senses import positive, request_for

NAME = "answers.csv"
HEADINGS = ("paper", "id", "student", "question", "quantity", "answer", "unit", "positive")

Row: TypeAlias = tuple[str | float, ...]

_LONGEST_FORMULA = 80
_MOST_DIGITS = 5
# Where a spreadsheet parts cells at semicolons, a formula can start after one too.
_FORMULA = re.compile(r"(^|;)(?=[\s\"]*[-+=@＝＋－＠])")


def rows(paper: Paper, variant: int, questions: Sequence[Worked]) -> Iterator[Row]:
    """One student's rows, with one for each answer."""
    student = paper.students[variant]
    for number, worked in enumerate(questions, 1):
        for cells in _answers(worked):
            yield (paper.number(variant), student.id, student.name, str(number), *cells)


def _answers(worked: Worked) -> Iterator[Row]:
    answers = worked.solution.answers
    if worked.options:
        yield "option", worked.letter, "", ""
    elif worked.stated or not answers:  # a theorem's own answers are only those of its example
        yield worked.solution.title, "see the key", "", ""
    else:
        for name in dict.fromkeys((*worked.asked, *answers)):
            request = worked.problem and request_for(worked.problem, name)
            unit = answers[name].unit if answers[name].value is not None else ""
            yield name, _in_a_cell(answers[name]), unit, positive(request.quantity) if request else ""


def _in_a_cell(answer: Answer) -> float | str:
    """An answer as a number, or as a formula. A formula with a long fraction is given a decimal factor instead."""
    if answer.value is not None:
        return answer.value
    multiple = as_multiple(answer)
    symbols = multiple.symbols() if multiple else None
    if multiple and symbols and sum(map(str.isdigit, answer.expression)) > _MOST_DIGITS:
        return f"{multiple.number:.6g} × {plain((symbols,))}".replace(" × 1/", "/")
    return answer.expression if len(answer.expression) <= _LONGEST_FORMULA else "see the key"


def sheet(table: Iterable[Row]) -> bytes:
    """The CSV file. It has a byte-order mark, without which Excel misreads accents."""
    text = io.StringIO()
    csv.writer(text).writerows([HEADINGS, *(map(_cell, row) for row in table)])
    return text.getvalue().encode("utf-8-sig")


def _cell(content: str | float) -> str:
    """Text that a spreadsheet would run as a formula is given a leading apostrophe."""
    return _FORMULA.sub(r"\1'", content) if isinstance(content, str) else f"{content + 0.0:.7g}"
