"""Fixed-end moments, from the two moment-area conditions of a beam that is built in at both ends."""

from __future__ import annotations

from collections.abc import Callable
from math import factorial
from typing import NamedTuple

from ..algebra import ZERO, Scalar, symbol
from ..algebra.piecewise import Piece
from ..figures.canvas import LEFT, RIGHT, UP
from ..mechanics.diagrams import SpanState
from ..mechanics.spans import Couple, Span, macaulay
from ..methods.steps.fixed_end_moments import fixings
from ..methods.steps.resultants import resultants
from ..model import loads as model
from ..model.problem import Role
from ..model.structure import Member
from ..model.units import MOMENT
from ..trace.blocks import Check
from ..trace.formulas import letter, local
from ..trace.measures import PURE
from ..trace.scene import Scene
from ..trace.script import Balance
from ..trace.tree import Integral, Name, Node, Num, add
from .board import Board
from .proof import ELASTIC, SLENDER, SMALL, Proof, member

TITLE = "Fixed-end moments"
w, W, M, L, a, b = map(symbol, "wWMLab")


class Case(NamedTuple):
    words: str
    length: Scalar
    loads: Callable[[Member], list[model.Load]]


# An off-centre load stands a from A and b from B, as in the textbook formulas, where L = a + b.
CASES = {
    "udl": Case("a uniform load", L, lambda m: [model.DistributedLoad(m, ZERO, L, w, w)]),
    "central-load": Case("a load at midspan", L, lambda m: [model.PointLoad(m, L / 2, W)]),
    "off-centre-load": Case("a load anywhere on the span", a + b, lambda m: [model.PointLoad(m, a, W)]),
    "triangle": Case("a triangular load", L, lambda m: [model.DistributedLoad(m, ZERO, L, ZERO, w)]),
    "central-peak": Case(
        "a triangular load that peaks at midspan",
        L,
        lambda m: [model.DistributedLoad(m, ZERO, L / 2, ZERO, w), model.DistributedLoad(m, L / 2, L, w, ZERO)],
    ),
    "central-couple": Case("a couple at midspan", L, lambda m: [model.Couple(m, L / 2, M)]),
    "off-centre-couple": Case("a couple anywhere on the span", a + b, lambda m: [model.Couple(m, a, M)]),
    "part-udl": Case("a uniform load on part of the span", L, lambda m: [model.DistributedLoad(m, ZERO, a, w, w)]),
}


_LOADS = {
    "udl": "A load $w$ acts downward on each unit of the span $L$.",
    "central-load": "A load $W$ acts downward at the middle of the span $L$.",
    "off-centre-load": (
        "A load $W$ acts downward at $a$ from A and $b$ from B. The span is $a + b$, written {} in the result."
    ),
    "triangle": "A downward load rises from nothing at A to $w$ at B, over the span $L$.",
    "central-peak": "A downward load rises from nothing at each end of the span $L$ to $w$ at its middle.",
    "central-couple": "A clockwise couple $M$ acts at the middle of the span $L$.",
    "off-centre-couple": (
        "A clockwise couple $M$ acts at $a$ from A and $b$ from B. The span is $a + b$, written {} in the result."
    ),
    "part-udl": "A load $w$ acts downward on the first $a$ of the span $L$, from A.",
}


def derive(proof: Proof, case: str | None) -> str:
    lengths = "ab" if case in CASES and CASES[case].length != L else "Lab"
    roles = dict.fromkeys("wWM", Role.LOAD) | dict.fromkeys(lengths, Role.LENGTH)
    proof.declare(roles, [L - a], {"L": 1.0, "a": 0.6, "b": 1.2})
    script, names = proof.script, list(CASES) if case == "all" else [case or "udl"]
    subject = "the standard loads" if case == "all" else CASES[names[0]].words
    script.step("statement", "Statement")
    script.say(
        "A straight beam AB of constant rigidity is built in at both ends. Find its end moments under {}. End moments "
        "are positive {}, and bending moments when sagging.",
        subject,
        proof.sense_word,
    )
    proof.assume(ELASTIC, SMALL, SLENDER)
    script.step("conditions", "The two conditions")
    script.say(
        "The bending moment is that of a simply supported span, {}, plus a straight line between the end moments. "
        "Neither end turns, so by the first moment-area theorem the whole diagram has no area. Neither end deflects "
        "from the tangent at the other, so by the second its area has no moment about A. The rigidity cancels from "
        "both.",
        letter("M", "0"),
    )
    script.figure("The two parts of the bending moment, sagging upward. Here the end moments hog.", _diagrams)
    for number, name in enumerate(names, 1):
        _case(proof, name, str(number) if case == "all" else "")
    proof.meaning = (
        "These are the moments that the walls must apply to hold the ends level. The slope-deflection and "
        "moment-distribution methods start from them, and add what the joints' movements cause."
    )
    return f"{TITLE} of {subject}"


