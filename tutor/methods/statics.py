"""Statics: a determinate beam, cut at its hinges and solved one free body at a time."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ..figures.free_body import EndAction, EndCouple, EndForce, HingeForce, free_body
from ..mechanics.frame_model import FrameModel
from ..mechanics.layout import Layout
from ..mechanics.spans import Span
from ..model.quantities import Reaction
from ..model.structure import DOWN, UP, End
from ..trace.measures import UPWARD
from ..trace.script import Balance, Unknown
from ..trace.tree import Name, Node, add
from ..trace.values import Value, data
from . import frame_statics
from .frame_working import FrameWorking
from .steps.indeterminacy import releases, static_count
from .steps.resultants import FreeBody


def refusal(model: FrameModel) -> str | None:
    """Why equilibrium alone cannot solve the structure, if it cannot."""
    layout, structure = model.layout, model.layout.structure
    if layout.planar:
        extra = model.forces.degree
        unknowns = "unknown force" if extra == 1 else "unknown forces"
    else:
        held = sum(("V" in joint.support.reactions) + bool(joint.support.rotation) for joint in structure.supported)
        extra = held - 2 - releases(structure)
        unknowns = "reaction" if extra == 1 else "reactions"
    if extra:
        return (
            f"the {structure.kind} is statically indeterminate, with {extra} more {unknowns} than equilibrium can find"
        )
    return unshared(model)


def unshared(model: FrameModel) -> str | None:
    """Why a force cannot be shared among inextensible members, if it cannot."""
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
    """Shows that the beam is determinate, and finds its reactions."""
    script = working.script
    script.step("determinacy", "Determinacy")
    static_count(working)
    if working.counts.Ds:
        script.say("Equilibrium alone therefore gives the vertical reactions and the moments.")
    else:
        script.say("Equilibrium alone therefore gives the reactions.")
    _reactions(working)


class _Sought(NamedTuple):
    """An unknown on a free body: a reaction (V or MR) at a joint, or the force on a hinged end."""

    component: str
    joint: str
    end: End | None = None


class _PartJoint(NamedTuple):
    """A joint of a part of the beam.

    `hinged_end` is the part's end there, if the force in a hinge is not yet known. `turns` says whether the joint turns
    with the part.
    """

    name: str
    hinged_end: End | None = None
    turns: bool = True


def _parts(layout: Layout) -> list[list[Span]]:
    """The lengths of the beam between its hinges."""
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
    has_hinges = len(waiting) > 1
    if has_hinges:
        script.why(
            "A hinge passes on a force but no moment, so the beam is cut at its hinges. A part with only two unknowns "
            "is solved first, and the forces at its hinges then load its neighbours."
        )
    script.why("Moments are taken {sense}.", sense=working.sense_word)
    while waiting:
        spans = next(spans for spans in waiting if len(_unknowns_on(working, spans)) == 2)
        waiting.remove(spans)
        name = "the beam"
        if has_hinges:
            name = str(End(spans[0].start, spans[-1].end))
            script.heading("Part {part}", part=name)
        _Part(working, spans).solve(name)
    for joint in working.structure.supported:
        if joint.support.rotation and working.structure.is_pin_joint(joint.name):
            couple = data(-working.loading.couples[joint.name] * working.sense)
            moment = script.calc(script.name("MR", joint.name), couple, working.moment_measure, ("Behind the hinge,",))
            working.keep(Reaction("MR", joint.name), moment, working.moment_measure, working.sense)


def _joints_of(working: FrameWorking, spans: list[Span]) -> list[_PartJoint]:
    layout = working.layout

    def at(end: End) -> _PartJoint:
        is_unknown = any(other != end and other not in working.shears for other in layout.ends_at[end.near])
        return _PartJoint(end.near, end if is_unknown else None, bool(layout.connection(end)))

    return [at(spans[0].ends[0]), *(_PartJoint(span.end) for span in spans[:-1]), at(spans[-1].ends[1])]


def _unknowns_on(working: FrameWorking, spans: list[Span]) -> list[_Sought]:
    """The forces first, and then the moments."""
    forces, moments = [], []
    for joint in _joints_of(working, spans):
        support = working.structure.joints[joint.name].support
        if joint.hinged_end or "V" in support.reactions:
            forces.append(_Sought("V", joint.name, joint.hinged_end))
        if joint.turns and support.rotation:
            moments.append(_Sought("MR", joint.name))
    return forces + moments


class _Part:
    """A length of the beam between hinges, as a free body with two unknowns."""

    def __init__(self, working: FrameWorking, spans: list[Span]) -> None:
        self.working, self.script, self.spans = working, working.script, spans
        layout, joints = working.layout, _joints_of(working, spans)
        self.sought = _unknowns_on(working, spans)
        self.hinge_forces = [
            HingeForce(joint.name, working.shears[end])
            for joint in joints
            for end in layout.ends_at[joint.name]
            if not joint.hinged_end and layout.span(end) not in spans
        ]
        # Whether each joint's own forces, and its couple, act on this part.
        self.carried = {joint.name: (not joint.hinged_end, joint.turns) for joint in joints}

    def solve(self, name: str) -> None:
        working, (one, other) = self.working, self.sought
        unknowns = [self._unknown(sought) for sought in self.sought]
        self._draw(name, unknowns)
        is_fixed = other.component == "MR"
        first = self._find(unknowns[0], [unknowns[0].name, unknowns[1].name], None if is_fixed else other.joint)
        second = self._find(unknowns[1], [first, unknowns[1].name], one.joint if is_fixed else None)
        for sought, unknown, value in zip(self.sought, unknowns, (first, second), strict=True):
            if sought.end:
                working.shears[sought.end] = value
            else:
                sign = working.sense if sought.component == "MR" else 1
                working.keep(Reaction(sought.component, sought.joint), value, unknown.measure, sign)

    def _unknown(self, sought: _Sought) -> Unknown:
        measure = UPWARD if sought.component == "V" else self.working.moment_measure
        return self.script.unknown(sought.component, str(sought.end or sought.joint), measure)

    def _draw(self, name: str, unknowns: list[Unknown]) -> None:
        actions: list[EndAction] = []
        for sought, unknown in zip(self.sought, unknowns, strict=True):
            if sought.component == "V":
                actions.append(EndForce(sought.joint, unknown.name))
            else:
                actions.append(EndCouple(sought.joint, unknown.name, self.working.sense, is_known=False))
        actions += self.hinge_forces
        draw = partial(free_body, self.script.lettering, self.working.loading, self.spans, actions, self.carried)
        self.script.figure(f"Free body of {name}.", draw, [hinge.force for hinge in self.hinge_forces])

    def _free_body(self, values: list[Name]) -> FreeBody:
        """With these names or values for the two unknowns."""
        body = FreeBody(self.working)
        for sought, value in zip(self.sought, values, strict=True):
            if sought.component == "V":
                body.push(value, UP, sought.joint)
            else:
                body.couples.append(value)
        for joint, force in self.hinge_forces:
            body.push(force, DOWN, joint)
        for span in self.spans:
            body.load_span(span)
        for joint, (forces, couple) in self.carried.items():
            body.load_joint(joint, forces, couple)
        return body

    def _find(self, unknown: Unknown, values: list[Name], pivot: str | None) -> Value:
        """By moments about a joint or, with none, by resolving vertically."""
        body = self._free_body(values)
        if pivot:
            lead, terms = f"Moments about {pivot}:", body.moments(pivot)
        else:
            lead, terms = "Vertical forces:", body.along(UP)
        balance = Balance((lead,), add(terms), names=False, numbers=True, gathered=False)
        return self.script.solve([balance], [unknown])[0]


def end_actions(working: FrameWorking) -> None:
    """Works from left to right, through each joint and then along the span after it."""
    script = working.script
    script.step("end-moments", "Shear and moment at the ends of each span")
    script.why(
        "Work from the left. The equilibrium of each joint gives the upward force and the {sense} moment at the start "
        "of the next span. The equilibrium of that span then gives them at its other end.",
        sense=working.sense_word,
    )
    for span in working.layout.spans:
        script.heading("Span {span}", span=span.name)
        _through_joint(working, span.ends[0])
        _along_span(working, span)


def _reaction_at(working: FrameWorking, component: str, joint: str) -> list[Node]:
    """The reaction, or nothing if the support gives none."""
    found = working.found.get(Reaction(component, joint))
    return [found.name] if found else []


def _through_joint(working: FrameWorking, start: End) -> None:
    """The shear and the moment at a span's start, from the equilibrium of the joint there."""
    script, joint = working.script, start.near
    before = [end for end in working.layout.ends_at[joint] if end != start]
    loads = FreeBody(working).load_joint(joint)
    if start not in working.shears:
        forces = [*_reaction_at(working, "V", joint), *loads.along(UP), *(-working.shears[end] for end in before)]
        working.shears[start] = script.calc(script.name("V", str(start)), add(forces), UPWARD)
    couples = [*_reaction_at(working, "MR", joint), *loads.couples, *(-working.moments[end] for end in before)]
    working.keep_moment(start, script.calc(working.moment_name(start), add(couples), working.moment_measure))


def _along_span(working: FrameWorking, span: Span) -> None:
    """The shear and the moment at a span's far end, from the equilibrium of the span."""
    script, (start, end) = working.script, span.ends
    loads, shear = FreeBody(working).load_span(span), working.shears[start]
    if end not in working.shears:
        working.shears[end] = script.calc(script.name("V", str(end)), add([*loads.along(DOWN), -shear]), UPWARD)
    turning = [working.moments[start], working.sense * (shear * data(span.length)), *loads.moments(span.end)]
    formula, lead = add(-term for term in turning), (f"Moments about {span.end}:",)
    working.keep_moment(end, script.calc(working.moment_name(end), formula, working.moment_measure, lead, names=False))
