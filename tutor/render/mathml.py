"""Maths as native MathML, cut into pieces so that a long line wraps on a narrow page."""

from __future__ import annotations

from html import escape

from ..algebra.functions import IN_DEGREES
from ..trace.calculus import Rate, Total
from ..trace.tree import Add, At, Bracket, Call, Div, Integral, Limits, Lit, Mul, Name, Neg, Node, Pow, Trig, leaves
from .notation import (
    in_degrees,
    is_a_differential,
    is_a_function,
    needs_brackets_as_base,
    needs_brackets_as_factor,
    needs_cross,
)

_MINUS = '<mo form="prefix">−</mo>'
_SLASH = '<mo lspace="0" rspace="0" stretchy="false">/</mo>'
_RAISED = str.maketrans("ᵀ⁰⁻¹", "T0−1")
_LONGEST = 16  # numbers and letters in a term that is kept on one line
_UPRIGHT = ("MR", "DF", "COF", "FEM")


def _infix(sign: str) -> str:
    return f'<mo form="infix">{sign}</mo>'


def pieces(node: Node, sign: str = "", display: bool = True) -> list[str]:
    """One <math> for each term of a sum, with `sign` in front of the first."""
    parts = _broken(node, not display, isinstance(node, Add))
    parts[0] = (_infix(sign) if sign else "") + parts[0]
    style = ' displaystyle="true"' if display else ""
    return [f"<math{style}>{part}</math>" for part in parts]


def _broken(node: Node, flat: bool, always: bool = False) -> list[str]:
    """A sum is cut before each term, and a term too long for a line is cut inside its brackets."""

    def within(inner: Node, before: str = "", after: str = "") -> list[str]:
        parts = _broken(inner, flat, always=isinstance(inner, Add) and len(leaves(inner, [])) > _LONGEST / 3)
        parts[0] = before + parts[0]
        parts[-1] += after
        return parts

    def enclosed(inner: Node, needed: bool, before: str = "", after: str = "") -> list[str]:
        return within(inner, before + "<mo>(</mo>" * needed, "<mo>)</mo>" * needed + after)

    if not always and len(leaves(node, [])) <= _LONGEST:
        return [_row(node, flat)]
    if isinstance(node, Add):
        parts = _broken(node.terms[0], flat)
        for term in node.terms[1:]:
            inner = term.operand if isinstance(term, Neg) else term
            if len(leaves(term, [])) <= _LONGEST:
                parts.append(_signed(term, flat))
            else:
                parts += enclosed(inner, needs_brackets_as_factor(inner), _infix("+" if inner is term else "−"))
        return parts
    if isinstance(node, Neg):
        return enclosed(node.operand, needs_brackets_as_factor(node.operand), _MINUS)
    if isinstance(node, Mul):
        parts = []
        for index, factor in enumerate(node.factors):
            needed = needs_brackets_as_factor(factor) or (flat and isinstance(factor, Div))
            parts += enclosed(factor, needed, _before(node, index))
        return parts
    if isinstance(node, Integral):
        sign, element = _integral_ends(node, flat)
        return enclosed(node.body, isinstance(node.body, Add), sign, element)
    if isinstance(node, Limits):
        limits = _row(node.low, True) + _row(node.high, True)
        return within(node.body, "<mo>[</mo>", f"<msubsup><mo>]</mo>{limits}</msubsup>")
    return [_row(node, flat)]


def _before(product: Mul, index: int) -> str:
    factor = product.factors[index]
    if index and needs_cross(product.factors[:index], factor):
        return _infix("×")
    spaced = index and isinstance(factor.base if isinstance(factor, Pow) else factor, Call | Integral | Trig | Total)
    named = index and (is_a_function(factor) or is_a_differential(factor))
    return '<mspace width="0.12em"/>' if spaced or named else ""


def _integral_ends(node: Integral, flat: bool) -> tuple[str, str]:
    sign = f'<msubsup><mo rspace="0">∫</mo>{_row(node.low, True)}{_row(node.high, True)}</msubsup>'
    return sign, f'<mspace width="0.17em"/><mi mathvariant="normal">d</mi>{_row(node.x, flat)}'


def _signed(term: Node, flat: bool) -> str:
    if isinstance(term, Neg):
        return _infix("−") + _bracketed(term.operand, flat, isinstance(term.operand, Add | Neg))
    return _infix("+") + _row(term, flat)


def _is_tall(node: Node, flat: bool) -> bool:
    return (
        (isinstance(node, Div | Rate | Total) and not flat)
        or isinstance(node, Integral)
        or any(_is_tall(c, flat) for c in node.children)
    )


def _fenced(inner: str, fences: str, tall: bool) -> str:
    stretch = "" if tall else ' stretchy="false"'
    return f"<mrow><mo{stretch}>{fences[0]}</mo>{inner}<mo{stretch}>{fences[1]}</mo></mrow>"


def _bracketed(node: Node, flat: bool, needed: bool = True) -> str:
    return _fenced(_row(node, flat), "()", _is_tall(node, flat)) if needed else _row(node, flat)


def _letters(text: str) -> str:
    if " " in text:
        function, angle = text.split()
        return f'<mi>{function}</mi><mspace width="0.12em"/>{_letters(angle)}'
    if text in _UPRIGHT:
        return f"<mi>{text}</mi>"
    if text.startswith(("x\u0304", "y\u0304")):
        return f'<mover accent="true"><mi>{text[0]}</mi><mo stretchy="false">¯</mo></mover>' + _letters(text[2:])
    upright = ' mathvariant="normal"'
    return "".join(f"<mi{upright * (c in 'ΣΔ∂' or not c.isalpha())}>{escape(c)}</mi>" for c in text)


