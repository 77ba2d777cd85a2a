"""Clapeyron's theorem of three moments. Its unknowns are the sagging moments at the supports."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...errors import listing
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Layout, Movement
from ...mechanics.spans import Span
from ...model.structure import RIGID, End, is_spring
from ...trace.formulas import letter
from ...trace.measures import SAGGING
from ...trace.script import Balance, Unknown
from ...trace.tree import NOUGHT, Add, Node, Variable, add, multiply
from ...trace.values import Value, data
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.balances import explain_sway_equations, load_on_joint, support_rotation, sway_lead, unbalanced_force
from ..steps.deflections import free_curvature
from ..steps.fixed_end_moments import fixed_end_moments
from ..steps.free_moments import free_moment_areas
from ..steps.overhangs import left_for_the_spans, overhang_moments
from ..steps.reactions import reactions
from ..steps.rigid_spans import least_bending, overheld
from ..steps.sway import chord_rotation, explain_chords, sketch, sway_unknowns, why_it_moves


class SupportMoments(NamedTuple):
    """The sagging moment at each span's end, and the unknowns: moments, rotations of springs, and deflections."""

    sagging: dict[End, Node]
    moments: list[Unknown]
    rotations: dict[str, Unknown]
    deflections: dict[Movement, Unknown]

    @property
    def unknowns(self) -> list[Unknown]:
        return [*self.moments, *self.rotations.values(), *self.deflections.values()]

    @property
    def sized_sways(self) -> list[tuple[Movement, Node]]:
        return [(sway, unknown.plain) for sway, unknown in self.deflections.items()]


class SpanTerms(NamedTuple):
    """What the spans bring to the right-hand sides: ΣAx̄ about each end, ψ, and the curvature from temperature."""

    area_moments: Mapping[End, Node]
    chords: Mapping[Span, Node | None]
    curvatures: Mapping[Span, Node]


def refusal(model: FrameModel) -> str | None:
    """Why the method does not apply, if it does not."""
    if model.layout.structure.kind != "beam":
        return "it is for continuous beams"
    if model.layout.planar:
        return "a sloping support ties the beam's bending to its movement along its length"
    return None


def size(model: FrameModel) -> int:
    """How many equations the method has to solve."""
    layout = model.layout
    springs = [
        joint
        for joint in layout.joints
        if is_spring(layout.structure.joints[joint].support.rotation) and layout.attached(joint)
    ]
    return len(list(_continuities(layout))) + len(layout.sways) + len(springs)


def solve(working: FrameWorking) -> None:
    """Makes the slope continuous over each support, and solves for the moments there."""
    layout = working.layout
    continuities = list(_continuities(layout))
    overhang_moments(working)
    supports = support_moments(working)
    far_ends = [end.opposite for ends in continuities for end in ends if not layout.span(end).is_rigid]
    area_moments = free_moment_areas(working, far_ends)
    solved = three_moment_equations(working, continuities, supports, area_moments)
    end_moments(working, supports, solved)
    reactions(working)


def _continuities(layout: Layout) -> Iterator[list[End]]:
    """The ends that each equation is about: two that must turn together, or one that a support holds."""
    for joint in layout.joints:
        ends = layout.attached(joint)
        if layout.structure.joints[joint].support.rotation:
            yield from ([end] for end in ends)
        elif len(ends) == 2:
            yield ends


def _sign(working: FrameWorking, end: End) -> int:
    """What turns a sagging moment into an end moment of the style's sense."""
    return working.sense if end.near == working.layout.span(end).start else -working.sense


