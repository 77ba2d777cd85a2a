"""Places along a span: how the working words them, and the points at which a diagram is read there."""

from __future__ import annotations

from collections.abc import Iterable

from ...algebra import Scalar
from ...algebra.piecewise import Point, Side
from ...mechanics.profiles import Profile
from ...model.units import LENGTH
from ...trace.blocks import Inline
from ...trace.script import Script
from ...trace.tree import Node, Variable
from ...trace.values import named


class Marked:
    """A span with some named points, its `marks`. Any other place on it is given by its x."""

    script: Script
    x: Variable
    marks: dict[str, Scalar]

    @property
    def names(self) -> dict[str, float]:
        """The marks, for a figure."""
        return {name: self.script.ordering.value(x) for name, x in self.marks.items()}

    def mark_at(self, x: Scalar) -> str:
        return next((name for name, place in self.marks.items() if place == x), "")

    def position(self, x: Node | Scalar, given: bool = True) -> Inline:
        if isinstance(x, Node):
            name = self.mark_at(x.evaluate())
            return (name,) if name else self.script.equals(named(self.x, x), LENGTH)
        name = self.mark_at(x)
        return (name,) if name else self.script.equals(self.x.bound(x), LENGTH, given)

    def from_to(self, start: Scalar, end: Scalar) -> Inline:
        return self.script.words("From {} to {}:", self.position(start), self.position(end))

    def where(self, profile: Profile, x: Node | Scalar, side: Side, given: bool = True) -> Inline:
        """'At C:', or 'Just left of C:' if the function jumps there."""
        jumps = profile.jumps(x.evaluate() if isinstance(x, Node) else x)
        return self.script.words("{} {}:", f"Just {side} of" if jumps else "At", self.position(x, given))


def points_at(profile: Profile, places: Iterable[Scalar]) -> list[Point]:
    """A jump gives two, one for each side."""
    return [
        Point(x, profile.at(x, side), side=side)
        for x in places
        for side in (("left", "right") if profile.jumps(x) else ("right",))
    ]
