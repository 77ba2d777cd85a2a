"""Functions of x along a span, written with Macaulay's brackets, and the lines that read values and roots off them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from math import factorial
from operator import neg

from ...algebra import ONE, ZERO, Ordering, Scalar, Symbolic, UndecidedError, total
from ...algebra.piecewise import MANY_LOADS, Marching, Piecewise, Side, Term, by_start, started, sum_at
from ...algebra.roots import Root
from ...algebra.scalar import atom_of, collect, substitute
from ...mechanics.spans import Span
from ...model.units import LENGTH
from ...trace.blocks import Inline, Relation
from ...trace.measures import DISTANCE, Measure
from ...trace.script import Balance, Script
from ...trace.tree import At, Bracket, Name, Node, Num, Use, add, switch
from .resultants import sizes_of

_PROOFS = 4  # among many loads, about how many values are proved from the whole function


class Curve:
    """A sum of Macaulay terms. The sizes of the loads are data, and are printed in full."""

    def __init__(self, script: Script, span: Span, head: Name, measure: Measure, terms: Iterable[Term]) -> None:
        self.script, self.span, self.measure = script, span, measure
        self.name = Name(head.base, script.x.base, use=Use.LETTER, scale=head.scale)
        self.terms = [term for term in terms if term.size]
        self.lead: Inline = ()  # for a function that is written only if its roots are needed
        self.solved: dict[str, Scalar] = {}
        given = [size for load in span.loads for size in sizes_of(load)]
        self._data = {*given, *map(neg, given)}
        self._switches = {term.start: atom_of(switch(term.start)) for term in self.terms if term.start}
        self._values: dict[tuple[Scalar, bool], Name] = {}
        self._roots: set[int] = set()
        self._starting = by_start(self.terms)
        self._marching: Marching | None = None

    def settle(self, solved: Mapping[str, Scalar]) -> None:
        """Puts in the values of constants that were unknown when the function was written."""
        self.solved |= solved
        self.terms = [term._replace(size=size) for term in self.terms if (size := substitute(term.size, solved))]
        self._starting, self._marching = by_start(self.terms), None

    def piecewise(self, ordering: Ordering) -> Piecewise:
        return Piecewise.of(self.terms, self.span.length, ordering)

    def _tree(self, power_of: Callable[[Term], Node], terms: Iterable[Term]) -> Node:
        written = []
        for term in terms:
            size, power = Num(term.size, term.size in self._data), power_of(term)
            is_unknown = type(term.size) is Symbolic and () not in collect(term.size)
            product = power * size if is_unknown and isinstance(power.children[0], Num) else size * power
            written.append(product / factorial(term.power) if term.power > 1 else product)
        return add(written)

    def tree(self) -> Node:
        x = self.script.x
        return self._tree(
            lambda term: Bracket(x, Num(term.start, True), term.power) if term.start else x**term.power, self.terms
        )

    def write(self, lead: Inline = (), proof: Callable[[Name], Relation] | None = None) -> None:
        if self._switches:
            self.script.why("A term in angle brackets counts only past its load, where the bracket is positive.")
        self.name = self.script.define(self.name, self.tree(), lead, proof)

    def _active(self, x: Scalar, side: Side, ordering: Ordering) -> list[Term]:
        return self.terms if x == self.span.length else started(self.terms, x, side, ordering)

    def _march(self, ordering: Ordering) -> Marching | None:
        """The gathered terms, if the loads are many and their order is known."""
        if self._marching is None and len(self.span.loads) + len(self.span.axial_loads) > MANY_LOADS:
            with suppress(UndecidedError):
                self._marching = Marching(self.terms, ordering)
        return self._marching

    def _named_at(self, active: list[Term], x: Scalar | None) -> At:
        where: dict[str, Scalar] = self.solved | dict.fromkeys(self._switches.values(), ZERO)
        where |= {self._switches[term.start]: ONE for term in active if term.start}
        return At(self.name, where if x is None else where | {atom_of(self.script.x.value): x})

    def at_end(self) -> Node:
        return self.sum_at(self.terms, self.span.length)

    def sum_at(self, terms: Iterable[Term], x: Scalar) -> Node:
        return self._tree(lambda term: Num(x - term.start, True) ** term.power, (term for term in terms if term.size))

    def jumps(self, x: Scalar) -> bool:
        return x in self._switches and bool(total(t.size for t in self._starting.get(x, ()) if not t.power))

    def value(self, x: Scalar, side: Side, ordering: Ordering, lead: Inline = (), given: bool = True) -> Name:
        """Prints the value just to one side of x, unless it has been printed before."""
        script, jumps = self.script, self.jumps(x)
        if (key := (x, jumps and side == "right")) not in self._values:
            active, proof = self._terms_and_proof(x, side, ordering)
            lead = lead or script.words("{} {}:", f"Just {side} of" if jumps else "At", self.position(x, given))
            formula = self._tree(lambda term: Num(x - term.start, given) ** term.power, active)
            head = Name(self.name.base, use=Use.LETTER, scale=self.name.scale)
            self._values[key] = script.calc(head, formula, self.measure, lead, proof=proof)
        return self._values[key]

    def _terms_and_proof(self, x: Scalar, side: Side, ordering: Ordering) -> tuple[list[Term], At | None]:
        """The terms that give a value, and the function as written at that place, which proves it."""
        marching = self._march(ordering)
        if marching is None:
            active = self._active(x, side, ordering)
            return active, self._named_at(active, x)
        self.script.why(
            "With so many loads, each value is worked from the load before it: the value just past that load, "
            "and the change since."
        )
        if x == self.span.length:
            terms = marching.terms(x, "right")
        else:
            terms = marching.terms(x, "left")
            if x and side == "right":
                terms = [*terms, *(term for term in self._starting.get(x, ()) if not term.power)]
        # A proof takes as long as the whole function, and an error would be carried on to the next one.
        if len(self._values) % (len(marching.starts) // _PROOFS + 1):
            return terms, None
        return terms, self._named_at(self._active(x, side, ordering), x)

    def position(self, x: Scalar, given: bool = True) -> Inline:
        return self.script.equals(self.script.x.bound(x), LENGTH, given)

    def roots(self, roots: Sequence[Root], ordering: Ordering, lead: str) -> None:
        """Prints the equation that some roots within one stretch solve, unless it has been printed before."""
        if not roots:
            return
        places = {round(ordering.value(root.value) * 1e12): root for root in roots}
        if not (fresh := [root for place, root in places.items() if place not in self._roots]):
            return
        self._roots.update(places)
        if not self.name.form:
            self.write(self.lead)
        if marching := self._march(ordering):
            self._roots_between_loads(marching, fresh, lead)
            return
        script, active = self.script, self._active(fresh[0].value, "right", ordering)
        words: Inline = (lead,)
        if self._switches:
            later = [start for start in self._switches if all(term.start != start for term in active)]
            low = max((term.start for term in active), key=ordering.value, default=ZERO)
            high = min([*later, self.span.length], key=ordering.value)
            words = script.words("{} (for {} < {} < {})", lead, Num(low, True), script.x, Num(high, True))
        if [term.power for term in active] == [0, 1] and not any(term.start for term in active):
            # A straight line from the start of the span needs only a division.
            first, rate = (Num(term.size, term.size in self._data) for term in active)
            sign = ordering.sign(first.value) or 1
            formula = Num(first.value * sign, first.given) / Num(-rate.value * sign, rate.given)
            where = script.words("{}, where {} = 0:", words, self.name)
            script.calc(script.x.bound(ZERO, Use.LETTER), formula, DISTANCE, where)
            return
        with script.precision(all(root.exact for root in fresh)):
            script.roots(Balance((*words, ":"), self._named_at(active, None)), [root.value for root in fresh], DISTANCE)

    def _roots_between_loads(self, marching: Marching, roots: Sequence[Root], lead: str) -> None:
        """Prints the equation of one stretch, from its gathered terms."""
        script, first = self.script, roots[0].value
        index = marching.index(first, "right")
        low, high = [*marching.starts[index : index + 2], self.span.length][:2]
        words = script.words("{} (for {} < {} < {}):", lead, Num(low, True), script.x, Num(high, True))
        function = At(self.name.bound(sum_at(marching.terms(first, "right"), script.x.value)), {})
        with script.precision(all(root.exact for root in roots)):
            script.roots(Balance(words, function), [root.value for root in roots], DISTANCE)
