"""The conjugate beam method: the areas of the M/EI diagram as loads on a second beam."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...algebra import ONE, ZERO
from ...errors import listing
from ...figures.conjugate import conjugate_beam
from ...mechanics.spans import Span
from ...model.structure import RIGID, SUPPORTS, Joint, Structure
from ...trace.blocks import Inline, Row, Table
from ..frame_working import Displacement
from .areas import MomentArea


class _Counterpart(NamedTuple):
    """What each beam has at a joint, in words; then the conjugate's support, and whether it is hinged."""

    real: str
    conjugate: str
    support: str
    is_hinged: bool = False


# By whether the real end is held from moving, and from turning.
_ENDS = {
    (True, True): _Counterpart("a fixed end", "a free end", "free"),
    (True, False): _Counterpart("a simple support", "a simple support", "pin"),
    (False, True): _Counterpart("a guided end", "a guided end", "guided"),
    (False, False): _Counterpart("a free end", "a fixed end", "fixed"),
}


class ConjugateBeam(MomentArea):
    """Finds a slope as the conjugate beam's shear force, and a deflection as its bending moment."""

    def introduce(self) -> None:
        script, structure = self.script, self.layout.structure
        script.why(
            "Load a second beam of the same length with the M/EI diagram, downward where it sags. Its shear force is "
            "then the real clockwise slope, and its sagging moment the real deflection. Its supports must give it "
            "just the shears and moments that the real beam has as slopes and deflections."
        )
        pairs = {
            name: self._counterpart(joint) for name, joint in structure.joints.items() if name in self.layout.ends_at
        }
        rows = tuple(Row(((name,), (pair.real,), (pair.conjugate,))) for name, pair in pairs.items() if pair.real)
        script.add(Table((), (("Joint",), ("The real beam has",), ("So the conjugate has",)), rows))
        script.why(
            "So a conjugate reaction is a real slope, and is given that name; each span is a free body of its own."
        )
        conjugate, curvatures = self._conjugate(pairs), self.curvatures()
        script.figure(
            self.caption("The conjugate beam, loaded with M/EI") + ".",
            lambda: conjugate_beam(script.lettering, conjugate, self.plots(curvatures)),
            [curve.function for curve in curvatures],
        )

    def _conjugate(self, pairs: dict[str, _Counterpart]) -> Structure:
        """The conjugate beam, to be drawn."""
        structure = self.layout.structure
        joints, connections = {}, {}
        for name, joint in structure.joints.items():
            pair = pairs.get(name, _Counterpart("", "", "free"))
            joints[name] = replace(joint, support=SUPPORTS[pair.support])
            connections[name] = ZERO if pair.is_hinged else RIGID
        members = tuple(
            replace(member, EI=ONE, connections=(connections[member.start], connections[member.end]))
            for member in structure.members
        )
        return replace(structure, joints=joints, members=members)

    def _support_moves(self, key: Displacement) -> bool:
        movement = self.at_support(key)
        return movement is not None and bool(movement.evaluate())

    def _counterpart(self, joint: Joint) -> _Counterpart:
        ends, is_held = self.layout.ends_at[joint.name], "V" in joint.support.reactions
        is_hinged = any(self.layout.connection(end) is not RIGID for end in ends)
        is_fixed = bool(joint.support.rotation) and not is_hinged
        if len(ends) == 1:
            pair = _ENDS[is_held, is_fixed]
        else:
            features = [
                (is_held, "a support", "a hinge"),
                (is_hinged, "a hinge", "a support"),
                (is_fixed, "no slope", "no shear"),
            ]
            real = listing(words for present, words, _ in features if present)
            conjugate = listing(words for present, _, words in features if present)
            pair = _Counterpart(real, conjugate, "roller" if is_hinged else "free", is_held)
        phrases = [pair.conjugate]
        if self._support_moves(("δ", joint.name)):
            phrases.append("with a moment equal to the support's movement")
        if is_fixed and self._support_moves(("θ", joint.name)):
            phrases.append("with a shear equal to the support's turn")
        return pair._replace(conjugate=", ".join(phrases))

    def lead(self, effect: str, span: Span, where: Inline) -> Inline:
        if effect == "slope":
            template = "Vertical forces from {start} to {place} give the conjugate shear there:"
        else:
            template = "Moments about {place}, for the conjugate beam back to {start}:"
        return self.script.words(template, start=span.start, place=where)
