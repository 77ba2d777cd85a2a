"""An answer as a number times its symbols, such as 0.125 × wL²."""

from __future__ import annotations

import ast
import math
from collections import Counter
from typing import NamedTuple

from ...model.letters import GREEK, split_symbol
from ...trace import tree
from ...trace.document import Answer


class Multiple(NamedTuple):
    """A number times powers of symbols."""

    number: float
    powers: Counter[str]

    def symbols(self) -> tree.Node | None:
        def product(sign: int) -> tree.Node:
            factors = [(_letter(name), sign * power) for name, power in self.powers.items() if sign * power > 0]
            return (
                tree.multiply(name if power == 1 else name**power for name, power in factors) if factors else tree.UNITY
            )

        if not any(self.powers.values()):
            return None
        return product(1) / product(-1) if min(self.powers.values()) < 0 else product(1)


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
            inner = _multiple(operand)
            return inner._replace(number=-inner.number)
        case ast.Call(ast.Name("sqrt"), [argument]) if not (inner := _multiple(argument)).powers:
            return Multiple(math.sqrt(inner.number), Counter())
        case ast.BinOp(left, ast.Pow(), ast.Constant(int() as power)):
            inner = _multiple(left)
            return Multiple(inner.number**power, Counter({name: n * power for name, n in inner.powers.items()}))
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            first, second, sign = _multiple(left), _multiple(right), 1 if isinstance(operator, ast.Mult) else -1
            first.powers.update({name: sign * power for name, power in second.powers.items()})
            return Multiple(first.number * second.number**sign, first.powers)
        case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
            first, second, sign = _multiple(left), _multiple(right), 1 if isinstance(operator, ast.Add) else -1
            if first.powers == second.powers:
                return Multiple(first.number + sign * second.number, first.powers)
    raise ValueError("not a multiple of its symbols")
