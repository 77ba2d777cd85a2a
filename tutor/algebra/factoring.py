"""Irreducible factors of a polynomial. This is the one place where SymPy is loaded, and only if it is needed."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from math import prod
from typing import Any

from . import sparse
from .budget import spend
from .rational import Fraction
from .sparse import Factor, Monomial, Terms

Factors = tuple[tuple[Factor, int], ...]


def factorise(terms: Terms) -> tuple[Fraction, Monomial, Factors]:
    """A number, a monomial and primitive irreducible polynomials with their powers, whose product is `terms`."""
    number, monomial, rest = sparse.primitive(terms)
    if len(rest) == 1:
        return number, monomial, ()
    polynomial = frozen(rest)
    spend(_effort(polynomial), once_for=polynomial)
    sign, factors = _irreducibles(polynomial)
    return number * sign, monomial, factors


def frozen(terms: Terms) -> Factor:
    """A polynomial in a form that can be hashed."""
    return tuple(sorted(terms.items()))


def _by_powers(terms: Terms) -> dict[str, dict[int, Terms]]:
    return {name: sparse.by_power(terms, name) for name in sorted(sparse.atoms(terms))}


def _is_plainly_irreducible(powers: dict[str, dict[int, Terms]]) -> bool:
    """Whether it is a·x + b with a or b a single term, so that the two can share no factor."""
    return any(len(part) == 1 for parts in powers.values() if max(parts) == 1 for part in parts.values())


def _degree(monomial: Monomial) -> int:
    return sum(power for _, power in monomial)


def _is_homogeneous(terms: Terms) -> bool:
    return len(set(map(_degree, terms))) == 1


@lru_cache(maxsize=1024)
def _effort(polynomial: Factor) -> int:
    """What factoring it may cost, in products of two terms. SymPy works on it as if no term were missing."""
    powers = _by_powers(dict(polynomial))
    scan = len(polynomial) * len(powers)
    if _is_plainly_irreducible(powers):
        return scan
    degrees = [max(parts) for parts in powers.values()]
    words = 1 + max(c.numerator.bit_length() for _, c in polynomial) // 64
    if 1 in degrees:
        return 4 * scan + words * prod(degree + 1 for degree in degrees) // 2
    if _is_homogeneous(dict(polynomial)):  # one symbol is left out of the factoring
        degrees = degrees[1:]
    return 4 * scan + words * prod(degree + 1 for degree in degrees) * (8 + sum(degrees) ** 2 // 16)


@lru_cache(maxsize=1024)
def _irreducibles(polynomial: Factor) -> tuple[int, Factors]:
    """The sign and the irreducible factors of a primitive polynomial."""
    terms = dict(polynomial)
    powers = _by_powers(terms)
    if _is_plainly_irreducible(powers):
        return 1, ((polynomial, 1),)
    names, linear = list(powers), [parts for parts in powers.values() if max(parts) == 1]
    # One symbol fewer is far quicker to factor, and the degree of each term tells its power afterwards.
    spare = names.pop(0) if not linear and _is_homogeneous(terms) else None

    # SymPy is slow to load, and most problems never come here.
    from sympy import ZZ
    from sympy.polys.rings import ring

    domain = ring([f"x{index}" for index in range(len(names))], ZZ)[0]

    def outward(part: Terms) -> Any:
        return domain({tuple(dict(m).get(name, 0) for name in names): c.numerator for m, c in part.items()})

    def inward(element: Any) -> Terms:
        part = {
            tuple((name, power) for name, power in zip(names, exponents, strict=True) if power): Fraction(int(c))
            for exponents, c in element.items()
        }
        if spare is None:
            return part
        degree = max(map(_degree, part))
        return {sparse.times(m, ((spare, degree - _degree(m)),)): c for m, c in part.items()}

    whole = outward(terms)
    found: Counter[Factor] = Counter()
    if linear:
        # A greatest common divisor costs far less than factoring in many symbols.
        parts = linear[0]
        common = outward(parts[0]).gcd(outward(parts[1]))
        first, _, rest = sparse.primitive(inward(whole.exquo(common)))
        number, _, shared = sparse.primitive(inward(common))
        unit, factors = _irreducibles(frozen(shared)) if len(shared) > 1 else (1, ())
        sign = first * number * unit
        found.update({frozen(rest): 1, **dict(factors)})
    else:
        unit, pieces = whole.factor_list()
        sign = Fraction(int(unit))
        for piece, power in pieces:
            number, _, rest = sparse.primitive(inward(piece))
            sign *= number**power
            found[frozen(rest)] += power
    return int(sign), tuple(sorted(found.items()))
