"""Hardy Cross's table: release, balance, carry over and add up, in the arithmetic of a hand calculation."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from enum import Enum, auto
from itertools import count, groupby
from typing import NamedTuple

from ...algebra import ONE, ZERO, Fraction, Scalar
from ...algebra.functions import approximate
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.decimals import decade, rounded
from ...trace.script import Script
from ...trace.tree import NOUGHT, UNITY, Node, add
from ...trace.values import Value, evaluated, geometry
from .significant_figures import to_places

MOST_CYCLES = 200
MOST_EXACT_CYCLES = 3
MOST_CYCLES_SHOWN = 11


class Column(NamedTuple):
    """A member's end, or a spring. Columns with the same `pivot` turn together; None is held or hangs free."""

    joint: str
    title: str
    pivot: Hashable | None
    share: Value  # the distribution factor
    far: int | None = None  # the column that it carries over to
    carry_over: Scalar = ZERO
    released: bool = False  # balanced once, at the start, and never locked again


class Case(NamedTuple):
    """What one table starts from. Its numbers are multiples of `factor`."""

    factor: Node
    fixed_end_moments: Sequence[Node]  # one for each column
    couples: Mapping[Hashable, Node]  # what the moments at a pivot must add up to
    guided_sums: Mapping[int, Node]  # the same for the two ends of a span, by the column of its guided end


class Stage(Enum):
    """What a row of the table does."""

    FIX = auto()
    SLIDE = auto()
    RELEASE = auto()
    BALANCE = auto()
    CARRY_OVER = auto()


class Line(NamedTuple):
    """A row of the table, with its cells by column."""

    stage: Stage
    title: str
    cells: dict[int, Value]