def _case(proof: Proof, name: str, tag: str) -> None:
    script, case, sense, x = proof.script, CASES[name], proof.sense, proof.script.x
    prefix = f"{case.words.capitalize()}: " if tag else ""

    def step(id: str, title: str) -> None:
        script.step(id, prefix + title if prefix else title[0].upper() + title[1:])

    step("free-moment", "the free moment")
    proof.say(_LOADS[name].format("$L_AB$" if tag else "$L$"))
    beam = member("A", "B", case.length)
    span = proof.beam("The built-in beam.", [beam], ["fixed", "fixed"], case.loads(beam)).spans[beam]
    length = Num(span.length)
    turning = [size * Num(span.length - at) for size, at in resultants(span.loads)]
    turning += [-Num(load.size) for load in span.loads if isinstance(load, Couple)]
    lead = ("With the ends simply supported, moments about B give the reaction at A:",)
    reaction = script.calc(local("R", "A"), add(turning) / length, PURE, lead)
    pieces = SpanState(span, ZERO, reaction.value).curve("BM", script.ordering).pieces
    moments = [_free_moment(proof, span, reaction, piece, len(pieces) > 1) for piece in pieces]

    step("areas", "its area F, and that area's moment S about A")
    sums = []
    for base, weight in (("F", 0), ("S", 1)):
        parts = []
        for index, (piece, moment) in enumerate(zip(pieces, moments, strict=True), 1):
            integral = Integral(moment * x if weight else moment, x, Num(piece.start), Num(piece.end))
            parts.append(script.integrate(local(base, str(index) if pieces[1:] else ""), integral, PURE))
        sums.append(script.calc(local(base), add(parts), PURE) if parts[1:] else parts[0])

    step("solution", "the end moments")
    unknowns = [script.unknown("M", f"{end},{tag}" if tag else end, PURE) for end in ("AB", "BA")]
    first, second = sense * unknowns[0].name, -sense * unknowns[1].name
    script.say(
        "A clockwise end moment sags the beam at A and hogs it at B. So the end moments add two triangles, of heights "
        "{} at A and {} at B. Their centroids are a third and two thirds of the span from A.",
        first,
        second,
    )
    balances = [
        Balance(("No area:",), sums[0] + first * length / 2 + second * length / 2),
        Balance(("No moment about A:",), sums[1] + first * length**2 / 6 + second * length**2 / 3),
    ]
    solved = script.solve(balances, unknowns)
    (table,) = fixings(script, span)
    quoted = [sense * formula for formula in (table.start, table.end) if isinstance(formula, Node)]
    heading = (f"{case.words.capitalize()}:",) if tag else ()
    for end, result, formula in zip(("AB", "BA"), solved, quoted, strict=True):
        key = f"M_{end} ({name})" if tag else f"M_{end}"
        proof.result(key, Name("M", end, result.value, form=formula), MOMENT, heading, sense)
    agree = [formula.evaluate() for formula in quoted] == [r.value for r in solved]
    proof.checks.append(Check(f"These are the formulas that the methods use for {case.words}", agree))


def _free_moment(proof: Proof, span: Span, reaction: Name, piece: Piece, several: bool) -> Name:
    script, x = proof.script, proof.script.x
    sizes: dict[tuple[Scalar, int], Scalar] = {}
    for size, start, power in macaulay(span.loads, span.length):
        if script.ordering.compare(start, piece.start) <= 0:
            sizes[start, power] = sizes.get((start, power), ZERO) + size
    if piece.start and any(start and power > 1 and size for (start, power), size in sizes.items()):
        script.why("Beyond that point the first load is carried on, and a further load from there corrects it.")
    terms = [Num(size) * (x - Num(start)) ** power / factorial(power) for (start, power), size in sizes.items()]
    if several:
        lead = script.words("For {} < {} < {}:", Num(piece.start), x, Num(piece.end))
    else:
        lead = script.words("At {} from A:", x)
    return script.calc(local("M", "0"), add([reaction * x, *terms]), PURE, lead, names=False)


def _diagrams() -> Scene:
    board, length = Board(), 340.0
    board.curve(0j, length, lambda t: -280 * t * (1 - t), fill="tint")
    board.write(complex(length / 2, -34), "free moment $M_0$", UP, "curve")
    for corners in ((0j, 40j, complex(length)), (40j, length + 54j, complex(length))):
        board.line(*corners, pen="reaction", fill="tint")
    board.write(20j, "from $M_AB$", LEFT, "reaction")
    board.write(length + 27j, "from $M_BA$", RIGHT, "reaction")
    board.write(-4j, "A", UP + LEFT)
    board.write(length - 4j, "B", UP + RIGHT)
    return board.scene
