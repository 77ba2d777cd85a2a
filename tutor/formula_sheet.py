"""The formula sheet: standard cases, each solved in symbols and checked as any problem is."""

from __future__ import annotations

from functools import partial

from .algebra import ZERO, symbol
from .deriving import derivation, worked
from .figures.canvas import DOWN
from .model.loads import SupportRotation
from .model.problem import Style
from .model.units import NUMBER, Units
from .solution import Solution, make_answer
from .theory.lines import inline
from .theory.standard_cases import GROUPS, Case
from .trace.blocks import Block, Card, Check, Figure, Step, Text
from .trace.document import Answer, Document
from .trace.formulas import local
from .trace.measures import PURE
from .trace.scene import Scene

_SMALL = 0.5
_EQUATIONS = {
    "slope-deflection": "Slope-deflection, where $M_F$ is a fixed-end moment and $ψ$ is the turn of the chord:",
    "three-moment": "Three moments, sagging positive. A span's free moment diagram has the area $A$, with its centroid "
    "$x̄$ from the outer support, and a support sinks by $δ$:",
    "strain-energy": "Strain energy, where $κ$ is the section's form factor in shear:",
    "unit-load": "A displacement, where a unit load along it causes the moments $m$ or the bar forces $k$:",
}


def formulas() -> Solution:
    """The formula sheet. Each answer's key is a case's title, its caption and a letter, with colons between them."""
    return Solution(formula_sheet(Style()))


def formula_sheet(style: Style) -> Document:
    steps, failed = [_general(style)], []
    answers: dict[str, Answer] = {}
    for group in GROUPS:
        note = group.note.format(sense="clockwise" if style.clockwise else "anticlockwise")
        blocks: list[Block] = [Text(inline(note))]
        for case in group.cases:
            card, found, passed = _card(case, style)
            blocks.append(card)
            answers |= {f"{group.title}: {case.caption}: {name}": answer for name, answer in found.items()}
            if not passed:
                failed.append(case.caption)
        steps.append(Step(group.id, group.title, blocks, group.uses))
    check = Check("Every case has been solved in full, and has passed its own checks", not failed, "; ".join(failed))
    steps.append(Step("check", "Check", [check]))
    return Document("Formula sheet", "formulas", Units(), tuple(steps), answers, (check,), numbered=False)


def _general(style: Style) -> Step:
    blocks: list[Block] = []
    for name, words in _EQUATIONS.items():
        *results, _meaning = derivation(name, None, style).steps[-1].blocks
        blocks += [Text(inline(words)), *(results[-1:] if name == "strain-energy" else results[:2])]
    return Step("equations", "General equations", blocks, tuple(_EQUATIONS))


def _posed(case: Case, style: Style) -> dict[str, object]:
    """A support turns in the style's positive sense, and a load that may stand anywhere is drawn off centre."""
    loads = case.problem.get("loads", [])
    assert isinstance(loads, list)
    turned = [{**own, "rotation": f"-({own['rotation']})"} if "rotation" in own else own for own in loads]
    aside = {"assume": ["a < L/2"]} if any("a" in own.values() for own in loads) else {}
    return {**case.problem, **aside, "loads": loads if style.clockwise else turned, "find": list(case.shown.values())}


def _card(case: Case, style: Style) -> tuple[Card, dict[str, Answer], bool]:
    solved = worked(_posed(case, style), case.method, style)
    script, shown, answers = solved.script, {}, {}
    for typed, name in case.shown.items():
        value = solved.values[name] * symbol(typed[0]) if name == "load_factor" else solved.values[name]
        answers[typed] = make_answer(script, value, True, NUMBER)
        shown[typed] = -value if typed[0] in "Mθ" and not style.clockwise else value
    turns = [load for load in solved.problem.loads if isinstance(load, SupportRotation)]
    if turns:
        shown["K"] = shown["M_AB"] / symbol("theta")
    if len(turns) == 1:
        shown["COF"] = shown.get("M_BA", ZERO) / shown["M_AB"]
    lines = tuple(script.stated(local(*typed.split("_")).bound(value), PURE) for typed, value in shown.items())
    return Card(Figure(case.caption, partial(_small, solved.figure)), lines), answers, solved.passed


def _small(figure: Figure) -> Scene:
    """The rows of dimensions are now close together, so the lowest is lettered from beneath."""
    scene = figure.draw().shrunk(_SMALL)
    foot = max(label.anchor.imag for label in scene.labels)
    scene.labels = [own._replace(towards=DOWN) if own.anchor.imag == foot else own for own in scene.labels]
    return scene
