"""Frames that do not sway, because they are symmetric or are held."""

from __future__ import annotations

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import (
    DISPLACEMENT_METHODS,
    FORCE_METHODS,
    FORCES,
    FRAME_METHODS,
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

_FEET = {"fixed": "Fixed", "pin": "Two-hinged"}


def _feet(draw: Draw) -> str:
    """Hinged feet leave a force method one redundant; the elastic centre needs fixed ones."""
    if draw.method == "elastic-centre":
        return "fixed"
    return "pin" if draw.method in FORCE_METHODS and draw.level < HARD else draw.form.pick(("fixed", "fixed", "pin"))


def _symmetric_load(draw: Draw, span: float) -> list[Fields]:
    kind = draw.form.pick(("udl", "central", "pair") if draw.level == EASY else ("udl", "pair", "both", "both"))
    loads: list[Fields] = [{"udl": draw.data.pick(UDLS), "on": "BC"}] if kind in ("udl", "both") else []
    if kind != "udl":
        force = draw.data.pick(FORCES)
        inset = span // 3 if span % 1.5 else span / 3
        places = (inset, span - inset) if kind == "pair" else (span / 2,)
        loads += [{"point": force, "on": "BC", "at": x} for x in places]
    return loads


def symmetric(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    feet, ratio = _feet(draw), form.pick((1.5, 2, 2, 3)) if draw.level > EASY else 1
    span, height = data.between(4, 10, 0.5 if draw.level == EASY else 1), data.between(3, 6, 0.5)
    loads, joints = _symmetric_load(draw, span), portal_joints(span, height, height)
    members, title = {"AB": 1, "BC": ratio, "CD": 1}, f"{_FEET[feet]} portal under a symmetric load"
    if draw.level == HARD:
        pressure = data.pick((4, 5, 6, 8, 10, 12))
        sides = (("AB", "right"), ("DC", "left"))
        kind: Fields = {"udl": pressure} if form.flip() else {"varying": [3 * pressure, 0]}
        loads += [{**kind, "on": leg, "direction": way} for leg, way in sides]
        title = f"{_FEET[feet]} portal with pressure on both legs"
    return Draft(
        title,
        {"frame": frame(joints, members, {"A": feet, "D": feet}), "loads": loads},
        [*only_if(feet == "fixed", "M_AB"), "M_BC", "H_A", "max BM on BC"],
        sensible=lambda _: height <= span <= 3 * height,
    )


def bracketed(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    feet, ratio = _feet(draw), form.pick((1, 2))
    span, height, reach = data.between(6, 10), data.between(3, 5, 0.5), data.pick((1, 1.5, 2))
    loads, tip = _symmetric_load(draw, span), data.pick(LIGHT_FORCES[:7])
    joints = {name: [x + reach, y] for name, (x, y) in portal_joints(span, height, height).items()}
    joints |= {"E": [0, height], "F": [span + 2 * reach, height]}
    members = {"AB": 1, "BC": ratio, "CD": 1, "EB": ratio, "CF": ratio}
    loads += [{"point": tip, "at": name} for name in "EF"]
    return Draft(
        "Portal with a cantilever on each side",
        {"frame": frame(joints, members, {"A": feet, "D": feet}), "loads": loads},
        [*only_if(feet == "fixed", "M_AB"), "M_BA", "M_BC", "H_A"],
    )


def splayed(draw: Draw) -> Draft:
    feet, ratio = _feet(draw), draw.form.pick((1, 1.5, 2))
    span = draw.data.between(4, 8)
    loads, (out, height) = _symmetric_load(draw, span), draw.data.pick(SPLAYS)
    joints = {"A": [0, 0], "B": [out, height], "C": [out + span, height], "D": [span + 2 * out, 0]}
    return Draft(
        "Symmetric portal with sloping legs",
        {"frame": frame(joints, {"AB": 1, "BC": ratio, "CD": 1}, {"A": feet, "D": feet}), "loads": loads},
        [*only_if(feet == "fixed", "M_AB"), "M_BC", "H_A", "max BM on BC"],
    )


def knee(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    ends = ("fixed pin", "pin fixed", "pin pin" if draw.method in FORCE_METHODS else "fixed fixed")
    foot, end = ("fixed fixed" if draw.method == "elastic-centre" else form.pick(ends)).split()
    ratio = form.pick((1.5, 2)) if draw.level > EASY else 1
    kind, side = form.pick(SPAN_LOADS[draw.level]), form.pick(("udl", "central"))
    span, height = data.between(4, 8), data.between(3, 5)
    loads = span_load(data, side, "AB", height, "right") + span_load(data, kind, "BC", span)
    joints = {"A": [0, 0], "B": [0, height], "C": [span, height]}
    return Draft(
        "Half portal, held at the end of its beam",
        {"frame": frame(joints, {"AB": 1, "BC": ratio}, {"A": foot, "C": end}), "loads": loads},
        [*only_if(foot == "fixed", "M_AB"), "M_BC", *only_if(end == "fixed", "M_CB"), "V_A", "H_C"],
    )


def tee(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    end, foot = form.pick(("fixed fixed", "roller fixed", "roller pin", "free fixed")).split()
    first, second = form.some(SPAN_LOADS[MEDIUM], 2)
    ratio = form.pick((1, 2))
    left, height = data.between(5, 8), data.between(3, 5)
    right = data.pick((1, 1.5, 2)) if end == "free" else data.between(3, 5)
    loads = span_load(data, first, "AB", left)
    loads += [{"point": data.pick(LIGHT_FORCES), "at": "C"}] if end == "free" else span_load(data, second, "BC", right)
    joints = {"A": [0, height], "B": [left, height], "C": [left + right, height], "D": [left, 0]}
    supports = {"A": "fixed", **({} if end == "free" else {"C": end}), "D": foot}
    return Draft(
        "Beam built into a wall and joined to a column",
        {"frame": frame(joints, {"AB": ratio, "BC": 1, "BD": 1}, supports), "loads": loads},
        ["M_AB", "M_BA", *only_if(end != "free", "M_BC"), "M_BD", *only_if(end == "fixed", "M_CB")],
    )


def tied(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    left, right, end = form.pick(("fixed fixed fixed", "fixed fixed pin", "fixed pin fixed", "pin fixed pin")).split()
    first, second = form.some(SPAN_LOADS[MEDIUM], 2)
    sinks = draw.level == HARD and form.flip()
    ratio = 1 if sinks or draw.level < HARD else form.pick((1.5, 2))
    span, further, height = data.between(5, 8), data.between(3, 5), data.between(3, 5)
    loads = span_load(data, first, "BC", span) + span_load(data, second, "CE", further)
    joints = portal_joints(span, height, height) | {"E": [span + further, height]}
    structure = frame(joints, {"AB": 1, "BC": ratio, "CD": 1, "CE": ratio}, {"A": left, "D": right, "E": end})
    if sinks:
        rigidity, movement = sinking(data, "D")
        structure |= rigidity
        loads.append(movement)
    elif draw.level == HARD:
        loads = span_load(data, form.pick(("udl", "point")), "AB", height, "right") + loads
    return Draft(
        "Portal held by a side span, with a sinking foot" if sinks else "Portal held by a side span",
        {"frame": structure, "loads": loads},
        ["M_BC", "M_CB", "M_CE", *only_if(left == "fixed", "M_AB"), *only_if(end == "fixed", "M_EC")],
    )


FAMILIES = (
    Family(symmetric, LEVELS, FRAME_METHODS, ONE_RUN_METHODS),
    Family(symmetric, (EASY, MEDIUM), (*FRAME_METHODS, "consistent-deformation", "least-work")),
    Family(knee, (EASY, MEDIUM), FRAME_METHODS, ONE_RUN_METHODS),
    Family(tee, (MEDIUM,), FRAME_METHODS, DISPLACEMENT_METHODS),
    Family(bracketed, (MEDIUM,), FRAME_METHODS, (*DISPLACEMENT_METHODS, *FORCE_METHODS)),
    Family(splayed, (HARD,), FRAME_METHODS, (*FORCE_METHODS, "column-analogy", "elastic-centre")),
    Family(tied, (HARD,), (*FRAME_METHODS, "kani"), DISPLACEMENT_METHODS),
)
