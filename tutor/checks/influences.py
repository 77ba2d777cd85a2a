"""Checking influence lines against a unit load that stands on them, and moving loads against stepping."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import TypeVar

from ..algebra import ONE, ZERO, Fraction, Scalar
from ..algebra.functions import is_near
from ..mechanics.moving import trains
from ..mechanics.profiles import Profile
from ..mechanics.stepping import Envelope, Table, Vehicle
from ..methods.working import Working
from ..model import quantities as q
from ..model.bodies import Bridge
from ..model.loads import JointForce, Load, PointLoad
from ..model.problem import Problem, Request
from ..trace.blocks import Check
from .comparison import ITERATED, agreement

# Gives the answers of a problem, exactly or in floating point.
Solver = Callable[[Problem], Callable[[q.Quantity], Scalar | float | None]]
_CLOSE = 5e-5
_UNDERFLOW = 1e-290
# Four points fix a cubic.
Place = TypeVar("Place")

_MOST_PIECES = 25
_SHARES = tuple(Fraction(n, 11) for n in (1, 4, 7, 10))


def _spread(places: Sequence[Place]) -> Sequence[Place]:
    """All of a few, or an even spread of many, since each takes a solve of the whole structure."""
    return places[:: len(places) // _MOST_PIECES + 1]


def _unit_loads(problem: Problem, line: Profile) -> Iterator[tuple[Scalar, Load]]:
    structure, ordering = problem.structure, problem.ordering
    if problem.deck:
        start = structure.joints[problem.deck[0]].position.x
        for name in _spread(problem.deck):
            yield structure.joints[name].position.x - start, JointForce(name, ONE)
        return
    joints = structure.joints
    for x in (low + (high - low) * share for low, high, _ in _spread(line.segments) for share in _SHARES):
        member = next(m for m in structure.members if ordering.value(x - joints[m.end].position.x) <= 0)
        if x not in line.breaks and x != joints[member.end].position.x:
            yield x, PointLoad(member, x - joints[member.start].position.x, ONE)


def _lines_check(working: Working, solver: Solver) -> Check:
    problem, wrong = working.problem, set[q.Quantity]()
    body = replace(problem.body, dead=ZERO) if isinstance(problem.body, Bridge) else problem.body
    find = tuple(Request("", quantity) for quantity in working.lines)
    solved: dict[object, Callable[[q.Quantity], Scalar | float | None]] = {}  # lines share positions
    joints = [joint.position.x for joint in problem.structure.joints.values()]
    for quantity, line in working.lines.items():
        usual = line.rib.span if q.kind_of(quantity)[0] == "moment" else ONE
        size = max(abs(y) for _, y in line.outline()) or problem.ordering.value(usual)
        for x, load in _unit_loads(problem, line):
            ordering = problem.ordering.settling([x, *line.breaks, *joints])
            if (key := (x, *ordering.facts)) not in solved:
                loaded = replace(problem.with_loads([load]), find=find, expect=(), body=body, ordering=ordering)
                solved[key] = solver(loaded)
            known, found = solved[key](quantity), line.at(x)
            if isinstance(known, float) or known is None or is_near(found) or is_near(known):
                numerical = known if isinstance(known, float) else problem.ordering.value(known or ZERO)
                agrees = abs(problem.ordering.value(found) - numerical) <= _CLOSE * size
            else:
                agrees = found == known
            if not agrees:
                wrong.add(quantity)
    name = "A separate solve, with a unit load standing on the structure, gives the ordinates of each influence line"
    return Check(name, not wrong, f"not for {len(wrong)} of them" if wrong else "")


def _stepping_check(working: Working) -> list[Check]:
    problem, wrong = working.problem, []
    names = {replace(r.quantity, place=""): r.name for r in problem.influences if isinstance(r.quantity, q.Moving)}
    if not names or not problem.traffic:
        return []
    number, loads = problem.ordering.value, trains(problem.traffic)
    envelope_of = cache(lambda effect: Envelope(working.responses[effect], loads))
    for quantity, name in names.items():
        of, sense = quantity.of, quantity.sense
        if isinstance(of, (q.Extreme, q.Peak)):
            sign = of.path.sign(of.effect) if isinstance(of, q.Extreme) else 1
            low, high = map(number, _limits(of, problem))
            envelope = envelope_of(of.effect)
            stepped, opposite = (sign * envelope.peak(way * sign, low, high)[2] for way in (sense, -sense))
        else:
            line = working.lines[of]
            extremes = Table.of(line).extremes([Vehicle.of(train, line) for train in loads])
            stepped, opposite = extremes[sense], extremes[-sense]
        allowed = ITERATED / 4 * max(abs(stepped), abs(opposite)) + _UNDERFLOW
        if abs(number(working.found[quantity].value) - stepped) > allowed:
            wrong.append(name)
    return [agreement("Moving the load across in small steps gives the same extremes", wrong)]


def _limits(of: q.Extreme | q.Peak, problem: Problem) -> tuple[Scalar, Scalar]:
    """The places between which the worst section is sought."""
    if isinstance(of, q.Peak):
        return of.low, of.high
    joints, members = problem.structure.joints, of.path.members
    return joints[members[0].start].position.x, joints[members[-1].end].position.x


def influence_checks(working: Working, solver: Solver) -> list[Check]:
    return [_lines_check(working, solver), *_stepping_check(working)] if working.lines else []
