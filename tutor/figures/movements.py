"""How a structure can move: the sketch of its displaced chords, and its numbered coordinates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..algebra import Scalar
from ..mechanics.layout import Layout, Movement
from ..mechanics.spans import Span
from ..model.structure import ORIGIN, End, Structure, Vector
from ..trace.lettering import Lettering, Words
from ..trace.scene import Scene
from ..trace.tree import Node
from .canvas import DOWN, RIGHT, UP, Canvas, unit
from .structure import ghost, joint_names, skeleton
from .view import View

_IMPOSED_SIZE = 34  # as drawn


def displaced_chords(
    lettering: Lettering,
    layout: Layout,
    imposed: Movement | None,
    sways: Sequence[tuple[Movement, Node]],
    distances: Mapping[str, Node],
) -> Scene:
    """Each sway is labelled with its size. `distances` are how far the `imposed` movement takes some of the joints."""
    structure = layout.structure
    view = View.of(structure, layout.loading.ordering, 1.0 if structure.kind == "beam" else 0.8)
    canvas = Canvas(view.frame)
    moves = _drawn_moves(view, layout, imposed, [sway for sway, _ in sways])
    ghost(canvas, view, structure, moves)
    for span in layout.held:
        canvas.line(*(view.joints[joint] + moves[joint] for joint in span.ends[0]), pen="curve")
    taken = {joint: [move] for joint, move in moves.items() if move}
    joint_names(canvas, view, structure, None if view.is_beam else taken)
    for joint, move in moves.items():
        if abs(move) <= 1e-6:
            continue
        sizes = [size for sway, size in sways if sway.joint == joint]
        words: Words = tuple(part for size in sizes for part in (", ", size))[1:]
        if joint in distances and all(sway.moves[joint] == ORIGIN for sway, _ in sways):
            words = lettering.movement(lettering.size(distances[joint]))
        _draw_move(canvas, view, view.joints[joint], move, words)
    draw_hinges(canvas, view, structure, moves)
    return canvas.scene


def _drawn_moves(view: View, layout: Layout, imposed: Movement | None, sways: Sequence[Movement]) -> dict[str, complex]:
    """Where each joint is drawn, from its place. The sways differ in size, so that each can be told from the next."""
    sizes = {}
    for index, sway in enumerate(sways):
        if view.is_beam:
            sizes[sway] = 32 if index % 2 else 44
        else:
            sizes[sway] = min(26 + 20 * index, 30 + 10 * index)
    if imposed:
        sizes[imposed] = _IMPOSED_SIZE
    moves = dict.fromkeys(layout.joints, 0j)
    for movement, size in sizes.items():
        directions = {joint: view.direction(move) for joint, move in movement.moves.items()}
        scale = size / (max(map(abs, directions.values())) or 1)
        moves = {joint: move + directions[joint] * scale for joint, move in moves.items()}
    return moves


def _draw_move(canvas: Canvas, view: View, at: complex, move: complex, words: Words) -> None:
    """A joint's new place, with the line to it and, where that slopes, its two components."""
    canvas.circle(at + move, 2.5, "curve", "solid")
    canvas.line(at, at + move, pen="thin")
    if view.is_beam:
        canvas.label(at + move, words, unit(move) + 0.4 * RIGHT, "curve")
    else:
        canvas.label(at + move / 2, words, UP if abs(move.real) > abs(move.imag) else RIGHT, "curve")
    if min(abs(move.real), abs(move.imag)) > 6:
        canvas.line(at, at + move.real, at + move, pen="thin")


def draw_hinges(canvas: Canvas, view: View, structure: Structure, moves: Mapping[str, complex]) -> None:
    """A circle at each hinge, where its joint has moved to."""
    hinged = [end.near for end in structure.ends if not structure.connection(end) and not structure.member(end).is_bar]
    for joint in dict.fromkeys(hinged):
        canvas.circle(view.joints[joint] + moves.get(joint, 0), 3.5, "curve")


class Arrow(NamedTuple):
    """A force or movement along `direction` at a joint or, without one, a turn of the joint or of one end there."""

    owner: str | End
    direction: Vector | None
    words: Words
    clockwise: bool = True
    on_span: tuple[Span, Scalar] | None = None  # its place, if it is not at the joint


def draw_arrows(canvas: Canvas, view: View, structure: Structure, arrows: Sequence[Arrow]) -> None:
    """Draws each arrow with its words, clear of the members."""
    for arrow in arrows:
        joint = arrow.owner.near if isinstance(arrow.owner, End) else arrow.owner
        at, members = view.joints[joint], view.ways_out(structure, joint)
        if arrow.on_span:
            span, x = arrow.on_span
            if span.arc:
                at, members = view.on_arc(span.arc.arc, view.number(span.arc.angle_at(x)))[0], []
            else:
                at, members = view.along(span, x), [view.direction(span.axis), -view.direction(span.axis)]
        if arrow.direction is None:
            _draw_turn(canvas, view, structure, at, arrow)
        else:
            _draw_straight(canvas, at, unit(view.direction(arrow.direction)), members, arrow.words)


def _draw_turn(canvas: Canvas, view: View, structure: Structure, at: complex, arrow: Arrow) -> None:
    if isinstance(arrow.owner, End):
        facing, radius, sweep = view.leaving(structure, arrow.owner), 26, 110
        side = facing * (0.8 + 0.6j if (facing * 1j).imag < 0 else 0.8 - 0.6j)
    else:
        facing, radius, sweep = UP if view.is_beam else view.gap(structure, arrow.owner, DOWN), 19, 170
        side = facing
    canvas.turn(at, facing, arrow.clockwise, "reaction", radius, sweep)
    canvas.label(at + radius * side, arrow.words, side, "reaction")


def _draw_straight(canvas: Canvas, at: complex, heading: complex, members: Sequence[complex], words: Words) -> None:
    """It stands on whichever side of its place has no member, and beside them if both have."""
    clear = [way for way in (-heading, heading) if all(abs(way - member) > 0.4 for member in members)]
    if clear:
        away = side = clear[0]
        near = at + away * 6
    else:
        away, side = heading, heading * 1j
        near = at + away * (14 + 9j)
    far = near + away * 40
    canvas.arrow_at(near, far, away == heading, "reaction")
    canvas.label(far, words, side, "reaction")


def coordinates(layout: Layout, arrows: Sequence[Arrow]) -> Scene:
    """The bare structure, with an arrow for each of its coordinates."""
    structure = layout.structure
    view = View.of(structure, layout.loading.ordering)
    canvas = Canvas(view.frame)
    skeleton(canvas, view, structure)
    draw_arrows(canvas, view, structure, arrows)
    joint_names(canvas, view, structure, {name: [view.gap(structure, name, DOWN)] for name in structure.joints})
    return canvas.scene
