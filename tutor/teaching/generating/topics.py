"""The topics, and the families of problems in each."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from ...errors import ProblemError, suggestion
from ...registry import METHODS
from .drafts import Family
from .families import (
    arches,
    beams,
    bridges,
    cables,
    collapses,
    deflections,
    elements,
    influences,
    portals,
    sections,
    sways,
    trusses,
)

FAMILIES: Mapping[str, Sequence[Family]] = {
    "continuous-beam": beams.FAMILIES,
    "portal-frame": portals.FAMILIES,
    "sway-frame": sways.FAMILIES,
    "truss": trusses.FAMILIES,
    "deflection": deflections.FAMILIES,
    "arch": arches.FAMILIES,
    "cable": cables.FAMILIES,
    "bridge": bridges.FAMILIES,
    "influence-line": influences.FAMILIES,
    "plastic-collapse": collapses.FAMILIES,
    "section": sections.FAMILIES,
    "finite-element": elements.FAMILIES,
}
TOPICS = tuple(FAMILIES)
# Different data often give these the same answers, so a variant is compared with those before it.
OFTEN_ALIKE = ("truss", "deflection", "cable", "bridge", "plastic-collapse")


def find_topic(typed: str) -> str:
    """In any letter case, with spaces for hyphens, and in the plural too."""
    word = re.sub(r"[\s_–-]+", "-", typed.strip().lower())
    for topic in TOPICS:
        if word in (topic, f"{topic}s", f"{topic}es"):
            return topic
    holding = [topic for topic in TOPICS if word in topic.split("-")]
    raise ProblemError(f'unknown topic "{typed}": {suggestion(typed, holding or TOPICS)}')


def methods_for(topic: str) -> tuple[str, ...]:
    families = FAMILIES[find_topic(topic)]
    return tuple(name for name in METHODS if any(name in family.methods for family in families))
