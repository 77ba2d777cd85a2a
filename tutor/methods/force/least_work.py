"""Least work: the redundants take the values that make the strain energy least."""

from __future__ import annotations

from ...algebra import ZERO
from ...trace.formulas import letter
from ...trace.script import Balance
from ...trace.tree import Use
from ..frame_working import FrameWorking
from ..steps.energy_symbol import energy_letter, partial_derivative
from ..steps.primary import Case, Primary, State
from ..steps.remaining import remaining_forces
from ..steps.virtual_work import VirtualWork
from .redundants import Redundants

MOST_IN_FULL = 2
MOST_TABULATED = 4


def solve(working: FrameWorking) -> None:
    script, redundants = working.script, Redundants(working)
    primary, unknowns = Primary(working, redundants.releases), redundants.unknowns
    virtual = VirtualWork(primary, primary.segments())
    script.step("primary-loads", "The moments in terms of the redundant" + "s" * bool(unknowns[1:]))
    whole = virtual.effects(State(primary, Case(True, redundants.symbols)), "M")
    loaded, rates = redundants.separate(whole)
    virtual.draw("The moments M₀ that the loads alone cause.", loaded, None)
    for (force, name), rate in zip(redundants.symbols.items(), rates[:MOST_TABULATED], strict=False):
        caption = (
            f"The rate at which the moments change with the redundant {name.base} of {name.sub}: its unit diagram."
        )
        virtual.draw(caption, rate, force)

    script.step("least-work", "Least work", uses=("least-work",))
    energy, X = energy_letter(working), letter("X")
    script.why(
        "The strain energy is the sum of {} over the segments. Its derivative with respect to a redundant {} is the "
        "sum of {}. The gap at the release is {}, which must be nil.",
        *("∫M² dx/2EI", X, "∫M (∂M/∂X) dx/EI", partial_derivative(energy, X)),
    )
    virtual.explain()
    if len(unknowns) <= MOST_TABULATED:
        columns = [
            (partial_derivative("M", u.name), partial_derivative("N", u.name), rate)
            for u, rate in zip(unknowns, rates, strict=True)
        ]
        virtual.tabulate([(letter("M"), letter("N"), whole), *columns])
    else:
        working.rigidity.state()
    in_full, by_term = len(unknowns) <= MOST_IN_FULL, len(unknowns) <= MOST_TABULATED
    balances = []
    for force, unknown, rate in zip(redundants.active, unknowns, rates, strict=True):
        head = partial_derivative(energy, unknown.name, working.rigidity.node).bound(ZERO, Use.LETTER)
        gap = virtual.calc(head, whole, rate, True, redundants.measure(force), in_full=in_full, by_term=by_term)
        balances.append(Balance((), gap))
    script.say("Each of these is nil:" if unknowns[1:] else "That is nil:")
    redundants.superpose(virtual, whole, script.solve(balances, unknowns))
    remaining_forces(working)
