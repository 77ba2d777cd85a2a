"""Sparse polynomials in named atoms, with rational coefficients and exponents of either sign.

An atom's first character tells its kind. A letter starts a symbol of the problem.
"""

from __future__ import annotations

from functools import lru_cache
from math import gcd, lcm

from .budget import spend
from .rational import ONE, Fraction

VARIABLE = "?"  # an unknown of the working, or a coordinate
FUNCTION = "#"  # pi, or a function with no value in surds
ROOT = "√"
_FREE = 8  # smaller sums and products are what any numerical working makes, and are not counted

Monomial = tuple[tuple[str, int], ...]
Terms = dict[Monomial, Fraction]
Factor = tuple[tuple[Monomial, Fraction], ...]

# What each root atom squares to. The atom's name is made from it, so an entry never changes.
SQUARES: dict[str, Terms] = {}


@lru_cache(maxsize=4096)
def times(left: Monomial, right: Monomial) -> Monomial:
    """The product of two monomials."""
    if not (left and right):
        return left or right
    powers = dict(left)
    for atom, power in right:
        combined = powers.pop(atom, 0) + power
        if combined:
            powers[atom] = combined
    return tuple(sorted(powers.items()))


def reciprocal(monomial: Monomial) -> Monomial:
    """One over a monomial."""
    return tuple([(atom, -power) for atom, power in monomial])


def _weight(terms: Terms) -> int:
    """How much slower a polynomial's arithmetic is than with short numbers, judged by one coefficient."""
    number = next(iter(terms.values()))
    bits = number.numerator.bit_length() + number.denominator.bit_length()
    return 1 + bits // 512 + (bits // 1200) ** 2


def add(left: Terms, right: Terms) -> Terms:
    """The sum of two polynomials."""
    if len(right) > _FREE:
        spend(len(right) * _weight(right) // 2)
    total = left.copy()
    for monomial, coefficient in right.items():
        if monomial not in total:
            total[monomial] = coefficient
        elif value := total[monomial] + coefficient:
            total[monomial] = value
        else:
            del total[monomial]
    return total


def scale(terms: Terms, number: Fraction | int) -> Terms:
    """A polynomial times a number that is not zero."""
    if len(terms) > _FREE:
        spend(len(terms) * _weight(terms) // 2)
    scaled = terms.copy()
    for monomial in terms:
        scaled[monomial] *= number
    return scaled


def multiply(left: Terms, right: Terms) -> Terms:
    """The product of two polynomials, charged to the budget if it is large."""
    if len(left) == 1 == len(right):
        ((first, a),), ((second, b),) = left.items(), right.items()
        if not (first and first[-1][0][0] == ROOT):
            return {times(first, second): a * b}
    elif len(left) * len(right) > _FREE:
        spend(len(left) * len(right) * max(_weight(left), _weight(right)))
    return _product(left, right)


def _product(left: Terms, right: Terms) -> Terms:
    product: Terms = {}
    squared = False
    for first, a in left.items():
        for second, b in right.items():
            if first and second:
                monomial = times(first, second)
                # Roots sort last, so only the tail of each monomial can hold one.
                squared = squared or (first[-1][0][0] == ROOT and second[-1][0][0] == ROOT)
            else:
                monomial = first or second
            if monomial not in product:
                product[monomial] = a * b
            elif value := product[monomial] + a * b:
                product[monomial] = value
            else:
                del product[monomial]
    return _without_squared_roots(product) if squared else product


def _without_squared_roots(terms: Terms) -> Terms:
    """A polynomial with each (√r)² replaced by r."""
    total: Terms = {}
    for monomial, coefficient in terms.items():
        for part, size in _reduced(monomial).items():
            value = size * coefficient
            if part in total:
                value = total.pop(part) + value
            if value:
                total[part] = value
    return total


@lru_cache(maxsize=1024)
def _reduced(monomial: Monomial) -> Terms:
    """A monomial with each (√r)² replaced by r."""
    squares = [atom for atom, power in monomial if power == 2 and atom[0] == ROOT]
    part = {tuple([item for item in monomial if item[0] not in squares]): ONE}
    for atom in squares:
        part = _product(part, SQUARES[atom])
    return part


def atoms(terms: Terms) -> set[str]:
    """The atoms that stand in a polynomial."""
    return {atom for monomial in terms for atom, _ in monomial}


def by_power(terms: Terms, atom: str) -> dict[int, Terms]:
    """The coefficient of each power of one atom."""
    groups: dict[int, Terms] = {}
    for monomial, coefficient in terms.items():
        rest = tuple([item for item in monomial if item[0] != atom])
        power = dict(monomial)[atom] if len(rest) < len(monomial) else 0
        groups.setdefault(power, {})[rest] = coefficient
    return groups


def primitive(terms: Terms) -> tuple[Fraction, Monomial, Terms]:
    """A number, a monomial and what is left: whole coefficients with nothing in common, the first positive."""
    if len(terms) == 1:
        ((monomial, number),) = terms.items()
        return number, monomial, {(): ONE}
    powers = [dict(monomial) for monomial in terms]
    lowest = ((atom, min(power.get(atom, 0) for power in powers)) for atom in sorted(atoms(terms)))
    common = tuple(item for item in lowest if item[1])
    number = Fraction(gcd(*(c.numerator for c in terms.values())), lcm(*(c.denominator for c in terms.values())))
    inverse = reciprocal(common)
    rest = {times(monomial, inverse): coefficient / number for monomial, coefficient in terms.items()}
    if rest[min(rest)] < 0:
        return -number, common, scale(rest, -1)
    return number, common, rest


@lru_cache(maxsize=512)
def _dense(factor: Factor) -> tuple[list[str], list[tuple[tuple[int, ...], Fraction]]]:
    """A divisor's atoms, and its terms as rows of their exponents, leading term first."""
    names = sorted(atoms(dict(factor)))
    rows = [(tuple(dict(monomial).get(name, 0) for name in names), c) for monomial, c in factor]
    return names, sorted(rows, reverse=True)


def divide(terms: Terms, factor: Factor) -> Terms | None:
    """The exact quotient by a polynomial that holds no root, or None where there is a remainder."""
    if len(terms) < 2:
        return None
    spend(2 * len(terms))
    names, ((lead, lead_coefficient), *tail) = _dense(factor)
    groups: dict[Monomial, dict[tuple[int, ...], Fraction]] = {}
    for monomial, coefficient in terms.items():
        powers = dict(monomial)
        of_names = tuple([powers.pop(name, 0) for name in names])
        groups.setdefault(tuple(powers.items()), {})[of_names] = coefficient
    quotient: Terms = {}
    for others, remainder in groups.items():
        floor = [min(column) for column in zip(*remainder, strict=True)]
        while remainder:
            spend(len(factor) + len(remainder) // 32)
            top = max(remainder)
            step = [a - b for a, b in zip(top, lead, strict=True)]
            if any(a < b for a, b in zip(step, floor, strict=True)):
                return None
            ratio = remainder.pop(top) / lead_coefficient
            quotient[tuple(sorted([*others, *(item for item in zip(names, step, strict=True) if item[1])]))] = ratio
            for exponents, coefficient in tail:
                key = tuple([a + b for a, b in zip(step, exponents, strict=True)])
                if value := remainder.get(key, 0) - ratio * coefficient:
                    remainder[key] = value
                else:
                    del remainder[key]
    return quotient
