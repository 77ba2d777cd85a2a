"""A beam's influence lines: the beam is released, given a unit movement there, and its shape is found."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from math import factorial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import InconsistentError, UnderdeterminedError
from ...algebra.piecewise import Piecewise, Side, Term, integrated, sum_at, times
from ...algebra.scalar import substitute
from ...errors import ProblemError
from ...figures.released import released_beam
from ...mechanics.profiles import Cut, Profile
from ...mechanics.ribs import Rib, X
from ...model import quantities as q
from ...model.structure import RIGID, End, Joint, Member, Stiffness
from ...trace.blocks import Inline
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.script import Balance, Unknown
from ...trace.tree import Bracket, Node, Num, add
from ...trace.values import data
from ..working import Working
from .lines import Lines


class Release(NamedTuple):
    """A reaction at a joint, or an effect at a section. The line is `sign` times the shape."""

    effect: str
    joint: str = ""
    section: q.Section | None = None
    sign: int = 1


_WORDS = {
    "V": "Take away the support at {}, and push the beam up there by one unit.",
    "MR": "Let the beam turn at {}, and turn it clockwise by one unit.",
    "BM": "Put a hinge at {}, and bend it in the sagging sense until its two sides differ in slope by one unit.",
    "SF": "Cut the beam at {}, and slide the right side up past the left by one unit, keeping the two parallel.",
    "deflection": "By Maxwell's theorem, this line is the shape that the beam takes under a unit force at {}. Take "
    "it upward.",
    "slope": "By Maxwell's theorem, this line is the shape that the beam takes under a unit anticlockwise couple "
    "at {}.",
}


class BeamLines(Lines):
    def __init__(self, working: Working) -> None:
        self.structure = structure = working.structure
        marks = {name: joint.position.x for name, joint in structure.joints.items()}
        super().__init__(working, Rib(marks[structure.members[-1].end], working.ordering), marks)

    def unseen(self) -> Lines:
        return BeamLines(Working(self.working.problem))

    @property
    def is_a_simple_span(self) -> bool:
        members, supported = self.structure.members, self.structure.supported
        at_the_ends = [joint.name for joint in supported] == [members[0].start, members[-1].end]
        return at_the_ends and not any(joint.support.rotation for joint in supported)

    def causes(self, effect: str) -> list[tuple[q.Quantity, Profile]]:
        found: list[tuple[q.Quantity, Profile]] = []
        for joint in self.structure.supported:
            at = joint.position.x
            levers = {"V": X - at, "MR": ONE} if effect == "BM" else {"V": ONE}
            for component in (own for own in levers if own in joint.support.reactions):
                size = levers[component]
                lever = Profile.between([at], partial(self._past, at, size), self.rib)
                found.append((q.Reaction(component, joint.name), lever))
        return found

    def _past(self, at: Scalar, size: Scalar, x: Scalar) -> Scalar:
        return size if self.ordering.compare(x, at) >= 0 else ZERO

    def section(self, effect: str, x: Scalar, side: Side) -> q.Quantity:
        members, least = self.structure.members, 0 if side == "right" else 1
        member = next((m for m in members if self.ordering.compare(x, self.marks[m.end]) < least), members[-1])
        inner = x - self.marks[member.start]
        return q.SectionValue(
            effect, q.Path(members), x, q.Section(member, inner, "left" if inner == member.length else "right")
        )

    def _end(self, end: End) -> q.Section:
        member = self.structure.member(end)
        if end.near == member.start:
            return q.Section(member, ZERO, "right")
        return q.Section(member, member.length, "left")

    def _release(self, quantity: q.Quantity) -> Release:
        structure = self.structure
        match quantity:
            case q.Reaction(component, joint):
                return Release(component, joint)
            case q.EndMoment(end):
                return Release("BM", section=self._end(end), sign=1 if end.near == structure.member(end).start else -1)
            case q.SectionValue(effect, path, _, section):
                return Release(effect, section=section, sign=path.sign(effect))
            case q.Translation(_, joint):
                return Release("deflection", section=self._end(structure.ends_at(joint)[0]))
            case q.Rotation(joint, own):
                ends = sorted(structure.ends_at(joint), key=lambda end: structure.connection(end) is not RIGID)
                return Release("slope", section=self._end(own or ends[0]))
        return Release("AF")

    def derive(self, quantity: q.Quantity) -> Profile:
        script, release = self.script, self._release(quantity)
        if any(joint.support.angle for joint in self.structure.supported):
            raise ProblemError(
                "influence lines need level supports: take the angle off the sloping one.", self.structure.place
            )
        if release.effect not in _WORDS:
            script.say("A vertical load causes no force along the beam.")
            return Profile.between((), lambda _: ZERO, self.rib)
        section = release.section
        at = self.marks[section.member.start] + section.x if section else self.marks[release.joint]
        where = self.position(at)
        if section and release.effect == "SF" and at in self.marks.values():
            where = (f"a section just {'left' if section.x else 'right'} of ", *where)
        script.why(
            "Müller-Breslau's principle: take away the restraint that carries the quantity, and give the beam a unit "
            "movement there in its positive sense. The height {} of the deflected beam is then the influence line.",
            letter("η"),
        )
        if release.effect in ("deflection", "slope"):
            script.cite("maxwell")
        script.say(_WORDS[release.effect], where)
        try:
            shape = _Shape(self, release).solve()
        except (InconsistentError, UnderdeterminedError):
            cause = (
                "a rigid span rests on more supports than it needs, so it has no influence line: give it a finite EI."
            )
            raise ProblemError(cause, self.structure.place) from None
        line = Profile.of(Piecewise.of(shape, self.rib.span, self.ordering), self.rib)
        draw = partial(released_beam, self.structure, line, release.effect, release.joint, at)
        script.figure("The released beam, and the shape that it takes.", draw)
        if release.sign < 0:
            script.say("What is asked is positive the other way, so the line is that shape turned over.")
        cut = Cut(at, section.side, ONE * release.sign) if section and release.effect == "SF" else None
        return replace(line.map(lambda value: value * release.sign), cut=cut)


class _Shape:
    """The released beam from left to right: its moment, its height, and the conditions that they must meet."""

    def __init__(self, lines: BeamLines, release: Release) -> None:
        self.lines, self.script, self.structure, self.release = lines, lines.script, lines.structure, release
        self.moment: list[Term] = []
        self.height: list[Term] = []
        self.sheared: list[Term] = []  # the height from shear strain, which turns no section
        self.unknowns: list[Unknown] = []
        self.conditions: list[Balance] = []
        self.is_loaded = release.effect in ("deflection", "slope")
        structure = self.structure
        rigidities = [member.EI for member in structure.members if member.EI is not RIGID]
        self.unit = ONE if self.is_loaded or not rigidities else min(rigidities, key=lines.ordering.value)
        held = sum(("V" in j.support.reactions) + bool(j.support.rotation) for j in structure.supported)
        self.hinges = self._hinges()
        self.bends = self.is_loaded or held - sum(not structure.connection(end) for end in self.hinges) > 2
        self.bending: Scalar = ZERO  # the flexibilities of the member that has been reached
        self.shearing: Scalar = ZERO

    def _hinges(self) -> list[End]:
        """The ends that turn apart from their joints. A joint that nothing else turns goes with one of them."""
        structure, found = self.structure, []
        for name, joint in structure.joints.items():
            loose = [end for end in structure.ends_at(name) if structure.connection(end) is not RIGID]
            found += loose[1:] if structure.is_pin_joint(name) and not joint.support.rotation else loose
        return found

    def _flexibility(self, stiffness: Stiffness) -> Scalar:
        return ZERO if stiffness is RIGID else self.unit / stiffness

    def _unknown(self, base: str, sub: str) -> Scalar:
        self.unknowns.append(self.script.unknown(base, sub, PURE))
        return self.unknowns[-1].name.value

    def _require(self, lead: Inline, value: Scalar, target: Scalar = ZERO) -> None:
        if value != target:
            self.conditions.append(Balance(lead, Num(value), Num(target), names=False))

    def _load(self, term: Term) -> None:
        self.moment.append(term)
        self.height += integrated(times([term], self.bending), 2)
        if term.power:
            self.sheared += times([term], -self.shearing)

    def _enter(self, member: Member, x: Scalar) -> None:
        """From here on the curvature is the moment over this member's rigidity."""
        bending, shearing = self._flexibility(member.EI), self._flexibility(member.GA)
        moment, shear = sum_at(self.moment, x), sum_at(integrated(self.moment, -1), x)
        self.height += times([Term(moment, x, 2), Term(shear, x, 3)], bending - self.bending)
        self.sheared += times([Term(shear, x, 1)], self.shearing - shearing)
        self.bending, self.shearing = bending, shearing

    def _cut(self, x: Scalar) -> None:
        effect = self.release.effect
        if self.is_loaded:
            self._load(Term(ONE, x, 1) if effect == "deflection" else Term(-ONE, x, 0))
        else:
            self.height.append(Term(-ONE, x, 1) if effect == "BM" else Term(ONE, x, 0))

    def _hinge(self, end: End, x: Scalar) -> None:
        if end not in self.hinges:
            return
        structure = self.structure
        is_the_joints = len(structure.ends_at(end.near)) > 1 and not structure.joints[end.near].support.rotation
        kink = self._unknown("φ", end.near if is_the_joints else str(end))
        self.height.append(Term(kink, x, 1))
        if stiffness := structure.connection(end):
            turn = sum_at(self.moment, x) * self._flexibility(stiffness)
            self._require((f"The spring at {end.near} turns by M/k:",), kink - turn)
        else:
            self._require((f"At the hinge {end.near}, M = 0:",), sum_at(self.moment, x))

    def _support(self, joint: Joint) -> None:
        self._restraint(joint, "V", joint.support.y)
        self._restraint(joint, "MR", joint.support.rotation)

    def _restraint(self, joint: Joint, component: str, stiffness: Stiffness) -> None:
        name, x, turns = joint.name, joint.position.x, component == "MR"
        power, sign = (1, -1) if turns else (0, 1)  # a clockwise turn is a falling slope
        moved = ONE * sign if (self.release.effect, self.release.joint) == (component, name) else ZERO
        is_firm = stiffness is RIGID or (bool(stiffness) and not self.bends)  # a spring with no force stays still
        if not x:
            self.height.append(Term(moved if is_firm else self._unknown("θ" if turns else "η", name), x, power))
        if not stiffness:
            return
        force = self._unknown("T" if turns else "R", name) if self.bends else ZERO
        value = sum_at(integrated(self.height, -1) if turns else [*self.height, *self.sheared], x)
        if is_firm:
            lead = self.script.words("At {}, {} is {}:", name, "the slope" if turns else "η", Num(moved))
        else:
            lead = (f"At {name}, the spring gives way by its force over its stiffness:",)
        self._require(lead, value + sign * force * self._flexibility(stiffness), moved)
        if force:
            self._load(Term(force, x, 1 - power))

    def _walk(self) -> None:
        section, members, marks = self.release.section, self.structure.members, self.lines.marks
        self._support(self.structure.joints[members[0].start])
        for member in members:
            start, end = marks[member.start], marks[member.end]
            self._hinge(member.ends[0], start)
            self._enter(member, start)
            if section and section.member is member:
                self._cut(start + section.x)
            self._hinge(member.ends[1], end)
            self._support(self.structure.joints[member.end])
        self._require(("Vertical forces:",), sum_at(integrated(self.moment, -1), end))
        self._require((f"Moments about {members[-1].end}:",), sum_at(self.moment, end))

    def _gathered(self, terms: Iterable[Term]) -> list[Term]:
        sizes: dict[tuple[Scalar, int], Scalar] = {}
        for size, start, power in terms:
            sizes[start, power] = sizes.get((start, power), ZERO) + size
        return [Term(size, *key) for key, size in sizes.items() if size and key[0] != self.lines.rib.span]

    def _written(self, terms: Iterable[Term]) -> Node:
        x, parts = self.lines.x, []
        for size, start, power in self._gathered(terms):
            product = Num(size) * (Bracket(x, data(start), power) if start else x**power)
            parts.append(product / factorial(power) if power > 1 else product)
        return add(parts)

    def solve(self) -> list[Term]:
        script = self.script
        self._walk()
        terms = [*self.height, *self.sheared]
        script.why("A term in angle brackets counts only to the right of its point, where the bracket is positive.")
        if not self.bends:
            script.why("Once released, a determinate beam is a mechanism, so it stays straight between its hinges.")
        else:
            clamped = any(joint.support.rotation for joint in self.structure.supported)
            couples = ", and the couples T, clockwise" if clamped else ""
            script.why("Call the forces that hold the beam in that shape R, upward{}.", couples)
            if not self.is_loaded:
                script.why("The shape depends only on the ratios of the rigidities, so the least EI is taken as one.")
            script.define(local("M"), self._written(self.moment), ("Its bending moment is",))
        lead = "Integrating M/EI twice, with the movement put in," if self.bends else "Its shape is"
        script.define(local("η"), self._written(terms), (lead,))
        if not self.unknowns:
            return self._gathered(terms)
        found = script.solve(self.conditions, self.unknowns)
        values = {unknown.atom: name.value for unknown, name in zip(self.unknowns, found, strict=True)}
        return self._gathered(term._replace(size=substitute(term.size, values)) for term in terms)
