"""A beam or a truss with one restraint released, in the shape that gives an influence line."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..algebra import ZERO, Scalar
from ..mechanics.profiles import Profile
from ..mechanics.truss import Freedom, Truss
from ..model.structure import Member, Structure
from ..trace.scene import Scene
from . import symbols
from .canvas import DOWN, LEFT, RIGHT, UP, Canvas
from .structure import ghost, joint_names
from .view import WIDTH, View


def _without_restraint(structure: Structure, name: str, component: str) -> Structure:
    joint = structure.joints[name]
    support = replace(joint.support, x=ZERO, y=ZERO) if component == "V" else replace(joint.support, rotation=ZERO)
    return replace(structure, joints={**structure.joints, name: replace(joint, support=support)})


def released_beam(structure: Structure, line: Profile, effect: str, joint: str, at: Scalar) -> Scene:
    """The beam with `effect` released at a place, which is at `joint` if it is a reaction."""
    number, outline = line.rib.number, line.outline()
    scale = max(WIDTH, 60.0 * len(structure.joints)) / number(line.rib.span)
    joints = {name: complex(number(point.position.x) * scale) for name, point in structure.joints.items()}
    view = View(joints, line.rib.ordering, is_beam=True)
    canvas, way = Canvas(view.frame), UP * 52 / (max(abs(y) for _, y in outline) or 1)
    if joint:
        structure = _without_restraint(structure, joint, effect)
    ghost(canvas, view, structure)
    canvas.line(*(x * scale + way * y for x, y in outline), pen="curve")
    left, right = (number(at) * scale + way * number(line.at(at, side)) for side in ("left", "right"))
    for end in structure.ends:
        if not structure.connection(end):
            x = structure.joints[end.near].position.x
            symbols.hinge(canvas, number(x) * scale + way * number(line.at(x)), False)
    if effect == "BM":
        symbols.hinge(canvas, right, False)
    elif effect in ("MR", "slope"):
        canvas.turn(right, UP, effect == "MR", "reaction")
    elif effect == "SF":
        canvas.label((left + right) / 2, ("1",), LEFT, "reaction")
    else:
        canvas.arrow(right + DOWN * 40, right, "reaction")
        canvas.label(right + DOWN * 22, ("1",), RIGHT, "reaction")
    lowest = max(34.0, *((way * y).imag + 8 for _, y in outline))
    for name, point in view.joints.items():
        canvas.label(point + lowest * DOWN, (name,), DOWN)
    return canvas.scene


def released_truss(truss: Truss, mode: Mapping[Freedom, Scalar], bar: Member | None) -> Scene:
    """The truss as a mechanism, with the bar that is released, if any, picked out."""
    view, canvas = View.of(truss.structure, truss.problem.ordering), Canvas()
    moves = {name: complex(view.number(mode[name, 0]), -view.number(mode[name, 1])) for name in truss.points}
    scale = 30 / max(map(abs, moves.values()))
    ghost(canvas, view, truss.structure)
    for member in truss.bars:
        ends = (view.joints[name] + scale * moves[name] for name in member.ends[0])
        canvas.line(*ends, pen="load" if member is bar else "curve")
    joint_names(canvas, view, truss.structure, {name: [move] for name, move in moves.items() if move})
    return canvas.scene
