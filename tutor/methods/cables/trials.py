"""The trials that a working shows on its way to a root that has no closed form."""

from __future__ import annotations

from ...algebra.trial import round_numbers_beside
from ...trace.values import Value, derived

TRIAL_ERROR = 1e-15  # what the last trial may be out by, as a share


def trials_beside(root: Value) -> list[Value]:
    """Two round numbers, a little below the root and a little above it."""
    below = derived(lambda value: round_numbers_beside(value)[0], root)
    above = derived(lambda value: round_numbers_beside(value)[1], root)
    return [below, above]
