"""Plastic collapse of beams and frames."""

from __future__ import annotations

from ..drafts import EASY, HARD, MEDIUM, Draft, Draw, Family, Fields
from .parts import COUNTS, MANY_UDLS, frame, members_of, off_centre, portal_joints, times


def _posed(draw: Draw, title: str, key: str, structure: Fields, loads: list[Fields], needed: float) -> Draft:
    """`own` has its strengths in terms of Mp, and `needed` is roughly the Mp at which the loads cause collapse."""
    if draw.form.flip():
        return Draft(f"Plastic moment for a {title}", {key: structure, "loads": loads}, ["Mp_required"])
    step = 5 if needed < 60 and "1.5" not in str(structure) else 10  # so that 1.5Mp is round too
    strength = max(draw.data.between(1.4 * needed, 2.2 * needed, step), 10)
    return Draft(
        f"Collapse of a {title}",
        {key: structure, "loads": loads, "given": {"Mp": strength}},
        ["load_factor"],
        sensible=lambda found: 1.1 <= found["load_factor"] <= 3,
    )


def _on_span(draw: Draw, kind: str, member: str, span: float) -> tuple[list[Fields], float]:
    """The loads, and roughly their free moment."""
    data = draw.data
    if kind == "udl":
        udl = data.pick(MANY_UDLS)
        return [{"udl": udl, "on": member}], udl * span * span / 8
    if kind == "central":
        places = [span / 2]
    elif kind == "point":
        places = [off_centre(data, span)]
    else:
        places = [data.between(1, span / 2 - 0.5), data.between(span / 2 + 0.5, span - 1)]
    forces = [data.between(30, 150, 2 if kind == "central" else 5) for _ in places]
    free = [force * x * (span - x) / span for force, x in zip(forces, places, strict=True)]
    loads: list[Fields] = [{"point": force, "on": member, "at": x} for force, x in zip(forces, places, strict=True)]
    return loads, (max(free) + sum(free)) / 2


def single_span(draw: Draw) -> Draft:
    cases = (("fixed point", "roller point", "fixed two"), ("roller udl", "roller two"))
    end, kind = draw.form.pick(cases[draw.level]).split()
    span = draw.data.between(4, 12, 0.5 if kind == "udl" else 1)
    loads, free = _on_span(draw, kind, "AB", span)
    beam: Fields = {"spans": [span], "supports": ["fixed", end], "Mp": "Mp"}
    title = "fixed beam" if end == "fixed" else "propped cantilever"
    return _posed(draw, title, "beam", beam, loads, free / (2 if end == "fixed" else 1.5))


def continuous(draw: Draw) -> Draft:
    form, count = draw.form, 3 if draw.level == HARD else 2
    left, right = form.pick(("pin roller", "fixed roller", "fixed fixed")).split()
    ratios = form.pick((((1, 1),), ((1, 1), (1.5, 1), (1, 2)), ((1, 2, 1), (1, 1.5, 1), (2, 1.5, 1)))[draw.level])
    kinds = form.some(("central", "point") if draw.level == EASY else ("central", "point", "udl"), count)
    spans = [draw.data.between(6, 10) if ratio > 1 else draw.data.between(4, 8) for ratio in ratios]
    loaded = [_on_span(draw, *span) for span in zip(kinds, members_of(count), spans, strict=True)]
    strengths = [times(ratio, "Mp") for ratio in ratios]
    beam: Fields = {"spans": spans, "supports": [left, *["roller"] * (count - 1), right]}
    beam["Mp"] = strengths if max(ratios) > 1 else "Mp"
    needed = max(free / (ratio + 0.75) for (_, free), ratio in zip(loaded, ratios, strict=True))
    loads = [load for on_span, _ in loaded for load in on_span]
    return _posed(draw, f"{COUNTS[count].lower()}-span beam", "beam", beam, loads, needed)


def portal(draw: Draw) -> Draft:
    form, data, hard = draw.form, draw.data, draw.level == HARD
    left, right = form.pick(("fixed fixed", "fixed pin") if hard else ("fixed fixed", "pin pin")).split()
    kind = form.pick(("udl", "point", "central") if hard else ("central", "central", "point"))
    ratio, uneven = form.pick((1, 1.5, 2)) if hard else 1, hard and kind != "udl"
    span, height = data.between(5, 10), data.between(4, 6) if uneven else data.between(3, 5)
    loads, free = _on_span(draw, kind, "BC", span)
    # A side load of this size makes the combined mechanism a close rival of the others.
    push = data.between(max(0.5 * free / height, 10), max(1.1 * free / height, 15), 5)
    loads.append({"point": push, "at": "B", "direction": "right"})
    other_leg = height
    if uneven:
        other_leg -= data.between(1, 2) if height > 4 else 1
    structure = frame(
        portal_joints(span, height, other_leg), {"AB": 1, "BC": ratio, "CD": 1}, {"A": left, "D": right}, "Mp"
    )
    if ratio == 1:
        structure["Mp"] = "Mp"
    hinges = 2 * ratio + 2 + (left, right).count("fixed")
    title = "portal with unequal legs" if uneven else "portal"
    return _posed(draw, title, "frame", structure, loads, (2 * free + push * height) / hinges)


_USUAL, _STATIC, _BOTH = ("plastic-kinematic",), ("plastic-static",), ("plastic-static", "plastic-hinge-by-hinge")
FAMILIES = (
    Family(single_span, (EASY, MEDIUM), (*_USUAL, *_USUAL, *_STATIC), _BOTH),
    Family(continuous, (EASY, MEDIUM, HARD), _USUAL, _BOTH),
    Family(portal, (MEDIUM, HARD), _USUAL, _BOTH),
    Family(portal, (HARD,), _USUAL),
)
