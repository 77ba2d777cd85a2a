"""A figure as TikZ, and likewise the outlines of words that pdflatex has no letters for."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from xml.etree import ElementTree

from ..trace.scene import Circle, Line, Point
from .drawing import DASHES, Drawing, baseline, colour_of, look, turn
from .labels import FONT_SIZE

_COMMANDS = {"italic": r"\textit", "sub": r"\textsubscript", "sup": r"\textsuperscript"}
_NUMBER = re.compile(r"-?[\d.]+(?:e-?\d+)?")
_HREF = "{http://www.w3.org/1999/xlink}href"


def tikz(drawn: Drawing, scale: float, escape: Callable[[str], str]) -> str:
    """A drawing as a tikzpicture, at `scale` points to a pixel."""

    def styled(text: str, style: str) -> str:
        return escape(text) if style == "plain" else f"{_COMMANDS[style]}{{{escape(text)}}}"

    def at(point: Point) -> str:
        return f"({(point.real - drawn.box.left) * scale:.1f},{(drawn.box.bottom - point.imag) * scale:.1f})"

    def path(shape: Line | Circle) -> str:
        colour, weight, dashed, fill, opacity = look(shape)
        keys = [f"draw={colour},line width={weight * scale:.2f}pt"] if weight else []
        if dashed:
            keys.append(f"dash pattern=on {DASHES[0] * scale:.1f}pt off {DASHES[1] * scale:.1f}pt")
        if fill:
            keys.append(f"fill={fill}")
        if opacity < 1:
            keys.append(f"fill opacity={opacity:g}")
        if isinstance(shape, Circle):
            return rf"\path[{','.join(keys)}] {at(shape.centre)} circle[radius={shape.radius * scale:.2f}];"
        strokes = " ".join("--".join(map(at, points)) + ("--cycle" if fill else "") for points in shape.copies)
        return rf"\path[{','.join(keys)}] {strokes};"

    size = 0.95 * FONT_SIZE * scale / 10  # of 10-point type, whose letters are wider than those measured
    nodes = f"inner sep=0pt,anchor=base,every node/.style={{scale={size:.3f}}}"
    lines = [
        rf"\begin{{tikzpicture}}[x=1pt,y=1pt,line join=round,{nodes}]",
        rf"\useasboundingbox (0,0) rectangle {at(complex(drawn.box.right, drawn.box.top))};",
        *map(path, drawn.shapes),
    ]
    for label in drawn.labels:
        words = "".join(styled(text, style) for text, style in label.runs)
        turned = f",rotate={-turn(label):.1f}" if label.slant != 1 else ""
        lines.append(rf"\node[text={colour_of(label)}{turned}] at {at(baseline(label))} {{{words}}};")
    return "\n".join([*lines, r"\end{tikzpicture}"])


def outline(svg: bytes) -> str:
    """The outlines of the glyphs in an SVG of Typst's: one line of 10-point text, with its baseline at the bottom."""
    root = ElementTree.fromstring(svg)
    _, _, width, height = map(float, root.attrib["viewBox"].split())
    glyphs = {f"#{glyph.get('id')}": glyph[0].get("d") for glyph in root.iterfind(".//{*}symbol") if len(glyph)}

    def fills(element: ElementTree.Element, moves: str) -> Iterator[str]:
        numbers = _NUMBER.findall(element.get("transform", ""))
        if numbers:
            a, b, c, d, x, y = map(float, numbers if len(numbers) == 6 else [1, 0, 0, 1, *numbers, 0][:6])
            moves += f",cm={{{a:g},{b:g},{c:g},{d:g},({x:.2f}pt,{y:.2f}pt)}}"
        glyph = glyphs.get(element.get(_HREF, ""))
        if glyph:
            path = _NUMBER.sub(lambda number: f" {float(number[0]):.2f} ", glyph)
            shift = f"shift={{({float(element.get('x', 0)):.2f}pt,{float(element.get('y', 0)):.2f}pt)}}"
            yield rf"\fill[{moves},{shift}] svg {{{' '.join(path.split())}}};"
        for child in element:
            yield from fills(child, moves)

    box = rf"\useasboundingbox (0pt,-2pt) rectangle ({width:.2f}pt,7pt);"
    return "\n".join([box, *fills(root, f"yshift={height:.2f}pt,yscale=-1")])
