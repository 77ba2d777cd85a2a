"""The loaded structure, as the question shows it, and the sketch of its joints' movements."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..algebra.functions import is_number
from ..mechanics.layout import Layout, Movement
from ..mechanics.loading import Loading, as_given
from ..model import loads as model
from ..model import structure as axes
from ..model.structure import RIGID, Structure, is_spring
from ..model.units import INTENSITY, MOMENT, RIGIDITY, ROTATION, TEMPERATURE
from ..trace.lettering import Lettering
from ..trace.scene import Point, Scene
from ..trace.tree import Name, Node, Use
from . import symbols
from .canvas import DOWN, RIGHT, UP, Canvas, unit
from .loads import LoadPainter
from .view import View

_NAMES = 34j


def outward(structure: Structure, view: View, joint: str) -> Point | None:
    ends = structure.ends_at(joint)
    return unit(view.joints[joint] - view.joints[ends[0].far]) if len(ends) == 1 else None


def skeleton(canvas: Canvas, view: View, structure: Structure, moves: Mapping[str, Point] | None = None) -> None:
    """Members, supports and hinges. With `moves` it is a faint ghost, whose supports go with the joints they hold."""
    faint = moves is not None
    for member in structure.members:
        a, b = view.joints[member.start], view.joints[member.end]
        canvas.line(a, b, pen="dashed" if faint else "member")
        if member.EI is RIGID and not faint:
            side = 3j * unit(b - a)
            canvas.line(a + side, b + side, b - side, a - side, fill="solid")
    for name, joint in structure.joints.items():
        at = view.joints[name]
        moved = at + moves.get(name, 0) if moves and joint.support.y is RIGID else at
        symbols.support(canvas, moved, joint.support, outward(structure, view, name), view.number(joint.support.angle))
        if not joint.support.holds and len(structure.ends_at(name)) > 1:
            canvas.line(at - 5j, at + 5j, pen="thin")
    for name in structure.joints if not faint else ():
        loose = [end for end in structure.ends_at(name) if structure.connection(end) is not RIGID]
        central = structure.is_pin_joint(name) and not structure.joints[name].support.rotation
        central = central or (len(structure.ends_at(name)) == 2 and not structure.joints[name].support.holds)
        for end in loose[:1] if central else loose:
            inward = unit(view.joints[end.far] - view.joints[name])
            symbols.hinge(
                canvas, view.joints[name] + (0 if central else 10 * inward), is_spring(structure.connection(end))
            )


def joint_names(canvas: Canvas, view: View, offset: Point = _NAMES) -> None:
    for name, at in view.joints.items():
        canvas.label(at + offset, (name,), DOWN)


def joint_loads(painter: LoadPainter, loading: Loading, joint: str, forces: bool = True, couple: bool = True) -> None:
    at = painter.view.joints[joint]
    for load in loading.problem.loads if forces else ():
        if isinstance(load, model.JointForce) and load.joint == joint and load.size:
            painter.force(at - (0 if load.direction.y else 8j), load.direction, load.size)
    if couple and loading.couples[joint]:
        painter.couple(at, loading.couples[joint])


def loaded_structure(lettering: Lettering, loading: Loading) -> Scene:
    structure = loading.structure
    view = View(structure.members, loading.ordering)
    canvas, spans = Canvas(view.frame), list(loading.spans.values())
    painter = LoadPainter(canvas, view, lettering, [as_given(load) for own in loading.applied.values() for load in own])
    for member, span in loading.spans.items():
        painter.paint(
            span, [(as_given(load), getattr(load, "direction", axes.DOWN)) for load in loading.applied[member]]
        )
    skeleton(canvas, view, structure)
    for name in structure.joints:
        joint_loads(painter, loading, name)
    joint_names(canvas, view)
    extra = 20 * _support_notes(canvas, view, lettering, loading)
    row = 78 + extra
    row += 29 * painter.positions(spans, row * 1j)
    painter.lengths(spans, row * 1j)
    _member_notes(canvas, view, lettering, loading, complex(sum(view.frame) / 2, row + 8))
    return canvas.scene


def _support_notes(canvas: Canvas, view: View, lettering: Lettering, loading: Loading) -> int:
    """Springs and movements, in lines under each joint's name. Returns the most lines that any joint has."""
    most = 0
    for name, joint in loading.structure.joints.items():
        at, support = view.joints[name], joint.support
        springs = [(support.y, INTENSITY), (support.x, INTENSITY), (support.rotation, MOMENT)]
        springs += [(loading.structure.connection(end), MOMENT) for end in loading.structure.ends_at(name)]
        notes = []
        for stiffness, dimension in springs:
            if stiffness is not RIGID and stiffness:
                amount = lettering.amount(stiffness, dimension, given=True)
                notes.append((*amount, "/rad") if dimension == MOMENT and amount[1:] else amount)
        for size, arrows in ((-loading.settlements[name].y, "↓↑"), (loading.settlements[name].x, "→←")):
            if size:
                size, sign = lettering.unsigned(size)
                notes.append((f"{arrows[sign < 0]} ", *lettering.movement(size, given=True)))
        if loading.slips[name]:
            size, sign = lettering.unsigned(loading.slips[name])
            notes.append(("↻ " if sign > 0 else "↺ ", *lettering.amount(size, ROTATION, given=True)))
        for line, note in enumerate(notes, 1):
            canvas.label(at + _NAMES + 20j * line, note, DOWN, "load")
        most = max(most, len(notes))
    return most


