"""A cable under loads placed by their horizontal distance, by the general cable theorem."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from ...algebra import ZERO, Scalar, UndecidedError
from ...algebra.functions import is_number
from ...algebra.piecewise import Side, extreme
from ...figures.cables import Dip, Tension
from ...model.structure import DOWN
from ...trace.blocks import Inline
from ...trace.formulas import letter, local, root
from ...trace.measures import DISTANCE, SHEAR, UPWARD
from ...trace.tree import Name, Node, add
from ...trace.values import Value, data, evaluated, named
from ..steps.profiles import TracedProfile
from . import towers
from .cable_beam import CableBeam, degree_of
from .lengths import Half, find_length, series_length
from .pull import find_pull
from .working import CableWorking, sampler


class Shape(NamedTuple):
    """The cable's depth below A, the depths that were worked, and the place at which it is level, if there is one."""

    depths: TracedProfile
    dips: list[Dip]
    level_at: Value | None


class Tensions(NamedTuple):
    """The tension at A, every tension by the square of its vertical component, and the figure's labels."""

    at_A: Value
    by_square: dict[Scalar, Value]
    labels: list[Tension]


def solve(working: CableWorking) -> None:
    script, cable = working.script, working.cable
    beam, simple_reactions = _as_a_beam(working)
    script.step("pull", "The horizontal pull")
    H = find_pull(beam)
    at_A, at_B = _reactions(beam, H, *simple_reactions)
    shape = _shape(beam, H)
    tensions = _tensions(beam, H, at_A, at_B, shape)
    greatest = _extreme_tension(working, tensions, 1)
    _extreme_tension(working, tensions, -1)
    caption = "The cable, with its depths below A above it and its tensions beneath."
    working.draw_hanging(caption, sampler(shape.depths.profile), shape.dips, tensions.labels)
    if cable.datum == "length":
        working.give("length", named(script.name("S"), data(cable.size)), DISTANCE)
    elif working.wants("length") or is_number(H.value / beam.typical_force):
        _length(beam, H, shape)
    towers.design(working, cable, H, at_A, tensions.at_A, greatest or tensions.at_A)


def _as_a_beam(working: CableWorking) -> tuple[CableBeam, tuple[Value, Value]]:
    script = working.script
    if not any(segment.value for segment in working.loads.free_moments().segments):
        working.refuse("the cable has no load between its supports to give it a shape: add loads, or its weight.")
    script.step("beam", "The cable as a simple beam", ("cable-shape",))
    script.why(
        "A cable takes no moment. So at any point, its horizontal pull {pull} times its depth below the chord AB "
        "equals the moment {moment} that a simple beam would have there under the same loads.",
        pull=letter("H"),
        moment=letter("M", "0"),
    )
    working.explain_loads()
    reactions = working.simple_beam()
    return CableBeam(working, reactions[0]), reactions


def _reactions(beam: CableBeam, H: Value, simple_A: Value, simple_B: Value) -> tuple[Value, Value]:
    script = beam.script
    script.step("reactions", "Reactions")
    formulas: tuple[Node, Node] = simple_A, simple_B
    if beam.cable.drop:
        script.why(
            "B is e below A, so the horizontal forces H at the two supports make a couple He. Vertical forces He/L "
            "balance it: one adds to the simple beam's reaction at A, and the other takes from that at B."
        )
        formulas = simple_A + H * beam.e / beam.L, simple_B - H * beam.e / beam.L
    at_A = script.calc(script.name("V", "A"), formulas[0], UPWARD)
    at_B = script.calc(script.name("V", "B"), formulas[1], UPWARD)
    beam.working.keep_reactions(H, at_A, at_B)
    return at_A, at_B


def _shape(beam: CableBeam, H: Value) -> Shape:
    script, working = beam.script, beam.working
    script.step("profile", "The shape of the cable")
    script.why(
        "Its depth {y} below A is that of the chord, plus {sag}.", y=letter("y"), sag=letter("M", "0") / letter("H")
    )
    depths = _write_curved_parts(beam, beam.moments.map(lambda moment: moment / H + beam.chord * working.x))
    script.tie(depths.at(beam.L), beam.e)
    level_at: list[Value] = []
    for piece, segment in zip(depths.pieces, depths.profile.segments, strict=True):
        if degree_of(piece.function) > 1:
            with suppress(UndecidedError):
                level_at += [evaluated(depths.ordinate(point).x) for point in depths.profile.turning_points(segment)]
    places = [*map(data, depths.breaks[1:-1]), *level_at]
    places.sort(key=lambda x: beam.ordering.value(x.value))
    found = {x.value: _depth(beam, H, depths, x) for x in places}
    for station in working.dips_asked():
        working.keep(station, found.get(station.x) or _depth(beam, H, depths, data(station.x)), DISTANCE)
    dips = [Dip(beam.ordering.value(x), depth) for x, depth in found.items()]
    return Shape(depths, dips, level_at[0] if level_at else None)


