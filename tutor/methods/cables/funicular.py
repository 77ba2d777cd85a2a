"""A cable under loads placed by their horizontal distance, by the general cable theorem."""

from __future__ import annotations

from contextlib import suppress
from functools import partial

from ...algebra import ZERO, Scalar, UndecidedError
from ...algebra.functions import is_number
from ...algebra.piecewise import Side, extreme
from ...algebra.scalar import coefficients
from ...figures.cables import hanging_cable
from ...mechanics.ribs import AT_X, X
from ...model.structure import DOWN
from ...trace.blocks import Inline
from ...trace.formulas import letter, local, root
from ...trace.measures import DISTANCE, SHEAR, UPWARD
from ...trace.tree import Name, Node, Num, add
from ...trace.values import data
from . import towers
from .cable_beam import CableBeam
from .lengths import find_length, series_length
from .pull import find_pull
from .working import CableWorking, sampler


def solve(working: CableWorking) -> None:
    _Funicular(working).solve()


class _Funicular(CableBeam):
    def solve(self) -> None:
        working, script, cable = self.working, self.script, self.cable
        if not any(segment.value for segment in self.moments.segments):
            working.refuse("the cable has no load between its supports to give it a shape: add loads, or its weight.")
        script.step("beam", "The cable as a simple beam", ("cable-shape",))
        script.why(
            "A cable takes no moment. So at any point, its horizontal pull {} times its depth below the chord AB "
            "equals the moment {} that a simple beam would have there under the same loads.",
            letter("H"),
            letter("M", "0"),
        )
        working.explain_loads()
        self.at_A, at_B = working.simple_beam()
        script.step("pull", "The horizontal pull")
        self.H = H = find_pull(self)
        script.step("reactions", "Reactions")
        if cable.drop:
            script.why(
                "The pull acts along the chord, which falls by e over the span, so it adds to one reaction and "
                "takes from the other."
            )
        lean = [H * self.e / self.L] if cable.drop else []
        up = [
            script.calc(script.name("V", joint), add([simple, *(sign * own for own in lean)]), UPWARD)
            for joint, simple, sign in (("A", self.at_A, 1), ("B", at_B, -1))
        ]
        working.keep_reactions(H, *up)
        self.depths = self.moments.map(lambda value: value / H.value + self.chord * X)
        dips = self._profile()
        at_A, by_square, tensions = self._tensions(up[0], up[1])
        greatest = self._extreme_tension(by_square, 1)
        self._extreme_tension(by_square, -1)
        caption = "The cable, with its depths below A above it and its tensions beneath."
        depth = sampler(self.depths)
        script.figure(caption, partial(hanging_cable, script.lettering, working.problem, depth, dips, tensions))
        if cable.datum == "length":
            working.give("length", script.name("S").bound(cable.size), DISTANCE)
        elif working.wants("length") or is_number(H.value / self.scale):
            self._length()
        towers.design(working, cable, H, up[0], at_A, greatest or at_A)

    def depth(self, x: Scalar, given: bool = True) -> Name:
        chord = [data(self.cable.drop) * Num(x, given) / data(self.span)] if self.cable.drop else []
        known = x in self._free
        moment = self.free(x, given)
        lead = self.script.words("At {}:", self.working.position(x, given)) if known else ()
        return self.script.calc(local("y"), add([*chord, moment / self.H]), DISTANCE, lead, names=False)

    def _profile(self) -> list[tuple[Scalar, Scalar]]:
        script, working = self.script, self.working
        script.step("profile", "The shape of the cable")
        script.why("Its depth {} below A is that of the chord, plus {}.", letter("y"), letter("M", "0") / letter("H"))
        places = dict.fromkeys(self.moments.breaks[1:-1], True)  # whether each is given, or a turning point
        for segment in self.depths.segments:
            if len(coefficients(segment.value, AT_X)) > 2:
                script.define(local("y"), Num(segment.value), working.from_to(segment.start, segment.end))
                with suppress(UndecidedError):
                    places |= {point.x: False for point in self.depths.turning_points(segment)}
        found = {x: self.depth(x, places[x]) for x in sorted(places, key=self.ordering.value)}
        self.lowest = [x for x, given in places.items() if not given]
        for station in working.dips_asked():
            working.keep(station, found.get(station.x) or self.depth(station.x), DISTANCE)
        return [(x, name.value) for x, name in found.items()]

    def _resultant(self, head: Name, vertical: Node, lead: Inline = (), names: bool = True) -> Name:
        return self.script.calc(head, root(self.H**2 + vertical**2, self.ordering), SHEAR, lead, names=names)

    def _tensions(self, first: Name, last: Name) -> tuple[Name, dict[Scalar, Name], list[tuple[float, Scalar]]]:
        """The tension at A; every tension, by the square of its vertical part; and the figure's labels."""
        script, working, H, number = self.script, self.working, self.H, self.ordering.value
        script.step("tensions", "Tensions")
        script.why("The tension anywhere is the resultant of the pull and the vertical force there.")
        ends = [
            working.give(f"T_{joint}", self._resultant(script.name("T", joint), own), SHEAR)
            for joint, own in (("A", first), ("B", last))
        ]
        vertical = self.shears.map(lambda value: value + H.value * self.chord)
        found = {vertical.at(ZERO) ** 2: ends[0], vertical.at(self.span) ** 2: ends[1]}
        labels = [(0.04 * number(self.span), ends[0].value), (0.96 * number(self.span), ends[1].value)]
        for start, end, value in vertical.segments:
            straight = len(coefficients(value, AT_X)) == 1
            sections: list[tuple[Scalar, Side]] = [(start, "right"), (end, "left")]
            for x, side in sections:
                if (square := working.rib.at(value, x) ** 2) not in found:
                    beside = script.words("Just {} of {}:", side, working.position(x))
                    lead = working.from_to(start, end) if straight else beside
                    force = add([first, *(-load for load in working.forces(DOWN, x, side))])
                    found[square] = self._resultant(local("T"), force, lead, names=False)
            if straight:
                labels = [own for own in labels if not number(start) <= own[0] <= number(end)]
                labels.append((number(start + end) / 2, found[square].value))
        if self.lowest:
            found[ZERO] = H
            labels.append((number(self.lowest[0]), H.value))
        return ends[0], found, labels

    def _extreme_tension(self, by_square: dict[Scalar, Name], sense: int) -> Name | None:
        """None if the symbols leave it open, and nothing needs it."""
        working, sub = self.working, "max" if sense > 0 else "min"
        try:
            chosen = list(by_square.values())[extreme(list(by_square), sense, self.ordering)]
        except UndecidedError:
            if working.wants(f"T_{sub}") or (sense > 0 and (working.wants("area") or self.cable.stress)):
                raise
            return None
        name = working.give(f"T_{sub}", self.script.name("T", sub).bound(chosen.value), SHEAR)
        least = "The least, where the cable is level, is" if ZERO in by_square else "The least is"
        self.script.restate(name, SHEAR, ("The greatest is" if sense > 0 else least,))
        return name

    def _length(self) -> None:
        self.script.step("length", "The length of the cable")
        find_length(self.working, self.slopes(self.H.value))
        if self.is_uniform and self.lowest:
            x = self.lowest[0]
            dip = self.depths.at(x)
            series_length(self.working, [(x, dip), (self.span - x, dip - self.cable.drop)])
