"""Derivations, carried out by the recorder that the methods use."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...errors import ProblemError, suggestion
from ...registry import spelled
from . import (
    arches,
    bounds,
    cables,
    castigliano,
    elements,
    fixed_end_moments,
    inverse,
    neutral_point,
    reciprocal,
    shape_factor,
    slope_deflection,
    stiffness_factors,
    strain_energy,
    support_movement,
    three_moment,
    unit_load,
)
from .proof import Proof, Worked

__all__ = ["DERIVATIONS", "Proof", "Worked", "find", "find_case"]


class Derivation(NamedTuple):
    """One derivation. `carry_out` takes the case, if one was asked for, and returns the page's title."""

    title: str
    carry_out: Callable[[Proof, str | None], str]
    cases: tuple[str, ...] = ()


DERIVATIONS = {
    "fixed-end-moments": Derivation(
        fixed_end_moments.TITLE, fixed_end_moments.derive, (*fixed_end_moments.CASES, "all")
    ),
    "slope-deflection": Derivation(slope_deflection.TITLE, slope_deflection.derive),
    "support-movement": Derivation(support_movement.TITLE, support_movement.derive),
    "stiffness-and-carry-over": Derivation(stiffness_factors.TITLE, stiffness_factors.derive),
    "three-moment": Derivation(three_moment.TITLE, three_moment.derive),
    "neutral-point": Derivation(neutral_point.TITLE, neutral_point.derive),
    "strain-energy": Derivation(strain_energy.TITLE, strain_energy.derive),
    "castigliano-first": Derivation(castigliano.FIRST, castigliano.first),
    "castigliano-second": Derivation(castigliano.SECOND, castigliano.second),
    "least-work": Derivation(castigliano.LEAST_WORK, castigliano.least_work),
    "unit-load": Derivation(unit_load.TITLE, unit_load.derive),
    "maxwell": Derivation(reciprocal.MAXWELL, reciprocal.maxwell),
    "betti": Derivation(reciprocal.BETTI, reciprocal.betti),
    "flexibility-stiffness-inverse": Derivation(inverse.TITLE, inverse.derive),
    "truss-element": Derivation(elements.TRUSS, elements.truss),
    "beam-element": Derivation(elements.BEAM, elements.beam_element),
    "bar-element": Derivation(elements.BAR, elements.bar),
    "arch-thrust": Derivation(arches.THRUST, arches.thrust),
    "arch-compatibility": Derivation(arches.COMPATIBILITY, arches.compatibility),
    "arch-influence-line": Derivation(arches.INFLUENCE_LINE, arches.influence_line),
    "cable-shape": Derivation(cables.TITLE, cables.derive),
    "muller-breslau": Derivation(reciprocal.MULLER_BRESLAU, reciprocal.muller_breslau),
    "bound-theorems": Derivation(bounds.TITLE, bounds.derive),
    "shape-factor": Derivation(shape_factor.TITLE, shape_factor.derive, (*shape_factor.CASES, "all")),
}


def find(typed: str) -> tuple[str, Derivation]:
    """A derivation's name and record, from its name as typed."""
    name = spelled(typed)
    if name not in DERIVATIONS:
        raise ProblemError(f'there is no derivation "{typed}": {suggestion(typed, DERIVATIONS)}')
    return name, DERIVATIONS[name]


def find_case(name: str, typed: str | None) -> str | None:
    """A derivation's case, from its name as typed, or None if none is asked for."""
    cases = DERIVATIONS[name].cases
    case = typed and spelled(typed).replace("center", "centre")
    if case is None or case in cases:
        return case
    if not cases:
        raise ProblemError(f'{name} has no case "{typed}": leave the case out.')
    raise ProblemError(f'{name} has no case "{typed}": {suggestion(case, cases)}')
