"""The lines of a proof, typed as a person writes them and recorded for the checker.

In a line, `= ?` asks the engine for the result, and ± and ∓ follow the style's sense of end moments.
In a sentence, maths stands between dollar signs.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from ...algebra import Ordering, Scalar, symbol
from ...algebra.scalar import atom_of, atoms
from ...model.problem import Role, Style
from ...model.units import Units
from ...trace.blocks import Equation, Inline, Points, Relation, Rule, Text
from ...trace.formulas import local
from ...trace.measures import PURE
from ...trace.script import Balance, Script, Unknown
from ...trace.tree import (
    Add,
    At,
    Div,
    Integral,
    Mul,
    Name,
    Neg,
    Node,
    Pow,
    Use,
    Variable,
    add,
    leaves,
    multiply,
)
from ...trace.values import Substituted, Value, evaluated, named, source_of
from ..maths import read_formula, split_maths
from .symbols import Symbols


class Numbered(NamedTuple):
    """An equation that a later line may be taken from. In a sentence it reads as its number."""

    relation: Relation
    label: str

    def __str__(self) -> str:
        return f"({self.label})"


def inline(text: str) -> Inline:
    """A sentence with maths between dollar signs. Its letters only name things, so they have no values."""
    parts: list[str | Node | Relation] = []
    for part, is_maths in split_maths(text):
        parts += read_formula(part).inline() if is_maths else (part,)
    return tuple(parts)


class Lines:
    """Records a proof's words and lines in a script, from maths that is typed as a person writes it."""

    def __init__(self, style: Style) -> None:
        self.style = style
        self._unknowns: dict[str, Unknown] = {}
        self.declare({"L": Role.LENGTH, "w": Role.LOAD}, [symbol("L") - symbol("a")])

    def declare(
        self, roles: dict[str, Role], facts: Sequence[Scalar] = (), sizes: dict[str, float] | None = None
    ) -> list[Node]:
        """Starts the working with these symbols, and returns them as they are printed."""
        self.script = Script(self.style, Units(), roles, Ordering(facts, sizes))
        self.symbols = Symbols(self.script, roles)
        return [self.script.typesetter.atom(name) for name in roles]

    @property
    def sense(self) -> int:
        """1 if end moments are positive clockwise, and otherwise −1."""
        return 1 if self.style.clockwise else -1

    @property
    def sense_word(self) -> str:
        return "clockwise" if self.style.clockwise else "anticlockwise"

    # Words

    def step(self, id: str, title: str, *uses: str) -> None:
        self.script.step(id, title, uses)

    def say(self, text: str) -> None:
        self.script.add(Text(self.words(text)))

    def points(self, *items: str) -> None:
        self.script.add(Points(tuple(map(self.words, items))))

    def words(self, text: str) -> Inline:
        return inline(self._signed(text))

    def _signed(self, text: str) -> str:
        return text.translate(str.maketrans("±∓", "+-" if self.style.clockwise else "-+"))

    # Names

    def read(self, typed: str) -> tuple[Node, ...]:
        """The trees of a typed chain of expressions, with its letters as they are bound now."""
        return read_formula(self._signed(typed), self.symbols).links

    def value(self, typed: str) -> Scalar:
        """The exact value of one typed expression."""
        (node,) = self.read(typed)
        return node.evaluate()

    def bind(self, **forms: str) -> None:
        """Gives letters the values that a sentence has given them."""
        formulas = {name: self.read(typed)[0] for name, typed in forms.items()}
        self.symbols.bound |= {name: named(_head(name), formula, formula) for name, formula in formulas.items()}

    def vary(self, letters: str) -> None:
        """Declares the letters that change along the structure, or from one term of a sum to the next."""
        self.symbols.varying = frozenset(self.symbols.letter(typed).atom for typed in letters.split())

    def coordinate(self, letter: str) -> None:
        """Declares a letter to be a coordinate, which may be integrated over."""
        self.symbols.bound[letter] = self.script.coordinate(letter)

    def unknowns(self, names: str) -> None:
        """Declares the unknowns that `solve` will find."""
        for typed in names.split():
            base, _, sub = typed.partition("_")
            self._unknowns[typed] = self.script.unknown(base, sub, PURE)
            self.symbols.bound[typed] = self._unknowns[typed].name
            if base in ("M", "X", "H", "R"):
                self.script.typesetter.forces.add(self._unknowns[typed].atom)

    @contextmanager
    def apart(self) -> Iterator[None]:
        """Keeps a part's letters to itself: they mean nothing after it."""
        before = dict(self.symbols.bound), self.symbols.varying
        yield
        self.symbols.bound, self.symbols.varying = before

    # Lines

    def let(self, typed: str, lead: str = "") -> Value:
        """Gives the name on the left the value of what follows it. An integral that is asked for is worked in full."""
        name, _, rest = (part.strip() for part in typed.partition("="))
        formula, *via = self.read(rest.removesuffix("= ?"))
        integral = _integral_in(formula)
        if not rest.endswith("?"):
            result = named(_head(name), formula, via[-1] if via else formula)
            self._chain([result, formula, *via], lead)
        elif integral:
            result = self.script.integrate(_head(name), integral[1], PURE, self.words(lead), integral[0])
        else:
            result = self.script.calc(_head(name), formula, PURE, self.words(lead), via=via)
        self.symbols.bound[name] = result
        return result

    def show(self, typed: str, lead: str = "") -> None:
        """A chain of forms that are equal as they stand."""
        forms = self.read(typed.removesuffix("= ?"))
        self._chain([*forms, evaluated(forms[0])] if typed.endswith("?") else forms, lead)

    def _chain(self, forms: Sequence[Node], lead: str) -> None:
        links = tuple(map(self.script.printed, forms))
        self.script.add(Equation(links, lead=self.words(lead), is_function=True, sources=tuple(forms)))

    def tie(self, typed: str) -> None:
        """Has the checker hold a result that no later line uses to a second route, or to its textbook value."""
        result, second_route = self.read(typed)
        self.script.tie(result, second_route)

    def tidy(self, typed: str, lead: str = "") -> None:
        """Writes a name's value in a handier form, which it keeps."""
        self.show(typed, lead)
        name, _, form = (part.strip() for part in typed.partition("="))
        self.bind(**{name: form})

    def at(self, name: str, function: str, point: str, lead: str = "", variable: str = "x") -> None:
        """Names the value of a function at a point, which is put into it as it was last printed."""
        curve, x, (there,) = self.symbols.name(function), self.symbols.variable(variable), self.read(point)
        formula = _replaced(self.script.printed(curve, numbers=True), x.atom, there)
        proof = At(curve, x.putting(there.evaluate()))
        self.symbols.bound[name] = self.script.calc(_head(name), formula, PURE, self.words(lead), proof=proof)

    def adopt(self, equation: Numbered) -> None:
        """From here on, the letter on its left has the value on its right."""
        name, right = equation.relation
        assert isinstance(name, Name)
        self.symbols.bound[f"{name.base}_{name.sub}".rstrip("_")] = named(
            local(name.base, name.sub), source_of(right) or right
        )

    def premise(self, typed: str, lead: str) -> Numbered:
        """A law of mechanics, which the words justify and the algebra starts from."""
        return self._rule(typed, lead, None)

    def hence(
        self, typed: str, lead: str, *sources: tuple[Numbered, str], where: Mapping[str, str] | None = None
    ) -> Numbered:
        """An equation that is a sum of multiples of earlier ones, with `where` put for some letters."""
        values = {atom_of(self.value(name)): self.value(form) for name, form in (where or {}).items()}
        sides = (add(self.read(times)[0] * earlier.relation[side] for earlier, times in sources) for side in (0, 1))
        return self._rule(typed, lead, Relation(*(At(side, values) for side in sides)))

    def _rule(self, typed: str, lead: str, source: Relation | None) -> Numbered:
        relation, label = Relation(*map(self.script.printed, self.read(typed))), self.script.next_label()
        self.script.add(Rule(relation, self.words(lead), source, label=label))
        return Numbered(relation, label)

    def solve(self, names: str, *equations: tuple[str, str]) -> None:
        """Solves for some of the `unknowns`, each equation after its lead. Whatever held them takes their values."""
        unknowns = [self._unknowns[name] for name in names.split()]
        balances = []
        for lead, typed in equations:
            left, right = self.read(typed)
            gathered = has_named_values(left - right)
            balances.append(Balance(self.words(lead), left, right, numbers=True, gathered=gathered))
        solved = self.script.solve(balances, unknowns)
        values = {unknown.atom: found for unknown, found in zip(unknowns, solved, strict=True)}
        for typed, name in self.symbols.bound.items():
            held = {atom: found for atom, found in values.items() if atom in atoms(name.value)}
            if held:
                self.symbols.bound[typed] = named(local(name.base, name.sub), Substituted(name, held))


def has_named_values(node: Node) -> bool:
    """Whether a tree holds a letter that a number will be put for."""
    return any(isinstance(leaf, Name) and leaf.base and leaf.use is Use.LETTER for leaf in leaves(node))


def _head(typed: str) -> Name:
    return local(*typed.split("_"))


def _integral_in(formula: Node) -> tuple[Node, Integral] | None:
    """The factor and the integral of a formula that is a multiple of one integral."""
    if isinstance(formula, Neg):
        parts = _integral_in(formula.operand)
        return parts and (-parts[0], parts[1])
    *factors, last = formula.factors if isinstance(formula, Mul) else (formula,)
    if not isinstance(last, Integral):
        return None
    return multiply(factors), last


def _replaced(node: Node, atom: str, by: Node) -> Node:
    """A tree with another put in place of one of its variables."""
    if not node.children:
        return by if isinstance(node, Variable) and node.atom == atom else node
    parts = tuple(_replaced(child, atom, by) for child in node.children)
    if isinstance(node, (Add, Mul)):
        return type(node)(parts)
    if isinstance(node, Pow):
        return Pow(parts[0], node.exponent)
    return type(node)(*parts) if isinstance(node, (Div, Neg)) else node
