"""Round data and loads that the families share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from string import ascii_uppercase

from ..dice import Dice
from ..drafts import Draw, Fields

# For a problem with so few data that a class would run out of rounder ones.
MANY_UDLS = tuple(range(8, 51))
UDLS = (8, 10, 12, 15, 16, 18, 20, 24, 25, 30, 32, 36, 40)
FORCES = (20, 24, 25, 30, 36, 40, 45, 48, 50, 60, 70, 75, 80, 90, 100, 120)
LIGHT_FORCES = (10, 12, 15, 16, 18, 20, 24, 25, 30, 35, 40)
# The kinds of load on a span, by difficulty.
SPAN_LOADS = (
    ("udl", "central", "point"),
    ("udl", "udl", "point", "point", "pair", "udl and point"),
    ("udl", "point", "pair", "udl and point", "udl and point", "triangle", "half udl"),
)
# How far out a sloping leg's foot stands, and its height.
SPLAYS = ((3, 4), (2, 4), (1.5, 3), (2, 3), (1, 4))
FRAME_METHODS = ("slope-deflection", "moment-distribution")
DISPLACEMENT_METHODS = ("kani", "stiffness-matrix", "direct-stiffness")
FORCE_METHODS = ("consistent-deformation", "least-work", "flexibility-matrix")
# These suit a frame whose members form one chain between two supports.
ONE_RUN_METHODS = (*DISPLACEMENT_METHODS, *FORCE_METHODS, "column-analogy", "elastic-centre")
LETTERS = ascii_uppercase
COUNTS = ("No", "One", "Two", "Three", "Four", "Five")


def only_if(condition: bool, name: str) -> list[str]:
    """For a list of the answers to ask for."""
    return [name] if condition else []


def members_of(count: int) -> list[str]:
    """Of a beam with that many spans."""
    return [LETTERS[i : i + 2] for i in range(count)]


def off_centre(data: Dice, length: float) -> float:
    """A round distance along a member, clear of its ends and its middle."""
    step = 1 if length >= 5 else 0.5
    places = [step * i for i in range(1, int(length / step) + 1)]
    return data.pick([x for x in places if 0.2 <= x / length <= 0.8 and 2 * x != length])


def _inset(length: float) -> float:
    """Of a pair of loads from the ends: a third or a quarter of the length, where that is round."""
    if length % 1.5 == 0:
        return length / 3
    return length / 4 if length % 2 == 0 else length // 3


def span_load(data: Dice, kind: str, member: str, length: float, direction: str | None = None) -> list[Fields]:
    """One of `SPAN_LOADS`. A load with a direction is on a column, and lighter."""
    udls, forces = (UDLS[:7], LIGHT_FORCES[3:]) if direction else (UDLS[1:], FORCES[3:])
    loads: list[Fields] = []
    if kind in ("udl", "udl and point"):
        loads.append({"udl": data.pick(udls if kind == "udl" else udls[:7]), "on": member})
    if kind in ("point", "udl and point"):
        force = data.pick(forces if kind == "point" else forces[:9])
        loads.append({"point": force, "on": member, "at": off_centre(data, length)})
    if kind == "central":
        loads.append({"point": data.pick(forces), "on": member, "at": length / 2})
    if kind == "pair":
        a = _inset(length)
        loads += [{"point": data.pick(forces[:8]), "on": member, "at": x} for x in (a, length - a)]
    if kind == "triangle":
        loads.append({"varying": [0, data.pick((18, 24, 30, 36, 45, 48, 60))], "on": member})
    if kind == "half udl":
        loads.append({"udl": data.pick(udls[4:]), "on": member, "from": 0, "to": length / 2})
    return [{**load, "direction": direction} for load in loads] if direction else loads


def times(ratio: float, symbol: str) -> str:
    return symbol if ratio == 1 else f"{ratio:g}{symbol}"


def frame(
    joints: Mapping[str, object], members: Mapping[str, float], supports: Mapping[str, str], symbol: str = "EI"
) -> Fields:
    """`members` gives each one's multiple of the symbol."""
    rigidities = {name: {symbol: times(ratio, symbol)} for name, ratio in members.items()}
    return {
        "joints": joints,
        "members": list(members) if set(members.values()) == {1} else rigidities,
        "supports": supports,
    }


def portal_joints(span: float, left: float, right: float) -> dict[str, list[float]]:
    """With legs of those heights."""
    top = max(left, right)
    return {"A": [0, top - left], "B": [0, top], "C": [span, top], "D": [span, top - right]}


def steel(inertia: float) -> Fields:
    """`inertia` is in millions of mm⁴."""
    return {"E": "200 GPa", "I": f"{inertia:g}e6 mm^4"}


def sinking(data: Dice, joint: str) -> tuple[Fields, Fields]:
    """A rigidity and a settlement whose moments are about as large as those of the loads."""
    depth = data.pick((5, 6, 8, 10, 12, 15))
    return steel(data.pick((60, 80, 100, 120, 150))), {"settlement": f"{depth} mm", "at": joint}


def point_in_plan(data: Dice, length: float, start: float = 0, avoid: float = 0) -> float:
    """A round place well inside a long length."""
    step = next(step for shortest, step in ((35, 5), (16, 2), (0, 1)) if length >= shortest)
    places = [start + step * i for i in range(1, int(length / step) + 1) if 0.25 <= step * i / length <= 0.8]
    return data.pick([x for x in places if x != avoid])


def span_about(data: Dice, section: float, spans: Sequence[float]) -> float:
    """One that has the section near its quarter point."""
    return data.pick([span for span in spans if 2.5 * section <= span <= 6 * section])


def anchor(draw: Draw, dip: float) -> Fields:
    """A backstay over a tower that stands clear of the dip."""
    over, angle = draw.form.pick(("pulley", "saddle")), draw.data.pick((30, 35, 40, 45, 50, 60))
    return {"over": over, "angle": angle, "tower": draw.data.between(dip + 3, dip + 8, 2)}
