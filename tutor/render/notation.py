"""Rules of notation that every printer of maths shares."""

from __future__ import annotations

from ..trace.tree import Add, At, Bracket, Call, Div, Limits, Lit, Mul, Name, Neg, Node, Pow


def is_scientific(node: Node) -> bool:
    return isinstance(node, Lit) and "e" in node.text


def needs_brackets_as_factor(node: Node) -> bool:
    return isinstance(node, Add | Neg)


def needs_brackets_as_base(node: Node) -> bool:
    if isinstance(node, Name):
        return node.scale is not None or (len(node.base) > 1 and node.base.isascii())
    return not isinstance(node, Lit | At) or is_scientific(node)


def _first(node: Node) -> Node:
    while isinstance(node, Mul | Pow):
        node = node.children[0]
        if isinstance(node, Add | Neg | Div):
            break
    return node


def needs_cross(left: Node, right: Node) -> bool:
    """Whether two factors have × between them, or stand side by side as in 2EI and w(L − x)."""
    if isinstance(right, Mul | Neg | Div) or is_scientific(left):
        return True
    if isinstance(right, Add | Bracket | Limits):
        return False
    if isinstance(right, Pow) and needs_brackets_as_base(right.base):
        return isinstance(right.base, Neg | Lit)
    start = _first(right)
    if isinstance(start, Lit) or isinstance(left, Mul | Neg | Call):
        return True
    end = _first(left)
    return isinstance(start, Name) and isinstance(end, Name) and (start.base, start.sub) == (end.base, end.sub)
