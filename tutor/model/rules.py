"""The rules of a hand method that can be replaced, so that a student's mistake can be made again."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal, TypeAlias, TypeVar

T = TypeVar("T")

Rule: TypeAlias = Literal[
    "result",  # the value of a line, with its head
    "fixed-end-moments",  # those of each load, with the span
    "stiffnesses",  # of the arms in a moment distribution
    "columns",  # of its table, with their arms
    "area-moments",  # of the free moment diagrams, about each end
    "upper-bound",  # the load factor of a mechanism that is tried
    "work-terms",  # of a sum of virtual work, with the id of its step
]


class Rules(dict[Rule, Callable[..., Any]]):
    """Each takes what the true rule gave, and its context, and returns what is used in its place."""

    def apply(self, rule: Rule, outcome: T, *context: object) -> T:
        replaced: T = self[rule](outcome, *context) if rule in self else outcome
        return replaced
