"""Positions on an arch, a cable or a bridge, which are horizontal distances."""

from __future__ import annotations

from typing import NamedTuple

from ..algebra import ZERO, Scalar
from ..algebra.functions import is_number
from ..errors import listing
from ..model.bodies import Arch, Body
from ..model.structure import Structure
from .document import Node
from .values import Values


class Stretch(NamedTuple):
    """Distances are measured from `origin`, in the sense `way`."""

    name: str
    origin: Scalar
    length: Scalar
    way: int = 1


class Plan:
    def __init__(self, structure: Structure, body: Body, values: Values) -> None:
        self.structure, self.body, self.values = structure, body, values
        self.span = structure.members[0].length
        self.marks = {"A": ZERO, "C": body.crown if isinstance(body, Arch) else self.span / 2, "B": self.span}
        self.whole = Stretch("AB", ZERO, self.span)

    def stretch(self, node: Node) -> Stretch:
        name = node.text("on").replace("-", "")
        if len(name) != 2 or name[0] == name[1] or not set(name) <= self.marks.keys():
            node.fail(f'there is no part "{name}" of this {self.structure.kind}: use AB, AC or CB, or leave "on" out.')
        way = 1 if "ACB".index(name[0]) < "ACB".index(name[1]) else -1
        return Stretch(name, self.marks[name[0]], (self.marks[name[1]] - self.marks[name[0]]) * way, way)

    def position(self, node: Node, what: str, stretch: Stretch) -> Scalar:
        """From A."""
        text, values = node.text(what), self.values
        if text in self.marks:
            distance = (self.marks[text] - stretch.origin) * stretch.way
        elif values.is_a_stray_capital(text):
            node.fail(f'there is no point "{text}": use {listing(self.marks, "or")}, or a distance from A.')
        else:
            distance = values.position(node, what, self.span, self.marks)
        if not all(values.take_as_positive(part, node, or_zero=True) for part in (distance, stretch.length - distance)):
            size = f", which is {values.ordering.value(stretch.length):g} {values.units.length} long in plan"
            node.fail(
                f'"{text}" is off {stretch.name}{size * is_number(stretch.length)}; distances are measured '
                f"horizontally from {stretch.name[0]}."
            )
        return stretch.origin + distance * stretch.way
