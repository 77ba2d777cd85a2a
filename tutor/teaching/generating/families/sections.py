"""Elastic and plastic properties of cross-sections."""

from __future__ import annotations

from ..drafts import EASY, HARD, MEDIUM, Draft, Draw, Family, Fields
from .parts import only_if

_THICKNESSES = (10, 12, 15, 16, 18, 20, 25)


def _posed(draw: Draw, title: str, section: Fields, asked: list[str]) -> Draft:
    section["fy"] = f"{draw.data.pick((250, 275, 300, 355))} MPa"
    return Draft(f"Plastic moment of {title}", {"units": ["N", "mm"], "section": section}, [*asked, "Mp"])


def solid(draw: Draw) -> Draft:
    shape = draw.form.pick(("rectangle", "diamond")) if draw.level == EASY else "triangle"
    width = draw.data.between(40, 200, 10)
    section: Fields = {"shape": shape, "b": width, "d": width + draw.data.between(20, 160, 10)}
    return _posed(draw, f"a {shape}", section, [*only_if(shape == "triangle", "y_pna"), "Ze", "Zp", "My"])


def tube(draw: Draw) -> Draft:
    section: Fields = {
        "shape": "tube",
        "d": draw.data.between(100, 400, 10),
        "t": draw.data.pick((6, 8, *_THICKNESSES[:6])),
    }
    return _posed(draw, "a tube", section, ["Ze", "Zp", "shape_factor"])


def flanged(draw: Draw) -> Draft:
    data, shape = draw.data, "I" if draw.level == EASY else draw.form.pick(("T", "T", "box"))
    width, flange = data.between(100, 250, 10), data.pick(_THICKNESSES)
    depth = width + (data.between(0, 80, 10) if shape == "T" else data.between(100, 250, 50))
    web = data.pick([thickness for thickness in (6, 8, 10, 12, 15, 16) if flange / 2.5 <= thickness <= flange])
    section: Fields = {"shape": shape, "b": width, "d": depth, "tf": flange, "tw": web}
    if shape == "T":
        # Whether the plastic axis is in the flange changes the work, so it is the same for a whole class.
        draft = _posed(draw, "a T-section", section, ["y_ena", "y_pna", "Zp", "shape_factor"])
        return draft._replace(sensible=lambda found: found["y_pna"] < flange)
    return _posed(draw, "an I-section" if shape == "I" else "a box section", section, ["Ze", "Zp", "shape_factor"])


def built_up(draw: Draw) -> Draft:
    data, kind = draw.data, draw.form.pick(("unequal", "unequal", "plated", "inverted"))
    narrow, flange = data.between(100, 180, 10), data.pick(_THICKNESSES[2:])
    thin, deep = data.pick((10, 12, 15, 20)), data.between(200, 400, 20)
    if kind == "unequal":
        wide = [narrow + data.between(40, 100, 20), data.pick(_THICKNESSES[2:])]
        title, above, below = "an I-section with unequal flanges", [[narrow, flange]], wide
    elif kind == "plated":
        cover = [narrow + data.between(20, 60, 20), data.pick((8, 10, 12))]
        title, above, below = "an I-section with a cover plate", [cover, [narrow, flange]], [narrow, flange]
    else:
        title, above, below, thin = "an inverted T-section", [], [narrow, flange], thin + 10
    draft = _posed(draw, title, {"plates": [*above, [thin, deep], below]}, ["y_ena", "y_pna", "Zp", "shape_factor"])
    top = sum(depth for _, depth in above)
    return draft._replace(sensible=lambda found: top < found["y_pna"] < top + deep)


_METHOD = ("statics",)
FAMILIES = (
    Family(solid, (EASY, HARD), _METHOD),
    Family(tube, (MEDIUM,), _METHOD),
    *[Family(flanged, (EASY, MEDIUM), _METHOD)] * 2,
    *[Family(built_up, (HARD,), _METHOD)] * 3,
)
