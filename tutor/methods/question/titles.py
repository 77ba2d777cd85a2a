"""What kind of beam or frame a structure is, in a few words."""

from __future__ import annotations

from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Layout
from ...model.structure import SUPPORTS

_BY_FIXED_ENDS = ("Simply supported beam", "Propped cantilever", "Fixed beam")
_BY_SLOPING_LEGS = ("Portal frame", "Portal frame with a sloping leg", "Portal frame with sloping legs")


def title(model: FrameModel) -> str:
    if model.layout.structure.kind == "beam":
        return _beam_title(model.layout)
    return _frame_title(model.layout, model.counts.Ds)


def _beam_title(layout: Layout) -> str:
    structure = layout.structure
    vertical_supports = sum("V" in joint.support.reactions for joint in structure.supported)
    if any(not connection for member in structure.members for connection in member.connections):
        return "Beam with an internal hinge"
    if vertical_supports > 2:
        return "Continuous beam"
    if len(structure.supported) == 1:
        return "Cantilever"
    fixed_ends = sum(bool(joint.support.rotation) for joint in structure.supported)
    beam = _BY_FIXED_ENDS[min(fixed_ends, 2)] if vertical_supports == 2 else "Beam"
    return f"{beam} with an overhang" if layout.overhangs else beam


def _frame_title(layout: Layout, redundants: int) -> str:
    supported = layout.structure.supported
    is_closed = len(layout.core) >= len(layout.joints)
    if layout.curved and is_closed:
        return "Ring"
    if layout.curved:
        return "Curved member" if len(layout.spans) == 1 else "Frame with a circular member"
    if is_closed and redundants <= 3 and not layout.bars:
        return "Closed frame"
    columns = [span for span in layout.core if not span.axis.x]
    sloping = [span for span in layout.core if span.slopes]
    if len(supported) == 2:
        is_pinned = all(joint.support is SUPPORTS["pin"] for joint in supported)
        if is_pinned and not redundants and not layout.bars:
            return "Three-hinged frame"
        if len(columns) == len(sloping) == 2 and len(layout.core) == 4:
            return "Gable frame"
        if len(layout.core) == 3 and len(columns) + len(sloping) == 2:
            return _BY_SLOPING_LEGS[len(sloping)]
    return "Frame with pin-ended bars" if layout.bars else "Rigid frame"
