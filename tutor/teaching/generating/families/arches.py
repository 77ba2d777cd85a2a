"""Arches with three hinges, two or none."""

from __future__ import annotations

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import FORCES, UDLS, point_in_plan

# Spans and rises whose radius is a round length.
_SEGMENTS = (
    (16, 4),
    (20, 4),
    (20, 5),
    (24, 4),
    (24, 6),
    (24, 8),
    (30, 5),
    (32, 8),
    (36, 6),
    (40, 8),
    (40, 10),
    (48, 12),
)
_SPANS = (16, 20, 24, 28, 30, 32, 36, 40, 48, 50, 60)
_REDUNDANT = ("consistent-deformation", "least-work")


def _proportions(draw: Draw) -> tuple[float, float]:
    span = draw.data.pick(_SPANS)
    return span, draw.data.between(span / 7, span / 4, 1 if span > 24 else 0.5)


def _loads(draw: Draw, kinds: tuple[str, ...], span: float, crown: float) -> list[Fields]:
    """Each kind reads as "udl left" or "point right", either side of the crown."""
    loads: list[Fields] = []
    for kind, side in map(str.split, draw.form.pick(kinds).split(",")):
        start, end = (0, crown) if side == "left" else (crown, span)
        if kind == "udl":
            loads.append({"udl": draw.data.pick(UDLS), "from": start, "to": end})
        else:
            loads.append({"point": draw.data.pick(FORCES[5:]), "at": start + point_in_plan(draw.data, end - start)})
    return loads


def _section(draw: Draw, loads: list[Fields], crown: float) -> float:
    """A place in the left half where no force jumps."""
    taken = [load["at"] for load in loads if "point" in load]
    places = [x for x in range(round(0.3 * crown), round(0.8 * crown) + 1) if x not in taken]
    return draw.data.pick(places)


def _at(x: float, *effects: str) -> list[str]:
    return [f"{effect} at {x:g}" for effect in effects]


_ONE = ("point left", "udl left", "udl right")
_TWO = ("udl left, point right", "point left, udl right", "point left, point right")


def three_hinged(draw: Draw) -> Draft:
    span, rise = _proportions(draw)
    loads = _loads(draw, _ONE if draw.level == EASY else _TWO, span, span / 2)
    effects = ("BM",) if draw.level == EASY else ("BM", "thrust", "SF")
    asked = ["V_A", "H", *_at(_section(draw, loads, span / 2), *effects)]
    arch = {"shape": "parabolic", "span": span, "rise": rise, "hinges": 3}
    return Draft("Three-hinged parabolic arch", {"arch": arch, "loads": loads}, asked)


def circular(draw: Draw) -> Draft:
    span, rise = draw.data.pick(_SEGMENTS)
    loads = _loads(draw, (("point left",), _ONE, _TWO)[draw.level], span, span / 2)
    effects = ("BM", "thrust", "SF")[: draw.level + 1]
    asked = ["V_A", "H", *_at(_section(draw, loads, span / 2), *effects)]
    arch = {"shape": "circular", "span": span, "rise": rise, "hinges": 3}
    return Draft("Three-hinged circular arch", {"arch": arch, "loads": loads}, asked)


def uneven(draw: Draw) -> Draft:
    # The crown divides the span as the square roots of the rises.
    left, right, unit = draw.data.pick(((2, 3, 1), (3, 2, 1), (1, 2, 2), (2, 1, 2), (1, 2, 3), (2, 1, 3), (3, 4, 0.5)))
    step = draw.data.between(5 * unit / 1.5 + 2, 6 * unit + 2)
    span, crown = (left + right) * step, left * step
    loads = _loads(draw, _TWO, span, crown)
    arch = {"shape": "parabolic", "span": span, "rise": [unit * left**2, unit * right**2], "hinges": 3}
    asked = ["V_A", "V_B", "H", *_at(_section(draw, loads, crown), "BM")]
    return Draft("Three-hinged arch with springings at two levels", {"arch": arch, "loads": loads}, asked)


def two_hinged(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    effect = form.pick(("temperature", "spread", "tie", "loads")) if draw.level == HARD else ""
    span, rise = _proportions(draw)
    loads = _loads(draw, _TWO if effect == "loads" else _ONE[: 1 + 2 * (draw.level > EASY)], span, span / 2)
    asked = ["V_A", "H", *_at(_section(draw, loads, span / 2), *("BM", "thrust")[: 1 + (draw.level > EASY)])]
    arch: Fields = {"shape": "parabolic", "span": span, "rise": rise, "hinges": 2}
    if effect in ("temperature", "spread", "tie"):
        arch["EI"] = f"{data.pick((1, 1.5, 2)) * (span // 10) ** 2 // 1:g}e5"
    if effect == "temperature":
        loads.append({"temperature": data.between(20, 40, 5), "alpha": "1.2e-5"})
    if effect == "spread":
        loads.append({"settlement": f"{data.between(10, 25, 5):g} mm", "at": "B", "direction": "right"})
    if effect == "tie":
        arch["tie"] = f"{data.pick((2, 3, 4, 5))}e5"
    titles = {"temperature": " warmed under load", "spread": " whose abutment yields", "tie": " with a tie"}
    return Draft("Two-hinged parabolic arch" + titles.get(effect, ""), {"arch": arch, "loads": loads}, asked)


def fixed(draw: Draw) -> Draft:
    span, rise = _proportions(draw)
    loads = _loads(draw, _ONE, span, span / 2)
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
