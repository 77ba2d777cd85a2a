"""Trial functions for a beam's deflection, which meet its supports' conditions."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, islice
from math import prod
from typing import NamedTuple

from ..algebra import ONE, Scalar, total
from ..algebra.linear import eliminate
from ..algebra.scalar import substitute
from ..algebra.waves import Waves
from ..model.structure import RIGID, Structure, Support


class RitzSolution(NamedTuple):
    """The trial functions that were used, and the deflection that was found as a sum of multiples of them."""

    waves: Waves
    functions: list[Scalar]
    deflection: Scalar


def conditions(structure: Structure) -> list[tuple[Scalar, int]]:
    """Each place, with 0 where the deflection is held there and 1 where the slope is."""
    return [
        (joint.position.x, order)
        for joint in structure.supported
        for order, stiffness in enumerate((joint.support.y, joint.support.rotation))
        if stiffness is RIGID
    ]


def _admissible(family: Iterator[Scalar], structure: Structure, waves: Waves, terms: int) -> list[Scalar]:
    """The lowest combinations that meet every condition."""
    held = conditions(structure)
    functions = list(islice(family, terms + len(held)))
    rows = (
        {
            n: substitute(waves.rate(function) if order else function, waves.putting(x))
            for n, function in enumerate(functions)
        }
        for x, order in held
    )
    modes = eliminate(rows, range(len(functions))).null_space()[:terms]
    return [total(mode[n] * function for n, function in enumerate(functions)) for mode in modes]


def polynomials(structure: Structure, waves: Waves, terms: int, symmetric: bool) -> list[Scalar]:
    x, length, held = waves.x, waves.length, conditions(structure)
    rising = x * (length - x) if symmetric else x
    if any((at, 0) not in held for at, _ in held):
        return _admissible((rising**n for n in count()), structure, waves, terms)
    lowest = prod((at - x if at else x for at, _ in held), start=ONE)
    if symmetric and len(held) % 2:
        lowest = lowest * (length / 2 - x)
    return [lowest * rising**n for n in range(terms)]


def _kind(support: Support) -> str:
    if support.y is RIGID:
        return "fixed" if support.rotation is RIGID else "pinned"
    return "guided" if support.rotation is RIGID else "free"


def _end_kinds(structure: Structure) -> list[str]:
    return [_kind(structure.joints[name].support) for name in (structure.members[0].start, structure.members[-1].end)]


def sine_refusal(structure: Structure) -> str | None:
    ends = set(_end_kinds(structure))
    if ends in ({"free"}, {"guided"}):
        return "no sine series suits a beam that is held at neither end"
    if "free" in ends and "fixed" not in ends:
        return "no sine series suits a free end unless the other is fixed"
    return None


def most_waves(structure: Structure, terms: int) -> int:
    return 4 * (terms + len(conditions(structure))) + 2


def sines(structure: Structure, waves: Waves, terms: int, symmetric: bool) -> list[Scalar]:
    """The series that goes with the two ends."""
    first, last = _end_kinds(structure)
    order = ["fixed", "pinned", "guided", "free"]
    turned = order.index(first) > order.index(last)

    def wave(name: str, n: int) -> Scalar:
        """Measured from the end that is held more. An odd number of quarter waves swaps sine and cosine."""
        if not turned:
            return waves.wave(name, n)
        sign = 1 if n % 4 in ((0, 1) if name == "cos" else (1, 2)) else -1
        swapped = "sin" if name == "cos" else "cos"
        return sign * waves.wave(swapped if n % 2 else name, n)

    def term(n: int) -> Scalar:
        match (last, first) if turned else (first, last):
            case "pinned", "pinned":
                return wave("sin", 2 * n)
            case "pinned", "guided":
                return wave("sin", 2 * n - 1)
            case "fixed", "fixed":
                return 1 - wave("cos", 2 * n + 2) if n % 2 else wave("cos", 2) - wave("cos", 2 * n + 2)
            case "fixed", "pinned":
                return wave("cos", 2 * n - 1) - wave("cos", 2 * n + 1)
            case "fixed", "guided":
                return 1 - wave("cos", 2 * n)
        return 1 - wave("cos", 2 * n - 1)

    return _admissible(map(term, count(1, 2 if symmetric else 1)), structure, waves, terms)
