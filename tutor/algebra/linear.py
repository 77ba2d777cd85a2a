"""Exact linear systems, by elimination on sparse rows."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Generic, TypeVar

from .near import Near
from .rational import ONE, ZERO
from .scalar import Scalar, Symbolic

Key = TypeVar("Key", bound=Hashable)

_FEW_UNKNOWNS = 60


class InconsistentError(ArithmeticError):
    """An equation contradicts those before it."""


class UnderdeterminedError(ArithmeticError):
    """The equations leave an unknown free."""


class Elimination(Generic[Key]):
    """Takes equations Σ row[k]·k = constant one at a time, and keeps them in echelon form.

    Each is solved for the earliest of its unknowns in `order`, so the last are the ones left free.
    """

    def __init__(self, order: Sequence[Key]) -> None:
        self.order = order
        self._rank = {key: index for index, key in enumerate(order)}
        self._rows: dict[Key, tuple[dict[Key, Scalar], Scalar]] = {}

    def add(self, row: Mapping[Key, Scalar], constant: Scalar = ZERO) -> bool:
        """Takes an equation, and tells whether it says anything new."""
        left = dict(row) if all(row.values()) else {key: value for key, value in row.items() if value}
        while left:
            pivot = min(left, key=self._rank.__getitem__) if len(left) > 1 else next(iter(left))
            lead = left.pop(pivot)
            if pivot not in self._rows:
                if lead is not ONE and (left or constant):
                    inverse = ONE / lead
                    constant *= inverse
                    for key in left:
                        left[key] *= inverse
                self._rows[pivot] = left, constant
                return True
            others, known = self._rows[pivot]
            for key, value in others.items():
                if rest := left.get(key, ZERO) - lead * value:
                    left[key] = rest
                else:
                    del left[key]
            if known:
                constant = constant - lead * known
        if constant:
            raise InconsistentError
        return False

    def implies(self, row: Mapping[Key, Scalar]) -> bool:
        """Whether the row is a combination of those taken so far."""
        return not any(dot(row, mode) for mode in self.null_space())

    @property
    def free(self) -> list[Key]:
        """The unknowns that no equation has been solved for."""
        return [key for key in self.order if key not in self._rows]

    def solution(self) -> dict[Key, Scalar]:
        """The solution in which every free unknown is zero."""
        return self._back_substitute({}, homogeneous=False)

    def null_space(self) -> list[dict[Key, Scalar]]:
        """For each free unknown, the solution of the homogeneous equations in which it alone is one."""
        return [self._back_substitute({key: ONE}, homogeneous=True) for key in self.free]

    def _back_substitute(self, values: dict[Key, Scalar], homogeneous: bool) -> dict[Key, Scalar]:
        for key in reversed(self.order):
            if key in self._rows:
                others, value = self._rows[key]
                if homogeneous:
                    value = ZERO
                for other, coefficient in others.items():
                    if values[other]:
                        value = value - coefficient * values[other]
                values[key] = value
            else:
                values.setdefault(key, ZERO)
        return values


def eliminate(rows: Iterable[Mapping[Key, Scalar]], order: Sequence[Key]) -> Elimination[Key]:
    """The homogeneous system with these rows."""
    system = Elimination(order)
    for row in rows:
        system.add(row)
    return system


def banded(neighbours: Mapping[Key, Iterable[Any]]) -> list[Key]:
    """The keys in an order that keeps neighbours close (Cuthill and McKee), so that elimination fills in few zeros."""

    def spreading(start: Key) -> list[Key]:
        found, seen = [start], {start}
        for key in found:
            fresh = [other for other in neighbours[key] if other in neighbours and other not in seen]
            found += fresh
            seen.update(fresh)
        return found

    order: dict[Key, None] = {}
    for key in neighbours:
        if key not in order:
            order |= dict.fromkeys([*spreading(spreading(key)[-1]), key])
    return list(order)


def narrow_order(keys: Sequence[Key], rows: Iterable[Iterable[Key]]) -> Sequence[Key]:
    """An order in which to eliminate the keys of these rows: as given if they are few, and otherwise banded."""
    if len(keys) <= _FEW_UNKNOWNS:
        return keys
    neighbours: dict[Key, dict[Key, None]] = {key: {} for key in keys}
    for row in rows:
        together = dict.fromkeys(row)
        for key in together:
            neighbours[key] |= together
    return banded(neighbours)


def dependencies(rows: Sequence[Mapping[Key, Scalar]]) -> list[dict[int, Scalar]]:
    """The independent ways in which the rows, by index, add up to nothing."""
    columns: dict[Key, dict[int, Scalar]] = {}
    for index, row in enumerate(rows):
        for key, value in row.items():
            columns.setdefault(key, {})[index] = value
    return eliminate(columns.values(), range(len(rows))).null_space()


def dot(row: Mapping[Key, Scalar], values: Mapping[Key, Scalar]) -> Scalar:
    """The scalar product of two sparse vectors."""
    result: Scalar = ZERO
    for key, value in row.items():
        if other := values.get(key):
            result = value * other + result
    return result


def accumulate(row: dict[Key, Scalar], other: Mapping[Any, Scalar], factor: Scalar = ONE) -> dict[Key, Scalar]:
    """Adds a multiple of another row to a row, in place."""
    if not factor:
        return row
    for key, value in other.items():
        row[key] = row[key] + factor * value if key in row else factor * value
    return row


def is_rational(values: Iterable[Scalar]) -> bool:
    """Whether all the values are exact fractions."""
    return {Symbolic, Near}.isdisjoint(map(type, values))
