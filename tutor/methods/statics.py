"""Statics: a determinate beam, cut at its hinges and solved one free body at a time."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ..algebra import ONE
from ..figures.free_body import EndAction, free_body
from ..mechanics.frame_model import FrameModel
from ..mechanics.layout import Layout
from ..mechanics.spans import Span
from ..model.quantities import Reaction
from ..model.structure import DOWN, UP, End
from ..trace.measures import UPWARD
from ..trace.script import Balance, Unknown
from ..trace.tree import Name, Num, add
from . import frame_statics
from .frame_working import FrameWorking
from .steps.indeterminacy import releases, static_count
from .steps.resultants import FreeBody


def refusal(model: FrameModel) -> str | None:
    layout = model.layout
    if layout.planar:
        extra = model.forces.degree
    else:
        held = sum(("V" in j.support.reactions) + bool(j.support.rotation) for j in layout.structure.supported)
        extra = held - 2 - releases(layout.structure)
    if extra:
        unknowns = f"{extra} more {'unknown force' if layout.planar else 'reaction'}{'s' * (extra > 1)}"
        return f"the {layout.structure.kind} is statically indeterminate, with {unknowns} than equilibrium can find"
    return unshared(model)


def unshared(model: FrameModel) -> str | None:
    if model.layout.curved and model.forces.idle:
        return (
            "beside a circular member it cannot share a force among straight ones that are held to length: give them "
            "an EA"
        )
    return None


def solve(working: FrameWorking) -> None:
    if working.layout.planar:
        frame_statics.solve(working)
    else:
        support_reactions(working)
        end_actions(working)


def support_reactions(working: FrameWorking) -> None:
    script = working.script
    script.step("determinacy", "Determinacy")
    static_count(working)
    script.say(
        "Equilibrium alone therefore gives the {}.",
        "vertical reactions and the moments" if working.counts.Ds else "reactions",
    )
    _reactions(working)


class _Need(NamedTuple):
    """An unknown on a free body: a reaction (V or MR) at a joint, or the force on a hinged end."""

    component: str
    joint: str
    end: End | None = None


def _parts(layout: Layout) -> list[list[Span]]:
    parts = [[layout.spans[0]]]
    for span in layout.spans[1:]:
        if span.connections[0] and parts[-1][-1].connections[1]:
            parts[-1].append(span)
        else:
            parts.append([span])
    return parts


def _reactions(working: FrameWorking) -> None:
    script, layout = working.script, working.layout
    script.step("reactions", "Reactions")
    waiting = _parts(layout)
    several = len(waiting) > 1
    if several:
        script.why(
            "A hinge passes on a force but no moment, so the beam is cut at its hinges. A part with only two unknowns "
            "is solved first, and the forces at its hinges then load its neighbours."
        )
    script.why("Moments are taken {}.", working.sense_word)
    while waiting:
        part = next(part for part in waiting if len(_needs(working, part)) == 2)
        waiting.remove(part)
        if several:
            script.heading("Part {}", str(End(part[0].start, part[-1].end)))
        _solve_part(working, part, several)
    for joint in working.structure.supported:
        if joint.support.rotation and working.structure.is_pin_joint(joint.name):
            couple = Num(-working.loading.couples[joint.name] * working.sense, True)
            name = script.calc(script.name("MR", joint.name), couple, working.moment_measure, ("Behind the hinge,",))
            working.keep(Reaction("MR", joint.name), name, working.moment_measure, working.sense)


def _joints(working: FrameWorking, part: list[Span]) -> list[tuple[str, End | None, bool]]:
    """Each joint of a part, the part's end there if a hinge is yet to be crossed, and whether it turns with it."""
    layout = working.layout
    found: list[tuple[str, End | None, bool]] = [(span.end, None, True) for span in part[:-1]]
    for end in (part[0].ends[0], part[-1].ends[1]):
        uncrossed = any(other != end and other not in working.shears for other in layout.ends_at[end.near])
        found.insert(
            0 if end.near == part[0].start else len(found),
            (end.near, end if uncrossed else None, bool(layout.connection(end))),
        )
    return found


def _needs(working: FrameWorking, part: list[Span]) -> list[_Need]:
    needs = []
    for joint, hinged, turns in _joints(working, part):
        support = working.structure.joints[joint].support
        if hinged or "V" in support.reactions:
            needs.append(_Need("V", joint, hinged))
        if turns and support.rotation:
            needs.append(_Need("MR", joint))
    return needs


