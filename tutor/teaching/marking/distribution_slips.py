"""Mistakes in the rules of slope-deflection, moment distribution and the three-moment equation."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...algebra import HALF, ZERO, Scalar
from ...errors import listing
from ...mechanics.spans import Span
from ...methods.displacement.hardy_cross import Column
from ...methods.steps.fixed_end_moments import Fixing, Strips
from ...model import quantities as q
from ...model.rules import Rules
from ...model.structure import SUPPORTS, End
from ...trace.tree import Node
from ...trace.values import data, evaluated
from .carrying import putting
from .misreadings import held, together_and_alone
from .mistakes import Mistake
from .reworking import MODIFIED, Reworking

# The fixed-end moments at a span's start and end.
Pair = tuple[Node, Node]
WrongFormula = Callable[[Fixing, Node, Node], Pair]
# The carry-over factor of one column of a table.
CarryOver = Callable[[Column, Sequence[Column]], Scalar]


def distribution_slips(reworking: Reworking) -> Iterator[Mistake]:
    """Each mistake in the fixed-end moments, in a distribution table or in the three-moment equation."""
    asks_for_factors = any(isinstance(request.quantity, q.EndFactor) for request in reworking.problem.find)
    if reworking.layout and (reworking.is_indeterminate or asks_for_factors):
        for slips in (_fixed_end_moments, _table, _stiff_overhang, _centroids):
            yield from slips(reworking)


def _free_moment(case: Fixing, start: Node, end: Node) -> Pair:
    """The greatest moment of a simple span, in place of the fixed-end moment."""
    if case.load and not case.load.is_distributed:
        return start - end, end - start  # Wab²/L² + Wa²b/L² = Wab/L
    if case.load and case.symmetric:
        return start * 3 / 2, end * 3 / 2
    return start, end


def _free_moment_of_a_udl(case: Fixing, start: Node, end: Node) -> Pair:
    if case.load and case.load.is_distributed:
        return _free_moment(case, start, end)
    return start, end


def _ends_swapped(case: Fixing, start: Node, end: Node) -> Pair:
    return (-end, -start) if case.load else (start, end)


_WRONG_FORMULAS: tuple[tuple[str, str, WrongFormula], ...] = (
    (
        "fem-formula",
        "a uniform load on {spans} is given wL²/8, where its fixed-end moment is wL²/12",
        _free_moment_of_a_udl,
    ),
    (
        "fem-formula",
        "the free moment of the loads on {spans}, such as WL/4, is used as their fixed-end moment",
        _free_moment,
    ),
    (
        "fem-a-b-swapped",
        "the fixed-end moments of {spans} change ends: the larger belongs at the end nearer the load",
        _ends_swapped,
    ),
    ("fem-sign", "the fixed-end moments of {spans} have their signs reversed", lambda _, start, end: (-start, -end)),
    ("fem-sign", "both fixed-end moments of {spans} are taken clockwise", lambda _, start, end: (-start, end)),
    ("fem-sign", "both fixed-end moments of {spans} are taken anticlockwise", lambda _, start, end: (start, -end)),
)


def _with_wrong_formula(wrong: WrongFormula, names: Sequence[str], cases: list[Fixing], span: Span) -> list[Fixing]:
    """The rule for the fixed-end moments, with a mistake in the named spans."""
    if span.name not in names:
        return cases
    return [Fixing((), *wrong(case, _moment(case.start), _moment(case.end))) for case in cases]


def _moment(formula: Node | Strips) -> Node:
    return evaluated(formula.factor * formula.integral if isinstance(formula, Strips) else formula)


def _loaded_spans(reworking: Reworking) -> list[list[str]]:
    assert reworking.layout
    return together_and_alone(span.name for span in reworking.layout.core if span.loads)


def _fixed_end_moments(reworking: Reworking) -> Iterator[Mistake]:
    for names in _loaded_spans(reworking):
        for mistake, words, wrong in _WRONG_FORMULAS:
            rules = Rules({"fixed-end-moments": partial(_with_wrong_formula, wrong, names)})
            solve = partial(reworking.solve, reworking.problem, "slope-deflection", rules)
            yield Mistake(mistake, words.format(spans=listing(names)), solve)


def _carrying(factor: CarryOver, columns: list[Column], elements: object) -> list[Column]:
    """The rule for a table's columns, with wrong carry-over factors."""
    return [column if column.far is None else column._replace(carry_over=factor(column, columns)) for column in columns]


