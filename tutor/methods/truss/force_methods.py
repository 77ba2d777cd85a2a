"""A redundant truss by consistent deformation, least work or the flexibility matrix."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import partial

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.linear import accumulate, eliminate
from ...algebra.scalar import derivative, substitute
from ...figures.truss import bar_forces, numbered_freedoms, primary_truss
from ...mechanics.redundants import Redundant, Stress
from ...mechanics.truss import Truss, dot, tension
from ...model.quantities import EndAxialForce, Reaction
from ...model.structure import RIGID
from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.measures import DISTANCE, PURE
from ...trace.script import Balance, Unknown
from ...trace.tree import UNITY, Name, Node, Num, Use, add
from ..force.compatibility import close_gaps
from ..prose import series
from ..steps.energy_symbol import energy_letter, partial_derivative
from .counts import bar_geometry, free_stretches, static_count
from .statics import real_loads
from .virtual_work import Column, Primary, bar_terms, tabulate, work_sum
from .working import TrussWorking

MOST_TABULATED = 2
MOST_TAKEN_SINGLY = 4


def refusal(truss: Truss) -> str | None:
    return None if truss.degree else "the truss is statically determinate, so it has no redundant"


def _begin(working: TrussWorking) -> tuple[list[Redundant], list[Unknown]]:
    script, truss, option = working.script, working.truss, working.redundants
    working.releases = releases = truss.accept(option.requests, option.place) if option else truss.choose()
    unknowns = [script.unknown(*working.symbol(force)) for force in releases]
    script.step("redundants", "The redundants and the primary truss")
    static_count(working)
    each, changes = "each such" if unknowns[1:] else "that", []
    if any(isinstance(force, EndAxialForce) for force in releases):
        changes.append(f"cutting {each} bar")
    if any(isinstance(force, Reaction) for force in releases):
        changes.append(f"freeing {each} support in that direction")
    script.say(
        "Take {} as the redundant{}{}. {} leaves a stable, determinate truss.",
        series(u.name for u in unknowns),
        "s" if unknowns[1:] else "",
        ", as asked" if option else "",
        " and ".join(changes).capitalize(),
    )
    script.figure(
        "The primary truss, with the loads and the redundants in their positive senses.",
        partial(primary_truss, script.lettering, truss, releases),
    )
    bar_geometry(working, every_bar=False)
    return releases, unknowns


def _finish(working: TrussWorking, whole: Stress, unknowns: Sequence[Unknown], names: Sequence[Name]) -> None:
    script, solved = working.script, {unknown.atom: name for unknown, name in zip(unknowns, names, strict=True)}
    script.step("superposition", "Superposition")
    script.why("Each force is its value in the primary truss, plus each redundant times its unit value.")
    given = dict(zip(working.releases or (), names, strict=True))
    for force in working.truss.columns:
        if force in given:
            name = given[force]
        else:
            name = script.calc(
                working.name(force), script.put(Num(whole[force]), solved), working.symbol(force)[2], names=False
            )
        working.keep_force(force, name)


def _with_symbols(working: TrussWorking, primary: Primary, unknowns: Sequence[Unknown]) -> tuple[Stress, list[Stress]]:
    """The forces with the redundants as symbols, and their rates of change with each."""
    working.script.step("primary-loads", f"The forces in terms of the {'redundants' if unknowns[1:] else 'redundant'}")
    symbols = {force: unknown.name for force, unknown in zip(primary.releases, unknowns, strict=True)}
    whole = primary.forces(real_loads(working.truss), symbols, unit=False)
    return whole, [{force: derivative(value, unknown.atom) for force, value in whole.items()} for unknown in unknowns]


def _work_sums(working: TrussWorking, columns: Sequence[Column], pairs: Sequence[tuple[int, int]]) -> Sequence[Node]:
    """Prints the loads' column and one for each redundant. With few of those, the table has their products too."""
    if len(columns) - 1 <= MOST_TABULATED:
        return tabulate(working, columns, pairs)
    tabulate(working, columns, ())
    return [bar_terms(working, columns[a].forces, columns[b].forces) for a, b in pairs]


