"""The moment-area method: slopes and deflections from the areas of the M/EI diagram."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...algebra import ZERO, Fraction, Scalar
from ...algebra.piecewise import Piece
from ...algebra.roots import on_unit_interval
from ...figures.areas import Part, numbered_parts
from ...figures.diagrams import Plot, diagram, plot_of_functions
from ...figures.sketches import tangents
from ...mechanics.spans import Span
from ...model.problem import Request
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.script import Balance
from ...trace.tree import Derivative, Name, Node, add, alike, wrap
from ...trace.values import Substituted, Value, data, evaluated, named
from .. import statics
from ..force import three_moment
from ..frame_working import FrameWorking
from ..steps.brackets import from_start, integrated, multiplied, with_sign
from ..steps.curves import Curve
from ..steps.deflections import Compatibility, Deflections, free_curvature, slope_and_deflection, thermal_curvature
from ..steps.diagrams import Diagrams
from ..tables.areas import CUBIC, CUBIC_SPANDREL, HALF_PARABOLA, PARABOLA, RECTANGLE, SPANDREL, TRIANGLE, StandardShape
from .double_integration import greatest_deflection

_PARABOLA_ON_CHORD = PARABOLA._replace(name="parabola on the chord")
_CUBIC_ON_CHORD = CUBIC._replace(name="cubic on the chord")
_TEMPERATURE = RECTANGLE._replace(name="temperature")


def solve(working: FrameWorking) -> None:
    """Finds the moments, whose areas give the displacements afterwards."""
    if statics.refusal(working.model):
        working.script.say(
            "The beam is indeterminate, so its moments come first, from the three-moment equation, which rests on "
            "the same areas."
        )
        three_moment.solve(working)
    else:
        statics.solve(working)


class _Area(NamedTuple):
    """One standard shape of an M/EI diagram. `height` is the formula for its height, times the common EI."""

    shape: StandardShape
    start: Value
    end: Value
    height: Node


def _fraction(value: Fraction) -> Node:
    return wrap(value.numerator) / value.denominator


def _whole_shape(piece: Piece) -> tuple[StandardShape, bool] | None:
    """The one curved shape that a piece of a diagram is, if any, and whether its height is at the right-hand side."""
    first, rise, bow, skew = [*on_unit_interval(piece.polynomial, piece.start, piece.end), *[ZERO] * 4][:4]
    last, last_slope = first + rise + bow + skew, rise + 2 * bow
    if skew and not (first or rise or bow):
        return CUBIC_SPANDREL, True
    if skew or not bow:
        return None
    if not (first or rise):
        return SPANDREL, True
    if not (last or last_slope):
        return SPANDREL.mirrored(), False
    if not (first or last_slope):
        return HALF_PARABOLA, True
    if not (last or rise):
        return HALF_PARABOLA.mirrored(), False
    return None


class MomentArea(Deflections):
    """Finds displacements by the two moment-area theorems."""

    def __init__(self, working: FrameWorking, diagrams: Diagrams) -> None:
        super().__init__(working, diagrams)
        self._areas: dict[tuple[Span, Scalar], list[tuple[Value, Value]]] = {}
        self._begun = False
        self._heat: dict[Span, Node] = {}
        self._values: dict[tuple[Span, str, Scalar], Value] = {}

    def unasked(self) -> list[Request]:
        return greatest_deflection(self.working)

    # The M/EI diagram

    def _curvature(self, span: Span) -> Curve:
        """M/EI, times the common EI."""
        rigidity, moment = self.working.rigidity, self.diagrams.moment[span]
        terms = [] if span.is_rigid else multiplied(moment.terms, 1 / rigidity.multiple(span))
        heat = from_start(thermal_curvature(self.working, span) * rigidity.number)
        return Curve(self.script, span, moment.head, PURE, [*terms, heat])

    def curvatures(self) -> list[Curve]:
        return [self._curvature(span) for span in self.layout.spans]

    def plots(self, curvatures: list[Curve]) -> list[Plot]:
        plots, ordering = [], self.diagrams.ordering
        for curve in curvatures:
            pieces = curve.piecewise(ordering).pieces
            stretches = [(piece.start, piece.end, curve.polynomial(piece.start, ordering)) for piece in pieces]
            plots.append(plot_of_functions(curve.span, stretches, self.script.x, ordering))
        return plots

    def caption(self, what: str) -> str:
        return f"{what} (the values are to be divided by EI)" if self.working.rigidity.node else what

    def introduce(self) -> None:
        """States the method's principle, and draws its diagram."""
        script, curvatures = self.script, self.curvatures()
        script.why(
            "By the first moment-area theorem, the slope turns anticlockwise between two points by the area of the "
            "M/EI diagram, sagging positive. By the second theorem, the second point lies above the tangent at the "
            "first by the moment of that area about the second."
        )
        script.figure("The two theorems.", tangents)
        script.figure(
            self.caption("The M/EI diagram") + ".",
            lambda: diagram(script.lettering, self.layout.structure, self.plots(curvatures), script.style.tension_side),
            [curve.function for curve in curvatures],
        )

    def lead(self, effect: str, span: Span, where: Inline) -> Inline:
        """The words before the line that gives a slope or a deflection from the areas."""
        if effect == "slope":
            template = "By the first theorem, take the slope at {start}, less the area up to {place}:"
        else:
            template = (
                "By the second theorem, take the deflection of the tangent at {start}, less the moment of the area "
                "about {place}:"
            )
        return self.script.words(template, start=span.start, place=where)

    def _begin(self) -> None:
        if not self._begun:
            self._begun = True
            self.working.rigidity.state()
            self.introduce()

    # Its areas

    def areas(self, span: Span, x: Value, where: Inline) -> list[tuple[Value, Value]]:
        """Prints, once, the parts of the diagram from a span's start to x, with their centroids' distances from x."""
        if (span, x.value) in self._areas:
            return self._areas[span, x.value]
        self._begin()
        rigidity, ordering, moment = self.working.rigidity, self.diagrams.ordering, self.diagrams.moment[span]
        if span not in self._heat:
            self._heat[span] = evaluated(free_curvature(self.working, span) * rigidity.number)
        parts = []
        if not span.is_rigid:
            if x.value != span.length:
                moment.value(x, "left", ordering)
            for piece in moment.piecewise(ordering).between(ZERO, x.value).pieces:
                start = data(piece.start)
                end = x if piece.end == x.value else evaluated(data(piece.end), x.in_full)
                for shape, height in self._shapes(moment, piece, start, end):
                    parts.append(_Area(shape, start, end, height / rigidity.multiple(span)))
        parts.append(_Area(_TEMPERATURE, data(ZERO), x, self._heat[span]))
        self._areas[span, x.value] = self._tabulate(span, x, where, [part for part in parts if part.height.evaluate()])
        return self._areas[span, x.value]

    def _shapes(self, moment: Curve, piece: Piece, start: Value, end: Value) -> Iterator[tuple[StandardShape, Node]]:
        """Standard shapes that add up to a piece of a moment diagram, each with its height."""
        x, ordering = self.script.x, self.diagrams.ordering
        first = evaluated(moment.ordinate(start, "right", ordering))
        last = evaluated(moment.ordinate(end, "left", ordering))
        whole = _whole_shape(piece)
        if whole:
            shape, rises = whole
            yield shape, last if rises else first
            return
        if first.value == last.value:
            yield RECTANGLE, first
        else:
            yield TRIANGLE.mirrored(), first
            yield TRIANGLE, last
        load = -Derivative(Derivative(moment.polynomial(piece.start, ordering), x), x)
        uniform, base = evaluated(Substituted(load, {x.atom: start})), evaluated(end - start, end.in_full)
        triangular = evaluated(Substituted(load, {x.atom: end}) - uniform)
        yield _PARABOLA_ON_CHORD, uniform * base**2 / 8
        yield _CUBIC_ON_CHORD, triangular * base**2 / 16

    def _tabulate(self, span: Span, x: Value, where: Inline, parts: list[_Area]) -> list[tuple[Value, Value]]:
        """Prints each part's area and its centroid's distance from x, and returns them."""
        script = self.script
        if any(part.shape in (_PARABOLA_ON_CHORD, _CUBIC_ON_CHORD) for part in parts):
            script.why(
                "A curve is cut along its chord. What is left is the moment of the load w on that length b alone, "
                "whose height at the middle is wb²/8 for a uniform load, or wb²/16 for a triangular one."
            )
        rows, found, drawn = [], [], []
        first = 1 + sum(map(len, self._areas.values()))  # the parts are numbered on from the last table's
        for number, part in enumerate(parts, first):
            sub, base, height = str(number), evaluated(part.end - part.start, x.in_full), evaluated(part.height)
            area_formula = _fraction(part.shape.share) * base * height
            arm_formula = evaluated(x - part.end, x.in_full) + _fraction(1 - part.shape.centroid) * base
            area, arm = named(local("A", sub), area_formula), named(local("x̄", sub), arm_formula)
            extent = script.words("{start} to {end}", start=part.start, end=evaluated(part.end, x.in_full))
            cells = self._cell(part.height, height), self._cell(area_formula, area), self._cell(arm_formula, arm)
            rows.append(Row(((sub,), (part.shape.name,), extent, *cells)))
            found.append((area, arm))
            drawn.append(self._drawn(sub, part, x.value - arm.value))
        if rows:
            ends = span.start, span.end if x.value == span.length else "the section"
            draw = partial(numbered_parts, drawn, ends, script.style.tension_side)
            script.figure(f"The parts in {span.name}, and their centroids.", draw)
            titles = ("Part",), ("Shape",), (f"From {span.start}",), ("Height",), (letter("A"),)
            header = (*titles, script.words("{arm} from {place}", arm=letter("x̄"), place=where))
            script.add(Table((self.caption(f"The areas in {span.name}"),), header, tuple(rows)))
        return found

    def _drawn(self, label: str, part: _Area, centroid: Scalar) -> Part:
        number = self.diagrams.ordering.value
        top = number(part.height.evaluate())
        heights = [top * part.shape.outline(step / 16) for step in range(17)]
        return Part(label, number(part.start.value), number(part.end.value), number(centroid), heights)

    def _cell(self, formula: Node, result: Value) -> Inline:
        written, number = self.script.printed(formula, extra=1), self.script.printed(result, numbers=True)
        if alike(written, number) or not written.children:
            return (number,)
        return (Relation(written, number),)

    # The two theorems

    def _formula(self, span: Span, effect: str, x: Value, where: Inline) -> Node:
        sense, turn = self.working.sense, self._now(self.working.turn_key(span.ends[0]))
        x = evaluated(x, in_full=x.value == span.length)
        if effect == "slope":
            return add([turn, *(-sense * area for area, _ in self.areas(span, x, where))])
        tangent = [self._now(("δ", span.start)), sense * (x * turn)]
        return add([*tangent, *(-(area * arm) for area, arm in self.areas(span, x, where))])

    def _balance(self, relation: Compatibility) -> Balance:
        if relation.kind == "spring":
            return super()._balance(relation)
        span, effect = self.layout.span(relation.end), relation.kind
        far = self._at_far_end(span, effect)
        formula = self._formula(span, effect, data(span.length), (span.end,))
        lead = self.lead(effect, span, (span.end,))
        if not far.value:
            lead = (f"The {effect} at {span.end} is zero. ", *lead)
        return Balance(lead, formula, far, names=False, numbers=True, gathered=False)

    def along(self, span: Span, effect: str, x: Value, directly: bool) -> Name | None:
        if directly or (span, effect, x.value) not in self._values:
            curve = self.settled_curve(span, effect)
            where = curve.position(evaluated(x, in_full=directly))
            formula, lead = self._formula(span, effect, x, where), self.lead(effect, span, where)
            # Integration is a second route to the same number, and a candidate for an extreme may have no other.
            proof = curve.ordinate(x, "right", self.diagrams.ordering)
            value = self.script.calc(curve.head, formula, curve.measure, lead, names=False, proof=proof)
            self._values[span, effect, x.value] = value
        return self._values[span, effect, x.value]

    def settled_curve(self, span: Span, effect: str) -> Curve:
        self._begin()
        self.scaled(("δ", span.start))
        return super().settled_curve(span, effect)

    def _integrate(self, span: Span) -> dict[str, Curve]:
        """These are written out only where a place must be found at which one is zero."""
        working, sense = self.working, self.working.sense
        turn, drop = self._now(working.turn_key(span.ends[0])), self._now(("δ", span.start))
        clockwise = [from_start(sense * turn), *with_sign(integrated(self._curvature(span).terms), -1)]
        drops = [from_start(drop), *integrated(clockwise)]
        slope, deflection = slope_and_deflection(working, span, with_sign(clockwise, sense), drops)
        slope.lead = self.lead("slope", span, (self.script.x,))
        deflection.lead = self.lead("deflection", span, (self.script.x,))
        return {"slope": slope, "deflection": deflection}
