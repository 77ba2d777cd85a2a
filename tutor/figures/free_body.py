"""A span or a part of a beam, cut free, with what acts on it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..algebra import ZERO, Scalar
from ..mechanics.loading import Loading
from ..mechanics.spans import Span
from ..model import structure as axes
from ..model.units import MOMENT
from ..trace.lettering import Lettering
from ..trace.scene import Scene
from ..trace.tree import Name, Num
from .canvas import DOWN, UP, Canvas, unit
from .loads import LoadPainter
from .structure import joint_loads
from .view import WIDTH, View


class EndAction(NamedTuple):
    """At a joint: an unknown upward force; a clockwise moment, by its size or a name; a force passed down a hinge."""

    joint: str
    force: Name | None
    moment: Scalar = ZERO
    moment_name: Name | None = None
    passed: Scalar = ZERO
    direction: axes.Vector = axes.UP  # of the unknown force


def free_body(
    lettering: Lettering,
    loading: Loading,
    spans: Sequence[Span],
    actions: Sequence[EndAction],
    carried: Mapping[str, tuple[bool, bool]] | None = None,
) -> Scene:
    """`carried` tells, for each joint whose own loads act on the body, whether its forces and its couple do."""
    members = [member for span in spans for member in span.members]
    steep = abs(loading.ordering.value(members[0].axis.y)) > 0.7
    width = WIDTH * (0.4 if steep else 0.65)
    view = View.in_line(members, loading.ordering, WIDTH if carried else width)
    canvas = Canvas()
    painter = LoadPainter(canvas, view, lettering, {span: span.loads for span in spans})
    for span in spans:
        if span.slopes:
            painter.as_given(span)
        else:
            painter.resolved(span)
    first, last = view.joints[spans[0].start], view.joints[spans[-1].end]
    canvas.line(first, last, pen="member")
    for joint, (forces, couple) in (carried or {}).items():
        joint_loads(painter, loading, joint, forces, couple)
    axis = unit(last - first)
    under = DOWN if view.is_beam else painter.bare_side(spans[0])
    for joint, force, moment, moment_name, passed, direction in actions:
        at, heading = view.joints[joint], view.direction(direction)
        if force:
            canvas.arrow_at(at + 3 * under, at + 40 * under, (heading / under).real >= 0, "reaction")
            canvas.label(at + 40 * under, (force,), under, "reaction")
        if moment:
            size, sign = lettering.unsigned(moment)
            side = {first: -axis, last: axis}.get(at, UP)
            canvas.turn(at, side, sign > 0, "reaction", radius=22, sweep=130)
            words = (moment_name,) if moment_name else lettering.amount(size, MOMENT)
            canvas.label(at + 22 * side, words, side, "reaction")
        if passed:
            painter.result(at, axes.DOWN, Num(passed))
    for span in spans:
        canvas.label(view.joints[span.start] + 3 * (axis + under), (span.start,), under + axis)
    canvas.label(last + 3 * (under - axis), (spans[-1].end,), under - axis)
    row = 84
    if painter.positions(spans, row * under):
        row += 27 if view.is_beam else 44
    painter.lengths(spans, row * under)
    return canvas.scene
