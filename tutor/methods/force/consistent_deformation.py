"""Consistent deformation: the redundants close the gaps that the loads open in the primary structure."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations_with_replacement

from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.script import Script, Unknown
from ...trace.tree import UNITY, Name, Node
from ...trace.values import Value, named
from ..frame_working import FrameWorking
from ..steps.cases import Case, InternalForces, Label, Role
from ..steps.compatibility import solve_for_redundants
from ..steps.virtual_work import Detail, PrimaryStructure, Product, virtual_work, virtual_work_unprinted
from ..truss.working import TrussWorking
from .redundants import Redundants, Superposition, gap_measure, without_redundants
from .structures import indeterminate_structure

MOST_TAKEN_SINGLY = 4
MOST_IN_FULL = 3


def solve(working: FrameWorking | TrussWorking) -> None:
    """The force method: release the redundants, then close the gaps that open."""
    script, structure = working.script, indeterminate_structure(working)
    redundants = structure.choose_redundants()
    primary = structure.released(redundants)
    loaded, unit_cases = analyse_cases(primary, redundants)
    with_loads, with_each_other = tabulate_cases(primary, loaded, unit_cases)
    gaps = gaps_under_loads(primary, redundants.unknowns, with_loads)
    flexibility = flexibility_coefficients(primary, redundants.unknowns, with_each_other)
    structure.tie_flexibility(redundants, flexibility, primary.rigidity.number)
    values = solve_compatibility(script, gaps, flexibility, redundants.unknowns)
    structure.superpose(primary, Superposition(loaded, unit_cases, redundants.solved(values)))


def analyse_cases(primary: PrimaryStructure, redundants: Redundants) -> tuple[InternalForces, list[InternalForces]]:
    """The primary structure's forces under the loads, and under a unit value of each redundant."""
    if len(redundants.forces) > MOST_TAKEN_SINGLY:
        return _analyse_together(primary, redundants)
    script, notation = primary.script, primary.notation
    script.step("primary-loads", f"The primary {notation.structure} under the loads")
    loaded = primary.analyse(Case(loaded=True), Label(Role.LOADS))
    primary.draw(notation.loads_caption, loaded)
    if len(redundants.forces) == 1:
        script.step("unit-states", "Under a unit value of the redundant")
    else:
        script.step("unit-states", "Under a unit value of each redundant")
    unit_cases = []
    for number, (force, name) in enumerate(redundants.symbols.items(), 1):
        script.heading("Case {number}: {redundant} = 1, with no load", number=str(number), redundant=name)
        case = primary.analyse(Case(loaded=False, redundants={force: UNITY}), Label(Role.UNIT, str(number)))
        primary.draw(notation.unit_caption(number), case, force)
        unit_cases.append(case)
    return loaded, unit_cases


def _analyse_together(primary: PrimaryStructure, redundants: Redundants) -> tuple[InternalForces, list[InternalForces]]:
    """The same cases, from one analysis in which the redundants are symbols."""
    script, notation = primary.script, primary.notation
    script.step("primary-loads", f"The primary {notation.structure} under the loads and the redundants")
    script.say(
        "With so many redundants it is quicker to keep them as symbols in one calculation. In each expression, the "
        "part without them is {loaded}, and the coefficient of redundant i is {unit}.",
        loaded=notation.letters.loads,
        unit=letter(notation.letters.unit, "i"),
    )
    total = primary.analyse(Case(loaded=True, redundants=redundants.symbols), Label(Role.TOTAL))
    loaded = without_redundants(total, redundants.unknowns)
    primary.draw(notation.loads_caption, loaded)
    unit_cases = []
    for number, (force, unknown) in enumerate(zip(redundants.forces, redundants.unknowns, strict=True), 1):
        unit_cases.append(total.rate_of_change(unknown, Label(Role.UNIT, str(number))))
        if number < MOST_IN_FULL:
            primary.draw(notation.unit_caption(number), unit_cases[-1], force)
        elif number == MOST_IN_FULL:
            primary.draw(f"{notation.unit_caption(number)} The others are like these.", unit_cases[-1], force)
    return loaded, unit_cases


