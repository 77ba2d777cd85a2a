"""Moment distribution's imaginary props, and the trial sways that remove them."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from ...algebra.linear import Elimination, eliminate
from ...errors import listing
from ...mechanics.layout import Movement
from ...mechanics.spans import Span
from ...model.structure import DOWN, End
from ...trace.measures import DEFLECTION, PURE, TENSION
from ...trace.script import Balance
from ...trace.tree import NOUGHT, UNITY, Name, Node, add
from ...trace.values import Value, evaluated, geometry, named, searched
from ..elements import Coefficients
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.balances import explain_sway_equations, load_on_joint, sway_force_measure, unbalanced_force
from ..steps.halves import mirror_moments
from ..steps.sway import (
    chord_rotation,
    explain_chords,
    is_plain_sway,
    show_sways,
    sketch,
    sway_measure,
    tension,
    tension_formula,
    why_it_moves,
)
from .distribution_cases import Part, case_of, distributed_moments, show_table
from .distribution_factors import Joints
from .hardy_cross import Case, Distribution
from .significant_figures import Convergence, limit_of

TRIAL_MOMENT = 100  # the largest fixed-end moment of a trial sway
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Prop(NamedTuple):
    """An imaginary prop: the sway that it prevents, the load that reaches it, and the size of its trial sway."""

    sway: Movement
    load: Value
    trial_size: Value


class Forces(NamedTuple):
    """The end moments, and the tensions of the members that stretch, under the loads or under one trial sway."""

    moments: Mapping[End, Node]
    tensions: Mapping[Span, Node]


class TrialSway(NamedTuple):
    """A trial sway as it was printed: its size, its fixed-end moments, and what the distribution made of them."""

    size: Value
    fixed_end_moments: dict[Span, Value]
    forces: Forces
    prop_forces: list[Value]


def place_props(working: FrameWorking, joints: Joints, sways: Sequence[Movement]) -> list[Prop]:
    """The step that props each joint that can move."""
    script = working.script
    if not sways:
        return []
    script.step("props", "Joints that can move")
    places = listing(dict.fromkeys(sway.joint for sway in sways))
    if len(sways) == 1:
        remedy = f"So an imaginary prop is put at {places}, and its effect is removed afterwards."
    else:
        remedy = f"So imaginary props are put at {places}, and their effect is removed afterwards."
    reasons = [why_it_moves(working, sway) for sway in sways]
    script.paragraph(*reasons, ("The distribution needs joints that cannot move.",), (remedy,))
    if working.mirror_rows():
        script.say("The two halves move as the symmetry requires, so one prop stands for a pair of them.")
    if working.layout.planar:
        show_sways(working, None, sways)
    explain_sway_equations(working, sways)
    return [Prop(sway, load_on_joint(working, sway), _trial_size(working, joints, sway)) for sway in sways]


def _sway_moments(working: FrameWorking, sway: Movement, size: Node) -> dict[Span, Node]:
    """The fixed-end moment at both ends of each span whose chord a sway turns."""
    return {
        span: Coefficients(working.script, span).moment_of_chord(geometry(sway.chord(span) * working.sense) * size)
        for span in working.layout.core
        if sway.chord(span)
    }


def _trial_size(working: FrameWorking, joints: Joints, sway: Movement) -> Value:
    """The size of sway that makes the largest fixed-end moment in its table a round number."""
    moments = _sway_case(joints, _sway_moments(working, sway, UNITY)).fixed_end_moments
    largest = max(moments, key=lambda moment: abs(working.ordering.value(moment.evaluate())))
    if not largest.evaluate():
        return evaluated(UNITY)
    if working.ordering.value(largest.evaluate()) < 0:
        largest = -largest
    return evaluated(TRIAL_MOMENT / largest)


def _sway_case(joints: Joints, moments: Mapping[Span, Node]) -> Case:
    """What a trial sway's table starts from."""
    parts = [
        Part("fixed-end moment", end, joints.weighted(end, moment))
        for span, moment in moments.items()
        for end in span.ends
        if end in joints.index
    ]
    return case_of(joints, parts)


def trial_case(working: FrameWorking, joints: Joints, prop: Prop) -> Case:
    """The same, with nothing printed, for finding how many figures the tables need."""
    return _sway_case(joints, _sway_moments(working, prop.sway, prop.trial_size))


def _prop_force(
    working: FrameWorking, prop: Prop, forces: Forces, imposed: Movement | None, trial: Prop | None = None
) -> Node:
    """The force in a prop: under the loads and what is `imposed`, or else under another prop's `trial` sway."""
    layout = working.layout
    turned = [end for span in layout.core if prop.sway.chord(span) for end in span.ends]
    moments = {end: evaluated(forces.moments[end], in_full=not working.script.exact) for end in turned}
    if trial:
        return unbalanced_force(
            working, prop.sway, NOUGHT, moments, [(trial.sway, trial.trial_size)], None, forces.tensions
        )
    return unbalanced_force(working, prop.sway, prop.load, moments, [], imposed, forces.tensions)


