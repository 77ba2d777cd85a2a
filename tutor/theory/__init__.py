"""Derivations, carried out by the recorder that the methods use."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..errors import ProblemError, suggestion
from ..methods.registry import spelled
from . import fixed_end_moments, slope_deflection, three_moment
from .proof import Proof

__all__ = ["DERIVATIONS", "Proof", "find", "find_case"]


class Derivation(NamedTuple):
    """`carry_out` takes the case, if one was asked for, and returns the page's title."""

    title: str
    carry_out: Callable[[Proof, str | None], str]
    cases: tuple[str, ...] = ()


DERIVATIONS = {
    "fixed-end-moments": Derivation(
        fixed_end_moments.TITLE, fixed_end_moments.derive, (*fixed_end_moments.CASES, "all")
    ),
    "slope-deflection": Derivation(slope_deflection.TITLE, slope_deflection.derive),
    "three-moment": Derivation(three_moment.TITLE, three_moment.derive),
}


def find(typed: str) -> tuple[str, Derivation]:
    if (name := spelled(typed)) not in DERIVATIONS:
        raise ProblemError(f'there is no derivation "{typed}": {suggestion(typed, DERIVATIONS)}')
    return name, DERIVATIONS[name]


def find_case(name: str, typed: str | None) -> str | None:
    cases = DERIVATIONS[name].cases
    case = typed and spelled(typed).replace("center", "centre")
    if case is not None and case not in cases:
        raise ProblemError(
            f'{name} has no case "{typed}": {suggestion(case, cases) if cases else "leave the case out."}'
        )
    return case
