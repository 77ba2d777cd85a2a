"""Springs as elements of the stiffness methods."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar
from ...mechanics.coordinates import Mode
from ...model.quantities import EndMoment
from ...model.structure import End, Vector
from ..working import Working


class SpringElement(NamedTuple):
    """Its force is its stiffness times its deformation less `base`, the movement of its support."""

    title: str
    deformation: Callable[[Mode], Scalar]
    stiffness: Scalar
    base: Scalar = ZERO


def spring_elements(working: Working) -> Iterator[SpringElement]:
    layout, loading, sense = working.layout, working.loading, working.sense

    def squeeze(joint: str, way: Vector, mode: Mode) -> Scalar:
        return mode.movement.moves[joint].dot(way)

    def twist(joint: str, end: End | None, mode: Mode) -> Scalar:
        return (mode.turns.get(joint, ZERO) - (mode.turns.get(end, ZERO) if end else ZERO)) * sense

    for joint, force, stiffness, axis in working.survey.forces.springs:
        first = next(iter(force))
        if axis:
            way = axis.scaled(-ONE) if axis.y else axis
            title = f"spring {joint}, {'down' if axis.y else 'right'}" if not (axis.x and axis.y) else f"spring {joint}"
            yield SpringElement(title, partial(squeeze, joint, way), stiffness, loading.settlements[joint].dot(way))
        elif (
            isinstance(first, EndMoment) and first.end not in layout.overhangs and layout.span(first.end) in layout.core
        ):
            yield SpringElement(f"spring {first.end}", partial(twist, joint, first.end), stiffness)
        elif not isinstance(first, EndMoment) and layout.attached(joint):
            yield SpringElement(
                f"spring {joint}, turn", partial(twist, joint, None), stiffness, loading.slips[joint] * sense
            )
