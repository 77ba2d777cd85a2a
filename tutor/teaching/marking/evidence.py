"""How easily a wrong number could match one of the usual mistakes by chance."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

RARE = 1 / 20  # a mistake is stated as a fact only if chance would give the match less often than this
_MOST_FIGURES = 4
_SLACK = 1e-6  # for floating point, so that an exact match counts as one


def chance_of_a_match(digits: int, ratios: Iterable[float], gap: float) -> float:
    """Of the numbers like a typed one, the share that come within `gap` of some mistake's value.

    `digits` are the typed figures, as 68 for 0.068. Numbers like it have as many figures, and run from its half to its
    double. Each ratio is a mistake's value over the typed one, and `gap` is a share of the mistake's value.
    """
    figures = len(str(digits))
    dropped = max(figures - _MOST_FIGURES, 0)
    typed = digits / 10**dropped
    decade = range(10 ** (figures - dropped - 1), 10 ** (figures - dropped))
    numbers = [number * scale for scale in (0.1, 1, 10) for number in decade]
    alike = [number for number in numbers if typed / 2 <= number <= typed * 2]
    matching: set[int] = set()
    for ratio in ratios:
        value = typed * ratio
        margin = value * (gap + _SLACK)
        matching.update(range(bisect_left(alike, value - margin), bisect_right(alike, value + margin)))
    return len(matching) / len(alike)
