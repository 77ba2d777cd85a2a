"""The stiffness matrix method, with the elements' deformations as their coordinates: J = AᵀKA."""

from __future__ import annotations

from collections.abc import Sequence

from ...trace.blocks import MatrixName
from ...trace.formulas import letter
from ...trace.tree import UNITY, Name, Node, add
from .idealisation import Deformation, ForStiffnessMatrix, columns_of, geometric


def solve(structure: ForStiffnessMatrix) -> None:
    """Builds the structure's stiffness from the elements', solves for the displacements, and finds the forces."""
    script, matrices = structure.script, structure.matrices
    structure.introduce_elements()
    deformations = structure.deformations()
    A, K = _element_matrices(structure, deformations)
    coordinates = A.matrix.columns

    script.step("structure-stiffness", "The structure's stiffness matrix")
    J = matrices.calc(Name("J"), A.T * K * A, coordinates, coordinates, structure.stiffness_unit)

    script.step("joint-loads", "Loads along the coordinates")
    locked = _locked_forces(structure, deformations, K)
    loads = _net_loads(structure, A, locked)

    script.step("displacements-found", "Displacements")
    inverse = matrices.invert(J, structure.flexibility_unit)
    displacements = matrices.calc(Name("Δ"), inverse * loads, coordinates, unit=structure.flexibility_unit)
    structure.keep_displacements(structure.displacements(matrices.entries(displacements)))

    script.step(*structure.force_step)
    forces = _element_forces(structure, K, K * A * displacements, locked)
    matrices.settle()
    for deformation, force in zip(deformations, matrices.entries(forces), strict=True):
        if deformation.keep:
            deformation.keep(force)


def _element_matrices(
    structure: ForStiffnessMatrix, deformations: Sequence[Deformation]
) -> tuple[MatrixName, MatrixName]:
    """Prints the transformation matrix A, and the elements' stiffness matrix K."""
    script, matrices = structure.script, structure.matrices
    titles = [(deformation.title,) for deformation in deformations]
    if structure.springs():
        script.why("A spring has one element coordinate, which is its own deformation.")
    script.why(
        "Column j of the transformation matrix {A} lists the deformations when coordinate j alone has a unit value.",
        A=letter("A"),
    )
    shares = columns_of((deformation.shares for deformation in deformations), structure.free)
    A = matrices.given(Name("A"), titles, structure.labels_of(structure.free), geometric(shares))
    stiffness = [{i + offset: entry for offset, entry in each.stiffness.items()} for i, each in enumerate(deformations)]
    K = matrices.given(Name("K"), titles, titles, stiffness, structure.stiffness_unit)
    # A wrong factor in K would cancel from the forces, so each row is held to the flexibilities: KF = I.
    for i, (deformation, row) in enumerate(zip(deformations, matrices.rows(K), strict=True)):
        script.tie(add(row[i + offset] * entry for offset, entry in deformation.flexibility.items()), UNITY)
    return A, K


def _locked_forces(
    structure: ForStiffnessMatrix, deformations: Sequence[Deformation], K: MatrixName
) -> MatrixName | None:
    """Prints μ, the element forces with every coordinate held at zero, if there are any."""
    script, matrices, titles = structure.script, structure.matrices, K.matrix.rows
    moments = [deformation.fixed_end_moment for deformation in deformations]
    initial = [deformation.initial for deformation in deformations]
    is_deformed = any(value.evaluate() for value in initial)
    fixed = None
    if any(moment.evaluate() for moment in moments):
        head = Name("μ", "F") if is_deformed else Name("μ")
        fixed = matrices.vector(head, titles, moments, lead=("The fixed-end moments:",))
    if not is_deformed:
        return fixed
    script.say(
        "With every coordinate held at zero, the supports' movement or a free lengthening still deforms the elements."
    )
    e = matrices.vector(Name("e"), titles, initial, lead=("The deformations, beyond any that are free:",))
    return matrices.calc(Name("μ"), fixed + K * e if fixed else K * e, titles)


def _net_loads(structure: ForStiffnessMatrix, A: MatrixName, locked: MatrixName | None) -> Node:
    """Prints the applied loads W*, and the forces W⁰ that hold the coordinates at zero. Returns their difference."""
    matrices, coordinates = structure.matrices, A.matrix.columns
    if not locked:
        return matrices.vector(Name("W*"), coordinates, structure.applied_loads())
    lead = ("The forces that hold the coordinates at zero:",)
    holding = matrices.calc(Name("W⁰"), A.T * locked, coordinates, lead=lead)
    return matrices.vector(Name("W*"), coordinates, structure.applied_loads()) - holding


def _element_forces(
    structure: ForStiffnessMatrix, K: MatrixName, caused: Node, locked: MatrixName | None
) -> MatrixName:
    """Prints the forces that the displacements have `caused`, plus those of the locked structure."""
    matrices, titles, head = structure.matrices, K.matrix.rows, Name(structure.force_letter)
    if not locked:
        return matrices.calc(head, caused, titles)
    P = matrices.calc(Name("P"), caused, titles, lead=("The element forces that the displacements cause:",))
    return matrices.calc(head, locked + P, titles)
