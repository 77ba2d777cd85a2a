"""The recorder. A method states a formula and gets its value back, so the working is the calculation."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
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
from .blocks import Block, Condition, Conversion, Equation, Figure, Heading, Inline, Relation, Rule, Step, System, Text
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

MOST_EXTRA_FIGURES = 11
_EXTRA_FIGURES = range(MOST_EXTRA_FIGURES + 1)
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


class Recorder:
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

    def words(self, template: str, *parts: Part) -> Inline:
        """The template with a part at each {}. Parts are never read as templates, so users' text stays text."""
        if not parts:
            return (template,)
        first, *rest = template.split("{}")
        content: list[str | Node | Relation] = [first]
        for part, after in zip(parts, rest, strict=True):
            if type(part) is tuple:
                content += part
            else:
                content.append(self.printed(part) if isinstance(part, Node) else part)  # type: ignore[arg-type]
            content.append(after)
        return tuple(content)

    def say(self, template: str, *parts: Part) -> None:
        self.add(Text(self.words(template, *parts)))

    def why(self, template: str, *parts: Part) -> bool:
        """An explanation. Each is given once, and the brief style leaves them out; this tells whether it was given."""
        key = "".join([template, *(part for part in parts if isinstance(part, str))])
        if fresh := not self.style.brief and key not in self._explained:
            self._explained.add(key)
            self.say(template, *parts)
        return fresh

    def heading(self, template: str, *parts: Part) -> None:
        self.add(Heading(self.words(template, *parts)))

    def rule(self, left: Node, right: Node, lead: Inline = ()) -> None:
        self.add(Rule(Relation(self.printed(left), self.printed(right)), lead))

    def rearrange(self, source: Relation, result: Relation, times: int) -> None:
        """Prints an equation, and the same multiplied through and with its terms moved."""
        self.rule(*source)
        self.add(Rule(Relation(*map(self.printed, result)), source=source, times=times))

    def figure(self, caption: str, draw: Callable[[], Scene]) -> None:
        self.add(Figure(caption, draw))

    def printed(self, node: Node, numbers: bool = False, extra: int = 0) -> Node:
        if type(node) is Num:
            return self.typesetter.value(node.value, node.given or not self.noise, extra, node.given)
        if numbers or node.children:
            return Substitution(self.typesetter, numbers, not self.noise, extra).apply(node)
        return node

    @property
    def lettering(self) -> Lettering:
        return self._letterings[not self.noise]

    def amount(self, value: Scalar, dimension: Dimension, given: bool = False) -> Inline:
        return self.lettering.amount(value, dimension, given)

    def equals(self, name: Node, dimension: Dimension = NUMBER, given: bool = False) -> Inline:
        number, *unit = self.amount(name.evaluate(), dimension, given)
        assert isinstance(number, Node)
        return (number, *unit) if alike(name, number) else (Relation(name, number), *unit)

    # Names

    def name(self, base: str, sub: str = "", scale: Node | None = None) -> Name:
        """A name for a result, primed if the problem has a symbol that looks the same."""
        sub = self.subscripts.of(sub)
        return Name(base + "′" if (base, sub) in self.taken else base, sub, ZERO, RESULT, scale)

    def let(self, tag: str, **values: Scalar) -> list[Name]:
        """A formula's letters. One that means something else in this problem takes `tag` as a subscript."""
        letters = []
        for key, value in values.items():
            base, _, sub = key.partition("_")
            base = GREEK.get(base, base)
            if self.taken.get((base, sub), value) != value:
                sub = f"{sub},{tag}" if sub else tag
            letters.append(Name(base, sub, value, Use.LETTER, form=Num(value, given=True)))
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
    ) -> Name:
        """Prints head = formula = numbers = result, and returns the head with its value.

        `via` are further forms on the way to the result, and `proof` is an earlier line's word for the same value.
        """
        value = self.value_of(formula)
        if self.rules:
            value = self.rules.apply("result", value, head)
        head = head.bound(value)
        result = self.typesetter.value(value, not self.noise)
        last = result if self.typesetter.numeric else self._in_decimals(result, value) or result
        forms = []
        if names and not self.style.brief and _has_a_name_to_replace(formula):
            forms.append(self._worked(formula, last, numbers=False))
        for form in (formula, *via):
            forms.append(self._worked(form, last, numbers=True))
        tie = Relation(proof, result) if proof else None
        self.add(self._line(head, forms, result, value, measure, lead, label, tie))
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
            link = self.printed(formula, numbers, extra)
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
        value: Scalar,
        measure: Measure,
        lead: Inline = (),
        label: str = "",
        proof: Relation | None = None,
    ) -> Equation:
        """Of the forms after the head, any that repeats another, or is only a number, is left out."""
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
            converted = Conversion(self.printed(Num(value * factor)), small, factor) if factor != 1 else None
        word = measure.direction(self.ordering.sign(value)) if measure.words and not has_variables(value) else ""
        return Equation(tuple(links), unit, lead, (word,) if word else (), label, converted, proof, self.noise)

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
        return self._outcome(name, name.value, measure, lead)

    def _outcome(self, name: Name, value: Scalar, measure: Measure, lead: Inline = ()) -> Equation:
        return self._line(name, (), self.typesetter.value(value, not self.noise), value, measure, lead)

    def define(
        self,
        head: Name,
        body: Node,
        lead: Inline = (),
        proof: Callable[[Name], Relation] | None = None,
        then: Node | None = None,
        points: Sequence[Sample] = (),
    ) -> Name:
        """Prints a function as it is written, without gathering its terms. `then` is a tidier form of it.

        It has as many figures as it takes to give its values at the `points`.
        """
        head = head.bound(body.evaluate(), form=then or body)
        links = (head, *(self._accurate(form, points) for form in (body, then) if form))
        self.add(Equation(links, lead=lead, proof=proof(head) if proof else None, noise=self.noise, is_function=True))
        return head

    def _accurate(self, form: Node, points: Sequence[Sample]) -> Node:
        if not points:
            return self.printed(form, True)
        values = [to_float(form.evaluate(), point) for point in points]
        for extra in _EXTRA_FIGURES:
            link = self.printed(form, True, extra)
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
    ) -> Name:
        """Prints a polynomial's integral with its expansion, its antiderivative and its limits."""
        body, x, low, high = integral.body.evaluate(), integral.x, integral.low, integral.high
        primitive = Num(x.primitive(body))
        via = [Integral(Num(body), x, low, high), Limits(primitive, x, low, high)]
        return self.calc(
            head, factor * integral, measure, lead, via=[factor * form for form in via[self.style.brief :]]
        )

    # Equations

    def solve(self, balances: Sequence[Balance], unknowns: Sequence[Unknown]) -> list[Name]:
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
        self._system([balance for balance, _, _ in kept], gathered, unknowns, [values])
        return [u.name.bound(self.rules.apply("result", values[u.atom], u.name), RESULT) for u in unknowns]

    def roots(self, balance: Balance, values: Sequence[Scalar], measure: Measure) -> None:
        """Prints an equation in x, and some of its roots."""
        gathered = (balance.left.evaluate() - balance.right.evaluate(), ZERO)
        x = Unknown(self.x, self.x, measure, self.x.atom)
        self._system([balance], [gathered], [x], [{x.atom: value} for value in values])

    def _system(
        self,
        balances: Sequence[Balance],
        gathered: Sequence[tuple[Scalar, Scalar]],
        unknowns: Sequence[Unknown],
        solutions: Sequence[Mapping[str, Scalar]],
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
        return Relation(self.printed(left, numbers, extra), self.printed(right, numbers, extra))

    def put(self, value: Scalar, solved: Mapping[str, Name]) -> Node:
        """A linear expression with its unknowns' values put in, term by term."""
        parts = collect(value)
        terms: list[Node] = [Num(parts.pop(()))] if () in parts else []
        terms += [Num(parts[key]) * name for atom, name in solved.items() if (key := ((atom, 1),)) in parts]
        return add(terms)


class _Precision:
    """Several times as quick as a generator, and most lines of a diagram pass through one."""

    def __init__(self, work: Recorder, noise: float) -> None:
        self.work, self.noise, self.before = work, noise, work.noise

    def __enter__(self) -> None:
        self.work.noise = self.noise

    def __exit__(self, *_: object) -> None:
        self.work.noise = self.before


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
        elif isinstance(each, Name) and each.use is not SYMBOL:
            return True
    return False


def _has_a_surd(node: Node) -> bool:
    if isinstance(node, Call):
        return is_number(node.value)
    return getattr(node, "code", "") == "pi" or any(map(_has_a_surd, node.children))
