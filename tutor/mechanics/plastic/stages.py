"""The search for the order in which hinges form, as the load is raised from zero one elastic stage at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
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
from .elastic import ElasticFrame
from .runs import Section, Skeleton, Stretch

MOST_HINGE_MOMENTS = 2600  # each hinge needs an elastic solution, with a moment at every end


class TooManyHingesError(Exception):
    """So many hinges form that following them would take too long. It holds their number so far."""


class Stage(NamedTuple):
    """The rise in load from one hinge to the next.

    `rate` has the moments for a unit rise in the load factor, and `turns` the hinges' rotations for the same. `hinges`
    stay at Mp throughout, `closed` are those that lock at its start, and `formed` those that form at its end. `steps`
    are the rises in load factor that would bring each other section to Mp.
    """

    rate: State
    turns: dict[Section, Scalar]
    hinges: list[Section]
    closed: list[Section]
    steps: dict[Section, Scalar]
    formed: list[Section]


class Stages:
    """Every stage up to collapse. `state` has the moments at the end, and `mechanism` the hinges that then turn."""

    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton, self.ordering = skeleton, skeleton.ordering
        self.stages: list[Stage] = []
        self.state = State(ZERO, dict.fromkeys(skeleton.at_ends, ZERO))
        self.mechanism: list[Section] = []
        self._frame = ElasticFrame(skeleton.loading)
        self._elastic = self._at_ends(self._frame.under_the_loads())
        self._responses: dict[Section, dict[Section, Scalar]] = {}
        self._sections = skeleton.yielding
        self._yielded: dict[Section, int] = {}  # the sign of the moment at each section that is at Mp
        self._turning: dict[Section, Scalar] = {}  # the rate at which each hinge turns, in the sense of its moment
        while self._turn_hinges():
            self._raise_the_load()
            if len(self._yielded) * len(skeleton.at_ends) > MOST_HINGE_MOMENTS:
                raise TooManyHingesError(len(self._yielded))

    def _at_ends(self, clockwise: Mapping[End, Scalar]) -> dict[Section, Scalar]:
        """The members' end moments, as sagging moments at the ends of the runs."""
        return {
            section: -clockwise[section.run.ends[1]] if section.x else clockwise[section.run.ends[0]]
            for section in self.skeleton.at_ends
        }

    def _response(self, section: Section) -> dict[Section, Scalar]:
        """The moments from a unit kink at a section."""
        if section not in self._responses:
            found: dict[Section, Scalar] = dict.fromkeys(self.skeleton.at_ends, ZERO)
            if section.stretch:
                for end, share in self.skeleton.shares(section).items():
                    accumulate(found, self._response(end), share)
            elif section.x:
                accumulate(found, self._at_ends(self._frame.with_a_kink(section.run.ends[1])), -ONE)
            else:
                accumulate(found, self._at_ends(self._frame.with_a_kink(section.run.ends[0])))
            self._responses[section] = found
        return self._responses[section]

    def _turns(self) -> dict[Section, Scalar]:
        """The rate at which each hinge turns, in the sense of a positive moment."""
        return {hinge: rate * self._yielded[hinge] for hinge, rate in self._turning.items()}

    def _rate(self) -> State:
        """The moments for a unit rise in the load factor, with the hinges turning as they now do."""
        ends = dict(self._elastic)
        for hinge, turn in self._turns().items():
            accumulate(ends, self._response(hinge), turn)
        return State(ONE, ends)

    def _relief(self, at: Section, turning: Section) -> Scalar:
        """How much the moment at one hinge falls in size when another turns by a unit."""
        return -self._yielded[at] * self._yielded[turning] * self.skeleton.moment(at, ZERO, self._response(turning))

    def _excess(self, section: Section) -> Scalar:
        """The rate at which the moment at a yielded section would grow beyond Mp."""
        return self._yielded[section] * self.skeleton.moment(section, *self._rate())

    def _turn_hinges(self) -> bool:
        """Lets each yielded section turn if its moment would grow. False once the hinges make a mechanism."""
        while True:
            growing = (section for section in self._yielded if self.ordering.compare(self._excess(section), ZERO) > 0)
            hinge = next(growing, None)
            if hinge is None:
                return True
            if not self._relieve(hinge):
                return False

    def _relieve(self, hinge: Section) -> bool:
        """Turns a hinge until its moment stops growing, and locks any other that would then turn back.

        False if nothing resists it, since the hinges make a mechanism.
        """
        self._turning.setdefault(hinge, ZERO)
        while excess := self._excess(hinge):
            others = [other for other in self._turning if other is not hinge]
            system = Elimination(others)
            for at in others:
                system.add({other: self._relief(at, other) for other in others}, -self._relief(at, hinge))
            mode = system.solution() | {hinge: ONE}
            stiffness = total(self._relief(hinge, other) * turn for other, turn in mode.items())
            reversing = [other for other in others if self.ordering.compare(mode[other], ZERO) < 0]
            limits = {other: -self._turning[other] / mode[other] for other in reversing}
            if stiffness:
                limits[hinge] = excess / stiffness
            if not limits:
                self.mechanism = [section for section, turn in mode.items() if turn]
                return False
            first = self._least(limits)
            accumulate(self._turning, mode, limits[first])
            if first is hinge:
                break
            del self._turning[first]
        return True

    def _least(self, values: Mapping[Section, Scalar]) -> Section:
        return list(values)[extreme(list(values.values()), -1, self.ordering)]

    def _roving_steps(self, rate: State) -> dict[Section, Scalar]:
        """Under each distributed load that has no hinge yet, the section that would reach Mp first."""
        skeleton, found = self.skeleton, {}
        for run, stretch in skeleton.curved:
            if any(hinge.stretch is stretch and hinge.roves for hinge in self._yielded):
                continue
            now, gain = (evaluate(skeleton.polynomial(run, stretch, *state), X) for state in (self.state, rate))
            edges = [skeleton.moment(Section("", run, x, None, stretch), *self.state) for x in stretch[:2]]
            for sign in (1, -1):
                limit = sign * (stretch.Mp or ZERO)
                if limit not in edges:
                    for place, step in self._least_steps(stretch, limit - now, gain, sign):
                        found[skeleton.rover(run, stretch, place)] = step
        return found

    def _least_steps(self, stretch: Stretch, room: Scalar, gain: Scalar, sign: int) -> Iterator[tuple[Scalar, Scalar]]:
        """The places and the values of the minima of room/gain, where both have that sign."""
        ordering = self.ordering
        slope = derivative(room, AT_X) * gain - room * derivative(gain, AT_X)
        for x, exact in roots_between(coefficients(slope, AT_X), stretch.start, stretch.end, ordering, surds=False):
            place = without_surds(x) if exact else inexact(x)
            left, growth, curving = (
                evaluate(coefficients(function, AT_X), place) for function in (room, gain, derivative(slope, AT_X))
            )
            if ordering.compare(growth, ZERO) == sign == ordering.compare(left, ZERO) and ordering.value(curving) > 0:
                yield place, left / growth

    def _raise_the_load(self) -> None:
        """Adds the stage that ends when the next section reaches Mp."""
        skeleton, rate, steps = self.skeleton, self._rate(), {}
        closed = [hinge for hinge in self._yielded if self._excess(hinge)]
        for hinge in closed:
            del self._yielded[hinge]
            self._turning.pop(hinge, None)
        for section in self._sections:
            gain = skeleton.moment(section, *rate)
            if gain:
                limit = (section.Mp or ZERO) * self.ordering.compare(gain, ZERO)
                steps[section] = (limit - skeleton.moment(section, *self.state)) / gain
        steps |= self._roving_steps(rate)
        least = steps[self._least(steps)]
        formed = [section for section, step in steps.items() if step == least]
        self.stages.append(Stage(rate, self._turns(), list(self._yielded), closed, steps, formed))
        self.state = State(self.state.factor + least, accumulate(dict(self.state.ends), rate.ends, least))
        for section in formed:
            self._yielded[section] = self.ordering.compare(skeleton.moment(section, *self.state), ZERO)
            if section not in self._sections:
                self._sections.append(section)
