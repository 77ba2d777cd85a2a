"""The equilibrium of the joints in the displacement methods: of moments at each joint, and of forces in each sway."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from ...algebra import ONE, Scalar
from ...errors import listing
from ...mechanics.layout import Layout, Movement
from ...mechanics.spans import Couple, Span
from ...model.structure import DOWN, RIGID, End
from ...trace.measures import RIGHTWARD, UPWARD, Measure
from ...trace.script import Balance
from ...trace.tree import NOUGHT, Name, Node, Num, Use, add
from ..frame_working import FrameWorking
from .overhangs import beyond
from .resultants import FreeBody, forces_on, resultants, scaled
from .sway import Sized, is_plain_sway


def moment_balance(
    working: FrameWorking, owner: str | End, moments: Mapping[End, Node], turn: Callable[[str | End], Node]
) -> Balance:
    layout = working.layout
    if isinstance(owner, End):
        stiffness = layout.connection(owner)
        assert stiffness is not RIGID
        spring = Num(stiffness, True) * (turn(owner.near) - turn(owner)) if stiffness else NOUGHT
        return Balance((f"At the {'spring' if stiffness else 'hinge'} {owner.near},",), moments[owner], spring)
    hanging = [working.moments[end] for end in layout.overhangs if end.near == owner]
    terms: list[Node] = [*(moments[end] for end in layout.attached(owner)), *hanging]
    if (stiffness := layout.structure.joints[owner].support.rotation) is not RIGID and stiffness:
        terms.append(Num(stiffness, True) * (turn(owner) - Num(working.loading.slips[owner] * working.sense, True)))
    return Balance((f"At {owner},",), add(terms), Num(working.loading.couples[owner] * working.sense, True))


def storeys(layout: Layout, sways: Sequence[Movement]) -> list[Movement]:
    """Each floor's sway with all that stands on it, so that only the columns of its own storey turn."""

    def turning(sway: Movement) -> int:
        return sum(bool(sway.chord(span)) for span in layout.core)

    def height(sway: Movement) -> float:
        return layout.loading.ordering.value(layout.structure.joints[sway.joint].position.y)

    done: dict[Movement, Movement] = {}
    for sway in sorted(sways, key=height, reverse=True):
        whole = sway
        floors_above = list(done.values()) if sway.is_a_shift and sway.direction is not DOWN else []
        for above in reversed(floors_above):
            both = replace(whole, moves={joint: move.plus(above.moves[joint]) for joint, move in whole.moves.items()})
            if both.is_a_shift and turning(both) < turning(whole):
                whole = both
        done[sway] = whole
    return [done[sway] for sway in sways]


def sway_force_measure(sway: Movement) -> Measure:
    return UPWARD.reversed() if sway.direction is DOWN else RIGHTWARD


def load_work(working: FrameWorking, movement: Movement, spans: bool = True) -> list[Node]:
    """The work of the loads in a movement that leaves every span straight.

    Without `spans`, only that of the loads which no member's own stiffness matrix takes up.
    """
    layout = working.layout
    terms: list[Node] = []
    for span in layout.core:
        L, forces = span.length, list(forces_on(span, layout.planar))
        if not spans and span.EI is not RIGID:
            forces = [
                (size, span.axis, at) for size, at in resultants(span.axial_loads) if span not in layout.stretching
            ]
        elif not spans and span in layout.stretching:
            forces = [(size, span.axis.right_normal(), at) for size, at in resultants(span.loads)]
        for size, direction, at in forces:
            first, last = (movement.moves[joint].dot(direction) for joint in span.ends[0])
            weighted = first * (L - at) + last * at  # L times how far the load moves
            if not weighted:
                continue
            if first == last:
                terms.append(scaled(working, size, first))
            elif 2 * at == L:
                terms.append(scaled(working, size, first + last) / 2)
            else:
                terms.append(scaled(working, size, weighted) / Num(L, True))
        if (spans or span.EI is RIGID) and (chord := movement.chord(span)):
            terms += [
                times_chord(working, Num(load.size, True), chord, span)
                for load in span.loads
                if isinstance(load, Couple)
            ]
    for joint in movement.moving:
        terms += FreeBody(working).load_joint(joint).along(movement.moves[joint])
        for inner in layout.overhangs:
            if inner.near == joint:
                terms += beyond(working, inner).along(movement.moves[joint])
    return terms


