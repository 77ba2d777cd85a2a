"""A plane or space truss in the force methods: its choice of redundants, and its final forces."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from operator import itemgetter

from ...algebra import Scalar
from ...figures.truss import primary_truss
from ...mechanics.redundants import Redundant
from ...mechanics.self_stress import work_in_truss
from ...model.quantities import Reaction
from ..truss.counts import bar_geometry, static_count
from ..truss.primary_truss import PrimaryTruss
from ..truss.working import TrussWorking
from .redundants import IndeterminateStructure, Redundants, Superposition, choice_sentence
from .truss_elements import TrussElements


class IndeterminateTruss(IndeterminateStructure[PrimaryTruss]):
    """Its redundants are tensions and reactions."""

    def __init__(self, working: TrussWorking) -> None:
        self.working, self.script, self.truss = working, working.script, working.truss

    def choose_redundants(self) -> Redundants:
        working, script, truss, option = self.working, self.script, self.truss, self.working.redundants
        forces = truss.accept(option.requests, option.place) if option else truss.choose()
        working.releases = forces
        unknowns = [script.unknown(*working.symbol(force)) for force in forces]
        script.step("redundants", "The redundants and the primary truss")
        static_count(working)
        script.paragraph(choice_sentence(script, unknowns, as_asked=bool(option)), _what_is_left(forces))
        script.figure(
            "The primary truss, with the loads and the redundants in their positive senses.",
            partial(primary_truss, script.lettering, truss, forces),
        )
        bar_geometry(working, every_bar=False)
        return Redundants(forces, unknowns)

    def released(self, redundants: Redundants) -> PrimaryTruss:
        return PrimaryTruss(self.working, redundants.releases)

    def superpose(self, primary: PrimaryTruss, cases: Superposition) -> None:
        working, script = self.working, self.script
        script.step("superposition", "Superposition")
        script.why(
            "By superposition, each force is its value in the loaded primary truss, plus each redundant times its unit "
            "value."
        )
        for force in self.truss.columns:
            if force in cases.redundants:
                working.keep_force(force, cases.redundants[force])
            else:
                formula, (_, _, measure) = cases.of(itemgetter(force)), working.symbol(force)
                working.keep_force(force, script.calc(working.name(force), formula, measure, names=False))

    def element_forces(self, redundants: Redundants) -> TrussElements:
        return TrussElements(self.working, redundants)

    def work_of_self_stress(self, redundants: Redundants, sizes: Sequence[Scalar]) -> Scalar:
        return work_in_truss(self.truss, dict(zip(redundants.forces, sizes, strict=True)))


def _what_is_left(forces: Sequence[Redundant]) -> str:
    reactions = sum(isinstance(force, Reaction) for force in forces)
    if len(forces) == 1 and reactions:
        return "Freeing that support in that direction leaves a stable, determinate truss."
    if len(forces) == 1:
        return "Cutting that bar leaves a stable, determinate truss."
    if reactions == len(forces):
        return "Freeing each such support in that direction leaves a stable, determinate truss."
    if reactions:
        return (
            "Cutting each such bar and freeing each such support in that direction leaves a stable, determinate truss."
        )
    return "Cutting each such bar leaves a stable, determinate truss."
