"""Moment distribution, with a correction for each joint that can move."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from ...algebra import Scalar
from ...algebra.functions import is_number
from ...mechanics.frame_model import FrameModel
from ...model.structure import RIGID, End, Stiffness, is_spring
from ...model.units import MOMENT
from ...trace.formulas import local
from ...trace.tree import Name, Num, add
from ..frame_working import FrameWorking
from ..steps.halves import mirror_moments, why_not_halved
from ..steps.locked import locked_moments
from ..steps.overhangs import beyond, overhang_moments
from ..steps.remaining import remaining_forces
from ..steps.resultants import FreeBody
from ..steps.rigid_spans import flexible_spans, rigid_moments
from ..steps.sway import describe_sways, tension
from .distribution_cases import Case, Distributor, Part, Trial
from .distribution_factors import Arm, Coil, Joints
from .hardy_cross import Distribution
from .sway_correction import place_props, prop_force, remove_props


def refusal(model: FrameModel) -> str | None:
    layout = model.layout
    if not layout.core:
        return "no member bends"
    for span in (span for span in layout.core if span.EI is RIGID):
        turns = span.curvature or any(movement.chord(span) for movement in (layout.imposed, *layout.sways))
        sprung = any(is_spring(layout.connection(e)) for joint in span.ends[0] for e in layout.attached(joint))
        if turns or sprung or any(layout.loading.slips[joint] for joint in span.ends[0]):
            return (
                f"{span.name} is rigid and takes part in the movement, and an infinite stiffness gives no "
                "distribution factor"
            )
    if all(span.EI is RIGID for span in layout.core):
        return "every member is rigid, so there is no moment to distribute"
    if _joints(model, modified=True, halved=False) is None:
        return "the distribution factors hold symbols, so the cycles never visibly die away (put numbers with given)"
    return None


def size(model: FrameModel) -> int:
    """How many equations are left to solve: one for each sway."""
    joints = _joints(model, modified=True, halved=False)
    rows = model.mirror.rows() if model.is_balanced else ()
    return len(model.layout.movements(joints.level if joints else (), rows)[1])


def _joints(model: FrameModel, modified: bool, halved: bool) -> Joints | None:
    """As asked or, if symbols would keep that table from being followed, with the short cuts that close it."""
    for half, reduced in product(dict.fromkeys((halved, True)), dict.fromkeys((modified, True))):
        if half and not halved and why_not_halved(model):
            break
        joints = Joints(model.layout, reduced, model.mirror if half else None)
        if joints.can_be_followed and not (joints.coupled and _has_symbolic_sway(model)):
            return joints
    return None


def _has_symbolic_sway(model: FrameModel) -> bool:
    for sway in model.sways:
        sizes = [s.EI * chord / s.length for s in model.layout.core if s.EI is not RIGID and (chord := sway.chord(s))]
        if not all(is_number(own / sizes[0]) for own in sizes):
            return True
    return False


def solve(working: FrameWorking) -> None:
    joints = _joints(working.model, working.options.modified is not False, working.options.halved)
    assert joints
    working.options = working.options._replace(halved=bool(joints.mirror))
    method = Distributor(working, joints)
    joints.tabulate(working)
    overhang_moments(working)
    loaded = _fixed_end_moments(method)
    swayed = [method.trial_sway(sway) for sway in method.sways]
    _distribute(method, loaded, swayed)
    rigid_moments(working)
    remaining_forces(working)


def _fixed_end_moments(method: Distributor) -> list[Part]:
    """Prints what the table starts from, and returns it cause by cause."""
    working, index, weight = method.working, method.joints.index, method.joints.weight
    locked = locked_moments(working, flexible_spans(working), method.imposed)
    moments = [(end, part.value) for end in locked for part in locked[end].parts]
    moments += [(end, working.moments[end].value) for end in method.layout.overhangs]
    parts = [Part("start", index[end], moment * weight(end)) for end, moment in moments if end in index]
    for joint in method.layout.joints:
        parts += _turned_springs(method, joint)
        parts.append(Part("couple", joint, working.loading.couples[joint] * working.sense * weight(joint)))
    parts += [Part("slide", index[end], _sliding_sum(method, end)) for end in method.joints.sliding]
    return [part for part in parts if part.value]


def _turned_springs(method: Distributor, joint: str) -> Iterator[Part]:
    """Prints the moment that a support's rotation puts in each spring that it holds."""
    working, script, layout, index = method.working, method.script, method.layout, method.joints.index
    if not (slip := working.loading.slips[joint]):
        return
    restraint = layout.structure.joints[joint].support.rotation
    springs: list[tuple[Arm, Stiffness]] = [(joint, restraint)]
    if restraint is RIGID:
        springs = [(Coil(end, True), layout.connection(end)) for end in layout.ends_at[joint]]
    for arm, stiffness in springs:
        if arm not in index:
            continue
        assert stiffness is not RIGID
        k, turn = script.let(joint, k=stiffness, theta=slip * working.sense)
        head, lead = local("M", f"F,{joint}"), (f"The base of the spring at {joint} turns:",)
        moment = script.calc(head, -k * turn, working.moment_measure.bare(), lead).value * method.joints.weight(arm)
        yield Part("start", index[arm], moment)
        if isinstance(arm, Coil):
            yield Part("start", index[arm._replace(on_member=False)], -moment)


