"""What the commands share: reading a problem, the options of style, and writing a document."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TextIO

import click

from .. import render
from ..errors import Place, ProblemError
from ..model.problem import Problem, Style
from ..reading import read_problem, read_text
from ..reading.document import MAX_BYTES, from_python
from ..reading.style import read_style
from ..render import text
from ..render.plain import harmless, to_ascii
from ..trace.document import Document

Command = Callable[..., Any]


def reader_gone() -> int:
    """A pager that quits early is no error. What is still buffered must not be flushed at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def can_show_maths(stream: TextIO) -> bool:
    try:
        "θ−²⟨─✓".encode(stream.encoding or "ascii")
    except (UnicodeError, LookupError):
        return False
    return True


def show(words: str, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    try:
        stream.write(words if can_show_maths(stream) else to_ascii(words))
        stream.flush()
    except BrokenPipeError:
        reader_gone()


def load(file: str) -> Problem:
    return read_text(sys.stdin.buffer.read(MAX_BYTES + 1), "<stdin>") if file == "-" else read_problem(Path(file))


def format_for(format: str | None, out: str | None) -> str:
    if format or not out or out == "-":
        return render.check_format(format or "text")
    ending = Path(out).suffix.lower()
    if ending not in render.ENDINGS and ending[1:] not in render.PLANNED:
        raise ProblemError(
            "its ending does not tell the format: end it in .html, .txt or .json, or give --format.", Place(out)
        )
    return render.check_format(render.ENDINGS.get(ending, ending[1:]))


def write(content: str, out: str) -> None:
    """Whole or not at all, so that a failure leaves an existing file as it was."""
    target = Path(out)
    try:
        if target.exists() and not target.is_file():
            target.write_text(content, encoding="utf-8")
            return
        target = target.resolve()
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".tutor-") as scratch:
            draft = Path(scratch, "draft")
            draft.write_text(content, encoding="utf-8", errors="replace")
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
    except OSError as error:
        raise ProblemError(f"cannot write the file: {(error.strerror or str(error)).lower()}.", Place(out)) from None


def deliver(document: Document, format: str, out: str | None, ascii_only: bool, width: int | None) -> int:
    to_file = out is not None and out != "-"
    if format == "text":
        terminal = text.USUAL_WIDTH if to_file else shutil.get_terminal_size((text.USUAL_WIDTH, 0)).columns
        ascii_only = ascii_only or not (to_file or can_show_maths(sys.stdout))
        content = text.render(document, width or min(terminal, text.WIDEST), ascii_only)
    else:
        content = render.render(document, format)
    if out and to_file:
        write(content, out)
        show(f"Wrote {harmless(out)}\n", sys.stderr)
    else:
        show(content if format == "text" else content.encode("ascii", "xmlcharrefreplace").decode())
    for check in (failed := [check for check in document.checks if not check.passed]):
        show(
            f'tutor: the check "{check.name}" failed{f": {harmless(check.detail)}" * bool(check.detail)}.\n', sys.stderr
        )
    return 1 if failed else 0


WHERE = (
    click.option("--format", "-f", metavar="F", help="text, html or json; by default, from OUT's ending."),
    click.option("--output", "-o", "out", metavar="OUT", help="The file to write."),
)
STYLE = (
    click.option("--figures", metavar="N", help="Significant figures."),
    click.option("--decimals", metavar="N", help="Decimal places."),
    click.option("--numbers", metavar="exact", help="Fractions in place of decimals."),
    click.option("--moments", metavar="SENSE", help="clockwise or anticlockwise end moments are positive."),
    click.option("--diagram", metavar="SIDE", help="The moment diagram's side: tension or compression."),
    click.option("--detail", metavar="LEVEL", help="full or brief."),
)
TEXT = (
    click.option("--ascii", "ascii_only", is_flag=True, help="Text in plain ASCII."),
    click.option("--width", type=click.IntRange(text.NARROWEST), metavar="N", help="Columns of text."),
)


def options(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


output_options = options(*WHERE, *STYLE, *TEXT)


def styled(style: Style, flags: dict[str, str | None]) -> Style:
    return read_style(from_python({key: value for key, value in flags.items() if value is not None}, "options"), style)


def problem_for(file: str, out: str | None, flags: dict[str, str | None]) -> Problem:
    problem = load(file)
    if out and file != "-" and Path(out).exists() and Path(out).samefile(file):
        raise ProblemError("that is the problem file itself: give the solution another name.", Place(out))
    return replace(problem, style=styled(problem.style, flags))
