"""The cases of the formula sheet. Each is solved when the sheet is made, and held to what the tables quote for it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..algebra import symbol
from ..methods.tables import deflections
from ..methods.tables.fixed_end_moments import FIXED_END_MOMENTS
from ..methods.tables.standard_loads import Letters, StandardLoad
from ..trace.tree import Node
from ..trace.values import data
from .derivations.proof import beam, parabolic_arch

Load = Mapping[str, object]


class Case(NamedTuple):
    """`shown` gives each letter that is printed the name of its answer, and `quoted` gives some their formulas."""

    caption: str
    problem: Mapping[str, object]
    shown: Mapping[str, str]
    method: str | None = None
    quoted: Mapping[str, Node] = {}


class Group(NamedTuple):
    """One section of the sheet. `uses` are the derivations that it rests on."""

    id: str
    title: str
    note: str  # "{sense}" is the positive sense of end moments and rotations
    uses: tuple[str, ...]
    cases: tuple[Case, ...]


_UDL: Load = {"udl": "w"}
_CENTRAL: Load = {"point": "W", "at": "L/2"}
_ANYWHERE: Load = {"point": "W", "at": "a"}
_TRIANGLE: Load = {"varying": [0, "w"]}
_HALF: Load = {"udl": "w", "from": 0, "to": "L/2"}
_PART: Load = {"udl": "w", "from": 0, "to": "a"}
_TURN: Load = {"rotation": "theta", "at": "A"}
_SINK: Load = {"settlement": "delta", "at": "B"}
_SIZES = {"point": "W", "moment": "M", "udl": "w", "varying": "w"}
_ANSWERS = {
    "δ_B": "delta_B",
    "δ_mid": "deflection at L/2",
    "δ_load": "deflection at a",
    "θ_A": "theta_A",
    "θ_B": "theta_B",
    "U": "U",
}


def _letters(load: Load) -> Letters:
    """The symbols that a load on this sheet is given in."""
    size = next(letter for key, letter in _SIZES.items() if key in load)
    a, L = symbol("a"), symbol("L")
    return Letters(data(symbol(size)), data(a), data(L - a), data(L))


def _ends(caption: str, far: str, *loads: Load) -> Case:
    """The end moments of a span that is built in at A, and has the support `far` at B."""
    ends = ("M_AB",) if far == "roller" else ("M_AB", "M_BA")
    return Case(caption, beam("L", f"fixed {far}", *loads), {end: end for end in ends}, "slope-deflection")


def _fixed(caption: str, standard: StandardLoad, *loads: Load) -> Case:
    """A row of the table of fixed-end moments."""
    start, end = FIXED_END_MOMENTS[standard].formulas(_letters(loads[0]))
    return _ends(caption, "fixed", *loads)._replace(quoted={"M_AB": start, "M_BA": end})


def _bent(caption: str, supports: str, load: Load, row: deflections.Row) -> Case:
    """A row of the table of deflections, and the strain energy."""
    quoted = {letter: formula(*_letters(load), data(symbol("EI"))) for letter, formula in row.items()}
    shown = {letter: _ANSWERS[letter] for letter in (*row, "U")}
    return Case(caption, beam("L", supports, load), shown, quoted=quoted)


def _cantilever(caption: str, load: Load, row: deflections.Row) -> Case:
    return _bent(f"Cantilever, {caption}", "fixed free", load, row)


def _simple(caption: str, load: Load, row: deflections.Row) -> Case:
    return _bent(f"Simple span, {caption}", "pin roller", load, row)


def _thrust(caption: str, hinges: int, load: Load) -> Case:
    arch = "Three hinges" if hinges == 3 else "Two hinges"
    return Case(f"{arch}, {caption}", parabolic_arch(hinges, load), {"H": "H"})


def _semicircle(caption: str, load: Load) -> Case:
    arch = {"shape": "circular", "span": "2R", "rise": "R", "hinges": 2}
    return Case(f"Two-hinged semicircle, {caption}", {"arch": arch, "loads": [load]}, {"H": "H"})


def _section(shape: str, **sizes: str) -> Case:
    shown = {"I": "I", "Z_e": "Ze", "Z_p": "Zp", "S": "shape_factor"}
    return Case(shape.capitalize(), {"section": {"shape": shape, **sizes}}, shown)


def _collapse(caption: str, supports: str, load: Load) -> Case:
    shown = {"w_c" if load is _UDL else "W_c": "load_factor"}
    return Case(caption, beam("L", supports, load, Mp="Mp"), shown, "plastic-kinematic")


GROUPS = (
    Group(
        "fixed-end-moments",
        "Fixed-end moments",
        "End moments are positive {sense}. The span AB is $L$, and its rigidity is constant. Loads act downward. A "
        "prop is at B.",
        ("fixed-end-moments",),
        (
            _fixed("Uniform load", StandardLoad.UNIFORM, _UDL),
            _fixed("Central load", StandardLoad.CENTRAL_LOAD, _CENTRAL),
            _fixed("Load at a from A", StandardLoad.POINT_LOAD, _ANYWHERE),
            _ends("Loads at the third points", "fixed", {"point": "W", "at": "L/3"}, {"point": "W", "at": "2L/3"}),
            _fixed("Uniform load on the half next to A", StandardLoad.UNIFORM_ON_HALF, _HALF),
            _fixed("Uniform load on a length a from A", StandardLoad.UNIFORM_ON_PART, _PART),
            _fixed("Triangular load, w at B", StandardLoad.TRIANGLE, _TRIANGLE),
            _fixed(
                "Triangular load, w at midspan",
                StandardLoad.CENTRAL_PEAK,
                {**_TRIANGLE, "to": "L/2"},
                {"varying": ["w", 0], "from": "L/2"},
            ),
            _fixed("Clockwise couple at midspan", StandardLoad.CENTRAL_COUPLE, {"moment": "M", "at": "L/2"}),
            _fixed("Clockwise couple at a from A", StandardLoad.COUPLE, {"moment": "M", "at": "a"}),
            _ends("Propped, uniform load", "roller", _UDL),
            _ends("Propped, central load", "roller", _CENTRAL),
        ),
    ),
    Group(
        "stiffnesses",
        "Stiffnesses and support movements",
        "End moments are positive {sense}. In the first five, A turns that way through $θ$. The stiffness $K$ is "
        "$M_AB/θ$, and the carry-over factor $COF$ is $M_BA/M_AB$. In the last two, B sinks by $δ$.",
        ("stiffness-and-carry-over", "support-movement"),
        (
            _ends("Far end built in", "fixed", _TURN),
            _ends("Far end pinned", "roller", _TURN),
            _ends("Far end guided", "guided", _TURN),
            _ends("Symmetric bending", "fixed", _TURN, {"rotation": "-theta", "at": "B"}),
            _ends("Antisymmetric bending", "fixed", _TURN, {"rotation": "theta", "at": "B"}),
            _ends("A built-in end sinks", "fixed", _SINK),
            _ends("A prop sinks", "roller", _SINK),
        ),
    ),
    Group(
        "deflections",
        "Deflections, slopes and strain energies",
        "Deflections are positive downward, and slopes {sense}. The energy $U$ is that of bending. A wall is at A.",
        ("unit-load", "strain-energy"),
        (
            _cantilever("load at the tip", {"point": "W", "at": "B"}, deflections.CANTILEVER_TIP_LOAD),
            _cantilever("uniform load", _UDL, deflections.CANTILEVER_UNIFORM),
            _cantilever("clockwise couple at the tip", {"moment": "M", "at": "B"}, deflections.CANTILEVER_TIP_COUPLE),
            _cantilever("load at a from A", _ANYWHERE, deflections.CANTILEVER_POINT_LOAD),
            _cantilever("triangular load, w at A", {"varying": ["w", 0]}, deflections.CANTILEVER_TRIANGLE),
            _simple("central load", _CENTRAL, deflections.SIMPLE_CENTRAL_LOAD),
            _simple("uniform load", _UDL, deflections.SIMPLE_UNIFORM),
            _simple("load at a from A", _ANYWHERE, deflections.SIMPLE_POINT_LOAD),
            _simple("clockwise couple at A", {"moment": "M", "at": "A"}, deflections.SIMPLE_END_COUPLE),
            _bent("Built in, central load", "fixed fixed", _CENTRAL, deflections.BUILT_IN_CENTRAL_LOAD),
            _bent("Built in, uniform load", "fixed fixed", _UDL, deflections.BUILT_IN_UNIFORM),
            _bent("Propped, uniform load", "fixed roller", _UDL, deflections.PROPPED_UNIFORM),
        ),
    ),
    Group(
        "thrusts",
        "Arch thrusts, and the pull of a cable",
        "A parabolic rib's second moment of area varies as the secant of its slope, and $EI$ is that of its crown. A "
        "semicircular rib has a constant $EI$. The span is $L$, the rise or dip $h$, the horizontal thrust or pull "
        "$H$, and the coefficient of expansion $α$. Rib shortening is neglected.",
        ("arch-thrust", "arch-influence-line", "arch-compatibility", "cable-shape"),
        (
            _thrust("uniform load", 3, _UDL),
            _thrust("load at the crown", 3, _CENTRAL),
            _thrust("uniform load on half", 3, _HALF),
            _thrust("uniform load", 2, _UDL),
            _thrust("load at the crown", 2, _CENTRAL),
            _thrust("uniform load on half", 2, _HALF),
            _thrust("load at a from A", 2, _ANYWHERE),
            _thrust("warmed by T", 2, {"temperature": "T", "alpha": "alpha"}),
            _thrust("B spreads", 2, {**_SINK, "direction": "right"}),
            _semicircle("load at the crown", {"point": "W", "at": "R"}),
            _semicircle("uniform load", _UDL),
            Case(
                "Cable, uniform load",
                {"cable": {"span": "L", "dip": "h"}, "loads": [_UDL]},
                {"H": "H", "T_max": "T_max"},
            ),
        ),
    ),
    Group(
        "shape-factors",
        "Section moduli and shape factors",
        "The bending is about a horizontal axis. The shape factor $S$ is $Z_p/Z_e$.",
        ("shape-factor",),
        (
            _section("rectangle", b="b", d="d"),
            _section("circle", d="d"),
            _section("triangle", b="b", d="h"),
            _section("diamond", b="b", d="d"),
        ),
    ),
    Group(
        "collapse-loads",
        "Collapse loads",
        "The plastic moment $M_p$ is the same all along, in sagging and in hogging.",
        ("bound-theorems",),
        tuple(
            _collapse(f"{name}, {words}", supports, load)
            for name, supports in (
                ("Simple span", "pin roller"),
                ("Propped", "fixed roller"),
                ("Built in", "fixed fixed"),
            )
            for words, load in (("central load", _CENTRAL), ("load at a from A", _ANYWHERE), ("uniform load", _UDL))
        ),
    ),
)
