"""Problem files into the model, and every message about bad input."""

from .problem import ProblemSource, read_problem, read_text

__all__ = ["ProblemSource", "read_problem", "read_text"]
