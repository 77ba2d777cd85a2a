"""The position in which a moving load gives one quantity its greatest or least value."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...algebra import Scalar
from ...algebra.roots import Root
from ...mechanics import moving
from ...mechanics.moving import AT_P, Placing
from ...mechanics.ribs import AT_X
from ...model.units import Dimension
from ...trace.formulas import local, with_values
from ...trace.measures import DISTANCE
from ...trace.script import Balance
from ...trace.tree import NOUGHT, Node, add
from ...trace.values import Substituted, data, evaluated, named, searched
from ..steps.profiles import TracedProfile
from .traverse import Position, Traverse, Trial, by_search

_MOST_TRIED = 8
_SIDES = {"left": "just to the left", "right": "just to the right", None: "exactly there"}


def worst_position(traverse: Traverse, line: TracedProfile, sense: int, head: Node, dimension: Dimension) -> Position:
    """Says where the load does its worst on a line. `head` and `dimension` are those of the quantity."""
    script, found = traverse.script, _candidates(traverse, line, sense)
    best = moving.worst(found, sense, line.profile)
    if not best.value:
        return by_search(line, best._replace(axles=(), parts=()))
    if not best.train.offsets:
        return _cover(traverse, line, best, sense)
    traverse.explain_p()
    if best.train.weights:
        script.why(
            "The effect of the axles is the sum of each load times the ordinate under it. It is greatest or least "
            "with an axle at a corner of the influence line, or where its derivative with respect to {p} is zero.",
            p=traverse.p,
        )
    else:
        script.why(
            "The effect is the load times the area under it. That is greatest or least when the ordinates at the "
            "load's two ends are equal, or when one end is at a jump of the line."
        )
    _list_trials(traverse, line, found, best, sense, head, dimension)
    if best.is_stationary:
        return _stationary(traverse, line, best)
    return Position(line, best, searched(best.at.value, *line.functions, in_full=True))


def _candidates(traverse: Traverse, line: TracedProfile, sense: int) -> list[Placing]:
    train = traverse.trains[0]
    astride = moving.astride(line.profile, train) if train.udl and train.offsets else None
    if not astride:
        return traverse.placings(line, sense)
    if traverse.ordering.value(astride.value) * sense < 0:
        return moving.placed(line.profile, train, Root(-train.offsets[1]))
    return [astride]


def _cover(traverse: Traverse, line: TracedProfile, placing: Placing, sense: int) -> Position:
    """A load of any length stands wherever the line has the sign that is wanted."""
    script, crossings = traverse.script, []
    if sense > 0:
        script.say("Cover every part where the line is positive.")
    else:
        script.say("Cover every part where the line is negative.")
    for x in (x for part in placing.parts for x in part):
        if x not in line.breaks and line.profile.is_polynomial:
            zero = Balance(("It crosses the axis where",), evaluated(line.piece(x).function))
            with script.precision(placing.at.exact):
                crossings += script.roots(zero, [x], DISTANCE)
    return by_search(line, placing)._replace(crossings=crossings)


def _list_trials(
    traverse: Traverse,
    line: TracedProfile,
    found: Sequence[Placing],
    best: Placing,
    sense: int,
    head: Node,
    dimension: Dimension,
) -> None:
    """Tabulates the worst few positions that give a value of the sign that is wanted."""
    script, number = traverse.script, traverse.ordering.value
    of_that_sign = [placing for placing in found if number(placing.value) * sense > 0]
    worst_few = sorted(of_that_sign, key=lambda placing: -sense * number(placing.value))[:_MOST_TRIED]
    if len(worst_few) < 2:
        return
    listed = [placing for placing in of_that_sign if placing in worst_few]
    columns: dict[str, list[str]] = {}
    if len(traverse.trains) > 1:
        columns["Order"] = ["turned round" if placing.train.turned else "as given" for placing in listed]
    values_there = Counter((placing.train, placing.at) for placing in found)
    at_jumps = [values_there[placing.train, placing.at] > 1 for placing in listed]
    if any(at_jumps):
        script.why(
            "The effect jumps as an axle passes a jump of the line, or comes on or off the span. Such a position has "
            "one value with the load just to its left, and another with the load just to its right."
        )
        sides = zip(listed, at_jumps, strict=True)
        columns["Side"] = [_SIDES[placing.side] if at_a_jump else "" for placing, at_a_jump in sides]
    trials = [
        Trial(tuple(words[index] for words in columns.values()), by_search(line, placing), placing is best)
        for index, placing in enumerate(listed)
    ]
    if len(of_that_sign) > len(listed):
        caption = f"The worst {len(listed)} of the positions to be tried"
    else:
        caption = "The positions to be tried"
    traverse.table(caption, columns, trials, head, dimension)


def _stationary(traverse: Traverse, line: TracedProfile, placing: Placing) -> Position:
    """Finds the position at which the effect's derivative is zero."""
    script, at = traverse.script, placing.at
    if not line.profile.is_polynomial:
        position = by_search(line, placing)
        script.restate(named(traverse.p, position.p), DISTANCE, ("By trial, its derivative is zero at",))
        return position

    def ordinate(offset: Scalar) -> Node:
        return with_values(line.piece(at.value + offset).function, {AT_X: traverse.p + data(offset)})

    if placing.train.weights:
        effect = add(data(axle.weight) * ordinate(axle.offset) for axle in placing.axles)
        lead = ("Near the worst position, with each axle's place put into the line, the sum is",)
        sweep = script.define(local("Σ"), effect, lead, then=evaluated(effect))
        p = traverse.solve_for_peak(sweep, at)
        return Position(line, placing, p, by_sweep=Substituted(sweep, {AT_P: p}))
    # An end of the load may be off the span.
    left, right = (
        ordinate(offset) if at.value + offset in placing.parts[0] else NOUGHT for offset in placing.train.offsets
    )
    return Position(line, placing, traverse.solve_for_p("The ordinates at its ends are equal where", left, right, at))
