"""A cable under its own weight."""

from __future__ import annotations

import math
from functools import partial

from ...algebra import ZERO, Scalar, UndecidedError, total
from ...algebra.functions import is_number, without_surds
from ...algebra.trial import by_trial
from ...figures.cables import Dip, Tension
from ...model.units import LENGTH
from ...trace.formulas import call, letter, local, quoted, root
from ...trace.measures import DISTANCE, SHEAR, UPWARD
from ...trace.tree import Node
from ...trace.values import Value, data, evaluated, named, searched
from . import towers
from .trials import TRIAL_ERROR, trials_beside
from .working import CableWorking

_SLACKEST = 25  # of wL/H, at which the dip is over 5000 spans
_DATUM_NAMES = {"dip": "dip", "depth": "depth there", "length": "length"}


def solve(working: CableWorking) -> None:
    catenary = Catenary(working)
    c, vertex = catenary.find_the_curve()
    H, verticals = catenary.reactions(c, vertex)
    ends, greatest = catenary.tensions(c, vertex, H, verticals)
    working.script.step("profile", "The shape and the length")
    dip = catenary.dip(c, vertex, ends["A"] - H) if catenary.has_its_vertex_inside(verticals) else None
    catenary.depths_asked(c, vertex)
    catenary.length(verticals)
    catenary.draw(c, vertex, H, ends, dip)
    towers.design(working, working.cable, H, verticals["A"], ends["A"], greatest)


