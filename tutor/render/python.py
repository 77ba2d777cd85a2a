"""Maths as plain expressions in Python's syntax."""

from __future__ import annotations

import keyword
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from operator import attrgetter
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
from ..trace.values import Value
from ..trace.waves import WaveCoordinate

_SPELLING = str.maketrans(
    {letter: name for name, letter in GREEK.items()}
    | {"Σ": "sum_", "\u0304": "bar", "′": "p", "'": "p", "ᵀ": "T", "*": "star", "″": "pp", "∂": "d"}
    | dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True))
)
_NOT_A_LETTER = re.compile(r"\W+")
_NAME = re.compile(r"\b[^\W\d]\w*")


@lru_cache(maxsize=2048)
def _identifier(base: str, sub: str) -> str:
    """A name and its subscript as a Python identifier."""
    name = f"{base}_{sub}" if sub else base
    if not name.isascii() or not name.isidentifier():
        name = _NOT_A_LETTER.sub("_", name.translate(_SPELLING))
    if name == "lambda":
        return "lamda"
    return f"{name}_" if keyword.iskeyword(name) else name


def expression(node: Node) -> str:
    """A tree as an expression that SymPy can read."""
    return _PRINTERS[type(node)](node)


def putting(text: str, values: Mapping[str, str]) -> str:
    """An expression with others, in brackets, in place of some of its names."""
    return _NAME.sub(lambda name: f"({values[name[0]]})" if name[0] in values else name[0], text)


def _name(node: Name) -> str:
    name = _identifier(node.code, "") if node.code else _identifier(node.base, node.sub)
    return f"{expression(node.scale)}*{name}" if node.scale else name


def _product(node: Mul) -> str:
    text = ""
    for factor in node.factors:
        kind = type(factor)
        text += f"*({_PRINTERS[kind](factor)})" if kind in _LOOSE else "*" + _PRINTERS[kind](factor)
    return text[1:]


def _negative(node: Neg) -> str:
    kind = type(node.operand)
    inner = _PRINTERS[kind](node.operand)
    return f"-({inner})" if kind is Add or kind is Neg else "-" + inner


def _sum(node: Add) -> str:
    text = ""
    for term in node.terms:
        text += " + " + _PRINTERS[type(term)](term)
    return text[3:].replace(" + -", " - ")


def _fraction(node: Div) -> str:
    above, below = node.children
    top, bottom = _PRINTERS[type(above)](above), _PRINTERS[type(below)](below)
    top = f"({top})" if type(above) is Add else top
    return f"{top}/{bottom}" if _is_atomic(below) or type(below) is Pow else f"{top}/({bottom})"


def _power(node: Pow) -> str:
    base = expression(node.base)
    return f"{base}**{node.exponent}" if _is_atomic(node.base) else f"({base})**{node.exponent}"


def _is_atomic(node: Node) -> bool:
    """Whether a tree needs no brackets as a base or a divisor."""
    return isinstance(node, (Lit, Call)) or (isinstance(node, Name) and node.scale is None)


def _call(node: Call) -> str:
    argument = expression(node.argument)
    return f"{node.function}(({argument})*pi/180)" if node.function in IN_DEGREES else f"{node.function}({argument})"


def _bracket(node: Bracket) -> str:
    inside = expression(node.x - node.start)
    if not node.power:
        return f"Heaviside({inside})"
    return f"Max({inside}, 0)**{node.power}" if node.power > 1 else f"Max({inside}, 0)"


def _integral(node: Integral) -> str:
    body, x, low, high = map(expression, node.children)
    return f"integrate({body}, ({x}, {low}, {high}))"


def _limits(node: Limits) -> str:
    body, x, low, high = map(expression, node.children)
    return f"(({putting(body, {x: high})}) - ({putting(body, {x: low})}))"


def _total(node: Total) -> str:
    body = expression(node.body)
    return f"Integral({body}, {_identifier(node.element.base[1:], '')})" if node.element else f"total({body})"


_LOOSE = frozenset((Add, Neg, Div))
_PRINTERS: dict[type[Node], Callable[[Any], str]] = {
    Lit: attrgetter("text"),
    **dict.fromkeys((Name, Value, Variable, Angle, Letter, Catenary, WaveCoordinate), _name),
    Trig: lambda node: f"{node.base}({expression(node.angle)})",
    Mul: _product,
    Neg: _negative,
    Add: _sum,
    Div: _fraction,
    Pow: _power,
    Call: _call,
    Bracket: _bracket,
    Integral: _integral,
    Limits: _limits,
    Rate: lambda node: f"Derivative({', '.join(map(expression, (node.function, *[node.x] * node.order)))})",
    Total: _total,
    At: lambda node: expression(node.function),
}
