"""The calculus of a general proof: letters to differentiate by, printed derivatives, and sums with no limits."""

from __future__ import annotations

from typing import Final

from ..algebra import ONE, ZERO, Scalar, Symbolic, symbol, total
from ..algebra.scalar import atoms, build, derivative, substitute
from .tree import NO_VALUES, Derivative, Div, Mul, Name, Node, Pow, Substitutions, Trig, Use, Variable


class Letter(Variable):
    """One of a problem's own symbols, such as w or L, as something to differentiate or integrate by."""

    __slots__ = ()

    def __init__(self, base: str, sub: str, atom: str) -> None:
        super().__init__(base, sub, atom, plain=True)


class Catenary(Variable):
    """A coordinate x, with the cosh and the sinh of x/c that go with it."""

    __slots__ = ("c", "cosh", "sinh")

    def __init__(self, base: str, c: Node) -> None:
        super().__init__(base, "", "catenary")
        self.c = c.evaluate()
        self.cosh, self.sinh = (Trig(name, Div(Name(base, use=Use.SYMBOL), c)) for name in ("cosh", "sinh"))

    def putting(self, value: Scalar) -> dict[str, Scalar]:
        if value == self.value:
            return {}
        assert not value, "a cosh is known here only at the origin"
        return {self.atom: ZERO, self.cosh.atom: ONE, self.sinh.atom: ZERO}

    def _exchanged(self, value: Scalar) -> Scalar:
        cosh, sinh = self.cosh, self.sinh
        return derivative(value, cosh.atom) * sinh.value + derivative(value, sinh.atom) * cosh.value

    def rate(self, value: Scalar) -> Scalar:
        return super().rate(value) + self._exchanged(value) / self.c

    def primitive(self, value: Scalar) -> Scalar:
        result = self._exchanged(value) * self.c
        assert self.rate(result) == value, "only multiples of the cosh and the sinh are integrated"
        return result


class Rate(Derivative):
    """A derivative that is printed as one. That of a function with no formula is a symbol of its own."""

    __slots__ = ("mark", "order")

    def __init__(self, function: Name, x: Variable, mark: str = "d", order: int = 1) -> None:
        super().__init__(function, x)
        self.mark: Final = mark
        self.order: Final = order

    def evaluate(self, values: Substitutions = NO_VALUES) -> Scalar:
        if isinstance(self.function, Letter):
            result: Scalar = symbol(f"d{self.order}({self.function.atom})/d({self.x.atom})")
        else:
            result = self.function.evaluate()
            for _ in range(self.order):
                result = self.x.rate(result)
        return substitute(result, values) if values else result

    @property
    def fraction(self) -> Div:
        assert isinstance(self.function, Name)
        mark, by = Name(self.mark, use=Use.SYMBOL), Name(self.x.base, self.x.sub, use=Use.SYMBOL)
        if self.order == 1:
            return Div(Name(self.mark + self.function.base, self.function.sub), Name(self.mark + by.base, by.sub))
        return Div(Mul((Pow(mark, self.order), self.function)), Mul((mark, Pow(by, self.order))))


class Total(Node):
    """A sum over loads or members or, with an `element` such as dx, an integral along the whole structure.

    Nothing is known of the `varying` atoms, so the total of each product of them is a symbol of its own. What follows
    from linearity is then proved for every structure.
    """

    __slots__ = ("body", "children", "element", "varying")

    def __init__(self, body: Node, element: Name | None = None, varying: frozenset[str] = frozenset()) -> None:
        self.body, self.element, self.varying = body, element, varying
        self.children = (body,)

    def evaluate(self, values: Substitutions = NO_VALUES) -> Scalar:
        body = self.body.evaluate(values) * (self.element.value if self.element else ONE)
        if not isinstance(body, Symbolic):
            return body * symbol("total(1)")
        share = build({(): ONE}, body.divisors)
        assert self.varying.isdisjoint(atoms(share)), "what varies may divide only as a plain factor"
        terms = []
        for monomial, number in body.terms.items():
            inside = build({tuple(item for item in monomial if item[0] in self.varying): ONE})
            outside = build({monomial: number}) / inside
            terms.append(outside * symbol(f"total({inside!r})"))
        return total(terms) * share
