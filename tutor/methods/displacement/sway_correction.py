"""Moment distribution's imaginary props, and the trial sways that remove them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ...algebra import Scalar
from ...errors import listing
from ...mechanics.layout import Movement
from ...model.structure import DOWN, RIGID, End
from ...trace.measures import DEFLECTION, PURE, TENSION
from ...trace.script import Balance
from ...trace.tree import NOUGHT, Name, Node, Num, add
from ..prose import series
from ..steps.balances import explain_sway_equations, load_on_joint, sway_force_measure
from ..steps.halves import mirror_moments
from ..steps.sway import (
    chord_rotation,
    explain_chords,
    is_plain_sway,
    show_sways,
    sketch,
    sway_measure,
    tension,
    why_it_moves,
)
from .distribution_cases import Distributor, Trial

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def place_props(method: Distributor) -> list[Name]:
    working, script = method.working, method.script
    if not method.sways:
        return []
    script.step("props", "Joints that can move")
    reasons = listing(why_it_moves(working, sway) for sway in method.sways)
    joints = listing(dict.fromkeys(sway.joint for sway in method.sways))
    props, their = ("imaginary props are", "their") if method.sways[1:] else ("an imaginary prop is", "its")
    script.say(
        "The table needs joints that cannot move, but {}. So {} put at {}, and {} effect is removed afterwards.",
        *(reasons, props, joints, their),
    )
    if working.mirror_rows():
        script.say("The two halves move as the symmetry requires, so one prop stands for a pair of them.")
    if method.layout.planar:
        show_sways(working, None, method.sways)
    explain_sway_equations(working, method.sways)
    return [load_on_joint(working, sway) for sway in method.sways]


def prop_force(
    method: Distributor,
    sway: Movement,
    moments: Mapping[End, Scalar],
    load: Name | None,
    trial: Trial | None,
    mark: str,
) -> Name:
    vertical = sway.direction is DOWN
    # A frame's joint may have a prop each way, and the two need different names.
    base, prop = ("U", "vertical prop") if vertical and method.layout.planar else ("R", "prop")
    lead = (f"Force in the {prop} at {sway.joint}, positive {'upward' if vertical else 'to the left'}:",)
    head, measure = method.script.name(base + mark, sway.joint), sway_force_measure(sway).reversed()
    return method.script.calc(head, method.prop(sway, moments, load, trial), measure, lead, names=False)


def remove_props(
    method: Distributor, held: dict[End, Scalar], forces: list[Name], trials: list[Trial], figures: int | None
) -> None:
    script = method.script
    swayed, pushes = [], []
    for number, trial in enumerate(trials, 1):
        mark = "′" * number if number <= 3 else f"⁽{str(number).translate(_RAISED)}⁾"
        verb = "deflection" if trial.sway.direction is DOWN else "sway"
        script.step("sway", f"A trial {verb} of {trial.sway.joint}", uses=("support-movement",))
        _trial_moments(method, trial, mark)
        table = method.run(trial.case, figures)
        if any(trial.case.start):
            script.add(table.table(script, method.caption(trial.case)))
        swayed.append(method.moments([trial.case], [table]))
        pushes.append([prop_force(method, sway, swayed[-1], None, trial, mark) for sway in method.sways])
    script.step("correction", "Removing the props" if trials[1:] else "Removing the prop")
    unknowns = [script.unknown("c", str(n) if trials[1:] else "", PURE) for n in range(1, len(trials) + 1)]
    script.why(
        "There is no prop really, so {} times the trial {} must cancel its force.",
        series(u.name for u in unknowns),
        "movements" if trials[1:] else "movement",
    )
    balances = [
        Balance(
            (f"At {sway.joint}:",),
            add([force, *(push[i] * u.name for push, u in zip(pushes, unknowns, strict=True))]),
            gathered=False,
            numbers=True,
        )
        for i, (sway, force) in enumerate(zip(method.sways, forces, strict=True))
    ]
    _superpose(method, held, swayed, trials, script.solve(balances, unknowns))


def _superpose(
    method: Distributor,
    held: dict[End, Scalar],
    swayed: list[dict[End, Scalar]],
    trials: list[Trial],
    shares: Sequence[Name],
) -> None:
    working, script = method.working, method.script
    script.step("end-moments", "End moments")
    script.why("Each is its propped value plus its share of the trial {}.", "ones" if trials[1:] else "one")

    def combined(first: Scalar, others: Iterable[Scalar]) -> Node:
        return add([Num(first), *(share * Num(own) for share, own in zip(shares, others, strict=True))])

    for end in (end for end in held if end in method.joints.index):
        formula = combined(held[end], (own[end] for own in swayed))
        method.convergence.keep_moment(working, end, formula, names=False)
    mirror_moments(working)
    for span, pull in method.pulls(None).items():
        formula = combined(pull, (method.pulls(trial)[span] for trial in trials))
        working.pulls[span] = method.convergence.result(
            working, span, working.pull_name(span), formula, TENSION, names=False
        )
    if method.layout.planar:
        rigidity, sizes = working.rigidity, []
        for trial, share in zip(trials, shares, strict=True):
            head, measure = script.name(*trial.sway.key, rigidity.node), rigidity.measure(sway_measure(trial.sway))
            lead = (f"The real movement of {trial.sway.joint}:",)
            size = share * Num(trial.size * rigidity.value)
            if trial.sway.key in method.convergence.vanishing:
                size = NOUGHT
            sizes.append(script.calc(head, size, measure, lead, names=False))
        working.keep_sways(method.imposed, zip(method.sways, sizes, strict=True))


def _trial_moments(method: Distributor, trial: Trial, mark: str) -> None:
    working, script, sway = method.working, method.script, trial.sway
    with script.precision(exact=True, afresh=True):
        drop = script.name(sway.key[0] + mark, sway.joint).bound(trial.size)
        way = "down" if sway.direction is DOWN else "to the right"
        lead = (f"With no load and the joints locked, push {sway.joint} {way} by an amount that gives round moments:",)
        script.restate(drop, DEFLECTION.bare(), lead)
        plain = is_plain_sway(method.layout, sway)
        if method.layout.planar:
            sketch(working, None, [(sway, drop)], tabulate=False)
        for span in (span for span in method.layout.core if sway.chord(span)):
            assert span.EI is not RIGID
            EI, L = script.let(span.name, EI=span.EI, L=span.length)
            if plain:
                formula = -working.sense * (1 if sway.chord(span) * span.length == 1 else -1) * (6 * EI * drop / L**2)
            else:
                explain_chords(working)
                formula = -(6 * EI * (chord_rotation(working, span, None, [(sway, drop)], mark) or NOUGHT) / L)
            head, lead = Name("M" + mark, f"F{span.name}"), (f"At both ends of {span.name}:",)
            script.calc(head, formula, working.moment_measure.bare(), lead)
        for span in (span for span in method.layout.stretching if sway.stretch(span)):
            tension(working, span, None, [(sway, drop)], mark)
