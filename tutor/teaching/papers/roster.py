"""A class list, as spreadsheets and learning platforms save it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from ...errors import Place, ProblemError
from ...reading.parsing import decode
from ...render.plain import harmless
from .values import Notify

LONGEST_NAME = 200

_SEPARATORS = "\t;,|"
_TITLE_ROWS = 30
_WHO = "(?:students?|candidates?|learners?|pupils?|participants?)"
_NUMBER = "(?:id|no|nr|num|number|idnumber|code)"
# Headings without their accents, spaces and stops. Of two columns with one role, the earlier pattern wins.
_HEADINGS = (
    ("name", f"{_WHO}?(?:full|display)?names?|nameof(?:the)?{_WHO}|nombrecompleto|nomecompleto|nom(?:et)?prenom"),
    ("name", "(?:last|sur)namefirstname|nombre|nome|nom|naam|namn|navn|имя|фио|姓名|氏名|이름"),
    ("name", f"{_WHO}|alumno|aluno|estudiante|etudiant"),
    ("given", f"{_WHO}?(?:(?:first|given|fore)names?|first)|vorname|prenom|voornaam|imie"),
    ("family", f"{_WHO}?(?:(?:last|family|sur)name|last)|nachname|apellidos?|cognome|sobrenome|nazwisko|фамилия"),
    ("id", f"{_WHO}?(?:roll|reg|regd|register|registration|enroll?ment|matric|matriculation|index|seat){_NUMBER}?"),
    ("id", f"{_WHO}{_NUMBER}|sisuserid|id(?:no|number)|matrikel(?:nummer|nr)|matric[uo]l[ae]|usn|prn|学号"),
    ("id", "id|userid|username"),
    ("email", "e?mail(?:address|id)?"),
)
_NO_STUDENT = re.compile(r"(?i)points possible|(?:grand )?total(?: students)?[\s:=\d]*|average")


class Student(NamedTuple):
    """Both are empty for a paper that is anybody's."""

    name: str = ""
    id: str = ""


class _Row(NamedTuple):
    line: int
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def read_roster(data: bytes, source: str, encoding: str | None, notify: Notify) -> list[Student]:
    """A student for each row. `notify` is told of whatever had to be guessed."""
    text = _text(data, source, encoding, notify)
    declared = re.match(r'(?i)"?sep=(.)"?[,;]*(?=[\r\n])', text)
    text = text[declared.end() :] if declared else text
    tables = {mark: _rows(text, mark) for mark in (declared[1] if declared else _SEPARATORS)}
    headings = {mark: _heading(rows) for mark, rows in tables.items()}
    headed = [(heading, mark) for mark, heading in headings.items() if heading]
    if headed:
        heading, separator = max(headed, key=lambda pair: _clarity(pair[0]))
        found = _under(heading, tables[separator], source, notify)
    else:
        separator = max(tables, key=lambda mark: sum(len(row.cells) > 1 for row in tables[mark]))
        found = _without_headings(tables[separator], source, notify)
    _check_quotes(text, separator, source)
    if not found:
        raise ProblemError('the roster has no students: put one on each row, under the heading "Name".', Place(source))
    first_lines: dict[str, int] = {}
    for line, student in found:
        if max(map(len, student)) > LONGEST_NAME:
            raise ProblemError(f"a name or an id is longer than {LONGEST_NAME} characters.", Place(source, line))
        first = first_lines.setdefault(student.id, line)
        if student.id and first != line:
            notify(f'{Place(source, line)}: the id "{student.id}" is on line {first} too. Each row gets a paper.')
    return [student for _, student in found]


def _text(data: bytes, source: str, encoding: str | None, notify: Notify) -> str:
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        raise ProblemError('this is a workbook: save the class list as "CSV UTF-8".', Place(source))
    mend = 'save it as "CSV UTF-8", or name its code page in the paper file, as encoding: cp1251.'
    try:
        text = data.decode(encoding) if encoding else decode(data, source)
    except (UnicodeError, ProblemError) as error:
        place = error.place if isinstance(error, ProblemError) else Place(source)
        expected = encoding or "an encoding that can be told"
        raise ProblemError(f"the roster is not in {expected}: {mend}", place) from None
    if "\0" in text.rstrip("\0"):
        raise ProblemError(f"the roster is not text: {mend}", Place(source))
    if not encoding and len(text) == len(data) and not text.isascii():
        word = re.search(r"\w*[^\0-\x7f]\w*", text)
        assert word
        notify(f'{source}: read as Western Windows text. If "{word[0]}" is misspelt, {mend}')
    return text.removeprefix("\ufeff").rstrip("\x1a\0")


