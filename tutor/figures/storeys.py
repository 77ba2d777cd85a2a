"""A building frame with its assumed points of contraflexure, and one floor cut free at them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..algebra import Scalar
from ..mechanics.grid import Storey
from ..mechanics.layout import Layout
from ..model.structure import End
from ..trace.lettering import Lettering
from ..trace.scene import Pen, Scene
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from .structure import draw_loads
from .view import View

_ARM, _LEG, _BAY = 50.0, 46.0, 190.0


def assumed_hinges(lettering: Lettering, layout: Layout, storeys: Sequence[Storey]) -> Scene:
    view = View.of(layout.structure, layout.loading.ordering)
    canvas = Canvas()
    draw_loads(canvas, view, lettering, layout.loading, layout.structure)
    for storey in storeys:
        for end in (*storey.beams, *(() if storey.pinned else storey.columns)):
            canvas.circle((view.joints[end.near] + view.joints[end.far]) / 2, 4.5, "curve")
    return canvas.scene


def floor_free_bodies(
    lettering: Lettering, layout: Layout, storey: Storey, shears: Mapping[End, Scalar], tensions: Mapping[End, Scalar]
) -> Scene:
    """Each joint with its members as far as their hinges. `shears` act upward or to the right on each stub's cut."""
    view, canvas = View.of(layout.structure, layout.loading.ordering), Canvas()

    def force(at: complex, way: complex, size: Scalar, side: complex, pen: Pen = "reaction") -> None:
        size, sign = lettering.unsigned(size)
        if size:
            canvas.arrow(at - 13 * way * sign, at + 13 * way * sign, pen, 7)
            canvas.label(at + side * (13 if abs((side / way).real) > 0.5 else 3), (lettering.number(size),), side, pen)

    for index, (joint, _) in enumerate(storey.columns):
        at = complex(index * _BAY)
        ways = {end: unit(view.joints[end.far] - view.joints[joint]) for end in layout.ends_at[joint]}
        for end, way in ways.items():
            upright = abs(way.imag) > 0.5
            tip = at + way * (_LEG if upright else _ARM)
            canvas.line(at, tip, pen="member")
            canvas.circle(tip, 3.5, "curve")
            force(tip + 10 * way, RIGHT if upright else UP, shears[end], RIGHT if upright else UP * way.real)
            if upright:
                force(tip + 32 * way, way, tensions[end], LEFT)
        force(at + complex(-20, -12 * (index > 0)), RIGHT, layout.loading.force(joint).x, UP if index else LEFT, "load")
        canvas.label(at + 3 + 3j, (joint,), DOWN + RIGHT)
    return canvas.scene
