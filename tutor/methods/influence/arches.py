"""The influence lines of an arch: those of its redundants, and the rest by adding them to a simple beam's."""

from __future__ import annotations

from collections.abc import Sequence

from ...algebra import ONE, ZERO, Scalar
from ...algebra.piecewise import Side
from ...algebra.scalar import substitute
from ...caching import cached_property
from ...mechanics.plan_loads import Sums
from ...mechanics.profiles import Profile, Segment, combined
from ...mechanics.ribs import X, Y, is_polynomial
from ...model import quantities as q
from ...model.units import FORCE
from ...trace.formulas import data, letter, local
from ...trace.measures import PURE
from ...trace.tree import Name, Node, Num, Use, add
from ..spanning.arch import ArchWorking
from ..spanning.arch_forces import Redundants
from ..spanning.integrals import Integrals
from ..spanning.working import SpanWorking
from ..steps.profiles import name_the_rest, points_of
from .lines import Lines

THRUST = q.Value("H", FORCE, "the thrust")


class SpanLines(Lines):
    """Every line is a multiple of a simple beam's, plus multiples of the lines of some `basic` quantities."""

    def __init__(self, working: SpanWorking) -> None:
        super().__init__(working, working.rib, working.marks)
        self.basic: dict[q.Quantity, Node] = {THRUST: letter("η", "H")}

    def section(self, effect: str, x: Scalar, side: Side) -> q.Quantity:
        return q.Station(effect, x)

    def whole(self, value: Scalar) -> Profile:
        return Profile((Segment(ZERO, self.rib.span, value),), self.rib)

    def simple(self, effect: str, at: Scalar) -> Profile:
        """A simple beam's line for the shear or the moment at a section."""
        span, rest = self.rib.span, (self.rib.span - at) / self.rib.span
        middle = [(at, at * rest)] if effect == "BM" else [(at, rest - 1), (at, rest)]
        return Profile.through([(ZERO, ZERO), *middle, (span, ZERO)], self.rib).map(lambda value: value * self.share)

    def triangle(self, lever: Scalar) -> Profile:
        """The thrust of three hinges."""
        work, rib = self.work, self.rib
        work.say(
            "Release H, and draw the two ends of the {} together by one unit. The two halves turn as rigid bodies "
            "about the hinge at C, so the line is a triangle. Its peak is the value of H for a unit load at C, where "
            "the moment must be zero.",
            "rib" if self.working.structure.kind == "arch" else "cable",
        )
        free = Num(rib.crown, True) * Num(rib.span - rib.crown, True) / data(rib.span)
        peak = work.calc(local("η", "C"), Num(self.share) * free / Num(lever, True), PURE)
        return Profile.through([(ZERO, ZERO), (rib.crown, peak.value), (rib.span, ZERO)], rib)

    def bent(self, moment: Scalar, over: str, head: Name, lead: str) -> Scalar:
        """EI times the downward movement of a simply supported rib under a moment."""
        rib, work = self.rib, self.work
        first, second = (rib.primitive(moment * weight, over) for weight in (ONE, X))
        rise = (first - rib.at(first, ZERO)) * X - (second - rib.at(second, ZERO))
        shape = rib.reduced(rib.at(rise, rib.span) * X / rib.span - rise)
        work.why(
            "Under a unit action's moment m, the slope changes by m {}/EI, so its downward movement v comes from "
            "integrating −m twice. The two constants make v zero at A and at B.",
            over,
        )
        name_the_rest(self.working, rib, self.whole(shape))
        if over == "dx" and is_polynomial(curvature := -rib.reduced(moment)):
            work.define(Name(head.base + "″", head.sub, use=Use.LETTER, scale=head.scale), Num(curvature))
        work.define(head, Num(shape), (lead,), points=points_of(self.whole(shape), ZERO, rib.span))
        return shape

    def added(self, simple: tuple[Node, Scalar, Profile] | None, shares: Sequence[Scalar]) -> Profile:
        """`simple` is a simple beam's line: its name, its factor and the line itself."""
        parts = [
            (name, share, self.working.lines[own])
            for (own, name), share in zip(self.basic.items(), shares, strict=True)
        ]
        parts = [part for part in ([simple] if simple else []) + parts if part[1]]
        if simple and simple[1]:
            self.write(simple[2], local("η", "0"))
        terms = [
            -(Num(-size) * name) if self.ordering.sign(size) == -1 else Num(size) * name for name, size, _ in parts
        ]
        self.work.rule(letter("η"), add(terms), ("So",))
        return combined([(size, line) for _, size, line in parts]) if parts else self.whole(ZERO)


