"""Polynomials in an angle, its cosine and its sine, as a circular member needs. Angles are in radians."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

from .functions import (
    PI,
    atom_for,
    cos,
    from_float,
    is_near,
    is_number,
    numerically,
    sin,
    to_float,
    without_surds,
)
from .ordering import Ordering, UndecidedError
from .rational import ONE
from .roots import Root
from .scalar import Scalar, Symbolic, atom_of, collect, derivative, substitute, total, variable

ANGLE, COS, SIN = variable("angle"), variable("cos"), variable("sin")
ATOMS = tuple(map(atom_of, (ANGLE, COS, SIN)))
_NAMED: dict[Scalar, tuple[Scalar, Scalar]] = {}  # the cosine and sine of each arcsine
_SEARCH = 240  # steps in which a root is looked for
_STEP = 15  # degrees, of the angles whose sines are surds


def is_exact(angle: Scalar) -> bool:
    """Whether an angle is a multiple of 15°, so that its sine and cosine are surds."""
    degrees = angle * 180 / PI
    return not isinstance(degrees, Symbolic) and not degrees % _STEP


@lru_cache(maxsize=256)
def cos_and_sin(angle: Scalar) -> tuple[Scalar, Scalar]:
    """The cosine and the sine of an angle: exact where they can be, and otherwise to sixty figures."""
    if is_exact(angle):
        return cos(angle * 180 / PI), sin(angle * 180 / PI)
    for way in (1, -1):
        if known := _NAMED.get(angle * way):
            return known[0], known[1] * way
    return numerically("cos", angle), numerically("sin", angle)


def named_angle(cosine: Scalar, sine: Scalar, ordering: Ordering) -> Scalar:
    """An angle within a quarter turn of zero, exactly: as an arcsine, unless it is a multiple of 15°."""
    if ordering.sign(sine) == -1:
        return -named_angle(cosine, -sine, ordering)
    if is_number(sine):
        angle = angle_of(cosine, sine)
        if is_exact(angle) or is_near(sine):
            return angle
    angle = atom_for("asin", sine)
    _NAMED[angle] = cosine, sine
    return angle


def angle_of(cosine: Scalar, sine: Scalar) -> Scalar:
    """The angle with this cosine and sine, from 0 up to a whole turn."""
    found = numerically("atan2", sine, cosine)
    steps = round(math.degrees(found) / _STEP) % (360 // _STEP)
    guess = PI * steps * _STEP / 180
    if cos_and_sin(guess) == (cosine, sine):
        return guess
    return found if found >= 0 else found + without_surds(2 * PI)


def putting(angle: Scalar) -> dict[str, Scalar]:
    """The substitutions that give the angle, and so its cosine and sine, a value."""
    return dict(zip(ATOMS, (angle, *cos_and_sin(angle)), strict=True))


def at(value: Scalar, angle: Scalar) -> Scalar:
    """A function's value at an angle."""
    return substitute(value, putting(angle))


def rate(value: Scalar) -> Scalar:
    """The derivative with respect to the angle."""
    angle, cosine, sine = (derivative(value, atom) for atom in ATOMS)
    return angle - cosine * SIN + sine * COS


def primitive(value: Scalar) -> Scalar:
    """An antiderivative with respect to the angle."""
    terms = []
    for monomial, coefficient in collect(value).items():
        powers = dict(monomial)
        integrated = _primitive(*(powers.pop(atom, 0) for atom in ATOMS))
        terms.append(
            integrated * coefficient * Symbolic({tuple(powers.items()): ONE}) if powers else integrated * coefficient
        )
    return total(terms)


@lru_cache(maxsize=256)
def _primitive(k: int, m: int, n: int) -> Scalar:
    """An antiderivative of φᵏ cosᵐφ sinⁿφ, by the reduction formulas."""
    if not m and not n:
        return ANGLE ** (k + 1) / (k + 1)
    if k:
        inner = _primitive(0, m, n)
        # By parts. A term in φ alone comes back as the integral that is sought, and is integrated directly.
        mean = derivative(inner, ATOMS[0])
        periodic = inner - mean * ANGLE
        return mean * ANGLE ** (k + 1) / (k + 1) + ANGLE**k * periodic - k * primitive(ANGLE ** (k - 1) * periodic)
    if m == 1:
        return SIN ** (n + 1) / (n + 1)
    if n == 1:
        return -(COS ** (m + 1)) / (m + 1)
    if m:
        return (COS ** (m - 1) * SIN ** (n + 1) + (m - 1) * _primitive(0, m - 2, n)) / (m + n)
    return (-(SIN ** (n - 1)) * COS + (n - 1) * _primitive(0, 0, n - 2)) / n


def integral(value: Scalar, low: Scalar, high: Scalar) -> Scalar:
    """The definite integral between two angles."""
    antiderivative = primitive(value)
    return at(antiderivative, high) - at(antiderivative, low)


def sampler(value: Scalar, sample: Callable[[str], float]) -> Callable[[float], float]:
    """The same function in floating point."""
    terms = [
        (to_float(c, sample), *(dict(monomial).get(atom, 0) for atom in ATOMS))
        for monomial, c in collect(value).items()
    ]
    return lambda angle: sum(c * angle**k * math.cos(angle) ** m * math.sin(angle) ** n for c, k, m, n in terms)


def from_the_other_end(value: Scalar, whole: Scalar) -> Scalar:
    """The same function, of the angle measured from the other end of an arc."""
    cosine, sine = cos_and_sin(whole)
    return substitute(
        value, dict(zip(ATOMS, (whole - ANGLE, cosine * COS + sine * SIN, sine * COS - cosine * SIN), strict=True))
    )


def roots(value: Scalar, low: Scalar, high: Scalar, ordering: Ordering) -> list[Root]:
    """Where a function changes sign, strictly between two angles. Raises UndecidedError if the symbols decide."""
    sizes = list(collect(value).values())
    if not sizes:
        return []
    if not all(is_number(size / sizes[0]) for size in sizes):
        raise UndecidedError(value)
    plain = without_surds(without_surds(value) / without_surds(sizes[0]))
    function = sampler(plain, ordering.sample)
    start, end = ordering.value(low), ordering.value(high)
    found = []
    marks = [start + (end - start) * (step + 1e-6) / (_SEARCH + 2e-6) for step in range(_SEARCH + 1)]
    floor = 1e-11 * max(abs(ordering.value(size / sizes[0])) for size in sizes)
    for a, b in pairwise(mark for mark in marks if abs(function(mark)) > floor):
        if function(a) * function(b) < 0:
            for _ in range(50):
                middle = (a + b) / 2
                a, b = (middle, b) if function(a) * function(middle) > 0 else (a, middle)
            found.append(_sharpened(value, plain, a))
    return found


def _sharpened(value: Scalar, plain: Scalar, rough: float) -> Root:
    """A root from its value in floating point: a multiple of 15° if it is one, and otherwise by Newton's method."""
    guess = PI * round(math.degrees(rough) / _STEP) * _STEP / 180
    if abs(to_float(guess, float) - rough) < 1e-5 and not without_surds(at(value, guess)):
        return Root(guess)
    angle: Scalar = from_float(rough)
    for _ in range(3):
        angle = angle - at(plain, angle) / (at(rate(plain), angle) or ONE)
    return Root(angle, False)