class Catenary:
    """The steps for a catenary, whose parameter is c and whose lowest point, the vertex, may be beyond a support."""

    def __init__(self, working: CableWorking) -> None:
        self.working, self.script, self.cable, self.ordering = working, working.script, working.cable, working.ordering
        self.L, self.drop, self.w = data(self.cable.span), data(self.cable.drop), data(self.cable.weight)

    # Formulas

    def _level_length(self, c: Node) -> Node:
        return 2 * c * call("sinh", self.L / (2 * c))

    def _vertex(self, c: Node) -> Node:
        if not self.cable.drop:
            return self.L / 2
        return self.L / 2 + c * call("asinh", self.drop / self._level_length(c))

    def _dip(self, c: Node, vertex: Node) -> Node:
        return c * (call("cosh", vertex / c) - 1)

    def _depth(self, c: Node, vertex: Node, x: Scalar) -> Node:
        return c * (call("cosh", vertex / c) - call("cosh", (data(x) - vertex) / c))

    def _datum(self, c: Node) -> Node:
        """What the given length, dip or depth would be with this parameter."""
        if self.cable.datum == "length":
            level = self._level_length(c)
            return root(self.drop**2 + level**2, self.ordering) if self.cable.drop else level
        vertex = evaluated(self._vertex(c))
        return self._dip(c, vertex) if self.cable.datum == "dip" else self._depth(c, vertex, self.cable.at)

    def _runs(self, vertex: Value) -> dict[str, Node]:
        """The horizontal distance from the vertex to each support."""
        return {"A": vertex, "B": self.L - vertex}

    # The curve

    def find_the_curve(self) -> tuple[Value, Value]:
        """The parameter, and the place of the vertex."""
        script, x = self.script, self.working.x
        script.step("catenary", "The catenary", ("cable-shape",))
        c, x0 = letter("c"), letter(x.base, "0")
        script.say(
            "Under its own weight w per length, a cable is a catenary with the parameter c = H/w. Its lowest point "
            "is at {vertex}.",
            vertex=x0,
        )
        script.rule(letter("y"), c * (quoted("cosh", x0 / c) - quoted("cosh", (x - x0) / c)), ("Its depth below A is",))
        script.rule(letter("s"), c * quoted("sinh", (x - x0) / c), ("Its length from the lowest point is",))
        parameter = self._from_the_pull() if self.cable.datum == "H" else self._by_trial()
        lead = "It must pass through B, so" if self.cable.drop else "By symmetry,"
        return parameter, script.calc(script.name(x.base, "0"), self._vertex(parameter), DISTANCE, (lead,), names=False)

    def _from_the_pull(self) -> Value:
        cable = self.cable
        slackness = cable.span * cable.weight / cable.size
        if is_number(slackness) and self.ordering.value(slackness) > _SLACKEST:
            self.working.refuse(
                "so small a pull would let the cable hang thousands of spans deep: check the units of H and weight."
            )
        return self.script.calc(self.script.name("c"), data(cable.size) / self.w, DISTANCE)

    def _by_trial(self) -> Value:
        script, cable = self.script, self.cable
        if not all(is_number(size / cable.span) for size in (cable.size, cable.drop, cable.at)):
            raise UndecidedError(cable.size + cable.span + cable.drop + cable.at)
        if cable.datum == "depth" and self.ordering.value(cable.size - cable.drop * cable.at / cable.span) <= 0:
            self.working.refuse(
                "its weight would slacken the cable: the point that is given must be below the chord AB."
            )
        datum, given = _DATUM_NAMES[cable.datum], data(cable.size)
        script.say("No formula gives {c} from the {datum}, so try some values.", c=letter("c"), datum=datum)
        c = named(script.name("c"), searched(cable.span * by_trial(self._excess), given, self.L, self.drop))
        for trial in trials_beside(c):
            script.say(
                "With {trial}, the {datum} is {size}.",
                trial=script.equals(named(local("c"), trial), LENGTH),
                datum=datum,
                size=script.amount(evaluated(self._datum(trial)), LENGTH),
            )
        script.restate(c, DISTANCE, ("Closing in gives",))
        head = local("S" if cable.datum == "length" else "y")
        found = script.calc(head, self._datum(c), DISTANCE, ("That is right, since",), names=False)
        script.tie(found + self.L, given + self.L, within=TRIAL_ERROR)
        return c

    def _excess(self, share: Scalar) -> Scalar:
        """For the search: a function of c/L that falls through zero where the datum is met."""
        cable = self.cable
        c = searched(share * cable.span)
        if cable.datum != "dip":
            return without_surds((self._datum(c).evaluate() - cable.size) / cable.span)
        # The two runs from the lowest point grow with c, and must make up the span.
        rises = data(cable.size), data(cable.size - cable.drop)
        return 1 - share * total(call("asinh", root((1 + rise / c) ** 2 - 1, self.ordering)).value for rise in rises)

    # Forces

    def reactions(self, c: Value, vertex: Value) -> tuple[Value, dict[str, Value]]:
        """The horizontal pull, and the vertical reaction at each support."""
        script = self.script
        script.step("reactions", "Reactions")
        H = script.calc(script.name("H"), self.w * c, SHEAR, names=False)
        script.why("Each support carries the weight of the cable between it and the lowest point.")
        verticals = {
            joint: script.calc(script.name("V", joint), H * call("sinh", run / c), UPWARD, names=False)
            for joint, run in self._runs(vertex).items()
        }
        self.working.keep_reactions(H, verticals["A"], verticals["B"])
        return H, verticals

    @property
    def _higher_and_lower(self) -> str:
        return "AB" if self.ordering.compare(self.cable.drop, ZERO) >= 0 else "BA"

    def has_its_vertex_inside(self, verticals: dict[str, Value]) -> bool:
        """It has, unless the cable pulls up on its lower support."""
        return not self.cable.drop or self.ordering.compare(verticals[self._higher_and_lower[1]].value, ZERO) >= 0

    def tensions(
        self, c: Value, vertex: Value, H: Value, verticals: dict[str, Value]
    ) -> tuple[dict[str, Value], Value]:
        """The tension at each support, and the greatest."""
        script, ends = self.script, {}
        script.step("tensions", "Tensions")
        for joint, run in self._runs(vertex).items():
            ends[joint] = script.calc(script.name("T", joint), H * call("cosh", run / c), SHEAR, names=False)
            script.tie(ends[joint] ** 2, H**2 + verticals[joint] ** 2, within=TRIAL_ERROR)
            self.working.give(f"T_{joint}", ends[joint], SHEAR)
        lead = "The greatest is at the higher support:" if self.cable.drop else "The greatest is at the supports:"
        greatest = self._restate("max", ends[self._higher_and_lower[0]], lead)
        least = H if self.has_its_vertex_inside(verticals) else ends[self._higher_and_lower[1]]
        self._restate("min", least, "The least is at the lowest point:")
        return ends, greatest

    def _restate(self, sub: str, tension: Value, lead: str) -> Value:
        extreme = named(self.script.name("T", sub), tension)
        self.script.restate(extreme, SHEAR, (lead,))
        self.working.give(f"T_{sub}", extreme, SHEAR)
        return extreme

    # Shape

    def dip(self, c: Value, vertex: Value, gain: Node) -> Value:
        """`gain` is how much the tension grows from the vertex to A, which must be the weight of that height."""
        dip = self.script.calc(local("y", "max"), self._dip(c, vertex), DISTANCE, ("The dip:",), names=False)
        self.script.tie(self.w * dip, gain)
        return dip

    def depths_asked(self, c: Value, vertex: Value) -> None:
        for station in self.working.dips_asked():
            formula, lead = self._depth(c, vertex, station.x), self.working.at(station.x)
            self.working.keep(station, self.script.calc(local("y"), formula, DISTANCE, lead, names=False), DISTANCE)

    def length(self, verticals: dict[str, Value]) -> None:
        script, lead = self.script, ("The supports carry its whole weight, so",)
        length = script.calc(script.name("S"), (verticals["A"] + verticals["B"]) / self.w, DISTANCE, lead)
        if self.cable.datum == "length":
            script.tie(length, data(self.cable.size), within=TRIAL_ERROR)
            length = named(length, data(self.cable.size))
        self.working.give("length", length, DISTANCE)

    def draw(self, c: Value, vertex: Value, H: Value, ends: dict[str, Value], dip: Value | None) -> None:
        span, parameter, lowest = (self.ordering.value(size.value) for size in (self.L, c, vertex))
        dips, tensions = [], [Tension(0.04 * span, ends["A"]), Tension(0.96 * span, ends["B"])]
        if dip:
            dips.append(Dip(lowest, dip))
            tensions.append(Tension(lowest, H))
        caption = "The cable, with its dip above it and its tensions beneath."
        self.working.draw_hanging(caption, partial(_depth_in_floats, parameter, lowest), dips, tensions)


def _depth_in_floats(c: float, vertex: float, x: float) -> float:
    return c * (math.cosh(vertex / c) - math.cosh((x - vertex) / c))
