"""A building frame under lateral loads: storeys of upright columns, with a row of beams on each."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from ..algebra import Scalar
from ..model.structure import RIGID, SUPPORTS, End
from .layout import Layout


class Storey(NamedTuple):
    """`columns` are their top ends and `beams` their left ends, from the left."""

    columns: list[End]
    beams: list[End]
    height: Scalar
    pinned: bool  # at its feet

    @property
    def hinge_depth(self) -> Scalar:
        """From the heads of its columns down to their assumed hinges."""
        return self.height if self.pinned else self.height / 2


def find_storeys(layout: Layout) -> list[Storey] | str:
    """From the top down, or why the structure is no such frame."""
    reason = _unsuitable(layout)
    if reason:
        return reason
    structure, floors = layout.structure, _floors(layout)
    supports = {joint.support for joint in structure.supported}
    are_alike = supports in ({SUPPORTS["fixed"]}, {SUPPORTS["pin"]})
    if not are_alike or {joint.name for joint in structure.supported} != set(floors[-1]):
        return "it needs the columns to stand at one level, all fixed or all pinned"
    storeys = []
    for upper, lower in pairwise(floors):
        storey = _storey(layout, upper, lower, pinned=lower is floors[-1] and SUPPORTS["pin"] in supports)
        if storey is None:
            return (
                "it needs a regular grid, with a column under every joint and a beam across every bay, unlike the "
                f"floor at {upper[0]}"
            )
        storeys.append(storey)
    if sum(len(storey.columns) + len(storey.beams) for storey in storeys) != len(layout.spans):
        return "it needs a regular grid, with no member but the columns and the floors' beams"
    return storeys


def _unsuitable(layout: Layout) -> str | None:
    """What is wrong with the loads or with a member, if anything is."""
    if layout.structure.kind != "frame":
        return "it is for building frames under lateral load"
    loads = layout.loading.problem.loads
    lateral = [load for load in loads.joint_forces if not load.direction.y]
    if not loads or len(lateral) < len(loads) or any(span.applied for span in layout.spans):
        return "it is for horizontal loads at the floors, and no others"
    for span in layout.spans:
        if span.slopes:
            return f"it needs rigidly joined columns and beams, but {span.name} slopes"
        if span not in layout.core or span.connections != (RIGID, RIGID):
            return f"it needs rigidly joined columns and beams, but {span.name} is hinged or overhangs"
    return None


def _floors(layout: Layout) -> list[list[str]]:
    """The joints at each level, from the top down and from the left."""
    number, joints = layout.loading.ordering.value, layout.structure.joints
    levels: dict[Scalar, list[str]] = {}
    for name in sorted(layout.joints, key=lambda name: number(joints[name].position.x)):
        levels.setdefault(joints[name].position.y, []).append(name)
    return [levels[level] for level in sorted(levels, key=number, reverse=True)]


def _storey(layout: Layout, upper: list[str], lower: list[str], pinned: bool) -> Storey | None:
    """The storey between two floors, if its columns stand side by side and a beam crosses every bay."""
    joints = layout.structure.joints
    under = {joints[name].position.x: name for name in lower}
    columns = [End(name, under.get(joints[name].position.x, "")) for name in upper]
    beams = [End(*pair) for pair in pairwise(upper)]
    if not beams or not all(map(layout.has_end, (*columns, *beams))):
        return None
    feet = [column.far for column in columns]
    first = lower.index(feet[0])
    if lower[first : first + len(feet)] != feet:
        return None
    return Storey(columns, beams, joints[upper[0]].position.y - joints[lower[0]].position.y, pinned)
