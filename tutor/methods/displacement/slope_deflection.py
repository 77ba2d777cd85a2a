"""The slope-deflection method."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...errors import listing
from ...mechanics.coordinates import rotations
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Layout
from ...mechanics.spans import Span
from ...mechanics.symmetry import SYMMETRIC
from ...model.structure import RIGID, End, is_spring
from ...model.units import ROTATION
from ...trace.blocks import Inline, Relation
from ...trace.formulas import letter, local
from ...trace.measures import TENSION, Measure
from ...trace.script import Balance, Script, Unknown
from ...trace.tree import NOUGHT, Name, Node, add
from ...trace.values import Value, coefficient, data, evaluated, named
from ..elements import Coefficients, flexural_rigidity
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.balances import (
    explain_sway_equations,
    load_on_joint,
    moment_balance,
    storeys,
    support_rotation,
    sway_lead,
    unbalanced_force,
)
from ..steps.deflections import free_curvature
from ..steps.fixed_end_moments import FixedEndMoment, fixed_end_moments
from ..steps.halves import mirror_moments, state_symmetry
from ..steps.overhangs import overhang_moments, pinned_moment
from ..steps.remaining import remaining_forces
from ..steps.rigid_spans import least_bending, overheld
from ..steps.stiffness import turns_freely
from ..steps.sway import chord_rotation, describe_sways, explain_chords, sketch, sway_unknowns, tension


def refusal(model: FrameModel) -> str | None:
    """Why the method does not apply, if it does not."""
    return None if model.layout.core else "no member bends"


def size(model: FrameModel) -> int:
    """How many equations the method has to solve, at the fewest."""
    layout = model.layout
    turning = len(rotations(layout)) - len(_pinned_ends(layout))
    return turning + len(model.sways) + 2 * sum(span.is_rigid for span in layout.core)


def solve(working: FrameWorking) -> None:
    """Writes each end moment in terms of the joints' displacements, and finds those from the joints' equilibrium."""
    displacements = choose_unknowns(working)
    overhang_moments(working)
    held_too_often = overheld(working)
    bending = [span for span in working.layout.core if not span.is_rigid or span in held_too_often]
    fixing = fixed_end_moments(working, bending)
    chords = chord_rotations(working, displacements)
    equations = member_equations(working, displacements, fixing, chords)
    solved = joint_equilibrium(working, displacements, equations, fixing)
    end_moments(working, displacements, equations, solved)
    remaining_forces(working)


def slope_deflection_equation(fixed: Node, EI: Node, L: Node, near: Node, far: Node, chord: Node | None) -> Node:
    """An end moment, from its fixed-end moment, the rotations of the two ends and that of the chord."""
    if chord is None:
        return fixed + 2 * EI / L * (2 * near + far)
    return fixed + 2 * EI / L * (2 * near + far - 3 * chord)


def _pinned_ends(layout: Layout) -> list[End]:
    """With the modified equation, one freely turning end of a span drops out of the unknowns."""
    found = []
    for span in layout.core:
        free = [end for end in span.ends if turns_freely(layout, end) and not is_spring(layout.connection(end))]
        if free and not span.is_rigid:
            found.append(free[-1])
    return found


class Displacements:
    """The unknown rotations and sways, and the rotations that the supports or the symmetry give.

    A rotation belongs to a joint, or to an end that a hinge lets turn by itself.
    """

    def __init__(self, working: FrameWorking) -> None:
        script, layout, rigidity = working.script, working.layout, working.rigidity
        self.working = working
        self.imposed, self.sways = working.movements()
        self.mirror = mirror = working.model.mirror if working.options.halved else None
        self.pinned = _pinned_ends(layout) if working.options.modified else []
        if mirror:
            self.pinned = [end for end in self.pinned if mirror.side(end.near) * mirror.side(end.far) >= 0]
        dropped = {working.turn_key(end)[1] for end in self.pinned}
        measure = rigidity.measure(working.turn_measure)
        self.rotations = {
            owner: script.unknown("θ", str(owner), measure, rigidity.node)
            for owner in rotations(layout)
            if owner not in dropped and self.is_worked(owner)
        }
        self.sway_sizes = sway_unknowns(working, self.sways)
        self.sized_sways = [(sway, size.plain) for sway, size in zip(self.sways, self.sway_sizes, strict=True)]
        self.unknowns = [*self.rotations.values(), *self.sway_sizes]
        self.chords_turn = bool(self.sways) or any(self.imposed.chord(span) for span in layout.core)

    def is_worked(self, owner: str | End) -> bool:
        """Whether a rotation or an end belongs to the half that is worked, if only a half is."""
        if not self.mirror:
            return True
        if isinstance(owner, End):
            return self.mirror.is_kept(owner)
        if self.mirror.parity == SYMMETRIC:
            return self.mirror.side(owner) < 0
        return self.mirror.side(owner) <= 0

    def rotation(self, owner: str | End) -> Name:
        """An unknown, its mirror image, or what the support imposes."""
        if owner in self.rotations:
            return self.rotations[owner].plain
        formula: Node = support_rotation(self.working, str(owner))
        if self.mirror and self.mirror.parity:
            image = self.mirror.image(owner) if isinstance(owner, End) else self.mirror.images[owner]
            if image in self.rotations:
                formula = -self.mirror.parity * self.rotations[image].plain
        name = self.working.script.name("θ", str(owner))
        return named(local(name.base, name.sub), formula, form=formula)

    def end_rotation(self, end: End) -> Name:
        return self.rotation(self.working.turn_key(end)[1])


def choose_unknowns(working: FrameWorking) -> Displacements:
    """The step that says which displacements are known, and which are to be found."""
    script = working.script
    script.step("unknowns", "Unknowns")
    state_symmetry(working)
    displacements = Displacements(working)
    sentences = [*_describe_rotations(working, displacements), describe_sways(working, displacements.sized_sways)]
    if not displacements.chords_turn:
        sentences.append(script.words("No span's chord turns, so {psi} = 0.", psi=letter("ψ")))
    if displacements.pinned:
        joints = listing(dict.fromkeys(end.near for end in sorted(displacements.pinned)))
        sentences.append(
            (f"The moment is known at {joints}, so the modified equation does not need the rotation there.",)
        )
    names = [unknown.plain for unknown in displacements.unknowns]
    if not names:
        sentences.append(("No displacement is unknown.",))
    elif len(names) == 1:
        sentences.append(script.words("The unknown is {name}.", name=names[0]))
    else:
        sentences.append(script.words("The unknowns are {names}.", names=series(names)))
    script.paragraph(*sentences)
    return displacements


def _describe_rotations(working: FrameWorking, displacements: Displacements) -> Iterator[Inline]:
    script, layout, mirror = working.script, working.layout, displacements.mirror
    hinged = [owner for owner in displacements.rotations if isinstance(owner, End)]
    for joint in layout.joints:
        if layout.structure.joints[joint].support.rotation is RIGID and layout.attached(joint):
            rotation = script.equals(displacements.rotation(joint), ROTATION, True)
            if working.loading.support_rotations[joint]:
                yield script.words("{joint} is turned by its support, so {rotation}.", joint=joint, rotation=rotation)
            else:
                yield script.words("{joint} is held against rotation, so {rotation}.", joint=joint, rotation=rotation)
        ends = [str(end) for end in hinged if end.near == joint]
        if len(ends) == 1:
            yield (f"At the hinge {joint}, {ends[0]} turns independently.",)
        elif ends:
            yield (f"At the hinge {joint}, {listing(ends)} turn independently.",)
    if not mirror:
        return
    known = []
    for owner in rotations(layout):
        if displacements.is_worked(owner):
            continue
        # The image of a pinned end's rotation is left out, since the modified equation does not find it.
        image = displacements.rotation(owner)
        if image.value or (isinstance(owner, str) and not mirror.side(owner)):
            known.append((Relation(image, script.printed(image, numbers=True)),))
    if known:
        yield script.words("By symmetry, {rotations}.", rotations=series(known))


def chord_rotations(working: FrameWorking, displacements: Displacements) -> dict[Span, Value | None]:
    """Each span's ψ, or None where its chord cannot turn."""
    core, imposed, sways = working.layout.core, displacements.imposed, displacements.sized_sways
    if not displacements.chords_turn:
        return dict.fromkeys(core)
    working.script.step("chord-rotations", "Chord rotations")
    sketch(working, imposed, sways)
    explain_chords(working)
    return {span: chord_rotation(working, span, imposed, sways) for span in core}