def _print_prop_force(working: FrameWorking, sway: Movement, formula: Node, mark: str = "") -> Value:
    if sway.direction is not DOWN:
        base, lead = "R", f"Force in the prop at {sway.joint}, positive to the left:"
    elif working.layout.planar:
        # A frame's joint may have a prop each way, and the two need different names.
        base, lead = "U", f"Force in the vertical prop at {sway.joint}, positive upward:"
    else:
        base, lead = "R", f"Force in the prop at {sway.joint}, positive upward:"
    head = working.script.name(base + mark, sway.joint)
    return working.script.calc(head, formula, sway_force_measure(sway).reversed(), (lead,), names=False)


def _superposed(propped: Forces, trials: Sequence[Forces], factors: Sequence[Node]) -> Forces:
    """The formula for each force: its propped value, plus each correction factor times its value in that trial."""
    scaled = list(zip(factors, trials, strict=True))
    moments = {
        end: add([moment, *(factor * trial.moments[end] for factor, trial in scaled)])
        for end, moment in propped.moments.items()
    }
    tensions = {
        span: add([force, *(factor * trial.tensions[span] for factor, trial in scaled)])
        for span, force in propped.tensions.items()
    }
    return Forces(moments, tensions)


def rehearse(
    working: FrameWorking, joints: Joints, imposed: Movement, props: Sequence[Prop], cases: Sequence[Case], figures: int
) -> list[Mapping[Hashable, Node]] | None:
    """The moments, tensions and sways that so many figures would give, with nothing printed.

    None if the rounding leaves the correction factors undetermined.
    """
    stretching = working.layout.stretching
    tables = [Distribution(joints.columns, case, figures) for case in cases]
    tensions = {span: tension_formula(working, span, imposed, []) for span in stretching}
    propped = Forces(distributed_moments(joints, tables), tensions)
    trials = []
    for prop in props:
        table = Distribution(joints.columns, trial_case(working, joints, prop), figures)
        tensions = {span: tension_formula(working, span, None, [(prop.sway, prop.trial_size)]) for span in stretching}
        trials.append(Forces(distributed_moments(joints, [table]), tensions))
    numbers = range(len(props))
    rows = [{n: _prop_force(working, prop, trials[n], None, props[n]).evaluate() for n in numbers} for prop in props]
    if eliminate(rows, numbers).free:
        return None
    system = Elimination(numbers)
    for row, prop in zip(rows, props, strict=True):
        system.add(row, -_prop_force(working, prop, propped, imposed).evaluate())
    solution = system.solution()
    factors = [searched(solution[n]) for n in numbers]
    real = _superposed(propped, trials, factors)
    sways = {props[n].sway.key: factors[n] * props[n].trial_size for n in numbers if working.layout.planar}
    return [dict(real.moments.items()), dict(real.tensions.items()), dict(sways.items())]


def remove_props(
    working: FrameWorking,
    joints: Joints,
    imposed: Movement,
    props: Sequence[Prop],
    propped: Forces,
    convergence: Convergence,
) -> None:
    """Finds the props' forces, distributes a trial sway for each prop, and adds as much of each as cancels them."""
    script = working.script
    forces = [_print_prop_force(working, prop.sway, _prop_force(working, prop, propped, imposed)) for prop in props]
    trials = [_trial_sway(working, joints, props, number, convergence.figures) for number in range(len(props))]
    factors = _correction_factors(working, props, forces, trials)
    script.step("end-moments", "End moments")
    if len(props) == 1:
        script.why("By superposition, each is its propped value plus the correction factor times its trial value.")
    else:
        script.why(
            "By superposition, each is its propped value plus each correction factor times its value in that trial."
        )
    real = _superposed(propped, [trial.forces for trial in trials], factors)
    for end, formula in real.moments.items():
        if end in joints.index:
            convergence.keep_moment(working, end, formula, names=False)
    mirror_moments(working)
    for span, formula in real.tensions.items():
        working.pulls[span] = convergence.result(working, span, working.pull_name(span), formula, TENSION, names=False)
    if working.layout.planar:
        sways = [
            (prop.sway, _real_sway(working, prop.sway, trial, factor, convergence))
            for prop, trial, factor in zip(props, trials, factors, strict=True)
        ]
        working.keep_sways(imposed, sways)


def _mark(number: int) -> str:
    """What tells the names of one trial sway from those of another: up to three primes, and then its number."""
    return "′" * number if number <= 3 else f"⁽{str(number).translate(_RAISED)}⁾"


