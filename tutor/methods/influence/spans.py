"""What the influence lines of an arch and of a suspension bridge share."""

from __future__ import annotations

from collections.abc import Sequence

from ...algebra import ONE, ZERO, Scalar
from ...algebra.piecewise import Side
from ...mechanics.profiles import Profile, Segment, combined
from ...mechanics.ribs import X, is_polynomial
from ...model import quantities as q
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.tree import Name, Node, Num, Use, add
from ...trace.values import data
from ..span.working import SpanWorking
from ..steps.profiles import TracedProfile, name_the_rest, points_of
from .lines import Lines


class SpanLines(Lines):
    """Every line is a multiple of a simple beam's, plus multiples of the lines of some `basic` quantities."""

    basic: dict[q.Quantity, Node]  # each with the letter for its line

    def __init__(self, working: SpanWorking) -> None:
        super().__init__(working, working.rib, working.marks)

    def section(self, effect: str, x: Scalar, side: Side) -> q.Quantity:
        return q.Station(effect, x)

    def whole(self, value: Scalar) -> Profile:
        return Profile((Segment(ZERO, self.rib.span, value),), self.rib)

    def simple(self, effect: str, at: Scalar) -> Profile:
        """A simple beam's line for the shear or the moment at a section."""
        span, rest = self.rib.span, (self.rib.span - at) / self.rib.span
        middle = [(at, at * rest)] if effect == "BM" else [(at, rest - 1), (at, rest)]
        return Profile.through([(ZERO, ZERO), *middle, (span, ZERO)], self.rib).map(lambda value: value * self.share)

    def simple_reaction(self, joint: str) -> Profile:
        return self.whole(self.share * (1 - X / self.rib.span if joint == "A" else X / self.rib.span))

    def triangle(self, lever: Scalar) -> Profile:
        """The thrust of three hinges."""
        script, rib = self.script, self.rib
        script.say(
            "Release H, and draw the two ends of the {} together by one unit. The two halves turn as rigid bodies "
            "about the hinge at C, so the line is a triangle. Its peak is the value of H for a unit load at C, where "
            "the moment must be zero.",
            "rib" if self.working.structure.kind == "arch" else "cable",
        )
        free = Num(rib.crown, True) * Num(rib.span - rib.crown, True) / data(rib.span)
        peak = script.calc(local("η", "C"), Num(self.share) * free / Num(lever, True), PURE)
        return Profile.through([(ZERO, ZERO), (rib.crown, peak.value), (rib.span, ZERO)], rib)

    def bent(self, moment: Scalar, over: str, head: Name, lead: str) -> Scalar:
        """EI times the downward movement of a simply supported rib under a moment."""
        rib, script = self.rib, self.script
        first, second = (rib.primitive(moment * weight, over) for weight in (ONE, X))
        rise = (first - rib.at(first, ZERO)) * X - (second - rib.at(second, ZERO))
        shape = rib.reduced(rib.at(rise, rib.span) * X / rib.span - rise)
        script.why(
            "Under a unit action's moment m, the slope changes by m {}/EI, so its downward movement v comes from "
            "integrating −m twice. The two constants make v zero at A and at B.",
            over,
        )
        name_the_rest(self.working, rib, self.whole(shape))
        if over == "dx" and is_polynomial(curvature := -rib.reduced(moment)):
            script.define(Name(head.base + "″", head.sub, use=Use.LETTER, scale=head.scale), Num(curvature))
        script.define(head, Num(shape), (lead,), points=points_of(self.whole(shape), ZERO, rib.span))
        return shape

    def added(self, simple: tuple[Scalar, Profile] | None, shares: Sequence[Scalar]) -> Profile:
        """A multiple of a simple beam's line, plus these shares of the basic lines."""
        parts: list[tuple[Node, Scalar, Profile]] = []
        if simple and simple[0]:
            self.write(TracedProfile.of_geometry(simple[1]), local("η", "0"))
            parts.append((letter("η", "0"), *simple))
        for (quantity, name), share in zip(self.basic.items(), shares, strict=True):
            if share:
                parts.append((name, share, self.working.lines[quantity].profile))
        terms = (
            -(Num(-size) * name) if self.ordering.sign(size) == -1 else Num(size) * name for name, size, _ in parts
        )
        self.script.rule(letter("η"), add(terms), ("So",))
        return combined([(size, line) for _, size, line in parts]) if parts else self.whole(ZERO)
