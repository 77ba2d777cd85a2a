"""Plastic hinges, mechanisms, and the moment diagram at collapse."""

from __future__ import annotations

from collections.abc import Sequence

from ..algebra import ZERO, Scalar
from ..mechanics.plastic.collapse import State
from ..mechanics.plastic.mechanisms import Mechanism
from ..mechanics.plastic.runs import Run, Section, Skeleton
from ..mechanics.spans import Span, Spread
from ..model.structure import ORIGIN, RIGID
from ..trace.formulas import letter
from ..trace.lettering import Lettering, Words
from ..trace.scene import Point, Scene
from .canvas import DOWN, UP, Canvas, unit
from .diagrams import Plot, diagram, short_value, turning_points
from .structure import draw_loads, ghost, joint_names, skeleton
from .view import View

_INSET = 9.0


def _span(run: Run) -> Span:
    members = tuple(leg.member for leg in run.legs)
    return Span(run.start, run.end, run.length, run.axis, RIGID, RIGID, (RIGID, RIGID), members)


def _point(view: View, run: Run, x: float) -> Point:
    leg = next((leg for leg in reversed(run.legs) if view.number(leg.offset) <= x), run.legs[0])
    start, end = (view.joints[joint] for joint in leg.end)
    return start + (end - start) * (x - view.number(leg.offset)) / view.number(leg.member.length)


def _inset(view: View, section: Section) -> float:
    """A hinge at the end of one member among several is drawn a little along it."""
    run, x = section.run, view.number(section.x)
    if section.name in view.joints or (section.stretch and not section.name.endswith(("a", "b"))):
        return x
    forward = section.name.endswith("b") if section.stretch else not x
    inward = 1 if forward else -1
    return x + inward * _INSET * view.number(run.length) / abs(view.joints[run.end] - view.joints[run.start])


def hinges(frame: Skeleton, sections: Sequence[Section], named: bool = True) -> Scene:
    view = View.of(frame.structure, frame.ordering, 1.0 if named else 0.7)
    canvas = Canvas(view.frame)
    skeleton(canvas, view, frame.structure, pen="bar")
    joint_names(canvas, view, frame.structure, {})
    for section in sections:
        at = _point(view, section.run, _inset(view, section))
        canvas.circle(at, 4.5, "load", "solid")
        if section.stretch and section.name not in view.joints:
            canvas.label(at, (section.name,), view.outside(section.run.start, section.run.end), "load")
    return canvas.scene


def _rotation(lettering: Lettering, size: Scalar) -> Words:
    if size == 1:
        return (letter("θ"),)
    return (lettering.number(size) * letter("θ"),) if short_value(lettering, size) else ()


def mechanism(lettering: Lettering, moving: Mechanism) -> Scene:
    """The loads stand on the structure as it was, so that the distance through which each works can be seen."""
    frame = moving.skeleton
    view = View.of(frame.structure, frame.ordering, 0.8)
    canvas, number = Canvas(view.frame), view.number

    def move(run: Run, x: float) -> Point:
        length = number(run.length)
        first, last = (view.direction(moving.moves.get(joint, ORIGIN)) for joint in (run.start, run.end))
        sag = sum(
            number(kink) * min(x, number(own.x)) * (length - max(x, number(own.x))) / length
            for own, kink in moving.kinks.items()
            if own.run is run
        )
        return first + (last - first) * x / length + sag * view.direction(run.axis.right_normal())

    places = {
        run: sorted(map(number, (ZERO, run.length, *(own.x for own in moving.kinks if own.run is run))))
        for run in frame.runs
    }
    scale = 34 / (max(abs(move(run, x)) for run, xs in places.items() for x in xs) or 1)

    def moved(run: Run, x: float) -> Point:
        return _point(view, run, x) + scale * move(run, x)

    draw_loads(canvas, view, lettering, frame.loading, frame.structure, members=ghost)
    for run, xs in places.items():
        canvas.line(*(moved(run, x) for x in xs), pen="curve")
    for section, turn in moving.rotations.items():
        run, size = section.run, lettering.unsigned(turn)[0]
        at = moved(run, _inset(view, section))
        canvas.circle(at, 4.5, "load", "solid")
        side = view.direction(run.axis.right_normal()) * (1 if number(turn) > 0 else -1)
        if not section.stretch:
            inward = unit(_point(view, run, number(run.length) / 2) - at)
            if any(isinstance(load, Spread) for load in run.bending) and abs(side.imag) > 0.5:
                side = DOWN  # the load is drawn above
            elif view.is_beam:
                side = UP
            side += 0.7 * inward
        canvas.label(at, _rotation(lettering, size), side, "curve")
    return canvas.scene


def collapse_moments(lettering: Lettering, frame: Skeleton, state: State, tension_side: bool) -> Scene:
    plots = []
    for run in frame.runs:
        curve = frame.curve(run, *state)
        plots.append(Plot(_span(run), curve, turning_points(curve)))
    return diagram(lettering, frame.structure, plots, tension_side, signed=frame.structure.kind == "beam")
