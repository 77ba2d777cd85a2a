"""One derivation in progress, and the parts that derivations share."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ..algebra import ZERO, Ordering, Scalar, symbol
from ..figures.structure import loaded_structure
from ..mechanics.loading import Loading
from ..model.loads import Load
from ..model.problem import Problem, Role, Style
from ..model.structure import RIGHT, SUPPORTS, Joint, Member, Structure, Vector
from ..model.units import Dimension, Units
from ..trace.blocks import Check, Inline, Relation
from ..trace.measures import PURE
from ..trace.recorder import Recorder
from ..trace.tree import Name, Node, Num, Use, leaves


class Proof:
    def __init__(self, style: Style) -> None:
        self.style = style
        self.results: dict[str, tuple[Name, Dimension]] = {}
        self.checks: list[Check] = []
        self.meaning: Inline = ()
        self.work = Recorder(style, Units(), {}, Ordering())
        self._boxed: list[tuple[Inline, Name | Relation]] = []

    @property
    def sense(self) -> int:
        return 1 if self.style.clockwise else -1

    @property
    def sense_word(self) -> str:
        return "clockwise" if self.style.clockwise else "anticlockwise"

    def declare(
        self, roles: dict[str, Role], facts: Sequence[Scalar] = (), sizes: dict[str, float] | None = None
    ) -> list[Node]:
        """Starts the working with these symbols, and returns them as they are printed."""
        self.work = Recorder(self.style, Units(), roles, Ordering(facts, sizes))
        return [self.work.typesetter.atom(name) for name in roles]

    def beam(self, caption: str, spans: Sequence[Member], supports: Sequence[str], loads: Sequence[Load]) -> Loading:
        """Draws a beam, and returns it."""
        joints = {}
        x: Scalar = ZERO
        names = [spans[0].start, *(span.end for span in spans)]
        for name, support, length in zip(names, supports, [ZERO, *(span.length for span in spans)], strict=True):
            x = x + length
            joints[name] = Joint(name, Vector(x, ZERO), SUPPORTS[support])
        loading = Loading(Problem(Structure("beam", joints, tuple(spans)), tuple(loads), self.work.ordering))
        self.work.figure(caption, partial(loaded_structure, self.work.lettering, loading))
        return loading

    def result(self, key: str, name: Name, dimension: Dimension, lead: Inline = (), sign: int = 1) -> None:
        """`sign` turns the value as printed into the signs of the problem format."""
        self.results[key] = name.bound(name.value * sign), dimension
        self._boxed.append((lead, name))

    def theorem(self, left: Node, right: Node, lead: Inline = ()) -> None:
        self._boxed.append((lead, Relation(left, right)))

    def conclude(self) -> None:
        work = self.work
        work.step("answer", "Result")
        for lead, result in self._boxed:
            if isinstance(result, Relation):
                work.rule(*result, lead)
            elif result.form and any(getattr(leaf, "use", None) is Use.LETTER for leaf in leaves(result.form, [])):
                work.calc(result.bound(ZERO, Use.LETTER), result.form, PURE, lead, proof=Num(result.value))
            else:
                work.define(result.bound(ZERO, Use.LETTER), result.form or Num(result.value), lead)
        work.say("{}", self.meaning)


def member(start: str, end: str, length: Scalar, EI: Scalar | None = None) -> Member:
    return Member(start, end, length, RIGHT, EI or symbol("EI"))
