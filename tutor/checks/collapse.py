"""The check of a collapse against the uniqueness theorem, and of the elastic stages that lead to it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..algebra import ZERO, Scalar
from ..algebra.linear import accumulate
from ..algebra.piecewise import SIDES, Piecewise
from ..mechanics.plastic.model import PlasticModel, forces_only
from ..mechanics.plastic.runs import Section
from ..mechanics.plastic.stages import Stage
from ..methods.working import Found
from ..model.problem import Problem
from ..model.quantities import Collapse, Quantity
from ..model.structure import End, Member
from ..trace.blocks import Check
from .reference.stiffness import StiffnessSolution, start_under
from .reference.straight import StraightMember

_SLACK = 1e-9
_STEPS = 60


def _end_moments(model: PlasticModel, factor: Scalar, ends: dict[Section, Scalar]) -> dict[End, Scalar]:
    """Clockwise, on every member."""
    skeleton, found = model.skeleton, {}
    for run in skeleton.runs:
        curve = skeleton.curve(run, factor, ends)
        first, last = skeleton.end_moments(run, ends)
        for member, end, offset in run.legs:
            is_last = member is run.legs[-1].member
            found[end] = curve.at(offset, "right") if offset else first
            found[end.opposite] = -last if is_last else -curve.at(offset + member.length, "left")
    return found


def _in_member(section: Section) -> tuple[Member, Scalar, int]:
    """Its member, its place there, and the sign of its moment there."""
    run = section.run
    member, end, offset = run.leg(section.x)
    if section.stretch and offset and offset == section.x == section.stretch.end:
        member, end, offset = run.legs[[leg.offset for leg in run.legs].index(offset) - 1]
    forward = member.start == end.near
    return member, section.x - offset if forward else member.length - section.x + offset, 1 if forward else -1


def _kinks(rotations: Mapping[Section, Scalar]) -> dict[End, Scalar]:
    """The turns of the members' ends that do to the joints what these rotations of hinges do."""
    kinks: dict[End, Scalar] = {}
    for section, turn in rotations.items():
        member, x, sign = _in_member(section)
        accumulate(kinks, {member.ends[0]: 1 - x / member.length, member.ends[1]: -x / member.length}, turn * sign)
    return kinks


def _moves(reference: StiffnessSolution, rotations: Mapping[Section, Scalar]) -> bool:
    """The hinges can turn with no member bending or stretching."""
    return bool(rotations) and reference.can_turn(_kinks(rotations))


def _greatest(curve: Piecewise) -> float:
    """In size, among evenly spaced sections of each piece."""
    number, sizes = curve.ordering.value, []
    for start, end, polynomial in curve.pieces:
        a, b, parts = number(start), number(end), [*map(number, polynomial)]
        places = (a + (b - a) * step / _STEPS for step in range(_STEPS + 1))
        sizes += [abs(sum(c * x**n for n, c in enumerate(parts))) for x in places]
    return max(sizes)


def _yields(model: PlasticModel, reference: StiffnessSolution, moments: dict[End, Scalar], factor: Scalar) -> bool:
    """They nowhere exceed Mp, and reach it at each hinge in the sense that it turns."""
    number, curves = model.problem.ordering.value, {}
    for member, loaded in reference.members.items():
        assert isinstance(loaded, StraightMember)
        first, last = (moments[end] / factor for end in member.ends)
        curves[member] = loaded.curve("BM", start_under(loaded, first, last, ZERO))
        if (Mp := model.Mp[member]) and abs(number(factor)) * _greatest(curves[member]) > number(Mp) * (1 + _SLACK):
            return False
    for section, turn in model.collapse.mechanism.rotations.items():
        member, x, sign = _in_member(section)
        sides = [number(factor * curves[member].at(x, side)) for side in SIDES]
        if not section.stretch:  # outside any couple on the member's very end
            sides.append(-number(moments[member.ends[1]]) if x else number(moments[member.ends[0]]))
        wanted = number(model.Mp[member] or ZERO) * sign * (1 if number(turn) > 0 else -1)
        if not any(abs(side / wanted - 1) < _SLACK for side in sides):
            return False
    return True


def collapse_checks(model: PlasticModel, factor: Scalar, ends: dict[Section, Scalar]) -> list[Check]:
    """A load factor is the true one if its moments balance the loads, are safe, and make a mechanism."""
    reference, moments = StiffnessSolution(forces_only(model.problem)), _end_moments(model, factor, ends)
    balances, yields = reference.balances(moments, factor), _yields(model, reference, moments, factor)
    return [
        Check("By the stiffness method's own equations, the moments at collapse balance the loads", balances),
        Check("Those moments nowhere exceed Mp, and reach it at each hinge in the sense that it turns", yields),
        Check("The hinges make a mechanism", _moves(reference, model.collapse.mechanism.rotations)),
    ]


def stages_check(model: PlasticModel, stages: Sequence[Stage]) -> Check:
    """In each stage, the loads and the turning of the hinges together give the moments m."""
    problem, wrong = forces_only(model.problem), []
    for number, stage in enumerate(stages, 1):
        reference = StiffnessSolution(problem, kinks=_kinks(stage.turns))
        if any(moment != reference.end_moment(end) for end, moment in _end_moments(model, *stage.rate).items()):
            wrong.append(f"stage {number}")
    name = "A separate solve by the stiffness method gives the moments m of each stage"
    return Check(name, not wrong, f"not in {', '.join(wrong)}" if wrong else "")


def plastic_moment_checks(found: Mapping[Quantity, Found], problem: Problem) -> list[Check]:
    """The collapse load is in proportion to Mp, so the Mp that is needed is the given one over the load factor."""
    checks = []
    for quantity, needed in found.items():
        if isinstance(quantity, Collapse) and quantity.Mp is not None:
            ratio = problem.ordering.value(needed.value * found[Collapse()].value / quantity.Mp)
            checks.append(Check("With that plastic moment, the load factor is 1", abs(ratio - 1) < _SLACK))
    return checks
