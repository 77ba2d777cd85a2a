"""The shear force and bending moment along each span, their salient values, and their diagrams."""

from __future__ import annotations

from functools import partial
from itertools import pairwise

from ...algebra import ZERO, Scalar, UndecidedError
from ...algebra.piecewise import Piecewise, Point, integrated
from ...algebra.roots import Root
from ...figures.diagrams import ArcPlot, Plot, diagram
from ...mechanics.diagrams import SpanState
from ...mechanics.spans import Span, Spread, places
from ...model.quantities import EndMoment
from ...model.units import FORCE, INTENSITY, MOMENT
from ...trace.blocks import Inline, Relation
from ...trace.measures import SHEAR, Measure
from ...trace.tree import Derivative, Name, Node, Num, Use
from ..frame_working import FrameWorking
from ..prose import series
from .curves import Curve


class Diagrams:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script = working, working.script
        self.moment: dict[Span, Curve] = {}
        self.shear: dict[Span, Curve] = {}
        self.ordering = working.ordering
        self._undecided: list[str] = []  # spans whose zeros depend on the sizes of the symbols

    def draw(self) -> None:
        working, script = self.working, self.script
        script.step("diagrams", "Shear force and bending moment diagrams")
        planar = working.structure.kind != "beam"
        if planar and len(working.arcs) < len(working.layout.spans):
            script.why(
                "Along each member {} runs from its first-named joint. Walking that way, a moment is positive with "
                "tension on the right-hand side, and the shear force is its rate of change.",
                script.x,
            )
        elif not planar:
            script.why(
                "In each span {} runs from the left end. A sagging moment is positive, and so is a shear force "
                "that acts upward on the part to the left of the section.",
                script.x,
            )
        self._order_loads()
        plots = [self._span(span) for span in working.layout.spans if not span.arc]
        if self._undecided:
            script.say(
                "Where the shear or the moment passes through zero in {} depends on the sizes of the symbols, "
                "so the diagrams show a typical case.",
                series(dict.fromkeys(self._undecided)),
            )
        self._figures([shear for shear, _ in plots], [moment for _, moment in plots], planar)

    def _figures(self, shears: list[Plot], moments: list[Plot], planar: bool) -> None:
        working, script = self.working, self.script
        lettering, tension_side = script.lettering, working.problem.style.tension_side
        force_unit, moment_unit = (
            f" ({unit})" if (unit := lettering.unit(ZERO, d)) and script.typesetter.plain else ""
            for d in (FORCE, MOMENT)
        )
        draw = partial(diagram, lettering, working.structure)
        if planar:
            caption = f"Axial force diagram{force_unit}, tension positive."
            if working.layout.bars:
                caption += " A bar's force is written along it."
            script.figure(caption, lambda: draw([*self._axial_plots(), *self._arcs("AF")], False))
        script.figure(f"Shear force diagram{force_unit}.", partial(draw, [*shears, *self._arcs("SF")], False))
        signs, side = "" if planar else "sagging positive, ", "tension" if tension_side else "compression"
        caption = f"Bending moment diagram{moment_unit}, {signs}drawn on the {side} side."
        if any(plot.zeros for plot in moments):
            if planar:
                caption += " Circles mark the points of contraflexure."
            else:
                caption += " Distances are from the left end of each span."
        script.figure(caption, partial(draw, [*moments, *self._arcs("BM")], tension_side, signed=not planar))

    def _arcs(self, effect: str) -> list[ArcPlot]:
        return [ArcPlot(span, own[effect]) for span, own in self.working.arcs.items()]

    def _axial_plots(self) -> list[Plot]:
        states = [SpanState(span, ZERO, ZERO, start.value) for span, start in self.working.tensions.items()]
        orderings = [self.ordering.settling(places(state.span.axial_loads)) for state in states]
        return [
            Plot(state.span, state.curve("AF", ordering)) for state, ordering in zip(states, orderings, strict=True)
        ]

    def _order_loads(self) -> None:
        """The reactions did not need to know which load comes first, but a diagram does."""
        assumed: list[Inline] = []
        for span in self.working.layout.spans:
            before, marks = self.ordering, places(span.loads)
            self.ordering = before.settling(marks)
            if self.ordering is before:
                continue
            for low, high in pairwise(self.ordering.sort(marks)):
                if before.sign(high - low) is None:
                    assumed.append(self.script.words("{} < {}", Num(low), Num(high)))
        if assumed:
            self.script.say("The order of the loads is not given, so the diagrams are for {}.", series(assumed))

    def _span(self, span: Span) -> tuple[Plot, Plot]:
        working, script = self.working, self.script
        start = span.ends[0]
        force = ZERO if span.is_bar else working.shears[start].value * working.shear_sign(span)
        terms = SpanState(span, working.moments[start].value * working.sense, force).terms("BM")
        moment = self.moment[span] = Curve(script, span, script.name("M"), working.bending(span), terms)
        shear = self.shear[span] = Curve(script, span, script.name("V"), SHEAR, integrated(terms, -1))
        if span.is_bar:
            return Plot(span, shear.piecewise(self.ordering)), Plot(span, moment.piecewise(self.ordering))
        kind = "Span" if working.structure.kind == "beam" else "Member"
        script.heading("{} {}, with {} from {}", kind, span.name, script.x, span.start)
        for load in span.loads:
            if isinstance(load, Spread) and load.first != load.last:
                rate = (Num(load.last, True) - Num(load.first, True)) / Num(load.end - load.start, True)
                lead = ("The load changes at the rate",)
                script.calc(Name("r", use=Use.LETTER), rate, Measure(INTENSITY._replace(length=-2)), lead)
        moment.write()
        shear.write(proof=lambda name: Relation(name, Derivative(moment.name, script.x)))
        moments = moment.piecewise(self.ordering)
        shears = moments.derivative()
        peaks: list[Point] = []
        zeros: list[Root] = []
        for index, piece in enumerate(moments.pieces):
            if index:
                self._under_load(span, piece.start, level=len(moments.pieces[index - 1].polynomial) < 3)
            try:
                turning = moments.turning_points(piece)
                shear.roots([Root(point.x, point.exact) for point in turning], self.ordering, "The moment peaks")
                for x, _, exact, _ in turning:
                    with script.precision(exact):
                        moment.value(x, "right", self.ordering, () if turning[1:] else ("There,",), given=False)
                peaks += turning
                crossings = [
                    r
                    for r in moments.roots(piece, surds=not script.typesetter.numeric)
                    if all(r.value != p.x for p in turning) and self._is_clear(moments, r)
                ]
                moment.roots(crossings, self.ordering, "Contraflexure")
                zeros += crossings
            except UndecidedError:
                self._undecided.append(span.name)
        self._member_moments(span)
        no_shear = [Root(point.x, point.exact) for point in peaks]
        return Plot(span, shears, [], no_shear), Plot(span, moments, peaks, zeros)

    def _under_load(self, span: Span, x: Scalar, level: bool) -> None:
        """`level` says that the shear has not changed since its last value, which need not be repeated."""
        for curve in (self.shear[span], self.moment[span]):
            if not (level and curve is self.shear[span]):
                curve.value(x, "left", self.ordering)
            if curve.jumps(x):
                curve.value(x, "right", self.ordering)

    def _is_clear(self, moments: Piecewise, root: Root) -> bool:
        """After an iteration, a moment that should be nil can cross zero on rounding alone."""
        if self.script.exact:
            return True
        value = self.ordering.value
        scale = max(abs(value(name.value)) for name in self.working.moments.values())
        length, x = value(moments.pieces[-1].end), value(root.value)
        piece = next(p for p in moments.pieces if value(p.end) >= x)
        near = [min(max(x + way * length / 20, value(piece.start)), value(piece.end)) for way in (-1, 1)]
        numbers = [value(c) for c in piece.polynomial]
        return all(abs(sum(c * at**n for n, c in enumerate(numbers))) > self.script.noise * scale for at in near)

    def _member_moments(self, span: Span) -> None:
        """The end moments of members that were joined into one span."""
        working, script = self.working, self.script
        if len(span.members) == 1:
            return
        script.say(
            "{} was taken as one span. The end moments of its members follow from the bending moment:", span.name
        )
        for member in span.members:
            offset = span.offset(member)
            for end, x, sign in zip(member.ends, (offset, offset + member.length), (1, -1), strict=True):
                if end.near in span.ends[0]:
                    formula: Node = working.moments[span.ends[end.near == span.end]]
                else:
                    sagging = self.moment[span].value(x, "right" if sign > 0 else "left", self.ordering)
                    formula = sign * working.sense * sagging
                name = script.calc(working.moment_name(end), formula, working.moment_measure)
                working.keep(EndMoment(end), name, working.moment_measure, working.sense)
