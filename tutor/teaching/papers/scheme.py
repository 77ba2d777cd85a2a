"""A marking scheme: a question's marks, shared among its steps by the work in each."""

from __future__ import annotations

from collections.abc import Sequence
from math import isqrt
from typing import NamedTuple

from ...trace.blocks import Block, Equation, Figure, Matrix, Points, Rule, Step, System, Table, Text

_UNMARKED = ("question", "statement", "check", "answer")
_LINE = 12  # the work in one line of calculation; whole numbers round alike on every machine


class Scheme(NamedTuple):
    """Each step's id, and its share in half marks."""

    ids: tuple[str, ...]
    halves: tuple[int, ...]

    def fits(self, steps: Sequence[Step]) -> bool:
        return self.ids == tuple(step.id for step in steps)


def figure(halves: int) -> str:
    return f"{halves // 2}{'.5' * (halves % 2)}"


def in_words(halves: int) -> str:
    return f"{figure(halves)} mark{'s' * (halves != 2)}"


def scheme_for(steps: Sequence[Step], halves: int, stated: bool = False) -> Scheme:
    """`stated` is for a theorem, whose statement is part of the answer."""
    earns = [step.id not in _UNMARKED or (stated and step.id == "statement") for step in steps]
    weights = [max(sum(map(_work, step.blocks)), 1) * own for step, own in zip(steps, earns, strict=True)]
    if not any(weights):
        weights[-1] = 1
    # Whole marks are easier to award, where there are enough to tell a long step from a short one.
    unit = 2 if halves % 2 == 0 and halves >= 4 * sum(earns) else 1
    return Scheme(tuple(step.id for step in steps), tuple(unit * own for own in share(halves // unit, weights)))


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
            return _LINE if len(block.links) > 2 or block.is_function else _LINE // 2
        case System():
            return (_LINE + _LINE * len(block.conditions) // 2) * len(block.conditions)
        case Table():
            return _of_cells(sum(bool(cell) for row in block.rows for cell in row.cells[1:]))
        case Matrix():
            return _of_cells(sum(map(len, block.cells))) // (1 if block.formula else 2)
        case Figure():
            return 3 * _LINE // 2
        case Rule():
            return _LINE // 2
        case Points():
            return _LINE // 4 * len(block.items)
    return _LINE // 4 * isinstance(block, Text)


def _of_cells(count: int) -> int:
    """The entries of a long table repeat one operation, so each counts for less."""
    return isqrt(count * _LINE * _LINE)