def _member_notes(canvas: Canvas, view: View, lettering: Lettering, loading: Loading, foot: Point) -> None:
    members = loading.structure.members
    least = min((m.EI for m in members if m.EI is not RIGID), key=view.number, default=None)
    EI = Name("EI", use=Use.SYMBOL)
    for member in members:
        middle = (view.joints[member.start] + view.joints[member.end]) / 2
        if member.EI is RIGID or least is None:
            canvas.label(middle + 3j, ("rigid",), DOWN)
        elif any(other.EI != member.EI for other in members):
            # Numbers are too long to stand under a span, so they are multiples of the least, as in the working.
            named = is_number(least) and is_number(member.EI)
            multiple = () if member.EI == least else (lettering.number(member.EI / least, given=True),)
            canvas.label(middle + 3j, (*multiple, EI) if named else (lettering.number(member.EI, given=True),), DOWN)
    if least is not None and is_number(least) and any(member.EI != least for member in members):
        canvas.label(foot, (EI, " = ", *lettering.amount(least, RIGIDITY, given=True)), DOWN)
    for load in loading.problem.loads:
        if isinstance(load, model.Temperature):
            start, end = view.joints[load.member.start], view.joints[load.member.end]
            for rise, side in ((load.top, UP), (load.bottom, DOWN))[: 1 + (load.depth is not None)]:
                plus = "+" * (bool(rise) and lettering.unsigned(rise)[1] > 0)
                canvas.label(
                    start + (end - start) * 0.3 + 3 * side,
                    (plus, *lettering.amount(rise, TEMPERATURE, True)),
                    side,
                    "load",
                )


def displaced_chords(
    lettering: Lettering, layout: Layout, imposed: Movement, sways: Sequence[tuple[Movement, Node]]
) -> Scene:
    view = View(layout.structure.members, layout.loading.ordering)
    canvas = Canvas(view.frame)
    known = {joint: view.direction(move) for joint, move in imposed.moves.items()}
    scale = 34 / (max(map(abs, known.values())) or 1)
    moves = {joint: move * scale for joint, move in known.items()}
    for index, (sway, _) in enumerate(sways):
        for joint, vector in sway.moves.items():
            moves[joint] += view.direction(vector) * (44 - 12 * (index % 2))
    skeleton(canvas, view, layout.structure, moves)
    for span in layout.core:
        canvas.line(*(view.joints[joint] + moves[joint] for joint in (span.start, span.end)), pen="curve")
    sizes = {sway.joint: size for sway, size in sways}
    for joint, move in moves.items():
        if abs(move) > 1e-6:
            at = view.joints[joint]
            canvas.circle(at + move, 2.5, "curve", "solid")
            canvas.line(at, at + move, pen="thin")
            words = (
                (sizes[joint],)
                if joint in sizes
                else lettering.movement(lettering.unsigned(imposed.moves[joint].y)[0], True)
            )
            canvas.label(at + move, words, unit(move) + 0.4 * RIGHT, "curve")
    for name, at in view.joints.items():
        canvas.label(at - 6j, (name,), UP)
    return canvas.scene
