"""Clapeyron's theorem of three moments. Its unknowns are the sagging moments at the supports."""

from __future__ import annotations

from collections.abc import Iterator

from ...algebra.scalar import atom_of
from ...errors import listing
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Layout
from ...mechanics.spans import Span
from ...model.structure import RIGID, End, is_spring
from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.measures import SAGGING
from ...trace.script import Balance, Unknown
from ...trace.tree import NOUGHT, Add, Name, Node, Num, Use, add, multiply
from ...trace.values import Value
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.balances import explain_sway_equations, load_on_joint, sway_lead, unbalanced_force
from ..steps.deflections import free_curvature
from ..steps.fixed_end_moments import fixed_end_moments
from ..steps.free_moments import free_moment_areas
from ..steps.overhangs import left_for_the_spans, overhang_moments
from ..steps.reactions import reactions
from ..steps.rigid_spans import least_bending, overheld
from ..steps.sway import chord_rotation, explain_chords, sketch, sway_unknowns, why_it_moves


def refusal(model: FrameModel) -> str | None:
    if model.layout.structure.kind != "beam":
        return "it is for continuous beams"
    if model.layout.planar:
        return "a sloping support ties the beam's bending to its movement along its length"
    return None


def _continuities(layout: Layout) -> Iterator[list[End]]:
    """The ends that each equation is about: two that must turn together, or one that a support holds."""
    for joint in layout.joints:
        ends = layout.attached(joint)
        if layout.structure.joints[joint].support.rotation:
            yield from ([end] for end in ends)
        elif len(ends) == 2:
            yield ends


def size(model: FrameModel) -> int:
    layout = model.layout
    springs = sum(
        is_spring(layout.structure.joints[j].support.rotation) and bool(layout.attached(j)) for j in layout.joints
    )
    return len(list(_continuities(layout))) + len(layout.sways) + springs


def solve(working: FrameWorking) -> None:
    method = _ThreeMoment(working)
    overhang_moments(working)
    method.support_moments()
    bent = [end for ends in method.continuities for end in ends if working.layout.span(end).EI is not RIGID]
    first_moments = free_moment_areas(working, [end.opposite for end in bent])
    method.end_moments(method.equations(first_moments))
    reactions(working)


