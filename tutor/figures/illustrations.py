"""The sketches of the short answers, for ideas that no solved problem draws."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from itertools import pairwise

from ..trace.formulas import letter
from ..trace.lettering import Words
from ..trace.scene import Point, Scene
from . import symbols
from .arches import cut_rib
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, shares
from .sketches import bent_member, tangents, two_spans


def _axes(canvas: Canvas, origin: Point, across: Point, up: Point, x: Words, y: Words) -> None:
    for reach, name in ((across, x), (up, y)):
        canvas.arrow(origin, origin + reach, "outline", 7)
        canvas.label(origin + reach, name, reach)


def stress_strain() -> Scene:
    canvas = Canvas()
    _axes(canvas, 0j, 340, -150j, ("strain",), ("stress",))
    canvas.line(0j, 100 - 110j, 310 - 110j, pen="curve")
    canvas.line(-110j, 100 - 110j, 100 + 0j, pen="dashed")
    canvas.label(-110j, (letter("f", "y"),), LEFT)
    canvas.label(100 + 0j, (letter("ε", "y"),), DOWN)
    canvas.label(205 - 110j, ("plastic",), UP, "curve")
    canvas.label(30 - 24j, ("elastic",), RIGHT, "curve")
    return canvas.scene


def stress_blocks() -> Scene:
    """A rectangle's stresses as the moment grows."""
    canvas, half, reach = Canvas(), 60.0, 34.0
    canvas.line(-22 - half * 1j, 22 - half * 1j, 22 + half * 1j, -22 + half * 1j, fill="tint")
    canvas.line(-36 + 0j, 480 + 0j, pen="dashed")
    canvas.label((half + 22) * 1j, ("section",), DOWN)
    for x, core, name in ((130, half, "first yield"), (280, half / 2.2, "partly plastic"), (430, 0.0, "fully plastic")):
        for side in (-1, 1):
            corners = (0j, reach + core * 1j, reach + half * 1j, half * 1j)
            canvas.line(*(x + side * corner for corner in corners), pen="curve", fill="tint")
            canvas.label(x + side * (reach / 2 + half * 1j), (letter("f", "y"),), side * DOWN, "curve")
        canvas.label(x + (half + 22) * 1j, (name,), DOWN)
    return canvas.scene


def energies() -> Scene:
    canvas = Canvas()
    curve = [complex(240 * t, -130 * t * (1.7 - 0.7 * t)) for t in shares(24)]
    _axes(canvas, 0j, 280, -160j, (letter("δ"),), (letter("P"),))
    canvas.line(*curve, 240 + 0j, pen="curve", fill="tint")
    canvas.line(-130j, curve[-1], pen="dashed")
    canvas.label(150 - 55j, (letter("U"),), DOWN, "curve")
    canvas.label(50 - 85j, (letter("U*"),), UP)
    return canvas.scene


def member_axes() -> Scene:
    canvas, along = Canvas(), cmath.exp(-0.5j)
    start, end = 130 - 10j, 130 - 10j + 190 * along
    _axes(canvas, 0j, 70, -70j, (letter("x"),), (letter("y"),))
    canvas.label(35 + 8j, ("global",), DOWN)
    canvas.line(start, end, pen="member")
    _axes(canvas, start, 250 * along, -80j * along, (letter("x′"),), (letter("y′"),))
    canvas.line(start, start + 120, pen="dashed")
    canvas.line(*(start + 70 * cmath.exp(-0.5j * step / 8) for step in range(9)), pen="thin")
    canvas.label(start + 70 * cmath.exp(-0.25j), (letter("α"),), RIGHT)
    for at, name in ((start, "A"), (end, "B")):
        canvas.circle(at, 3.5)
        canvas.label(at + 4j, (name,), DOWN)
    return canvas.scene


def supports() -> Scene:
    canvas = Canvas()
    for index, name in enumerate(("roller", "pin", "fixed", "guided")):
        at = complex(150 * index)
        canvas.line(at, at + 70, pen="member")
        if name in ("roller", "pin"):
            symbols.pin(canvas, at, DOWN, rolls=name == "roller")
        elif name == "fixed":
            symbols.ground(canvas, at, LEFT, 22)
        else:
            symbols.guide(canvas, at, LEFT)
        canvas.label(at + 25 + 38j, (name,), DOWN)
    return canvas.scene


