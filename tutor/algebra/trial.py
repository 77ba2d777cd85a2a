"""A root by trial, for an equation that has no closed form."""

from __future__ import annotations

import math
from collections.abc import Callable

from .functions import approximate, by_factor
from .near import near
from .rational import ONE, Fraction
from .scalar import Scalar

_TRIALS = 120


def by_trial(function: Callable[[Fraction], Scalar]) -> Fraction:
    """The positive root, to thirty figures, of a numerical function that falls through zero as its argument grows."""

    def value(x: Fraction) -> Fraction:
        return approximate(function(x))

    low = near(ONE * 1000 / 997)  # an inexact start keeps surds out of the arithmetic
    while value(low) < 0:
        low = low / 2
    while value(2 * low) > 0:
        low = low * 2
    (a, first), (b, second) = ((x, value(x)) for x in (low, 2 * low))
    for _ in range(_TRIALS):
        if not second:
            break
        c = b - second * (b - a) / (second - first)
        third = value(c)
        # False position, with the stale end's value halved so that both ends close in.
        a, first = (b, second) if third * second < 0 else (a, first / 2)
        b, second = c, third
    simple = Fraction(b.numerator, b.denominator).limit_denominator(10_000)
    return simple if abs(float(simple / b) - 1) < 1e-14 and not value(simple) else b


def round_numbers_beside(value: Scalar) -> list[Scalar]:
    """The numbers of two figures just below a value and just above it."""
    ((symbols, size),) = by_factor(value).items()
    number = approximate(size)
    step = Fraction(10) ** (math.floor(math.log10(number)) - 1)
    return [symbols * step * count for count in (math.ceil(number / step) - 1, math.floor(number / step) + 1)]