def support_moments(working: FrameWorking) -> SupportMoments:
    """The step that says which support moments are known, and what is to be found."""
    script, layout, rigidity = working.script, working.layout, working.rigidity
    script.step("unknowns", "Support moments")
    script.why("The unknowns are the bending moments at the supports, sagging positive.")
    supports = SupportMoments({}, [], {}, {})
    for joint in layout.joints:
        sagging, unknowns = _moments_at(working, joint)
        supports.sagging.update(sagging)
        supports.moments.extend(unknowns)
        if layout.attached(joint) and is_spring(layout.structure.joints[joint].support.rotation):
            rotation = script.unknown("θ", joint, rigidity.measure(working.turn_measure), rigidity.node)
            script.say(
                "{joint} is held by a spring, which lets it turn through {angle}.", joint=joint, angle=rotation.plain
            )
            supports.rotations[joint] = rotation
    for sway, unknown in zip(layout.sways, sway_unknowns(working, layout.sways), strict=True):
        treatment = script.words("It is treated as a support that sinks by an unknown {size}.", size=unknown.plain)
        script.paragraph(why_it_moves(working, sway), treatment)
        supports.deflections[sway] = unknown
    if supports.unknowns:
        script.say("That leaves {names} to find.", names=series(unknown.plain for unknown in supports.unknowns))
    else:
        script.say("No support moment is left to find, so the three-moment equation is not needed.")
    return supports


def _moments_at(working: FrameWorking, joint: str) -> tuple[dict[End, Node], list[Unknown]]:
    """The sagging moment in each end at a joint, and the unknowns that they bring in."""
    script, layout = working.script, working.layout
    ends, restraint = layout.attached(joint), layout.structure.joints[joint].support.rotation
    hinged = [end for end in layout.ends_at[joint] if end not in ends and end not in layout.overhangs]
    sagging: dict[End, Node] = dict.fromkeys(hinged, NOUGHT)
    if hinged:
        spans = listing(layout.span(end).name for end in hinged)
        script.say("The hinge at {joint} leaves no moment in {spans}.", joint=joint, spans=spans)
    if not ends:
        return sagging, []
    if len(ends) == 1 and not restraint:
        known = _sign(working, ends[0]) * left_for_the_spans(working, joint)
        lead = (f"{joint} is free to turn, so statics gives",)
        sagging[ends[0]] = script.calc(script.name("M", joint), known, SAGGING, lead)
        return sagging, []
    if len(ends) == 2 and restraint:
        script.say(
            "The support at {joint} takes a moment, so the bending moment differs on its two sides.", joint=joint
        )
        left, right = (script.unknown("M", f"{joint},{side}", SAGGING) for side in ("left", "right"))
        return sagging | {ends[0]: left.name, ends[1]: right.name}, [left, right]
    unknown = script.unknown("M", joint, SAGGING)
    sagging |= dict.fromkeys(ends, unknown.name)
    if len(ends) == 2 and working.loading.couples[joint]:
        sagging[ends[1]] = unknown.name + data(working.loading.couples[joint])
        script.say(
            "The couple at {joint} makes the moment jump from {before} to {after}.",
            joint=joint,
            before=unknown.name,
            after=sagging[ends[1]],
        )
    return sagging, [unknown]


def three_moment_equations(
    working: FrameWorking, continuities: Sequence[list[End]], supports: SupportMoments, area_moments: Mapping[End, Node]
) -> dict[str, Value]:
    """Prints the equations, and returns each unknown's value by its atom."""
    script, layout, unknowns = working.script, working.layout, supports.unknowns
    if not unknowns:
        return {}
    fixing = fixed_end_moments(working, overheld(working))
    spans = list(dict.fromkeys(layout.span(end) for ends in continuities for end in ends))
    chords = _chord_rotations(working, spans, supports)
    script.step("three-moment-equations", "Three-moment equations", uses=("three-moment",))
    terms = SpanTerms(area_moments, chords, {span: free_curvature(working, span) for span in spans})
    if continuities:
        _state_the_equation(working, continuities, supports, chords)
    moments = {end: _sign(working, end) * moment for end, moment in supports.sagging.items()}
    balances = [_three_moment_equation(working, ends, supports, terms) for ends in continuities]
    balances += _equilibrium(working, supports, moments)
    balances += least_bending(working, moments, fixing)
    solved = {unknown.atom: value for unknown, value in zip(unknowns, script.solve(balances, unknowns), strict=True)}
    for joint, unknown in supports.rotations.items():
        working.displacements["θ", joint] = solved[unknown.atom]
    for sway, unknown in supports.deflections.items():
        working.displacements[sway.key] = solved[unknown.atom]
    return solved


