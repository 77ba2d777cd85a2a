"""The methods for beams and frames. Each is imported when it is first used, so that a command starts quickly."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..mechanics.frame_model import FrameModel
from . import sizes, statics
from .force import redundants
from .frame_working import FrameWorking
from .registry import Catalogue, Method, lines_refusal

FrameMethod = Method[FrameModel, FrameWorking]
Refusal = Callable[[FrameModel], str | None]

_BY = "the end moments by "
_HALVES = ("modified", "symmetry", "antisymmetry")


def _standard(refusal: Callable[[FrameModel], str | None]) -> Callable[[FrameModel], str | None]:
    """For a method that rests on the stiffnesses of a straight member that does not shear."""
    return lambda model: model.layout.unusual or refusal(model)


def _limited(refusal: Refusal, too_large: Refusal) -> Refusal:
    """For a method that makes no sense past some size."""
    return lambda model: refusal(model) or too_large(model)


_redundants_refusal = _limited(redundants.refusal, sizes.too_many_redundants)


def _lines_refusal(model: FrameModel) -> str | None:
    if model.layout.structure.kind != "beam":
        return "it is for a beam, a truss, an arch or a bridge"
    return lines_refusal(model.layout.loading.problem)


def _only_lines(working: FrameWorking) -> None:
    """Any method finds the lines that are asked for, so this one has nothing more to do."""


METHODS: Catalogue[FrameModel, FrameWorking] = Catalogue()


@METHODS.add("statics")
def _statics() -> FrameMethod:
    return Method("the reactions by statics", statics.refusal, statics.solve, keeps_surds=True)


@METHODS.add("double-integration")
def _double_integration() -> FrameMethod:
    from .deflection import double_integration

    return Method(
        "{} by double integration",
        _limited(double_integration.refusal, sizes.too_many_reactions),
        double_integration.solve,
        double_integration.size,
    )


def _by_areas(task: str, deflections: Callable[..., Any]) -> FrameMethod:
    from .deflection import areas, double_integration

    return Method(task, double_integration.beam_refusal, areas.solve, redundants.size, deflections=deflections)


@METHODS.add("moment-area")
def _moment_area() -> FrameMethod:
    from .deflection.areas import MomentArea

    return _by_areas("{} by the moment-area method", MomentArea)


@METHODS.add("conjugate-beam")
def _conjugate_beam() -> FrameMethod:
    from .deflection.areas import ConjugateBeam

    return _by_areas("{} by the conjugate beam method", ConjugateBeam)


def _by_energy(
    task: str, indeterminate: Callable[[FrameWorking], None], deflections: Callable[..., Any]
) -> FrameMethod:
    """The forces come first: by statics, or else by the force method of the same family."""

    def refusal(model: FrameModel) -> str | None:
        return _redundants_refusal(model) if model.forces.degree else statics.refusal(model)

    def solve(working: FrameWorking) -> None:
        (indeterminate if working.model.forces.degree else statics.solve)(working)

    return Method(task, refusal, solve, redundants.size, ("redundants",), keeps_surds=True, deflections=deflections)


@METHODS.add("unit-load")
def _unit_load() -> FrameMethod:
    from .deflection.unit_load import UnitLoad
    from .force import consistent_deformation

    return _by_energy("{} by the unit load method", consistent_deformation.solve, UnitLoad)


@METHODS.add("castigliano")
def _castigliano() -> FrameMethod:
    from .deflection.castigliano import Castigliano
    from .force import least_work

    return _by_energy("{} by Castigliano's theorem", least_work.solve, Castigliano)


@METHODS.add("three-moment")
def _three_moment() -> FrameMethod:
    from .force import three_moment

    return Method(
        "the support moments by the three-moment equation",
        _standard(three_moment.refusal),
        three_moment.solve,
        three_moment.size,
    )


@METHODS.add("consistent-deformation")
def _consistent_deformation() -> FrameMethod:
    from .force import consistent_deformation

    return Method(
        _BY + "the method of consistent deformation",
        _redundants_refusal,
        consistent_deformation.solve,
        redundants.size,
        ("redundants",),
    )


@METHODS.add("least-work")
def _least_work() -> FrameMethod:
    from .force import least_work

    return Method(
        _BY + "the theorem of least work", _redundants_refusal, least_work.solve, redundants.size, ("redundants",)
    )


@METHODS.add("column-analogy")
def _column_analogy() -> FrameMethod:
    from .force import column_analogy, elastic_section

    return Method(_BY + "column analogy", _standard(elastic_section.refusal), column_analogy.solve)


@METHODS.add("elastic-centre")
def _elastic_centre() -> FrameMethod:
    from .force import elastic_centre

    return Method(_BY + "the elastic centre method", _standard(elastic_centre.refusal), elastic_centre.solve)


@METHODS.add("flexibility-matrix")
def _flexibility_matrix() -> FrameMethod:
    from .force import flexibility_matrix

    return Method(
        _BY + "the flexibility matrix method",
        _standard(_redundants_refusal),
        flexibility_matrix.solve,
        redundants.size,
        ("redundants",),
    )


@METHODS.add("slope-deflection")
def _slope_deflection() -> FrameMethod:
    from .displacement import slope_deflection

    return Method(
        _BY + "the slope-deflection method",
        _standard(slope_deflection.refusal),
        slope_deflection.solve,
        slope_deflection.size,
        _HALVES,
    )


@METHODS.add("moment-distribution")
def _moment_distribution() -> FrameMethod:
    from .displacement import moment_distribution

    return Method(
        _BY + "moment distribution",
        _standard(_limited(moment_distribution.refusal, sizes.too_many_sways)),
        moment_distribution.solve,
        moment_distribution.size,
        _HALVES,
    )


@METHODS.add("kani")
def _kani() -> FrameMethod:
    from .displacement import kani

    return Method(_BY + "Kani's method", _standard(kani.refusal), kani.solve)


@METHODS.add("stiffness-matrix")
def _stiffness_matrix() -> FrameMethod:
    from .displacement import stiffness_matrix

    return Method(
        _BY + "the stiffness matrix method",
        _standard(stiffness_matrix.refusal),
        stiffness_matrix.solve,
        stiffness_matrix.size,
    )


@METHODS.add("direct-stiffness")
def _direct_stiffness() -> FrameMethod:
    from .displacement import direct_stiffness

    return Method(
        _BY + "the direct stiffness method",
        _standard(direct_stiffness.refusal),
        direct_stiffness.solve,
        direct_stiffness.size,
    )


@METHODS.add("muller-breslau")
def _muller_breslau() -> FrameMethod:
    return Method("{} by Müller-Breslau's principle", _lines_refusal, _only_lines)


@METHODS.add("plastic-kinematic")
def _plastic_kinematic() -> FrameMethod:
    from .plastic import methods as plastic

    refusal = _limited(lambda model: model.plastic.refusal, sizes.too_many_mechanisms)
    return Method("{} by the mechanism method", refusal, plastic.kinematic)


@METHODS.add("plastic-static")
def _plastic_static() -> FrameMethod:
    from .plastic import methods as plastic

    return Method("{} by the static method", lambda model: model.plastic.refusal, plastic.static)


@METHODS.add("plastic-hinge-by-hinge")
def _plastic_hinge_by_hinge() -> FrameMethod:
    from .plastic import hinge_by_hinge

    return Method(
        "{}, following the hinges one by one", lambda model: model.plastic.stages_refusal, hinge_by_hinge.solve
    )


@METHODS.add("rayleigh-ritz")
def _rayleigh_ritz() -> FrameMethod:
    from .approximate import ritz

    refusal = _limited(ritz.refusal, sizes.too_many_conditions)
    return Method("{} by the Rayleigh-Ritz method", refusal, ritz.solve, lambda _: 1, ("trial", "terms"))


@METHODS.add("portal-method")
def _portal_method() -> FrameMethod:
    from .approximate import lateral

    return Method("the approximate end moments by the portal method", _standard(lateral.refusal), lateral.portal)


@METHODS.add("cantilever-method")
def _cantilever_method() -> FrameMethod:
    from .approximate import lateral

    return Method(
        "the approximate end moments by the cantilever method", _standard(lateral.refusal), lateral.cantilever
    )
