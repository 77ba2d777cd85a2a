"""Finite elements, and the Rayleigh-Ritz method that leads to them."""

from __future__ import annotations

from ....errors import listing
from ..drafts import EASY, HARD, LEVELS, MEDIUM, Draft, Draw, Family, Fields
from .parts import COUNTS, FORCES, MANY_UDLS, UDLS
from .trusses import fan

_MODULI = {"steel": "200 GPa", "aluminium": "70 GPa", "brass": "100 GPa"}
_TRIALS = {
    "cantilever": ("a₁x²", "a₂x³"),
    "polynomial": ("a₁x(L − x)", "a₂x²(L − x)²"),
    "sine": ("a₁ sin(πx/L)", "a₂ sin(3πx/L)"),
}


def _elements(draw: Draw, count: int, mixed: bool) -> Fields:
    """Each is thinner than the one before."""
    data, area, elements = draw.data, 0.0, list[Fields]()
    for _ in range(count):
        area += data.between(300, 800, 100)
        elements.insert(0, {"length": data.between(200, 600, 50), "A": area})
    if not mixed:
        return {"elements": elements, "E": _MODULI["steel"]}
    moduli = [*draw.form.some([_MODULI["aluminium"], _MODULI["brass"]], count - 1), _MODULI["steel"]]
    return {"elements": [{**element, "E": E} for element, E in zip(elements, moduli, strict=True)]}


def _forces(draw: Draw, nodes: range) -> list[Fields]:
    """The first of several may act against the rest."""
    signs = [draw.form.pick((1, -1)) if len(nodes) > 1 and node == nodes[0] else 1 for node in nodes]
    return [
        {"point": f"{sign * draw.data.pick(FORCES[:13])} kN", "at": n} for sign, n in zip(signs, nodes, strict=True)
    ]


def _posed(title: str, bar: Fields, loads: list[Fields], asked: list[str]) -> Draft:
    return Draft(
        title,
        {"units": ["N", "mm"], "bar": bar, "loads": loads},
        asked,
        sensible=lambda found: all(abs(size) <= 250 for name, size in found.items() if name.startswith("stress")),
    )


def stepped(draw: Draw) -> Draft:
    count = 2 if draw.level == EASY else 3
    loads = _forces(draw, range(draw.form.pick((2, 3)), count + 2))
    bar = _elements(draw, count, draw.level > EASY and draw.form.flip()) | {"supports": {"1": "fixed"}}
    asked = ["u_2", f"u_{count + 1}", "stress_1", f"stress_{count}"]
    return _posed(f"Stepped bar of {COUNTS[count].lower()} elements", bar, loads, asked)


def between_walls(draw: Draw) -> Draft:
    form, data = draw.form, draw.data
    effect = form.pick(("warmed", "gap", "three")) if draw.level == HARD else ""
    count = 3 if effect == "three" or (draw.level == MEDIUM and form.flip()) else 2
    mixed = draw.level == HARD or (draw.level == MEDIUM and count == 2)
    loads = _forces(draw, range(2, count + 1))
    bar = _elements(draw, count, mixed) | {"supports": {"1": "fixed", str(count + 1): "fixed"}}
    if effect == "warmed":
        rise = data.between(20, 50, 5)
        first = "2.3e-5" if _MODULI["aluminium"] in str(bar["elements"]) else "1.9e-5"
        loads += [{"temperature": rise, "alpha": alpha, "on": on} for on, alpha in ((1, first), (2, "1.2e-5"))]
    if effect == "gap":
        loads.append({"settlement": data.between(0.1, 0.4, 0.05), "at": 3})
    asked = [*(f"u_{node}" for node in range(2, count + 1)), "stress_1", f"stress_{count}", "R_1"]
    title = {"warmed": "Warmed bar between two walls", "gap": "Bar whose end support moves"}
    return _posed(title.get(effect, "Bar between two walls"), bar, loads, asked)


def hanging(draw: Draw) -> Draft:
    data, count = draw.data, draw.level + 1
    loads: list[Fields] = [{"point": data.between(200, 900, 50), "at": draw.form.pick((count, count + 1))}]
    length, area, taper = data.between(300, 800, 100), data.between(1500, 3000, 250), data.between(500, 1000, 250)
    elements = [{"length": length, "A": area + taper * i} for i in reversed(range(count))]
    bar: Fields = {"elements": elements, "E": _MODULI["steel"], "weight": "7.7e-5", "supports": {"1": "fixed"}}
    return _posed("Stepped plate under its own weight", bar, loads, ["u_2", f"u_{count + 1}", "stress_1", "R_1"])


def ritz(draw: Draw) -> Draft:
    """It has its own wording, since the answers depend on the trial function."""
    form, data = draw.form, draw.data
    clamped, terms = form.flip(), 2 if draw.level == HARD else 1
    kind = form.pick(("udl", "point")) if draw.level == EASY else "both"
    trial = "polynomial" if clamped else form.pick(("polynomial", "sine"))
    loads, carried, place = list[Fields](), [], "its free end B" if clamped else "its midpoint B"
    if kind != "point":
        udl = data.pick(UDLS if kind == "both" else MANY_UDLS)
        loads.append({"udl": udl})
        carried.append(f"{udl} kN/m over its whole length")
    if kind != "udl":
        force = data.between(10, 120, 5 if kind == "both" else 2)
        loads.append({"point": force, "at": "B"})
        carried.append(f"{force:g} kN at B")
    span = data.between(2, 6, 0.5) if clamped else data.between(4, 12)
    spans, supports = ([span], ["fixed", "free"]) if clamped else ([span / 2] * 2, ["pin", "free", "roller"])
    subject, worst = ("A cantilever AB", "A") if clamped else ("A simply supported beam AC", "B")
    shape = " + ".join(_TRIALS["cantilever" if clamped else trial][:terms])
    question = (
        f"{subject} of length L = {span:g} m and constant EI carries {listing(carried)}. Taking y = {shape}, with x "
        f"from A, find the deflection at {place} and the bending moment at {worst} by the Rayleigh-Ritz method."
    )
    fields: Fields = {"question": question, "beam": {"spans": spans, "supports": supports}, "loads": loads}
    fields["options"] = {"trial": trial, "terms": terms}
    title = f"{'Cantilever' if clamped else 'Simple span'} by a trial function"
    return Draft(title, fields, ["delta_B", f"BM at {worst}"])


_METHOD = ("finite-element",)
FAMILIES = (
    Family(stepped, (EASY, MEDIUM), _METHOD),
    Family(between_walls, LEVELS, _METHOD),
    Family(between_walls, (HARD,), _METHOD),
    Family(hanging, (MEDIUM, HARD), _METHOD),
    Family(fan, LEVELS, (), ("direct-stiffness",)),
    Family(ritz, LEVELS, (), ("rayleigh-ritz",)),
)
