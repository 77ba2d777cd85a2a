"""Suspension bridges with stiffening girders."""

from __future__ import annotations

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import anchor, point_in_plan, span_about

_FORCES = (80, 100, 120, 140, 150, 160, 180, 200, 220, 240, 250, 280, 300, 320, 350, 400)
_UDLS = (10, 12, 14, 15, 16, 18, 20, 22, 24, 25, 28, 30, 32, 35, 36, 40)
_SPANS = tuple(range(60, 190, 10))
_SECTIONS = (20, 25, 30)
_LOADINGS = (("a point load", "a part load"), ("two loads", "a part load"), ("two loads", "mixed loads"))


def _bridge(draw: Draw, hinges: int, span: float, dead: bool) -> tuple[float, Fields]:
    """With its dip."""
    dip = draw.data.between(span / 13, span / 8)
    bridge: Fields = {"span": span, "dip": dip, "hinges": hinges}
    if dead and draw.level == HARD and draw.form.flip():
        bridge["cables"] = 2
    if dead:
        bridge["dead"] = draw.data.pick((4, 5, 6, 8, 10, 12))
    return dip, bridge


def _title(hinges: int, rest: str) -> str:
    return f"{'Three' if hinges == 3 else 'Two'}-hinged stiffening girder {rest}"


def loaded(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    hinges, section, kind = form.pick((3, 3, 2)), form.pick(_SECTIONS), form.pick(_LOADINGS[draw.level])
    span = span_about(data, section, _SPANS)
    half, loads = span / 2, list[Fields]()
    if kind in ("a part load", "mixed loads"):
        udl = data.pick(_UDLS)
        loads.append({"udl": udl, "from": 0, "to": half if draw.level == EASY else point_in_plan(data, half)})
    else:
        loads.append({"point": data.pick(_FORCES), "at": point_in_plan(data, half, avoid=section)})
    if kind in ("two loads", "mixed loads"):
        loads.append({"point": data.pick(_FORCES[:6]), "at": point_in_plan(data, half, half)})
    dip, bridge = _bridge(draw, hinges, span, draw.level > EASY)
    last = "H"
    if draw.level == HARD and form.flip():
        bridge["anchor"], last = anchor(draw, dip), "tower_V"
    elif draw.level == HARD:
        bridge["stress"], last = f"{data.pick((400, 500, 600))} MPa", "area"
    asked = ["w_e", f"BM at {section}", f"SF at {section}", "T_max", last]
    return Draft(_title(hinges, f"under {kind}"), {"bridge": bridge, "loads": loads}, asked, least=0.01)


def greatest_moments(draw: Draw) -> Draft:
    span = draw.data.pick(_SPANS)
    loads = [{"point": draw.data.pick(_FORCES), "at": point_in_plan(draw.data, span / 2)}]
    fields: Fields = {"bridge": _bridge(draw, 3, span, dead=True)[1], "loads": loads}
    return Draft("Greatest moments in a stiffening girder", fields, ["H", "max BM", "min BM"])


def crossed(draw: Draw) -> Draft:
    data, section = draw.data, draw.form.pick(_SECTIONS)
    moving = {"axles": [data.pick(_FORCES)]} if draw.form.flip() else {"udl": data.pick(_UDLS)}
    _, bridge = _bridge(draw, 3, span_about(data, section, _SPANS), dead=False)
    at = f"BM at {section}"
    asked = ["moving max H", f"moving max {at}", f"moving min {at}"]
    return Draft(_title(3, "under a moving load"), {"bridge": bridge, "moving": moving}, asked, also=[f"IL {at}"])


FAMILIES = (
    *[Family(loaded, LEVELS, ("statics",))] * 2,
    Family(greatest_moments, (MEDIUM,), ("statics",)),
    Family(crossed, (HARD,), ("muller-breslau",)),
)
