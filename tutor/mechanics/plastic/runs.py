"""A frame as straight runs between its real joints, and the sections at which a plastic hinge can form."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, pairwise
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.piecewise import MANY_LOADS, Piece, Piecewise, Term
from ...algebra.roots import evaluate, trimmed
from ...model.structure import ORIGIN, End, Member, member_name
from ..loading import Loading
from ..spans import Couple, SpanLoad, Spread, joined, load_moment, macaulay, mirrored, places, scaled, shifted, size_of


class Leg(NamedTuple):
    """A member of a run, from its end that is nearer the run's start."""

    member: Member
    end: End
    offset: Scalar


class Stretch(NamedTuple):
    """A part with one plastic moment, over which the free moment is one polynomial."""

    start: Scalar
    end: Scalar
    free: list[Scalar]
    Mp: Scalar | None

    @property
    def is_curved(self) -> bool:
        return len(self.free) > 2 and self.Mp is not None


class Run:
    """x and the signs run from `start`, as in a span."""

    def __init__(self, ends: list[End], loading: Loading, Mp: dict[Member, Scalar | None]) -> None:
        structure, self.ordering = loading.structure, loading.ordering
        members = [structure.member(end) for end in ends]
        self.legs = [
            Leg(m, end, total(own.length for own in members[:n]))
            for n, (m, end) in enumerate(zip(members, ends, strict=True))
        ]
        self.start, self.end, self.length = ends[0].near, ends[-1].far, total(member.length for member in members)
        self.axis = members[0].axis.scaled(ONE if members[0].start == self.start else -ONE)
        self.name, self.ends = member_name(self.start, self.end), (ends[0], ends[-1].opposite)
        self.given = self._given(loading)
        self.loads = [scaled(load, across) for load, across, _ in self.given]
        self.bending = [load for load in self.loads if size_of(load)]
        self.curves = [self._free_moment(load) for load in self.loads]
        self._whole = self._free_moment(*self.loads) if len(self.loads) > MANY_LOADS else None
        steps = [leg.offset for before, leg in pairwise(self.legs) if Mp[before.member] != Mp[leg.member]]
        cuts = self.ordering.sort([ZERO, self.length, *steps, *places(self.bending)])
        self.stretches = [
            Stretch(a, b, self._polynomial(start), Mp[self.leg(start).member])
            for start, end in pairwise(cuts)
            for a, b in pairwise([start, *self._reversal(start, end), end])
        ]

    def _given(self, loading: Loading) -> list[tuple[SpanLoad, Scalar, Scalar]]:
        """Each load, with the shares of it that act across the run and along it."""
        groups: dict[tuple[Scalar, Scalar], list[SpanLoad]] = {}
        normal = self.axis.right_normal()
        for member, end, offset in self.legs:
            given = [
                (load if member.start == end.near else _turned(load, member.length), way.scaled(projection))
                for load, way, projection in loading.spans[member].applied
            ]
            if offset:
                given += [(load, way) for load, way, _ in loading.applied_at(end.near, ZERO)]
            for load, way in given:
                if size_of(load):
                    shares = (ONE, ZERO) if isinstance(load, Couple) else (way.dot(normal), way.dot(self.axis))
                    groups.setdefault(shares, []).append(shifted(load, offset))
        return [(load, *shares) for shares, own in groups.items() for load in joined(own)]

    def _reversal(self, start: Scalar, end: Scalar) -> list[Scalar]:
        """Where a varying load changes direction. A stretch ends there, so that its moment has only one peak."""
        if len(free := self._polynomial(start)) < 4:
            return []
        signs = {self.ordering.sign(free[2] + 3 * free[3] * x) for x in (start, end)}
        return [-free[2] / (3 * free[3])] if signs == {1, -1} else []

    def _free_moment(self, *loads: SpanLoad) -> Piecewise:
        shear = load_moment(loads, 0) - load_moment(loads, 1) / self.length
        return Piecewise.of([Term(shear, ZERO, 1), *macaulay(loads, self.length)], self.length, self.ordering)

    def polynomials(self, start: Scalar) -> Iterator[list[Scalar]]:
        """Each load's free moment, in the stretch that starts there."""
        for curve in self.curves:
            yield list(next(own for _, end, own in curve.pieces if self.ordering.compare(start, end) < 0))

    def _polynomial(self, start: Scalar) -> list[Scalar]:
        if self._whole:
            return list(self._whole.piece(start).polynomial)
        parts = list(self.polynomials(start))
        return trimmed([total(own[n] for own in parts if n < len(own)) for n in range(4)])

    def leg(self, x: Scalar) -> Leg:
        return next(leg for leg in reversed(self.legs) if self.ordering.compare(leg.offset, x) <= 0)

    def has_a_couple(self, x: Scalar) -> bool:
        return any(isinstance(load, Couple) and load.at == x for load in self.loads)


