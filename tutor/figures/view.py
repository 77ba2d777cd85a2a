"""Where a structure's joints fall in a picture."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from ..algebra import Ordering, Scalar
from ..mechanics.spans import Span
from ..model.structure import Member, Structure, Vector
from ..trace.scene import Point
from .canvas import DOWN, unit

WIDTH = 480.0
_USUAL_SPAN = 110.0
_SHORTEST_SPAN = 80.0
_FRAME = complex(430, 290)
_LARGEST_FRAME = complex(640, 620)
_SHORTEST_MEMBER = 150.0


class View:
    def __init__(self, joints: Mapping[str, Point], ordering: Ordering, is_beam: bool) -> None:
        self.joints, self.number, self.is_beam = dict(joints), ordering.value, is_beam
        xs, ys = [at.real for at in joints.values()], [at.imag for at in joints.values()]
        self.corners = complex(min(xs), min(ys)), complex(max(xs), max(ys))
        self.centre = sum(self.corners) / 2
        self.frame = (min(xs) - 50, max(xs) + 50) if is_beam else None

    @classmethod
    def of(cls, structure: Structure, ordering: Ordering, zoom: float = 1.0) -> View:
        if structure.kind == "beam":
            return cls.in_line(structure.members, ordering, WIDTH * zoom)
        points = {name: complex(*map(ordering.value, j.position)).conjugate() for name, j in structure.joints.items()}
        xs, ys = [at.real for at in points.values()], [at.imag for at in points.values()]
        lengths = sorted(ordering.value(member.length) for member in structure.members)

        def fit(room: Point) -> float:
            return 1 / max((max(xs) - min(xs)) / room.real, (max(ys) - min(ys)) / room.imag)

        scale = min(max(fit(_FRAME), _SHORTEST_MEMBER / lengths[len(lengths) // 3]), fit(_LARGEST_FRAME))
        return cls({name: at * scale * zoom for name, at in points.items()}, ordering, False)

    @classmethod
    def in_line(cls, members: Sequence[Member], ordering: Ordering, width: float = WIDTH) -> View:
        """To scale, except that a span too short to be labelled is stretched."""
        lengths = [ordering.value(member.length) for member in members]
        scale = max(width, _USUAL_SPAN * len(members)) / sum(lengths)
        joints: dict[str, Point] = {members[0].start: 0j}
        for member, length in zip(members, lengths, strict=True):
            heading = complex(*map(ordering.value, member.axis)).conjugate()
            joints[member.end] = joints[member.start] + heading * max(length * scale, _SHORTEST_SPAN)
        return cls(joints, ordering, all(member.axis.x == 1 for member in members))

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

    def outside(self, first: str, second: str) -> Point:
        """The normal to the line between two joints that points away from the middle of the picture, or else up."""
        a, b = self.joints[first], self.joints[second]
        normal = unit(b - a) * 1j
        away = (((a + b) / 2 - self.centre) / normal).real
        if abs(normal.imag) > 0.5 or abs(away) < 1:
            return normal if (normal.imag, normal.real) < (0, 0) else -normal
        return normal if away > 0 else -normal

    def gap(self, structure: Structure, joint: str, *taken: Point) -> Point:
        """The middle of the widest angle at a joint between its members, and any other directions that are taken."""
        ways = [self.joints[end.far] - self.joints[joint] for end in structure.ends_at(joint)]
        angles = sorted(map(cmath.phase, (*ways, *taken)))
        outward = unit(self.joints[joint] - self.centre - DOWN)

        def merit(pair: tuple[float, float]) -> float:
            return pair[1] - pair[0] + 0.2 * (cmath.exp(0.5j * sum(pair)) / outward).real

        return cmath.exp(0.5j * sum(max(pairwise([*angles, angles[0] + 2 * math.pi]), key=merit)))
