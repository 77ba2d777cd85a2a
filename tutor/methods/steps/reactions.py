"""A beam's end shears and reactions, from its end moments."""

from __future__ import annotations

from functools import partial

from ...algebra import ONE
from ...figures.free_body import EndAction, free_body
from ...mechanics.spans import Span
from ...model.quantities import Reaction
from ...model.structure import DOWN, End
from ...trace.measures import UPWARD
from ...trace.script import Balance
from ...trace.tree import Name, Num, Use, add
from ..frame_working import FrameWorking
from .overhangs import beyond
from .resultants import FreeBody


def shear_name(working: FrameWorking, end: End) -> Name:
    """The force on the end of a span; at an end support with no load of its own, that is the reaction."""
    if working.layout.planar:
        return working.script.name(working.shear_symbol(end)[0], str(end))
    alone = len(working.layout.ends_at[end.near]) == 1 and not working.loading.force(end.near).y
    held = "V" in working.structure.joints[end.near].support.reactions
    return working.script.name("V", end.near if alone and held else str(end))


def end_shears(working: FrameWorking, span: Span) -> None:
    script, (first, second) = working.script, span.ends
    names = [shear_name(working, end) for end in span.ends]
    axis, measure = working.shear_axis(span), working.shear_symbol(first)[1]
    actions = [
        EndAction(e.near, name, working.moments[e].value * working.sense, direction=axis)
        for e, name in zip(span.ends, names, strict=True)
    ]
    script.heading("{} {}", "Member" if working.layout.planar else "Span", span.name)
    caption = f"Free body of {span.name}, with its end moments drawn the way they act."
    if working.layout.planar:
        caption += " Its axial forces have no moment about its ends, and are left out."
    script.figure(caption, partial(free_body, script.lettering, working.loading, [span], actions))
    loads = FreeBody(working).load_span(span)
    unknown = script.unknown(names[0].base.rstrip("′"), names[0].sub, measure)
    lever = working.sense * working.shear_sign(span) * (Num(span.length, True) * unknown.name)
    turning = add([lever, *loads.moments(span.end), working.moments[first], working.moments[second]])
    balance = Balance((f"Moments about {span.end}:",), turning, names=False, numbers=True, gathered=False)
    (near,) = script.solve([balance], [unknown])
    if span.slopes:
        lead = "Forces across it:"
    elif span.axis.x:
        lead = "Vertical forces:"
    else:
        lead = "Horizontal forces:"
    far = script.calc(names[1], add([*loads.along(axis.scaled(-ONE)), -near]), measure, (lead,), names=False)
    working.shears[first], working.shears[second] = near, far


def _overhang_shears(working: FrameWorking, inner: End) -> None:
    script, span = working.script, working.layout.span(inner)
    carried = beyond(working, inner).along(DOWN)
    script.heading("Overhang {}", span.name)
    root = script.calc(shear_name(working, inner), add(carried), UPWARD, ("Its whole load:",))
    own = add(FreeBody(working).load_span(span).along(DOWN)).evaluate()
    working.shears[inner] = root
    working.shears[inner.opposite] = Name("V", str(inner.opposite), own - root.value, Use.LETTER)


def reactions(working: FrameWorking) -> None:
    script, layout = working.script, working.layout
    waiting = [span for span in layout.spans if span.ends[0] not in working.shears]
    if not waiting and all(reaction in working.found for reaction in working.model.forces.restraints):
        return
    script.within("reactions", "Reactions")
    from_end_moments = any(span in layout.core for span in waiting)
    if from_end_moments:
        script.why(
            "With its end moments known, each span is a problem in statics. Moments are taken {}.", working.sense_word
        )
    inner_ends = {layout.span(end): end for end in layout.overhangs}
    for span in waiting:
        if span in inner_ends:
            _overhang_shears(working, inner_ends[span])
        else:
            end_shears(working, span)
    script.heading("Supports")
    lines = len(script.steps[-1].blocks)
    known = () if from_end_moments else list(working.found)
    for joint in working.structure.supported:
        name, ends = joint.name, layout.ends_at[joint.name]
        if "V" in joint.support.reactions and Reaction("V", name) not in known:
            shears = [working.shears[end] for end in ends]
            if shears[0].sub != name:
                own = FreeBody(working).load_joint(name).along(DOWN)
                shears[0] = script.calc(script.name("V", name), add([*shears, *own]), UPWARD)
            working.keep(Reaction("V", name), shears[0], UPWARD)
        if joint.support.rotation and Reaction("MR", name) not in known:
            support_moment(working, name)
    if len(script.steps[-1].blocks) == lines:
        script.steps[-1].blocks.pop()


def support_moment(working: FrameWorking, joint: str) -> None:
    couples = FreeBody(working).load_joint(joint).couples
    moments = [working.moments[end] for end in working.layout.ends_at[joint] if not working.layout.span(end).is_bar]
    formula = add([*moments, *(-couple for couple in couples)])
    name = working.script.calc(working.script.name("MR", joint), formula, working.moment_measure)
    working.keep(Reaction("MR", joint), name, working.moment_measure, working.sense)
