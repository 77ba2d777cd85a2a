"""The influence lines of a suspension bridge: that of the cable's pull, and the rest from it."""

from __future__ import annotations

from ...algebra import ONE, ZERO, Scalar
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_X, X
from ...model import quantities as q
from ...trace.formulas import letter, local, with_values
from ...trace.measures import DISTANCE, PURE
from ...trace.tree import UNITY
from ...trace.values import count, data, geometry
from ..cables.bridge_working import PULL, BridgeWorking
from ..steps.profiles import TracedProfile
from .lines import Lines
from .spans import SpanLines


class BridgeLines(SpanLines):
    """The lines for one cable and its girder."""

    working: BridgeWorking

    def __init__(self, working: BridgeWorking) -> None:
        super().__init__(working)
        self.basic = {PULL: letter("η", "H")}

    @property
    def share(self) -> Scalar:
        return self.working.share

    def unseen(self) -> Lines:
        return BridgeLines(BridgeWorking(self.working.problem))

    def causes(self, effect: str) -> list[tuple[q.Quantity, Profile]]:
        hangers = 2 * self.working.rib.k  # their pull per length, for a unit of H
        of_the_pull, of_the_reaction = (hangers * X**2 / 2, X) if effect == "BM" else (hangers * X, ONE)
        return [(PULL, self.lever(of_the_pull)), (q.Reaction("V", "A"), self.lever(of_the_reaction))]

    def prepare(self, quantity: q.Quantity) -> None:
        if quantity != PULL:
            self.line(PULL)

    def derive(self, quantity: q.Quantity) -> TracedProfile:
        if quantity == PULL:
            return self._pull()
        if isinstance(quantity, q.Named):
            return self._multiple_of_the_pull(quantity)
        if isinstance(quantity, q.Reaction):
            return self._reaction(quantity.joint)
        assert isinstance(quantity, q.Station)
        return self._in_the_girder(quantity.effect, quantity.x)

    def _pull(self) -> TracedProfile:
        working, script, bridge = self.working, self.script, self.working.bridge
        share = geometry(self.share)
        if bridge.cables > 1:
            script.say("One cable and its girder take 1/{cables} of the unit load.", cables=count(bridge.cables))
        if bridge.hinges == 3:
            return self.triangle("cable", data(self.rib.crown), data(bridge.dip))
        if not bridge.elastic:
            lead = ("The girder spreads the load evenly wherever it stands, so the pull does not change:",)
            return self.whole(script.calc(local("η"), share * working.L / (8 * working.d), PURE, lead))
        script.say(
            "Cut the cable, and give it a unit pull. That bends the girder with the moment m = y, the cable's depth."
        )
        depth = working.write_depth()
        shape = self.deflected_shape(depth, "dx", local("EIv"))
        flexibility = working.stiffness_integral(depth)
        script.rule(letter("η"), share * letter("EIv") / letter("J", "y"), ("By Müller-Breslau's principle,",))
        return self.whole(shape * share / flexibility)

    def _multiple_of_the_pull(self, quantity: q.Named) -> TracedProfile:
        working, rib = self.working, self.rib
        if quantity.name == "w_e":
            self.script.say("It is 8d/L² times the pull.")
            return self.added([8 * working.d / working.L**2])
        self.script.say("It is the pull times the secant of the cable's slope at the tower.")
        return self.added([geometry(1 / rib.at(rib.cos, ZERO))])

    def _reaction(self, joint: str) -> TracedProfile:
        self.script.say(
            "It is a simple beam's reaction, with the line {line}, less what the cable lifts, 4Hd/L.",
            line=letter("η", "0"),
        )
        return self.added([-4 * self.working.d / self.working.L], (UNITY, self.simple_reaction(joint)))

    def _in_the_girder(self, effect: str, section: Scalar) -> TracedProfile:
        script, rib = self.script, self.working.rib
        if effect == "BM":
            sentence = (
                "It is a simple beam's moment, with the line {line}, less the pull times the cable's depth there."
            )
            head, function, measure = local("y"), rib.line, DISTANCE
        else:
            sentence = "It is a simple beam's shear, with the line {line}, less the pull times the cable's slope there."
            head, function, measure = local("tan θ"), rib.tan, PURE
        script.say(sentence, line=letter("η", "0"))
        lever = script.calc(head, with_values(geometry(function), {AT_X: data(section)}), measure)
        return self.added([-lever], (UNITY, self.simple(effect, section)))
