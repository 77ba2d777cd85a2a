"""A cable's horizontal pull, from whichever datum is given."""

from __future__ import annotations

from ...algebra import ONE, ZERO, Scalar, UndecidedError, total
from ...algebra.functions import is_number, without_surds
from ...algebra.piecewise import SIDES, Point, extreme
from ...algebra.roots import Root
from ...algebra.scalar import coefficients, derivative
from ...algebra.trial import by_trial, round_numbers_beside
from ...mechanics.ribs import AT_X, X
from ...model.units import FORCE, LENGTH
from ...trace.formulas import local, root
from ...trace.measures import DISTANCE, SHEAR
from ...trace.script import Balance
from ...trace.tree import Name, Node, Num
from ...trace.values import data
from .cable_beam import CableBeam
from .lengths import find_length, is_steep, length_of


def find_pull(beam: CableBeam) -> Name:
    ways = {"H": _given, "depth": _from_a_depth, "dip": _from_the_dip, "length": _from_the_length}
    return ways[beam.cable.datum](beam)


def _given(beam: CableBeam) -> Name:
    name = beam.script.name("H").bound(beam.cable.size)
    beam.script.restate(name, SHEAR, ("It is given:",))
    return name


def _below_the_chord(beam: CableBeam, x: Scalar, depth: Scalar) -> Node:
    if not beam.cable.drop:
        return data(depth)
    beam.script.why(
        "B is e below A, so the chord is ex/L below A, and the cable's depth below the chord is that much less."
    )
    y, at = (local(base).bound(size, form=Num(size, True)) for base, size in (("y", depth), (beam.working.x.base, x)))
    return y - beam.e * at / beam.L


def _require_taut(beam: CableBeam, moment: Scalar, sag: Scalar) -> None:
    if not sag or not moment or beam.ordering.sign(moment / sag) == -1:
        beam.working.refuse(
            "these loads would slacken the cable: it cannot hang at that depth without being pushed. "
            "A downward load needs the cable below its chord AB."
        )


def _from_a_depth(beam: CableBeam) -> Name:
    moment, sag = beam.free(beam.cable.at), _below_the_chord(beam, beam.cable.at, beam.cable.size)
    _require_taut(beam, moment.value, sag.evaluate())
    return beam.script.calc(beam.script.name("H"), moment / sag, SHEAR)


def _from_the_dip(beam: CableBeam) -> Name:
    script, dip, rib = beam.script, beam.cable.size, beam.working.rib
    # To keep its depth within the dip at x, the cable needs a pull of the free moment over the room below the chord.
    room, found = dip - beam.chord * X, list[Point]()
    for start, end, moment in beam.moments.segments:
        places = [Root(start)] if start else []
        places += rib.roots(derivative(moment, AT_X) * room + moment * beam.chord, start, end)
        found += [Point(x, rib.at(moment, x) / rib.at(room, x), exact) for x, exact in places]
    # The lowest point is a support where the cable arrives there level.
    found += [Point(x, -beam.shears.at(x) / beam.chord) for x in (ZERO, beam.span) if not rib.at(room, x)]
    best = found[extreme([point.value for point in found], 1, beam.ordering)] if found else Point(ZERO, ZERO)
    _require_taut(beam, best.value, ONE)
    if not rib.at(room, best.x):
        if len(coefficients(beam.moments.segment(best.x).value, AT_X)) < 3:
            beam.working.refuse(
                "with its lowest point at a support, the dip does not fix the cable: give dip: {at: …, depth: …}."
            )
        script.say("The lowest point is the support {}, so the cable is level there.", beam.working.position(best.x))
        return script.calc(
            script.name("H"), Num(-beam.shears.at(best.x)) * data(beam.span) / data(beam.cable.drop), SHEAR
        )
    _place_the_lowest(beam, best, found)
    return script.calc(
        script.name("H"), beam.free(best.x, False) / _below_the_chord(beam, best.x, dip), SHEAR, names=False
    )


