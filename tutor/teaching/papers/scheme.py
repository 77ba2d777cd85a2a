"""A marking scheme: a question's marks, shared among its steps by the work in each."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress
from math import isqrt
from typing import NamedTuple

from ...registry import METHODS
from ...trace.blocks import Block, Equation, Figure, Matrix, Points, Rule, Step, System, Table, Text
from ...trace.document import Document

_UNMARKED = ("question", "check", "answer")
# The statics round a method, and the example after a proof, are long but are not what the question is about.
_ROUTINE = ("determinacy", "geometry", "reactions", "end-shears", "joint-forces", "diagrams", "demonstration")
_LINE = 12  # the work in one line of calculation; whole numbers round alike on every machine


class Scheme(NamedTuple):
    """Each step's id, and its share in half marks."""

    ids: tuple[str, ...]
    halves: tuple[int, ...]

    def fits(self, steps: Sequence[Step]) -> bool:
        return self.ids == tuple(step.id for step in steps)


def in_figures(halves: int) -> str:
    return f"{halves // 2}.5" if halves % 2 else str(halves // 2)


def in_words(halves: int) -> str:
    return "1 mark" if halves == 2 else f"{in_figures(halves)} marks"


def scheme_for(solution: Document, halves: int) -> Scheme:
    steps = solution.steps
    # A step that is four times as long repeats itself, and is worth only about three times as much.
    works = [0 if step.id in _UNMARKED else max(sum(map(_work, step.blocks)), 1) for step in steps]
    weights = [isqrt(100 * work * isqrt(100 * work)) for work in works]
    is_all_routine = solution.method in METHODS and METHODS[solution.method].routine
    is_routine = [step.id in _ROUTINE and not is_all_routine for step in steps]
    routine = sum(compress(weights, is_routine))
    if 0 < (core := sum(weights) - routine) < 2 * routine:  # routine work earns a third at most
        weights = [
            weight * (core if in_routine else 2 * routine)
            for weight, in_routine in zip(weights, is_routine, strict=True)
        ]
    if not any(weights):
        weights[-1] = 1
    # Whole marks are easier to award, where there are enough to tell a long step from a short one.
    unit = 2 if halves % 2 == 0 and halves >= 5 * sum(map(bool, weights)) else 1
    return Scheme(tuple(step.id for step in steps), tuple(unit * portion for portion in share(halves // unit, weights)))


def share(total: int, weights: Sequence[int]) -> list[int]:
    """By Sainte-Laguë's rule, after one each for as many of the heaviest as there is enough for."""
    shares = [0] * len(weights)
    earners = sorted((index for index, weight in enumerate(weights) if weight), key=lambda index: -weights[index])
    for index in earners[:total]:
        shares[index] = 1
    for _ in range(total - sum(shares)):
        shares[max(earners, key=lambda index: weights[index] / (2 * shares[index] + 1))] += 1
    return shares


def _work(block: Block) -> int:
    match block:
        case Equation():
            return _LINE if len(block.links) > 2 or block.is_function else _LINE // 4
        case System():
            return (_LINE + _LINE * len(block.conditions) // 2) * len(block.conditions)
        case Table():
            return 2 * _of_cells(sum(bool(cell) for row in block.rows for cell in row.cells[1:]))
        case Matrix():
            return _of_cells(sum(map(len, block.cells))) // (1 if block.formula else 2)
        case Figure() | Rule():
            return _LINE
        case Points():
            return _LINE // 4 * len(block.items)
        case Text():
            return _LINE // 4
    return 0


def _of_cells(count: int) -> int:
    """The entries of a long table repeat one operation, so each counts for less."""
    return isqrt(count * _LINE * _LINE)
