"""Whether a structure is its own mirror image about a vertical axis, and whether its loads are."""

from __future__ import annotations

from collections.abc import Iterator

from ..algebra import ONE, Scalar, total
from ..algebra.linear import accumulate
from ..caching import cached_property
from ..model.structure import RIGID, End, Vector
from .kinematics import Row
from .layout import Layout
from .redundants import Parts
from .spans import Span, load_moment, mirrored

SYMMETRIC, ANTISYMMETRIC = 1, -1


class Mirror:
    """`images` is empty unless the structure is symmetric."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.loading = layout, layout.loading
        self._number = self.loading.ordering.value
        points = {name: layout.structure.joints[name].position for name in layout.ends_at}
        xs = sorted((point.x for point in points.values()), key=self._number)
        self._twice_the_axis = xs[0] + xs[-1]
        names = {point: name for name, point in points.items()}
        self.images = {name: names.get(Vector(self._twice_the_axis - x, y), "") for name, (x, y) in points.items()}
        # Joints along a level member that keeps its length share their side loads and their horizontal supports.
        parts = Parts()
        for span in layout.held:
            if not span.axis.y and span.EA is RIGID and not span.arc and not span.elongation:
                parts.join(span.start, span.end)
        self._floors = {name: [other for other in points if parts.of(other) == parts.of(name)] for name in points}
        if len(names) < len(points) or layout.curved or not self._fits():
            self.images = {}

    def image(self, end: End) -> End:
        return End(self.images[end.near], self.images[end.far])

    def side(self, joint: str) -> int:
        """−1 to the left of the axis, 0 on it and 1 to its right."""
        offset = 2 * self.layout.structure.joints[joint].position.x - self._twice_the_axis
        if not offset:
            return 0
        return 1 if self._number(offset) > 0 else -1

    def is_kept(self, end: End) -> bool:
        """Whether an end belongs to the left half, which includes a member on the axis."""
        return (self.side(end.near), self.side(end.far)) <= (0, 0)

    def _fits(self) -> bool:
        layout, joints = self.layout, self.layout.structure.joints

        def holds(name: str, way: int) -> object:
            support, floor = joints[name].support, [joints[other].support for other in self._floors[name]]
            along = RIGID if not support.angle and any(own.x is RIGID and not own.angle for own in floor) else support.x
            # A beam's horizontal restraints take no part in its bending.
            return along if layout.planar else None, support.y, support.rotation, support.angle * way

        def build(end: End) -> object:
            span = layout.span(end)
            return span.EI, span.EA, span.GA, span.is_bar, layout.connection(end)

        if not all(image and holds(name, 1) == holds(image, -1) for name, image in self.images.items()):
            return False
        ends = (end for span in layout.spans for end in span.ends)
        return all(layout.has_end(self.image(end)) and build(end) == build(self.image(end)) for end in ends)

    def _force(self, joint: str) -> Vector:
        return Vector(total(self.loading.force(own).x for own in self._floors[joint]), self.loading.force(joint).y)

    @property
    def shifts_side_loads(self) -> bool:
        force = self.loading.force
        return any(force(name).x != -(self.parity or 0) * force(image).x for name, image in self.images.items())

    def _pairs(self) -> Iterator[tuple[Scalar, Scalar]]:
        """Each effect of the loads, and what a symmetric loading would make it."""
        loading = self.loading
        for name, image in self.images.items():
            for own, other in (
                (self._force(name), self._force(image)),
                (loading.settlements[name], loading.settlements[image]),
            ):
                yield own.y, other.y
                if self.layout.planar:
                    yield own.x, -other.x
            yield from ((loading.couples[name], -loading.couples[image]), (loading.slips[name], -loading.slips[image]))
        for span in self.layout.spans:
            yield from self._span_pairs(span, self.layout.span(self.image(span.ends[0])))

    def _span_pairs(self, span: Span, other: Span) -> Iterator[tuple[Scalar, Scalar]]:
        turned = other.start != self.images[span.start]
        sign = 1 if turned else -1
        across, along = (
            [mirrored(load, span.length) if turned else load for load in own]
            for own in (other.loads, other.axial_loads)
        )
        # The ends feel a load only through its first four moments.
        yield from ((load_moment(span.loads, n), sign * load_moment(across, n)) for n in range(4))
        yield span.curvature, sign * other.curvature
        if self.layout.planar:
            yield from ((load_moment(span.axial_loads, n), -sign * load_moment(along, n)) for n in range(2))
            yield span.elongation, other.elongation

    @cached_property
    def parity(self) -> int | None:
        """SYMMETRIC or ANTISYMMETRIC, if the structure is symmetric and its loads are either."""
        if not self.images:
            return None
        pairs = list(self._pairs())
        return next((way for way in (SYMMETRIC, ANTISYMMETRIC) if all(a == way * b for a, b in pairs)), None)

    def rows(self) -> list[Row]:
        """What the loads' parity asks of the joints' translations."""
        assert self.parity
        return [
            accumulate({(kind, name): ONE}, {(kind, self.images[name]): ONE}, ONE * sign * self.parity)
            for name in self.layout.joints
            for kind, sign in (("u", 1), ("v", -1))
        ]
