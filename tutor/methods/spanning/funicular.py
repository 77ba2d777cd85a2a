"""A cable under loads placed by their horizontal distance, by the general cable theorem."""

from __future__ import annotations

from functools import partial

from ...algebra import ZERO, Scalar, UndecidedError
from ...algebra.functions import is_number
from ...algebra.piecewise import extreme
from ...algebra.scalar import coefficients
from ...figures.cables import hanging_cable
from ...mechanics.ribs import AT_X, X
from ...model.structure import DOWN
from ...trace.formulas import data, letter, local, root
from ...trace.measures import DISTANCE, SHEAR, UPWARD
from ...trace.tree import Name, Num, add
from . import towers
from .cable import CableWorking, sampler
from .cable_beam import CableBeam
from .lengths import find_length, series_length
from .pull import find_pull


def solve(working: CableWorking) -> None:
    _Funicular(working).solve()


class _Funicular(CableBeam):
    def solve(self) -> None:
        working, work, cable = self.working, self.work, self.cable
        if not any(segment.value for segment in self.moments.segments):
            working.refuse("the cable has no load between its supports to give it a shape: add loads, or its weight.")
        work.step("beam", "The cable as a simple beam", ("cable-shape",))
        work.why(
            "A cable takes no moment. So at any point, its horizontal pull {} times its depth below the chord AB "
            "equals the moment {} that a simple beam would have there under the same loads.",
            letter("H"),
            letter("M", "0"),
        )
        working.explain_loads()
        self.first, last = working.simple_beam()
        work.step("pull", "The horizontal pull")
        self.H = H = find_pull(self)
        work.step("reactions", "Reactions")
        if cable.drop:
            work.why(
                "The pull acts along the chord, which falls by e over the span, so it adds to one reaction and "
                "takes from the other."
            )
        lean = [H * self.e / self.L] if cable.drop else []
        up = [
            work.calc(work.name("V", joint), add([simple, *(sign * own for own in lean)]), UPWARD)
            for joint, simple, sign in (("A", self.first, 1), ("B", last, -1))
        ]
        working.keep_reactions(H, *up)
        self.vertical = self.shears.map(lambda value: value + H.value * self.chord)
        dips = self._profile()
        at_A, greatest, tensions = self._tensions(up[0], up[1])
        depth = sampler(self.moments.map(lambda value: value / H.value + self.chord * X))
        caption = "The cable, with its depths below A above it and its tensions beneath."
        work.figure(caption, partial(hanging_cable, work.lettering, working.problem, depth, dips, tensions))
        if cable.datum == "length":
            working.give("length", work.name("S").bound(cable.size), DISTANCE)
        elif working.wants("length") or is_number(H.value / self.scale):
            self._length()
        towers.design(working, cable, H, up[0], at_A, greatest or at_A)

    def depth(self, x: Scalar, given: bool = True) -> Name:
        chord = [data(self.cable.drop) * Num(x, given) / data(self.span)] if self.cable.drop else []
        known = x in self._free
        moment = self.free(x, given)
        lead = self.work.words("At {}:", self.working.position(x, given)) if known else ()
        return self.work.calc(local("y"), add([*chord, moment / self.H]), DISTANCE, lead, names=False)

    def _profile(self) -> list[tuple[Scalar, Scalar]]:
        work, working = self.work, self.working
        work.step("profile", "The shape of the cable")
        work.why("Its depth {} below A is that of the chord, plus {}.", letter("y"), letter("M", "0") / letter("H"))
        depths = self.moments.map(lambda value: value / self.H.value + self.chord * X)
        places = dict.fromkeys(self.moments.breaks[1:-1], True)
        for segment in depths.segments:
            if len(coefficients(segment.value, AT_X)) > 2:
                lead = work.words("From {} to {}:", *map(working.position, segment[:2]))
                work.define(local("y"), Num(segment.value), lead)
                try:
                    places |= {point.x: False for point in depths.turning_points(segment)}
                except UndecidedError:
                    continue
        found = {
            x: self.depth(x, given)
            for x, given in sorted(places.items(), key=lambda item: self.ordering.value(item[0]))
        }
        self.lowest = [x for x, given in places.items() if not given]
        for station in working.dips_asked():
            working.keep(station, found.get(station.x) or self.depth(station.x), DISTANCE)
        return [(x, name.value) for x, name in found.items()]

    def _tensions(self, first: Name, last: Name) -> tuple[Name, Name | None, list[tuple[float, Scalar]]]:
        work, working, H, number = self.work, self.working, self.H, self.ordering.value
        work.step("tensions", "Tensions")
        work.why("The tension anywhere is the resultant of the pull and the vertical force there.")
        ends = [
            working.give(f"T_{joint}", working.tension(joint, H, own), SHEAR)
            for joint, own in (("A", first), ("B", last))
        ]
        found = {self.vertical.at(ZERO) ** 2: ends[0], self.vertical.at(self.span) ** 2: ends[1]}
        labels = [(0.04 * number(self.span), ends[0].value), (0.96 * number(self.span), ends[1].value)]
        for start, end, value in self.vertical.segments:
            straight = len(coefficients(value, AT_X)) == 1
            for x, side in ((start, "right"), (end, "left")):
                if (square := working.rib.at(value, x) ** 2) not in found:
                    lead = (
                        work.words("From {} to {}:", *map(working.position, (start, end)))
                        if straight
                        else work.words("Just {} of {}:", side, working.position(x))
                    )
                    force = add([first, *(-load for load in working.forces(DOWN, x, side))])  # type: ignore[arg-type]
                    found[square] = work.calc(
                        local("T"), root(H**2 + force**2, self.ordering), SHEAR, lead, names=False
                    )
            if straight:
                labels = [own for own in labels if not number(start) <= own[0] <= number(end)]
                labels.append((number(start + end) / 2, found[square].value))
        if self.lowest:
            found[ZERO] = H
            labels.append((number(self.lowest[0]), H.value))
        greatest = None
        for sense, sub, words in (
            (1, "max", "The greatest is"),
            (-1, "min", "The least, where the cable is level, is" if ZERO in found else "The least is"),
        ):
            try:
                chosen = list(found.values())[extreme(list(found), sense, self.ordering)]
            except UndecidedError:
                if working.wants(f"T_{sub}", *["area"] * (sense > 0)) or (sense > 0 and self.cable.stress):
                    raise
                continue
            name = working.give(f"T_{sub}", work.name("T", sub).bound(chosen.value), SHEAR)
            work.restate(name, SHEAR, (words,))
            greatest = greatest or name
        return ends[0], greatest, labels

    def _length(self) -> None:
        self.work.step("length", "The length of the cable")
        find_length(self.working, self.slopes(self.H.value))
        if self.is_uniform and self.lowest:
            x = self.lowest[0]
            dip = self.moments.at(x) / self.H.value + self.chord * x
            series_length(self.working, [(x, dip), (self.span - x, dip - self.cable.drop)])