_CARRIES: tuple[tuple[str, str, CarryOver], ...] = (
    (
        "pinned-end-stiffness",
        "3EI/L is used for the pinned end, but half of its fixed-end moment is not passed to the other end",
        lambda column, _: ZERO if column.released else column.carry_over,
    ),
    (
        "carry-over",
        "no balancing moment is carried over",
        lambda column, _: column.carry_over if column.released else ZERO,
    ),
    ("carry-over", "nothing is carried over", lambda column, _: ZERO),
    ("carry-over", "each carry-over has its sign reversed", lambda column, _: -column.carry_over),
    (
        "carry-over",
        "the balancing moments are carried over with their signs reversed",
        lambda column, _: column.carry_over if column.released else -column.carry_over,
    ),
    (
        "carry-over",
        "a moment is carried over to a pinned end that has been released",
        lambda column, columns: HALF if column.far is not None and columns[column.far].released else column.carry_over,
    ),
)


def _table(reworking: Reworking) -> Iterator[Mistake]:
    for mistake, words, factor in _CARRIES:
        rules = Rules({"columns": partial(_carrying, factor)})
        yield Mistake(
            mistake, words, partial(reworking.solve, reworking.problem, "moment-distribution", rules, MODIFIED)
        )


def _stiff_overhang(reworking: Reworking) -> Iterator[Mistake]:
    """The table is then that of a beam with a support at the tip, but with the overhang's column moment."""
    moments = reworking.overhang_moments
    if not moments:
        return

    def fixings(cases: list[Fixing], span: Span) -> list[Fixing]:
        if moments.keys().isdisjoint(span.ends):
            return cases
        start, end = (data(moments.get(each, ZERO)) for each in span.ends)
        return [Fixing((), start, end)]

    kinds = q.EndMoment | q.EndFactor | q.Rotation
    inner = tuple(request for request in reworking.problem.find if isinstance(request.quantity, kinds))
    for support, stiffness in (("fixed", "4EI/L"), ("pin", "3EI/L")):
        problem = held(replace(reworking.problem, find=inner), {end.far: SUPPORTS[support] for end in moments})
        solve = partial(reworking.solve, problem, "slope-deflection", Rules({"fixed-end-moments": fixings}))
        yield Mistake("overhang", f"the overhang is given a stiffness of {stiffness}, where it has none", solve)


def _other_end(names: Sequence[str], terms: dict[End, list[Node]]) -> dict[End, list[Node]]:
    """The rule for the moments of the areas, with those of the named spans taken about the wrong ends."""
    swapped = {end: terms[end.opposite] for end in terms if str(end) in names or str(end.opposite) in names}
    return terms | swapped


def _centroids(reworking: Reworking) -> Iterator[Mistake]:
    for names in _loaded_spans(reworking):
        words = f"the centroid of the free moment diagram of {listing(names)} is measured from the wrong end"
        rules = Rules({"area-moments": partial(_other_end, names)})
        yield Mistake(
            "centroid-from-wrong-end", words, partial(reworking.solve, reworking.problem, "three-moment", rules)
        )


def simple_reactions(reworking: Reworking) -> Iterator[Mistake]:
    """The mistake of leaving the end moments out of the shears."""
    if not reworking.layout or not reworking.is_indeterminate:
        return

    def is_a_shear(quantity: q.Quantity) -> bool:
        if isinstance(quantity, q.Reaction):
            return quantity.component == "V"
        return getattr(quantity, "effect", "") == "SF"

    shears = tuple(request for request in reworking.problem.find if is_a_shear(request.quantity))
    if shears:
        rules = putting({("M", str(end)): ZERO for span in reworking.layout.core for end in span.ends})
        words = "each span is given the reactions of a simple span, with its end moments left out"
        solve = partial(reworking.solve, replace(reworking.problem, find=shears), "slope-deflection", rules)
        yield Mistake("end-moments-in-shear", words, solve)
