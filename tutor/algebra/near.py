"""Numbers to sixty figures, for problems whose exact answers would swell with surds.

What cancels to within thirty figures is zero, so ranks and identities come out as they do in exact arithmetic.
"""

from __future__ import annotations

from typing import Any

from .rational import ZERO, Fraction

FIGURES = 30
_KEPT_BITS, _SURE_BITS = 200, 105
_SIMPLE = 720_720 * 10**4  # a value that is a whole number over this is taken to be just that


class Near(Fraction):
    """A fraction that is known only to sixty figures. Arithmetic with one gives another."""

    __slots__ = ()

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, (Fraction, int)):
            return NotImplemented
        result = Fraction.__add__(self, other)
        return ZERO if _bits(result) < _bits(self) - _SURE_BITS else near(result)

    def __mul__(self, other: Any) -> Any:
        return near(Fraction.__mul__(self, other)) if isinstance(other, (Fraction, int)) else NotImplemented

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: Any) -> Any:
        return near(Fraction.__truediv__(self, other)) if isinstance(other, (Fraction, int)) else NotImplemented

    def __rtruediv__(self, other: Any) -> Any:
        return Near(self.denominator, self.numerator) * other

    def __pow__(self, exponent: Any) -> Any:
        return near(plain(self) ** exponent)

    def __neg__(self) -> Near:
        return Near(-self.numerator, self.denominator)

    def __abs__(self) -> Near:
        return -self if self.numerator < 0 else self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (Fraction, int)) and not self - other

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(str(self))

    def __str__(self) -> str:
        return f"{float(self):.11e}"


def _bits(value: Fraction) -> int:
    """Roughly the binary logarithm of a value's size."""
    return value.numerator.bit_length() - value.denominator.bit_length()


def near(value: Fraction) -> Fraction:
    """The value, taken as known to sixty figures."""
    top, bottom = value.numerator, value.denominator
    whole = (2 * top * _SIMPLE + bottom) // (2 * bottom)
    if abs(top * _SIMPLE - whole * bottom) << _SURE_BITS <= abs(top) * _SIMPLE:
        return Fraction(whole, _SIMPLE)
    shift = max(_KEPT_BITS - _bits(value), 0)
    return Near((top << shift) // bottom, 1 << shift)


def plain(value: Fraction) -> Fraction:
    """The value as an ordinary fraction."""
    return Fraction(value.numerator, value.denominator) if type(value) is Near else value
