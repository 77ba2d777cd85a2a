"""The sentences of a question that say what to find."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from ...model import quantities as q
from ...model.bodies import Arch
from ...model.problem import Problem, Request
from ...registry import Goal
from ...trace.blocks import Inline
from ..describing import asked_for, describe, in_words
from ..prose import series
from ..working import Working

_WHOLE_SOLUTIONS = {
    Goal.FORCES: "Find the forces by {method}.",
    Goal.REACTIONS: "Find the reactions by {method}, and draw {diagrams}.",
    Goal.END_MOMENTS: "Find the end moments by {method}, and draw {diagrams}.",
    Goal.APPROXIMATE_END_MOMENTS: "Find the approximate end moments by {method}, and draw {diagrams}.",
    Goal.SUPPORT_MOMENTS: "Find the support moments by {method}, and draw {diagrams}.",
    Goal.BAR_FORCES: "Find the forces in its bars by {method}.",
    Goal.JOINT_MOVEMENTS: "Find the movements of its joints by {method}.",
    Goal.ARCH_FORCES: "Find the reactions and the greatest bending moments by {method}.",
    Goal.CABLE_FORCES: "Find the reactions, the shape and the tensions.",
    Goal.CABLE_AND_GIRDER: "Find the pull and the greatest tension in the cable, and draw the girder's shear force and "
    "bending moment diagrams.",
    Goal.BENDING_AND_TWISTING: "Find the bending and twisting moments, and draw their diagrams.",
    Goal.BAR_STRESSES: "Find the displacements, the stresses and the reactions by finite elements.",
    Goal.SECTION_PROPERTIES: "Find its neutral axes, its moduli, its yield and plastic moments and its shape factor.",
}
_BEAM_DIAGRAMS = "the shear force and bending moment diagrams"
_FRAME_DIAGRAMS = "the axial force, shear force and bending moment diagrams"


class Task(NamedTuple):
    """What a question asks for. `method` is the phrase that follows "by", and `instruction` gives a last sentence."""

    goal: Goal
    method: str
    instruction: Callable[[Any], Inline] | None = None


def what_to_find(working: Working, task: Task) -> list[Inline]:
    problem, script = working.problem, working.script
    if task.goal in (Goal.COLLAPSE_LOAD, Goal.HINGE_SEQUENCE) and problem.asked:
        sentences = _collapse_and_elastic_results(working, task)
    elif task.goal.is_targeted:
        sentences = [script.words("Find {targets} by {method}.", targets=_targets(working, task), method=task.method)]
    elif problem.influences and not problem.loads:
        sentences = [script.words("Find {lines}.", lines=asked_for(script, _extras(problem, task.goal)))]
    else:
        sentences = _whole_solution(working, task)
    if task.instruction:
        sentences.append(task.instruction(working))
    return sentences


def _whole_solution(working: Working, task: Task) -> list[Inline]:
    script = working.script
    diagrams = _BEAM_DIAGRAMS if working.structure.kind == "beam" else _FRAME_DIAGRAMS
    sentences = [script.words(_WHOLE_SOLUTIONS[task.goal], method=task.method, diagrams=diagrams)]
    if extras := _extras(working.problem, task.goal):
        sentences.append(script.words("Find also {extras}.", extras=asked_for(script, extras)))
    return sentences


def _extras(problem: Problem, goal: Goal) -> list[Request]:
    """What the problem names, less what the goal's own sentence has asked for."""
    return [request for request in problem.unusual.values() if not _is_part_of(goal, request.quantity, problem)]


def _is_part_of(goal: Goal, quantity: q.Quantity, problem: Problem) -> bool:
    if goal is Goal.CABLE_AND_GIRDER:
        return quantity == q.Named("T_max")
    if goal is Goal.ARCH_FORCES and isinstance(quantity, q.Peak):
        is_of_the_whole_rib = quantity.high - quantity.low == problem.structure.members[0].length
        return quantity.effect == "BM" and quantity.sense != 0 and is_of_the_whole_rib
    return False


def _collapse_and_elastic_results(working: Working, task: Task) -> list[Inline]:
    problem, script = working.problem, working.script
    plastic = [request for request in problem.unusual.values() if request not in problem.asked]
    targets = asked_for(script, plastic) if plastic else _usual_target(problem, task.goal)
    elastic = series(in_words(script, request) for request in problem.asked)
    return [
        script.words("Find {targets} by {method}.", targets=targets, method=task.method),
        script.words("Taking it as elastic under the loads as given, find also {results}.", results=elastic),
    ]


def _targets(working: Working, task: Task) -> Inline | str:
    """What a method is to go straight to."""
    problem, script = working.problem, working.script
    extras = list(problem.unusual.values())
    if task.goal is Goal.CHOSEN_BARS:
        bars = [request for request in problem.asked if isinstance(request.quantity, q.EndAxialForce)]
        phrases = [describe(script, request) for request in dict.fromkeys([*bars, *extras])]
        return series(phrases if bars else ["the forces in its bars", *phrases])
    return asked_for(script, extras) if extras else _usual_target(problem, task.goal)


def _usual_target(problem: Problem, goal: Goal) -> str:
    """What such a method finds where the problem names nothing."""
    if goal is Goal.INFLUENCE_LINES:
        return "the influence line for H" if problem.body else "the influence lines for the reactions"
    if goal is Goal.GREATEST_DEFLECTION:
        return "the greatest deflection"
    if goal in (Goal.COLLAPSE_LOAD, Goal.HINGE_SEQUENCE):
        return "the load factor at collapse"
    if isinstance(problem.body, Arch):
        return "the deflection of the crown" if problem.body.hinges == 3 else "the reactions"
    return "the reactions and the displacements"
