"""The commands that mark a student's work."""

from __future__ import annotations

import json
import sys
import textwrap
from pathlib import Path

import click

from ..errors import ProblemError
from ..reading.document import MAX_BYTES
from ..reading.problem import root_of, root_of_text
from ..render.plain import harmless
from ..teaching.marking import mark
from .output import show

_SIGNS = {"right": "✓", "carried-forward": "✓", "wrong": "✗", "unreadable": "?"}


def _tolerance(typed: str | None) -> float | None:
    if typed is None:
        return None
    try:
        share = float(typed.strip().removesuffix("%")) / (100 if "%" in typed else 1)
    except ValueError:
        share = -1
    if not 0 <= share < 1:
        raise ProblemError(f'the tolerance should be a share below one, such as 0.02 or 2%, not "{typed}".')
    return share


def _answers(pairs: tuple[str, ...]) -> dict[str, str]:
    answers: dict[str, str] = {}
    for pair in pairs:
        name, sign, typed = (part.strip() for part in pair.partition("="))
        if not sign or not name:
            raise ProblemError(f'"{pair}" should be NAME=VALUE; put quotes round one with spaces, as "M_BA=68.1 kNm".')
        if name in answers:
            raise ProblemError(f"{name} is answered twice: keep one of the answers.")
        answers[name] = typed
    return answers


@click.command()
@click.argument("file")
@click.argument("pairs", nargs=-1, required=True, metavar="NAME=VALUE...")
@click.option("--tolerance", metavar="T", help="The share by which an answer may be out, such as 0.02 or 2%.")
@click.option("--format", "-f", type=click.Choice(["text", "json"], case_sensitive=False), default="text")
def check(file: str, pairs: tuple[str, ...], tolerance: str | None, format: str) -> int:
    """Mark answers to a problem, and name the likely mistake in a wrong one."""
    answers = _answers(pairs)
    root = root_of_text(sys.stdin.buffer.read(MAX_BYTES + 1), "<stdin>") if file == "-" else root_of(Path(file))
    marks = mark(root, answers, _tolerance(tolerance))
    if format == "json":
        found = {name: {"correct": own.correct, **vars(own)} for name, own in marks.items()}
        show(json.dumps(found, indent=2) + "\n")
    else:
        for name, own in marks.items():
            slip = f" [{own.mistake}]" * bool(own.mistake)
            show(f"{_SIGNS[own.status]} {harmless(f'{name} = {answers[name]}')}\n")
            show(textwrap.indent(textwrap.fill(harmless(own.message + slip), 96), "    ") + "\n")
    return 0 if all(own.correct for own in marks.values()) else 1
