"""Where a structure's joints fall in a picture."""

from __future__ import annotations

from collections.abc import Sequence

from ..algebra import Ordering, Scalar
from ..mechanics.spans import Span
from ..model.structure import Member, Vector
from ..trace.scene import Point

WIDTH = 480.0
_USUAL_SPAN = 110.0
_SHORTEST_SPAN = 80.0


class View:
    """A beam to scale, except that a span too short to be labelled is stretched."""

    def __init__(self, members: Sequence[Member], ordering: Ordering, width: float = WIDTH) -> None:
        self.number = ordering.value
        lengths = [self.number(member.length) for member in members]
        scale = max(width, _USUAL_SPAN * len(members)) / sum(lengths)
        self.joints: dict[str, Point] = {members[0].start: 0j}
        for member, length in zip(members, lengths, strict=True):
            self.joints[member.end] = self.joints[member.start] + max(length * scale, _SHORTEST_SPAN)
        self.frame = (-50.0, self.joints[members[-1].end].real + 50)

    def along(self, span: Span, x: Scalar | float) -> Point:
        distance = x if isinstance(x, float) else self.number(x)
        for member in span.members:
            length = self.number(member.length)
            if distance <= length or member is span.members[-1]:
                break
            distance -= length
        start, end = self.joints[member.start], self.joints[member.end]
        return start + (end - start) * distance / length

    def direction(self, vector: Vector) -> Point:
        return complex(self.number(vector.x), -self.number(vector.y))
