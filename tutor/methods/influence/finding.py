"""Working for the influence lines that are asked for, and for the extremes under a moving load."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from ...model import quantities as q
from ...model.problem import Request
from ...trace.formulas import local
from ...trace.values import data
from ..working import Working
from .envelopes import Peak, show_envelopes
from .lines import Lines, measure_of
from .moving import find_worst
from .traverse import Traverse

AnyWorking = TypeVar("AnyWorking", bound=Working)


def find_influences(working: AnyWorking, make: Callable[[AnyWorking], Lines], usual: Sequence[q.Quantity]) -> None:
    """Works the lines, then the moving load, then the envelopes. `usual` have their lines given if none is asked."""
    script, lines = working.script, make(working)
    requests = working.problem.influences
    if not requests:
        requests = [_line_request(quantity) for quantity in usual]
        working.requests += requests
    with script.measuring(lines.x), script.precision(exact=True, afresh=True):
        _find_lines(lines, [request.quantity for request in requests if isinstance(request.quantity, q.Ordinate)])
        traverse, peaks = Traverse(lines), list[Peak]()
        for request in requests:
            if isinstance(request.quantity, q.Moving) and request.quantity not in working.found:
                peaks += find_worst(traverse, request)
        show_envelopes(traverse, peaks)


def _line_request(of: q.Quantity) -> Request:
    assert isinstance(of, (q.Named, q.Reaction))
    name = of.name if isinstance(of, q.Named) else f"{of.component}_{of.joint}"
    return Request(f"IL {name}", q.Ordinate(of))


def _find_lines(lines: Lines, asked: Sequence[q.Ordinate]) -> None:
    """Each line, followed by the ordinates that are asked of it."""
    if asked:
        lines.script.step("influence-lines", "Influence lines", ("muller-breslau",))
    for of in dict.fromkeys(ordinate.of for ordinate in asked):
        lines.line(of)
        for ordinate in dict.fromkeys(asked):
            if ordinate.of == of:
                _find_ordinate(lines, ordinate)


def _find_ordinate(lines: Lines, quantity: q.Ordinate) -> None:
    if quantity.x is None:
        return
    script, line, x = lines.script, lines.line(quantity.of), data(quantity.x)
    if not quantity.side and line.profile.jumps(quantity.x):
        script.say("The line jumps there, so both sides are worked; the answer is the second.")
        left = lines.ordinate(quantity.of, x, "left", local("η"))
        script.tie(left, line.at(x, "left"))
    ordinate = lines.ordinate(quantity.of, x, quantity.side or "right", local("η"))
    lines.working.keep(quantity, ordinate, measure_of(quantity.of))
