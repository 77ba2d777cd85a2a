"""Where a moving load does its worst.

Between the positions at which a load passes a corner of the influence line, its effect is one polynomial in the
position. So the extremes are at those positions or at the polynomial's turning points, and nothing is stepped.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from ..algebra import ONE, ZERO, Scalar, total
from ..algebra.functions import from_float, inexact, without_surds
from ..algebra.piecewise import SIDES, Side, extreme
from ..algebra.roots import Root, float_roots, roots_between
from ..algebra.scalar import antiderivative, atom_of, coefficients, derivative, substitute, variable
from ..model.loads import Traffic
from .profiles import Cut, Profile, Segment, combined
from .ribs import AT_X, Rib, X

P = variable("place")  # of the load's left end
AT_P = atom_of(P)
_GAUSS = ((-(0.6**0.5), 5 / 18), (0.0, 8 / 18), (0.6**0.5, 5 / 18))


class Train(NamedTuple):
    """Axles at `offsets` from its left end or, with no weights, a UDL between the two offsets."""

    offsets: tuple[Scalar, ...]
    weights: tuple[Scalar, ...] = ()
    udl: Scalar = ZERO
    turned: bool = False


def trains(traffic: Traffic) -> list[Train]:
    if traffic.udl:
        return [Train((ZERO, traffic.length) if traffic.length else (), udl=traffic.udl)]
    forwards = Train(tuple(accumulate(traffic.gaps, initial=ZERO)), traffic.axles)
    backwards = Train(tuple(accumulate(traffic.gaps[::-1], initial=ZERO)), traffic.axles[::-1], turned=True)
    is_symmetric = forwards.offsets == backwards.offsets and forwards.weights == backwards.weights
    return [forwards, backwards] if traffic.reversible and not is_symmetric else [forwards]


class Placing(NamedTuple):
    """`axles` are those on the span, each with its place and any side of it that it is on; `parts` are covered."""

    train: Train
    at: Root
    value: Scalar
    axles: tuple[tuple[Scalar, Scalar, Side | None], ...] = ()
    parts: tuple[tuple[Scalar, Scalar], ...] = ()
    sweep: Scalar | None = None  # the effect as a function of the position, where it is level
    is_level: bool = False


class Response(NamedTuple):
    """An effect at any section: each line times its lever there, less the load itself if it is to the left."""

    parts: Sequence[tuple[Profile, Profile]]
    power: int  # 1 for a moment, 0 for a shear
    share: Scalar = ONE

    @property
    def rib(self) -> Rib:
        return self.parts[0][0].rib

    def line(self, section: Scalar, side: Side) -> Profile:
        rib = self.rib
        own = Profile.between(
            [section], lambda x: ZERO if rib.ordering.compare(x, section) >= 0 else -((section - X) ** self.power), rib
        )
        whole = combined([(self.share, own), *((lever.at(section, side), line) for line, lever in self.parts)])
        return whole if self.power else replace(whole, cut=Cut(section, side, self.share))


def area(line: Profile, low: Scalar, high: Scalar) -> Scalar:
    return total(segment_area(line, own) for own in line.within(low, high).segments) if low != high else ZERO


def segment_area(line: Profile, segment: Segment) -> Scalar:
    rib, (start, end, value) = line.rib, segment
    if line.is_polynomial:
        primitive = antiderivative(value, AT_X)
        return rib.at(primitive, end) - rib.at(primitive, start)
    rib.require_proportion(value, start, end)
    function, low, step = rib.sampler(value), rib.number(start), rib.number(end - start) / 200
    mean = sum(w * function(low + step * (panel + (1 + t) / 2)) for panel in range(200) for t, w in _GAUSS) / 200
    middle = rib.at(value, (start + end) / 2) or ONE
    unit = middle / from_float(rib.number(middle))  # the symbols that scale it
    return (end - start) * without_surds(unit) * from_float(mean)


def ordinate(line: Profile, x: Scalar, side: Side | None) -> Scalar:
    return line.at(x, side) if side else line.exactly_at(x)


def _on_the_span(x: Scalar, rib: Rib) -> Scalar:
    if rib.ordering.compare(x, ZERO) < 0:
        return ZERO
    return rib.span if rib.ordering.compare(x, rib.span) > 0 else x


def placed(line: Profile, train: Train, at: Root) -> list[Placing]:
    """The load just past a position, just short of it, and on it: these differ if an axle is on a jump or an end."""
    compare, span = line.rib.ordering.compare, line.rib.span
    places = [at.value + offset for offset in train.offsets]
    if not train.weights:
        low, high = (_on_the_span(x, line.rib) for x in places)
        return [Placing(train, at, train.udl * area(line, low, high), parts=((low, high),) if low != high else ())]
    found: dict[Scalar, Placing] = {}
    # Each side, with the end at which an axle is then off the span.
    ways: list[tuple[Side | None, Scalar | None]] = [("right", span), ("left", ZERO), (None, None)]
    for side, off in ways:
        axles = tuple(
            (weight, x, side)
            for weight, x in zip(train.weights, places, strict=True)
            if compare(x, ZERO) >= 0 >= compare(x, span) and x != off
        )
        value = total(weight * ordinate(line, x, side) for weight, x, _ in axles)
        found.setdefault(value, Placing(train, at, value, axles))
    return list(found.values())


def _intervals(breaks: Sequence[Scalar], line: Profile, train: Train) -> list[tuple[Scalar, Scalar]]:
    return list(pairwise(line.rib.ordering.sort(x - offset for x in breaks for offset in train.offsets)))


def swept(line: Profile, train: Train, inside: Scalar) -> Scalar:
    """The effect as a polynomial in the position, for positions near one that is inside an interval."""
    compare, span, terms = line.rib.ordering.compare, line.rib.span, []
    for offset, weight in zip(train.offsets, train.weights or (-train.udl, train.udl), strict=True):
        if compare(x := inside + offset, ZERO) <= 0:
            continue
        if compare(x, span) >= 0:
            if not train.weights:
                terms.append(weight * area(line, ZERO, span))
            continue
        start, _, value = line.segment(x)
        if not train.weights:
            primitive = antiderivative(value, AT_X)
            value = area(line, ZERO, start) + primitive - line.rib.at(primitive, start)
        terms.append(weight * substitute(value, {AT_X: P + offset}))
    return total(terms)


def _roots(function: Scalar, low: Scalar, high: Scalar, line: Profile) -> list[Root]:
    found = roots_between(coefficients(function, AT_P), low, high, line.rib.ordering)
    return [Root(x if exact else inexact(x), exact) for x, exact in found]


def _levels_by_trial(line: Profile, train: Train, low: Scalar, high: Scalar) -> list[Root]:
    """For a line that is no polynomial."""
    rib, middle, span = line.rib, (low + high) / 2, line.rib.number(line.rib.span)
    rib.require_proportion(total(train.weights) * X, low, high)
    parts = []
    for offset, weight in zip(train.offsets, train.weights or (-ONE, ONE), strict=True):
        if rib.ordering.compare(middle + offset, ZERO) > 0 > rib.ordering.compare(middle + offset, rib.span):
            parts.append((rib.sampler(line.segment(middle + offset).value), rib.number(offset), rib.number(weight)))

    def summed(p: float) -> float:
        return sum(weight * function(p + offset) for function, offset, weight in parts)

    step = 1e-4 * rib.number(high - low)
    rate = (lambda p: summed(p + step) - summed(p - step)) if train.weights else summed
    places = float_roots(rate, rib.number(low) + 2 * step, rib.number(high) - 2 * step) if parts else []
    return [Root(rib.span * from_float(round(p / span, 6)), False) for p in places]


def placings(line: Profile, train: Train, sense: int) -> list[Placing]:
    """Every position at which an extreme can lie, from the left."""
    if not train.offsets:
        return [covering(line, train, sense)]
    intervals = _intervals(line.breaks, line, train)
    found = placed(line, train, Root(intervals[0][0]))
    for low, high in intervals:
        if line.is_polynomial:
            sweep = swept(line, train, (low + high) / 2)
            levels = _roots(derivative(sweep, AT_P), low, high, line)
        else:
            sweep, levels = None, _levels_by_trial(line, train, low, high)
        found += [placed(line, train, at)[0]._replace(sweep=sweep, is_level=True) for at in levels]
        found += placed(line, train, Root(high))
    return found


def astride(line: Profile, train: Train) -> Placing | None:
    """A short UDL on a triangular line, where the peak divides it as it divides the span."""
    span, sides = line.rib.span, line.segments
    if len(sides) != 2 or not line.is_straight or line.at(ZERO) or line.at(span) or line.jumps(sides[0].end):
        return None
    length = train.offsets[1]
    if line.rib.ordering.compare(length, span) >= 0:
        return None
    at = sides[0].end * (1 - length / span)
    return placed(line, train, Root(at))[0]._replace(sweep=swept(line, train, at), is_level=True)


def covering(line: Profile, train: Train, sense: int) -> Placing:
    """A load that may cover any parts stands wherever the line has the sign that is wanted."""
    parts: list[tuple[Root, Root]] = []
    for low, high, value in line.stretches():
        if line.rib.ordering.compare(value, ZERO) != sense:
            continue
        if parts and parts[-1][1] == low:
            parts[-1] = parts[-1][0], high
        else:
            parts.append((low, high))
    ends = tuple((low.value, high.value) for low, high in parts)
    at = Root(ends[0][0] if ends else ZERO, all(end.exact for part in parts for end in part))
    return Placing(train, at, train.udl * total(area(line, *part) for part in ends), parts=ends)


def worst(found: Sequence[Placing], sense: int, line: Profile) -> Placing:
    """Of equals, the first."""
    ordering = line.rib.ordering
    best = found[extreme([placing.value for placing in found], sense, ordering)]
    size = abs(ordering.value(best.value))
    return next(own for own in found if own is best or abs(ordering.value(own.value - best.value)) < 1e-9 * size)


class Critical(NamedTuple):
    """A section and a position together. The section is at a joint, under an `axle`, or where the shear is nil."""

    train: Train
    at: Root
    section: Scalar
    side: Side
    value: Scalar
    axle: int | None = None
    sweep: Scalar | None = None


def criticals(response: Response, train: Train, low: Scalar, high: Scalar) -> Iterator[Critical]:
    """Every pair at which an extreme can lie, with the section between two places. All must be polynomials."""
    line = response.parts[0][0]
    ordering = line.rib.ordering
    joints = [x for _, lever in response.parts for x in lever.within(low, high).breaks]
    for first, last in _intervals([*joints, *(x for own, _ in response.parts for x in own.breaks)], line, train):
        middle = (first + last) / 2
        sweeps = [swept(own, train, middle) for own, _ in response.parts]
        edges: dict[Scalar, tuple[Scalar, int | None]] = {x: (x, None) for x in joints}
        for index, offset in enumerate(train.offsets):
            if ordering.compare(low, middle + offset) < 0 < ordering.compare(high, middle + offset):
                edges[middle + offset] = P + offset, index
        for left, right in pairwise(ordering.sort(edges)):
            effect = total(
                sweep * lever.segment(left).value for sweep, (_, lever) in zip(sweeps, response.parts, strict=True)
            )
            effect = effect + response.share * _own_effect(response, train, middle, left)
            beyond = next(x for x in ordering.sort(joints) if ordering.compare(x, left) > 0)
            for edge, axle in (edges[right], edges[left]):
                sweep = substitute(effect, {AT_X: edge})
                for at in (Root(first), *_roots(derivative(sweep, AT_P), first, last, line), Root(last)):
                    section, value = (substitute(own, {AT_P: at.value}) for own in (edge, sweep))
                    side: Side = "left" if section == beyond else "right"
                    yield Critical(train, at, section, side, value, axle, None if at.value in (first, last) else sweep)
            yield from _peaks(effect, train, (first, last), (edges[left][0], edges[right][0]), line)
    yield from _from_end_to_end(response, train, ordering.sort(joints))


def _from_end_to_end(response: Response, train: Train, joints: Sequence[Scalar]) -> Iterator[Critical]:
    """With an axle on each end at once, which no nearby position comes close to."""
    rib = response.rib
    for at in (-offset for offset in train.offsets if train.weights and offset + rib.span in train.offsets):
        places: dict[Scalar, int | None] = {at + offset: index for index, offset in enumerate(train.offsets)}
        for (x, axle), side in product((places | dict.fromkeys(joints)).items(), SIDES):
            inside = rib.ordering.compare(x, joints[0]) >= 0 >= rib.ordering.compare(x, joints[-1])
            if inside and x != joints[0 if side == "left" else -1]:
                for placing in placed(response.line(x, side), train, Root(at)):
                    yield Critical(train, Root(at), x, side, placing.value, axle)


def _own_effect(response: Response, train: Train, middle: Scalar, left: Scalar) -> Scalar:
    """Of the loads on the span to the left of a section that is just past `left`."""
    compare, power, terms = response.rib.ordering.compare, response.power, []
    for offset, weight in zip(train.offsets, train.weights or (train.udl, -train.udl), strict=True):
        before = compare(middle + offset, ZERO) < 0
        if compare(middle + offset, left) > 0 or (before and train.weights):
            continue
        arm = X if before else X - P - offset
        terms.append(-weight * (arm**power if train.weights else arm ** (power + 1) / (power + 1)))
    return total(terms)


def _peaks(
    effect: Scalar, train: Train, limits: tuple[Scalar, Scalar], edges: tuple[Scalar, Scalar], line: Profile
) -> Iterator[Critical]:
    """Where the effect is a parabola along the span, its vertex."""
    if len(parts := coefficients(effect, AT_X)) != 3:
        return
    (c, b, a), ordering = parts, line.rib.ordering
    dc, db, da = (derivative(part, AT_P) for part in parts)
    for at in (Root(limits[0]), *_roots(4 * a * a * dc - 2 * a * b * db + b * b * da, *limits, line), Root(limits[1])):
        first, second, third, low, high = (substitute(own, {AT_P: at.value}) for own in (c, b, a, *edges))
        if third and ordering.compare(low, section := -second / (2 * third)) <= 0 <= ordering.compare(high, section):
            sweep = c - b * b / (4 * a) if not da and at.value not in limits else None
            yield Critical(train, at, section, "right", first + second * section / 2, None, sweep)


def peak_under(response: Response, placing: Placing, near: float) -> Scalar | None:
    """The turning point of the moment diagram under a UDL that stands still, which is nearest to a place."""
    udl, rib = placing.train.udl, response.rib
    half = udl * response.share / 2
    ends = [end for low, high in placing.parts for end in ((low, -half), (high, half))]
    own = Profile.between(
        [x for x, _ in ends],
        lambda at: total(size * (X - x) ** 2 for x, size in ends if rib.ordering.compare(x, at) <= 0),
        rib,
    )
    parts = [(udl * total(area(line, *part) for part in placing.parts), lever) for line, lever in response.parts]
    diagram = combined([(ONE, own), *parts])
    places = [point.x for segment in diagram.segments for point in diagram.turning_points(segment)]
    return min(places, key=lambda x: abs(rib.number(x) - near), default=None)
