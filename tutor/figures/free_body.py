"""A span or a part of a beam, cut free, with what acts on it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..mechanics.loading import Loading
from ..mechanics.spans import Span
from ..model import structure as axes
from ..model.units import MOMENT
from ..trace.lettering import Lettering, Words
from ..trace.scene import Scene
from ..trace.tree import Name
from .canvas import DOWN, UP, Canvas, unit
from .loads import LoadPainter
from .structure import joint_loads
from .view import WIDTH, View


class EndForce(NamedTuple):
    """An unknown force at a joint, drawn in its positive direction."""

    joint: str
    name: Name
    direction: axes.Vector = axes.UP


class EndCouple(NamedTuple):
    """A moment at a joint, which is clockwise where `sense` times it is positive.

    A known one is drawn the way it acts, with its size; an unknown one in its positive sense, with its name.
    """

    joint: str
    moment: Name
    sense: int
    is_known: bool = True


class HingeForce(NamedTuple):
    """The downward force that a neighbouring part passes on through a hinge."""

    joint: str
    force: Name


EndAction = EndForce | EndCouple | HingeForce


def free_body(
    lettering: Lettering,
    loading: Loading,
    spans: Sequence[Span],
    actions: Sequence[EndAction],
    carried: Mapping[str, tuple[bool, bool]] | None = None,
) -> Scene:
    """The spans with their loads, and the actions at their joints.

    `carried` tells, for each joint whose own loads act on the body, whether its forces and its couple do.
    """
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
    for action in actions:
        at = view.joints[action.joint]
        if isinstance(action, EndForce):
            points_away = (view.direction(action.direction) / under).real >= 0
            canvas.arrow_at(at + 3 * under, at + 40 * under, points_away, "reaction")
            canvas.label(at + 40 * under, (action.name,), under, "reaction")
        elif isinstance(action, EndCouple):
            _couple(canvas, lettering, action, at, {first: -axis, last: axis}.get(at, UP))
        elif action.force.value:
            painter.result(at, axes.DOWN, action.force)
    for span in spans:
        canvas.label(view.joints[span.start] + 3 * (axis + under), (span.start,), under + axis)
    canvas.label(last + 3 * (under - axis), (spans[-1].end,), under - axis)
    row = 84
    if painter.positions(spans, row * under):
        row += 27 if view.is_beam else 44
    painter.lengths(spans, row * under)
    return canvas.scene


def _couple(canvas: Canvas, lettering: Lettering, couple: EndCouple, at: complex, side: complex) -> None:
    if not couple.moment.value:
        return
    clockwise = couple.sense * couple.moment
    is_anticlockwise = couple.sense < 0
    words: Words = (couple.moment,)
    if couple.is_known:
        is_anticlockwise = lettering.typesetter.ordering.sign(clockwise.evaluate()) == -1
        words = lettering.amount(lettering.size(clockwise), MOMENT)
    canvas.turn(at, side, not is_anticlockwise, "reaction", radius=22, sweep=130)
    canvas.label(at + 22 * side, words, side, "reaction")
