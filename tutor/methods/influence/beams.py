"""A beam's influence lines, by Müller-Breslau's principle: what is released for each quantity."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import InconsistentError, UnderdeterminedError
from ...algebra.piecewise import Side
from ...errors import ProblemError
from ...figures.released import released_beam
from ...mechanics.profiles import Cut, Profile
from ...mechanics.ribs import Rib, X
from ...model import quantities as q
from ...model.structure import RIGID, End
from ...trace.formulas import letter
from ...trace.tree import NOUGHT
from ..steps.profiles import TracedProfile
from ..working import Working
from .lines import Lines
from .released_beam import Release, ReleasedBeam

_RELEASES = {
    "V": "Take away the support at {place}, and push the beam up there by one unit.",
    "MR": "Let the beam turn at {place}, and turn it clockwise by one unit.",
    "BM": "Put a hinge at {place}, and bend it in the sagging sense until its two sides differ in slope by one unit.",
    "SF": "Cut the beam at {place}, and slide the right side up past the left by one unit, keeping the two parallel.",
    "deflection": "By Maxwell's theorem, this line is the shape that the beam takes under a unit force at {place}. "
    "Take it upward.",
    "slope": "By Maxwell's theorem, this line is the shape that the beam takes under a unit anticlockwise couple "
    "at {place}.",
}


class BeamLines(Lines):
    """The influence lines of a beam, along which x runs from the left end."""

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
            for component, lever in levers.items():
                if component in joint.support.reactions:
                    beyond = Profile.between([at], partial(self._beyond, at, lever), self.rib)
                    found.append((q.Reaction(component, joint.name), beyond))
        return found

    def _beyond(self, support: Scalar, lever: Scalar, x: Scalar) -> Scalar:
        """A reaction counts only at sections to its right."""
        return lever if self.ordering.compare(x, support) >= 0 else ZERO

    def section(self, effect: str, x: Scalar, side: Side) -> q.Quantity:
        members, least = self.structure.members, 0 if side == "right" else 1
        reaching = (member for member in members if self.ordering.compare(x, self.marks[member.end]) < least)
        member = next(reaching, members[-1])
        distance = x - self.marks[member.start]
        section = q.Section(member, distance, "left" if distance == member.length else "right")
        return q.SectionValue(effect, q.Path(members), x, section)

    def _section_at(self, end: End) -> q.Section:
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
                sign = 1 if end.near == structure.member(end).start else -1
                return Release("BM", section=self._section_at(end), sign=sign)
            case q.SectionValue(effect, path, _, section):
                return Release(effect, section=section, sign=path.sign(effect))
            case q.Translation(_, joint):
                return Release("deflection", section=self._section_at(structure.ends_at(joint)[0]))
            case q.Rotation(joint, named_end):
                ends = sorted(structure.ends_at(joint), key=lambda end: structure.connection(end) is not RIGID)
                return Release("slope", section=self._section_at(named_end or ends[0]))
        return Release("AF")

    def derive(self, quantity: q.Quantity) -> TracedProfile:
        script, release = self.script, self._release(quantity)
        if any(joint.support.angle for joint in self.structure.supported):
            raise ProblemError(
                "influence lines need level supports: take the angle off the sloping one.", self.structure.place
            )
        if release.effect not in _RELEASES:
            script.say("A vertical load causes no force along the beam.")
            return TracedProfile.whole(NOUGHT, self.rib)
        section = release.section
        at = self.marks[section.member.start] + section.x if section else self.marks[release.joint]
        self._say_what_is_released(release, at)
        try:
            shape = ReleasedBeam(self, release).shape()
        except (InconsistentError, UnderdeterminedError):
            cause = (
                "a rigid span rests on more supports than it needs, so it has no influence line: give it a finite EI."
            )
            raise ProblemError(cause, self.structure.place) from None
        draw = partial(released_beam, self.structure, shape.profile, release.effect, release.joint, at)
        script.figure("The released beam, and the shape that it takes.", draw, uses=shape.functions)
        if release.sign < 0:
            script.say("What is asked is positive the other way, so the line is that shape turned over.")
            shape = shape.map(lambda height: -height)
        if section and release.effect == "SF":
            return replace(shape, cut=Cut(at, section.side, ONE * release.sign))
        return shape

    def _say_what_is_released(self, release: Release, at: Scalar) -> None:
        script, place = self.script, self.position(at)
        script.why(
            "Müller-Breslau's principle: take away the restraint that carries the quantity, and give the beam a unit "
            "movement there in its positive sense. The height {height} of the deflected beam is then the influence "
            "line.",
            height=letter("η"),
        )
        if release.is_a_displacement:
            script.cite("maxwell")
        if release.section and release.effect == "SF" and self.mark_at(at):
            if release.section.x:
                place = script.words("a section just left of {joint}", joint=place)
            else:
                place = script.words("a section just right of {joint}", joint=place)
        script.say(_RELEASES[release.effect], place=place)
