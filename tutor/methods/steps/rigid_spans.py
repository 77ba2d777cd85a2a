"""The end moments of rigid spans, which no stiffness gives, and which statics alone may not share out."""

from __future__ import annotations

from collections.abc import Mapping

from ...algebra.scalar import has_variables
from ...errors import listing
from ...mechanics.coordinates import rotations
from ...mechanics.spans import Span
from ...model.structure import RIGID, End
from ...trace.script import Balance
from ...trace.tree import NOUGHT, Node, Num, add
from ..frame_working import FrameWorking
from .balances import load_on_joint, moment_balance, sway_lead, unbalanced_force
from .fixed_end_moments import FixedEndMoment, span_fixing
from .resultants import scaled


def flexible_spans(working: FrameWorking) -> list[Span]:
    return [span for span in working.layout.core if span.EI is not RIGID]


def overheld(working: FrameWorking) -> list[Span]:
    """The rigid spans that have more restraints than equilibrium can share the load among."""
    states = working.layout.rigid_states
    return [span for span in working.layout.core if any(state[end] for state in states for end in span.ends)]


def least_bending(
    working: FrameWorking, moments: Mapping[End, Node], fixing: Mapping[End, FixedEndMoment]
) -> list[Balance]:
    """An end's rotation from the chord is L/6EI × (2 × its moment − the far one), each less its fixed-end value."""
    if not (spans := overheld(working)):
        return []
    working.script.say(
        "Equilibrium alone cannot share the load among the supports of the rigid {}. Rigid is therefore taken as "
        "a very large, equal EI: what little bending there is must still fit the supports, and that EI cancels.",
        listing(span.name for span in spans),
    )
    balances = []
    for state in working.layout.rigid_states:
        terms = []
        for span in spans:
            for end in span.ends:
                near, far = (moments[e] - fixing[e].name for e in (end, end.opposite))
                if state[end]:
                    terms.append(scaled(working, Num(span.length, True) * (2 * near - far), state[end]))
        joints = listing(dict.fromkeys(end.near for end, size in state.items() if size))
        balances.append(Balance((f"Fit at {joints}:",), add(terms)))
    return balances


def rigid_moments(working: FrameWorking) -> None:
    """Finds them from the equilibrium of the joints, once every other end moment and displacement is known."""
    script, layout, rigidity = working.script, working.layout, working.rigidity
    if not (rigid := [span for span in layout.core if span.EI is RIGID]):
        return
    script.step("rigid-members", "End moments of the rigid " + ("members" if rigid[1:] else "member"))
    script.why(
        "A rigid member has no stiffness to give its end moments; they are whatever keeps its joints in balance."
    )
    fixing = {end: moment for span in overheld(working) for end, moment in span_fixing(working, span).items()}
    unknowns = {end: script.unknown("M", str(end), working.moment_measure) for span in rigid for end in span.ends}
    moments: dict[End, Node] = {**working.moments, **{end: unknown.name for end, unknown in unknowns.items()}}

    def turn(owner: str | End) -> Node:
        if known := working.displacements.get(("θ", owner)):
            return Num(known.value / rigidity.value)
        if owner in rotations(layout):
            return NOUGHT
        return Num(working.loading.slips[str(owner)] * working.sense, True)

    balances = [moment_balance(working, owner, moments, turn) for owner in rotations(layout)]
    for sway in (sway for sway in layout.sways if any(sway.chord(span) for span in rigid)):
        assert working.moved
        imposed, moved = working.moved
        force = unbalanced_force(working, sway, load_on_joint(working, sway), moments, moved, imposed, working.pulls)
        balances.append(Balance((sway_lead(sway),), force))
    balances += least_bending(working, moments, fixing)
    balances = [balance._replace(numbers=True) for balance in balances if has_variables(balance.left.evaluate())]
    for end, name in zip(unknowns, script.solve(balances, list(unknowns.values())), strict=True):
        working.keep_moment(end, name)
