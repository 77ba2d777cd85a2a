"""A cross-section, and its stresses at first yield and when fully plastic."""

from __future__ import annotations

from ..algebra import Scalar
from ..model.sections import CrossSection
from ..model.units import LENGTH
from ..trace.formulas import letter
from ..trace.lettering import Lettering
from ..trace.scene import Scene
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas

_DEPTH, _BREADTH, _BLOCK = 190.0, 220.0, 48.0


def _outline(canvas: Canvas, lettering: Lettering, section: CrossSection) -> tuple[float, float]:
    """Draws it with its top at the origin. Returns the scale and half its breadth."""
    number = lettering.typesetter.ordering.value
    depth = number(section.depth)
    breadth = max((number(b) for b, _ in section.plates), default=number(section.sizes.get("b", section.depth)))
    scale = min(_DEPTH / depth, _BREADTH / breadth)
    half, down = breadth * scale / 2, depth * scale * 1j
    if section.is_round:
        canvas.circle(down / 2, half, "outline", "tint")
        if section.bore:
            canvas.circle(down / 2, number(section.bore) * scale / 2)
    elif section.shape == "box":
        canvas.line(-half, half, half + down, down - half, fill="tint")
        inner, top = half - number(section.sizes["tw"]) * scale, number(section.sizes["tf"]) * scale * 1j
        canvas.line(top - inner, top + inner, down - top + inner, down - top - inner, fill="paper")
    elif section.plates:
        right = [
            complex(number(b) / 2, number(y)) * scale
            for (b, d), top in zip(section.plates, section.tops, strict=True)
            for y in (top, top + d)
        ]
        canvas.line(*right, *(-point.conjugate() for point in right[::-1]), fill="tint")
    else:
        corners = (
            (down + half, down - half) if section.shape == "triangle" else (down / 2 + half, down, down / 2 - half)
        )
        canvas.line(0j, *corners, fill="tint")
    return scale, half


def dimensioned(lettering: Lettering, section: CrossSection) -> Scene:
    canvas, number = Canvas(), lettering.typesetter.ordering.value
    scale, half = _outline(canvas, lettering, section)
    down = number(section.depth) * scale * 1j

    canvas.dimension(-half - 26 + 0j, down - half - 26, lettering.amount(section.depth, LENGTH, True), LEFT)
    if "b" in section.sizes:
        level = down + 24j if section.shape in ("triangle", "diamond") else -20j
        canvas.dimension(
            level - half,
            level + half,
            lettering.amount(section.sizes["b"], LENGTH, True),
            DOWN if level.imag > 0 else UP,
        )
    if "t" in section.sizes:
        canvas.label(half + down / 2, (letter("t"), " = ", *lettering.amount(section.sizes["t"], LENGTH, True)), RIGHT)
    for (b, d), top in zip(section.plates, section.tops, strict=True) if len(section.plates) > 1 else ():
        twice = section.shape == "box" and b != section.sizes["b"]
        words = ("2 × " * twice, lettering.number(b / 2 if twice else b, True), " × ", lettering.number(d, True))
        canvas.label(complex(half + 8, number(top + d / 2) * scale), words, RIGHT)
    return canvas.scene


def stress_blocks(lettering: Lettering, section: CrossSection, elastic: Scalar, plastic: Scalar) -> Scene:
    canvas, number = Canvas(), lettering.typesetter.ordering.value
    scale, half = _outline(canvas, lettering, section)
    depth, first, second = (number(y) * scale for y in (section.depth, elastic, plastic))
    reach, fy = max(first, depth - first), letter("f", "y")
    at_yield, at_collapse = half + 90, half + 240
    top, bottom = -_BLOCK * first / reach, _BLOCK * (depth - first) / reach
    canvas.line(*(at_yield + point for point in (0j, top, bottom + depth * 1j, depth * 1j)), pen="curve", fill="tint")
    canvas.label(
        at_yield + (top if first == reach else bottom + depth * 1j), (fy,), LEFT if first == reach else RIGHT, "curve"
    )
    for start, end, way, word in ((0.0, second, -1, "C"), (second, depth, 1, "T")):
        corners = (start * 1j, start * 1j + way * _BLOCK, end * 1j + way * _BLOCK, end * 1j)
        canvas.line(*(at_collapse + corner for corner in corners), pen="curve", fill="tint")
        canvas.label(at_collapse + way * _BLOCK + (start + end) * 0.5j, (fy, f" ({word})"), complex(way), "curve")
    canvas.line(complex(-half - 14, first), complex(at_yield, first), pen="dashed")
    canvas.line(
        complex(at_yield if abs(first - second) < 1 else -half - 14, second), complex(at_collapse, second), pen="dashed"
    )
    same = abs(first - second) < 1
    canvas.label(
        complex(-half - 14, first),
        ("ENA, PNA" if same else "ENA",),
        LEFT + UP * 0.5 * (first < second) + DOWN * 0.5 * (first > second),
    )
    canvas.label(
        complex(-half - 14, second),
        ("PNA",) * (not same),
        LEFT + DOWN * 0.5 * (first < second) + UP * 0.5 * (first > second),
    )
    for x, words in ((at_yield, "at first yield"), (at_collapse, "fully plastic")):
        canvas.label(complex(x, depth + 14), (words,), DOWN)
    return canvas.scene
