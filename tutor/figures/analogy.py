"""The section of an analogous column: a structure's outline, each member as wide as it is flexible."""

from __future__ import annotations

from ..mechanics.layout import Layout
from ..mechanics.ring import Ring
from ..model.structure import RIGID, Vector
from ..trace.formulas import letter
from ..trace.lettering import Words
from ..trace.scene import Scene
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from .structure import draw_support, joint_names
from .view import View


def _locate(view: View, layout: Layout, ring: Ring, point: Vector) -> complex:
    if view.is_beam:
        xs = {view.number(joint.position.x): view.joints[name] for name, joint in layout.structure.joints.items()}
        x = view.number(point.x)
        low, high = max(own for own in xs if own <= x + 1e-12), min(own for own in xs if own >= x - 1e-12)
        return xs[low] + (xs[high] - xs[low]) * ((x - low) / (high - low) if high > low else 0)
    end = ring.ends[0]
    scale = abs(view.joints[end.far] - view.joints[end.near]) / view.number(layout.span(end).length)
    return view.joints[end.near] + scale * view.direction(point.minus(layout.structure.joints[end.near].position))


def analogous_section(layout: Layout, ring: Ring, centre: Vector) -> Scene:
    view = View.of(layout.structure, layout.loading.ordering, 1.0 if not layout.planar else 0.85)
    canvas = Canvas(view.frame)
    flexibilities = {span: 0.0 if span.EI is RIGID else 1 / view.number(span.EI) for span in layout.core}
    for span, flexibility in flexibilities.items():
        a, b = view.joints[span.start], view.joints[span.end]
        side = 1j * unit(b - a) * (0.5 + 8 * flexibility / max(flexibilities.values()))
        canvas.line(a + side, b + side, b - side, a - side, pen="curve", fill="tint")
    for hinge in ring.hinges:
        canvas.circle(view.joints[hinge], 5)
        canvas.label(view.joints[hinge] + 10j, ("infinite area",), DOWN)
    at = _locate(view, layout, ring, centre)
    if len(ring.hinges) == 2:
        canvas.line(*(view.joints[hinge] for hinge in ring.hinges), pen="dashed")
    else:
        axes = {"x": RIGHT, "y": UP} if layout.planar else {"x": RIGHT}
        start = at if layout.planar else at - 26j
        for axis, way in axes.items():
            canvas.arrow(start, start + 52 * way, "reaction", 7)
            canvas.label(start + 52 * way, (letter(axis),), way, "reaction")
        canvas.line(at, at if layout.planar else at - 32j, pen="dashed")
        canvas.circle(at, 3, "reaction", "solid")
        canvas.label(at, ("centroid",), DOWN - RIGHT if layout.planar else DOWN * 2, "reaction")
    for name in ring.joints:
        way = UP if view.is_beam else view.gap(layout.structure, name)
        canvas.label(view.joints[name] + 11 * way, (name,), way)
    return canvas.scene


def rigid_arm(layout: Layout, ring: Ring, centre: Vector, actions: list[tuple[Vector | None, Words]]) -> Scene:
    """The actions are at the arm's free end; one with no direction is an anticlockwise couple."""
    view = View.of(layout.structure, layout.loading.ordering)
    canvas, last = Canvas(view.frame), ring.ends[-1].far
    for end in ring.ends:
        canvas.line(view.joints[end.near], view.joints[end.far], pen="member")
    if not ring.is_closed:
        first = ring.ends[0].near
        draw_support(canvas, view, layout.structure, first, view.joints[first])
    at, foot = _locate(view, layout, ring, centre), view.joints[last]
    drop = 0j if layout.planar else 34j
    canvas.line(foot, foot + drop, complex(at.real, foot.imag) + drop, at + drop, pen="curve")
    canvas.label((foot + complex(at.real, foot.imag)) / 2 + drop, ("rigid arm",), DOWN, "curve")
    at += drop
    canvas.circle(at, 3, "reaction", "solid")
    for direction, words in actions:
        if direction is None:
            facing = unit(UP + RIGHT) if layout.planar else LEFT
            canvas.turn(at, facing, False, "reaction", 18, 130)
            canvas.label(at + 18 * facing, words, facing, "reaction")
            continue
        heading = unit(view.direction(direction))
        away, reach = (-heading, 48) if layout.planar else (heading, 44)
        canvas.arrow_at(at + 4 * away, at + reach * away, away == heading, "reaction")
        canvas.label(at + reach * away, words, away, "reaction")
    joint_names(canvas, view, layout.structure)
    return canvas.scene
