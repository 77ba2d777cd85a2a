"""A paper file. Each question is worked once here, so that every fault shows before any paper is begun."""

from __future__ import annotations

import codecs
import os
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ... import explaining, theory
from ...errors import Place, ProblemError, listing
from ...model.problem import Style
from ...reading.document import MAX_BYTES, Fields, Node, decode, parse
from ...reading.problem import STRUCTURE_KINDS
from ...reading.style import read_style
from ...render.plain import harmless
from .. import choices, generating
from . import sources
from .answers import chief, entries
from .paper import Paper, Question, Source, Worked
from .roster import Student, read_roster
from .scheme import figure, scheme_for

MOST_PAPERS, MOST_QUESTIONS, MOST_MARKS = 5000, 200, 1000
USUAL_MARKS = 10

_DETAILS = ("institution", "course", "date")
_KEYS = (
    *("title", "seed", "variants", "students", "encoding", "questions", *_DETAILS),
    *("duration", "instructions", "style", "tolerance", "format"),
)
_KINDS = {
    "topic": ("method", "difficulty", "ask"),
    "file": ("method", "ask"),
    "derive": ("case", "question"),
    "explain": ("question",),
    "choice": ("count",),
}
_QUESTION_KEYS = tuple(dict.fromkeys((*_KINDS, "marks", *(key for keys in _KINDS.values() for key in keys))))
_EXAMPLE = "{topic: continuous-beam, marks: 16}"

Notify = Callable[[str], None]


def read_paper(file: str | os.PathLike[str], notify: Notify) -> Paper:
    """`notify` is told of whatever had to be guessed."""
    path = Path(file)
    fields = _fields(path)
    if "format" in fields and fields["format"].text("format") != "1":
        fields["format"].fail('format can only be 1 here: the papers\' own format is given as "--format docx".')
    if style := fields.get("style"):
        read_style(style, Style())
    students = _students(fields, path.parent, notify)
    nodes = fields.require("questions", f"[{_EXAMPLE}]").items("questions")
    if not nodes:
        fields["questions"].fail(f"the paper has no questions: list some, such as - {_EXAMPLE}.")
    reader = _Questions(_words(fields, "seed") or "1", path.parent, style, notify)
    questions: list[Question] = []
    for node in nodes:
        questions += reader.read(node)
        if len(questions) > MOST_QUESTIONS:
            node.fail(f"a paper has at most {MOST_QUESTIONS} questions.")
    duration = _words(fields, "duration") or ""
    return Paper(
        title=_words(fields, "title") or "Question paper",
        students=tuple(students),
        questions=tuple(questions),
        details=tuple(filter(None, (_words(fields, key) for key in _DETAILS))),
        duration=f"{duration} minutes" if duration.isdecimal() else duration,
        instructions=_instructions(fields["instructions"]) if "instructions" in fields else (),
        style=style,
        tolerance=_tolerance(fields["tolerance"]) if "tolerance" in fields else Paper.tolerance,
    )


def _fields(path: Path) -> Fields:
    text = decode(_bytes(path, Place(str(path)), "the file"), str(path))
    if all(line.strip()[:1] in ("", "#") for line in text.splitlines()):
        raise ProblemError(f"the file is empty: a paper needs questions: [{_EXAMPLE}].", Place(str(path), 1))
    root = parse(text, str(path))
    if any(key.text("a key").lower() in STRUCTURE_KINDS for key, _ in root.pairs("a paper")):
        root.fail(f"this is a problem, not a paper: name it in a paper file, as questions: [{{file: {path.name}}}].")
    return root.fields("the paper", _KEYS)


def _bytes(path: Path, place: Place, what: str) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise ProblemError(f"cannot read {what}: {cause.lower()}.", place) from None
    if len(data) > MAX_BYTES:
        raise ProblemError(f"{what} is larger than {MAX_BYTES:,} bytes.", place)
    return data


def _beside(folder: Path, node: Node, what: str) -> tuple[bytes, str]:
    """A file named in the paper file, which may have been written on Windows."""
    path = folder / node.text(what).replace("\\", "/")
    return _bytes(path, node.place, str(path)), str(path)


def _line(text: str) -> str:
    return " ".join(re.sub("[\ud800-\udfff\ufffe\uffff]", "", harmless(text)).split())


