"""The influence lines of a suspension bridge: that of the cable's pull, and the rest from it."""

from __future__ import annotations

from ...algebra import ONE, ZERO, Scalar
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_X, X
from ...model import quantities as q
from ...trace.formulas import letter, local, with_values
from ...trace.measures import DISTANCE, PURE
from ...trace.tree import Num
from ...trace.values import data
from ..cables.bridge_working import PULL, BridgeWorking
from ..steps.profiles import TracedProfile
from .lines import Lines
from .spans import SpanLines


class BridgeLines(SpanLines):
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
        lift = 2 * self.working.rib.k
        levers = (lift * X**2 / 2, X) if effect == "BM" else (lift * X, ONE)
        return [(PULL, self.whole(levers[0])), (q.Reaction("V", "A"), self.whole(levers[1]))]

    def prepare(self, quantity: q.Quantity) -> None:
        if quantity != PULL:
            self.line(PULL)

    def _pull(self) -> Profile:
        working, script, bridge = self.working, self.script, self.working.bridge
        if bridge.cables > 1:
            script.say("One cable and its girder take 1/{} of the unit load.", str(bridge.cables))
        if bridge.hinges == 3:
            return self.triangle(bridge.dip)
        if not bridge.elastic:
            lead = ("The girder spreads the load evenly wherever it stands, so the pull does not change:",)
            return self.whole(script.calc(local("η"), Num(self.share) * working.L / (8 * working.d), PURE, lead).value)
        script.say(
            "Cut the cable, and give it a unit pull. That bends the girder with the moment m = y, the cable's depth."
        )
        script.define(local("y"), Num(working.rib.line))
        shape = self.bent(working.rib.line, "dx", local("EIv"), "It moves by")
        whole = working.stiffness_integral()
        script.rule(
            letter("η"), Num(self.share) * letter("EIv") / letter("J", "y"), ("By Müller-Breslau's principle,",)
        )
        return self.whole(shape * self.share / whole.value)

    def derive(self, quantity: q.Quantity) -> TracedProfile:
        return TracedProfile.of_geometry(self._derive(quantity))

    def _derive(self, quantity: q.Quantity) -> Profile:
        script, rib, simple = self.script, self.working.rib, letter("η", "0")
        if quantity == PULL:
            return self._pull()
        if isinstance(quantity, q.Named):
            spread = quantity.name == "w_e"
            script.say(
                "It is {}.",
                "8d/L² times the pull" if spread else "the pull times the secant of the cable's slope at the tower",
            )
            return self.added(None, [2 * rib.k if spread else 1 / rib.at(rib.cos, ZERO)])
        if isinstance(quantity, q.Reaction):
            script.say("It is a simple beam's reaction, with the line {}, less what the cable lifts, 4Hd/L.", simple)
            return self.added((ONE, self.simple_reaction(quantity.joint)), [-rib.at(rib.tan, ZERO)])
        assert isinstance(quantity, q.Station)
        moment = quantity.effect == "BM"
        script.say(
            "It is a simple beam's, with the line {}, less the pull times the cable's {} there.",
            simple,
            "depth" if moment else "slope",
        )
        head, function, measure = ("y", rib.line, DISTANCE) if moment else ("tan θ", rib.tan, PURE)
        lever = script.calc(local(head), with_values(function, {AT_X: data(quantity.x)}), measure)
        return self.added((ONE, self.simple(quantity.effect, quantity.x)), [-lever.value])
