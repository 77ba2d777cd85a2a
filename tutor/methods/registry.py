"""The methods that are built, which of them apply to a problem, and the one that a teacher would pick."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..errors import NOWHERE, NotBuiltError, Place, ProblemError, listing, suggestion
from ..mechanics.layout import Layout
from ..mechanics.stability import Counts
from ..model.problem import METHOD_NAMES, Option
from ..model.quantities import EndFactor
from . import moment_distribution, slope_deflection, statics, three_moment
from .working import Working

NOT_BUILT = "it is not built yet"


class Method(NamedTuple):
    task: str  # completes "Find …" in the question
    refusal: Callable[[Layout, Counts], str | None]
    solve: Callable[[Working], None]
    options: tuple[str, ...] = ()


METHODS = {
    "statics": Method("the reactions by statics", statics.refusal, statics.solve),
    "three-moment": Method(
        "the support moments by the three-moment equation", three_moment.refusal, three_moment.solve
    ),
    "slope-deflection": Method(
        "the end moments by the slope-deflection method",
        slope_deflection.refusal,
        slope_deflection.solve,
        ("modified",),
    ),
    "moment-distribution": Method(
        "the end moments by moment distribution", moment_distribution.refusal, moment_distribution.solve, ("modified",)
    ),
}


def refusals(layout: Layout, counts: Counts) -> dict[str, str | None]:
    """For every method of the format, why it cannot be used; None where it can."""
    return {name: METHODS[name].refusal(layout, counts) if name in METHODS else NOT_BUILT for name in METHOD_NAMES}


def require(name: str, layout: Layout, counts: Counts, place: Place = NOWHERE) -> Method:
    if name not in METHOD_NAMES:
        raise ProblemError(f'unknown method "{name}": {suggestion(name, METHOD_NAMES)}', place)
    if name in METHODS and not METHODS[name].refusal(layout, counts):
        return METHODS[name]
    reasons = refusals(layout, counts)
    usable = [other for other, reason in reasons.items() if reason is None]
    others = f"Use {listing(usable, 'or')}." if usable else "No method that is built applies."
    if name not in METHODS:
        raise NotBuiltError(f"the method {name} is not built yet. {others}", place)
    raise ProblemError(f"{name} does not apply: {reasons[name]}. {others}", place)


def choose(layout: Layout, counts: Counts) -> tuple[str, str]:
    """A method's name, and a sentence on why it suits."""
    if reason := slope_deflection.refusal(layout, counts):
        raise NotBuiltError(f"no method that is built applies: {reason}.", layout.structure.place)
    if not statics.refusal(layout, counts):
        return "statics", "The beam is statically determinate in bending, so equilibrium alone solves it."
    asked = [request.quantity for request in layout.loading.problem.asked]
    if any(isinstance(q, EndFactor) and q.kind != "FEM" for q in asked) and not moment_distribution.refusal(
        layout, counts
    ):
        return "moment-distribution", "Moment distribution is used, since the question asks for its factors."
    moments, rotations = three_moment.size(layout), slope_deflection.size(layout)
    if moments < rotations:
        return (
            "three-moment",
            f"The three-moment equation suits this beam: it has {_unknowns(moments)}, where slope-deflection has "
            f"{rotations}.",
        )
    rival = "as few as" if moments == rotations else f"against {moments} for"
    return (
        "slope-deflection",
        f"Slope-deflection suits this beam: it has {_unknowns(rotations)}, {rival} the three-moment equation.",
    )


def _unknowns(count: int) -> str:
    return f"{count or 'no'} unknown{'' if count == 1 else 's'}"


def read_options(name: str, options: Mapping[str, Option]) -> dict[str, bool]:
    known, chosen = METHODS[name].options, {}
    for key, option in options.items():
        if key not in known:
            raise ProblemError(
                f'{name} has no option "{key}": {suggestion(key, known) if known else "it takes none."}', option.place
            )
        word = " ".join(option.words).lower()
        if word not in ("true", "false", "yes", "no"):
            raise ProblemError(f'the option {key} should be true or false, not "{word}".', option.place)
        chosen[key] = word in ("true", "yes")
    return chosen


def spelled(method: str) -> str:
    """A method's name as typed, in any case and with spaces or underscores."""
    return "-".join(method.lower().replace("_", " ").split())
