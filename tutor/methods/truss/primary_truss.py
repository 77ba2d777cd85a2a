"""A plane or space truss as a primary structure: its bar forces joint by joint, and the table of their work."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from functools import partial

from ...figures.truss import bar_forces
from ...mechanics.redundants import Redundant, symbol_of
from ...mechanics.truss import Triple, dot, rank, tension
from ...model.structure import RIGID, Member
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter
from ...trace.tree import NOUGHT, Name, Node, add
from ...trace.values import Value, data, evaluated, geometry
from ..elements import spring_stiffness
from ..steps.cases import Case, InternalForces, Label, Letters, Role, Target
from ..steps.energy_symbol import partial_derivative
from ..steps.virtual_work import Detail, Notation, Pair, PrimaryStructure, Product, Settlement, Spring
from .counts import free_stretches
from .statics import Loads, Statics, real_loads
from .working import TrussWorking

MOST_COLUMNS_WITH_PRODUCTS = 3
_N, _L, _EA = letter("N"), letter("L"), letter("EA")


class PrimaryTruss(PrimaryStructure):
    """Among its internal forces, a bar's is under its `tension`."""

    notation = Notation(
        structure="truss",
        forces="forces",
        loads_caption="The forces F that the loads cause.",
        letters=Letters("F", letter("F"), "k", "N"),
        displacement=letter("F") * letter("k") * _L / _EA,
        gap=letter("F") * letter("k", "i") * _L / _EA,
        flexibility=letter("k", "i") * letter("k", "j") * _L / _EA,
        energy=_N**2 * _L / (2 * _EA),
        energy_rate=lambda load: _N * partial_derivative("N", load) * _L / _EA,
    )
    most_detail = Detail.TOTAL
    working: TrussWorking

    def __init__(self, working: TrussWorking, releases: Sequence[Redundant]) -> None:
        super().__init__(working, working.rigidity, releases)
        self.truss = truss = working.truss
        self.statics = Statics(truss, releases, working.sense)
        if truss.dimensions == 2:
            self.statics.reactions()
        self.statics.joints(cuts=False)
        sprung = [link for link in truss.links if link.stiffness is not RIGID]
        self.springs = [Spring(link.force, spring_stiffness(link.stiffness)) for link in sprung]
        movements = [(link, dot(link.axis, truss.settlements[link.joint])) for link in truss.links]
        self.settlements = [Settlement(link.force, data(movement)) for link, movement in movements if movement]

    def symbol(self, force: Redundant) -> Name:
        return letter(*symbol_of(force))

    # Statics

    def analyse(self, case: Case, label: Label) -> InternalForces:
        known = {force: case.redundants.get(force, NOUGHT) for force in self.releases}
        solver = self.statics.solver(self.working, self._loads(case), known, final=False, unit=not case.loaded)
        self.script.why(
            "Forces are summed to the right and upward, and moments {sense}. Zero-force members and reactions that "
            "nothing causes are passed over.",
            sense=self.working.sense_word,
        )
        wanted = [*self.releases, *self.statics.plan.groups]
        if case.added:
            wanted = [force for force in wanted if self._does_work(force)]
        values: dict[Hashable, Value] = {force: evaluated(solver[force]) for force in wanted}
        if label.role is Role.LOADS and not any(force.value for force in values.values()):
            self.script.say("There is no load, and nothing else causes a force in a determinate truss.")
        return InternalForces(label, values)

    def _does_work(self, force: Redundant) -> bool:
        """A reaction does none at a rigid support that stays still."""
        return force not in self.truss.restraints or force in self.yielding

    def _loads(self, case: Case) -> Loads:
        loads = real_loads(self.truss) if case.loaded else {}
        if case.added:
            joint, direction = self._joint_and_direction(case.added.target)
            others = loads.get(joint, [])
            if case.added.replaces:
                others = [(size, line) for size, line in others if rank([line, direction]) > 1]
            loads[joint] = [*others, (case.added.size, direction)]
        return loads

    def _joint_and_direction(self, target: Target) -> tuple[str, Triple]:
        assert target.direction
        return str(target.joint), self.truss.spread(target.direction)

    def tie_to_equilibrium(self, unit: InternalForces, target: Target) -> None:
        truss = self.truss
        loaded_joint, direction = self._joint_and_direction(target)
        supported = {reaction.joint for reaction in truss.restraints}
        for joint, axis in truss.freedoms:
            if joint not in supported:
                bars = truss.bars_at(joint)
                pulls = [unit[tension(bar)] * geometry(truss.away(bar, joint)[axis] / bar.length) for bar in bars]
                self.script.tie(add(pulls), -geometry(direction[axis]) if joint == loaded_joint else NOUGHT)

    def real_forces(self, where: InternalForces) -> InternalForces:
        return real_forces(self.working)

    def load_at(self, target: Target) -> Value:
        joint, direction = self._joint_and_direction(target)
        along = [(size, line) for size, line in real_loads(self.truss)[joint] if rank([line, direction]) == 1]
        return evaluated(add(size * geometry(dot(line, direction)) for size, line in along), in_full=True)

    def draw(self, caption: str, forces: InternalForces, action: Redundant | Target | None = None) -> None:
        if not any(force.value for force in forces.values.values()):
            return
        tensions: dict[Redundant, Node] = {tension(bar): forces[tension(bar)] for bar in self.truss.bars}
        unit_load = self._joint_and_direction(action) if isinstance(action, Target) else None
        draw = partial(bar_forces, self.script.lettering, self.truss, tensions, unit_load, forces.label.is_loaded)
        self.script.figure(caption, draw, uses=tensions.values())

    # Work

    def tabulate(self, columns: Sequence[InternalForces], pairs: Sequence[Pair]) -> list[Product]:
        """With few columns the table has their products too. Otherwise each sum is written bar by bar."""
        if len(columns) > MOST_COLUMNS_WITH_PRODUCTS:
            self._table(columns, ())
            return [Product(real, unit, self._bar_terms(real, unit)) for real, unit in pairs]
        columns = list(dict.fromkeys([*columns, *(case for pair in pairs for case in pair)]))
        sums = self._table(columns, pairs)
        return [Product(real, unit, [total]) for (real, unit), total in zip(pairs, sums, strict=True)]

    def _bar_term(self, bar: Member, real: InternalForces, unit: InternalForces) -> Node:
        """The product of a bar's two forces and its flexibility, times the drawn-out EA."""
        if not bar.is_extensible:
            return NOUGHT
        return real[tension(bar)] * unit[tension(bar)] * data(bar.length) / self.rigidity.multiple(bar)

    def _bar_terms(self, real: InternalForces, unit: InternalForces) -> list[Node]:
        terms = [self._bar_term(bar, real, unit) for bar in self.truss.bars]
        return self.counted([term for term in terms if term.evaluate()])

    def _table(self, columns: Sequence[InternalForces], pairs: Sequence[Pair]) -> list[Value]:
        """Prints the bars' forces and, for each pair, their product times L/EA. Returns the sums of those."""
        working, bars = self.working, self.truss.bars
        self.rigidity.state()
        products = [[evaluated(self._bar_term(bar, *pair)) for bar in bars] for pair in pairs]
        sums = [evaluated(add(self.counted([*terms]))) for terms in products]
        rows = []
        for index, bar in enumerate(bars):
            forces = [working.cell(column[tension(bar)], extra=1) for column in columns]
            terms = [working.cell(column[index]) for column in products]
            rows.append(Row(((bar.name,), *working.length_and_rigidity(bar), *forces, *terms)))
        header: list[Inline] = [("Bar",), (_L,), ("Rigidity",), *map(self._column_title, columns)]
        if pairs:
            rows.append(Row((("Sum",), *[()] * (len(header) - 1), *map(working.cell, sums)), ruled=True, total=True))
        claims = tuple(
            Claim((len(bars), column), tuple((row, column) for row in range(len(bars))))
            for column in range(len(header), len(header) + len(pairs))
        )
        header += [(self._product_title(*pair),) for pair in pairs]
        self.script.add(Table(self._caption(len(pairs)), tuple(header), tuple(rows), claims=claims))
        return sums

    def _column_title(self, column: InternalForces) -> Inline:
        title, note = column.label.written(self.notation.letters), column.label.note
        return (title, " ", *note) if note else (title,)

    def _product_title(self, real: InternalForces, unit: InternalForces) -> Node:
        first, second = (case.label.written(self.notation.letters) for case in (real, unit))
        return (first**2 if real is unit else first * second) * _L / _EA

    def _caption(self, products: int) -> Inline:
        if not self.rigidity.node or not products:
            return ()
        if products == 1:
            return self.script.words("The last column is to be divided by {EA}", EA=self.rigidity.node)
        return self.script.words("The last columns are to be divided by {EA}", EA=self.rigidity.node)

    def free_strains(self, unit: InternalForces) -> Iterator[Node]:
        if any(free and unit[tension(bar)].value for bar, free in self.truss.free.items()):
            stretches = free_stretches(self.working)
            self.script.why("Each free lengthening adds itself times that bar's unit force.")
            for bar, stretch in stretches.items():
                if unit[tension(bar)].value:
                    yield unit[tension(bar)] * stretch


def real_forces(working: TrussWorking, role: Role = Role.REAL) -> InternalForces:
    """The forces that have been found in the real truss."""
    return InternalForces(Label(role), {force: evaluated(value) for force, value in working.forces.items()})
