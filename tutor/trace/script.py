"""The recorder. A method states a formula and gets its value back, so the working is the calculation."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from itertools import pairwise
from typing import Any, NamedTuple

from ..algebra import ONE, ZERO, Ordering, Scalar, Symbolic, total
from ..algebra.functions import approximate, by_factor, is_number, to_float
from ..algebra.linear import Elimination, UnderdeterminedError, narrow_order
from ..algebra.scalar import collect, has_variables
from ..caching import cached_property
from ..model.letters import GREEK, split_symbol
from ..model.problem import Role, Style
from ..model.rules import Rules
from ..model.units import FORCE, MOMENT, NUMBER, Dimension, Units
from .blocks import (
    Block,
    Condition,
    Conversion,
    Equation,
    Figure,
    Heading,
    Inline,
    Relation,
    Rule,
    Step,
    System,
    Text,
    Tie,
)
from .calculator import follows, magnitudes, solves
from .decimals import decade, usual_places
from .lettering import Lettering
from .measures import Measure
from .scene import Scene
from .subscripts import Subscripts
from .substitution import Substitution
from .tree import (
    NOUGHT,
    RESULT,
    SYMBOL,
    UNITY,
    Angle,
    Call,
    Integral,
    Limits,
    Lit,
    Name,
    Neg,
    Node,
    Num,
    Sample,
    Trig,
    Use,
    Variable,
    add,
    alike,
)
from .typeset import Typesetter
from .values import Solved, Value, coefficient, derived, evaluated, source_of, traced

MOST_EXTRA_FIGURES = 11
_EXTRA_FIGURES = range(MOST_EXTRA_FIGURES + 1)
_PLACE = re.compile(r"\{(\w+)\}")
_FUNCTION_ERROR = 5e-4
_ROOT_NOISE = 1e-20  # what a root found to thirty figures may leave over

Part = str | Node | Relation | Inline


class Unknown(NamedTuple):
    """`name` is what is solved for, such as EIθ_B; `plain` is θ_B itself."""

    name: Name
    plain: Name
    measure: Measure
    atom: str


class Balance(NamedTuple):
    """An equation to solve. It is printed in names, with numbers put in, and gathered, as the flags say."""

    lead: Inline
    left: Node
    right: Node = NOUGHT
    names: bool = True
    numbers: bool = False
    gathered: bool = True
    times: Scalar = ONE  # what the gathered form is multiplied through by


class Script:
    def __init__(self, style: Style, units: Units, roles: Mapping[str, Role], ordering: Ordering) -> None:
        self.style, self.units, self.ordering = style, units, ordering
        self.typesetter = Typesetter(style, roles, ordering)
        self._letterings = {exact: Lettering(self.typesetter, units, exact) for exact in (False, True)}
        self.steps: list[Step] = []
        self.rules = Rules()
        self.noise = 0.0  # once above zero, values rest on an iteration and are not exact
        self.taken: dict[tuple[str, str], Scalar | None] = {}
        for name in roles:
            base, sub = split_symbol(name)
            self.taken[GREEK.get(base, base), sub] = self.typesetter.atom(name).evaluate()
        self.x = self.coordinate("x", "s", "z", "ξ")
        self.subscripts = Subscripts()
        self._labels = 0
        self._explained: set[str] = set()

    @property
    def exact(self) -> bool:
        return not self.noise

    def precision(self, exact: bool, afresh: bool = False) -> AbstractContextManager[None]:
        """For lines that rest on a numerical root or, `afresh`, on nothing that was iterated."""
        noise = (0.0 if afresh else self.noise) or (0.0 if exact else _ROOT_NOISE)
        return _Precision(self, noise)

    @contextmanager
    def measuring(self, coordinate: Variable) -> Iterator[None]:
        """For lines in which the distance along a member has another letter."""
        before, self.x = self.x, coordinate
        try:
            yield
        finally:
            self.x = before

    # Words

    def step(self, id: str, title: str, uses: tuple[str, ...] = ()) -> None:
        self.steps.append(Step(id, title, [], uses))

    def within(self, id: str, title: str, uses: tuple[str, ...] = ()) -> None:
        """Starts the step, unless it is the present one."""
        if self.steps[-1].id != id:
            self.step(id, title, uses)

    def cite(self, *derivations: str) -> None:
        """Names more results that the present step uses."""
        step = self.steps[-1]
        self.steps[-1] = step._replace(uses=tuple(dict.fromkeys((*step.uses, *derivations))))

    def add(self, block: Block) -> None:
        self.steps[-1].blocks.append(block)

    def tie(self, first: Node, second: Node, within: float = 0.0) -> None:
        """Has the checker hold two routes to one number to each other. This is for a result that nothing else uses."""
        step = self.steps[-1]
        self.steps[-1] = step._replace(ties=(*step.ties, Tie(first, second, within or self.noise)))

    def words(self, template: str, /, *parts: Part, **places: Part) -> Inline:
        """A sentence with a part at each named place, as in "Joint {joint} is fixed."

        Parts are never read as templates, so users' text stays text.
        """
        if places:
            first, *pieces = _PLACE.split(template)
            parts, rest = tuple([places[name] for name in pieces[::2]]), pieces[1::2]
        elif parts:
            first, *rest = template.split("{}")
        else:
            return (template,)
        content: list[str | Node | Relation] = [first]
        for part, after in zip(parts, rest, strict=True):
            if type(part) is tuple:
                content += part
            elif isinstance(part, Node) and source_of(part) is None:
                content.append(self.printed(part))
            else:
                content.append(part)  # type: ignore[arg-type]
            content.append(after)
        return tuple(content)

    def say(self, template: str, /, *parts: Part, **places: Part) -> None:
        self.add(Text(self.words(template, *parts, **places)))

    def paragraph(self, *sentences: Inline | str) -> None:
        """Prints whole sentences, one after another. Any that is empty is left out."""
        content: list[str | Node | Relation] = []
        for sentence in filter(None, sentences):
            if content:
                content.append(" ")
            content += (sentence,) if isinstance(sentence, str) else sentence
        if content:
            self.add(Text(tuple(content)))

    def why(self, template: str, /, *parts: Part, **places: Part) -> bool:
        """An explanation. Each is given once, and the brief style leaves them out; this tells whether it was given."""
        key = "".join([template, *(part for part in (*parts, *places.values()) if isinstance(part, str))])
        if self.style.brief or key in self._explained:
            return False
        self._explained.add(key)
        self.say(template, *parts, **places)
        return True

    def heading(self, template: str, /, *parts: Part, **places: Part) -> None:
        self.add(Heading(self.words(template, *parts, **places)))

    def rule(self, left: Node, right: Node, lead: Inline = ()) -> None:
        self.add(Rule(Relation(self.printed(left), self.printed(right)), lead))

    def rearrange(self, source: Relation, result: Relation, times: int) -> None:
        """Prints an equation, and the same multiplied through and with its terms moved."""
        self.rule(*source)
        self.add(Rule(Relation(*map(self.printed, result)), source=source, times=times))

    def figure(self, caption: str, draw: Callable[[], Scene], uses: Iterable[Node] = ()) -> None:
        """`uses` are the results that its labels show, or are worked from."""
        self.add(Figure(caption, draw, tuple(uses)))

    def printed(self, node: Node, numbers: bool = False, extra: int = 0) -> Node:
        """A tree as it is to stand in a sentence or a cell. With `numbers`, its names give way to their values."""
        typeset = self._typeset(node, numbers, extra)
        return node if typeset is node else traced(typeset, node)

    def _typeset(self, node: Node, numbers: bool = False, extra: int = 0) -> Node:
        if numbers or node.children or type(node) in (Value, Num):
            return Substitution(self.typesetter, numbers, not self.noise, extra).apply(node)
        return node

    @property
    def lettering(self) -> Lettering:
        return self._letterings[not self.noise]

    def amount(self, value: Node | Scalar, dimension: Dimension, given: bool = False) -> Inline:
        """A number with its unit."""
        return self.lettering.amount(value, dimension, given)

    def equals(self, name: Node, dimension: Dimension = NUMBER, given: bool = False) -> Inline:
        """A name and its amount, as in "x = 2 m"."""
        number, *unit = self.amount(name, dimension, given)
        assert isinstance(number, Node)
        return (number, *unit) if alike(name, number) else (Relation(name, number), *unit)

    # Names

    def name(self, base: str, sub: str = "", scale: Node | None = None) -> Name:
        """A name for a result, primed if the problem has a symbol that looks the same."""
        sub = self.subscripts.of(sub)
        return Name(base + "′" if (base, sub) in self.taken else base, sub, ZERO, RESULT, scale)

    def let(self, tag: str, /, **values: Node | Scalar) -> list[Value]:
        """A formula's letters. A plain number is taken as the question's data, and a result must come as a Value.

        A letter that means something else in this problem takes `tag` as a subscript.
        """
        letters = []
        for key, value in values.items():
            base, _, sub = key.partition("_")
            base = GREEK.get(base, base)
            formula = value if isinstance(value, Node) else None
            number = value.evaluate() if isinstance(value, Node) else value
            if self.taken.get((base, sub), number) != number:
                sub = f"{sub},{tag}" if sub else tag
            in_full = formula is None or (type(formula) is Value and formula.in_full)
            letters.append(Value(Name(base, sub, use=Use.LETTER), number, formula, None, in_full))
        return letters

    def coordinate(self, *choices: str, key: str = "") -> Variable:
        letter = next((c for c in choices if (c, "") not in self.taken), choices[0] + "′")
        name = Variable(letter, "", key or letter)
        self.typesetter.variables[name.atom] = name
        return name

    @cached_property
    def angle(self) -> Angle:
        angle = Angle(next((letter for letter in "φβω" if (letter, "") not in self.taken), "φ′"))
        for name in (angle, Trig("sin", angle), Trig("cos", angle)):
            self.typesetter.variables[name.atom] = name
        return angle

    def unknown(self, base: str, sub: str, measure: Measure, scale: Node | None = None) -> Unknown:
        spelt = self.name(base, sub)
        name = Variable(spelt.base, spelt.sub, str(len(self.typesetter.variables)), scale)
        self.typesetter.variables[name.atom] = name
        if measure.dimension in (FORCE, MOMENT) and not scale:
            self.typesetter.forces.add(name.atom)
        plain = Name(name.base, name.sub, name.value / scale.evaluate(), Use.SYMBOL) if scale else name
        return Unknown(name, plain, measure, name.atom)

    def next_label(self) -> str:
        self._labels += 1
        return str(self._labels)

    # Lines

    def calc(
        self,
        head: Name,
        formula: Node,
        measure: Measure,
        lead: Inline = (),
        *,
        via: Sequence[Node] = (),
        names: bool = True,
        label: str = "",
        proof: Node | None = None,
    ) -> Value:
        """Prints head = formula = numbers = result, and returns the head with its value.

        `via` are further forms on the way to the result, and `proof` is an earlier line's word for the same value.
        """
        value = self.value_of(formula)
        if self.rules:
            value = self.rules.apply("result", value, head)
        head = Value(head, value, formula, measure.dimension)
        result = self.typesetter.value(value, not self.noise)
        last = result if self.typesetter.numeric else self._in_decimals(result, value) or result
        forms = []
        if names and not self.style.brief and _has_a_name_to_replace(formula):
            forms.append(self._worked(formula, last, numbers=False))
        for form in (formula, *via):
            forms.append(self._worked(form, last, numbers=True))
        tie = Relation(proof, result) if proof else None
        sources = (head, *via, proof) if proof else (head, *via)
        self.add(self._line(head, forms, result, measure, lead, sources, label, tie))
        return head

    def value_of(self, formula: Node) -> Scalar:
        """What a line with this formula would give."""
        value = formula.evaluate()
        return self._less_noise(value, formula) if self.noise else value

    def _less_noise(self, value: Scalar, source: Node) -> Scalar:
        """Without each part that is no more than what an iteration leaves over."""
        parts, sizes = by_factor(value), magnitudes(source, self.ordering.sample)
        share = 0.9 * self.noise / max(len(parts), 1)
        return value - total(
            f * n for f, n in parts.items() if abs(self.ordering.value(n)) <= share * sizes.get(f, 0.0)
        )

    def _worked(self, formula: Node, result: Node, numbers: bool) -> Node:
        """With as many more figures as it takes for a calculator to get the printed result."""
        typesetter = self.typesetter
        for extra in _EXTRA_FIGURES:
            typesetter.has_rounded = False
            link = self._typeset(formula, numbers, extra)
            if not typesetter.has_rounded or follows(link, result, self.ordering.sample, self.noise):
                break
        return link

    def _in_decimals(self, result: Node, value: Scalar) -> Node | None:
        """What follows an exact result whose size is hard to see."""
        return self.typesetter.value(value, exact=False) if _has_a_surd(result) and not has_variables(value) else None

    def _line(
        self,
        head: Name,
        forms: Sequence[Node],
        result: Node,
        measure: Measure,
        lead: Inline,
        sources: tuple[Node, ...],
        label: str = "",
        proof: Relation | None = None,
    ) -> Equation:
        """Of the forms after the head, any that repeats another, or is only a number, is left out.

        The first of the `sources` is the line's result.
        """
        value = sources[0].evaluate()
        links: list[Node] = [head]
        for form in forms:
            if len(links) > 1 and alike(form, links[-1]):
                links.pop()
            if not _is_a_number(form) and not alike(form, head):
                links.append(form)
        if len(links) > 1 and alike(result, links[-1]):
            links.pop()
        links.append(result)
        if not self.typesetter.numeric and (decimals := self._in_decimals(result, value)):
            links.append(decimals)
        unit = self.units.label(measure.dimension) if value and self.typesetter.shows_unit(value) else ""
        converted = None
        if measure.small and unit:
            small, factor = self.units.small_length()
            converted = (
                Conversion(self.typesetter.value(value * factor, not self.noise), small, factor)
                if factor != 1
                else None
            )
        word = self.lettering.direction(sources[0], measure) if measure.words and not has_variables(value) else ""
        note = (word,) if word else ()
        return Equation(tuple(links), unit, lead, note, label, converted, proof, self.noise, False, None, sources)

    def _amend_last(self, **changes: Any) -> None:
        line = self.steps[-1].blocks[-1]
        assert isinstance(line, Equation)
        self.steps[-1].blocks[-1] = line._replace(**changes)

    def note_last(self, note: str) -> None:
        self._amend_last(note=(note,))

    def mark_last(self, passed: bool) -> None:
        self._amend_last(verdict=passed)

    def prove_last(self, left: Node, right: Node) -> None:
        self._amend_last(proof=Relation(left, right))

    def common_places(self, values: Sequence[Scalar]) -> int | None:
        """The decimals for a table of these values; None if they are to be written exactly."""
        if not self.typesetter.numeric or not all(map(is_number, values)) or not any(values):
            return None
        return usual_places(decade(max(abs(approximate(value)) for value in values)), self.style)

    def restate(self, name: Name, measure: Measure, lead: Inline = ()) -> None:
        """Prints a value that is already known."""
        self.add(self.stated(name, measure, lead))

    def stated(self, name: Name, measure: Measure, lead: Inline = ()) -> Equation:
        return self._outcome(name, name, measure, lead)

    def _outcome(self, head: Name, result: Name, measure: Measure, lead: Inline = ()) -> Equation:
        return self._line(head, (), self.typesetter.value(result.value, not self.noise), measure, lead, (result,))

    def define(
        self,
        head: Name,
        body: Node,
        lead: Inline = (),
        proof: Callable[[Name], Relation] | None = None,
        then: Node | None = None,
        points: Sequence[Sample] = (),
    ) -> Value:
        """Prints a function as it is written, without gathering its terms. `then` is a tidier form of it.

        It has as many figures as it takes to give its values at the `points`.
        """
        function = Value(head, body.evaluate(), body, form=then or body)
        links = (function, *(self._accurate(form, points) for form in (body, then) if form))
        tie = proof(function) if proof else None
        sources = (function, then) if then else (function,)
        self.add(Equation(links, lead=lead, proof=tie, noise=self.noise, is_function=True, sources=sources))
        return function

    def _accurate(self, form: Node, points: Sequence[Sample]) -> Node:
        if not points:
            return self._typeset(form, True)
        values = [to_float(form.evaluate(), point) for point in points]
        for extra in _EXTRA_FIGURES:
            link = self._typeset(form, True, extra)
            errors = [abs(link.redo(point) - value) for point, value in zip(points, values, strict=True)]
            if not any(values) or max(errors) <= _FUNCTION_ERROR * max(map(abs, values)):
                break
        return link

    def integrate(
        self,
        head: Name,
        integral: Integral,
        measure: Measure,
        lead: Inline = (),
        factor: Node = UNITY,
    ) -> Value:
        """Prints a polynomial's integral with its expansion, its antiderivative and its limits."""
        body, x, low, high = evaluated(integral.body), integral.x, integral.low, integral.high
        via = [Integral(body, x, low, high), Limits(derived(x.primitive, body), x, low, high)]
        return self.calc(
            head, factor * integral, measure, lead, via=[factor * form for form in via[self.style.brief :]]
        )

    # Equations

    def solve(self, balances: Sequence[Balance], unknowns: Sequence[Unknown]) -> list[Value]:
        """Prints the equations that say something new, and their solution, and returns it."""
        wanted = {((unknown.atom, 1),) for unknown in unknowns}
        equations = []
        for balance in balances:
            residual = balance.left.evaluate() - balance.right.evaluate()
            parts = collect(residual * balance.times if balance.times != 1 else residual)
            constant = -parts.pop((), ZERO)
            for carried in parts.keys() - wanted:  # a symbol of the working, such as a redundant
                constant = constant - Symbolic({carried: ONE}) * parts.pop(carried)
            if self.noise:
                constant = self._less_noise(constant, (balance.left - balance.right) * Num(balance.times))
            equations.append((balance, parts, constant))
        rows = ([monomial[0][0] for monomial in parts] for _, parts, _ in equations)
        system = Elimination(narrow_order([unknown.atom for unknown in unknowns], rows))
        kept = []
        for balance, parts, constant in equations:
            if system.add({monomial[0][0]: c for monomial, c in parts.items()}, constant):
                kept.append((balance, parts, constant))
        if system.free:
            raise UnderdeterminedError
        values = system.solution()
        gathered: list[tuple[Scalar, Scalar]] = []
        for balance, parts, constant in kept:
            if not balance.gathered:
                gathered.append((ZERO, ZERO))
                continue
            signs = {self.ordering.sign(c) for c in parts.values()}
            turn = -1 if signs == {-1} else 1
            gathered.append((total([Symbolic({m: ONE * turn}) * c for m, c in parts.items()]), constant * turn))
        independent = [balance for balance, _, _ in kept]
        sides = _sides(independent)
        results = {u.atom: _solved(u, values[u.atom], sides) for u in unknowns}
        self._system(independent, gathered, unknowns, [results])
        if self.rules:
            return [_solved(u, self.rules.apply("result", values[u.atom], u.name), sides) for u in unknowns]
        return list(results.values())

    def roots(self, balance: Balance, values: Sequence[Scalar], measure: Measure) -> list[Value]:
        """Prints an equation in x and some of its roots, and returns them."""
        gathered = (balance.left.evaluate() - balance.right.evaluate(), ZERO)
        x = Unknown(self.x, self.x, measure, self.x.atom)
        roots = [_solved(x, value, _sides([balance]), Use.LETTER) for value in values]
        self._system([balance], [gathered], [x], [{x.atom: root} for root in roots])
        return roots

    def _system(
        self,
        balances: Sequence[Balance],
        gathered: Sequence[tuple[Scalar, Scalar]],
        unknowns: Sequence[Unknown],
        solutions: Sequence[Mapping[str, Value]],
    ) -> None:
        results = [{u.atom: self._outcome(u.name, own[u.atom], u.measure) for u in unknowns} for own in solutions]
        printed = [{atom: line.links[-1] for atom, line in own.items()} for own in results]
        written = [list(_forms(balance, last)) for balance, last in zip(balances, gathered, strict=True)]
        # Only the last form of each equation is solved, so it decides how many figures all of them show.
        for extra in _EXTRA_FIGURES:
            self.typesetter.has_rounded = False
            equations = [self._relation(*own[-1], extra) for own in written]
            if not self.typesetter.has_rounded or all(
                solves(equations, own, self.ordering.sample, self.noise) for own in printed
            ):
                break
        forms = [
            _distinct([*(self._relation(*form, extra) for form in own[:-1]), last])
            for own, last in zip(written, equations, strict=True)
        ]
        conditions = tuple(
            Condition(own, balance.lead, self.next_label() if len(balances) > 1 else "")
            for balance, own in zip(balances, forms, strict=True)
        )
        self.add(
            System(conditions, results[0], self.noise, tuple(line for own in results[1:] for line in own.values()))
        )

    def _relation(self, left: Node, right: Node, numbers: bool, extra: int) -> Relation:
        return Relation(self._typeset(left, numbers, extra), self._typeset(right, numbers, extra))

    def put(self, function: Node, solved: Mapping[str, Name]) -> Node:
        """A linear expression with its unknowns' values put in, term by term."""
        parts = collect(function.evaluate())
        terms: list[Node] = [coefficient(function, ())] if () in parts else []
        for atom, result in solved.items():
            if ((atom, 1),) in parts:
                terms.append(coefficient(function, ((atom, 1),)) * result)
        return add(terms)


