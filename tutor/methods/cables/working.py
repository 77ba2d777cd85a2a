"""A cable's working: its question, its figure, and what the funicular and the catenary share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NoReturn

from ...algebra import Scalar
from ...caching import cached_property
from ...errors import ProblemError
from ...figures.cables import loaded_cable
from ...mechanics.plan_loads import Sums
from ...mechanics.profiles import Profile
from ...mechanics.ribs import Rib
from ...model import quantities as q
from ...model.bodies import Cable
from ...model.problem import Problem
from ...model.units import FORCE, INTENSITY
from ...trace.blocks import Check, Inline
from ...trace.measures import RIGHTWARD, SHEAR, UPWARD
from ...trace.scene import Scene
from ...trace.tree import Name
from ..span.working import SpanWorking
from . import towers


class CableWorking(SpanWorking):
    def __init__(self, problem: Problem) -> None:
        assert isinstance(problem.body, Cable)
        self.cable = problem.body
        super().__init__(problem, Rib(self.cable.span, problem.ordering))
        self.title = "Catenary" if self.cable.weight else "Cable"

    @property
    def level(self) -> Scalar:
        return -self.cable.drop

    @cached_property
    def free_moments(self) -> Profile:
        """Those of a simple beam under the same loads."""
        return self.loads.profile(Sums(self.loads.simple_reaction()))

    def refuse(self, cause: str) -> NoReturn:
        raise ProblemError(cause, self.structure.place)

    def facts(self) -> Iterator[Inline]:
        script, cable = self.script, self.cable
        size, sign = script.lettering.unsigned(cable.drop)
        level: Inline = ("at one level",)
        if size:
            level = script.words("with B {} {} A", self.length(size), "below" if sign > 0 else "above")
        yield script.words("A cable hangs between A and B, {} apart, {}.", self.length(cable.span), level)
        if cable.weight:
            yield script.words("It weighs {} of its own length.", script.amount(cable.weight, INTENSITY, True))
        yield from self.carried("It")
        if cable.datum == "depth":
            yield script.words("At {} from A it is {} below A.", self.length(cable.at), self.length(cable.size))
        elif cable.datum == "dip":
            yield script.words("Its lowest point is {} below A.", self.length(cable.size))
        elif cable.datum == "length":
            yield script.words("It is {} long.", self.length(cable.size))
        else:
            yield script.words("Its horizontal pull is {}.", script.amount(cable.size, FORCE, True))
        yield from towers.facts(self, cable)

    def draw(self) -> Scene:
        """Before it is solved, so only the shape is true."""
        span, drop = map(self.ordering.value, (self.span, self.cable.drop))
        moment = (lambda x: x * (span - x)) if self.cable.weight else sampler(self.free_moments)
        largest = max(abs(moment(span * step / 50)) for step in range(51)) or 1.0
        sag = max(0.16 * span, 0.6 * abs(drop))
        return loaded_cable(
            self.script.lettering, self.problem, self.cable, lambda x: drop * x / span + sag * moment(x) / largest
        )

    def balance(self) -> list[Check]:
        return [] if self.cable.weight else super().balance()

    def keep_reactions(self, H: Name, first: Name, second: Name) -> None:
        self.give("H", H, SHEAR)
        for joint, vertical, sign in (("A", first, -1), ("B", second, 1)):
            self.keep(q.Reaction("V", joint), vertical, UPWARD)
            self.keep(q.Reaction("H", joint), self.script.name("H", joint).bound(sign * H.value), RIGHTWARD)


def sampler(profile: Profile) -> Callable[[float], float]:
    pieces = [(profile.rib.number(end), profile.rib.sampler(value)) for _, end, value in profile.segments]
    return lambda x: next((function for end, function in pieces if x <= end), pieces[-1][1])(x)
