"""Where a structure's joints fall in a picture."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise

from ..algebra import Ordering, Scalar
from ..mechanics.spans import Span
from ..model.structure import Arc, End, Member, Structure, Vector
from ..trace.scene import Point
from .canvas import DOWN, unit

WIDTH = 480.0
_USUAL_SPAN = 110.0
_SHORTEST_SPAN = 80.0
_FRAME = complex(430, 290)
_LARGEST_FRAME = complex(640, 620)
_SHORTEST_MEMBER = 150.0
_LEGIBLE, _ROOM_EACH = 70.0, complex(24, 24)


def arc_point(arc: Arc, number: Callable[[Scalar], float], angle: float) -> complex:
    """The point at an angle from an arc's start, as x + iy with y up."""
    return complex(*map(number, arc.centre)) + complex(*map(number, arc.radial)) * cmath.exp(1j * arc.turn * angle)


def arc_points(arc: Arc, number: Callable[[Scalar], float]) -> list[complex]:
    """Enough points along an arc for it to look smooth."""
    whole = number(arc.angle)
    steps = max(2, round(whole * 14))
    return [arc_point(arc, number, whole * step / steps) for step in range(steps + 1)]


class View:
    """The place of each joint in a picture, in pixels with y downward, and what follows from those places."""

    def __init__(self, joints: Mapping[str, Point], ordering: Ordering, is_beam: bool) -> None:
        self.joints, self.number, self.is_beam = dict(joints), ordering.value, is_beam
        xs, ys = [at.real for at in joints.values()], [at.imag for at in joints.values()]
        self.corners = complex(min(xs), min(ys)), complex(max(xs), max(ys))
        self.centre = sum(self.corners) / 2
        self.scale = 0.0  # of a frame
        self._legs: dict[Span, list[tuple[float, str, str]]] = {}
        self.frame = (min(xs) - 50, max(xs) + 50) if is_beam else None

    @classmethod
    def of(cls, structure: Structure, ordering: Ordering, zoom: float = 1.0) -> View:
        """A beam is drawn in a line, and any other structure is fitted to the page."""
        if structure.kind == "beam":
            return cls.in_line(structure.members, ordering, WIDTH * zoom)
        points = {name: complex(*map(ordering.value, j.position)).conjugate() for name, j in structure.joints.items()}
        return cls.fitted(points, structure, ordering, zoom)

    @classmethod
    def fitted(cls, points: Mapping[str, Point], structure: Structure, ordering: Ordering, zoom: float) -> View:
        """To one scale, as large as fits. `points` are the joints, in the units of the structure."""
        arcs = [[at.conjugate() for at in arc_points(m.arc, ordering.value)] for m in structure.members if m.arc]
        everything = [*points.values(), *(at for arc in arcs for at in arc)]
        xs, ys = [at.real for at in everything], [at.imag for at in everything]
        lengths = sorted(ordering.value(member.length) for member in structure.members)

        def fit(room: Point) -> float:
            return 1 / max((max(xs) - min(xs)) / room.real, (max(ys) - min(ys)) / room.imag)

        short = lengths[len(lengths) // 3]
        scale = min(max(fit(_FRAME), _SHORTEST_MEMBER / short), fit(_LARGEST_FRAME))
        # A structure of very many members outgrows the page, since its labels could not be read otherwise.
        scale = max(scale, min(_LEGIBLE / short, fit(_ROOM_EACH * len(lengths))))
        view = cls({name: at * scale * zoom for name, at in points.items()}, ordering, False)
        view.scale = scale * zoom
        view.corners = complex(min(xs), min(ys)) * view.scale, complex(max(xs), max(ys)) * view.scale
        view.centre = sum(view.corners) / 2
        return view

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
        """The point at a distance from a span's start. Its members may be drawn to different scales."""
        distance = x if isinstance(x, float) else self.number(x)
        legs = self._legs.get(span)
        if legs is None:
            legs = self._legs[span] = [
                (self.number(member.length), *member.ends[member.axis != span.axis]) for member in span.members
            ]
        for leg in legs:
            length, start, end = leg
            if distance <= length or leg is legs[-1]:
                break
            distance -= length
        return self.joints[start] + (self.joints[end] - self.joints[start]) * distance / length

    def plotted(self, span: Span, outline: Iterable[tuple[float, float]], way: Point, base: Point = 0j) -> list[Point]:
        """Where each (x, y) falls, with y measured along `way` from the span, moved by `base`."""
        if len(span.members) > 1:
            return [self.along(span, x) + base + way * y for x, y in outline]
        start, end = self.joints[span.start], self.joints[span.end]
        origin, run = start + base, (end - start) / self.number(span.members[0].length)
        return [origin + run * x + way * y for x, y in outline]

    def on_arc(self, arc: Arc, angle: float) -> tuple[Point, Point]:
        """The point at an angle from an arc's start, and the normal there to its right-hand side."""
        at = arc_point(arc, self.number, angle)
        return at.conjugate() * self.scale, unit(at - complex(*map(self.number, arc.centre))).conjugate() * arc.turn

    def outline(self, member: Member) -> list[Point]:
        """The points of the line that shows a member."""
        if member.arc:
            return [at.conjugate() * self.scale for at in arc_points(member.arc, self.number)]
        return [self.joints[member.start], self.joints[member.end]]

    def middle(self, member: Member) -> Point:
        if member.arc:
            return self.on_arc(member.arc, self.number(member.arc.angle) / 2)[0]
        return (self.joints[member.start] + self.joints[member.end]) / 2

    def leaving(self, structure: Structure, end: End) -> Point:
        """The direction in which a member, or a straight span of several, leaves a joint."""
        arc = structure.member(end).arc if end in structure.ends_at(end.near) else None
        if not arc:
            return unit(self.joints[end.far] - self.joints[end.near])
        if end.near == structure.member(end).start:
            return self.on_arc(arc, 0.0)[1] * -1j
        return self.on_arc(arc, self.number(arc.angle))[1] * 1j

    def ways_out(self, structure: Structure, joint: str) -> list[Point]:
        """The direction in which each member leaves a joint."""
        return [self.leaving(structure, end) for end in structure.ends_at(joint)]

    def direction(self, vector: Vector) -> Point:
        """A vector of the structure, whose y is up, as one of the picture."""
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
        angles = sorted(map(cmath.phase, (*self.ways_out(structure, joint), *taken)))
        outward = unit(self.joints[joint] - self.centre - DOWN)

        def merit(pair: tuple[float, float]) -> float:
            return pair[1] - pair[0] + 0.2 * (cmath.exp(0.5j * sum(pair)) / outward).real

        return cmath.exp(0.5j * sum(max(pairwise([*angles, angles[0] + 2 * math.pi]), key=merit)))
