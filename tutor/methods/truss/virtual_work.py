"""A truss's forces under one case after another, and the table of the work of one on the strains of another."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...algebra import ZERO, Scalar, linear, total
from ...figures.truss import bar_forces
from ...mechanics.redundants import Redundant, Stress
from ...mechanics.truss import Triple, dot, tension
from ...model.structure import RIGID
from ...trace.blocks import Claim, Inline, Relation, Row, Table
from ...trace.formulas import letter
from ...trace.measures import Measure
from ...trace.tree import NOUGHT, Name, Node, Num, Use, add
from .counts import free_stretches
from .statics import Loads, Statics
from .working import TrussWorking


class Column(NamedTuple):
    title: Node
    forces: Stress
    note: Inline = ()


class Primary:
    """The truss with some forces released, or the determinate truss itself."""

    def __init__(self, working: TrussWorking, releases: Sequence[Redundant]) -> None:
        self.working, self.script, self.truss, self.releases = working, working.script, working.truss, releases
        self.statics = Statics(self.truss, releases, working.sense)
        if self.truss.dimensions == 2:
            self.statics.reactions()
        self.statics.joints(cuts=False)

    def forces(
        self, loads: Loads, redundants: Mapping[Redundant, Node], unit: bool, every_reaction: bool = True
    ) -> Stress:
        """Prints the equilibrium of the joints under one case. A rigid support that stays still does no work."""
        known = {force: redundants.get(force, NOUGHT) for force in self.releases}
        solver = self.statics.solver(self.working, loads, known, final=False, unit=unit)
        self.script.why(
            "Forces are summed to the right and upward, and moments {}. A force that nothing causes is nil, and is "
            "passed over.",
            self.working.sense_word,
        )
        truss = self.truss
        still = {r for r in truss.restraints if not every_reaction and not any(truss.settlements[r.joint])}
        still -= {force for hold in truss.holds if hold.stiffness is not RIGID for force in hold.force}
        wanted = (force for force in (*self.releases, *self.statics.plan.groups) if force not in still)
        return {force: solver[force].evaluate() for force in wanted}

    def draw(
        self, caption: str, forces: Stress, unit_load: tuple[str, Triple] | None = None, loaded: bool = False
    ) -> None:
        sizes = {force: Num(size) for force, size in forces.items()}
        self.script.figure(caption, partial(bar_forces, self.script.lettering, self.truss, sizes, unit_load, loaded))


def tabulate(working: TrussWorking, columns: Sequence[Column], pairs: Sequence[tuple[int, int]]) -> list[Name]:
    """Prints the bars' forces and, for each pair of columns, their product times L/EA. Returns those sums, times EA."""
    script, rigidity, L, EA = working.script, working.rigidity, letter("L"), letter("EA")
    rigidity.state()
    rows, proofs = [], []
    products: list[list[Scalar]] = [[] for _ in pairs]
    for bar in working.truss.bars:
        forces = [script.printed(Num(own.forces[tension(bar)]), extra=1) for own in columns]
        flexibility = ZERO if bar.EA is RIGID else bar.length / rigidity.ratio(bar)
        cells = [*working.length_and_rigidity(bar), *((force,) for force in forces)]
        for (a, b), own in zip(pairs, products, strict=True):
            own.append(columns[a].forces[tension(bar)] * columns[b].forces[tension(bar)] * flexibility)
            cell = script.printed(Num(own[-1]))
            cells.append((cell,))
            proofs.append(Relation(cell, forces[a] * forces[b] * Num(flexibility)))
        rows.append(Row(((bar.name,), *cells)))
    first = 3 + len(columns)
    claims = [Claim((len(rows), c), tuple((r, c) for r in range(len(rows)))) for c in range(first, first + len(pairs))]
    if pairs:
        totals = (working.cell(Num(total(own))) for own in products)
        rows.append(Row((("Sum",), *[()] * (first - 1), *totals), ruled=True, total=True))
    titles = [(columns[a].title ** 2 if a == b else columns[a].title * columns[b].title) * L / EA for a, b in pairs]
    header: tuple[Inline, ...] = (
        ("Bar",),
        (L,),
        ("Rigidity",),
        *((own.title, *own.note) for own in columns),
        *((title,) for title in titles),
    )
    caption: Inline = ()
    if rigidity.node and pairs:
        subject = "columns are" if pairs[1:] else "column is"
        caption = script.words("The last {} to be divided by {}", subject, rigidity.node)
    script.add(Table(caption, header, tuple(rows), claims=tuple(claims), proofs=tuple(proofs)))
    sums = (total(script.rules.apply("work-terms", own, script.steps[-1].id)) for own in products)
    return [Name("Σ", value=value, use=Use.LETTER) for value in sums]


def bar_terms(working: TrussWorking, first: Stress, second: Stress) -> Node:
    """The same sum, term by term."""
    return add(
        Num(a) * Num(b) * Num(bar.length, True) / Num(working.rigidity.ratio(bar), True)
        for bar in working.truss.bars
        if bar.EA is not RIGID and (a := first[tension(bar)]) and (b := second[tension(bar)])
    )


def work_sum(
    working: TrussWorking, head: Name, bars: Node, real: Stress, unit: Stress, imposed: bool, measure: Measure
) -> Name:
    """Prints EA times the work of the unit forces: `bars`, with the springs and whatever is imposed."""
    terms = other_terms(working, real, unit, imposed)
    formula = bars + Num(working.rigidity.value, True) * add(terms) if terms else bars
    return working.script.calc(head, formula, measure, names=False)


def other_terms(working: TrussWorking, real: Stress, unit: Stress, imposed: bool) -> list[Node]:
    script, truss, terms = working.script, working.truss, list[Node]()
    for hold in (hold for hold in truss.holds if hold.force.keys() <= unit.keys()):
        reaction = linear.dot(hold.force, unit)
        if hold.stiffness is not RIGID and reaction and (force := linear.dot(hold.force, real)):
            script.why("A spring adds the product of its two forces, over its stiffness.")
            terms.append(Num(force) * Num(reaction) / Num(hold.stiffness, True))
        if imposed and reaction and (moved := dot(hold.axis, truss.settlements[hold.joint])):
            script.why("A support's movement takes away the work of the unit reaction on it.")
            terms.append(-(Num(reaction) * Num(moved, True)))
    if imposed and any(free and unit[tension(bar)] for bar, free in truss.free.items()):
        free_stretches(working)
        script.why("Each free lengthening adds itself times that bar's unit force.")
        terms += [Num(unit[tension(bar)]) * free for bar, free in working.stretches.items() if unit[tension(bar)]]
    return terms
