"""Loads as single forces, for taking moments."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...algebra import ONE, Scalar
from ...mechanics.spans import Couple, Force, Span, SpanLoad, Spread
from ...model.structure import DOWN, RIGHT, Vector, lever
from ...trace.formulas import signed
from ...trace.tree import Node, Num
from ..frame_working import FrameWorking
from ..working import Working


def sizes_of(load: SpanLoad) -> tuple[Scalar, ...]:
    return (load.first, load.last) if isinstance(load, Spread) else (load.size,)


def resultants(loads: Iterable[SpanLoad], projection: Scalar = ONE) -> Iterator[tuple[Node, Scalar]]:
    """Each force and where it acts. A load that varies is taken as two triangles."""
    for load in loads:
        if isinstance(load, Force):
            yield Num(load.size, True), load.at
        elif isinstance(load, Spread):
            length = load.end - load.start
            loaded = Num(length * projection, True)
            if load.first == load.last:
                yield Num(load.first, True) * loaded, load.start + length / 2
                continue
            for peak, at in ((load.first, load.start + length / 3), (load.last, load.end - length / 3)):
                if peak:
                    yield Num(peak, True) * loaded / 2, at


def forces_on(span: Span, as_given: bool) -> Iterator[tuple[Node, Vector, Scalar]]:
    """Each resultant, its direction and its place. Unless `as_given`, they are across the span and along it."""
    if as_given:
        parts = [([load], direction, projection) for load, direction, projection in span.applied]
    else:
        parts = [(list(span.loads), span.axis.right_normal(), ONE), (list(span.axial_loads), span.axis, ONE)]
    return ((size, way, at) for loads, way, projection in parts for size, at in resultants(loads, projection))


class Action(NamedTuple):
    """A force of some size along a unit vector, at a point."""

    size: Node
    direction: Vector
    point: Vector


class FreeBody:
    """The forces and couples on a part of the structure, and their sums as they are written."""

    def __init__(self, working: FrameWorking) -> None:
        self.working = working
        self.forces: list[Action] = []
        self.couples: list[Node] = []  # in the style's sense

    def position(self, joint: str) -> Vector:
        return self.working.structure.joints[joint].position

    def push(self, size: Node, direction: Vector, joint: str) -> FreeBody:
        self.forces.append(Action(size, direction, self.position(joint)))
        return self

    def load_span(self, span: Span) -> FreeBody:
        if span.arc:
            for amount, way, point in span.arc.resultants():
                if way:
                    self.forces.append(Action(Num(amount, True), way, point))
                else:
                    self.couples.append(Num(amount * self.working.sense, True))
            return self
        start = self.position(span.start)
        for size, direction, at in forces_on(span, self.working.layout.planar):
            self.forces.append(Action(size, direction, start.plus(span.axis.scaled(at))))
        self.couples += [Num(load.size * self.working.sense, True) for load in span.loads if isinstance(load, Couple)]
        if any(isinstance(load, Spread) and load.first != load.last for load in span.loads):
            self.working.script.why(
                "A varying load is taken as triangles. Each has a resultant of half its peak times its length, "
                "a third of the way along from the peak."
            )
        return self

    def load_joint(
        self, joint: str, forces: bool = True, couple: bool = True, without: Vector | None = None
    ) -> FreeBody:
        """`without` is the direction of a force that is left off."""
        loading = self.working.loading
        for force in loading.forces[joint] if forces else ():
            for size, direction in ((-force.y, DOWN), (force.x, RIGHT)):
                if size and direction != without:
                    self.push(Num(size, True), direction, joint)
        if couple and loading.couples[joint]:
            self.couples.append(Num(loading.couples[joint] * self.working.sense, True))
        return self

    def load_all(self) -> FreeBody:
        for span in self.working.layout.spans:
            self.load_span(span)
        for joint in self.working.layout.ends_at:
            self.load_joint(joint)
        return self

    def along(self, direction: Vector) -> list[Node]:
        """Each force's component."""
        return [scaled(self.working, f.size, share) for f in self.forces if (share := f.direction.dot(direction))]

    def moments(self, joint: str) -> list[Node]:
        """Each force's moment about a joint, and each couple, in the style's sense."""
        pivot = self.position(joint)
        terms = []
        for size, direction, point in self.forces:
            if arm := lever(direction, point, pivot):
                terms.append(scaled(self.working, size, arm * self.working.sense))
        return terms + self.couples


def scaled(working: Working, size: Node, factor: Scalar) -> Node:
    """size × factor, with the factor's sign written in front."""
    return signed(size, factor, working.ordering)
