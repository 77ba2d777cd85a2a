"""From a paper file that has been read to a folder of papers and keys, or a quiz."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from ... import render
from ...errors import ProblemError
from ...render.plain import plain
from ...trace.blocks import Text
from ...workers import Progress, each
from ..generating import FailedCheckError
from . import documents, sheet
from .folder import KEYS, PAPERS, file_stem, replacing
from .paper import Paper, Question, Worked
from .quiz import moodle, qti
from .quiz.items import Item, item

QUIZZES = {"moodle": "moodle.xml", "qti": "qti.zip"}
FORMATS = (*render.FORMATS, *QUIZZES)


class Outcome(NamedTuple):
    files: list[str]  # within the folder
    different: int  # how many different papers there are, whatever the order of their options


def check_format(name: str) -> str:
    return render.check_format("qti" if name.lower() == "canvas" else name, FORMATS)


def write_papers(
    paper: Paper,
    folder: Path,
    format: str = "pdf",
    force: bool = False,
    jobs: int | None = None,
    progress: Progress = lambda done, count: None,
) -> Outcome:
    """Writes all of it or nothing. `force` replaces what an earlier call wrote there."""
    format, count = check_format(format), len(paper.students)
    if format in QUIZZES:
        names = [QUIZZES[format]]
        package = qti.package if format == "qti" else moodle.package
        with replacing(folder, names, force) as draft:
            digests, items = zip(*each(partial(_items, paper, format), count, jobs, progress), strict=True)
            (draft / names[0]).write_bytes(package(paper, items))
    else:
        names = [*(name for variant in range(count) for name in _names(paper, variant, format)), sheet.NAME]
        with replacing(folder, names, force) as draft:
            digests, tables = zip(*each(partial(_write, paper, format, draft), count, jobs, progress), strict=True)
            (draft / sheet.NAME).write_bytes(sheet.sheet(row for table in tables for row in table))
    return Outcome(names, len(set(digests)))


def _names(paper: Paper, variant: int, format: str) -> tuple[str, str]:
    ending = next(ending for ending, written in render.ENDINGS.items() if written == format)
    stem = file_stem(paper.number(variant), *paper.students[variant])
    return f"{PAPERS}/{stem}-paper{ending}", f"{KEYS}/{stem}-key{ending}"


@contextmanager
def _blaming(paper: Paper, variant: int, question: Question) -> Iterator[None]:
    """Gives an error the number of its paper, and the place of its question."""
    try:
        yield
    except FailedCheckError:
        raise
    except ProblemError as error:
        raise ProblemError(f"in paper {paper.number(variant)}: {error}", question.place) from None


def _work(paper: Paper, variant: int) -> tuple[bytes, list[Worked]]:
    """One student's questions, and a digest that tells them from another's."""
    questions = []
    for question in paper.questions:
        with _blaming(paper, variant, question):
            questions.append(question.source.script(variant, paper.style))
    words = [plain(block.content) for question in questions for block in question.posed if isinstance(block, Text)]
    answers = [dict(question.solution.answers) for question in questions]
    return sha256(repr((words, answers)).encode()).digest(), questions


def _write(paper: Paper, format: str, draft: Path, variant: int) -> tuple[bytes, list[sheet.Row]]:
    """Writes one student's paper and key. Returns the paper's digest, and its rows of the answer sheet."""
    digest, questions = _work(paper, variant)
    for name, make in zip(_names(paper, variant, format), (documents.question_paper, documents.key), strict=True):
        for file, content in render.files(make(paper, variant, questions), format, (draft / name).name).items():
            (draft / name).with_name(file).write_bytes(content.encode() if isinstance(content, str) else content)
    return digest, list(sheet.rows(paper, variant, questions))


def _items(paper: Paper, format: str, variant: int) -> tuple[bytes, list[Item]]:
    """One variant's digest, and its questions as the items of a quiz."""
    digest, questions = _work(paper, variant)
    folder = qti.FILES if format == "qti" else moodle.FILES
    items = []
    for question, worked in zip(paper.questions, questions, strict=True):
        with _blaming(paper, variant, question):
            # Canvas gives full credit to every band that is listed.
            items.append(item(paper, question, worked, folder, with_mistakes=format == "moodle"))
    return digest, items
