"""How far an approximate method's answers are from the exact ones."""

from __future__ import annotations

from collections.abc import Iterator

from ..algebra import Scalar, UndecidedError
from ..algebra.functions import inexact, is_number, without_surds
from ..methods.describing import describe, sentence
from ..methods.frame_working import FrameWorking
from ..trace.blocks import Inline, Row, Table
from ..trace.tree import Num, Use
from .reference.frame import Reference

Pair = tuple[Inline, Scalar, Scalar]  # what it is, the method's value and the exact one


def error_table(working: FrameWorking, reference: Reference) -> Table:
    """Of the answers that were approximated, or else of the end moments."""
    heading, pairs = ("Answer", _answers) if working.approximated else ("End moment", _end_moments)
    rows = []
    for words, value, exact in pairs(working, reference):
        sizes = [(working.script.printed(Num(size)),) for size in (value, exact)]
        rows.append(Row((words, *sizes, (_error(working, value, exact),))))
    header = tuple((words,) for words in (heading, "This method", "Exact", "Error"))
    return Table(("The error, against the stiffness method",), header, tuple(rows))


def _answers(working: FrameWorking, reference: Reference) -> Iterator[Pair]:
    for quantity, request in {own.quantity: own for own in working.requests}.items():
        if not (found := working.approximated.get(quantity)):
            continue
        try:
            known = reference.value(quantity)
        except UndecidedError:
            continue
        if known:
            exact = known.value if known.exact else inexact(known.value)
            yield sentence(describe(working.script, request)), found.value, exact


def _end_moments(working: FrameWorking, reference: Reference) -> Iterator[Pair]:
    for end, name in working.moments.items():
        exact = reference.end_moment(working.layout.span(end).own_end(end.near)) * working.sense
        if exact or name.value:
            yield (name.bound(name.value, Use.SYMBOL),), name.value, exact


def _error(working: FrameWorking, value: Scalar, exact: Scalar) -> str:
    if not exact or not is_number(ratio := without_surds(value) / without_surds(exact)):
        return "–"
    percent, places = 100 * working.ordering.value(ratio - 1), 0
    if working.approximated:
        places = 2 if abs(percent) < 1 else 1
    return f"{percent:+.{places}f}%".replace("-", "−") if round(percent, places) else "0%"
