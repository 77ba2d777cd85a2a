"""What is the same for the influence lines of every kind of structure: their equations, tables and figures."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from ...algebra import ONE, Scalar, UndecidedError
from ...algebra.functions import is_number
from ...algebra.piecewise import SIDES, Point, Side
from ...figures.profiles import Ordinate, chart
from ...mechanics.moving import Response
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_X, Rib
from ...model import quantities as q
from ...model.units import FORCE, LENGTH
from ...trace.blocks import Relation, Row, Table
from ...trace.formulas import letter, local, with_values
from ...trace.measures import Measure
from ...trace.scene import Scene
from ...trace.tree import At, Name, Num
from ..describing import subject
from ..span.marks import Marked, points_at
from ..steps.profiles import name_the_rest, points_of
from ..working import Working

_MOST_ROWS = 25


def measure_of(quantity: q.Quantity) -> Measure:
    return Measure(q.kind_of(quantity)[1].times(FORCE, -1))


class Lines(Marked):
    """`marks` are the named points that the load runs over."""

    def __init__(self, working: Working, rib: Rib, marks: dict[str, Scalar]) -> None:
        self.working, self.script, self.ordering = working, working.script, working.ordering
        self.rib, self.marks = rib, marks
        self.x = self.script.coordinate("x", "s", "z", "ξ", key=AT_X[1:])

    # Each kind of structure gives these.

    def derive(self, quantity: q.Quantity) -> Profile:
        """Prints the working for a line, short of its equation."""
        raise NotImplementedError

    def causes(self, effect: str) -> list[tuple[q.Quantity, Profile]]:
        """The quantities that make up an effect at a section, each with its lever as a function of the section."""
        raise NotImplementedError

    def section(self, effect: str, x: Scalar, side: Side) -> q.Quantity:
        raise NotImplementedError

    def unseen(self) -> Lines:
        """The same on a scrap of paper, for lines that are needed but not shown."""
        raise NotImplementedError

    @property
    def share(self) -> Scalar:
        return ONE

    @property
    def is_a_simple_span(self) -> bool:
        return False

    # The rest is shared.

    def response(self, effect: str) -> Response:
        scrap = self.unseen()
        scrap.script.step("", "")
        parts = [(self.working.lines.get(cause) or scrap.line(cause), lever) for cause, lever in self.causes(effect)]
        return Response(parts, int(effect == "BM"), self.share)

    def line(self, quantity: q.Quantity) -> Profile:
        """Worked once."""
        if quantity not in self.working.lines:
            self.prepare(quantity)
            script, what = self.script, subject(self.script, quantity)
            script.heading("The line for {}", what)
            line = self.working.lines[quantity] = self.derive(quantity).merged()
            self.write(line)
            self._table(line, measure_of(quantity))
            caption = "The influence line, positive above the axis. Its ordinates are for a unit load downward."
            script.figure(caption, partial(self._figure, line))
        return self.working.lines[quantity]

    def prepare(self, quantity: q.Quantity) -> None:
        """Works whatever lines this one is made from."""

    def write(self, line: Profile, head: Name | None = None) -> None:
        name_the_rest(self.working, self.rib, line)
        for start, end, value in line.segments:
            points = points_of(line, start, end)
            self.script.define(head or local("η"), Num(value), self.from_to(start, end), points=points)

    def key_points(self, line: Profile, more: Sequence[Scalar] = ()) -> list[Point]:
        places = [*line.breaks, *more]
        return points_at(line, self.ordering.settling(places).sort(places))

    def _table(self, line: Profile, measure: Measure) -> None:
        script, marks = self.script, list(self.marks.values())
        more = list(marks)
        if all(is_number(x / self.rib.span) for x in (*line.breaks, *marks)) and not line.is_straight:
            parts = 4 if 4 * len(marks) < _MOST_ROWS else 2
            more += [a + (b - a) * step / parts for a, b in itertools.pairwise(marks) for step in range(1, parts)]
        try:
            points = self.key_points(line, more)
        except UndecidedError:
            points = self.key_points(line)
        rows, proofs = [], []
        for x, value, _, side in points:
            name = ", ".join(filter(None, (self.mark_at(x), f"just {side}" if line.jumps(x) else "")))
            cell = script.printed(Num(value))
            rows.append(Row(((name,), (script.printed(Num(x, True)),), (cell,))))
            function = line.segment(x, side).value
            proofs.append(Relation(cell, At(Num(function), self.rib.putting(function, x))))
        units = [
            script.lettering.unit(points[-1].x, LENGTH),
            script.lettering.unit(max((p.value for p in points), key=bool), measure.dimension),
        ]
        titles = [(name, f" ({unit})" if unit else "") for name, unit in zip((self.x, letter("η")), units, strict=True)]
        script.add(Table((), (("Load at",), *titles), tuple(rows), proofs=tuple(proofs)))

    def _figure(self, line: Profile) -> Scene:
        points = self.key_points(line)
        with suppress(UndecidedError):
            points += [point for segment in line.segments for point in line.turning_points(segment)]
        return chart(
            self.script.lettering,
            line.outline(),
            [Ordinate(Num(p.x), Num(p.value), *p[2:]) for p in points],
            self.names,
        )

    def ordinate(self, quantity: q.Quantity, x: Scalar, side: Side | None, head: Name, given: bool = True) -> Name:
        """With no `side`, for a load on the point itself."""
        line = self.working.lines[quantity]
        side = side or next((own for own in SIDES if line.at(x, own) == line.exactly_at(x)), None)
        if side is None:
            lead = self.script.words("On {} itself, the load is beyond the section:", self.position(x, given))
            return self.script.calc(head, Num(line.exactly_at(x)), measure_of(quantity), lead)
        value = line.segment(x, side).value
        numbers = {atom: Num(own, given and atom == AT_X) for atom, own in self.rib.putting(value, x).items()}
        lead = self.where(line, x, side, given)
        return self.script.calc(head, with_values(value, numbers), measure_of(quantity), lead, names=False)
