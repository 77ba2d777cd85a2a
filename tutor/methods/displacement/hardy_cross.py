"""Hardy Cross's table: release, balance, carry over and add up, in the arithmetic of a hand calculation."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ...algebra import ONE, ZERO, Fraction, Scalar, total
from ...algebra.functions import approximate
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.decimals import rounded
from ...trace.script import Script
from ...trace.tree import Node

MOST_CYCLES = 200
MOST_CYCLES_SHOWN = 11


class Column(NamedTuple):
    """A member's end, or a spring. Columns with the same `pivot` turn together; None is held or hangs free."""

    joint: str
    title: str
    pivot: Hashable | None
    share: Scalar  # the distribution factor
    far: int | None = None
    carry_over: Scalar = ZERO
    released: bool = False  # balanced once, at the start, and never locked again


class Entry(NamedTuple):
    """A number in the table, and how it was reached: factor × (the sum of other cells + offset)."""

    value: Scalar
    sources: tuple[tuple[int, int], ...] = ()
    factor: Scalar | None = ONE  # None for the column's distribution factor
    offset: Scalar = ZERO


class Precision(NamedTuple):
    places: int
    figures: int


@dataclass
class Distribution:
    """With no `precision` the arithmetic is exact, and `closed` tells whether that came to an end."""

    columns: Sequence[Column]
    precision: Precision | None
    rows: list[tuple[str, dict[int, Entry]]] = field(default_factory=list)
    closed: bool = True
    cycles: int = 0

    def __post_init__(self) -> None:
        self.groups: dict[Hashable, list[int]] = {}
        for index, column in enumerate(self.columns):
            if column.pivot is not None:
                self.groups.setdefault(column.pivot, []).append(index)
        self.shares = [column.share for column in self.columns]
        if self.precision:
            self.shares = [rounded(approximate(share), self.precision.figures - 1) for share in self.shares]
            for group in self.groups.values():
                self.shares[self._stiffest(group)] += ONE - total(self.shares[index] for index in group)
        self.totals: list[Scalar] = [ZERO] * len(self.columns)

    def _stiffest(self, group: list[int]) -> int:
        return max(group, key=lambda index: approximate(self.shares[index]))

    def _round(self, value: Scalar) -> Scalar:
        return rounded(approximate(value), self.precision.places) if self.precision else value

    def _add(self, title: str, entries: dict[int, Entry]) -> dict[int, Entry]:
        if entries := {index: entry for index, entry in entries.items() if entry.value}:
            self.rows.append((title, entries))
            for index, entry in entries.items():
                self.totals[index] += entry.value
        return entries

    def _cells(self, columns: Sequence[int], first_row: int = 0) -> tuple[tuple[int, int], ...]:
        return tuple((row, c) for row in range(first_row, len(self.rows)) for c in columns if c in self.rows[row][1])

    def run(
        self, start: Sequence[Scalar], couples: Mapping[Hashable, Scalar], slides: Mapping[int, Scalar]
    ) -> Distribution:
        """`couples` are what each pivot's moments must add up to; `slides` the same for a guided span's two ends."""
        self.totals = [self._round(value) for value in start]
        self.rows.append(("FEM", {index: Entry(value) for index, value in enumerate(self.totals)}))
        couples = {pivot: self._round(value) for pivot, value in couples.items()}
        for index, wanted in slides.items():
            pair = [index, far] if (far := self.columns[index].far) is not None else [index]
            change = self._round((self._round(wanted) - total(self.totals[c] for c in pair)) / 2)
            entry = Entry(change, self._cells(pair), Fraction(-1, 2), -self._round(wanted))
            self._add(f"Let {self.columns[index].joint} slide", dict.fromkeys(pair, entry))
        pinned = [pivot for pivot, group in self.groups.items() if any(self.columns[c].released for c in group)]
        self._carry(self._balance("Release", pinned, couples, 0))
        self._cycle([pivot for pivot in self.groups if pivot not in pinned], couples)
        return self

    def _negligible(self, couples: Mapping[Hashable, Scalar]) -> Fraction | None:
        """The largest moment that is not worth carrying over; None in exact arithmetic."""
        if not self.precision:
            return None
        places, figures = self.precision
        size = max((abs(approximate(value)) for value in (*self.totals, *couples.values())), default=ZERO)
        return max(2 * Fraction(10) ** -places, size * Fraction(10) ** (1 - figures))

    def _cycle(self, locked: list[Hashable], couples: Mapping[Hashable, Scalar]) -> None:
        least, since = self._negligible(couples), 0
        while balanced := self._balance("Balance", locked, couples, since):
            self.cycles += 1
            since = len(self.rows)
            onward = [e.value * self.columns[c].carry_over for c, e in balanced.items() if self._reaches(c, locked)]
            if least is not None:
                last = all(abs(approximate(value)) <= least for value in onward) or self.cycles == MOST_CYCLES
            elif last := self.cycles > 2:
                self.closed = False
            self._carry({c: entry for c, entry in balanced.items() if not (last and self._reaches(c, locked))})
            if last:
                break

    def _reaches(self, index: int, pivots: list[Hashable]) -> bool:
        far = self.columns[index].far
        return far is not None and self.columns[far].pivot in pivots

    def _balance(
        self, title: str, pivots: list[Hashable], couples: Mapping[Hashable, Scalar], since: int
    ) -> dict[int, Entry]:
        entries: dict[int, Entry] = {}
        for pivot in pivots:
            group, couple = self.groups[pivot], couples.get(pivot, ZERO)
            excess = total(self.totals[index] for index in group) - couple
            shares = {index: self._round(-excess * self.shares[index]) for index in group}
            if self.precision:
                # Rounding must not leave the joint out of balance.
                shares[self._stiffest(group)] -= excess + total(shares.values())
            sources = self._cells(group, since)
            entries |= {
                index: Entry(value, sources, None, ZERO if since else -couple) for index, value in shares.items()
            }
        return self._add(title, entries)

    def _carry(self, balanced: Mapping[int, Entry]) -> None:
        row, entries = len(self.rows) - 1, {}
        for index, entry in balanced.items():
            column = self.columns[index]
            if column.far is not None and column.carry_over:
                carried = self._round(entry.value * column.carry_over)
                entries[column.far] = Entry(carried, ((row, index),), column.carry_over)
        self._add("Carry over", entries)

    def table(self, script: Script, caption: Inline) -> Table:
        """The table as printed, with a claim for every number that the checker is to redo."""
        typesetter, count = script.typesetter, len(self.columns)
        if self.precision:
            places: int | None = self.precision.places
        else:
            places = script.common_places([entry.value for _, row in self.rows for entry in row.values()])

        def number(value: Scalar) -> Node:
            return typesetter.value(value) if places is None else typesetter.to_places(value, places)

        def factor(value: Scalar) -> Node:
            if not self.precision or value in (0, 1):
                return typesetter.value(value)
            return typesetter.value(value, exact=False, given=True)

        rows = [Row((("DF",), *((factor(share),) for share in self.shares)))]
        claims: list[Claim] = []
        slack = 1.01 * 10.0**-self.precision.places if self.precision else 0.0
        shown = self._rows_shown()
        for index, (title, entries) in enumerate(self.rows[:shown], 1):
            cells = [(number(entries[c].value),) if c in entries else () for c in range(count)]
            rows.append(Row(((title,), *cells), ruled=title in ("FEM", "Balance", "Release")))
            if title == "FEM":
                continue
            for c, entry in entries.items():
                sources = tuple((r + 1, k + 1) for r, k in entry.sources)
                by, sign = ((0, c + 1), -1) if entry.factor is None else (entry.factor, 1)
                claims.append(Claim((index, c + 1), sources, by, entry.offset, slack * (2 if sign < 0 else 1), sign))
        if later := self.rows[shown:]:
            left_out = sum(title == "Balance" for title, _ in later)
            sums = [total(entries[c].value for _, entries in later if c in entries) for c in range(count)]
            rows.append(Row(((f"{left_out} more cycles",), *((number(value),) for value in sums)), ruled=True))
        claims += [Claim((len(rows), c), tuple((r, c) for r in range(1, len(rows)))) for c in range(1, count + 1)]
        rows.append(Row((("Total",), *((number(value),) for value in self.totals)), ruled=True, total=True))
        joints = [(joint, len(list(run))) for joint, run in groupby(column.joint for column in self.columns)]
        header = (("End",), *((column.title,) for column in self.columns))
        return Table(caption, header, tuple(rows), (("Joint", 1), *joints), tuple(claims))

    def _rows_shown(self) -> int:
        starts = [index for index, (title, _) in enumerate(self.rows) if title == "Balance"]
        return starts[MOST_CYCLES_SHOWN - 3] if len(starts) > MOST_CYCLES_SHOWN else len(self.rows)
