"""From a problem to its checked solution."""

from __future__ import annotations

from .analysis import analyse
from .reading import ProblemSource, read_problem
from .solution import Solution


def solve(problem: ProblemSource, method: str | None = None) -> Solution:
    """Solves a problem (a path, a mapping or a loaded problem) by the method named here, in the problem, or chosen."""
    return Solution(analyse(read_problem(problem)).document(method))
