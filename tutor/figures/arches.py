"""Arches."""

from __future__ import annotations

import cmath
from collections.abc import Sequence

from ..algebra import Scalar
from ..mechanics.plan_loads import PlanLoads
from ..mechanics.ribs import AT_Y, Rib
from ..model import loads as model
from ..model.bodies import Arch
from ..model.problem import Problem
from ..trace.formulas import letter
from ..trace.lettering import Lettering, Words
from ..trace.scene import Point, Scene
from . import symbols
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, shares, unit
from .elevation import Elevation
from .loads import intensities, load_on_curve, warming


def _rib(lettering: Lettering, problem: Problem, rib: Rib) -> Elevation:
    picture = Elevation(lettering, problem, lambda x: rib.floats(x)[AT_Y], 70)
    picture.canvas.line(*picture.outline, pen="member")
    return picture


def loaded_arch(lettering: Lettering, problem: Problem, arch: Arch, rib: Rib) -> Scene:
    picture = _rib(lettering, problem, rib)
    canvas, crown = picture.canvas, picture.at(picture.number(arch.crown))
    if arch.tie:
        canvas.line(picture.A, picture.B)
        canvas.label(0.3 * picture.A + 0.7 * picture.B, ("tie",), DOWN)
    for load in (load for load in problem.loads if isinstance(load, model.Settlement)):
        size, sign = lettering.unsigned(load.size)
        way = complex(*map(picture.number, load.direction)).conjugate() * sign
        middle = (picture.A - 43 if load.joint == "A" else picture.B + 43) + 22j
        canvas.arrow(middle - 13 * way, middle + 13 * way, "load", 7)
        canvas.label(middle + 12j, lettering.movement(size, True), DOWN, "load")
    for end, inner, rolls in ((picture.A, picture.outline[2], False), (picture.B, picture.outline[-3], bool(arch.tie))):
        if arch.hinges:
            symbols.pin(canvas, end, DOWN, rolls)
        else:
            symbols.ground(canvas, end, unit(end - inner), 18)
    for hinge in (picture.A, picture.B, crown)[: arch.hinges]:
        symbols.hinge(canvas, hinge, False)
    picture.name_ends()
    canvas.label(crown + 4j - 4, ("C",), DOWN + LEFT)
    _load_the_rib(picture, rib)
    picture.upright(crown, picture.A, arch.rise)
    if arch.level:
        picture.upright(picture.B + 44, picture.A, lettering.unsigned(arch.level)[0])
    heat = [own for own in problem.loads if isinstance(own, model.Temperature) and own.member is picture.member]
    if heat and heat[0].depth is None:
        canvas.label(picture.at(0.75 * picture.span), warming(lettering, heat[0].top), DOWN + LEFT, "load")
    picture.dimensions(picture.bottom + 58, [arch.crown] if arch.level else [])
    return canvas.scene


def _load_the_rib(picture: Elevation, rib: Rib) -> None:
    canvas, number = picture.canvas, picture.number
    level = [
        own
        for own in picture.loads
        if isinstance(own, model.DistributedLoad) and not own.direction.x and not own.manner
    ]
    covered = [
        own
        for own in picture.loads
        if isinstance(own, model.PointLoad) and not own.direction.x and not own.normal
        if any(number(spread.start) <= number(own.at) <= number(spread.end) for spread in level)
    ]
    painter = picture.painter(picture.top - 8, [*level, *covered])
    for load in picture.loads:
        if isinstance(load, model.DistributedLoad):
            if load not in level:
                _along_the_rib(picture, load)
        elif isinstance(load, model.Couple):
            painter.couple(picture.at(number(load.at)), load.size)
        elif load in covered:
            at = picture.at(number(load.at))
            canvas.line(at, complex(at.real, picture.top - 8), pen="dashed")
        else:
            painter.force(picture.at(number(load.at)), PlanLoads(rib).direction(load), load.size)


