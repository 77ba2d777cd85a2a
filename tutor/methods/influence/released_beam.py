"""The shape of a beam that is released and given a unit movement, by Macaulay's method."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ...algebra import ZERO, Scalar
from ...algebra.scalar import atom_of
from ...model import quantities as q
from ...model.structure import RIGID, End, Joint, Member, Stiffness
from ...trace.blocks import Inline
from ...trace.formulas import local
from ...trace.measures import PURE
from ...trace.script import Balance, Unknown
from ...trace.tree import NOUGHT, UNITY, Derivative, Node, switch, wrap
from ...trace.values import Substituted, Value, data, evaluated
from ..elements import flexural_rigidity, shear_rigidity, spring_flexibility
from ..steps.brackets import Term, gathered, in_brackets, integrated, multiplied, sum_at
from ..steps.profiles import TracedProfile
from .lines import Lines


class Release(NamedTuple):
    """A reaction at a joint, or an effect at a section. The line is `sign` times the shape."""

    effect: str
    joint: str = ""
    section: q.Section | None = None
    sign: int = 1

    @property
    def is_a_displacement(self) -> bool:
        """If so nothing is released, and the beam carries a unit action there instead."""
        return self.effect in ("deflection", "slope")


def _term(size: Node, start: Scalar, power: int) -> Term:
    return Term(evaluated(size), start, power)


def _sum_at(terms: Iterable[Term], x: Scalar) -> Value:
    return evaluated(sum_at(terms, data(x)))


class ReleasedBeam:
    """The released beam from left to right: its moment, its height, and the conditions that they must meet.

    `bends` is false if the release makes it a mechanism.
    """

    def __init__(self, lines: Lines, release: Release) -> None:
        self.lines, self.script, self.structure, self.release = lines, lines.script, lines.working.structure, release
        self.moment: list[Term] = []
        self.height: list[Term] = []
        self.sheared: list[Term] = []  # the height from shear strain, which turns no section
        self.unknowns: list[Unknown] = []
        self.conditions: list[Balance] = []
        self.unit = self._unit_of_rigidity()
        self.hinges = self._hinges()
        supports = [joint.support for joint in self.structure.supported]
        restraints = sum(("V" in support.reactions) + bool(support.rotation) for support in supports)
        releases = sum(not self.structure.connection(end) for end in self.hinges)
        self.bends = release.is_a_displacement or restraints - releases > 2
        self.bending: Node = NOUGHT  # the compliances of the member that has been reached
        self.shearing: Node = NOUGHT

    def shape(self) -> TracedProfile:
        """Writes the height with its unknowns, solves for them, and returns it in pieces."""
        script = self.script
        self._walk()
        script.why("A term in angle brackets counts only to the right of its point, where the bracket is positive.")
        terms = self._on_the_beam([*self.height, *self.sheared])
        if self.bends:
            height = self._write_bent_shape(terms)
        else:
            script.why("Once released, a determinate beam is a mechanism, so it stays straight between its hinges.")
            height = script.define(local("η"), in_brackets(terms, self.lines.x), ("Its shape is",))
        if self.unknowns:
            found = script.solve(self.conditions, self.unknowns)
            solution = {unknown.atom: value for unknown, value in zip(self.unknowns, found, strict=True)}
            height = evaluated(Substituted(height, solution))
        starts = [term.start for term in terms]
        return TracedProfile.between(starts, lambda x: Substituted(height, self._switches(terms, x)), self.lines.rib)

    def _write_bent_shape(self, terms: list[Term]) -> Value:
        script, x = self.script, self.lines.x
        if any(joint.support.rotation for joint in self.structure.supported):
            script.why("Call the forces that hold the beam in that shape R, upward, and the couples T, clockwise.")
        else:
            script.why("Call the forces that hold the beam in that shape R, upward.")
        if not self.release.is_a_displacement:
            script.why("The shape depends only on the ratios of the rigidities, so the least EI is taken as one.")
        loads = self._on_the_beam(self.moment)
        moment = script.define(local("M"), in_brackets(loads, x), ("Its bending moment is",))
        lead = ("Integrating M/EI twice, with the movement put in,",)
        height = script.define(local("η"), in_brackets(terms, x), lead)
        flexible = [member for member in self.structure.members if not member.is_rigid]
        if flexible:
            # Differentiating the height twice gives back the moment.
            switches = self._switches([*terms, *loads], self.lines.marks[flexible[-1].end], including=False)
            curvature = Derivative(Derivative(evaluated(Substituted(height, switches)), x), x)
            script.tie(curvature, Substituted(moment, switches) * self._bending_compliance(flexible[-1]))
        return height

    def _on_the_beam(self, terms: Iterable[Term]) -> list[Term]:
        """The terms gathered, without those that start at the beam's far end."""
        return [term for term in gathered(terms) if term.start != self.lines.rib.span]

    def _switches(self, terms: Iterable[Term], x: Scalar, including: bool = True) -> Mapping[str, Node]:
        """One for each bracket that starts before x or, `including` it, at x; and zero for the rest."""
        compare, least = self.lines.ordering.compare, 0 if including else 1
        starts = {term.start for term in terms if term.start}
        return {atom_of(switch(start)): UNITY if compare(x, start) >= least else NOUGHT for start in starts}

    # The beam's properties

    def _unit_of_rigidity(self) -> Node:
        """The least EI, where only the ratios of the rigidities matter."""
        rigidities = [flexural_rigidity(member) for member in self.structure.members if not member.is_rigid]
        if self.release.is_a_displacement or not rigidities:
            return UNITY
        return min(rigidities, key=lambda EI: self.lines.ordering.value(EI.value))

    def _bending_compliance(self, member: Member) -> Node:
        return NOUGHT if member.is_rigid else evaluated(self.unit / flexural_rigidity(member))

    def _shear_compliance(self, member: Member) -> Node:
        return evaluated(self.unit / shear_rigidity(member)) if member.has_shear_strain else NOUGHT

    def _hinges(self) -> list[End]:
        """The ends that turn apart from their joints. A joint that nothing else turns goes with one of them."""
        structure, found = self.structure, []
        for name, joint in structure.joints.items():
            loose = [end for end in structure.ends_at(name) if structure.connection(end) is not RIGID]
            found += loose[1:] if structure.is_pin_joint(name) and not joint.support.rotation else loose
        return found

    # From left to right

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
        self._require(("Vertical forces:",), _sum_at(integrated(self.moment, -1), end))
        self._require((f"Moments about {members[-1].end}:",), _sum_at(self.moment, end))

    def _unknown(self, base: str, sub: str) -> Node:
        self.unknowns.append(self.script.unknown(base, sub, PURE))
        return self.unknowns[-1].name

    def _require(self, lead: Inline, value: Node, target: Node = NOUGHT) -> None:
        """Adds a condition, unless it holds already."""
        left = evaluated(value)
        if left.value != target.evaluate():
            self.conditions.append(Balance(lead, left, target, names=False))

    def _load(self, term: Term) -> None:
        """Adds a force or a couple, by its term in the moment."""
        self.moment.append(term)
        self.height += integrated(multiplied([term], self.bending), 2)
        if term.power:
            self.sheared += multiplied([term], -self.shearing)

    def _enter(self, member: Member, x: Scalar) -> None:
        """From here on the curvature is the moment over this member's rigidity."""
        bending, shearing = self._bending_compliance(member), self._shear_compliance(member)
        if (bending.evaluate(), shearing.evaluate()) == (self.bending.evaluate(), self.shearing.evaluate()):
            return
        moment, shear = _sum_at(self.moment, x), _sum_at(integrated(self.moment, -1), x)
        self.height += multiplied([Term(moment, x, 2), Term(shear, x, 3)], bending - self.bending)
        self.sheared += multiplied([Term(shear, x, 1)], self.shearing - shearing)
        self.bending, self.shearing = bending, shearing

    def _cut(self, x: Scalar) -> None:
        """Puts in the unit movement, or the unit action."""
        match self.release.effect:
            case "deflection":
                self._load(_term(UNITY, x, 1))
            case "slope":
                self._load(_term(-UNITY, x, 0))
            case "BM":
                self.height.append(_term(-UNITY, x, 1))
            case _:
                self.height.append(_term(UNITY, x, 0))

    def _hinge(self, end: End, x: Scalar) -> None:
        if end not in self.hinges:
            return
        structure = self.structure
        is_the_joints = len(structure.ends_at(end.near)) > 1 and not structure.joints[end.near].support.rotation
        kink = self._unknown("φ", end.near if is_the_joints else str(end))
        self.height.append(_term(kink, x, 1))
        moment, stiffness = _sum_at(self.moment, x), structure.connection(end)
        if stiffness:
            turn = moment * self.unit * spring_flexibility(stiffness)
            self._require((f"The spring at {end.near} turns by M/k:",), kink - turn)
        else:
            self._require((f"At the hinge {end.near}, M = 0:",), moment)

    def _support(self, joint: Joint) -> None:
        self._restraint(joint, "V", joint.support.y)
        self._restraint(joint, "MR", joint.support.rotation)

    def _restraint(self, joint: Joint, component: str, stiffness: Stiffness) -> None:
        """The condition on the height or on the slope at a joint, and the force or the couple that holds it."""
        name, x, turns = joint.name, joint.position.x, component == "MR"
        power, sign = (1, -1) if turns else (0, 1)  # a clockwise turn is a falling slope
        is_released = (self.release.effect, self.release.joint) == (component, name)
        movement = evaluated(wrap(sign if is_released else 0))
        is_firm = stiffness is RIGID or (bool(stiffness) and not self.bends)  # a spring with no force stays still
        if x == ZERO:
            self.height.append(_term(movement if is_firm else self._unknown("θ" if turns else "η", name), x, power))
        if not stiffness:
            return
        force = self._unknown("T" if turns else "R", name) if self.bends else NOUGHT
        value = _sum_at(integrated(self.height, -1) if turns else [*self.height, *self.sheared], x)
        if not is_firm:
            lead = "At {joint}, the spring gives way by its force over its stiffness:"
        elif turns:
            lead = "At {joint}, the slope is {movement}:"
        else:
            lead = "At {joint}, η is {movement}:"
        give = sign * force * self.unit * spring_flexibility(stiffness)
        self._require(self.script.words(lead, joint=name, movement=movement), value + give, movement)
        if self.bends:
            self._load(_term(force, x, 1 - power))
