"""The flexibility matrix method: consistent deformation, with the sums of virtual work written as matrix products."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra import Scalar
from ...trace.blocks import Inline, MatrixName
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.tree import NOUGHT, UNITY, Name, Node, add, multiply
from ...trace.values import Value, evaluated, geometry
from ..frame_working import FrameWorking
from ..rigidity import Rigidity
from ..truss.working import TrussWorking
from .element_forces import TRANSFORMATION_STEP, ElementForces
from .structures import indeterminate_structure

MOST_DRAWN = 3


class Transformation(NamedTuple):
    """The element forces are B_w W + B_x X. There is no W or B_w if no load is left on the joints."""

    W: MatrixName | None
    B_w: MatrixName | None
    B_x: MatrixName


def solve(working: FrameWorking | TrussWorking) -> None:
    """Release the redundants, find the gaps and the flexibilities from the element forces, and close the gaps."""
    matrices, structure = Matrices(working.script), indeterminate_structure(working)
    redundants = structure.choose_redundants()
    elements = structure.element_forces(redundants)
    W, B_w, B_x = transformation = force_transformation(matrices, elements)
    F_x, gaps = flexibility_and_gaps(matrices, working.rigidity, elements, transformation)
    structure.tie_flexibility(redundants, _with_zeros(matrices, F_x), UNITY)
    working.script.step("compatibility", elements.compatibility_title)
    X = close_gaps(matrices, working.rigidity, F_x, gaps)
    elements.keep(matrices, B_w * W + B_x * X if W and B_w else B_x * X, X)


def force_transformation(matrices: Matrices, elements: ElementForces) -> Transformation:
    """Prints the joint loads, and the element forces under a unit of each load and of each redundant."""
    script, loads = matrices.script, elements.joint_loads()
    numbers: list[Inline] = [(str(number),) for number in range(1, len(loads) + 1)]
    W = B_w = None
    if loads:
        W = matrices.vector(script.name("W"), numbers, [load.size for load in loads])
    script.within(*TRANSFORMATION_STEP)
    redundants = elements.introduce()
    script.why(
        "Each column lists the element forces, found by statics on the primary structure, for a unit value of one "
        "joint load (in {B_w}) or of one redundant (in {B_x}).",
        B_w=letter("B", "w"),
        B_x=letter("B", "x"),
    )
    if loads:
        B_w = matrices.given(Name("B", "w"), elements.titles, numbers, _as_rows([load.unit_forces for load in loads]))
    B_x = matrices.given(Name("B", "x"), elements.titles, redundants, _as_rows(elements.under_redundants()))
    rows = _with_zeros(matrices, B_x)
    for index in range(min(len(redundants), MOST_DRAWN)):
        elements.draw(index, [row[index] for row in rows])
    return Transformation(W, B_w, B_x)


def _with_zeros(matrices: Matrices, name: MatrixName) -> list[list[Value]]:
    """Every entry of a printed matrix, row by row."""
    zero = evaluated(NOUGHT)
    return [[row.get(j, zero) for j in range(len(name.matrix.columns))] for row in matrices.rows(name)]


def _as_rows(columns: Sequence[Sequence[Scalar]]) -> list[dict[int, Value]]:
    return [{j: geometry(entry) for j, entry in enumerate(row)} for row in zip(*columns, strict=True)]


def flexibility_and_gaps(
    matrices: Matrices, rigidity: Rigidity, elements: ElementForces, transformation: Transformation
) -> tuple[MatrixName, list[Node]]:
    """Prints the flexibility at the releases. The gaps there are the sum of the products that come with it."""
    W, B_w, B_x = transformation
    titles, redundants = elements.titles, B_x.matrix.columns
    matrices.script.step("element-matrices", "The flexibility matrices", ("unit-load",))
    rigidity.state()
    F = matrices.given(Name("F"), titles, titles, elements.flexibilities(), rigidity.inverse)
    F_x = matrices.calc(Name("F", "x"), B_x.T * F * B_x, redundants, redundants, rigidity.inverse)
    gaps: list[Node] = []
    if W and B_w:
        F_w = matrices.calc(Name("F", "w"), B_x.T * F * B_w, redundants, B_w.matrix.columns, rigidity.inverse)
        gaps.append(F_w * W)
    free = elements.free_deformations()
    if any(deformation.evaluate() for deformation in free) or not gaps:
        lead = (
            "The deformations that no element force causes (for a reaction, how far its support moves against it):",
        )
        e = matrices.vector(Name("e"), titles, free, lead=lead)
        gaps.append(B_x.T * e)
        # A deformation on which no redundant does work reaches no answer, so each is held to the question's data.
        for entry, deformation in zip(matrices.entries(e), free, strict=True):
            matrices.script.tie(entry, deformation)
    return F_x, gaps


def close_gaps(matrices: Matrices, rigidity: Rigidity, F_x: MatrixName, gaps: Sequence[Node]) -> MatrixName:
    """Prints the redundants that satisfy compatibility."""
    matrices.script.why("For compatibility, the redundants must close the gap at each release.")
    factors = gaps[0].children if len(gaps) == 1 else [add(gaps)]
    return matrices.calc(Name("X"), -multiply([matrices.invert(F_x, rigidity.unit), *factors]), F_x.matrix.rows)
