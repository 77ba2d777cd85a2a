"""The elastic end moments from which each stage of the hinge-by-hinge method starts.

The force in each link is tied to the joints' movements by the link's flexibility. Eliminating the forces from the
equations of equilibrium is the stiffness method. The checks solve the same structure by other code.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.linear import Elimination, accumulate
from ...model.span_loads import couples, load_moment
from ...model.structure import RIGID, End, flexibility
from ..kinematics import Freedom, Link, freedoms, links, translation
from ..loading import Loading
from ..spans import Span

Unknown: TypeAlias = Freedom | int  # a movement of a joint, or the index of a link for its force


class Deformation(NamedTuple):
    """A link's deformation: a share of each force, by the index of its link, and what the loads on its span add."""

    flexibilities: dict[Unknown, Scalar]
    free: Scalar = ZERO


class ElasticFrame:
    """A frame of straight members under forces alone. Its end moments are clockwise."""

    def __init__(self, loading: Loading) -> None:
        self.loading, self.links = loading, links(loading)
        self.freedoms = freedoms(loading.structure)
        self.ends = {
            link.owner: index
            for index, link in enumerate(self.links)
            if link.kind == "bending" and isinstance(link.owner, End)
        }
        # Solving for EI times each movement keeps a common symbol out of the arithmetic.
        rigidities = [self.links[index].stiffness for index in self.ends.values()]
        self.unit = next((EI for EI in rigidities if EI is not RIGID), ONE)
        self.deformations = [self._deformation(index, link) for index, link in enumerate(self.links)]

    def under_the_loads(self) -> dict[End, Scalar]:
        return self._end_moments(None)

    def with_a_kink(self, end: End) -> dict[End, Scalar]:
        """With no load, and one end turned clockwise behind its joint by a unit angle."""
        return self._end_moments(end)

    def _span(self, end: End) -> Span:
        return self.loading.spans[self.loading.structure.member(end)]

    def _rotation(self, end: End, bending: Scalar, shearing: Scalar = ZERO) -> Deformation:
        """An end's rotation from its chord. `bending` is 1/EI and `shearing` is 1/GA."""
        span = self._span(end)
        L = span.length
        first, second, third = (load_moment(span.loads, order) for order in (1, 2, 3))
        if end == span.ends[0]:
            free = (2 * L**2 * first - 3 * L * second + third) / (6 * L)
        else:
            free = (third - L**2 * first) / (6 * L)
        couple = total(load.size for load in couples(span.loads))
        near, far = bending * L / 3 + shearing / L, shearing / L - bending * L / 6
        return Deformation({self.ends[end]: near, self.ends[end.opposite]: far}, bending * free + shearing * couple / L)

    def _deformation(self, index: int, link: Link) -> Deformation:
        if not isinstance(link.owner, End) or link.kind == "spring":
            return Deformation({index: self.unit * flexibility(link.stiffness)})
        span = self._span(link.owner)
        if link.kind == "axial":
            return Deformation({index: self.unit * span.axial_flexibility})
        return self._rotation(link.owner, self.unit * span.bending_compliance, self.unit * span.shear_compliance)

    def _joint_loads(self) -> dict[Freedom, Scalar]:
        """The loads on the joints, and those that simply supported spans would pass to them."""
        loads: dict[Freedom, Scalar] = {("r", joint): couple for joint, couple in self.loading.couples.items()}
        for joint in self.loading.structure.joints:
            accumulate(loads, translation(joint, self.loading.force(joint)))
        for span in self.loading.spans.values():
            for direction, on_span in ((span.axis.right_normal(), span.loads), (span.axis, span.axial_loads)):
                at_end = load_moment(on_span, 1) / span.length
                accumulate(loads, translation(span.start, direction), load_moment(on_span, 0) - at_end)
                accumulate(loads, translation(span.end, direction), at_end)
        return loads

    def _end_moments(self, kinked: End | None) -> dict[End, Scalar]:
        is_loaded = kinked is None
        system: Elimination[Unknown] = Elimination([*range(len(self.links)), *self.freedoms])
        equilibrium: dict[Freedom, dict[Unknown, Scalar]] = {freedom: {} for freedom in self.freedoms}
        kink = {} if kinked is None else {self.ends[kinked]: self.unit}
        for index, (link, deformation) in enumerate(zip(self.links, self.deformations, strict=True)):
            compatibility: dict[Unknown, Scalar] = dict(link.row.items())
            accumulate(compatibility, deformation.flexibilities, -ONE)
            system.add(compatibility, deformation.free if is_loaded else kink.get(index, ZERO))
            for freedom, share in link.row.items():
                equilibrium[freedom][index] = share
        loads = self._joint_loads() if is_loaded else {}
        for freedom, row in equilibrium.items():
            system.add(row, loads.get(freedom, ZERO))
        self._share_among_rigid_members(system, is_loaded)
        forces = system.solution()
        return {end: forces[index] for end, index in self.ends.items()}

    def _share_among_rigid_members(self, system: Elimination[Unknown], is_loaded: bool) -> None:
        """Moments that equilibrium leaves open in rigid members are shared as by equal, very large rigidities."""
        rigid = [end for end in self.ends if self._span(end).is_rigid]
        if not rigid:
            return
        for self_stress in system.null_space():
            row: dict[Unknown, Scalar] = {}
            gap: Scalar = ZERO
            for end in rigid:
                moment, rotation = self_stress[self.ends[end]], self._rotation(end, ONE)
                accumulate(row, rotation.flexibilities, moment)
                gap = gap + moment * rotation.free
            system.add(row, -gap if is_loaded else ZERO)
