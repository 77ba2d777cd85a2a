"""Mechanisms: their hinges' rotations, the loads' work, and the exact place of a hinge under a distributed load."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.functions import inexact
from ...algebra.linear import accumulate, eliminate
from ...algebra.roots import evaluate, roots_between
from ...algebra.scalar import coefficients, derivative, substitute
from ...caching import cached_property
from ...model.structure import ORIGIN, Vector
from ..kinematics import Freedom, in_order_of_choice, translation
from ..ribs import AT_X, X
from ..spans import load_moment, size_of
from .runs import Run, Section, Skeleton


@dataclass(eq=False)
class Mechanism:
    """How the joints move and turn (clockwise), and the sagging kinks within the runs."""

    skeleton: Skeleton
    kind: str = "combined"
    moves: dict[str, Vector] = field(default_factory=dict)
    turns: dict[str, Scalar] = field(default_factory=dict)
    kinks: dict[Section, Scalar] = field(default_factory=dict)

    def across(self, run: Run) -> list[Scalar]:
        return [self.moves.get(joint, ORIGIN).dot(run.axis.right_normal()) for joint in (run.start, run.end)]

    def chord(self, run: Run) -> Scalar:
        if not self.moves:
            return ZERO
        first, last = self.across(run)
        return (last - first) / run.length

    @cached_property
    def rotations(self) -> dict[Section, Scalar]:
        """Of its hinges, in the sense of a positive moment."""
        found = dict(self.kinks)
        for (run, n), (section, sign) in self.skeleton.ends.items():
            turn = self.turns.get(run.ends[n].near, ZERO) - self.chord(run)
            accumulate(found, {section: -turn if n else turn}, ONE * sign)
        for section, kink in self.kinks.items():
            accumulate(found, self.skeleton.shares(section), -kink)
        return {section: turn for section, turn in found.items() if turn}

    def efforts(self) -> Iterator[tuple[Scalar, Scalar]]:
        """Each load, and what it moves through: a distance, a rotation, or the area that it sweeps."""
        loading = self.skeleton.loading
        for joint in self.skeleton.joints:
            move = self.moves.get(joint, ORIGIN)
            for force in loading.forces[joint]:
                yield from ((force.x, move.x), (-force.y, -move.y))
            yield loading.couples[joint], self.turns.get(joint, ZERO)
        kinked = {section.run for section in self.kinks}
        for run in self.skeleton.runs:
            if run not in kinked and run.start not in self.moves and run.end not in self.moves:
                continue
            (start, _), chord = self.across(run), self.chord(run)
            kinks = [
                (own, kink, list(run.polynomials(own.stretch.start)))
                for own, kink in self.kinks.items()
                if own.run is run and own.stretch
            ]
            slide = self.moves.get(run.start, ORIGIN).dot(run.axis)
            for index, (load, (given, _, along)) in enumerate(zip(run.loads, run.given, strict=True)):
                work = start * load_moment([load], 0) + chord * load_moment([load], 1)
                work += total(kink * evaluate(free[index], own.x) for own, kink, free in kinks)
                yield size_of(given), (work + slide * along * load_moment([given], 0)) / size_of(given)

    @cached_property
    def work(self) -> Scalar:
        return total(size * distance for size, distance in self.efforts())

    @property
    def can_form(self) -> bool:
        return bool(self.work) and all(section.Mp is not None for section in self.rotations)

    def dissipation(self, senses: Mapping[str, int] | None = None) -> Scalar:
        """`senses` are the signs of the rotations, by the sections' names, where they hold a variable."""
        senses = senses or self.senses
        return total((own.Mp or ZERO) * turn * senses[own.name] for own, turn in self.rotations.items())

    @property
    def senses(self) -> dict[str, int]:
        return {own.name: 1 if self.skeleton.ordering.value(turn) > 0 else -1 for own, turn in self.rotations.items()}

    @property
    def factor(self) -> Scalar:
        return self.dissipation() / self.work

    def times(self, factor: Scalar) -> Mechanism:
        return summed([(factor, self)], self.kind)

    def forward(self) -> Mechanism:
        return self.times(-ONE) if self.skeleton.ordering.value(self.work) < 0 else self

    def at(self, x: Scalar) -> Mechanism:
        """With a value for the place of its roving hinge."""

        def put(value: Scalar) -> Scalar:
            return substitute(value, {AT_X: x})

        return Mechanism(
            self.skeleton,
            self.kind,
            {joint: Vector(*map(put, move)) for joint, move in self.moves.items()},
            {joint: put(turn) for joint, turn in self.turns.items()},
            {own.at(x) if own.x == X else own: put(kink) for own, kink in self.kinks.items()},
        )

    def tidied(self) -> Mechanism:
        """Scaled so that the first thing that turns does so by one unit."""
        runs = self.skeleton.runs
        turns = [*map(self.chord, runs), *(kink * (1 - own.x / own.run.length) for own, kink in self.kinks.items())]
        first = next((turn for turn in (*turns, *self.rotations.values()) if turn), ONE)
        return self.times(1 / first).forward()