class ArchLines(SpanLines):
    working: ArchWorking

    def __init__(self, working: ArchWorking) -> None:
        super().__init__(working)
        self.arch, span = working.arch, self.rib.span
        # The forces on the rib at A for a unit of each basic quantity. The first is the thrust's horizontal part.
        along = span / self.arch.tie.length if self.arch.tie else ONE
        self.states = [Sums(along * self.rib.level / span, along)]
        if not self.arch.hinges:
            self.basic |= {q.Reaction("MR", joint): letter("η", "M" + joint) for joint in "AB"}
            self.states += [Sums(-1 / span, ZERO, ONE), Sums(-1 / span)]

    def unseen(self) -> Lines:
        return ArchLines(ArchWorking(self.working.problem))

    def causes(self, effect: str) -> list[tuple[q.Quantity, Profile]]:
        height = self.rib.reduced(Y - X * self.rib.level / self.rib.span * bool(self.arch.tie))
        levers: dict[q.Quantity, Scalar] = {THRUST: -height * self.states[0].right, q.Reaction("V", "A"): X}
        levers |= {} if self.arch.hinges else {q.Reaction("MR", "A"): ONE}
        return [(cause, self.whole(lever)) for cause, lever in levers.items()]

    def prepare(self, quantity: q.Quantity) -> None:
        for own in self.basic if quantity not in self.basic else ():
            self.line(own)

    @cached_property
    def _redundants(self) -> list[Scalar]:
        """The sagging moments at A and B, if it is fixed, and the thrust, for a unit load at x."""
        working, work = self.working, self.work
        work.cite("arch-influence-line", "maxwell")
        work.say(
            "By Müller-Breslau's principle, release {} and apply a unit of {}. By Maxwell's theorem, the rib's "
            "vertical movement at x is then the gap that a unit load at x would open.",
            *(("the thrust", "it") if self.arch.hinges else ("the thrust and both fixing moments", "each")),
        )
        redundants = Redundants(working, Integrals(working, closed=True))
        redundants.release_the_ends()
        shapes = []
        for number, action in enumerate(redundants.actions, 1):
            head = redundants.scaled("v", str(number) * (not self.arch.hinges))
            shapes.append(self.bent(action.factor.profile.segments[0].value, working.over, head, "It moves by"))
        redundants.find_flexibilities()
        if self.arch.hinges:
            work.rule(letter("η"), letter("v") / letter("δ"), ("The thrust closes the gap:",))
            return [shapes[0] / redundants.flexibility[0, 0].evaluate()]
        gaps = [work.unknown("v", str(number), PURE, working.EI) for number in (1, 2, 3)]
        work.say("The redundants close all three gaps:")
        found = redundants.solve([[gap.name] for gap in gaps])
        return [
            substitute(name.value, {gap.atom: shape for gap, shape in zip(gaps, shapes, strict=True)}) for name in found
        ]

    def derive(self, quantity: q.Quantity) -> Profile:
        work, rib, arch = self.work, self.rib, self.arch
        if quantity == THRUST:
            if arch.hinges == 3:
                line = self.triangle(rib.rise - rib.level * rib.crown / rib.span)
            else:
                line = self.whole(self._redundants[-1])
            if self.states[0].right != 1:
                work.say("The sloping tie's tension is its horizontal part times {}.", Num(1 / self.states[0].right))
            return line.map(lambda value: value / self.states[0].right)
        if isinstance(quantity, q.Reaction) and quantity.component == "MR":
            moment = self._redundants[quantity.joint == "B"]
            work.say(
                "The clockwise fixing moment is {}.", letter("M", "A") if quantity.joint == "A" else -letter("M", "B")
            )
            return self.whole(moment if quantity.joint == "A" else -moment)
        if isinstance(quantity, q.Reaction):
            sign = 1 if quantity.joint == "A" else -1
            shares = [
                ZERO if arch.tie else sign * (own.up if quantity.component == "V" else own.right) for own in self.states
            ]
            if quantity.component == "H":
                return self.added(None, shares)
            work.say("A simple beam's reaction has the line {}.", letter("η", "0"))
            return self.added(
                (letter("η", "0"), ONE, self.whole(1 - X / rib.span if sign > 0 else X / rib.span)), shares
            )
        assert isinstance(quantity, q.Station)
        x = quantity.x
        if quantity.effect == "BM":
            work.say(
                "It is a simple beam's moment, with the line {}, less the thrust times its lever arm{}.",
                letter("η", "0"),
                ", and with each fixing moment's share" * (not arch.hinges),
            )
            y = self.working.height(x, afresh=True).value
            shares = [own.moment + own.up * x - own.right * y for own in self.states]
            return self.added((letter("η", "0"), ONE, self.simple("BM", x)), shares)
        cos, sin = (name.value for name in self.working.slope(x, afresh=True))
        up, right = {"SF": (cos, -sin), "thrust": (sin, cos), "AF": (-sin, -cos)}[quantity.effect]
        work.say(
            "Resolve the vertical force and the thrust {} the rib. A simple beam's shear has the line {}.",
            "across" if quantity.effect == "SF" else "along",
            letter("η", "0"),
        )
        return self.added(
            (letter("η", "0"), up, self.simple("SF", x)), [own.up * up + own.right * right for own in self.states]
        )
