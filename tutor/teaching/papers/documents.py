"""One student's question paper and its key, as documents that any writer can set."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...model.units import Units
from ...trace.blocks import Block, Figure, Heading, Points, Row, Step, Table, Text
from ...trace.document import Document
from .paper import Paper, Question, Worked
from .scheme import in_figures, in_words, scheme_for
from .sources import lettered

_BLANKS = "_" * 27, "_" * 16
_APART = "\u00a0 · \u00a0"


def question_paper(paper: Paper, variant: int, questions: Sequence[Worked]) -> Document:
    """One student's paper. It is built only from what is posed, so nothing of a solution can come with it."""
    blocks = _heading(paper, variant, blanks=True)
    if paper.instructions:
        blocks += [Heading(("Instructions",)), Points(tuple((line,) for line in paper.instructions))]
    parts = (
        _document(f"Question {number}", _posed(number, worked), in_words(question.halves))
        for number, (question, worked) in enumerate(zip(paper.questions, questions, strict=True), 1)
    )
    return replace(_document(paper.title, blocks), parts=tuple(parts), footer=f"Paper {paper.number(variant)}")


def _posed(number: int, worked: Worked) -> list[Block]:
    """A question's blocks. Each caption names the question, since a page may end between it and its figure."""
    named = (
        block._replace(caption=f"Question {number}. {block.caption}") if isinstance(block, Figure) else block
        for block in worked.posed
    )
    return [*named, *lettered(worked.options)]


def key(paper: Paper, variant: int, questions: Sequence[Worked]) -> Document:
    """One student's key: a table of the marks, and each solution with its marking scheme."""
    pairs = list(enumerate(zip(paper.questions, questions, strict=True), 1))
    rows = [Row(((str(n),), (_subject(worked),), (in_figures(question.halves),))) for n, (question, worked) in pairs]
    total = Row((("Total",), (), (in_figures(paper.halves),)), ruled=True, total=True)
    summary = Table((), (("Question",), ("Subject",), ("Marks",)), (*rows, total), sentences=True)
    parts = (
        replace(marked(question, worked), title=f"Question {n}. {worked.solution.title}")
        for n, (question, worked) in pairs
    )
    front = _document(f"{paper.title}: key", [*_heading(paper, variant, blanks=False), summary])
    return replace(front, parts=tuple(parts), footer=f"Key to paper {paper.number(variant)}")


def marked(question: Question, worked: Worked) -> Document:
    """The solution, with each step's share of the marks."""
    steps, scheme = worked.solution.steps, question.scheme
    if not scheme.fits(steps):
        scheme = scheme_for(worked.solution, question.halves)
    shares = (
        step._replace(marks=in_words(halves) if halves else "")
        for step, halves in zip(steps, scheme.halves, strict=True)
    )
    first, *rest = shares
    return replace(worked.solution, steps=(first._replace(title=""), *rest), marks=in_words(question.halves))


def _subject(worked: Worked) -> str:
    if worked.options:
        return f"{worked.solution.title}: ({worked.letter})"
    return worked.solution.title


def _document(title: str, blocks: list[Block], marks: str | None = None) -> Document:
    return Document(title, "paper", Units(), (Step("question", "", blocks),), {}, (), marks)


def _heading(paper: Paper, variant: int, blanks: bool) -> list[Block]:
    """The lines under the title. With `blanks`, a paper that is nobody's has spaces for a name and an id."""
    name, id = paper.students[variant]
    if blanks and not name and not id:
        name, id = _BLANKS
    terms = {"Paper": paper.number(variant), "Time allowed:": paper.duration, "Total:": in_words(paper.halves)}
    lines = (
        paper.details,
        [f"{word} {value}" for word, value in (("Name:", name), ("ID:", id)) if value],
        [f"{word} {value}" for word, value in terms.items() if value],
    )
    return [Text((_APART.join(line),)) for line in lines if line]
