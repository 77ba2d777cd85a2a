"""Phrases that the question and the working share."""

from __future__ import annotations

from collections.abc import Iterable

from ..algebra import Scalar
from ..mechanics.spans import Couple, Force, Span, SpanLoad
from ..model.sections import CrossSection
from ..model.structure import RIGHT, Member, Vector
from ..model.units import FORCE, INTENSITY, LENGTH, MOMENT, Dimension
from ..trace.blocks import Inline
from ..trace.script import Script
from ..trace.tree import Node

_DOWN_OR_UP: tuple[Inline, Inline] = ((), (" upward",))


def series(items: Iterable[Inline | Node | str], conjunction: str = "and") -> Inline:
    """'a', 'a and b', 'a, b and c'."""
    parts = [item if isinstance(item, tuple) else (item,) for item in items]
    if len(parts) == 1:
        return parts[0]
    joins = ["", *[", "] * (len(parts) - 2), f" {conjunction} "]
    return tuple([piece for join, part in zip(joins, parts, strict=False) for piece in (join, *part)])


def place(script: Script, span: Span | Member, at: Scalar) -> Inline:
    if at * 2 == span.length:
        return ("at midspan",)
    if not at or at == span.length:
        return (f"at its end {span.end if at else span.start}",)
    return script.words("at {} from {}", script.amount(at, LENGTH, given=True), span.start)


def extent(script: Script, span: Span | Member, start: Scalar, end: Scalar) -> Inline:
    if not start and end == span.length:
        return ()
    if not start or end == span.length:
        length = script.amount(end - start, LENGTH, given=True)
        return script.words(" over the {} next to {}", length, span.end if start else span.start)
    return script.words(
        " between {} and {} from {}", *(script.amount(x, LENGTH, given=True) for x in (start, end)), span.start
    )


def sized(script: Script, size: Scalar, dimension: Dimension) -> Inline:
    """A load's unit tells its kind; a symbol has none, so the kind is named."""
    amount = script.amount(size, dimension, given=True)
    return amount if amount[1:] else ("a load " if dimension == FORCE else "a uniform load ", *amount)


def load(script: Script, span: Span | Member, item: SpanLoad, ways: tuple[Inline, Inline] = _DOWN_OR_UP) -> Inline:
    """'100 kN at midspan'. `ways` are the words for a positive load and a negative one."""
    unsigned = script.lettering.unsigned
    if isinstance(item, Force):
        size, sign = unsigned(item.size)
        return script.words("{}{} {}", sized(script, size, FORCE), ways[sign < 0], place(script, span, item.at))
    if isinstance(item, Couple):
        return script.words("{} {}", couple(script, item.size), place(script, span, item.at))
    where = extent(script, span, item.start, item.end)
    if item.first == item.last:
        size, sign = unsigned(item.first)
        return script.words("{}{}{}", sized(script, size, INTENSITY), ways[sign < 0], where)
    sign = -1 if all(not w or unsigned(w)[1] < 0 for w in (item.first, item.last)) else 1
    first, last = (script.amount(w * sign, INTENSITY, True) for w in (item.first, item.last))
    if not where:
        return script.words(
            "a load{} varying from {} at {} to {} at {}", ways[sign < 0], first, span.start, last, span.end
        )
    return script.words("a load{} varying from {} to {}{}", ways[sign < 0], first, last, where)


def heading(script: Script, direction: Vector) -> str:
    """'down', 'to the left', 'up and to the right'."""
    x, y = map(script.ordering.value, direction)
    return " and ".join(["up" if y > 0 else "down"] * bool(y) + ["to the right" if x > 0 else "to the left"] * bool(x))


def across(script: Script, span: Span) -> tuple[Inline, Inline]:
    """The words for a load towards a span's right-hand side, and for one towards its left."""
    if span.axis is RIGHT:
        return _DOWN_OR_UP
    normal = span.axis.right_normal()
    words = [heading(script, way) for way in (normal, Vector(-normal.x, -normal.y))]
    if span.slopes:
        return (f" across it ({words[0]})",), (f" across it ({words[1]})",)
    first, second = ({"down": (), "up": (" upward",)}.get(word, (f" {word}",)) for word in words)
    return first, second


def faces(span: Span) -> str:
    return "underside less top" if span.axis.x == 1 else "right-hand face less left"


def couple(script: Script, clockwise: Scalar) -> Inline:
    size, sign = script.lettering.unsigned(clockwise)
    return script.words(
        "{} couple of {}", "a clockwise" if sign > 0 else "an anticlockwise", script.amount(size, MOMENT, True)
    )


_SHAPES = {"I": "an I", "T": "a T", "triangle": "a triangle, apex up,", "diamond": "a diamond"}
_SIZES = {"b": "{} wide", "d": "{} deep", "tf": "flanges {} thick", "tw": "a web {} thick", "t": "a wall {} thick"}


def section(script: Script, shape: CrossSection) -> Inline:
    """'a rectangle 200 mm wide and 400 mm deep'."""

    def size(value: Scalar) -> Inline:
        return script.amount(value, LENGTH, given=True)

    if not shape.sizes:
        plates = (script.words("{} wide by {} deep", size(b), size(d)) for b, d in shape.plates)
        return script.words("made of plates: from the top, {}", series(plates))
    words = _SIZES | {"T": {"tf": "a flange {} thick"}, "box": {"tw": "two webs {} thick"}}.get(shape.shape, {})
    words |= {"d": "{} in diameter"} if shape.is_round else {}
    outer, inner = (
        [script.words(words[key], size(value)) for key, value in shape.sizes.items() if (key[0] == "t") == thin]
        for thin in (False, True)
    )
    name = _SHAPES.get(shape.shape, f"a {shape.shape}")
    return script.words("{} {}{}", name, series(outer), script.words(", with {}", series(inner)) if inner else ())
