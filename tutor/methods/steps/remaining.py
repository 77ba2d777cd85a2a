"""All that statics gives once the end moments are known."""

from __future__ import annotations

from ..frame_working import FrameWorking
from .case_statics import State
from .cases import Case
from .curved_forces import curved_forces
from .frame_forces import frame_forces
from .primary import Primary
from .reactions import reactions


def remaining_forces(working: FrameWorking) -> None:
    """The end shears, the axial forces and the reactions."""
    if working.layout.curved:
        working.script.step("reactions", "Reactions")
        primary = Primary(working, working.releases or ())
        curved_forces(working, State(primary, Case(True, working.released), final=True))
    elif working.layout.planar:
        frame_forces(working)
    else:
        reactions(working)