def _chord_rotations(working: FrameWorking, spans: Sequence[Span], supports: SupportMoments) -> dict[Span, Node | None]:
    """Each span's ψ, or None where its chord cannot turn."""
    imposed, sways = working.layout.imposed, supports.sized_sways
    if not any(movement.chord(span) for movement in (imposed, *supports.deflections) for span in spans):
        return dict.fromkeys(spans)
    working.script.step("chord-rotations", "Movement of the supports")
    explain_chords(working)
    sketch(working, imposed, sways)
    return {span: chord_rotation(working, span, imposed, sways) for span in spans}


def _state_the_equation(
    working: FrameWorking,
    continuities: Sequence[list[End]],
    supports: SupportMoments,
    chords: Mapping[Span, Node | None],
) -> None:
    """Quotes the theorem with just the terms that this beam needs, and says what its letters mean."""
    script, layout, rigidity = working.script, working.layout, working.rigidity
    flexible = [span for span in chords if not span.is_rigid]
    held = [ends[0].near for ends in continuities if len(ends) == 1]
    uneven = any(rigidity.ratio(span) != 1 for span in flexible)
    supports_turn = any(working.loading.support_rotations[joint] or joint in supports.rotations for joint in held)
    chords_turn = supports_turn or any(chords.values())
    heated = any(span.curvature for span in chords)
    sprung = any(is_spring(layout.connection(end)) for ends in continuities for end in ends)
    script.say("The slope is the same on both sides of a support, with span 1 on its left and span 2 on its right:")
    script.rule(*_theorem(working, uneven, chords_turn, heated, sprung))
    notes = ["Each {x} is measured from the span's far end."]
    if uneven and rigidity.node:
        notes.append("A span's rigidity is {n} times {EI}.")
    if len(flexible) < len(chords):
        notes.append("A rigid span does not bend, so only its chord's rotation counts.")
    if sprung:
        notes.append("A spring of stiffness {k} in a hinge lets the two slopes differ.")
    if held:
        notes.append("Where a support holds the beam from turning, imagine beyond it an unloaded span of zero length.")
    if supports_turn:
        notes.append("The chord of that span turns with the support.")
    script.why(" ".join(notes), x=letter("x̄"), n=letter("n"), k=letter("k"), EI=rigidity.node or ())
    if uneven or chords_turn or sprung or heated:
        rigidity.state()


def _theorem(working: FrameWorking, uneven: bool, chords_turn: bool, heated: bool, sprung: bool) -> tuple[Node, Node]:
    """The two sides of the three-moment equation, in letters."""
    EI = [working.rigidity.node] if working.rigidity.node else []
    lengths: list[Node] = []
    loads: list[Node] = []
    for side in "12":
        L, ratio = letter("L", side), letter("n" if EI else "EI", side)
        lengths.append(L / ratio if uneven else L)
        loads.append(6 * letter("A", side) * letter("x̄", side) / (ratio * L if uneven else L))
    left = letter("M", "left") * lengths[0] + 2 * letter("M") * add(lengths) + letter("M", "right") * lengths[1]
    right = -loads[0] - loads[1]
    if chords_turn:
        first, second = "12" if working.sense > 0 else "21"
        right += 6 * multiply([*EI, letter("ψ", first) - letter("ψ", second)])
    if heated:
        right -= 3 * multiply([*EI, add(letter("κ", side) * letter("L", side) for side in "12")])
    if sprung:
        left += 6 * multiply([*EI, letter("M")]) / letter("k")
    return left, right


def _three_moment_equation(
    working: FrameWorking, ends: Sequence[End], supports: SupportMoments, terms: SpanTerms
) -> Balance:
    """The equation at one support, from the ends that meet there."""
    spans = listing(working.layout.span(end).name for end in ends)
    if len(ends) == 2:
        lead = f"At {ends[0].near}, spans {spans}:"
    else:
        lead = f"At {ends[0].near}, {spans} and an imaginary span:"
    left, right = _moment_side(working, ends, supports.sagging), _load_side(working, ends, supports, terms)
    return Balance((lead,), left, right, names=False, numbers=True)


