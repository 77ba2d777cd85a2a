"""A question's final answers, as numbers to be typed into a quiz."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...checks.comparison import ITERATED
from ...errors import ProblemError, suggestion
from ...methods.describing import describe, sentence, subject
from ...model import quantities as q
from ...model.problem import Problem, Request, Role
from ...trace import tree
from ...trace.blocks import Inline
from ...trace.script import Script
from .multiples import Multiple, as_multiple
from .paper import Worked
from .senses import positive, request_for

_SMALLEST, _LARGEST = 0.02, 1e6  # Canvas rounds what is typed to four decimals
_OF_THE_LARGEST = 0.1  # a small answer is a difference of large ones, and carries their rounding


class Entry(NamedTuple):
    """A number to be typed between `label` and `after`. `scale` turns the answer's own value into it."""

    name: str
    label: Inline
    after: Inline
    value: float
    tolerance: float
    scale: float


def _typable(worked: Worked) -> dict[str, Multiple]:
    found = {name: as_multiple(answer) for name, answer in worked.solution.answers.items()} if worked.problem else {}
    return {name: entry for name, entry in found.items() if entry}


def chief(worked: Worked) -> int:
    """Of the final answers that are of the same kind as the first, the largest."""
    known, answers = _typable(worked), worked.solution.answers
    names = [name for name in worked.asked if name in known]
    alike = [name for name in names if answers[name].unit == answers[names[0]].unit]
    return names.index(max(alike, key=lambda name: abs(known[name].number))) if alike else 0


def entries(worked: Worked, names: Sequence[str], tolerance: float) -> list[Entry]:
    """For the answers named, or else for those of the final answers that a number can give."""
    if not (problem := worked.problem):
        return []
    known, answers, found = _typable(worked), worked.solution.answers, []
    requests = {name: request_for(problem, name) or Request(name, q.Named(name, words=name)) for name in known}
    kinds = {name: q.kind_of(request.quantity) for name, request in requests.items()}
    for name in names or [name for name in worked.asked if name in known]:
        if name not in known:
            mend = suggestion(name, known) if known and name not in answers else "choose another."
            raise ProblemError(f'"{name}" is not one of this question\'s numerical answers: {mend}')
        multiple, unit, request = known[name], answers[name].unit, requests[name]
        way = positive(request.quantity)
        kin = (other for key, other in known.items() if kinds[key] == kinds[name] and other.powers == multiple.powers)
        largest = max(abs(other.number) for other in kin) if way or not multiple.number else 0.0
        size = max(abs(multiple.number), _OF_THE_LARGEST * largest) or 1.0
        margin = tolerance * size
        if answers[name].exact is None:
            # An iterated answer is itself a little out, and one who solves exactly must not lose by that.
            margin = max(margin, ITERATED * largest)
        scale, after = _after(problem, request, multiple, unit, size)
        if way:
            after = (*after, f" ({_as_seen(way, problem)} is positive)")
        found.append(Entry(name, _label(problem, request), after, multiple.number * scale, margin * scale, scale))
    return found


def _as_seen(way: str, problem: Problem) -> str:
    if way == "sagging" and problem.structure.kind == "frame":
        return "tension on the right-hand side, walking from the joint named first,"
    return way


def _after(problem: Problem, request: Request, multiple: Multiple, unit: str, size: float) -> tuple[float, Inline]:
    """The scale that makes a number handy to type, and what then stands after it."""
    scale, units, symbols = 1.0, problem.units, multiple.symbols()
    if not symbols and q.kind_of(request.quantity)[0] == "displacement":
        unit, factor = units.small_length()
        scale = float(factor)
    power = 0 if _SMALLEST <= size * scale < _LARGEST else 3 * math.floor(math.log10(size * scale) / 3)
    after: Inline = (" × ", tree.wrap(10) ** power) if power else ()
    if not symbols:
        return scale / 10.0**power, (*after, f" {unit}".rstrip())
    in_units = "" if Role.LENGTH in problem.symbols.values() else f", working in {units.force} and {units.length}"
    return 10.0**-power, (*after, " × ", symbols, in_units)


def _label(problem: Problem, request: Request) -> Inline:
    script = Script(problem.style, problem.units, problem.symbols, problem.ordering)
    match quantity := request.quantity:
        case q.Reaction(component):
            return (f"The {'fixing moment' if component == 'MR' else 'reaction'} ", *subject(script, quantity))
        case q.EndMoment():
            return ("The end moment ", *subject(script, quantity))
        case q.EndAxialForce(end) if problem.structure.member(end).is_bar:
            return (f"The force in {end}",)
    return sentence(describe(script, request))
