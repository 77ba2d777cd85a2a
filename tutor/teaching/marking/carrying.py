"""Working on from a student's own wrong values, to see what follows from them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from ...algebra import ONE, Scalar, total
from ...algebra.scalar import has_variables
from ...methods.displacement.hardy_cross import Column
from ...model import quantities as q
from ...model.rules import Rules
from ...model.structure import End
from ...trace.tree import Name
from ...trace.values import Value, data
from .mistakes import Answers
from .reworking import IN_FULL, MODIFIED, Reworking

Heads = Mapping[tuple[str, str], Scalar]
_NAMED = q.Reaction | q.EndMoment | q.EndAxialForce | q.Rotation | q.Translation | q.EndFactor | q.Named


def putting(heads: Heads) -> Rules:
    """Each line with one of these heads ends in that value, whatever its formula gives."""

    def result(value: Scalar, head: Name) -> Scalar:
        if (head.base, head.sub) not in heads or has_variables(value):
            return value
        return heads[head.base, head.sub] * (head.scale.evaluate() if head.scale else ONE)

    def stiffnesses(found: dict[object, Value]) -> dict[object, Value]:
        return found | {end: data(heads["K", str(end)]) for end in found if ("K", str(end)) in heads}

    return Rules({"result": result, "stiffnesses": stiffnesses, "columns": partial(_columns, heads)})


def _columns(heads: Heads, columns: list[Column], arms: Sequence[object]) -> list[Column]:
    """The factors that the student did not give share what is left at their joint."""
    shares = {i: heads[key] for i, arm in enumerate(arms) if (key := ("DF", str(arm))) in heads}
    changed = []
    for index, (column, arm) in enumerate(zip(columns, arms, strict=True)):
        group = [i for i, other in enumerate(columns) if other.pivot == column.pivot and i in shares]
        rest = ONE - total(columns[i].share.value for i in group)
        scaled = column.share.value * (ONE - total(shares[i] for i in group)) / rest if rest else column.share.value
        carried = heads.get(("COF", str(arm)), column.carry_over)
        changed.append(column._replace(share=data(shares.get(index, scaled)), carry_over=carried))
    return changed


def following(again: Reworking, given: Answers) -> Iterator[Answers]:
    """What each likely way of working makes of the other answers, if these are taken as they stand."""
    heads = _heads(again, given)
    if not heads:
        return
    balanced = {**_partners(again, heads), **heads}
    ways = [(again.method, again.working.problem.options)]
    if again.layout and again.is_indeterminate:
        ways += [
            (method, options)
            for method in ("slope-deflection", "moment-distribution")
            for options in (MODIFIED, IN_FULL)
        ]
    for method, options in ways:
        for carried_heads in (heads, balanced) if balanced != heads else (heads,):
            yield again.solve(again.problem, method, putting(carried_heads), options)


def end_at(quantity: q.Quantity) -> End | None:
    """The member's end, if this is the bending moment at one."""
    if not isinstance(quantity, q.SectionValue) or quantity.effect != "BM":
        return None
    member, x = quantity.section.member, quantity.section.x
    return member.ends[bool(x)] if x in (0, member.length) else None


def _heads(again: Reworking, given: Answers) -> dict[tuple[str, str], Scalar]:
    heads = {}
    for request in again.problem.find:
        if request.name not in given:
            continue
        value, quantity, found = given[request.name], request.quantity, again.found[request.name]
        if isinstance(quantity, _NAMED):
            heads[found.name.base, found.name.sub] = value
        elif isinstance(quantity, q.SectionValue) and (end := end_at(quantity)):
            heads["M", str(end)] = value * quantity.path.sign("BM") * (-1 if quantity.section.x else 1)
    return heads


def _partners(again: Reworking, heads: Heads) -> dict[tuple[str, str], Scalar]:
    """Where just two members meet, a student who has one end moment has the other."""
    if not (layout := again.layout):
        return {}
    found = {}
    for joint, ends in layout.ends_at.items():
        if len(ends) != 2 or again.problem.structure.joints[joint].support.rotation:
            continue
        for end, other in (ends, ends[::-1]):
            if ("M", str(end)) in heads:
                found["M", str(other)] = layout.loading.couples[joint] - heads["M", str(end)]
    return found
