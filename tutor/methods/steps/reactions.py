"""A beam's end shears and reactions, from its end moments."""

from __future__ import annotations

from functools import partial

from ...figures.free_body import EndAction, free_body
from ...mechanics.spans import Span
from ...model.quantities import Reaction
from ...model.structure import DOWN, End
from ...trace.measures import UPWARD
from ...trace.recorder import Balance
from ...trace.tree import Name, Num, Use, add
from ..working import Working
from .overhangs import beyond
from .resultants import FreeBody


def shear_name(working: Working, end: End) -> Name:
    """The force on the end of a span; at an end support with no load of its own, that is the reaction."""
    alone = len(working.layout.ends_at[end.near]) == 1 and not working.loading.force(end.near).y
    held = "V" in working.structure.joints[end.near].support.reactions
    return working.work.name("V", end.near if alone and held else str(end))


def end_shears(working: Working, span: Span) -> None:
    work, (first, second) = working.work, span.ends
    names = [shear_name(working, end) for end in span.ends]
    actions = [
        EndAction(e.near, name, working.moments[e].value * working.sense)
        for e, name in zip(span.ends, names, strict=True)
    ]
    work.heading("Span {}", span.name)
    caption = f"Free body of {span.name}, with its end moments drawn the way they act."
    work.figure(caption, partial(free_body, work.lettering, working.loading, [span], actions))
    loads = FreeBody(working).load_span(span)
    unknown = work.unknown(names[0].base.rstrip("′"), names[0].sub, UPWARD)
    lever = working.sense * (Num(span.length, True) * unknown.name)
    turning = add([lever, *loads.moments(span.end), working.moments[first], working.moments[second]])
    balance = Balance((f"Moments about {span.end}:",), turning, names=False, numbers=True, gathered=False)
    (near,) = work.solve([balance], [unknown])
    far = work.calc(names[1], add([*loads.along(DOWN), -near]), UPWARD, ("Vertical forces:",), names=False)
    working.shears[first], working.shears[second] = near, far


def overhang_shears(working: Working, inner: End) -> None:
    work, span = working.work, working.layout.span(inner)
    carried = beyond(working, inner).along(DOWN)
    work.heading("Overhang {}", span.name)
    root = work.calc(shear_name(working, inner), add(carried), UPWARD, ("Its whole load:",))
    own = add(FreeBody(working).load_span(span).along(DOWN)).evaluate()
    working.shears[inner] = root
    working.shears[inner.opposite] = Name("V", str(inner.opposite), own - root.value, Use.LETTER)


def reactions(working: Working) -> None:
    work, layout = working.work, working.layout
    work.step("reactions", "Reactions")
    work.why("With its end moments known, each span is a problem in statics. Moments are taken {}.", working.sense_word)
    inner_ends = {layout.span(end): end for end in layout.overhangs}
    for span in layout.spans:
        if span in inner_ends:
            overhang_shears(working, inner_ends[span])
        else:
            end_shears(working, span)
    work.heading("Supports")
    lines = len(work.steps[-1].blocks)
    for joint in working.structure.supported:
        name, ends = joint.name, layout.ends_at[joint.name]
        if "V" in joint.support.reactions:
            shears = [working.shears[end] for end in ends]
            if shears[0].sub != name:
                own = FreeBody(working).load_joint(name).along(DOWN)
                shears[0] = work.calc(work.name("V", name), add([*shears, *own]), UPWARD)
            working.keep(Reaction("V", name), shears[0], UPWARD)
        if joint.support.rotation:
            couples = FreeBody(working).load_joint(name).couples
            formula = add([*(working.moments[end] for end in ends), *(-couple for couple in couples)])
            moment = work.calc(work.name("MR", name), formula, working.moment_measure)
            working.keep(Reaction("MR", name), moment, working.moment_measure, working.sense)
    if len(work.steps[-1].blocks) == lines:
        work.steps[-1].blocks.pop()
