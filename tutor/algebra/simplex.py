"""The simplex method to a hundred figures, for constraints that may hold all along a line.

It works on the dual problem, so that constraints can be brought in one at a time, the most violated first.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from decimal import Decimal, localcontext
from typing import NamedTuple

from .rational import Fraction

_FIGURES = 100
_SATISFIED = Decimal("1e-42")
_ROUGHLY = Decimal("1e-4")
_TIE_BREAK = Decimal("1e-50")  # added to the objective, so that no two vertices are equally good
_PIVOT = Decimal("1e-36")
_ROUNDING = Decimal("1e-90")
_IDLE = Decimal("1e-16")
_BOX = Decimal("1e14")
_MOST_STEPS = 20_000
_STEPS_FOR_EACH = 200  # unknown


class Limit(NamedTuple):
    """A constraint, Σ rows[j](t)·z_j ≤ bound(t) for 0 < t < 1. Each is a polynomial of up to the third degree."""

    key: Hashable
    rows: dict[int, Sequence[Fraction]]
    bound: Sequence[Fraction]


class Contact(NamedTuple):
    """A limit that binds, where it does, and its multiplier."""

    key: Hashable
    at: Fraction
    weight: Fraction


class UnboundedError(ArithmeticError):
    """Nothing limits the objective."""


def _decimals(polynomial: Sequence[Fraction]) -> list[Decimal]:
    return [Decimal(c.numerator) / c.denominator for c in polynomial]


def _fraction(value: Decimal) -> Fraction:
    return Fraction(*value.as_integer_ratio())


def _at(polynomial: Sequence[Decimal], t: Decimal) -> Decimal:
    result = Decimal(0)
    for coefficient in reversed(polynomial):
        result = result * t + coefficient
    return result


def _places(excess: list[Decimal], is_constant: bool) -> Iterator[Decimal]:
    """Where a limit's excess can be greatest. The ends of a line are separate limits, so they are left out."""
    if is_constant:
        yield Decimal(0)
        return
    _, b, c, d = excess
    square = c * c - 3 * b * d
    if square > 0:
        below = (square.sqrt() if d else abs(c)) - c
        if below and 0 < b / below < 1:
            yield b / below


def _violation(
    rows: dict[int, list[Decimal]], bound: list[Decimal], z: list[Decimal], is_constant: bool
) -> tuple[Decimal, Decimal]:
    """The most by which z exceeds a limit, and where."""
    excess = [-c for c in bound] + [Decimal(0)] * (4 - len(bound))
    for j, polynomial in rows.items():
        for power, c in enumerate(polynomial):
            excess[power] += c * z[j]
    return max(((_at(excess, t), t) for t in _places(excess, is_constant)), default=(Decimal(0), Decimal(0)))


def maximise(limits: Sequence[Limit], size: int, roughly: bool = False) -> tuple[list[Fraction], list[Contact]]:
    """The greatest z₀, with the other unknowns, and the limits that decide it. All should be scaled to about one.

    `roughly` lets a limit be exceeded by a ten-thousandth, which takes a tenth of the steps.
    """
    satisfied = _ROUGHLY if roughly else _SATISFIED
    with localcontext() as context:
        context.prec = _FIGURES
        table = [({j: _decimals(entry) for j, entry in rows.items()}, _decimals(bound)) for _, rows, bound in limits]
        curved = [max(map(len, (*rows.values(), bound))) > 1 for rows, bound in table]
        inverse = [[Decimal(i == j) for j in range(size)] for i in range(size)]
        weights = [Decimal(1), *(_TIE_BREAK * Decimal(j + 1).sqrt() for j in range(1, size))]
        basis: list[tuple[int, Decimal] | None] = [None] * size
        z = [_BOX] * size
        # A step moves few of the unknowns, and only the limits that hold those are looked at again.
        holding = [[index for index, (rows, _) in enumerate(table) if j in rows] for j in range(size)]
        stale = set(range(len(table)))
        violated: dict[int, tuple[Decimal, Decimal]] = {}
        for _ in range(_MOST_STEPS + _STEPS_FOR_EACH * size):
            for index in stale:
                violated[index] = _violation(*table[index], z, not curved[index])
                if violated[index][0] <= satisfied:
                    del violated[index]
            if not violated:
                break
            chosen = max(sorted(violated), key=lambda index: violated[index][0])
            worst, place = violated[chosen]
            entering = chosen, place
            row = {j: _at(polynomial, entering[1]) for j, polynomial in table[entering[0]][0].items()}
            column = [Decimal(0)] * size
            for j, c in row.items():
                for i in [i for i, line in enumerate(inverse) if line[j]]:
                    column[i] += inverse[i][j] * c
            leaving = min((i for i in range(size) if column[i] > _PIVOT), key=lambda i: weights[i] / column[i])
            pivot = {j: c / column[leaving] for j, c in enumerate(inverse[leaving]) if abs(c) > _ROUNDING}
            inverse[leaving] = [pivot.get(j, Decimal(0)) for j in range(size)]
            share = weights[leaving] / column[leaving]
            for i, factor in enumerate(column):
                if factor and i != leaving:
                    for j, c in pivot.items():
                        left = inverse[i][j] - factor * c
                        inverse[i][j] = left if abs(left) > _ROUNDING else Decimal(0)
                    weights[i] -= factor * share
            weights[leaving], basis[leaving] = share, entering
            for j, c in pivot.items():
                z[j] -= worst * c
            stale = {index for j in pivot for index in holding[j]}
        if z[0] > _BOX / 100:
            raise UnboundedError
        contacts = [
            Contact(limits[basic[0]].key, _fraction(basic[1]), _fraction(weight))
            for basic, weight in zip(basis, weights, strict=True)
            if basic and weight > _IDLE
        ]
        return [_fraction(value) for value in z], contacts