def summed(parts: Sequence[tuple[Scalar, Mechanism]], kind: str = "combined") -> Mechanism:
    found = Mechanism(parts[0][1].skeleton, kind)
    for factor, part in parts:
        for joint, move in part.moves.items() if factor else ():
            found.moves[joint] = found.moves.get(joint, ORIGIN).plus(move.scaled(factor))
        accumulate(found.turns, part.turns, factor)
        accumulate(found.kinks, part.kinks, factor)
    return found


class Placed(NamedTuple):
    """A mechanism with its hinges in their places. `general` has x for the place of its one roving hinge."""

    mechanism: Mechanism
    general: Mechanism | None = None
    by_trial: bool = False


class Mechanisms:
    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton, self.ordering, self.structure = skeleton, skeleton.ordering, skeleton.structure

    @cached_property
    def joints(self) -> list[Mechanism]:
        return [Mechanism(self.skeleton, "joint", turns={joint: ONE}) for joint in self.skeleton.turning]

    @cached_property
    def sways(self) -> list[Mechanism]:
        """The ways in which it could move with a hinge at every run's ends."""
        skeleton, joints = self.skeleton, self.structure.joints
        rows = [translation(run.end, run.axis) | translation(run.start, run.axis.scaled(-ONE)) for run in skeleton.runs]
        rows += [translation(name, axis) for name in skeleton.joints for axis, _ in joints[name].support.translations]
        freedoms: list[Freedom] = [(kind, name) for name in skeleton.joints for kind in "uv"]
        found = [
            Mechanism(skeleton, "sway", {name: Vector(mode["u", name], mode["v", name]) for name in skeleton.joints})
            for mode in eliminate(rows, in_order_of_choice(self.structure, freedoms)).null_space()
        ]
        found = [self._simplest(found, index) for index in range(len(found))]
        for sway in found:
            sway.turns = {joint: self._easiest_turn(sway, joint) for joint in skeleton.turning}
        return [sway.tidied() for sway in found if sway.rotations]

    def _turning(self, sway: Mechanism) -> list[Run]:
        return [run for run in self.skeleton.runs if sway.chord(run)]

    def _simplest(self, sways: list[Mechanism], index: int) -> Mechanism:
        """Mixes the others in while that leaves fewer runs turning, which gives each storey its own sway."""
        while True:
            own = sways[index]
            mixtures = (
                summed([(ONE, own), (-own.chord(run) / other.chord(run), other)], "sway")
                for other in sways
                for run in self._turning(own)
                if other is not own and other.chord(run)
            )
            if not (simpler := next((m for m in mixtures if len(self._turning(m)) < len(self._turning(own))), None)):
                return own
            sways[index] = simpler

    def _easiest_turn(self, sway: Mechanism, joint: str) -> Scalar:
        """A joint goes with the members that would cost most to hinge."""
        number = self.ordering.value
        ends = [
            (sway.chord(run), own.Mp) for (run, n), (own, _) in self.skeleton.ends.items() if run.ends[n].near == joint
        ]

        def cost(turn: Scalar) -> float:
            return sum(abs(number(turn - chord)) * (1e30 if Mp is None else number(Mp)) for chord, Mp in ends)

        return ZERO if self.skeleton.loading.couples[joint] else min([ZERO, *(chord for chord, _ in ends)], key=cost)

    def beam(self, section: Section, size: Scalar = ONE) -> Mechanism:
        """A kink within a run whose ends stay still, or else whose free tip goes with it."""
        run, found = section.run, Mechanism(self.skeleton, "beam", kinks={section: size})
        for tip, arm in ((run.start, section.x), (run.end, run.length - section.x)):
            if len(self.structure.ends_at(tip)) == 1 and not self.structure.joints[tip].support.holds:
                found.moves[tip] = run.axis.right_normal().scaled(-arm * size)
                found.turns[tip] = size * (1 if tip == run.start else -1)
        return found

    def slope(self, general: Mechanism, senses: Mapping[str, int]) -> Scalar:
        """It is zero where the load factor is least."""
        top, bottom = general.dissipation(senses), general.work
        return derivative(top, AT_X) * bottom - top * derivative(bottom, AT_X)

    def _roots(self, general: Mechanism, senses: Mapping[str, int], section: Section) -> list[Scalar]:
        assert section.stretch
        found = roots_between(coefficients(self.slope(general, senses), AT_X), *section.stretch[:2], self.ordering)
        return [x if exact else inexact(x) for x, exact in found]

    def under_spreads(self) -> list[Placed]:
        """For each run, its best beam mechanism with the hinge under a distributed load."""
        best: dict[Run, Placed] = {}
        for run, stretch in self.skeleton.curved:
            section = self.skeleton.rover(run, stretch, X)
            general = self.beam(section, run.length)
            if general.moves or not (probe := general.at((stretch.start + stretch.end) / 2)).can_form:
                continue
            general = general if probe.forward() is probe else general.times(-ONE)
            for x in self._roots(general, probe.forward().senses, section):
                own, number = general.at(x), self.ordering.value
                if number(own.work) <= 0:
                    continue
                if run not in best or number(own.factor) < number(best[run].mechanism.factor):
                    best[run] = Placed(own.tidied(), general)
        return list(best.values())

    def with_hinges(self, hinges: Sequence[Section]) -> Placed:
        """The one that turns only at these sections. Those that rove are given near their places."""
        rovers = [section for section in hinges if section.roves]
        if len(rovers) == 1 and (found := self._with_one_rover(hinges, rovers[0])):
            return found
        modes = self._modes(hinges)
        return Placed(modes[0].tidied(), by_trial=bool(rovers))

    def _modes(self, hinges: Sequence[Section]) -> list[Mechanism]:
        kinks = [Mechanism(self.skeleton, kinks={own: ONE}) for own in hinges if own.stretch]
        parts = [*self.sways, *self.joints, *kinks]
        rows: dict[Section, dict[int, Scalar]] = {
            section: {} for section in self.skeleton.at_ends if section not in hinges
        }
        for index, part in enumerate(parts):
            for section in rows.keys() & part.rotations.keys():
                rows[section][index] = part.rotations[section]
        modes = eliminate(rows.values(), range(len(parts))).null_space()
        return [summed([(mode[index], part) for index, part in enumerate(parts)]) for mode in modes]

    def _with_one_rover(self, hinges: Sequence[Section], rover: Section) -> Placed | None:
        """A kink at x does to the rest what two at the run's ends would, in the ratio L − x to x."""
        run, general = rover.run, rover.at(X)
        ends = rover.at(ZERO), rover.at(run.length)
        modes = self._modes([*(section for section in hinges if section is not rover), *ends])
        kinks = [[mode.kinks.pop(end, ZERO) for end in ends] for mode in modes]
        if len(modes) == 1:  # it can move only with the hinge at one place
            (first, last), mode = kinks[0], modes[0]
            mode.kinks[rover.at(run.length * last / (first + last))] = first + last
            return Placed(mode.tidied())
        if len(modes) != 2:
            return None
        (a, b), (c, d) = kinks
        if not (scale := a * d - b * c):
            return None
        rest = run.length - X
        found = summed([((d * rest - c * X) / scale, modes[0]), ((a * X - b * rest) / scale, modes[1])])
        found.kinks[general] = run.length
        probe = found.at(rover.x)
        found = found if probe.forward() is probe else found.times(-ONE)
        roots = self._roots(found, probe.forward().senses, rover)
        x = min(roots, key=lambda x: abs(self.ordering.value(x - rover.x)), default=None)
        return None if x is None else Placed(found.at(x).tidied(), found)
