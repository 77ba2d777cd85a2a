"""Exact, checked, exam-style worked solutions for structural analysis.

The public API is `__all__`. Every other module and name may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .errors import ProblemError
    from .model.problem import Problem
    from .reading import read_problem as load
    from .solution import Solution
    from .solving import solve
    from .teaching.marking import Mark, check
    from .theory.deriving import derive
    from .theory.formula_sheet import formulas
    from .theory.short_answers import explain
    from .trace.document import Answer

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

_HOMES = {
    "Answer": "trace.document",
    "Mark": "teaching.marking",
    "Problem": "model.problem",
    "ProblemError": "errors",
    "Solution": "solution",
    "check": "teaching.marking",
    "derive": "theory.deriving",
    "explain": "theory.short_answers",
    "formulas": "theory.formula_sheet",
    "load": "reading",
    "solve": "solving",
}


def __getattr__(name: str) -> object:
    """Each name is loaded when it is first used, so that a command starts quickly."""
    if name not in _HOMES:
        raise AttributeError(f"module 'tutor' has no attribute '{name}'")
    globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), "read_problem" if name == "load" else name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
