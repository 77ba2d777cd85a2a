"""Functions of x along a span, written with Macaulay's brackets, and the lines that read values and roots off them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from math import factorial

from ...algebra import ONE, ZERO, Ordering, Scalar
from ...algebra.piecewise import Piecewise, Side, Term, started
from ...algebra.roots import Root
from ...algebra.scalar import atom_of, substitute
from ...mechanics.spans import Span
from ...model.units import LENGTH
from ...trace.blocks import Inline, Relation
from ...trace.measures import DISTANCE, Measure
from ...trace.recorder import Balance, Recorder
from ...trace.tree import At, Bracket, Name, Node, Num, Use, add, switch


class Curve:
    """Σ terms + Σ divided/divisor. The first sizes are results, rounded in print; the loads' are data, in full."""

    def __init__(
        self,
        work: Recorder,
        span: Span,
        head: Name,
        measure: Measure,
        terms: Iterable[Term],
        divided: Iterable[Term] = (),
        divisor: Scalar = ONE,
    ) -> None:
        self.work, self.span, self.measure, self.divisor = work, span, measure, divisor
        self.name = Name(head.base, work.x.base, use=Use.LETTER, scale=head.scale)
        self.groups = [[term for term in group if term.size] for group in (terms, divided)]
        self.solved: dict[str, Scalar] = {}
        self._values: dict[tuple[Scalar, int], Name] = {}
        self._roots: dict[Scalar, Name] = {}

    @property
    def terms(self) -> list[Term]:
        return [*self.groups[0], *(term._replace(size=term.size / self.divisor) for term in self.groups[1])]

    def settle(self, solved: Mapping[str, Scalar]) -> None:
        """Puts in the values of constants that were unknown when the function was written."""
        self.solved |= solved
        self.groups[0] = [t._replace(size=size) for t in self.groups[0] if (size := substitute(t.size, solved))]

    def piecewise(self, ordering: Ordering) -> Piecewise:
        return Piecewise.of(self.terms, self.span.length, ordering)

    def _tree(self, power_of: Callable[[Term], Node | None]) -> Node:
        sums = []
        for group in self.groups:
            written = []
            for term in group:
                if (power := power_of(term)) is not None:
                    product = Num(term.size, given=bool(term.start) or term.power > 4) * power
                    written.append(product / factorial(term.power) if term.power > 1 else product)
            sums.append(written)
        if self.divisor == 1 or not sums[1]:
            return add(sums[0] + sums[1])
        return add([*sums[0], add(sums[1]) / Num(self.divisor, True)])

    def write(self, lead: Inline = (), proof: Callable[[Name], Relation] | None = None) -> None:
        x = self.work.x

        def power_of(term: Term) -> Node:
            return Bracket(x, Num(term.start, True), term.power) if term.start else x**term.power

        if any(term.start for term in self.terms):
            self.work.why(
                "A term in angle brackets counts only where the bracket is positive: past the load that causes it."
            )
        self.name = self.work.define(self.name, self._tree(power_of), lead, proof)

    def _active(self, x: Scalar, side: Side, ordering: Ordering) -> set[Scalar]:
        terms = [*self.groups[0], *self.groups[1]]
        return {term.start for term in (terms if x == self.span.length else started(terms, x, side, ordering))}

    def _named_at(self, active: set[Scalar], x: Scalar | None) -> At:
        where: dict[str, Scalar] = dict(self.solved)
        for group in self.groups:
            where |= {atom_of(switch(t.start)): ONE if t.start in active else ZERO for t in group if t.start}
        return At(self.name, where if x is None else where | {atom_of(self.work.x.value): x})

    def at_end(self) -> Node:
        return self._tree(lambda term: Num(self.span.length - term.start, True) ** term.power)

    def jumps(self, x: Scalar) -> bool:
        return bool(x) and bool(sum((t.size for t in self.terms if t.start == x and not t.power), ZERO))

    def value(self, x: Scalar, side: Side, ordering: Ordering, lead: Inline = (), given: bool = True) -> Name:
        """Prints the value just to one side of x, unless it has been printed before."""
        work, active = self.work, self._active(x, side, ordering)
        key = (x, int(self.jumps(x) and side == "right"))
        if key not in self._values:
            where = "Just " + side + " of" if self.jumps(x) else "At"
            lead = lead or work.words("{} {}:", where, self.position(x, given))
            formula = self._tree(lambda t: Num(x - t.start, given) ** t.power if t.start in active else None)
            head = Name(self.name.base, use=Use.LETTER, scale=self.name.scale)
            self._values[key] = work.calc(head, formula, self.measure, lead, proof=self._named_at(active, x))
        return self._values[key]

    def position(self, x: Scalar, given: bool = True) -> Inline:
        return self.work.equals(self.work.x.bound(x), LENGTH, given)

    def root(self, root: Root, ordering: Ordering, lead: Inline) -> None:
        """Prints the equation that a root solves, unless it has been printed before."""
        if root.value in self._roots:
            return
        work, active = self.work, self._active(root.value, "right", ordering)
        with work.precision(root.exact):
            self._roots[root.value] = work.root(Balance(lead, self._named_at(active, None)), root.value, DISTANCE)
