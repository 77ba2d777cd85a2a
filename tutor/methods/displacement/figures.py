"""How many figures an iteration by hand must carry."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...algebra import ONE, Scalar
from ...algebra.functions import approximate, by_factor
from ...model.quantities import kind_of
from ...trace.decimals import decade, usual_places
from ..working import Working

USUAL_FIGURES = 5
MOST_FIGURES = 14
AGREEMENT = 2e-4  # of the largest value of a kind, between a table and the same worked to two more figures


def enough_figures(
    working: Working, outcome: Callable[[int], list[list[Scalar]] | None], starts: Sequence[Scalar]
) -> int:
    """The fewest that give the results truly. `outcome` lists them kind by kind, the moments first."""
    style, value, figures = working.problem.style, working.ordering.value, USUAL_FIGURES
    if style.figures or style.decimals is not None:
        power = decade(max((abs(approximate(n)) for start in starts for n in by_factor(start).values()), default=ONE))
        figures = max(3, usual_places(power, style) + 1 + power)
    # A frame's displacements are small differences of what the moments cause.
    moves = any(kind_of(request.quantity)[0] in ("rotation", "displacement") for request in working.problem.asked)
    agreement = AGREEMENT / (20 if moves and working.layout.planar else 1)
    least = 1e-3 * max((abs(value(start)) for start in starts), default=0.0)
    outcomes: dict[int, list[list[float]] | None] = {}
    while figures < MOST_FIGURES:
        for count in {figures, figures + 2} - outcomes.keys():
            outcomes[count] = [list(map(value, kind)) for kind in own] if (own := outcome(count)) else None
        coarse, fine = outcomes[figures], outcomes[figures + 2]
        if (
            coarse
            and fine
            and all(
                abs(a - b) <= agreement * max(*map(abs, second), least * (second is fine[0]))
                for first, second in zip(coarse, fine, strict=True)
                for a, b in zip(first, second, strict=True)
            )
        ):
            break
        figures += 1
    return figures
