"""One variant of a question, as both platforms need it."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ....render.plain import harmless
from ...marking import wrong_answers
from ..documents import marked
from ..entries import Entry, entries
from ..paper import Paper, Question, Worked
from .markup import Html, Markup


class Band(NamedTuple):
    """The numbers within a tolerance of a value, as they are written to the file."""

    value: str
    tolerance: str
    feedback: str = ""


class Gap(NamedTuple):
    """A box for one number, with the right band and the bands of the usual mistakes."""

    name: str
    label: str
    after: str
    right: Band
    wrong: tuple[Band, ...]


class Choice(NamedTuple):
    text: str
    is_right: bool
    feedback: str


class Item(NamedTuple):
    """A question of a quiz. With neither gaps nor choices, it is an essay for the teacher to mark."""

    subject: str  # plain text, which may give the answer away
    stem: Html
    solution: Html
    gaps: tuple[Gap, ...]
    choices: tuple[Choice, ...]


def item(paper: Paper, question: Question, worked: Worked, folder: str, with_mistakes: bool) -> Item:
    markup, solution = Markup(folder), marked(question, worked)
    stem = markup.of_blocks(worked.posed)
    if worked.options:
        _, *explanation = solution.steps[-1].blocks  # the first names a letter, and the platform shuffles them
        choices = (Choice(markup.inline(o.content), o.is_right, markup.inline(o.why)) for o in worked.options)
        return Item(solution.title, stem, markup.of_blocks(explanation), (), tuple(choices))
    gaps = []
    for entry in entries(worked, question.ask, paper.tolerance):
        label, after = markup.inline(entry.label), markup.inline(entry.after)
        wrong = _mistakes(worked, entry, markup, paper.tolerance) if with_mistakes else ()
        gaps.append(Gap(entry.name, label, after, _band(entry.value, entry.tolerance), wrong))
    first, *rest = solution.steps
    remarks = first._replace(blocks=[block for block in first.blocks if block not in worked.posed])
    # A platform marks the numbers and not the steps.
    steps = [step._replace(marks="") if gaps else step for step in (remarks, *rest)]
    return Item(harmless(solution.title), stem, markup.of_steps(steps), tuple(gaps), ())


def _mistakes(worked: Worked, entry: Entry, markup: Markup, tolerance: float) -> tuple[Band, ...]:
    """A band for each of the usual mistakes that gives a value outside the right band."""
    if not worked.problem or worked.solution.answers[entry.name].value is None:
        return ()
    return tuple(
        _band(value * entry.scale, abs(value * entry.scale) * tolerance or entry.tolerance, markup.text(feedback))
        for _, value, feedback in wrong_answers(worked.problem, entry.name, tolerance)
        if abs(value * entry.scale - entry.value) > entry.tolerance
    )


def _band(value: float, tolerance: float, feedback: str = "") -> Band:
    return Band(_decimal(value, 5), _decimal(tolerance, 3), feedback)


def _decimal(value: float, figures: int) -> str:
    """With no exponent, and no sign on a zero."""
    return format(Decimal(f"{value + 0.0:.{figures}g}"), "f")


def pools(variants: Sequence[Sequence[Item]]) -> list[list[Item]]:
    """For each question, its different variants."""
    return [
        list({(item.stem.text, item.gaps, frozenset(item.choices)): item for item in pool}.values())
        for pool in zip(*variants, strict=True)
    ]


def add(parent: Element, path: str, text: str | None = None, /, **attributes: str) -> Element:
    """Nested elements, as "a/b". The innermost takes the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = text
    parent.attrib.update(attributes)
    return parent


def xml(root: Element) -> bytes:
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'.encode()
