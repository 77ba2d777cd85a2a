"""Trusses: forces, displacements and redundant bars.

Loads are thrown before lengths, since a truss's forces do not change with its scale.
"""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import COUNTS, FORCE_METHODS, LETTERS, only_if

_FORCES = (10, 12, 15, 18, 20, 24, 25, 30, 32, 36, 40, 45, 48, 50, 54, 60, 72, 80)
# A panel's width and height, with a slope of 3 in 4 or of 45°.
_WIDE = ((4, 3), (2, 1.5), (3, 3), (4, 4), (2, 2), (2.5, 2.5))
_TALL = ((3, 4), (1.5, 2), (2, 2), (3, 3), (2.5, 2.5), (1.5, 1.5))
_AREAS = (800, 1000, 1200, 1500, 2000, 2500)


class Shape(NamedTuple):
    title: str
    joints: dict[str, tuple[float, float]]  # in panels
    bars: list[str]
    supports: dict[str, str]
    loaded: list[str]  # the joints that may be; the first is the one whose deflection is asked
    side: str  # the joint that takes a side load
    cuts: list[list[str]]  # bars that one section cuts
    panels: tuple[tuple[float, float], ...] = _WIDE


def _girder(count: int, howe: bool) -> Shape:
    low, high = LETTERS[: count + 1], " " + LETTERS[count + 1 : 2 * count]
    joints: dict[str, tuple[float, float]] = {name: (i, 0) for i, name in enumerate(low)}
    joints |= {name: (i, 1) for i, name in enumerate(high) if i}
    inner = range(1, count - 1)
    diagonals = [high[i] + low[i + 1] if (2 * i < count) != howe else low[i] + high[i + 1] for i in inner]
    bars = [a + b for a, b in (*pairwise(low), *pairwise(low[0] + high[1:] + low[-1]))]
    bars += [low[i] + high[i] for i in range(1, count)] + diagonals
    cuts = [[high[i : i + 2], diagonal, low[i : i + 2]] for i, diagonal in zip(inner, diagonals, strict=True)]
    title = f"{'Howe' if howe else 'Pratt'} truss"
    supports = {"A": "pin", low[-1]: "roller"}
    return Shape(title, joints, bars, supports, list(low[1:-1]), high[1], cuts, _WIDE + _TALL[:1])


def _warren(count: int) -> Shape:
    low, high = LETTERS[: count + 1], LETTERS[count + 1 : 2 * count + 1]
    joints: dict[str, tuple[float, float]] = {name: (2 * i, 0) for i, name in enumerate(low)}
    joints |= {name: (2 * i + 1, 1) for i, name in enumerate(high)}
    bars = [a + b for a, b in (*pairwise(low), *pairwise(high))]
    bars += [bar for i, top in enumerate(high) for bar in (low[i] + top, top + low[i + 1])]
    cuts = [[high[i : i + 2], high[i] + low[i + 1], low[i : i + 2]] for i in range(count - 1)]
    loaded = list(low[1:-1] if count > 2 else low[1] + high)
    return Shape("Warren truss", joints, bars, {"A": "pin", low[-1]: "roller"}, loaded, high[0], cuts, _TALL)


def _shape(title: str, joints: str, bars: str, supports: str, loaded: str, side: str, cuts: str) -> Shape:
    """Joints read "A 0 0, B 1 0". The first support is a pin, and the second a roller unless they are on a wall."""
    places = {name: (float(x), float(y)) for name, x, y in map(str.split, joints.split(","))}
    first, second = supports[0], supports[1]
    held = {first: "pin", second: "pin" if places[first][0] == places[second][0] else "roller"}
    return Shape(title, places, bars.split(), held, list(loaded), side, [cut.split() for cut in cuts.split(",")])


