"""The commands that mark a student's work."""

from __future__ import annotations

import json
import secrets
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from ..errors import Place, ProblemError, listing
from ..model.units import Units
from ..reading.document import Node
from ..render import text
from ..render.plain import harmless
from ..teaching.marking import mark
from ..teaching.marking.cases import case_to_mark, taken_from_the_file
from ..trace.blocks import Block, Step, Text
from ..trace.document import Document
from .output import can_show_maths, load_nodes, notify, show, terminal_width

_QUESTIONS = 10
_SIGNS = {"right": "✓", "carried-forward": "✓", "wrong": "✗", "unreadable": "?"}


def _tolerance(typed: str | None) -> float | None:
    """The tolerance as a share, from a decimal or a percentage."""
    if typed is None:
        return None
    try:
        share = float(typed.strip().removesuffix("%")) / (100 if "%" in typed else 1)
    except ValueError:
        share = -1
    if not 0 <= share < 1:
        raise ProblemError(f'the tolerance should be a share below one, such as 0.02 or 2%, not "{typed}".')
    return share


def _by_name(pairs: tuple[str, ...], example: str) -> dict[str, str]:
    """The values of NAME=VALUE arguments."""
    values: dict[str, str] = {}
    for pair in pairs:
        name, sign, typed = (part.strip() for part in pair.partition("="))
        if not sign or not name:
            raise ProblemError(f'"{pair}" should be NAME=VALUE; put quotes round one with spaces, as "{example}".')
        if name in values:
            raise ProblemError(f"{name} has two values: keep one of them.")
        values[name] = typed
    return values


@click.command()
@click.argument("file")
@click.argument("pairs", nargs=-1, required=True, metavar="NAME=VALUE...")
@click.option("--tolerance", metavar="T", help="The share by which an answer may be out, such as 0.02 or 2%.")
@click.option("--given", multiple=True, metavar="SYMBOL=VALUE", help="The value you were set, for each that varies.")
@click.option("--format", "-f", type=click.Choice(["text", "json"], case_sensitive=False), default="text")
def check(file: str, pairs: tuple[str, ...], tolerance: str | None, given: tuple[str, ...], format: str) -> int:
    """Mark answers to a problem, and name the likely mistake in a wrong one."""
    answers, case = _by_name(pairs, "M_BA=68.1 kNm"), _by_name(given, "w=10 kN/m")
    root = load_nodes(file)
    marks = mark(case_to_mark(root, case), answers, _tolerance(tolerance))
    assumed = taken_from_the_file(root, case)
    if assumed:
        notify(f"the data vary, and the file's given is taken for {listing(assumed)}. For another case, use --given.")
    if format == "json":
        found = {name: {"correct": mark.correct, **vars(mark)} for name, mark in marks.items()}
        show(json.dumps(found, indent=2) + "\n")
    else:
        for name, each in marks.items():
            show(f"{_SIGNS[each.status]} {harmless(f'{name} = {answers[name]}')}\n")
            _say(f"{each.message} [{each.mistake}]" if each.mistake else each.message)
    return 0 if all(mark.correct for mark in marks.values()) else 1


def _show_blocks(blocks: Sequence[Block]) -> None:
    page = Document("", "", Units(), (Step("question", "", list(blocks)),), {}, ())
    show(text.render(page, terminal_width(), not can_show_maths(sys.stdout)).strip("\n") + "\n")


def _say(words: str) -> None:
    _show_blocks([Text((words,))])


def _ask(prompt: str) -> str | None:
    """The student's next line, or None at the end of the input."""
    show(f"\n{harmless(prompt)}")
    line = sys.stdin.readline()
    if not sys.stdin.isatty():
        show(harmless(line.strip()) + "\n")
    return line.strip() if line else None


@click.command()
@click.argument("source", metavar="TOPIC|FILE|quiz")
@click.argument("subject", required=False)
@click.option("--difficulty", "-d", metavar="D", default="medium", help="easy, medium or hard.")
@click.option("--method", "-m", metavar="M", help="The method to practise.")
@click.option("--count", "-n", type=click.IntRange(1, 1000), metavar="N", help="How many problems or questions.")
@click.option("--seed", "-s", metavar="S", help="The same seed gives the same problems.")
def practice(
    source: str, subject: str | None, difficulty: str, method: str | None, count: int | None, seed: str | None
) -> int:
    """Work problems step by step, with hints and marking. "quiz" asks multiple-choice questions, on any SUBJECT."""
    # Loaded only when needed, so that "tutor check" starts quickly.
    from ..teaching import choices, generating
    from ..teaching.generating.varying import vary_nodes, with_method
    from ..teaching.practice import Terminal, quiz, work_through

    chosen, terminal = seed or str(secrets.randbelow(1_000_000)), Terminal(_ask, _say, _show_blocks)
    if source.lower() == "quiz":
        ids = choices.pick(subject, count, chosen)[: count or _QUESTIONS]
        scores = [quiz([partial(choices.ask, id, chosen) for id in ids], terminal)]
    elif subject:
        raise ProblemError(f'"{subject}" is one word too many: only a quiz takes a subject.')
    else:
        scores = []
        for number in range(count or 1):
            if Path(source).is_file() or Path(source).suffix:
                root = load_nodes(source)
                if method:
                    root = with_method(root, Node(method, Place("--method")))
                problem = vary_nodes(root, chosen, number)
            else:
                problem = generating.generate(source, f"{chosen} {number}", difficulty, method)
            show(f"\nProblem {number + 1}. {harmless(problem.document.title)}\n")
            scores.append(work_through(problem, terminal))
            if scores[-1].stopped:
                break
    earned, tried = sum(score.earned for score in scores), sum(score.tried for score in scores)
    show(f"\n{earned} of {tried} earned their marks. For the same again, give --seed {harmless(chosen)}.\n")
    return 0