def load_on_joint(working: FrameWorking, sway: Movement) -> Name:
    """Prints the load that would reach a sway's joints if every span were simply supported."""
    if sway.is_a_shift:
        lead, measure = f"Load reaching {listing(sway.moving)}:", sway_force_measure(sway)
    else:
        lead, measure = f"Work of the loads as {sway.joint} moves by 1:", sway_force_measure(sway).bare()
    # A frame's joint may move both ways, and the two loads need different names.
    head = working.script.name("Q" if sway.direction is DOWN and working.layout.planar else "P", sway.joint)
    return working.script.calc(head, add(load_work(working, sway)), measure, (lead,))


def times_chord(working: FrameWorking, moment: Node, chord: Scalar, span: Span) -> Node:
    """Written as a division by a length, where that is what it is."""
    length, sign = working.script.lettering.unsigned(ONE / chord)
    if any(length == size or length == -size for size in (span.length, *span.run)):
        return sign * (moment / Num(length, True))
    return scaled(working, moment, chord)


def unbalanced_force(
    working: FrameWorking,
    sway: Movement,
    load: Node,
    moments: Mapping[End, Node],
    sways: Sized,
    imposed: Movement | None,
    pulls: Mapping[Span, Node] | None = None,
) -> Node:
    """The force along a sway that nothing resists: the load, the shears of the end moments, less any spring's push.

    `sways` are the movements that have taken place, and `imposed` that of the supports, if it has too.
    """
    terms = [] if load is NOUGHT else [load]
    for span in working.layout.core:
        if chord := sway.chord(span):
            pair = moments[span.ends[0]] + moments[span.ends[1]]
            terms.append(times_chord(working, pair, chord * working.sense, span))
    terms += [scaled(working, pull, -share) for span, pull in (pulls or {}).items() if (share := sway.stretch(span))]
    for joint in sway.moving:
        for axis, stiffness in working.structure.joints[joint].support.translations:
            if stiffness is RIGID or not (share := axis.dot(sway.moves[joint])):
                continue
            squeeze = [
                scaled(working, size, part) for other, size in sways if (part := share * axis.dot(other.moves[joint]))
            ]
            if imposed and (rest := axis.dot(imposed.moves[joint].minus(working.loading.settlements[joint]))):
                squeeze.append(Num(share * rest, True))
            if squeeze:
                terms.append(-(Num(stiffness, True) * add(squeeze)))
    return add(terms)


def sway_lead(sway: Movement) -> str:
    if not sway.is_a_shift:
        return f"Work done as {sway.joint} moves {'down' if sway.direction is DOWN else 'to the right'} by 1:"
    return f"{'Vertically' if sway.direction is DOWN else 'Horizontally'} at {listing(sway.moving)},"


def explain_sway_equations(working: FrameWorking, sways: Sequence[Movement]) -> None:
    script, layout, P = working.script, working.layout, Name("P", use=Use.SYMBOL)
    notes = ""
    if any(spring.axis for spring in working.model.forces.springs):
        notes += " A spring pushes back with its stiffness times its compression."
    if layout.stretching:
        notes += " A member that is stretched pulls back with its tension."
    if all(is_plain_sway(layout, sway) for sway in sways):
        script.why(
            "Joints that can move must also balance in that direction. They take the load {} that would reach them "
            "from simply supported spans, and from each span whose chord turns a shear equal to the sum of its end "
            "moments over its length.{}",
            P,
            notes,
        )
    else:
        script.why(
            "Each sway gives a work equation. Imagine a hinge at every member's end, and give that sway unit size: "
            "the loads do work {}, each member's two end moments work through its chord rotation, and in equilibrium "
            "the total is nil.{}",
            P,
            notes,
        )
