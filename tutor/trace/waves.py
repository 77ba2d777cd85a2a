"""A coordinate along which there are sines and cosines, as in a trial function."""

from __future__ import annotations

from ..algebra import Scalar
from ..algebra.waves import Waves
from .tree import Variable


class WaveCoordinate(Variable):
    __slots__ = ("waves",)

    panels = 48

    def __init__(self, base: str, waves: Waves) -> None:
        super().__init__(base, "", waves.atom[1:])
        self.waves = waves

    def putting(self, value: Scalar) -> dict[str, Scalar]:
        return self.waves.putting(value)

    def primitive(self, value: Scalar) -> Scalar:
        return self.waves.primitive(value)

    def rate(self, value: Scalar) -> Scalar:
        return self.waves.rate(value)
