"""What each of the usual mistakes makes of a problem's answers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...algebra.functions import symbols
from ...model.problem import Problem
from ...model.quantities import is_a_line
from .closeness import Closeness
from .distribution_slips import distribution_slips, simple_reactions
from .evidence import RARE, chance_of_a_match
from .misreadings import misreadings
from .mistakes import MISTAKES, Answers
from .other_slips import other_slips
from .reworking import Reworking

OPPOSITE_SIGN = "the opposite sense is taken as positive"
_APART = 0.03


class Outcome(NamedTuple):
    mistake: str
    words: str
    answers: Answers


def explanation(words: str, tentative: bool = False) -> str:
    """The sentence that names a mistake."""
    if tentative:
        return f"This may be what comes out if {words}."
    return f"This is what comes out if {words}."


def outcomes(again: Reworking) -> Iterator[Outcome]:
    for slips in (other_slips, simple_reactions, misreadings, distribution_slips):
        yield from (Outcome(slip.mistake, slip.words, slip.answers()) for slip in slips(again))


def in_order_of_use(again: Reworking) -> list[Outcome]:
    """First those that can be made in the steps of the problem's own method."""
    ids = {step.id for step in again.working.script.steps}
    return sorted(
        outcomes(again), key=lambda outcome: bool(steps := MISTAKES[outcome.mistake]) and ids.isdisjoint(steps)
    )


@lru_cache(maxsize=1)
def _reworked(problem: Problem) -> tuple[Reworking, list[Outcome]]:
    """Once for all its answers, which are asked for one after another."""
    again = Reworking(problem, [request for request in problem.requests if not is_a_line(request.quantity)])
    return again, in_order_of_use(again)


def distinct_outcomes(problem: Problem, name: str) -> list[Outcome]:
    """Those that change one answer, each to a value that cannot be taken for the right one or for another's."""
    again, every = _reworked(problem)
    close, seen, found = Closeness(problem), [again.truth[name]], []
    if again.found[name].measure.words is not None:
        every = [Outcome("sign", OPPOSITE_SIGN, {name: -again.truth[name]}), *every]
    for outcome in every:
        if name in outcome.answers and not any(close.near(outcome.answers[name], other, _APART) for other in seen):
            seen.append(outcome.answers[name])
            found.append(outcome)
    return found


def wrong_answers(problem: Problem, name: str, tolerance: float = 0.0) -> list[tuple[str, float, str]]:
    """For a numerical answer: each mistake's id, the value that it gives, and a sentence on it.

    The sentence is for any number within `tolerance` of the value, so it says "may be" where those are common.
    """
    numerical = [outcome for outcome in distinct_outcomes(problem, name) if not symbols(outcome.answers[name])]
    values = [problem.ordering.value(outcome.answers[name]) for outcome in numerical]
    found = []
    for outcome, value in zip(numerical, values, strict=True):
        tentative = True
        if value:
            three_figures = int(f"{abs(value):.2e}"[:4].replace(".", ""))
            ratios = [other / value for other in values if other / value > 0]
            tentative = chance_of_a_match(three_figures, ratios, tolerance) >= RARE
        found.append((outcome.mistake, value, explanation(outcome.words, tentative)))
    return found
