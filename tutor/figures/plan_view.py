"""A circular beam seen from above."""

from __future__ import annotations

import cmath
import math

from ..model.bodies import Ring
from ..model.units import INTENSITY, LENGTH
from ..trace.lettering import Lettering
from ..trace.scene import Scene
from ..trace.values import Value, data
from . import symbols
from .canvas import Canvas

_RADIUS = 125.0


def ring_in_plan(lettering: Lettering, ring: Ring, load: Value) -> Scene:
    """The beam with its supports, its radius, the angle of one span and its uniform load."""
    canvas, half = Canvas(), math.radians(lettering.typesetter.ordering.value(ring.angle)) / 2
    radius = _RADIUS if ring.ends == "columns" else min(_RADIUS / math.sin(min(half, math.pi / 2)), 2 * _RADIUS)

    def at(angle: float) -> complex:
        return -1j * cmath.exp(1j * angle)

    reach = math.pi if ring.ends == "columns" else half
    canvas.line(*(radius * at(reach * step / 40) for step in range(-40, 41)), pen="member")
    for name, angle in (("A", -half), ("B", half)):
        canvas.line(0j, radius * at(angle), pen="dashed")
        canvas.label((radius + 14) * at(angle), (name,), at(angle))
        if ring.ends == "fixed" or (ring.ends == "cantilever" and name == "A"):
            symbols.ground(canvas, radius * at(angle), at(angle) * 1j * math.copysign(1, angle), 15)
    if ring.ends == "columns":
        count = round(math.pi / half)
        for step in range(count):
            canvas.circle(radius * at(half * (2 * step + 1)), min(6, 200 / count), "outline", "solid")
    if ring.ends != "cantilever":
        canvas.label((radius - 4) * at(0), ("C",), -at(0))
    canvas.label((radius + 22) * at(0), lettering.amount(load, INTENSITY), at(0), "load")
    canvas.line(*(34 * at(half * step / 12) for step in range(-12, 13)), pen="thin")
    canvas.label(36 * at(0), (lettering.number(data(ring.angle)), "°"), at(0))
    way = at(math.pi * 0.8 if ring.ends == "columns" else half)
    canvas.arrow(0j, radius * way, "thin", 7)
    canvas.label(radius * way / 2, lettering.amount(data(ring.radius), LENGTH), way * 1j)
    return canvas.scene
