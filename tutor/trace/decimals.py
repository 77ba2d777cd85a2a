"""Numbers as decimals, rounded half up to the figures that the style asks for."""

from __future__ import annotations

import math

from ..algebra import Fraction
from ..model.problem import Style

USUAL_FIGURES = 4
_DATA_FIGURES = 8
_PLAIN = range(-4, 7)  # the powers of ten that are written without one


def decade(value: Fraction) -> int:
    """The power of ten of a positive number's first digit."""
    top, bottom = value.numerator, value.denominator
    whole = top // bottom
    if 0 < whole < 10**15:
        return len(str(whole)) - 1
    power = math.floor(math.log10(top) - math.log10(bottom) + 1e-9)
    # The logarithms are rounded, so the estimate is checked in whole numbers.
    is_reached = top >= bottom * 10**power if power >= 0 else top * 10**-power >= bottom
    return power if is_reached else power - 1


def rounded(value: Fraction, places: int) -> Fraction:
    """A number rounded to some decimal places: half away from zero, as by hand."""
    if places < 0:
        step = Fraction(10**-places)
        return rounded(value / step, 0) * step
    top, bottom, unit = value.numerator, value.denominator, 10**places
    whole = (2 * abs(top) * unit + bottom) // (2 * bottom)
    return Fraction(whole if top >= 0 else -whole, unit)


def usual_places(power: int, style: Style) -> int:
    """How many decimal places the style gives a number whose first digit is at this power of ten."""
    if style.decimals is not None:
        # A fixed number of decimals must not wipe out a small number, such as a rotation.
        return style.decimals if style.decimals + power >= 1 or power >= 0 else 2 - power
    if style.figures is not None:
        return style.figures - 1 - power
    if power == 2:  # hundreds keep two decimals, as in 123.45
        return 2
    places = USUAL_FIGURES - 1 - power
    if places < 0 and power in _PLAIN:
        return 0
    return places


def spell(value: Fraction, style: Style, extra: int = 0, given: bool = False) -> tuple[str, float, bool]:
    """A positive number's text, one unit in its last usual place, and whether the text is exact."""
    top, bottom = value.numerator, value.denominator
    power = decade(value)
    usual = usual_places(power, style)
    places, step = usual + extra, 10.0**-usual
    if bottom == 1 and power in _PLAIN and (given or places >= 0):
        return str(top), step, True
    if given:
        # A number of the question is written in full if its decimals end soon enough.
        most = _DATA_FIGURES - 1 - power
        if not top * 10 ** max(most, 0) % (bottom * 10 ** max(-most, 0)):
            places = most
    if places >= 0:
        top *= 10**places
    else:
        bottom *= 10**-places
    whole, digits = not top % bottom, str((2 * top + bottom) // (2 * bottom))
    power = len(digits) - 1 - places
    if power not in _PLAIN:
        tail = digits[1:].rstrip("0") if whole else digits[1:]
        mantissa = f"{digits[0]}.{tail}" if tail else digits[0]
        return f"{mantissa}e{power}", step, whole
    text = place_point(digits, places)
    if whole and places > 0:
        text = text.rstrip("0").rstrip(".")
    return text, step, whole


def place_point(digits: str, places: int) -> str:
    """The digits with a decimal point before the last `places` of them."""
    if places <= 0:
        return digits + "0" * -places
    digits = digits.rjust(places + 1, "0")
    return f"{digits[:-places]}.{digits[-places:]}"
