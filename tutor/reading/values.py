"""Values in their setting: the file's units, its `given` symbols and what is known of their order."""

from __future__ import annotations

import re

from ..algebra import ONE, Ordering, Scalar, Symbolic, symbol
from ..algebra.functions import CALLS, PI, atom_symbols, is_number, symbols, without_surds
from ..algebra.ordering import ContradictionError
from ..algebra.scalar import atoms
from ..errors import ProblemError
from ..model.problem import Role
from ..model.structure import Vector, heading
from ..model.units import LENGTH, ROTATION, Dimension, Units
from .document import Node
from .grammar import FUNCTIONS, MAX_CHARACTERS, NUMBER, GrammarError, Parser, number, plain
from .units import Unit, describe, read_unit

MAX_SYMBOLS = 24
MAX_FACTS = 40
MAX_GIVEN = 100
MAX_CHAIN = 10  # of given values that are written in terms of each other
# Powers of ten, within which a product of data stays in the range of floating point.
LENGTH_DECADES, OTHER_DECADES = 9, 24
LENGTH_SPREAD, OTHER_SPREAD = 7, 15  # between two data of one kind
_USUAL_ANGLE = 35.0

_PLAIN_NUMBER = re.compile(rf"[-+]?{NUMBER}")
# A number, a fraction or a number times a power of ten, and what follows it.
_LEADING_NUMBER = re.compile(
    rf"([-+]?\s*{NUMBER}(?:\s*/\s*{NUMBER}|\s*\*\s*10\^\(?[-+]?[0-9]+\)?|\^[-+]?[0-9]+)?)(\s*)(.*)"
)
_ARITHMETIC = re.compile(rf"((?:{NUMBER}|sqrt|pi|sin|cos|tan|[-+*/^() ])++(?<=[\d)]))([A-Za-z°].*)")
_SURELY_A_UNIT = re.compile("kN|mm|cm|kip|[kMG]Pa|ksi|deg|rad|°")
_SURELY_IN_ANY_CASE = re.compile("(?i)kn|mm|cm|kip|[kmg]pa|ksi")
_FOREIGN_UNIT = re.compile(r"(?i)(kgf?|tonnes?|tons?|tf|km|yd|yards?|[kp][ls]f|newtons?|kilo\w*|milli\w*|°F|degF)\b.*")
_RELATION = re.compile("(<=|>=|[<>≤≥])")
_PRODUCTS = {"EI": ("E", "I"), "EA": ("E", "A")}