def _write_curved_parts(beam: CableBeam, depths: TracedProfile) -> TracedProfile:
    """Prints the equation of each part that is not straight, and returns the depths as printed."""
    functions = []
    for start, end, function in depths.pieces:
        if degree_of(function) > 1:
            printed = beam.script.define(local("y"), function, beam.working.from_to(start, end))
            functions.append(printed)
        else:
            functions.append(function)
    return depths.with_functions(functions)


def _depth(beam: CableBeam, H: Value, depths: TracedProfile, x: Value) -> Value:
    """The depth below A at one section, by the general cable theorem."""
    script, cable = beam.script, beam.cable
    lead = beam.working.at(x) if beam.has_moment(x.value) else ()  # or else the moment's line says where it is
    chord = [data(cable.drop) * x / data(cable.span)] if cable.drop else []
    depth = script.calc(local("y"), add([*chord, beam.moment(x) / H]), DISTANCE, lead, names=False)
    script.tie(depth, depths.at(x, "left"))
    script.tie(depth, depths.at(x, "right"))
    return depth


def _tensions(beam: CableBeam, H: Value, V_A: Value, V_B: Value, shape: Shape) -> Tensions:
    script, working, number = beam.script, beam.working, beam.ordering.value
    script.step("tensions", "Tensions")
    script.why("The tension anywhere is the resultant of the pull and the vertical force there.")
    verticals = beam.shears.map(lambda shear: shear + H * beam.chord)

    def resultant(head: Name, vertical: Node, x: Value, side: Side, lead: Inline = ()) -> Value:
        """The vertical force comes by statics, and is held to the simple beam's shear. An end has no lead."""
        tension = script.calc(head, root(H**2 + vertical**2, beam.ordering), SHEAR, lead, names=not lead)
        script.tie(tension**2, H**2 + verticals.at(x, side) ** 2)
        return tension

    at_A = resultant(script.name("T", "A"), V_A, data(ZERO), "right")
    at_B = resultant(script.name("T", "B"), V_B, data(beam.span), "left")
    working.give("T_A", at_A, SHEAR)
    working.give("T_B", at_B, SHEAR)
    found = {verticals.profile.at(ZERO) ** 2: at_A, verticals.profile.at(beam.span) ** 2: at_B}
    at_the_ends = [Tension(0.04 * number(beam.span), at_A), Tension(0.96 * number(beam.span), at_B)]
    labels = []
    for start, end, function in verticals.pieces:
        is_straight = degree_of(function) == 0
        sections: list[tuple[Value, Side]] = [(data(start), "right"), (data(end), "left")]
        for x, side in sections:
            square = verticals.profile.at(x.value, side) ** 2
            if square not in found:
                lead = working.from_to(start, end) if is_straight else working.beside(x, side)
                by_statics = add([V_A, *(-load for load in working.forces(DOWN, x, side))])
                found[square] = resultant(local("T"), by_statics, x, side, lead)
        if is_straight:
            at_the_ends = [label for label in at_the_ends if not number(start) <= label.x <= number(end)]
            labels.append(Tension(number(start + end) / 2, found[square]))
    if shape.level_at:
        found[ZERO] = H
        labels.append(Tension(number(shape.level_at.value), H))
    return Tensions(at_A, found, at_the_ends + labels)


def _extreme_tension(working: CableWorking, tensions: Tensions, sense: int) -> Value | None:
    """The greatest tension or, with a sense of −1, the least. None if the symbols decide and nothing needs it."""
    script, by_square = working.script, tensions.by_square
    sub = "max" if sense > 0 else "min"
    try:
        chosen = list(by_square.values())[extreme(list(by_square), sense, working.ordering)]
    except UndecidedError:
        sizes_the_cable = sense > 0 and (working.wants("area") or working.cable.stress)
        if working.wants(f"T_{sub}") or sizes_the_cable:
            raise
        return None
    if sense > 0:
        lead = "The greatest is"
    elif ZERO in by_square:
        lead = "The least, where the cable is level, is"
    else:
        lead = "The least is"
    tension = named(script.name("T", sub), evaluated(chosen))
    script.restate(tension, SHEAR, (lead,))
    working.give(f"T_{sub}", tension, SHEAR)
    return tension


def _length(beam: CableBeam, H: Value, shape: Shape) -> None:
    beam.script.step("length", "The length of the cable")
    length = find_length(beam.working, beam.slopes(H))
    if beam.is_uniform and shape.level_at:
        x = shape.level_at
        dip = shape.depths.at(x)
        series_length(beam.working, length, Half(x, dip), Half(evaluated(beam.L - x), evaluated(dip - beam.e)))
