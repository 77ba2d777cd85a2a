"""Whether a line can be redone on a calculator from the numbers that it prints."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import chain, repeat

from ..algebra import Scalar
from ..algebra.functions import by_factor, to_float
from .tree import Add, Div, Integral, Limits, Lit, Mul, Name, Neg, Node, Sample, leaves
from .values import Value, evaluated

# How near a line that prints no decimals must come, and one that prints zero, against the size of its terms.
_NEAR = 5e-4
NEAR_ZERO = 1e-4


def magnitude(node: Node, sample: Sample) -> float:
    """The size of a tree's largest term, before anything cancels."""
    if type(node) is Lit:
        return node.shown
    if type(node) is Add:
        return max(map(magnitude, node.terms, repeat(sample)))
    if type(node) is Neg:
        return magnitude(node.operand, sample)
    if type(node) is Mul:
        return math.prod(map(magnitude, node.factors, repeat(sample)))
    if isinstance(node, Div):
        return magnitude(node.above, sample) / (abs(node.below.redo(sample)) or math.inf)
    if isinstance(node, Limits):
        low, high = node.low.redo(sample), node.high.redo(sample)
        if isinstance(node, Integral):
            places = [low + (high - low) * share for share in (0.2, 0.5, 0.9)]
            return max(magnitude(node.body, node.at(x, sample)) for x in places) * abs(high - low)
        return max(magnitude(node.body, node.at(x, sample)) for x in (low, high))
    return abs(node.redo(sample))


def magnitudes(node: Node, sample: Sample) -> dict[Scalar, float]:
    """The size of a tree's largest term in each product of symbols, before anything cancels."""
    if isinstance(node, (Add, Neg)):
        parts = [magnitudes(child, sample) for child in node.children]
        return {factor: max(part.get(factor, 0.0) for part in parts) for factor in set().union(*parts)}
    if isinstance(node, (Mul, Div)):
        parts = [
            magnitudes(child, sample)
            for child in (node.factors if isinstance(node, Mul) else (node.above, evaluated(1 / node.below)))
        ]
        found = parts[0]
        for part in parts[1:]:
            pairs = [(f * g, a * b) for f, a in found.items() for g, b in part.items()]
            found = dict(sorted(pairs, key=lambda pair: pair[1]))
        return found
    return {factor: abs(to_float(number, sample)) for factor, number in by_factor(node.evaluate()).items()}


def resolution(result: Node, sample: Sample) -> float:
    """What one unit in the last place of a printed result amounts to."""
    if type(result) is Neg:
        result = result.operand
    if type(result) is Lit:
        return result.step or result.shown * _NEAR
    if isinstance(result, Add):
        return sum([resolution(term, sample) for term in result.terms])
    steps = [leaf.step / leaf.shown for leaf in leaves(result) if isinstance(leaf, Lit) and leaf.step]
    return magnitude(result, sample) * (sum(steps) or _NEAR)


def follows(link: Node, result: Node, sample: Sample, noise: float = 0.0) -> bool:
    """Whether a link, redone as printed, gives the result to within one unit in its last place.

    `noise` is how far the values found by an iteration may be out.
    """
    error, allowed = abs(link.redo(sample) - result.redo(sample)) / 1.000001, resolution(result, sample)
    if error <= allowed:
        return True
    allowed = allowed or (NEAR_ZERO + noise) * magnitude(link, sample)
    if noise and (_has_symbols(result) or _has_symbols(link)):
        allowed += noise * magnitude(link, sample)  # a symbol's whole term may have been taken for noise
    return error <= allowed


def _has_symbols(node: Node) -> bool:
    return any(type(leaf) in (Name, Value) for leaf in leaves(node))


class _Point(dict[str, float]):
    """Values for the unknowns, and samples for every other symbol."""

    def __init__(self, sample: Sample) -> None:
        self.sample = sample

    def __missing__(self, name: str) -> float:
        return self.sample(name)


def solves(
    equations: Sequence[tuple[Node, Node]], results: Mapping[str, Node], sample: Sample, noise: float = 0.0
) -> bool:
    """Whether solving the printed equations gives the printed results, each to one unit in its last place."""
    point = _Point(sample)
    for atom, result in results.items():
        point[atom] = result.redo(sample)
    value, largest = point.__getitem__, max(map(abs, point.values()))
    base = [left.redo(value) - right.redo(value) for left, right in equations]
    if not any(base):
        return True
    columns = []
    for atom in results:
        start = point[atom]
        step = 1e-5 * (abs(start) or largest or 1.0)
        point[atom] = start + step
        columns.append([(a.redo(value) - b.redo(value) - base[row]) / step for row, (a, b) in enumerate(equations)])
        point[atom] = start
    if len(base) == 1:
        corrections = [base[0] / columns[0][0]] if columns[0][0] else None
    else:
        corrections = solve_floats([list(row) for row in zip(*columns, base, strict=True)])
    if corrections is None:
        return False
    for index, result in enumerate(results.values()):
        correction, allowed = corrections[index], resolution(result, sample)
        if abs(correction) <= allowed:
            continue
        if not allowed or (noise and any(_has_symbols(side) for side in (result, *chain(*equations)))):
            sizes = [max(magnitude(side, value) for side in equation) for equation in equations]
            reach = max(size / abs(slope) for size, slope in zip(sizes, columns[index], strict=True) if slope)
            allowed += noise * reach + (0.0 if allowed else NEAR_ZERO * reach)
        if abs(correction) > allowed * 1.0001:
            return False
    return True


def solve_floats(rows: list[list[float]]) -> list[float] | None:
    """Gaussian elimination on an augmented matrix; None if it is singular."""
    size = len(rows)
    for k in range(size):
        best = max(range(k, size), key=lambda index: abs(rows[index][k]))
        rows[k], rows[best] = rows[best], rows[k]
        pivot = rows[k]
        if not pivot[k]:
            return None
        for index in range(k + 1, size):
            ratio = rows[index][k] / pivot[k]
            if ratio:
                rows[index] = [a - ratio * b for a, b in zip(rows[index], pivot, strict=True)]
    solution = [0.0] * size
    for k in reversed(range(size)):
        solution[k] = (rows[k][size] - sum([rows[k][j] * solution[j] for j in range(k + 1, size)])) / rows[k][k]
    return solution
