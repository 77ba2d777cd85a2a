"""The rotation and displacement factors of Kani's method. Nothing here is printed."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from ...algebra import ONE, Fraction, Scalar, total
from ...mechanics.layout import Layout, Movement
from ...mechanics.spans import Span
from ...model.structure import RIGHT, RIGID, End
from ..steps.stiffness import turns_freely
from .kani_cycles import Station


class Storey(NamedTuple):
    """`height` is that of its first column, and `ratios` are each column's chord rotation over that one's."""

    sway: Movement
    height: Scalar
    ratios: dict[Span, Scalar]


class Factors:
    """`joints` has the relative stiffness of each end at each joint that can turn."""

    def __init__(self, layout: Layout, sways: list[Movement], sense: int) -> None:
        self.layout = layout
        self.pinned = [end for span in layout.core for end in span.ends if turns_freely(layout, end)]
        self.k = {span: span.EI / span.length for span in layout.core if span.EI is not RIGID}
        self.joints = {
            joint: {e: self.k[layout.span(e)] * (Fraction(3, 4) if e.opposite in self.pinned else 1) for e in ends}
            for joint in layout.joints
            if not layout.structure.joints[joint].support.rotation
            and (ends := [end for end in layout.attached(joint) if end not in self.pinned])
        }
        self.storeys = []
        for sway in sways:
            chords = {span: chord * sense for span in layout.core if (chord := sway.chord(span))}
            first = next(iter(chords.values()))
            self.storeys.append(Storey(sway, 1 / first, {span: chord / first for span, chord in chords.items()}))
        self._turning = {end for ends in self.joints.values() for end in ends}
        self._swaying = {span for storey in self.storeys for span in self.resisting(storey)}
        self.at_joints = [self._joint_station(joint, ends) for joint, ends in self.joints.items()]
        self.at_storeys = [self._storey_station(storey) for storey in self.storeys]
        self.stations = self.at_joints + self.at_storeys

    def _joint_station(self, joint: str, ends: dict[End, Scalar]) -> Station:
        sources: dict[Hashable, Scalar] = {end.opposite: ONE for end in ends if end.opposite in self._turning}
        sources |= {span: ONE for span in map(self.layout.span, ends) if span in self._swaying}
        whole = total(ends.values())
        return Station(joint, {end: -k / whole / 2 for end, k in ends.items()}, sources)

    def _storey_station(self, storey: Storey) -> Station:
        ratios = self.resisting(storey)
        whole = total(self.resistance(span, C) for span, C in ratios.items())
        factors: dict[Hashable, Scalar] = {}
        sources: dict[Hashable, Scalar] = {}
        for span, C in ratios.items():
            factors[span] = -3 * C * self.swaying(span) / whole / 2
            weight = C if self.fixed_ends(span) == 2 else C * Fraction(2, 3)
            sources |= {end: weight for end in span.ends if end in self._turning}
        title = "Storey under" if storey.sway.direction is RIGHT else "Deflection of"
        return Station(f"{title} {storey.sway.joint}", factors, sources)

    def fixed_ends(self, span: Span) -> int:
        """How many of its ends can take a moment."""
        return sum(end not in self.pinned for end in span.ends)

    def resisting(self, storey: Storey) -> dict[Span, Scalar]:
        """Its ratios, without the members that are pinned at both ends."""
        return {span: ratio for span, ratio in storey.ratios.items() if self.fixed_ends(span)}

    def swaying(self, span: Span) -> Scalar:
        """Its relative stiffness in a sway, which a pinned end halves."""
        return self.k[span] * self.fixed_ends(span) / 2

    def resistance(self, span: Span, C: Scalar) -> Scalar:
        """Its term mC²k of the storey's sum."""
        return C * C * self.swaying(span) * self.fixed_ends(span) / 2
