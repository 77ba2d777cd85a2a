"""Consistent deformation: the redundants close the gaps that the loads open in the primary structure."""

from __future__ import annotations

from collections.abc import Sequence

from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.script import Balance
from ...trace.tree import UNITY, Name, add
from ...trace.values import Value
from ..frame_working import FrameWorking
from ..steps.primary import Case, Primary, State
from ..steps.remaining import remaining_forces
from ..steps.virtual_work import Effects, VirtualWork
from .redundants import Redundants

MOST_TAKEN_SINGLY = 4
MOST_IN_FULL = 3


def solve(working: FrameWorking) -> None:
    redundants = Redundants(working)
    primary = Primary(working, redundants.releases)
    virtual = VirtualWork(primary, primary.segments())
    singly = len(redundants.active) <= MOST_TAKEN_SINGLY
    loaded, units = (_one_at_a_time if singly else _all_at_once)(redundants, virtual)
    gaps, flexibilities = _coefficients(redundants, virtual, loaded, units)
    names = _compatibility(redundants, gaps, flexibilities)
    whole = loaded
    for unit, unknown in zip(units, redundants.unknowns, strict=True):
        whole = whole.plus(unit, unknown.name.value)
    redundants.superpose(virtual, whole, names)
    remaining_forces(working)


def _one_at_a_time(redundants: Redundants, virtual: VirtualWork) -> tuple[Effects, list[Effects]]:
    script, primary = virtual.script, virtual.primary
    script.step("primary-loads", "The primary structure under the loads")
    loaded = virtual.effects(State(primary, Case(loaded=True)), "M", "0")
    virtual.draw("The moments M₀ that the loads cause.", loaded, None)
    units = []
    which = "each redundant" if redundants.active[1:] else "the redundant"
    script.step("unit-states", f"Under a unit value of {which}")
    for number, (force, unknown) in enumerate(zip(redundants.active, redundants.unknowns, strict=True), 1):
        script.heading("Case {}: {} = 1, with no load", str(number), unknown.name)
        units.append(virtual.effects(State(primary, Case(False, {force: UNITY})), "m", str(number)))
        virtual.draw(f"The unit diagram of case {number}.", units[-1], force)
    return loaded, units


def _all_at_once(redundants: Redundants, virtual: VirtualWork) -> tuple[Effects, list[Effects]]:
    script = virtual.script
    script.step("primary-loads", "The primary structure under the loads and the redundants")
    script.say(
        "With so many redundants it is quicker to keep them as symbols in one calculation. The part of a moment "
        "without them is {}, and what multiplies redundant i is its unit diagram {}.",
        *(letter("M", "0"), letter("m", "i")),
    )
    whole = virtual.effects(State(virtual.primary, Case(True, redundants.symbols)), "M")
    loaded, units = redundants.separate(whole)
    virtual.draw("The moments M₀ that the loads cause.", loaded, None)
    for number, (force, unit) in enumerate(zip(redundants.active[:MOST_IN_FULL], units, strict=False), 1):
        others = "; the others are like these" if number == MOST_IN_FULL else ""
        virtual.draw(f"The unit diagram of redundant {number}{others}.", unit, force)
    return loaded, units


def _coefficients(
    redundants: Redundants, virtual: VirtualWork, loaded: Effects, units: Sequence[Effects]
) -> tuple[list[Name], list[list[Name]]]:
    script, scale, active, count = virtual.script, virtual.rigidity.node, redundants.active, len(units)
    script.step("flexibility-coefficients", "Displacements at the releases", uses=("unit-load",))
    script.why(
        "By virtual work, the gap at release i in the primary structure is {}, to which the loads give the sum of {} "
        "over the segments. A unit value of redundant j opens it by {}, the sum of {}.",
        *(letter("Δ", "i0"), "∫M₀mᵢ dx/EI", letter("δ", "ij"), "∫mᵢmⱼ dx/EI"),
    )
    virtual.explain()
    if count <= MOST_TAKEN_SINGLY:
        columns = [(letter("m", str(i)), letter("n", str(i)), unit) for i, unit in enumerate(units, 1)]
        virtual.tabulate([(letter("M", "0"), letter("N", "0"), loaded), *columns])
    else:
        virtual.rigidity.state()

    def head(base: str, i: int, j: int) -> Name:
        return Name(base, script.subscripts.indices(i, j, count), scale=scale)

    in_full = count <= MOST_IN_FULL
    gaps = [
        virtual.calc(head("Δ", i, 0), loaded, unit, True, redundants.measure(active[i - 1]), in_full=in_full)
        for i, unit in enumerate(units, 1)
    ]
    found: list[list[Name]] = [[] for _ in units]
    for i, first in enumerate(units):
        for j, second in enumerate(units):
            name = head("δ", i + 1, j + 1)
            if j < i:
                name = name.bound(found[j][i].value)
            elif count <= MOST_TAKEN_SINGLY or j < MOST_IN_FULL:
                name = virtual.calc(
                    name, first, second, False, redundants.measure(active[i], active[j]), in_full=in_full
                )
            else:
                name = name.bound(virtual.value(first, second))
            found[i].append(name)
    if count > MOST_TAKEN_SINGLY:
        titles: list[Inline] = [(unknown.name,) for unknown in redundants.unknowns]
        entries = [{j: name.value / virtual.rigidity.value for j, name in enumerate(row)} for row in found]
        lead = ("The rest are found in the same way:",)
        Matrices(script).given(Name("δ"), titles, titles, entries, virtual.rigidity.inverse, lead)
    elif count > 1:
        script.cite("maxwell")
        script.say("By Maxwell's theorem, {} is the same as {}.", letter("δ", "ji"), letter("δ", "ij"))
    return gaps, found


def _compatibility(
    redundants: Redundants, gaps: Sequence[Name], flexibilities: Sequence[Sequence[Name]]
) -> list[Value]:
    script, unknowns = redundants.working.script, redundants.unknowns
    script.step("compatibility", "Compatibility")
    script.why(
        "The real structure has no gap at any release, so the redundants must undo the movement that the loads cause "
        "there."
    )
    balances = [
        Balance(
            script.words("At {}:", own.name),
            add([gap, *(each * unknown.name for each, unknown in zip(row, unknowns, strict=True) if each.value)]),
            names=len(unknowns) <= MOST_IN_FULL,
            numbers=True,
            gathered=False,
        )
        for own, gap, row in zip(unknowns, gaps, flexibilities, strict=True)
    ]
    return script.solve(balances, unknowns)
