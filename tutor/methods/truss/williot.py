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
from ...trace.recorder import Balance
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


def _orders(truss: Truss) -> Iterator[tuple[list[str], Member | None]]:
    pins = [name for name in truss.points if sum(hold.joint == name for hold in truss.holds) == 2]
    yield pins, None
    for joint in [*pins, *truss.points] if len(truss.holds) == 3 else ():
        yield from (([joint], bar) for bar in sorted(truss.bars_at(joint), key=lambda bar: bool(truss.runs[bar][1])))


def _order(truss: Truss) -> _Order | None:
    for start, reference in _orders(truss):
        placed, joints = {*start, *(reference.ends[0] if reference else ())}, []
        while ready := [
            (joint, bars[0], bars[1])
            for joint in truss.points
            if joint not in placed
            and len(bars := [bar for bar in truss.bars_at(joint) if not placed.isdisjoint(bar.ends[0])]) == 2
            and cross(truss.runs[bars[0]], truss.runs[bars[1]])
        ]:
            joints.append(ready[0])
            placed.add(ready[0][0])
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
    work, truss, order = working.work, working.truss, _order(working.truss)
    assert order
    scale, changes = working.rigidity.value, _changes_of_length(working)
    work.step("williot", "The Williot diagram")
    work.why("A joint moves {} to the right and {} upward.", *map(letter, "uv"))
    placed: dict[str, Triple] = {}
    steps: list[tuple[str, Member, Scalar]] = []
    if bar := order.reference:
        (first,) = order.start
        second = bar.end if first == bar.start else bar.start
        work.say(
            "For now hold {} still, and let {} keep its direction. Then {} moves along it by its change of length.",
            first,
            bar.name,
            second,
        )
        placed = {
            first: (ZERO, ZERO),
            second: tuple(part * changes[bar] / bar.length for part in truss.away(bar, first)),
        }
        steps.append((second, bar, changes[bar]))
        for name, part in zip("uv", truss.away(bar, first), strict=True):
            work.calc(work.name(name, second), scaled(working, Num(changes[bar]), part / bar.length), PURE)
    else:
        work.say("Start from {}, which the supports hold, so no correction will be needed.", listing(order.start))
        for joint in order.start:
            holds = [
                (hold.axis, _yielding(working, hold).evaluate() * scale) for hold in truss.holds if hold.joint == joint
            ]
            placed[joint] = tuple(total(axis[i] * moved for axis, moved in holds) for i in range(2))
    work.why(
        "From the point of a placed joint, lay off a bar's change of length along the bar; the bar can then swing, "
        "which is a line square to it. A new joint lies where the lines from its two bars cross. Written out, its "
        "movement less the placed joint's has that change as its part along the bar."
    )
    for joint, *bars in order.joints:
        unknowns = [work.unknown(name, joint, PURE) for name in "uv"]
        balances = []
        for bar in bars:
            other = bar.start if joint == bar.end else bar.end
            moves = zip(unknowns, placed[other], truss.away(bar, other), strict=True)
            along = add(scaled(working, u.name - Num(before), part / bar.length) for u, before, part in moves if part)
            balances.append(
                Balance(
                    (f"{joint}, along {bar.name}:",),
                    along,
                    Num(changes[bar]),
                    names=False,
                    numbers=True,
                    gathered=False,
                )
            )
            steps.append((joint, bar, changes[bar]))
        placed[joint] = tuple(name.value for name in work.solve(balances, unknowns))
    turned: dict[str, Triple] = dict.fromkeys(placed, (ZERO, ZERO))
    if order.reference:
        turned = _correction(working, placed, order.start[0])
    mohr = " A joint's true movement runs from its ″ point, on Mohr's figure, to its ′ point." * bool(
        any(map(any, turned.values()))
    )
    caption = f"The Williot diagram: thick lines are changes of length, and dashed ones are square to them.{mohr}"
    caption += " The scale is in the units of the table." * bool(working.rigidity.node)
    work.figure(caption, partial(williot_diagram, work.lettering, truss, placed, steps, turned))
    _results(working, placed, turned)


