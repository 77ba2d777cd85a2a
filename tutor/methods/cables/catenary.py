"""A cable under its own weight."""

from __future__ import annotations

import math
from functools import partial

from ...algebra import ZERO, Scalar, UndecidedError, total
from ...algebra.functions import is_number, without_surds
from ...algebra.trial import by_trial, round_numbers_beside
from ...figures.cables import hanging_cable
from ...model.units import LENGTH
from ...trace.blocks import Inline
from ...trace.formulas import call, letter, local, quoted, root
from ...trace.measures import DISTANCE, SHEAR, UPWARD
from ...trace.tree import Name, Node, Num
from ...trace.values import data
from . import towers
from .working import CableWorking

_SLACKEST = 25  # of wL/H, at which the dip is over 5000 spans


class _Catenary:
    def __init__(self, working: CableWorking) -> None:
        self.working, self.script, self.cable, self.ordering = working, working.script, working.cable, working.ordering
        self.L, self.drop = data(self.cable.span), data(self.cable.drop)

    def level_length(self, c: Node) -> Node:
        return 2 * c * call("sinh", self.L / (2 * c))

    def vertex(self, c: Node) -> Node:
        return self.L / 2 + c * call("asinh", self.drop / self.level_length(c)) if self.cable.drop else self.L / 2

    def depth(self, c: Node, vertex: Node, x: Scalar | None = None) -> Node:
        """At the vertex, if no place is given."""
        return c * (call("cosh", vertex / c) - (1 if x is None else call("cosh", (data(x) - vertex) / c)))

    def length(self, c: Node) -> Node:
        level = self.level_length(c)
        return root(self.drop**2 + level**2, self.ordering) if self.cable.drop else level

    def datum(self, c: Node) -> Node:
        if self.cable.datum == "length":
            return self.length(c)
        vertex = Num(self.vertex(c).evaluate())
        return self.depth(c, vertex, self.cable.at if self.cable.datum == "depth" else None)

    def parameter(self) -> Name:
        script, cable, head = self.script, self.cable, self.script.name("c")
        if cable.datum == "H":
            slackness = cable.span * cable.weight / cable.size
            if is_number(slackness) and self.ordering.value(slackness) > _SLACKEST:
                self.working.refuse(
                    "so small a pull would let the cable hang thousands of spans deep: check the units of H and weight."
                )
            return script.calc(head, data(cable.size) / data(cable.weight), DISTANCE)
        if not all(is_number(size / cable.span) for size in (cable.size, cable.drop, cable.at)):
            raise UndecidedError(cable.size + cable.span + cable.drop + cable.at)
        if cable.datum == "depth" and self.ordering.value(cable.size - cable.drop * cable.at / cable.span) <= 0:
            self.working.refuse(
                "its weight would slacken the cable: the point that is given must be below the chord AB."
            )

        def excess(share: Scalar) -> Scalar:
            c = Num(share * cable.span)
            if cable.datum != "dip":
                return without_surds((self.datum(c).evaluate() - cable.size) / cable.span)
            # The two runs from the lowest point grow with c, and must make up the span.
            runs = (
                call("asinh", root((1 + data(rise) / c) ** 2 - 1, self.ordering)).value
                for rise in (cable.size, cable.size - cable.drop)
            )
            return 1 - share * total(runs)

        what = {"dip": "dip", "depth": "depth there", "length": "length"}[cable.datum]
        script.say("No formula gives {} from the {}, so try some values.", letter("c"), what)
        c = head.bound(cable.span * by_trial(excess))
        for trial in round_numbers_beside(c.value):
            tried = script.equals(local("c").bound(trial), LENGTH)
            script.say("With {}, the {} is {}.", tried, what, script.amount(self.datum(Num(trial)).evaluate(), LENGTH))
        script.restate(c, DISTANCE, ("Closing in gives",))
        head = local("S" if cable.datum == "length" else "y")
        script.calc(head, self.datum(c), DISTANCE, ("That is right, since",), names=False)
        return c

    def solve(self) -> None:
        working, script, cable = self.working, self.script, self.cable
        script.step("catenary", "The catenary", ("cable-shape",))
        c, x0, x, w = letter("c"), letter(working.x.base, "0"), working.x, data(cable.weight)
        script.say(
            "Under its own weight w per length, a cable is a catenary with the parameter c = H/w. Its lowest point "
            "is at {}.",
            x0,
        )
        script.rule(letter("y"), c * (quoted("cosh", x0 / c) - quoted("cosh", (x - x0) / c)), ("Its depth below A is",))
        script.rule(letter("s"), c * quoted("sinh", (x - x0) / c), ("Its length from the lowest point is",))
        c = self.parameter()
        lead: Inline = ("It must pass through B, so" if cable.drop else "By symmetry,",)
        vertex = script.calc(script.name(x.base, "0"), self.vertex(c), DISTANCE, lead, names=False)
        script.step("reactions", "Reactions")
        H = script.calc(script.name("H"), w * c, SHEAR, names=False)
        script.why("Each support carries the weight of the cable between it and the lowest point.")
        runs = {"A": vertex, "B": self.L - vertex}
        up = [
            script.calc(script.name("V", joint), H * call("sinh", run / c), UPWARD, names=False)
            for joint, run in runs.items()
        ]
        working.keep_reactions(H, *up)
        script.step("tensions", "Tensions")
        ends = [
            working.give(
                f"T_{j}", script.calc(script.name("T", j), H * call("cosh", run / c), SHEAR, names=False), SHEAR
            )
            for j, run in runs.items()
        ]
        higher, lower = (0, 1) if self.ordering.compare(cable.drop, ZERO) >= 0 else (1, 0)
        greatest = working.give("T_max", script.name("T", "max").bound(ends[higher].value), SHEAR)
        lead = ("The greatest is at the higher support:" if cable.drop else "The greatest is at the supports:",)
        script.restate(greatest, SHEAR, lead)
        inside = not cable.drop or self.ordering.compare(up[lower].value, ZERO) >= 0  # the vertex, within the span
        least = working.give("T_min", script.name("T", "min").bound((H if inside else ends[lower]).value), SHEAR)
        script.restate(least, SHEAR, ("The least is at the lowest point:",))
        script.step("profile", "The shape and the length")
        span = self.ordering.value(cable.span)
        dips, tensions = [], [(0.04 * span, ends[0].value), (0.96 * span, ends[1].value)]
        if inside:
            dip = script.calc(local("y", "max"), self.depth(c, vertex), DISTANCE, ("The dip:",), names=False)
            dips.append((vertex.value, dip.value))
            tensions.append((self.ordering.value(vertex.value), H.value))
        for station in working.dips_asked():
            lead = script.words("At {}:", working.position(station.x))
            dip = script.calc(local("y"), self.depth(c, vertex, station.x), DISTANCE, lead, names=False)
            working.keep(station, dip, DISTANCE)
        length = script.calc(
            script.name("S"), (up[0] + up[1]) / w, DISTANCE, ("The supports carry its whole weight, so",)
        )
        working.give("length", length.bound(cable.size) if cable.datum == "length" else length, DISTANCE)
        depth = partial(_depth, *map(self.ordering.value, (c.value, vertex.value)))
        caption = "The cable, with its dip above it and its tensions beneath."
        script.figure(caption, partial(hanging_cable, script.lettering, working.problem, depth, dips, tensions))
        towers.design(working, cable, H, up[0], ends[0], greatest)


def _depth(c: float, vertex: float, x: float) -> float:
    return c * (math.cosh(vertex / c) - math.cosh((x - vertex) / c))


def solve(working: CableWorking) -> None:
    _Catenary(working).solve()
