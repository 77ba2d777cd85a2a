"""The kinds of structure that the force methods serve."""

from __future__ import annotations

from typing import Any

from ..frame_working import FrameWorking
from ..truss.working import TrussWorking
from .frames import IndeterminateFrame
from .redundants import IndeterminateStructure
from .trusses import IndeterminateTruss


def indeterminate_structure(working: FrameWorking | TrussWorking) -> IndeterminateStructure[Any]:
    """A beam counts as a frame."""
    if isinstance(working, TrussWorking):
        return IndeterminateTruss(working)
    return IndeterminateFrame(working)
