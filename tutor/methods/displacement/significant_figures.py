"""How many figures an iteration by hand must carry, and which of its results are really zero."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from ...algebra import ONE, Scalar
from ...algebra.functions import approximate, by_factor
from ...model.structure import End
from ...trace.decimals import decade, rounded, usual_places
from ...trace.measures import Measure
from ...trace.tree import NO_VALUES, NOUGHT, Name, Node, Substitutions
from ...trace.values import Value, evaluated
from ..frame_working import FrameWorking

USUAL_FIGURES = 5
MOST_FIGURES = 14
AGREEMENT = 2e-4  # of the largest value of a kind, between a table and the same worked to two more figures
_MUCH_FINER = 7  # more figures, at which what is only rounding has shrunk out of sight
_SHRUNK = 1e-4

# An iteration's results at some number of figures, kind by kind (moments, tensions, sways); None if it breaks down.
Outcome: TypeAlias = Callable[[int], Sequence[Mapping[Hashable, Node]] | None]
_Results: TypeAlias = list[dict[Hashable, float]]


def to_places(formula: Node, places: int | None) -> Value:
    """What a formula gives when it is rounded as by hand. With no `places` it stays exact."""
    if places is None:
        return evaluated(formula)
    return evaluated(_Rounded(formula, places))


class _Rounded(Node):
    """A large frame's tables have some hundred thousand of these, so it is lighter than a `derived` Value."""

    __slots__ = ("children", "places")

    def __init__(self, formula: Node, places: int) -> None:
        self.children, self.places = (formula,), places

    def evaluate(self, values: Substitutions = NO_VALUES) -> Scalar:
        return rounded(approximate(self.children[0].evaluate()), self.places)


class Convergence(NamedTuple):
    """`figures` is None where the arithmetic is exact. `vanishing` are the results that tend to zero."""

    figures: int | None = None
    vanishing: frozenset[Hashable] = frozenset()

    @property
    def noise(self) -> float:
        """The share of its largest term by which a result may be out."""
        if not self.figures:
            return 0.0
        return min(8 * 10.0 ** (1 - self.figures), 3 * AGREEMENT)

    def keep_moment(self, working: FrameWorking, end: End, formula: Node, names: bool = True) -> None:
        """Prints an end moment, and keeps it."""
        moment = self.result(working, end, working.moment_name(end), formula, working.moment_measure, names)
        working.keep_moment(end, moment)

    def result(
        self, working: FrameWorking, key: Hashable, head: Name, formula: Node, measure: Measure, names: bool = True
    ) -> Value:
        """Prints a result. One that is only the iteration's rounding is given as the zero that it tends to."""
        script = working.script
        if key in self.vanishing and script.value_of(formula):
            return script.calc(head, limit_of(formula), measure, ("What is left dies away with further cycles, so",))
        return script.calc(head, formula, measure, names=names)


def limit_of(remainder: Node) -> Value:
    """The zero that a vanishing result tends to. It rests on the same working as what is left of that result."""
    return evaluated(NOUGHT * remainder)


def converge(working: FrameWorking, outcome: Outcome, starts: Sequence[Scalar]) -> Convergence:
    """Finds the fewest figures that give the results truly, from the moments that the iteration starts with.

    The trials are made off the page, and none of their numbers is kept.
    """

    @cache
    def results(figures: int) -> _Results | None:
        kinds = outcome(figures)
        if kinds is None:
            return None
        return [{key: working.ordering.value(result.evaluate()) for key, result in kind.items()} for kind in kinds]

    agreement = _agreement_needed(working)
    figures = _fewest_figures(working, starts)
    vanishing: set[Hashable] = set()
    while figures < MOST_FIGURES:
        coarse, fine = results(figures), results(figures + 2)
        if coarse and fine:
            unsettled = _unsettled(coarse, fine)
            finest = results(figures + _MUCH_FINER) if unsettled else None
            if finest:
                limits = {key: value for kind in finest for key, value in kind.items()}
                vanishing |= {key for key, size in unsettled.items() if abs(limits[key]) <= _SHRUNK * size}
            if _agree(coarse, fine, agreement, vanishing):
                break
        figures += 1
    return Convergence(figures, frozenset(vanishing))


def _agreement_needed(working: FrameWorking) -> float:
    """Integrating along a frame's member magnifies the errors in its end values, so that needs a figure more."""
    effects = {getattr(request.quantity, "effect", "") for request in working.problem.asked}
    if working.layout.planar and effects & {"slope", "deflection"}:
        return AGREEMENT / 10
    return AGREEMENT


def _fewest_figures(working: FrameWorking, starts: Sequence[Scalar]) -> int:
    """As many as the style prints, if it says."""
    style = working.problem.style
    if not style.figures and style.decimals is None:
        return USUAL_FIGURES
    power = decade(max((abs(approximate(n)) for start in starts for n in by_factor(start).values()), default=ONE))
    return max(3, usual_places(power, style) + 1 + power)


def _unsettled(coarse: _Results, fine: _Results) -> dict[Hashable, float]:
    """The results that have not even one figure right, with the size of each."""
    found = {}
    for rough, close in zip(coarse, fine, strict=True):
        for key in rough:
            size = max(abs(rough[key]), abs(close[key]))
            if abs(rough[key] - close[key]) > size / 10:
                found[key] = size
    return found


def _agree(coarse: _Results, fine: _Results, agreement: float, vanishing: set[Hashable]) -> bool:
    """Whether two trials agree. Each kind of result is judged against its largest value."""
    for rough, close in zip(coarse, fine, strict=True):
        keys = rough.keys() - vanishing
        scale = max((abs(close[key]) for key in keys), default=0.0)
        if any(abs(rough[key] - close[key]) > agreement * scale for key in keys):
            return False
    return True
