"""The independent displacements of the matrix methods: the turns and sways that rigid links leave free."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..algebra import ONE, ZERO, Scalar
from ..algebra.linear import Elimination
from ..model.structure import RIGID, End, Vector
from .kinematics import Freedom, Link, Row, bends, support_links
from .layout import Layout, Movement


class Mode(NamedTuple):
    """A movement of the joints, with the clockwise turn of each joint and each hinged end."""

    movement: Movement
    turns: dict[str | End, Scalar]

    def turn(self, layout: Layout, end: End) -> Scalar:
        """An end's rotation: its joint's, unless it is hinged."""
        return self.turns.get(end.near if layout.connection(end) is RIGID else end, ZERO)

    def bend(self, layout: Layout, end: End) -> Scalar:
        """An end's turn from its chord."""
        return self.turn(layout, end) - self.movement.chord(layout.span(end))


class Coordinate(NamedTuple):
    """A unit movement along `direction`, or else a unit turn in the style's sense. A support gives a `held` one."""

    owner: str | End
    direction: Vector | None
    mode: Mode
    held: Scalar | None = None
    alone: bool = True  # no other support has to move with it

    @property
    def key(self) -> tuple[str, str | End]:
        """Its letter, and its joint or end."""
        if self.direction is None:
            return "θ", self.owner
        return "δ" if self.direction.y else "Δ", self.owner


def rotations(layout: Layout, held: bool = False) -> list[str | End]:
    """The joints and hinged ends whose rotation is unknown; with `held`, those that a support fixes too."""
    found: list[str | End] = []
    for joint in layout.joints:
        if layout.attached(joint) and (held or layout.structure.joints[joint].support.rotation is not RIGID):
            found.append(joint)
        found += [end for end in layout.core_ends(joint) if layout.connection(end) is not RIGID]
    return found


def coordinates(
    layout: Layout, sense: int, rows: Iterable[Row] = (), supports: bool = False
) -> tuple[Mode, list[Coordinate]]:
    """What is imposed with every coordinate at zero, and the coordinates. With `supports`, theirs come last."""
    owners = rotations(layout, held=True)
    turns: list[Freedom] = [("r", owner) for owner in owners]
    known = {*turns, *layout.translations()}
    holds: dict[Freedom, tuple[Link, Row]] = {}  # each rigid support's own movement is one more unknown
    for index, link in enumerate(support_links(layout.loading)):
        if link.stiffness is RIGID and _among(link.row, known):
            holds["s", str(index)] = link, _among(link.row, known)
    system: Elimination[Freedom] = Elimination([*turns[::-1], *layout.translations(), *list(holds)[::-1]])
    for key, (link, row) in holds.items():
        system.add({**row, key: -ONE})
        if not supports:
            system.add({key: ONE}, link.imposed)
    unbending = [(row, turn) for span in layout.core if span.is_rigid for _, row, turn in bends(span)]
    for row, imposed in (*layout.inextensible(), *unbending):
        system.add(_among(row, known), imposed)
    for row in rows:
        system.add(_among(row, known))

    def mode(values: dict[Freedom, Scalar], size: Scalar = ONE) -> Mode:
        values = {key: value * size for key, value in values.items()}
        return Mode(layout.movement(values), {owner: values["r", owner] for owner in owners if values["r", owner]})

    found = []
    for key, values in zip(system.free, system.null_space(), strict=True):
        support, row = holds.get(key) or (None, {key: ONE})
        (kind, owner), *_ = row
        if kind == "r":
            size, direction = ONE * sense, None
        else:
            axis = Vector(row.get(("u", owner), ZERO), row.get(("v", owner), ZERO))
            size = -ONE if layout.loading.ordering.value(axis.y) > 0 else ONE  # so that it points downward
            direction = axis.scaled(size)
        alone = not any(values[other] for other in holds if other != key)
        held = support.imposed * size if support else None
        found.append(Coordinate(owner, direction, mode(values, size), held, alone))
    return mode(system.solution()), _in_order(layout, found)


def _among(row: Row, freedoms: set[Freedom]) -> Row:
    return {freedom: share for freedom, share in row.items() if freedom in freedoms}


def _in_order(layout: Layout, found: list[Coordinate]) -> list[Coordinate]:
    """The free turns, the sways, and then the supports' coordinates joint by joint."""
    owners = [owner for joint in layout.joints for owner in (joint, *layout.ends_at[joint])]
    places = {owner: index for index, owner in enumerate(owners)}

    def rank(coordinate: Coordinate) -> tuple[bool, bool, int, int]:
        is_held = coordinate.held is not None
        is_a_sway = not is_held and coordinate.direction is not None
        return is_held, is_a_sway, places[coordinate.owner], "Δδθ".index(coordinate.key[0])

    return sorted(found, key=rank)