def _changes_of_length(working: TrussWorking) -> dict[Member, Scalar]:
    work, truss, rigidity = working.work, working.truss, working.rigidity
    work.step("changes-of-length", "Changes of length")
    rigidity.state()
    free_stretches(working)
    rows, changes, heated = [], {}, any(truss.free.values())
    for bar in truss.bars:
        force = working.forces[tension(bar)].value
        elastic = ZERO if bar.EA is RIGID else force * bar.length / rigidity.ratio(bar)
        changes[bar] = elastic + truss.free[bar] * rigidity.value
        cells = [
            working.number(force, extra=1),
            working.number(bar.length, True, 1),
            ("rigid",) if bar.EA is RIGID else (work.printed(rigidity.of(bar)),),
        ]
        cells += map(working.number, (elastic, changes[bar] - elastic, changes[bar]) if heated else (elastic,))
        rows.append(Row(((bar.name,), *cells)))
    claims = [
        Claim((i, 4), ((i, 1),), (i, 2), weights=(ZERO if bar.EA is RIGID else 1 / rigidity.ratio(bar),))
        for i, bar in enumerate(truss.bars)
    ]
    claims += [Claim((i, 6), ((i, 4), (i, 5))) for i in range(len(rows)) if heated]
    N, L = letter("N"), letter("L")
    header: list[Inline] = [("Bar",), (N,), (L,), ("Rigidity",), (N * L / letter("EA"),)]
    header += [(letter("e"),), ("In all",)] if heated else []
    caption = (
        work.words("Changes of length, and the movements below, are times {}", rigidity.node) if rigidity.node else ()
    )
    work.add(Table(caption, tuple(header), tuple(rows), claims=tuple(claims)))
    return changes


def _yielding(working: TrussWorking, hold: Hold) -> Node:
    """How far a support moves along one of its restraints."""
    base = Num(dot(hold.axis, working.truss.settlements[hold.joint]), True)
    if hold.stiffness is RIGID:
        return base
    return base - Num(total(share * working.forces[force].value for force, share in hold.force.items())) / Num(
        hold.stiffness, True
    )


def _correction(working: TrussWorking, placed: dict[str, Triple], origin: str) -> dict[str, Triple]:
    """The points of Mohr's figure: minus the movement, as a rigid body, that puts the truss back on its supports."""
    work, truss, scale = working.work, working.truss, Num(working.rigidity.value, True)
    work.step("mohr", "Mohr's correction")
    turn, u, v = work.unknown("ω", "", PURE), work.unknown("a", "", PURE), work.unknown("b", "", PURE)
    work.say(
        "The supports must move only as they really do. So turn the whole truss clockwise about {} through {}, and "
        "shift it {} to the right and {} upward. A joint at ({}, {}) from {} then gains {} to the right and {} upward.",
        *(
            origin,
            turn.name,
            u.name,
            v.name,
            letter("x"),
            letter("y"),
            origin,
            u.name + turn.name * letter("y"),
            v.name - turn.name * letter("x"),
        ),
    )
    balances = []
    for hold in truss.holds:
        x, y = minus(truss.points[hold.joint], truss.points[origin])
        moves = (
            Num(placed[hold.joint][0]) + u.name + Num(y, True) * turn.name,
            Num(placed[hold.joint][1]) + v.name - Num(x, True) * turn.name,
        )
        along = add(scaled(working, move, part) for move, part in zip(moves, hold.axis, strict=True) if part)
        way = "along its restraint" if all(hold.axis) else "horizontally" if hold.axis[0] else "vertically"
        balances.append(
            Balance(
                (f"At {hold.joint}, {way}:",),
                along,
                scale * _yielding(working, hold),
                names=False,
                numbers=True,
                gathered=False,
            )
        )
    a, b, omega = (name.value for name in work.solve(balances, [u, v, turn]))
    return {
        name: (-a - omega * y, -b + omega * x)
        for name in placed
        for x, y in [minus(truss.points[name], truss.points[origin])]
    }


def _results(working: TrussWorking, placed: dict[str, Triple], turned: dict[str, Triple]) -> None:
    rows, claims, corrected = [], [], any(map(any, turned.values()))
    (small, factor), in_units = (
        working.work.units.small_length(),
        working.rigidity.is_named and is_number(working.rigidity.value),
    )
    for index, joint in enumerate(working.truss.points):
        moves = minus(placed[joint], turned[joint])
        working.moves |= {(joint, axis): move / working.rigidity.value for axis, move in enumerate(moves)}
        values = (*placed[joint], *(-part for part in turned[joint]), *moves) if corrected else moves
        values += tuple(move * factor / working.rigidity.value for move in moves if in_units)
        rows.append(Row(((joint,), *map(working.number, values))))
        claims += [Claim((index, 5 + axis), ((index, 1 + axis), (index, 3 + axis))) for axis in range(2) if corrected]
    titles = [*["Williot", "Correction"] * corrected, "True", *[f"Divided out, in {small}"] * in_units]
    groups = (("", 1), *((title, 2) for title in titles)) if titles[1:] else ()
    header: tuple[Inline, ...] = (("Joint",), *[("Right",), ("Up",)] * len(titles))
    scale = working.rigidity.node
    working.work.add(
        Table(
            working.work.words("The joints' movements, times {}", scale) if scale else ("The joints' movements",),
            header,
            tuple(rows),
            groups,
            tuple(claims),
        )
    )
