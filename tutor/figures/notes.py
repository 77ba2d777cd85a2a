"""The notes on a question's figure: springs and settlements, rigidities and plastic moments, and free strains."""

from __future__ import annotations

from collections.abc import Iterator

from ..algebra import Scalar
from ..algebra.functions import is_number
from ..mechanics.loading import Loading
from ..model.loads import Loads
from ..model.structure import RIGID, Member
from ..model.units import FORCE, INTENSITY, MOMENT, RIGIDITY, ROTATION
from ..trace.formulas import letter
from ..trace.lettering import Lettering, Words
from ..trace.scene import Point
from ..trace.values import data
from .canvas import DOWN, RIGHT, UP, Canvas, unit
from .loads import LoadPainter, plus_sign, warming
from .view import View

NAMES_BELOW = 34j  # from a beam to the names of its joints
_LINE = 20j
_MOST_HEATED = 8  # members that are each labelled with their temperature


def support_notes(canvas: Canvas, view: View, lettering: Lettering, loading: Loading) -> int:
    """Writes springs and movements in lines under each joint. Returns the most lines that any of the lowest has."""
    most = 0
    first_line = 1 if view.is_beam else 0  # a beam's joints have their names there
    for name, at in view.joints.items():
        notes = [*_springs(lettering, loading, name), *_movements(lettering, loading, name)]
        is_lowest = at.imag > view.corners[1].imag - 40
        anchor, towards = (at + NAMES_BELOW, DOWN) if is_lowest else (at + 14j, DOWN + RIGHT)
        for line, note in enumerate(notes, first_line):
            canvas.label(anchor + _LINE * line, note, towards, "load")
        if is_lowest:
            most = max(most, len(notes))
    return most


def _springs(lettering: Lettering, loading: Loading, joint: str) -> Iterator[Words]:
    """The stiffness of each spring at a joint."""
    structure = loading.structure
    support = structure.joints[joint].support
    restraints = [(support.y, INTENSITY), (support.x, INTENSITY), (support.rotation, MOMENT)]
    restraints += [(structure.connection(end), MOMENT) for end in structure.ends_at(joint)]
    for stiffness, dimension in restraints:
        if stiffness is not RIGID and stiffness:
            amount = lettering.amount(data(stiffness), dimension)
            has_a_unit = len(amount) > 1
            yield (*amount, "/rad") if dimension == MOMENT and has_a_unit else amount


def _movements(lettering: Lettering, loading: Loading, joint: str) -> Iterator[Words]:
    """Each movement of a support, as an arrow and a size."""
    settlement, rotation = loading.settlements[joint], loading.support_rotations[joint]
    for movement, arrows in ((-settlement.y, "↓↑"), (settlement.x, "→←")):
        if movement:
            size, sign = lettering.unsigned(movement)
            yield (f"{arrows[sign < 0]} ", *lettering.movement(data(size)))
    if rotation:
        size, sign = lettering.unsigned(rotation)
        yield ("↻ " if sign > 0 else "↺ ", *lettering.amount(data(size), ROTATION))


def member_notes(painter: LoadPainter, loading: Loading, foot: Point) -> None:
    """Writes rigidities and plastic moments beside the members, where the members differ in them."""
    canvas, view, lettering = painter.canvas, painter.view, painter.lettering
    bending = [member for member in loading.structure.members if not member.is_bar]
    least = min((member.flexural_rigidity for member in bending if not member.is_rigid), key=view.number, default=None)
    rigidity_varies = any(member.is_rigid or member.flexural_rigidity != least for member in bending)
    plastic_moments = {member.Mp for member in bending}
    for member, span in loading.spans.items():
        words: Words = ()
        # The question's words and its tables give a truss's rigidities, which would crowd the figure.
        if loading.structure.kind != "truss":
            words = _rigidity(lettering, member, least, rigidity_varies)
        if member.Mp and not member.section and plastic_moments - {member.Mp}:
            strength = _plastic_moment(lettering, member.Mp)
            words = (*words, ", ", *strength) if words else strength
        if words:
            side = DOWN if view.is_beam else painter.bare_side(span)
            canvas.label(view.middle(member) + 3 * side, words, side)
    if least is not None and is_number(least) and rigidity_varies:
        canvas.label(foot, (letter("EI"), " = ", *lettering.amount(data(least), RIGIDITY)), DOWN)


def _plastic_moment(lettering: Lettering, Mp: Scalar) -> Words:
    amount = lettering.amount(data(Mp), MOMENT)
    return (letter("M", "p"), " = ", *amount) if is_number(Mp) else amount


def _rigidity(lettering: Lettering, member: Member, least: Scalar | None, varies: bool) -> Words:
    """A bar's EA, or a member's EI if the members differ in it. `least` is the least EI."""
    if member.is_bar:
        if not member.is_extensible:
            return ()
        amount = lettering.amount(data(member.axial_rigidity), FORCE)
        has_a_unit = len(amount) > 1
        return (letter("EA"), " = ", *amount) if has_a_unit else amount
    if member.is_rigid or least is None:
        return ("rigid",)
    if not varies:
        return ()
    rigidity = member.flexural_rigidity
    if not (is_number(least) and is_number(rigidity)):
        return (lettering.number(data(rigidity)),)
    # Numbers are too long to stand under a span, so they are multiples of the least, as in the working.
    if rigidity == least:
        return (letter("EI"),)
    return lettering.number(data(rigidity / least)), letter("EI")


def strain_notes(canvas: Canvas, view: View, lettering: Lettering, loads: Loads) -> None:
    """Writes each change of temperature, and each lack of fit, beside its member."""

    def write(member: Member, face: Point, words: Words) -> None:
        start, end = view.joints[member.start], view.joints[member.end]
        side = face * unit(end - start)
        canvas.label(start + (end - start) * 0.3 + 3 * side, words, side, "load")

    if len(loads.temperatures) <= _MOST_HEATED:
        for heat in loads.temperatures:
            write(heat.member, UP, warming(lettering, heat.top))
            if heat.depth is not None:
                write(heat.member, DOWN, warming(lettering, heat.bottom))
    for misfit in loads.misfits:
        write(misfit.member, UP, (plus_sign(lettering, misfit.size), *lettering.movement(data(misfit.size))))
