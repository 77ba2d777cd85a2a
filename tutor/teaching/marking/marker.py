"""Right, wrong, carried forward or unreadable; and for a wrong answer, the mistake that gives it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from ...algebra import Fraction, Scalar, symbol
from ...algebra.budget import budgeted
from ...algebra.functions import symbols
from ...caching import cached_property
from ...errors import Place, ProblemError, listing
from ...model import quantities as q
from ...model.problem import Problem, Request
from ...model.quantities import is_a_line
from ...model.units import NUMBER, RIGIDITY, ROTATION, Dimension
from ...reading.document import Node
from ...reading.problem import read_asking, root_of
from ...reading.values import Values
from .carrying import end_at, following
from .cases import case_to_mark
from .closeness import Closeness, common_rigidity, has_a_rigidity
from .evidence import RARE, chance_of_a_match
from .mistakes import MISTAKES
from .outcomes import OPPOSITE_SIGN, Outcome, explanation, outcomes
from .responses import Response, read_response
from .reworking import Reworking

Status = Literal["right", "wrong", "carried-forward", "unreadable"]

_TIMES_A_RIGIDITY = re.compile(r"(EI|EA)[ *·]?(?=theta|delta|sway|θ|δ|slope|deflection)(.*)")
_DECADES = (3, -3, 6, -6, 2, -2, 1, -1, 9, -9, 12, -12)
_FINEST = 0.0025  # how near a value must come to a mistake's, unless it was typed more roughly


@dataclass(frozen=True)
class Mark:
    """`step` is the title of the step to look at again. An answer that is carried forward keeps its marks.

    It is `tentative` where the message only says that the answer may be a mistake's, since chance could give the match.
    """

    status: Status
    message: str
    mistake: str | None = None
    step: str | None = None
    tentative: bool = False

    @property
    def correct(self) -> bool:
        return self.status == "right"


def check(
    problem: str | os.PathLike[str] | Mapping[str, Any],
    answers: Mapping[str, object],
    tolerance: float | None = None,
    given: Mapping[str, object] | None = None,
) -> dict[str, Mark]:
    """Marks answers, by the names of the problem format. With no `tolerance`, within 1% or rightly rounded.

    For a problem with `vary`, `given` holds the values that the student was set.
    """
    root = case_to_mark(root_of(problem), {name: str(value) for name, value in (given or {}).items()})
    return mark(root, {name: str(typed) for name, typed in answers.items()}, tolerance)


def mark(root: Node, answers: Mapping[str, str], tolerance: float | None = None) -> dict[str, Mark]:
    scaled = {key: _TIMES_A_RIGIDITY.fullmatch(key.strip()) for key in answers}
    names = {key: (match[2] if match else key).strip() for key, match in scaled.items()}
    if len(set(names.values())) < len(names):
        raise ProblemError("one quantity is answered twice: keep one of the answers.")
    problem, values = read_asking(root, [Node(name, Place(f'the answer "{name}"')) for name in names.values()])
    requests = {request.name: request for request in problem.find if request.name in names.values()}
    for name, request in requests.items():
        if is_a_line(request.quantity):
            raise ProblemError(f'a whole line cannot be marked: give an ordinate, as "{name} at 3".')
    marker = _Marker(problem, requests, tolerance)
    marks = {}
    for key, typed in answers.items():
        try:
            marker.read(names[key], typed, values, match[1] if (match := scaled[key]) else "")
        except ProblemError as error:
            marks[names[key]] = Mark("unreadable", f"This is not marked: {error.cause}")
    marks |= marker.marks()
    return {key: marks[name] for key, name in names.items()}


def _signs_and_units(name: str, quantity: q.Quantity, truth: Scalar) -> Iterator[Outcome]:
    """The mistakes that need no reworking."""
    yield Outcome("sign", OPPOSITE_SIGN, {name: -truth})
    if q.kind_of(quantity)[1] == NUMBER:
        return
    for power in _DECADES:
        error = f"{10 ** abs(power)} times too {'large' if power > 0 else 'small'}"
        words = f"the units are mixed, so that it is {error}: a bare number is taken in the problem's own"
        yield Outcome("units", words, {name: truth * Fraction(10) ** power})


class _Marker:
    def __init__(self, problem: Problem, requests: dict[str, Request], tolerance: float | None) -> None:
        self.problem, self.requests, self.is_strict = problem, requests, tolerance is not None
        self.tolerance = 0.01 if tolerance is None else tolerance
        self.again, self.close = Reworking(problem, list(requests.values())), Closeness(problem)
        self.truth = self.again.truth
        self.responses: dict[str, Response] = {}
        self.remarks: dict[str, str] = {}
        self.right: list[str] = []
        self.wrong: list[str] = []  # in the order of the working

    @budgeted
    def read(self, name: str, typed: str, values: Values, rigidity: str) -> None:
        quantity, truth = self.requests[name].quantity, self.truth[name]
        dimension = q.kind_of(quantity)[1]
        if rigidity:
            dimension = dimension._replace(angle=0).times(RIGIDITY if rigidity == "EI" else Dimension(force=1))
        response = read_response(typed, quantity, self.again.found[name].measure, self.problem, values, dimension)
        if strange := sorted(symbols(response.value) - self.close.symbols):
            raise ProblemError(f"this problem has no symbol {listing(strange, 'or')}.")
        if rigidity:
            response = response._replace(value=response.value / self._rigidity(rigidity, values))
        elif response.value and not has_a_rigidity(response.value) and (factor := common_rigidity(truth)):
            # As by hand, where a common rigidity is dropped and understood.
            response = response._replace(value=response.value * factor)
            self.remarks[name] = " Remember that it is a multiple of the rigidity, or of one over it."
        self.responses[name] = response

    def _rigidity(self, name: str, values: Values) -> Scalar:
        """The least of the members', which is the one that a working draws out."""
        if values.knows(name) or (name in self.close.symbols and any(name in symbols(v) for v in self.truth.values())):
            return values.lookup(name)
        drawn_out = getattr(self.again.working, "rigidity", None)
        value: Scalar = drawn_out.value if drawn_out else symbol(name)
        return value

    # Right or not

    def _fits(self, name: str, value: Scalar, tolerance: float, with_floor: bool = True) -> bool:
        """Whether the student's answer is within the tolerance of a value, or is that value rounded."""
        response = self.responses[name]
        beside = self.again.beside(self.requests[name].quantity) if with_floor else []
        if self.close.near(response.value, value, tolerance, beside):
            return True
        may_be_rounded = not self.is_strict and response.figures >= 2
        return may_be_rounded and self.close.rounds_to(value, response.value, response.digits)

    def _is_right(self, name: str) -> bool:
        return self._fits(name, self.truth[name], self.tolerance)

    def _follow_the_style(self) -> None:
        """Where the file takes anticlockwise moments as positive, so may the student."""

        def turns(name: str) -> bool:
            quantity = self.requests[name].quantity
            kind, dimension = q.kind_of(quantity)
            is_an_end = isinstance(quantity, (q.EndMoment, q.Reaction, q.EndFactor)) and kind == "moment"
            return not self.responses[name].has_direction and (is_an_end or dimension == ROTATION)

        names, before = [name for name in self.responses if turns(name)], dict(self.responses)
        as_typed = sum(map(self._is_right, names))
        self.responses |= {name: before[name]._replace(value=-before[name].value) for name in names}
        if sum(map(self._is_right, names)) < as_typed:
            self.responses = before

    def marks(self) -> dict[str, Mark]:
        if not self.problem.style.clockwise:
            self._follow_the_style()
        marks = {
            name: Mark("right", "Right." + self.remarks.get(name, ""))
            for name in self.responses
            if self._is_right(name)
        }
        self.right = list(marks)
        self.wrong = sorted((name for name in self.responses if name not in marks), key=self._order)
        causes: dict[str, Outcome] = {}
        for index, name in enumerate(self.wrong):
            if source := self._carried_from(name, self.wrong[:index], causes):
                words = f"This follows rightly from your {listing(source)}, so it keeps its marks."
                marks[name] = Mark("carried-forward", words)
            elif cause := self._cause(name):
                causes[name] = cause
                marks[name] = self._naming(name, cause)
            else:
                step = self.again.step(name)
                words = f"This is not right, and none of the usual mistakes gives it. Check your working up to {step}."
                marks[name] = Mark("wrong", words, None, step)
        return marks

    # Why not

    def _stage(self, name: str) -> int:
        """A factor is worked out before anything else, even if the file's method has no use for it."""
        quantity = self.requests[name].quantity
        if isinstance(quantity, q.EndFactor):
            return -4 + ("FEM", "K", "DF", "COF").index(quantity.kind)
        if (end := end_at(quantity)) and (found := self.again.working.found.get(q.EndMoment(end))):
            return found.step
        is_an_unknown = isinstance(quantity, q.Rotation) or getattr(quantity, "component", "") == "sway"
        return 0 if is_an_unknown and self.again.is_indeterminate else self.again.found[name].step

    def _order(self, name: str) -> tuple[int, int]:
        return self._stage(name), list(self.again.working.found.values()).index(self.again.found[name])

    def _carried_from(self, name: str, earlier: list[str], causes: dict[str, Outcome]) -> list[str]:
        """The earlier answers that give this one, as they stand or by the mistake that they show."""
        for source, cause in causes.items():
            later = self._stage(source) < self._stage(name) and self._kind(source) != self._kind(name)
            if later and name in cause.answers and self._fits(name, cause.answers[name], self.tolerance):
                return [source]
        # The two ends of a span, or of a joint, are one result, and one mistake spoils both.
        paired = isinstance(self.requests[name].quantity, (q.EndMoment, q.EndFactor))
        given = {
            other: self.responses[other].value
            for other in earlier
            if not paired or self._kind(other) != self._kind(name)
        }
        for answers in following(self.again, given):
            if name in answers and self._fits(name, answers[name], self.tolerance):
                return list(given)
        return []

    def _kind(self, name: str) -> tuple[type, str]:
        quantity = self.requests[name].quantity
        return type(quantity), getattr(quantity, "kind", getattr(quantity, "effect", ""))

    @cached_property
    def _outcomes(self) -> list[Outcome]:
        return list(outcomes(self.again))

    def _is_ruled_out(self, outcome: Outcome, name: str) -> bool:
        """The mistake would have spoilt an answer that is right, and that comes no later than this one."""
        before = (other for other in self.right if other in outcome.answers and self._stage(other) <= self._stage(name))
        return not all(self._fits(other, outcome.answers[other], 2 * self.tolerance) for other in before)

    def _explained_by(self, outcome: Outcome) -> list[str]:
        """The wrong answers that this mistake gives."""
        known = [name for name in self.wrong if name in outcome.answers]
        return [name for name in known if self._fits(name, outcome.answers[name], self.tolerance)]

    def _sign_or_units(self, name: str) -> Outcome | None:
        """The slip that gives this answer with no reworking, if there is one."""
        for outcome in _signs_and_units(name, self.requests[name].quantity, self.truth[name]):
            # Under the floor, any number near zero would pass for a value that is a million times too small.
            if self._fits(name, outcome.answers[name], self.tolerance, with_floor=outcome.mistake == "sign"):
                return outcome
        return None

    def _cause(self, name: str) -> Outcome | None:
        """The mistake that best gives this answer, if any does."""
        quantity, value = self.requests[name].quantity, self.responses[name].value

        def support(outcome: Outcome) -> int:
            return len(self._explained_by(outcome))

        simple = self._sign_or_units(name)
        if simple and self.close.near(value, simple.answers[name], self.tolerance):
            has_its_own_id = simple.mistake == "sign" and getattr(quantity, "kind", "") == "FEM"
            if not has_its_own_id:
                return simple
        finest = min(self.tolerance, max(_FINEST, self.responses[name].rounding))
        fitting = [
            outcome
            for outcome in self._outcomes
            if name in outcome.answers
            and self._fits(name, outcome.answers[name], self.tolerance if support(outcome) > 1 else finest)
            and not self._is_ruled_out(outcome, name)
        ]
        if simple:
            # It has been rounded, or is a fixed-end moment: another mistake is preferred if it comes as near.
            simple_gap = self.close.gap(value, simple.answers[name])
            fitting = [outcome for outcome in fitting if self.close.gap(value, outcome.answers[name]) <= simple_gap]
        if not fitting:
            return simple
        # Two mistakes can have one effect: a centroid from the wrong end, and fixed-end moments that change ends.
        is_the_method = self.problem.method or not isinstance(quantity, (q.EndMoment, q.EndFactor))
        ids = {step.id for step in self.again.working.script.steps} if is_the_method else set()

        def rank(outcome: Outcome) -> tuple[int, float, bool]:
            gap = round(self.close.gap(value, outcome.answers[name]), 3)
            return -support(outcome), gap, ids.isdisjoint(MISTAKES[outcome.mistake])

        best = min(fitting, key=rank)
        rivals = [
            outcome.words
            for outcome in fitting
            if outcome.mistake != best.mistake and support(outcome) == support(best)
        ]
        return best._replace(words=f"{best.words}; or else if {rivals[0]}") if rivals else best

    # How sure

    def _naming(self, name: str, cause: Outcome) -> Mark:
        """The mark of an answer that a mistake gives.

        Where chance could give the match the message says "may be". The id is then kept only for an answer that has the
        mistake's value to three figures, as it has from a student who really made it.
        """
        tentative = self._chance_of(name, cause) >= RARE
        is_named = not tentative or self._agrees_to_three_figures(name, cause.answers[name])
        step = self.again.step(name, cause.mistake)
        message = f"{explanation(cause.words, tentative)} See {step}."
        return Mark("wrong", message, cause.mistake if is_named else None, step, tentative)

    def _agrees_to_three_figures(self, name: str, value: Scalar) -> bool:
        """For a value that the answer is known to fit. A short answer may have dropped its zeros, as 96 for 96.0."""
        response = self.responses[name]
        if response.figures not in (1, 2):
            return True
        return self.close.rounds_to(value, response.value, response.digits * 10 ** (3 - response.figures))

    def _chance_of(self, name: str, cause: Outcome) -> float:
        """How often this answer would fit some mistake as well by chance, and the others fit the same mistake too."""
        simple = _signs_and_units(name, self.requests[name].quantity, self.truth[name])
        chance = self._chance_of_fitting(name, cause, [*simple, *self._outcomes])
        # The two end moments at a joint are one result, and count once.
        counted = [self.responses[name].value]
        for other in self._explained_by(cause):
            value = self.responses[other].value
            if value not in counted and -value not in counted:
                counted.append(value)
                chance *= self._chance_of_fitting(other, cause, [cause])
        return chance

    def _chance_of_fitting(self, name: str, cause: Outcome, tried: list[Outcome]) -> float:
        """How often a number like this answer comes as near to one of the mistakes tried as it does to the cause."""
        response = self.responses[name]
        if not response.value:
            return 1.0  # zero is the commonest guess
        if not response.digits:
            return 0.0  # a fraction or a formula is exact
        ratios = [
            self.close.ratio(outcome.answers[name], response.value) for outcome in tried if name in outcome.answers
        ]
        if self.close.ratio(cause.answers[name], response.value) is None:
            return 1.0  # they match only in both being near zero
        gap = self.close.gap(response.value, cause.answers[name])
        if not self._agrees_to_three_figures(name, cause.answers[name]):
            gap = max(gap, response.rounding)  # a rounded number shows no more than its rounding
        return chance_of_a_match(response.digits, filter(None, ratios), gap)
