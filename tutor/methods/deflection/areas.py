"""The moment-area and conjugate beam methods: slopes and deflections from the areas of the M/EI diagram."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Fraction, Scalar
from ...algebra.piecewise import Piece, Piecewise, Side, Term, integrated, times
from ...algebra.roots import on_unit_interval
from ...errors import listing
from ...figures.areas import Part, numbered_parts
from ...figures.conjugate import conjugate_beam
from ...figures.diagrams import Plot, diagram, turning_points
from ...figures.sketches import tangents
from ...mechanics.spans import Span
from ...model.problem import Request
from ...model.structure import RIGID, SUPPORTS, Joint
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.formulas import letter, local
from ...trace.script import Balance
from ...trace.tree import Name, Node, Num, Use, add, alike, wrap
from .. import statics
from ..force import three_moment
from ..frame_working import FrameWorking
from ..steps.curves import Curve
from ..steps.deflections import Deflections, Tie, free_curvature
from ..steps.diagrams import Diagrams
from .double_integration import greatest_deflection, slope_and_deflection

_BOW, _SKEW = "parabola on the chord", "cubic on the chord"
_DIVISORS = {_BOW: 8, _SKEW: 16}


def solve(working: FrameWorking) -> None:
    if statics.refusal(working.model):
        working.script.say(
            "The beam is indeterminate, so its moments come first, from the three-moment equation, which rests on "
            "the same areas."
        )
        three_moment.solve(working)
    else:
        statics.solve(working)


class Shape(NamedTuple):
    """Its area is `share` of base × height, and its centroid is `back` of the base from its right-hand side."""

    name: str
    share: Fraction
    height: Scalar
    back: Fraction
    outline: Callable[[float], float] = lambda _: 1.0  # its height, from 0 to 1 along its base


def _shapes(piece: Piece) -> Iterator[Shape]:
    """Standard shapes that add up to a piece of a moment diagram."""
    first, rise, bow, skew = [*on_unit_interval(piece.polynomial, piece.start, piece.end), *[ZERO] * 4][:4]
    last = first + rise + bow + skew
    if not (first or rise) and bool(bow) != bool(skew):
        if bow:
            yield Shape("spandrel", Fraction(1, 3), last, Fraction(1, 4), lambda t: t**2)
        else:
            yield Shape("cubic spandrel", Fraction(1, 4), last, Fraction(1, 5), lambda t: t**3)
    elif bow and not skew and not (last or rise + 2 * bow):
        yield Shape("spandrel", Fraction(1, 3), first, Fraction(3, 4), lambda t: (1 - t) ** 2)
    elif bow and not skew and not (first or rise + 2 * bow):
        yield Shape("half parabola", Fraction(2, 3), last, Fraction(3, 8), lambda t: t * (2 - t))
    elif bow and not skew and not (last or rise):
        yield Shape("half parabola", Fraction(2, 3), first, Fraction(5, 8), lambda t: 1 - t**2)
    else:
        if first == last:
            yield Shape("rectangle", ONE, first, ONE / 2)
        else:
            yield Shape("triangle", ONE / 2, first, Fraction(2, 3), lambda t: 1 - t)
            yield Shape("triangle", ONE / 2, last, Fraction(1, 3), lambda t: t)
        yield Shape(_BOW, Fraction(2, 3), -bow / 4, ONE / 2, lambda t: 4 * t * (1 - t))
        yield Shape(_SKEW, Fraction(2, 3), -3 * skew / 8, Fraction(7, 15), lambda t: 8 * t * (1 - t**2) / 3)


def _fraction(value: Fraction) -> Node:
    return wrap(value.numerator) / value.denominator


class MomentArea(Deflections):
    def __init__(self, working: FrameWorking, diagrams: Diagrams) -> None:
        super().__init__(working, diagrams)
        self._areas: dict[tuple[Span, Scalar], list[tuple[Name, Name]]] = {}
        self._begun = False
        self._heat: dict[Span, Scalar] = {}
        self._values: dict[tuple[Span, str, Scalar], Name] = {}

    def unasked(self) -> list[Request]:
        return greatest_deflection(self.working)

    def _curvature(self, span: Span) -> list[Term]:
        """M/EI, times the drawn-out EI."""
        rigidity = self.working.rigidity
        moment = [] if span.EI is RIGID else times(self.diagrams.moment[span].terms, 1 / rigidity.ratio(span))
        return [*moment, *times([Term(span.curvature, ZERO, 0)], rigidity.value)]

    def plots(self) -> list[Plot]:
        curves = {
            span: Piecewise.of(self._curvature(span), span.length, self.diagrams.ordering) for span in self.layout.spans
        }
        return [Plot(span, curve, turning_points(curve)) for span, curve in curves.items()]

    def caption(self, what: str) -> str:
        return f"{what} (the values are to be divided by EI)" if self.working.rigidity.node else what

    def introduce(self) -> None:
        script = self.script
        script.why(
            "Between two points, the slope turns anticlockwise by the area of the M/EI diagram, sagging positive. "
            "The second point lies above the tangent at the first by the moment of that area about the second."
        )
        script.figure("The two theorems.", tangents)
        script.figure(
            self.caption("The M/EI diagram") + ".",
            lambda: diagram(script.lettering, self.layout.structure, self.plots(), script.style.tension_side),
        )

    def lead(self, effect: str, span: Span, where: Inline) -> Inline:
        if effect == "slope":
            return self.script.words("Take the slope at {}, less the area up to {}:", span.start, where)
        template = "Take the drop of the tangent at {}, less the moment of the area about {}:"
        return self.script.words(template, span.start, where)

    def _begin(self) -> None:
        if not self._begun:
            self._begun = True
            self.working.rigidity.state()
            self.introduce()

    def areas(self, span: Span, x: Scalar, where: Inline) -> list[tuple[Name, Name]]:
        """Prints, once, the parts of the diagram from a span's start to x, with their centroids' distances from x."""
        rigidity = self.working.rigidity
        if (span, x) in self._areas:
            return self._areas[span, x]
        self._begin()
        if span not in self._heat:
            self._heat[span] = free_curvature(self.working, span).evaluate() * rigidity.value
        moment, parts = self.diagrams.moment[span], list[tuple[Piece, Shape, Node]]()
        if span.EI is not RIGID:
            if x != span.length:
                moment.value(x, "left", self.diagrams.ordering, given=False)
            pieces = moment.piecewise(self.diagrams.ordering).between(ZERO, x).pieces
            parts += [(piece, shape, Num(rigidity.ratio(span), True)) for piece in pieces for shape in _shapes(piece)]
        parts.append((Piece(ZERO, x, ()), Shape("temperature", ONE, self._heat[span], ONE / 2), wrap(1)))
        self._areas[span, x] = self._tabulate(span, x, where, [part for part in parts if part[1].height])
        return self._areas[span, x]

    def _tabulate(
        self, span: Span, x: Scalar, where: Inline, parts: list[tuple[Piece, Shape, Node]]
    ) -> list[tuple[Name, Name]]:
        script, value, given = self.script, self.diagrams.ordering.value, x == span.length
        rows, found, drawn = [], [], []
        first = 1 + sum(map(len, self._areas.values()))  # the parts are numbered on from the last table's
        for number, ((start, end, _), shape, ratio) in enumerate(parts, first):
            base, sub = Num(end - start, given), str(number)
            height: Node = Num(shape.height)
            if divisor := _DIVISORS.get(shape.name):
                script.why(
                    "A curve is cut along its chord. What is left is the moment of the load w on that length b alone, "
                    "whose height at the middle is wb²/8 for a uniform load, or wb²/16 for a triangular one."
                )
                height = Num(shape.height * divisor / base.value**2) * base**2 / divisor
            top = (height / ratio).evaluate()
            area, arm = _fraction(shape.share) * base * Num(top), Num(x - end, given) + _fraction(shape.back) * base
            found.append((local("A", sub).bound(area.evaluate()), local("x̄", sub).bound(arm.evaluate())))
            extent = script.words("{} to {}", Num(start, True), Num(end, given))
            rows.append(Row(((sub,), (shape.name,), extent, *map(self._cell, (height / ratio, area, arm)))))
            heights = [value(top) * shape.outline(step / 16) for step in range(17)]
            drawn.append(Part(sub, value(start), value(end), value(x - arm.evaluate()), heights))
        if rows:
            ends = span.start, span.end if given else "the section"
            script.figure(
                f"The parts in {span.name}, and their centroids.",
                partial(numbered_parts, drawn, ends, script.style.tension_side),
            )
            titles = ("Part",), ("Shape",), (f"From {span.start}",), ("Height",), (letter("A"),)
            header = (*titles, script.words("{} from {}", letter("x̄"), where))
            script.add(Table((self.caption(f"The areas in {span.name}"),), header, tuple(rows)))
        return found

    def _cell(self, formula: Node) -> Inline:
        written, value = self.script.printed(formula, extra=1), self.script.printed(Num(formula.evaluate()))
        return (value,) if alike(written, value) or not written.children else (Relation(written, value),)

    def _formula(self, span: Span, effect: str, x: Scalar, where: Inline) -> Node:
        sense, turn = self.working.sense, self._now(self.working.turn_key(span.ends[0]))
        if effect == "slope":
            return add([turn, *(-sense * area for area, _ in self.areas(span, x, where))])
        start = [self._now(("δ", span.start)), sense * (Num(x, x == span.length) * turn)]
        return add([*start, *(-(area * arm) for area, arm in self.areas(span, x, where))])

    def _balance(self, tie: Tie) -> Balance:
        if tie.kind == "spring":
            return super()._balance(tie)
        span = self.layout.span(tie.end)
        far = self._now(self.working.turn_key(span.ends[1]) if tie.kind == "slope" else ("δ", span.end))
        formula = self._formula(span, tie.kind, span.length, (span.end,))
        lead = self.lead(tie.kind, span, (span.end,))
        if not far.value:
            lead = (f"The {tie.kind} at {span.end} is nil. ", *lead)
        return Balance(lead, formula, far, names=False, numbers=True, gathered=False)

    def at(self, span: Span, effect: str, x: Scalar, side: Side, directly: bool) -> Name | None:
        if known := super().at(span, effect, x, side, directly):
            return known
        if directly or (span, effect, x) not in self._values:
            curve = self.settled_curve(span, effect)
            where, head = curve.position(x, directly), Name(curve.name.base, use=Use.LETTER, scale=curve.name.scale)
            formula, lead = self._formula(span, effect, x, where), self.lead(effect, span, where)
            self._values[span, effect, x] = self.script.calc(head, formula, curve.measure, lead, names=False)
        return self._values[span, effect, x]

    def settled_curve(self, span: Span, effect: str) -> Curve:
        self._begin()
        self.scaled(("δ", span.start))
        return super().settled_curve(span, effect)

    def _integrate(self, span: Span) -> dict[str, Curve]:
        """These are written out only where a place must be found at which one is nil."""
        working, script = self.working, self.script
        turn, drop = self._now(working.turn_key(span.ends[0])).value, self._now(("δ", span.start)).value
        turning = [Term(turn * working.sense, ZERO, 0), *times(integrated(self._curvature(span)), -ONE)]
        slopes, drops = times(turning, ONE * working.sense), [Term(drop, ZERO, 0), *integrated(turning)]
        slope, deflection = slope_and_deflection(working, span, slopes, drops)
        slope.lead, deflection.lead = (self.lead(effect, span, (script.x,)) for effect in ("slope", "deflection"))
        return {"slope": slope, "deflection": deflection}


class _Counterpart(NamedTuple):
    """What each beam has at a joint, in words; then the conjugate's support, and whether it is hinged."""

    real: str
    conjugate: str
    support: str
    is_hinged: bool = False