def _moment_side(working: FrameWorking, ends: Sequence[End], sagging: Mapping[End, Node]) -> Node:
    """The three moments times their lengths, from left to right, and then the opening of any spring in a hinge."""
    layout, rigidity = working.layout, working.rigidity
    on_the_left: list[Node] = []
    on_the_right: list[Node] = []
    springs: list[Node] = []
    lengths: dict[Node, list[Node]] = {}  # that multiply each moment at the support itself
    for end in ends:
        span, stiffness = layout.span(end), layout.connection(end)
        if stiffness is not RIGID:
            springs.append(6 * rigidity.number * sagging[end] / data(stiffness))
        if span.is_rigid:
            continue
        length: Node = data(span.length)
        if rigidity.ratio(span) != 1:
            length = length / rigidity.multiple(span)
        lengths.setdefault(sagging[end], []).append(length)
        side = on_the_left if end.near == span.end else on_the_right
        side.append(sagging[end.opposite] * length)
    middle = [2 * moment * add(parts) for moment, parts in lengths.items()]
    return add([*on_the_left, *middle, *on_the_right, *springs])


def _load_side(working: FrameWorking, ends: Sequence[End], supports: SupportMoments, terms: SpanTerms) -> Node:
    """The terms of the loads, of the chord rotations and of the temperature."""
    rigidity, joint = working.rigidity, ends[0].near
    # An imaginary span turns with the support.
    left_chord: Node = (
        supports.rotations[joint].plain if joint in supports.rotations else support_rotation(working, joint)
    )
    right_chord = left_chord
    found: list[Node] = []
    bowing: list[Node] = []
    for end in ends:
        span = working.layout.span(end)
        L = data(span.length)
        if end.near == span.end:
            left_chord = terms.chords[span] or NOUGHT
        else:
            right_chord = terms.chords[span] or NOUGHT
        if span.curvature:
            bowing.append(terms.curvatures[span] * L)
        if not span.is_rigid:
            below = L if rigidity.ratio(span) == 1 else rigidity.multiple(span) * L
            found.append(-(6 * terms.area_moments[end.opposite] / below))
    if left_chord.evaluate() or right_chord.evaluate():
        kink = left_chord - right_chord if working.sense > 0 else right_chord - left_chord
        found.append(6 * rigidity.number * kink)
    if bowing:
        found.append(-(3 * rigidity.number * add(bowing)))
    return add(found)


def _equilibrium(working: FrameWorking, supports: SupportMoments, moments: Mapping[End, Node]) -> list[Balance]:
    """An equation of statics for each unknown rotation and deflection."""
    layout, balances = working.layout, []
    for joint, rotation in supports.rotations.items():
        stiffness = layout.structure.joints[joint].support.rotation
        assert stiffness is not RIGID
        in_the_spring = data(stiffness) * (rotation.plain - support_rotation(working, joint))
        taken = add([*(moments[end] for end in layout.attached(joint)), in_the_spring])
        lead = (f"Moments on the joint {joint}, with its spring:",)
        balances.append(Balance(lead, taken, left_for_the_spans(working, joint)))
    if layout.sways:
        explain_sway_equations(working, layout.sways)
    for sway in layout.sways:
        load = load_on_joint(working, sway)
        force = unbalanced_force(working, sway, load, moments, supports.sized_sways, layout.imposed)
        balances.append(Balance((sway_lead(sway),), force, names=False, numbers=True))
    return balances


def end_moments(working: FrameWorking, supports: SupportMoments, solved: Mapping[str, Value]) -> None:
    """Turns the sagging moments into end moments of the style's sense."""
    script = working.script
    script.step("end-moments", "End moments")
    if working.sense > 0:
        script.why("A sagging moment acts clockwise on the left end of a span, and the other way on its right end.")
    else:
        script.why("A sagging moment acts anticlockwise on the right end of a span, and the other way on its left end.")
    for span in working.layout.core:
        for end in span.ends:
            formula = _sign(working, end) * _with_solution(supports.sagging[end], solved)
            working.keep_moment(end, script.calc(working.moment_name(end), formula, working.moment_measure))


def _with_solution(moment: Node, solved: Mapping[str, Value]) -> Node:
    """A sagging moment, with its unknown replaced by the value found for it."""
    if isinstance(moment, Variable):
        return solved[moment.atom]
    if isinstance(moment, Add):
        return add(_with_solution(term, solved) for term in moment.terms)
    return moment
