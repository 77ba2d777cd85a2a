"""The flexibility matrix method's last equation, for beams, frames and trusses alike."""

from __future__ import annotations

from collections.abc import Sequence

from ...trace.blocks import Inline, MatrixName
from ...trace.matrices import Matrices
from ...trace.tree import Name, Node, add, multiply


def close_gaps(
    matrices: Matrices, F_x: MatrixName, unit: Node | None, gaps: Sequence[Node], titles: Sequence[Inline]
) -> MatrixName:
    """The redundants that undo the `gaps`, each of which is a product of matrices."""
    matrices.script.why("There can be no gap at a release.")
    factors = [add(gaps)] if gaps[1:] else gaps[0].children
    return matrices.calc(Name("X"), -multiply([matrices.invert(F_x, unit), *factors]), titles)
