"""A plane or space truss in the flexibility matrix method."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import partial
from itertools import product

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import eliminate
from ...figures.truss import bar_forces, numbered_freedoms
from ...mechanics.redundants import Redundant, symbol_of
from ...mechanics.truss import dot, tension
from ...model.structure import RIGID
from ...trace.blocks import Inline, MatrixName
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.tree import NOUGHT, Node, add
from ...trace.values import Value, data, geometry, named
from ..elements import Coefficients, spring_flexibility
from ..truss.counts import free_stretches
from ..truss.statics import real_loads
from ..truss.working import TrussWorking
from .element_forces import TRANSFORMATION_STEP, ElementForces, JointLoad
from .redundants import Redundants


class TrussElements(ElementForces):
    """The bars' tensions come first, and then the reactions."""

    compatibility_title = "The redundants, and the forces"

    def __init__(self, working: TrussWorking, redundants: Redundants) -> None:
        self.working, self.script, self.truss, self.redundants = working, working.script, working.truss, redundants
        self.forces = list(self.truss.columns)
        self.titles = [(letter(*symbol_of(force)),) for force in self.forces]
        self.loaded = [(joint, axis) for joint, axis in self.truss.freedoms if self.truss.load(joint)[axis]]
        self._under_unit = self._solve_primary()

    def _solve_primary(self) -> dict[Hashable, list[Scalar]]:
        """The element forces under a unit value of each redundant, and a unit load along each loaded freedom."""
        releases = self.redundants.releases
        rows: list[dict[Hashable, Scalar]] = [
            dict([*row.items(), (freedom, ONE if freedom in self.loaded else ZERO)])
            for freedom, row in self.truss.rows.items()
        ]
        actions: list[Hashable] = [*releases, *self.loaded]
        states = eliminate(rows, [*(force for force in self.forces if force not in releases), *actions]).null_space()
        # The equations are in tension coefficients.
        lengths: dict[Hashable, Scalar] = {tension(bar): bar.length for bar in self.truss.bars}
        return {
            action: [state[force] * lengths.get(force, ONE) / lengths.get(action, ONE) for force in self.forces]
            for action, state in zip(actions, states, strict=True)
        }

    def joint_loads(self) -> list[JointLoad]:
        script, truss = self.script, self.truss
        script.step(*TRANSFORMATION_STEP)
        if self.loaded:
            arrows = [(joint, truss.axes[axis]) for joint, axis in self.loaded]
            script.figure("The coordinates of the loads.", partial(numbered_freedoms, script.lettering, truss, arrows))
        loads = real_loads(truss)
        return [
            JointLoad(add(size * geometry(line[axis]) for size, line in loads[joint]), self._under_unit[joint, axis])
            for joint, axis in self.loaded
        ]

    def introduce(self) -> list[Inline]:
        self.script.why("The element forces are the tensions and the reactions.")
        return [(unknown.name,) for unknown in self.redundants.unknowns]

    def under_redundants(self) -> list[list[Scalar]]:
        return [self._under_unit[force] for force in self.redundants.forces]

    def draw(self, index: int, forces: Sequence[Value]) -> None:
        sizes: dict[Redundant, Node] = dict(zip(self.forces, forces, strict=True))
        draw = partial(bar_forces, self.script.lettering, self.truss, sizes, loaded=False)
        self.script.figure(f"The forces under a unit value of redundant {index + 1}.", draw, uses=forces)

    def flexibilities(self) -> list[dict[int, Node]]:
        script, truss = self.script, self.truss
        script.why(
            "A unit tension stretches a bar by {flexibility}. A rigid support does not yield, and the flexibility of "
            "a spring is one over its stiffness.",
            flexibility=letter("L") / letter("EA"),
        )
        rows = [{index: Coefficients(script, bar).axial_flexibility()} for index, bar in enumerate(truss.bars)]
        rows += [{} for _ in truss.restraints]
        for link in truss.links:
            if link.stiffness is RIGID:
                continue
            shares = {self.forces.index(force): geometry(share) for force, share in link.force.items()}
            for i, j in product(shares, repeat=2):
                rows[i][j] = rows[i].get(j, NOUGHT) + shares[i] * shares[j] * spring_flexibility(link.stiffness)
        return rows

    def free_deformations(self) -> list[Node]:
        truss, stretches = self.truss, free_stretches(self.working)
        movements = [dot(line, truss.settlements[reaction.joint]) for reaction, line in truss.restraints.items()]
        return [*(stretches.get(bar, NOUGHT) for bar in truss.bars), *(-data(movement) for movement in movements)]

    def keep(self, matrices: Matrices, formula: Node, redundants: MatrixName) -> None:
        forces = matrices.calc(self.script.name("P"), formula, self.titles)
        matrices.settle()
        for force, value in zip(self.forces, matrices.entries(forces), strict=True):
            self.working.keep_force(force, named(self.working.name(force), value))
