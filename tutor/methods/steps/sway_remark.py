"""Whether a frame sways, which way, and why."""

from __future__ import annotations

from collections.abc import Callable

from ...algebra import Scalar
from ...errors import listing
from ...model.structure import RIGHT
from ..frame_working import FrameWorking
from .resultants import FreeBody


def remark_on_sway(working: FrameWorking, movement: Callable[[str], Scalar]) -> None:
    """`movement` is how far a joint goes to the right."""
    script, layout, model = working.script, working.layout, working.model
    joints = [sway.joint for sway in layout.sways if sway.direction is RIGHT and any(map(sway.chord, layout.core))]
    all_overhang = layout.cantilevers and not layout.overhangs
    if layout.structure.kind != "frame" or layout.curved or all_overhang:
        return
    if not joints:
        script.say("The frame cannot sway, since its supports and members hold every joint horizontally.")
        return
    ways: dict[int | None, list[str]] = {}
    for joint in joints:
        ways.setdefault(working.ordering.sign(movement(joint)), []).append(joint)
    words = {
        1: "to the right",
        -1: "to the left",
        0: "not at all",
        None: "in a direction that the sizes of the symbols decide",
    }
    moves = listing(
        f"{listing(names)} {'move' if names[1:] else 'moves'} {words[sign]}" for sign, names in ways.items()
    )
    if model.is_balanced:
        spread = f" As it deforms, {moves}." if set(ways) != {0} else ""
        script.say("The frame does not sway to either side, since it and its loads are symmetric.{}", spread)
    elif set(ways) == {0}:
        script.say("The frame is free to sway, but under these loads its column shears balance with no sway.")
    else:
        outcome = f"sways {words[next(iter(ways))]}" if len(ways) == 1 else f"sways, so that {moves}"
        prop = ""
        if len(layout.sways) == 1 and (sign := next(iter(ways))):
            prop = f" To stop it, a prop at {joints[0]} would have to push {words[-sign]}."
        causes = [f"nothing holds {listing(joints)} horizontally", *_causes(working, set(ways))]
        script.say("The frame {}, because {}.{}", outcome, listing(causes), prop)


def _causes(working: FrameWorking, ways: set[int | None]) -> list[str]:
    """A side load is not blamed for a sway against it."""
    loading, layout, body = working.loading, working.layout, FreeBody(working).load_all()
    pushes = {working.ordering.sign(term.evaluate()) for term in body.along(RIGHT)} - {0}
    pushed = bool(pushes & ways) or (bool(pushes) and None in pushes | ways)
    strained = any(span.elongation or span.curvature for span in layout.spans) or any(loading.slips.values())
    strained = strained or any(move.x or move.y for move in loading.settlements.values())
    causes = []
    if pushed:
        causes.append("loads push it sideways")
    if strained:
        causes.append("the imposed movements distort it")
    if not causes:
        lopsided = "its loads are" if working.model.mirror.images else "its shape, supports or rigidities are"
        causes.append(f"{lopsided} not symmetric" + ", which outweighs the side load" * bool(pushes))
    return causes