def carry_over() -> Scene:
    canvas, length = Canvas(), 300.0
    canvas.line(0j, complex(length), pen="dashed")
    canvas.line(*(length * (t + 0.6j * t * (1 - t) ** 2) for t in shares(30)), pen="member")
    symbols.pin(canvas, 0j, DOWN, rolls=False)
    symbols.ground(canvas, complex(length), RIGHT, 22)
    canvas.turn(0j, UP + 0j, True, "load", 22, 150)
    canvas.turn(complex(length), RIGHT, True, "reaction", 32, 120)
    canvas.label(-24j, (letter("M"),), UP, "load")
    canvas.label(complex(length + 34), (letter("M") / 2,), RIGHT, "reaction")
    canvas.label(-10 + 0j, ("A",), LEFT)
    canvas.label(length - 12 - 4j, ("B",), UP)
    return canvas.scene


def half_spans() -> Scene:
    canvas, length = Canvas(), 200.0
    for left, symmetric in ((0.0, True), (310.0, False)):
        sags = [(t, t * (1 - t) * (1 if symmetric else 1 - 2 * t)) for t in shares(30)]
        canvas.line(complex(left), complex(left + length), pen="dashed")
        canvas.line(*(left + length * (t + 0.55j * sag) for t, sag in sags), pen="member")
        canvas.line(left + length / 2 - 36j, left + length / 2 + 44j, pen="dashed")
        for x, clockwise in ((left, True), (left + length, not symmetric)):
            symbols.pin(canvas, complex(x), DOWN, rolls=x != left)
            canvas.turn(complex(x), UP, clockwise, "load", 22, 130)
            canvas.label(x - 24j, (letter("M"),), UP, "load")
        canvas.label(left + length / 2 + 48j, ("symmetric" if symmetric else "antisymmetric",), DOWN)
    return canvas.scene


def arches() -> Scene:
    canvas, span = Canvas(), 150.0
    for index, name in enumerate(("three-hinged", "two-hinged", "fixed")):
        left = 210.0 * index
        canvas.line(*(left + span * (t - 1.4j * t * (1 - t)) for t in shares(24)), pen="member")
        for x in (left, left + span):
            if name == "fixed":
                symbols.ground(canvas, complex(x), DOWN)
            else:
                symbols.pin(canvas, complex(x), DOWN, rolls=False)
        if name == "three-hinged":
            symbols.hinge(canvas, left + span * (0.5 - 0.35j), elastic=False)
        canvas.label(left + span / 2 + 30j, (name,), DOWN)
    return canvas.scene


def pulley_and_saddle() -> Scene:
    canvas = Canvas()
    for x, name in ((0.0, "pulley"), (300.0, "saddle on rollers")):
        canvas.line(x - 20 + 26j, x + 20 + 26j, x + 20 + 105j, x - 20 + 105j, fill="tint")
        if name != "pulley":
            canvas.line(x - 15 + 19j, x - 8 + 2j, x + 8 + 2j, x + 15 + 19j, fill="paper")
            for side in (-8, 8):
                canvas.circle(x + side + 22.5j, 3.2)
        else:
            canvas.circle(11j, 10)
            canvas.line(11j, -7 + 26j, 7 + 26j, fill="paper")
        canvas.line(x - 7 + 3j, x - 3 + 0.5j, x + 2 + 0.5j, x + 5 + 2j, pen="load")
        ends = ((x - 7 + 3j, -1, 0.75, "β", letter("T", "a")), (x + 5 + 2j, 1, 0.45, "θ", letter("T")))
        for top, side, slope, angle, tension in ends:
            rays = [complex(side * math.cos(slope * step / 8), math.sin(slope * step / 8)) for step in range(9)]
            canvas.arrow(top, top + 115 * rays[-1], "load")
            canvas.label(top + 115 * rays[-1], (tension,), rays[-1], "load")
            canvas.line(top, top + 90 * side, pen="dashed")
            canvas.line(*(top + 56 * ray for ray in rays), pen="thin")
            canvas.label(top + 56 * rays[4], (letter(angle),), rays[4])
        canvas.label(x + 108j, (name,), DOWN)
    return canvas.scene


