"""The influence lines of an arch: those of its redundants, and the rest by adding them to a simple beam's."""

from __future__ import annotations

from ...algebra import ONE, ZERO, Scalar
from ...algebra.scalar import substitute
from ...caching import cached_property
from ...mechanics.plan_loads import Sums
from ...mechanics.profiles import Profile
from ...mechanics.ribs import X, Y
from ...model import quantities as q
from ...model.units import FORCE
from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.tree import Num
from ..arches.integrals import Integrals
from ..arches.redundants import Redundants
from ..arches.working import ArchWorking
from ..steps.profiles import TracedProfile
from .lines import Lines
from .spans import SpanLines

THRUST = q.Named("H", FORCE, "the thrust")


class ArchLines(SpanLines):
    working: ArchWorking

    def __init__(self, working: ArchWorking) -> None:
        super().__init__(working)
        self.arch, span = working.arch, self.rib.span
        self.basic = {THRUST: letter("η", "H")}
        # The forces on the rib at A for a unit of each basic quantity. The first is the thrust's horizontal part.
        along = span / self.arch.tie.length if self.arch.tie else ONE
        self.states = [Sums(along * self.rib.level / span, along)]
        if not self.arch.hinges:
            self.basic |= {q.Reaction("MR", joint): letter("η", "M" + joint) for joint in "AB"}
            self.states += [Sums(-1 / span, ZERO, ONE), Sums(-1 / span)]

    def unseen(self) -> Lines:
        return ArchLines(ArchWorking(self.working.problem))

    def causes(self, effect: str) -> list[tuple[q.Quantity, Profile]]:
        height = self.rib.reduced(Y - X * self.rib.level / self.rib.span if self.arch.tie else Y)
        levers: dict[q.Quantity, Scalar] = {THRUST: -height * self.states[0].right, q.Reaction("V", "A"): X}
        if not self.arch.hinges:
            levers[q.Reaction("MR", "A")] = ONE
        return [(cause, self.whole(lever)) for cause, lever in levers.items()]

    def prepare(self, quantity: q.Quantity) -> None:
        if quantity not in self.basic:
            for own in self.basic:
                self.line(own)

    @cached_property
    def _redundants(self) -> list[Scalar]:
        """The sagging moments at A and B, if it is fixed, and the thrust, for a unit load at x."""
        working, script = self.working, self.script
        script.cite("arch-influence-line", "maxwell")
        script.say(
            "By Müller-Breslau's principle, release {} and apply a unit of {}. By Maxwell's theorem, the rib's "
            "vertical movement at x is then the gap that a unit load at x would open.",
            *(("the thrust", "it") if self.arch.hinges else ("the thrust and both fixing moments", "each")),
        )
        redundants = Redundants(working, Integrals(working, closed=True))
        redundants.release_the_ends()
        shapes = []
        for number, action in enumerate(redundants.actions, 1):
            head = redundants.scaled("v", "" if self.arch.hinges else str(number))
            shapes.append(self.bent(action.moment, working.over, head, "It moves by"))
        redundants.find_flexibilities()
        if self.arch.hinges:
            script.rule(letter("η"), letter("v") / letter("δ"), ("The thrust closes the gap:",))
            return [shapes[0] / redundants.flexibility[0, 0].evaluate()]
        gaps = [script.unknown("v", str(number), PURE, working.EI) for number in (1, 2, 3)]
        script.say("The redundants close all three gaps:")
        found = redundants.solve([[gap.name] for gap in gaps])
        return [
            substitute(name.value, {gap.atom: shape for gap, shape in zip(gaps, shapes, strict=True)}) for name in found
        ]

    def derive(self, quantity: q.Quantity) -> TracedProfile:
        return TracedProfile.of_geometry(self._derive(quantity))

    def _derive(self, quantity: q.Quantity) -> Profile:
        if quantity == THRUST:
            return self._thrust()
        if isinstance(quantity, q.Reaction):
            return self._fixing_moment(quantity.joint) if quantity.component == "MR" else self._reaction(quantity)
        assert isinstance(quantity, q.Station)
        return self._moment(quantity.x) if quantity.effect == "BM" else self._resolved(quantity.effect, quantity.x)

    def _thrust(self) -> Profile:
        if self.arch.hinges == 3:
            line = self.triangle(self.working.rise_above_chord)
        else:
            line = self.whole(self._redundants[-1])
        if (along := self.states[0].right) != 1:
            self.script.say("The sloping tie's tension is its horizontal part times {}.", Num(1 / along))
        return line.map(lambda value: value / along)

    def _fixing_moment(self, joint: str) -> Profile:
        sign, sagging = (1, self._redundants[0]) if joint == "A" else (-1, self._redundants[1])
        self.script.say("The clockwise fixing moment is {}.", sign * letter("M", joint))
        return self.whole(sign * sagging)

    def _reaction(self, reaction: q.Reaction) -> Profile:
        sign, is_vertical = 1 if reaction.joint == "A" else -1, reaction.component == "V"
        forces = [own.up if is_vertical else own.right for own in self.states]
        shares = [ZERO if self.arch.tie else sign * force for force in forces]
        if not is_vertical:
            return self.added(None, shares)
        self.script.say("A simple beam's reaction has the line {}.", letter("η", "0"))
        return self.added((ONE, self.simple_reaction(reaction.joint)), shares)

    def _moment(self, x: Scalar) -> Profile:
        self.script.say(
            "It is a simple beam's moment, with the line {}, less the thrust times its lever arm{}.",
            letter("η", "0"),
            "" if self.arch.hinges else ", and with each fixing moment's share",
        )
        y = self.working.height(x, afresh=True).value
        return self.added((ONE, self.simple("BM", x)), [own.moment + own.up * x - own.right * y for own in self.states])

    def _resolved(self, effect: str, x: Scalar) -> Profile:
        cos, sin = (name.value for name in self.working.slope(x, afresh=True))
        up, right = {"SF": (cos, -sin), "thrust": (sin, cos), "AF": (-sin, -cos)}[effect]
        self.script.say(
            "Resolve the vertical force and the thrust {} the rib. A simple beam's shear has the line {}.",
            "across" if effect == "SF" else "along",
            letter("η", "0"),
        )
        return self.added((up, self.simple("SF", x)), [own.up * up + own.right * right for own in self.states])
