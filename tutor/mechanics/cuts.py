"""Sections through a plane truss that leave one bar's force alone in an equation."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from ..algebra import Scalar
from ..model.structure import Member
from .redundants import Parts
from .truss import Triple, Truss, dot, minus, tension


class Cut(NamedTuple):
    """The other cut bars' unknown forces pass through `pivot`, or else are square to `direction`."""

    side: frozenset[str]
    bars: list[Member]
    pivot: Triple | None
    direction: Triple | None


def cross(first: Triple, second: Triple) -> Scalar:
    return first[0] * second[1] - first[1] * second[0]


def _choices(truss: Truss, bar: Member) -> Iterator[tuple[Triple | None, Triple | None]]:
    """Pivots and directions to try: nearby joints, the normals to nearby bars, and where those bars' lines meet."""
    near = list(dict.fromkeys(other for joint in bar.ends[0] for other in truss.bars_at(joint) if other is not bar))
    reach = dict.fromkeys(
        joint for other in near for end in other.ends[0] for own in truss.bars_at(end) for joint in own.ends[0]
    )
    yield from ((truss.points[joint], None) for joint in reach)
    ways = [tuple(part / other.length for part in truss.runs[other]) for other in near]
    normals = [(-y, x) if truss.problem.ordering.value(x or -y) > 0 else (y, -x) for x, y in ways]
    yield from ((None, normal) for normal in dict.fromkeys(normals))
    for first, second in combinations(near, 2):
        if set(first.ends[0]).isdisjoint(second.ends[0]) and (skew := cross(truss.runs[first], truss.runs[second])):
            share = cross(minus(truss.points[second.start], truss.points[first.start]), truss.runs[second]) / skew
            start, run = truss.points[first.start], truss.runs[first]
            yield tuple(at + share * part for at, part in zip(start, run, strict=True)), None


def _sides(truss: Truss, bar: Member, whole: list[Member], better_whole: list[Member]) -> Iterator[frozenset[str]]:
    """Ways to part a bar's two ends without cutting those in `whole`, or needlessly those in `better_whole`."""
    for favoured in bar.ends[0]:
        parts = Parts()
        for other in whole:
            parts.join(other.start, other.end)
        if parts.of(bar.start) == parts.of(bar.end):
            return
        rest = sorted(truss.bars, key=lambda own: parts.of(favoured) not in map(parts.of, own.ends[0]))
        for other in (*better_whole, *rest):
            if {parts.of(other.start), parts.of(other.end)} != {parts.of(bar.start), parts.of(bar.end)}:
                parts.join(other.start, other.end)
        yield from (frozenset(name for name in truss.points if parts.of(name) == parts.of(end)) for end in bar.ends[0])


def find_cut(
    truss: Truss,
    bar: Member,
    known: Collection[object],
    liked: frozenset[str] | None = None,
    wanted: Collection[Member] = (),
) -> Cut | None:
    """The one through the fewest bars, with a side on which every reaction is `known`; `liked`, if it will do."""
    found, joints = [], set(truss.points.values())
    for pivot, direction in _choices(truss, bar):
        counting = [
            other
            for other, run in truss.runs.items()
            if (cross(minus(truss.points[other.start], pivot), run) if pivot else dot(run, direction or ()))
        ]
        if bar not in counting:
            continue
        whole = [other for other in counting if other is not bar and tension(other) not in known]
        for side in (*_sides(truss, bar, whole, counting), *([liked] if liked else [])):
            bars = [own for own in truss.bars if (own.start in side) != (own.end in side)]
            if bar not in bars or any(own in whole for own in bars):
                continue
            if all(reaction in known for reaction in truss.restraints if reaction.joint in side):
                merits = (
                    side != liked,
                    max(len(bars), 3),
                    -sum(own in wanted for own in bars),
                    min(len(side), len(joints) - len(side)) == 1,
                    sum(own in counting for own in bars),  # an equation that leans on no other answer is the safest
                    pivot is not None and pivot not in joints,
                    len(side),
                )
                found.append((merits, Cut(side, bars, pivot, direction)))
    return min(found, key=lambda item: item[0])[1] if found else None
