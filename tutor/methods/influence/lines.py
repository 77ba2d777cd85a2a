"""What is the same for the influence lines of every kind of structure: their equations, tables and figures."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise

from ...algebra import ONE, Scalar, UndecidedError, symbol
from ...algebra.functions import is_number
from ...algebra.piecewise import SIDES, Side
from ...figures.profiles import Ordinate, chart
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_X, Rib
from ...model import quantities as q
from ...model.units import FORCE, LENGTH, Dimension
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter, local, with_values
from ...trace.measures import Measure
from ...trace.scene import Scene
from ...trace.tree import Bracket, Name, Node, add
from ...trace.values import Value, data, derived, evaluated, geometry, named
from ..describing import subject
from ..span.marks import Marked
from ..steps.profiles import TracedProfile, name_the_rest, points_of, value_at
from ..working import Working

_MOST_ROWS = 25


def measure_of(quantity: q.Quantity) -> Measure:
    """That of its influence line's ordinates."""
    return Measure(q.kind_of(quantity)[1].times(FORCE, -1))


def ordinate_at(line: TracedProfile, x: Node, side: Side | None) -> Value:
    """An ordinate just to one side of a place. With no `side`, it is for a load on the point itself."""
    cut = line.cut
    if side or not cut or x.evaluate() != cut.x:
        return line.at(x, side or "right")
    # A load on the point is not on the same side of the cut as the section is.
    return evaluated(line.at(x, cut.side) + geometry(cut.jump if cut.side == "left" else -cut.jump))


