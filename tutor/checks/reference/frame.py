"""The reference solver: the direct stiffness method in exact arithmetic. It checks answers and never supplies one.

A rigid link (a support, an inextensible or rigid member) is a constraint, and its force is the multiplier.
The forces of a member that is circular, or that shears, are unknowns too, tied to its strains by its flexibility.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.linear import Elimination, accumulate, dependencies, dot
from ...algebra.piecewise import Piecewise, started, sum_at
from ...algebra.roots import Root
from ...algebra.scalar import content
from ...mechanics.arcs import ArcState
from ...mechanics.diagrams import PathDiagram, SpanState, legs
from ...mechanics.kinematics import Freedom, Link, end_rotation, freedoms, translation
from ...mechanics.loading import Loading
from ...mechanics.spans import Couple, Span, load_moment
from ...model import quantities as q
from ...model.structure import RIGID, End, Member, Vector

Unknown = Freedom | int  # a freedom, or the index of a rigid link for its force
Equation = dict[Unknown, Scalar]


class Reference:
    def __init__(self, loading: Loading, links: list[Link]) -> None:
        self.loading, self.structure = loading, loading.structure
        self._links = links
        self._index = {(link.kind, link.owner): index for index, link in enumerate(self._links)}
        self._fixing: dict[End, Scalar] = {}
        self._shares: dict[Span, tuple[Scalar, Scalar]] = {}
        self._states: dict[Member, SpanState] = {}
        # Solving for EI times each displacement keeps a common symbol out of the arithmetic.
        self._scale = next((content(link.stiffness)[1] for link in self._links if link.stiffness is not RIGID), ONE)
        self._unscale = self._scale**-1
        self._yielding: dict[int, tuple[Equation, Scalar]] = {}  # a deformation, from the forces and from the loads
        loads = self._joint_loads()
        for span in loading.spans.values():
            if span.arc or span.GA is not RIGID:
                self._take_flexibility(span)
        self._laws: list[tuple[Equation, Scalar]] = []
        self._values = self._solve(loads)

    def _joint_loads(self) -> dict[Freedom, Scalar]:
        """Loads on members reach the joints by the lever rule; their fixing moments come from the shape functions."""
        loads: dict[Freedom, Scalar] = {("r", joint): size for joint, size in self.loading.couples.items()}
        for joint, forces in self.loading.forces.items():
            for force in forces:
                accumulate(loads, translation(joint, force))
        for span in self.loading.spans.values():
            L = span.length
            m0, m1, m2, m3 = [load_moment(span.loads, order) for order in range(4)]
            n0, n1 = load_moment(span.axial_loads, 0), load_moment(span.axial_loads, 1)
            self._fixing[span.ends[0]], self._fixing[span.ends[1]] = -m1 + 2 * m2 / L - m3 / L**2, m2 / L - m3 / L**2
            self._shares[span] = m0 - m1 / L, n0 - n1 / L
            for direction, whole, moment in ((span.axis.right_normal(), m0, m1), (span.axis, n0, n1)):
                if whole or moment:
                    accumulate(loads, translation(span.start, direction), whole - moment / L)
                    accumulate(loads, translation(span.end, direction), moment / L)
        return loads

    def _take_flexibility(self, span: Span) -> None:
        L, links = span.length, [self._index["bending", end] for end in span.ends]
        fixing = [self._fixing[end] for end in span.ends]
        self._fixing |= dict.fromkeys(span.ends, ZERO)
        if span.arc:
            links.append(self._index["axial", span.ends[0]])
            cases = (ONE, ZERO, ZERO), (ZERO, ONE, ZERO), (ZERO, ZERO, ONE)
            units = {j: self._arc_state(span, *case, loaded=False) for j, case in zip(links, cases, strict=True)}
            loaded = self._arc_state(span, ZERO, ZERO, ZERO)
            for index, unit in units.items():
                self._yielding[index] = {j: unit.work_on(other) for j, other in units.items()}, unit.work_on(loaded)
            return
        assert span.EI is not RIGID and span.GA is not RIGID
        near, shear = L / (3 * span.EI), 1 / (span.GA * L)
        couples = total(own.size for own in span.loads if isinstance(own, Couple))
        for way in (1, -1):
            (own, far), (fixed, other) = links[::way], fixing[::way]
            free = near * (other / 2 - fixed) + shear * couples
            self._yielding[own] = {own: near + shear, far: shear - near / 2}, free

    def _arc_state(self, span: Span, first: Scalar, second: Scalar, pull: Scalar, loaded: bool = True) -> ArcState:
        assert span.arc
        across, along = self._shares[span] if loaded else (ZERO, ZERO)
        shear = span.axis.right_normal().scaled((first + second) / span.length - across)
        force = shear.minus(span.axis.scaled(pull + along))
        return ArcState(span.arc, first, force, loaded=loaded)

    def _law(self, index: int, link: Link, still: set[Freedom]) -> tuple[Equation, Scalar]:
        """A link's force, as a combination of the unknowns and a constant."""
        if link.stiffness is RIGID or index in self._yielding:
            return {index: ONE}, ZERO
        stiffness, parts = link.stiffness, [(link, 1)]
        fixing: Scalar = ZERO
        if isinstance(link.owner, End) and link.kind != "spring":
            stiffness = stiffness / self.structure.member(link.owner).length
            if link.kind == "bending":
                parts = [(link, 4), (self._links[self._index["bending", link.owner.opposite]], 2)]
                fixing = self._fixing[link.owner]
        row: Equation = {}
        scaled = stiffness * self._unscale
        for part, factor in parts:
            for key, c in part.row.items():
                if key not in still:
                    row[key] = factor * c * scaled + row.get(key, ZERO)
            if part.imposed:
                fixing = fixing - factor * stiffness * part.imposed
        return row, fixing

    def _solve(self, loads: dict[Freedom, Scalar]) -> dict[Unknown, Scalar]:
        order = freedoms(self.structure)
        rigid = [index for index, link in enumerate(self._links) if link.stiffness is RIGID]
        system: Elimination[Unknown] = Elimination([*rigid, *order, *self._yielding])
        for index, (flexibility, free) in self._yielding.items():
            row: Equation = dict(self._links[index].row.items())
            system.add(accumulate(row, flexibility, -self._scale), (self._links[index].imposed + free) * self._scale)
        for index in rigid:
            link = self._links[index]
            system.add(link.row, link.imposed and link.imposed * self._scale)  # type: ignore[arg-type]
        # A freedom that a support holds still drops out of every force.
        still = {key for i in rigid if len((link := self._links[i]).row) == 1 and not link.imposed for key in link.row}
        self._laws = [self._law(index, link, still) for index, link in enumerate(self._links)]
        rows: dict[Freedom, Equation] = {freedom: {} for freedom in order}
        for link, (law, constant) in zip(self._links, self._laws, strict=True):
            for freedom, share in link.row.items():
                accumulate(rows[freedom], law, share)
                if constant:
                    loads[freedom] = loads.get(freedom, ZERO) - share * constant
        for freedom, row in rows.items():
            system.add(row, loads.get(freedom, ZERO))
        if system.free:
            self._share_redundant_forces(system, rigid)
        if system.free:
            system.add({order[0]: ONE})  # a beam on rollers alone stays where its first joint is
        return system.solution()

    def _share_redundant_forces(self, system: Elimination[Unknown], rigid: list[int]) -> None:
        """What equilibrium leaves open among rigid links is shared as by equal, very large EI, and then EA."""
        for kind in ("bending", "axial"):
            among = [index for index in rigid if kind == "bending" or self._links[index].kind != "bending"]
            for state in dependencies([self._links[index].row for index in among]):
                row: Equation = {}
                constant: Scalar = ZERO
                for position, force in state.items():
                    link = self._links[index := among[position]]
                    if not force or link.kind != kind or not isinstance(end := link.owner, End):
                        continue
                    weight = force * self.structure.member(end).length
                    accumulate(row, {index: ONE}, 2 * weight)
                    if kind == "axial" and (locked := self.loading.spans[self.structure.member(end)].locked):
                        constant = constant + 2 * weight * locked * self.loading.stand_in_EA
                    if kind == "bending":
                        accumulate(row, {self._index[kind, end.opposite]: ONE}, -weight)
                        constant = constant + weight * (2 * self._fixing[end] - self._fixing[end.opposite])
                system.add(row, constant)

    def _force(self, index: int) -> Scalar:
        law, constant = self._laws[index]
        return dot(law, self._values) + constant

    def displacement(self, freedom: Freedom) -> Scalar:
        return self._unscale * self._values[freedom]

    def movement(self, joint: str) -> Vector:
        return Vector(self.displacement(("u", joint)), self.displacement(("v", joint)))

    def end_moment(self, end: End) -> Scalar:
        return self._force(self._index["bending", end])

    def reaction(self, component: str, joint: str) -> Scalar:
        freedom = ({"H": "u", "V": "v", "MR": "r"}[component], joint)
        result: Scalar = ZERO
        for index, link in enumerate(self._links):
            if link.owner == joint and freedom in link.row:
                result = result - self._force(index) * link.row[freedom]
        return result

    def arc_state(self, member: Member) -> ArcState:
        span = self.loading.spans[member]
        first, second = (self.end_moment(end) for end in span.ends)
        state = self._arc_state(span, first, second, self._force(self._index["axial", span.ends[0]]))
        return replace(
            state,
            slope=self.displacement(end_rotation(self.structure, span.ends[0])),
            movement=self.movement(span.start),
        )

    def energy(self, member: Member | None) -> Scalar:
        if member:
            return self.arc_state(member).energy() if member.arc else self.state(member).energy(self.loading.ordering)
        springs = [
            self._force(index) ** 2 / (2 * link.stiffness)
            for index, link in enumerate(self._links)
            if link.kind in ("support", "clamp", "spring") and link.stiffness is not RIGID
        ]
        return total([*map(self.energy, self.structure.members), *springs])

    def state(self, member: Member) -> SpanState:
        if member not in self._states:
            span = self.loading.spans[member]
            first, second = (self.end_moment(end) for end in span.ends)
            across, along = self._shares[span]
            self._states[member] = SpanState(
                span,
                first,
                across - (first + second) / span.length,
                along + self._force(self._index["axial", span.ends[0]]),
                self.displacement(end_rotation(self.structure, span.ends[0])),
                self.movement(span.start),
            )
        return self._states[member]

    def curve(self, effect: str, member: Member) -> Piecewise:
        return self.state(member).curve(effect, self.loading.ordering)

    def at(self, effect: str, section: q.Section) -> Scalar:
        if section.member.arc:
            return self.arc_state(section.member).diagram(effect).at(section.x, section.side)
        terms = self.state(section.member).terms(effect)
        if section.x != section.member.length:
            terms = started(terms, section.x, section.side, self.loading.ordering)
        return sum_at(terms, section.x)

    def value(self, quantity: q.Quantity) -> Root | None:
        """A quantity's value and whether it is exact; None for one that is a matter of definition, not of solving."""
        match quantity:
            case q.Reaction(component, joint):
                return Root(self.reaction(component, joint))
            case q.EndMoment(end):
                return Root(self.end_moment(end))
            case q.EndAxialForce(end):
                member = self.structure.member(end)
                x = ZERO if end.near == member.start else member.length
                return Root(self.at("AF", q.Section(member, x, "right")))
            case q.Rotation(joint, end):
                return Root(self.displacement(end_rotation(self.structure, end) if end else ("r", joint)))
            case q.Translation(component, joint):
                return Root(self.movement(joint).x if component == "sway" else -self.movement(joint).y)
            case q.SectionValue(effect, path, _, section):
                return Root(self.at(effect, section) * path.sign(effect))
            case q.Energy(whole):
                return Root(self.energy(whole))
            case q.Extreme(effect, path, sense, position) if path.members[0].arc:
                curve = self.arc_state(path.members[0]).diagram(effect)
                peak = curve.extreme(curve.candidates(path, path.sign(effect)), sense)
                return Root(peak.distance if position else peak.value, peak.exact)
            case q.SignChange(effect, path) if path.members[0].arc:
                change = self.arc_state(path.members[0]).diagram(effect).sign_change(path)
                return change and Root(change.distance, change.exact)
            case q.Extreme(effect, path, sense, position):
                diagram = self.diagram(effect, path)
                best = diagram.extreme(diagram.candidates(), sense)
                return Root(best.distance if position else best.value, best.point.exact)
            case q.SignChange(effect, path):
                changes = self.diagram(effect, path).sign_changes()
                return Root(changes[0].distance, changes[0].point.exact) if changes else None
            case q.BendingStress(path, at):
                peaks = [q.Extreme("BM", q.Path((m,)), way) for m in path.members for way in (1, -1)]
                return self._stress([at] if at else peaks)
            case q.EndFactor("FEM", end) if not self.loading.spans[self.structure.member(end)].gradients:
                return Root(self._fixing[end])
        return None

    def _stress(self, moments: Sequence[q.SectionValue | q.Extreme]) -> Root | None:
        number, found = self.loading.ordering.value, []
        for moment in moments:
            section = (moment.section.member if isinstance(moment, q.SectionValue) else moment.path.members[0]).section
            if section and (size := self.value(moment)):
                fibres = (way * y for y in (section.centroid, section.depth - section.centroid) for way in (1, -1))
                found += [Root(size.value * y / section.inertia, size.exact) for y in fibres]
        return max(found, key=lambda stress: number(stress.value), default=None)

    def diagram(self, effect: str, path: q.Path) -> PathDiagram:
        parts = legs(path, self.loading.spans.__getitem__)
        return PathDiagram(path, effect, parts, lambda span: self.curve(effect, span.members[0]))