def _trial_sway(
    working: FrameWorking, joints: Joints, props: Sequence[Prop], number: int, figures: int | None
) -> TrialSway:
    """The step that moves one prop, distributes the moments that this causes, and finds the force in every prop."""
    script, prop, mark = working.script, props[number], _mark(number + 1)
    sway = prop.sway
    if sway.direction is DOWN:
        title = f"A trial deflection of {sway.joint}"
        lead = f"With no load and the joints locked, push {sway.joint} down by an amount that gives round moments:"
    else:
        title = f"A trial sway of {sway.joint}"
        lead = (
            f"With no load and the joints locked, push {sway.joint} to the right by an amount that gives round moments:"
        )
    script.step("sway", title, uses=("support-movement",))
    with script.precision(exact=True, afresh=True):
        size = named(script.name(sway.key[0] + mark, sway.joint), prop.trial_size)
        script.restate(size, DEFLECTION.bare(), (lead,))
        if working.layout.planar:
            sketch(working, None, [(sway, size)], tabulate=False)
        turned = [span for span in working.layout.core if sway.chord(span)]
        fixing = {span: _trial_moment(working, span, sway, size, mark) for span in turned}
        tensions: dict[Span, Node] = dict.fromkeys(working.layout.stretching, NOUGHT)
        for span in tensions:
            if sway.stretch(span):
                tensions[span] = evaluated(tension(working, span, None, [(sway, size)], mark))
    table = Distribution(joints.columns, _sway_case(joints, fixing), figures)
    if any(moment.evaluate() for moment in table.case.fixed_end_moments):
        show_table(working, table)
    forces = Forces(distributed_moments(joints, [table]), tensions)
    moved = prop._replace(trial_size=evaluated(size))
    prop_forces = [
        _print_prop_force(working, each.sway, _prop_force(working, each, forces, None, moved), mark) for each in props
    ]
    return TrialSway(size, fixing, forces, prop_forces)


def _trial_moment(working: FrameWorking, span: Span, sway: Movement, size: Value, mark: str) -> Value:
    """Prints the fixed-end moment that a trial sway gives both ends of a span."""
    member = Coefficients(working.script, span)
    if is_plain_sway(working.layout, sway):
        sign = -working.sense if sway.chord(span) * span.length == 1 else working.sense
        formula = sign * (6 * member.EI * size / member.L**2)
    else:
        explain_chords(working)
        formula = member.moment_of_chord(chord_rotation(working, span, None, [(sway, size)], mark) or NOUGHT)
    lead = (f"At both ends of {span.name}:",)
    return working.script.calc(Name("M" + mark, f"F{span.name}"), formula, working.moment_measure.bare(), lead)


def _correction_factors(
    working: FrameWorking, props: Sequence[Prop], forces: Sequence[Value], trials: Sequence[TrialSway]
) -> list[Value]:
    """The step that finds how much of each trial sway leaves no force in any prop."""
    script = working.script
    if len(props) == 1:
        script.step("correction", "Removing the prop")
        unknowns = [script.unknown("c", "", PURE)]
        script.why(
            "The real structure has no prop, so a correction factor {c} times the trial movement must cancel "
            "its force.",
            c=unknowns[0].name,
        )
    else:
        script.step("correction", "Removing the props")
        unknowns = [script.unknown("c", str(number), PURE) for number in range(1, len(props) + 1)]
        script.why(
            "The real structure has no props, so correction factors {factors} times the trial movements must cancel "
            "their forces.",
            factors=series(unknown.name for unknown in unknowns),
        )
    balances = []
    for index, (prop, force) in enumerate(zip(props, forces, strict=True)):
        corrections = [trial.prop_forces[index] * unknown.name for trial, unknown in zip(trials, unknowns, strict=True)]
        balances.append(Balance((f"At {prop.sway.joint}:",), add([force, *corrections]), gathered=False, numbers=True))
    return script.solve(balances, unknowns)


def _real_sway(
    working: FrameWorking, sway: Movement, trial: TrialSway, factor: Value, convergence: Convergence
) -> Value:
    """Prints how far a prop's joint really moves, times the EI that is drawn out."""
    script, rigidity = working.script, working.rigidity
    head, measure = script.name(*sway.key, rigidity.node), rigidity.measure(sway_measure(sway))
    lead = (f"The real movement of {sway.joint}:",)
    formula = factor * evaluated(trial.size * rigidity.number)
    if sway.key in convergence.vanishing:
        return script.calc(head, limit_of(formula), measure, lead, names=False)
    size = script.calc(head, formula, measure, lead, names=False)
    # It must cause the fixed-end moments and the tensions that the correction added.
    movement = size / rigidity.number
    for span, moment in _sway_moments(working, sway, movement).items():
        script.tie(moment, factor * trial.fixed_end_moments[span])
    for span, force in trial.forces.tensions.items():
        if sway.stretch(span):
            script.tie(tension_formula(working, span, None, [(sway, movement)]), factor * force)
    return size
