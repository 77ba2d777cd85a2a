"""The cycles of Kani's method, in the arithmetic of a hand calculation."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...algebra import ONE, ZERO, Fraction, Scalar
from ...algebra.functions import approximate
from ...mechanics.spans import Span
from ...trace.blocks import Cell, Claim, Inline, Row, Table
from ...trace.decimals import decade
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.script import Script
from ...trace.tree import Name, Node, add
from ...trace.values import Value, evaluated
from .significant_figures import to_places

MOST_CYCLES = 3000
MOST_EXACT_CYCLES = 3
MOST_CYCLES_SHOWN = 10
MOST_LINES_IN_FULL = 8


class Balancing(NamedTuple):
    """How a joint or a storey is worked: each contribution is its factor × (the moment + Σ weight × a source).

    Contributions go by their ends or spans. Times their `check_weights`, they add up to that bracket again.
    """

    title: str
    factors: Mapping[Hashable, Value]
    sources: Mapping[Hashable, Node]
    check_weights: Mapping[Hashable, Node]


def contribution(key: Hashable) -> Name:
    """The name of a span's displacement contribution, or of an end's rotation contribution."""
    return local("M″", key.name) if isinstance(key, Span) else local("M′", str(key))


class Cycles:
    """One table, worked to some significant figures. Each cell is made from the cells before it.

    With no `figures` the arithmetic is exact, and `closed` tells whether that came to an end. With a `script`, the
    first cycle begins with lines of its own.
    """

    def __init__(
        self,
        balancings: Sequence[Balancing],
        moments: Sequence[Node],
        figures: int | None,
        script: Script | None = None,
    ) -> None:
        self.balancings, self.figures = balancings, figures
        self.places: int | None = None
        if figures:
            self.places = figures - 1 - decade(max(abs(approximate(moment.evaluate())) for moment in moments))
        self.moments = [to_places(moment, self.places) for moment in moments]
        self.factors = {
            key: evaluated(to_places(factor, figures), in_full=True)
            for balancing in balancings
            for key, factor in balancing.factors.items()
        }
        self.latest: dict[Hashable, Value] = {}
        self.history: list[dict[Hashable, Value]] = []
        self.closed = False
        is_coupled = any(balancing.sources for balancing in balancings)
        if script and is_coupled and not script.style.brief:
            self._begin_in_full(script)
        while not self.closed and len(self.history) < (MOST_CYCLES if figures else MOST_EXACT_CYCLES):
            self._cycle()
            self.closed = not is_coupled or self._has_settled()

    def _bracket(self, balancing: Balancing, moment: Value) -> Node:
        """Its moment, and the latest contributions that act on it. Any that is not yet worked is zero."""
        terms = [
            weight * evaluated(self.latest[key], in_full=True)
            for key, weight in balancing.sources.items()
            if key in self.latest
        ]
        return add([evaluated(moment, in_full=True), *terms])

    def _begin_in_full(self, script: Script) -> None:
        script.say("The first cycle begins:")
        for balancing, moment in zip(self.balancings, self.moments, strict=True):
            if len(self.latest) >= MOST_LINES_IN_FULL:
                return
            bracket = self._bracket(balancing, moment)
            lines = {
                key: script.calc(contribution(key), self.factors[key] * bracket, PURE) for key in balancing.factors
            }
            self.latest |= {key: to_places(line, self.places) for key, line in lines.items()}
            # Later cycles would wash out a slip in these lines, so they are checked by their sum.
            weights = balancing.check_weights
            rounding = 0.0
            if self.figures:
                rounding = 10.0**-self.figures * sum(abs(approximate(weight.evaluate())) for weight in weights.values())
            script.tie(add(weights[key] * line for key, line in lines.items()), bracket, rounding + 2 * script.noise)

    def _cycle(self) -> None:
        """Goes once round the joints and the storeys, past any that the lines in full have just worked."""
        for balancing, moment in zip(self.balancings, self.moments, strict=True):
            if not self.history and self.latest.keys() >= balancing.factors.keys():
                continue
            bracket = evaluated(self._bracket(balancing, moment))
            self.latest |= {key: to_places(self.factors[key] * bracket, self.places) for key in balancing.factors}
        self.history.append(dict(self.latest))

    def _has_settled(self) -> bool:
        """Whether the last cycle changed nothing by more than one unit in the last place."""
        unit = ZERO if self.places is None else Fraction(10) ** -self.places
        changes = [cell.value for cell in self.latest.values()]
        if len(self.history) > 1:
            changes = [cell.value - self.history[-2][key].value for key, cell in self.latest.items()]
        return all(abs(approximate(change)) <= unit for change in changes)

    def table(self, script: Script, caption: Inline) -> Table:
        """The table as it is printed. Where there are many cycles, the middle ones are left out."""
        lettering, places = script.lettering, self.places
        if places is None:
            places = script.common_places([cell.value for cell in (*self.moments, *self.latest.values())])
        moments: list[Inline] = []
        for balancing, moment in zip(self.balancings, self.moments, strict=True):
            moments += [(lettering.to_places(moment, places),), *[()] * (len(balancing.factors) - 1)]
        factors = [(script.printed(factor),) for factor in self.factors.values()]
        rows = [Row((("Factor",), *factors)), Row((("Moment",), *moments))]
        cycles = len(self.history)
        skipped = range(MOST_CYCLES_SHOWN - 4, cycles - 2) if cycles > MOST_CYCLES_SHOWN else range(0)
        claims: list[Claim] = []
        for cycle, cells in enumerate(self.history):
            if cycle not in skipped:
                if cycle - 1 not in skipped:
                    claims += self._claims(len(rows), is_first=cycle == 0)
                numbers = [(lettering.to_places(cell, places),) for cell in cells.values()]
                rows.append(Row(((f"Cycle {cycle + 1}",), *numbers), ruled=cycle == 0, total=cycle == cycles - 1))
            elif cycle == skipped[0]:
                rows.append(Row(((f"{len(skipped)} more cycles",), *[()] * len(self.factors))))
        groups = (("", 1), *((balancing.title, len(balancing.factors)) for balancing in self.balancings))
        header = ((), *((letter(name.base, name.sub),) for name in map(contribution, self.factors)))
        return Table(caption, header, tuple(rows), groups, tuple(claims))

    def _claims(self, row: int, is_first: bool) -> Iterator[Claim]:
        """What a reader should find in one row from the cells as they stand on the page, for the checker to redo."""
        columns = {key: column for column, key in enumerate(self.factors, 1)}
        slack = 0.0 if self.places is None else 0.51 * 10.0**-self.places
        for balancing in self.balancings:
            first = columns[next(iter(balancing.factors))]
            cells: dict[Cell, Scalar] = {(1, first): ONE}
            for key, weight in balancing.sources.items():
                if columns[key] < first:
                    cells[row, columns[key]] = weight.evaluate()
                elif not is_first:  # not yet worked in this cycle, so taken from the last
                    cells[row - 1, columns[key]] = weight.evaluate()
            for key in balancing.factors:
                factor = (0, columns[key])
                yield Claim((row, columns[key]), tuple(cells), factor, slack=slack, weights=tuple(cells.values()))