def _words(fields: Fields, key: str) -> str | None:
    return _line(fields[key].text(key)) if key in fields and fields[key].content != "" else None


def _instructions(node: Node) -> tuple[str, ...]:
    if node.is_text:
        return tuple(filter(None, map(_line, str(node.content).splitlines())))
    for item in (items := node.items("instructions")):
        if item.is_mapping:
            item.fail("this instruction holds a colon, so put it in quotation marks.")
    return tuple(_line(item.text("an instruction")) for item in items)


def _count(node: Node, what: str, most: int) -> int:
    if not re.fullmatch("[0-9]{1,9}", text := node.text(what)) or not 1 <= int(text) <= most:
        node.fail(f'{what} should be a whole number from 1 to {most}, not "{text}".')
    return int(text)


def _halves(node: Node) -> int:
    match = re.fullmatch(r"([0-9]{0,9}(?:\.50*|\.0+)?)(?: ?marks?)?", (text := node.text("marks")).lower())
    if not match or not 0 < float(match[1] or 0) <= MOST_MARKS:
        node.fail(f'marks should be in wholes or halves from 0.5 to {MOST_MARKS}, such as 8 or 2.5, not "{text}".')
    return int(2 * float(match[1]))


def _tolerance(node: Node) -> float:
    match = re.fullmatch(r"([0-9]*\.?[0-9]+) ?(%?)", text := node.text("tolerance"))
    if not match or not 0.001 <= (share := float(match[1]) / (100 if match[2] else 1)) <= 0.2:
        node.fail(f'tolerance should be from 0.1% to 20%, written as 2% or 0.02, not "{text}".')
    return share


def _students(fields: Fields, folder: Path, notify: Notify) -> list[Student]:
    if "students" not in fields:
        if "encoding" in fields:
            fields["encoding"].fail("encoding is that of a roster, and this paper names none in students.")
        return [Student()] * (_count(fields["variants"], "variants", MOST_PAPERS) if "variants" in fields else 1)
    if "variants" in fields:
        fields["variants"].fail("variants and students both say how many papers there are: keep one of them.")
    if (node := fields["students"]).is_list:
        students = [Student(_line(item.text("a student's name"))) for item in node.items("students")]
    elif node.text("students").isdecimal():
        node.fail(
            f"students names a roster, such as roster.csv: for a number of papers, write variants: {node.content}."
        )
    else:
        students = read_roster(*_beside(folder, node, "students"), _encoding(fields), notify)
    if not 1 <= len(students) <= MOST_PAPERS:
        node.fail(f"there should be from 1 to {MOST_PAPERS} students, not {len(students)}.")
    return students


def _encoding(fields: Fields) -> str | None:
    if not (typed := _words(fields, "encoding")):
        return None
    try:
        "".encode(name := codecs.lookup(typed).name)  # fails for a codec that is not for text
    except (LookupError, UnicodeError):
        fields["encoding"].fail(f'unknown encoding "{typed}": give a code page such as cp1250, cp1251 or gbk.')
    return name


@contextmanager
def _blaming(node: Node, *files: str) -> Iterator[None]:
    """Gives the paper file's line to an error that has no place of its own."""
    try:
        yield
    except generating.FailedCheckError:
        raise
    except ProblemError as error:
        raise ProblemError(str(error) if error.place.source in files else error.cause, node.place) from None


