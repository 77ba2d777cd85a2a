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
from ...analysis.answers import is_a_line
from ...caching import cached_property
from ...errors import Place, ProblemError, listing
from ...model import quantities as q
from ...model.problem import Problem, Request
from ...model.units import NUMBER, RIGIDITY, ROTATION, Dimension
from ...reading.document import Node
from ...reading.problem import read_asking, root_of
from ...reading.values import Values
from .carrying import end_at, following
from .closeness import Closeness, common_rigidity
from .mistakes import MISTAKES
from .outcomes import OPPOSITE_SIGN, Outcome, explanation, outcomes
from .responses import Response, read_response
from .reworking import Reworking

Status = Literal["right", "wrong", "carried-forward", "unreadable"]

_TIMES_A_RIGIDITY = re.compile(r"(EI|EA)[ *·]?(?=theta|delta|sway|θ|δ|slope|deflection)(.*)")
_DECADES = (3, -3, 6, -6, 2, -2, 1, -1, 9, -9, 12, -12)
_LEEWAY = 1.02  # on a rounding, so that a value just halfway may go either way
_FINEST = 0.0025  # how near a value must come to a mistake's, unless it was typed more roughly


@dataclass(frozen=True)
class Mark:
    """`step` is the title of the step to look at again. An answer that is carried forward keeps its marks."""

    status: Status
    message: str
    mistake: str | None = None
    step: str | None = None

    @property
    def correct(self) -> bool:
        return self.status == "right"


def check(
    problem: str | os.PathLike[str] | Mapping[str, Any], answers: Mapping[str, object], tolerance: float | None = None
) -> dict[str, Mark]:
    """Marks answers, by the names of the problem format. With no `tolerance`, within 1% or rightly rounded."""
    return mark(root_of(problem), {name: str(typed) for name, typed in answers.items()}, tolerance)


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
        elif response.value and not symbols(response.value) and (factor := common_rigidity(truth)):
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

    def _fits(self, name: str, value: Scalar, tolerance: float) -> bool:
        beside = self.again.beside(self.requests[name].quantity)
        return self.close.near(self.responses[name].value, value, tolerance, beside)

    def _allowance(self, name: str) -> float:
        response = self.responses[name]
        if self.is_strict or response.figures < 2:
            return self.tolerance
        return max(self.tolerance, _LEEWAY * response.rounding)

    def _is_right(self, name: str) -> bool:
        return self._fits(name, self.truth[name], self._allowance(name))

    def _follow_the_style(self) -> None:
        """Where the file takes anticlockwise moments as positive, so may the student."""

        def turns(name: str) -> bool:
            own = self.requests[name].quantity
            kind, dimension = q.kind_of(own)
            is_an_end = isinstance(own, (q.EndMoment, q.Reaction, q.EndFactor)) and kind == "moment"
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
                causes[name], step = cause, self.again.step(name, cause.mistake)
                marks[name] = Mark("wrong", f"{explanation(cause.words)} See {step}.", cause.mistake, step)
            else:
                step = self.again.step(name)
                words = f"This is not right, and none of the usual mistakes gives it. Check your working up to {step}."
                marks[name] = Mark("wrong", words, None, step)
        return marks

    # Why not

    def _stage(self, name: str) -> int:
        """A factor is worked out before anything else, even if the file's method has no use for it."""
        own = self.requests[name].quantity
        if isinstance(own, q.EndFactor):
            return -4 + ("FEM", "K", "DF", "COF").index(own.kind)
        if (end := end_at(own)) and (found := self.again.working.found.get(q.EndMoment(end))):
            return found.step
        is_an_unknown = isinstance(own, q.Rotation) or getattr(own, "component", "") == "sway"
        return 0 if is_an_unknown and self.again.is_indeterminate else self.again.found[name].step

    def _order(self, name: str) -> tuple[int, int]:
        return self._stage(name), list(self.again.working.found.values()).index(self.again.found[name])

    def _carried_from(self, name: str, earlier: list[str], causes: dict[str, Outcome]) -> list[str]:
        """The earlier answers that give this one, as they stand or by the mistake that they show."""
        allowance = self._allowance(name)
        for source, cause in causes.items():
            later = self._stage(source) < self._stage(name) and self._kind(source) != self._kind(name)
            if later and name in cause.answers and self._fits(name, cause.answers[name], allowance):
                return [source]
        # The two ends of a span, or of a joint, are one result, and one mistake spoils both.
        paired = isinstance(self.requests[name].quantity, (q.EndMoment, q.EndFactor))
        given = {own: self.responses[own].value for own in earlier if not paired or self._kind(own) != self._kind(name)}
        for answers in following(self.again, given):
            if name in answers and self._fits(name, answers[name], allowance):
                return list(given)
        return []

    def _kind(self, name: str) -> tuple[type, str]:
        own = self.requests[name].quantity
        return type(own), getattr(own, "kind", getattr(own, "effect", ""))

    @cached_property
    def _outcomes(self) -> list[Outcome]:
        return list(outcomes(self.again))

    def _is_ruled_out(self, outcome: Outcome, name: str) -> bool:
        """The mistake would have spoilt an answer that is right, and that comes no later than this one."""
        before = (own for own in self.right if own in outcome.answers and self._stage(own) <= self._stage(name))
        return not all(self._fits(own, outcome.answers[own], 2 * self._allowance(own)) for own in before)

    def _cause(self, name: str) -> Outcome | None:
        quantity, truth, allowance = self.requests[name].quantity, self.truth[name], self._allowance(name)

        def support(outcome: Outcome) -> int:
            known = (own for own in self.wrong if own in outcome.answers)
            return sum(self._fits(own, outcome.answers[own], self._allowance(own)) for own in known)

        simple = next(
            (own for own in _signs_and_units(name, quantity, truth) if self._fits(name, own.answers[name], allowance)),
            None,
        )
        if simple and not (simple.mistake == "sign" and getattr(quantity, "kind", "") == "FEM"):
            return simple
        finest = min(allowance, max(_FINEST, _LEEWAY * self.responses[name].rounding))
        fitting = [
            own
            for own in self._outcomes
            if name in own.answers and self._fits(name, own.answers[name], allowance if support(own) > 1 else finest)
        ]
        if not (fitting := [own for own in fitting if not self._is_ruled_out(own, name)]):
            return simple
        value = self.responses[name].value
        # Two mistakes can have one effect: a centroid from the wrong end, and fixed-end moments that change ends.
        is_the_method = self.problem.method or not isinstance(quantity, (q.EndMoment, q.EndFactor))
        ids = {step.id for step in self.again.working.work.steps} if is_the_method else set()

        def rank(own: Outcome) -> tuple[int, float, bool]:
            gap = round(self.close.gap(value, own.answers[name]), 3)
            return -support(own), gap, ids.isdisjoint(MISTAKES[own.mistake])

        best = min(fitting, key=rank)
        rivals = [own.words for own in fitting if own.mistake != best.mistake and support(own) == support(best)]
        return best._replace(words=f"{best.words}; or else if {rivals[0]}") if rivals else best
