"""The greatest and least moment and shear at every section, under a moving load."""

from __future__ import annotations

import itertools
from contextlib import suppress
from functools import partial

from ...algebra import UndecidedError, total
from ...algebra.functions import is_number
from ...algebra.piecewise import Point, Side
from ...figures.profiles import Chart, Ordinate
from ...mechanics import moving
from ...model import quantities as q
from ...model.units import FORCE, MOMENT
from ...trace.blocks import Row, Table
from ...trace.formulas import letter
from ...trace.scene import Scene
from ...trace.tree import Num
from .traverse import LETTERS, Traverse


def show_envelopes(traverse: Traverse) -> None:
    """Where a load moves over a beam, an arch or a girder, and a moment or a shear is asked of it."""
    asked = [request.quantity for request in traverse.working.problem.influences]
    effects = {getattr(own.of, "effect", "") for own in asked if isinstance(own, q.Moving)}
    kind = traverse.working.structure.kind
    if not traverse.trains or kind == "truss":
        return
    possible = ["BM"] if kind == "arch" else ["BM", "SF"]
    wanted = [effect for effect in possible if effect in effects or not asked]
    for effect in wanted:
        traverse.script.within("envelopes", "Envelopes")
        traverse.script.why("The same search at every section gives the greatest and the least value there.")
        points: dict[int, list[Point]] = {1: [], -1: []}
        with suppress(UndecidedError):
            points = _envelope_table(traverse, effect)
        what = "bending moment, sagging positive" if effect == "BM" else "shear force"
        traverse.script.figure(f"The envelope of {what}.", partial(_envelope, traverse, effect, points))


def _envelope_table(traverse: Traverse, effect: str) -> dict[int, list[Point]]:
    """Prints the greatest (sense 1) and the least (−1) values at some sections, and returns them by sense."""
    script, response, marks = traverse.script, traverse.response(effect), list(traverse.lines.marks.values())
    if not all(is_number(x / marks[-1]) for x in (*marks, *traverse.trains[0].offsets)):
        raise UndecidedError(total(marks))
    parts = 4 if len(marks) < 5 else 2
    greatest: list[Point] = []
    least: list[Point] = []
    for a, b in itertools.pairwise(marks):
        for step in range(parts + 1):
            x = a + (b - a) * step / parts
            side: Side = "left" if step == parts else "right"
            line = response.line(x, side)
            top, bottom = (moving.worst(traverse.placings(line, sense), sense, line) for sense in (1, -1))
            # A mark between two parts is listed twice only if the envelope jumps there.
            if step or not greatest or (greatest[-1].value, least[-1].value) != (top.value, bottom.value):
                greatest.append(Point(x, top.value, top.at.exact, side))
                least.append(Point(x, bottom.value, bottom.at.exact, side))
    rows = []
    for pair in zip(greatest, least, strict=True):
        values = ((script.typesetter.value(own.value, own.exact),) for own in pair)
        rows.append(Row(((script.printed(Num(pair[0].x, True)),), *values)))
    unit = script.units.label(MOMENT if effect == "BM" else FORCE) if script.typesetter.plain else ""
    titles = [(letter(LETTERS[effect], sub), f" ({unit})" if unit else "") for sub in ("max", "min")]
    script.add(Table((), ((traverse.lines.x,), *titles), tuple(rows)))
    return {1: greatest, -1: least}


def _envelope(traverse: Traverse, effect: str, points: dict[int, list[Point]]) -> Scene:
    envelope, span = traverse.stepped(effect), traverse.ordering.value(traverse.lines.rib.span)
    outlines = {sense: envelope.outline(sense, 0.0, span) for sense in (1, -1)}
    down = effect == "BM" and traverse.working.problem.style.tension_side
    drawn = Chart(traverse.script.lettering, list(outlines.values()), traverse.lines.names, down)
    for sense, outline in outlines.items():
        marked = points[sense]
        if peak := traverse.peaks.get(effect, {}).get(sense):
            marked = [*(own for own in marked if abs(traverse.ordering.value(own.x - peak.x)) > span / 12), peak]
        drawn.fill(outline).mark([Ordinate(Num(p.x), Num(p.value), *p[2:]) for p in marked])
    return drawn.finish()
