"""A cable's horizontal pull, from whichever datum is given."""

from __future__ import annotations

from ...algebra import ONE, ZERO, Scalar, UndecidedError, total
from ...algebra.functions import is_number, without_surds
from ...algebra.piecewise import SIDES, Point, extreme
from ...algebra.roots import Root
from ...algebra.scalar import derivative
from ...algebra.trial import by_trial
from ...mechanics.ribs import AT_X, X
from ...model.units import FORCE, LENGTH
from ...trace.formulas import local, root
from ...trace.measures import DISTANCE, SHEAR
from ...trace.script import Balance
from ...trace.tree import NOUGHT, Derivative, Node, add
from ...trace.values import Value, data, evaluated, geometry, named, searched
from ..steps.profiles import root_of, value_at
from .cable_beam import CableBeam, degree_of
from .lengths import Half, find_length, length_of
from .trials import TRIAL_ERROR, trials_beside

_SERIES_ERROR = 0.05  # in the pull, from the usual series for the length, on the steepest cable that it is used for


def find_pull(beam: CableBeam) -> Value:
    ways = {"H": _given, "depth": _from_a_depth, "dip": _from_the_dip, "length": _from_the_length}
    return ways[beam.cable.datum](beam)


def _given(beam: CableBeam) -> Value:
    pull = named(beam.script.name("H"), evaluated(data(beam.cable.size)))
    beam.script.restate(pull, SHEAR, ("It is given:",))
    return pull


def _below_the_chord(beam: CableBeam, x: Value) -> Node:
    """How far the cable is below its chord at a section, where it is at the given depth below A."""
    depth = data(beam.cable.size)
    if not beam.cable.drop:
        return depth
    beam.script.why(
        "B is e below A, so the chord AB is ex/L below A. Where the cable is y below A, it is y − ex/L below the chord."
    )
    return named(local("y"), depth) - beam.e * named(local(beam.working.x.base), evaluated(x, in_full=True)) / beam.L


def _require_taut(beam: CableBeam, moment: Scalar, sag: Scalar) -> None:
    if not sag or not moment or beam.ordering.sign(moment / sag) == -1:
        beam.working.refuse(
            "these loads would slacken the cable: it cannot hang at that depth without being pushed. "
            "A downward load needs the cable below its chord AB."
        )


def _from_a_depth(beam: CableBeam) -> Value:
    x = data(beam.cable.at)
    moment, sag = beam.moment(x), _below_the_chord(beam, x)
    _require_taut(beam, moment.value, sag.evaluate())
    return beam.script.calc(beam.script.name("H"), moment / sag, SHEAR)


# From the dip


def _from_the_dip(beam: CableBeam) -> Value:
    script, cable = beam.script, beam.cable
    candidates = _pulls_needed(beam)
    lowest = Point(ZERO, ZERO)
    if candidates:
        lowest = candidates[extreme([point.value for point in candidates], 1, beam.ordering)]
    _require_taut(beam, lowest.value, ONE)
    if cable.size != beam.chord.value * lowest.x:
        x = _place_the_lowest(beam, lowest, candidates)
        return script.calc(script.name("H"), beam.moment(x) / _below_the_chord(beam, x), SHEAR, names=False)
    if degree_of(beam.moments.piece(lowest.x).function) < 2:
        beam.working.refuse(
            "with its lowest point at a support, the dip does not fix the cable: give dip: {at: …, depth: …}."
        )
    support = beam.working.position(lowest.x)
    script.say("The lowest point is the support {support}, so the cable is level there.", support=support)
    shear = evaluated(-beam.shears.at(data(lowest.x)))
    H = script.calc(script.name("H"), shear * data(cable.span) / data(cable.drop), SHEAR)
    # The other support then carries the whole load. A greater pull would leave the lowest point where it is.
    load_on_A = add(beam.working.vertical_loads()) if lowest.x else NOUGHT
    script.tie(beam.at_A + H * beam.chord, load_on_A)
    return H


def _pulls_needed(beam: CableBeam) -> list[Point]:
    """Each place that could be the lowest point, with the pull that would put it at the given dip."""
    rib, chord = beam.working.rib, beam.chord.value
    sag, found = beam.cable.size - chord * X, list[Point]()
    for start, end, moment in beam.moments.profile.segments:
        places = [Root(start)] if start else []
        places += rib.roots(derivative(moment, AT_X) * sag + moment * chord, start, end)
        found += [Point(x, rib.at(moment, x) / rib.at(sag, x), exact) for x, exact in places]
    # The lowest point is a support where the cable arrives there level.
    return found + [Point(x, -beam.shears.profile.at(x) / chord) for x in (ZERO, beam.span) if not rib.at(sag, x)]


def _place_the_lowest(beam: CableBeam, lowest: Point, candidates: list[Point]) -> Value:
    if beam.is_uniform:
        return _vertex(beam, lowest)
    if lowest.x in beam.moments.breaks:
        _try_the_others(beam, [point for point in candidates if point is not lowest])
        beam.script.say("The lowest point is at {place}.", place=beam.working.position(lowest.x))
        return geometry(lowest.x)
    return _where_it_is_level(beam, lowest)


