"""Springs as elements of the stiffness methods."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar
from ...mechanics.coordinates import Mode
from ...model.quantities import EndMoment
from ...model.structure import End, Vector
from ..frame_working import FrameWorking


class SpringElement(NamedTuple):
    """Its force is its stiffness times its deformation less `base`, the movement of its support."""

    place: str  # a joint, or a member's end
    way: str  # tells apart the springs at one joint
    deformation: Callable[[Mode], Scalar]
    stiffness: Scalar
    base: Scalar = ZERO

    @property
    def title(self) -> str:
        return f"spring {self.place}, {self.way}" if self.way else f"spring {self.place}"


def spring_elements(working: FrameWorking) -> Iterator[SpringElement]:
    layout, loading, sense = working.layout, working.loading, working.sense

    def squeeze(joint: str, way: Vector, mode: Mode) -> Scalar:
        return mode.movement.moves[joint].dot(way)

    def twist(joint: str, end: End | None, mode: Mode) -> Scalar:
        return (mode.turns.get(joint, ZERO) - (mode.turns.get(end, ZERO) if end else ZERO)) * sense

    for joint, force, stiffness, axis in working.model.forces.springs:
        first = next(iter(force))
        if axis:
            direction = axis.scaled(-ONE) if axis.y else axis
            way = "down" if axis.y else "right"
            base = loading.settlements[joint].dot(direction)
            slopes = axis.x and axis.y
            yield SpringElement(joint, "" if slopes else way, partial(squeeze, joint, direction), stiffness, base)
        elif isinstance(first, EndMoment):
            if layout.span(first.end) in layout.core:
                yield SpringElement(str(first.end), "", partial(twist, joint, first.end), stiffness)
        elif layout.attached(joint):
            yield SpringElement(joint, "turn", partial(twist, joint, None), stiffness, loading.slips[joint] * sense)
