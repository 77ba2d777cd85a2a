"""Influence lines, and the worst that a moving load can do."""

from __future__ import annotations

from ..drafts import EASY, HARD, MEDIUM, Draft, Draw, Family, Fields
from .parts import MANY_UDLS, UDLS, span_about
from .trusses import deck_trusses, laid_out

_AXLES = (40, 50, 60, 75, 80, 90, 100, 120, 140, 150, 160, 180, 200)


def _traffic(draw: Draw, kind: str, span: float) -> Fields:
    """`kind` is "long udl", "short udl", or a number of axles."""
    data = draw.data
    if kind == "long udl":
        return {"udl": data.pick(MANY_UDLS)}
    if kind == "1":
        return {"axles": [data.between(40, 250, 5)]}
    if kind == "short udl":
        return {"udl": data.pick(UDLS), "length": data.between(span / 5, span / 2.5)}
    axles = data.some(_AXLES, int(kind))
    gaps = [data.between(1.5, min(4, span / len(axles)), 0.5) for _ in axles[1:]]
    return {"axles": axles, "gaps": gaps}


def simple_span(draw: Draw) -> Draft:
    kind = draw.form.pick((("1", "long udl"), ("2", "short udl"), ("3", "4"))[draw.level])
    x = draw.form.pick((5, 6, 8, 10))
    span = draw.data.between(2 * x + 1, min(4 * x, 32))
    asked = [f"moving max SF at {x}", f"moving min SF at {x}", f"moving max BM at {x}"]
    if draw.level == HARD:
        asked = [asked[0], asked[2], "moving max BM"]
    fields: Fields = {"beam": {"spans": [span], "supports": ["pin", "roller"]}, "moving": _traffic(draw, kind, span)}
    load = {"1": "A single load", "2": "Two axles", "long udl": "A long load", "short udl": "A short uniform load"}
    title = f"{load.get(kind, 'A train of axles')} crossing a girder"
    return Draft(title, fields, asked, also=[f"IL SF at {x}", f"IL BM at {x}"])


def overhanging(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    kind = form.pick(("1", "long udl") if draw.level == EASY else ("2", "long udl"))
    left = [form.between(2, 3)] if draw.level > EASY and kind == "long udl" else []
    x, prop = f"{sum(left) + form.between(3, 6):g}", "C" if left else "B"
    span = data.between(8, 16)
    moving = _traffic(draw, kind, span)
    beam = {"spans": [*left, span, data.between(2, 4)], "supports": [*["free"] * len(left), "pin", "roller", "free"]}
    asked = [f"moving max V_{prop}", f"moving max BM at {x}", f"moving min BM at {x}"]
    title = f"Moving load on a beam with {'two overhangs' if left else 'an overhang'}"
    return Draft(title, {"beam": beam, "moving": moving}, asked, also=[f"IL V_{prop}", f"IL BM at {x}"])


def hinged(draw: Draw) -> Draft:
    data, kind = draw.data, draw.form.pick(("1", "long udl"))
    spans = [data.between(8, 14), data.between(2, 3), data.between(5, 9)]
    x = f"{draw.form.between(3, 6):g}"
    beam = {"spans": spans, "supports": ["pin", "roller", "free", "roller"], "hinges": ["C"]}
    asked = ["moving max V_B", f"moving max BM at {x}", f"moving min BM at {x}"]
    fields: Fields = {"beam": beam, "moving": _traffic(draw, kind, spans[0])}
    return Draft("Moving load on a beam with a suspended span", fields, asked, also=["IL V_B", f"IL BM at {x}"])


def truss(draw: Draw) -> Draft:
    shape = draw.form.pick(deck_trusses(draw.level))
    cuts = shape.cuts[1:] if shape.title.startswith("Warren") else shape.cuts
    chord, diagonal, _ = draw.form.pick(cuts)
    moving = _traffic(draw, draw.form.pick(("1", "long udl") if draw.level < HARD else ("2", "long udl")), 8)
    asked = [f"moving max N_{diagonal}", f"moving min N_{diagonal}", f"moving min N_{chord}"]
    fields: Fields = {"truss": laid_out(shape, draw.data.pick(shape.panels)), "moving": moving}
    also = [f"IL N_{diagonal}", f"IL N_{chord}"]
    return Draft(f"Reversal of force in a {shape.title}", fields, asked, also, least=0.01)


def indeterminate(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    propped = not form.below(3)
    line = form.pick(("V_B", "MR_A") if propped else ("V_A", "V_B", "BM at B"))
    first, second = form.between(2, 3), form.between(4, 5) if propped else form.between(9, 10)
    spans = [data.between(6, 14)] if propped else [data.between(5, 8), data.between(6, 10)]
    beam = {"spans": spans, "supports": ["fixed", "roller"] if propped else ["pin", "roller", "roller"]}
    extreme = f"moving {'max' if line[0] == 'V' else 'min'} {line}"
    asked = [f"IL {line} at {first:g}", f"IL {line} at {second:g}", extreme]
    title = f"Influence line of a {'propped cantilever' if propped else 'two-span beam'}"
    return Draft(title, {"beam": beam, "moving": _traffic(draw, "long udl", 0)}, asked, also=[f"IL {line}"])


def arch(draw: Draw) -> Draft:
    kind, x = draw.form.pick(("1", "long udl")), draw.form.pick((6, 8, 10, 12))
    span = span_about(draw.data, x, range(20, 64, 4))
    moving, at = _traffic(draw, kind, span), f"BM at {x}"
    arch_fields = {"shape": "parabolic", "span": span, "rise": draw.data.between(span / 7, span / 4), "hinges": 3}
    asked = ["moving max H", f"moving max {at}", f"moving min {at}"]
    return Draft(
        "Moving load on a three-hinged arch", {"arch": arch_fields, "moving": moving}, asked, ["IL H", f"IL {at}"]
    )


_METHOD = ("muller-breslau",)
FAMILIES = (
    Family(simple_span, (EASY, MEDIUM, HARD), _METHOD),
    Family(overhanging, (EASY, MEDIUM), _METHOD),
    Family(hinged, (MEDIUM,), _METHOD),
    Family(truss, (MEDIUM, HARD), _METHOD),
    Family(indeterminate, (HARD,), _METHOD),
    Family(arch, (HARD,), _METHOD),
)
