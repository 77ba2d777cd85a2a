"""The slope-deflection method."""

from __future__ import annotations

from typing import NamedTuple

from ...algebra.scalar import collect, substitute
from ...errors import listing
from ...mechanics.coordinates import rotations
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Layout, Movement
from ...mechanics.spans import Span
from ...mechanics.symmetry import SYMMETRIC
from ...model.structure import RIGID, End, is_spring
from ...model.units import ROTATION
from ...trace.blocks import Inline, Relation
from ...trace.formulas import letter
from ...trace.measures import TENSION, Measure
from ...trace.script import Balance, Unknown
from ...trace.tree import NOUGHT, Name, Node, Num, Use, add
from ...trace.values import Value, named
from ..frame_working import Displacement, FrameWorking
from ..prose import series
from ..steps.balances import explain_sway_equations, load_on_joint, moment_balance, storeys, sway_lead, unbalanced_force
from ..steps.deflections import free_curvature
from ..steps.fixed_end_moments import FixedEndMoment, fixed_end_moments
from ..steps.halves import mirror_moments, state_symmetry
from ..steps.overhangs import overhang_moments, pinned_moment
from ..steps.remaining import remaining_forces
from ..steps.rigid_spans import least_bending, overheld
from ..steps.stiffness import turns_freely
from ..steps.sway import chord_rotation, describe_sways, explain_chords, sketch, sway_unknowns, tension


def refusal(model: FrameModel) -> str | None:
    return None if model.layout.core else "no member bends"


def _pinned_ends(layout: Layout) -> list[End]:
    """With the modified equation, one freely turning end of a span drops out of the unknowns."""
    found = []
    for span in (span for span in layout.core if span.EI is not RIGID):
        found += [e for e in span.ends if turns_freely(layout, e) and not is_spring(layout.connection(e))][-1:]
    return found


def size(model: FrameModel) -> int:
    """How many equations the method has to solve, at the fewest."""
    layout = model.layout
    turning = len(rotations(layout)) - len(_pinned_ends(layout))
    return turning + len(model.sways) + 2 * sum(span.EI is RIGID for span in layout.core)


def slope_deflection_equation(fixed: Node, EI: Node, L: Node, near: Node, far: Node, chord: Node | None) -> Node:
    return fixed + 2 * EI / L * (2 * near + far - 3 * chord if chord else 2 * near + far)


def solve(working: FrameWorking) -> None:
    method = _SlopeDeflection(working)
    method.unknowns()
    overhang_moments(working)
    flexible = [span for span in working.layout.core if span.EI is not RIGID or span in overheld(working)]
    fixing = fixed_end_moments(working, flexible)
    method.equations(fixing, method.chord_rotations())
    method.end_moments(method.equilibrium(fixing))
    remaining_forces(working)


class _Line(NamedTuple):
    name: Name
    label: str


