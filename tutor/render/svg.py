"""A figure as SVG: within a page, whose style sheet colours it, or as a file of its own."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import get_args

from ..trace.scene import Circle, Fill, Line, Pen, Point, Scene
from .drawing import COLOURS, DASHES, SHIFTS, Drawing, baseline, colour_of, drawing, look, turn
from .labels import FONT_SIZE, SCRIPT, Placed
from .plain import harmless

_WIDE, _SMALLEST_WIDE_SCALE = 900, 0.75  # one that must scroll anyway keeps its lettering larger
_SMALLEST_SCALE = 0.55  # below this a figure scrolls instead of shrinking
_FONTS = "'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif"
_CLASSES = {
    pen: {fill: f'class="{pen}"' if fill == "none" else f'class="{pen} {fill}"' for fill in get_args(Fill)}
    for pen in get_args(Pen)
}


def _path(points: Sequence[Point]) -> str:
    """A complex number is written as 1.5+2.0j, so one call writes them all."""
    return ("{:z.1f}" * len(points)).format(*points)[:-1].replace("j", "L").replace("+", " ").replace(".0", "")


def _frame(drawn: Drawing, description: str) -> str:
    return (
        f'viewBox="{drawn.box.left:.0f} {drawn.box.top:.0f} {drawn.width:.0f} {drawn.height:.0f}" '
        f'width="{drawn.width:.0f}" height="{drawn.height:.0f}" role="img" aria-label="{escape(description)}" '
        f'font-size="{FONT_SIZE:g}"'
    )


def svg(scene: Scene, description: str) -> str:
    drawn = drawing(scene)
    smallest = _SMALLEST_WIDE_SCALE if drawn.width > _WIDE else _SMALLEST_SCALE
    parts = [_shape(own, _CLASSES[own.pen][own.fill]) for own in drawn.shapes]
    parts += [_text(own, f'class="{own.label.pen}"') for own in drawn.labels]
    return f'<svg {_frame(drawn, description)} style="min-width:{drawn.width * smallest:.0f}px">{"".join(parts)}</svg>'


def standalone(drawn: Drawing, description: str, fonts: str = _FONTS) -> str:
    """On white, so that it can be read on a dark page."""
    paper = f'<rect x="{drawn.box.left:.0f}" y="{drawn.box.top:.0f}" width="100%" height="100%" fill="#fff"/>'
    parts = [_shape(own, _paint(own)) for own in drawn.shapes]
    parts += [_text(own, f'fill="#{COLOURS[colour_of(own)]}"') for own in drawn.labels]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {_frame(drawn, harmless(description))} font-family="{fonts}" '
        f'fill="none" stroke-linejoin="round" xml:space="preserve">{paper}{"".join(parts)}</svg>'
    )


def _paint(shape: Line | Circle) -> str:
    colour, weight, dashed, fill, opacity = look(shape)
    paint = f'stroke="#{COLOURS[colour]}" stroke-width="{weight:g}"' if weight else 'stroke="none"'
    paint += f' stroke-dasharray="{DASHES[0]} {DASHES[1]}"' * dashed
    return paint + (f' fill="#{COLOURS[fill]}"' if fill else "") + f' fill-opacity="{opacity:g}"' * (opacity < 1)


def _shape(shape: Line | Circle, style: str) -> str:
    if isinstance(shape, Circle):
        return f'<circle {style} cx="{shape.centre.real:.1f}" cy="{shape.centre.imag:.1f}" r="{shape.radius:g}"/>'
    return f'<path {style} d="M{_path(shape.points)}{"Z" * (shape.fill != "none")}"/>'


def _text(placed: Placed, style: str) -> str:
    spans, level = [], 0.0
    for text, kind in placed.runs:
        if not text:
            continue
        shift = SHIFTS.get(kind, 0.0)
        attributes = f' dy="{shift - level:.1f}"' if shift != level else ""
        attributes += f' font-size="{FONT_SIZE * SCRIPT:.1f}"' if shift else ' font-style="italic"' * (kind == "italic")
        text = escape(harmless(text))
        spans.append(f"<tspan{attributes}>{text}</tspan>" if attributes else text)
        level = shift
    at = baseline(placed)
    where = f'x="{at.real:.1f}" y="{at.imag:.1f}"'
    if placed.slant != 1:
        where += f' transform="rotate({turn(placed):.1f} {at.real:.1f} {at.imag:.1f})"'
    return f'<text {style} {where} text-anchor="middle">{"".join(spans)}</text>'
