"""Arches with three hinges, two or none."""

from __future__ import annotations

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import UDLS, point_in_plan, span_about

# For each span, the rises that give a circle a round radius.
_RISES = {16: (4,), 18: (3,), 20: (4, 5), 24: (4, 6, 8), 28: (7,), 30: (5,), 32: (4, 8), 36: (6, 9), 40: (8, 10)}
_SPANS = (16, 18, 20, 24, 28, 30, 32, 36, 40, 44, 48, 50, 56, 60)
_FORCES = (40, 50, 60, 75, 80, 90, 100, 120, 140, 150, 160, 180, 200)
_REDUNDANT = ("consistent-deformation", "least-work")


def _proportions(draw: Draw) -> tuple[float, float, float]:
    """The section that is asked about, the span and the rise."""
    section = draw.form.pick((6, 8, 10, 12))
    span = span_about(draw.data, section, _SPANS)
    return section, span, draw.data.between(span / 7, span / 3.5, 1 if span > 30 else 0.5)


def _loads(draw: Draw, kinds: tuple[str, ...], span: float, crown: float, section: float) -> list[Fields]:
    """Each kind reads as "udl left" or "point right", either side of the crown. No force jumps at the section."""
    data, loads = draw.data, list[Fields]()
    for kind, side in map(str.split, draw.form.pick(kinds).split(",")):
        start, end = (0, crown) if side == "left" else (crown, span)
        if kind == "udl":
            loads.append({"udl": data.pick(UDLS), "from": start, "to": end})
        else:
            loads.append({"point": data.pick(_FORCES), "at": point_in_plan(data, end - start, start, section)})
    return loads


def _at(x: float, *effects: str) -> list[str]:
    return [f"{effect} at {x:g}" for effect in effects]


_ONE = ("point left", "udl left", "udl right")
_TWO = ("udl left, point right", "point left, udl right", "point left, point right")


def three_hinged(draw: Draw) -> Draft:
    section, span, rise = _proportions(draw)
    loads = _loads(draw, _ONE if draw.level == EASY else _TWO, span, span / 2, section)
    effects = ("BM",) if draw.level == EASY else ("BM", "thrust", "SF")
    arch = {"shape": "parabolic", "span": span, "rise": rise, "hinges": 3}
    return Draft("Three-hinged parabolic arch", {"arch": arch, "loads": loads}, ["V_A", "H", *_at(section, *effects)])


def circular(draw: Draw) -> Draft:
    section = draw.form.pick((5, 6, 7))
    span = span_about(draw.data, section, list(_RISES))
    arch = {"shape": "circular", "span": span, "rise": draw.data.pick(_RISES[int(span)]), "hinges": 3}
    kinds = ("point left", "point right") if draw.level == EASY else _TWO
    loads = _loads(draw, kinds, span, span / 2, section)
    asked = ["V_A", "H", *_at(section, *("BM", "thrust", "SF")[: draw.level + 1])]
    return Draft("Three-hinged circular arch", {"arch": arch, "loads": loads}, asked, least=0.02)


def uneven(draw: Draw) -> Draft:
    # The crown divides the span as the square roots of the rises.
    left, right, unit = draw.form.pick(((2, 3, 1), (3, 2, 1), (1, 2, 2), (2, 1, 2), (1, 2, 3), (2, 1, 3)))
    section = 6 * left if unit == 3 else 4 * left * unit
    step = draw.data.between(4 * unit + 2, 4 * unit + 8, 2)
    span, crown = (left + right) * step, left * step
    loads = _loads(draw, _TWO, span, crown, section)
    arch = {"shape": "parabolic", "span": span, "rise": [unit * left**2, unit * right**2], "hinges": 3}
    asked = ["V_A", "V_B", "H", *_at(section, "BM")]
    return Draft("Three-hinged arch with springings at two levels", {"arch": arch, "loads": loads}, asked)


def two_hinged(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    effect = form.pick(("temperature", "spread", "tie", "loads")) if draw.level == HARD else ""
    section, span, rise = _proportions(draw)
    single = _ONE[:1] if draw.level == EASY else _ONE
    loads = _loads(draw, _TWO if effect == "loads" else single, span, span / 2, section)
    effects = ("BM",) if draw.level == EASY else ("BM", "thrust")
    asked = ["V_A", "H", *_at(section, *effects)]
    arch: Fields = {"shape": "parabolic", "span": span, "rise": rise, "hinges": 2}
    if effect in ("temperature", "spread", "tie"):
        arch["EI"] = f"{data.pick((2, 3, 4, 5))}e{5 if span < 40 else 6}"
    if effect == "temperature":
        loads.append({"temperature": data.between(20, 40, 5), "alpha": "1.2e-5"})
    if effect == "spread":
        loads.append({"settlement": f"{data.between(10, 25, 5):g} mm", "at": "B", "direction": "right"})
    if effect == "tie":
        arch["tie"] = f"{data.pick((2, 3, 4, 5))}e5"
    titles = {"temperature": " warmed under load", "spread": " whose abutment yields", "tie": " with a tie"}
    return Draft("Two-hinged parabolic arch" + titles.get(effect, ""), {"arch": arch, "loads": loads}, asked)


def fixed(draw: Draw) -> Draft:
    section, span, rise = _proportions(draw)
    loads = _loads(draw, _ONE, span, span / 2, section)
    arch = {"shape": "parabolic", "span": span, "rise": rise, "hinges": 0}
    return Draft("Fixed parabolic arch", {"arch": arch, "loads": loads}, ["V_A", "H", "MR_A", "MR_B"])


FAMILIES = (
    Family(three_hinged, (EASY, MEDIUM), ("statics",)),
    Family(circular, LEVELS, ("statics",)),
    Family(uneven, (HARD,), ("statics",)),
    Family(two_hinged, (EASY,), (), _REDUNDANT),
    Family(two_hinged, (MEDIUM, HARD), _REDUNDANT),
    Family(two_hinged, (HARD,), _REDUNDANT),
    Family(fixed, (HARD,), (), ("elastic-centre",)),
)