class _ThreeMoment:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.layout = working, working.script, working.layout
        self.continuities = list(_continuities(self.layout))
        self.imposed, self.sways = self.layout.imposed, self.layout.sways
        self.sagging: dict[End, Node] = {}
        self.unknowns: list[Unknown] = []
        self.turns: dict[str, Unknown] = {}
        self.sway_sizes: list[Unknown] = []
        self._curvatures: dict[Span, Node] = {}

    def _sign(self, end: End) -> int:
        """What turns a sagging moment into an end moment of the style's sense."""
        return self.working.sense * (1 if end.near == self.layout.span(end).start else -1)

    def _unknown(self, sub: str) -> Name:
        self.unknowns.append(self.script.unknown("M", sub, SAGGING))
        return self.unknowns[-1].name

    def support_moments(self) -> None:
        working, script, layout, rigidity = self.working, self.script, self.layout, self.working.rigidity
        script.step("unknowns", "Support moments")
        script.why("The unknowns are the bending moments at the supports, sagging positive.")
        for joint in layout.joints:
            ends, restraint = layout.attached(joint), layout.structure.joints[joint].support.rotation
            hinged = [end for end in layout.ends_at[joint] if end not in ends and end not in layout.overhangs]
            self.sagging |= dict.fromkeys(hinged, NOUGHT)
            if hinged:
                script.say(
                    "The hinge at {} leaves no moment in {}.", joint, listing(layout.span(end).name for end in hinged)
                )
            if restraint and len(ends) == 2:
                script.say("The support at {} takes a moment, so the bending moment differs on its two sides.", joint)
                self.sagging |= {
                    end: self._unknown(f"{joint},{side}") for end, side in zip(ends, ("left", "right"), strict=True)
                }
            elif restraint and ends:
                self.sagging[ends[0]] = self._unknown(joint)
            elif len(ends) == 2:
                name, couple = self._unknown(joint), working.loading.couples[joint]
                self.sagging |= {ends[0]: name, ends[1]: name + Num(couple, True) if couple else name}
                if couple:
                    script.say(
                        "The couple at {} makes the moment jump from {} to {}.", joint, name, self.sagging[ends[1]]
                    )
            elif ends:
                known = self._sign(ends[0]) * left_for_the_spans(working, joint)
                lead = (f"{joint} is free to turn, so statics gives",)
                self.sagging[ends[0]] = script.calc(script.name("M", joint), known, SAGGING, lead)
            if ends and is_spring(restraint):
                self.turns[joint] = script.unknown("θ", joint, rigidity.measure(working.turn_measure), rigidity.node)
                script.say("{} is held by a spring, which lets it turn through {}.", joint, self.turns[joint].plain)
        self.sway_sizes = sway_unknowns(working, self.sways)
        for sway, unknown in zip(self.sways, self.sway_sizes, strict=True):
            reason = why_it_moves(working, sway)
            script.say("Since {}, it is treated as a support that sinks by an unknown {}.", reason, unknown.plain)
        if names := [unknown.plain for unknown in (*self.unknowns, *self.turns.values(), *self.sway_sizes)]:
            script.say("That leaves {} to find.", series(names))
        else:
            script.say("No support moment is left to find, so the three-moment equation is not needed.")

    def equations(self, first_moments: dict[End, Node]) -> dict[str, Value]:
        working, script, layout = self.working, self.script, self.layout
        unknowns = [*self.unknowns, *self.turns.values(), *self.sway_sizes]
        if not unknowns:
            return {}
        fixing = fixed_end_moments(working, overheld(working))
        moved = [(sway, unknown.plain) for sway, unknown in zip(self.sways, self.sway_sizes, strict=True)]
        spans = list(dict.fromkeys(layout.span(end) for ends in self.continuities for end in ends))
        chords: dict[Span, Name | None] = dict.fromkeys(spans)
        if any(movement.chord(span) for movement in (self.imposed, *self.sways) for span in spans):
            script.step("chord-rotations", "Movement of the supports")
            explain_chords(working)
            sketch(working, self.imposed, moved)
            chords = {span: chord_rotation(working, span, self.imposed, moved) for span in spans}
        script.step("three-moment-equations", "Three-moment equations", uses=("three-moment",))
        self._curvatures = {span: free_curvature(working, span) for span in spans}
        if self.continuities:
            self._state_the_equation(spans, chords)
        balances = [self._continuity(ends, first_moments, chords) for ends in self.continuities]
        moments = {end: self._sign(end) * moment for end, moment in self.sagging.items()}
        for joint, unknown in self.turns.items():
            stiffness = layout.structure.joints[joint].support.rotation
            assert stiffness is not RIGID
            spring = Num(stiffness, True) * (unknown.plain - Num(working.loading.slips[joint] * working.sense, True))
            taken = add([*(moments[end] for end in layout.attached(joint)), spring])
            balances.append(
                Balance((f"Moments on the joint {joint}, with its spring:",), taken, left_for_the_spans(working, joint))
            )
        if self.sways:
            explain_sway_equations(working, self.sways)
        for sway in self.sways:
            force = unbalanced_force(working, sway, load_on_joint(working, sway), moments, moved, self.imposed)
            balances.append(Balance((sway_lead(sway),), force, names=False, numbers=True))
        balances += least_bending(working, moments, fixing)
        solved = dict(zip((unknown.atom for unknown in unknowns), script.solve(balances, unknowns), strict=True))
        working.displacements |= {("θ", joint): solved[unknown.atom] for joint, unknown in self.turns.items()}
        working.displacements |= {
            ("δ", s.joint): solved[u.atom] for s, u in zip(self.sways, self.sway_sizes, strict=True)
        }
        return solved

    def _state_the_equation(self, spans: list[Span], chords: dict[Span, Name | None]) -> None:
        working, script, rigidity = self.working, self.script, self.working.rigidity
        flexible = [span for span in spans if span.EI is not RIGID]
        uneven = any(rigidity.ratio(span) != 1 for span in flexible)
        over = [letter("n" if rigidity.node else "EI", side) for side in "12"]
        L = [letter("L", side) for side in "12"]
        lengths = [L[i] / over[i] for i in range(2)] if uneven else L
        loads = [
            6 * letter("A", side) * letter("x̄", side) / (over[i] * L[i] if uneven else L[i])
            for i, side in enumerate("12")
        ]
        left = (
            letter("M", "left") * lengths[0]
            + 2 * letter("M") * (lengths[0] + lengths[1])
            + letter("M", "right") * lengths[1]
        )
        right = -loads[0] - loads[1]
        EI = [rigidity.node] if rigidity.node else []
        slips = any(
            len(ends) == 1 and (working.loading.slips[ends[0].near] or ends[0].near in self.turns)
            for ends in self.continuities
        )
        if any(chords.values()) or slips:
            first, second = [letter("ψ", side) for side in "12"][:: working.sense]
            right += 6 * multiply([*EI, first - second])
        heated = any(span.curvature for span in spans)
        if heated:
            right -= 3 * multiply([*EI, letter("κ", "1") * L[0] + letter("κ", "2") * L[1]])
        springs = any(is_spring(self.layout.connection(end)) for ends in self.continuities for end in ends)
        if springs:
            left += 6 * multiply([*EI, letter("M")]) / letter("k")
        script.say("The slope is the same on both sides of a support, with span 1 on its left and span 2 on its right:")
        script.rule(left, right)
        notes: list[Inline] = [script.words("Each {} is measured from the span's far end.", letter("x̄"))]
        if uneven and rigidity.node:
            notes.append(script.words(" A span's rigidity is {} times {}.", letter("n"), rigidity.node))
        if len(flexible) < len(spans):
            notes.append((" A rigid span does not bend, so only its chord's rotation counts.",))
        if springs:
            notes.append(script.words(" A spring of stiffness {} in a hinge lets the two slopes differ.", letter("k")))
        if any(len(ends) == 1 for ends in self.continuities):
            turned = ", whose chord turns with the support" * slips
            notes.append(
                (
                    " Where a support holds the beam from turning, imagine beyond it an unloaded span of zero "
                    f"length{turned}.",
                )
            )
        script.why("{}", sum(notes, ()))
        if uneven or any(chords.values()) or slips or springs or heated:
            rigidity.state()

    def _continuity(self, ends: list[End], first_moments: dict[End, Node], chords: dict[Span, Name | None]) -> Balance:
        working, layout, rigidity, joint = self.working, self.layout, self.working.rigidity, ends[0].near
        EI = Num(rigidity.value, True)
        fars: list[Node] = []
        nears: list[tuple[Node, Node]] = []
        springs: list[Node] = []
        right: list[Node] = []
        support: Node = Num(working.loading.slips[joint] * working.sense, True)
        if joint in self.turns:
            support = self.turns[joint].plain
        turns = {"left": support, "right": support}  # an imaginary span turns with the support
        heat: list[Node] = []
        for end in ends:
            span = layout.span(end)
            L = Num(span.length, True)
            turns["right" if end.near == span.start else "left"] = chords[span] or NOUGHT
            if span.curvature:
                heat.append(self._curvatures[span] * L)
            if (stiffness := layout.connection(end)) is not RIGID:
                springs.append(6 * EI * self.sagging[end] / Num(stiffness, True))
            if span.EI is not RIGID:
                ratio, far = Num(rigidity.ratio(span), True), end.opposite
                length, below = (L, L) if ratio.value == 1 else (L / ratio, ratio * L)
                fars.append(self.sagging[far] * length)
                nears.append((self.sagging[end], length))
                right.append(-(6 * first_moments[far] / below))
        if len(nears) == 2 and nears[0][0] is nears[1][0]:
            middle = [2 * nears[0][0] * (nears[0][1] + nears[1][1])]
        else:
            middle = [2 * moment * length for moment, length in nears]
        leftmost = layout.span(ends[0])
        on_left = 1 if leftmost.end == joint and leftmost.EI is not RIGID else 0  # how many far moments come first
        left = add([*fars[:on_left], *middle, *fars[on_left:], *springs])
        first, second = (turns["left"], turns["right"])[:: working.sense]
        if first.evaluate() or second.evaluate():
            right.append(6 * EI * (first - second))
        if heat:
            right.append(-(3 * EI * add(heat)))
        spans = listing(layout.span(end).name for end in ends)
        lead = f"At {joint}, spans {spans}:" if ends[1:] else f"At {joint}, {spans} and an imaginary span:"
        return Balance((lead,), left, add(right), names=False, numbers=True)

    def end_moments(self, solved: dict[str, Value]) -> None:
        working, script = self.working, self.script
        script.step("end-moments", "End moments")
        same, other = ("left", "right")[:: working.sense]
        script.why(
            "A sagging moment acts {} on the {} end of a span, and the other way on its {} end.",
            working.sense_word,
            same,
            other,
        )
        for span in self.layout.core:
            for end in span.ends:
                formula = self._sign(end) * _known(self.sagging[end], solved)
                working.keep_moment(end, script.calc(working.moment_name(end), formula, working.moment_measure))


def _known(moment: Node, solved: dict[str, Value]) -> Node:
    if isinstance(moment, Name) and moment.use is Use.SYMBOL:
        return solved[atom_of(moment.value)]
    return add(_known(term, solved) for term in moment.terms) if isinstance(moment, Add) else moment
