"""The options of the methods for beams and frames, and the method that a teacher would pick."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from ..errors import Place, ProblemError
from ..mechanics.frame_model import FrameModel
from ..mechanics.symmetry import ANTISYMMETRIC, SYMMETRIC
from ..model.problem import Option
from ..model.quantities import Collapse, EndFactor
from . import sizes, statics
from .force import redundants
from .frame_catalogue import METHODS
from .frame_working import FrameWorking, Options
from .registry import unknowns
from .steps.deflections import Deflections
from .steps.diagrams import Diagrams
from .steps.halves import why_not_halved

MOST_BY_HAND = 8


def choose(model: FrameModel) -> tuple[str, str]:
    """A method's name, and a sentence on why it suits."""
    problem = model.layout.loading.problem
    if problem.structure.kind == "beam" and not problem.loads and (problem.influences or problem.traffic):
        return "muller-breslau", ""
    is_given = not problem.named and any(member.Mp and not member.section for member in problem.structure.members)
    if any(isinstance(request.quantity, Collapse) for request in problem.named) or (
        is_given and not model.plastic.refusal
    ):
        return choose_plastic(model)
    return choose_elastic(model)


def choose_plastic(model: FrameModel) -> tuple[str, str]:
    """The method for a collapse load, and a sentence on why it suits."""
    if not model.plastic.refusal and sizes.too_many_mechanisms(model):
        return "plastic-static", "With so many loads, the static method is the quickest way to a collapse load."
    return "plastic-kinematic", "The mechanism method is the quickest way to a collapse load."


def choose_elastic(model: FrameModel) -> tuple[str, str]:
    layout, kind = model.layout, model.layout.structure.kind
    if not statics.refusal(model):
        return (
            "statics",
            f"The {kind} is statically determinate{' in bending' * (kind == 'beam' or bool(model.counts.Ds))}, so "
            "equilibrium alone solves it.",
        )
    if layout.unusual:
        if reason := redundants.refusal(model):
            raise ProblemError(f"no method applies: {reason}.", layout.structure.place)
        return (
            "least-work",
            f"Least work suits this {kind}, since the energy can allow for "
            f"{'circular members' if layout.curved else 'shear strain'}.",
        )
    asked = [request.quantity for request in layout.loading.problem.asked]
    wants_factors = any(isinstance(q, EndFactor) and q.kind != "FEM" for q in asked)
    if wants_factors and not METHODS["moment-distribution"].refusal(model):
        return "moment-distribution", "Moment distribution is used, since the question asks for its factors."
    rotations = METHODS["slope-deflection"].size(model)
    rival, title = (
        ("consistent-deformation", "consistent deformation")
        if layout.planar
        else ("three-moment", "the three-moment equation")
    )
    forces = METHODS[rival].size(model)
    if not layout.planar and len(layout.core) > 2 and not layout.sways and forces == rotations + 1:
        return rival, "The three-moment equation suits a beam of several spans: it gives the support moments directly."
    if (forces < rotations or not layout.core) and not METHODS[rival].refusal(model):
        others = f"slope-deflection has {rotations}" if layout.core else "a displacement method has more"
        return rival, f"{title.capitalize()} suits this {kind}: it has {unknowns(forces)}, where {others}."
    if layout.planar and rotations > MOST_BY_HAND and not METHODS["stiffness-matrix"].refusal(model):
        return (
            "stiffness-matrix",
            f"With {unknowns(rotations)} or more by any method, this {kind} is best set out in matrices.",
        )
    if METHODS[rival].refusal(model) and not sizes.too_many_redundants(model):
        return (
            "slope-deflection",
            f"Slope-deflection suits this {kind}: it can share a load among the supports of a rigid member.",
        )
    against = "as few as" if forces == rotations else f"against {forces} for"
    return "slope-deflection", f"Slope-deflection suits this {kind}: it has {unknowns(rotations)}, {against} {title}."


def read_options(options: Mapping[str, Option], model: FrameModel) -> Options:
    if options.keys() & {"trial", "terms"}:
        from .approximate import ritz

        return Options(trial=ritz.read_trial(options, model))
    chosen = Options()
    for key, option in options.items():
        if key == "redundants":
            chosen = chosen._replace(redundants=option)
        elif key == "modified":
            chosen = chosen._replace(modified=_is_set(key, option))
        elif (word := " ".join(option.words).lower()) in _PARITIES or _is_set(key, option):
            _require_parity(model, _PARITIES.get(word if word in _PARITIES else key), option.place)
            chosen = chosen._replace(halved=True)
    return chosen


_PARITIES = {"symmetric": SYMMETRIC, "antisymmetric": ANTISYMMETRIC, "antisymmetry": ANTISYMMETRIC}


def _require_parity(model: FrameModel, parity: int | None, place: Place) -> None:
    reason = why_not_halved(model)
    if not reason and parity not in (None, model.mirror.parity):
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


def deflections(name: str, working: FrameWorking) -> Callable[[FrameWorking, Diagrams], Deflections]:
    """How a solution by this method finds the displacements that are asked for."""
    if working.elastic_curve:
        return working.elastic_curve
    if own := METHODS[name].deflections:
        return own
    if not working.layout.planar:
        return Deflections
    from .deflection.frame_deflections import FrameDeflections

    return FrameDeflections