class Values:
    """Reads each value of one problem, and gathers what they reveal about its symbols."""

    def __init__(
        self, units: Units, given: Node | None, separate: frozenset[str] = frozenset(), rounding: bool = False
    ) -> None:
        self.units, self.rounding = units, rounding
        self.notices: list[str] = []
        self.separate = separate  # which of E, I and A are known to stand alone in this problem
        self.named: set[str] = set()
        self.roles: dict[str, Role] = {}
        self.ordering = Ordering()
        self._dimensions: dict[str, Dimension] = {}
        self._given: dict[str, Node] = {}
        self._resolved: dict[str, tuple[Scalar, Unit | None]] = {}
        self._resolving: list[str] = []
        self._acute: set[str] = set()
        self.shallow: set[str] = set()  # symbols for a rise or a dip, which are drawn smaller than a span
        self._extremes: dict[tuple[Dimension, Role], tuple[float, float]] = {}
        self._sizes: dict[Dimension, list[float]] = {}
        for key, value in given.pairs("given", MAX_GIVEN) if given else []:
            if (name := self.symbol_name(key, "given")) in self._given:
                key.fail(f"{name} is given twice: keep one of them.")
            self._given[name] = value

    def symbol_name(self, key: Node, where: str) -> str:
        found: list[str] = []

        def note(name: str) -> Scalar:
            found.append(name)
            return symbol(name)

        try:
            value = Parser(plain(key.text("a symbol")), note, self.ordering.sign).parse()
        except GrammarError:
            value = ONE
        if len(found) != 1 or value != symbol(found[0]):
            key.fail(
                f'"{key.content}" in {where} is not one symbol: use a letter, with a subscript if needed (L, w_0).'
            )
        return _in_usual_order(found[0])

    def lookup(self, name: str) -> Scalar:
        name = _in_usual_order(name)
        self.named.add(name)
        if name in self._given:
            return self._resolve(name)[0]
        if name[:2] in _PRODUCTS and not self.separate.isdisjoint(parts := _PRODUCTS[name[:2]]):
            return self.lookup(parts[0]) * self.lookup(parts[1] + name[2:])
        for product, (modulus, section) in _PRODUCTS.items():
            if name == section and product in self._given and product not in self._resolving:
                return self.lookup(product) / self.lookup(modulus)
        return symbol(name)

    def knows(self, name: str) -> bool:
        return name in self.named or name in self._given

    def is_a_stray_capital(self, text: str) -> bool:
        """As a position, one is a mistyped joint far more often than a new symbol."""
        return len(text) == 1 and text.isupper() and text.isascii() and not self.knows(text)

    def _resolve(self, name: str) -> tuple[Scalar, Unit | None]:
        if name not in self._resolved:
            if name in self._resolving:
                self._given[name].fail(f"given defines {name} in terms of itself.")
            if len(self._resolving) == MAX_CHAIN:
                self._given[name].fail(f"more than {MAX_CHAIN} given values depend on each other in a chain.")
            self._resolving.append(name)
            self._resolved[name] = self._read(self._given[name], f"given {name}", None)
            self._resolving.pop()
        return self._resolved[name]

    def read(self, node: Node, what: str, dimension: Dimension, role: Role = Role.OTHER) -> Scalar:
        """A value in the file's units."""
        value, _ = self._read(node, what, dimension)
        if isinstance(value, Symbolic):
            self.note(value, dimension, role, node)
            size = abs(self.ordering.value(value)) if is_number(value) else 0.0
        elif size := abs(float(value)):
            self._sizes.setdefault(dimension, []).append(size)
        most = LENGTH_DECADES if role is Role.LENGTH else OTHER_DECADES
        if size and not 10.0**-most <= size <= 10.0**most:
            node.fail(f"{what} is too {'large' if size > 1 else 'small'}: its size may be from 1e-{most} to 1e{most}.")
        if size and role is not Role.OTHER:
            self._keep_in_proportion(size, (dimension, role), what, node)
        return self.rounded(value)

    def _keep_in_proportion(self, size: float, kind: tuple[Dimension, Role], what: str, node: Node) -> None:
        """The checks in floating point, and numbers held to sixty figures, would lose the lesser of two such data."""
        low, high = self._extremes.get(kind, (size, size))
        low, high = self._extremes[kind] = min(low, size), max(high, size)
        if high > low * 10.0 ** (most := LENGTH_SPREAD if kind[1] is Role.LENGTH else OTHER_SPREAD):
            mend = (
                "check its unit, or write rigid for a member that does not deform"
                if kind[1] is Role.RIGIDITY
                else "check its unit, or write 0 for nothing"
            )
            node.fail(f"{what} is out of proportion, since {high:g} is more than 1e{most} times {low:g}: {mend}.")

    def position(self, node: Node, what: str, length: Scalar) -> Scalar:
        """A distance along something of this length."""
        strangers = {name for name in "Ll" if not self.knows(name)} if is_number(length) else set()
        distance = self.read(node, what, LENGTH, Role.LENGTH)
        for name in strangers & symbols(distance):
            node.fail(f"no length is called {name} here: give {what} as a number, or {name} a value with given.")
        return distance

    def rounded(self, value: Scalar) -> Scalar:
        return without_surds(value) if self.rounding else value

    def heading(self, degrees: Scalar) -> Vector:
        return Vector(*map(self.rounded, heading(degrees)))

    def note(self, value: Scalar, dimension: Dimension, role: Role, node: Node) -> None:
        fresh = sorted(symbols(value) - set(self.roles))
        for name in fresh:
            self.roles[name] = Role.MODULUS if name == "E" else role
            self._dimensions[name] = dimension
        if len(self.roles) > MAX_SYMBOLS:
            node.fail(f"the problem has more than {MAX_SYMBOLS} symbols: put numbers for some with given.")

    def angle(self, node: Node, what: str) -> Scalar:
        """In degrees, which a bare angle is in."""
        value, unit = self._read(node, what, ROTATION)
        self.note(value, ROTATION, Role.OTHER, node)
        return value * 180 / PI if unit else value

    def positive(self, node: Node, what: str, dimension: Dimension, role: Role) -> Scalar:
        value = self.read(node, what, dimension, role)
        if not self.take_as_positive(value, node):
            node.fail(f'{what} must be greater than zero, but it is "{node.text(what)}".')
        return value

    def take_as_positive(self, value: Scalar, node: Node, or_zero: bool = False) -> bool:
        """False if the value is provably not positive. If that is open, it is assumed from here on."""
        if (sign := self.ordering.sign(value)) is not None:
            return sign > 0 or (or_zero and sign == 0)
        if len(self.ordering.facts) >= MAX_FACTS:
            node.fail(f"more than {MAX_FACTS} orderings of symbols are needed: put numbers for some with given.")
        try:
            self.ordering = self.ordering.assuming(value)
        except ContradictionError:
            return False
        return True

    def take_as_acute(self, value: Scalar, node: Node) -> None:
        """An angle that is a symbol in a coordinate has a positive sine and cosine."""
        for atom in sorted(atoms(value) & CALLS.keys()):
            self.take_as_positive(symbol(atom), node)
            self._acute |= atom_symbols(atom)

    def assume(self, node: Node) -> None:
        if not self.allows(node):
            text = node.text("an assumption")
            node.fail(f'"{text}" cannot hold, with positive symbols and what is given and assumed before it.')

    def allows(self, node: Node) -> bool:
        """Whether an ordering can hold. If so, it is assumed from here on."""
        text = node.text("an assumption")
        parts = _RELATION.split(text)
        if len(parts) < 3:
            node.fail(f'"{text}" is not an ordering such as a < b; to fix a symbol\'s value, use given.')
        sides = [self.amount(Node(part, node.place), "a side of the assumption") for part in parts[::2]]
        for left, relation, right in zip(sides, parts[1::2], sides[1:], strict=False):
            excess = right - left if relation in ("<", "<=", "≤") else left - right
            if not self.take_as_positive(excess, node, or_zero=relation not in "<>"):
                return False
        return True

    def amount(self, node: Node, what: str) -> Scalar:
        """A value of any dimension, in the file's units."""
        return self._read(node, what, None)[0]

    def _read(self, node: Node, what: str, dimension: Dimension | None) -> tuple[Scalar, Unit | None]:
        typed = node.text(what)
        try:
            if _PLAIN_NUMBER.fullmatch(typed):
                return (-number(typed[1:]) if typed[0] == "-" else number(typed)), None
            if typed in _PRODUCTS and typed not in self._given:
                return self.lookup(typed), None
            from .habits import in_the_grammar, refuse_units_within  # slow to load, and many files are plain numbers

            if len(typed) > MAX_CHARACTERS:
                raise GrammarError(f"it is longer than {MAX_CHARACTERS} characters")
            text, unit = self._split_unit(in_the_grammar(typed, dimension, self._given.__contains__), dimension)
            refuse_units_within(text, dimension, self._given.__contains__)
            if unit and _is_a_sum(text):
                raise GrammarError("it is ambiguous; put a sum in brackets before its unit, as (2 + 0.5) m")
            value = Parser(text, self.lookup, self.ordering.sign).parse()
            if unit:
                return value * unit.in_terms_of(self.units), unit
            # A bare symbol brings the unit that it was given in.
            unit = self._resolved[text][1] if text in self._resolved else None
            if unit and dimension is not None and not unit.fits(dimension):
                raise GrammarError(self._misfit(f"given makes {text}", unit, dimension))
            return value, unit
        except GrammarError as error:
            shown = typed if len(typed) <= 60 else typed[:57] + "..."
            raise ProblemError(f'cannot read "{shown}" as {what}: {error}.', node.place) from None

    def _split_unit(self, text: str, dimension: Dimension | None) -> tuple[str, Unit | None]:
        """Letters are a unit after a plain number where that unit fits; after a space they must fit."""
        splits = [(text[: gap.start()], gap[0], text[gap.end() :]) for gap in re.finditer(r"\s+", text)]
        if match := _ARITHMETIC.fullmatch(text):
            splits.insert(0, (match[1], "", match[2]))
        if match := _LEADING_NUMBER.fullmatch(text):
            splits.insert(0, (match[1], match[2], match[3]))
        for value, space, rest in splits:
            after_number = not re.search("[A-Za-z]", re.sub(f"{NUMBER}|sqrt|pi|sin|cos|tan", "", value))
            if not rest or value[-1] in "+-*/^(" or not (after_number or len(rest) > 1):
                continue
            if unit := read_unit(rest):
                if dimension is None or unit.fits(dimension):
                    return value, unit
                if (after_number and (space or rest in ("/m", "/ft"))) or _SURELY_A_UNIT.search(rest):
                    raise GrammarError(self._misfit(f"{rest} is", unit, dimension))
            elif unit := read_unit(rest, caseless=True):
                is_meant = space or _SURELY_IN_ANY_CASE.match(rest)
                if is_meant if dimension is None else unit.fits(dimension):
                    return value, unit
                if is_meant and after_number and dimension is not None:
                    raise GrammarError(self._misfit(f"{rest} is", unit, dimension))
            elif _FOREIGN_UNIT.fullmatch(rest) or _SURELY_A_UNIT.match(rest) or (space and _is_a_word(rest)):
                example = f"; it should be {describe(dimension, self.units)}" if dimension is not None else ""
                raise GrammarError(f'"{rest}" is not a unit that the tutor knows{example}')
        return text, None

    def _misfit(self, subject: str, unit: Unit, dimension: Dimension) -> str:
        found = describe(unit.dimension, self.units).partition(" (")[0]
        return f"the unit is wrong, since {subject} {found} and {describe(dimension, self.units)} is needed"

    def unused_given(self) -> list[tuple[str, Node]]:
        unused = [(name, node) for name, node in self._given.items() if name not in self.named]
        for name, _ in unused:
            self._resolve(name)
        return unused

    def final_ordering(self) -> Ordering:
        """With sample values in proportion to the problem's numbers, so that a figure shows every load's effect."""
        if not self.roles:
            return self.ordering
        length = max(self._sizes.get(LENGTH, [1.0]))
        forces = [max(sizes) / length**d.length for d, sizes in self._sizes.items() if d.force and abs(d.length) < 2]
        force = min(forces, default=1.0)
        rigidity = max(self._sizes.get(Dimension(1, 2), [force * length**2]))
        typical = {}
        for name, dimension in self._dimensions.items():
            role = self.roles[name]
            size = force**dimension.force * length**dimension.length
            if role is Role.SPRING:
                size *= 20 * rigidity / (force * length**2)
            elif role in (Role.MOVEMENT, Role.EXPANSION):
                size *= 0.01 * force * length**2 / rigidity
            size *= 0.2 if name in self.shallow else 1
            typical[name] = 1.0 if role is Role.MODULUS else _USUAL_ANGLE if name in self._acute else size
        return Ordering(self.ordering.facts, typical)


def _in_usual_order(name: str) -> str:
    return "EA" + name[2:] if name.startswith("AE") else name


def _is_a_sum(text: str) -> bool:
    depth = 0
    for sign in re.findall(r"[()]|(?<=[\w)])(?<![\d.][eE]) ?[-+]", text):
        depth += (sign == "(") - (sign == ")")
        if not depth and sign != ")":
            return True
    return False


def _is_a_word(text: str) -> bool:
    """Three or more small letters in a row that the grammar would have to take one by one."""
    found: list[str] = []

    def note(name: str) -> Scalar:
        found.append(name)
        return ONE

    if not (word := re.match("[A-Za-z][a-z]{2,}", text)):
        return False
    try:
        Parser(word[0], note, lambda _: 1).parse()
    except GrammarError:
        return word[0] not in FUNCTIONS
    return len(found) > 3 or (len(found) == 3 and word[0][0] not in "wWPMFq")
