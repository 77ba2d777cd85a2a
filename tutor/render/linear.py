"""Maths on one line, as runs of text: for the terminal and for the labels of figures."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..trace.blocks import Relation
from ..trace.calculus import Rate, Total
from ..trace.tree import Add, At, Bracket, Call, Div, Integral, Limits, Lit, Mul, Name, Neg, Node, Pow, Trig
from .notation import (
    ends_in_a_wave,
    in_degrees,
    is_a_differential,
    is_a_function,
    is_scientific,
    needs_brackets_as_base,
    needs_brackets_as_factor,
    needs_cross,
)


class Run(NamedTuple):
    """A stretch of text in one style."""

    text: str
    style: Literal["plain", "italic", "sub", "sup"] = "plain"


def runs(content: Iterable[str | Node | Relation]) -> list[Run]:
    """Words and maths as runs of text."""
    found: list[Run] = []
    for part in content:
        if isinstance(part, str):
            found.append(Run(part))
        elif isinstance(part, Relation):
            found += [*_maths(part.left), Run(" = "), *_maths(part.right)]
        else:
            found += _maths(part)
    return found


def _bracketed(node: Node, needed: bool = True) -> list[Run]:
    return [Run("("), *_maths(node), Run(")")] if needed else _maths(node)


def _has_cross(node: Node) -> bool:
    """Whether a tree is written with a × at its top level."""
    if not isinstance(node, Mul):
        return is_scientific(node)
    factors = node.factors
    return any(needs_cross(factors[:i], factors[i]) for i in range(1, len(factors))) or any(map(_has_cross, factors))


def _maths(node: Node) -> list[Run]:
    """A tree as runs of text."""
    if isinstance(node, Lit):
        mantissa, _, decade = node.text.partition("e")
        return [Run(f"{mantissa}×10"), Run(decade.replace("-", "−"), "sup")] if decade else [Run(mantissa)]
    function = node.base if isinstance(node, Pow) else node
    if isinstance(function, Trig):
        raised = [Run(str(node.exponent), "sup")] if isinstance(node, Pow) else []
        if isinstance(function.angle, Name):
            return [Run(function.base), *(raised or [Run("\u2009")]), *_maths(function.angle)]
        return [Run(function.base), *raised, *_bracketed(function.angle)]
    if isinstance(node, Name) and " " in node.base:
        name, angle = node.base.split()
        return [Run(f"{name}\u2009"), Run(angle, "italic")]
    if isinstance(node, Name):
        scale = _maths(node.scale) if node.scale else []
        return [*scale, Run(node.base, "italic"), *([Run(node.sub, "sub")] if node.sub else [])]
    if isinstance(node, Neg):
        return [Run("−"), *_bracketed(node.operand, isinstance(node.operand, (Add, Neg)))]
    if isinstance(node, Add):
        found = _maths(node.terms[0])
        for term in node.terms[1:]:
            found += [Run(" − "), *_maths(term)[1:]] if isinstance(term, Neg) else [Run(" + "), *_maths(term)]
        return found
    if isinstance(node, Mul):
        return _product(node)
    if isinstance(node, Div):
        above = _bracketed(node.above, _numerator_needs_brackets(node.above))
        return [*above, Run("/"), *_bracketed(node.below, _denominator_needs_brackets(node))]
    if isinstance(node, Pow):
        return [
            *_bracketed(node.base, needs_brackets_as_base(node.base)),
            Run(str(node.exponent).replace("-", "−"), "sup"),
        ]
    if isinstance(node, Bracket):
        power = [Run(str(node.power), "sup")] if node.power != 1 else []
        return [Run("⟨"), *_maths(node.x - node.start), Run("⟩"), *power]
    if isinstance(node, Call):
        if node.function == "sqrt":
            return [Run("√"), *_bracketed(node.argument, not isinstance(node.argument, (Lit, Name)))]
        degrees = [Run("°")] if in_degrees(node) else []
        return [Run(f"{node.function}("), *_maths(node.argument), *degrees, Run(")")]
    if isinstance(node, Limits):
        limits = [*_maths(node.low), Run(" to "), *_maths(node.high)]
        if isinstance(node, Integral):
            body = _bracketed(node.body, isinstance(node.body, Add))
            return [Run("∫["), *limits, Run("] "), *body, Run(" d"), *_maths(node.x)]
        return [Run("["), *_maths(node.body), Run("]["), *limits, Run("]")]
    if isinstance(node, Rate):
        return [*_maths(node.fraction.above), Run("/"), *_maths(node.fraction.below)]
    if isinstance(node, Total):
        if not node.element:
            return [Run("Σ"), *_bracketed(node.body, isinstance(node.body, (Add, Neg)))]
        body = _bracketed(node.body, isinstance(node.body, (Add, Neg, Div, Rate)))
        return [Run("∫\u2009"), *body, Run("\u2009d"), Run(node.element.base[1:], "italic")]
    assert isinstance(node, At)
    return _maths(node.function)


def _numerator_needs_brackets(above: Node) -> bool:
    """Whether a slash after it would seem to divide only its last part."""
    if isinstance(above, (Add, Div, Rate)):
        return True
    return _ends_in_a_fraction(above) or _ends_in_a_total(above) or ends_in_a_wave(above)


def _denominator_needs_brackets(fraction: Div) -> bool:
    """Whether what follows the slash could be misread. By hand, wL²/8h divides by all of 8h."""
    below = fraction.below
    if isinstance(below, (Add, Neg, Div, Rate)) or _ends_in_a_total(below) or _has_cross(below):
        return True
    if not isinstance(below, Mul) or _is_rigidity(below):
        return False
    return isinstance(fraction.above, Lit) or any(isinstance(f, Add) or getattr(f, "sub", "") for f in below.factors)


def _ends_in_a_fraction(node: Node) -> bool:
    return isinstance(node, Mul) and isinstance(node.factors[-1], (Div, Rate))


def _ends_in_a_total(node: Node) -> bool:
    return isinstance(node.factors[-1] if isinstance(node, Mul) else node, Total)


def _is_rigidity(node: Mul) -> bool:
    """Whether a product is a multiple of a rigidity, such as 3EI."""
    return all(
        isinstance(f, Lit) or (isinstance(f, Name) and f.base in ("EI", "EA", "GA", "GJ", "E", "I"))
        for f in node.factors
    )


def _product(node: Mul) -> list[Run]:
    """A product, with a cross or a thin space wherever two factors would run together."""
    found: list[Run] = []
    for index, factor in enumerate(node.factors):
        previous = node.factors[index - 1]
        if index and needs_cross(node.factors[:index], factor):
            found.append(Run(" × "))
        elif index and (
            isinstance(factor.base if isinstance(factor, Pow) else factor, (Limits, Trig, Total))
            or is_a_differential(factor)
            or is_a_function(factor)
            or (_ends_low(previous) and not isinstance(factor, (Add, Bracket)))
        ):
            found.append(Run("\u2009"))
        enclosed = isinstance(factor, Rate) or (isinstance(factor, (Div, Total)) and index + 1 < len(node.factors))
        found += _bracketed(factor, needs_brackets_as_factor(factor) or enclosed)
    return found


def _ends_low(node: Node) -> bool:
    """Whether a tree ends in a subscript of letters, which would run into the next letter."""
    if isinstance(node, Mul):
        return _ends_low(node.factors[-1])
    return isinstance(node, Name) and bool(node.sub) and not node.sub.isdigit()
