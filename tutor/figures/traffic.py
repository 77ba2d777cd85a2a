"""A moving load, by itself."""

from __future__ import annotations

from itertools import accumulate, pairwise

from ..model.loads import Traffic
from ..model.units import FORCE, INTENSITY, LENGTH
from ..trace.lettering import Lettering
from ..trace.scene import Scene
from .canvas import DOWN, UP, Canvas

_GAP = 72.0


def moving_load(lettering: Lettering, traffic: Traffic) -> Scene:
    canvas, number = Canvas(), lettering.typesetter.ordering.value
    if traffic.udl:
        canvas.line(0j, -22j, 170 - 22j, 170 + 0j, pen="load", fill="tint")
        for foot in range(0, 171, 17):
            canvas.arrow(foot - 22j, foot + 0j, "load", 6)
        canvas.label(85 - 22j, lettering.amount(traffic.udl, INTENSITY, True), UP, "load")
        length = lettering.amount(traffic.length, LENGTH, True) if traffic.length else ("any",)
        canvas.dimension(18j, 170 + 18j, length, DOWN)
        return canvas.scene
    least = min(map(number, traffic.gaps), default=1.0)
    places = list(accumulate((_GAP * min(number(gap) / least, 2) for gap in traffic.gaps), initial=0.0))
    for x, load in zip(places, traffic.axles, strict=True):
        canvas.circle(x - 7j, 7)
        canvas.arrow(x - 52j, x - 14j, "load")
        canvas.label(x - 52j, lettering.amount(load, FORCE, True), UP, "load")
    for (a, b), gap in zip(pairwise(places), traffic.gaps, strict=True):
        canvas.dimension(a + 18j, b + 18j, lettering.amount(gap, LENGTH, True), DOWN)
    return canvas.scene
