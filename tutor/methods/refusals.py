"""Reasons for refusing a structure that several methods share. Each gives a clause, or None if it has no objection."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from ..mechanics.frame_model import FrameModel
from ..model.bodies import Arch, Ring
from ..model.problem import Problem
from ..registry import Family, family_of

Model = TypeVar("Model")


def first_of(*refusals: Callable[[Model], str | None]) -> Callable[[Model], str | None]:
    """A refusal that gives the first objection of several."""

    def refusal(model: Model) -> str | None:
        for objection in refusals:
            if reason := objection(model):
                return reason
        return None

    return refusal


def unusual_members(model: FrameModel) -> str | None:
    """For a method that rests on the stiffnesses of a straight member that does not shear."""
    return model.layout.unusual


def no_collapse(model: FrameModel) -> str | None:
    return model.plastic.refusal


def no_influence_line(problem: Problem) -> str | None:
    if problem.wants_lines or not problem.loads:
        return None
    if family_of(problem.method) is Family.INFLUENCE_LINES:
        return None
    return "it is for influence lines, so ask for one, as find: [IL V_A]"


def arch_redundants(problem: Problem) -> int:
    assert isinstance(problem.body, Arch)
    return 3 - problem.body.hinges


def determinate_arch(problem: Problem) -> str | None:
    return None if arch_redundants(problem) else "a three-hinged arch is statically determinate"


def determinate_ring(problem: Problem) -> str | None:
    assert isinstance(problem.body, Ring)
    return None if problem.body.ends == "fixed" else "equilibrium and symmetry alone solve this beam"


def inelastic_bridge(problem: Problem) -> str | None:
    return None if getattr(problem.body, "elastic", False) else "it is for a two-hinged girder with theory: elastic"
