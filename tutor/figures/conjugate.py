"""A conjugate beam, under its M/EI load."""

from __future__ import annotations

from collections.abc import Sequence

from ..model.structure import Structure
from ..trace.lettering import Lettering
from ..trace.scene import Scene
from .canvas import UP, Canvas
from .diagrams import Plot, corners, height_at, peak_labels, sampled, short_value
from .structure import joint_names, skeleton
from .view import View


def conjugate_beam(lettering: Lettering, conjugate: Structure, plots: Sequence[Plot]) -> Scene:
    """The load stands above the beam; it acts down where the moment sags."""
    view = View.of(conjugate, plots[0].curve.ordering)
    canvas = Canvas(view.frame)
    outlines = [sampled(plot.curve, view.number) for plot in plots]
    scale = 70 / (max(abs(y) for outline in outlines for _, y in outline) or 1)
    for plot, outline in zip(plots, outlines, strict=True):
        span = plot.span
        canvas.line(
            view.joints[span.start],
            *(view.along(span, x) + UP * scale * abs(y) for x, y in outline),
            view.joints[span.end],
            pen="load",
            fill="tint",
        )
        count = max(2, round(abs(view.joints[span.end] - view.joints[span.start]) / 20))
        for x in (view.number(span.length) * (step + 0.5) / count for step in range(count)):
            foot, height = view.along(span, x) - 2j, scale * height_at(plot.curve, x)
            if abs(height) > 10:
                canvas.arrow_at(foot, foot + UP * (abs(height) - 2), height < 0, "load", 6)
    skeleton(canvas, view, conjugate)
    joint_names(canvas, view, conjugate, {})
    peaks = [peak for plot in plots for peak, _ in peak_labels(plot, view)]
    for foot, value_there, value, lean in (*corners(plots, view), *peaks):
        height = scale * abs(value_there)
        if height > 0.01:
            canvas.label(foot + UP * height, short_value(lettering, lettering.size(value)), UP + 0.9 * lean, "load")
    return canvas.scene
