"""The methods that are built, which of them apply to a problem, and the one that a teacher would pick."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..errors import NOWHERE, NotBuiltError, Place, ProblemError, listing, suggestion
from ..mechanics.survey import Survey
from ..mechanics.symmetry import ANTISYMMETRIC, SYMMETRIC
from ..model.problem import METHOD_NAMES, Option
from ..model.quantities import EndFactor
from . import statics
from .approximate import lateral
from .displacement import direct_stiffness, kani, moment_distribution, slope_deflection, stiffness_matrix
from .force import (
    column_analogy,
    consistent_deformation,
    elastic_centre,
    elastic_section,
    flexibility_matrix,
    least_work,
    redundants,
    three_moment,
)
from .steps.halves import why_not_halved
from .working import Options, Working

NOT_BUILT = "it is not built yet"
MOST_BY_HAND = 8


class Method(NamedTuple):
    task: str  # completes "Find …" in the question
    refusal: Callable[[Survey], str | None]
    solve: Callable[[Working], None]
    size: Callable[[Survey], int] = lambda _: 0  # how many equations it must solve together
    options: tuple[str, ...] = ()
    keeps_surds: bool = False  # it never divides by a sum of them


_BY = "the end moments by "
_HALVES = ("modified", "symmetry", "antisymmetry")
METHODS = {
    "statics": Method("the reactions by statics", statics.refusal, statics.solve, keeps_surds=True),
    "three-moment": Method(
        "the support moments by the three-moment equation", three_moment.refusal, three_moment.solve, three_moment.size
    ),
    "consistent-deformation": Method(
        _BY + "the method of consistent deformation",
        redundants.refusal,
        consistent_deformation.solve,
        redundants.size,
        ("redundants",),
    ),
    "least-work": Method(
        _BY + "the theorem of least work", redundants.refusal, least_work.solve, redundants.size, ("redundants",)
    ),
    "column-analogy": Method(_BY + "column analogy", elastic_section.refusal, column_analogy.solve),
    "elastic-centre": Method(_BY + "the elastic centre method", elastic_centre.refusal, elastic_centre.solve),
    "flexibility-matrix": Method(
        _BY + "the flexibility matrix method",
        redundants.refusal,
        flexibility_matrix.solve,
        redundants.size,
        ("redundants",),
    ),
    "slope-deflection": Method(
        _BY + "the slope-deflection method",
        slope_deflection.refusal,
        slope_deflection.solve,
        slope_deflection.size,
        _HALVES,
    ),
    "moment-distribution": Method(
        _BY + "moment distribution",
        moment_distribution.refusal,
        moment_distribution.solve,
        moment_distribution.size,
        _HALVES,
    ),
    "kani": Method(_BY + "Kani's method", kani.refusal, kani.solve),
    "stiffness-matrix": Method(
        _BY + "the stiffness matrix method", stiffness_matrix.refusal, stiffness_matrix.solve, stiffness_matrix.size
    ),
    "direct-stiffness": Method(
        _BY + "the direct stiffness method", direct_stiffness.refusal, direct_stiffness.solve, direct_stiffness.size
    ),
    "portal-method": Method("the approximate end moments by the portal method", lateral.refusal, lateral.portal),
    "cantilever-method": Method(
        "the approximate end moments by the cantilever method", lateral.refusal, lateral.cantilever
    ),
}


def refusals(survey: Survey) -> dict[str, str | None]:
    """For every method of the format, why it cannot be used; None where it can."""
    return {name: METHODS[name].refusal(survey) if name in METHODS else NOT_BUILT for name in METHOD_NAMES}


def require(name: str, survey: Survey, place: Place = NOWHERE) -> Method:
    if name not in METHOD_NAMES:
        raise ProblemError(f'unknown method "{name}": {suggestion(name, METHOD_NAMES)}', place)
    if name in METHODS and not METHODS[name].refusal(survey):
        return METHODS[name]
    reasons = refusals(survey)
    usable = [other for other, reason in reasons.items() if reason is None]
    others = f"Use {listing(usable, 'or')}." if usable else "No method that is built applies."
    if name not in METHODS:
        raise NotBuiltError(f"the method {name} is not built yet. {others}", place)
    raise ProblemError(f"{name} does not apply: {reasons[name]}. {others}", place)


def choose(survey: Survey) -> tuple[str, str]:
    """A method's name, and a sentence on why it suits."""
    layout, kind = survey.layout, survey.layout.structure.kind
    if not statics.refusal(survey):
        return (
            "statics",
            f"The {kind} is statically determinate{' in bending' * (kind == 'beam' or bool(survey.counts.Ds))}, so "
            "equilibrium alone solves it.",
        )
    asked = [request.quantity for request in layout.loading.problem.asked]
    if any(isinstance(q, EndFactor) and q.kind != "FEM" for q in asked) and not moment_distribution.refusal(survey):
        return "moment-distribution", "Moment distribution is used, since the question asks for its factors."
    rotations = slope_deflection.size(survey)
    rival, title = (
        ("consistent-deformation", "consistent deformation")
        if layout.planar
        else ("three-moment", "the three-moment equation")
    )
    forces = METHODS[rival].size(survey)
    if not layout.planar and len(layout.core) > 2 and not layout.sways and forces == rotations + 1:
        return rival, "The three-moment equation suits a beam of several spans: it gives the support moments directly."
    if (forces < rotations or not layout.core) and not METHODS[rival].refusal(survey):
        others = f"slope-deflection has {rotations}" if layout.core else "a displacement method has more"
        return rival, f"{title.capitalize()} suits this {kind}: it has {_unknowns(forces)}, where {others}."
    if layout.planar and rotations > MOST_BY_HAND and not stiffness_matrix.refusal(survey):
        return (
            "stiffness-matrix",
            f"With {_unknowns(rotations)} or more by any method, this {kind} is best set out in matrices.",
        )
    if METHODS[rival].refusal(survey):
        return (
            "slope-deflection",
            f"Slope-deflection suits this {kind}: it can share a load among the supports of a rigid member.",
        )
    against = "as few as" if forces == rotations else f"against {forces} for"
    return "slope-deflection", f"Slope-deflection suits this {kind}: it has {_unknowns(rotations)}, {against} {title}."


