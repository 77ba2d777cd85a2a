"""Exact, checked, exam-style worked solutions for structural analysis.

The public API is `__all__`. Every other module and name may change between releases.
"""

from typing import TYPE_CHECKING

from .errors import ProblemError
from .explaining import explain
from .formula_sheet import formulas
from .model.problem import Problem
from .reading import read_problem as load
from .solution import Solution
from .solving import derive, solve
from .trace.document import Answer

if TYPE_CHECKING:
    from .teaching.marking import Mark, check

__all__ = [
    "Answer",
    "Mark",
    "Problem",
    "ProblemError",
    "Solution",
    "check",
    "derive",
    "explain",
    "formulas",
    "load",
    "solve",
]


def __getattr__(name: str) -> object:
    """Marking is loaded only when it is used."""
    if name not in ("Mark", "check"):
        raise AttributeError(f"module 'tutor' has no attribute '{name}'")
    from .teaching import marking

    return getattr(marking, name)
