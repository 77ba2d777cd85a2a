"""An axial bar, as its finite elements."""

from __future__ import annotations

from collections.abc import Iterator

from ..model.bodies import Bar
from ..model.loads import Loads
from ..model.problem import Problem
from ..model.units import FORCE, INTENSITY, LENGTH, UNIT_WEIGHT
from ..trace.formulas import letter
from ..trace.lettering import Lettering, Words
from ..trace.scene import Scene
from ..trace.values import data
from . import symbols
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas
from .loads import warming
from .view import View

_THICKEST = 26.0


def loaded_bar(lettering: Lettering, problem: Problem, bar: Bar) -> Scene:
    """The figure of the question: the numbered elements and nodes, the supports and the loads."""
    structure, canvas = problem.structure, Canvas()
    view = View.in_line(structure.members, problem.ordering)
    largest = max(view.number(element.A) for element in bar.elements)
    for member, area, _ in bar.elements:
        start, end = (view.joints[node] for node in member.ends[0])
        half = max(8.0, _THICKEST * view.number(area) / largest) * 1j
        canvas.line(start - half, end - half, end + half, start + half, fill="tint")
        canvas.label((start + end) / 2 + _THICKEST * DOWN, (f"({member.start})",), DOWN)
        for row, words in enumerate(_spread_over(lettering, problem.loads.on(member))):
            canvas.label((start + end) / 2 + (_THICKEST + 2 + 18 * row) * UP, words, UP, "load")
        canvas.dimension(start + 84j, end + 84j, lettering.amount(data(member.length), LENGTH))
    for index, (name, at) in enumerate(view.joints.items()):
        canvas.circle(at, 3, "outline", "solid")
        canvas.label(at + (_THICKEST + 10) * DOWN, (name,), DOWN)
        if structure.joints[name].support.holds:
            if 0 < index < len(bar.elements):
                symbols.ground(canvas, at + _THICKEST * UP, UP, 12)
            else:
                symbols.ground(canvas, at, RIGHT if index else LEFT, _THICKEST + 8)
        for row, load in enumerate(problem.loads.at(name).joint_forces):
            size, sign = lettering.size(data(load.size)), problem.ordering.sign(load.size) or 1
            tail = at + (_THICKEST + 18 + 30 * row) * UP
            canvas.line(at, tail, pen="dashed")
            canvas.arrow(tail, tail + 40 * sign, "load")
            canvas.label(tail + 20 * sign, lettering.amount(size, FORCE), UP, "load")
    if bar.weight:
        words = ("weight ", *lettering.amount(data(bar.weight), UNIT_WEIGHT), " →")
        canvas.label(view.centre + 96j, words, DOWN, "load")
    return canvas.scene


def _spread_over(lettering: Lettering, loads: Loads) -> Iterator[Words]:
    """The labels of the loads along one element."""
    for spread in loads.distributed:
        is_backward = lettering.typesetter.ordering.sign(spread.first) == -1
        yield (*lettering.amount(lettering.size(data(spread.first)), INTENSITY), " ←" if is_backward else " →")
    for heating in loads.temperatures:
        yield warming(lettering, heating.top)


def shape_functions(nodes: str = "ij") -> Scene:
    """The two linear shape functions of an element between those nodes."""
    canvas = Canvas()
    for left, rises, name in ((0, False, "1"), (200, True, "2")):
        peak = complex(left + 140 if rises else left, -54)
        canvas.line(complex(left), peak, complex(left + 140), pen="curve", fill="tint")
        canvas.label(peak, ("1",), UP, "curve")
        canvas.label(left + 70 - 27j, (letter("N", name),), UP + (LEFT if rises else RIGHT))
        for x, node in zip((left, left + 140), nodes, strict=True):
            canvas.label(complex(x, 4), (letter(node) if node.isalpha() else node,), DOWN)
    return canvas.scene