def _rows(text: str, separator: str) -> list[_Row]:
    """The rows that hold anything, without the empty cells at their ends."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows, line = [], 1
    try:
        for typed in reader:
            cells = [_tidy(cell) for cell in typed]
            while cells and not cells[-1]:
                cells.pop()
            if any(character.isalnum() for cell in cells for character in cell):
                rows.append(_Row(line, tuple(cells)))
            line = reader.line_num + 1
    except csv.Error:  # an endless cell, which _check_quotes reports
        pass
    return rows


def _check_quotes(text: str, separator: str, source: str) -> None:
    """A quotation mark left open would swallow every student after it."""
    reader = csv.reader(io.StringIO(text + "\n\0", newline=""), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == ["\0"]:
                return
            start, line = line, reader.line_num + 1
        line = start
    except csv.Error:
        pass
    raise ProblemError("a cell starts here and never ends: close its quotation mark.", Place(source, line))


def _tidy(cell: str) -> str:
    cell = " ".join(re.sub("[\u200b\ufeff\ufffe\uffff]", "", harmless(unicodedata.normalize("NFC", cell))).split())
    kept_as_text = re.fullmatch(r'="([^"]*)"', cell)  # how exports protect an id's leading zeros
    return kept_as_text[1] if kept_as_text else cell


def _columns(row: _Row) -> dict[str, int]:
    """The column of each role, if this row is the headings."""
    bare = [unicodedata.normalize("NFKD", re.sub(r"\(.*\)", "", cell).casefold()) for cell in row.cells]
    words = [unicodedata.normalize("NFC", "".join(filter(str.isalnum, cell))) for cell in bare]
    columns: dict[str, int] = {}
    for role, pattern in _HEADINGS:
        for index, word in enumerate(words):
            if re.fullmatch(pattern, word):
                columns.setdefault(role, index)
    return columns


def _heading(rows: list[_Row]) -> _Row | None:
    """The row that names the most columns. Of equals it is the last, since a title may read "Students".

    A repeat of it on a later page does not count.
    """
    distinct = {row.cells: row for row in reversed(rows[:_TITLE_ROWS])}.values()
    return max((row for row in distinct if _columns(row)), key=lambda r: (len(_columns(r)), r.line), default=None)


def _clarity(heading: _Row) -> tuple[int, int, int]:
    """The right separator finds the most columns, and leaves none of itself in them."""
    return len(_columns(heading)), len(heading.cells), -len("".join(heading.cells))


def _under(heading: _Row, rows: list[_Row], source: str, notify: Notify) -> list[tuple[int, Student]]:
    """The students in the rows under the headings, each with the line that it is on."""
    columns, found = _columns(heading), []
    if "name" in columns and ("given" in columns) != ("family" in columns):  # as in "Nom; Prénom"
        columns["family" if "given" in columns else "given"] = columns.pop("name")
    if not columns.keys() & {"name", "given", "family"} and len(heading.cells) > len(columns):
        notify(f'{Place(source, heading.line)}: no column is headed "Name", so the papers carry only ids.')
    rows = [row for row in rows if row.line > heading.line and row.cells != heading.cells]
    usually_fit = 2 * sum(len(row.cells) > len(heading.cells) for row in rows) <= len(rows)
    for row in rows:
        place = Place(source, row.line)
        cells = {role: row.cell(columns.get(role)) for role, _ in _HEADINGS}
        name = cells["name"] or _joined(cells["given"], cells["family"])
        id, email = cells["id"], cells["email"]
        is_a_summary = not (name and id) and _NO_STUDENT.fullmatch(next(filter(None, row.cells)))
        if is_a_summary or not (name or id or email):
            notify(f"{place}: this row names no student, and gets no paper.")
            continue
        if usually_fit and len(row.cells) > len(heading.cells):
            notify(f'{place}: this row has more cells than there are headings. Its student is taken as "{name or id}".')
        found.append((row.line, Student(name, id if "id" in columns else email)))
    return found


def _joined(given: str, family: str) -> str:
    """Some lists give the whole name and then the surname again."""
    if f" {family} " in f" {given} " and given != family:
        return given
    if f" {given} " in f" {family} " and given != family:
        return family
    return f"{given} {family}".strip()


def _has_digits(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def _without_headings(rows: list[_Row], source: str, notify: Notify) -> list[tuple[int, Student]]:
    """A bare list of names, perhaps with ids. Anything wider is too easy to misread."""
    if not rows:
        return []
    width = Counter(len(row.cells) for row in reversed(rows)).most_common(1)[0][0]
    ids = [c for c in range(width) if 2 * sum(_has_digits(row.cell(c)) for row in rows) > len(rows)]
    if width > 2 or len(ids) > 1:
        raise ProblemError(
            'no row of headings is found: head the columns "Name" (or "First name" and "Last name") and "ID".',
            Place(source, rows[0].line),
        )
    column = ids[0] if ids and width == 2 else None
    if column is not None:  # titles may stand above the first row that has an id
        while len(rows) > 1 and not (len(rows[0].cells) > 1 and _has_digits(rows[0].cell(column))):
            rows = rows[1:]
    found = []
    for row in rows:
        name = ", ".join(cell for index, cell in enumerate(row.cells) if cell and index != column)
        found.append((row.line, Student(name, row.cell(column))))
    notify(f'{source}: no column is headed "Name", so each row from "{found[0][1].name}" on is taken as a student.')
    return found
