"""How many figures an iteration by hand must carry."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...algebra import ONE, Scalar
from ...algebra.functions import approximate, by_factor
from ...trace.decimals import decade, usual_places
from ..working import Working

USUAL_FIGURES = 5
MOST_FIGURES = 14
AGREEMENT = 2e-4  # of the largest value of a kind, between a table and the same worked to two more figures


def noise(figures: int) -> float:
    """The share of its largest term by which a result may be out."""
    return min(8 * 10.0 ** (1 - figures), 3 * AGREEMENT)


def enough_figures(
    working: Working, outcome: Callable[[int], list[list[Scalar]] | None], starts: Sequence[Scalar]
) -> int:
    """The fewest that give the results truly. `outcome` lists them kind by kind, the moments first."""
    style, value, figures = working.problem.style, working.ordering.value, USUAL_FIGURES
    if style.figures or style.decimals is not None:
        power = decade(max((abs(approximate(n)) for start in starts for n in by_factor(start).values()), default=ONE))
        figures = max(3, usual_places(power, style) + 1 + power)
    # Integrating along a frame's member magnifies the errors in its end values.
    integrated = any(getattr(r.quantity, "effect", "") in ("slope", "deflection") for r in working.problem.asked)
    agreement = AGREEMENT / (10 if integrated and working.layout.planar else 1)
    least = 1e-3 * max((abs(value(start)) for start in starts), default=0.0)
    outcomes: dict[int, list[list[float]] | None] = {}
    while figures < MOST_FIGURES:
        for count in {figures, figures + 2} - outcomes.keys():
            outcomes[count] = [list(map(value, kind)) for kind in own] if (own := outcome(count)) else None
        coarse, fine = outcomes[figures], outcomes[figures + 2]
        if coarse and fine and _agree(coarse, fine, agreement, least):
            break
        figures += 1
    return figures


def _agree(coarse: list[list[float]], fine: list[list[float]], agreement: float, least_moment: float) -> bool:
    """Each kind is judged against its largest value; the moments, which may all vanish, against `least_moment` too."""
    for kind, (rough, close) in enumerate(zip(coarse, fine, strict=True)):
        scale = max([least_moment if kind == 0 else 0.0, *map(abs, close)])
        if any(abs(a - b) > agreement * scale for a, b in zip(rough, close, strict=True)):
            return False
    return True
