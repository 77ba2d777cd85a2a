"""Working only the left half of a symmetric structure, under loads that are symmetric or antisymmetric."""

from __future__ import annotations

from ...mechanics.frame_model import FrameModel
from ...mechanics.symmetry import SYMMETRIC
from ..frame_working import FrameWorking


def why_not_halved(model: FrameModel) -> str | None:
    """What keeps one half from standing for the whole, if anything does."""
    mirror, layout = model.mirror, model.layout
    if not mirror.images:
        return (
            f"the {layout.structure.kind} is not symmetric about a vertical axis, in its shape, supports and rigidities"
        )
    if mirror.parity is None:
        return "the loads are neither symmetric nor antisymmetric"
    for span in layout.core:
        if span.is_rigid:
            return f"{span.name} is rigid"
        if mirror.side(span.start) * mirror.side(span.end) < 0 and mirror.images[span.start] != span.end:
            return f"{span.name} crosses the axis at a slope"
    return None


def state_symmetry(working: FrameWorking) -> None:
    """Says how the right half follows from the left, if only that is worked."""
    if not working.options.halved:
        return
    script, mirror = working.script, working.model.mirror
    if working.layout.planar and mirror.shifts_side_loads:
        script.say("A side load can be shared equally by the ends of a beam that keeps its length: no moment changes.")
    if mirror.parity == SYMMETRIC:
        sentences = (
            "The {structure} is symmetric and its loads are too, so each rotation and end moment on the right is "
            "equal and opposite to its mirror image on the left. Only the left half is worked."
        )
    else:
        sentences = (
            "The {structure} is symmetric and its loads are antisymmetric, so each rotation and end moment on the "
            "right is equal to its mirror image on the left. Only the left half is worked."
        )
    script.say(sentences, structure=working.structure.kind)


def mirror_moments(working: FrameWorking) -> None:
    """Prints the right half's end moments."""
    if not working.options.halved:
        return
    mirror = working.model.mirror
    assert mirror.parity
    for end in (end for span in working.layout.core for end in span.ends if not mirror.is_kept(end)):
        image = -mirror.parity * working.moments[mirror.image(end)]
        working.keep_moment(end, working.script.calc(working.moment_name(end), image, working.moment_measure))