def _sliding_sum(method: Distributor, end: End) -> Scalar:
    working, span = method.working, method.layout.span(end)
    body = FreeBody(working).load_span(span).load_joint(end.near, couple=False)
    for inner in method.layout.overhangs:
        if inner.near == end.near:
            body.forces += [f._replace(point=body.position(end.near)) for f in beyond(working, inner).forces]
    lead = (
        f"The guide at {end.near} takes no force across {span.name}, so moments about {end.far} fix the sum of its "
        "end moments:",
    )
    formula = add(-term for term in body.moments(end.far))
    return method.script.calc(Name("ΣM", span.name), formula, working.moment_measure.bare(), lead).value


def _distribute(method: Distributor, parts: list[Part], trials: list[Trial]) -> None:
    working, script = method.working, method.script
    loads = place_props(method)
    cases = method.cases(parts, split=False)
    if not all(method.run(case, None).closed for case in (*cases, *(trial.case for trial in trials))):
        cases = method.cases(parts, split=True)
        method.convergence = method.converge(cases, trials, loads)
    figures = method.convergence.figures
    props = "props" if trials[1:] else "prop"
    script.step("distribution", f"Distribution with the {props} in place" if trials else "Distribution")
    if not trials and (reason := describe_sways(working, [])):
        script.say("{}", reason)
    tables = [method.run(case, figures) for case in cases]
    if parts:
        _explain(method, figures)
    else:
        script.say("No span is loaded and no couple acts, so every moment is nil.")
    mark = "⁰" if trials else ""
    for span, pull in method.pulls(None).items():
        working.pulls[span] = (
            tension(working, span, method.imposed, [], mark) if pull else working.pull_name(span, mark)
        )
    if figures:
        script.noise = method.convergence.noise
    if parts:
        for case, table in zip(cases, tables, strict=True):
            script.add(table.table(script, method.caption(case)))
    held = method.moments(cases, tables)
    if trials:
        forces = [
            prop_force(method, sway, held, load, None, "") for sway, load in zip(method.sways, loads, strict=True)
        ]
        remove_props(method, held, forces, trials, figures)
    else:
        _read_totals(method, cases, tables, held)


def _read_totals(method: Distributor, cases: list[Case], tables: list[Distribution], held: dict[End, Scalar]) -> None:
    working, script, joints = method.working, method.script, method.joints
    script.step("end-moments", "End moments")
    script.why("The totals are the end moments, {} positive.", working.sense_word)
    for end in (end for end in held if end in joints.index):
        column = joints.index[end]
        terms = [Num(table.totals[column]) * Num(case.factor) for case, table in zip(cases, tables, strict=True)]
        formula = add(terms) if cases[1:] else Num(held[end] * joints.weight(end))
        whole = Num(1 / joints.weight(end)) * formula
        method.convergence.keep_moment(working, end, whole)
    mirror_moments(working)
    working.keep_sways(method.imposed, [])


def _explain(method: Distributor, figures: int | None) -> None:
    working, script, columns = method.working, method.script, method.joints.columns
    sentences = []
    if method.joints.sliding:
        sentences.append("A guided end is first let slide, which changes both end moments of its span equally.")
    if any(column.released for column in columns):
        sentences.append("A pinned end is released once, and nothing is carried back to it.")
    if any(column.share and not column.released for column in columns):
        sentences.append(
            "To balance a joint, its out-of-balance moment is reversed and shared by the distribution factors."
        )
    sentences.append(
        "Half of each change is carried over to a far end that is held"
        + (", and minus the whole to a guided one." if method.joints.sliding else ".")
    )
    if figures:
        sentences.append(
            "The cycles stop when what is left to carry over no longer matters, so the results are close, not exact."
        )
    script.why(" ".join(sentences))
    for joint in method.layout.joints:
        if any(column.pivot == joint for column in columns) and (couple := working.loading.couples[joint]):
            script.say(
                "Because of the couple there, the moments at {} must add up to {}.",
                joint,
                script.amount(couple * working.sense, MOMENT, True),
            )
