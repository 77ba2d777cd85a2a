"""The general figures of the derivations."""

from __future__ import annotations

import cmath
import math

from ..trace.formulas import letter
from ..trace.scene import Point, Scene
from ..trace.tree import Name
from . import symbols
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, shares


def _letter(base: str, sub: str = "") -> tuple[Name]:
    return (letter(base, sub),)


def _angle(canvas: Canvas, at: Point, angle: float, radius: float, name: tuple[Name]) -> None:
    arc = [at + radius * cmath.exp(1j * angle * step / 8) for step in range(9)]
    canvas.line(*arc, pen="thin")
    canvas.label(arc[4], name, RIGHT)


def bent_member(sense: int) -> Scene:
    """Everything is drawn in its positive sense."""
    canvas, length = Canvas(), 380.0
    drop, first, second = 62.0 * sense, 0.62 * sense, 0.5 * sense
    start, end = 0j, complex(length, drop)
    shape = [
        complex(length * t, drop * t * t * (3 - 2 * t) + length * t * (1 - t) * (first * (1 - t) - second * t))
        for t in shares(40)
    ]
    canvas.line(start, complex(length + 105), pen="dashed")
    canvas.line(start, end, pen="dashed")
    canvas.line(*shape, pen="member")
    canvas.line(end, end + 105, pen="dashed")
    for at, slope, (name, far), radius, side in ((start, first, "AB", 42, LEFT), (end, second, "BA", 62, DOWN * sense)):
        canvas.line(at, at + 105 * cmath.exp(1j * math.atan(slope)), pen="thin")
        _angle(canvas, at, math.atan(slope), radius, _letter("θ", name))
        canvas.turn(at, side, sense > 0, "reaction", radius=20, sweep=130)
        canvas.label(at + 20 * side, _letter("M", name + far), side, "reaction")
        canvas.label(at + UP * sense * 5, (name,), UP * sense + 0.5 * RIGHT)
    _angle(canvas, start, math.atan(drop / length), 230, _letter("ψ"))
    canvas.dimension(complex(length + 100), end + 100, _letter("Δ"), RIGHT)
    canvas.dimension(UP * sense * 40, length + UP * sense * 40, _letter("L"), UP * sense)
    return canvas.scene


def two_spans() -> Scene:
    canvas = Canvas()
    xs, drops = (0.0, 220.0, 470.0), (10.0, 38.0, 18.0)
    joints = [complex(x, drop) for x, drop in zip(xs, drops, strict=True)]
    canvas.line(0j, complex(xs[2]), pen="dashed")
    slopes = (0.3, 0.02, -0.26)
    for index in range(2):
        (a, b), length = joints[index : index + 2], xs[index + 1] - xs[index]
        bend = [(t, slopes[index] * (1 - t) - slopes[index + 1] * t) for t in shares(30)]
        shape = [
            complex(a.real + length * t, a.imag + (b - a).imag * t * t * (3 - 2 * t) + length * t * (1 - t) * k)
            for t, k in bend
        ]
        canvas.line(*shape, pen="member")
        canvas.dimension(
            a.real + 104j, b.real + 104j, (*_letter("L", str(index + 1)), ", ", *_letter("EI", str(index + 1)))
        )
    for name, at in zip("ABC", joints, strict=True):
        symbols.pin(canvas, at, DOWN, rolls=name != "A")
        canvas.line(complex(at.real), at, pen="load")
        canvas.label(complex(at.real), _letter("δ", name), UP, "load")
        canvas.label(at + 30j, (name,), DOWN)
    for end, slope, way in ((joints[0], slopes[0], -1), (joints[2], slopes[2], 1)):
        canvas.line(end, end + way * complex(26, 26 * slope), pen="member")
    canvas.line(*joints, pen="dashed")
    tangent = complex(70, 70 * slopes[1])
    canvas.line(joints[1] - tangent, joints[1] + tangent, pen="thin")
    canvas.label(joints[1] + tangent, ("one tangent",), DOWN + RIGHT)
    base, foot, heights = 215j, 300j, (26.0, 44.0, 20.0)
    tops = [x + foot - 1j * height for x, height in zip(xs, heights, strict=True)]
    canvas.line(foot, *tops, xs[2] + foot, pen="reaction", fill="tint")
    canvas.line(xs[1] + foot, tops[1], pen="reaction")
    for name, top in zip("ABC", tops, strict=True):
        canvas.label(top, _letter("M", name), UP, "reaction")
    for index, rise in enumerate((58.0, 66.0)):
        left, right = xs[index] + base, xs[index + 1] + base
        canvas.line(
            *(left + (right - left) * t - 4j * rise * t * (1 - t) for t in shares(24)),
            pen="curve",
            fill="tint",
        )
        centroid = (left + right) / 2 - 0.4j * rise
        canvas.circle(centroid, 2.5, "curve", "solid")
        canvas.label(centroid, _letter("A", str(index + 1)), RIGHT if index == 0 else LEFT, "curve")
        far = (left, right)[index].real + base - 76j
        canvas.line(centroid, centroid.real + base - 76j, pen="dashed")
        canvas.dimension(far, centroid.real + base - 76j, _letter("x̄", str(index + 1)))
    return canvas.scene


def tangents() -> Scene:
    """The two theorems of the moment-area method."""
    canvas, length = Canvas(), 330.0
    shape = [complex(length * t, length * t * (0.42 - 0.36 * t)) for t in shares(30)]
    canvas.line(0j, complex(length), pen="dashed")
    canvas.line(*shape, pen="member")
    foot = complex(length, 0.42 * length)
    canvas.line(0j, foot, pen="curve")
    meeting = foot / 2
    canvas.line(meeting, shape[-1], pen="curve")
    canvas.dimension(shape[-1] + 14, foot + 14, ("moment of the area about 2",), RIGHT)
    canvas.line(*(meeting + 34 * cmath.exp(1j * (0.398 - 0.69 * step / 8)) for step in range(9)), pen="thin")
    canvas.label(meeting + 36, ("area",), RIGHT)
    for at, name in ((0j, "1"), (shape[-1], "2")):
        canvas.label(at - 4j, (name,), UP)
    canvas.label(foot * 0.3, ("tangent at 1",), DOWN + LEFT, "curve")
    return canvas.scene


def section_of_arc(variable: Name, origin: str, start: Point, turn: int) -> Scene:
    """`start` is the direction from the centre to the origin, and `turn` is 1 if the angle runs anticlockwise."""
    canvas, radius, angle = Canvas(), 150.0, 0.95

    def rim(at: float) -> Point:
        return radius * start * cmath.exp(-1j * turn * at)

    section, foot, R = rim(angle), radius * math.cos(angle) * start, letter("R")
    across = section - foot
    canvas.line(*(rim(1.3 * step / 24) for step in range(25)), pen="member")
    canvas.line(rim(0), 0j, section, pen="thin")
    canvas.line(section, foot, pen="dashed")
    canvas.line(section * 0.94, section * 1.06)
    canvas.line(*(0.2 * rim(angle * step / 8) for step in range(9)), pen="thin")
    canvas.circle(0j, 1.8, "thin", "solid")
    canvas.label(0.2 * rim(angle / 2), (variable,), rim(angle / 2))
    canvas.label(rim(0), (origin,), start)
    canvas.label(section * 1.06, ("section",), section)
    canvas.label(section / 2, (R,), section * -1j * turn)
    canvas.label((section + foot) / 2, (R, " sin ", variable), -start, along=across)
    off = -14 * across / abs(across)
    canvas.dimension(foot + off, rim(0) + off, (R, "(1 − cos ", variable, ")"), off)
    return canvas.scene
