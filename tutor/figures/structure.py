"""The structure with its supports and loads, as the question shows it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from ..algebra import ZERO
from ..algebra.functions import is_number
from ..mechanics.loading import Loading
from ..model import loads as model
from ..model.structure import RIGID, Arc, Structure, is_spring
from ..model.units import FORCE, INTENSITY, LENGTH, MOMENT, RIGIDITY, ROTATION, TEMPERATURE
from ..trace.lettering import Lettering, Words
from ..trace.scene import Circle, Pen, Point, Scene
from ..trace.tree import Name, Use
from . import symbols
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from .loads import LoadPainter
from .view import View

_NAMES = 34j
_MOST_HEATED = 8  # members that are each labelled with their temperature


def outward(structure: Structure, view: View, joint: str) -> Point | None:
    """Away from the members at a joint, if they leave it all on one side."""
    ways = [-view.leaving(structure, end) for end in structure.ends_at(joint)]
    if len(ways) == 1 or view.is_beam:
        return ways[0] if len(ways) == 1 else None
    if structure.kind == "truss" and structure.joints[joint].support.x and any(way.imag < -0.05 for way in ways):
        aside = {math.copysign(1, way.real) for way in ways if abs(way.real) > 0.05}
        return complex(aside.pop()) if len(aside) == 1 else UP if all(way.imag < 0.05 for way in ways) else None
    if all(way.imag < -0.05 for way in ways):
        return UP
    level = [way for way in ways if abs(way.imag) < 0.05]
    # A support cannot stand under a joint from which a member goes down.
    return level[0] if level and any(way.imag < -0.7 for way in ways) and structure.joints[joint].support.x else None


def skeleton(
    canvas: Canvas, view: View, structure: Structure, moves: Mapping[str, Point] | None = None, pen: Pen = "member"
) -> None:
    """Members, supports and hinges. With `moves` it is a faint ghost, whose supports go with the joints they hold."""
    faint = moves is not None
    for member in structure.members:
        a, b = view.joints[member.start], view.joints[member.end]
        canvas.line(
            *view.outline(member),
            pen="dashed" if faint else pen if not member.is_bar else "bar" if structure.kind == "truss" else "outline",
        )
        if member.EI is RIGID and not faint and not member.is_bar:
            side = 3j * unit(b - a)
            canvas.line(a + side, b + side, b - side, a - side, fill="solid")
    for name, joint in structure.joints.items():
        at = view.joints[name]
        moved = at + moves.get(name, 0) if moves and joint.support.y is RIGID else at
        symbols.support(
            canvas,
            moved,
            joint.support,
            outward(structure, view, name),
            view.number(joint.support.angle),
            len(structure.ends_at(name)) > 1,
        )
        ways = [view.leaving(structure, end) for end in structure.ends_at(name)]
        if not joint.support.holds and len(ways) == 2 and abs(sum(ways)) < 1e-9:
            canvas.line(at - 5j * ways[0], at + 5j * ways[0], pen="thin")
    for name in structure.joints if not faint else ():
        loose = [end for end in structure.ends_at(name) if structure.connection(end) is not RIGID]
        central = structure.is_pin_joint(name) and not structure.joints[name].support.rotation
        pair = len(structure.ends_at(name)) == 2 and not structure.joints[name].support.holds
        central = central or (pair and not any(structure.member(end).is_bar for end in loose))
        for end in loose[:1] if central else loose:
            inward = view.leaving(structure, end)
            symbols.hinge(
                canvas, view.joints[name] + (0 if central else 10 * inward), is_spring(structure.connection(end))
            )


def joint_names(
    canvas: Canvas, view: View, structure: Structure, taken: Mapping[str, Sequence[Point]] | None = None
) -> None:
    """`taken` are the directions from each joint in which something else is drawn."""
    for name, at in view.joints.items():
        if view.is_beam:
            canvas.label(at + (_NAMES if taken is not None else -8j), (name,), DOWN if taken is not None else UP)
            continue
        beneath = [outward(structure, view, name) or DOWN] if structure.joints[name].support.holds else []
        way = view.gap(structure, name, *beneath, *(taken or {}).get(name, ()))
        if beneath and len(structure.ends_at(name)) == 1:
            way = unit(way - 0.9 * beneath[0])
        canvas.label(at + 5 * way, (name,), way)


def joint_loads(
    painter: LoadPainter, loading: Loading, joint: str, forces: bool = True, couple: bool = True
) -> list[Point]:
    """Returns the sides of the joint on which they are drawn."""
    view, sides = painter.view, []
    at = view.joints[joint]
    members = [] if view.is_beam else [view.leaving(loading.structure, end) for end in loading.structure.ends_at(joint)]
    for load in loading.problem.loads if forces else ():
        if isinstance(load, model.JointForce) and load.joint == joint and load.size:
            lift = 8j if view.is_beam and not load.direction.y else 0
            sides.append(painter.force(at - lift, load.direction, load.size, members=members))
    if couple and loading.couples[joint]:
        painter.couple(at, loading.couples[joint])
    return sides


def draw_loads(canvas: Canvas, view: View, lettering: Lettering, loading: Loading, structure: Structure) -> LoadPainter:
    """A structure, which may be the loaded one with some restraints released, under the loads."""
    painter = LoadPainter(
        canvas, view, lettering, [own.load for span in loading.spans.values() for own in span.applied]
    )
    for span in loading.spans.values():
        painter.as_given(span)
    skeleton(canvas, view, structure)
    taken = {
        name: [*joint_loads(painter, loading, name), *_under_arrows(view, loading, name)] for name in structure.joints
    }
    joint_names(canvas, view, structure, taken)
    return painter


def _under_arrows(view: View, loading: Loading, joint: str) -> Iterator[Point]:
    """The directions from a joint in which a distributed load is drawn."""
    for end in loading.structure.ends_at(joint):
        member = loading.structure.member(end)
        at = ZERO if joint == member.start else member.length
        for load in loading.problem.loads:
            if isinstance(load, model.DistributedLoad) and load.member is member and at in (load.start, load.end):
                side = -view.direction(load.direction) * math.copysign(1, view.number(load.first + load.last))
                yield from (unit(side + share * view.leaving(loading.structure, end)) for share in (0.2, 1))


def loaded_structure(lettering: Lettering, loading: Loading) -> Scene:
    view = View.of(loading.structure, loading.ordering)
    canvas, spans = Canvas(view.frame), list(loading.spans.values())
    painter = draw_loads(canvas, view, lettering, loading, loading.structure)
    row = 78.0 + 20 * _support_notes(canvas, view, lettering, loading)
    if view.is_beam:
        row += 29 * painter.positions(spans, row * 1j)
        painter.lengths(spans, row * 1j)
    else:
        for span in spans:
            _radius(canvas, view, lettering, span.arc.arc) if span.arc else painter.positions(
                [span], 24 * painter.bare_side(span)
            )
        hanging = max((label.anchor.imag for label in canvas.scene.labels if label.pen == "load"), default=0.0)
        _grid(canvas, view, lettering, loading, row := max(row - 14, hanging - view.corners[1].imag + 44))
    _member_notes(canvas, view, lettering, loading, complex(view.centre.real, view.corners[1].imag + row + 8), painter)
    return canvas.scene


def _radius(canvas: Canvas, view: View, lettering: Lettering, arc: Arc) -> None:
    centre = view.direction(arc.centre) * view.scale
    if Circle(centre, 1.8, "thin", "solid") not in canvas.scene.shapes:
        canvas.circle(centre, 1.8, "thin", "solid")
        canvas.arrow(centre, rim := view.on_arc(arc, 0.4 * view.number(arc.angle))[0], "thin", 7)
        canvas.label((centre + rim) / 2, lettering.amount(arc.radius, LENGTH, given=True), 1j * (rim - centre))


def _grid(canvas: Canvas, view: View, lettering: Lettering, loading: Loading, below: float) -> None:
    """Dimensions between the joints: along the foot, and up the side on which less is drawn."""
    left, right = canvas.reach()
    on_left = view.corners[0].real - left < right - view.corners[1].real - 20
    side = left - 22 if on_left else right + 22
    for axis in (0, 1):
        marks = {joint.position[axis]: view.joints[name] for name, joint in loading.structure.joints.items()}
        for low, high in pairwise(sorted(marks, key=view.number)):
            ends = [
                complex(side, marks[at].imag) if axis else complex(marks[at].real, view.corners[1].imag + below)
                for at in (low, high)
            ]
            towards = (LEFT if on_left else RIGHT) if axis else UP
            canvas.dimension(ends[0], ends[1], lettering.amount(high - low, LENGTH, given=True), towards)


def _support_notes(canvas: Canvas, view: View, lettering: Lettering, loading: Loading) -> int:
    """Springs and movements, in lines under each joint. Returns the most lines that any of the lowest has."""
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
        lowest = at.imag > view.corners[1].imag - 40
        for line, note in enumerate(notes, view.is_beam):
            canvas.label(at + (_NAMES if lowest else 14j) + 20j * line, note, DOWN if lowest else DOWN + RIGHT, "load")
        most = max(most, len(notes) * lowest)
    return most


def _member_notes(
    canvas: Canvas, view: View, lettering: Lettering, loading: Loading, foot: Point, painter: LoadPainter
) -> None:
    bending = [member for member in loading.structure.members if not member.is_bar]
    least = min((m.EI for m in bending if m.EI is not RIGID), key=view.number, default=None)
    EI = Name("EI", use=Use.SYMBOL)
    for member, span in loading.spans.items():
        words: Words = ()
        if loading.structure.kind == "truss":
            pass  # the question's words and its tables give the bars' rigidities, which would crowd the figure
        elif member.is_bar:
            stiffness = () if member.EA is RIGID else lettering.amount(member.EA, FORCE, given=True)
            words = (Name("EA", use=Use.SYMBOL), " = ", *stiffness) if stiffness[1:] else stiffness
        elif member.EI is RIGID or least is None:
            words = ("rigid",)
        elif any(other.EI != member.EI for other in bending):
            # Numbers are too long to stand under a span, so they are multiples of the least, as in the working.
            multiple = () if member.EI == least else (lettering.number(member.EI / least, given=True),)
            named = is_number(least) and is_number(member.EI)
            words = (*multiple, EI) if named else (lettering.number(member.EI, given=True),)
        if member.Mp and not member.section and any(other.Mp != member.Mp for other in bending):
            strength = lettering.amount(member.Mp, MOMENT, given=True)
            named_Mp = (Name("M", "p", use=Use.SYMBOL), " = ") if is_number(member.Mp) else ()
            words = (*words, ", " * bool(words), *named_Mp, *strength)
        side = DOWN if view.is_beam else painter.bare_side(span)
        middle = (
            view.on_arc(member.arc, view.number(member.arc.angle) / 2)[0]
            if member.arc
            else sum(view.outline(member)) / 2
        )
        canvas.label(middle + 3 * side, words, side)
    if least is not None and is_number(least) and any(member.EI != least for member in bending):
        canvas.label(foot, (EI, " = ", *lettering.amount(least, RIGIDITY, given=True)), DOWN)
    heated = [load for load in loading.problem.loads if isinstance(load, model.Temperature)]
    for load in loading.problem.loads:
        if isinstance(load, model.Misfit) or (isinstance(load, model.Temperature) and len(heated) <= _MOST_HEATED):
            start, end = view.joints[load.member.start], view.joints[load.member.end]
            top = -1j * unit(end - start)
            faces = [(load.size, top)] if isinstance(load, model.Misfit) else [(load.top, top), (load.bottom, -top)]
            for change, side in faces[: 1 + (getattr(load, "depth", None) is not None)]:
                plus = "+" * (bool(change) and lettering.unsigned(change)[1] > 0)
                misfit = isinstance(load, model.Misfit)
                amount = lettering.movement(change, True) if misfit else lettering.amount(change, TEMPERATURE, True)
                canvas.label(start + (end - start) * 0.3 + 3 * side, (plus, *amount), side, "load")