class Expression(NamedTuple):
    """A force or a moment in terms of the unknowns, with the number of its equation if it has one."""

    name: Name
    label: str = ""


class MemberEquations(NamedTuple):
    """A rigid span has no slope-deflection equations. It brings unknown end moments, and constraints on its ends."""

    moments: dict[End, Expression]
    tensions: dict[Span, Expression]
    rigid_moments: list[Unknown]
    constraints: list[Balance]


def member_equations(
    working: FrameWorking,
    displacements: Displacements,
    fixing: Mapping[End, FixedEndMoment],
    chords: Mapping[Span, Value | None],
) -> MemberEquations:
    """Prints each end moment, and the tension of each member that stretches, in terms of the unknowns."""
    script, layout = working.script, working.layout
    script.step("slope-deflection-equations", "Slope-deflection equations", uses=("slope-deflection",))
    working.rigidity.state()
    equations = MemberEquations({}, {}, [], [])
    moments = equations.moments
    for span in layout.core:
        if span.is_rigid:
            equations.constraints.extend(_rigid_constraints(working, displacements, span, chords[span]))
            for end in span.ends:
                unknown = script.unknown("M", str(end), working.moment_measure)
                equations.rigid_moments.append(unknown)
                moments[end] = Expression(unknown.name)
            continue
        ends = [end for end in span.ends if displacements.is_worked(end)]
        pinned = {end: _known_moment(working, end) for end in ends if end in displacements.pinned}
        for end in ends:
            if end in pinned:
                moments[end] = Expression(pinned[end])
            else:
                moments[end] = _equation(working, displacements, end, fixing, chords[span], pinned.get(end.opposite))
    mirror = displacements.mirror
    if mirror and mirror.parity:
        for end in (end for span in layout.core for end in span.ends if not mirror.is_kept(end)):
            image = -mirror.parity * moments[mirror.image(end)].name
            moments[end] = Expression(named(working.moment_name(end), image))
    for span in layout.stretching:
        label = script.next_label()
        force = tension(working, span, displacements.imposed, displacements.sized_sways, label=label)
        equations.tensions[span] = Expression(force, label)
    return equations


