"""Matrix lines: their exact value, what a calculator makes of them as printed, and their recording."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from ..algebra import ONE, ZERO, Scalar
from ..algebra.functions import is_near
from ..algebra.linear import Elimination, banded
from ..algebra.scalar import common_factor
from .blocks import Inline, Matrix, MatrixName
from .calculator import NEAR_ZERO, resolution, solve_floats
from .script import MOST_EXTRA_FIGURES, Script
from .tree import UNITY, Add, Mul, Name, Neg, Node, Num, Pow, Sample, alike, leaves

MOST_TO_INVERT = 4

Rows: TypeAlias = list[dict[int, Any]]


class _Value(NamedTuple):
    factor: Any
    rows: Rows
    width: int


def _times(left: _Value, right: _Value) -> _Value:
    rows: Rows = []
    for row in left.rows:
        sums: dict[int, Any] = {}
        rows.append(sums)
        for k, a in row.items():
            for j, b in right.rows[k].items():
                sums[j] = sums[j] + a * b if j in sums else a * b
    return _Value(left.factor * right.factor, rows, right.width)


def _solve(left: _Value, right: _Value) -> _Value:
    """left⁻¹ × right"""
    size, order = len(left.rows), banded(dict(enumerate(left.rows)))
    rows: Rows = [{} for _ in range(size)]
    for j in range(right.width):
        if isinstance(left.factor, float):
            dense = [[*(left.rows[i].get(k, 0.0) for k in order), right.rows[i].get(j, 0.0)] for i in order]
            column: Mapping[int, Any] = dict(zip(order, solve_floats(dense) or [float("inf")] * size, strict=True))
        else:
            system = Elimination(order)
            for i in order:
                system.add(left.rows[i], right.rows[i].get(j, ZERO))
            column = system.solution()
        for i, value in column.items():
            rows[i][j] = value
    return _Value(right.factor / left.factor, rows, right.width)


def _work_out(node: Node, number: Callable[[Node], Any]) -> _Value:
    if isinstance(node, MatrixName):
        matrix, width = node.matrix, max(len(node.matrix.columns), 1)
        rows: Rows = [{j: number(cell) for j, cell in own.items()} for own in matrix.cells]
        if node.transposed:
            rows, width = [{i: own[j] for i, own in enumerate(rows) if j in own} for j in range(width)], len(rows)
        return _Value(number(matrix.factor or UNITY), rows, width)
    if isinstance(node, Neg):
        inner = _work_out(node.operand, number)
        return inner._replace(factor=-inner.factor)
    if isinstance(node, Add):
        first, *others = (_work_out(term, number) for term in node.terms)
        for other in others:
            ratio = other.factor / first.factor
            for sums, row in zip(first.rows, other.rows, strict=True):
                sums |= {j: sums.get(j, 0) + ratio * value for j, value in row.items()}
        return first
    result: _Value | None = None
    for factor in reversed(node.factors if isinstance(node, Mul) else (node,)):
        if isinstance(factor, Pow):
            left, one = _work_out(factor.base, number), number(UNITY)
            result = _solve(left, result or _Value(one, [{i: one} for i in range(left.width)], left.width))
        else:
            result = _times(_work_out(factor, number), result) if result else _work_out(factor, number)
    assert result
    return result


def _exact(node: Node) -> list[dict[int, Scalar]]:
    factor, rows, _ = _work_out(node, lambda cell: cell.evaluate())
    return [{j: factor * value for j, value in row.items() if value} for row in rows]


def holds(matrix: Matrix) -> bool:
    return matrix.formula is None or not any(_exact(matrix.formula - MatrixName(matrix)))


def follows(matrix: Matrix, sample: Sample) -> bool:
    """Whether the printed operands give each printed cell, to one unit in its last place."""
    if matrix.formula is None:
        return True
    factor, rows, _ = _work_out(matrix.formula, lambda cell: cell.redo(sample))
    factor /= (matrix.factor or UNITY).redo(sample)
    sizes = [abs(cell.redo(sample)) for own in matrix.cells for cell in own.values()]
    floor = NEAR_ZERO * max(sizes, default=float("inf"))
    for row, own in zip(rows, matrix.cells, strict=True):
        for j in row.keys() | own.keys():
            shown, allowed = (own[j].redo(sample), resolution(own[j], sample)) if j in own else (0.0, floor)
            if abs(factor * row.get(j, 0.0) - shown) > allowed * 1.000001:
                return False
    return True


class Matrices:
    """Records the matrices of one working. `settle` must be called after the last."""

    def __init__(self, script: Script) -> None:
        self.script = script
        self._values: dict[Matrix, list[dict[int, Scalar]]] = {}  # over the factor
        self._extra: dict[Matrix, int] = {}
        self._factors: dict[Matrix, tuple[Node, int]] = {}  # each with its own extra figures

    def given(
        self,
        head: Name,
        rows: Sequence[Inline],
        columns: Sequence[Inline],
        values: Sequence[Mapping[int, Scalar]],
        unit: Node | None = None,
        lead: Inline = (),
        formula: Node | None = None,
    ) -> MatrixName:
        """A vector has no `columns`. `unit` is a named factor to draw out, such as EI."""
        script, drawn = self.script, unit.evaluate() if unit else ONE
        entries = [value / drawn for row in values for value in row.values()]
        number, symbols = common_factor(entries)
        whole = (
            not script.typesetter.numeric
            and not any(map(is_near, entries))
            and max(number.denominator, number.numerator) < 10_000
        )
        common = symbols * (number if whole and len(entries) > 1 else ONE)
        matrix = Matrix(head, tuple(rows), tuple(columns), [], None, formula, lead)
        self._factors[matrix] = Num(common, True) * (unit or UNITY) if any(entries) else UNITY, 0
        self._values[matrix] = [{j: value / (drawn * common) for j, value in row.items() if value} for row in values]
        self._typeset(matrix, 0)
        script.add(matrix)
        return MatrixName(matrix)

    def calc(
        self,
        head: Name,
        formula: Node,
        rows: Sequence[Inline],
        columns: Sequence[Inline] = (),
        unit: Node | None = None,
        lead: Inline = (),
    ) -> MatrixName:
        return self.given(head, rows, columns, _exact(formula), unit, lead, formula)

    def vector(
        self, head: Name, rows: Sequence[Inline], values: Sequence[Scalar], unit: Node | None = None, lead: Inline = ()
    ) -> MatrixName:
        return self.given(head, rows, (), [{0: value} for value in values], unit, lead)

    def invert(self, name: MatrixName, unit: Node | None) -> Node:
        """Prints the inverse if a person would, and returns what stands for it in a formula."""
        matrix = name.matrix
        if len(matrix.rows) > MOST_TO_INVERT:
            self.script.why("So large an inverse is not written out: elimination solves the equations directly.")
            return name**-1
        return self.calc(Name(name.base + "⁻¹", name.sub), name**-1, matrix.rows, matrix.columns, unit)

    def rows(self, name: MatrixName) -> list[dict[int, Scalar]]:
        return _exact(name)

    def entries(self, vector: MatrixName) -> list[Scalar]:
        return [row.get(0, ZERO) for row in _exact(vector)]

    def _typeset(self, matrix: Matrix, extra: int) -> None:
        self._extra[matrix] = extra
        self._typeset_factor(matrix, extra)
        matrix.cells = [
            {j: self.script.printed(Num(v), extra=extra) for j, v in row.items()} for row in self._values[matrix]
        ]

    def _typeset_factor(self, matrix: Matrix, extra: int) -> None:
        """It is rounded where it has a sum of symbols and numbers in it."""
        factor, before = self._factors[matrix]
        self._factors[matrix] = factor, max(extra, before)
        shown = self.script.printed(factor, extra=max(extra, before))
        matrix.factor = None if alike(shown, UNITY) else shown

    def settle(self) -> None:
        """Gives each matrix as many more figures as the lines that use it need."""
        changed = True
        while changed:
            changed = False
            for matrix in reversed(self._values):
                operands = {leaf.matrix for leaf in leaves(matrix.formula or UNITY) if isinstance(leaf, MatrixName)}
                while operands and (least := min(map(self._extra.__getitem__, operands))) < MOST_EXTRA_FIGURES:
                    if follows(matrix, self.script.ordering.sample):
                        break
                    changed = True
                    self._typeset_factor(matrix, least + 1)
                    for operand in operands:
                        if self._extra[operand] == least:
                            self._typeset(operand, least + 1)
