"""The analysis of a plane or space truss."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from ..caching import cached_property
from ..checks.influences import influence_checks
from ..checks.reference.truss import TrussReference, floating
from ..checks.trusses import TrussComparison, joint_balance, whole_balance
from ..figures.truss import loaded_truss
from ..mechanics.truss import Truss
from ..methods import question
from ..methods.influence.finding import find_influences
from ..methods.influence.trusses import TrussLines
from ..methods.truss import methods
from ..methods.truss.finding import find_what_is_asked, natural_request
from ..methods.truss.working import TrussWorking
from ..model.problem import Option, Problem
from ..model.quantities import Quantity
from ..trace.blocks import Check
from .base import Analysis


class TrussAnalysis(Analysis[Truss, TrussWorking]):
    methods = methods.METHODS

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.model = Truss(self.problem)

    @cached_property
    def comparison(self) -> TrussComparison:
        return TrussComparison(self.problem)

    @property
    def can_keep_surds(self) -> bool:
        return not self.model.degree and not any(joint.support.angle for joint in self.problem.structure.supported)

    def choose(self) -> tuple[str, str]:
        return methods.choose(self.model)

    def start(self, options: Mapping[str, Option], chosen_here: bool = False) -> TrussWorking:
        return TrussWorking(self.model, options.get("redundants"))

    def ask(self, working: TrussWorking, task: str, in_full: bool = True) -> None:
        problem, script = working.problem, working.script
        script.say("{}", (problem.question,) if problem.question else question.question(working, task))
        script.figure("The truss and its loads.", partial(loaded_truss, script.lettering, working.truss))

    def title(self, working: TrussWorking) -> str:
        if self.model.dimensions == 3:
            return "Space truss"
        return "Redundant truss" if self.model.degree else "Plane truss"

    def carry_out(self, name: str, working: TrussWorking, reason: str) -> None:
        problem = working.problem
        with_lines = name == "muller-breslau" or bool(problem.influences or problem.traffic)
        if with_lines and not problem.loads and not problem.asked:
            working.script.say("Tension is positive.")
            working.leave_unloaded()
        elif name == "muller-breslau":
            self._under_its_loads(working, *methods.choose_for_loads(self.model))
        else:
            self._under_its_loads(working, name, reason)
        if with_lines and problem.deck:
            find_influences(working, TrussLines, [own for own in self.model.restraints if own.component == "V"])

    def further_checks(self, working: TrussWorking) -> list[Check]:
        return influence_checks(working, lambda problem: TrussReference(problem).value)

    def _under_its_loads(self, working: TrussWorking, name: str, reason: str) -> None:
        working.script.say("{}Tension is positive.", f"{reason} " if reason else "")
        self.methods[name].solve(working)
        if name != "williot-mohr":
            working.summary()
        extra = natural_request(working) if name in ("unit-load", "castigliano") else []
        find_what_is_asked(working, [*working.problem.asked, *extra], by_energy=name in ("castigliano", "least-work"))

    def balance(self, working: TrussWorking, approximate: bool) -> list[Check]:
        return [*whole_balance(working), joint_balance(working)] if working.forces else []

    def floating(self) -> Callable[[Quantity], float | None]:
        return floating(self.problem)
