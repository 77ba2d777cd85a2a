"""The formula sheet: standard cases, each solved in symbols and checked as any problem is."""

from __future__ import annotations

from functools import partial

from .algebra import symbol
from .figures.canvas import DOWN
from .model.problem import Style
from .model.units import NUMBER, Units
from .solution import Solution, make_answer
from .solving import worked
from .theory.lines import inline
from .theory.standard_cases import GROUPS, Case
from .trace.blocks import Block, Card, Check, Figure, Step, Text
from .trace.document import Answer, Document
from .trace.formulas import local
from .trace.measures import PURE
from .trace.scene import Scene

_SMALL = 0.5


def formulas() -> Solution:
    """The formula sheet. Each answer's key is a case's title, its caption and a letter, with colons between them."""
    return Solution(formula_sheet(Style()))


def formula_sheet(style: Style) -> Document:
    steps, failed = [], []
    answers: dict[str, Answer] = {}
    for group in GROUPS:
        blocks: list[Block] = [
            Text(inline(group.note.format(sense="clockwise" if style.clockwise else "anticlockwise")))
        ]
        for case in group.cases:
            card, found, passed = _card(case, style)
            blocks.append(card)
            answers |= {f"{group.title}: {case.caption}: {name}": answer for name, answer in found.items()}
            failed += [case.caption] * (not passed)
        steps.append(Step(group.id, group.title, blocks, group.uses))
    check = Check("Every case has been solved in full, and has passed its own checks", not failed, "; ".join(failed))
    steps.append(Step("check", "Check", [check]))
    return Document("Formula sheet", "formulas", Units(), tuple(steps), answers, (check,), numbered=False)


def _card(case: Case, style: Style) -> tuple[Card, dict[str, Answer], bool]:
    solved = worked({**case.problem, "find": list(case.shown.values())}, case.method, style)
    work, lines, answers = solved.work, [], {}
    for typed, name in case.shown.items():
        value, head = solved.values[name], local(*typed.split("_"))
        if name == "load_factor":
            value = value * symbol(head.base)
        answers[typed] = make_answer(work, value, True, NUMBER)
        shown = -value if head.base in "Mθ" and not style.clockwise else value
        lines.append(work.stated(head.bound(shown), PURE))
    return Card(Figure(case.caption, partial(_small, solved.figure)), tuple(lines)), answers, solved.passed


def _small(figure: Figure) -> Scene:
    """The rows of dimensions are now close together, so the lowest is lettered from beneath."""
    scene = figure.draw().shrunk(_SMALL)
    foot = max(label.anchor.imag for label in scene.labels)
    scene.labels = [own._replace(towards=DOWN) if own.anchor.imag == foot else own for own in scene.labels]
    return scene