def mesh() -> Scene:
    """A tapered plate in triangles, which are smaller towards the support."""
    canvas = Canvas()
    xs = (0, 36, 80, 136, 208, 300)
    nodes = [[complex(x, row * (60 - x / 10)) for row in (-1, 0, 1)] for x in xs]
    for near, far in pairwise(nodes):
        for row in (0, 1):
            canvas.line(near[row], far[row], far[row + 1], near[row + 1], near[row], far[row + 1], pen="thin")
    canvas.line(nodes[4][0], nodes[5][0], nodes[5][1], pen="curve", fill="tint")
    canvas.line(nodes[0][0], nodes[5][0], nodes[5][2], nodes[0][2])
    symbols.ground(canvas, 0j, LEFT, 72)
    for node in (node for column in nodes for node in column):
        canvas.circle(node, 2.4, fill="solid")
    canvas.line(280 - 22j, 325 - 44j, pen="thin")
    canvas.label(325 - 44j, ("element",), RIGHT, "curve")
    canvas.label(nodes[3][0] - 3j, ("node",), UP)
    canvas.arrow(nodes[5][2], nodes[5][2] + 42j, "load")
    canvas.label(nodes[5][2] + 30j, (letter("P"),), RIGHT, "load")
    return canvas.scene


def elements() -> Scene:
    canvas = Canvas()
    shapes: dict[str, tuple[Point, ...]] = {
        "line": (-40 - 30j, 40 - 30j),
        "triangle": (-40, 40, -8 - 66j),
        "quadrilateral": (-42, 42, 32 - 62j, -34 - 50j),
        "tetrahedron": (-42 - 14j, 8, 44 - 24j, -70j),
    }
    for index, (name, corners) in enumerate(shapes.items()):
        points = [135 * index + corner for corner in corners]
        canvas.line(*points, pen="bar", fill="tint" if points[2:] else "none")
        if name == "tetrahedron":
            canvas.line(points[1], points[3], pen="bar")
            canvas.line(points[0], points[2], pen="dashed")
        for point in points:
            canvas.circle(point, 3.5, fill="solid")
        canvas.label(135 * index + 10j, (name,), DOWN)
    return canvas.scene


def _prism(canvas: Canvas, face: list[Point], depth: Point) -> None:
    """`face` runs from its top left corner over the edges that show, and then to the one that is hidden."""
    for first, second in pairwise(face[:-1]):
        canvas.line(first, second, second + depth, first + depth, fill="paper")
    canvas.line(*face, fill="tint")


def plate_and_dam() -> Scene:
    canvas = Canvas()
    _prism(canvas, [-90j, 120 - 90j, 120 + 0j, 0j], 6 - 4j)
    for y in (-20j, -45j, -70j):
        canvas.arrow(y, y - 32, "load", 7)
        canvas.arrow(y + 123, y + 157, "load", 7)
    canvas.label(60 + 8j, ("plane stress: a thin plate",), DOWN)
    _prism(canvas, [280 - 80j, 298 - 80j, 345 + 0j, 280 + 0j], 105 - 52j)
    for depth in (26, 50, 74):
        canvas.arrow(complex(280 - 0.6 * depth, depth - 80), complex(280, depth - 80), "load", 7)
    canvas.label(335 + 8j, ("plane strain: a long dam",), DOWN)
    _axes(canvas, 510 - 30j, 40, -40j, (letter("x"),), (letter("y"),))
    canvas.arrow(510 - 30j, 482 - 16j, "outline", 7)
    canvas.label(482 - 16j, (letter("z"),), LEFT + DOWN)
    return canvas.scene


SKETCHES: dict[str, Callable[[], Scene]] = {
    "arches": arches,
    "bent-member": lambda: bent_member(1),
    "carry-over": carry_over,
    "cut-rib": cut_rib,
    "elements": elements,
    "energies": energies,
    "half-spans": half_spans,
    "member-axes": member_axes,
    "mesh": mesh,
    "plate-and-dam": plate_and_dam,
    "pulley-and-saddle": pulley_and_saddle,
    "stress-blocks": stress_blocks,
    "stress-strain": stress_strain,
    "supports": supports,
    "tangents": tangents,
    "two-spans": two_spans,
}