def _cases(working: TrussWorking, primary: Primary, unknowns: Sequence[Unknown]) -> tuple[Stress, list[Stress]]:
    """The primary truss's forces under the loads, and under a unit of each redundant."""
    script, releases, count = working.script, primary.releases, len(unknowns)
    if count <= MOST_TAKEN_SINGLY:
        script.step("primary-loads", "The primary truss under the loads")
        loaded, units = primary.forces(real_loads(working.truss), {}, unit=False), []
        if any(loaded.values()):
            primary.draw("The forces F that the loads cause.", loaded, loaded=True)
        else:
            script.say("There is no load, and nothing else causes a force in a determinate truss.")
        script.step("unit-states", "Under a unit value of " + ("each redundant" if count > 1 else "the redundant"))
        for number, (force, unknown) in enumerate(zip(releases, unknowns, strict=True), 1):
            script.heading("Case {}: {} = 1, with no load", str(number), unknown.name)
            units.append(primary.forces({}, {force: UNITY}, unit=True))
            primary.draw(f"The unit forces of case {number}.", units[-1])
    else:
        whole, units = _with_symbols(working, primary, unknowns)
        loaded = {force: substitute(value, {u.atom: ZERO for u in unknowns}) for force, value in whole.items()}
        script.say(
            "The part of a force without them is {}, and what multiplies redundant i is its unit force {}.",
            letter("F"),
            letter("k", "i"),
        )
    return loaded, units


def _gaps(working: TrussWorking, loaded: Stress, units: list[Stress]) -> dict[tuple[int, int], Name]:
    """The gap at each release under each case. Case 0 is the loads, and the redundants count from 1."""
    script, scale, count = working.script, working.rigidity.node, len(units)
    script.step("flexibility-coefficients", "Displacements at the releases", uses=("unit-load",))
    F, L, EA, k_i, k_j = letter("F"), letter("L"), letter("EA"), letter("k", "i"), letter("k", "j")
    script.why(
        "By virtual work, the gap at release i in the primary truss is {}, to which the loads give the sum of {}. A "
        "unit value of redundant j opens it by {}, the sum of {}.",
        *(letter("Δ", "i0"), F * k_i * L / EA, letter("δ", "ij"), k_i * k_j * L / EA),
    )
    columns = [Column(F, loaded), *(Column(letter("k", str(i)), unit) for i, unit in enumerate(units, 1))]
    pairs = [(0, i) for i in range(1, count + 1)] + [(i, j) for i in range(1, count + 1) for j in range(i, count + 1)]
    found: dict[tuple[int, int], Name] = {}
    for (a, b), bars in zip(pairs, _work_sums(working, columns, pairs), strict=True):
        if a == 0:
            head, measure = (
                Name("Δ", script.subscripts.indices(b, 0, count), scale=scale),
                working.rigidity.measure(DISTANCE),
            )
        else:
            head, measure = Name("δ", script.subscripts.indices(a, b, count), scale=scale), DISTANCE if scale else PURE
        found[a, b] = found[b, a] = work_sum(working, head, bars, columns[a].forces, columns[b].forces, a == 0, measure)
    return found


def consistent_deformation(working: TrussWorking) -> None:
    script = working.script
    releases, unknowns = _begin(working)
    loaded, units = _cases(working, Primary(working, releases), unknowns)
    gaps, count = _gaps(working, loaded, units), len(releases)
    script.step("compatibility", "Compatibility")
    script.why(
        "The real truss has no gap at any release, so the redundants must undo the movement that the loads cause there."
    )
    sums = (add([gaps[0, i], *(gaps[i, j] * u.name for j, u in enumerate(unknowns, 1))]) for i in range(1, count + 1))
    balances = [Balance((), own, names=count <= 3, numbers=True, gathered=False) for own in sums]
    whole = {
        force: loaded[force] + total(unit[force] * u.name.value for unit, u in zip(units, unknowns, strict=True))
        for force in loaded
    }
    _finish(working, whole, unknowns, script.solve(balances, unknowns))


def least_work(working: TrussWorking) -> None:
    script = working.script
    releases, unknowns = _begin(working)
    whole, rates = _with_symbols(working, Primary(working, releases), unknowns)
    script.step("least-work", "Least work", uses=("least-work",))
    N, L, EA = letter("N"), letter("L"), letter("EA")
    energy, X = energy_letter(working), letter("X")
    script.why(
        "The strain energy is the sum of {}, and its derivative with respect to a redundant {} is the sum of {}. The "
        "gap at the release is {}, which must be nil.",
        *(N**2 * L / (2 * EA), X, N * partial_derivative("N", X) * L / EA, partial_derivative(energy, X)),
    )
    columns = [
        Column(N, whole),
        *(Column(partial_derivative("N", u.name), rate) for u, rate in zip(unknowns, rates, strict=True)),
    ]
    sums, gaps = _work_sums(working, columns, [(0, i) for i in range(1, len(columns))]), []
    for unknown, rate, bars in zip(unknowns, rates, sums, strict=True):
        head = partial_derivative(energy, unknown.name, working.rigidity.node).bound(ZERO, Use.LETTER)
        gaps.append(work_sum(working, head, bars, whole, rate, True, PURE))
    script.say("Each of these is nil:" if gaps[1:] else "That is nil:")
    _finish(working, whole, unknowns, script.solve([Balance((), gap) for gap in gaps], unknowns))


