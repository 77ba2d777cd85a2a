"""Cables under uniform and point loads."""

from __future__ import annotations

from itertools import accumulate

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import LIGHT_FORCES, anchor, only_if

_UDLS = (4, 5, 6, 8, 10, 12, 15, 16, 18, 20, 24, 25, 30)


def _stress(draw: Draw) -> str:
    return f"{draw.data.pick((400, 450, 500, 600, 750))} MPa"


def level_supports(draw: Draw) -> Draft:
    data = draw.data
    loads, span = [{"udl": data.pick(_UDLS)}], data.between(40, 160, 10)
    dip = data.between(span / 14, span / 8, 1 if span > 80 else 0.5)
    cable: Fields = {"span": span, "dip": dip}
    title, asked = "Cable under a uniform load", ["H", "T_max", "length"]
    if draw.level == EASY and draw.form.flip():
        cable["stress"] = _stress(draw)
        title, asked = "Size of a cable under a uniform load", ["H", "T_max", "area"]
    if draw.level > EASY:
        cable["anchor"] = anchorage = anchor(draw, dip)
        title, asked = f"Cable anchored over a {anchorage['over']}", ["H", "T_max", *_at_tower(anchorage)]
    return Draft(title, {"cable": cable, "loads": loads}, asked)


def _at_tower(anchorage: Fields) -> list[str]:
    """A saddle leaves the tower no horizontal force, and a pulley leaves the tension as it was."""
    return ["tower_V", "tower_M"] if anchorage["over"] == "pulley" else ["T_anchor", "tower_V"]


def uneven(draw: Draw) -> Draft:
    data = draw.data
    loads, span = [{"udl": data.pick(_UDLS)}], data.between(40, 120, 10)
    dip = data.between(span / 10, span / 6)
    cable: Fields = {"span": span, "drop": data.between(dip / 4, 0.7 * dip), "dip": dip}
    asked = ["H", "T_A", "T_B"]
    if draw.level == HARD and draw.form.flip():
        cable["anchor"] = anchorage = anchor(draw, dip)
        asked += _at_tower(anchorage)
    elif draw.level == HARD:
        cable["stress"] = _stress(draw)
        asked += ["length", "area"]
    return Draft("Cable between supports at two levels", {"cable": cable, "loads": loads}, asked)


def point_loads(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    count = form.pick(((2,), (2, 3), (3, 4))[draw.level])
    sloping = draw.level == HARD or (draw.level == MEDIUM and count == 2)
    known, other = form.some(range(count), 2)
    forces = [data.pick(LIGHT_FORCES) for _ in range(count)]
    places = list(accumulate(form.between(4, 8) for _ in range(count)))
    span = places[-1] + data.between(4, 8)
    drop = data.between(1, span / 8, 0.5) if sloping else 0
    depth = data.between(span / 9 + drop * places[known] / span, span / 6 + drop * places[known] / span, 0.5)
    cable = {"span": span, **({"drop": drop} if sloping else {}), "dip": {"at": places[known], "depth": depth}}
    loads = [{"point": force, "at": x} for force, x in zip(forces, places, strict=True)]
    asked = ["H", "T_max", f"dip at {places[other]:g}", *only_if(draw.level > EASY, "length")]
    title = f"Cable with {('two', 'three', 'four')[count - 2]} loads"
    if sloping:
        title += ", between two levels"
    return Draft(title, {"cable": cable, "loads": loads}, asked, sensible=lambda found: found["V_B"] > 0)


FAMILIES = (
    Family(level_supports, (EASY, MEDIUM), ("statics",)),
    Family(uneven, (MEDIUM, HARD), ("statics",)),
    Family(point_loads, LEVELS, ("statics",)),
)
