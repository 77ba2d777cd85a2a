"""The moments in overhangs, which statics gives at once."""

from __future__ import annotations

from ...errors import listing
from ...model.structure import End
from ...trace.tree import NOUGHT, Node, Num, add
from ..frame_working import FrameWorking
from .resultants import FreeBody


def beyond(working: FrameWorking, inner: End) -> FreeBody:
    """The loads on an overhang and on all that it carries."""
    body = FreeBody(working)
    for end in working.layout.outboard(inner):
        body.load_span(working.layout.span(end)).load_joint(end.far)
    return body


def overhang_moments(working: FrameWorking) -> None:
    script, layout = working.script, working.layout
    if not layout.overhangs:
        return
    script.step("overhangs", "Overhangs" if layout.overhangs[1:] else "The overhang")
    names = listing(layout.span(end).name for end in layout.overhangs)
    verb = "are overhangs" if layout.overhangs[1:] else "is an overhang"
    script.say("{} {}: the moment at the inner end must balance that of the loads beyond it.", names, verb)
    for inner in layout.overhangs:
        outer = inner.opposite
        tip = script.calc(working.moment_name(outer), left_for_the_spans(working, outer.near), working.moment_measure)
        working.keep_moment(outer, tip)
        moments = beyond(working, inner).moments(inner.near)
        lead = (f"Moments about {inner.near}:",)
        root = script.calc(working.moment_name(inner), add(-term for term in moments), working.moment_measure, lead)
        working.keep_moment(inner, root)


def left_for_the_spans(working: FrameWorking, joint: str) -> Node:
    """What the end moments at a free-turning joint must add up to, apart from those of overhangs."""
    couple = working.loading.couples[joint] * working.sense
    hanging = [-working.moments[end] for end in working.layout.overhangs if end.near == joint]
    return add([Num(couple, True), *hanging] if couple else hanging)


def pinned_moment(working: FrameWorking, end: End) -> Node:
    """The moment at an end that turns freely. A hinged one takes nothing from its joint."""
    return left_for_the_spans(working, end.near) if working.layout.connection(end) else NOUGHT