def _element_flexibilities(truss: Truss) -> list[dict[int, Scalar]]:
    """A row for each tension, and then for each reaction."""
    forces = list(truss.columns)
    rows = [{i: ZERO if bar.EA is RIGID else bar.length / bar.EA} for i, bar in enumerate(truss.bars)]
    rows += [{} for _ in truss.restraints]
    for hold in truss.holds:
        if hold.stiffness is not RIGID:
            shares = {forces.index(force): share for force, share in hold.force.items()}
            for i, share in shares.items():
                accumulate(rows[i], shares, share / hold.stiffness)
    return rows


def flexibility_matrix(working: TrussWorking) -> None:
    script, truss, rigidity, matrices = working.script, working.truss, working.rigidity, Matrices(working.script)
    releases, unknowns = _begin(working)
    loaded = [(joint, axis) for joint, axis in truss.freedoms if truss.load(joint)[axis]]
    rows: list[dict[Hashable, Scalar]] = [
        dict([*row.items(), (freedom, ONE if freedom in loaded else ZERO)]) for freedom, row in truss.rows.items()
    ]
    order: list[Hashable] = [*(force for force in truss.columns if force not in releases), *releases, *loaded]
    states = eliminate(rows, order).null_space()
    lengths: dict[Hashable, Scalar] = {tension(bar): bar.length for bar in truss.bars}
    forces, titles = list(truss.columns), [(unknown.name,) for unknown in unknowns]
    names: list[Inline] = [(letter(*working.symbol(force)[:2]),) for force in forces]

    def columns(keys: Sequence[Hashable], first: int) -> list[dict[int, Scalar]]:
        return [
            {
                j: states[first + j][force] * lengths.get(force, ONE) / lengths.get(key, ONE)
                for j, key in enumerate(keys)
            }
            for force in forces
        ]

    script.step("force-transformation", "The force transformation matrices")
    script.why(
        "The element forces are the tensions and the reactions. Each column lists them, from the joints of the primary "
        "truss, for a unit value of one load (in {}) or of one redundant (in {}).",
        *(letter("B", sub) for sub in "wx"),
    )
    numbers: list[Inline] = [(str(n),) for n in range(1, len(loaded) + 1)]
    if loaded:
        script.figure(
            "The coordinates of the loads.",
            partial(numbered_freedoms, script.lettering, truss, [(j, truss.axes[i]) for j, i in loaded]),
        )
        W = matrices.vector(script.name("W"), numbers, [truss.load(joint)[axis] for joint, axis in loaded])
        B_w = matrices.given(Name("B", "w"), names, numbers, columns(loaded, len(releases)))
    unit_forces = columns(releases, 0)
    B_x = matrices.given(Name("B", "x"), names, titles, unit_forces)
    for j in range(min(len(releases), MOST_TAKEN_SINGLY)):
        unit = {force: Num(row[j]) for force, row in zip(forces, unit_forces, strict=True)}
        script.figure(
            f"The forces under a unit value of redundant {j + 1}.",
            partial(bar_forces, script.lettering, truss, unit, loaded=False),
        )

    script.step("element-matrices", "The flexibility matrices", ("unit-load",))
    rigidity.state()
    script.why(
        "A unit tension stretches a bar by {}. A rigid support does not yield, and a spring yields by one over its "
        "stiffness.",
        letter("L") / letter("EA"),
    )
    F = matrices.given(Name("F"), names, names, _element_flexibilities(truss), rigidity.inverse)
    F_x = matrices.calc(Name("F", "x"), B_x.T * F * B_x, titles, titles, rigidity.inverse)
    gaps = [matrices.calc(Name("F", "w"), B_x.T * F * B_w, titles, numbers, rigidity.inverse) * W] if loaded else []
    free = [*truss.free.values(), *(-dot(way, truss.settlements[r.joint]) for r, way in truss.restraints.items())]
    if any(free) or not loaded:
        free_stretches(working)
        lead = ("The free lengthenings (for a reaction, how far its support moves against it):",)
        gaps.append(B_x.T * matrices.vector(Name("e"), names, free, lead=lead))

    script.step("compatibility", "The redundants, and the forces")
    X = close_gaps(matrices, F_x, rigidity.unit, gaps, titles)
    P = matrices.calc(script.name("P"), B_w * W + B_x * X if loaded else B_x * X, names)
    matrices.settle()
    for force, value in zip(forces, [entry.value for entry in matrices.entries(P)], strict=True):
        working.keep_force(force, working.name(force).bound(value))
