"""Frames that sway."""

from __future__ import annotations

from itertools import accumulate, pairwise

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import (
    COUNTS,
    DISPLACEMENT_METHODS,
    FORCE_METHODS,
    FRAME_METHODS,
    LETTERS,
    LIGHT_FORCES,
    ONE_RUN_METHODS,
    SPAN_LOADS,
    SPLAYS,
    UDLS,
    frame,
    only_if,
    portal_joints,
    sinking,
    span_load,
)


def _feet(draw: Draw, pairs: tuple[str, ...]) -> dict[str, str]:
    if draw.method == "elastic-centre":
        pairs = ("fixed fixed",)
    elif draw.method in FORCE_METHODS:
        pairs = ("pin pin",) if draw.level == EASY else ("fixed pin", "pin pin")
    return dict(zip("AD", draw.form.pick(pairs).split(), strict=True))


def _push(draw: Draw) -> Fields:
    return {"point": draw.data.pick(LIGHT_FORCES), "at": "B", "direction": "right"}


def _side_loads(draw: Draw, kind: str, height: float) -> list[Fields]:
    """`kind` is "none", a "push" at B, or a kind of load on the leg AB."""
    if kind == "none":
        return []
    return [_push(draw)] if kind == "push" else span_load(draw.data, kind, "AB", height, "right")


def _portal(title: str, structure: Fields, feet: dict[str, str], loads: list[Fields]) -> Draft:
    asked = [*only_if(feet["A"] == "fixed", "M_AB"), "M_BA", "M_CD", *only_if(feet["D"] == "fixed", "M_DC"), "H_D"]
    return Draft(title, {"frame": structure, "loads": loads}, asked, sways="B")


