"""Circular members, and positions on them."""

from __future__ import annotations

from ..algebra import ONE, Scalar
from ..algebra.functions import is_number, pythagoras, sqrt
from ..algebra.trig import angle_of, cos_and_sin
from ..model.problem import Role
from ..model.quantities import Section
from ..model.structure import Arc, End, Member, Structure, Vector
from ..model.units import LENGTH
from .document import Node
from .keywords import is_clockwise
from .values import Values

_ROUND = 1e-3  # how far typed decimals may leave the two radii unequal


def read_arc(node: Node, end: End, structure: Structure, values: Values) -> Arc:
    """A member's `arc` key. A centre that typed decimals leave slightly off is moved, with a notice."""
    fields = node.fields("an arc", ("centre", "center", "turn"))
    if len(fields.keys() & {"centre", "center"}) > 1:
        fields["center"].fail("the centre is given twice: keep one of them.")
    middle = fields.get("center") or fields.require("centre", "[0, 0]")
    pair = middle.items("the centre")
    if len(pair) != 2:
        middle.fail("an arc's centre has two coordinates, such as centre: [0, 0].")
    centre = Vector(*(values.read(item, "a coordinate of the centre", LENGTH, Role.LENGTH) for item in pair))
    turn = -1 if is_clockwise(fields.require("turn", "clockwise"), "turn") else 1
    start, finish = (structure.joints[joint].position for joint in end)
    first, last = start.minus(centre), finish.minus(centre)
    excess = pythagoras(last.dot(last) - first.dot(first))
    if excess:
        squares = first.dot(first), last.dot(last)
        if not _is_rounding(excess, squares[0], values):
            middle.fail(_unequal_radii(end, squares, values))
        chord = finish.minus(start)
        centre = centre.plus(chord.scaled(excess / (2 * chord.dot(chord))))
        first, last = start.minus(centre), finish.minus(centre)
        values.notices.append(f"The centre of {end} is moved slightly, to be equally far from its two ends.")
    square = pythagoras(first.dot(first))
    cos, sin = first.dot(last) / square, -turn * first.right_normal().dot(last) / square
    if not (is_number(cos) and is_number(sin)):
        node.fail(f"the angle of the arc {end} depends on the symbols: put numbers for their ratios with given.")
    radius = values.rounded(sqrt(square, values.ordering.sign))
    return Arc(centre, first, radius, turn, values.rounded(angle_of(cos, sin)))


def _is_rounding(excess: Scalar, square: Scalar, values: Values) -> bool:
    """Whether the excess of one squared radius over the other is small enough to come from typed decimals."""
    if not square:
        return False
    share = excess / square
    return is_number(share) and abs(values.ordering.value(share)) <= _ROUND


def _unequal_radii(end: End, squares: tuple[Scalar, Scalar], values: Values) -> str:
    """The refusal of a centre that is not equally far from a member's two ends."""
    mend = "move the centre, or give a joint as [5*cos(40), 5*sin(40)]"
    if not all(map(is_number, squares)):
        return (
            f"{end.near} and {end.far} are not equally far from this centre, so no circle about it joins them: {mend}."
        )
    first, last = (values.ordering.value(square) ** 0.5 for square in squares)
    return (
        f"{end.near} and {end.far} are not equally far from this centre "
        f"({first:.4g} and {last:.4g} {values.units.length}), so no circle about it joins them: {mend}."
    )


def check_position(member: Member, x: Scalar, node: Node) -> None:
    """Refuses a position on a circular member whose angle depends on the symbols."""
    if member.arc and not is_number(x / member.arc.radius):
        node.fail(f"a position on the arc {member.name} must be a known part of it, such as pi*R/4.")


def tangent_at(section: Section, node: Node) -> Vector:
    """The unit vector along a member at a section."""
    arc = section.member.arc
    if not arc:
        return section.member.axis
    check_position(section.member, section.x, node)
    return arc.outward(*cos_and_sin(section.x / arc.radius)).right_normal().scaled(-ONE * arc.turn / arc.radius)