class Distribution:
    """One table, worked to some significant figures. Each cell is made from the cells above it.

    With no `figures` the arithmetic is exact, and `closed` tells whether that came to an end.
    """

    def __init__(self, columns: Sequence[Column], case: Case, figures: int | None) -> None:
        self.columns, self.case, self.figures = columns, case, figures
        self.places = _decimal_places(case, figures)
        self.groups: dict[Hashable, list[int]] = {}
        for index, column in enumerate(columns):
            if column.pivot is not None:
                self.groups.setdefault(column.pivot, []).append(index)
        self.shares = self._distribution_factors()
        self.couples = {pivot: self._cell(couple) for pivot, couple in case.couples.items()}
        self.lines: list[Line] = []
        self.closed = True
        # At each pivot, the moments that have arrived since it was last balanced.
        self._unbalanced: dict[Hashable, list[Node]] = {pivot: [] for pivot in self.groups}
        for pivot in self.couples.keys() & self.groups.keys():
            self._unbalanced[pivot].append(-self.couples[pivot])
        self._distribute()
        self.totals = self._sums(self.lines)

    def _distribution_factors(self) -> list[Value]:
        """Where they are rounded, the largest at a joint is what the others leave of 1."""
        if not self.figures:
            return [column.share for column in self.columns]
        shares = [to_places(column.share, self.figures - 1) for column in self.columns]
        for group in self.groups.values():
            stiffest = _stiffest(group, shares)
            shares[stiffest] = evaluated(UNITY - add(shares[index] for index in group if index != stiffest))
        return shares

    def _cell(self, formula: Node) -> Value:
        return to_places(formula, self.places)

    def _distribute(self) -> None:
        moments = {index: self._cell(moment) for index, moment in enumerate(self.case.fixed_end_moments)}
        self._apply(Line(Stage.FIX, "FEM", moments))
        for guided, wanted in self.case.guided_sums.items():
            self._slide(guided, self._cell(wanted), moments)
        pinned = [pivot for pivot, group in self.groups.items() if any(self.columns[i].released for i in group)]
        self._carry_over(self._balance(Stage.RELEASE, "Release", pinned))
        self._cycle([pivot for pivot in self.groups if pivot not in pinned])

    def _apply(self, line: Line) -> None:
        """Adds a row whose moments put the joints out of balance."""
        if line.cells:
            self.lines.append(line)
        for index, cell in line.cells.items():
            pivot = self.columns[index].pivot
            if pivot is not None:
                self._unbalanced[pivot].append(cell)

    def _slide(self, guided: int, wanted: Value, moments: Mapping[int, Value]) -> None:
        """Lets a guided end slide, which changes both end moments of its span equally."""
        column = self.columns[guided]
        ends = [guided] if column.far is None else [guided, column.far]
        change = self._cell((wanted - add(moments[index] for index in ends)) / 2)
        if change.value:
            self._apply(Line(Stage.SLIDE, f"Let {column.joint} slide", dict.fromkeys(ends, change)))

    def _balance(self, stage: Stage, title: str, pivots: Sequence[Hashable]) -> dict[int, Value]:
        """Reverses each pivot's out-of-balance moment, and shares it by the distribution factors."""
        cells: dict[int, Value] = {}
        for pivot in pivots:
            group = self.groups[pivot]
            balancing = evaluated(-add(self._unbalanced[pivot]))
            self._unbalanced[pivot] = []
            if not balancing.value:
                continue
            parts = {index: self._cell(self.shares[index] * balancing) for index in group}
            if self.figures:
                # Rounding must not leave the joint out of balance.
                stiffest = _stiffest(group, self.shares)
                parts[stiffest] = evaluated(balancing - add(parts[index] for index in group if index != stiffest))
            cells |= {index: part for index, part in parts.items() if part.value}
        if cells:
            self.lines.append(Line(stage, title, cells))
        return cells

    def _carry_over(self, balanced: Mapping[int, Value]) -> None:
        cells = {}
        for index, moment in balanced.items():
            column = self.columns[index]
            if column.far is not None and column.carry_over:
                cells[column.far] = self._cell(geometry(column.carry_over) * moment)
        self._apply(Line(Stage.CARRY_OVER, "Carry over", {far: cell for far, cell in cells.items() if cell.value}))

    def _cycle(self, locked: Sequence[Hashable]) -> None:
        """Balances and carries over until the rest is negligible. The last carry-over is to the supports alone."""
        negligible = self._negligible()
        at_joints = {index for pivot in locked for index in self.groups[pivot]}
        for cycle in count(1):
            balanced = self._balance(Stage.BALANCE, "Balance", locked)
            if not balanced:
                return
            onward = {index: moment for index, moment in balanced.items() if self.columns[index].far in at_joints}
            if negligible is None:
                self.closed = cycle < MOST_EXACT_CYCLES
                is_last = not self.closed
            else:
                carried = (moment.value * self.columns[index].carry_over for index, moment in onward.items())
                is_last = cycle == MOST_CYCLES or all(abs(approximate(size)) <= negligible for size in carried)
            if is_last:
                self._carry_over({index: moment for index, moment in balanced.items() if index not in onward})
                return
            self._carry_over(balanced)

    def _negligible(self) -> Fraction | None:
        """The largest moment that is not worth carrying over; None in exact arithmetic."""
        if self.places is None or self.figures is None:
            return None
        moments = (*self._sums(self.lines), *self.couples.values())
        largest = max((abs(approximate(moment.value)) for moment in moments), default=ZERO)
        return max(2 * Fraction(10) ** -self.places, largest * Fraction(10) ** (1 - self.figures))

    def _sums(self, lines: Sequence[Line]) -> list[Value]:
        """The sum of each column, over some rows."""
        columns = range(len(self.columns))
        return [evaluated(add(line.cells[index] for line in lines if index in line.cells)) for index in columns]

    def table(self, script: Script, caption: Inline) -> Table:
        """The table as it is printed. Where there are many cycles, the later ones share a row."""
        lettering, columns = script.lettering, range(len(self.columns))
        places = self.places
        if places is None:
            places = script.common_places([cell.value for line in self.lines for cell in line.cells.values()])

        def row(title: str, cells: Mapping[int, Value], ruled: bool = True, total: bool = False) -> Row:
            numbers = [(lettering.to_places(cells[index], places),) if index in cells else () for index in columns]
            return Row(((title,), *numbers), ruled, total)

        shares = [(lettering.to_places(share, self._places_of(share)),) for share in self.shares]
        shown = self._lines_shown()
        later = self.lines[len(shown) :]
        rows = [Row((("DF",), *shares))]
        rows += [row(line.title, line.cells, line.stage not in (Stage.SLIDE, Stage.CARRY_OVER)) for line in shown]
        if later:
            cycles = sum(line.stage is Stage.BALANCE for line in later)
            rows.append(row(f"{cycles} more cycles", dict(enumerate(self._sums(later)))))
        sums = [Claim((len(rows), c + 1), tuple((r, c + 1) for r in range(1, len(rows)))) for c in columns]
        rows.append(row("Total", dict(enumerate(self.totals)), total=True))
        joints = [(joint, len(list(run))) for joint, run in groupby(column.joint for column in self.columns)]
        header = (("End",), *((column.title,) for column in self.columns))
        return Table(caption, header, tuple(rows), (("Joint", 1), *joints), (*self._claims(shown), *sums))

    def _places_of(self, share: Value) -> int | None:
        """A rounded distribution factor is printed in full, with no trailing zeros."""
        if not self.figures:
            return None
        return next(places for places in count() if rounded(approximate(share.value), places) == share.value)

    def _lines_shown(self) -> list[Line]:
        starts = [index for index, line in enumerate(self.lines) if line.stage is Stage.BALANCE]
        if len(starts) > MOST_CYCLES_SHOWN:
            return self.lines[: starts[MOST_CYCLES_SHOWN - 3]]
        return self.lines

    def _claims(self, shown: Sequence[Line]) -> Iterator[Claim]:
        """What a reader should find from the cells as they stand on the page, for the checker to redo."""
        slack = 0.0 if self.places is None else 1.01 * 10.0**-self.places
        for row, line in enumerate(shown, 1):
            if line.stage is Stage.CARRY_OVER:
                for index in shown[row - 2].cells:
                    far, factor = self.columns[index].far, self.columns[index].carry_over
                    if far is not None and far in line.cells and factor:
                        yield Claim((row, far + 1), ((row - 1, index + 1),), factor, slack=slack)
            elif line.stage in (Stage.RELEASE, Stage.BALANCE):
                for index in line.cells:
                    pivot = self.columns[index].pivot
                    above = [(r, c + 1) for r in range(1, row) for c in self.groups[pivot] if c in shown[r - 1].cells]
                    couple = self.couples.get(pivot, NOUGHT).evaluate()
                    yield Claim((row, index + 1), tuple(above), (0, index + 1), -couple, 2 * slack, sign=-1)


def _decimal_places(case: Case, figures: int | None) -> int | None:
    """As many as give the largest moment that a table starts from its significant figures."""
    if not figures:
        return None
    moments = (*case.fixed_end_moments, *case.couples.values(), *case.guided_sums.values())
    largest = max((abs(approximate(moment.evaluate())) for moment in moments), default=ZERO)
    return figures - 1 - decade(largest or ONE)


def _stiffest(group: Sequence[int], shares: Sequence[Value]) -> int:
    return max(group, key=lambda index: approximate(shares[index].value))
