"""A frame's displacements: from the method's own sways and moments where it can, and otherwise by a unit load."""

from __future__ import annotations

from ...algebra import Scalar
from ...algebra.piecewise import Side
from ...mechanics.spans import Span
from ...model.problem import Request
from ...model.structure import RIGID, End
from ...trace.measures import Measure
from ...trace.tree import Name, Node, Num
from ..frame_working import Displacement
from ..steps.sway import chord_rotation, moved
from .unit_load import WAYS, UnitLoad


class FrameDeflections(UnitLoad):
    def unasked(self) -> list[Request]:
        return []

    def at(self, span: Span, effect: str, x: Scalar, side: Side, directly: bool) -> Name | None:
        return super().at(span, effect, x, side, directly and not self.working.moved)

    def short_cut(self, key: Displacement, head: Name, measure: Measure) -> Name | None:
        if (formula := self._from_the_sways(key)) is not None:
            lead = (f"From the {'sway' if formula.evaluate() else 'supports and the members’ lengths'}:",)
            return self.script.calc(head, Num(self.working.rigidity.value, True) * formula, measure, lead, names=False)
        end = self._bent_end(key[1]) if key[0] == "θ" else None
        return self._from_the_moments(end, head, measure) if end else None

    def _from_the_sways(self, key: Displacement) -> Node | None:
        working, (kind, joint) = self.working, key
        if kind == "θ" or not isinstance(joint, str) or joint not in self.layout.joints:
            return None
        if working.moved and joint not in working.unsettled:
            return moved(working, joint, WAYS[kind], *working.moved)
        imposed, sways = working.movements()
        if any(sway.moves[joint].dot(WAYS[kind]) for sway in sways):
            return None
        return moved(working, joint, WAYS[kind], imposed, [])

    def _bent_end(self, owner: str | End) -> End | None:
        """An end that turns with it, and whose slope-deflection equations have everything else in them known."""
        working, layout = self.working, self.layout
        if not working.moved:
            return None
        if isinstance(owner, End):
            ends = [owner]
        elif owner in layout.joints:
            ends = layout.attached(owner)
        else:
            return None
        usable = [
            end
            for end in ends
            if end in working.fixing
            and working.turn_key(end)[1] == owner
            and layout.span(end).EI is not RIGID
            and layout.span(end) in layout.core
            and working.unsettled.isdisjoint(end)
        ]
        return min(usable, key=lambda end: len(layout.span(end).loads), default=None)

    def _from_the_moments(self, end: End, head: Name, measure: Measure) -> Name:
        working, script, span = self.working, self.script, self.layout.span(end)
        assert working.moved
        script.why(
            "Solved for a rotation, a member's two slope-deflection equations give it from the end moments and the "
            "chord."
        )
        near, far = (
            working.moments[e] - working.fixing[e] if working.fixing[e].value else working.moments[e]
            for e in (end, end.opposite)
        )
        (L,) = script.let(span.name, L=span.length)
        formula = L * (2 * near - far) / (6 * Num(working.rigidity.ratio(span), True))
        if chord := chord_rotation(working, span, *working.moved, passing=True):
            formula = formula + Num(working.rigidity.value, True) * chord
        return script.calc(head, formula, measure, (f"From {span.name}:",))
