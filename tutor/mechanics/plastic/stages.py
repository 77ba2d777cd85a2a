"""The load raised from nothing until hinges make a mechanism, one elastic stage at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.functions import inexact, without_surds
from ...algebra.linear import Elimination, accumulate
from ...algebra.piecewise import extreme
from ...algebra.roots import evaluate, roots_between
from ...algebra.scalar import coefficients, derivative
from ...model.structure import End
from ..ribs import AT_X, X
from .collapse import State
from .runs import Section, Skeleton, Stretch

# The members' clockwise end moments: under the loads, or with one end turned clockwise behind its joint by a unit.
Elastic = Callable[[End | None], Mapping[End, Scalar]]

MOST_HINGE_MOMENTS = 2600  # each hinge needs an elastic solution, with a moment at every end


class TooManyHingesError(Exception):
    """So many hinges form that following them would take too long. It holds their number so far."""


class Stage(NamedTuple):
    """`hinges` turn throughout it; `steps` are the rises in load factor that would bring other sections to Mp."""

    before: State
    rate: State
    hinges: list[Section]
    closed: list[Section]
    steps: dict[Section, Scalar]
    formed: list[Section]


class Stages:
    def __init__(self, skeleton: Skeleton, elastic: Elastic) -> None:
        self.skeleton, self.ordering, self.elastic = skeleton, skeleton.ordering, elastic
        self.loaded = self._ends(elastic(None))
        self._responses: dict[Section, dict[Section, Scalar]] = {}
        self.sections = skeleton.yielding
        self.yielded: dict[Section, int] = {}
        self.rates: dict[Section, Scalar] = {}  # at which hinges turn, in the sense of their moments
        self.stages: list[Stage] = []
        self.state = State(ZERO, dict.fromkeys(skeleton.at_ends, ZERO))
        self.mechanism: list[Section] = []
        while self._turn_hinges():
            self._raise_the_load()
            if len(self.yielded) * len(skeleton.at_ends) > MOST_HINGE_MOMENTS:
                raise TooManyHingesError(len(self.yielded))

    def _ends(self, moments: Mapping[End, Scalar]) -> dict[Section, Scalar]:
        return {own: -moments[own.run.ends[1]] if own.x else moments[own.run.ends[0]] for own in self.skeleton.at_ends}

    def _response(self, section: Section) -> dict[Section, Scalar]:
        """The moments from a unit kink there."""
        if section not in self._responses:
            found: dict[Section, Scalar] = dict.fromkeys(self.skeleton.at_ends, ZERO)
            if section.stretch:
                for own, share in self.skeleton.shares(section).items():
                    accumulate(found, self._response(own), share)
            else:
                end, sign = (section.run.ends[1], -ONE) if section.x else (section.run.ends[0], ONE)
                accumulate(found, self._ends(self.elastic(end)), sign)
            self._responses[section] = found
        return self._responses[section]

    def _rate(self) -> State:
        ends = dict(self.loaded)
        for section, rate in self.rates.items():
            accumulate(ends, self._response(section), rate * self.yielded[section])
        return State(ONE, ends)

    def _relief(self, at: Section, of: Section) -> Scalar:
        return -self.yielded[at] * self.yielded[of] * self.skeleton.moment(at, ZERO, self._response(of))

    def _excess(self, section: Section) -> Scalar:
        return self.yielded[section] * self.skeleton.moment(section, *self._rate())

    def _turn_hinges(self) -> bool:
        """Lets each yielded section turn if its moment would grow, and locks any that would turn back.

        False once they make a mechanism.
        """
        compare = self.ordering.compare
        while new := next((own for own in self.yielded if compare(self._excess(own), ZERO) > 0), None):
            self.rates.setdefault(new, ZERO)
            while excess := self._excess(new):
                others = [own for own in self.rates if own is not new]
                system = Elimination(others)
                for at in others:
                    system.add({of: self._relief(at, of) for of in others}, -self._relief(at, new))
                way = system.solution() | {new: ONE}
                stiffness = total(self._relief(new, of) * size for of, size in way.items())
                limits = {own: -self.rates[own] / way[own] for own in others if compare(way[own], ZERO) < 0}
                if stiffness:
                    limits[new] = excess / stiffness
                if not limits:
                    self.mechanism = [own for own, size in way.items() if size]
                    return False
                first = list(limits)[extreme(list(limits.values()), -1, self.ordering)]
                accumulate(self.rates, way, limits[first])
                if first is new:
                    break
                del self.rates[first]
        return True

    def _roving_steps(self, rate: State) -> dict[Section, Scalar]:
        """Under each distributed load that has no hinge yet, the section that would reach Mp first."""
        skeleton, found = self.skeleton, {}
        for run, stretch in skeleton.curved:
            if any(own.stretch is stretch and own.roves for own in self.yielded):
                continue
            now, gain = (evaluate(skeleton.polynomial(run, stretch, *state), X) for state in (self.state, rate))
            edges = [skeleton.moment(Section("", run, x, None, stretch), *self.state) for x in stretch[:2]]
            for sign in (1, -1):
                if (Mp := sign * (stretch.Mp or ZERO)) not in edges:
                    for place, step in self._least_steps(stretch, Mp - now, gain, sign):
                        found[skeleton.rover(run, stretch, place)] = step
        return found

    def _least_steps(self, stretch: Stretch, room: Scalar, gain: Scalar, sign: int) -> Iterator[tuple[Scalar, Scalar]]:
        """The places and the values of the minima of room/gain, where both have that sign."""
        ordering = self.ordering
        slope = derivative(room, AT_X) * gain - room * derivative(gain, AT_X)
        for x, exact in roots_between(coefficients(slope, AT_X), stretch.start, stretch.end, ordering, surds=False):
            place = without_surds(x) if exact else inexact(x)
            left, growth, curving = (
                evaluate(coefficients(own, AT_X), place) for own in (room, gain, derivative(slope, AT_X))
            )
            if ordering.compare(growth, ZERO) == sign == ordering.compare(left, ZERO) and ordering.value(curving) > 0:
                yield place, left / growth

    def _raise_the_load(self) -> None:
        skeleton, rate, steps = self.skeleton, self._rate(), {}
        closed = [own for own in self.yielded if self._excess(own)]
        for section in closed:
            del self.yielded[section]
            self.rates.pop(section, None)
        for section in self.sections:
            if gain := skeleton.moment(section, *rate):
                room = (section.Mp or ZERO) * self.ordering.compare(gain, ZERO) - skeleton.moment(section, *self.state)
                steps[section] = room / gain
        steps |= self._roving_steps(rate)
        least = list(steps.values())[extreme(list(steps.values()), -1, self.ordering)]
        formed = [section for section, step in steps.items() if step == least]
        self.stages.append(Stage(self.state, rate, list(self.yielded), closed, steps, formed))
        self.state = State(self.state.factor + least, accumulate(dict(self.state.ends), rate.ends, least))
        for section in formed:
            self.yielded[section] = self.ordering.compare(skeleton.moment(section, *self.state), ZERO)
            if section not in self.sections:
                self.sections.append(section)
