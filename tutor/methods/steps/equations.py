"""Equations of equilibrium, put in an order in which a person could solve them: one unknown at a time if possible."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from ...algebra import Scalar
from ...algebra.linear import Elimination
from ...trace.measures import Measure
from ...trace.script import Balance
from ...trace.tree import NOUGHT, Name, Node, Use, add
from ..working import Working
from .resultants import scaled

Key = TypeVar("Key", bound=Hashable)


class Sum(NamedTuple, Generic[Key]):
    """Σ row[k]·k + the terms that `source` stands for = 0. Of those that would do, the cheapest is used."""

    lead: str
    row: Mapping[Key, Scalar]
    source: object
    cost: float = 0.0


class Plan(Generic[Key]):
    """For each unknown, the equations that find it, and the unknowns that they find together."""

    def __init__(self, sums: Iterable[Sum[Key]] = (), known: Collection[Key] = ()) -> None:
        self.groups: dict[Key, tuple[list[Sum[Key]], list[Key]]] = {}
        waiting = [(own, [key for key, share in own.row.items() if share and key not in known]) for own in sums]
        waiting.sort(key=lambda item: item[0].cost)
        while waiting := [(own, left) for own, keys in waiting if (left := [k for k in keys if k not in self.groups])]:
            group = next((([own], keys) for own, keys in waiting if len(keys) == 1), None) or _together(waiting)
            self.groups |= dict.fromkeys(group[1], group)


def _together(waiting: list[tuple[Sum[Key], list[Key]]]) -> tuple[list[Sum[Key]], list[Key]]:
    """The fewest equations that fix their own unknowns."""
    everything = list(dict.fromkeys(key for _, keys in waiting for key in keys))
    for keys in (*sorted((keys for _, keys in waiting), key=len), everything):
        system, within = Elimination(keys), set(keys)
        needed = [own for own, used in waiting if within.issuperset(used) and system.add({k: own.row[k] for k in used})]
        if not system.free:
            return without_lone_unknowns(needed, keys)
    raise AssertionError("statics leaves a force open")


class _HasRow(Protocol):
    @property
    def row(self) -> Mapping[Any, Scalar]: ...


_Equation = TypeVar("_Equation", bound=_HasRow)


def without_lone_unknowns(equations: list[_Equation], keys: list[Key]) -> tuple[list[_Equation], list[Key]]:
    """An unknown that stands in one equation only can wait, with that equation, until the rest are known."""
    while equations[1:] and (lone := [key for key in keys if sum(bool(own.row.get(key)) for own in equations) == 1]):
        keys = [key for key in keys if key != lone[0]]
        equations = [own for own in equations if not own.row.get(lone[0])]
    return equations, keys


class Solver(Generic[Key]):
    """Works a plan, as far as is asked. With `quiet`, a force that nothing causes is taken as nil without a line."""

    def __init__(
        self,
        working: Working,
        plan: Plan[Key],
        values: Mapping[Key, Node],
        terms: Callable[[Sum[Key]], Sequence[Node]],
        symbol: Callable[[Key], tuple[str, str, Measure]],
        quiet: bool = False,
    ) -> None:
        self.working, self.plan, self.values = working, plan, dict(values)
        self._terms, self._symbol, self._quiet = terms, symbol, quiet

    def __getitem__(self, key: Key) -> Node:
        if key not in self.values:
            self._solve(*self.plan.groups[key])
        return self.values[key]

    def _solve(self, sums: list[Sum[Key]], keys: list[Key]) -> None:
        working, script = self.working, self.working.script
        others = [{key: self[key] for key, share in own.row.items() if share and key not in keys} for own in sums]
        loads = [self._terms(own) for own in sums]
        if not any(loads) and not any(value.evaluate() for own in others for value in own.values()):
            if self._quiet:
                self.values |= {key: Name(*self._symbol(key)[:2], use=Use.LETTER) for key in keys}
                return
            if not keys[1:]:
                base, sub, measure = self._symbol(keys[0])
                self.values[keys[0]] = script.calc(script.name(base, sub), NOUGHT, measure, (sums[0].lead,))
                return
        unknowns = {key: script.unknown(*self._symbol(key)) for key in keys}
        balances = []
        for own, known, terms in zip(sums, others, loads, strict=True):
            sought = [
                scaled(working, unknown.name, share) for key, unknown in unknowns.items() if (share := own.row.get(key))
            ]
            left = add([*sought, *(scaled(working, value, own.row[key]) for key, value in known.items()), *terms])
            balances.append(Balance((own.lead,), left, names=False, numbers=True, gathered=bool(keys[1:])))
        for key, name in zip(keys, script.solve(balances, list(unknowns.values())), strict=True):
            self.values[key] = name.bound(name.value, Use.LETTER) if self._quiet else name
