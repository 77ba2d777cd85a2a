"""The stiffness matrix method, with the members' deformations as element coordinates: J = AᵀKA."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from ...algebra import ZERO, Scalar
from ...mechanics.coordinates import Mode, coordinates
from ...mechanics.frame_model import FrameModel
from ...mechanics.spans import Span
from ...model.structure import RIGID, End
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.tree import Name
from ..frame_working import FrameWorking
from ..steps.fixed_end_moments import fixed_end_moments
from ..steps.overhangs import overhang_moments
from ..steps.remaining import remaining_forces
from ..steps.rigid_spans import flexible_spans, rigid_moments
from .numbering import applied_load, introduce, keep_displacements, labels
from .springs import spring_elements


def refusal(model: FrameModel) -> str | None:
    if size(model):
        return None
    return "no joint can turn or move, so there is no coordinate: the fixed-end moments are the answer"


def size(model: FrameModel) -> int:
    return len(coordinates(model.layout, 1, model.mirror.rows() if model.is_balanced else ())[1])


class _Element(NamedTuple):
    """`free` is the deformation at which it carries nothing; `partner` is the offset to a span's other end."""

    title: str
    owner: End | Span | None
    deformation: Callable[[Mode], Scalar]
    stiffness: Scalar
    free: Scalar = ZERO
    partner: int = 0


def _elements(working: FrameWorking) -> Iterator[_Element]:
    layout, sense = working.layout, working.sense

    def bend(end: End, mode: Mode) -> Scalar:
        return mode.bend(layout, end) * sense

    def stretch(span: Span, mode: Mode) -> Scalar:
        return mode.movement.stretch(span)

    for span in layout.core:
        if span.EI is not RIGID:
            for end, partner in zip(span.ends, (1, -1), strict=True):
                yield _Element(str(end), end, partial(bend, end), 4 * span.EI / span.length, ZERO, partner)
    for span in layout.stretching:
        assert span.EA is not RIGID
        yield _Element(f"{span.name}, axial", span, partial(stretch, span), span.EA / span.length, span.elongation)
    for spring in spring_elements(working):
        yield _Element(spring.title, None, spring.deformation, spring.stiffness, spring.base)


def solve(working: FrameWorking) -> None:
    script, layout, rigidity, matrices = working.script, working.layout, working.rigidity, Matrices(working.script)
    imposed, numbered = coordinates(layout, working.sense, working.mirror_rows())
    introduce(working, imposed, numbered)
    overhang_moments(working)
    fixing = fixed_end_moments(working, flexible_spans(working))
    elements = list(_elements(working))
    rows, columns = [(element.title,) for element in elements], labels(len(numbered))

    script.step("element-matrices", "The transformation and element stiffness matrices", ("slope-deflection",))
    rigidity.state()
    script.why(
        "Each member's end is an element coordinate, whose deformation is its turn from the chord{}. Column j of {} "
        "lists the deformations when coordinate j alone is given a unit value.",
        "; a spring, or a member that stretches, has one more" * any(not isinstance(e.owner, End) for e in elements),
        letter("A"),
    )
    deformations = [{j: e.deformation(own.mode) for j, own in enumerate(numbered)} for e in elements]
    A = matrices.given(Name("A"), rows, columns, deformations)
    EI, EA, L = map(letter, ("EI", "EA", "L"))
    axial = script.words(" A stretch gives a tension of {} times it.", EA / L) if layout.stretching else ()
    script.why(
        "An end's own turn gives it a moment of {} times that turn, and the far end {}.{}",
        4 * EI / L,
        2 * EI / L,
        axial,
    )
    entries = [{i + e.partner: e.stiffness / 2, i: e.stiffness} for i, e in enumerate(elements)]
    K = matrices.given(Name("K"), rows, rows, entries, rigidity.unit)

    script.step("structure-stiffness", "The structure's stiffness matrix")
    J = matrices.calc(Name("J"), A.T * K * A, columns, columns, rigidity.unit)

    script.step("joint-loads", "Loads along the coordinates")
    strains = [e.deformation(imposed) - e.free for e in elements]
    locked = [fixing[e.owner].name.value if isinstance(e.owner, End) else ZERO for e in elements]
    mu = matrices.vector(Name("μ", "F" * any(strains)), rows, locked, lead=("The fixed-end moments:",))
    if any(strains):
        script.say(
            "With every coordinate held at zero, the supports' movement or a free lengthening still deforms the "
            "elements."
        )
        e = matrices.vector(Name("e"), rows, strains, lead=("The deformations, beyond any that are free:",))
        mu = matrices.calc(Name("μ"), mu + K * e, rows)
    held = matrices.calc(Name("W⁰"), A.T * mu, columns, lead=("The forces that hold the coordinates at zero:",))
    script.why(
        "The load applied along a coordinate is the work that the loads do in its unit displacement, with the spans "
        "kept straight."
    )
    loads = [applied_load(working, Name("W*", str(n)), own, spans=True) for n, own in enumerate(numbered, 1)]
    applied = matrices.vector(Name("W*"), columns, loads)

    script.step("displacements-found", "Displacements")
    inverse = matrices.invert(J, rigidity.inverse)
    delta = matrices.calc(Name("Δ"), inverse * (applied - held), columns, unit=rigidity.inverse)
    keep_displacements(working, imposed, numbered, [entry.value for entry in matrices.entries(delta)])

    script.step("end-moments", "End moments")
    P = matrices.calc(Name("P"), K * A * delta, rows, lead=("The element forces that the displacements cause:",))
    final = matrices.calc(Name("M"), mu + P, rows)
    matrices.settle()
    for element, value in zip(elements, [entry.value for entry in matrices.entries(final)], strict=True):
        if isinstance(element.owner, End):
            working.keep_moment(element.owner, working.moment_name(element.owner).bound(value))
        elif element.owner:
            working.pulls[element.owner] = working.pull_name(element.owner).bound(value)
    rigid_moments(working)
    remaining_forces(working)