def _name(node: Name, flat: bool) -> str:
    base = node.base.rstrip("′″ᵀ*⁰⁻¹") if node.base[1:] else node.base
    marks = node.base[len(base) :]
    letters = '<mi mathvariant="normal">d</mi>' + _letters(base[1]) if is_a_differential(node) else _letters(base)
    body = f"<mrow>{letters}</mrow>"
    sub = f"<mtext>{escape(node.sub)}</mtext>" if node.sub != "x" else "<mi>x</mi>"
    if marks:
        primes = f"<mtext>{marks.translate(_RAISED)}</mtext>"
        body = f"<msubsup>{body}{sub}{primes}</msubsup>" if node.sub else f"<msup>{body}{primes}</msup>"
    elif node.sub:
        body = f"<msub>{body}{sub}</msub>"
    return f"<mrow>{_row(node.scale, flat)}{body}</mrow>" if node.scale else body


def _row(node: Node, flat: bool) -> str:
    """With `flat`, a fraction is written with a slash: in a sentence, or within another fraction."""
    if isinstance(node, Lit):
        mantissa, _, power = node.text.partition("e")
        if not power:
            return f"<mn>{mantissa}</mn>"
        ten = f"<msup><mn>10</mn><mn>{power.replace('-', '−')}</mn></msup>"
        return f'<mrow><mn>{mantissa}</mn><mo lspace="0.1em" rspace="0.1em">×</mo>{ten}</mrow>'
    if isinstance(function := node.base if isinstance(node, Pow) else node, Trig):
        name = f"<mi>{function.base}</mi>"
        name = f"<msup>{name}<mn>{node.exponent}</mn></msup>" if isinstance(node, Pow) else name
        angle = _bracketed(function.angle, True, not isinstance(function.angle, Name))
        return f'<mrow>{name}<mspace width="0.12em"/>{angle}</mrow>'
    if isinstance(node, Name):
        return _name(node, flat)
    if isinstance(node, Neg):
        return f"<mrow>{_MINUS}{_bracketed(node.operand, flat, isinstance(node.operand, Add | Neg))}</mrow>"
    if isinstance(node, Add):
        return f"<mrow>{_row(node.terms[0], flat)}{''.join(_signed(term, flat) for term in node.terms[1:])}</mrow>"
    if isinstance(node, Mul):
        parts = []
        for index, factor in enumerate(node.factors):
            slashed = flat and isinstance(factor, Div | Rate)
            slashed = slashed or (isinstance(factor, Total) and index + 1 < len(node.factors))
            parts.append(_before(node, index) + _bracketed(factor, flat, needs_brackets_as_factor(factor) or slashed))
        return f"<mrow>{''.join(parts)}</mrow>"
    if isinstance(node, Div):
        if not flat:
            return f"<mfrac>{_row(node.above, True)}{_row(node.below, True)}</mfrac>"
        above = _bracketed(node.above, True, isinstance(node.above, Add | Div | Rate | Total))
        below = _bracketed(node.below, True, isinstance(node.below, Add | Neg | Div | Mul | Rate | Total))
        return f"<mrow>{above}{_SLASH}{below}</mrow>"
    if isinstance(node, Pow):
        exponent = str(node.exponent).replace("-", "−")
        return f"<msup>{_bracketed(node.base, flat, needs_brackets_as_base(node.base))}<mn>{exponent}</mn></msup>"
    return _special(node, flat)


def _special(node: Node, flat: bool) -> str:
    if isinstance(node, Bracket):
        inside = _fenced(_row(node.x - node.start, True), "⟨⟩", tall=False)
        return inside if node.power == 1 else f"<msup>{inside}<mn>{node.power}</mn></msup>"
    if isinstance(node, Call):
        if node.function == "sqrt":
            return f"<msqrt>{_row(node.argument, flat)}</msqrt>"
        bare = node.function in IN_DEGREES and isinstance(node.argument, Lit | Name)
        argument = _bracketed(node.argument, True, not bare)
        degrees = "<mtext>°</mtext>" * in_degrees(node)
        return f'<mrow><mi>{node.function}</mi><mspace width="0.17em"/>{argument}{degrees}</mrow>'
    if isinstance(node, Limits):
        if isinstance(node, Integral):
            sign, element = _integral_ends(node, flat)
            return f"<mrow>{sign}<mrow>{_bracketed(node.body, flat, isinstance(node.body, Add))}</mrow>{element}</mrow>"
        limits = _row(node.low, True) + _row(node.high, True)
        return f"<msubsup>{_fenced(_row(node.body, flat), '[]', tall=True)}{limits}</msubsup>"
    if isinstance(node, Rate):
        above, below = (_row(part, True) for part in node.fraction.children)
        return f"<mrow>{above}{_SLASH}{below}</mrow>" if flat else f"<mfrac>{above}{below}</mfrac>"
    if isinstance(node, Total):
        loose = isinstance(node.body, Add | Neg) or (flat and bool(node.element) and isinstance(node.body, Div | Rate))
        body = _bracketed(node.body, flat, loose)
        if not node.element:
            return f'<mrow><mo lspace="0" largeop="false">∑</mo>{body}</mrow>'
        return f'<mrow><mo lspace="0">∫</mo>{body}<mspace width="0.17em"/>{_name(node.element, flat)}</mrow>'
    assert isinstance(node, At)
    return _row(node.function, flat)
