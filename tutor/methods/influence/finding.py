"""Working for the influence lines that are asked for, and for the extremes under a moving load."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from ...model import quantities as q
from ...model.problem import Request
from ...trace.formulas import local
from ..working import Working
from .envelopes import show_envelopes
from .lines import Lines, measure_of
from .moving import find_worst
from .traverse import Traverse

AnyWorking = TypeVar("AnyWorking", bound=Working)


def find_influences(working: AnyWorking, make: Callable[[AnyWorking], Lines], usual: Sequence[q.Quantity]) -> None:
    """`usual` are the quantities whose lines are given if none is asked for."""
    script, lines = working.script, make(working)
    requests = working.problem.influences
    if not requests:
        requests = [_line_request(quantity) for quantity in usual]
        working.requests += requests
    with script.measuring(lines.x), script.precision(exact=True, afresh=True):
        ordinates = [request.quantity for request in requests if isinstance(request.quantity, q.Ordinate)]
        if ordinates:
            script.step("influence-lines", "Influence lines", ("muller-breslau",))
        for of in dict.fromkeys(ordinate.of for ordinate in ordinates):
            lines.line(of)
            for ordinate in dict.fromkeys(own for own in ordinates if own.of == of):
                _ordinate(lines, ordinate)
        traverse = Traverse(lines)
        for request in requests:
            if isinstance(request.quantity, q.Moving) and request.quantity not in working.found:
                find_worst(traverse, request)
        show_envelopes(traverse)


def _line_request(of: q.Quantity) -> Request:
    assert isinstance(of, (q.Named, q.Reaction))
    name = of.name if isinstance(of, q.Named) else f"{of.component}_{of.joint}"
    return Request(f"IL {name}", q.Ordinate(of))


def _ordinate(lines: Lines, quantity: q.Ordinate) -> None:
    if (x := quantity.x) is None:
        return
    if not quantity.side and lines.working.lines[quantity.of].jumps(x):
        lines.script.say("The line jumps there, so both sides are worked; the answer is the second.")
        lines.ordinate(quantity.of, x, "left", local("η"))
    name = lines.ordinate(quantity.of, x, quantity.side or "right", local("η"))
    lines.working.keep(quantity, name, measure_of(quantity.of))
