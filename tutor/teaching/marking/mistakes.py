"""The mistakes that marking can name, and the steps in which each is made."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ...algebra import Scalar

_FIXING = ("fixed-end-moments", "joint-loads")
_SHARING = ("distribution-factors", "slope-deflection-equations")

# The ids of steps, most likely first. With none of them, it is the step that finds the value.
MISTAKES: dict[str, tuple[str, ...]] = {
    "sign": (),
    "units": (),
    "fem-sign": _FIXING,
    "fem-formula": _FIXING,
    "fem-a-b-swapped": _FIXING,
    "pinned-end-stiffness": (*_SHARING, "rotation-factors"),
    "carry-over": ("distribution",),
    "equal-ei": (*_SHARING, "three-moment-equations", "flexibility-coefficients", "element-matrices", "displacements"),
    "overhang": ("overhangs",),
    "joint-couple": ("joint-equilibrium", "distribution", "joint-loads"),
    "settlement": ("chord-rotations", "fixed-end-moments", "compatibility"),
    "sway-ignored": ("props", "unknowns", "coordinates", "displacement-factors"),
    "centroid-from-wrong-end": ("free-moment-diagrams",),
    "fixed-end-as-pin": ("three-moment-equations", "unknowns", "distribution-factors", "redundants", "hinges"),
    "end-moments-in-shear": ("reactions", "end-shears"),
    "dummy-load": (),
    "segment-missed": (),
    "mechanism-not-critical": ("combinations", "mechanisms"),
    "hinge-at-midspan": ("hinges",),
    "beam-reaction-in-cable-tension": ("tensions",),
}

Answers = Mapping[str, Scalar]


class Slip(NamedTuple):
    """One way of making a mistake. `words` finish the sentence "This is what comes out if…"."""

    mistake: str
    words: str
    answers: Callable[[], Answers]
