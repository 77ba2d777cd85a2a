"""Moment distribution, with a correction for each joint that can move."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import product

from ...algebra.functions import is_number
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Layout, Movement
from ...mechanics.spans import Span
from ...model.structure import is_spring
from ...model.units import MOMENT
from ...trace.tree import Node, add
from ...trace.values import Value, evaluated, named
from ..frame_working import FrameWorking
from ..steps.balances import joint_couple
from ..steps.halves import mirror_moments, why_not_halved
from ..steps.overhangs import overhang_moments
from ..steps.remaining import remaining_forces
from ..steps.rigid_spans import rigid_moments
from ..steps.sway import describe_sways, tension, tension_formula
from .distribution_cases import Part, distributed_moments, load_cases, show_table, starting_moments
from .distribution_factors import Joints, distribution_factors
from .hardy_cross import Case, Distribution
from .significant_figures import Convergence, converge
from .sway_correction import Forces, Prop, place_props, rehearse, remove_props, trial_case


def refusal(model: FrameModel) -> str | None:
    """Why the method does not apply, if it does not."""
    layout = model.layout
    if not layout.core:
        return "no member bends"
    for span in layout.core:
        if span.is_rigid and _takes_part_in_the_movement(layout, span):
            return (
                f"{span.name} is rigid and takes part in the movement, and an infinite stiffness gives no "
                "distribution factor"
            )
    if all(span.is_rigid for span in layout.core):
        return "every member is rigid, so there is no moment to distribute"
    if _joints(model, modified=True, halved=False) is None:
        return "the distribution factors hold symbols, so the cycles never visibly die away (put numbers with given)"
    return None


def size(model: FrameModel) -> int:
    """How many equations are left to solve: one for each sway."""
    joints = _joints(model, modified=True, halved=False)
    rows = model.mirror.rows() if model.is_balanced else ()
    _, sways = model.layout.movements(joints.guided_spans if joints else (), rows)
    return len(sways)


def solve(working: FrameWorking) -> None:
    """Locks the joints, releases them in turn until all are in balance, and then removes any props."""
    joints = _joints(working.model, working.options.modified is not False, working.options.halved)
    assert joints
    working.options = working.options._replace(halved=bool(joints.mirror))
    working.unsettled = {end.near for span in joints.guided_spans for end in span.ends if working.layout.slides(end)}
    imposed, sways = working.movements(joints.guided_spans)
    distribution_factors(working, joints)
    overhang_moments(working)
    parts = starting_moments(working, joints, imposed)
    props = place_props(working, joints, sways)
    cases, convergence = _plan_tables(working, joints, imposed, props, parts)
    tables = [Distribution(joints.columns, case, convergence.figures) for case in cases]
    tensions = _show_distribution(working, joints, imposed, props, tables if parts else [], convergence)
    if props:
        propped = Forces(distributed_moments(joints, tables), {span: evaluated(N) for span, N in tensions.items()})
        remove_props(working, joints, imposed, props, propped, convergence)
    else:
        _read_totals(working, joints, tables, convergence)
        working.pulls |= tensions
        working.keep_sways(imposed, [])
    rigid_moments(working)
    remaining_forces(working)


def _takes_part_in_the_movement(layout: Layout, span: Span) -> bool:
    joints = (span.start, span.end)
    turns = span.curvature or any(movement.chord(span) for movement in (layout.imposed, *layout.sways))
    is_sprung = any(is_spring(layout.connection(end)) for joint in joints for end in layout.attached(joint))
    return bool(turns or is_sprung or any(layout.loading.support_rotations[joint] for joint in joints))


def _joints(model: FrameModel, modified: bool, halved: bool) -> Joints | None:
    """As asked or, if symbols would keep that table from being followed, with the short cuts that close it."""
    for half, reduced in product(dict.fromkeys((halved, True)), dict.fromkeys((modified, True))):
        if half and not halved and why_not_halved(model):
            break
        joints = Joints(model.layout, reduced, model.mirror if half else None)
        if joints.can_be_followed and not (joints.needs_cycles and _has_symbolic_sway(model)):
            return joints
    return None


def _has_symbolic_sway(model: FrameModel) -> bool:
    """Whether the ratios between some sway's fixed-end moments hold symbols."""
    flexible = [span for span in model.layout.core if not span.is_rigid]
    for sway in model.sways:
        moments = [span.relative_stiffness * sway.chord(span) for span in flexible if sway.chord(span)]
        if not all(is_number(moment / moments[0]) for moment in moments):
            return True
    return False