def _vertex(beam: CableBeam, lowest: Point) -> Value:
    script, cable = beam.script, beam.cable
    if not cable.drop:
        script.say("By symmetry the lowest point is at midspan.")
        return evaluated(beam.L / 2)
    script.why(
        "The cable is a parabola, so the distances from its lowest point to the supports are as the square "
        "roots of their heights above it."
    )
    first, second = (root(data(height), beam.ordering) for height in (cable.size, cable.size - cable.drop))
    formula, searched = data(cable.span) * first / (first + second), root_of(beam.moments.functions[0], lowest.x)
    return evaluated(script.calc(local(beam.working.x.base), formula, DISTANCE, proof=searched))


def _try_the_others(beam: CableBeam, others: list[Point]) -> None:
    script = beam.script
    script.say(
        "Try each load as the lowest point. The one that needs the greatest pull is right, since with less "
        "it would hang lower."
    )
    joins = set(beam.moments.breaks[1:-1])
    for point in others:
        if beam.ordering.value(point.value) > 0 and point.x in joins:
            x = data(point.x)
            moment = beam.moment(x)
            pull = script.calc(local("H"), moment / _below_the_chord(beam, x), SHEAR, ("It would need",), names=False)
            script.tie(beam.moments.at(x) / pull + beam.chord * x, data(beam.cable.size))


def _where_it_is_level(beam: CableBeam, lowest: Point) -> Value:
    script, working, cable = beam.script, beam.working, beam.cable
    start, end, function = beam.moments.piece(lowest.x)
    lead = script.words("Between {start} and {end},", start=working.position(start), end=working.position(end))
    moment = evaluated(script.define(local("M", "0"), function, lead))
    equation: Node = evaluated(Derivative(moment, working.x))
    if cable.drop:
        equation = equation * evaluated(data(cable.size) - beam.chord * working.x) + moment * beam.chord
    script.say("At the lowest point the cable is level, and its depth is the dip. Eliminating H from these two gives")
    with script.precision(lowest.exact):
        (x,) = script.roots(Balance((), equation, names=False, numbers=True), [lowest.x], DISTANCE)
    script.tie(value_at(working.rib, moment, x), beam.moment(evaluated(x)))
    return evaluated(x)


# From the length


def _from_the_length(beam: CableBeam) -> Value:
    script, working, cable = beam.script, beam.working, beam.cable
    if not cable.drop and not working.loads.strips and len(beam.moments.pieces) == 2:
        return _from_two_straight_parts(beam)
    length = data(cable.size)
    H = named(script.name("H"), searched(_search_for_the_pull(beam), length, beam.chord, *beam.shears.functions))
    if beam.is_uniform and not cable.drop:
        _first_estimate(beam, H)
    script.say(
        "The true length is ∫√(1 + t²) dx, where the slope t is the chord's plus the simple beam's shear over "
        "H. It falls as H grows, so try some values."
    )
    for trial in trials_beside(H):
        script.say(
            "With {trial}, it is {length} long.",
            trial=script.equals(named(local("H"), trial), FORCE),
            length=script.amount(length_of(working, beam.slopes(trial)), LENGTH),
        )
    script.restate(H, SHEAR, ("Closing in gives",))
    script.say("Each trial is worked as this last one is, which gives the right length.")
    script.tie(find_length(working, beam.slopes(H)), length, within=TRIAL_ERROR)
    return H


def _search_for_the_pull(beam: CableBeam) -> Scalar:
    """Off the page, and in proportion to the loads and the span, so that those may be symbols."""
    cable, shears, breaks = beam.cable, beam.shears.profile, beam.moments.breaks
    scale = beam.typical_force if beam.ordering.value(beam.typical_force) > 0 else -beam.typical_force
    ratios = [x / beam.span for x in breaks] + [shears.at(x, side) / scale for x in breaks for side in SIDES]
    if not all(map(is_number, [beam.chord.value, cable.size / beam.span, *ratios])):
        raise UndecidedError(total([cable.size, beam.span, cable.drop, *ratios]))

    def excess(share: Scalar) -> Scalar:
        trial = searched(share * scale)
        length = length_of(beam.working, beam.slopes(trial)).value
        return without_surds(length / beam.span) - without_surds(cable.size / beam.span)

    return scale * by_trial(excess)


def _first_estimate(beam: CableBeam, H: Value) -> None:
    """The pull under a uniform load by the usual series for the length, unless the cable is too steep for that."""
    script, L = beam.script, beam.L
    middle = evaluated(L / 2)
    if Half(middle, evaluated(beam.moments.at(middle) / H)).is_steep(beam.ordering):
        return
    S, w = script.let("cable", S=beam.cable.size, w=evaluated(2 * beam.at_A / L, in_full=True))
    lead = ("The usual series S = L + 8h²/3L gives a first value for the dip,",)
    dip = script.calc(local("h", "approx"), root(3 * L * (S - L) / 8, beam.ordering), DISTANCE, lead)
    script.tie(script.calc(local("H", "approx"), w * L**2 / (8 * dip), SHEAR), H, within=_SERIES_ERROR)


def _from_two_straight_parts(beam: CableBeam) -> Value:
    script, x = beam.script, data(beam.moments.breaks[1])
    S, a = script.let("cable", S=beam.cable.size, a=x)
    script.say(
        "The two straight parts add up to the length S, so the load, at a from A, lies on an ellipse with its "
        "foci at A and B."
    )
    square = (S**2 - beam.L**2) * (1 - ((2 * a - beam.L) / S) ** 2)
    dip = script.calc(local("y"), root(square, beam.ordering) / 2, DISTANCE, ("Its depth is",))
    moment = beam.moment(x)
    size = moment if beam.ordering.value(moment.value) > 0 else -moment
    return script.calc(script.name("H"), size / dip, SHEAR)
