"""Rigid spans that are held at more points than statics can share the load between."""

from __future__ import annotations

from collections.abc import Mapping

from ...errors import listing
from ...mechanics.spans import Span
from ...model.structure import End
from ...trace.recorder import Balance
from ...trace.tree import Node, Num, add
from ..working import Working
from .fixed_end_moments import FixedEndMoment
from .resultants import scaled


def overheld(working: Working) -> list[Span]:
    states = working.layout.rigid_states
    return [span for span in working.layout.core if any(state[end] for state in states for end in span.ends)]


def least_bending(working: Working, moments: Mapping[End, Node], fixing: Mapping[End, FixedEndMoment]) -> list[Balance]:
    """An end's rotation from the chord is L/6EI × (2 × its moment − the far one), each less its fixed-end value."""
    if not (spans := overheld(working)):
        return []
    working.work.say(
        "Equilibrium alone cannot share the load among the supports of the rigid {}. Rigid is therefore taken as "
        "a very large, equal EI: what little bending there is must still fit the supports, and that EI cancels.",
        listing(span.name for span in spans),
    )
    balances = []
    for state in working.layout.rigid_states:
        terms = []
        for span in spans:
            for end in span.ends:
                near, far = (moments[e] - fixing[e].name for e in (end, end.opposite))
                if state[end]:
                    terms.append(scaled(working, Num(span.length, True) * (2 * near - far), state[end]))
        joints = listing(dict.fromkeys(end.near for end, size in state.items() if size))
        balances.append(Balance((f"Fit at {joints}:",), add(terms)))
    return balances
