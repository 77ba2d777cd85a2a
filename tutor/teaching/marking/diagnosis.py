"""Which of the usual mistakes gives a wrong answer, and whether chance could have given the match."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...algebra import Fraction, Scalar
from ...caching import cached_property
from ...model import quantities as q
from ...model.units import NUMBER
from .attempt import Attempt
from .evidence import RARE, chance_of_a_match
from .mistakes import MISTAKES
from .outcomes import Outcome, opposite_sign, outcomes

_POWERS_OF_TEN = (3, -3, 6, -6, 2, -2, 1, -1, 9, -9, 12, -12)  # the commonest first
_TOO_LARGE = "the units are mixed, so that it is {factor} times too large: a bare number is taken in the problem's own"
_TOO_SMALL = "the units are mixed, so that it is {factor} times too small: a bare number is taken in the problem's own"
_FINEST = 0.0025  # how near a value must come to a mistake's, unless it was typed more roughly


class Cause(NamedTuple):
    """The mistake that best gives an answer, and any `rival` that gives as many of the student's answers."""

    outcome: Outcome
    rival: Outcome | None = None


class Diagnosis:
    """The search for the mistakes behind an attempt's `wrong` answers. Its `right` ones rule some mistakes out."""

    def __init__(self, attempt: Attempt, right: Sequence[str], wrong: Sequence[str]) -> None:
        self.attempt, self.closeness = attempt, attempt.closeness
        self.right, self.wrong = right, wrong

    @cached_property
    def _outcomes(self) -> list[Outcome]:
        return list(outcomes(self.attempt.reworking))

    # The cause

    def cause(self, name: str) -> Cause | None:
        """The mistake that best gives an answer, if any does."""
        simple = self._sign_or_units(name)
        if simple and self._needs_no_search(name, simple):
            return Cause(simple)
        candidates = [outcome for outcome in self._outcomes if self._could_give(outcome, name)]
        if simple:
            # Another mistake is preferred only if it comes as near.
            candidates = [outcome for outcome in candidates if self._gap(name, outcome) <= self._gap(name, simple)]
        if candidates:
            return self._likeliest(name, candidates)
        return Cause(simple) if simple else None

    def _simple_outcomes(self, name: str) -> Iterator[Outcome]:
        """The mistakes that need no reworking: a wrong sign, and mixed units."""
        truth = self.attempt.truth[name]
        yield opposite_sign(name, truth)
        if q.kind_of(self.attempt.quantity(name))[1] == NUMBER:
            return
        for power in _POWERS_OF_TEN:
            words = _TOO_LARGE if power > 0 else _TOO_SMALL
            yield Outcome("units", words.format(factor=10 ** abs(power)), {name: truth * Fraction(10) ** power})

    def _sign_or_units(self, name: str) -> Outcome | None:
        for outcome in self._simple_outcomes(name):
            # Under the floor, any number near zero would pass for a value that is a million times too small.
            with_floor = outcome.mistake == "sign"
            if self.attempt.fits(name, outcome.answers[name], self.attempt.tolerance, with_floor):
                return outcome
        return None

    def _needs_no_search(self, name: str, simple: Outcome) -> bool:
        """A wrong sign or unit settles it, unless the answer fits only when rounded."""
        attempt = self.attempt
        quantity = attempt.quantity(name)
        if simple.mistake == "sign" and isinstance(quantity, q.EndFactor) and quantity.kind == "FEM":
            return False  # this has a mistake of its own, fem-sign
        return self.closeness.near(attempt.responses[name].value, simple.answers[name], attempt.tolerance)

    def _could_give(self, outcome: Outcome, name: str) -> bool:
        """A mistake that explains no other answer must come closer to this one."""
        attempt = self.attempt
        if name not in outcome.answers:
            return False
        tolerance = attempt.tolerance
        if len(self._explained_by(outcome)) <= 1:
            tolerance = min(tolerance, max(_FINEST, attempt.responses[name].rounding))
        return attempt.fits(name, outcome.answers[name], tolerance) and not self._is_ruled_out(outcome, name)

    def _is_ruled_out(self, outcome: Outcome, name: str) -> bool:
        """Whether the mistake would have spoilt an answer that is right, and that comes no later than this one."""
        attempt = self.attempt
        for other in self.right:
            is_earlier = other in outcome.answers and attempt.stage(other) <= attempt.stage(name)
            if is_earlier and not attempt.fits(other, outcome.answers[other], 2 * attempt.tolerance):
                return True
        return False

    def _explained_by(self, outcome: Outcome) -> list[str]:
        """The wrong answers that a mistake gives."""
        return [name for name in self.wrong if self.attempt.agrees_with(name, outcome.answers)]

    def _gap(self, name: str, outcome: Outcome) -> float:
        return self.closeness.gap(self.attempt.responses[name].value, outcome.answers[name])

    def _likeliest(self, name: str, candidates: Sequence[Outcome]) -> Cause:
        """The one that explains the most answers; then the nearest; then one that belongs to the method in use."""
        attempt = self.attempt
        # Two mistakes can have one effect: a centroid from the wrong end, and fixed-end moments that change ends.
        method_is_known = attempt.problem.method or not isinstance(attempt.quantity(name), (q.EndMoment, q.EndFactor))
        step_ids = set(attempt.reworking.step_ids) if method_is_known else set()

        def rank(outcome: Outcome) -> tuple[int, float, bool]:
            is_of_another_method = step_ids.isdisjoint(MISTAKES[outcome.mistake])
            return -len(self._explained_by(outcome)), round(self._gap(name, outcome), 3), is_of_another_method

        best = min(candidates, key=rank)
        explained = len(self._explained_by(best))
        for outcome in candidates:
            if outcome.mistake != best.mistake and len(self._explained_by(outcome)) == explained:
                return Cause(best, outcome)
        return Cause(best)

    # The strength of the evidence

    def could_be_chance(self, name: str, cause: Outcome) -> bool:
        """Whether this answer could well fit some mistake by chance, and the other answers fit the same one too."""
        responses = self.attempt.responses
        chance = self._chance_of_fitting(name, cause, [*self._simple_outcomes(name), *self._outcomes])
        # The two end moments at a joint are one result, and count once.
        counted = [responses[name].value]
        for other in self._explained_by(cause):
            value = responses[other].value
            if value not in counted and -value not in counted:
                counted.append(value)
                chance *= self._chance_of_fitting(other, cause, [cause])
        return chance >= RARE

    def agrees_to_three_figures(self, name: str, value: Scalar) -> bool:
        """For a value that the answer is known to fit. A short answer may have dropped its zeros, as 96 for 96.0."""
        response = self.attempt.responses[name]
        if response.figures not in (1, 2):
            return True
        return self.closeness.rounds_to(value, response.value, response.digits * 10 ** (3 - response.figures))

    def _chance_of_fitting(self, name: str, cause: Outcome, tried: Sequence[Outcome]) -> float:
        """How often a number like this answer comes as near to one of the mistakes tried as it does to the cause."""
        response = self.attempt.responses[name]
        if not response.value:
            return 1.0  # zero is the commonest guess
        if not response.digits:
            return 0.0  # a fraction or a formula is exact
        if self.closeness.ratio(cause.answers[name], response.value) is None:
            return 1.0  # they match only in both being near zero
        values = [outcome.answers[name] for outcome in tried if name in outcome.answers]
        ratios = [self.closeness.ratio(value, response.value) for value in values]
        gap = self._gap(name, cause)
        if not self.agrees_to_three_figures(name, cause.answers[name]):
            gap = max(gap, response.rounding)  # a rounded number shows no more than its rounding
        return chance_of_a_match(response.digits, filter(None, ratios), gap)