def _solve_part(working: FrameWorking, part: list[Span], several: bool) -> None:
    script, layout = working.script, working.layout
    needs = sorted(_needs(working, part), key=lambda need: need.component == "MR")
    unknowns = [
        script.unknown(n.component, str(n.end or n.joint), UPWARD if n.component == "V" else working.moment_measure)
        for n in needs
    ]
    actions = [
        EndAction(n.joint, u.name) if n.component == "V" else EndAction(n.joint, None, ONE * working.sense, u.name)
        for n, u in zip(needs, unknowns, strict=True)
    ]
    joints = _joints(working, part)
    passed = [
        (joint, working.shears[end])
        for joint, hinged, _ in joints
        for end in layout.ends_at[joint]
        if not hinged and layout.span(end) not in part
    ]
    actions += [EndAction(joint, None, passed=force.value) for joint, force in passed]
    carried = {joint: (not hinged, turns) for joint, hinged, turns in joints}
    name = str(End(part[0].start, part[-1].end)) if several else "the beam"
    script.figure(
        f"Free body of {name}.", partial(free_body, script.lettering, working.loading, part, actions, carried)
    )

    def body(values: list[Name]) -> FreeBody:
        free = FreeBody(working)
        for need, value in zip(needs, values, strict=True):
            if need.component == "V":
                free.push(value, UP, need.joint)
            else:
                free.couples.append(value)
        for joint, force in passed:
            free.push(force, DOWN, joint)
        for span in part:
            free.load_span(span)
        for joint, (forces, couple) in carried.items():
            free.load_joint(joint, forces, couple)
        return free

    def find(unknown: Unknown, values: list[Name], pivot: str | None) -> Name:
        terms = body(values).moments(pivot) if pivot else body(values).along(UP)
        lead = (f"Moments about {pivot}:" if pivot else "Vertical forces:",)
        return script.solve([Balance(lead, add(terms), names=False, numbers=True, gathered=False)], [unknown])[0]

    clamped = needs[1].component == "MR"
    first = find(unknowns[0], [u.name for u in unknowns], None if clamped else needs[1].joint)
    second = find(unknowns[1], [first, unknowns[1].name], needs[0].joint if clamped else None)
    for need, unknown, value in zip(needs, unknowns, (first, second), strict=True):
        if need.end:
            working.shears[need.end] = value
        else:
            working.keep(
                Reaction(need.component, need.joint),
                value,
                unknown.measure,
                working.sense if need.component == "MR" else 1,
            )


def end_actions(working: FrameWorking) -> None:
    """Works from left to right, through each joint and then along the span after it."""
    script, layout, measure = working.script, working.layout, working.moment_measure
    script.step("end-moments", "Shear and moment at the ends of each span")
    script.why(
        "Working from the left, the equilibrium of each joint gives the upward force and the {} moment on the start "
        "of the next span, and that of the span gives them at its other end.",
        working.sense_word,
    )
    for span in layout.spans:
        (start, end), joint = span.ends, span.start
        before = [other for other in layout.ends_at[joint] if other != start]
        reactions = {
            c: working.found[Reaction(c, joint)].name for c in ("V", "MR") if Reaction(c, joint) in working.found
        }
        here = FreeBody(working).load_joint(joint)
        script.heading("Span {}", span.name)
        if start not in working.shears:
            forces = [
                *([reactions["V"]] if "V" in reactions else []),
                *here.along(UP),
                *(-working.shears[e] for e in before),
            ]
            working.shears[start] = script.calc(script.name("V", str(start)), add(forces), UPWARD)
        couples = [
            *([reactions["MR"]] if "MR" in reactions else []),
            *here.couples,
            *(-working.moments[e] for e in before),
        ]
        near = working.keep_moment(start, script.calc(working.moment_name(start), add(couples), measure))
        loads = FreeBody(working).load_span(span)
        if end not in working.shears:
            working.shears[end] = script.calc(
                script.name("V", str(end)), add([*loads.along(DOWN), -working.shears[start]]), UPWARD
            )
        turning = [near, working.sense * (working.shears[start] * Num(span.length, True)), *loads.moments(span.end)]
        lead = (f"Moments about {span.end}:",)
        working.keep_moment(
            end, script.calc(working.moment_name(end), add(-term for term in turning), measure, lead, names=False)
        )
