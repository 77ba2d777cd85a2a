"""Mistakes in the rules of slope-deflection, moment distribution and the three-moment equation."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...algebra import HALF, ZERO, Scalar
from ...errors import listing
from ...mechanics.spans import Span
from ...methods.displacement.hardy_cross import Column
from ...methods.steps.fixed_end_moments import Fixing
from ...model import quantities as q
from ...model.rules import Rules
from ...model.structure import SUPPORTS, End
from ...trace.tree import NOUGHT, Node, Num
from .carrying import putting
from .misreadings import held, together_and_alone
from .mistakes import Slip
from .reworking import MODIFIED, Reworking

Pair = tuple[Scalar, Scalar]
Change = Callable[[Fixing, Scalar, Scalar], Pair]
CarryOver = Callable[[Column, Sequence[Column]], Scalar]


def distribution_slips(again: Reworking) -> Iterator[Slip]:
    factors = any(isinstance(request.quantity, q.EndFactor) for request in again.problem.find)
    if again.layout and (again.is_indeterminate or factors):
        for slips in (_fixed_end_moments, _table, _stiff_overhang, _centroids):
            yield from slips(again)


def _free_moment(case: Fixing, start: Scalar, end: Scalar) -> Pair:
    """The greatest moment of a simple span, in place of the fixed-end moment."""
    if case.load and not case.load.is_distributed:
        return start - end, end - start  # Wab²/L² + Wa²b/L² = Wab/L
    if case.load and case.symmetric:
        return start * 3 / 2, end * 3 / 2
    return start, end


def _udl_alone(case: Fixing, start: Scalar, end: Scalar) -> Pair:
    return _free_moment(case, start, end) if case.load and case.load.is_distributed else (start, end)


_FIXINGS: tuple[tuple[str, str, Change], ...] = (
    ("fem-formula", "a uniform load on {} is given wL²/8, where its fixed-end moment is wL²/12", _udl_alone),
    (
        "fem-formula",
        "the free moment of the loads on {}, such as WL/4, is used as their fixed-end moment",
        _free_moment,
    ),
    (
        "fem-a-b-swapped",
        "the fixed-end moments of {} change ends: the larger belongs at the end nearer the load",
        lambda case, start, end: (-end, -start) if case.load else (start, end),
    ),
    ("fem-sign", "the fixed-end moments of {} have their signs reversed", lambda case, start, end: (-start, -end)),
    ("fem-sign", "both fixed-end moments of {} are taken clockwise", lambda case, start, end: (-start, end)),
    ("fem-sign", "both fixed-end moments of {} are taken anticlockwise", lambda case, start, end: (start, -end)),
)


def _changed(change: Change, names: Sequence[str], cases: list[Fixing], span: Span) -> list[Fixing]:
    if span.name not in names:
        return cases
    pairs = (change(case, case.start.evaluate(), case.end.evaluate()) for case in cases)
    return [Fixing((), Num(start), Num(end)) for start, end in pairs]


def _loaded_spans(again: Reworking) -> list[list[str]]:
    assert again.layout
    return together_and_alone(span.name for span in again.layout.core if span.loads)


def _fixed_end_moments(again: Reworking) -> Iterator[Slip]:
    for names in _loaded_spans(again):
        for mistake, words, change in _FIXINGS:
            rules = Rules({"fixed-end-moments": partial(_changed, change, names)})
            solve = partial(again.solve, again.problem, "slope-deflection", rules)
            yield Slip(mistake, words.format(listing(names)), solve)


def _carrying(factor: CarryOver, columns: list[Column], arms: object) -> list[Column]:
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


def _table(again: Reworking) -> Iterator[Slip]:
    for mistake, words, factor in _CARRIES:
        rules = Rules({"columns": partial(_carrying, factor)})
        yield Slip(mistake, words, partial(again.solve, again.problem, "moment-distribution", rules, MODIFIED))


def _stiff_overhang(again: Reworking) -> Iterator[Slip]:
    """The table is then that of a beam with a support at the tip, but with the overhang's own moment."""
    if not (moments := again.overhang_moments):
        return

    def fixings(cases: list[Fixing], span: Span) -> list[Fixing]:
        start, end = (Num(moments[span_end]) if span_end in moments else NOUGHT for span_end in span.ends)
        return [Fixing((), start, end)] if moments.keys() & set(span.ends) else cases

    kinds = q.EndMoment | q.EndFactor | q.Rotation
    inner = tuple(request for request in again.problem.find if isinstance(request.quantity, kinds))
    for support, stiffness in (("fixed", "4EI/L"), ("pin", "3EI/L")):
        problem = held(replace(again.problem, find=inner), {end.far: SUPPORTS[support] for end in moments})
        solve = partial(again.solve, problem, "slope-deflection", Rules({"fixed-end-moments": fixings}))
        yield Slip("overhang", f"the overhang is given a stiffness of {stiffness}, where it has none", solve)


def _other_end(names: Sequence[str], terms: dict[End, list[Node]]) -> dict[End, list[Node]]:
    return {end: terms[end.opposite] if {str(end), str(end.opposite)} & set(names) else terms[end] for end in terms}


def _centroids(again: Reworking) -> Iterator[Slip]:
    for names in _loaded_spans(again):
        words = f"the centroid of the free moment diagram of {listing(names)} is measured from the wrong end"
        rules = Rules({"area-moments": partial(_other_end, names)})
        yield Slip("centroid-from-wrong-end", words, partial(again.solve, again.problem, "three-moment", rules))


def simple_reactions(again: Reworking) -> Iterator[Slip]:
    if not again.layout or not again.is_indeterminate:
        return

    def is_a_shear(quantity: q.Quantity) -> bool:
        if isinstance(quantity, q.Reaction):
            return quantity.component == "V"
        return getattr(quantity, "effect", "") == "SF"

    if shears := tuple(request for request in again.problem.find if is_a_shear(request.quantity)):
        rules = putting({("M", str(end)): ZERO for span in again.layout.core for end in span.ends})
        words = "each span is given the reactions of a simple span, with its end moments left out"
        solve = partial(again.solve, replace(again.problem, find=shears), "slope-deflection", rules)
        yield Slip("end-moments-in-shear", words, solve)
