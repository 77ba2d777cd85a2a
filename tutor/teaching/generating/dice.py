"""Choices that depend on a seed alone, and so are the same on every machine and in every version of Python."""

from __future__ import annotations

from collections.abc import Sequence
from hashlib import sha256
from math import ceil, floor
from typing import TypeVar

T = TypeVar("T")


class Dice:
    """Each throw is a hash of the seed and of the throws before it, moved on by one digit of `index`.

    So dice with one seed and different indices differ in some throw, while there are that many ways to throw them.
    """

    def __init__(self, *seed: object, index: int = 0) -> None:
        self._state = sha256("\n".join(map(str, seed)).encode("utf-8", "backslashreplace")).digest()
        self._index = index
        self.ways = 1  # in which the throws so far could have fallen

    def below(self, count: int) -> int:
        self._index, digit = divmod(self._index, count)
        self.ways *= count
        throw = (int.from_bytes(self._state, "big") + digit) % count
        self._state = sha256(self._state + str(throw).encode()).digest()
        return throw

    def pick(self, choices: Sequence[T]) -> T:
        return choices[self.below(len(choices))]

    def flip(self) -> bool:
        return bool(self.below(2))

    def between(self, low: float, high: float, step: float = 1) -> float:
        """A multiple of the step, from low to high."""
        first, last = ceil(round(low / step, 6)), floor(round(high / step, 6))
        return round((first + self.below(max(last - first, 0) + 1)) * step, 9)

    def some(self, choices: Sequence[T], count: int) -> list[T]:
        """That many different ones, in any order."""
        left = list(choices)
        return [left.pop(self.below(len(left))) for _ in range(count)]
