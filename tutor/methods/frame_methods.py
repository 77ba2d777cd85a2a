"""The methods for beams and frames, their options, and the one that a teacher would pick."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from ..errors import Place, ProblemError
from ..mechanics.survey import Survey
from ..mechanics.symmetry import ANTISYMMETRIC, SYMMETRIC
from ..model.problem import Option
from ..model.quantities import Collapse, EndFactor
from . import statics
from .approximate import lateral, ritz
from .deflection import areas, double_integration
from .deflection.castigliano import Castigliano
from .deflection.frame_deflections import FrameDeflections
from .deflection.unit_load import UnitLoad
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
from .plastic import hinge_by_hinge
from .plastic import methods as plastic
from .registry import Method, lines_refusal, unknowns
from .steps.deflections import Deflections
from .steps.diagrams import Diagrams
from .steps.halves import why_not_halved
from .working import Options, Working

MOST_BY_HAND = 8


def _standard(refusal: Callable[[Survey], str | None]) -> Callable[[Survey], str | None]:
    """For a method that rests on the stiffnesses of a straight member that does not shear."""
    return lambda survey: survey.layout.unusual or refusal(survey)


def _energy_refusal(survey: Survey) -> str | None:
    return redundants.refusal(survey) if survey.forces.degree else statics.refusal(survey)


def _forces_first(indeterminate: Callable[[Working], None]) -> Callable[[Working], None]:
    return lambda working: (indeterminate if working.survey.forces.degree else statics.solve)(working)


def _lines_refusal(survey: Survey) -> str | None:
    if survey.layout.structure.kind != "beam":
        return "it is for a beam, a truss, an arch or a bridge"
    return lines_refusal(survey.layout.loading.problem)


def _only_lines(working: Working) -> None:
    """Any method finds the lines that are asked for, so this one has nothing more to do."""


_DEFLECTIONS: dict[str, type[Deflections]] = {
    "unit-load": UnitLoad,
    "castigliano": Castigliano,
    "moment-area": areas.MomentArea,
    "conjugate-beam": areas.ConjugateBeam,
}
_BY = "the end moments by "
_HALVES = ("modified", "symmetry", "antisymmetry")
METHODS: dict[str, Method[Survey, Working]] = {
    "statics": Method("the reactions by statics", statics.refusal, statics.solve, keeps_surds=True),
    "double-integration": Method(
        "{} by double integration", double_integration.refusal, double_integration.solve, double_integration.size
    ),
    "moment-area": Method(
        "{} by the moment-area method", double_integration.beam_refusal, areas.solve, redundants.size
    ),
    "conjugate-beam": Method(
        "{} by the conjugate beam method", double_integration.beam_refusal, areas.solve, redundants.size
    ),
    "unit-load": Method(
        "{} by the unit load method",
        _energy_refusal,
        _forces_first(consistent_deformation.solve),
        redundants.size,
        ("redundants",),
        keeps_surds=True,
    ),
    "castigliano": Method(
        "{} by Castigliano's theorem",
        _energy_refusal,
        _forces_first(least_work.solve),
        redundants.size,
        ("redundants",),
        keeps_surds=True,
    ),
    "three-moment": Method(
        "the support moments by the three-moment equation",
        _standard(three_moment.refusal),
        three_moment.solve,
        three_moment.size,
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
    "column-analogy": Method(_BY + "column analogy", _standard(elastic_section.refusal), column_analogy.solve),
    "elastic-centre": Method(
        _BY + "the elastic centre method", _standard(elastic_centre.refusal), elastic_centre.solve
    ),
    "flexibility-matrix": Method(
        _BY + "the flexibility matrix method",
        _standard(redundants.refusal),
        flexibility_matrix.solve,
        redundants.size,
        ("redundants",),
    ),
    "slope-deflection": Method(
        _BY + "the slope-deflection method",
        _standard(slope_deflection.refusal),
        slope_deflection.solve,
        slope_deflection.size,
        _HALVES,
    ),
    "moment-distribution": Method(
        _BY + "moment distribution",
        _standard(moment_distribution.refusal),
        moment_distribution.solve,
        moment_distribution.size,
        _HALVES,
    ),
    "kani": Method(_BY + "Kani's method", _standard(kani.refusal), kani.solve),
    "stiffness-matrix": Method(
        _BY + "the stiffness matrix method",
        _standard(stiffness_matrix.refusal),
        stiffness_matrix.solve,
        stiffness_matrix.size,
    ),
    "direct-stiffness": Method(
        _BY + "the direct stiffness method",
        _standard(direct_stiffness.refusal),
        direct_stiffness.solve,
        direct_stiffness.size,
    ),
    "muller-breslau": Method("{} by Müller-Breslau's principle", _lines_refusal, _only_lines),
    "plastic-kinematic": Method("{} by the mechanism method", lambda survey: survey.plastic.refusal, plastic.kinematic),
    "plastic-static": Method("{} by the static method", lambda survey: survey.plastic.refusal, plastic.static),
    "plastic-hinge-by-hinge": Method(
        "{}, following the hinges one by one", lambda survey: survey.plastic.stages_refusal, hinge_by_hinge.solve
    ),
    "rayleigh-ritz": Method(
        "{} by the Rayleigh-Ritz method", ritz.refusal, ritz.solve, lambda _: 1, ("trial", "terms")
    ),
    "portal-method": Method(
        "the approximate end moments by the portal method", _standard(lateral.refusal), lateral.portal
    ),
    "cantilever-method": Method(
        "the approximate end moments by the cantilever method", _standard(lateral.refusal), lateral.cantilever
    ),
}


def choose(survey: Survey) -> tuple[str, str]:
    """A method's name, and a sentence on why it suits."""
    problem = survey.layout.loading.problem
    if problem.structure.kind == "beam" and not problem.loads and (problem.influences or problem.traffic):
        return "muller-breslau", ""
    is_given = not problem.named and any(member.Mp and not member.section for member in problem.structure.members)
    if any(isinstance(request.quantity, Collapse) for request in problem.named) or (
        is_given and not survey.plastic.refusal
    ):
        return "plastic-kinematic", "The mechanism method is the quickest way to a collapse load."
    return choose_elastic(survey)


