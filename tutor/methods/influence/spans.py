"""What the influence lines of an arch and of a suspension bridge share."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...algebra import ZERO, Scalar
from ...algebra.piecewise import Side
from ...mechanics.profiles import Profile, Segment
from ...mechanics.ribs import Rib, X, is_polynomial
from ...model import quantities as q
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.tree import NOUGHT, Name, Node, Use, add
from ...trace.values import Value, data, derived, evaluated, geometry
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

    def lever(self, function: Scalar) -> Profile:
        """One function of the section over the whole span, as `causes` gives it."""
        return Profile((Segment(ZERO, self.rib.span, function),), self.rib)

    def whole(self, function: Node) -> TracedProfile:
        return TracedProfile.whole(function, self.rib)

    def simple(self, effect: str, section: Scalar) -> TracedProfile:
        """A simple beam's line for the shear or the moment at a section."""
        span = self.rib.span
        reaction = (span - section) / span  # at A, with the load at the section
        middle = [(section, section * reaction)] if effect == "BM" else [(section, reaction - 1), (section, reaction)]
        line = Profile.through([(ZERO, ZERO), *middle, (span, ZERO)], self.rib)
        return TracedProfile.of_geometry(line.map(lambda value: value * self.share))

    def simple_reaction(self, joint: str) -> TracedProfile:
        at_B = X / self.rib.span
        return self.whole(geometry(self.share * (1 - at_B if joint == "A" else at_B)))

    def triangle(self, member: str, crown: Value, lever_arm: Value) -> TracedProfile:
        """The line for the horizontal force in a `member`, the rib or the cable, of a span with three hinges."""
        script, span = self.script, data(self.rib.span)
        script.say(
            "Release H, and draw the two ends of the {member} together by one unit. The two halves turn as rigid "
            "bodies about the hinge at C, so the line is a triangle. Its peak is the value of H for a unit load at C, "
            "where the moment must be zero.",
            member=member,
        )
        free_moment = crown * evaluated(span - crown, in_full=True) / span
        peak = script.calc(local("η", "C"), geometry(self.share) * free_moment / lever_arm, PURE)
        return TracedProfile.through([(ZERO, NOUGHT), (self.rib.crown, peak), (span.value, NOUGHT)], self.x, self.rib)

    def deflected_shape(self, moment: Value, over: str, head: Name) -> Value:
        """Prints EI times the downward movement of a simply supported rib under a moment."""
        rib, script = self.rib, self.script
        script.why(
            "Under a unit action's moment m, the slope changes by m {element}/EI, so its downward movement v comes "
            "from integrating −m twice. The two constants make v zero at A and at B.",
            element=over,
        )
        curvature = derived(rib.reduced, -moment)
        if over == "dx" and is_polynomial(curvature.value):
            moment = evaluated(
                -script.define(Name(head.base + "″", head.sub, use=Use.LETTER, scale=head.scale), curvature)
            )
        shape = derived(partial(_integrated_twice, rib, over), moment)
        profile = self.whole(shape).profile
        name_the_rest(self.working, rib, profile)
        return script.define(head, shape, ("It moves by",), points=points_of(profile, ZERO, rib.span))

    def added(self, shares: Sequence[Node], simple: tuple[Node, TracedProfile] | None = None) -> TracedProfile:
        """These shares of the basic lines, plus a multiple of a simple beam's line."""
        parts: list[tuple[Node, Node, TracedProfile]] = []
        if simple and simple[0].evaluate():
            parts.append((simple[0], letter("η", "0"), self.write(simple[1], local("η", "0"))))
        for (quantity, name), share in zip(self.basic.items(), shares, strict=True):
            if share.evaluate():
                parts.append((share, name, self.working.lines[quantity]))
        terms = [
            -(evaluated(-share) * name) if self.ordering.sign(share.evaluate()) == -1 else evaluated(share) * name
            for share, name, _ in parts
        ]
        self.script.rule(letter("η"), add(terms), ("So",))
        if not parts:
            return self.whole(NOUGHT)
        return TracedProfile.combined([(share, line) for share, _, line in parts])


def _integrated_twice(rib: Rib, over: str, moment: Scalar) -> Scalar:
    """The downward movement, which is zero at both ends, that a moment gives a rib of unit rigidity."""
    area, first_moment = rib.primitive(moment, over), rib.primitive(moment * X, over)
    rise = (area - rib.at(area, ZERO)) * X - (first_moment - rib.at(first_moment, ZERO))
    return rib.reduced(rib.at(rise, rib.span) * X / rib.span - rise)
