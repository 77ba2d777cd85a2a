"""The method that a teacher would pick for an arch, a cable, a bridge, a ring, a bar or a section."""

from __future__ import annotations

from ...model.bodies import Arch, Bar, Ring
from ...model.problem import Problem
from ..refusals import determinate_ring, inelastic_bridge
from . import FOR_INFLUENCE_LINES, Choice

_BY_HINGES = {
    3: Choice("statics", "A three-hinged arch is statically determinate, so equilibrium alone solves it."),
    2: Choice("consistent-deformation", "A two-hinged arch has one redundant, so consistent deformation suits it."),
    0: Choice("elastic-centre", "A fixed arch has three redundants, and the elastic centre lets each be found alone."),
}


def choose(problem: Problem) -> Choice:
    body = problem.body
    if isinstance(body, Arch):
        if problem.wants_lines and not problem.loads:
            return FOR_INFLUENCE_LINES
        return _BY_HINGES[body.hinges]
    if problem.structure.kind == "bridge":
        if problem.influences and not problem.loads:
            return FOR_INFLUENCE_LINES
        return Choice("statics" if inelastic_bridge(problem) else "least-work")
    if isinstance(body, Ring):
        return Choice("statics" if determinate_ring(problem) else "least-work")
    if isinstance(body, Bar):
        return Choice("finite-element")
    return Choice("statics")