def _known_moment(working: FrameWorking, end: End) -> Value:
    lead = (f"At the pinned end {end.near},",)
    return working.script.calc(
        working.moment_name(end), pinned_moment(working, end), working.moment_measure.bare(), lead
    )


def _equation(
    working: FrameWorking,
    displacements: Displacements,
    end: End,
    fixing: Mapping[End, FixedEndMoment],
    chord: Value | None,
    far_moment: Value | None,
) -> Expression:
    """Prints one slope-deflection equation. Where the far end's moment is known, it is the modified one."""
    script, span, rigidity = working.script, working.layout.span(end), working.rigidity
    member = Coefficients(script, span)
    EI, L = member.EI, member.L
    as_a_multiple = named(EI, EI, form=rigidity.of(span))
    near = displacements.end_rotation(end)
    fixed: Node = fixing[end].name
    if far_moment is None:
        far = displacements.end_rotation(end.opposite)
        formula = slope_deflection_equation(fixed, as_a_multiple, L, near, far, chord)
        movements = [(4, near), (2, far), (-6, chord)]
    else:
        released: Node = fixing[end.opposite].name
        if far_moment.value:
            released = released - far_moment
        fixed = fixed - released / 2
        formula = fixed + 3 * as_a_multiple / L * (near - chord if chord else near)
        movements = [(3, near), (-3, chord)]
    via = []
    if rigidity.is_named:
        # A known movement times a numerical EI is multiplied out, so that the constant comes from somewhere.
        known = [(factor, coefficient(movement, ())) for factor, movement in movements if movement]
        terms = [factor * flexural_rigidity(span) * angle / L for factor, angle in known if angle.value]
        if terms:
            constant = add([fixed, *terms])
            via = [constant + evaluated(formula - constant)]
    label = script.next_label()
    moment = script.calc(working.moment_name(end), formula, working.moment_measure.bare(), via=via, label=label)
    return Expression(moment, label)


