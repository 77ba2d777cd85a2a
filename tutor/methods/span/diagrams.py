"""The extremes, the zeros and the figure of a diagram along an arch or a girder."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...algebra import ZERO, Scalar, UndecidedError
from ...algebra.piecewise import Point, Side, extreme, sign_changes
from ...algebra.roots import Root
from ...errors import ProblemError
from ...figures.profiles import Ordinate, chart
from ...mechanics.profiles import Profile, Segment
from ...mechanics.ribs import is_polynomial
from ...model import quantities as q
from ...model.problem import Request
from ...model.units import LENGTH
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, Measure
from ...trace.scene import Scene
from ...trace.script import Balance
from ...trace.tree import Name, Num
from ...trace.values import data
from ..describing import describe, opposite_extreme, sentence
from ..steps.profiles import name_the_rest
from .marks import points_at
from .working import SpanWorking

Evaluate = Callable[[Scalar, Side, bool], Name]  # prints the value at a section, whose place may be given data


class Diagram:
    def __init__(
        self, working: SpanWorking, effect: str, base: str, measure: Measure, profile: Profile, evaluate: Evaluate
    ) -> None:
        self.working, self.script, self.rib = working, working.script, working.rib
        self.effect, self.base, self.measure, self.profile, self._evaluate = effect, base, measure, profile, evaluate
        self._values: dict[tuple[Scalar, Side], Name] = {}
        self._points: list[Point] = []
        # Prints how a turning point is found, and says so, where there is a neater way than solving for it.
        self.place_peak: Callable[[Scalar], bool] = lambda _: False

    @property
    def is_nil(self) -> bool:
        return not any(self.rib.reduced(segment.value) for segment in self.profile.segments)

    def value(self, x: Scalar, side: Side, given: bool = True) -> Name:
        """Printed once."""
        if x == self.rib.span:
            side = "left"
        elif not self.profile.jumps(x):
            side = "right"
        if (x, side) not in self._values:
            self._values[x, side] = name = self._evaluate(x, side, given)
            self.script.prove_last(Num(self.profile.at(x, side)), name)
        return self._values[x, side]

    def where(self, x: Scalar, side: Side, given: bool = True) -> Inline:
        return self.working.where(self.profile, x, side, given)

    def find(self, request: Request) -> None:
        quantity = request.quantity
        if isinstance(quantity, q.Station):
            self._station(quantity)
            return
        assert isinstance(quantity, q.Peak)
        if quantity.sense:
            self._peak(quantity)
            self._opposite_peak(request)
        else:
            self._zero(quantity, request)

    def _opposite_peak(self, request: Request) -> None:
        """Gives the greatest shear of the other sign too, if there is one, since it may be the larger."""
        opposite = opposite_extreme(request)
        peak = opposite.quantity
        assert isinstance(peak, q.Peak)
        if self.effect != "SF" or any(peak == other.quantity for other in self.working.requests):
            return
        with suppress(UndecidedError):
            best = self._best(self.profile.within(peak.low, peak.high).candidates(), peak.sense)
            if self.working.ordering.sign(best.value) == peak.sense:
                self._peak(peak)
                self.working.answer_too(opposite)

    def _station(self, quantity: q.Station) -> None:
        script = self.script
        x, side, lines = quantity.x, quantity.side or "right", len(script.steps[-1].blocks)
        if not quantity.side and self.profile.jumps(x):
            script.say("It jumps there, so both sides are worked; the answer is the second.")
            self.value(x, "left")
        name = self.value(x, side)
        if len(script.steps[-1].blocks) == lines:
            script.restate(name, self.measure, ("As found above,",))
        self.working.keep(quantity, name, self.measure)

    def _root(self, function: Scalar, root: Root, lead: Inline) -> None:
        script, function = self.script, self.rib.reduced(function)
        with script.precision(root.exact):
            if is_polynomial(function):
                script.roots(Balance((*lead, ":"), Num(function)), [root.value], DISTANCE)
            else:
                name_the_rest(self.working, self.rib, Profile((Segment(ZERO, ZERO, function),), self.rib))
                script.rule(Num(function), Num(ZERO), (*lead, ":"))
                found = local(self.working.x.base).bound(root.value)
                script.restate(found, DISTANCE, ("With the rib's equation, by trial,",))

    def _candidates(
        self, low: Scalar, high: Scalar, doubtful: list[tuple[Scalar, Scalar]] | None = None
    ) -> list[Point]:
        part = self.profile.within(low, high)
        points = part.candidates(doubtful)
        for x, value, exact, side in points:
            if x not in part.breaks and (x, "right") not in self._values and not self.place_peak(x):
                start, end, function = self.profile.segment(x)
                lead = self.script.words("Between {} and {} it is level", *map(self.working.position, (start, end)))
                self._root(self.rib.rate(function), Root(x, exact), lead)
            if value or x not in self.working.marks.values():
                self.value(x, side, x in part.breaks)
        return points

    def find_extremes(self) -> None:
        """Prints both extremes over the whole span."""
        script, span = self.script, self.rib.span
        if self.is_nil:
            return
        try:
            self.profile.candidates()  # so that a doubt is raised before anything is printed
            self._points = self._candidates(ZERO, span)
            self._table(self._points)
            for sense in (1, -1):
                if self.working.ordering.value(self._best(self._points, sense).value) * sense > 0:
                    self._peak(peak := q.Peak(self.effect, ZERO, span, sense))
                    opposite = replace(peak, sense=-sense)
                    if self.effect == "BM" or any(asked.quantity == opposite for asked in self.working.problem.asked):
                        self.working.answer_too(Request(f"{'max' if sense > 0 else 'min'} {self.effect}", peak))
        except UndecidedError:
            script.say("Where it is greatest depends on the sizes of the symbols, so the diagram shows a typical case.")

    def _table(self, points: list[Point]) -> None:
        script, unit = self.script, self.script.lettering.unit
        rows = tuple(Row(tuple((script.printed(Num(part)),) for part in point[:2])) for point in points)
        size = max((point.value for point in points), key=bool)
        titles = (self.working.x, unit(points[-1].x, LENGTH)), (letter(self.base), unit(size, self.measure.dimension))
        script.add(Table((), tuple((name, f" ({own})" if own else "") for name, own in titles), rows))

    @property
    def _slack(self) -> float:
        """Values from Simpson's rule that are this close are taken as equal."""
        return 1e-4 if self.working.by_quadrature else 0.0

    def _best(self, points: list[Point], sense: int) -> Point:
        return points[extreme([point.value for point in points], sense, self.working.ordering, self._slack)]

    def _peak(self, quantity: q.Peak) -> None:
        script, working = self.script, self.working
        size = replace(quantity, position=False)
        doubtful: list[tuple[Scalar, Scalar]] = []
        best = self._best(self._candidates(quantity.low, quantity.high, doubtful), quantity.sense)
        for vertex, curvature in doubtful:
            sign = working.ordering.sign
            if sign(curvature) != quantity.sense and sign((best.value - vertex) * quantity.sense) not in (0, 1):
                raise UndecidedError(best.value, vertex)
        name = local(self.base, "max" if quantity.sense > 0 else "min").bound(best.value)
        words = describe(script, Request("", size), working.ordering.sign(best.value) or 0)
        lead = script.words("{} is at {}:", sentence(words), working.position(best.x, False))
        with script.precision(best.exact):
            script.restate(name, self.measure, lead)
            working.keep(size, name, self.measure)
        self._keep_place(replace(size, position=True), Root(best.x, best.exact))

    def _keep_place(self, quantity: q.Peak, place: Root) -> None:
        """A place on the part CB is measured from C."""
        script, working = self.script, self.working
        with script.precision(place.exact):
            name = working.x.bound(place.value)
            if quantity.low:
                name = script.calc(local(working.x.base), Num(place.value) - data(quantity.low), DISTANCE, ("From C,",))
            working.keep(quantity, name, DISTANCE)

    def _zero(self, quantity: q.Peak, request: Request) -> None:
        script, working = self.script, self.working
        stretches = self.profile.within(quantity.low, quantity.high).stretches()
        changes = sign_changes([value for *_, value in stretches], working.ordering, self._slack)
        if not changes:
            raise ProblemError(
                f'"{request.name}" does not exist, since {self.effect} does not change sign: leave it out.',
                request.place,
            )
        root = stretches[changes[0]][0]
        if root.value in self.profile.breaks:
            script.say("The sign first changes at {}.", working.position(root.value))
        else:
            self._root(self.profile.segment(root.value).value, root, ("The sign first changes where it is zero",))
        self._keep_place(quantity, root)

    def draw(self, caption: str, positive_down: bool = False) -> None:
        """`caption` has a place for the unit."""
        if self.is_nil:
            return
        script, points = self.script, self._points or points_at(self.profile, self.profile.breaks)
        unit = f" ({own})" if script.typesetter.plain and (own := script.units.label(self.measure.dimension)) else ""
        script.figure(caption.format(unit), partial(self._figure, points, positive_down))

    def _figure(self, points: list[Point], positive_down: bool) -> Scene:
        return chart(
            self.script.lettering,
            self.profile.outline(),
            [Ordinate(Num(p.x), Num(p.value), *p[2:]) for p in points],
            self.working.names,
            positive_down,
        )
