"""Spans with a unit or dummy load put on them, or with a real load taken off so that a symbol can stand for it."""

from __future__ import annotations

from ..algebra import Scalar
from ..model import loads as model
from ..model.span_loads import Couple, Force, SpanLoad
from ..model.structure import DOWN, Vector
from .loading import loaded_span
from .spans import Applied, Span


def _applied(at: Scalar, size: Scalar, direction: Vector | None) -> Applied:
    if direction is None:
        return Applied(Couple(at, size), DOWN)
    return Applied(Force(at, size), direction)


def carrying_only(span: Span, at: Scalar, size: Scalar, direction: Vector | None) -> Span:
    """The span with one force on it or, with no `direction`, one clockwise couple."""
    if span.arc:
        member = span.members[0]
        load = model.PointLoad(member, at, size, direction) if direction else model.Couple(member, at, size)
        return loaded_span(member, [load], span.arc.ordering)
    applied = _applied(at, size, direction)
    return span.carrying(applied.load, applied.direction)


def without_loads_at(span: Span, at: Scalar, direction: Vector | None) -> tuple[Span, list[SpanLoad]]:
    """The span without the forces at a place in a direction or, with none, its couples there; and those loads.

    Nothing is taken off if one of them is only a part of an inclined load.
    """
    taken = [applied for applied in span.applied if applied == _applied(at, applied.load.size, direction)]
    rest = span
    for applied in taken:
        lighter = rest.without(applied)
        if lighter is None:
            return span, []
        rest = lighter
    return rest, [applied.load for applied in taken]
