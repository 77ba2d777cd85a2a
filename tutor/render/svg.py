"""A scene as SVG. Its colours and line weights come from the page's style sheet."""

from __future__ import annotations

from cmath import phase
from html import escape
from math import degrees

from ..trace.scene import Circle, Line, Point, Scene
from .labels import FONT_SIZE, SCRIPT, Placed, bounds, place

_WIDE, _SMALLEST_WIDE_SCALE = 900, 0.75  # one that must scroll anyway keeps its lettering larger
_SMALLEST_SCALE = 0.55  # below this a figure scrolls instead of shrinking
_SHIFTS = {"sub": 0.24 * FONT_SIZE, "sup": -0.36 * FONT_SIZE}


def _xy(point: Point) -> str:
    return f"{point.real:.1f} {point.imag:.1f}".replace(".0", "")


def svg(scene: Scene, description: str) -> str:
    placed = place(scene)
    left, top, right, bottom = bounds(scene, placed)
    width, height = right - left, bottom - top
    smallest = _SMALLEST_WIDE_SCALE if width > _WIDE else _SMALLEST_SCALE
    shapes: list[Line | Circle] = [*scene.shapes, *(Line(p.leader, "thin") for p in placed if p.leader)]
    return (
        f'<svg viewBox="{left:.0f} {top:.0f} {width:.0f} {height:.0f}" width="{width:.0f}" height="{height:.0f}" '
        f'style="min-width:{width * smallest:.0f}px" role="img" aria-label="{escape(description)}" '
        f'font-size="{FONT_SIZE:g}">{"".join(map(_shape, shapes))}{"".join(map(_text, placed))}</svg>'
    )


def _shape(shape: Line | Circle) -> str:
    look = shape.pen if shape.fill == "none" else f"{shape.pen} {shape.fill}"
    if isinstance(shape, Circle):
        return (
            f'<circle class="{look}" cx="{shape.centre.real:.1f}" cy="{shape.centre.imag:.1f}" r="{shape.radius:g}"/>'
        )
    return f'<path class="{look}" d="M{"L".join(map(_xy, shape.points))}{"Z" * (shape.fill != "none")}"/>'


def _text(placed: Placed) -> str:
    spans, level = [], 0.0
    for text, style in placed.runs:
        if not text:
            continue
        shift = _SHIFTS.get(style, 0.0)
        attributes = f' dy="{shift - level:.1f}"' if shift != level else ""
        attributes += (
            f' font-size="{FONT_SIZE * SCRIPT:.1f}"' if shift else ' font-style="italic"' * (style == "italic")
        )
        spans.append(f"<tspan{attributes}>{escape(text)}</tspan>" if attributes else escape(text))
        level = shift
    box = placed.box
    x, y = (box.left + box.right) / 2, box.top + FONT_SIZE * 0.82
    where = f'x="{x:.1f}" y="{y:.1f}"'
    if placed.slant != 1:
        where += f' transform="rotate({degrees(phase(placed.slant)):.1f} {x:.1f} {(box.top + box.bottom) / 2:.1f})"'
    return f'<text class="{placed.label.pen}" {where} text-anchor="middle">{"".join(spans)}</text>'
