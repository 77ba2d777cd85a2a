"""What a result measures: its dimension, and the words for its two directions."""

from __future__ import annotations

from typing import NamedTuple

from ..model.units import FORCE, LENGTH, MOMENT, NUMBER, ROTATION, Dimension


class Measure(NamedTuple):
    dimension: Dimension = NUMBER
    words: tuple[str, str] | None = None  # for a positive value and for a negative one
    small: bool = False  # a displacement, which is also given in millimetres or inches

    def direction(self, sign: int | None) -> str:
        return self.words[sign < 0] if self.words and sign else ""

    def reversed(self) -> Measure:
        return self._replace(words=self.words and (self.words[1], self.words[0]))

    def bare(self) -> Measure:
        return Measure(self.dimension)

    def times(self, dimension: Dimension) -> Measure:
        return Measure(self.dimension._replace(angle=0).times(dimension), self.words)


_TURNS = ("clockwise", "anticlockwise")
PURE = Measure()
DISTANCE = Measure(LENGTH)
SHEAR = Measure(FORCE)
UPWARD = Measure(FORCE, ("up", "down"))
RIGHTWARD = Measure(FORCE, ("to the right", "to the left"))
TENSION = Measure(FORCE, ("tension", "compression"))
SAGGING = Measure(MOMENT, ("sagging", "hogging"))
CLOCKWISE = Measure(MOMENT, _TURNS)
TURN = Measure(ROTATION, _TURNS)
DEFLECTION = Measure(LENGTH, ("down", "up"), small=True)
SWAY = Measure(LENGTH, ("to the right", "to the left"), small=True)
