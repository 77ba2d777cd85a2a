"""Putting numbers into a formula, and tidying what that leaves: no `+ −3`, `1 × x` or `0 × θ`."""

from __future__ import annotations

from .tree import (
    NOUGHT,
    UNITY,
    Add,
    Bracket,
    Call,
    Div,
    Limits,
    Lit,
    Mul,
    Name,
    Neg,
    Node,
    Num,
    Pow,
    Use,
    add,
    multiply,
)
from .typeset import Typesetter


class Substitution:
    """With `numbers`, names give way to their values; without, only what has no name is typeset."""

    __slots__ = ("exact", "extra", "numbers", "typesetter")

    def __init__(self, typesetter: Typesetter, numbers: bool, exact: bool = True, extra: int = 0) -> None:
        self.typesetter, self.numbers, self.exact, self.extra = typesetter, numbers, exact, extra

    def __call__(self, node: Node) -> Node:
        if isinstance(node, Num):
            return self.typesetter.value(node.value, self.exact or node.given, self.extra, node.given)
        if isinstance(node, Name):
            if not self.numbers or node.use is Use.SYMBOL:
                return node
            return self(node.form) if node.form else self.typesetter.value(node.value, self.exact, self.extra)
        if isinstance(node, Mul):
            return self._product(node)
        if isinstance(node, Neg):
            return _negated(self(node.operand))
        if isinstance(node, Add):
            terms: list[Node] = []
            for term in map(self, node.terms):
                if term is not NOUGHT:
                    terms += term.terms if isinstance(term, Add) else (term,)
            return add(terms)
        if isinstance(node, Div):
            return self._quotient(self(node.above), self(node.below))
        if isinstance(node, Pow):
            base = self(node.base)
            if node.exponent == 0 or base is UNITY:
                return UNITY
            return base if base is NOUGHT or node.exponent == 1 else Pow(base, node.exponent)
        if isinstance(node, Bracket):
            return Bracket(node.x, self(node.start), node.power)
        if isinstance(node, Limits):
            return type(node)(self(node.body), node.x, self(node.low), self(node.high))
        if isinstance(node, Call):
            return Call(node.function, self(node.argument), node.value)
        return node

    def _product(self, node: Mul) -> Node:
        factors: list[Node] = []
        negative = False
        for factor in map(self, node.factors):
            if factor is NOUGHT:
                return NOUGHT
            # A leading minus belongs to the whole product; a later negative number keeps its brackets.
            if isinstance(factor, Neg) and (not factors or factor.operand is UNITY):
                factor, negative = factor.operand, not negative
            if factor is not UNITY:
                factors.append(factor)
        if len(factors) == 2 and isinstance(factors[0], Name) and isinstance(factors[1], Lit):
            factors.reverse()
        return _negated(multiply(factors)) if negative else multiply(factors)

    def _quotient(self, above: Node, below: Node) -> Node:
        if above is NOUGHT or below is UNITY:
            return above
        if isinstance(above, Neg):
            return _negated(self._quotient(above.operand, below))
        if isinstance(below, Neg):
            return _negated(self._quotient(above, below.operand))
        if isinstance(above, Div):
            return Div(above.above, Mul((above.below, below)))
        return Div(above, below)


def _negated(node: Node) -> Node:
    return node if node is NOUGHT else -node
