"""The EI or EA that is drawn out of a working, as by hand, where every member's is a multiple of one."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Protocol

from ..algebra import ONE, Scalar
from ..algebra.scalar import atoms, content
from ..model.units import FORCE, RIGIDITY
from ..trace.measures import Measure
from ..trace.script import Script
from ..trace.tree import Node, Num, Use
from .prose import series


class Named(Protocol):
    @property
    def name(self) -> str: ...


class Rigidity:
    def __init__(
        self, script: Script, letters: str, values: Mapping[str, Scalar], others: Collection[Scalar] = ()
    ) -> None:
        """`values` are by member. Nothing is drawn out if it would have to be divided out of the `others` again."""
        self.script, self.values, self.dimension = script, values, RIGIDITY if letters == "EI" else FORCE
        self.value: Scalar = ONE
        self.node: Node | None = None
        self.is_named = self._is_stated = False  # named: the letters are a name that the working gives to a value
        if len(rests := {content(value)[1] for value in set(values.values())}) != 1:
            return
        (rest,) = rests
        if any(not atoms(rest) <= atoms(other) for other in others):
            return
        if sorted(atom[:2].rstrip("_0123456789") for atom in atoms(rest)) in ([letters], sorted(letters)):
            self.value, self.node = rest, script.printed(Num(rest))
        else:
            self.value, self.is_named = min(values.values(), key=script.ordering.value), True
            self.node = script.name(letters).bound(self.value, Use.SYMBOL)
        script.taken.setdefault((letters, ""), self.value)

    def ratio(self, member: Named) -> Scalar:
        return ONE if (own := self.values[member.name]) == self.value else own / self.value

    def of(self, member: Named) -> Node:
        """A member's rigidity as a multiple of the one drawn out."""
        ratio = Num(self.ratio(member), given=True)
        return ratio * self.node if self.node else ratio

    @property
    def unit(self) -> Node | None:
        """What to draw out of a matrix of stiffnesses, where no symbol does it."""
        return self.node if self.is_named else None

    @property
    def inverse(self) -> Node | None:
        return 1 / self.unit if self.unit else None

    def measure(self, measure: Measure) -> Measure:
        return measure.times(self.dimension) if self.node else measure

    def state(self) -> None:
        """Says once what the letters stand for, where the problem gives numbers."""
        if self._is_stated or not self.unit:
            return
        self._is_stated, script, groups = True, self.script, dict[Scalar, list[str]]()
        for name, value in self.values.items():
            groups.setdefault(value / self.value, []).append(name)
        groups.pop(ONE)
        shares = [
            script.words("{} {} {}", series(names), "have" if names[1:] else "has", Num(ratio, True) * self.unit)
            for ratio, names in groups.items()
        ]
        script.say(
            "Write {}{}.",
            script.equals(self.unit, self.dimension, given=True),
            script.words(", so that {}", series(shares)) if shares else (),
        )
