"""A suspension bridge: a parabolic cable, and a stiffening girder with two or three hinges."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...algebra import ONE, ZERO, Scalar
from ...algebra.functions import sqrt
from ...algebra.piecewise import Side
from ...algebra.scalar import derivative
from ...errors import ProblemError
from ...figures.cables import loaded_bridge
from ...mechanics.plan_loads import Sums
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_X, Parabola, X
from ...model import quantities as q
from ...model.bodies import Bridge
from ...model.problem import Problem
from ...model.structure import DOWN
from ...model.units import FORCE, INTENSITY, Dimension
from ...trace.blocks import Inline
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, SAGGING, SHEAR, UPWARD, Measure
from ...trace.scene import Scene
from ...trace.tree import Call, Integral, Name, Node, Num, add
from ...trace.values import data
from ..describing import describe, sentence
from ..span.diagrams import Diagram
from ..span.working import SpanWorking
from . import towers
from .lengths import find_length, series_length

PULL = q.Named("H", FORCE, "the cable's pull")
_SPREAD = Measure(INTENSITY)


class BridgeWorking(SpanWorking):
    rib: Parabola

    def __init__(self, problem: Problem) -> None:
        assert isinstance(problem.body, Bridge)
        self.bridge = bridge = problem.body
        cable = Parabola(bridge.span, bridge.span / 2, bridge.dip, problem.ordering)
        super().__init__(problem, cable, ONE / bridge.cables)
        self.hinged = "three-hinged" if bridge.hinges == 3 else "two-hinged"
        self.title = f"Suspension bridge with a {self.hinged} girder"
        self.marks = {"A": ZERO, "C": bridge.span / 2, "B": bridge.span}
        self.L, self.d = self.script.let("cable", L=bridge.span, d=bridge.dip)
        self.lift = local("w", "e")  # the hangers' pull on the girder, per length

    def draw(self) -> Scene:
        return loaded_bridge(self.script.lettering, self.problem, self.bridge)

    def facts(self) -> Iterator[Inline]:
        script, bridge = self.script, self.bridge
        sizes = self.length(bridge.span), self.length(bridge.dip)
        yield script.words(
            "A suspension bridge has a span of {}, a dip of {} and a {} stiffening girder AB.", *sizes, self.hinged
        )
        if bridge.cables > 1:
            yield (f"It has {bridge.cables} cables, each with its girder, which share the loads equally.",)
        if bridge.dead:
            yield script.words(
                "The {} a dead load of {} alone.",
                "cables carry" if bridge.cables > 1 else "cable carries",
                script.amount(bridge.dead, INTENSITY, True),
            )
        yield from self.carried("The deck")
        if bridge.hinges == 2:
            yield ("Use the elastic theory." if bridge.elastic else "Take the girder as spreading its load evenly.",)
        yield from towers.facts(self, bridge)

    def further_moments(self) -> list[Node]:
        return [-self.lift * data(self.span) ** 2 / 2]

    def stiffness_integral(self) -> Name:
        integral = Integral(Num(self.rib.line) ** 2, self.x, Num(ZERO), data(self.span))
        return self.script.integrate(local("J", "y"), integral, Measure(Dimension(length=3)), ("∫y² dx:",))

    def _live_pull(self, first: Name) -> Name:
        script, bridge, head = self.script, self.bridge, self.script.name("H", "live" if self.bridge.dead else "")
        script.why(
            "The girder is stiff enough to keep the cable a parabola, so the hangers pull on it evenly, with {} "
            "per length. That takes the moment {} off a simple beam's {}, where y is the cable's depth.",
            letter("w", "e"),
            letter(head.base, head.sub) * letter("y"),
            letter("M", "0"),
        )
        if bridge.hinges == 3:
            moment = self.simple_moment(local("M", "0"), first, self.rib.crown, ("At the hinge C,",))
            H = script.calc(head, moment / self.d, SHEAR, ("The girder's moment is zero there, so",))
        elif bridge.elastic:
            script.say("By least work on the girder, with the cable taken as inextensible, H = ∫M₀y dx/∫y² dx.")
            script.define(local("y"), Num(self.rib.line))
            parts = [
                script.integrate(
                    local("J", str(n)),
                    Integral(Num(value) * Num(self.rib.line), self.x, data(a), data(b)),
                    Measure(Dimension(1, 3)),
                    script.words("∫M₀y dx from {} to {}:", self.position(a), self.position(b)),
                )
                for n, (a, b, value) in enumerate(self.loads.profile(Sums(first.value)).segments, 1)
            ]
            H = script.calc(head, add(parts) / self.stiffness_integral(), SHEAR)
        else:
            lead = ("A two-hinged girder is taken to spread its whole load evenly:",)
            load = add(self.forces(DOWN, self.span))
            self.lift = script.calc(script.name("w", "e"), load / data(self.span), _SPREAD, lead)
            return script.calc(head, self.lift * self.L**2 / (8 * self.d), SHEAR)
        self.lift = script.calc(script.name("w", "e"), 8 * H * self.d / self.L**2, _SPREAD)
        return H

    def solve(self) -> None:
        script, bridge = self.script, self.bridge
        script.step("beam", "The girder as a simple beam")
        if bridge.cables > 1:
            script.say("Work with one cable and its girder, which take 1/{} of each load.", str(bridge.cables))
        self.explain_loads()
        simple = self.simple_beam()
        script.step("pull", "The pull in the cable", ("cable-shape",))
        H = self._live_pull(simple[0])
        load: Node = self.give("w_e", self.lift, _SPREAD)
        if bridge.dead:
            lead = ("The dead load on one cable:",)
            dead = script.calc(script.name("w", "d"), data(bridge.dead) / bridge.cables, _SPREAD, lead)
            load = load + dead
            H = script.calc(script.name("H"), H + dead * self.L**2 / (8 * self.d), SHEAR)
        if self.ordering.sign(H.value) == -1:
            raise ProblemError(
                "these loads would slacken the cable, since they lift the deck: add its dead load.",
                self.structure.place,
            )
        self.give("H", H, SHEAR)
        self._cable(H, load)
        self._girder(simple)

    def _cable(self, H: Name, load: Node) -> None:
        script, bridge = self.script, self.bridge
        script.step("tensions", "Tensions in the cable")
        lead: Inline = ("Each tower holds half of what hangs from the cable:",)
        V = script.calc(script.name("V", "c"), load * self.L / 2, UPWARD, lead)
        value = H.value * sqrt(1 + (V.value / H.value if H.value else ZERO) ** 2, self.ordering.sign)
        lead = ("The tension is greatest there:",)
        greatest = script.calc(script.name("T", "max"), Call("sqrt", H**2 + V**2, value), SHEAR, lead)
        for sub, own in (("max", greatest), ("A", greatest), ("B", greatest), ("min", H)):
            self.give(f"T_{sub}", script.name("T", sub).bound(own.value), SHEAR)
        script.say("It is least at midspan, where it is H.")
        for station in self.dips_asked():
            formula = 4 * self.d * data(station.x) * (self.L - data(station.x)) / self.L**2
            lead = script.words("Its depth at {}:", self.position(station.x))
            self.keep(station, script.calc(local("y"), formula, DISTANCE, lead, names=False), DISTANCE)
        if self.wants("length"):
            script.step("length", "The length of the cable")
            find_length(self, Profile.between((), lambda _: self.rib.tan, self.rib))
            series_length(self, [(self.span / 2, bridge.dip)] * 2)
        if H.value or not bridge.anchor:
            towers.design(self, bridge, H, V, greatest, greatest)
        elif self.wants("T_anchor", "tower_V", "tower_H", "tower_M", "area"):
            raise ProblemError("the cable has no load, so its anchor has none: add loads.", self.structure.place)

    def _girder(self, simple: tuple[Name, Name]) -> None:
        script, lift = self.script, self.lift
        script.step("diagrams", "The girder")
        script.why("The girder is a simple beam under its loads and the hangers' upward pull.")
        first, _ = [
            self.keep(
                q.Reaction("V", joint), script.calc(script.name("V", joint), own - lift * self.L / 2, UPWARD), UPWARD
            )
            for joint, own in zip("AB", simple, strict=True)
        ]
        moments = self.loads.profile(Sums(first.value, ZERO, lift.value * X**2 / 2))

        def evaluate(effect: str, x: Scalar, side: Side, given: bool) -> Name:
            at, diagram = Num(x, given), diagrams[effect]
            if effect == "BM":
                terms = [first * at, lift * at**2 / 2, *self.moments(x, side, given)]
            else:
                terms = [first, lift * at, *(-load for load in self.forces(DOWN, x, side, given))]
            lead = diagram.where(x, side, given)
            return script.calc(local(diagram.base), add(terms), diagram.measure, lead, names=False)

        shears = moments.map(lambda value: derivative(value, AT_X))
        diagrams = {
            "SF": Diagram(self, "SF", "V", SHEAR, shears, partial(evaluate, "SF")),
            "BM": Diagram(self, "BM", "M", SAGGING, moments, partial(evaluate, "BM")),
        }
        for start, end, value in moments.segments:
            script.define(local("M", self.x.base), Num(value), self.from_to(start, end))
        if not diagrams["BM"].is_nil:
            script.heading("Shear force")
            diagrams["SF"].find_extremes()
            diagrams["SF"].draw("Shear force in the girder{}.")
            script.heading("Bending moment")
            diagrams["BM"].find_extremes()
            side = "tension" if self.problem.style.tension_side else "compression"
            caption = f"Bending moment in the girder{{}}, sagging positive, drawn on the {side} side."
            diagrams["BM"].draw(caption, side == "tension")
        for request in self.problem.asked:
            if isinstance(quantity := request.quantity, (q.Station, q.Peak)) and quantity not in self.found:
                script.within("values", "What else is asked")
                script.heading("{}", sentence(describe(script, request)))
                diagrams[quantity.effect].find(request)
