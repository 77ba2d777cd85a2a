"""A question's final answers, as numbers that go in a cell or are typed into a quiz."""

from __future__ import annotations

import ast
import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...algebra import ZERO
from ...analysis.comparison import ITERATED
from ...errors import ProblemError, suggestion
from ...methods.describing import describe, sentence, subject
from ...model import quantities as q
from ...model.letters import GREEK, split_symbol
from ...model.problem import Problem, Request, Role
from ...render.plain import plain
from ...trace import tree
from ...trace.blocks import Inline
from ...trace.document import Answer
from ...trace.recorder import Recorder
from .paper import Worked

_SMALLEST, _LARGEST = 0.1, 1e6  # Canvas rounds what is typed to four decimals
_OF_THE_LARGEST = 0.1  # a small answer is a difference of large ones, and carries their rounding
_POSITIVE = {
    **{"V": "up", "H": "to the right", "MR": "clockwise", "Z": "along +z", "delta": "down", "sway": "to the right"},
    **{"BM": "sagging", "AF": "tension", "thrust": "compression", "deflection": "down", "slope": "clockwise"},
    **{"SF": "clockwise shear", "FEM": "clockwise"},
}
_OF_VALUES = {"M_": "sagging", "stress_": "tension", "u_": "from node 1 onward", "R_": "from node 1 onward"}
# What a method answers although no request names it.
_UNASKED: dict[str, q.Quantity] = {
    "load_factor": q.Collapse(),
    "max BM": q.Peak("BM", ZERO, ZERO, 1),
    "min BM": q.Peak("BM", ZERO, ZERO, -1),
}
_LONGEST_FORMULA = 80


class Multiple(NamedTuple):
    """A number times powers of symbols."""

    number: float
    powers: Counter[str]

    def symbols(self) -> tree.Node | None:
        def product(sign: int) -> tree.Node:
            own = [(_letter(name), sign * power) for name, power in self.powers.items() if sign * power > 0]
            return tree.multiply(name if power == 1 else name**power for name, power in own) if own else tree.UNITY

        if not any(self.powers.values()):
            return None
        return product(1) / product(-1) if min(self.powers.values()) < 0 else product(1)


class Entry(NamedTuple):
    """A number to be typed between `label` and `after`. `scale` turns the answer's own value into it."""

    name: str
    label: Inline
    after: Inline
    value: float
    tolerance: float
    scale: float


def _letter(symbol: str) -> tree.Name:
    base, sub = split_symbol(symbol)
    return tree.Name(GREEK.get(base, base), sub, use=tree.Use.SYMBOL)


def as_multiple(answer: Answer) -> Multiple | None:
    """None for a whole influence line, or a sum of unlike terms."""
    if answer.value is not None:
        return Multiple(answer.value, Counter())
    try:
        return None if answer.pieces else _multiple(ast.parse(answer.expression, mode="eval").body)
    except (SyntaxError, ValueError):
        return None


def _multiple(node: ast.expr) -> Multiple:
    match node:
        case ast.Constant(int() | float() as value):
            return Multiple(value, Counter())
        case ast.Name(name):
            return Multiple(math.pi, Counter()) if name == "pi" else Multiple(1, Counter([name]))
        case ast.UnaryOp(ast.USub(), operand):
            return (own := _multiple(operand))._replace(number=-own.number)
        case ast.Call(ast.Name("sqrt"), [argument]) if not (own := _multiple(argument)).powers:
            return Multiple(math.sqrt(own.number), Counter())
        case ast.BinOp(left, ast.Pow(), ast.Constant(int() as power)):
            own = _multiple(left)
            return Multiple(own.number**power, Counter({name: n * power for name, n in own.powers.items()}))
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            first, second, sign = _multiple(left), _multiple(right), 1 if isinstance(operator, ast.Mult) else -1
            first.powers.update({name: sign * power for name, power in second.powers.items()})
            return Multiple(first.number * second.number**sign, first.powers)
        case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
            first, second, sign = _multiple(left), _multiple(right), 1 if isinstance(operator, ast.Add) else -1
            if first.powers == second.powers:
                return Multiple(first.number + sign * second.number, first.powers)
    raise ValueError("not a multiple of its symbols")


