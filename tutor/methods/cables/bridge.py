"""A suspension bridge: a parabolic cable, and a stiffening girder with two or three hinges."""

from __future__ import annotations

from ...algebra import ZERO
from ...algebra.functions import sqrt
from ...algebra.piecewise import Side
from ...errors import ProblemError
from ...model import quantities as q
from ...model.structure import DOWN
from ...model.units import INTENSITY, Dimension
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, SAGGING, SHEAR, UPWARD, Measure
from ...trace.tree import Call, Derivative, Integral, Name, Node, add
from ...trace.values import Value, count, data, evaluated, geometry, named
from ..describing import describe, sentence
from ..influence.bridges import BridgeLines
from ..influence.finding import find_influences
from ..span.diagrams import Diagram
from ..span.loads import EndForces
from ..steps.profiles import TracedProfile
from . import towers
from .bridge_working import PULL, BridgeWorking
from .lengths import Half, find_length, series_length

_PER_LENGTH = Measure(INTENSITY)


def solve(working: BridgeWorking, with_lines: bool = False) -> None:
    problem = working.problem
    with_lines = with_lines or problem.wants_lines
    if problem.loads or working.bridge.dead or problem.asked or not with_lines:
        _under_its_loads(working)
    else:
        working.leave_unloaded()
    if with_lines:
        find_influences(working, BridgeLines, [PULL])


def _under_its_loads(working: BridgeWorking) -> None:
    script, cables = working.script, working.bridge.cables
    script.step("beam", "The girder as a simple beam")
    if cables > 1:
        script.say("Work with one cable and its girder, which take 1/{cables} of each load.", cables=count(cables))
    working.explain_loads()
    simple_reactions = working.simple_beam()
    script.step("pull", "The pull in the cable", ("cable-shape",))
    live_pull, hangers = _live_pull(working, simple_reactions[0])
    working.give("w_e", hangers, _PER_LENGTH)
    H, load = _with_the_dead_load(working, live_pull, hangers)
    _cable(working, H, load)
    _Girder(working, simple_reactions, hangers).find_what_is_asked()


# The cable


def _live_pull(working: BridgeWorking, simple_reaction: Value) -> tuple[Value, Value]:
    """The horizontal pull that the live loads cause, and the hangers' pull on the girder per length."""
    script, bridge, L, d = working.script, working.bridge, working.L, working.d
    head = script.name("H", "live" if bridge.dead else "")
    script.why(
        "The girder is stiff enough to keep the cable a parabola, so the hangers pull on it evenly, with {hangers} "
        "per length. That takes the moment {relief} off a simple beam's {moment}, where y is the cable's depth.",
        hangers=letter("w", "e"),
        relief=letter(head.base, head.sub) * letter("y"),
        moment=letter("M", "0"),
    )
    if bridge.hinges == 3:
        moment = working.simple_moment(simple_reaction, data(working.rib.crown), ("At the hinge C,",))
        H = script.calc(head, moment / d, SHEAR, ("The girder's moment is zero there, so",))
    elif bridge.elastic:
        H = _by_least_work(working, head, simple_reaction)
    else:
        lead = ("A two-hinged girder is taken to spread its whole load evenly:",)
        hangers = script.calc(
            script.name("w", "e"), add(working.vertical_loads()) / data(bridge.span), _PER_LENGTH, lead
        )
        return script.calc(head, hangers * L**2 / (8 * d), SHEAR), hangers
    return H, script.calc(script.name("w", "e"), 8 * H * d / L**2, _PER_LENGTH)


def _by_least_work(working: BridgeWorking, head: Name, simple_reaction: Value) -> Value:
    script, parts = working.script, []
    script.say("By least work on the girder, with the cable taken as inextensible, H = ∫M₀y dx/∫y² dx.")
    depth = working.write_depth()
    for number, (start, end, moment) in enumerate(working.loads.diagram(EndForces(simple_reaction)).pieces, 1):
        integral = Integral(moment * depth, working.x, data(start), data(end))
        lead = script.words("∫M₀y dx from {start} to {end}:", start=working.position(start), end=working.position(end))
        parts.append(script.integrate(local("J", str(number)), integral, Measure(Dimension(1, 3)), lead))
    return script.calc(head, add(parts) / working.stiffness_integral(depth), SHEAR)


def _with_the_dead_load(working: BridgeWorking, live_pull: Value, hangers: Value) -> tuple[Value, Node]:
    """The whole horizontal pull, and the whole load on the cable per length."""
    script, bridge = working.script, working.bridge
    H, load = live_pull, add([hangers])
    if bridge.dead:
        lead = ("The dead load on one cable:",)
        dead = script.calc(script.name("w", "d"), data(bridge.dead) / count(bridge.cables), _PER_LENGTH, lead)
        H = script.calc(script.name("H"), live_pull + dead * working.L**2 / (8 * working.d), SHEAR)
        load = hangers + dead
    if working.ordering.sign(H.value) == -1:
        raise ProblemError(
            "these loads would slacken the cable, since they lift the deck: add its dead load.",
            working.structure.place,
        )
    working.give("H", H, SHEAR)
    return H, load