_KING_POST = _shape("King-post truss", "A 0 0, B 1 0, C 2 0, D 1 1", "AB BC AD DC BD", "AC", "B", "D", "AD DC AB")
_BRACKET = _shape("Wall bracket", "A 0 0, B 1 0, C 2 0, D 0 1, E 1 1", "AB BC DE EC BE DB", "AD", "CB", "", "DE DB AB")
_JIB = _shape(
    "Cantilever truss",
    "A 0 1, B 1 1, C 2 1, D 3 1, E 0 0, F 1 0, G 2 0",
    "AB BC CD EF FG GD BF CG AF BG",
    "AE",
    "DCB",
    "",
    "AB AF EF, BC BG FG",
)
_ROOF = _shape(
    "Roof truss",
    "A 0 0, B 1 0, C 2 0, D 3 0, E 4 0, F 1 1, G 2 2, H 3 1",
    "AB BC CD DE AF FG GH HE BF CG DH FC HC",
    "AE",
    "GFH",
    "F",
    "FG FC BC, GH HC CD",
)._replace(panels=((2, 1.5), (4, 3), (2, 1), (3, 1.5), (3, 2)))
_OVERHUNG = _shape(
    "Truss with an overhang",
    "A 0 0, B 1 0, C 2 0, D 3 0, E 4 0, F 1 1, G 2 1, H 3 1",
    "AB BC CD DE AF FG GH HE BF CG DH FC CH",
    "AD",
    "EBC",
    "F",
    "FG FC BC, GH CH CD",
)
_TOWER = _shape(
    "Braced tower",
    "A 0 0, B 1 0, C 0 1, D 1 1, E 0 2, F 1 2",
    "AB CD EF AC CE BD DF AD CF",
    "AB",
    "F",
    "E",
    "AC AD BD",
)._replace(panels=_WIDE + _TALL[:2])
_SMALL = (_KING_POST, _BRACKET, _warren(2))
_MIDDLING = (_girder(4, howe=False), _girder(4, howe=True), _warren(3), _JIB, _ROOF, _TOWER)
_LARGE = (_OVERHUNG, _ROOF, _warren(4))
_LONG = (_girder(6, howe=False), _girder(6, howe=True), _warren(4), _OVERHUNG)


def _loads(draw: Draw, shape: Shape, pushed: bool) -> list[Fields]:
    joints = sorted(shape.loaded if len(shape.loaded) < 4 else draw.form.some(shape.loaded, 3))
    loads: list[Fields] = [{"point": draw.data.pick(_FORCES), "at": joint} for joint in joints]
    if shape.side and (pushed or len(joints) < 2):
        loads.append({"point": draw.data.pick(_FORCES[:12]), "at": shape.side, "direction": "right"})
    return loads


def laid_out(shape: Shape, panel: tuple[float, float]) -> Fields:
    joints = {name: [x * panel[0], y * panel[1]] for name, (x, y) in shape.joints.items()}
    return {"joints": joints, "members": shape.bars, "supports": shape.supports}


def deck_trusses(level: int) -> tuple[Shape, ...]:
    """Those that a load can run across."""
    return _MIDDLING[:3] if level < HARD else _LONG[:3]


def _of_steel(draw: Draw) -> Fields:
    return {"E": "200 GPa", "A": f"{draw.data.pick(_AREAS)} mm^2"}


def forces(draw: Draw) -> Draft:
    form, cutting = draw.form, draw.method == "sections"
    shapes = (_MIDDLING[:3], _MIDDLING, _LONG) if cutting else (_SMALL, _MIDDLING, _LARGE)
    shape = form.pick(shapes[draw.level])
    bars = list(form.pick(shape.cuts))
    if not cutting:
        bars += form.some([bar for bar in shape.bars if bar not in bars], 1 if draw.level == EASY else 2)
    loads = _loads(draw, shape, draw.level == HARD)
    fields: Fields = {"truss": laid_out(shape, draw.data.pick(shape.panels)), "loads": loads}
    return Draft(shape.title, fields, [f"N_{bar}" for bar in shape.bars if bar in bars])