def in_a_cell(answer: Answer) -> float | str:
    """A formula keeps its fraction only while a person would write one."""
    if answer.value is not None:
        return answer.value
    own = as_multiple(answer)
    if own and sum(map(str.isdigit, answer.expression)) > 5 and (symbols := own.symbols()):
        return f"{own.number:.6g} × {plain((symbols,))}".replace(" × 1/", "/")
    return answer.expression if len(answer.expression) <= _LONGEST_FORMULA else "see the key"


def request_for(problem: Problem, name: str) -> Request | None:
    found = next((request for request in problem.requests if request.name == name), None)
    return found or (Request(name, _UNASKED[name]) if name in _UNASKED else None)


def positive(quantity: q.Quantity) -> str:
    """The sense that is positive, for a quantity that has one."""
    match quantity:
        case q.Extreme(position=True) | q.Peak(position=True) | q.Peak(sense=0) | q.Moving(place="load" | "section"):
            return ""
        case q.Ordinate(of) | q.Moving(of):
            return positive(of)
        case q.EndMoment() | q.Rotation():
            return "clockwise"
        case q.EndAxialForce():
            return "tension"
        case q.Reaction(word) | q.Translation(word) | q.EndFactor(word) | q.SectionValue(word):
            return _POSITIVE.get(word, "")
        case q.Extreme(word) | q.Station(word) | q.Peak(word):
            return _POSITIVE.get(word, "")
        case q.Value(name):
            return next((way for start, way in _OF_VALUES.items() if name.startswith(start)), "")
    return ""


def _typable(worked: Worked) -> dict[str, Multiple]:
    found = {name: as_multiple(answer) for name, answer in worked.solution.answers.items()} if worked.problem else {}
    return {name: own for name, own in found.items() if own}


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
    for name in names or [name for name in worked.asked if name in known]:
        if name not in known:
            mend = suggestion(name, known) if known and name not in answers else "choose another."
            raise ProblemError(f'"{name}" is not one of this question\'s numerical answers: {mend}')
        own, unit = known[name], answers[name].unit
        request = request_for(problem, name) or Request(name, q.Value(name, words=name))
        kin = (abs(b.number) for a, b in known.items() if answers[a].unit == unit and b.powers == own.powers)
        largest = max(kin) if positive(request.quantity) or not own.number else 0.0
        size = max(abs(own.number), _OF_THE_LARGEST * largest) or 1.0
        # An iterated answer is itself a little out, and one who solves exactly must not lose by that.
        margin = max(tolerance * size, ITERATED * largest * (answers[name].exact is None))
        scale, after = _after(problem, request, own, unit, size)
        if way := positive(request.quantity):
            after = (*after, f" ({_as_seen(way, problem)} is positive)")
        found.append(Entry(name, _label(problem, request), after, own.number * scale, margin * scale, scale))
    return found


def _as_seen(way: str, problem: Problem) -> str:
    if way == "sagging" and problem.structure.kind == "frame":
        return "tension on the right-hand side, walking from the joint named first,"
    return way


def _after(problem: Problem, request: Request, own: Multiple, unit: str, size: float) -> tuple[float, Inline]:
    """The scale that makes a number handy to type, and what then stands after it."""
    scale, units, symbols = 1.0, problem.units, own.symbols()
    if not symbols and q.kind_of(request.quantity)[0] == "displacement":
        unit, factor = units.small_length()
        scale = float(factor)
    power = 0 if _SMALLEST <= size * scale < _LARGEST else 3 * math.floor(math.log10(size * scale) / 3)
    after: Inline = (" × ", tree.wrap(10) ** power) if power else ()
    if not symbols:
        return scale / 10.0**power, (*after, f" {unit}".rstrip())
    in_units = Role.LENGTH not in problem.symbols.values()
    return 10.0**-power, (*after, " × ", symbols, f", working in {units.force} and {units.length}" * in_units)


def _label(problem: Problem, request: Request) -> Inline:
    work = Recorder(problem.style, problem.units, problem.symbols, problem.ordering)
    match quantity := request.quantity:
        case q.Reaction(component):
            return (f"The {'fixing moment' if component == 'MR' else 'reaction'} ", *subject(work, quantity))
        case q.EndMoment():
            return ("The end moment ", *subject(work, quantity))
        case q.EndAxialForce(end) if problem.structure.member(end).is_bar:
            return (f"The force in {end}",)
    return sentence(describe(work, request))
