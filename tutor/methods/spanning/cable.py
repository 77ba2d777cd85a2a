"""A cable under loads placed by their horizontal distance, by the general cable theorem."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NoReturn

from ...algebra import ONE, ZERO, Scalar, UndecidedError, total
from ...algebra.functions import is_number, without_surds
from ...algebra.piecewise import Point, extreme
from ...algebra.roots import Root
from ...algebra.scalar import coefficients, derivative
from ...algebra.trial import by_trial, round_numbers_beside
from ...caching import cached_property
from ...errors import ProblemError
from ...figures.spanning import hanging_cable, loaded_cable
from ...mechanics.plan_loads import Sums
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_X, Rib, X
from ...model import quantities as q
from ...model.bodies import Cable
from ...model.problem import Problem
from ...model.structure import DOWN
from ...model.units import FORCE, INTENSITY, LENGTH
from ...trace.blocks import Check, Inline
from ...trace.formulas import data, letter, local, root
from ...trace.measures import DISTANCE, RIGHTWARD, SHEAR, UPWARD
from ...trace.recorder import Balance
from ...trace.scene import Scene
from ...trace.tree import Name, Node, Num, add
from . import towers
from .lengths import find_length, length_of, series_length
from .working import SpanWorking


class CableWorking(SpanWorking):
    def __init__(self, problem: Problem) -> None:
        assert isinstance(problem.body, Cable)
        self.cable = problem.body
        super().__init__(problem, Rib(self.cable.span, problem.ordering))
        self.title = "Catenary" if self.cable.weight else "Cable"

    @property
    def level(self) -> Scalar:
        return -self.cable.drop

    @cached_property
    def moments0(self) -> Profile:
        return self.loads.profile(Sums(self.loads.simple_reaction()))

    def refuse(self, cause: str) -> NoReturn:
        raise ProblemError(cause, self.structure.place)

    def facts(self) -> Iterator[Inline]:
        work, cable = self.work, self.cable
        size, sign = work.lettering.unsigned(cable.drop)
        level = (
            work.words("with B {} {} A", self.length(size), "below" if sign > 0 else "above")
            if size
            else ("at one level",)
        )
        yield work.words("A cable hangs between A and B, {} apart, {}.", self.length(cable.span), level)
        if cable.weight:
            yield work.words("It weighs {} of its own length.", work.amount(cable.weight, INTENSITY, True))
        yield from self.carried("It")
        if cable.datum == "depth":
            yield work.words("At {} from A it is {} below A.", self.length(cable.at), self.length(cable.size))
        else:
            template = {"dip": "Its lowest point is {} below A.", "length": "It is {} long."}.get(
                cable.datum, "Its horizontal pull is {}."
            )
            yield work.words(
                template, work.amount(cable.size, FORCE, True) if cable.datum == "H" else self.length(cable.size)
            )
        yield from towers.facts(self, cable)

    def draw(self) -> Scene:
        """Before it is solved, so only the shape is true."""
        span, drop = map(self.ordering.value, (self.span, self.cable.drop))
        moment = (lambda x: x * (span - x)) if self.cable.weight else _sampler(self.moments0)
        largest = max(abs(moment(span * step / 50)) for step in range(51)) or 1.0
        sag = max(0.16 * span, 0.6 * abs(drop))
        return loaded_cable(
            self.work.lettering, self.problem, self.cable, lambda x: drop * x / span + sag * moment(x) / largest
        )

    def balance(self) -> list[Check]:
        return [] if self.cable.weight else super().balance()

    def keep_reactions(self, H: Name, first: Name, second: Name) -> None:
        self.give("H", H, SHEAR)
        for joint, vertical, sign in (("A", first, -1), ("B", second, 1)):
            self.keep(q.Reaction("V", joint), vertical, UPWARD)
            self.keep(q.Reaction("H", joint), self.work.name("H", joint).bound(sign * H.value), RIGHTWARD)

    def tension(self, sub: str, H: Name, V: Node, lead: Inline = (), names: bool = True) -> Name:
        return self.work.calc(self.work.name("T", sub), root(H**2 + V**2, self.ordering), SHEAR, lead, names=names)

    def dips_asked(self) -> list[q.Station]:
        return [request.quantity for request in self.problem.asked if isinstance(request.quantity, q.Station)]


def _sampler(profile: Profile) -> Callable[[float], float]:
    pieces = [(profile.rib.number(end), profile.rib.sampler(value)) for _, end, value in profile.segments]
    return lambda x: next((function for end, function in pieces if x <= end), pieces[-1][1])(x)


class _Funicular:
    def __init__(self, working: CableWorking) -> None:
        self.working, self.work, self.cable, self.ordering = working, working.work, working.cable, working.ordering
        self.moments, self.span = working.moments0, working.span
        self.shears = self.moments.map(lambda value: derivative(value, AT_X))
        self.chord = self.cable.drop / self.span
        self.is_uniform = (
            len(self.moments.segments) == 1 and len(coefficients(self.moments.segments[0].value, AT_X)) == 3
        )
        self.e, self.L = self.work.let("cable", e=self.cable.drop, L=self.span)
        self._free: dict[Scalar, Name] = {}

    def solve(self) -> None:
        working, work, cable = self.working, self.work, self.cable
        if not any(segment.value for segment in self.moments.segments):
            working.refuse("the cable has no load between its supports to give it a shape: add loads, or its weight.")
        work.step("beam", "The cable as a simple beam", ("cable-shape",))
        work.why(
            "A cable takes no moment. So at any point, its horizontal pull {} times its depth below the chord AB "
            "equals the "
            "moment {} that a simple beam would have there under the same loads.",
            letter("H"),
            letter("M", "0"),
        )
        working.explain_loads()
        self.first, last = working.simple_beam()
        work.step("pull", "The horizontal pull")
        self.H = H = {
            "H": self._given,
            "depth": self._from_a_depth,
            "dip": self._from_the_dip,
            "length": self._from_the_length,
        }[cable.datum]()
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
        depth = _sampler(self.moments.map(lambda value: value / H.value + self.chord * X))
        caption = "The cable, with its depths below A above it and its tensions beneath."
        work.figure(caption, partial(hanging_cable, work.lettering, working.problem, depth, dips, tensions))
        if cable.datum == "length":
            working.give("length", work.name("S").bound(cable.size), DISTANCE)
        elif working.wants("length") or is_number(H.value / self._scale):
            self._length()
        towers.design(working, cable, H, up[0], at_A, greatest or at_A)

    @cached_property
    def _scale(self) -> Scalar:
        """A force of the size of the loads."""
        return max((self.shears.at(x) for x in self.moments.breaks), key=lambda value: abs(self.ordering.value(value)))

    def free(self, x: Scalar, given: bool = True) -> Name:
        if x not in self._free:
            lead = self.work.words("At {}:", self.working.position(x, given))
            self._free[x] = self.working.simple_moment(local("M", "0"), self.first, x, lead)
        return self._free[x]

    def _given(self) -> Name:
        name = self.work.name("H").bound(self.cable.size)
        self.work.restate(name, SHEAR, ("It is given:",))
        return name

    def _below_the_chord(self, x: Scalar, depth: Scalar) -> Node:
        if not self.cable.drop:
            return data(depth)
        self.work.why(
            "B is e below A, so the chord is ex/L below A, and the cable's depth below the chord is that much less."
        )
        y, at = (
            local(base).bound(size, form=Num(size, True)) for base, size in (("y", depth), (self.working.x.base, x))
        )
        return y - self.e * at / self.L

    def _require_taut(self, moment: Scalar, sag: Scalar) -> None:
        if not sag or not moment or self.ordering.sign(moment / sag) == -1:
            self.working.refuse(
                "these loads would slacken the cable: it cannot hang at that depth without being pushed. "
                "A downward load needs the cable below its chord AB."
            )

    def _from_a_depth(self) -> Name:
        moment, sag = self.free(self.cable.at), self._below_the_chord(self.cable.at, self.cable.size)
        self._require_taut(moment.value, sag.evaluate())
        return self.work.calc(self.work.name("H"), moment / sag, SHEAR)

    def _from_the_dip(self) -> Name:
        work, dip, rib = self.work, self.cable.size, self.working.rib
        room, found = dip - self.chord * X, list[Point]()
        for index, (start, end, moment) in enumerate(self.moments.segments):
            places = [Root(start)] * bool(index) + rib.roots(
                derivative(moment, AT_X) * room + moment * self.chord, start, end
            )
            found += [Point(x, rib.at(moment, x) / rib.at(room, x), exact) for x, exact in places]
        # The lowest point is a support where the cable arrives there level.
        for x in (x for x in (ZERO, self.span) if not rib.at(room, x)):
            found.append(Point(x, -self.shears.at(x) / self.chord))
        best = found[extreme([point.value for point in found], 1, self.ordering)] if found else Point(ZERO, ZERO)
        self._require_taut(best.value, ONE)
        if not rib.at(room, best.x):
            if len(coefficients(self.moments.segment(best.x).value, AT_X)) < 3:
                self.working.refuse(
                    "with its lowest point at a support, the dip does not fix the cable: give dip: {at: …, depth: …}."
                )
            work.say("The lowest point is the support {}, so the cable is level there.", self.working.position(best.x))
            return work.calc(
                work.name("H"), Num(-self.shears.at(best.x)) * data(self.span) / data(self.cable.drop), SHEAR
            )
        self._place_the_lowest(best, found)
        return work.calc(
            work.name("H"), self.free(best.x, False) / self._below_the_chord(best.x, dip), SHEAR, names=False
        )

    def _place_the_lowest(self, best: Point, found: list[Point]) -> None:
        work, cable, position = self.work, self.cable, self.working.position
        if self.is_uniform and not cable.drop:
            work.say("By symmetry the lowest point is at midspan.")
        elif self.is_uniform:
            work.why(
                "The cable is a parabola, so the distances from its lowest point to the supports are as the square "
                "roots of their heights above it."
            )
            first, second = (root(data(height), self.ordering) for height in (cable.size, cable.size - cable.drop))
            work.calc(
                local(self.working.x.base), data(self.span) * first / (first + second), DISTANCE, proof=Num(best.x)
            )
        elif best.x in self.moments.breaks:
            work.say(
                "Try each load as the lowest point. The one that needs the greatest pull is right, since with less "
                "it would hang lower."
            )
            for x, _value, *_ in (
                point for point in found if point is not best and self.ordering.value(point.value) > 0
            ):
                if x in self.moments.breaks[1:-1]:
                    work.calc(
                        local("H"),
                        self.free(x) / self._below_the_chord(x, cable.size),
                        SHEAR,
                        ("It would need",),
                        names=False,
                    )
            work.say("The lowest point is at {}.", position(best.x))
        else:
            start, end, moment = self.moments.segment(best.x)
            lead = work.words("Between {} and {},", position(start), position(end))
            work.define(local("M", "0"), Num(moment), lead)
            room = Num(cable.size - self.chord * X)
            equation = (
                Num(derivative(moment, AT_X)) * room + Num(moment) * Num(self.chord)
                if cable.drop
                else Num(derivative(moment, AT_X))
            )
            work.say(
                "At the lowest point the cable is level, and its depth is the dip. With H taken out between the two:"
            )
            with work.precision(best.exact):
                work.roots(Balance((), equation, names=False, numbers=True), [best.x], DISTANCE)

    def slopes(self, pull: Scalar) -> Profile:
        return self.shears.map(lambda value: value / pull + self.chord)

    def _from_two_straight_parts(self) -> Name:
        work, x = self.work, self.moments.breaks[1]
        S, a = work.let("cable", S=self.cable.size, a=x)
        work.say(
            "The two straight parts add up to the length S, so the load, at a from A, lies on an ellipse with its "
            "foci at A and B."
        )
        square = (S**2 - self.L**2) * (1 - ((2 * a - self.L) / S) ** 2)
        dip = work.calc(local("y"), root(square, self.ordering) / 2, DISTANCE, ("Its depth is",))
        moment = self.free(x)
        return work.calc(work.name("H"), (moment if self.ordering.value(moment.value) > 0 else -moment) / dip, SHEAR)

    def _from_the_length(self) -> Name:
        work, working, scale, cable = self.work, self.working, self._scale, self.cable
        if not cable.drop and not working.loads.strips and len(self.moments.segments) == 2:
            return self._from_two_straight_parts()
        scale = scale if self.ordering.value(scale) > 0 else -scale
        points = [
            (x / self.span, self.shears.at(x, side) / scale) for x in self.moments.breaks for side in ("left", "right")
        ]
        if not all(
            is_number(own)
            for own in (self.chord, cable.size / self.span, *(part for point in points for part in point))
        ):
            raise UndecidedError(
                total([cable.size, self.span, cable.drop, *(part for point in points for part in point)])
            )
        share = by_trial(
            lambda t: (
                without_surds(length_of(working, self.slopes(t * scale)) / self.span)
                - without_surds(cable.size / self.span)
            )
        )
        if self.is_uniform and not cable.drop:
            S, w = work.let("cable", S=cable.size, w=2 * scale / self.span)
            lead = ("The usual series S = L + 8h²/3L gives a first value for the dip,",)
            dip = work.calc(local("h", "approx"), root(3 * self.L * (S - self.L) / 8, self.ordering), DISTANCE, lead)
            work.calc(local("H", "approx"), w * self.L**2 / (8 * dip), SHEAR)
        work.say(
            "The true length is ∫√(1 + t²) dx, where the slope t is the chord's plus the simple beam's shear over "
            "H. It falls as H grows, so try some values."
        )
        for trial in round_numbers_beside(scale * share):
            work.say(
                "With {}, it is {} long.",
                work.equals(local("H").bound(trial), FORCE),
                work.amount(length_of(working, self.slopes(trial)), LENGTH),
            )
        H = work.name("H").bound(scale * share)
        work.restate(H, SHEAR, ("Closing in gives",))
        work.say("Each trial is worked as this last one is, which gives the right length.")
        find_length(working, self.slopes(H.value))
        return H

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
        for _index, (start, end, value) in enumerate(self.vertical.segments):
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


def solve(working: CableWorking) -> None:
    _Funicular(working).solve()
