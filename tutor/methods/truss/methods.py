"""The methods for trusses, and the one that a teacher would pick."""

from __future__ import annotations

from ...mechanics.truss import Truss
from ...model import quantities as q
from ..registry import Method, lines_refusal, unknowns
from . import determinate, force_methods, stiffness_methods, williot
from .working import TrussWorking

MOST_BY_HAND = 3


def _by_statics(working: TrussWorking) -> None:
    if determinate.joints_refusal(working.truss):
        determinate.tension_coefficients(working)
    else:
        determinate.joints(working)


def _for_unit_load(working: TrussWorking) -> None:
    if working.truss.degree:
        force_methods.consistent_deformation(working)
    else:
        _by_statics(working)


def _for_castigliano(working: TrussWorking) -> None:
    if working.truss.degree:
        force_methods.least_work(working)
    else:
        _by_statics(working)


def _lines_refusal(truss: Truss) -> str | None:
    if not truss.problem.deck:
        return "it needs a plane truss with a deck, such as moving: {deck: [A, B, C]}"
    return lines_refusal(truss.problem)


def _degree(truss: Truss) -> int:
    return truss.degree


_BY, _NAMED = "the forces in its bars by ", ("redundants",)
METHODS: dict[str, Method[Truss, TrussWorking]] = {
    "statics": Method(_BY + "statics", determinate.indeterminate, _by_statics, keeps_surds=True),
    "joints": Method(_BY + "the method of joints", determinate.joints_refusal, determinate.joints, keeps_surds=True),
    "sections": Method(
        "{} by the method of sections", determinate.sections_refusal, determinate.sections, keeps_surds=True
    ),
    "tension-coefficients": Method(
        _BY + "tension coefficients", determinate.indeterminate, determinate.tension_coefficients, keeps_surds=True
    ),
    "unit-load": Method(
        "{} by the unit load method", lambda _: None, _for_unit_load, _degree, _NAMED, keeps_surds=True
    ),
    "castigliano": Method(
        "{} by Castigliano's theorem", lambda _: None, _for_castigliano, _degree, _NAMED, keeps_surds=True
    ),
    "muller-breslau": Method("{} by Müller-Breslau's principle", _lines_refusal, _by_statics),
    "williot-mohr": Method("the movements of its joints by a Williot–Mohr diagram", williot.refusal, williot.solve),
    "consistent-deformation": Method(
        _BY + "the method of consistent deformation",
        force_methods.refusal,
        force_methods.consistent_deformation,
        _degree,
        _NAMED,
    ),
    "least-work": Method(
        _BY + "the theorem of least work", force_methods.refusal, force_methods.least_work, _degree, _NAMED
    ),
    "flexibility-matrix": Method(
        _BY + "the flexibility matrix method", force_methods.refusal, force_methods.flexibility_matrix, _degree, _NAMED
    ),
    "stiffness-matrix": Method(
        _BY + "the stiffness matrix method",
        stiffness_methods.refusal,
        stiffness_methods.stiffness_matrix,
        stiffness_methods.size,
    ),
    "direct-stiffness": Method(
        _BY + "the direct stiffness method",
        stiffness_methods.refusal,
        stiffness_methods.direct_stiffness,
        stiffness_methods.size,
    ),
}


def choose(truss: Truss) -> tuple[str, str]:
    if not truss.problem.loads and truss.problem.deck and (truss.problem.influences or truss.problem.traffic):
        return "muller-breslau", ""
    return choose_for_loads(truss)


def choose_for_loads(truss: Truss) -> tuple[str, str]:
    if truss.degree:
        movements = stiffness_methods.size(truss)
        if movements < truss.degree and not stiffness_methods.refusal(truss):
            return (
                "direct-stiffness",
                f"The direct stiffness method suits this truss: it has {unknowns(movements)}, against {truss.degree} "
                "redundants.",
            )
        return (
            "consistent-deformation",
            f"Consistent deformation suits this truss: it has {unknowns(truss.degree)}, where a stiffness method has "
            f"{movements}.",
        )
    if truss.dimensions == 3:
        return "tension-coefficients", "Tension coefficients suit a space truss, since they need no angles."
    if determinate.joints_refusal(truss):
        return (
            "tension-coefficients",
            "No joint gives a place to start, so tension coefficients are used to write all the equations at once.",
        )
    bars = [request for request in truss.problem.find if isinstance(request.quantity, q.EndAxialForce)]
    if 0 < len(bars) <= MOST_BY_HAND < len(truss.bars) - 2:
        return "sections", "Only a few bars are asked for, so the method of sections goes straight to them."
    return "joints", "The truss is statically determinate and every bar is wanted, so the method of joints suits it."