def _sides(balances: Iterable[Balance]) -> tuple[Node, ...]:
    return tuple([side for balance in balances for side in (balance.left, balance.right)])


def _solved(unknown: Unknown, value: Scalar, sides: tuple[Node, ...], use: Use = RESULT) -> Value:
    return Value(unknown.name.bound(value, use), value, Solved(value, sides), unknown.measure.dimension)


class _Precision:
    """Several times as quick as a generator, and most lines of a diagram pass through one."""

    def __init__(self, script: Script, noise: float) -> None:
        self.script, self.noise, self.before = script, noise, script.noise

    def __enter__(self) -> None:
        self.script.noise = self.noise

    def __exit__(self, *_: object) -> None:
        self.script.noise = self.before


def _forms(balance: Balance, gathered: tuple[Scalar, Scalar]) -> Iterator[tuple[Node, Node, bool]]:
    if balance.names:
        yield balance.left, balance.right, False
    if balance.numbers:
        yield balance.left, balance.right, True
    if balance.gathered:
        yield Num(gathered[0]), Num(gathered[1]), True


def _distinct(forms: list[Relation]) -> tuple[Relation, ...]:
    kept = [form for form, after in pairwise(forms) if not all(map(alike, form, after))]
    return (*kept, forms[-1])


def _is_a_number(node: Node) -> bool:
    return type(node.operand if type(node) is Neg else node) is Lit


def _has_a_name_to_replace(node: Node) -> bool:
    nodes = [node]
    for each in nodes:
        if each.children:
            nodes += each.children
        elif isinstance(each, Name) and each.base and each.use is not SYMBOL:
            return True
    return False


def _has_a_surd(node: Node) -> bool:
    if isinstance(node, Call):
        return is_number(node.value)
    return getattr(node, "code", "") == "pi" or any(map(_has_a_surd, node.children))
