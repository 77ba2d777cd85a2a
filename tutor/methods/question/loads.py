"""The sentences of a question that give the loads, the imposed movements and the moving load."""

from __future__ import annotations

from collections.abc import Iterator

from ...algebra import Scalar
from ...errors import listing
from ...model.loads import JointForce, Misfit, SupportRotation, Temperature, Traffic
from ...model.problem import Problem
from ...model.units import EXPANSION, FORCE, INTENSITY, LENGTH, ROTATION, TEMPERATURE
from ...trace.blocks import Inline
from ...trace.script import Script
from ...trace.values import data
from .. import prose
from ..prose import given, is_negative, series


def member_loads(script: Script, problem: Problem) -> Iterator[Inline]:
    """One sentence, with a clause for each loaded member. A beam's gives the length of every span too."""
    is_a_beam = problem.structure.kind == "beam"
    clauses = []
    for member in problem.structure.members:
        span: Inline = (member.name,)
        if is_a_beam:
            span = script.words("{span} = {length}", span=member.name, length=given(script, member.length, LENGTH))
        loads = [
            prose.load(script, member, load.shape, prose.directions(script, load))
            for load in problem.loads.on(member).applied
        ]
        if loads:
            clauses.append(script.words("{span} carries {loads}", span=span, loads=series(loads)))
        elif is_a_beam:
            clauses.append(span)
    if clauses:
        yield (*prose.joined(clauses, "; "), ".")


def joint_loads(script: Script, problem: Problem) -> Iterator[Inline]:
    """Joint by joint, the forces and couples on it and the movements of its support."""
    for joint in problem.structure.joints:
        here = problem.loads.at(joint)
        if not here:
            continue
        loads = [_joint_force(script, force, problem.structure.in_space) for force in here.joint_forces]
        loads += [prose.couple(script, couple.size) for couple in here.joint_couples]
        if loads:
            yield script.words("At {joint} it carries {loads}.", joint=joint, loads=series(loads))
        for settlement in here.settlements:
            yield script.words("Support {joint} {moves}.", joint=joint, moves=prose.movement(script, settlement))
        for rotation in here.support_rotations:
            yield _support_rotation(script, rotation)


def _joint_force(script: Script, force: JointForce, in_space: bool) -> Inline:
    if force.z:
        return prose.directed(script, force.size, FORCE, ((" along +z",), (" along −z",)))
    forward, backward = prose.both_ways(script, force.direction, force.angle)
    if in_space:  # where down does not go without saying
        forward, backward = forward or (" downward",), backward or (" downward",)
    return prose.directed(script, force.size, FORCE, (forward, backward))


def _support_rotation(script: Script, rotation: SupportRotation) -> Inline:
    if is_negative(script, rotation.size):
        angle = given(script, -rotation.size, ROTATION)
        return script.words("Support {joint} turns {angle} anticlockwise.", joint=rotation.joint, angle=angle)
    angle = given(script, rotation.size, ROTATION)
    return script.words("Support {joint} turns {angle} clockwise.", joint=rotation.joint, angle=angle)


def free_strains(script: Script, problem: Problem) -> Iterator[Inline]:
    """The lack of fit, and the changes of temperature. Members that are heated alike share a sentence."""
    for misfit in problem.loads.misfits:
        yield _misfit(script, misfit)
    alike: dict[tuple[Scalar | None, ...], list[Temperature]] = {}
    for change in problem.loads.temperatures:
        alike.setdefault((change.top, change.bottom, change.alpha, change.depth), []).append(change)
    for changes in alike.values():
        members = listing(change.member.name for change in changes)
        yield _temperature(script, changes[0], members, problem.structure.kind == "beam")


def _misfit(script: Script, misfit: Misfit) -> Inline:
    if is_negative(script, misfit.size):
        error = script.lettering.movement(data(-misfit.size))
        return script.words("{member} was made {error} too short.", member=misfit.member.name, error=error)
    error = script.lettering.movement(data(misfit.size))
    return script.words("{member} was made {error} too long.", member=misfit.member.name, error=error)


def _temperature(script: Script, change: Temperature, members: str, is_a_beam: bool) -> Inline:
    top, alpha = given(script, change.top, TEMPERATURE), given(script, change.alpha, EXPANSION)
    if change.depth is None:
        return script.words(
            "The temperature of {members} rises by {rise}; the coefficient of expansion is {alpha}.",
            members=members,
            rise=top,
            alpha=alpha,
        )
    if is_a_beam:
        template = (
            "The temperature of {members} rises by {top} on top and {bottom} underneath, across a depth of {depth}; "
            "the coefficient of expansion is {alpha}."
        )
    else:
        template = (
            "The temperature of {members} rises by {top} on the left-hand face and {bottom} on the right-hand one, "
            "walking from the first-named joint, across a depth of {depth}; the coefficient of expansion is {alpha}."
        )
    bottom, depth = given(script, change.bottom, TEMPERATURE), given(script, change.depth, LENGTH)
    return script.words(template, members=members, top=top, bottom=bottom, depth=depth, alpha=alpha)


def moving_load(script: Script, problem: Problem) -> Iterator[Inline]:
    """The deck of a truss, and the load that crosses a structure of any kind."""
    if problem.deck and problem.wants_lines:
        yield (f"Its deck rests on {listing(problem.deck)}.",)
    if problem.traffic and problem.traffic.udl:
        yield _live_load(script, problem.traffic)
    elif problem.traffic:
        yield _axles(script, problem.traffic)


def _live_load(script: Script, traffic: Traffic) -> Inline:
    intensity = given(script, traffic.udl, INTENSITY)
    if not traffic.length:
        return script.words("A live load of {w} may cover any parts of it.", w=intensity)
    length = given(script, traffic.length, LENGTH)
    return script.words("A live load of {w}, {length} long, moves across it.", w=intensity, length=length)


def _axles(script: Script, traffic: Traffic) -> Inline:
    loads = series(given(script, load, FORCE) for load in traffic.axles)
    if not traffic.gaps:
        return script.words("A single load of {load} moves across it.", load=loads)
    if traffic.reversible:
        template = "Axle loads of {loads}, spaced at {gaps}, move across it, either way round."
    else:
        template = "Axle loads of {loads}, spaced at {gaps}, move across it, in that order from the left."
    return script.words(template, loads=loads, gaps=series(given(script, gap, LENGTH) for gap in traffic.gaps))
