"""Plastic hinges, mechanisms, and the moment diagram at collapse."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from ..algebra import ZERO
from ..mechanics.plastic.mechanisms import Mechanism
from ..mechanics.plastic.runs import Run, Section, Skeleton
from ..mechanics.spans import Span
from ..model.span_loads import spreads
from ..model.structure import ORIGIN, RIGID
from ..model.units import Dimension
from ..trace.lettering import Lettering, Words
from ..trace.scene import Point, Scene
from ..trace.tree import Lit, Node, Variable
from ..trace.values import Value, traced
from .canvas import DOWN, UP, Canvas, unit
from .diagrams import diagram, plot_of_functions, short_value
from .structure import draw_loads, ghost, joint_names, skeleton
from .view import View

_INSET = 9.0
_FACTOR, _ANGLE = Variable("λ", "", "factor"), Variable("θ", "", "mechanism")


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
    """The structure with a dot at each of some sections. Without `named` it is smaller."""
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


class _FactoredLettering(Lettering):
    """Writes each load times the load factor, as in 45λ kN."""

    def amount(self, value: Node, dimension: Dimension, in_full: bool = False) -> Words:
        number, *unit = super().amount(value, dimension, in_full)
        assert isinstance(number, Node)
        if not number.evaluate():
            return number, *unit
        factored = number * _FACTOR if type(number) is Lit else _FACTOR * number
        return traced(factored, number.source * _FACTOR), *unit


def _rotation(lettering: Lettering, turn: Node) -> Words:
    """A hinge's rotation as a multiple of θ, if that is short enough for a label."""
    size = lettering.size(turn)
    if size.evaluate() == 1:
        return (_ANGLE,)
    if not short_value(lettering, size):
        return ()
    return (traced(lettering.number(size) * _ANGLE, size * _ANGLE),)


def mechanism(lettering: Lettering, moving: Mechanism, rotations: Mapping[Section, Node]) -> Scene:
    """The loads stand on the structure as it was, so that the distance through which each works can be seen."""
    frame = moving.skeleton
    view = View.of(frame.structure, frame.ordering, 0.8)
    canvas, number = Canvas(view.frame), view.number

    def move(run: Run, x: float) -> Point:
        length = number(run.length)
        first, last = (view.direction(moving.moves.get(joint, ORIGIN)) for joint in (run.start, run.end))
        sag = sum(
            number(kink) * min(x, number(hinge.x)) * (length - max(x, number(hinge.x))) / length
            for hinge, kink in moving.kinks.items()
            if hinge.run is run
        )
        return first + (last - first) * x / length + sag * view.direction(run.axis.right_normal())

    places = {
        run: sorted(map(number, (ZERO, run.length, *(hinge.x for hinge in moving.kinks if hinge.run is run))))
        for run in frame.runs
    }
    scale = 34 / (max(abs(move(run, x)) for run, xs in places.items() for x in xs) or 1)

    def moved(run: Run, x: float) -> Point:
        return _point(view, run, x) + scale * move(run, x)

    draw_loads(canvas, view, _FactoredLettering(*lettering), frame.loading, frame.structure, members=ghost)
    for run, xs in places.items():
        canvas.line(*(moved(run, x) for x in xs), pen="curve")
    for section, turn in rotations.items():
        run = section.run
        at = moved(run, _inset(view, section))
        canvas.circle(at, 4.5, "load", "solid")
        side = view.direction(run.axis.right_normal()) * (1 if number(turn.evaluate()) > 0 else -1)
        if not section.stretch:
            inward = unit(_point(view, run, number(run.length) / 2) - at)
            if spreads(run.bending) and abs(side.imag) > 0.5:
                side = DOWN  # the load is drawn above
            elif view.is_beam:
                side = UP
            side += 0.7 * inward
        canvas.label(at, _rotation(lettering, turn), side, "curve")
    return canvas.scene


def collapse_moments(
    lettering: Lettering, frame: Skeleton, moment: Callable[[Section], Value], x: Variable, tension_side: bool
) -> Scene:
    """`moment` gives the function of x that holds in a section's stretch."""
    plots = []
    for run in frame.runs:
        pieces = [
            (stretch.start, stretch.end, moment(Section("", run, stretch.start, stretch.Mp, stretch)))
            for stretch in run.stretches
        ]
        plots.append(plot_of_functions(_span(run), pieces, x, frame.ordering))
    return diagram(lettering, frame.structure, plots, tension_side, signed=frame.structure.kind == "beam")
