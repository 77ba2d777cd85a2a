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
            yield (
                tuple(at + share * part for at, part in zip(truss.points[first.start], truss.runs[first], strict=True)),
                None,
            )


def find_cut(truss: Truss, bar: Member, known: Collection[object], liked: frozenset[str] | None = None) -> Cut | None:
    """The one through the fewest bars, with a side on which every reaction is `known`; `liked`, if it will do."""
    found = []
    for pivot, direction in _choices(truss, bar):
        counts = {
            other: cross(minus(truss.points[other.start], pivot), run) if pivot else dot(run, direction or ())
            for other, run in truss.runs.items()
        }
        if not counts[bar]:
            continue
        parts = Parts()
        for other in (
            other for other in truss.bars if other is not bar and counts[other] and tension(other) not in known
        ):
            parts.join(other.start, other.end)
        if parts.of(bar.start) == parts.of(bar.end):
            continue
        for other in sorted(truss.bars, key=lambda other: not counts[other]):
            if {parts.of(other.start), parts.of(other.end)} != {parts.of(bar.start), parts.of(bar.end)}:
                parts.join(other.start, other.end)
        for joint in bar.ends[0]:
            side = frozenset(name for name in truss.points if parts.of(name) == parts.of(joint))
            if all(reaction in known for reaction in truss.restraints if reaction.joint in side):
                found.append(
                    Cut(side, [b for b in truss.bars if (b.start in side) != (b.end in side)], pivot, direction)
                )
    joints = set(truss.points.values())
    return min(
        found,
        key=lambda cut: (
            cut.side != liked,
            max(len(cut.bars), 3),
            min(len(cut.side), len(joints) - len(cut.side)) == 1,
            cut.pivot is not None and cut.pivot not in joints,
            len(cut.side),
        ),
        default=None,
    )
