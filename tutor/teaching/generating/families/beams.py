"""Continuous beams."""

from __future__ import annotations

from functools import partial

from ....errors import listing
from ..drafts import EASY, HARD, MEDIUM, Draft, Draw, Family, Fields
from .parts import (
    COUNTS,
    DISPLACEMENT_METHODS,
    FORCE_METHODS,
    LETTERS,
    LIGHT_FORCES,
    SPAN_LOADS,
    UDLS,
    members_of,
    only_if,
    sinking,
    span_load,
    times,
)

_RIGIDITIES = {2: ((1, 2), (2, 1), (1, 1.5), (1.5, 1), (3, 2)), 3: ((1, 2, 1), (2, 1, 1), (1, 1.5, 1), (1.5, 2, 1))}


def _span_limits(ratio: float, ratios: list[float]) -> tuple[int, int]:
    """The stiffer span is the longer, as it would be built."""
    if max(ratios) == 1:
        return 4, 8
    return (5, 8) if ratio > min(ratios) else (3, 6)


def _overhang(draw: Draw, member: str, tip: str) -> tuple[float, Fields]:
    """Its length and its load."""
    length = draw.data.pick((1, 1.5, 2))
    if draw.form.below(3):
        return length, {"point": draw.data.pick(LIGHT_FORCES), "at": tip}
    return length, {"udl": draw.data.pick(UDLS[1:9]), "on": member}


def continuous(draw: Draw, count: int, ends: tuple[str, ...], extra: str = "") -> Draft:
    """`ends` lists the pairs of end conditions to choose from; `extra` is unequal, settlement or couple."""
    form, data = draw.form, draw.data
    left, right = form.pick(ends).split()
    if form.flip():
        left, right = right, left
    start = int(left == "overhang")
    names = members_of(count + start + (right == "overhang"))
    inner, held = names[start : start + count], LETTERS[start : start + count + 1]
    ratios: list[float] = [1] * count
    if extra == "unequal" or (draw.level == HARD and extra != "settlement" and form.flip()):
        ratios = list(form.pick(_RIGIDITIES[count]))
    kinds = form.some(SPAN_LOADS[min(draw.level, MEDIUM) if extra == "settlement" else draw.level], count)

    spans = [data.between(*_span_limits(ratio, ratios)) for ratio in ratios]
    loads = [load for span in zip(kinds, inner, spans, strict=True) for load in span_load(data, *span)]
    supports = [
        "fixed" if left == "fixed" else "pin",
        *["roller"] * (count - 1),
        "fixed" if right == "fixed" else "roller",
    ]
    if left == "overhang":
        reach, load = _overhang(draw, names[0], names[0][0])
        spans, loads = [reach, *spans], [load, *loads]
        ratios, supports = [ratios[0], *ratios], ["free", *supports]
    if right == "overhang":
        reach, load = _overhang(draw, names[-1], names[-1][-1])
        spans, loads = [*spans, reach], [*loads, load]
        ratios, supports = [*ratios, ratios[-1]], [*supports, "free"]

    beam: Fields = {"spans": spans, "supports": supports}
    title = f"{COUNTS[count]}-span beam"
    features = {0: [], 1: ["a fixed end"], 2: ["fixed ends"]}[supports.count("fixed")]
    features += {0: [], 1: ["an overhang"], 2: ["two overhangs"]}[supports.count("free")]
    if max(ratios) > 1:
        beam["EI"] = [times(ratio, "EI") for ratio in ratios]
        title += " of unequal rigidities"
    if extra == "settlement":
        rigidity, movement = sinking(data, form.pick(held[1:-1]))
        beam |= rigidity
        loads.append(movement)
        features.append("a sinking support")
    if extra == "couple":
        loads.append({"moment": form.pick((1, -1)) * data.between(20, 60, 10), "at": form.pick(held[1:-1])})
        features.append("a couple at a support")

    moments = only_if(left == "fixed", f"M_{inner[0]}") + [f"M_{name[::-1]}" for name in inner[:-1]]
    moments += only_if(right == "fixed", f"M_{inner[-1][::-1]}")
    reactions = [f"V_{joint}" for joint in held]
    asked = [*moments, *(reactions if len(moments) < 2 else reactions[1:-1])]
    return Draft(
        f"{title} with {listing(features)}" if features else title,
        {"beam": beam, "loads": loads},
        asked,
        sensible=lambda found: all(found[name] > 0 for name in reactions),  # nothing lifts off a roller
    )


_CLASSICAL = ("slope-deflection", "moment-distribution", "moment-distribution", "three-moment")
_ALL = (*DISPLACEMENT_METHODS, *FORCE_METHODS)


def _family(level: int, count: int, ends: tuple[str, ...], extra: str, others: tuple[str, ...]) -> Family:
    return Family(partial(continuous, count=count, ends=ends, extra=extra), (level,), _CLASSICAL, others)


# A force method is set only where there are one or two redundants.
FAMILIES = (
    _family(EASY, 2, ("pin pin",), "", _ALL),
    _family(EASY, 2, ("fixed fixed",), "", DISPLACEMENT_METHODS),
    _family(EASY, 2, ("fixed pin",), "", DISPLACEMENT_METHODS),
    _family(MEDIUM, 2, ("fixed pin",), "unequal", _ALL),
    _family(MEDIUM, 2, ("fixed fixed",), "unequal", DISPLACEMENT_METHODS),
    _family(MEDIUM, 2, ("fixed overhang", "pin overhang"), "", _ALL),
    _family(MEDIUM, 3, ("fixed fixed", "fixed pin"), "", DISPLACEMENT_METHODS),
    _family(MEDIUM, 3, ("pin pin",), "", ("kani", *FORCE_METHODS)),
    _family(HARD, 2, ("fixed overhang", "fixed pin"), "settlement", _ALL),
    _family(HARD, 3, ("fixed fixed", "fixed pin"), "settlement", DISPLACEMENT_METHODS),
    _family(HARD, 3, ("fixed overhang",), "unequal", DISPLACEMENT_METHODS),
    _family(HARD, 3, ("pin overhang", "overhang overhang"), "unequal", ("kani", *FORCE_METHODS)),
    _family(HARD, 3, ("fixed fixed", "fixed pin"), "couple", DISPLACEMENT_METHODS),
)
