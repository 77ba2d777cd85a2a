"""What a family of problems is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from .dice import Dice

DIFFICULTIES = ("easy", "medium", "hard")
EASY, MEDIUM, HARD = LEVELS = (0, 1, 2)

Fields = dict[str, object]
Sizes = Mapping[str, float]


class Draw(NamedTuple):
    """`form` settles all that a class shares, and must be thrown in the same way whatever `data` gives."""

    form: Dice
    data: Dice
    level: int
    method: str


class Draft(NamedTuple):
    title: str
    fields: Fields
    asked: Sequence[str]  # the same names in every variant
    also: Sequence[str] = ()  # to find as well, though no number answers them
    sensible: Callable[[Sizes], bool] = lambda _: True  # judges the answers, taken with EI and EA as 1
    least: float = 0.04  # of the largest answer in the same unit; hand rounding swamps a smaller one
    sways: str | None = None  # a joint whose sway must matter


class Family(NamedTuple):
    draft: Callable[[Draw], Draft]
    levels: Sequence[int]
    usual: Sequence[str]  # the methods that are set when none is asked for
    others: Sequence[str] = ()  # those that suit it too

    @property
    def methods(self) -> tuple[str, ...]:
        return (*self.usual, *self.others)
