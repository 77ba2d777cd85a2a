"""The Williot–Mohr construction: each joint is placed from two that are placed already."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...algebra import ZERO, Scalar, total
from ...algebra.functions import is_number
from ...errors import listing
from ...figures.williot import williot_diagram
from ...mechanics.cuts import cross
from ...mechanics.truss import Hold, Triple, Truss, dot, minus, tension
from ...model.structure import RIGID, Member
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.script import Balance
from ...trace.tree import Node, Num, add
from ..steps.resultants import scaled
from . import determinate
from .counts import free_stretches
from .working import TrussWorking


class _Order(NamedTuple):
    """`start` are the pinned joints, or else one joint and the bar that is taken not to turn."""

    start: list[str]
    reference: Member | None
    joints: list[tuple[str, Member, Member]]


def _starts(truss: Truss) -> Iterator[tuple[list[str], Member | None]]:
    pins = [name for name in truss.points if sum(hold.joint == name for hold in truss.holds) == 2]
    yield pins, None
    if len(truss.holds) == 3:  # as many as Mohr's correction can satisfy
        for joint in [*pins, *truss.points]:
            for bar in sorted(truss.bars_at(joint), key=lambda bar: bool(truss.runs[bar][1])):
                yield [joint], bar


def _next_joint(truss: Truss, placed: set[str]) -> tuple[str, Member, Member] | None:
    """One that just two bars, not in line, join to those placed."""
    for joint in truss.points:
        if joint not in placed:
            bars = [bar for bar in truss.bars_at(joint) if not placed.isdisjoint(bar.ends[0])]
            if len(bars) == 2 and cross(truss.runs[bars[0]], truss.runs[bars[1]]):
                return joint, bars[0], bars[1]
    return None


def _order(truss: Truss) -> _Order | None:
    for start, reference in _starts(truss):
        placed, joints = {*start, *(reference.ends[0] if reference else ())}, []
        while ready := _next_joint(truss, placed):
            joints.append(ready)
            placed.add(ready[0])
        if len(placed) == len(truss.points):
            return _Order(start, reference, joints)
    return None


def refusal(truss: Truss) -> str | None:
    if reason := determinate.joints_refusal(truss):
        return reason
    return None if _order(truss) else "it needs a simple truss, built up by adding one joint on two bars at a time"


def solve(working: TrussWorking) -> None:
    determinate.joints(working)
    working.summary()
    script, truss, order = working.script, working.truss, _order(working.truss)
    assert order
    changes = _changes_of_length(working)
    script.step("williot", "The Williot diagram")
    script.why("A joint moves {} to the right and {} upward.", *map(letter, "uv"))
    placed: dict[str, Triple] = {}
    steps: list[tuple[str, Member, Scalar]] = []
    if bar := order.reference:
        (first,) = order.start
        second = bar.end if first == bar.start else bar.start
        script.say(
            "For now hold {} still, and let {} keep its direction. Then {} moves along it by its change of length.",
            *(first, bar.name, second),
        )
        cosines = [part / bar.length for part in truss.away(bar, first)]
        placed = {first: (ZERO, ZERO), second: tuple(changes[bar] * cosine for cosine in cosines)}
        steps.append((second, bar, changes[bar]))
        for name, cosine in zip("uv", cosines, strict=True):
            script.calc(script.name(name, second), scaled(working, Num(changes[bar]), cosine), PURE)
    else:
        script.say("Start from {}, which the supports hold, so no correction will be needed.", listing(order.start))
        for joint in order.start:
            holds = [(hold.axis, _yielding(working, hold).evaluate()) for hold in truss.holds if hold.joint == joint]
            moves = (total(axis[i] * moved for axis, moved in holds) for i in range(2))
            placed[joint] = tuple(move * working.rigidity.value for move in moves)
    script.why(
        "From the point of a placed joint, lay off a bar's change of length along the bar; the bar can then swing, "
        "which is a line square to it. A new joint lies where the lines from its two bars cross. Written out, its "
        "movement less the placed joint's has that change as its part along the bar."
    )
    for joint, *bars in order.joints:
        placed[joint] = _place(working, joint, {bar: changes[bar] for bar in bars}, placed)
        steps += [(joint, bar, changes[bar]) for bar in bars]
    turned: dict[str, Triple] = dict.fromkeys(placed, (ZERO, ZERO))
    if order.reference:
        turned = _correction(working, placed, order.start[0])
    caption = "The Williot diagram: thick lines are changes of length, and dashed ones are square to them."
    if any(map(any, turned.values())):
        caption += " A joint's true movement runs from its ″ point, on Mohr's figure, to its ′ point."
    if working.rigidity.node:
        caption += " The scale is in the units of the table."
    script.figure(caption, partial(williot_diagram, script.lettering, truss, placed, steps, turned))
    _results(working, placed, turned)


def _balance(lead: str, left: Node, right: Node) -> Balance:
    return Balance((lead,), left, right, names=False, numbers=True, gathered=False)


def _place(working: TrussWorking, joint: str, changes: dict[Member, Scalar], placed: dict[str, Triple]) -> Triple:
    """From the changes of length of its two bars."""
    unknowns, balances = [working.script.unknown(name, joint, PURE) for name in "uv"], []
    for bar, change in changes.items():
        other = bar.start if joint == bar.end else bar.end
        moves = zip(unknowns, placed[other], working.truss.away(bar, other), strict=True)
        along = add(scaled(working, u.name - Num(before), part / bar.length) for u, before, part in moves if part)
        balances.append(_balance(f"{joint}, along {bar.name}:", along, Num(change)))
    return tuple(name.value for name in working.script.solve(balances, unknowns))


def _changes_of_length(working: TrussWorking) -> dict[Member, Scalar]:
    script, truss, rigidity = working.script, working.truss, working.rigidity
    script.step("changes-of-length", "Changes of length")
    rigidity.state()
    free_stretches(working)
    rows, changes, heated = [], {}, any(truss.free.values())
    for bar in truss.bars:
        force = working.forces[tension(bar)].value
        elastic = ZERO if bar.EA is RIGID else force * bar.length / rigidity.ratio(bar)
        changes[bar] = elastic + truss.free[bar] * rigidity.value
        cells = [working.number(force, extra=1), *working.length_and_rigidity(bar)]
        cells += map(working.number, (elastic, changes[bar] - elastic, changes[bar]) if heated else (elastic,))
        rows.append(Row(((bar.name,), *cells)))
    claims = [
        Claim((i, 4), ((i, 1),), (i, 2), weights=(ZERO if bar.EA is RIGID else 1 / rigidity.ratio(bar),))
        for i, bar in enumerate(truss.bars)
    ]
    claims += [Claim((i, 6), ((i, 4), (i, 5))) for i in range(len(rows)) if heated]
    N, L = letter("N"), letter("L")
    header: list[Inline] = [("Bar",), (N,), (L,), ("Rigidity",), (N * L / letter("EA"),)]
    if heated:
        header += [(letter("e"),), ("In all",)]
    caption: Inline = ()
    if rigidity.node:
        caption = script.words("Changes of length, and the movements below, are times {}", rigidity.node)
    script.add(Table(caption, tuple(header), tuple(rows), claims=tuple(claims)))
    return changes


def _yielding(working: TrussWorking, hold: Hold) -> Node:
    """How far a support moves along one of its restraints."""
    base = Num(dot(hold.axis, working.truss.settlements[hold.joint]), True)
    if hold.stiffness is RIGID:
        return base
    return base - Num(working.force_in(hold)) / Num(hold.stiffness, True)


def _correction(working: TrussWorking, placed: dict[str, Triple], origin: str) -> dict[str, Triple]:
    """The points of Mohr's figure: minus the movement, as a rigid body, that puts the truss back on its supports."""
    script, truss, scale = working.script, working.truss, Num(working.rigidity.value, True)
    script.step("mohr", "Mohr's correction")
    turn, u, v = script.unknown("ω", "", PURE), script.unknown("a", "", PURE), script.unknown("b", "", PURE)
    X, Y = letter("x"), letter("y")
    script.say(
        "The supports must move only as they really do. So turn the whole truss clockwise about {} through {}, and "
        "shift it {} to the right and {} upward. A joint at ({}, {}) from {} then gains {} to the right and {} upward.",
        *(origin, turn.name, u.name, v.name, X, Y, origin, u.name + turn.name * Y, v.name - turn.name * X),
    )
    offsets = {joint: minus(truss.points[joint], truss.points[origin]) for joint in placed}
    balances = []
    for hold in truss.holds:
        x, y = offsets[hold.joint]
        moves = (
            Num(placed[hold.joint][0]) + u.name + Num(y, True) * turn.name,
            Num(placed[hold.joint][1]) + v.name - Num(x, True) * turn.name,
        )
        along = add(scaled(working, move, part) for move, part in zip(moves, hold.axis, strict=True) if part)
        if all(hold.axis):
            way = "along its restraint"
        elif hold.axis[0]:
            way = "horizontally"
        else:
            way = "vertically"
        balances.append(_balance(f"At {hold.joint}, {way}:", along, scale * _yielding(working, hold)))
    a, b, omega = (name.value for name in script.solve(balances, [u, v, turn]))
    return {joint: (-a - omega * y, -b + omega * x) for joint, (x, y) in offsets.items()}


