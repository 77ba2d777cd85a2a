"""The compatibility equations of the force method, which are the same for a frame, a truss and an arch."""

from __future__ import annotations

from collections.abc import Sequence

from ...trace.script import Balance, Script, Unknown
from ...trace.tree import Node, add
from ...trace.values import Value

_MOST_IN_NAMES = 3


def solve_for_redundants(
    script: Script, gaps: Sequence[Node], flexibility: Sequence[Sequence[Node]], unknowns: Sequence[Unknown]
) -> list[Value]:
    """Prints Δ + δX = 0 at each release, and returns the redundants X that satisfy them all."""
    equations = []
    for released, gap, row in zip(unknowns, gaps, flexibility, strict=True):
        terms = [entry * unknown.name for entry, unknown in zip(row, unknowns, strict=True) if entry.evaluate()]
        lead = script.words("At {redundant}:", redundant=released.name)
        in_names = len(unknowns) <= _MOST_IN_NAMES
        equations.append(Balance(lead, add([gap, *terms]), names=in_names, numbers=True, gathered=False))
    return script.solve(equations, unknowns)
