"""The forces in a truss, for a method that does not mind how they are found."""

from __future__ import annotations

from ..force import consistent_deformation, least_work
from . import determinate
from .working import TrussWorking


def by_statics(working: TrussWorking) -> None:
    if determinate.joints_refusal(working.truss):
        determinate.tension_coefficients(working)
    else:
        determinate.joints(working)


def for_unit_load(working: TrussWorking) -> None:
    if working.truss.degree:
        consistent_deformation.solve(working)
    else:
        by_statics(working)


def for_castigliano(working: TrussWorking) -> None:
    if working.truss.degree:
        least_work.solve(working)
    else:
        by_statics(working)