def _rigid_constraints(
    working: FrameWorking, displacements: Displacements, span: Span, chord: Value | None
) -> list[Balance]:
    """The ends of a rigid span turn with its chord, and with any bowing that its temperature causes."""
    working.script.say(
        "{span} is rigid, so it has no such equations. Its ends turn with its chord, and its end moments are unknowns.",
        span=span.name,
    )
    bowing = free_curvature(working, span) * data(span.length) / 2
    return [
        Balance(
            (f"End {end.near} of {span.name}:",),
            displacements.end_rotation(end),
            add([chord or NOUGHT, sign * working.sense * bowing]),
            times=working.rigidity.value,
        )
        for end, sign in zip(span.ends, (1, -1), strict=True)
    ]


def joint_equilibrium(
    working: FrameWorking,
    displacements: Displacements,
    equations: MemberEquations,
    fixing: Mapping[End, FixedEndMoment],
) -> dict[str, Value]:
    """Prints an equation for each rotation and each sway, and returns each unknown's value by its atom."""
    script = working.script
    unknowns = [*displacements.unknowns, *equations.rigid_moments]
    if not unknowns:
        return {}
    script.step("joint-equilibrium", "Equilibrium of the joints")
    moments = {end: moment.name for end, moment in equations.moments.items()}
    tensions = {span: force.name for span, force in equations.tensions.items()}
    if displacements.rotations:
        script.why("At a joint that is free to turn, the end moments add up to the couple applied there, if any.")
    balances = [moment_balance(working, owner, moments, displacements.rotation) for owner in displacements.rotations]
    if displacements.sways:
        explain_sway_equations(working, displacements.sways)
    for sway in storeys(working.layout, displacements.sways):
        load = load_on_joint(working, sway)
        force = unbalanced_force(
            working, sway, load, moments, displacements.sized_sways, displacements.imposed, tensions
        )
        balances.append(Balance((sway_lead(sway),), force))
    balances += [*equations.constraints, *least_bending(working, moments, fixing)]
    solved = {unknown.atom: value for unknown, value in zip(unknowns, script.solve(balances, unknowns), strict=True)}
    for owner, unknown in displacements.rotations.items():
        working.displacements["θ", owner] = solved[unknown.atom]
    return solved


def end_moments(
    working: FrameWorking, displacements: Displacements, equations: MemberEquations, solved: Mapping[str, Value]
) -> None:
    """Puts the displacements back into the members' equations."""
    script = working.script
    sizes = [solved[unknown.atom] for unknown in displacements.sway_sizes]
    working.keep_sways(displacements.imposed, zip(displacements.sways, sizes, strict=True))
    if solved or displacements.mirror:
        script.step("end-moments", "End moments")
    rigid = {unknown.name: solved[unknown.atom] for unknown in equations.rigid_moments}
    for end in (end for span in working.layout.core for end in span.ends if displacements.is_worked(end)):
        expression = equations.moments[end]
        moment = rigid.get(expression.name) or _substituted(script, expression, solved, working.moment_measure)
        working.keep_moment(end, moment)
    mirror_moments(working)
    for span, expression in equations.tensions.items():
        working.pulls[span] = _substituted(script, expression, solved, TENSION)


def _substituted(script: Script, expression: Expression, solved: Mapping[str, Value], measure: Measure) -> Value:
    """Prints an expression's value, unless it had no unknown to wait for."""
    name, label = expression
    if label and solved:
        return script.calc(name, script.put(name, solved), measure, (f"From ({label}):",), names=False)
    assert isinstance(name, Value)
    return name
