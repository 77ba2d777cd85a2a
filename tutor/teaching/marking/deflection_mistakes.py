"""Mistakes in a deflection, a collapse load or a cable's tension."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from ...algebra import ZERO, Scalar
from ...algebra.scalar import has_variables
from ...model import quantities as q
from ...model.problem import Request
from ...model.rules import Rules
from ...model.structure import RIGID, Structure, Vector
from ...trace.tree import Name
from .mistakes import Answers, Slip
from .reworking import Reworking

T = TypeVar("T")
_MOST_TERMS = 16


def other_slips(again: Reworking) -> Iterator[Slip]:
    for request in again.problem.find:
        if target := _target(again.problem.structure, request.quantity):
            yield from _tangents(again, request, *target)
            yield from _segments(again, request)
    yield from _mechanisms(again)
    yield from _beam_reactions(again)


def _target(structure: Structure, quantity: q.Quantity) -> tuple[str, Vector] | None:
    """Which displacement it is, and of what point."""
    if isinstance(quantity, (q.Translation, q.Rotation)):
        return getattr(quantity, "component", "theta"), structure.joints[quantity.joint].position
    if isinstance(quantity, q.SectionValue) and quantity.effect in ("deflection", "slope"):
        member, x = quantity.section.member, quantity.section.x
        point = structure.joints[member.start].position.plus(member.axis.scaled(x))
        return None if member.arc else ("theta" if quantity.effect == "slope" else "delta", point)
    return None


def _tangents(again: Reworking, request: Request, kind: str, point: Vector) -> Iterator[Slip]:
    structure = again.problem.structure
    if not again.layout or again.is_indeterminate:
        return
    ends = [name for name in structure.joints if len(structure.ends_at(name)) == 1]
    walls = [joint for joint in structure.supported if joint.support.rotation is RIGID]
    if len(structure.supported) > 1:
        for far in ends:
            words = "the dummy or unit load is left out of the reactions, so that it bends only the part beyond it"
            yield Slip("dummy-load", words, partial(_from_the_tangent, again, request, kind, point, far))
    elif kind == "delta" and structure.kind == "beam" and walls:
        words = "the area of the moment diagram has its moment taken about the wall, and not about the point"
        arm = point.x - walls[0].position.x
        yield Slip("centroid-from-wrong-end", words, partial(_about_the_wall, again, request, arm))


def _from_the_tangent(again: Reworking, request: Request, kind: str, point: Vector, far: str) -> Answers:
    """A load with no reactions has the moments that it would in a cantilever from the far end."""
    moves = [
        Request("θ", q.Rotation(far)),
        *(Request(component, q.Translation(component, far)) for component in ("delta", "sway")),
    ]
    if not (found := again.solve(replace(again.problem, find=tuple(moves)))):
        return {}
    arm = point.minus(again.problem.structure.joints[far].position)
    turn = found["θ"]
    rigid = {"theta": turn, "delta": found["delta"] + turn * arm.x, "sway": found["sway"] + turn * arm.y}[kind]
    return {request.name: again.truth[request.name] - rigid}


def _about_the_wall(again: Reworking, request: Request, arm: Scalar) -> Answers:
    quantity = request.quantity
    turn = (
        replace(quantity, effect="slope")
        if isinstance(quantity, q.SectionValue)
        else q.Rotation(getattr(quantity, "joint", ""))
    )
    found = again.solve(replace(again.problem, find=(Request("θ", turn),)))
    return {request.name: found["θ"] * arm - again.truth[request.name]} if found else {}


def _segments(again: Reworking, request: Request) -> Iterator[Slip]:
    problem, counts = replace(again.problem, find=(request,)), [0]

    def without(index: int, terms: list[T], step: str) -> list[T]:
        if step != "displacements":
            return terms
        counts.append(len(terms))
        return terms[:index] + terms[index + 1 :]

    again.solve(problem, "unit-load", Rules({"work-terms": partial(without, _MOST_TERMS)}))  # only to count the terms
    if (count := max(counts)) < 2:
        return
    part = "bar" if problem.structure.kind == "truss" else "segment"
    for index in range(min(count, _MOST_TERMS)):
        solve = partial(again.solve, problem, "unit-load", Rules({"work-terms": partial(without, index)}))
        yield Slip("segment-missed", f"one {part} is left out of the sum of work", solve)


def _mechanisms(again: Reworking) -> Iterator[Slip]:
    requests = tuple(request for request in again.problem.find if isinstance(request.quantity, q.Collapse))
    if not requests:
        return
    factors: dict[str, Scalar] = {}

    def note(value: Scalar, head: Name) -> Scalar:
        if head.base == "λ" and head.sub.isdigit() and not has_variables(value):
            factors[head.sub] = value
        return value

    again.solve(replace(again.problem, find=requests), "plastic-kinematic", Rules({"result": note}))
    least = min(factors.values(), key=again.problem.ordering.value, default=ZERO)
    for factor in factors.values():
        found = {
            asked.name: again.truth[asked.name] * (factor / least if asked.quantity == q.Collapse() else least / factor)
            for asked in requests
        }
        words = "a mechanism is used that is not the critical one, so that some moment would exceed Mp"
        yield Slip("mechanism-not-critical", words, found.copy)


def _beam_reactions(again: Reworking) -> Iterator[Slip]:
    kind = again.problem.structure.kind

    def solve(end: str) -> Answers:
        reactions: dict[str, Scalar] = {}

        def replaced(value: Scalar, head: Name) -> Scalar:
            if head.base == "R":
                reactions[head.sub] = value
            return reactions.get(end if head.sub == "c" else head.sub, value) if head.base == "V" else value

        found = again.solve(again.problem, None, Rules({"result": replaced}))
        return {
            name: value for name, value in found.items() if kind == "cable" or not name.startswith(("V", "BM", "SF"))
        }

    for end in {"cable": "A", "bridge": "AB"}.get(kind, ""):
        words = "the simple beam's reaction is taken as the vertical part of the cable's tension"
        yield Slip("beam-reaction-in-cable-tension", words, partial(solve, end))
