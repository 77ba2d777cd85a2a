"""The greatest and least moment and shear at every section, under a moving load."""

from __future__ import annotations

import itertools
from contextlib import suppress
from functools import partial

from ...algebra import UndecidedError, total
from ...algebra.functions import is_number
from ...algebra.piecewise import SIDES, Point
from ...figures.profiles import Chart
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
    wanted = [effect for effect in ("BM", "SF")[: 1 if kind == "arch" else 2] if effect in effects or not asked]
    for effect in wanted:
        if traverse.work.steps[-1].id != "envelopes":
            traverse.work.step("envelopes", "Envelopes")
            traverse.work.why("The same search at every section gives the greatest and the least value there.")
        points: list[list[Point]] = [[], []]
        with suppress(UndecidedError):
            points = _envelope_table(traverse, effect)
        what = "bending moment, sagging positive" if effect == "BM" else "shear force"
        traverse.work.figure(f"The envelope of {what}.", partial(_envelope, traverse, effect, points))


def _envelope_table(traverse: Traverse, effect: str) -> list[list[Point]]:
    work, response, marks = traverse.work, traverse.response(effect), list(traverse.lines.marks.values())
    if not all(is_number(x / marks[-1]) for x in (*marks, *traverse.trains[0].offsets)):
        raise UndecidedError(total(marks))
    parts = 4 if len(marks) < 5 else 2
    found: list[list[Point]] = [[], []]
    for a, b in itertools.pairwise(marks):
        for step in range(parts + 1):
            x, side = a + (b - a) * step / parts, SIDES[step < parts]
            line = response.line(x, side)
            values = [
                moving.worst([p for t in traverse.trains for p in moving.placings(line, t, sense)], sense, line)
                for sense in (1, -1)
            ]
            if (
                step
                or not found[0]
                or any(own[-1].value != best.value for own, best in zip(found, values, strict=True))
            ):
                for own, best in zip(found, values, strict=True):
                    own.append(Point(x, best.value, best.at.exact, side))
    rows = (
        Row(
            (
                (work.printed(Num(top.x, True)),),
                *((work.typesetter.value(own.value, own.exact),) for own in (top, bottom)),
            )
        )
        for top, bottom in zip(*found, strict=True)
    )
    base, unit = LETTERS[effect], work.units.label(MOMENT if effect == "BM" else FORCE) * work.typesetter.plain
    titles = [(traverse.lines.x,), *((letter(base, sub), f" ({unit})" * bool(unit)) for sub in ("max", "min"))]
    work.add(Table((), tuple(titles), tuple(rows)))
    return found


def _envelope(traverse: Traverse, effect: str, points: list[list[Point]]) -> Scene:
    envelope, span = traverse.stepped(effect), traverse.ordering.value(traverse.lines.rib.span)
    outlines = [envelope.outline(sense, 0.0, span) for sense in (1, -1)]
    down = effect == "BM" and traverse.working.problem.style.tension_side
    drawn = Chart(traverse.work.lettering, outlines, traverse.lines.names, down)
    for sense, peak in traverse.peaks.get(effect, {}).items():
        far = [own for own in points[sense < 0] if abs(traverse.ordering.value(own.x - peak.x)) > span / 12]
        points = [[*far, peak] if n == (sense < 0) else own for n, own in enumerate(points)]
    for outline, own in zip(outlines, points, strict=True):
        drawn.fill(outline).mark(own)
    return drawn.finish()
