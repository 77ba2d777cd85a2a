"""What the two stiffness methods share: numbered coordinates, the loads along them, and their solved values."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...algebra import ZERO, Scalar, total
from ...figures.movements import Arrow, coordinates
from ...mechanics.coordinates import Coordinate, Mode, rotations
from ...mechanics.layout import Movement
from ...model.structure import DOWN, RIGHT, RIGID
from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.tree import Name, Node, Num, add
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.balances import load_work
from ..steps.overhangs import left_for_the_spans
from ..steps.resultants import scaled
from ..steps.sway import describe_sways, show_sways


def labels(count: int) -> list[Inline]:
    return [(str(number),) for number in range(1, count + 1)]


def _symbol(coordinate: Coordinate) -> Name:
    return letter(coordinate.key[0], str(coordinate.owner))


def introduce(working: FrameWorking, imposed: Mode, numbered: Sequence[Coordinate]) -> None:
    script, layout = working.script, working.layout
    script.step("coordinates", "Coordinates")
    free = [own for own in numbered if own.held is None]
    names = [script.words("{} ({})", str(number), _symbol(own)) for number, own in enumerate(numbered, 1)]
    basis = ""
    if layout.planar and len(layout.stretching) < len(layout.held):
        basis += "A member with no EA keeps its length. "
    if any(span.EI is RIGID for span in layout.core):
        basis += "A rigid member moves as a whole. "
    if free:
        script.say(
            "{}{}The joints' independent displacements are numbered {}.",
            basis,
            describe_sways(working, []),
            series(names[: len(free)]),
        )
    else:
        script.say("{}No joint can turn or move, so no displacement is unknown.", basis)
    if names[len(free) :]:
        script.say("Those that the supports prescribe come last: {}.", series(names[len(free) :]))
    if numbered:
        arrows = [Arrow(own.owner, own.direction, (str(n),), working.sense > 0) for n, own in enumerate(numbered, 1)]
        script.figure("The coordinates, in their positive senses.", partial(coordinates, layout, arrows))
    if layout.planar:
        sways = [
            Movement(own.mode.movement.moves, str(own.owner), DOWN if own.direction.y else RIGHT)
            for own in free
            if own.direction
        ]
        show_sways(working, imposed.movement, sways)


def applied_load(working: FrameWorking, head: Name, coordinate: Coordinate, spans: bool) -> Scalar:
    """Prints the load along a coordinate, if there is any: the work of the loads in its unit displacement."""
    terms = load_work(working, coordinate.mode.movement, spans)
    for owner, turn in coordinate.mode.turns.items():
        if isinstance(owner, str) and (couple := left_for_the_spans(working, owner)).evaluate():
            terms.append(scaled(working, couple, turn * working.sense))
    if not terms:
        return ZERO
    lead = working.script.words("Along {}:", _symbol(coordinate))
    return working.script.calc(head, add(terms), PURE, lead, names=False).value


def keep_displacements(
    working: FrameWorking, imposed: Mode, numbered: Sequence[Coordinate], values: Sequence[Scalar]
) -> None:
    """Takes the coordinates' values, with the turns that follow from them."""
    script, rigidity, sways = working.script, working.rigidity, list[tuple[Movement, Node]]()
    for own, value in zip(numbered, values, strict=True):
        if own.held is None:
            name = script.name(own.key[0], str(own.owner), rigidity.node).bound(value * rigidity.value)
            working.displacements[own.key] = name
        if own.mode.movement.moving:
            sways.append((own.mode.movement, Num(value)))
    working.moved = imposed.movement, sways
    for owner in rotations(working.layout):
        turn = imposed.turns.get(owner, ZERO) + total(
            own.mode.turns.get(owner, ZERO) * value for own, value in zip(numbered, values, strict=True)
        )
        name = script.name("θ", str(owner), rigidity.node).bound(turn * working.sense * rigidity.value)
        working.displacements.setdefault(("θ", owner), name)
