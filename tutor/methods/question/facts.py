"""The data of a beam, a frame or a truss, in the order in which its question gives them."""

from __future__ import annotations

from ...model.problem import Problem
from ...trace.blocks import Inline
from ...trace.script import Script
from .layout import geometry, hinges, supports
from .loads import free_strains, joint_loads, member_loads
from .properties import rigidities, strengths


def facts(script: Script, problem: Problem, is_elastic: bool) -> list[Inline]:
    """Its sentences. A question that is not `is_elastic` need not say that the rigidity is constant."""
    structure = problem.structure
    sentences = [supports(script, structure)]
    if structure.kind != "beam":
        sentences += geometry(script, structure)
    sentences += hinges(script, structure)
    sentences += member_loads(script, problem)
    sentences += joint_loads(script, problem)
    sentences += rigidities(script, structure, is_elastic)
    sentences += free_strains(script, problem)
    sentences += strengths(script, structure)
    return sentences
