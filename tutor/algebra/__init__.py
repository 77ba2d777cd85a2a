"""Exact scalars, their signs, linear systems and piecewise polynomials. Nothing here knows of structures."""

from .ordering import Ordering, UndecidedError
from .rational import HALF, ONE, ZERO, Fraction
from .scalar import Scalar, Symbolic, symbol, total

__all__ = ["HALF", "ONE", "ZERO", "Fraction", "Ordering", "Scalar", "Symbolic", "UndecidedError", "symbol", "total"]
