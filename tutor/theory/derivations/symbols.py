"""What the letters of a proof stand for."""

from __future__ import annotations

from ...algebra.functions import PI_ATOM
from ...model.letters import GREEK
from ...model.problem import Role
from ...trace.calculus import Letter, Total
from ...trace.formulas import root
from ...trace.script import Script
from ...trace.tree import Name, Node, Trig, Variable
from ..maths import Names

_SPELT = str.maketrans({letter: name for name, letter in GREEK.items()} | {"′": "p"})
_ROLES = {
    letter: role
    for letters, role in (
        ("w q W P Q M N V F H X", Role.LOAD),
        ("k K", Role.SPRING),
        ("E G", Role.MODULUS),
        ("EI EA GA GJ", Role.RIGIDITY),
        ("α", Role.EXPANSION),
        ("δ Δ θ ψ u v T", Role.MOVEMENT),
        ("a b c d h L R", Role.LENGTH),
    )
    for letter in letters.split()
}


class Symbols(Names):
    """A name means what a line has bound it to, or else the symbol that a problem file would spell the same way."""

    def __init__(self, script: Script, roles: dict[str, Role]) -> None:
        self.script, self.roles = script, roles
        self.bound: dict[str, Name] = {"x": script.x}
        self.functions: dict[str, Trig] = {}
        self.varying: frozenset[str] = frozenset()
        self._letters: dict[str, Letter] = {}

    def name(self, typed: str) -> Name:
        if typed == "π":
            pi = self.script.typesetter.atom(PI_ATOM)
            assert isinstance(pi, Name)
            return pi
        return self.bound.get(typed) or self.letter(typed)

    def letter(self, typed: str) -> Letter:
        """The symbol that a letter stands for when nothing is bound to it."""
        if typed not in self._letters:
            base, _, sub = typed.partition("_")
            atom = "Mp" if typed == "M_p" else typed.translate(_SPELT)
            self.roles.setdefault(atom, _ROLES.get(base, Role.OTHER))
            self._letters[typed] = Letter(base, sub, atom)
            self.script.typesetter.introduce(self._letters[typed])
        return self._letters[typed]

    def variable(self, typed: str) -> Variable:
        name = self.name(typed)
        assert isinstance(name, Variable), f"{typed} has a value already"
        return name

    def function(self, name: str, argument: Node) -> Node:
        if name == "sqrt":
            return root(argument, self.script.ordering)
        return self.functions.get(name, Trig(name, argument))

    def total(self, body: Node, element: Name | None) -> Total:
        return Total(body, element, self.varying | {element.code} if element and element.code else self.varying)