def _turned(load: SpanLoad, length: Scalar) -> SpanLoad:
    """Measured from the member's other end."""
    return Couple(length - load.at, load.size) if isinstance(load, Couple) else mirrored(load, length)


@dataclass(frozen=True, eq=False)
class Section:
    """At a run's end it has no `stretch`. One that `roves` is free to move within its stretch."""

    name: str
    run: Run
    x: Scalar
    Mp: Scalar | None
    stretch: Stretch | None = None
    roves: bool = False

    @property
    def free(self) -> Scalar:
        return evaluate(self.stretch.free, self.x) if self.stretch else ZERO

    def at(self, x: Scalar) -> Section:
        return replace(self, x=x)


class Skeleton:
    """`ends` gives the section whose moment, times a sign, is that at each end of a run; none where that is zero."""

    def __init__(self, loading: Loading, Mp: dict[Member, Scalar | None]) -> None:
        self.loading, self.structure, self.ordering = loading, loading.structure, loading.ordering
        self.runs = [Run(ends, loading, Mp) for ends in self._chains()]
        self.joints = [name for name in self.structure.joints if not self._passes(name)]
        self.ends: dict[tuple[Run, int], tuple[Section, int]] = {}
        self.turning: list[str] = []  # joints that can turn by themselves, as a mechanism
        self.at_ends = [section for joint in self.joints for section in self._sections_at(joint, Mp)]
        taken = set(self.structure.joints)
        self._numbers = (str(n) for n in count(1) if str(n) not in taken)
        self.within = [section for run in self.runs for section in self._sections_in(run)]
        self._rovers: dict[tuple[Run, Scalar], Section] = {}

    def _passes(self, joint: str) -> bool:
        structure, ends = self.structure, self.structure.ends_at(joint)
        if len(ends) != 2 or structure.joints[joint].support.holds or not all(map(structure.connection, ends)):
            return False
        first, second = (m.axis.scaled(ONE if m.start == joint else -ONE) for m in map(structure.member, ends))
        return first.plus(second) == ORIGIN

    def _chains(self) -> Iterator[list[End]]:
        structure, seen = self.structure, set[Member]()

        def onward(end: End) -> list[End]:
            chain = [end]
            while self._passes(chain[-1].far):
                chain += [own for own in structure.ends_at(chain[-1].far) if own != chain[-1].opposite]
            return chain

        for member in structure.members:
            if member not in seen:
                chain = onward(onward(member.ends[1])[-1].opposite)
                seen.update(map(structure.member, chain))
                yield chain

    def _sections_at(self, joint: str, Mp: dict[Member, Scalar | None]) -> list[Section]:
        structure = self.structure
        held = [
            (run, n)
            for run in self.runs
            for n, end in enumerate(run.ends)
            if end.near == joint and structure.connection(end)
        ]
        sections = [
            Section(str(run.ends[n]), run, run.length * n, Mp[structure.member(run.ends[n])]) for run, n in held
        ]
        clamped = structure.joints[joint].support.rotation
        if not clamped and not self.loading.couples[joint] and len(held) < 3:
            if len(held) < 2:
                return []
            # The two members have one moment, so the hinge forms in the weaker.
            first, second = (section.Mp for section in sections)
            weaker = int(first is None or (second is not None and self.ordering.compare(second, first) < 0))
            section = replace(sections[weaker], name=joint)
            self.ends[held[weaker]] = section, 1
            self.ends[held[1 - weaker]] = section, -1 if held[0][1] == held[1][1] else 1
            return [section]
        sections = [replace(sections[0], name=joint)] if len(sections) == 1 else sections
        self.ends |= {key: (section, 1) for key, section in zip(held, sections, strict=True)}
        if held and not clamped:
            self.turning.append(joint)
        return sections

    def _sections_in(self, run: Run) -> Iterator[Section]:
        for before, after in pairwise([None, *run.stretches, None]):
            x = after.start if after else run.length
            sides = [own for own in (before, after) if own and own.Mp is not None]
            if not run.has_a_couple(x):
                if not (before and after):
                    continue
                if len(sides) == 2:  # they have one moment, so the hinge forms in the weaker
                    first, second = sides
                    sides = [second if self.ordering.compare(second.Mp or ZERO, first.Mp or ZERO) < 0 else first]
            name = next((leg.end.near for leg in run.legs[1:] if leg.offset == x), None) or next(self._numbers)
            for stretch in sides:
                letter = "a" if stretch is before else "b"
                yield Section(name + letter if len(sides) == 2 else name, run, x, stretch.Mp, stretch)

    def rover(self, run: Run, stretch: Stretch, x: Scalar) -> Section:
        """A section under a distributed load. It keeps its name wherever in the stretch it is."""
        if (key := (run, stretch.start)) not in self._rovers:
            self._rovers[key] = Section(next(self._numbers), run, x, stretch.Mp, stretch, roves=True)
        return self._rovers[key].at(x)

    def is_a_corner(self, section: Section) -> bool:
        """Whether the moment can peak there with the shear not zero."""
        run, x = section.run, section.x
        loaded = any(not isinstance(load, Spread) and load.at == x for load in run.bending)
        return loaded or any(a.end == x and a.Mp != b.Mp for a, b in pairwise(run.stretches))

    def shares(self, section: Section) -> dict[Section, Scalar]:
        """The moment at a section, less its free moment, in terms of those at the ends."""
        if not section.stretch:
            return {section: ONE}
        run, found = section.run, dict[Section, Scalar]()
        for n, share in enumerate((1 - section.x / run.length, section.x / run.length)):
            if share and (run, n) in self.ends:
                own, sign = self.ends[run, n]
                found[own] = share * sign
        return found

    def moment(self, section: Section, factor: Scalar, ends: dict[Section, Scalar]) -> Scalar:
        return factor * section.free + total(share * ends[own] for own, share in self.shares(section).items())

    def end_moments(self, run: Run, ends: dict[Section, Scalar]) -> list[Scalar]:
        """The sagging moments at a run's start and at its end."""
        held = (self.ends.get((run, n)) for n in (0, 1))
        return [ends[own[0]] * own[1] if own else ZERO for own in held]

    def polynomial(self, run: Run, stretch: Stretch, factor: Scalar, ends: dict[Section, Scalar]) -> list[Scalar]:
        first, last = self.end_moments(run, ends)
        free = [factor * c for c in stretch.free] + [ZERO] * 2
        return trimmed([free[0] + first, free[1] + (last - first) / run.length, *free[2:]])

    def curve(self, run: Run, factor: Scalar, ends: dict[Section, Scalar]) -> Piecewise:
        pieces = (Piece(own.start, own.end, self.polynomial(run, own, factor, ends)) for own in run.stretches)
        return Piecewise(tuple(pieces), self.ordering)

    @property
    def yielding(self) -> list[Section]:
        """The sections that have a plastic moment."""
        return [section for section in (*self.at_ends, *self.within) if section.Mp is not None]

    @property
    def curved(self) -> list[tuple[Run, Stretch]]:
        return [(run, stretch) for run in self.runs for stretch in run.stretches if stretch.is_curved]