def _cable(working: BridgeWorking, H: Value, load: Node) -> None:
    script, bridge = working.script, working.bridge
    script.step("tensions", "Tensions in the cable")
    lead = ("Each tower holds half of what hangs from the cable:",)
    V = script.calc(script.name("V", "c"), load * working.L / 2, UPWARD, lead)
    # H is drawn out of the root, since the slope V/H is a plain number where the loads are symbols.
    slope = V.value / H.value if H.value else ZERO
    resultant = Call("sqrt", H**2 + V**2, H.value * sqrt(1 + slope**2, working.ordering.sign))
    greatest = script.calc(script.name("T", "max"), resultant, SHEAR, ("The tension is greatest there:",))
    working.give("T_max", greatest, SHEAR)
    for sub, tension in (("A", greatest), ("B", greatest), ("min", H)):
        working.give(f"T_{sub}", named(script.name("T", sub), tension), SHEAR)
    script.say("It is least at midspan, where it is H.")
    for station in working.dips_asked():
        place = script.words("Its depth at {place}:", place=working.position(station.x))
        depth = script.calc(local("y"), working.depth(data(station.x)), DISTANCE, place, names=False)
        working.keep(station, depth, DISTANCE)
    if working.wants("length"):
        script.step("length", "The length of the cable")
        length = find_length(working, TracedProfile.whole(geometry(working.rib.tan), working.rib))
        half = Half(evaluated(working.L / 2), data(bridge.dip))
        series_length(working, length, half, half)
    if H.value or not bridge.anchor:
        towers.design(working, bridge, H, V, greatest, greatest)
    elif working.wants("T_anchor", "tower_V", "tower_H", "tower_M", "area"):
        raise ProblemError("the cable has no load, so its anchor has none: add loads.", working.structure.place)


class _Girder:
    """Making it prints the girder's reactions and its diagrams."""

    def __init__(self, working: BridgeWorking, simple_reactions: tuple[Value, Value], hangers: Value) -> None:
        self.working, self.script, self.hangers = working, working.script, hangers
        self.script.step("diagrams", "The girder")
        self.script.why("The girder is a simple beam under its loads and the hangers' upward pull.")
        self.at_A = self._reaction("A", simple_reactions[0])
        self._reaction("B", simple_reactions[1])
        moments = self._write_moments()
        shears = moments.map(lambda moment: Derivative(moment, working.x))
        self.shears = Diagram(working, "SF", "V", SHEAR, shears, self._shear)
        self.moments = Diagram(working, "BM", "M", SAGGING, moments, self._moment)
        if not self.moments.is_zero:
            self._draw()

    def _reaction(self, joint: str, simple: Value) -> Value:
        reaction = self.script.calc(self.script.name("V", joint), simple - self.hangers * self.working.L / 2, UPWARD)
        self.working.keep(q.Reaction("V", joint), reaction, UPWARD)
        return reaction

    def _write_moments(self) -> TracedProfile:
        working, x = self.working, self.working.x
        moments = working.loads.diagram(EndForces(self.at_A)).map(lambda moment: moment + self.hangers * x**2 / 2)
        return moments.with_functions(
            evaluated(self.script.define(local("M", x.base), function, working.from_to(start, end)))
            for start, end, function in moments.pieces
        )

    def _shear(self, x: Value, side: Side) -> Value:
        terms = [self.at_A, self.hangers * x, *(-load for load in self.working.forces(DOWN, x, side))]
        return self.script.calc(local("V"), add(terms), SHEAR, self.shears.where(x, side), names=False)

    def _moment(self, x: Value, side: Side) -> Value:
        terms = [self.at_A * x, self.hangers * x**2 / 2, *self.working.moments(x, side)]
        return self.script.calc(local("M"), add(terms), SAGGING, self.moments.where(x, side), names=False)

    def _draw(self) -> None:
        self.script.heading("Shear force")
        title = self.shears.titled("Shear force in the girder")
        self.shears.draw(f"{title}.", self.shears.find_extremes())
        self.script.heading("Bending moment")
        on_tension_side = self.working.problem.style.tension_side
        title, side = (
            self.moments.titled("Bending moment in the girder"),
            "tension" if on_tension_side else "compression",
        )
        caption = f"{title}, sagging positive, drawn on the {side} side."
        self.moments.draw(caption, self.moments.find_extremes(), on_tension_side)

    def find_what_is_asked(self) -> None:
        script, diagrams = self.script, {"SF": self.shears, "BM": self.moments}
        for request in self.working.problem.asked:
            quantity = request.quantity
            if isinstance(quantity, (q.Station, q.Peak)) and quantity not in self.working.found:
                script.within("values", "What else is asked")
                script.heading("{quantity}", quantity=sentence(describe(script, request)))
                diagrams[quantity.effect].find(request)
