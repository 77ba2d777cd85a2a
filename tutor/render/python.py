"""Maths as plain expressions in Python's syntax."""

from __future__ import annotations

import keyword
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from ..algebra.functions import IN_DEGREES
from ..model.letters import GREEK
from ..trace.calculus import Catenary, Letter, Rate, Total
from ..trace.tree import (
    Add,
    Angle,
    At,
    Bracket,
    Call,
    Div,
    Integral,
    Limits,
    Lit,
    Mul,
    Name,
    Neg,
    Node,
    Pow,
    Trig,
    Variable,
)
from ..trace.waves import WaveCoordinate

_SPELLING = str.maketrans(
    {letter: name for name, letter in GREEK.items()}
    | {"Σ": "sum_", "\u0304": "bar", "′": "p", "'": "p", "ᵀ": "T", "*": "star", "″": "pp", "∂": "d"}
    | dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True))
)
_NO_NAMES: Mapping[str, str] = {}


@lru_cache(maxsize=2048)
def _identifier(base: str, sub: str) -> str:
    name = f"{base}_{sub}" if sub else base
    if not (name.isascii() and name.isidentifier()):
        name = re.sub(r"\W+", "_", name.translate(_SPELLING))
    return "lamda" if name == "lambda" else name + "_" * keyword.iskeyword(name)


def expression(node: Node, put: Mapping[str, str] = _NO_NAMES) -> str:
    """`put` is text to write in place of some names."""
    return node.text if type(node) is Lit else _PRINTERS.get(type(node), _special)(node, put)


def _name(node: Name, put: Mapping[str, str]) -> str:
    name = _identifier(node.code, "") if node.code else _identifier(node.base, node.sub)
    return f"{expression(node.scale)}*{name}" if node.scale else put.get(name, name)


def _product(node: Mul, put: Mapping[str, str]) -> str:
    text = ""
    for factor in node.factors:
        if type(factor) is Lit:
            text += "*" + factor.text
        else:
            written = _PRINTERS.get(type(factor), _special)(factor, put)
            text += f"*({written})" if type(factor) in _LOOSE else "*" + written
    return text[1:]


def _negative(node: Neg, put: Mapping[str, str]) -> str:
    if type(node.operand) is Lit:
        return "-" + node.operand.text
    inner = _PRINTERS.get(type(node.operand), _special)(node.operand, put)
    return f"-({inner})" if type(node.operand) in (Add, Neg) else "-" + inner


def _sum(node: Add, put: Mapping[str, str]) -> str:
    text = expression(node.terms[0], put)
    for term in node.terms[1:]:
        written = term.text if type(term) is Lit else _PRINTERS.get(type(term), _special)(term, put)
        text += " - " + written[1:] if written[0] == "-" else " + " + written
    return text


def _fraction(node: Div, put: Mapping[str, str]) -> str:
    above, below = expression(node.above, put), expression(node.below, put)
    above = f"({above})" if isinstance(node.above, Add) else above
    return f"{above}/{below}" if _is_atomic(node.below) or isinstance(node.below, Pow) else f"{above}/({below})"


def _power(node: Pow, put: Mapping[str, str]) -> str:
    base = expression(node.base, put)
    return f"{base}**{node.exponent}" if _is_atomic(node.base) else f"({base})**{node.exponent}"


_LOOSE = (Add, Neg, Div)
_PRINTERS: dict[type[Node], Callable[[Any, Mapping[str, str]], str]] = {
    Name: _name,
    Variable: _name,
    Angle: _name,
    Letter: _name,
    Catenary: _name,
    WaveCoordinate: _name,
    Trig: lambda node, put: f"{node.base}({expression(node.angle, put)})",
    Mul: _product,
    Neg: _negative,
    Add: _sum,
    Div: _fraction,
    Pow: _power,
}


def _is_atomic(node: Node) -> bool:
    return isinstance(node, Lit | Call) or (isinstance(node, Name) and node.scale is None)


def _special(node: Node, put: Mapping[str, str]) -> str:
    if isinstance(node, Call):
        argument = expression(node.argument, put)
        return (
            f"{node.function}(({argument})*pi/180)" if node.function in IN_DEGREES else f"{node.function}({argument})"
        )
    if isinstance(node, Bracket):
        inside = expression(node.x - node.start, put)
        return f"Heaviside({inside})" if not node.power else f"Max({inside}, 0)" + f"**{node.power}" * (node.power > 1)
    if isinstance(node, Limits):
        x, low, high = (expression(part, put) for part in (node.x, node.low, node.high))
        if isinstance(node, Integral):
            return f"integrate({expression(node.body, put)}, ({x}, {low}, {high}))"
        upper, lower = (expression(node.body, {**put, x: f"({limit})"}) for limit in (high, low))
        return f"(({upper}) - ({lower}))"
    if isinstance(node, Rate):
        return f"Derivative({', '.join(expression(part, put) for part in (node.function, *[node.x] * node.order))})"
    if isinstance(node, Total):
        body = expression(node.body, put)
        return f"Integral({body}, {_identifier(node.element.base[1:], '')})" if node.element else f"total({body})"
    assert isinstance(node, At)
    return expression(node.function, put)
