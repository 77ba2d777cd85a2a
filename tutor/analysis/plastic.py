"""The elastic moments for the hinge-by-hinge method, and the check of a collapse against the uniqueness theorem."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..algebra import ONE, ZERO, Scalar
from ..algebra.linear import Elimination, InconsistentError, accumulate
from ..mechanics.diagrams import SpanState
from ..mechanics.kinematics import Freedom, freedoms, links
from ..mechanics.loading import Loading
from ..mechanics.plastic.runs import Section
from ..mechanics.plastic.study import Study, forces_only
from ..mechanics.reference import Reference
from ..mechanics.spans import load_moment
from ..model.problem import Problem
from ..model.structure import End, Member
from ..trace.blocks import Check

_SLACK = 1e-9
_STEPS = 60


def elastic_moments(problem: Problem, turned: End | None) -> Mapping[End, Scalar]:
    loading = Loading(replace(problem, loads=()) if turned else forces_only(problem))
    ties = [link._replace(imposed=ONE) if link[:2] == ("bending", turned) else link for link in links(loading)]
    reference = Reference(loading, ties)
    return {end: reference.end_moment(end) for end in problem.structure.ends}


def _end_moments(study: Study, factor: Scalar, ends: dict[Section, Scalar]) -> dict[End, Scalar]:
    """Clockwise, on every member."""
    skeleton, found = study.skeleton, {}
    for run in skeleton.runs:
        curve = skeleton.curve(run, factor, ends)
        outer = [
            ends[skeleton.ends[run, n][0]] * skeleton.ends[run, n][1] if (run, n) in skeleton.ends else ZERO
            for n in (0, 1)
        ]
        for member, end, offset in run.legs:
            found[end] = curve.at(offset, "right") if offset else outer[0]
            found[end.opposite] = -(
                outer[1] if member is run.legs[-1].member else curve.at(offset + member.length, "left")
            )
    return found


def _balances(loading: Loading, moments: dict[End, Scalar], factor: Scalar) -> bool:
    """They differ from the elastic moments by a state of self-stress."""
    elastic, ties = elastic_moments(loading.problem, None), links(loading)
    rows: dict[Freedom, dict[int, Scalar]] = {freedom: {} for freedom in freedoms(loading.structure)}
    system = Elimination(range(len(ties)))
    try:
        for index, link in enumerate(ties):
            for freedom, share in link.row.items():
                rows[freedom][index] = share
            if link.kind == "bending" and isinstance(link.owner, End):
                system.add({index: ONE}, moments[link.owner] - factor * elastic[link.owner])
        for row in rows.values():
            system.add(row)
    except InconsistentError:
        return False
    return True


def _in_member(section: Section) -> tuple[Member, Scalar, int]:
    """Its member, its place there, and the sign of its moment there."""
    run = section.run
    member, end, offset = run.leg(section.x)
    if section.stretch and offset and offset == section.x == section.stretch.end:
        member, end, offset = run.legs[[leg.offset for leg in run.legs].index(offset) - 1]
    forward = member.start == end.near
    return member, section.x - offset if forward else member.length - section.x + offset, 1 if forward else -1


def _moves(loading: Loading, rotations: Mapping[Section, Scalar]) -> bool:
    """The hinges can turn with no member bending or stretching."""
    kinks: dict[End, Scalar] = {}
    for section, turn in rotations.items():
        member, x, sign = _in_member(section)
        accumulate(kinks, {member.ends[0]: 1 - x / member.length, member.ends[1]: -x / member.length}, turn * sign)
    system = Elimination(freedoms(loading.structure))
    try:
        for link in links(loading):
            system.add(
                link.row,
                kinks.get(link.owner, ZERO) if link.kind == "bending" and isinstance(link.owner, End) else ZERO,
            )
    except InconsistentError:
        return False
    return bool(rotations)


def collapse_checks(study: Study, factor: Scalar, ends: dict[Section, Scalar]) -> list[Check]:
    loading, number = Loading(forces_only(study.problem)), study.problem.ordering.value
    moments, curves = _end_moments(study, factor, ends), {}
    for member, span in loading.spans.items():
        first, last = (moments[end] / factor for end in member.ends)
        shear = load_moment(span.loads, 0) - (load_moment(span.loads, 1) + first + last) / span.length
        curves[member] = SpanState(span, first, shear).curve("BM", loading.ordering)
    safe = all(
        abs(number(factor) * sum(c * (a + (b - a) * step / _STEPS) ** n for n, c in enumerate(polynomial)))
        <= number(Mp) * (1 + _SLACK)
        for member, curve in curves.items()
        if (Mp := study.Mp[member])
        for a, b, polynomial in ((number(a), number(b), [*map(number, own)]) for a, b, own in curve.pieces)
        for step in range(_STEPS + 1)
    )
    rotations, at_Mp = study.collapse.mechanism.rotations, True
    for section, turn in rotations.items():
        member, x, sign = _in_member(section)
        sides = [number(factor * curves[member].at(x, side)) for side in ("left", "right")]
        sides += [number(moments[member.ends[bool(x)]]) * (-1 if x else 1)] * (not section.stretch)
        wanted = number(study.Mp[member] or ZERO) * sign * (1 if number(turn) > 0 else -1)
        at_Mp = at_Mp and any(abs(side / wanted - 1) < _SLACK for side in sides)
    return [
        Check(
            "By the stiffness method's own equations, the moments at collapse balance the loads",
            _balances(loading, moments, factor),
        ),
        Check("Those moments nowhere exceed Mp, and reach it at each hinge in the sense that it turns", safe and at_Mp),
        Check("The hinges make a mechanism", _moves(loading, rotations)),
    ]