# By whether the real end is held from moving, and from turning.
_ENDS = {
    (True, True): _Counterpart("a fixed end", "a free end", "free"),
    (True, False): _Counterpart("a simple support", "a simple support", "pin"),
    (False, True): _Counterpart("a guided end", "a guided end", "guided"),
    (False, False): _Counterpart("a free end", "a fixed end", "fixed"),
}


class ConjugateBeam(MomentArea):
    def introduce(self) -> None:
        script, structure = self.script, self.layout.structure
        script.why(
            "Load a second beam of the same length with the M/EI diagram, downward where it sags. Its shear force is "
            "then the real clockwise slope, and its sagging moment the real deflection. Its supports must give it "
            "just the shears and moments that the real beam has as slopes and deflections."
        )
        pairs = {
            name: self._counterpart(joint) for name, joint in structure.joints.items() if name in self.layout.ends_at
        }
        rows = tuple(Row(((name,), (own.real,), (own.conjugate,))) for name, own in pairs.items() if own.real)
        script.add(Table((), (("Joint",), ("The real beam has",), ("So the conjugate has",)), rows))
        script.why(
            "So a conjugate reaction is a real slope, and is given that name; each span is a free body of its own."
        )
        joints = {
            name: replace(joint, support=SUPPORTS[pairs[name].support if name in pairs else "free"])
            for name, joint in structure.joints.items()
        }
        hinged = {name for name, own in pairs.items() if own.is_hinged}
        members = tuple(
            replace(m, EI=ONE, connections=(ZERO if m.start in hinged else RIGID, ZERO if m.end in hinged else RIGID))
            for m in structure.members
        )
        conjugate = replace(structure, joints=joints, members=members)
        script.figure(
            self.caption("The conjugate beam, loaded with M/EI") + ".",
            lambda: conjugate_beam(script.lettering, conjugate, self.plots()),
        )

    def _counterpart(self, joint: Joint) -> _Counterpart:
        ends, held = self.layout.ends_at[joint.name], "V" in joint.support.reactions
        loose = any(self.layout.connection(end) is not RIGID for end in ends)
        clamped = bool(joint.support.rotation) and not loose
        extra = ""
        if (moved := self.at_support(("δ", joint.name))) and moved.evaluate():
            extra += ", with a moment equal to the support's movement"
        if clamped and (turn := self.at_support(("θ", joint.name))) and turn.evaluate():
            extra += ", with a shear equal to the support's turn"
        if len(ends) == 1:
            end = _ENDS[held, clamped]
            return end._replace(conjugate=end.conjugate + extra)
        features = (held, "a support", "a hinge"), (loose, "a hinge", "a support"), (clamped, "no slope", "no shear")
        real = listing(words for present, words, _ in features if present)
        conjugate = listing(words for present, _, words in features if present)
        return _Counterpart(real, conjugate + extra, "roller" if loose else "free", held)

    def lead(self, effect: str, span: Span, where: Inline) -> Inline:
        if effect == "slope":
            return self.script.words("Vertical forces from {} to {} give the conjugate shear there:", span.start, where)
        return self.script.words("Moments about {}, for the conjugate beam back to {}:", where, span.start)
