"""A question's final answers, as numbers to be typed into a quiz."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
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
from .senses import positive, request_for, signed_as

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
    """The answers that one number can give."""
    if not worked.problem:
        return {}
    multiples = {name: as_multiple(answer) for name, answer in worked.solution.answers.items()}
    return {name: multiple for name, multiple in multiples.items() if multiple}


def chief(worked: Worked) -> int:
    """The index of the main answer: the largest of the final answers that have the same unit as the first."""
    typable, answers = _typable(worked), worked.solution.answers
    names = [name for name in worked.asked if name in typable]
    if not names:
        return 0
    alike = [name for name in names if answers[name].unit == answers[names[0]].unit]
    return names.index(max(alike, key=lambda name: abs(typable[name].number)))


def entries(worked: Worked, names: Sequence[str], tolerance: float) -> list[Entry]:
    """An entry for each answer named, or else for each of the final answers that a number can give."""
    problem = worked.problem
    if not problem:
        return []
    typable, answers = _typable(worked), worked.solution.answers
    requests = {name: request_for(problem, name) or Request(name, q.Named(name, words=name)) for name in typable}
    found = []
    for name in names or [name for name in worked.asked if name in typable]:
        if name not in typable:
            mend = suggestion(name, typable) if typable and name not in answers else "choose another."
            raise ProblemError(f'"{name}" is not one of this question\'s numerical answers: {mend}')
        multiple, request = typable[name], requests[name]
        largest = _largest_of_its_kind(name, typable, requests)
        size = max(abs(multiple.number), _OF_THE_LARGEST * largest) or 1.0
        margin = tolerance * size
        if answers[name].exact is None:
            # An iterated answer is itself a little out, and one who solves exactly must not lose by that.
            margin = max(margin, ITERATED * largest)
        scale, units = _scale_and_units(problem, request, multiple, answers[name].unit, size)
        after = (*units, *_sign_convention(problem, request.quantity))
        found.append(Entry(name, _label(problem, request), after, multiple.number * scale, margin * scale, scale))
    return found


def _largest_of_its_kind(name: str, typable: Mapping[str, Multiple], requests: Mapping[str, Request]) -> float:
    """The size of the answers whose rounding this one carries. One that is neither signed nor zero carries none."""
    multiple, quantity = typable[name], requests[name].quantity
    if multiple.number and not positive(quantity):
        return 0.0
    return max(
        abs(other.number)
        for other_name, other in typable.items()
        if q.kind_of(requests[other_name].quantity) == q.kind_of(quantity) and other.powers == multiple.powers
    )


def _sign_convention(problem: Problem, quantity: q.Quantity) -> Inline:
    if signed_as(quantity) == "BM" and problem.structure.kind == "frame":
        return (" (tension on the right-hand side, walking from the joint named first, is positive)",)
    sense = positive(quantity)
    return (f" ({sense} is positive)",) if sense else ()


def _scale_and_units(
    problem: Problem, request: Request, multiple: Multiple, unit: str, size: float
) -> tuple[float, Inline]:
    """The scale that makes a number handy to type, and the power of ten and the unit or symbols that then follow it."""
    scale, units, symbols = 1.0, problem.units, multiple.symbols()
    if not symbols and q.kind_of(request.quantity)[0] == "displacement":
        unit, factor = units.small_length()
        scale = float(factor)
    power = 0
    if not _SMALLEST <= size * scale < _LARGEST:
        power = 3 * math.floor(math.log10(size * scale) / 3)
    power_of_ten: Inline = (" × ", tree.wrap(10) ** power) if power else ()
    if not symbols:
        return scale / 10.0**power, (*power_of_ten, f" {unit}".rstrip())
    if Role.LENGTH in problem.symbols.values():
        return 10.0**-power, (*power_of_ten, " × ", symbols)
    return 10.0**-power, (*power_of_ten, " × ", symbols, f", working in {units.force} and {units.length}")


def _label(problem: Problem, request: Request) -> Inline:
    """What an answer is, to stand before its gap."""
    script, quantity = Script(problem.style, problem.units, problem.symbols, problem.ordering), request.quantity
    match quantity:
        case q.Reaction(component="MR"):
            return script.words("The fixing moment {name}", name=subject(script, quantity))
        case q.Reaction():
            return script.words("The reaction {name}", name=subject(script, quantity))
        case q.EndMoment():
            return script.words("The end moment {name}", name=subject(script, quantity))
        case q.EndAxialForce(end) if problem.structure.member(end).is_bar:
            return (f"The force in {end}",)
    return sentence(describe(script, request))
