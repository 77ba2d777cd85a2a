"""A beam's end shears and reactions, from its end moments."""

from __future__ import annotations

from functools import partial

from ...algebra import ONE
from ...figures.free_body import EndAction, EndCouple, EndForce, free_body
from ...mechanics.spans import Span
from ...model.quantities import Reaction
from ...model.structure import DOWN, End
from ...trace.formulas import local
from ...trace.measures import UPWARD
from ...trace.script import Balance
from ...trace.tree import Name, add
from ...trace.values import data, named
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
    """The forces across a span's ends, from its free body."""
    script, (first, second) = working.script, span.ends
    names = [shear_name(working, end) for end in span.ends]
    axis, measure = working.shear_axis(span), working.shear_symbol(first)[1]
    _draw_free_body(working, span, names)
    loads = FreeBody(working).load_span(span)
    unknown = script.unknown(names[0].base.rstrip("′"), names[0].sub, measure)
    lever = working.sense * working.shear_sign(span) * (data(span.length) * unknown.name)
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


def _draw_free_body(working: FrameWorking, span: Span, shears: list[Name]) -> None:
    script, moments = working.script, [working.moments[end] for end in span.ends]
    actions: list[EndAction] = []
    for end, shear, moment in zip(span.ends, shears, moments, strict=True):
        actions += [EndForce(end.near, shear, working.shear_axis(span)), EndCouple(end.near, moment, working.sense)]
    if working.layout.planar:
        script.heading("Member {member}", member=span.name)
        caption = (
            f"Free body of {span.name}, with its end moments drawn the way they act. Its axial forces have no moment "
            "about its ends, and are left out."
        )
    else:
        script.heading("Span {span}", span=span.name)
        caption = f"Free body of {span.name}, with its end moments drawn the way they act."
    script.figure(caption, partial(free_body, script.lettering, working.loading, [span], actions), moments)


def _overhang_shears(working: FrameWorking, inner: End) -> None:
    script, span = working.script, working.layout.span(inner)
    carried = beyond(working, inner).along(DOWN)
    script.heading("Overhang {span}", span=span.name)
    at_support = script.calc(shear_name(working, inner), add(carried), UPWARD, ("Its whole load:",))
    loads = FreeBody(working).load_span(span).along(DOWN)
    working.shears[inner] = at_support
    working.shears[inner.opposite] = named(local("V", str(inner.opposite)), add([*loads, -at_support]))


def reactions(working: FrameWorking) -> None:
    """Finds whatever end shears and reactions of a beam the method has not."""
    script, layout = working.script, working.layout
    waiting = [span for span in layout.spans if span.ends[0] not in working.shears]
    if not waiting and all(reaction in working.found for reaction in working.model.forces.restraints):
        return
    script.within("reactions", "Reactions")
    from_end_moments = any(span in layout.core for span in waiting)
    if from_end_moments:
        script.why(
            "With its end moments known, each span is a free body in equilibrium. Moments are taken {sense}.",
            sense=working.sense_word,
        )
    inner_ends = {layout.span(end): end for end in layout.overhangs}
    for span in waiting:
        if span in inner_ends:
            _overhang_shears(working, inner_ends[span])
        else:
            end_shears(working, span)
    script.heading("Supports")
    lines = len(script.steps[-1].blocks)
    known = set() if from_end_moments else set(working.found)
    for joint in working.structure.supported:
        if "V" in joint.support.reactions and Reaction("V", joint.name) not in known:
            _support_force(working, joint.name)
        if joint.support.rotation and Reaction("MR", joint.name) not in known:
            support_moment(working, joint.name)
    if len(script.steps[-1].blocks) == lines:
        script.steps[-1].blocks.pop()


def _support_force(working: FrameWorking, joint: str) -> None:
    """A vertical reaction carries the ends of the spans there, and the joint's own load."""
    script, shears = working.script, [working.shears[end] for end in working.layout.ends_at[joint]]
    reaction = shears[0]
    if reaction.sub != joint:
        loads = FreeBody(working).load_joint(joint).along(DOWN)
        reaction = script.calc(script.name("V", joint), add([*shears, *loads]), UPWARD)
    working.keep(Reaction("V", joint), reaction, UPWARD)


def support_moment(working: FrameWorking, joint: str) -> None:
    """A fixed support's moment balances the end moments there, and any couple on the joint."""
    couples = FreeBody(working).load_joint(joint).couples
    moments = [working.moments[end] for end in working.layout.ends_at[joint] if not working.layout.span(end).is_bar]
    formula = add([*moments, *(-couple for couple in couples)])
    reaction = working.script.calc(working.script.name("MR", joint), formula, working.moment_measure)
    working.keep(Reaction("MR", joint), reaction, working.moment_measure, working.sense)
