"""A structure that is one run of members: from a support to a support, or closed on itself."""

from __future__ import annotations

from typing import NamedTuple

from ..model.quantities import Reaction
from ..model.structure import RIGID, End
from .frame_model import FrameModel


class Ring(NamedTuple):
    """`ends` are those by which a walk along it enters each span."""

    ends: list[End]
    hinges: list[str]

    @property
    def is_closed(self) -> bool:
        return self.ends[0].near == self.ends[-1].far

    @property
    def joints(self) -> list[str]:
        return list(dict.fromkeys(joint for end in self.ends for joint in end))


def find_ring(model: FrameModel) -> Ring | str:
    """The run, or why there is none."""
    layout, forces, joints = model.layout, model.forces, model.layout.structure.joints
    if layout.bars or layout.stretching:
        return f"it ignores axial strain, but {(layout.bars or layout.stretching)[0].name} can stretch"
    if forces.springs:
        return f"it makes no allowance for the spring at {forces.springs[0].joint}"
    meeting = {joint: layout.core_ends(joint) for joint in layout.joints}
    if branches := [joint for joint, ends in meeting.items() if len(ends) > 2]:
        return f"it needs a single run of members, but more than two meet at {branches[0]}"
    tips = [joint for joint, ends in meeting.items() if len(ends) == 1]
    walk = [meeting[tips[0] if tips else layout.joints[0]][0]]
    while onward := [end for end in meeting[walk[-1].far] if end != walk[-1].opposite and end != walk[0]]:
        walk.append(onward[0])
    if len(walk) < len(layout.core):
        return "it needs a single run of members, but this is in separate parts"
    if not tips and any(state[reaction] for state in forces.states for reaction in forces.restraints):
        return "a closed frame must stand on determinate supports for it"
    inner = [reaction.joint for reaction in forces.restraints if reaction.joint not in tips]
    if tips and inner:
        return f"it is for one span between two supports, but {inner[0]} is supported too"
    for tip in tips:
        if any(Reaction(part, tip) not in forces.restraints for part in ("VH" if layout.planar else "V")):
            return f"it needs each end fixed or hinged, but {tip} can slide"
    if forces.idle:
        return "its members lie in one line between the supports, so give it as a beam"
    loose = [tip for tip in tips if not joints[tip].support.rotation]
    loose += [end.near for ends in meeting.values() for end in ends if layout.connection(end) is not RIGID]
    return Ring(walk, list(dict.fromkeys(loose)))
