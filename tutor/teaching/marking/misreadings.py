"""Mistakes that amount to solving another structure, or the same one under other loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise

from ...algebra import ONE, ZERO, Scalar
from ...errors import listing
from ...methods.steps.stiffness import turns_freely
from ...model import loads as model
from ...model import quantities as q
from ...model.problem import Problem
from ...model.structure import RIGID, Support
from .mistakes import Answers, Slip
from .reworking import Reworking, with_members

Changes = Iterator[tuple[str, str, Problem]]  # a mistake's id, its words, and the problem that it solves

_MOST_ALONE = 4


def misreadings(again: Reworking) -> Iterator[Slip]:
    for changes in (_pinned_ends, _equal_rigidities, _overhangs, _couples, _settlements, _no_sway, _pins, _midspan):
        for mistake, words, problem in changes(again):
            yield Slip(mistake, words, partial(_answers, again, problem))


def _answers(again: Reworking, problem: Problem) -> Answers:
    """A reaction that the changed structure does not have is nil."""
    joints = problem.structure.joints
    gone = [
        request
        for request in problem.find
        if isinstance(reaction := request.quantity, q.Reaction)
        and reaction.component not in joints[reaction.joint].support.reactions
    ]
    found = again.solve(replace(problem, find=tuple(request for request in problem.find if request not in gone)))
    return found | dict.fromkeys((request.name for request in gone), ZERO)


def held(problem: Problem, supports: Mapping[str, Support]) -> Problem:
    joints = {
        name: replace(joint, support=supports.get(name, joint.support))
        for name, joint in problem.structure.joints.items()
    }
    return replace(problem, structure=replace(problem.structure, joints=joints))


def together_and_alone(names: Iterable[str]) -> list[list[str]]:
    """A mistake may be made everywhere that it can be, or in one place."""
    every = list(dict.fromkeys(names))
    alone = [[name] for name in every] if 1 < len(every) <= _MOST_ALONE else []
    return [every, *alone] if every else []


def _pinned_ends(again: Reworking) -> Changes:
    """With 4EI/L and no release, what is carried over to the pin stays there, as it would at a wall."""
    if not (layout := again.layout) or not again.is_indeterminate:
        return
    joints = again.problem.structure.joints
    ends = [end for span in layout.core for end in span.ends if layout.connection(end) and turns_freely(layout, end)]
    for names in together_and_alone(end.near for end in ends if joints[end.near].support.holds):
        words = f"4EI/L is used in spite of the pin at {listing(names)}, which is never released"
        supports = {name: replace(joints[name].support, rotation=RIGID) for name in names}
        yield "pinned-end-stiffness", words, held(again.problem, supports)


def _equal_rigidities(again: Reworking) -> Changes:
    problem = again.problem
    key = "EA" if problem.structure.kind == "truss" else "EI"
    members = [m for m in problem.structure.members if getattr(m, key) is not RIGID and (key == "EA" or not m.is_bar)]
    values = sorted({getattr(member, key) for member in members}, key=problem.ordering.value)
    if len(values) < 2:
        return
    for value in (values[0], values[-1]):
        same = {member: replace(member, **{key: value}) for member in members}
        yield "equal-ei", f"every member is given the same {key}", with_members(problem, same)


def _overhangs(again: Reworking) -> Changes:
    problem, moments = again.problem, again.overhang_moments
    for names in together_and_alone(end.near for end, moment in moments.items() if moment):
        # A couple equal to the overhang's end moment leaves nothing for the spans to balance.
        couples = [model.JointCouple(end.near, moment) for end, moment in moments.items() if end.near in names]
        words = f"the overhang's moment at {listing(names)} is left out"
        yield "overhang", words, problem.with_loads((*problem.loads, *couples))


def _couples(again: Reworking) -> Changes:
    problem = again.problem
    joints: dict[model.Load, str] = {couple: couple.joint for couple in problem.loads.joint_couples}
    for couple in problem.loads.couples:
        if couple.at in (0, couple.member.length):
            joints[couple] = couple.member.end if couple.at else couple.member.start
    for names in together_and_alone(joints[load] for load in problem.loads if load in joints):
        loads = [load for load in problem.loads if joints.get(load) not in names]
        yield "joint-couple", f"the couple at {listing(names)} is left out", problem.with_loads(loads)


def _settlements(again: Reworking) -> Changes:
    problem = again.problem
    moves = problem.loads.support_movements
    for names in together_and_alone(load.joint for load in moves):
        chosen = [load for load in moves if load.joint in names]
        rest = tuple(load for load in problem.loads if load not in chosen)
        subject = f"the movement of the support at {listing(names)}"
        yield "settlement", f"{subject} is left out", problem.with_loads(rest)
        opposite = tuple(load.scaled(-ONE) for load in chosen)
        yield "settlement", f"{subject} is taken the wrong way", problem.with_loads(rest + opposite)


def _no_sway(again: Reworking) -> Changes:
    if not (layout := again.layout) or again.problem.structure.kind != "frame" or not layout.sways:
        return
    supports = {name: joint.support for name, joint in again.problem.structure.joints.items()}
    for kind, name in (sway.key for sway in layout.sways):
        supports[name] = replace(supports[name], x=RIGID) if kind == "Δ" else replace(supports[name], y=RIGID)
    yield "sway-ignored", "the frame is taken not to sway", held(again.problem, supports)


def _pins(again: Reworking) -> Changes:
    problem, joints = again.problem, again.problem.structure.joints
    for names in together_and_alone(n for n, j in joints.items() if again.layout and j.support.rotation is RIGID):
        lost = [rotation for rotation in problem.loads.support_rotations if rotation.joint in names]
        loads = [load for load in problem.loads if load not in lost]
        supports = {name: replace(joints[name].support, rotation=ZERO) for name in names}
        words = f"the fixing at {listing(names)} is treated as a pin"
        yield "fixed-end-as-pin", words, held(problem.with_loads(loads), supports)


def _midspan(again: Reworking) -> Changes:
    """A spread load, moved to its middle and to where other loads stand, lets hinges form only there."""
    problem = again.problem
    collapse = tuple(request for request in problem.find if isinstance(request.quantity, q.Collapse))
    if not collapse or not problem.loads.distributed:
        return
    lumped: dict[model.Load, list[model.Load]] = {load: _lumped(problem, load) for load in problem.loads.distributed}
    loads = [part for load in problem.loads for part in lumped.get(load, [load])]
    words = "the hinge under the distributed load is put at midspan, and not where the shear is zero"
    yield "hinge-at-midspan", words, replace(problem.with_loads(loads), find=collapse)


def _lumped(problem: Problem, load: model.DistributedLoad) -> list[model.Load]:
    member, ordering = load.member, problem.ordering
    others = [other.at for other in problem.loads.on(member).point_loads]
    places = sorted({ZERO, member.length / 2, member.length, *others}, key=ordering.value)
    shares: dict[Scalar, Scalar] = dict.fromkeys(places, ZERO)
    slope = load.shape.slope
    for left, right in pairwise(places):
        low, high = max(left, load.start, key=ordering.value), min(right, load.end, key=ordering.value)
        if ordering.value(high - low) <= 0:
            continue
        # Simpson's rule is exact for the load and for its moment.
        for x, weight in ((low, 1), ((low + high) / 2, 4), (high, 1)):
            force = (load.first + slope * (x - load.start)) * load.projection * (high - low) * weight / 6
            shares[left] += force * (right - x) / (right - left)
            shares[right] += force * (x - left) / (right - left)
    return [
        model.JointForce(member.end if at else member.start, size, load.direction)
        if at in (0, member.length)
        else model.PointLoad(member, at, size, load.direction)
        for at, size in shares.items()
        if size
    ]
