"""Least work: the redundants take the values that make the strain energy least."""

from __future__ import annotations

from collections.abc import Sequence

from ...trace.formulas import letter
from ...trace.script import Balance, Script, Unknown
from ...trace.tree import Use
from ...trace.values import Value, coefficient
from ..frame_working import FrameWorking
from ..steps.cases import Case, InternalForces, Label, Role
from ..steps.energy_symbol import energy_letter, partial_derivative
from ..steps.virtual_work import Detail, PrimaryStructure, virtual_work
from ..truss.working import TrussWorking
from .redundants import Redundants, Superposition, gap_measure, without_redundants
from .structures import indeterminate_structure

MOST_IN_FULL = 2
MOST_BY_TERM = 4
MOST_DRAWN = 4


def solve(working: FrameWorking | TrussWorking) -> None:
    """Write the forces in terms of the redundants, then set each derivative of the energy to zero."""
    script, structure = working.script, indeterminate_structure(working)
    redundants = structure.choose_redundants()
    primary = structure.released(redundants)
    total = forces_in_symbols(primary, redundants)
    loaded, rates = separate_cases(primary, redundants, total)
    script.step("least-work", "Least work", uses=("least-work",))
    derivatives = energy_derivatives(primary, energy_letter(working), total, rates, redundants.unknowns)
    structure.tie_flexibility(redundants, _coefficients(derivatives, redundants.unknowns), primary.rigidity.number)
    values = set_to_zero(script, derivatives, redundants.unknowns)
    structure.superpose(primary, Superposition(loaded, rates, redundants.solved(values)))


def forces_in_symbols(primary: PrimaryStructure, redundants: Redundants) -> InternalForces:
    """Prints the statics of the primary structure under the loads and the redundants together."""
    if len(redundants.forces) == 1:
        primary.script.step("primary-loads", f"The {primary.notation.forces} in terms of the redundant")
    else:
        primary.script.step("primary-loads", f"The {primary.notation.forces} in terms of the redundants")
    return primary.analyse(Case(loaded=True, redundants=redundants.symbols), Label(Role.TOTAL))


def separate_cases(
    primary: PrimaryStructure, redundants: Redundants, total: InternalForces
) -> tuple[InternalForces, list[InternalForces]]:
    """Draws the part of the forces that the loads cause, and their derivative with respect to each redundant."""
    loaded = without_redundants(total, redundants.unknowns)
    primary.draw(primary.notation.loads_caption, loaded)
    rates = [total.rate_of_change(unknown, Label(Role.RATE, by=unknown.name)) for unknown in redundants.unknowns]
    for number, (force, rate) in enumerate(zip(redundants.forces, rates[:MOST_DRAWN], strict=False), 1):
        caption = f"{primary.notation.unit_caption(number)} They are the derivatives with respect to that redundant."
        primary.draw(caption, rate, force)
    return loaded, rates


def energy_derivatives(
    primary: PrimaryStructure,
    energy: str,
    total: InternalForces,
    rates: Sequence[InternalForces],
    unknowns: Sequence[Unknown],
) -> list[Value]:
    """Prints the derivative of the energy with respect to each redundant. `energy` is its letter."""
    notation, X = primary.notation, letter("X")
    primary.script.why(
        "The members' strain energy is the sum of {energy}, and its derivative with respect to a redundant {X} is "
        "the sum of {rate}. By the theorem of least work, {derivative} must be zero, because it is the gap at the "
        "release.",
        energy=notation.energy,
        X=X,
        rate=notation.energy_rate(X),
        derivative=partial_derivative(energy, X),
    )
    products = primary.tabulate([total, *rates], [(total, rate) for rate in rates])
    derivatives = []
    for unknown, product in zip(unknowns, products, strict=True):
        head = partial_derivative(energy, unknown.name, primary.rigidity.node, Use.LETTER)
        measure = gap_measure(primary.rigidity, unknown)
        derivatives.append(virtual_work(primary, head, product, measure, detail=_detail(len(unknowns))))
    return derivatives


def set_to_zero(script: Script, derivatives: Sequence[Value], unknowns: Sequence[Unknown]) -> list[Value]:
    """Prints the equations of least work, and returns the redundants that satisfy them."""
    if len(derivatives) == 1:
        script.say("Set this derivative to zero:")
    else:
        script.say("Set each of these derivatives to zero:")
    return script.solve([Balance((), derivative) for derivative in derivatives], unknowns)


def _coefficients(derivatives: Sequence[Value], unknowns: Sequence[Unknown]) -> list[list[Value]]:
    """What multiplies each redundant in each derivative. These are the flexibility coefficients."""
    return [[coefficient(derivative, ((unknown.atom, 1),)) for unknown in unknowns] for derivative in derivatives]


def _detail(count: int) -> Detail:
    if count <= MOST_IN_FULL:
        return Detail.ANTIDERIVATIVES
    return Detail.TERM_VALUES if count <= MOST_BY_TERM else Detail.TOTAL
