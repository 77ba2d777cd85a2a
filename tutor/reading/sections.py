"""A cross-section, as the area and second moment that a member takes from it."""

from __future__ import annotations

from typing import NamedTuple

from ..algebra import ZERO, Scalar, total
from ..algebra.functions import PI
from ..model.problem import Role
from ..model.units import LENGTH, STRESS
from .document import Node
from .values import Values

_SHAPES = {
    **dict.fromkeys(("rectangle", "triangle", "diamond"), ("b", "d")),
    **{"circle": ("d",), "tube": ("d", "t")},
    **dict.fromkeys(("I", "T", "box"), ("b", "d", "tf", "tw")),
}


class SectionProperties(NamedTuple):
    A: Scalar
    I: Scalar


def read_section(node: Node, values: Values) -> SectionProperties:
    fields = node.fields("a section", ("shape", "plates", "b", "d", "t", "tf", "tw", "fy"))
    if "fy" in fields:
        values.positive(fields["fy"], "the yield stress fy", STRESS, Role.OTHER)
    if "plates" in fields:
        node.fields("a section of plates", ("plates", "fy"))
        return _stacked([_plate(item, values) for item in fields["plates"].items("plates")] or node.fail("no plates."))
    shape = fields.require("shape", "rectangle").word("shape", _SHAPES)
    node.fields(f"a section of shape {shape}", ("shape", "fy", *_SHAPES[shape]))
    size = {key: values.positive(fields.require(key, "300 mm"), key, LENGTH, Role.LENGTH) for key in _SHAPES[shape]}

    def left_over(value: Scalar, cause: str) -> Scalar:
        return value if values.take_as_positive(value, node, or_zero=True) else node.fail(cause)

    b, d = size.get("b", ZERO), size["d"]
    if shape in ("circle", "tube"):
        bore = left_over(d - 2 * size["t"], "the tube's wall is thicker than its radius.") if "t" in size else ZERO
        return SectionProperties(PI * (d**2 - bore**2) / 4, PI * (d**4 - bore**4) / 64)
    if shape in ("triangle", "diamond"):
        return SectionProperties(b * d / 2, b * d**3 / (36 if shape == "triangle" else 48))
    if shape == "rectangle":
        return _stacked([(b, d)])
    flange, web = (b, size["tf"]), size["tw"] * (2 if shape == "box" else 1)
    left_over(b - web, "the web is wider than the flange.")
    clear = left_over(d - size["tf"] * (1 if shape == "T" else 2), "the flanges are deeper than the section.")
    return _stacked([flange, (web, clear)] + [flange] * (shape != "T"))


def _plate(node: Node, values: Values) -> tuple[Scalar, Scalar]:
    sizes = [values.positive(item, "a plate's size", LENGTH, Role.LENGTH) for item in node.items("a plate")]
    if len(sizes) != 2:
        node.fail("a plate is its breadth and its depth, such as [200, 20].")
    return sizes[0], sizes[1]


def _stacked(plates: list[tuple[Scalar, Scalar]]) -> SectionProperties:
    centres = [total(d for _, d in plates[:index]) + depth / 2 for index, (_, depth) in enumerate(plates)]
    area = total(b * d for b, d in plates)
    axis = total(b * d * y for (b, d), y in zip(plates, centres, strict=True)) / area
    inertia = total(b * d**3 / 12 + b * d * (y - axis) ** 2 for (b, d), y in zip(plates, centres, strict=True))
    return SectionProperties(area, inertia)