def tabulate_cases(
    primary: PrimaryStructure, loaded: InternalForces, unit_cases: Sequence[InternalForces]
) -> tuple[list[Product], dict[tuple[int, int], Product]]:
    """The product of each unit case with the loaded case, and with each unit case from itself onward."""
    script, count = primary.script, len(unit_cases)
    script.step("flexibility-coefficients", "Displacements at the releases", uses=("unit-load",))
    script.why(
        "Let {gap} be the displacement at release i of the primary {structure} due to the loads. The flexibility "
        "coefficient {coefficient} is the displacement there due to a unit value of redundant j. By virtual work, "
        "the members give {gap} the sum of {gap_term}, and {coefficient} the sum of {coefficient_term}.",
        gap=letter("Δ", "i0"),
        structure=primary.notation.structure,
        coefficient=letter("δ", "ij"),
        gap_term=primary.notation.gap,
        coefficient_term=primary.notation.flexibility,
    )
    indices = list(combinations_with_replacement(range(count), 2))
    pairs = [(loaded, case) for case in unit_cases] + [(unit_cases[i], unit_cases[j]) for i, j in indices]
    products = primary.tabulate([loaded, *unit_cases], pairs)
    return products[:count], dict(zip(indices, products[count:], strict=True))


def gaps_under_loads(
    primary: PrimaryStructure, unknowns: Sequence[Unknown], products: Sequence[Product]
) -> list[Value]:
    """Prints the displacement that the loads cause at each release."""
    gaps = []
    for number, (unknown, product) in enumerate(zip(unknowns, products, strict=True), 1):
        head, measure = _head(primary, "Δ", number, 0, len(unknowns)), gap_measure(primary.rigidity, unknown)
        gaps.append(virtual_work(primary, head, product, measure, detail=_detail(unknowns)))
    return gaps


def flexibility_coefficients(
    primary: PrimaryStructure, unknowns: Sequence[Unknown], products: dict[tuple[int, int], Product]
) -> list[list[Value]]:
    """Prints the displacement at each release that a unit of each redundant causes."""
    script, count = primary.script, len(unknowns)
    found: dict[tuple[int, int], Value] = {}
    for (i, j), product in products.items():
        if count <= MOST_TAKEN_SINGLY or j < MOST_IN_FULL:
            head = _head(primary, "δ", i + 1, j + 1, count)
            measure = gap_measure(primary.rigidity, unknowns[i], unknowns[j])
            found[i, j] = virtual_work(primary, head, product, measure, detail=_detail(unknowns))
        else:
            found[i, j] = virtual_work_unprinted(primary, product)
        found[j, i] = found[i, j]
    rows: list[list[Node]] = [[found[i, j] for j in range(count)] for i in range(count)]
    if count > MOST_TAKEN_SINGLY:
        rows = _as_a_matrix(primary, unknowns, rows)
    elif count > 1:
        script.cite("maxwell")
        script.say("By Maxwell's reciprocal theorem, {ji} equals {ij}.", ji=letter("δ", "ji"), ij=letter("δ", "ij"))
    return [
        [named(_head(primary, "δ", i, j, count), entry) for j, entry in enumerate(row, 1)]
        for i, row in enumerate(rows, 1)
    ]


def _as_a_matrix(primary: PrimaryStructure, unknowns: Sequence[Unknown], rows: list[list[Node]]) -> list[list[Node]]:
    """Prints the coefficients together, and reads them back."""
    matrices, rigidity = Matrices(primary.script), primary.rigidity.number
    titles: list[Inline] = [(unknown.name,) for unknown in unknowns]
    entries = [{j: entry / rigidity for j, entry in enumerate(row) if entry.evaluate()} for row in rows]
    lead = ("The rest are found in the same way:",)
    matrix = matrices.given(Name("δ"), titles, titles, entries, primary.rigidity.inverse, lead)
    return [
        [rigidity * printed[j] if j in printed else entry for j, entry in enumerate(row)]
        for row, printed in zip(rows, matrices.rows(matrix), strict=True)
    ]


def _head(primary: PrimaryStructure, base: str, row: int, column: int, count: int) -> Name:
    return Name(base, primary.script.subscripts.indices(row, column, count), scale=primary.rigidity.node)


def _detail(unknowns: Sequence[Unknown]) -> Detail:
    return Detail.ANTIDERIVATIVES if len(unknowns) <= MOST_IN_FULL else Detail.TERM_VALUES


def solve_compatibility(
    script: Script, gaps: Sequence[Value], flexibility: Sequence[Sequence[Value]], unknowns: Sequence[Unknown]
) -> list[Value]:
    """Prints the compatibility equations, and returns the redundants that satisfy them."""
    script.step("compatibility", "Compatibility")
    script.why(
        "The real structure has no gap at a release, so the displacements that the loads and the redundants cause "
        "there must add up to zero. This gives one compatibility equation for each redundant."
    )
    return solve_for_redundants(script, gaps, flexibility, unknowns)
