"""A cable's working: its question, its figure, and what the funicular and the catenary share."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NoReturn

from ...errors import ProblemError
from ...figures.cables import Dip, Tension, hanging_cable, loaded_cable
from ...mechanics.profiles import Profile
from ...mechanics.ribs import Rib
from ...model import quantities as q
from ...model.bodies import Cable
from ...model.problem import Problem
from ...model.units import FORCE, INTENSITY
from ...trace.blocks import Check, Inline
from ...trace.measures import RIGHTWARD, SHEAR, UPWARD
from ...trace.scene import Scene
from ...trace.values import Value, data, named
from ..span.working import SpanWorking
from . import towers


class CableWorking(SpanWorking):
    """The working for a cable, under loads or under its own weight."""

    def __init__(self, problem: Problem) -> None:
        assert isinstance(problem.body, Cable)
        self.cable = problem.body
        super().__init__(problem, Rib(self.cable.span, problem.ordering))
        self.title = "Catenary" if self.cable.weight else "Cable"

    @property
    def level(self) -> Value:
        return data(-self.cable.drop)

    def refuse(self, cause: str) -> NoReturn:
        raise ProblemError(cause, self.structure.place)

    def facts(self) -> Iterator[Inline]:
        script, cable = self.script, self.cable
        yield self._supports()
        if cable.weight:
            weight = script.amount(data(cable.weight), INTENSITY)
            yield script.words("It weighs {weight} of its own length.", weight=weight)
        yield from self.carried("It")
        yield self._datum()
        yield from towers.facts(self, cable)

    def _supports(self) -> Inline:
        script, span, drop = self.script, self.length(self.span), self.cable.drop
        if not drop:
            return script.words("A cable hangs between A and B, {span} apart, at one level.", span=span)
        if self.ordering.sign(drop) == -1:
            sentence = "A cable hangs between A and B, {span} apart, with B {height} above A."
            return script.words(sentence, span=span, height=self.length(-drop))
        sentence = "A cable hangs between A and B, {span} apart, with B {depth} below A."
        return script.words(sentence, span=span, depth=self.length(drop))

    def _datum(self) -> Inline:
        """The one further fact that fixes the cable's shape."""
        script, cable = self.script, self.cable
        if cable.datum == "H":
            return script.words("Its horizontal pull is {pull}.", pull=script.amount(data(cable.size), FORCE))
        size = self.length(cable.size)
        if cable.datum == "depth":
            return script.words("At {run} from A it is {depth} below A.", run=self.length(cable.at), depth=size)
        if cable.datum == "dip":
            return script.words("Its lowest point is {dip} below A.", dip=size)
        return script.words("It is {length} long.", length=size)

    def draw(self) -> Scene:
        """Before it is solved, so only the shape is true."""
        span, drop = map(self.ordering.value, (self.span, self.cable.drop))
        moment = (lambda x: x * (span - x)) if self.cable.weight else sampler(self.loads.free_moments())
        largest = max(abs(moment(span * step / 50)) for step in range(51)) or 1.0
        sag = max(0.16 * span, 0.6 * abs(drop))
        return loaded_cable(
            self.script.lettering, self.problem, self.cable, lambda x: drop * x / span + sag * moment(x) / largest
        )

    def draw_hanging(
        self, caption: str, depth: Callable[[float], float], dips: Sequence[Dip], tensions: Sequence[Tension]
    ) -> None:
        """The cable as it has been found to hang."""
        draw = partial(hanging_cable, self.script.lettering, self.problem, depth, dips, tensions)
        self.script.figure(caption, draw, [size for _, size in (*dips, *tensions)])

    def balance(self) -> list[Check]:
        return [] if self.cable.weight else super().balance()

    def keep_reactions(self, H: Value, at_A: Value, at_B: Value) -> None:
        """From the horizontal pull and the two vertical reactions."""
        self.give("H", H, SHEAR)
        for joint, vertical, horizontal in (("A", at_A, -H), ("B", at_B, H)):
            self.keep(q.Reaction("V", joint), vertical, UPWARD)
            self.keep(q.Reaction("H", joint), named(self.script.name("H", joint), horizontal), RIGHTWARD)


def sampler(profile: Profile) -> Callable[[float], float]:
    """The same function in floating point, for drawing."""
    pieces = [(profile.rib.number(end), profile.rib.sampler(value)) for _, end, value in profile.segments]
    return lambda x: next((function for end, function in pieces if x <= end), pieces[-1][1])(x)
