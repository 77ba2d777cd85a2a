"""Arches, cables and suspension bridges."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from ..algebra import ZERO, Scalar
from ..mechanics.loading import loaded_span
from ..mechanics.plan_loads import PlanLoads
from ..mechanics.ribs import AT_Y, Rib
from ..model import loads as model
from ..model.bodies import Anchor, Arch, Bridge, Cable
from ..model.problem import Problem
from ..model.structure import DOWN as DOWNWARD
from ..model.units import FORCE, INTENSITY, LENGTH, TEMPERATURE
from ..trace.formulas import letter
from ..trace.lettering import Lettering, Words
from ..trace.scene import Point, Scene
from . import symbols
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from .diagrams import short_value
from .loads import LoadPainter
from .view import WIDTH, View

_TALLEST = 240.0
_STEPS = 60
Height = Callable[[float], float]


class _Elevation:
    """To scale, except that a curve less than `least` pixels deep is exaggerated."""

    def __init__(self, lettering: Lettering, problem: Problem, height: Height, least: float = 0.0) -> None:
        self.lettering, self.problem, self.height, self.number = lettering, problem, height, problem.ordering.value
        self.member, self.canvas = problem.structure.members[0], Canvas()
        self.span = self.number(self.member.length)
        self.loads = [
            own for own in problem.loads if isinstance(own, model.PointLoad | model.DistributedLoad | model.Couple)
        ]
        self.places = sorted(
            {ZERO, self.member.length, *(x for load in self.loads for x in _ends(load))}, key=self.number
        )
        evenly = (self.span * (1 - math.cos(math.pi * step / _STEPS)) / 2 for step in range(_STEPS + 1))
        self.xs = sorted([*evenly, *map(self.number, self.places)])
        depth = max(map(height, self.xs)) - min(map(height, self.xs))
        self.scale = min(WIDTH / self.span, max(_TALLEST / depth, 200 / self.span))
        self.upward = min(max(self.scale, least / depth), 1.5 * _TALLEST / depth)
        self.outline = [self.at(x) for x in self.xs]
        self.top, self.bottom = (pick(point.imag for point in self.outline) for pick in (min, max))
        self.A, self.B = self.outline[0], self.outline[-1]

    def at(self, x: float) -> Point:
        return complex(x * self.scale, -self.height(x) * self.upward)

    def painter(self, level: float, loads: Sequence[model.MemberLoad] = ()) -> LoadPainter:
        """Draws these loads on a level line."""
        view = View({"A": complex(0, level), "B": complex(self.B.real, level)}, self.problem.ordering, True)
        span = loaded_span(self.member, list(loads), self.problem.ordering)
        painter = LoadPainter(self.canvas, view, self.lettering, [own.load for own in span.applied])
        painter.as_given(span)
        return painter

    def length(self, value: Scalar) -> Words:
        return self.lettering.amount(value, LENGTH, given=True)

    def dimensions(self, level: float, more: Sequence[Scalar] = ()) -> None:
        places = sorted({*self.places, *more}, key=self.number)
        for low, high in pairwise(places) if len(places) > 2 else ():
            start, end = (complex(self.number(x) * self.scale, level) for x in (low, high))
            self.canvas.dimension(start, end, (self.lettering.number(high - low, given=True),))
        level += 29 * (len(places) > 2)
        self.canvas.dimension(level * 1j, complex(self.B.real, level), self.length(self.member.length))

    def upright(self, point: Point, datum: Point, size: Scalar) -> None:
        """A point's height above or below another's."""
        foot = complex(point.real, datum.imag)
        self.canvas.line(datum, foot, pen="dashed")
        if abs(point - foot) > 1:
            self.canvas.dimension(foot, point, self.length(size), RIGHT)

    def name_ends(self) -> None:
        self.canvas.label(self.A - 6, ("A",), LEFT + UP * 0.6)
        self.canvas.label(self.B + 6, ("B",), RIGHT + UP * 0.6)

    def anchor(self, anchor: Anchor | None, foot: float) -> None:
        if anchor:
            way = -cmath.exp(-1j * math.radians(self.number(anchor.angle) % 360))
            end = self.A + way * min(90, (foot - self.A.imag) / max(way.imag, 0.01))
            self.canvas.line(self.A, end, pen="bar")
            self.canvas.line(self.A, complex(0, foot))
            symbols.ground(self.canvas, complex(0, foot), DOWN, 9 * (self.problem.structure.kind == "cable"))
            symbols.ground(self.canvas, end, way, 9)
            self.canvas.label((self.A + end) / 2, (self.lettering.number(anchor.angle, True), "°"), LEFT + UP)


def _ends(load: model.PointLoad | model.DistributedLoad | model.Couple) -> tuple[Scalar, ...]:
    return (load.start, load.end) if isinstance(load, model.DistributedLoad) else (load.at,)


def _rib(lettering: Lettering, problem: Problem, rib: Rib) -> _Elevation:
    picture = _Elevation(lettering, problem, lambda x: rib.floats(x)[AT_Y], 70)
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
        way, at = (
            complex(*map(picture.number, load.direction)).conjugate() * sign,
            picture.A if load.joint == "A" else picture.B,
        )
        tail = at + 22j + (30 if load.joint == "B" else -56)
        canvas.arrow(tail + 13 - 13 * way, tail + 13 + 13 * way, "load", 7)
        canvas.label(tail + 13 + 12j, lettering.movement(size, True), DOWN, "load")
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
    for own in heat[:1] * (bool(heat) and heat[0].depth is None):
        plus = "+" * (lettering.unsigned(own.top)[1] > 0)
        canvas.label(
            picture.at(0.75 * picture.span), (plus, *lettering.amount(own.top, TEMPERATURE, True)), DOWN + LEFT, "load"
        )
    picture.dimensions(picture.bottom + 58, [arch.crown] * bool(arch.level))
    return canvas.scene


def _load_the_rib(picture: _Elevation, rib: Rib) -> None:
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
            canvas.line(at := picture.at(number(load.at)), complex(at.real, picture.top - 8), pen="dashed")
        else:
            painter.force(picture.at(number(load.at)), PlanLoads(rib).direction(load), load.size)


def _along_the_rib(picture: _Elevation, load: model.DistributedLoad) -> None:
    low, high, first, last = map(picture.number, (load.start, load.end, load.first, load.last))
    count, tails = max(3, round((high - low) * picture.scale / 22)), []
    for t in (step / count for step in range(count + 1)):
        x = low + (high - low) * t
        tangent = unit(
            picture.at(min(x + 1e-4 * picture.span, picture.span)) - picture.at(max(x - 1e-4 * picture.span, 0))
        )
        across, up = map(picture.number, load.direction)
        way = -1j * up * tangent if load.manner == "normal" else complex(across, -up)
        push = way * 26 * (first + (last - first) * t) / (max(abs(first), abs(last)) or 1)
        tails.append(picture.at(x) - push)
        if abs(push) > 7:
            picture.canvas.arrow(tails[-1], picture.at(x) - 2 * unit(push), "load", 6)
    picture.canvas.line(*tails, pen="load")
    lettering = picture.lettering
    sizes = [
        lettering.amount(lettering.unsigned(w)[0], INTENSITY, True) for w in dict.fromkeys((load.first, load.last))
    ]
    picture.canvas.label(tails[count // 2], (*sizes[0], *((" to ", *sizes[1]) if sizes[1:] else ())), UP, "load")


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
        symbols.hinge(canvas, crown := picture.at(picture.number(rib.crown)), False)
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
            facing = UP if end == "O" else UP + 0.6 * (LEFT if end == "A" else RIGHT)
            canvas.turn(at, unit(facing), way.real > 0, "reaction", 17, 170)
            canvas.label(at + 19 * unit(facing), words, facing + RIGHT * (end == "O"), "reaction")
        elif end == "O" and way.real:
            canvas.arrow(at, at + 48 * way, "reaction")
            canvas.label(at + 48 * way, words, way, "reaction")
        else:
            canvas.arrow(at - 66 * way, at - 22 * way if way.imag and end != "O" else at - 4 * way, "reaction")
            canvas.label(at - 66 * way, words, -way, "reaction")
    return canvas.scene


def loaded_cable(lettering: Lettering, problem: Problem, cable: Cable, depth: Height) -> Scene:
    picture = _Elevation(lettering, problem, lambda x: -depth(x), 90)
    canvas, number = picture.canvas, picture.number
    lowest = _hang(picture)
    picture.anchor(cable.anchor, picture.A.imag + 70)
    if cable.datum in ("dip", "depth") and cable.size:
        point = lowest if cable.datum == "dip" else picture.at(number(cable.at))
        picture.upright(point, picture.A, cable.size)
    if cable.drop:
        picture.upright(picture.B + 44, picture.A, lettering.unsigned(cable.drop)[0])
    level = picture.bottom
    for load in picture.loads:
        if isinstance(load, model.PointLoad):
            size, sign = lettering.unsigned(load.size * load.direction.dot(DOWNWARD))
            at = picture.at(number(load.at))
            canvas.arrow(at, at + 38j * sign, "load")
            canvas.label(at + 38j * sign, lettering.amount(size, FORCE, True), DOWN * sign, "load")
            level = max(level, at.imag + 58)
    if spreads := [load for load in picture.loads if isinstance(load, model.DistributedLoad)]:
        level += 58 + 50 * any(
            number(a.start) < number(b.end) and number(b.start) < number(a.end) for a, b in pairwise(spreads)
        )
        picture.painter(level, spreads)
    if cable.weight:
        canvas.label(lowest, (*lettering.amount(cable.weight, INTENSITY, True), " of cable"), DOWN, "load")
        level += 20
    picture.dimensions(level + 36, [cable.at] * (cable.datum == "depth"))
    return canvas.scene


def _hang(picture: _Elevation) -> Point:
    """Draws the cable between its supports, and returns its lowest point."""
    picture.canvas.line(*picture.outline, pen="bar")
    for end, way in ((picture.A, LEFT), (picture.B, RIGHT)):
        picture.canvas.circle(end, 3.5)
        picture.canvas.label(end + 4 * way - 3j, ("A" if way == LEFT else "B",), way + UP)
    return max(picture.outline, key=lambda point: point.imag)


def hanging_cable(
    lettering: Lettering,
    problem: Problem,
    depth: Height,
    dips: Sequence[tuple[Scalar, Scalar]],
    tensions: Sequence[tuple[float, Scalar]],
) -> Scene:
    picture = _Elevation(lettering, problem, lambda x: -depth(x), 110)
    canvas = picture.canvas
    _hang(picture)
    canvas.line(picture.A, picture.A + picture.B.real, pen="dashed")
    for x, dip in dips:
        at = picture.at(picture.number(x))
        canvas.line(at, foot := complex(at.real, picture.A.imag), pen="thin")
        canvas.label(foot, short_value(lettering, dip), UP)
    for place, tension in tensions:
        canvas.label(picture.at(place) + 3j, short_value(lettering, tension), DOWN, "curve")
    return canvas.scene


def tower_top(anchor: Anchor, slope: float, number: Callable[[Scalar], float]) -> Scene:
    """`slope` is the main cable's, downward from the tower."""
    canvas = Canvas()
    canvas.line(12j, 110j, pen="strut")
    symbols.ground(canvas, 110j, DOWN, 22)
    if anchor.pulley:
        canvas.circle(6j, 9)
    else:
        canvas.line(-14 + 6j, -9 - 1j, 9 - 1j, 14 + 6j, fill="paper")
        canvas.line(-18 + 12j, 18 + 12j)
        for side in (-7, 7):
            canvas.circle(side + 9j, 3)
    canvas.line(-110 - 3j, 110 - 3j, pen="dashed")
    ways = (-cmath.exp(-1j * math.radians(number(anchor.angle))), unit(complex(1, slope)))
    for way, sub in zip(ways, ("anchor", "A"), strict=True):
        canvas.arrow(-3j, tip := 100 * way - 3j, "reaction")
        canvas.label(tip, (letter("T", sub),), way, "reaction")
    canvas.label(62 * unit(ways[0] + LEFT) - 3j, (letter("α"),), unit(ways[0] + LEFT))
    return canvas.scene