class Lines(Marked):
    """Works a structure's influence lines. `marks` are the named points that the load runs over."""

    def __init__(self, working: Working, rib: Rib, marks: dict[str, Scalar]) -> None:
        self.working, self.script, self.ordering = working, working.script, working.ordering
        self.rib, self.marks = rib, marks
        self.x = self.script.coordinate("x", "s", "z", "ξ", key=AT_X[1:])

    # Each kind of structure gives these.

    def derive(self, quantity: q.Quantity) -> TracedProfile:
        """Prints the working for a line, short of its equation."""
        raise NotImplementedError

    def causes(self, effect: str) -> list[tuple[q.Quantity, Profile]]:
        """The quantities that make up an effect at a section, each with its lever as a function of the section."""
        raise NotImplementedError

    def section(self, effect: str, x: Scalar, side: Side) -> q.Quantity:
        """The quantity that is an effect at a section."""
        raise NotImplementedError

    def unseen(self) -> Lines:
        """The same on a scrap of paper, for lines that are needed but not shown."""
        raise NotImplementedError

    def prepare(self, quantity: q.Quantity) -> None:
        """Works whatever lines this one is made from."""

    @property
    def share(self) -> Scalar:
        """The part of the unit load that the structure in hand carries."""
        return ONE

    @property
    def is_a_simple_span(self) -> bool:
        return False

    # The rest is shared.

    def line(self, quantity: q.Quantity, section: Node | None = None) -> TracedProfile:
        """A quantity's influence line, worked once. `section` is the place of its section, if that was found."""
        working, script = self.working, self.script
        if quantity not in working.lines:
            self.prepare(quantity)
            script.heading("The line for {quantity}", quantity=subject(script, quantity))
            line = self.derive(quantity).merged()
            if section:
                line = line.with_functions(derived(_unchanged, function, section) for function in line.functions)
            line = working.lines[quantity] = self.write(line)
            working.line_values[quantity] = self._as_one_function(line)
            self._table(line, measure_of(quantity))
            caption = "The influence line, positive above the axis. Its ordinates are for a unit load downward."
            script.figure(caption, partial(self._figure, line), uses=line.functions)
        return working.lines[quantity]

    def write(self, line: TracedProfile, head: Name | None = None) -> TracedProfile:
        """Prints the equation of each piece, and returns the line as printed."""
        name_the_rest(self.working, self.rib, line.profile)
        functions = []
        for start, end, function in line.pieces:
            lead, points = self.from_to(start, end), points_of(line.profile, start, end)
            functions.append(self.script.define(head or local("η"), evaluated(function), lead, points=points))
        return line.with_functions(functions)

    def _as_one_function(self, line: TracedProfile) -> Value:
        """The whole line in Macaulay's brackets, which stands for it as an answer."""
        changes = [
            (piece.function - before.function) * Bracket(self.x, data(piece.start), 0)
            for before, piece in pairwise(line.pieces)
        ]
        return named(local("η"), add([line.functions[0], *changes]))

    def key_ordinates(self, line: TracedProfile, more: Sequence[Scalar] = ()) -> list[Ordinate]:
        """The ordinates at a line's corners and at some more places, in order."""
        places = [*line.breaks, *more]
        return line.ordinates(map(data, self.ordering.settling(places).sort(places)))

    def _places_to_tabulate(self, line: Profile) -> list[Scalar]:
        """The marks, with points between them where the line curves."""
        marks = list(self.marks.values())
        if line.is_straight or not all(is_number(x / self.rib.span) for x in (*line.breaks, *marks)):
            return marks
        parts = 4 if 4 * len(marks) < _MOST_ROWS else 2
        return marks + [low + (high - low) * step / parts for low, high in pairwise(marks) for step in range(1, parts)]

    def _table(self, line: TracedProfile, measure: Measure) -> None:
        script = self.script
        try:
            ordinates = self.key_ordinates(line, self._places_to_tabulate(line.profile))
        except UndecidedError:
            ordinates = self.key_ordinates(line)
        rows = []
        for x, value, _, side in ordinates:
            names = [self.mark_at(x.evaluate())]
            if line.profile.jumps(x.evaluate()):
                names.append("just left" if side == "left" else "just right")
            rows.append(Row(((", ".join(filter(None, names)),), (script.printed(x),), (script.printed(value),))))
        header = (
            ("Load at",),
            self.column(self.x, [ordinates[-1].x], LENGTH),
            self.column(letter("η"), [ordinate.value for ordinate in ordinates], measure.dimension),
        )
        script.add(Table((), header, tuple(rows)))

    def column(self, name: Node, values: Sequence[Node], dimension: Dimension) -> Inline:
        """The heading of a table's column, with the unit of its values if they have one."""
        typical = max((value.evaluate() for value in values), key=bool)
        unit = self.script.lettering.unit(typical, dimension)
        return name, f" ({unit})" if unit else ""

    def _figure(self, line: TracedProfile) -> Scene:
        ordinates, profile = self.key_ordinates(line), line.profile
        with suppress(UndecidedError):
            peaks = [point for segment in profile.segments for point in profile.turning_points(segment)]
            ordinates += map(line.ordinate, peaks)
        return chart(self.script.lettering, profile.outline(), ordinates, self.names)

    def ordinate(self, quantity: q.Quantity, x: Node, side: Side | None, head: Name) -> Value:
        """Works an ordinate from the line's equation. With no `side`, it is for a load on the point itself."""
        script, line, measure = self.script, self.working.lines[quantity], measure_of(quantity)
        profile, place = line.profile, x.evaluate()
        side = side or next((side for side in SIDES if profile.at(place, side) == profile.exactly_at(place)), None)
        if side is None:
            lead = script.words("On {place} itself, the load is beyond the section:", place=self.position(x))
            return script.calc(head, ordinate_at(line, x, None), measure, lead)
        function = line.piece(place, side).function
        values: dict[str, Node] = {
            atom: value_at(self.rib, geometry(symbol(atom)), x) for atom in self.rib.putting(function.value, place)
        }
        formula = with_values(function, values | {AT_X: x})
        return script.calc(head, formula, measure, self.where(profile, x, side), names=False)


def _unchanged(function: Scalar, section: Scalar) -> Scalar:
    """A line for a section that was found is worked with that place as a plain number, and rests on it."""
    return function