def level_feet(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    feet = _feet(draw, ("fixed fixed", "pin pin") if draw.level == EASY else ("fixed fixed", "fixed pin", "pin fixed"))
    ratio = 1 if draw.level == EASY else form.pick((1.5, 2, 3))
    kind = form.pick(SPAN_LOADS[draw.level])
    if kind == "point":  # which is off centre, and so sways the frame by itself
        side = form.pick(("push", "push", "none"))
    else:
        side = form.pick(("push",) if draw.level == EASY else ("push", "udl"))
    span, height = data.between(4, 8), data.between(3, 5, 0.5)
    loads = span_load(data, kind, "BC", span) + _side_loads(draw, side, height)
    cause = {"push": "a side load", "udl": "wind on one leg", "none": "an off-centre load"}[side]
    structure = frame(portal_joints(span, height, height), {"AB": 1, "BC": ratio, "CD": 1}, feet)
    return _portal(f"Portal swaying under {cause}", structure, feet, loads)


def unequal_legs(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    feet = _feet(draw, ("fixed fixed", "fixed fixed", "fixed pin", "pin fixed"))
    hard, left_longer, kind = draw.level == HARD, form.flip(), form.pick(SPAN_LOADS[draw.level])
    beam, longer = form.pick(((2, 1.5), (2, 2), (3, 2)) if hard else ((1, 1), (2, 1)))
    side = form.pick(("udl", "point") if hard else ("push", "none"))
    span, short = data.between(4, 8), data.between(3, 4, 0.5)
    long = short + data.between(1, 2, 0.5)
    left, right = (long, short) if left_longer else (short, long)
    loads = span_load(data, kind, "BC", span) + _side_loads(draw, side, left)
    members = {"AB": longer if left_longer else 1, "BC": beam, "CD": 1 if left_longer else longer}
    return _portal("Portal with unequal legs", frame(portal_joints(span, left, right), members, feet), feet, loads)


def on_a_roller(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    ratio, kind = 1 if draw.level == EASY else form.pick((1.5, 2)), form.pick(SPAN_LOADS[draw.level])
    side = form.pick(("push",) if draw.level == EASY else ("udl", "central"))
    span, height = data.between(4, 8), data.between(3, 5, 0.5)
    loads = span_load(data, kind, "BC", span) + _side_loads(draw, side, height)
    joints = {"A": [0, 0], "B": [0, height], "C": [span, height]}
    structure = frame(joints, {"AB": 1, "BC": ratio}, {"A": "fixed", "C": "roller"})
    return Draft(
        "Bent with its beam on a roller", {"frame": structure, "loads": loads}, ["M_AB", "M_BA", "V_C"], sways="B"
    )


def sloping(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    feet, both = _feet(draw, ("fixed fixed", "fixed pin")), not form.below(3)
    ratio, kind = form.pick((1, 1.5, 2)), form.pick(SPAN_LOADS[EASY])
    span = data.between(4, 7)
    loads, (out, height) = [*span_load(data, kind, "BC", span), _push(draw)], data.pick(SPLAYS)
    joints = {"A": [0, 0], "B": [out, height], "C": [out + span, height], "D": [span + (2 * out if both else out), 0]}
    structure = frame(joints, {"AB": 1, "BC": ratio, "CD": 1}, feet)
    return _portal(f"Portal with {'sloping legs' if both else 'a sloping leg'}", structure, feet, loads)


def with_cantilever(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    feet, ratio = _feet(draw, ("fixed fixed", "fixed pin", "pin fixed")), form.pick((1.5, 2))
    kind = form.pick(SPAN_LOADS[MEDIUM])
    span, height = data.between(5, 8), data.between(3, 5, 0.5)
    loads = [*span_load(data, kind, "BC", span), _push(draw), {"point": data.pick(LIGHT_FORCES[:7]), "at": "E"}]
    joints = portal_joints(span, height, height) | {"E": [span + data.pick((1, 1.5, 2)), height]}
    structure = frame(joints, {"AB": 1, "BC": ratio, "CD": 1, "CE": ratio}, feet)
    return _portal("Portal with a cantilever and a side load", structure, feet, loads)


def sinking_foot(draw: Draw) -> Draft:
    data, feet, kind = draw.data, _feet(draw, ("fixed fixed", "fixed pin")), draw.form.pick(SPAN_LOADS[EASY])
    span, height = data.between(4, 8), data.between(3, 5, 0.5)
    loads, (rigidity, movement) = span_load(data, kind, "BC", span), sinking(data, "D")
    structure = frame(portal_joints(span, height, height), {"AB": 1, "BC": 1, "CD": 1}, feet) | rigidity
    return _portal("Portal with a sinking foot", structure, feet, [*loads, movement])


def two_bays(draw: Draw) -> Draft:
    data, ratio = draw.data, draw.form.pick((1.5, 2))
    loads: list[Fields] = [{"udl": data.pick(UDLS[:9]), "on": member} for member in ("BC", "CE")]
    loads.append({"point": data.between(30, 60, 5), "at": "B", "direction": "right"})
    first, second, height = data.between(4, 6), data.between(5, 8), data.between(3, 5, 0.5)
    joints = portal_joints(first, height, height) | {"E": [first + second, height], "F": [first + second, 0]}
    structure = frame(joints, {"AB": 1, "BC": ratio, "CD": 1, "CE": ratio, "EF": 1}, dict.fromkeys("ADF", "fixed"))
    asked = ["M_AB", "M_CB", "M_CE", "M_DC", "M_FE"]
    return Draft("Two-bay frame with a side load", {"frame": structure, "loads": loads}, asked, sways="B")


def building(draw: Draw) -> Draft:
    data = draw.data
    bays, storeys = draw.form.pick((((2, 1), (1, 2)), ((2, 2),), ((3, 2), (2, 3)))[draw.level])
    roof = data.between(10, 30, 2)
    pushes = [*(roof + data.between(6, 30, 2) for _ in range(storeys - 1)), roof]
    heights = [data.between(3.5, 5, 0.5)]
    if storeys > 1:
        heights += [data.pick((3, 3.5))] * (storeys - 1)
    xs = list(accumulate((data.between(4, 8) for _ in range(bays)), initial=0))
    floors = [LETTERS[i * len(xs) : (i + 1) * len(xs)] for i in range(storeys + 1)]
    joints = {
        name: [x, y]
        for floor, y in zip(floors, accumulate(heights, initial=0), strict=True)
        for name, x in zip(floor, xs, strict=True)
    }
    columns = [a + b for below, above in pairwise(floors) for a, b in zip(below, above, strict=True)]
    beams = [a + b for floor in floors[1:] for a, b in pairwise(floor)]
    structure = frame(joints, dict.fromkeys([*columns, *beams], 1), dict.fromkeys(floors[0], "fixed"))
    loads = [{"point": p, "at": floor[0], "direction": "right"} for p, floor in zip(pushes, floors[1:], strict=True)]
    asked = dict.fromkeys([f"M_{columns[0]}", f"M_{columns[1]}", f"M_{beams[0]}", f"M_{beams[-1]}", "V_A"])
    title = f"{COUNTS[storeys]}-storey, {COUNTS[bays].lower()}-bay frame under wind"
    return Draft(title, {"frame": structure, "loads": loads}, list(asked))


_MATRIX = ("stiffness-matrix", "direct-stiffness")
FAMILIES = (
    *[Family(level_feet, (EASY, MEDIUM), FRAME_METHODS, ONE_RUN_METHODS)] * 2,
    Family(on_a_roller, (EASY, MEDIUM), (*FRAME_METHODS, "consistent-deformation"), (*_MATRIX, *FORCE_METHODS)),
    Family(unequal_legs, (MEDIUM, HARD), FRAME_METHODS, ONE_RUN_METHODS),
    Family(sloping, (HARD,), FRAME_METHODS, (*_MATRIX, *FORCE_METHODS, "column-analogy")),
    Family(with_cantilever, (HARD,), FRAME_METHODS, (*DISPLACEMENT_METHODS, *FORCE_METHODS)),
    Family(sinking_foot, (HARD,), FRAME_METHODS, (*_MATRIX, "consistent-deformation")),
    Family(two_bays, (HARD,), ("kani", "moment-distribution")),
    Family(building, LEVELS, (), ("portal-method", "cantilever-method")),
)
