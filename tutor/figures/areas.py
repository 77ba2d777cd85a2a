"""The parts of an M/EI diagram, each on a line of its own with its number at its centroid."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..trace.scene import Scene
from .canvas import DOWN, RIGHT, UP, Canvas

_WIDTH, _HEIGHT = 420.0, 46.0


class Part(NamedTuple):
    """`heights` are evenly spaced from `start` to `end`."""

    number: str
    start: float
    end: float
    centroid: float
    heights: Sequence[float]


def numbered_parts(parts: Sequence[Part], ends: tuple[str, str], positive_down: bool) -> Scene:
    canvas, scale = Canvas(), _WIDTH / max(part.end for part in parts)
    way = (DOWN if positive_down else UP) * _HEIGHT / max(abs(y) for part in parts for y in part.heights)
    rows: list[list[Part]] = []
    for part in parts:
        if not (row := next((row for row in rows if row[-1].end <= part.start + 1e-9), [])):
            rows.append(row)
        row.append(part)
    base = 0j
    for row in rows:
        reach = [0.0, *((way * y).imag for part in row for y in part.heights)]
        base += (22 - min(reach)) * 1j
        canvas.line(base, base + _WIDTH, pen="thin")
        for number, start, end, centroid, heights in row:
            steps = len(heights) - 1
            points = [base + (start + (end - start) * i / steps) * scale + way * y for i, y in enumerate(heights)]
            canvas.line(base + start * scale, *points, base + end * scale, pen="curve", fill="tint")
            dot = base + centroid * scale + way * 0.42 * heights[round((centroid - start) / (end - start) * steps)]
            canvas.circle(dot, 2.2, "outline", "solid")
            canvas.label(dot, (number,), RIGHT)
        base += max(reach) * 1j
    for x, name in zip((0.0, _WIDTH), ends, strict=True):
        canvas.line(x + 14j, base + x + 8j, pen="dashed")
        canvas.label(base + x + 8j, (name,), DOWN)
    return canvas.scene
