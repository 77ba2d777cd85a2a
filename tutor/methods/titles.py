"""What kind of beam or frame a structure is, in a few words."""

from __future__ import annotations

from ..model.structure import SUPPORTS
from .frame_working import FrameWorking


def title(working: FrameWorking) -> str:
    layout, structure = working.layout, working.structure
    if structure.kind != "beam":
        return _frame_title(working)
    held = sum("V" in joint.support.reactions for joint in structure.supported)
    if any(not connection for member in structure.members for connection in member.connections):
        return "Beam with an internal hinge"
    if held > 2:
        return "Continuous beam"
    clamps = sum(bool(joint.support.rotation) for joint in structure.supported)
    if len(structure.supported) == 1:
        return "Cantilever"
    kind = ("Simply supported beam", "Propped cantilever", "Fixed beam")[min(clamps, 2)] if held == 2 else "Beam"
    return kind + (" with an overhang" if layout.overhangs else "")


def _frame_title(working: FrameWorking) -> str:
    layout, supported = working.layout, working.structure.supported
    is_closed = len(layout.core) >= len(layout.joints)
    if layout.curved and is_closed:
        return "Ring"
    if layout.curved:
        return "Curved member" if len(layout.spans) == 1 else "Frame with a circular member"
    if is_closed and working.counts.Ds <= 3 and not layout.bars:
        return "Closed frame"
    columns = [span for span in layout.core if not span.axis.x]
    sloping = [span for span in layout.core if span.slopes]
    if len(supported) == 2:
        is_pinned = all(joint.support is SUPPORTS["pin"] for joint in supported)
        if is_pinned and not working.counts.Ds and not layout.bars:
            return "Three-hinged frame"
        if len(columns) == len(sloping) == 2 and len(layout.core) == 4:
            return "Gable frame"
        if len(layout.core) == 3 and len(columns) + len(sloping) == 2:
            return "Portal frame" + ("", " with a sloping leg", " with sloping legs")[len(sloping)]
    return "Frame with pin-ended bars" if layout.bars else "Rigid frame"
