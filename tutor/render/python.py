"""Maths as plain expressions in Python's syntax."""

from __future__ import annotations

import keyword
import re
from collections.abc import Mapping
from functools import lru_cache

from ..model.letters import GREEK
from ..trace.tree import Add, At, Bracket, Call, Div, Integral, Limits, Lit, Mul, Name, Neg, Node, Pow

_SPELLING = str.maketrans(
    {letter: name for name, letter in GREEK.items()}
    | {"Σ": "sum_", "\u0304": "bar", "′": "p", "'": "p"}
    | dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True))
)
_NO_NAMES: Mapping[str, str] = {}


@lru_cache(maxsize=2048)
def _identifier(base: str, sub: str) -> str:
    name = re.sub(r"\W+", "_", (f"{base}_{sub}" if sub else base).translate(_SPELLING))
    return "lamda" if name == "lambda" else name + "_" * keyword.iskeyword(name)


def expression(node: Node, put: Mapping[str, str] = _NO_NAMES) -> str:
    """`put` is text to write in place of some names."""
    if isinstance(node, Lit):
        return node.text
    if isinstance(node, Name):
        name = _identifier(node.code, "") if node.code else _identifier(node.base, node.sub)
        return f"{expression(node.scale)}*{name}" if node.scale else put.get(name, name) if put else name
    if isinstance(node, Mul):
        return "*".join(
            [f"({expression(f, put)})" if isinstance(f, Add | Neg | Div) else expression(f, put) for f in node.factors]
        )
    if isinstance(node, Neg):
        inner = expression(node.operand, put)
        return f"-({inner})" if isinstance(node.operand, Add | Neg) else "-" + inner
    if isinstance(node, Add):
        first, *rest = [expression(term, put) for term in node.terms]
        return first + "".join([f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in rest])
    if isinstance(node, Div):
        above = f"({expression(node.above, put)})" if isinstance(node.above, Add) else expression(node.above, put)
        below = expression(node.below, put)
        return f"{above}/{below}" if _is_atomic(node.below) or isinstance(node.below, Pow) else f"{above}/({below})"
    if isinstance(node, Pow):
        base = expression(node.base, put)
        return f"{base if _is_atomic(node.base) else f'({base})'}**{node.exponent}"
    return _special(node, put)


def _is_atomic(node: Node) -> bool:
    return isinstance(node, Lit | Call) or (isinstance(node, Name) and node.scale is None)


def _special(node: Node, put: Mapping[str, str]) -> str:
    if isinstance(node, Call):
        argument = expression(node.argument, put)
        return f"sqrt({argument})" if node.function == "sqrt" else f"{node.function}(({argument})*pi/180)"
    if isinstance(node, Bracket):
        inside = expression(node.x - node.start, put)
        return f"Heaviside({inside})" if not node.power else f"Max({inside}, 0)" + f"**{node.power}" * (node.power > 1)
    if isinstance(node, Limits):
        x, low, high = (expression(part, put) for part in (node.x, node.low, node.high))
        if isinstance(node, Integral):
            return f"integrate({expression(node.body, put)}, ({x}, {low}, {high}))"
        upper, lower = (expression(node.body, {**put, x: f"({limit})"}) for limit in (high, low))
        return f"(({upper}) - ({lower}))"
    assert isinstance(node, At)
    return expression(node.function, put)
