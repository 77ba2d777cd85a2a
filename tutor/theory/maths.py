"""Maths as a person types it, such as `U = ∫ M^2/2EI dx`, read into the trace's trees."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..reading.errors import GrammarError
from ..reading.grammar import number
from ..trace.blocks import Inline
from ..trace.calculus import Rate, Total
from ..trace.formulas import letter, quoted
from ..trace.tree import Div, Integral, Lit, Name, Neg, Node, Pow, Trig, Variable, add, multiply, wrap

_SIGNS = "=≈≤≥<>"
_NAME = r"(?:d[asuxyAPUVδθφ]|Δ[PUδ]|EI|EA|GA|GJ|DF|COF|[A-Za-zα-ωΔΠ]\u0304?)[′″ᵀ*⁰]?(?:_[A-Za-z0-9]+)?"
_TOKEN = re.compile(
    r"\s+|(?P<number>\d+(?:\.\d+)?)|\^(?P<power>-?\d)|(?P<function>sqrt|cosh|sinh|cos|sin|tan|sec)"
    rf"|(?P<rate>(?P<d>[∂d])(?P<order>[²³]?)(?P<of>{_NAME})/(?P=d)(?P<by>{_NAME})(?P=order))"
    rf"|(?P<mark>[-+×/()∫Σ,\[\]{_SIGNS}])|(?P<name>{_NAME})"
)
_STARTS = ("number", "function", "rate", "name", "(", "∫", "Σ")
_ORDERS = {"": 1, "²": 2, "³": 3}


class Names:
    """What the letters stand for. Here, each is only a letter."""

    def name(self, typed: str) -> Name:
        return letter(*typed.split("_"))

    def variable(self, typed: str) -> Variable:
        base, _, sub = typed.partition("_")
        return Variable(base, sub, typed)

    def function(self, name: str, argument: Node) -> Node:
        return quoted(name, argument) if name == "sqrt" else Trig(name, argument)

    def total(self, body: Node, element: Name | None) -> Total:
        return Total(body, element)


LETTERS = Names()


class Formula(NamedTuple):
    """Expressions with a sign between each two."""

    links: tuple[Node, ...]
    signs: tuple[str, ...]

    @property
    def is_an_equation(self) -> bool:
        return set(self.signs) == {"="}

    def inline(self) -> Inline:
        """The formula as part of a sentence."""
        parts: Inline = self.links[:1]
        for sign, link in zip(self.signs, self.links[1:], strict=True):
            parts += (f"\u00a0{sign} ", link)
        return parts


def read_formula(typed: str, names: Names = LETTERS) -> Formula:
    """The formula that a text spells, with `names` saying what its letters stand for."""
    parser = _Parser(typed, names)
    links, signs = [parser.sum()], []
    while parser.next in tuple(_SIGNS):
        signs.append(parser.take())
        links.append(parser.sum())
    if parser.next != "end":
        raise GrammarError(f'"{parser.take()}" is out of place')
    return Formula(tuple(links), tuple(signs))


def split_maths(text: str) -> Iterator[tuple[str, bool]]:
    """The parts of a sentence, and whether each stood between dollar signs."""
    if text.count("$") % 2:
        raise GrammarError("a $ opens some maths, and none closes it")
    return ((part, bool(index % 2)) for index, part in enumerate(text.split("$")) if part)


class _Parser:
    """A parser by recursive descent. As in a problem file, factors side by side bind tighter than a division."""

    def __init__(self, text: str, names: Names) -> None:
        self.names, self.open_integrals = names, 0
        self.tokens: list[re.Match[str]] = []
        text, at = text.replace("−", "-"), 0
        while at < len(text):
            match = _TOKEN.match(text, at)
            if not match:
                raise GrammarError(f'"{text[at]}" has no meaning')
            if match.lastgroup:
                self.tokens.append(match)
            at = match.end()

    @property
    def next(self) -> str:
        """The kind of the next token, or the token itself if it is a sign or a bracket."""
        if not self.tokens:
            return "end"
        token = self.tokens[0]
        if self.open_integrals and re.fullmatch("d.", token["name"] or ""):
            return "element"
        return token["mark"] or str(token.lastgroup)

    def take(self) -> str:
        """Consumes the next token, and gives its text."""
        token = self.tokens.pop(0)
        return token[str(token.lastgroup)]

    def skip(self, kind: str) -> str:
        """Consumes the next token if it is of this kind, and gives its text or nothing."""
        return self.take() if self.next == kind else ""

    def need(self, kind: str, fault: str) -> str:
        """Consumes a token of this kind, or fails with the message `fault`."""
        if self.next != kind:
            raise GrammarError(fault)
        return self.take()

    def sum(self) -> Node:
        self.skip("+")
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
        """Factors written side by side."""
        factors = [self.power()]
        while self.next in _STARTS:
            factors.append(self.power())
        return multiply(factors)

    def power(self) -> Node:
        node = self.atom()
        return Pow(node, int(self.take())) if self.next == "power" else node

    def atom(self) -> Node:
        """A number, a name, a derivative, a function, a Σ, an integral or an expression in brackets."""
        kind = self.next
        if kind not in _STARTS:
            raise GrammarError("a number or a letter is missing")
        token, text, names = self.tokens[0], self.take(), self.names
        if kind == "number":
            return wrap(int(text)) if text.isdigit() else Lit(text, number(text))
        if kind == "name":
            return names.name(text)
        if kind == "rate":
            return Rate(names.name(token["of"]), names.variable(token["by"]), token["d"], _ORDERS[token["order"]])
        if kind == "function":
            power = self.skip("power")
            node = names.function(text, self.atom())
            return Pow(node, int(power)) if power else node
        if kind == "Σ":
            return names.total(self.run(), None)
        if kind == "∫":
            return self.integral()
        inner = self.sum()
        self.need(")", "a bracket is not closed")
        return inner

    def integral(self) -> Node:
        limits = []
        if self.skip("["):
            for mark in ",]":
                limits.append(self.sum())
                self.need(mark, "limits are written [0, L]")
        self.open_integrals += 1
        body, element = self.sum(), self.need("element", "an integral needs its dx")
        self.open_integrals -= 1
        if limits:
            return Integral(body, self.names.variable(element[1]), *limits)
        return self.names.total(body, self.names.name(element))
