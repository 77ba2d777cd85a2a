"""An energy method needs the forces before it can find a displacement."""

from __future__ import annotations

from collections.abc import Callable

from ...mechanics.frame_model import FrameModel
from .. import sizes, statics
from ..force import redundants
from ..frame_working import FrameWorking


def refusal(model: FrameModel) -> str | None:
    if model.forces.degree:
        return redundants.refusal(model) or sizes.too_many_redundants(model)
    return statics.refusal(model)


def solve(working: FrameWorking, force_method: Callable[[FrameWorking], None]) -> None:
    """Finds the forces by statics or, where there are redundants, by the force method."""
    if working.model.forces.degree:
        force_method(working)
    else:
        statics.solve(working)