class _SlopeDeflection:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.layout = working, working.script, working.layout
        self.imposed, self.sways = working.movements()
        self.mirror = working.model.mirror if working.options.halved else None
        self.pulls: dict[Span, _Line] = {}
        self.turns: dict[Displacement, Unknown] = {}
        self.sway_sizes: list[Unknown] = []
        self.rigid_moments: dict[End, Unknown] = {}
        self.lines: dict[End, _Line] = {}
        self.constraints: list[Balance] = []
        self.pinned = _pinned_ends(self.layout) if working.options.modified else []
        if mirror := self.mirror:
            self.pinned = [end for end in self.pinned if mirror.side(end.near) * mirror.side(end.far) >= 0]

    def _is_worked(self, owner: str | End) -> bool:
        """Whether a rotation or an end belongs to the half that is worked, if only a half is."""
        if not (mirror := self.mirror):
            return True
        if isinstance(owner, End):
            return mirror.is_kept(owner)
        return mirror.side(owner) < (0 if mirror.parity == SYMMETRIC else 1)

    def unknowns(self) -> None:
        working, script, layout, rigidity = self.working, self.script, self.layout, self.working.rigidity
        script.step("unknowns", "Unknowns")
        state_symmetry(working)
        dropped = {working.turn_key(end)[1] for end in self.pinned}
        measure = rigidity.measure(working.turn_measure)
        for owner in rotations(layout):
            if owner not in dropped and self._is_worked(owner):
                self.turns["θ", owner] = script.unknown("θ", str(owner), measure, rigidity.node)
        self.sway_sizes = sway_unknowns(working, self.sways)
        self._describe_unknowns()

    def _describe_unknowns(self) -> None:
        working, script, layout = self.working, self.script, self.layout
        sentences: list[Inline] = []
        for joint in layout.joints:
            if layout.structure.joints[joint].support.rotation is RIGID and layout.attached(joint):
                held = "is held against rotation" if not working.loading.slips[joint] else "is turned by its support"
                turn = script.equals(self._turn(("θ", joint)), ROTATION, True)
                sentences.append(script.words("{} {}, so {}. ", joint, held, turn))
            if ends := [str(owner) for _, owner in self.turns if isinstance(owner, End) and owner.near == joint]:
                verb = "turn" if ends[1:] else "turns"
                sentences.append((f"At the hinge {joint}, {listing(ends)} {verb} independently. ",))
        mirrored = [self._turn(("θ", owner)) for owner in rotations(layout) if not self._is_worked(owner)]
        if known := [
            (Relation(turn, script.printed(turn, numbers=True)),) for turn in mirrored if self._is_plain(turn)
        ]:
            sentences.append(script.words("By symmetry, {}. ", series(known)))
        sentences.append(describe_sways(working, self._moved))
        if not self._chords_turn:
            sentences.append(script.words("No span's chord turns, so {} = 0. ", letter("ψ")))
        if self.pinned:
            joints = listing(dict.fromkeys(end.near for end in sorted(self.pinned)))
            sentences.append(
                (f"The moment is known at {joints}, so the modified equation does without the rotation there. ",)
            )
        if names := [unknown.plain for unknown in (*self.turns.values(), *self.sway_sizes)]:
            sentences.append(script.words("The unknown{} {}.", "s are" if names[1:] else " is", series(names)))
        else:
            sentences.append(("No displacement is unknown.",))
        script.say("{}", sum(sentences, ()))

    def _is_plain(self, turn: Name) -> bool:
        """Not the image of a pinned end's rotation, which the modified equation leaves unknown."""
        return bool(turn.value) or (
            turn.sub in self.layout.joints and self.mirror is not None and not self.mirror.side(turn.sub)
        )

    def _turn(self, key: Displacement) -> Name:
        if key in self.turns:
            return self.turns[key].plain
        if (mirror := self.mirror) and mirror.parity:
            owner = key[1]
            image = "θ", mirror.image(owner) if isinstance(owner, End) else mirror.images[owner]
            if image in self.turns:
                form = -mirror.parity * self.turns[image].plain
                return self.script.name("θ", str(owner)).bound(form.evaluate(), Use.LETTER, form)
        slip = self.working.loading.slips[str(key[1])] * self.working.sense
        return self.script.name("θ", str(key[1])).bound(slip, Use.LETTER, Num(slip, True))

    @property
    def _moved(self) -> list[tuple[Movement, Node]]:
        return [(sway, unknown.plain) for sway, unknown in zip(self.sways, self.sway_sizes, strict=True)]

    @property
    def _chords_turn(self) -> bool:
        return bool(self.sways) or any(self.imposed.chord(span) for span in self.layout.core)

    def chord_rotations(self) -> dict[Span, Name | None]:
        working, script, core = self.working, self.script, self.layout.core
        if not self._chords_turn:
            return dict.fromkeys(core)
        script.step("chord-rotations", "Chord rotations")
        sketch(working, self.imposed, self._moved)
        explain_chords(working)
        return {span: chord_rotation(working, span, self.imposed, self._moved) for span in core}

    def equations(self, fixing: dict[End, FixedEndMoment], chords: dict[Span, Name | None]) -> None:
        script = self.script
        script.step("slope-deflection-equations", "Slope-deflection equations", uses=("slope-deflection",))
        self.working.rigidity.state()
        for span in self.layout.core:
            if span.EI is RIGID:
                self._rigid(span, chords[span])
                continue
            for end in sorted(span.ends, key=lambda end: end not in self.pinned):
                if self._is_worked(end):
                    self._equation(end, fixing, chords[span])
        for end in (end for span in self.layout.core for end in span.ends if end not in self.lines):
            assert self.mirror and self.mirror.parity
            image = -self.mirror.parity * self.lines[self.mirror.image(end)].name
            self.lines[end] = _Line(self.working.moment_name(end).bound(image.evaluate()), "")
        for span in self.layout.stretching:
            label = script.next_label()
            self.pulls[span] = _Line(tension(self.working, span, self.imposed, self._moved, label=label), label)

    def _equation(self, end: End, fixing: dict[End, FixedEndMoment], chord: Name | None) -> None:
        working, script, span, rigidity = self.working, self.script, self.layout.span(end), self.working.rigidity
        head, measure = working.moment_name(end), working.moment_measure.bare()
        if end in self.pinned:
            known = pinned_moment(working, end)
            self.lines[end] = _Line(script.calc(head, known, measure, (f"At the pinned end {end.near},",)), "")
            return
        assert span.EI is not RIGID
        EI, L = script.let(span.name, EI=span.EI, L=span.length)
        EI = named(EI, EI, rigidity.of(span))
        near, fixed = self._turn(working.turn_key(end)), fixing[end].name
        if end.opposite in self.pinned:
            far_moment = self.lines[end.opposite].name
            released = (fixing[end.opposite].name - far_moment if far_moment.value else fixing[end.opposite].name) / 2
            formula = fixed - released + 3 * EI / L * (near - chord if chord else near)
            start, movements = fixed - released, [(3, near), (-3, chord)]
        else:
            far = self._turn(working.turn_key(end.opposite))
            formula = slope_deflection_equation(fixed, EI, L, near, far, chord)
            start, movements = fixed, [(4, near), (2, far), (-6, chord)]
        via = []
        if rigidity.is_named and (turns := [(n, c) for n, t in movements if t and (c := collect(t.value).get(()))]):
            # A known movement times a numerical EI is multiplied out, so that the constant comes from somewhere.
            constant = add([start, *(n * Num(span.EI, True) * Num(turn) / L for n, turn in turns)])
            via = [constant + Num(formula.evaluate() - constant.evaluate())]
        label = script.next_label()
        self.lines[end] = _Line(script.calc(head, formula, measure, via=via, label=label), label)

    def _rigid(self, span: Span, chord: Name | None) -> None:
        working, script = self.working, self.script
        script.say(
            "{} is rigid, so it has no such equations. Its ends turn with its chord, and its end moments are unknowns.",
            span.name,
        )
        bow = free_curvature(working, span) * Num(span.length, True) / 2
        for end, sign in zip(span.ends, (1, -1), strict=True):
            self.rigid_moments[end] = script.unknown("M", str(end), working.moment_measure)
            self.lines[end] = _Line(self.rigid_moments[end].name, "")
            turn, along = self._turn(working.turn_key(end)), add([chord or NOUGHT, sign * working.sense * bow])
            self.constraints.append(
                Balance((f"End {end.near} of {span.name}:",), turn, along, times=working.rigidity.value)
            )

    def equilibrium(self, fixing: dict[End, FixedEndMoment]) -> dict[str, Value]:
        working, script = self.working, self.script
        unknowns = [*self.turns.values(), *self.sway_sizes, *self.rigid_moments.values()]
        if not unknowns:
            return {}
        script.step("joint-equilibrium", "Equilibrium of the joints")
        moments = {end: line.name for end, line in self.lines.items()}
        if self.turns:
            script.why("At a joint that is free to turn, the end moments add up to the couple applied there, if any.")
        balances = [
            moment_balance(working, owner, moments, lambda own: self._turn(("θ", own))) for _, owner in self.turns
        ]
        if self.sways:
            explain_sway_equations(working, self.sways)
        pulls = {span: line.name for span, line in self.pulls.items()}
        for sway in storeys(self.layout, self.sways):
            load = load_on_joint(working, sway)
            force = unbalanced_force(working, sway, load, moments, self._moved, self.imposed, pulls)
            balances.append(Balance((sway_lead(sway),), force))
        balances += [*self.constraints, *least_bending(working, moments, fixing)]
        solved = dict(zip((unknown.atom for unknown in unknowns), script.solve(balances, unknowns), strict=True))
        working.displacements |= {key: solved[unknown.atom] for key, unknown in self.turns.items()}
        return solved

    def end_moments(self, solved: dict[str, Value]) -> None:
        working, script = self.working, self.script
        sizes = [solved[unknown.atom] for unknown in self.sway_sizes]
        working.keep_sways(self.imposed, zip(self.sways, sizes, strict=True))
        if solved or self.mirror:
            script.step("end-moments", "End moments")
        values = {atom: name.value for atom, name in solved.items()}

        def finish(line: _Line, measure: Measure) -> Name:
            name, label = line
            if label and solved:
                return script.calc(name, script.put(name, solved), measure, (f"From ({label}):",), names=False)
            return name.bound(substitute(name.value, values), Use.RESULT)

        ends = [end for span in self.layout.core for end in span.ends]
        for end in filter(self._is_worked, ends):
            working.keep_moment(end, finish(self.lines[end], working.moment_measure))
        mirror_moments(working)
        working.pulls |= {span: finish(line, TENSION) for span, line in self.pulls.items()}