def displacement(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    shape = form.pick(
        (_SMALL[:2], (_BRACKET, _warren(2), _TOWER), (_JIB, _warren(3), _girder(4, howe=False)))[draw.level]
    )
    loads, joint = _loads(draw, shape, pushed=False), shape.loaded[0]
    if draw.level == HARD and draw.method == "unit-load" and form.flip():
        loads.append(_strain(draw, form.pick(shape.cuts)[0]))
    structure = laid_out(shape, data.pick(shape.panels)) | _of_steel(draw)
    moved = [f"sway_{joint}"] if shape is _TOWER else [f"delta_{joint}"]
    if shape is not _TOWER and (draw.level == HARD or draw.method == "williot-mohr"):
        moved.append(f"sway_{joint}")
    subject = shape.title if shape.title.startswith(("Pratt", "Warren")) else shape.title.lower()
    return Draft(
        f"Deflection of a {subject}",
        {"truss": structure, "loads": loads},
        moved,
        sensible=lambda found: 0.0005 < abs(found[moved[0]]) < 0.04,
    )


def _strain(draw: Draw, bar: str) -> Fields:
    if draw.form.flip():
        return {"misfit": f"{draw.form.pick((1, -1)) * draw.data.pick((1, 1.5, 2, 2.5)):g} mm", "on": bar}
    return {"temperature": draw.data.between(20, 40, 5), "alpha": "1.2e-5", "on": bar}


_PANEL = _shape("Cross-braced panel", "A 0 0, B 1 0, C 1 1, D 0 1", "AB BC CD DA AC BD", "AB", "C", "D", "AC BD CD")
_REDUNDANT = (
    _shape(
        "Girder with a cross-braced panel",
        "A 0 0, B 1 0, C 2 0, D 3 0, E 1 1, F 2 1",
        "AB BC CD AE EF FD BE CF EC BF",
        "AD",
        "BC",
        "E",
        "EC BF EF",
    ),
    _BRACKET._replace(title="Cross-braced bracket", bars=[*_BRACKET.bars, "AE"], cuts=[["DB", "AE", "DE"]]),
)


def redundant(draw: Draw) -> Draft:
    shape = _PANEL if draw.level < HARD and draw.form.below(3) >= 2 * draw.level else draw.form.pick(_REDUNDANT)
    loads, title = _loads(draw, shape, pushed=False), shape.title
    structure = laid_out(shape, draw.data.pick(_WIDE + _TALL[:2]))
    if draw.level == HARD:
        strain = _strain(draw, shape.cuts[0][0])
        loads.append(strain)
        structure |= _of_steel(draw)
        title += f" and a {'badly fitting' if 'misfit' in strain else 'warmed'} bar"
    return Draft(title, {"truss": structure, "loads": loads}, [f"N_{bar}" for bar in shape.cuts[0]])


# Where the pins stand from the loaded joint.
_FANS = (
    (((-3, 4), (4, 4)), ((-4, 3), (0, 3)), ((-4, 0), (-4, 3)), ((-4, 3), (3, 3))),
    (((-3, 4), (0, 4), (4, 4)), ((-4, 3), (0, 3), (3, 3)), ((-4, 3), (0, 3), (4, 3)), ((-4, 0), (-4, 3), (0, 3))),
    (((-3, 0), (-3, 4), (0, 4), (4, 4)), ((-4, 0), (-4, 3), (0, 3), (3, 3))),
)


def fan(draw: Draw) -> Draft:
    """Bars from pins to one joint, which leave a stiffness method two unknowns."""
    form, data = draw.form, draw.data
    pins = form.pick(_FANS[draw.level])
    tip, tops = LETTERS[len(pins)], LETTERS[: len(pins)]
    loads: list[Fields] = [{"point": data.between(40, 150, 5), "at": tip}]
    loads.append({"point": data.pick(_FORCES[:12]), "at": tip, "direction": form.pick(("left", "right"))})
    scale, left = data.pick((0.5, 1)), min(x for x, _ in pins)
    joints = {name: [(x - left) * scale, y * scale] for name, (x, y) in zip(tops + tip, [*pins, (0, 0)], strict=True)}
    bars = [name + tip for name in tops]
    structure = {"joints": joints, "members": bars, "supports": dict.fromkeys(tops, "pin"), **_of_steel(draw)}
    moved = [] if draw.method in FORCE_METHODS else [f"delta_{tip}", f"sway_{tip}"]
    title = f"{COUNTS[len(pins)]} bars meeting at a joint"
    return Draft(title, {"truss": structure, "loads": loads}, [*moved, *(f"N_{bar}" for bar in bars)])


def tripod(draw: Draw) -> Draft:
    data, across = draw.data, draw.form.flip()
    force = [data.pick(_FORCES[:8]), -data.between(40, 120, 10), data.pick(_FORCES[:6]) if across else 0]
    half, back, reach, height = data.between(2, 3), data.between(1, 3), data.between(2, 4), data.between(4, 6)
    joints = {"A": [0, 0, -half], "B": [0, 0, half], "C": [back + reach, 0, 0], "D": [back, height, 0]}
    structure = {"joints": joints, "members": ["AD", "BD", "CD"], "supports": dict.fromkeys("ABC", "pin")}
    asked = ["N_AD", *only_if(across, "N_BD"), "N_CD", "V_C"]
    return Draft("Tripod", {"truss": structure, "loads": [{"point": force, "at": "D"}]}, asked)


FAMILIES = (
    Family(forces, LEVELS, ("joints", "joints", "sections"), ("tension-coefficients", "statics")),
    Family(forces, (EASY, MEDIUM), ("joints", "sections")),
    Family(displacement, (MEDIUM, HARD), ("unit-load",), ("castigliano", "williot-mohr")),
    Family(displacement, (EASY,), (), ("unit-load", "castigliano", "williot-mohr")),
    Family(redundant, (MEDIUM, HARD), ("consistent-deformation", "least-work"), FORCE_METHODS),
    Family(redundant, (EASY,), (), FORCE_METHODS),
    Family(fan, (MEDIUM,), (), FORCE_METHODS),
    Family(fan, LEVELS, (), ("stiffness-matrix", "direct-stiffness")),
    Family(tripod, (HARD,), ("tension-coefficients",)),
)