class _Questions:
    def __init__(self, seed: str, folder: Path, style: Node | None, notify: Notify) -> None:
        self.seed, self.folder, self.style, self.notify = seed, folder, style, notify
        self.seen: Counter[str] = Counter()
        self.picked: list[str] = []

    def seed_for(self, subject: str) -> str:
        """By its subject, so that adding or moving a question leaves the others as they were."""
        self.seen[subject] += 1
        return f"{self.seed}/{subject}/{self.seen[subject]}"

    def read(self, node: Node) -> list[Question]:
        if not node.is_mapping:
            node.fail(f"a question is a mapping, such as {_EXAMPLE}.")
        fields = node.fields("a question", _QUESTION_KEYS)
        kinds = [key for key in fields if key in _KINDS]
        if len(kinds) != 1:
            node.fail(f"a question needs just one of {listing(_KINDS, 'and')}, as in {_EXAMPLE}.")
        kind = kinds[0]
        for key, value in fields.items():
            if key not in (kind, "marks", *_KINDS[kind]):
                value.fail(f"{key} does not go with {kind}, which takes {listing(('marks', *_KINDS[kind]))}.")
        halves = _halves(fields["marks"]) if "marks" in fields else None
        if kind == "choice":
            return self.choice(fields, halves)
        source, files = self.file(fields) if kind == "file" else (getattr(self, kind)(fields), ())
        with _blaming(fields.get("method", node) if kind == "topic" else node, *files):
            first = source.work(0, self.style)
        return [_question(source, fields, first, halves or _own_halves(first, node))]

    def topic(self, fields: Fields) -> Source:
        with _blaming(fields["topic"]):
            topic = generating.find_topic(fields["topic"].text("topic"))
        level = fields["difficulty"].word("difficulty", generating.DIFFICULTIES) if "difficulty" in fields else "medium"
        return sources.Topic(topic, self.seed_for(topic), level, _words(fields, "method"))

    def file(self, fields: Fields) -> tuple[Source, tuple[str]]:
        data, name = _beside(self.folder, fields["file"], "file")
        with _blaming(fields["file"], name):
            root = parse(decode(data, name), name)
            if method := fields.get("method"):
                kept = [pair for pair in root.pairs("a problem") if pair[0].text("a key").lower() != "method"]
                root = Node((*kept, (Node("method", method.place), method)), root.place)
        return sources.File(root, self.seed_for(Path(name).name)), (name,)

    def derive(self, fields: Fields) -> Source:
        with _blaming(fields["derive"]):
            name, _ = theory.find(fields["derive"].text("derive"))
        with _blaming(fields.get("case", fields.node)):
            return sources.Derivation(name, theory.find_case(name, _words(fields, "case")), _words(fields, "question"))

    def explain(self, fields: Fields) -> Source:
        with _blaming(node := fields["explain"]):
            match = explaining.find(typed := node.text("explain"))
        if not match.is_exact:
            self.notify(f'{node.place}: taking "{typed}" to mean "{match.term}".')
        return sources.ShortAnswer(match.entry.id, _words(fields, "question"))

    def choice(self, fields: Fields, halves: int | None) -> list[Question]:
        """Every student has the same ones, so that the papers are equally hard."""
        count = _count(fields["count"], "count", MOST_QUESTIONS) if "count" in fields else 1
        if halves and halves % count:
            fields["marks"].fail(
                f"marks is the total for all {count} questions, and {figure(halves)} cannot be shared among them in "
                f"equal wholes or halves: try marks: {count}."
            )
        words = (node := fields["choice"]).text("choice")
        with _blaming(node):
            ids = self.pick(None if words.lower() == "any" else words, count)
        found = (sources.Choice(id, f"{self.seed}/{id}") for id in ids)
        return [_question(own, fields, own.work(0, None), halves // count if halves else 2) for own in found]

    def pick(self, words: str | None, count: int) -> list[str]:
        """None that an earlier question has taken."""
        offered = choices.pick(words, None, self.seed_for(f"choice {words}".lower()))
        if len(left := [id for id in offered if id not in self.picked]) < count:
            taken = " that earlier questions have not taken" * (left != offered)
            raise ProblemError(
                f"{count} of these {'are' if count > 1 else 'is'} asked for, but the bank has {len(left)}{taken}."
            )
        self.picked += left[:count]
        return left[:count]


def _own_halves(first: Worked, node: Node) -> int:
    """Those of a problem file or a short answer, where the paper gives none."""
    return _halves(Node(first.solution.marks, node.place)) if first.solution.marks else 2 * USUAL_MARKS


def _question(source: Source, fields: Fields, first: Worked, halves: int) -> Question:
    ask: tuple[str, ...] = ()
    if node := fields.get("ask"):
        ask = tuple(dict.fromkeys(item.text("an answer's name") for item in node.items("ask")))
        with _blaming(node):
            entries(first, ask, Paper.tolerance)
    scheme = scheme_for(first.solution, halves)
    return Question(source, fields.node.place, halves, scheme, ask, chief(first))