def _plan_tables(
    working: FrameWorking, joints: Joints, imposed: Movement, props: Sequence[Prop], parts: Sequence[Part]
) -> tuple[list[Case], Convergence]:
    """The load cases, and how many figures to carry. The arithmetic is exact if every table then comes to an end."""
    cases = load_cases(joints, parts, split=False)
    trials = (trial_case(working, joints, prop) for prop in props)
    if all(Distribution(joints.columns, case, None).closed for case in (*cases, *trials)):
        return cases, Convergence()
    cases = load_cases(joints, parts, split=True)
    starts = [
        (case.factor * moment).evaluate()
        for case in cases
        for moment in (*case.fixed_end_moments, *case.couples.values())
    ]
    return cases, converge(working, partial(rehearse, working, joints, imposed, props, cases), starts)


def _show_distribution(
    working: FrameWorking,
    joints: Joints,
    imposed: Movement,
    props: Sequence[Prop],
    tables: Sequence[Distribution],
    convergence: Convergence,
) -> dict[Span, Value]:
    """The step with the tables of the loads. Returns the tensions of the members that stretch, with no sway."""
    script = working.script
    if not props:
        script.step("distribution", "Distribution")
        script.paragraph(describe_sways(working, []))
    elif len(props) == 1:
        script.step("distribution", "Distribution with the prop in place")
    else:
        script.step("distribution", "Distribution with the props in place")
    if tables:
        _explain(working, joints, convergence)
    else:
        script.say("No span is loaded and no couple acts, so every moment is zero.")
    mark, tensions = "⁰" if props else "", {}
    for span in working.layout.stretching:
        formula = tension_formula(working, span, imposed, [])
        if formula.evaluate():
            tensions[span] = tension(working, span, imposed, [], mark)
        else:
            tensions[span] = named(working.pull_name(span, mark), formula)
    if convergence.figures:
        script.noise = convergence.noise
    for table in tables:
        show_table(working, table)
    return tensions


def _explain(working: FrameWorking, joints: Joints, convergence: Convergence) -> None:
    script, columns = working.script, joints.columns
    sentences = []
    if joints.guided_ends:
        sentences.append("A guided end is first let slide, which changes both end moments of its span equally.")
    if any(column.released for column in columns):
        sentences.append("A pinned end is released once, and nothing is carried back to it.")
    if any(column.share.value and not column.released for column in columns):
        sentences.append(
            "To balance a joint, its out-of-balance moment is reversed and shared by the distribution factors."
        )
    sentences.append("Half of each change is carried over to a far end that is held.")
    if joints.guided_ends:
        sentences.append("To a guided end, the carry-over factor is −1.")
    if convergence.figures:
        sentences.append(
            "The cycles stop when what is left to carry over no longer matters, so the results are close, not exact."
        )
    script.why(" ".join(sentences))
    for joint in working.layout.joints:
        if joint in joints.groups and working.loading.couples[joint]:
            script.say(
                "Because of the couple there, the moments at {joint} must add up to {couple}.",
                joint=joint,
                couple=script.amount(joint_couple(working, joint), MOMENT),
            )


def _read_totals(
    working: FrameWorking, joints: Joints, tables: Sequence[Distribution], convergence: Convergence
) -> None:
    """With no sway to correct for, the tables' totals are the end moments."""
    script = working.script
    script.step("end-moments", "End moments")
    script.why("The totals are the end moments, {sense} positive.", sense=working.sense_word)
    for end in joints.ends:
        if end in joints.index:
            total: Node = add(table.totals[joints.index[end]] * table.case.factor for table in tables)
            if len(tables) == 1:
                total = evaluated(total)
            convergence.keep_moment(working, end, joints.unweighted(end, total))
    mirror_moments(working)
