"""A structure as the hand methods see it: spans between joints that matter, overhangs, and the ways it can sway."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from ..algebra import ONE, ZERO, Scalar
from ..algebra.linear import Elimination, dependencies
from ..model.structure import DOWN, RIGID, End, Member, Stiffness, Vector
from .kinematics import Freedom, Row, chord_rotation, links, support_links
from .loading import Loading
from .spans import Couple, Force, Span, joined, shifted


@dataclass(frozen=True, eq=False)
class Movement:
    """A displacement of the joints that turns none of them. A sway has unit size at `joint`, along `direction`."""

    moves: dict[str, Vector]
    joint: str = ""
    direction: Vector = DOWN

    def across(self, span: Span, joint: str) -> Scalar:
        return self.moves[joint].dot(span.axis.right_normal())

    def chord(self, span: Span) -> Scalar:
        """The clockwise rotation of the line between the span's ends."""
        return (self.across(span, span.end) - self.across(span, span.start)) / span.length


class Layout:
    """With `merge`, members that continue one another through a plain joint become one span."""

    def __init__(self, loading: Loading, merge: bool = True) -> None:
        self.loading, self.structure = loading, loading.structure
        self.spans = list(_merged(loading) if merge else loading.spans.values())
        self._of_member = {member: span for span in self.spans for member in span.members}
        self._of_end = {end: span for span in self.spans for end in span.ends}
        self.ends_at: dict[str, list[End]] = {}
        for name in self.structure.joints:
            if ends := [end for end in self._of_end if end.near == name]:
                self.ends_at[name] = ends
        # The inner end of every overhang, outermost first.
        self.cantilevers = self._cantilevers()
        # A structure that is all overhang keeps its spans, or the methods would have nothing to work on.
        self.overhangs = self.cantilevers if len(self.cantilevers) < len(self.spans) else []
        hanging = {self._of_end[end] for end in self.overhangs}
        self.core = [span for span in self.spans if span not in hanging]
        self.joints = [name for name in self.ends_at if any(name in span.ends[0] for span in self.core)]
        self._attached = {
            name: [end for end in ends if self._of_end[end] not in hanging and self.connection(end)]
            for name, ends in self.ends_at.items()
        }

    def _cantilevers(self) -> list[End]:
        remaining = {name: list(ends) for name, ends in self.ends_at.items()}
        found = []
        tips = list(remaining)
        for name in tips:
            if len(remaining[name]) == 1 and not self.structure.joints[name].support.holds:
                inner = remaining[name].pop().opposite
                remaining[inner.near].remove(inner)
                found.append(inner)
                tips.append(inner.near)
        return found

    @cached_property
    def by_members(self) -> Layout:
        """The same structure with every member a span of its own."""
        return self if len(self.spans) == len(self.structure.members) else Layout(self.loading, merge=False)

    def span(self, end: End) -> Span:
        return self._of_end[end]

    def span_of(self, member: Member) -> Span:
        return self._of_member[member]

    def has_end(self, end: End) -> bool:
        return end in self._of_end

    def connection(self, end: End) -> Stiffness:
        return self._of_end[end].connection(end.near)

    def attached(self, joint: str) -> list[End]:
        """The ends, other than overhangs, that a joint's rotation bends."""
        return self._attached[joint]

    def outboard(self, inner: End) -> Iterator[End]:
        """The inner ends of an overhang and of all that it carries."""
        yield inner
        for end in self.ends_at[inner.far]:
            if end != inner.opposite:
                yield from self.outboard(end)

    @cached_property
    def sways(self) -> list[Movement]:
        return self._movements[1]

    @cached_property
    def imposed(self) -> Movement:
        return self._movements[0]

    @cached_property
    def _movements(self) -> tuple[Movement, list[Movement]]:
        return self.movements()

    def movements(self, level: Collection[Span] = ()) -> tuple[Movement, list[Movement]]:
        """What the supports' own movement imposes, and the sways left free. The spans in `level` may not turn."""
        order: list[Freedom] = [("v", name) for name in self.joints]
        ties: list[tuple[Row, Scalar]] = [
            ({key: value for key, value in link.row.items() if key in order}, link.imposed)
            for link in support_links(self.loading)
            if link.kind == "support" and link.stiffness is RIGID and ("v", link.owner) in link.row
        ]
        # A guided end follows its neighbour, not the other way round.
        order.sort(
            key=lambda key: (
                not (len(self.ends_at[str(key[1])]) == 1 and self.span(self.ends_at[str(key[1])][0]) in level)
            )
        )
        system = Elimination(order)
        for row, imposed in [*ties, *((chord_rotation(span), ZERO) for span in level)]:
            system.add(row, imposed)

        def moves(values: dict[Freedom, Scalar], sign: Scalar) -> dict[str, Vector]:
            return {name: Vector(ZERO, sign * values["v", name]) for name in self.joints}

        sways = [
            Movement(moves(mode, -ONE), str(joint))
            for (_, joint), mode in zip(system.free, system.null_space(), strict=True)
        ]
        return Movement(moves(system.solution(), ONE)), sways

    @cached_property
    def rigid_states(self) -> list[dict[End, Scalar]]:
        """Sets of end moments that rigid spans and their supports can hold with no load, which statics leaves open."""
        if all(span.EI is not RIGID for span in self.spans):
            return []
        rigid = [link for link in links(self.loading) if link.stiffness is RIGID]
        states = []
        for state in dependencies([link.row for link in rigid]):
            moments = {rigid[index].owner: size for index, size in state.items() if rigid[index].kind == "bending"}
            on_spans = {
                end: moments.get(inner, ZERO)
                for span in self.spans
                for end, inner in zip(span.ends, (span.members[0].ends[0], span.members[-1].ends[1]), strict=True)
            }
            if any(on_spans.values()):
                states.append(on_spans)
        return states


def _merged(loading: Loading) -> Iterator[Span]:
    spans = list(loading.spans.values())
    current = spans[0]
    for span in spans[1:]:
        if not _continues(loading, current, span):
            yield current
            current = span
            continue
        joint, at, normal = span.start, current.length, span.axis.right_normal()
        across = [Force(at, size) for force in loading.forces[joint] if (size := force.dot(normal))]
        along = [Force(at, size) for force in loading.forces[joint] if (size := force.dot(span.axis))]
        couples = [Couple(at, loading.couples[joint])] if loading.couples[joint] else []
        current = replace(
            current,
            end=span.end,
            length=at + span.length,
            connections=(current.connections[0], span.connections[1]),
            members=current.members + span.members,
            loads=joined([*current.loads, *across, *couples, *(shifted(load, at) for load in span.loads)]),
            axial_loads=joined([*current.axial_loads, *along, *(shifted(load, at) for load in span.axial_loads)]),
            elongation=current.elongation + span.elongation,
        )
    yield current


def _continues(loading: Loading, first: Span, second: Span) -> bool:
    joint = second.start
    return (
        first.end == joint
        and not loading.structure.joints[joint].support.holds
        and len(loading.structure.ends_at(joint)) == 2
        and first.connections[1] is second.connections[0] is RIGID
        and (first.axis, first.EI, first.EA, first.curvature) == (second.axis, second.EI, second.EA, second.curvature)
        and first.elongation * second.length == second.elongation * first.length
    )
