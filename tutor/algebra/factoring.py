"""Irreducible factors of a polynomial. This is the one place where SymPy is loaded, and only if it is needed."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from typing import Any

from . import sparse
from .rational import Fraction
from .sparse import Factor, Monomial, Terms

Factors = tuple[tuple[Factor, int], ...]


def factorise(terms: Terms) -> tuple[Fraction, Monomial, Factors]:
    """A number, a monomial and primitive irreducible polynomials with their powers, whose product is `terms`."""
    number, monomial, rest = sparse.primitive(terms)
    if len(rest) == 1:
        return number, monomial, ()
    sign, factors = _irreducibles(frozen(rest))
    return number * sign, monomial, factors


def frozen(terms: Terms) -> Factor:
    return tuple(sorted(terms.items()))


@lru_cache(maxsize=1024)
def _irreducibles(polynomial: Factor) -> tuple[int, Factors]:
    terms = dict(polynomial)
    names = sorted(sparse.atoms(terms))
    linear = [(name, parts) for name in names if set(parts := sparse.by_power(terms, name)) == {0, 1}]
    # a·x + b splits only if a and b share a factor, which a single term cannot.
    if any(len(part) == 1 for _, parts in linear for part in parts.values()):
        return 1, ((polynomial, 1),)

    from sympy import ZZ
    from sympy.polys.rings import ring

    domain = ring([f"x{index}" for index in range(len(names))], ZZ)[0]

    def outward(part: Terms) -> Any:
        return domain({tuple(dict(m).get(name, 0) for name in names): c.numerator for m, c in part.items()})

    def inward(element: Any) -> Terms:
        return {
            tuple((name, power) for name, power in zip(names, powers, strict=True) if power): Fraction(int(c))
            for powers, c in element.items()
        }

    whole = outward(terms)
    found: Counter[Factor] = Counter()
    if linear:
        # A greatest common divisor costs far less than factoring in many symbols.
        parts = linear[0][1]
        common = outward(parts[0]).gcd(outward(parts[1]))
        first, _, rest = sparse.primitive(inward(whole.exquo(common)))
        sign, _, factors = factorise(inward(common))
        sign *= first
        found.update({frozen(rest): 1, **dict(factors)})
    else:
        unit, pieces = whole.factor_list()
        sign = Fraction(int(unit))
        for piece, power in pieces:
            number, _, rest = sparse.primitive(inward(piece))
            sign *= number**power
            found[frozen(rest)] += power
    return int(sign), tuple(sorted(found.items()))
