"""Whether each part of an angle is in degrees or in radians."""

from __future__ import annotations

from ..algebra import Scalar
from ..algebra.functions import PI, approximate, is_number
from .amounts import Amount
from .errors import GrammarError
from .units import DEGREE

# A bare number beside an angle is read only where its size leaves one reading.
_SURELY_DEGREES = 7  # more than a full turn, if it were radians
_SURELY_RADIANS = 1.6  # about a right angle, beside a multiple of pi
_LARGEST_ROTATION = 0.1  # radians, for displacements to be small

_EITHER_UNIT = (
    "it is ambiguous, since the part with no unit may be in degrees or in radians; "
    "put that part in given with its unit, as {beta: 5 deg} or {beta: 5 rad}"
)


def was_given_in_degrees(amount: Amount) -> bool:
    """Whether an angle in it was typed in degrees."""
    return any(unit == DEGREE for _, unit in amount.units)


def degrees_of(angle: Amount) -> Scalar:
    """The angle of a sine, a direction or a support, in degrees. With no unit and no pi it is in degrees already."""
    if angle.dimension.angle not in (0, 1):
        raise GrammarError("an angle is needed, and this is a power of one")
    if not angle.dimension.angle and angle.pi_power != 1:
        return angle.value
    refuse_a_second_conversion(angle)
    if angle.bare is None:
        raise GrammarError(_EITHER_UNIT)
    size = _size(angle.bare)
    if size == 0 or was_given_in_degrees(angle) or (size is not None and size >= _SURELY_DEGREES):
        return (angle.value - angle.bare) * 180 / PI + angle.bare
    if not angle.dimension.angle and size is not None and size <= _SURELY_RADIANS:
        return angle.value * 180 / PI
    raise GrammarError(_EITHER_UNIT)


def radians_of(rotation: Amount) -> Scalar:
    """A rotation, in radians, which a bare number in it is in too."""
    refuse_a_second_conversion(rotation)
    if was_given_in_degrees(rotation):
        size = None if rotation.bare is None else _size(rotation.bare)
        if size is None or size >= _LARGEST_ROTATION:
            raise GrammarError(_EITHER_UNIT)
    return rotation.value


def as_it_was_given(amount: Amount) -> Scalar:
    """Where no key says what is meant: an angle that was given in degrees is in degrees."""
    is_in_degrees = amount.dimension == DEGREE.dimension and was_given_in_degrees(amount)
    return degrees_of(amount) if is_in_degrees else amount.value


def refuse_a_second_conversion(amount: Amount) -> None:
    """`theta*pi/180` turns a bare number into radians, and would spoil an angle that has its unit."""
    if amount.dimension.angle == 1 and amount.pi_power:
        name = min(name for name, unit in amount.units if unit.dimension.angle)
        raise GrammarError(
            f"{name} has its unit, so pi would convert it twice; leave out the pi/180, or give {name} as a bare number"
        )


def _size(value: Scalar) -> float | None:
    """None for a value that holds a symbol."""
    return abs(float(approximate(value))) if is_number(value) else None
