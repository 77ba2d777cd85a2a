"""The analysis of an arch, a cable, a bridge, a ring, a bar or a section."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from ..algebra import Scalar
from ..checks.bars import BarComparison
from ..checks.comparison import Comparison
from ..checks.influences import influence_checks
from ..checks.quadrature.arches import ArchSolution
from ..checks.quadrature.base import NumericalSolution
from ..checks.quadrature.cables import BridgeSolution, CableSolution
from ..checks.quadrature.solids import RingSolution, SectionSolution
from ..methods.arches import methods as arch_methods
from ..methods.arches.working import ArchWorking
from ..methods.body import BodyWorking
from ..methods.cables import bridge, catenary, funicular
from ..methods.cables.working import CableWorking
from ..methods.cross_section import SectionWorking
from ..methods.curved_in_plan import RingWorking
from ..methods.finite_element import BarWorking
from ..methods.registry import Method, lines_refusal
from ..model import quantities as q
from ..model.bodies import Ring
from ..model.problem import Option, Problem
from ..trace.blocks import Check
from .base import Analysis


def _cable_solution(working: BodyWorking) -> NumericalSolution:
    pull, up = (working.ordering.value(working.found[key].value) for key in (q.Named("H"), q.Reaction("V", "A")))
    return CableSolution(working.problem, pull, up)


def _hang(working: CableWorking) -> None:
    (catenary if working.cable.weight else funicular).solve(working)


def _ring_ends(problem: Problem) -> str:
    assert isinstance(problem.body, Ring)
    return problem.body.ends


def _always(_: Problem) -> None:
    return None


def _if_fixed(problem: Problem) -> str | None:
    return None if _ring_ends(problem) == "fixed" else "equilibrium and symmetry alone solve this beam"


def _unless_fixed(problem: Problem) -> str | None:
    return "with both ends fixed, the beam is statically indeterminate" if _ring_ends(problem) == "fixed" else None


def _if_elastic(problem: Problem) -> str | None:
    return None if getattr(problem.body, "elastic", False) else "it is for a two-hinged girder with theory: elastic"


def _choose_for_a_bridge(problem: Problem) -> tuple[str, str]:
    if problem.influences and not problem.loads:
        return "muller-breslau", ""
    return "statics" if _if_elastic(problem) else "least-work", ""


class Kind(NamedTuple):
    start: Callable[[Problem], BodyWorking]
    methods: Mapping[str, Method[Problem, Any]]
    check: Callable[[BodyWorking], Comparison]
    choose: Callable[[Problem], tuple[str, str]] | None = None  # by default, the first that applies


_GIRDER = (
    "the pull and the greatest tension in the cable, and draw the girder's shear force and bending moment diagrams"
)
_CURVED = "the bending and twisting moments, and draw their diagrams"
_BAR = "the displacements, the stresses and the reactions by finite elements"
_SECTION = "its neutral axes, its moduli, its yield and plastic moments and its shape factor"
_CAPTIONS = {"section": "The section.", "ring": "The beam, seen from above."}
KINDS = {
    "arch": Kind(ArchWorking, arch_methods.METHODS, lambda own: ArchSolution(own.problem), arch_methods.choose),
    "cable": Kind(
        CableWorking,
        {"statics": Method("the reactions, the shape and the tensions", _always, _hang)},
        _cable_solution,
    ),
    "bridge": Kind(
        bridge.BridgeWorking,
        {
            "statics": Method(_GIRDER, _always, bridge.solve),
            "least-work": Method(_GIRDER, _if_elastic, bridge.solve, lambda _: 1),
            "muller-breslau": Method(
                "{} by Müller-Breslau's principle", lines_refusal, partial(bridge.solve, with_lines=True)
            ),
        },
        lambda own: BridgeSolution(own.problem),
        _choose_for_a_bridge,
    ),
    "ring": Kind(
        RingWorking,
        {
            "statics": Method(_CURVED, _unless_fixed, RingWorking.solve),
            "least-work": Method(_CURVED, _if_fixed, RingWorking.solve, lambda _: 1),
            "castigliano": Method(_CURVED, _if_fixed, RingWorking.solve, lambda _: 1),
        },
        lambda own: RingSolution(own.problem),
    ),
    "bar": Kind(
        BarWorking,
        dict.fromkeys(("finite-element", "direct-stiffness"), Method(_BAR, _always, BarWorking.solve)),
        lambda own: BarComparison(own.problem),
    ),
    "section": Kind(
        SectionWorking,
        {"statics": Method(_SECTION, _always, SectionWorking.solve)},
        lambda own: SectionSolution(own.problem),
    ),
}


class BodyAnalysis(Analysis[Problem, BodyWorking]):
    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.model, self.kind = problem, KINDS[problem.structure.kind]
        self.methods = self.kind.methods

    def choose(self) -> tuple[str, str]:
        if self.kind.choose:
            return self.kind.choose(self.problem)
        return next(name for name in self.methods if not self.refusal(name)), ""

    def start(self, options: Mapping[str, Option], chosen_here: bool = False) -> BodyWorking:
        return self.kind.start(self.problem)

    def ask(self, working: BodyWorking, task: str, in_full: bool = True) -> None:
        question, kind = self.problem.question, self.problem.structure.kind
        working.script.say("{}", (question,) if question else working.question(task))
        working.script.figure(_CAPTIONS.get(kind, f"The {kind} and its loads."), working.draw)

    def title(self, working: BodyWorking) -> str:
        return working.title

    def carry_out(self, name: str, working: BodyWorking, reason: str) -> None:
        if reason:
            working.script.say("{}", reason)
        self.methods[name].solve(working)

    def balance(self, working: BodyWorking, approximate: bool) -> list[Check]:
        return working.balance()

    def comparison_for(self, working: BodyWorking) -> Comparison:
        return self.kind.check(working)

    def further_checks(self, working: BodyWorking) -> list[Check]:
        def under_a_unit_load(problem: Problem) -> Callable[[q.Quantity], Scalar | float | None]:
            return (ArchSolution if problem.structure.kind == "arch" else BridgeSolution)(problem).value

        return influence_checks(working, under_a_unit_load)

    def floating_point_disagreements(self) -> list[str]:
        return []
