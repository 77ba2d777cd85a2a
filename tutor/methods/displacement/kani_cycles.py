"""The cycles of Kani's method, in the arithmetic of a hand calculation."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from ...algebra import ONE, ZERO, Fraction, Scalar, total
from ...algebra.functions import approximate
from ...mechanics.spans import Span
from ...trace.blocks import Cell, Claim, Inline, Row, Table
from ...trace.decimals import decade, rounded
from ...trace.formulas import local
from ...trace.measures import PURE
from ...trace.script import Script
from ...trace.tree import Name, Node, Num, Use, add

MOST_CYCLES = 3000
MOST_CYCLES_SHOWN = 10
MOST_LINES_IN_FULL = 8


class Station(NamedTuple):
    """A joint or a storey: each of its contributions is its factor × (its moment + Σ weight × a source)."""

    title: str
    factors: dict[Hashable, Scalar]
    sources: dict[Hashable, Scalar]


def contribution(key: Hashable) -> Name:
    """A span's displacement contribution, or an end's rotation contribution."""
    return local("M″", key.name) if isinstance(key, Span) else local("M′", str(key))


class Cycles:
    """With no `figures` the arithmetic is exact, and `closed` tells whether that came to an end."""

    def __init__(self, stations: Sequence[Station], starts: Sequence[Scalar], figures: int | None) -> None:
        self.places = figures - 1 - decade(max(abs(approximate(start)) for start in starts)) if figures else None
        self.stations, self.starts = list(stations), [self._round(start) for start in starts]
        if figures:
            self.stations = [
                own._replace(factors={key: rounded(approximate(f), figures) for key, f in own.factors.items()})
                for own in stations
            ]
        self.values: dict[Hashable, Scalar] = {key: ZERO for station in stations for key in station.factors}
        self.history: list[dict[Hashable, Scalar]] = []
        least = ZERO if self.places is None else Fraction(10) ** -self.places
        self.closed = False
        while not self.closed and len(self.history) < (MOST_CYCLES if figures else 3):
            before = dict(self.values)
            for station, start in zip(self.stations, self.starts, strict=True):
                whole = start + total([weight * self.values[key] for key, weight in station.sources.items()])
                self.values |= {key: self._round(factor * whole) for key, factor in station.factors.items()}
            self.history.append(dict(self.values))
            settled = all(abs(approximate(value - before[key])) <= least for key, value in self.values.items())
            self.closed = settled or not any(station.sources for station in stations)

    def _round(self, value: Scalar) -> Scalar:
        return value if self.places is None else rounded(approximate(value), self.places)

    def show(self, script: Script, caption: Inline, first_in_full: bool) -> None:
        if first_in_full and not script.style.brief and self.history[1:]:
            self._first_cycle(script)
        keys = {key: column for column, key in enumerate(self.values, 1)}
        places = script.common_places([*self.starts, *self.values.values()]) if self.places is None else self.places

        def number(value: Scalar) -> Inline:
            return (script.typesetter.value(value) if places is None else script.typesetter.to_places(value, places),)

        factors = [(script.printed(Num(f, True)),) for station in self.stations for f in station.factors.values()]
        moments: list[Inline] = []
        for station, start in zip(self.stations, self.starts, strict=True):
            moments += [number(start), *[()] * (len(station.factors) - 1)]
        rows = [Row((("Factor",), *factors)), Row((("Moment",), *moments))]
        count, claims = len(self.history), []
        skipped = range(MOST_CYCLES_SHOWN - 4, count - 2) if count > MOST_CYCLES_SHOWN else range(0)
        for cycle, values in enumerate(self.history):
            if cycle in skipped:
                if cycle == skipped[0]:
                    rows.append(Row(((f"{len(skipped)} more cycles",), *[()] * len(keys))))
                continue
            cells = ((f"Cycle {cycle + 1}",), *map(number, values.values()))
            rows.append(Row(cells, ruled=cycle == 0, total=cycle == count - 1))
            if cycle - 1 not in skipped:
                claims += self._claims(len(rows) - 1, keys, bool(cycle))
        groups = (("", 1), *((own.title, len(own.factors)) for own in self.stations))
        header = ((), *((contribution(key).bound(ZERO, Use.SYMBOL),) for key in keys))
        script.add(Table(caption, header, tuple(rows), groups, tuple(claims)))

    def _claims(self, row: int, columns: dict[Hashable, int], has_earlier: bool) -> list[Claim]:
        claims, slack = [], 0.0 if self.places is None else 0.51 * 10.0**-self.places
        for station in self.stations:
            first = columns[next(iter(station.factors))]
            cells: dict[Cell, Scalar] = {(1, first): ONE}
            for key, weight in station.sources.items():
                if columns[key] < first:
                    cells[row, columns[key]] = weight
                elif has_earlier:  # not yet worked in this cycle, so taken from the last
                    cells[row - 1, columns[key]] = weight
            claims += [
                Claim((row, columns[key]), tuple(cells), (0, columns[key]), slack=slack, weights=tuple(cells.values()))
                for key in station.factors
            ]
        return claims

    def _first_cycle(self, script: Script) -> None:
        done: dict[Hashable, Scalar] = {}
        script.say("The first cycle begins:")
        for station, start in zip(self.stations, self.starts, strict=True):
            if len(done) >= MOST_LINES_IN_FULL:
                return
            terms: list[Node] = [
                Num(start, True),
                *(Num(w) * Num(done[key], True) for key, w in station.sources.items() if key in done),
            ]
            for key, factor in station.factors.items():
                script.calc(contribution(key), Num(factor, True) * add(terms), PURE)
                done[key] = self.history[0][key]
