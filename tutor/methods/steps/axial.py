"""Forces and movements along a beam, which are independent of its bending."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from ...mechanics.spans import Span
from ...model.quantities import Reaction
from ...model.structure import RIGHT, RIGID, Joint
from ...trace.measures import RIGHTWARD, SWAY
from ...trace.script import Balance
from ...trace.tree import Name, Node, Num, add
from ..frame_working import FrameWorking
from .resultants import FreeBody, resultants, scaled
from .sway import free_stretch


class Axial:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script = working, working.script
        self.layout = working.layout.by_members
        self.held = [j for j in working.structure.supported if j.support.x and not j.support.angle]
        self.forces: dict[str, Node] = {}  # the horizontal reactions

    def reactions(self) -> None:
        working, script = self.working, self.script
        body = FreeBody(working)
        for span in self.layout.spans:
            if span.axial_loads:
                body.load_span(span)
        for name in self.layout.ends_at:
            body.load_joint(name)
        inclined = [joint for joint in working.structure.supported if joint.support.angle]
        strained = any(span.elongation for span in self.layout.spans)
        strained = strained or any(working.loading.settlements[joint.name].x for joint in self.held)
        if not (inclined or body.along(RIGHT) or (strained and self.held[1:])):
            with script.precision(exact=True, afresh=True):
                for joint in self.held:
                    self._keep(joint, script.name("H", joint.name))
                if self.held:
                    zeros = [part for j in self.held for part in (" = ", self.forces[j.name])][1:]
                    script.say("Nothing pushes along the beam, so {} = 0.", tuple(zeros))
            return
        script.step("horizontal-reactions", "Horizontal reactions")
        for joint in inclined:
            ((axis, _),) = joint.support.translations
            lead = (f"The reaction at {joint.name} acts along its support's axis:",)
            formula = scaled(working, working.found[Reaction("V", joint.name)].name, axis.x / axis.y)
            self._keep(joint, script.calc(script.name("H", joint.name), formula, RIGHTWARD, lead))
        with script.precision(exact=True, afresh=not inclined):
            self._solve([*self.forces.values(), *body.along(RIGHT)])

    def _keep(self, joint: Joint, name: Name) -> None:
        self.forces[joint.name] = self.working.keep(Reaction("H", joint.name), name, RIGHTWARD)

    def _solve(self, known: list[Node]) -> None:
        script = self.script
        unknowns = [script.unknown("H", joint.name, RIGHTWARD) for joint in self.held]
        self.forces |= {joint.name: unknown.name for joint, unknown in zip(self.held, unknowns, strict=True)}
        total = add([*(unknown.name for unknown in unknowns), *known])
        balances = [Balance(("Horizontal forces:",), total, names=False, numbers=True, gathered=bool(unknowns[1:]))]
        if unknowns[1:]:
            balances += self._compatibility()
        for joint, name in zip(self.held, script.solve(balances, unknowns), strict=True):
            self._keep(joint, name)

    def _compatibility(self) -> Iterator[Balance]:
        script, spans = self.script, self.layout.spans
        if self.working.loading.needs_EA:
            script.say(
                "The supports stop the beam from changing its length, so its axial force needs EA, which is not given. "
                "The bending does not depend on it; the horizontal reactions are found in terms of EA."
            )
        script.why(
            "More than one support holds the beam horizontally, so each length between them must stretch by as much "
            "as they move apart. A span's mean tension is minus the forces to its left, with a load on the span itself "
            "counted in proportion to the length beyond it."
        )
        pairs = list(pairwise(self.held))
        if all(span.EA is RIGID for span in spans):
            firm = [joint for joint in self.held if joint.support.x is RIGID]
            if firm[1:]:
                script.say("No EA is given, so it is taken as equal throughout and very large, and it cancels.")
            for left, right in pairwise(firm):
                terms = [
                    self._mean_tension(span) * Num(span.length, True) for span in self._between(left.name, right.name)
                ]
                yield Balance((f"{left.name} to {right.name}:",), add(terms), names=False, numbers=True)
            anchor = (firm or self.held)[0]
            order = list(self.layout.ends_at).index
            pairs = [
                (anchor, joint) if order(anchor.name) < order(joint.name) else (joint, anchor)
                for joint in self.held
                if joint not in firm and joint is not anchor
            ]
        for left, right in pairs:
            stretch = add(self._stretch(span) for span in self._between(left.name, right.name))
            apart = self._support_movement(right) - self._support_movement(left)
            yield Balance((f"{left.name} to {right.name}:",), stretch, apart, names=False, numbers=True)

    def _between(self, left: str, right: str) -> list[Span]:
        order = list(self.layout.ends_at)
        return self.layout.spans[order.index(left) : order.index(right)]

    def tension_terms(self, span: Span) -> list[Node]:
        """The terms of the tension at a span's start: minus every horizontal force to its left."""
        terms: list[Node] = []
        for other in self.layout.spans:
            if other.start in self.forces:
                terms.append(-self.forces[other.start])
            terms += [-load for load in FreeBody(self.working).load_joint(other.start).along(RIGHT)]
            if other is span:
                break
            terms += [-size for size, _ in resultants(other.axial_loads)]
        return terms

    def _mean_tension(self, span: Span) -> Node:
        L = span.length
        own = [-(size * Num(L - at, True) / Num(L, True)) for size, at in resultants(span.axial_loads)]
        return add([*self.tension_terms(span), *own])

    def _stretch(self, span: Span) -> Node:
        free = free_stretch(self.working, span)
        if span.EA is RIGID:
            return free
        return self._mean_tension(span) * Num(span.length, True) / Num(span.EA, True) + free

    def _support_movement(self, joint: Joint) -> Node:
        base = Num(self.working.loading.settlements[joint.name].x, True)
        return base if joint.support.x is RIGID else base - self.forces[joint.name] / Num(joint.support.x, True)

    def movement(self, joint: str) -> Name:
        """Prints how far a joint moves to the right."""
        script, joints = self.script, list(self.working.structure.joints)
        anchor = next((j for j in self.held if j.support.x is RIGID), self.held[0] if self.held else None)
        start = anchor.name if anchor else joints[0]
        if anchor is None:
            script.say("Nothing holds the beam along its length, so movements are measured from {}.", start)
        terms = [self._support_movement(anchor)] if anchor else []
        low, high = sorted((joints.index(start), joints.index(joint)))
        way = 1 if joints[low] == start else -1
        terms += [way * self._stretch(span) for span in self.layout.spans[low:high]]
        lead = (f"The movement of {start}, and the stretch between there and {joint}:",) if joint != start else ()
        return script.calc(script.name("Δ", joint), add(terms), SWAY, lead, names=False)