def _unknowns(count: int) -> str:
    return f"{count or 'no'} unknown{'' if count == 1 else 's'}"


def read_options(name: str, options: Mapping[str, Option], survey: Survey) -> Options:
    known, chosen = METHODS[name].options, Options()
    for key, option in options.items():
        if key not in known:
            mend = suggestion(key, known) if known else "it takes none."
            raise ProblemError(f'{name} has no option "{key}": {mend}', option.place)
        if key == "redundants":
            chosen = chosen._replace(redundants=option)
        elif key == "modified":
            chosen = chosen._replace(modified=_is_set(key, option))
        elif (word := " ".join(option.words).lower()) in _PARITIES or _is_set(key, option):
            _require_parity(survey, _PARITIES.get(word if word in _PARITIES else key), option.place)
            chosen = chosen._replace(halved=True)
    return chosen


_PARITIES = {"symmetric": SYMMETRIC, "antisymmetric": ANTISYMMETRIC, "antisymmetry": ANTISYMMETRIC}


def _require_parity(survey: Survey, parity: int | None, place: Place) -> None:
    reason = why_not_halved(survey)
    if not reason and parity not in (None, survey.mirror.parity):
        reason = f"the loads are {'anti' * (parity == SYMMETRIC)}symmetric"
    if reason:
        raise ProblemError(
            f"half the structure cannot be worked as asked, since {reason}: leave the option out.", place
        )


def _is_set(key: str, option: Option) -> bool:
    word = " ".join(option.words).lower()
    if word not in ("true", "false", "yes", "no"):
        raise ProblemError(f'the option {key} should be true or false, not "{word}".', option.place)
    return word in ("true", "yes")


def spelled(method: str) -> str:
    """A method's name as typed, in any case and with spaces or underscores."""
    return "-".join(method.lower().replace("_", " ").split()).replace("center", "centre")
