"""Suspension bridges with stiffening girders."""

from __future__ import annotations

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import anchor, point_in_plan

_FORCES = (80, 100, 120, 150, 160, 180, 200, 240, 250, 300)
_UDLS = (10, 12, 15, 16, 18, 20, 24, 25, 30)


def _bridge(draw: Draw, hinges: int) -> tuple[float, float, Fields]:
    span = draw.data.between(60, 160, 10)
    dip = draw.data.between(span / 12, span / 8)
    bridge: Fields = {"span": span, "dip": dip, "hinges": hinges}
    if draw.level == HARD and draw.form.flip():
        bridge["cables"] = 2
    if draw.level > EASY:
        bridge["dead"] = draw.data.pick((4, 5, 6, 8, 10, 12))
    return span, dip, bridge


def _title(hinges: int, rest: str) -> str:
    return f"{'Three' if hinges == 3 else 'Two'}-hinged stiffening girder {rest}"


def loaded(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    hinges = form.pick((3, 3, 2))
    kind = form.pick(
        (("a point load", "a part load"), ("two loads", "a part load"), ("two loads", "mixed loads"))[draw.level]
    )
    span, dip, bridge = _bridge(draw, hinges)
    half, x = span / 2, point_in_plan(data, span / 2)
    loads: list[Fields] = [{"point": data.pick(_FORCES), "at": x}]
    if kind in ("a part load", "mixed loads"):
        loads = [{"udl": data.pick(_UDLS), "from": 0, "to": half if draw.level == EASY else x}]
    if kind in ("two loads", "mixed loads"):
        loads.append({"point": data.pick(_FORCES[:6]), "at": half + point_in_plan(data, half)})
    section = data.pick([own for own in range(10, int(half), 5) if own != x])
    asked = ["w_e", "H", f"BM at {section}", f"SF at {section}", "T_max"]
    if draw.level == HARD and form.flip():
        bridge["anchor"] = anchor(draw, dip)
        asked[1:2], asked[-1:] = [], ["T_max", "tower_V"]
    elif draw.level == HARD:
        bridge["stress"] = f"{data.pick((400, 500, 600))} MPa"
        asked[1:2], asked[-1:] = [], ["T_max", "area"]
    return Draft(_title(hinges, f"under {kind}"), {"bridge": bridge, "loads": loads}, asked)


def greatest_moments(draw: Draw) -> Draft:
    span, _, bridge = _bridge(draw, 3)
    loads = [{"point": draw.data.pick(_FORCES), "at": point_in_plan(draw.data, span / 2)}]
    asked = ["H", "T_max", "max BM", "min BM"]
    return Draft("Greatest moments in a stiffening girder", {"bridge": bridge, "loads": loads}, asked)


def crossed(draw: Draw) -> Draft:
    data, single = draw.data, draw.form.flip()
    moving = {"axles": [data.pick(_FORCES)]} if single else {"udl": data.pick(_UDLS)}
    span = data.between(60, 160, 10)
    bridge = {"span": span, "dip": data.between(span / 12, span / 8), "hinges": 3}
    at = f"BM at {point_in_plan(data, span / 2):g}"
    asked = ["moving max H", f"moving max {at}", f"moving min {at}"]
    return Draft(_title(3, "under a moving load"), {"bridge": bridge, "moving": moving}, asked, also=[f"IL {at}"])


FAMILIES = (
    *[Family(loaded, LEVELS, ("statics",))] * 2,
    Family(greatest_moments, (MEDIUM,), ("statics",)),
    Family(crossed, (HARD,), ("muller-breslau",)),
)
