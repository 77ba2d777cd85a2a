"""Polynomials in x and in the sines and cosines of whole multiples of πx/2L."""

from __future__ import annotations

import math
from collections.abc import Callable

from .functions import PI, cos, sin, to_float
from .rational import ONE, ZERO
from .scalar import Scalar, Symbolic, atom_of, collect, derivative, total, variable

Wave = tuple[str, int]  # sin or cos, and how many quarter waves there are in the length


class Waves:
    """Calculus on polynomials in x and in the sines and cosines of nπx/2L, for one length L."""

    def __init__(self, length: Scalar, most: int) -> None:
        """`most` is the greatest multiple in a function; a product of two has up to twice as many."""
        self.length, self.x = length, variable("along")
        self.atom = atom_of(self.x)
        self.waves: dict[str, Wave] = {
            atom_of(self.wave(name, n)): (name, n) for n in range(1, 2 * most + 1) for name in ("cos", "sin")
        }

    def wave(self, name: str, n: int) -> Scalar:
        """The sine or the cosine of nπx/2L, for a whole n of either sign."""
        if n > 0:
            return variable(f"{name} {n}")
        if n == 0:
            return ONE if name == "cos" else ZERO
        return self.wave(name, -n) if name == "cos" else -self.wave(name, -n)

    def number(self, n: int) -> Scalar:
        """The wave number nπ/2L."""
        return PI * n / (2 * self.length)

    def putting(self, x: Scalar) -> dict[str, Scalar]:
        """The substitutions that give x, and so each sine and cosine, a value."""
        degrees = 90 * x / self.length
        functions = {"cos": cos, "sin": sin}
        values = {atom: functions[name](degrees * n) for atom, (name, n) in self.waves.items()}
        return values | {self.atom: x}

    def sampler(self, value: Scalar, sample: Callable[[str], float]) -> Callable[[float], float]:
        """The same function in floating point, with its symbols at their sample values."""
        terms = [(to_float(size, sample), monomial) for monomial, size in collect(value).items()]
        quarter_wave = math.pi / (2 * to_float(self.length, sample))

        def factor(atom: str, x: float) -> float:
            if atom == self.atom:
                return x
            name, multiple = self.waves[atom]
            return (math.cos if name == "cos" else math.sin)(multiple * quarter_wave * x)

        return lambda x: sum(size * math.prod(factor(atom, x) ** n for atom, n in powers) for size, powers in terms)

    def rate(self, value: Scalar) -> Scalar:
        """The derivative with respect to x."""
        return derivative(value, self.atom) + total(
            derivative(value, atom) * self._turned(name, n) * self.number(n) for atom, (name, n) in self.waves.items()
        )

    def _turned(self, name: str, n: int) -> Scalar:
        """The derivative of a sine or a cosine with respect to its own argument."""
        return self.wave("cos", n) if name == "sin" else -self.wave("sin", n)

    def as_sums(self, value: Scalar) -> Scalar:
        """The value with each product of two waves written as a sum."""
        terms = []
        for monomial, size in collect(value).items():
            waves = [self.waves[atom] for atom, power in monomial if atom in self.waves for _ in range(power)]
            if len(waves) < 2:
                terms.append(size * Symbolic({monomial: ONE}) if monomial else size)
                continue
            (first, m), (second, n) = sorted(waves, reverse=True)
            if first != second:
                name, sign = "sin", 1
            elif first == "sin":
                name, sign = "cos", -1
            else:
                name, sign = "cos", 1
            rest = tuple(item for item in monomial if item[0] not in self.waves)
            terms.append((self.wave(name, m - n) + sign * self.wave(name, m + n)) * size / 2 * _product(rest))
        return total(terms)

    def primitive(self, value: Scalar) -> Scalar:
        """An antiderivative with respect to x, by parts where a wave has a power of x."""
        terms = []
        for monomial, size in collect(self.as_sums(value)).items():
            wave = next((self.waves[atom] for atom, _ in monomial if atom in self.waves), None)
            power = dict(monomial).get(self.atom, 0)
            rest = _product(tuple(item for item in monomial if item[0] != self.atom and item[0] not in self.waves))
            if wave is None:
                terms.append(size * rest * self.x ** (power + 1) / (power + 1))
                continue
            inner = -self._turned(*wave) / self.number(wave[1])
            by_parts = power * self.primitive(self.x ** (power - 1) * inner) if power else ZERO
            terms.append(size * rest * (self.x**power * inner - by_parts))
        return total(terms)


def _product(monomial: tuple[tuple[str, int], ...]) -> Scalar:
    return Symbolic({monomial: ONE}) if monomial else ONE
