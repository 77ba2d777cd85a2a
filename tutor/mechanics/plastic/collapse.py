"""The true mechanism, and a moment diagram that proves it.

A linear programme in numbers finds which hinges form. The mechanism and the diagram are then worked exactly.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Fraction, Scalar, UndecidedError, total
from ...algebra.functions import approximate, inexact, is_number
from ...algebra.linear import Elimination, InconsistentError, accumulate, eliminate
from ...algebra.near import near
from ...algebra.piecewise import MANY_LOADS
from ...algebra.roots import differentiate, evaluate, on_unit_interval, roots_between
from ...algebra.simplex import Contact, Limit, maximise
from .mechanisms import Mechanisms
from .runs import Run, Section, Skeleton, Stretch

_SAME = 1e-11
_MANY_MODES = 30
_FACTOR = "λ"


class State(NamedTuple):
    """A load factor, and the moments at the runs' ends."""

    factor: Scalar
    ends: dict[Section, Scalar]


class Collapse:
    """The search for the collapse mechanism, its load `factor`, and a safe `state` of moments at that load.

    `held` are the moments that are set, `level` the hinges at which the shear is set to zero, and `chosen` those
    held moments that were free to choose.
    """

    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton, self.ordering, self.mechanisms = skeleton, skeleton.ordering, Mechanisms(skeleton)
        self.equations = [*self.mechanisms.joints, *self.mechanisms.sways]
        self.sections = skeleton.yielding
        self.strengths = [Mp for run in skeleton.runs for *_, Mp in run.stretches if Mp]
        self.unit = max(map(self._number, self.strengths))
        self.placed = self.mechanisms.with_hinges(self._hinges())
        self.mechanism, self.factor = self.placed.mechanism, self.placed.mechanism.factor
        senses = self.mechanism.senses
        self.held = {hinge: (hinge.Mp or ZERO) * senses[hinge.name] for hinge in self.mechanism.rotations}
        self.level: list[Section] = []
        self.chosen: list[Section] = []
        self.state = self._safe_state()

    def _number(self, value: Scalar) -> Fraction:
        return approximate(value, self.ordering.sample)

    def _limits(
        self, base: State | None, modes: Sequence[State], margin: Callable[[Section], Scalar] | None = None
    ) -> list[Limit]:
        """That no moment exceeds Mp. The unknowns are the modes' sizes, after a margin of safety if there is one."""
        skeleton, found = self.skeleton, []

        bending = {
            run: {j: mode for j, mode in enumerate(modes, 1 if margin else 0) if self._bends(run, mode)}
            for run in skeleton.runs
        }

        def add(
            key: Hashable, run: Run, polynomial: Callable[[State], list[Scalar]], Mp: Scalar, room: list[Scalar]
        ) -> None:
            polynomials = {j: polynomial(mode) for j, mode in bending[run].items()}
            rows = {j: row for j, row in polynomials.items() if any(row)}
            if margin and not rows:
                return
            numbers = {j: [self._number(c) / self.unit for c in row] for j, row in rows.items()}
            fixed = [self._number(c) / self.unit for c in (polynomial(base) if base else [])] or [ZERO]
            for sign in (1, -1):
                bound = [-sign * c for c in fixed]
                bound[0] += self._number(Mp) / self.unit
                signed_rows: dict[int, Sequence[Fraction]] = {j: [sign * c for c in row] for j, row in numbers.items()}
                if margin:
                    signed_rows[0] = [*map(self._number, room)]
                found.append(Limit((key, sign), signed_rows, bound))

        for section in self.sections:
            room = [margin(section)] if margin else []
            add(section, section.run, partial(self._at, section), section.Mp or ZERO, room)
        for index, (run, stretch) in enumerate(skeleton.curved):
            first, last = (margin(Section("", run, x, None, stretch)) if margin else ZERO for x in stretch[:2])
            add(index, run, partial(self._along, run, stretch), stretch.Mp or ZERO, [first, last - first])
        return found

    def _bends(self, run: Run, state: State) -> bool:
        """False if the state surely leaves this run with no moment."""
        return bool(state.factor) or any(self.skeleton.end_moments(run, state.ends))

    def _at(self, section: Section, state: State) -> list[Scalar]:
        return [self.skeleton.moment(section, *state)]

    def _along(self, run: Run, stretch: Stretch, state: State) -> list[Scalar]:
        return on_unit_interval(self.skeleton.polynomial(run, stretch, *state), stretch.start, stretch.end)

    def _scaled(self, state: State) -> State:
        """A multiple of a state whose moments are of the size of the plastic moments."""
        skeleton = self.skeleton
        sizes = [skeleton.moment(section, *state) for section in self.sections]
        for run, stretch in skeleton.curved:
            if self._bends(run, state):
                sizes.append(evaluate(skeleton.polynomial(run, stretch, *state), (2 * stretch.start + stretch.end) / 3))
        largest = max((abs(self.ordering.value(size)) for size in sizes), default=0.0) or 1.0
        scale = Fraction(2) ** round(math.log2(float(self.unit) / largest))
        return State(state.factor * scale, {section: size * scale for section, size in state.ends.items()})

    def _hinges(self) -> list[Section]:
        """The sections that limit the greatest load factor of the static theorem."""
        keys: list[Section | str] = [*self.skeleton.at_ends, _FACTOR]
        rows = [
            dict[Section | str, Scalar](equation.rotations.items()) | {_FACTOR: -equation.work}
            for equation in self.equations
        ]
        modes = [
            State(mode[_FACTOR], {section: mode[section] for section in self.skeleton.at_ends})
            for mode in eliminate(rows, keys).null_space()
        ]
        modes = [self._scaled(mode) for mode in sorted(modes, key=lambda mode: not mode.factor)]
        return [section for section, _ in self._touching(maximise(self._limits(None, modes), len(modes))[1])]

    def _touching(self, contacts: list[Contact]) -> list[tuple[Section, int]]:
        """Two contacts in one stretch close in on one hinge from both sides."""
        found: dict[Section, int] = {}
        roving: dict[tuple[int, int], list[Contact]] = {}
        for contact in contacts:
            assert isinstance(contact.key, tuple)
            where, sign = contact.key
            if isinstance(where, Section):
                found[where] = sign
            else:
                roving.setdefault((where, sign), []).append(contact)
        for (index, sign), group in roving.items():
            run, stretch = self.skeleton.curved[index]
            t = sum((c.at * c.weight for c in group), ZERO) / sum((c.weight for c in group), ZERO)
            simple = t.limit_denominator(10_000)
            x = stretch.start + (stretch.end - stretch.start) * (simple if abs(simple - t) < 1e-17 else near(t))
            found.setdefault(self._section_at(run, stretch, x), sign)
        return list(found.items())

    def _section_at(self, run: Run, stretch: Stretch, x: Scalar) -> Section:
        """One that is there already, in the same stretch if it can be; or else a roving one."""
        skeleton = self.skeleton
        within = [section for section in skeleton.within if section.run is run and section.x == x]
        ends = [skeleton.ends[run, n][0] for n in (0, 1) if (run, n) in skeleton.ends and x == run.length * n]
        there = [*(section for section in within if section.stretch is stretch), *ends, *within]
        return there[0] if there else skeleton.rover(run, stretch, x)

    # The moments at collapse

    def shear(self, section: Section) -> tuple[dict[Section, Scalar], Scalar]:
        """The shear at a section: its share of each moment at the run's ends, and the free shear."""
        assert section.stretch
        run = section.run
        row = accumulate(self.skeleton.shares(section.at(run.length)), self.skeleton.shares(section.at(ZERO)), -ONE)
        free = evaluate(differentiate(section.stretch.free), section.x)
        return {end: share / run.length for end, share in row.items()}, free

    def _hold(self, system: Elimination[Section], section: Section, moment: Scalar) -> None:
        with suppress(InconsistentError):  # by rounding alone, since the mechanism's own equation gave the factor
            system.add(self.skeleton.shares(section), moment - self.factor * section.free)

    def _make_level(self, system: Elimination[Section], section: Section) -> None:
        row, free = self.shear(section)
        if not system.implies(row):
            system.add(row, -self.factor * free)
            self.level.append(section)

    def _safe_state(self) -> State:
        """Moments in equilibrium at the collapse load that nowhere exceed Mp."""
        system = Elimination(self.skeleton.at_ends)
        for equation in self.equations:
            system.add(equation.rotations, self.factor * equation.work)
        for section, moment in self.held.items():
            self._hold(system, section, moment)
        for section in list(self.held):
            if section.roves:
                self._make_level(system, section)
        if len(system.free) > _MANY_MODES:
            self._hold_equal_spans(system)
        while system.free:
            base, modes = State(self.factor, system.solution()), [State(ZERO, mode) for mode in system.null_space()]
            if self.is_safe(base):
                return self._choose(system, base)
            rough = self._roughly_safe(base, modes) if len(modes) > _MANY_MODES else None
            if rough:
                return self._rounded(system, base, modes, rough)
            margin, sizes, contacts = self._safest(base, modes)
            # With no margin, another mechanism has the same load factor, so its hinges are at Mp too.
            if margin > _SAME or not self._hold_more(system, self._touching(contacts)):
                return self._rounded(system, base, modes, sizes)
        return self._proved(State(self.factor, system.solution()))

    def _hold_equal_spans(self, system: Elimination[Section]) -> None:
        """Sets the hinges of each beam mechanism with the same load factor. A search would find them one by one."""
        beams = [placed.mechanism for placed in self.mechanisms.under_spreads()]
        beams += [
            self.mechanisms.beam(section).forward()
            for section in self.skeleton.within
            if len(section.run.loads) <= MANY_LOADS
        ]
        for beam in beams:
            if beam.can_form and beam.factor == self.factor:
                senses = beam.senses
                self._hold_more(system, [(section, senses[section.name]) for section in beam.rotations])

    def _roughly_safe(self, base: State, modes: list[State]) -> list[Fraction] | None:
        """The modes' sizes in a safe state, if a rough search finds one. It need not be the safest."""
        _, sizes, _ = self._safest(base, modes, roughly=True)
        ends = dict(base.ends)
        for mode, size in zip(modes, sizes, strict=True):
            accumulate(ends, mode.ends, size)
        return sizes if self.is_safe(State(self.factor, ends)) else None

    def _safest(
        self, base: State, modes: list[State], roughly: bool = False
    ) -> tuple[Fraction, list[Fraction], list[Contact]]:
        """The greatest margin of safety, the modes' sizes that give it, and what limits it."""
        loose = {end for mode in modes for end, size in mode.ends.items() if size}

        def margin(section: Section) -> Scalar:
            shares = self.skeleton.shares(section)
            return total(abs(self._number(share)) for end, share in shares.items() if end in loose)

        unit_modes = [State(ZERO, {end: size * self.unit for end, size in mode.ends.items()}) for mode in modes]
        cap = Limit(("", 0), {0: [ONE]}, [ONE / 2])
        (room, *sizes), contacts = maximise([*self._limits(base, unit_modes, margin), cap], len(modes) + 1, roughly)
        return room, [size * self.unit for size in sizes], [contact for contact in contacts if contact.key != cap.key]

    def _hold_more(self, system: Elimination[Section], touching: list[tuple[Section, int]]) -> bool:
        """Sets these sections to Mp, a roving one only if no other will do. False if that settles nothing."""
        before = len(system.free)
        for section, sign in sorted(touching, key=lambda item: item[0].roves):
            if system.implies(self.skeleton.shares(section)) or (section.roves and len(system.free) < before):
                continue
            self.held[section] = (section.Mp or ZERO) * sign
            self._hold(system, section, self.held[section])
            if section.roves:
                self._make_level(system, section)
        return len(system.free) < before

    def _choose(self, system: Elimination[Section], state: State) -> State:
        """Sets the moments that are still free to those of a safe state."""
        self.chosen = system.free
        self.held |= {section: state.ends[section] for section in self.chosen}
        return self._proved(state)

    def _rounded(self, system: Elimination[Section], base: State, modes: list[State], sizes: list[Fraction]) -> State:
        """The free moments as the simplest numbers that are safe."""
        first = self.strengths[0]
        scale = Fraction(10) ** len(str(int(self.unit))) / 10 if is_number(first) else first
        for figures in (1, 2, 3, 5, 8, 14):
            step = scale / 10**figures * (5 if figures == 1 else 1)
            ends = dict(base.ends)
            for mode, size in zip(modes, sizes, strict=True):
                accumulate(ends, mode.ends, step * round(size / self._number(step)))
            state = State(self.factor, ends)
            if self.is_safe(state):
                break
        return self._choose(system, state)

    def peaks(self, state: State) -> list[Section]:
        """Where the moment under a distributed load is greatest."""
        found = []
        for run, stretch in self.skeleton.curved:
            rate = differentiate(self.skeleton.polynomial(run, stretch, *state))
            rovers = [rover for rover in self.held if rover.roves and rover.stretch is stretch]
            for x, exact in roots_between(rate, stretch.start, stretch.end, self.ordering):
                held = (rover for rover in rovers if abs(self.ordering.value((rover.x - x) / run.length)) < 1e-9)
                found.append(next(held, None) or self.skeleton.rover(run, stretch, x if exact else inexact(x)))
        return found

    def _margins(self, state: State) -> list[Scalar]:
        """The share of Mp that is spare, in each sense, at every section where the moment can peak."""
        sections = [*self.sections, *self.peaks(state)]
        return [
            1 - sign * self.skeleton.moment(section, *state) / section.Mp
            for section in sections
            for sign in (1, -1)
            if section.Mp
        ]

    def is_safe(self, state: State) -> bool:
        try:
            return all(self.ordering.value(margin) > -_SAME for margin in self._margins(state))
        except UndecidedError:
            return False

    def _proved(self, state: State) -> State:
        """With symbols, the mechanism must be the true one whatever their sizes."""
        for margin in self._margins(state):
            if self.ordering.sign(margin) is None:
                raise UndecidedError(margin)
        return state
