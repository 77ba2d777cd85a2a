"""A structure that is one run of members: from a support to a support, or closed on itself."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..model.quantities import Reaction
from ..model.structure import RIGID, End
from .frame_model import FrameModel


class Ring(NamedTuple):
    """A run of members. `ends` are those by which a walk along it enters each span."""

    ends: list[End]
    hinges: list[str]

    @property
    def start(self) -> str:
        return self.ends[0].near

    @property
    def end(self) -> str:
        return self.ends[-1].far

    @property
    def is_closed(self) -> bool:
        return self.start == self.end

    @property
    def joints(self) -> list[str]:
        """In the order of the walk."""
        return list(dict.fromkeys(joint for end in self.ends for joint in end))


def find_ring(model: FrameModel) -> Ring | str:
    """The run, or why there is none."""
    layout, forces = model.layout, model.forces
    extensible = layout.bars or layout.stretching
    if extensible:
        return f"it ignores axial strain, but {extensible[0].name} can stretch"
    if forces.springs:
        return f"it makes no allowance for the spring at {forces.springs[0].joint}"

    meeting = {joint: layout.core_ends(joint) for joint in layout.joints}
    for joint, ends in meeting.items():
        if len(ends) > 2:
            return f"it needs a single run of members, but more than two meet at {joint}"
    tips = [joint for joint, ends in meeting.items() if len(ends) == 1]
    walk = _walk(meeting, tips[0] if tips else layout.joints[0])
    if len(walk) < len(layout.core):
        return "it needs a single run of members, but this is in separate parts"

    reason = _unsuitable_supports(model, tips)
    if reason:
        return reason
    if forces.idle:
        return "its members lie in one line between the supports, so give it as a beam"
    hinges = [tip for tip in tips if not layout.structure.joints[tip].support.rotation]
    hinges += [end.near for ends in meeting.values() for end in ends if layout.connection(end) is not RIGID]
    return Ring(walk, list(dict.fromkeys(hinges)))


def _walk(meeting: Mapping[str, Sequence[End]], start: str) -> list[End]:
    """From a joint, until the members run out or lead back to it."""
    walk = [meeting[start][0]]
    while True:
        onward = [end for end in meeting[walk[-1].far] if end not in (walk[-1].opposite, walk[0])]
        if not onward:
            return walk
        walk.append(onward[0])


def _unsuitable_supports(model: FrameModel, tips: Sequence[str]) -> str | None:
    """Why the supports do not suit a run with these two ends, or a closed one, which has none."""
    forces = model.forces
    if not tips:
        if any(state[reaction] for state in forces.states for reaction in forces.restraints):
            return "a closed frame must stand on determinate supports for it"
        return None
    for reaction in forces.restraints:
        if reaction.joint not in tips:
            return f"it is for one span between two supports, but {reaction.joint} is supported too"
    components = "VH" if model.layout.planar else "V"
    for tip in tips:
        if any(Reaction(component, tip) not in forces.restraints for component in components):
            return f"it needs each end fixed or hinged, but {tip} can slide"
    return None
