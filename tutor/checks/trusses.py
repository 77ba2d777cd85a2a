"""The checks on a truss: its equilibrium, and its answers against the reference solver."""

from __future__ import annotations

from ..algebra import total
from ..algebra.roots import Root
from ..mechanics.truss import tension
from ..methods.steps.resultants import scaled
from ..methods.truss.statics import about, along, real_loads
from ..methods.truss.working import TrussWorking
from ..model.problem import Problem
from ..model.quantities import Quantity, Translation
from ..model.units import FORCE, MOMENT
from ..trace.blocks import Check
from ..trace.measures import Measure
from ..trace.tree import Name, Use, add
from .comparison import NUMERICAL, Comparison, agreement
from .reference.truss import TrussReference


class TrussComparison(Comparison):
    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.reference = TrussReference(problem)

    def known(self, quantity: Quantity) -> Root | None:
        return None if (value := self.reference.value(quantity)) is None else Root(value)

    def largest(self, kind: str) -> float:
        reference = self.reference
        values = {
            "force": [*reference.tensions.values(), *(force for _, force in reference.holds)],
            "displacement": list(reference.moves.values()),
        }
        return max((abs(self.number(value)) for value in values.get(kind, ())), default=0.0)

    def movements(self, working: TrussWorking) -> Check:
        """Whether every joint moves as the reference finds, for a method that gives them all."""
        wrong = []
        for (joint, axis), movement in working.moves.items():
            if not self.agrees(
                Translation("sway", joint), movement.value, self.reference.moves[joint, axis], NUMERICAL
            ):
                wrong.append(joint)
        return agreement("A separate solve gives every joint the same movement", list(dict.fromkeys(wrong)))


def whole_balance(working: TrussWorking) -> list[Check]:
    script, truss = working.script, working.truss
    acting = [(r.joint, working.forces[r], way) for r, way in truss.restraints.items()]
    forces = [*acting, *((joint, size, way) for joint, here in real_loads(truss).items() for size, way in here)]
    words = ("horizontal forces", "vertical forces", "forces along z")
    sums = [
        (what, Name("Σ" + letter, use=Use.LETTER), along(axis), FORCE)
        for what, letter, axis in zip(words, "HVZ", truss.axes, strict=False)
    ]
    if truss.dimensions == 2:
        pivot = truss.structure.supported[0].name
        moment = about(truss.points[pivot], working.sense)
        sums.append((f"moments about {pivot}", Name("ΣM", pivot, use=Use.LETTER), moment, MOMENT))
    checks = []
    for what, head, weigh, dimension in sums:
        terms = [
            scaled(working, size, share) for joint, size, way in forces if (share := weigh(truss.points[joint], way))
        ]
        if any(term.evaluate() for term in terms):
            balanced = not script.calc(head, add(terms), Measure(dimension), names=False).value
            script.mark_last(balanced)
            checks.append(Check(f"The {what} balance", balanced))
    return checks


def joint_balance(working: TrussWorking) -> Check:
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
