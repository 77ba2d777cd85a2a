"""Exact, checked, exam-style worked solutions for structural analysis.

The public API is `__all__`. Every other module and name may change between releases.
"""

from .errors import ProblemError
from .explaining import explain
from .formula_sheet import formulas
from .model.problem import Problem
from .reading import read_problem as load
from .solution import Solution
from .solving import derive, solve
from .trace.document import Answer

__all__ = ["Answer", "Problem", "ProblemError", "Solution", "derive", "explain", "formulas", "load", "solve"]