def choose_elastic(survey: Survey) -> tuple[str, str]:
    layout, kind = survey.layout, survey.layout.structure.kind
    if not statics.refusal(survey):
        return (
            "statics",
            f"The {kind} is statically determinate{' in bending' * (kind == 'beam' or bool(survey.counts.Ds))}, so "
            "equilibrium alone solves it.",
        )
    if layout.unusual:
        if reason := redundants.refusal(survey):
            raise ProblemError(f"no method applies: {reason}.", layout.structure.place)
        return (
            "least-work",
            f"Least work suits this {kind}, since the energy can allow for "
            f"{'circular members' if layout.curved else 'shear strain'}.",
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
        return rival, f"{title.capitalize()} suits this {kind}: it has {unknowns(forces)}, where {others}."
    if layout.planar and rotations > MOST_BY_HAND and not stiffness_matrix.refusal(survey):
        return (
            "stiffness-matrix",
            f"With {unknowns(rotations)} or more by any method, this {kind} is best set out in matrices.",
        )
    if METHODS[rival].refusal(survey):
        return (
            "slope-deflection",
            f"Slope-deflection suits this {kind}: it can share a load among the supports of a rigid member.",
        )
    against = "as few as" if forces == rotations else f"against {forces} for"
    return "slope-deflection", f"Slope-deflection suits this {kind}: it has {unknowns(rotations)}, {against} {title}."


def read_options(options: Mapping[str, Option], survey: Survey) -> Options:
    if options.keys() & {"trial", "terms"}:
        return Options(trial=ritz.read_trial(options, survey))
    chosen = Options()
    for key, option in options.items():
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


def deflections(name: str, working: Working) -> Callable[[Working, Diagrams], Deflections]:
    """How a solution by this method finds the displacements that are asked for."""
    usual = FrameDeflections if working.layout.planar else Deflections
    return working.elastic_curve or _DEFLECTIONS.get(name, usual)
