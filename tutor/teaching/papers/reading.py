"""A paper file."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from ...errors import Place, ProblemError
from ...model.problem import Style
from ...reading.document import Fields, Node
from ...reading.parsing import decode, parse
from ...reading.problem import STRUCTURE_KINDS
from ...reading.style import read_style
from .paper import Paper, Question
from .questions import EXAMPLE, MOST_QUESTIONS, QuestionReader
from .roster import Student, read_roster
from .values import Notify, file_beside, one_line, read_bytes, read_count, words_of

MOST_PAPERS = 5000

_DETAILS = ("institution", "course", "date")
_KEYS = (
    *("title", "seed", "variants", "students", "encoding", "questions", *_DETAILS),
    *("duration", "instructions", "style", "tolerance", "format"),
)


def read_paper(file: str | os.PathLike[str], notify: Notify) -> Paper:
    """Reads a paper file, and works each question once. `notify` is told of whatever had to be guessed."""
    path = Path(file)
    fields = _fields(path)
    if "format" in fields and fields["format"].text("format") != "1":
        fields["format"].fail('format can only be 1 here: the papers\' own format is given as "--format docx".')
    style = fields.get("style")
    if style:
        read_style(style, Style())  # only to refuse a faulty one now
    students = _students(fields, path.parent, notify)
    nodes = fields.require("questions", f"[{EXAMPLE}]").items("questions")
    if not nodes:
        fields["questions"].fail(f"the paper has no questions: list some, such as - {EXAMPLE}.")
    reader = QuestionReader(words_of(fields, "seed") or "1", path.parent, style, notify)
    questions: list[Question] = []
    for node in nodes:
        questions += reader.read(node)
        if len(questions) > MOST_QUESTIONS:
            node.fail(f"a paper has at most {MOST_QUESTIONS} questions.")
    duration = words_of(fields, "duration") or ""
    return Paper(
        title=words_of(fields, "title") or "Question paper",
        students=tuple(students),
        questions=tuple(questions),
        details=tuple(filter(None, (words_of(fields, key) for key in _DETAILS))),
        duration=f"{duration} minutes" if duration.isdecimal() else duration,
        instructions=_instructions(fields["instructions"]) if "instructions" in fields else (),
        style=style,
        tolerance=_tolerance(fields["tolerance"]) if "tolerance" in fields else Paper.tolerance,
    )


def _fields(path: Path) -> Fields:
    text = decode(read_bytes(path, Place(str(path)), "the file"), str(path))
    if all(line.strip()[:1] in ("", "#") for line in text.splitlines()):
        raise ProblemError(f"the file is empty: a paper needs questions: [{EXAMPLE}].", Place(str(path), 1))
    root = parse(text, str(path))
    if any(key.text("a key").lower() in STRUCTURE_KINDS for key, _ in root.pairs("a paper")):
        root.fail(f"this is a problem, not a paper: name it in a paper file, as questions: [{{file: {path.name}}}].")
    return root.fields("the paper", _KEYS)


def _instructions(node: Node) -> tuple[str, ...]:
    if node.is_text:
        return tuple(filter(None, map(one_line, str(node.content).splitlines())))
    items = node.items("instructions")
    for item in items:
        if item.is_mapping:
            item.fail("this instruction holds a colon, so put it in quotation marks.")
    return tuple(one_line(item.text("an instruction")) for item in items)


def _tolerance(node: Node) -> float:
    """Reads "2%" or "0.02", as a share."""
    text = node.text("tolerance")
    match = re.fullmatch(r"([0-9]*\.?[0-9]+) ?(%?)", text)
    share = float(match[1]) if match else 0.0
    if match and match[2]:
        share /= 100
    if not 0.001 <= share <= 0.2:
        node.fail(f'tolerance should be from 0.1% to 20%, written as 2% or 0.02, not "{text}".')
    return share


def _students(fields: Fields, folder: Path, notify: Notify) -> list[Student]:
    """One for each paper: from a list or a roster, or else as many nameless ones as there are variants."""
    if "students" not in fields:
        if "encoding" in fields:
            fields["encoding"].fail("encoding is that of a roster, and this paper names none in students.")
        count = read_count(fields["variants"], "variants", MOST_PAPERS) if "variants" in fields else 1
        return [Student()] * count
    if "variants" in fields:
        fields["variants"].fail("variants and students both say how many papers there are: keep one of them.")
    node = fields["students"]
    if node.is_list:
        students = [Student(one_line(item.text("a student's name"))) for item in node.items("students")]
    elif node.text("students").isdecimal():
        node.fail(
            f"students names a roster, such as roster.csv: for a number of papers, write variants: {node.content}."
        )
    else:
        students = read_roster(*file_beside(folder, node, "students"), _encoding(fields), notify)
    if not 1 <= len(students) <= MOST_PAPERS:
        node.fail(f"there should be from 1 to {MOST_PAPERS} students, not {len(students)}.")
    return students


def _encoding(fields: Fields) -> str | None:
    typed = words_of(fields, "encoding")
    if not typed:
        return None
    try:
        name = codecs.lookup(typed).name
        "".encode(name)  # fails for a codec that is not for text
    except (LookupError, UnicodeError):
        fields["encoding"].fail(f'unknown encoding "{typed}": give a code page such as cp1250, cp1251 or gbk.')
    return name