def loaded_bridge(lettering: Lettering, problem: Problem, bridge: Bridge) -> Scene:
    span, dip = map(problem.ordering.value, (bridge.span, bridge.dip))
    picture = _Elevation(lettering, problem, lambda x: -4 * dip * x * (span - x) / span**2, 70)
    canvas, level = picture.canvas, picture.bottom + 40
    canvas.line(*picture.outline, pen="bar")
    picture.anchor(bridge.anchor, level)
    for step in range(1, 14):
        canvas.line(at := picture.at(span * step / 14), complex(at.real, level), pen="thin")
    ends = [complex(end.real, level) for end in (picture.A, picture.B)]
    canvas.line(*ends, pen="member")
    for top, end, name, way in zip((picture.A, picture.B), ends, "AB", (LEFT, RIGHT), strict=True):
        canvas.line(top, end)
        symbols.pin(canvas, end, DOWN, rolls=name == "B")
        symbols.hinge(canvas, end, False)
        canvas.label(end + 8 * way, (name,), way)
    if bridge.hinges == 3:
        symbols.hinge(canvas, sum(ends) / 2, False)
        canvas.label(sum(ends) / 2 + 5j, ("C",), DOWN)
    picture.upright(picture.at(span / 2), picture.A, bridge.dip)
    if bridge.dead:
        canvas.label(ends[1] - 110 + 6j, ("dead load ", *lettering.amount(bridge.dead, INTENSITY, True)), DOWN, "load")
    if picture.loads:
        # The hangers leave no room over the girder, so it is drawn again with its loads.
        level += 120 + 45 * (sum(isinstance(load, model.DistributedLoad) for load in picture.loads) > 1)
        picture.painter(level, picture.loads)
        canvas.line(*(complex(end.real, level) for end in ends), pen="member")
    picture.dimensions(level + 34 + 26 * (not picture.loads))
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
        canvas.label(far := max(tail, tip, key=abs), (letter(name),), far, "reaction")
    return canvas.scene
