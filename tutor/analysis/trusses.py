"""The analysis of a plane or space truss."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from ..algebra import total
from ..algebra.roots import Root
from ..caching import cached_property
from ..figures.truss import loaded_truss
from ..mechanics.truss import Truss, tension
from ..mechanics.truss_reference import TrussReference, floating
from ..methods import question
from ..methods.influence.finding import find_influences
from ..methods.influence.trusses import TrussLines
from ..methods.steps.resultants import scaled
from ..methods.truss import methods
from ..methods.truss.finding import find_what_is_asked, natural_request
from ..methods.truss.statics import about, along, real_loads
from ..methods.truss.working import TrussWorking
from ..model.problem import Option, Problem
from ..model.quantities import Quantity
from ..model.units import FORCE, MOMENT
from ..trace.blocks import Check
from ..trace.measures import Measure
from ..trace.tree import Name, Use, add
from .base import Analysis
from .comparison import Comparison, agreement
from .influences import influence_checks


class TrussComparison(Comparison):
    def __init__(self, truss: Truss) -> None:
        super().__init__(truss.problem)
        self.reference = TrussReference(truss)

    def known(self, quantity: Quantity) -> Root | None:
        return None if (value := self.reference.value(quantity)) is None else Root(value)

    def largest(self, kind: str) -> float:
        reference = self.reference
        values = {
            "force": [*reference.tensions.values(), *(force for _, force in reference.holds)],
            "displacement": list(reference.moves.values()),
        }
        return max((abs(self.number(value)) for value in values.get(kind, ())), default=0.0)


class TrussAnalysis(Analysis[Truss, TrussWorking]):
    methods = methods.METHODS

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.model = Truss(self.problem)

    @cached_property
    def comparison(self) -> TrussComparison:
        return TrussComparison(self.model)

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
        return influence_checks(working, lambda problem: TrussReference(Truss(problem)).value)

    def _under_its_loads(self, working: TrussWorking, name: str, reason: str) -> None:
        working.script.say("{}Tension is positive.", f"{reason} " if reason else "")
        self.methods[name].solve(working)
        if name != "williot-mohr":
            working.summary()
        extra = natural_request(working) if name in ("unit-load", "castigliano") else []
        find_what_is_asked(working, [*working.problem.asked, *extra], by_energy=name in ("castigliano", "least-work"))

    def balance(self, working: TrussWorking, approximate: bool) -> list[Check]:
        return [*self._whole_balance(working), self._joint_balance(working)] if working.forces else []

    def _whole_balance(self, working: TrussWorking) -> list[Check]:
        script, truss = working.script, working.truss
        acting = [(r.joint, working.forces[r], way) for r, way in truss.restraints.items()]
        forces = [*acting, *((joint, size, way) for joint, here in real_loads(truss).items() for size, way in here)]
        words = ("horizontal forces", "vertical forces", "forces along z")
        sums = [
            (what, Name("Σ" + own, use=Use.LETTER), along(axis), FORCE)
            for what, own, axis in zip(words, "HVZ", truss.axes, strict=False)
        ]
        if truss.dimensions == 2:
            pivot = truss.structure.supported[0].name
            moment = about(truss.points[pivot], working.sense)
            sums.append((f"moments about {pivot}", Name("ΣM", pivot, use=Use.LETTER), moment, MOMENT))
        checks = []
        for what, head, weigh, dimension in sums:
            terms = [
                scaled(working, size, share)
                for joint, size, way in forces
                if (share := weigh(truss.points[joint], way))
            ]
            if any(term.evaluate() for term in terms):
                balanced = not script.calc(head, add(terms), Measure(dimension), names=False).value
                script.mark_last(balanced)
                checks.append(Check(f"The {what} balance", balanced))
        return checks

    def _joint_balance(self, working: TrussWorking) -> Check:
        truss = working.truss
        sizes = working.values() | {tension(bar): working.forces[tension(bar)].value / bar.length for bar in truss.bars}
        loose = [
            joint
            for (joint, axis), row in truss.rows.items()
            if truss.load(joint)[axis] + total(sizes[f] * c for f, c in row.items())
        ]
        check = agreement("Every joint is in equilibrium", loose[:1])
        working.script.add(check)
        return check

    def floating(self) -> Callable[[Quantity], float | None]:
        return floating(self.model)