def _along_the_rib(picture: Elevation, load: model.DistributedLoad) -> None:
    low, high, first, last = map(picture.number, (load.start, load.end, load.first, load.last))
    across, up = map(picture.number, load.direction)
    nudge, lettering, places = 1e-4 * picture.span, picture.lettering, []
    for t in shares(max(3, round((high - low) * picture.scale / 22))):
        x = low + (high - low) * t
        tangent = unit(picture.at(min(x + nudge, picture.span)) - picture.at(max(x - nudge, 0)))
        places.append((picture.at(x), -1j * up * tangent if load.manner == "normal" else complex(across, -up)))
    middle = load_on_curve(picture.canvas, places, first, last, 26)
    words = intensities(lettering, lettering.unsigned(load.first)[0], lettering.unsigned(load.last)[0])
    picture.canvas.label(middle, words, UP, "load")


def rib_forces(
    lettering: Lettering,
    problem: Problem,
    rib: Rib,
    arrows: Sequence[tuple[str, Point, Words]],
    centre: tuple[Scalar, Scalar] | None = None,
) -> Scene:
    """The rib with named arrows at A, B or O. A way of ±2 is a clockwise or an anticlockwise couple."""
    picture = _rib(lettering, problem, rib)
    canvas, points = picture.canvas, {"A": picture.A, "B": picture.B}
    for name, way in (("A", LEFT), ("B", RIGHT)):
        canvas.label(points[name] + 12 * way + 8j, (name,), way + DOWN)
    if getattr(problem.body, "hinges", 0) < 3:
        tied = bool(getattr(problem.body, "tie", None))
        symbols.pin(canvas, picture.A, DOWN, rolls=not tied)
        symbols.pin(canvas, picture.B, DOWN, rolls=tied)
    else:
        crown = picture.at(picture.number(rib.crown))
        symbols.hinge(canvas, crown, False)
        canvas.label(crown + 5j, ("C",), DOWN)
    if not centre:
        _load_the_rib(picture, rib)
    else:
        points["O"] = complex(picture.number(centre[0]) * picture.scale, -picture.number(centre[1]) * picture.upward)
        canvas.line(picture.A, points["O"] - 5, pen="bar")
        canvas.line(picture.B, points["O"] + 5, pen="dashed")
        canvas.label(points["O"] + 4j, ("O",), DOWN + RIGHT)
    for end, way, words in arrows:
        at = points[end]
        if abs(way) > 1:
            facing = UP + 0.6 * {"A": LEFT, "B": RIGHT, "O": 0}[end]
            canvas.turn(at, unit(facing), way.real > 0, "reaction", 17, 170)
            canvas.label(at + 19 * unit(facing), words, facing + RIGHT * (end == "O"), "reaction")
        elif end == "O" and way.real:
            canvas.arrow(at, at + 48 * way, "reaction")
            canvas.label(at + 48 * way, words, way, "reaction")
        else:
            canvas.arrow(at - 66 * way, at - 22 * way if way.imag and end != "O" else at - 4 * way, "reaction")
            canvas.label(at - 66 * way, words, -way, "reaction")
    return canvas.scene


def cut_rib() -> Scene:
    """The forces at a section of an arch, on the face of the part to its left."""
    canvas, along = Canvas(), cmath.exp(-0.5j)
    canvas.line(*(along * (-step * 14 + 0.25j * step**2) for step in range(9)), pen="member")
    canvas.line(-9j * along, 9j * along)
    canvas.line(0j, 96 + 0j, pen="dashed")
    canvas.label(52 * cmath.exp(-0.25j), (letter("θ"),), cmath.exp(-0.25j))
    for tail, tip, name in ((84 * along, 6 * along, "N"), (6 * along, 6 * along + 54j * along, "Q")):
        canvas.arrow(tail, tip, "reaction")
        far = max(tail, tip, key=abs)
        canvas.label(far, (letter(name),), far, "reaction")
    return canvas.scene
