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
    fields = node.fields("an arc", ("centre", "center", "turn"))
    if len(fields.keys() & {"centre", "center"}) > 1:
        fields["center"].fail("the centre is given twice: keep one of them.")
    middle = fields.get("center") or fields.require("centre", "[0, 0]")
    if len(pair := middle.items("the centre")) != 2:
        middle.fail("an arc's centre has two coordinates, such as centre: [0, 0].")
    centre = Vector(*(values.read(item, "a coordinate of the centre", LENGTH, Role.LENGTH) for item in pair))
    turn = -1 if is_clockwise(fields.require("turn", "clockwise"), "turn") else 1
    start, finish = (structure.joints[joint].position for joint in end)
    first, last = start.minus(centre), finish.minus(centre)
    if excess := pythagoras(last.dot(last) - first.dot(first)):
        if (
            not first.dot(first)
            or not is_number(share := excess / first.dot(first))
            or abs(values.ordering.value(share)) > _ROUND
        ):
            squares = [radius_vector.dot(radius_vector) for radius_vector in (first, last)]
            radii = " and ".join(f"{values.ordering.value(square) ** 0.5:.4g}" for square in squares)
            middle.fail(
                f"{end.near} and {end.far} are not equally far from this centre"
                f"{f' ({radii} {values.units.length})' * all(map(is_number, squares))}, so no circle about it joins "
                "them: move the centre, or give a joint as [5*cos(40), 5*sin(40)]."
            )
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


def check_position(member: Member, x: Scalar, node: Node) -> None:
    if member.arc and not is_number(x / member.arc.radius):
        node.fail(f"a position on the arc {member.name} must be a known part of it, such as pi*R/4.")


def tangent_at(section: Section, node: Node) -> Vector:
    if not (arc := section.member.arc):
        return section.member.axis
    check_position(section.member, section.x, node)
    return arc.outward(*cos_and_sin(section.x / arc.radius)).right_normal().scaled(-ONE * arc.turn / arc.radius)
