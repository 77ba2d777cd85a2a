"""The `tutor` command. Exit status: 0 done, 1 a check disagrees, 2 bad input."""

from __future__ import annotations

import json
import os
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TextIO

import click

from . import explaining, render
from .analysis import analyse
from .errors import Place, ProblemError, suggestion
from .formula_sheet import formula_sheet
from .model.problem import Problem, Style
from .reading import read_problem, read_text
from .reading.document import MAX_BYTES, from_python
from .reading.problem import STRUCTURE_KINDS
from .reading.style import read_style
from .render import text
from .render.plain import harmless, to_ascii
from .resources import resource
from .solving import derivation
from .theory import DERIVATIONS
from .trace.document import Document

Command = Callable[..., Any]


def main() -> None:
    try:
        status = cli.main(prog_name="tutor", standalone_mode=False)
        sys.stdout.flush()
    except ProblemError as error:
        _show(f"tutor: {harmless(str(error))}\n", sys.stderr)
        status = 2
    except click.ClickException as error:
        error.show()
        status = 2
    except (click.Abort, KeyboardInterrupt):
        status = 130
    except BrokenPipeError:
        status = _reader_gone()
    sys.exit(status or 0)


def _reader_gone() -> int:
    """A pager that quits early is no error. What is still buffered must not be flushed at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _can_show_maths(stream: TextIO) -> bool:
    try:
        "θ−²⟨─✓".encode(stream.encoding or "ascii")
    except (UnicodeError, LookupError):
        return False
    return True


def _show(words: str, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    try:
        stream.write(words if _can_show_maths(stream) else to_ascii(words))
        stream.flush()
    except BrokenPipeError:
        _reader_gone()


def _load(file: str) -> Problem:
    return read_text(sys.stdin.buffer.read(MAX_BYTES + 1), "<stdin>") if file == "-" else read_problem(Path(file))


def _format_for(format: str | None, out: str | None) -> str:
    if format or not out or out == "-":
        return render.check_format(format or "text")
    ending = Path(out).suffix.lower()
    if ending not in render.ENDINGS and ending[1:] not in render.PLANNED:
        raise ProblemError(
            "its ending does not tell the format: end it in .html, .txt or .json, or give --format.", Place(out)
        )
    return render.check_format(render.ENDINGS.get(ending, ending[1:]))


def _write(content: str, out: str) -> None:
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


def _deliver(document: Document, format: str, out: str | None, ascii_only: bool, width: int | None) -> int:
    to_file = out is not None and out != "-"
    if format == "text":
        terminal = text.USUAL_WIDTH if to_file else shutil.get_terminal_size((text.USUAL_WIDTH, 0)).columns
        ascii_only = ascii_only or not (to_file or _can_show_maths(sys.stdout))
        content = text.render(document, width or min(terminal, text.WIDEST), ascii_only)
    else:
        content = render.render(document, format)
    if out and to_file:
        _write(content, out)
        _show(f"Wrote {harmless(out)}\n", sys.stderr)
    else:
        _show(content if format == "text" else content.encode("ascii", "xmlcharrefreplace").decode())
    for check in (failed := [check for check in document.checks if not check.passed]):
        _show(
            f'tutor: the check "{check.name}" failed{f": {harmless(check.detail)}" * bool(check.detail)}.\n', sys.stderr
        )
    return 1 if failed else 0


_WHERE = (
    click.option("--format", "-f", metavar="F", help="text, html or json; by default, from OUT's ending."),
    click.option("--output", "-o", "out", metavar="OUT", help="The file to write."),
)
_STYLE = (
    click.option("--figures", metavar="N", help="Significant figures."),
    click.option("--decimals", metavar="N", help="Decimal places."),
    click.option("--numbers", metavar="exact", help="Fractions in place of decimals."),
    click.option("--moments", metavar="SENSE", help="clockwise or anticlockwise end moments are positive."),
    click.option("--diagram", metavar="SIDE", help="The moment diagram's side: tension or compression."),
    click.option("--detail", metavar="LEVEL", help="full or brief."),
)
_TEXT = (
    click.option("--ascii", "ascii_only", is_flag=True, help="Text in plain ASCII."),
    click.option("--width", type=click.IntRange(text.NARROWEST), metavar="N", help="Columns of text."),
)


def _options(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


_output_options = _options(*_WHERE, *_STYLE, *_TEXT)


def _styled(style: Style, flags: dict[str, str | None]) -> Style:
    return read_style(from_python({key: value for key, value in flags.items() if value is not None}, "options"), style)


def _problem_for(file: str, out: str | None, flags: dict[str, str | None]) -> Problem:
    problem = _load(file)
    if out and file != "-" and Path(out).exists() and Path(out).samefile(file):
        raise ProblemError("that is the problem file itself: give the solution another name.", Place(out))
    return replace(problem, style=_styled(problem.style, flags))


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="structural-tutor")
def cli() -> None:
    """Exact, checked, exam-style worked solutions for structural analysis."""


@cli.command()
@click.argument("file")
@click.option("--method", "-m", metavar="M", help='The method; "tutor methods FILE" lists them.')
@_output_options
def solve(
    file: str,
    method: str | None,
    format: str | None,
    out: str | None,
    ascii_only: bool,
    width: int | None,
    **flags: str | None,
) -> int:
    """Work a problem file through. FILE may be - for standard input."""
    format = _format_for(format, out)
    return _deliver(analyse(_problem_for(file, out, flags)).document(method), format, out, ascii_only, width)


@cli.command()
@click.argument("file")
@_output_options
def compare(
    file: str, format: str | None, out: str | None, ascii_only: bool, width: int | None, **flags: str | None
) -> int:
    """Solve a problem by every method that applies, and show them side by side."""
    from .overview import compare as side_by_side

    format = _format_for(format, out)
    return _deliver(side_by_side(_problem_for(file, out, flags)), format, out, ascii_only, width)


@cli.command()
@click.argument("name", required=False)
@click.option("--case", metavar="CASE", help="Which load, for fixed-end-moments.")
@_output_options
def derive(
    name: str | None,
    case: str | None,
    format: str | None,
    out: str | None,
    ascii_only: bool,
    width: int | None,
    **flags: str | None,
) -> int:
    """Carry out a derivation symbolically. With no NAME, list them."""
    if name is None:
        room = max(map(len, DERIVATIONS)) + 2
        for key, entry in DERIVATIONS.items():
            _show(f"{key:{room}}{entry.title}\n" + f"{'':{room}}--case {', '.join(entry.cases)}\n" * bool(entry.cases))
        return 0
    format = _format_for(format, out)
    return _deliver(derivation(name, case, _styled(Style(), flags)), format, out, ascii_only, width)


@cli.command()
@_output_options
def formulas(format: str | None, out: str | None, ascii_only: bool, width: int | None, **flags: str | None) -> int:
    """Print the formula sheet."""
    format = _format_for(format, out)
    return _deliver(formula_sheet(_styled(Style(), flags)), format, out, ascii_only, width)


@cli.command()
@click.argument("words", nargs=-1, metavar="[TERM]...")
@_options(*_WHERE, *_TEXT)
def explain(words: tuple[str, ...], format: str | None, out: str | None, ascii_only: bool, width: int | None) -> int:
    """Give the short exam answer on a term. With no TERM, list the questions."""
    format = _format_for(format, out)
    if not words:
        return _deliver(explaining.contents(), format, out, ascii_only, width)
    match = explaining.find(typed := " ".join(words))
    if not match.is_exact:
        _show(f'tutor: taking "{harmless(typed)}" to mean "{match.term}".\n', sys.stderr)
    return _deliver(explaining.document(match.entry), format, out, ascii_only, width)


@cli.command()
@click.argument("file")
@click.option("--format", "-f", type=click.Choice(["text", "json"], case_sensitive=False), default="text")
def methods(file: str, format: str) -> int:
    """Say which methods apply to a problem, and why each other does not."""
    reasons = analyse(_load(file)).refusals()
    usable = [name for name, reason in reasons.items() if reason is None]
    refused = {name: reason for name, reason in reasons.items() if reason}
    if format == "json":
        _show(json.dumps({"applicable": usable, "not_applicable": refused}, indent=2) + "\n")
        return 0
    _show("These apply:\n" + "".join(f"  {name}\n" for name in usable or ["none"]))
    _show("These do not:\n" + "".join(f"  {name}: {reason}\n" for name, reason in refused.items()))
    return 0


@cli.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
def verify(paths: tuple[str, ...]) -> int:
    """Solve each file by every method that applies, and compare the answers with each other and with expect."""
    from .verification import problem_files
    from .verification import verify as verify_problem

    tally: Counter[str] = Counter()
    for file in list(problem_files(paths)):
        try:
            verdict = verify_problem(_load(file))
        except ProblemError as error:
            tally["refused"] += 1
            _show(f"tutor: {harmless(str(error) if error.place.source else f'{file}: {error}')}\n", sys.stderr)
            continue
        tally[outcome := "FAILED" if verdict.failures else "passed"] += 1
        detail = "; ".join(verdict.failures) or ", ".join(verdict.methods)
        _show(f"{outcome:8}{harmless(f'{file}: {detail}')}\n")
    unread = f", {tally['refused']} could not be read" * bool(tally["refused"])
    _show(f"{tally['passed']} passed, {tally['FAILED']} failed{unread}\n")
    return 2 if tally["refused"] else 1 if tally["FAILED"] else 0


@cli.command()
@click.argument("kind")
def new(kind: str) -> int:
    """Print a commented problem file to start from: beam, frame, truss, arch, cable, bridge, section, bar or ring."""
    if kind.lower() not in STRUCTURE_KINDS:
        raise ProblemError(f'unknown kind of structure "{kind}": {suggestion(kind, STRUCTURE_KINDS)}')
    _show(resource("templates", "starters", f"{kind.lower()}.yaml").read_text(encoding="utf-8"))
    return 0
