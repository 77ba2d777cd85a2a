"""The Answer: the last step of a solution, which restates what was asked for."""

from __future__ import annotations

from ...model import quantities as q
from ...model.problem import Request
from ...trace.blocks import Inline
from ...trace.tree import Name, Use
from ...trace.values import named
from ..describing import describe, sentence
from ..working import Found, Working

# The symbols of these do not say which section, or which extreme, is meant.
_NEED_WORDS = q.SectionValue | q.Extreme | q.SignChange | q.Station | q.Peak | q.BendingStress | q.Separate


def state_answers(working: Working, targets_first: bool) -> None:
    """With `targets_first`, what the method went straight to comes before the usual answers."""
    working.script.step("answer", "Answer")
    for request in _worth_stating(working, targets_first):
        if q.is_a_line(request.quantity):
            line = sentence(describe(working.script, request))
            working.script.say("{line} is drawn above, with its equation.", line=line)
        else:
            _state(working, request, working.found[request.quantity])


def _worth_stating(working: Working, targets_first: bool) -> list[Request]:
    """Each quantity once. A pin-ended bar's end moments, and idle answers that were not asked for, are left out."""
    problem = working.problem
    left_out = working.unspoken - {request.quantity for request in problem.named}
    left_out |= {q.EndMoment(end) for member in problem.structure.members if member.is_bar for end in member.ends}
    requests = working.requests
    if targets_first:
        volunteered = [request for request in working.volunteered if request.quantity in working.found]
        requests = [*problem.named, *volunteered, *requests]
    stated: dict[q.Quantity, Request] = {}
    for request in requests:
        if request.quantity not in left_out:
            stated.setdefault(request.quantity, request)
    return list(stated.values())


def _state(working: Working, request: Request, found: Found) -> None:
    script, result = working.script, found.name
    lead: Inline = ()
    if _needs_words(request.quantity, result):
        is_a_position = q.kind_of(request.quantity)[0] == "position"
        sign = None if is_a_position else working.ordering.sign(found.value)
        lead = sentence(describe(script, request, sign or 0), ":")
    head = Name(result.base, result.sub, use=Use.LETTER, scale=result.scale, code=result.code)
    with script.precision(found.exact, afresh=found.exact):
        script.restate(named(head, result), found.measure, lead)


def _needs_words(quantity: q.Quantity, symbol: Name) -> bool:
    """Whether the symbol that the working gave a quantity is not enough to tell what it is."""
    if isinstance(quantity, q.Named):
        return bool(quantity.words) and quantity.name.replace("_", "") != symbol.base + symbol.sub
    return isinstance(quantity, _NEED_WORDS)
