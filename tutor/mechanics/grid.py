"""A building frame under lateral loads: storeys of upright columns, with a row of beams on each."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from ..algebra import Scalar
from ..model.loads import JointForce
from ..model.structure import RIGID, SUPPORTS, End
from .layout import Layout


class Storey(NamedTuple):
    """`columns` are their top ends and `beams` their left ends, from the left."""

    columns: list[End]
    beams: list[End]
    height: Scalar
    pinned: bool  # at its feet


def find_storeys(layout: Layout) -> list[Storey] | str:
    """From the top down, or why the structure is no such frame."""
    structure, number = layout.structure, layout.loading.ordering.value
    if structure.kind != "frame":
        return "it is for building frames under lateral load"
    loads = layout.loading.problem.loads
    are_lateral = all(isinstance(load, JointForce) and not load.direction.y for load in loads)
    if not loads or not are_lateral or any(span.applied for span in layout.spans):
        return "it is for horizontal loads at the floors, and no others"
    for span in layout.spans:
        if span.slopes or span not in layout.core or span.connections != (RIGID, RIGID):
            fault = "slopes" if span.slopes else "is hinged or overhangs"
            return f"it needs rigidly joined columns and beams, but {span.name} {fault}"
    points = {name: structure.joints[name].position for name in layout.joints}
    levels = sorted({point.y for point in points.values()}, key=number, reverse=True)
    floors = [
        sorted((name for name, p in points.items() if p.y == level), key=lambda n: number(points[n].x))
        for level in levels
    ]
    kinds = {joint.support for joint in structure.supported}
    are_alike = kinds in ({SUPPORTS["fixed"]}, {SUPPORTS["pin"]})
    if not are_alike or {joint.name for joint in structure.supported} != set(floors[-1]):
        return "it needs the columns to stand at one level, all fixed or all pinned"
    found = []
    for (upper, lower), (top, bottom) in zip(pairwise(floors), pairwise(levels), strict=True):
        under = {points[name].x: name for name in lower}
        columns = [End(name, under.get(points[name].x, "")) for name in upper]
        beams = [End(*pair) for pair in pairwise(upper)]
        feet = [column.far for column in columns]
        if not (beams and all(map(layout.has_end, (*columns, *beams))) and _is_a_run(feet, lower)):
            return (
                "it needs a regular grid, with a column under every joint and a beam across every bay, unlike the "
                f"floor at {upper[0]}"
            )
        found.append(Storey(columns, beams, top - bottom, lower is floors[-1] and SUPPORTS["pin"] in kinds))
    if sum(len(storey.columns) + len(storey.beams) for storey in found) != len(layout.spans):
        return "it needs a regular grid, with no member but the columns and the floors' beams"
    return found


def _is_a_run(part: list[str], whole: list[str]) -> bool:
    return whole[whole.index(part[0]) :][: len(part)] == part