def _place_the_lowest(beam: CableBeam, best: Point, found: list[Point]) -> None:
    script, cable, position = beam.script, beam.cable, beam.working.position
    if beam.is_uniform and not cable.drop:
        script.say("By symmetry the lowest point is at midspan.")
    elif beam.is_uniform:
        script.why(
            "The cable is a parabola, so the distances from its lowest point to the supports are as the square "
            "roots of their heights above it."
        )
        first, second = (root(data(height), beam.ordering) for height in (cable.size, cable.size - cable.drop))
        script.calc(local(beam.working.x.base), data(beam.span) * first / (first + second), DISTANCE, proof=Num(best.x))
    elif best.x in beam.moments.breaks:
        script.say(
            "Try each load as the lowest point. The one that needs the greatest pull is right, since with less "
            "it would hang lower."
        )
        for x in (point.x for point in found if point is not best and beam.ordering.value(point.value) > 0):
            if x in beam.moments.breaks[1:-1]:
                pull = beam.free(x) / _below_the_chord(beam, x, cable.size)
                script.calc(local("H"), pull, SHEAR, ("It would need",), names=False)
        script.say("The lowest point is at {}.", position(best.x))
    else:
        start, end, moment = beam.moments.segment(best.x)
        lead = script.words("Between {} and {},", position(start), position(end))
        script.define(local("M", "0"), Num(moment), lead)
        equation: Node = Num(derivative(moment, AT_X))
        if cable.drop:
            equation = equation * Num(cable.size - beam.chord * X) + Num(moment) * Num(beam.chord)
        script.say(
            "At the lowest point the cable is level, and its depth is the dip. With H taken out between the two:"
        )
        with script.precision(best.exact):
            script.roots(Balance((), equation, names=False, numbers=True), [best.x], DISTANCE)


def _from_two_straight_parts(beam: CableBeam) -> Name:
    script, x = beam.script, beam.moments.breaks[1]
    S, a = script.let("cable", S=beam.cable.size, a=x)
    script.say(
        "The two straight parts add up to the length S, so the load, at a from A, lies on an ellipse with its "
        "foci at A and B."
    )
    square = (S**2 - beam.L**2) * (1 - ((2 * a - beam.L) / S) ** 2)
    dip = script.calc(local("y"), root(square, beam.ordering) / 2, DISTANCE, ("Its depth is",))
    moment = beam.free(x)
    return script.calc(script.name("H"), (moment if beam.ordering.value(moment.value) > 0 else -moment) / dip, SHEAR)


def _from_the_length(beam: CableBeam) -> Name:
    script, working, scale, cable = beam.script, beam.working, beam.scale, beam.cable
    if not cable.drop and not working.loads.strips and len(beam.moments.segments) == 2:
        return _from_two_straight_parts(beam)
    scale = scale if beam.ordering.value(scale) > 0 else -scale
    breaks = beam.moments.breaks
    ratios = [x / beam.span for x in breaks] + [beam.shears.at(x, side) / scale for x in breaks for side in SIDES]
    if not all(map(is_number, [beam.chord, cable.size / beam.span, *ratios])):
        raise UndecidedError(total([cable.size, beam.span, cable.drop, *ratios]))

    def excess(share: Scalar) -> Scalar:
        length = length_of(working, beam.slopes(share * scale))
        return without_surds(length / beam.span) - without_surds(cable.size / beam.span)

    share = by_trial(excess)
    # Under a uniform load `scale` is wL/2 and H is share × scale, so the dip wL²/8H is L/(4 × share).
    if beam.is_uniform and not cable.drop and not is_steep(beam.span / 2, beam.span / (4 * share), beam.ordering):
        S, w = script.let("cable", S=cable.size, w=2 * scale / beam.span)
        lead = ("The usual series S = L + 8h²/3L gives a first value for the dip,",)
        dip = script.calc(local("h", "approx"), root(3 * beam.L * (S - beam.L) / 8, beam.ordering), DISTANCE, lead)
        script.calc(local("H", "approx"), w * beam.L**2 / (8 * dip), SHEAR)
    script.say(
        "The true length is ∫√(1 + t²) dx, where the slope t is the chord's plus the simple beam's shear over "
        "H. It falls as H grows, so try some values."
    )
    for trial in round_numbers_beside(scale * share):
        script.say(
            "With {}, it is {} long.",
            script.equals(local("H").bound(trial), FORCE),
            script.amount(length_of(working, beam.slopes(trial)), LENGTH),
        )
    H = script.name("H").bound(scale * share)
    script.restate(H, SHEAR, ("Closing in gives",))
    script.say("Each trial is worked as this last one is, which gives the right length.")
    find_length(working, beam.slopes(H.value))
    return H
