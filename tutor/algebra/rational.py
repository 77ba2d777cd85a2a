"""The rational number type."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fractions import Fraction
else:
    try:
        # The same class, compiled. A browser has no compiled modules and takes the standard one.
        from quicktions import Fraction
    except ImportError:
        from fractions import Fraction

__all__ = ["HALF", "ONE", "ZERO", "Fraction"]

ZERO = Fraction(0)
HALF = Fraction(1, 2)
ONE = Fraction(1)
