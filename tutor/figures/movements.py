"""How a structure moves: the sketch of its chords, its numbered coordinates, and its deflected shape."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from math import factorial
from typing import NamedTuple

from ..algebra import ONE, ZERO, Scalar
from ..algebra.piecewise import Piecewise, Point, Term
from ..algebra.roots import differentiate, evaluate
from ..algebra.scalar import content
from ..mechanics.arcs import ArcState
from ..mechanics.diagrams import SpanState
from ..mechanics.layout import Layout, Movement
from ..mechanics.spans import Span
from ..model.structure import ORIGIN, RIGID, End, Member, Structure, Vector
from ..model.units import LENGTH
from ..trace.lettering import Lettering, Words
from ..trace.scene import Scene
from ..trace.tree import Node
from .canvas import DOWN, RIGHT, UP, Canvas, unit
from .diagrams import short_value, turning_points
from .structure import ghost, joint_names, skeleton
from .view import View


def displaced_chords(
    lettering: Lettering, layout: Layout, imposed: Movement | None, sways: Sequence[tuple[Movement, Node]]
) -> Scene:
    view = View.of(layout.structure, layout.loading.ordering, 1.0 if layout.structure.kind == "beam" else 0.8)
    canvas = Canvas(view.frame)
    moves = dict.fromkeys(layout.joints, 0j)
    for index, movement in enumerate([*(sway for sway, _ in sways), *([imposed] if imposed else [])]):
        own = {joint: view.direction(move) for joint, move in movement.moves.items()}
        # The sways differ in size, so that each can be told from the next.
        if movement is imposed:
            size = 34
        elif view.is_beam:
            size = 32 if index % 2 else 44
        else:
            size = min(26 + 20 * index, 30 + 10 * index)
        scale = size / (max(map(abs, own.values())) or 1)
        moves = {joint: move + own[joint] * scale for joint, move in moves.items()}
    ghost(canvas, view, layout.structure, moves)
    for span in layout.held:
        canvas.line(*(view.joints[joint] + moves[joint] for joint in span.ends[0]), pen="curve")
    joint_names(canvas, view, layout.structure, None if view.is_beam else {j: [m] for j, m in moves.items() if m})
    sizes = {sway.joint: [size for other, size in sways if other.joint == sway.joint] for sway, _ in sways}
    for joint, move in moves.items():
        if abs(move) > 1e-6:
            at = view.joints[joint]
            canvas.circle(at + move, 2.5, "curve", "solid")
            canvas.line(at, at + move, pen="thin")
            words: Words = tuple(part for size in sizes.get(joint, ()) for part in (", ", size))[1:]
            if not words and imposed and not any(sway.moves[joint] != ORIGIN for sway, _ in sways):
                x, y = imposed.moves[joint]
                words = () if x and y else lettering.movement(lettering.unsigned(x + y)[0], True)
            if view.is_beam:
                canvas.label(at + move, words, unit(move) + 0.4 * RIGHT, "curve")
            else:
                canvas.label(at + move / 2, words, UP if abs(move.real) > abs(move.imag) else RIGHT, "curve")
            if min(abs(move.real), abs(move.imag)) > 6:
                canvas.line(at, at + move.real, at + move, pen="thin")
    _hinges(canvas, view, layout.structure, moves)
    return canvas.scene


class Arrow(NamedTuple):
    """A force or movement along `direction` at a joint or, without one, a turn of the joint or of one end there."""

    owner: str | End
    direction: Vector | None
    words: Words
    clockwise: bool = True
    on_span: tuple[Span, Scalar] | None = None  # its place, if it is not at the joint


def draw_arrows(canvas: Canvas, view: View, structure: Structure, arrows: Sequence[Arrow]) -> None:
    for owner, direction, words, clockwise, on_span in arrows:
        joint = owner.near if isinstance(owner, End) else owner
        at = view.joints[joint]
        members = view.ways_out(structure, joint)
        if on_span:
            span, x = on_span
            at = view.on_arc(span.arc.arc, view.number(span.arc.angle_at(x)))[0] if span.arc else view.along(span, x)
            members = [] if span.arc else [view.direction(span.axis) * way for way in (1, -1)]
        if direction is None:
            if isinstance(owner, End):
                facing, radius, sweep = view.leaving(structure, owner), 26, 110
                side = facing * (0.8 + 0.6j * (1 if (facing * 1j).imag < 0 else -1))
            else:
                facing, radius, sweep = UP if view.is_beam else view.gap(structure, joint, DOWN), 19, 170
                side = facing
            canvas.turn(at, facing, clockwise, "reaction", radius, sweep)
            canvas.label(at + radius * side, words, side, "reaction")
            continue
        heading = unit(view.direction(direction))
        # It stands on whichever side of the joint has no member, and beside them if both have.
        clear = [way for way in (-heading, heading) if all(abs(way - member) > 0.4 for member in members)]
        away = clear[0] if clear else heading
        near = at + away * (6 if clear else 14 + 9j)
        far = near + away * 40
        canvas.arrow_at(near, far, away == heading, "reaction")
        canvas.label(far, words, away if clear else away * 1j, "reaction")


def coordinates(layout: Layout, arrows: Sequence[Arrow]) -> Scene:
    structure = layout.structure
    view = View.of(structure, layout.loading.ordering)
    canvas = Canvas(view.frame)
    skeleton(canvas, view, structure)
    draw_arrows(canvas, view, structure, arrows)
    joint_names(canvas, view, structure, {name: [view.gap(structure, name, DOWN)] for name in structure.joints})
    return canvas.scene


def deflected_shape(
    lettering: Lettering, structure: Structure, state: Callable[[Member], SpanState | ArcState]
) -> Scene:
    ordering = lettering.typesetter.ordering
    states = [state(member) for member in structure.members]
    # A beam's movement along itself is not drawn.
    ways = {"deflection": DOWN} if structure.kind == "beam" else {"sway": RIGHT, "deflection": DOWN}
    terms = [
        [(way, term) for effect, way in ways.items() if isinstance(own, SpanState) for term in own.terms(effect)]
        for own in states
    ]
    for parts in terms:
        ordering = ordering.settling(term.start for _, term in parts)
    view = View.of(structure, ordering)
    canvas = Canvas(view.frame)
    shapes = [
        _shape(own.span, each, view) if isinstance(own, SpanState) else _arc_shape(own, view)
        for own, each in zip(states, terms, strict=True)
    ]
    largest = max([abs(move) for shape in shapes for _, move in shape])
    scale = (38 if view.is_beam else 30) / largest if largest > 1e-300 else 0.0
    moves = {
        joint: scale * shape[index][1]
        for member, shape in zip(structure.members, shapes, strict=True)
        for joint, index in zip(member.ends[0], (0, -1), strict=True)
    }
    ghost(canvas, view, structure, moves)
    for shape in shapes:
        canvas.line(*[at + scale * move for at, move in shape], pen="curve")
    _hinges(canvas, view, structure, moves)
    joint_names(canvas, view, structure, None if view.is_beam else {j: [m] for j, m in moves.items() if abs(m) > 1})
    if not view.is_beam:
        return canvas.scene
    for each, parts in zip(states, terms, strict=True):
        assert isinstance(each, SpanState)
        factor, bare = _factored([term for _, term in parts if term.size])
        curve = Piecewise.of(bare, each.span.length, ordering)
        for x, value, exact, _ in _salient(structure, each, curve, each is states[0], not lettering.typesetter.numeric):
            if not value:
                continue
            deflection = factor * value
            if abs(drop := DOWN * scale * view.number(deflection)) > 1.5:
                at, size = view.along(each.span, x) + drop, lettering.unsigned(deflection)[0]
                words = short_value(lettering, size, exact)
                if words and lettering.unit(size, LENGTH):
                    words = lettering._replace(exact=exact).movement(size)
                canvas.circle(at, 2.2, "curve", "solid")
                canvas.label(at, words, drop, "curve")
    return canvas.scene


def _factored(terms: list[Term]) -> tuple[Scalar, list[Term]]:
    """With a factor such as 1/EI drawn out, the rest is quick arithmetic on fractions."""
    parts = [content(term.size) for term in terms]
    if not parts or any(rest != parts[0][1] for _, rest in parts):
        return ONE, terms
    return parts[0][1], [Term(size, *term[1:]) for (size, _), term in zip(parts, terms, strict=True)]


def _hinges(canvas: Canvas, view: View, structure: Structure, moves: Mapping[str, complex]) -> None:
    hinged = [end.near for end in structure.ends if not structure.connection(end) and not structure.member(end).is_bar]
    for joint in dict.fromkeys(hinged):
        canvas.circle(view.joints[joint] + moves.get(joint, 0), 3.5, "curve")


def _arc_shape(state: ArcState, view: View) -> list[tuple[complex, complex]]:
    right, down = (state.diagram(effect).outline() for effect in ("sway", "deflection"))
    return [
        (view.on_arc(state.walk.arc, angle)[0], complex(x, y)) for (angle, x), (_, y) in zip(right, down, strict=True)
    ]


def _shape(span: Span, terms: Sequence[tuple[complex, Term]], view: View) -> list[tuple[complex, complex]]:
    """Points along one member, and how each moves."""
    number, steps = view.number, 16 if not span.is_bar else 1
    length, first, last = number(span.length), view.along(span, ZERO), view.along(span, span.length)
    moves, xs = [0j] * (steps + 1), [length * step / steps for step in range(steps + 1)]
    for way, (size, start, power) in terms:
        if size:
            factor, origin = way * number(size) / factorial(power), number(start)
            moves = [
                move + factor * (x - origin) ** power if x >= origin else move
                for move, x in zip(moves, xs, strict=True)
            ]
    return [(first + (last - first) * step / steps, move) for step, move in enumerate(moves)]


def _salient(structure: Structure, state: SpanState, curve: Piecewise, first: bool, surds: bool) -> list[Point]:
    """Where the curve is level; and a support, a tip or a hinge, which is worth a label even so."""

    def matters(joint: str) -> bool:
        ends = structure.ends_at(joint)
        loose = any(structure.connection(end) is not RIGID for end in ends)
        return structure.joints[joint].support.holds or len(ends) == 1 or loose

    span, points = state.span, turning_points(curve, surds)
    points += [
        Point(start, evaluate(polynomial, start))
        for start, _, polynomial in curve.pieces[1:]
        if not evaluate(differentiate(polynomial), start)
    ]
    edges = [(span.end, span.length), *([(span.start, ZERO)] if first else [])]
    return points + [Point(x, curve.at(x)) for joint, x in edges if matters(joint) or not curve.derivative().at(x)]
