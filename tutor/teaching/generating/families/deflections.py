"""Slopes and deflections of determinate beams and frames."""

from __future__ import annotations

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import FORCES, LIGHT_FORCES, UDLS, frame, only_if, portal_joints, span_load, steel, times

_INERTIAS = (10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1200, 1500)
_LIGHT_UDLS = (4, 5, 6, 8, 9, 10, 12, 14, 15, 16, 18, 20)
_ENERGY = ("unit-load", "castigliano")


def _rigidity(draw: Draw, moment: float, length: float) -> Fields:
    """Half the time a steel section, such that a deflection of ML²/10EI is about a 400th of the length."""
    needed = moment * length * 400 / 10 / 200
    return steel(min(_INERTIAS, key=lambda inertia: abs(inertia - needed))) if draw.form.flip() else {}


def _total(loads: list[Fields], length: float) -> float:
    """Roughly, for choosing a section."""
    return sum(float(str(load["point"])) if "point" in load else float(str(load["udl"])) * length / 2 for load in loads)


def simple_span(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    kinds = (("point", "point, udl"), ("point, point", "udl, point", "point, udl", "point, couple"))
    left, _, right = form.pick(kinds[draw.level > EASY]).partition(", ")
    first = data.between(2, 5, 0.5 if draw.level == EASY else 1)
    second = data.pick([x for x in (2, 3, 4, 5, 6) if x != first])
    span = first + second
    loads: list[Fields] = [{"point": data.pick(FORCES), "at": "B"}]
    if "udl" in (left, right):
        part = "AB" if left == "udl" else "BC"
        loads.append({"udl": data.pick(UDLS[:9]), "on": "AC" if draw.level == EASY else part})
    elif right == "point":
        loads.append({"point": data.pick(FORCES[:10]), "on": "BC", "at": data.between(1, second - 1)})
    rigidity = _rigidity(draw, _total(loads, span) * span / 5, span)
    if right == "couple":
        loads.append({"moment": data.between(20, 60, 10), "at": "C"})
    asked = ["theta_A", "delta_B", *only_if(draw.method == "double-integration" and not right, "max deflection")]
    beam = {"spans": [first, second], "supports": ["pin", "free", "roller"], **rigidity}
    return Draft("Slope and deflection of a simple span", {"beam": beam, "loads": loads}, asked)


def cantilever(draw: Draw) -> Draft:
    data = draw.data
    loads: list[Fields] = [{"udl": data.pick(_LIGHT_UDLS), "on": "AB"}, {"point": data.pick(LIGHT_FORCES), "at": "B"}]
    span = data.between(2, 5, 0.5)
    beam = {"spans": [span], "supports": ["fixed", "free"], **_rigidity(draw, 3 * _total(loads, span) * span, span)}
    return Draft("Tip of a cantilever", {"beam": beam, "loads": loads}, ["theta_B", "delta_B"])


def cantilever_in_parts(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    kind = "two points" if draw.level == EASY else form.pick(("inner udl", "outer udl", "two points"))
    stepped = draw.level == HARD or (draw.level == MEDIUM and kind == "two points")
    loads: list[Fields] = [{"point": data.pick(LIGHT_FORCES), "at": "B" if kind == "outer udl" else "C"}]
    if kind == "two points":
        loads.insert(0, {"point": data.pick(LIGHT_FORCES), "at": "B"})
    else:
        loads.append({"udl": data.pick(_LIGHT_UDLS), "on": "AB" if kind == "inner udl" else "BC"})
    spans = [data.between(1.5, 3, 0.5), data.between(1, 2, 0.5)]
    rigidity: Fields = {"EI": [times(form.pick((2, 2, 3)), "EI"), "EI"]} if stepped else {}
    rigidity = rigidity or _rigidity(draw, 2 * _total(loads, sum(spans)) * sum(spans), sum(spans))
    beam = {"spans": spans, "supports": ["fixed", "free", "free"], **rigidity}
    asked = ["theta_C", "delta_C", *only_if(draw.level == HARD, "delta_B")]
    title = "Tip of a stepped cantilever" if stepped else "Tip of a cantilever"
    return Draft(title, {"beam": beam, "loads": loads}, asked)


def overhang(draw: Draw) -> Draft:
    form, data, hard = draw.form, draw.data, draw.level == HARD
    kind = form.pick(("udl and point", "half udl", "pair") if hard else ("udl", "central", "point"))
    span = data.pick((4, 6, 8)) if hard else data.between(4, 8)
    loads, reach = span_load(data, kind, "AB", span), data.pick((1, 1.5, 2, 2.5))
    rigidity: Fields = {"EI": ["2EI", "EI"]} if hard and draw.method != "double-integration" and form.flip() else {}
    rigidity = rigidity or _rigidity(draw, _total(loads, span) * span / 6, span)
    if form.below(3):
        loads.append({"point": data.pick(LIGHT_FORCES), "at": "C"})
    else:
        loads.append({"udl": data.pick(UDLS), "on": "BC"})
    beam = {"spans": [span, reach], "supports": ["pin", "roller", "free"], **rigidity}
    asked = [*only_if(hard, "theta_A"), "theta_B", "delta_C"]
    return Draft("Deflection of an overhang", {"beam": beam, "loads": loads}, asked)


def stepped_span(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    ratios = form.pick(((1, 2), (2, 1)) if draw.level == MEDIUM else ((1, 2, 1), (1, 3, 1), (1, 2, 2)))
    loads: list[Fields] = [{"point": data.pick(FORCES), "at": joint} for joint in "BC"[: len(ratios) - 1]]
    spans = [data.between(2, 5, 0.5) if draw.level == MEDIUM else data.between(2, 4) for _ in ratios]
    supports = ["pin", *["free"] * (len(ratios) - 1), "roller"]
    beam = {"spans": spans, "supports": supports, "EI": [times(ratio, "EI") for ratio in ratios]}
    return Draft("Simple span of varying section", {"beam": beam, "loads": loads}, ["theta_A", "delta_B"])


def hinged(draw: Draw) -> Draft:
    data, kind = draw.data, draw.form.pick(("udl", "central", "point"))
    arm, span = data.between(2, 4, 0.5), data.between(4, 6)
    loads = [{"udl": data.pick(_LIGHT_UDLS), "on": "AB"}, *span_load(data, kind, "BC", span)]
    beam = {"spans": [arm, span], "supports": ["fixed", "free", "roller"], "hinges": ["B"]}
    return Draft("Deflection at an internal hinge", {"beam": beam, "loads": loads}, ["delta_B", "theta_C"])


def bent(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    ratio = 1 if draw.level == EASY else form.pick((1, 2))
    loads: list[Fields] = [{"udl": data.pick(_LIGHT_UDLS), "on": "BC"}] if draw.level > EASY else []
    if draw.level != MEDIUM:
        loads.append({"point": data.pick((5, 6, 8, *LIGHT_FORCES[:9])), "at": "C"})
    if draw.level > EASY:
        loads.append({"point": data.pick(LIGHT_FORCES[:8]), "at": "B", "direction": "right"})
    height, reach = data.between(3, 5, 0.5), data.between(2, 5, 0.5)
    structure = frame({"A": [0, 0], "B": [0, height], "C": [reach, height]}, {"AB": ratio, "BC": 1}, {"A": "fixed"})
    asked = ["delta_C", "sway_C", *only_if(draw.level == HARD, "theta_C")]
    return Draft("Free end of a bent cantilever", {"frame": structure, "loads": loads}, asked)


def rolling_portal(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    kind, ratio, uneven = form.pick(("udl", "central", "point")), form.pick((1, 2)), form.flip()
    span, height = data.between(4, 8), data.between(3, 5)
    loads = span_load(data, kind, "BC", span)
    loads.append({"point": data.pick(LIGHT_FORCES[:8]), "at": "B", "direction": "right"})
    joints = portal_joints(span, height, height - 1 if uneven else height)
    structure = frame(joints, {"AB": 1, "BC": ratio, "CD": 1}, {"A": "pin", "D": "roller"})
    return Draft("Movement of a portal's roller", {"frame": structure, "loads": loads}, ["sway_D", "theta_A"])


_STEPPED = ("moment-area", "conjugate-beam", *_ENERGY)
_ANY = ("double-integration", *_STEPPED)
FAMILIES = (
    Family(simple_span, (EASY, MEDIUM), _ANY),
    Family(cantilever, (EASY,), _ANY),
    Family(cantilever_in_parts, (EASY,), _ANY),
    Family(cantilever_in_parts, (MEDIUM, HARD), _STEPPED),
    Family(overhang, (MEDIUM,), _ANY),
    Family(overhang, (HARD,), ("double-integration", "conjugate-beam", "unit-load"), _ANY),
    Family(stepped_span, (MEDIUM, HARD), _STEPPED),
    Family(hinged, (HARD,), ("conjugate-beam", "unit-load"), _STEPPED),
    Family(bent, LEVELS, _ENERGY),
    Family(rolling_portal, (HARD,), _ENERGY),
)
