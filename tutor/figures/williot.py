"""The Williot diagram of a truss's displacements, with Mohr's correction for its turn as a whole."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..algebra import Scalar
from ..mechanics.truss import Triple, Truss
from ..model.structure import Member
from ..trace.lettering import Lettering
from ..trace.scene import Pen, Point, Scene
from .canvas import DOWN, RIGHT, UP, Canvas, unit
from .diagrams import short_value

_SIZE = 560.0


def williot_diagram(
    lettering: Lettering,
    truss: Truss,
    placed: Mapping[str, Triple],
    steps: Sequence[tuple[str, Member, Scalar]],
    turned: Mapping[str, Triple],
) -> Scene:
    """`steps` are a joint, a bar that leads to it and that bar's lengthening. `turned` is Mohr's figure."""
    number, canvas = truss.problem.ordering.value, Canvas()

    def point(triple: Triple) -> complex:
        return complex(number(triple[0]), -number(triple[1]))

    williot, mohr = ({name: point(move) for name, move in own.items()} for own in (placed, turned))
    legs = []
    for joint, bar, change in steps:
        other = bar.start if joint == bar.end else bar.end
        corner = williot[other] + unit(point(truss.away(bar, other))) * number(change)
        legs.append((williot[other], corner, williot[joint]))
    everything = [0j, *williot.values(), *mohr.values(), *(corner for _, corner, _ in legs)]
    extent = max(max(own) - min(own) for own in ([p.real for p in everything], [p.imag for p in everything]))
    scale = _SIZE / extent if extent else 0.0
    corrected = any(mohr.values())
    if corrected:
        for bar in truss.bars:
            canvas.line(mohr[bar.start] * scale, mohr[bar.end] * scale, pen="reaction")
    for start, corner, end in legs:
        canvas.line(start * scale, corner * scale, pen="bar")
        canvas.line(corner * scale, end * scale, pen="dashed")
    _name_points(canvas, {f"{name}′": at * scale for name, at in williot.items()}, RIGHT + UP, "curve")
    if corrected:
        _name_points(canvas, {f"{name}″": at * scale for name, at in mohr.items()}, RIGHT + DOWN, "reaction")
    for (start, corner, _), (_, bar, _) in zip(legs, steps, strict=True):
        if abs(corner - start) * scale > 12:
            canvas.label((start + corner) * scale / 2, (bar.name,), (corner - start) * -1j)
    if extent:
        longest = lettering.unsigned(max((change for _, _, change in steps), key=lambda own: abs(number(own))))[0]
        left = complex(min(p.real for p in everything), max(p.imag for p in everything)) * scale + 52j
        canvas.dimension(left, left + number(longest) * scale, ("Scale: ", *short_value(lettering, longest)), DOWN)
    return canvas.scene


def _name_points(canvas: Canvas, points: Mapping[str, Point], side: Point, pen: Pen) -> None:
    """Those that fall together share a label."""
    together: dict[Point, list[str]] = {}
    for name, at in points.items():
        together.setdefault(complex(round(at.real), round(at.imag)), []).append(name)
    for at, names in together.items():
        canvas.circle(at, 2.8, pen, "solid")
        canvas.label(at, (", ".join(names),), side, pen)
