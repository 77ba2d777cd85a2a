"""What the plastic methods need to know of a structure, each part worked out once, and why they may not apply."""

from __future__ import annotations

from ...algebra import Scalar, UndecidedError, symbol
from ...algebra.linear import InconsistentError
from ...algebra.simplex import UnboundedError
from ...caching import cached_property
from ...errors import listing
from ...model import loads as model
from ...model.problem import Problem
from ...model.quantities import Collapse as Asked
from ...model.structure import RIGID, Member
from ...registry import Family, family_of
from ..loading import Loading
from .collapse import Collapse
from .runs import Skeleton
from .stages import Elastic, Stages, TooManyHingesError

MOST_END_MOMENTS = 210

_OPEN = "which hinges form depends on the sizes of the symbols, so put numbers for their ratios with given"


def forces_only(problem: Problem) -> Problem:
    """Imposed movements and strains have no effect on the collapse load."""
    kept = model.JointForce | model.JointCouple | model.PointLoad | model.Couple | model.DistributedLoad
    return problem.with_loads(load for load in problem.loads if isinstance(load, kept))


class PlasticModel:
    """`elastic` gives the elastic moments that the hinge-by-hinge method starts each stage from."""

    def __init__(self, problem: Problem, elastic: Elastic) -> None:
        self.problem, self.elastic = problem, elastic
        self.asked = [r.quantity for r in problem.named if isinstance(r.quantity, Asked)]
        members = problem.structure.members
        self.Mp: dict[Member, Scalar | None] = {member: member.Mp for member in members}
        if not any(self.Mp.values()) and (self.asked or family_of(problem.method) is Family.PLASTIC):
            usual = next((own.Mp for own in self.asked if own.Mp), symbol("Mp"))
            self.Mp = {member: None if member.EI is RIGID else usual for member in members}

    @cached_property
    def skeleton(self) -> Skeleton:
        return Skeleton(Loading(forces_only(self.problem)), self.Mp)

    @cached_property
    def collapse(self) -> Collapse:
        return Collapse(self.skeleton)

    @cached_property
    def stages(self) -> Stages:
        return Stages(self.skeleton, self.elastic)

    @cached_property
    def refusal(self) -> str | None:
        if not any(self.Mp.values()):
            return "it needs the members' plastic moment, Mp"
        if missing := [member.name for member, Mp in self.Mp.items() if Mp is None and member.EI is not RIGID]:
            return f"it needs the plastic moment Mp of {listing(missing)} too"
        if any(member.arc for member in self.Mp):
            return "it is for straight members"
        try:
            count = len(self.skeleton.at_ends) - len(self.skeleton.turning)
            if count > MOST_END_MOMENTS and self.problem.structure.kind != "beam":
                return f"it would have {count} independent end moments to find, and it takes up to {MOST_END_MOMENTS}"
            self.collapse.mechanisms.under_spreads()
        except UndecidedError:
            return _OPEN
        except UnboundedError:
            return "no load factor makes it collapse by bending, since no load bends a member that can yield"
        return None

    @cached_property
    def stages_refusal(self) -> str | None:
        if self.refusal:
            return self.refusal
        try:
            return None if self.stages.stages else _OPEN
        except UndecidedError:
            return _OPEN
        except TooManyHingesError as error:
            return f"at least {error} hinges form, which are too many to follow one by one in so large a structure"
        except InconsistentError:
            return "a hinge would turn in a rigid member, whose elastic moments are not defined"
