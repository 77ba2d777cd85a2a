"""An answer as a number times its symbols, such as 0.125 × wL²."""

from __future__ import annotations

import ast
import math
from collections import Counter
from typing import NamedTuple

from ...model.letters import GREEK, split_symbol
from ...trace import tree
from ...trace.document import Answer
from ...trace.formulas import letter


class Multiple(NamedTuple):
    """A number times powers of symbols."""

    number: float
    powers: Counter[str]

    def symbols(self) -> tree.Node | None:
        """The product of its symbols, if it has any."""
        above = [_power(name, power) for name, power in self.powers.items() if power > 0]
        below = [_power(name, -power) for name, power in self.powers.items() if power < 0]
        if below:
            return tree.multiply(above) / tree.multiply(below)
        return tree.multiply(above) if above else None


def _power(symbol: str, exponent: int) -> tree.Node:
    base, sub = split_symbol(symbol)
    name = letter(GREEK.get(base, base), sub)
    return name if exponent == 1 else name**exponent


def as_multiple(answer: Answer) -> Multiple | None:
    """An answer as a number times its symbols. A whole influence line is not one, nor is a sum of unlike terms."""
    if answer.value is not None:
        return Multiple(answer.value, Counter())
    if answer.pieces:
        return None
    try:
        return _multiple(ast.parse(answer.expression, mode="eval").body)
    except (SyntaxError, ValueError):
        return None


def _multiple(node: ast.expr) -> Multiple:
    """Of a part of an answer's expression. Raises ValueError if it is no multiple."""
    match node:
        case ast.Constant(int() | float() as value):
            return Multiple(value, Counter())
        case ast.Name(name):
            return Multiple(math.pi, Counter()) if name == "pi" else Multiple(1, Counter([name]))
        case ast.UnaryOp(ast.USub(), operand):
            inner = _multiple(operand)
            return inner._replace(number=-inner.number)
        case ast.Call(ast.Name("sqrt"), [argument]):
            inner = _multiple(argument)
            if not inner.powers:
                return Multiple(math.sqrt(inner.number), Counter())
        case ast.BinOp(left, ast.Pow(), ast.Constant(int() as power)):
            inner = _multiple(left)
            return Multiple(inner.number**power, Counter({name: n * power for name, n in inner.powers.items()}))
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            first, second = _multiple(left), _multiple(right)
            sign = 1 if isinstance(operator, ast.Mult) else -1
            first.powers.update({name: sign * power for name, power in second.powers.items()})
            return Multiple(first.number * second.number**sign, first.powers)
        case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
            first, second = _multiple(left), _multiple(right)
            sign = 1 if isinstance(operator, ast.Add) else -1
            if first.powers == second.powers:
                return Multiple(first.number + sign * second.number, first.powers)
    raise ValueError("not a multiple of its symbols")