def _results(working: TrussWorking, placed: dict[str, Triple], turned: dict[str, Triple]) -> None:
    script, rigidity = working.script, working.rigidity
    rows, claims, corrected = [], [], any(map(any, turned.values()))
    small, factor = script.units.small_length()
    in_units = rigidity.is_named and is_number(rigidity.value)
    for index, joint in enumerate(working.truss.points):
        moves = minus(placed[joint], turned[joint])
        working.moves |= {(joint, axis): move / rigidity.value for axis, move in enumerate(moves)}
        values = (*placed[joint], *(-part for part in turned[joint]), *moves) if corrected else moves
        values += tuple(move * factor / rigidity.value for move in moves if in_units)
        rows.append(Row(((joint,), *map(working.number, values))))
        claims += [Claim((index, 5 + axis), ((index, 1 + axis), (index, 3 + axis))) for axis in range(2) if corrected]
    titles = ["Williot", "Correction", "True"] if corrected else ["True"]
    if in_units:
        titles.append(f"Divided out, in {small}")
    groups = (("", 1), *((title, 2) for title in titles)) if titles[1:] else ()
    header: tuple[Inline, ...] = (("Joint",), *[("Right",), ("Up",)] * len(titles))
    caption: Inline = ("The joints' movements",)
    if rigidity.node:
        caption = script.words("The joints' movements, times {}", rigidity.node)
    script.add(Table(caption, header, tuple(rows), groups, tuple(claims)))
