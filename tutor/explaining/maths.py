"""The maths between an answer's dollar signs, read into the trace's trees."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..reading.grammar import GrammarError, number
from ..trace.blocks import Inline
from ..trace.formulas import letter
from ..trace.tree import NOUGHT, Add, Call, Div, Lit, Mul, Neg, Node, Pow, Trig, add, multiply

_SIGNS = "=≈≤≥<>"
_TOKEN = re.compile(
    r"(?P<element> d[xsAV]\b)|\s+|(?P<number>\d+(?:\.\d+)?)|\^(?P<power>-?\d)|(?P<function>sqrt|cosh|cos|sin|tan|sec)"
    rf"|(?P<mark>[-+×/()∫Σ{_SIGNS}])"
    r"|(?P<name>∂?(?:EI|EA|GA|GJ|DF|COF|[A-Za-zα-ωΔΠ]\u0304?)[′″ᵀ*⁰]?(?:_[A-Za-z0-9]+)?)"
)
_STARTS = ("number", "function", "name", "(", "∫", "Σ")


class Total(Node):
    """A sum over the members or, with an `element` such as dx, an integral along them."""

    __slots__ = ("body", "children", "element")

    def __init__(self, body: Node, element: str = "") -> None:
        self.body, self.element, self.children = body, element, (body,)


class Formula(NamedTuple):
    """Expressions with a sign between each two. `tie` names what holds it to the engine, or says why nothing does."""

    links: tuple[Node, ...]
    signs: tuple[str, ...]
    tie: str
    typed: str

    @property
    def is_plain_equation(self) -> bool:
        return set(self.signs) == {"="} and not any(map(_has_total, self.links))

    def inline(self) -> Inline:
        parts = _spread(self.links[0])
        for sign, link in zip(self.signs, self.links[1:], strict=True):
            parts += (f"\u00a0{sign} ", *_spread(link))
        return parts


def read_formula(typed: str) -> Formula:
    """Such as `K = 4EI/L @far-end-fixed`."""
    maths, _, tie = (part.strip() for part in typed.partition("@"))
    parser = _Parser(maths)
    links, signs = [parser.sum()], []
    while parser.next in tuple(_SIGNS):
        signs.append(parser.take())
        links.append(parser.sum())
    if parser.next != "end":
        raise GrammarError(f'"{parser.take().strip()}" is out of place')
    return Formula(tuple(links), tuple(signs), tie, maths)


class _Parser:
    """As in a problem file, factors side by side bind tighter than a division."""

    def __init__(self, text: str) -> None:
        self.tokens: list[tuple[str, str]] = []
        text, at = text.replace("−", "-"), 0
        while at < len(text):
            if not (match := _TOKEN.match(text, at)):
                raise GrammarError(f'"{text[at]}" has no meaning')
            if kind := match.lastgroup:
                self.tokens.append((match[kind] if kind == "mark" else kind, match[kind]))
            at = match.end()

    @property
    def next(self) -> str:
        return self.tokens[0][0] if self.tokens else "end"

    def take(self) -> str:
        return self.tokens.pop(0)[1]

    def skip(self, kind: str) -> str:
        return self.take() if self.next == kind else ""

    def sum(self) -> Node:
        terms = [Neg(self.product()) if self.skip("-") else self.product()]
        while self.next in ("+", "-"):
            terms.append(self.product() if self.take() == "+" else Neg(self.product()))
        return add(terms)

    def product(self) -> Node:
        node = self.run()
        while self.next in ("×", "/"):
            node = Div(node, self.run()) if self.take() == "/" else node * self.run()
        return node

    def run(self) -> Node:
        factors = [self.power()]
        while self.next in _STARTS:
            factors.append(self.power())
        return multiply(factors)

    def power(self) -> Node:
        node = self.atom()
        return Pow(node, int(self.take())) if self.next == "power" else node

    def atom(self) -> Node:
        if (kind := self.next) not in _STARTS:
            raise GrammarError("a number or a letter is missing")
        text = self.take()
        if kind == "number":
            return Lit(text, number(text))
        if kind == "name":
            return letter(*text.split("_"))
        if kind == "Σ":
            return Total(self.run())
        if kind == "function":
            power, argument = self.skip("power"), self.atom()
            node = Call(text, argument, NOUGHT.value) if text == "sqrt" else Trig(text, argument)
            return Pow(node, int(power)) if power else node
        inner = self.sum()
        if not (closing := self.skip(")" if kind == "(" else "element")):
            raise GrammarError("a bracket is not closed" if kind == "(" else "an integral needs its dx")
        return inner if kind == "(" else Total(inner, closing.strip())


def _has_total(node: Node) -> bool:
    return isinstance(node, Total) or any(map(_has_total, node.children))


def _enclosed(node: Node, *loose: type[Node]) -> Inline:
    return ("(", *_spread(node), ")") if isinstance(node, loose) else _spread(node)


def _spread(node: Node) -> Inline:
    """The printers know no integral without limits, so its sign is set as text between the trees."""
    if not _has_total(node):
        return (node,)
    if isinstance(node, Total):
        body = _enclosed(node.body, Add, Div)
        return ("∫\u2009", *body, "\u2009d", letter(node.element[1])) if node.element else ("Σ", *body)
    if isinstance(node, Neg):
        return ("−", *_enclosed(node.operand, Add))
    if isinstance(node, Div):
        return (*_enclosed(node.above, Add, Div), "\u2009/\u2009", *_enclosed(node.below, Add, Mul, Div))
    if isinstance(node, Mul):
        return tuple(part for factor in node.factors for part in _enclosed(factor, Add, Div, Neg))
    if not isinstance(node, Add):
        raise GrammarError("a sum or an integral cannot stand in a power or a function")
    parts = _spread(node.terms[0])
    for term in node.terms[1:]:
        sign, size = ("−", term.operand) if isinstance(term, Neg) else ("+", term)
        parts += (f" {sign}\u00a0", *_enclosed(size, Add))
    return parts
