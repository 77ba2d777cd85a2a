"""A beam or a frame as a primary structure: its moments segment by segment, and their integrals."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, total
from ...figures.diagrams import ArcPlot, Plot, plot_of_functions
from ...figures.movements import Arrow
from ...figures.primary import primary_diagram
from ...mechanics.added_loads import without_loads_at
from ...mechanics.arc_diagrams import ArcDiagram, Piece
from ...mechanics.redundants import Redundant
from ...mechanics.spans import Span
from ...model.quantities import EndAxialForce, EndMoment, Reaction
from ...model.span_loads import couples
from ...model.structure import End
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter, local
from ...trace.measures import PURE, TENSION, Measure
from ...trace.tree import NOUGHT, UNITY, At, Derivative, Integral, Name, Node, Variable, add
from ...trace.values import Value, data, evaluated, geometry
from ..elements import axial_rigidity, free_lengthening, shear_rigidity
from ..frame_working import FrameWorking
from .brackets import load_terms, sum_at
from .case_statics import State
from .cases import Case, InternalForces, Label, Letters, Role, Target
from .deflections import free_curvature
from .diagrams import Diagrams
from .frame_forces import force_symbol, mean_less_start
from .loads_passed import started
from .primary import Primary
from .segments import Segment, explain_angle
from .sway import imposed_amount
from .virtual_work import Detail, Notation, Pair, PrimaryStructure, Product, Settlement, Spring

MOST_COLUMNS = 5
_TENSIONS = Letters("N", letter("N", "0"), "n", "N")


class Tension(NamedTuple):
    """The key of an axial force: the mean along a straight span, or a function of the angle on a segment of an arc."""

    of: Span | Segment


class PrimaryFrame(PrimaryStructure):
    """Among its internal forces, a moment is under its `Segment`, and a force in a support is in the style's sense.

    A frame for a displacement has the `target` of that displacement, and the `diagrams` of its real forces.
    """

    notation = Notation(
        structure="structure",
        forces="moments",
        loads_caption="The moments M₀ that the loads cause.",
        letters=Letters("M", letter("M", "0"), "m", "M"),
        displacement="∫Mm dx/EI",
        gap="∫M₀mᵢ dx/EI",
        flexibility="∫mᵢmⱼ dx/EI",
        energy="∫M² dx/2EI",
        energy_rate=lambda load: f"∫M (∂M/∂{load.base}) dx/EI",
    )
    most_detail = Detail.ANTIDERIVATIVES
    working: FrameWorking

    def __init__(self, statics: Primary, target: Target | None = None, diagrams: Diagrams | None = None) -> None:
        working = statics.working
        super().__init__(working, working.rigidity, statics.releases)
        layout, forces = working.layout, working.model.forces
        self.layout, self.target, self.diagrams, self.x = layout, target, diagrams, working.script.x
        self.statics = statics
        self.segments = self.statics.segments(target)
        straight = [span for span in layout.spans if layout.planar and not span.arc]
        self.stretched_spans = [span for span in straight if span.is_extensible or span.elongation]
        self.stretched_arcs = [
            segment
            for segment in self.segments
            if segment.span.arc and (segment.span.is_extensible or segment.walk.strain)
        ]
        self.springs = [Spring(spring.force, data(spring.stiffness)) for spring in forces.springs]
        self.settlements = list(self._settlements())
        self.signs: Mapping[Span, int] = {}  # −1 where a unit case's moment is positive on the other face
        self._curvatures: dict[Span, Node] = {}

    def _settlements(self) -> Iterator[Settlement]:
        forces = self.working.model.forces
        for reaction, direction in forces.restraints.items():
            movement = forces.settlement(reaction)
            if movement:
                yield Settlement({reaction: ONE}, data(movement if direction else movement * self.working.sense))

    def symbol(self, force: Redundant) -> Name:
        base, sub, _ = force_symbol(self.working, force)
        return letter(base, sub)

    def coordinate(self, segment: Segment) -> Variable:
        return self.script.angle if segment.span.arc else self.x

    # Statics

    def analyse(self, case: Case, label: Label) -> InternalForces:
        self.statics.state_order()
        state = State(self.statics, case)
        state.prepare(self.segments)
        values: dict[Hashable, Value] = {force: self._yielding_force(state, force, label) for force in self.yielding}
        # Any reactions that these need are printed before the moments.
        tensions = {span: state.tension(span) for span in self.stretched_spans}
        self._explain_moments()
        for segment in self.segments:
            lead = self.script.words("{segment}:", segment=segment.title(self.script))
            values[segment] = self._force(label, self.notation.letters, state.moment(segment), lead)
        for segment in self.stretched_arcs:
            lead = self.script.words("Tension in {segment}:", segment=segment.title(self.script))
            values[Tension(segment)] = self._force(label, _TENSIONS, state.axial(segment), lead)
        if case.loaded and not all(self.is_found_whole(Tension(span)) for span in tensions):
            self.script.why(
                "These tensions leave out any pull along the rigid members from one support to another, since it "
                "moves no joint."
            )
        for span, formula in tensions.items():
            varies = span.axial_loads and case.loaded
            lead = (f"Mean tension in {span.name}:" if varies else f"Tension in {span.name}:",)
            values[Tension(span)] = self._force(label, _TENSIONS, formula, lead, TENSION if case.loaded else PURE)
        is_bent = [bool(values[segment].value) for segment in self.segments]
        if any(is_bent) and not all(is_bent):
            self.script.say("There is no moment elsewhere.")
        elif not all(is_bent):
            self.script.say("There is no moment anywhere.")
        return InternalForces(label, values)

    def is_found_whole(self, key: Hashable) -> bool:
        forces = self.working.model.forces
        if isinstance(key, Tension) and isinstance(key.of, Span):
            return forces.is_pure(EndAxialForce(key.of.ends[0]))
        return not isinstance(key, Reaction) or forces.is_pure(key)

    def _force(self, label: Label, letters: Letters, formula: Node, lead: Inline, measure: Measure = PURE) -> Value:
        """Prints an internal force, unless it is zero."""
        unprinted = evaluated(formula)
        if not unprinted.value:
            return unprinted
        name = label.written(letters)
        return self.script.calc(local(name.base, name.sub), formula, measure, lead, names=False)

    def _yielding_force(self, state: State, force: Redundant, label: Label) -> Value:
        if not isinstance(force, EndMoment):
            return evaluated(state.forces[force])
        formula = state.end_moment(force.end)
        if not formula.children:
            return evaluated(formula)
        head = local(label.written(self.notation.letters).base, str(force.end))
        return self.script.calc(head, formula, PURE, (f"On the spring at {force.end.near}:",), names=False)

    def _explain_moments(self) -> None:
        if self.layout.planar:
            self.script.why(
                "The bending moment in each segment is the moment of all the forces on its origin's side of the "
                "section. It is positive with tension on the right-hand side, walking from the member's first-named "
                "joint."
            )
        else:
            self.script.why(
                "The bending moment in each segment is the moment of all the forces on its origin's side of the "
                "section. Sagging is positive."
            )
        explain_angle(self.working, self.segments)

    def end_moment(self, forces: InternalForces, end: End) -> Value:
        """In the style's sense, from the moment in the segment at that end."""
        span = self.layout.span(end)
        segments = [segment for segment in self.segments if segment.span is span]
        segment = next((segment for segment in segments if segment.origin == end), segments[-1])
        x = ZERO if segment.origin == end else segment.whole
        bending = At(forces[segment], self.coordinate(segment).putting(x))
        terms = [bending if end.near == span.start else -bending]
        if forces.label.is_loaded:
            terms += [-data(size) for size in _couples_on_end(span, end)]
        return evaluated(self.working.sense * add(terms))

    def tie_to_equilibrium(self, unit: InternalForces, target: Target) -> None:
        # The moment jumps where a unit couple acts, so that place is passed over.
        jumping_span, jumping_joints = None, list[str | End | None]()
        if target.direction is None:
            jumping_span = target.span
            jumping_joints = [target.span.start, target.span.end] if target.span else [target.joint]
        for joint, ends in self.layout.ends_at.items():
            if joint not in jumping_joints and not self.layout.structure.joints[joint].support.rotation:
                moments = [self.end_moment(unit, end) for end in ends if not self.layout.span(end).is_bar]
                self.script.tie(add(moments[:1]), -add(moments[1:]))
        at_joins: dict[tuple[Span, Scalar], Node] = {}
        for segment in self.segments:
            if segment.span is jumping_span:
                continue
            for x in (segment.low, segment.high):
                place = segment.span, x if segment.forwards else segment.whole - x
                moment = At(unit[segment], self.coordinate(segment).putting(x))
                if place in at_joins:
                    self.script.tie(moment, at_joins[place])
                at_joins[place] = moment

    # The real structure

    def real_forces(self, where: InternalForces) -> InternalForces:
        working, values = self.working, dict[Hashable, Value]()
        for segment in self.segments:
            values[segment] = self._real_function(segment, "BM") if where[segment].value else evaluated(NOUGHT)
        for segment in self.stretched_arcs:
            values[Tension(segment)] = self._real_function(segment, "AF")
        for span in self.stretched_spans:
            values[Tension(span)] = evaluated(add([working.tensions[span], *mean_less_start(span)]))
        for force in self.yielding:
            found = working.moments[force.end] if isinstance(force, EndMoment) else working.found[force].name
            values[force] = evaluated(found)
        return InternalForces(Label(Role.REAL), values)

    def _real_function(self, segment: Segment, effect: str) -> Value:
        """A real moment, or an arc's real tension, in the segment's own coordinate."""
        span = segment.span
        low = segment.low if segment.forwards else segment.whole - segment.high
        if span.arc:
            piece, _ = self.working.arcs[span][effect].locate(low, "right")
            function, forwards = self.working.arc_functions[span, effect, piece], piece.forwards
        else:
            assert self.diagrams
            function, forwards = self.diagrams.moment[span].polynomial(low, self.statics.ordering), True
        return evaluated(function) if forwards == segment.forwards else segment.from_other_end(function, self.x)

    def load_at(self, target: Target) -> Value:
        loading, direction, sense = self.working.loading, target.direction, self.working.sense
        if target.span:
            sizes = [load.size for load in without_loads_at(target.span, target.x, direction)[1]]
        elif direction:
            sizes = [force.dot(direction) for force in loading.forces[str(target.joint)]]
        else:
            sizes = [loading.couples[str(target.joint)]]
        size = add(map(data, sizes))
        return evaluated(size if direction else sense * size, in_full=True)

    # Figures and tables

    def draw(self, caption: str, forces: InternalForces, action: Redundant | Target | None = None) -> None:
        moments = [forces[segment] for segment in self.segments]
        if any(moment.value for moment in moments):
            lettering = self.script.lettering
            unit_action = self._arrow(action) if isinstance(action, Target) else action
            self.script.figure(
                caption,
                lambda: primary_diagram(lettering, self.layout, self.releases, self._plots(forces), unit_action),
                uses=moments,
            )

    def _arrow(self, target: Target) -> Arrow:
        clockwise = self.working.sense > 0
        if target.span and not isinstance(target.joint, End):
            return Arrow(target.span.start, target.direction, ("1",), clockwise, (target.span, target.x))
        assert target.joint
        return Arrow(target.joint, target.direction, ("1",), clockwise)

    def _plots(self, forces: InternalForces) -> list[Plot | ArcPlot]:
        ordering = self.statics.ordering
        stretches: dict[Span, list[tuple[Scalar, Scalar, Node]]] = {}
        for segment in self.segments:
            span, _, low, high = segment
            if span.arc:
                continue
            if segment.forwards:
                stretches.setdefault(span, []).append((low, high, forces[segment]))
            else:
                moment = segment.from_other_end(forces[segment], self.x)
                stretches.setdefault(span, []).append((span.length - high, span.length - low, moment))
        plots: list[Plot | ArcPlot] = []
        for span, parts in stretches.items():
            parts.sort(key=lambda part: ordering.value(part[0]))
            plots.append(plot_of_functions(span, parts, self.x, ordering))
        for span in self.layout.curved:
            segments = [segment for segment in self.segments if segment.span is span]
            pieces = [Piece(each.forwards, each.low, each.high, forces[each].value) for each in segments]
            plots.append(
                ArcPlot(span, ArcDiagram(span.members[0], pieces, ordering), [forces[each] for each in segments])
            )
        return plots

    def tabulate(self, columns: Sequence[InternalForces], pairs: Sequence[Pair]) -> list[Product]:
        self.rigidity.state()
        if len(columns) <= MOST_COLUMNS:
            self._tabulate_moments(columns)
            self._tabulate_tensions(columns)
        return [self.product(real, unit) for real, unit in pairs]

    def _tabulate_moments(self, columns: Sequence[InternalForces]) -> None:
        script, rows = self.script, []
        for segment in self.segments:
            span, moments = segment.span, [column[segment] for column in columns]
            if any(moment.value for moment in moments):
                low, high = segment.limits
                limits = script.words("{low} to {high}", low=low, high=high)
                rigidity = "rigid" if span.is_rigid else script.printed(self.rigidity.of(span))
                cells = [(script.printed(moment, numbers=True),) for moment in moments]
                rows.append(Row(((span.name,), (segment.origin.near,), limits, (rigidity,), *cells)))
        if rows:
            titles = [(column.label.written(self.notation.letters),) for column in columns]
            script.add(Table((), (("Segment",), ("Origin",), ("Limits",), ("Rigidity",), *titles), tuple(rows)))

    def _tabulate_tensions(self, columns: Sequence[InternalForces]) -> None:
        script, rows = self.script, []
        for span in self.stretched_spans:
            rigidity = script.printed(axial_rigidity(span)) if span.is_extensible else "rigid"
            cells = [(script.printed(column[Tension(span)], numbers=True),) for column in columns]
            rows.append(Row(((span.name,), (script.printed(data(span.length)),), (rigidity,), *cells)))
        if rows:
            titles = [(column.label.written(_TENSIONS),) for column in columns]
            script.add(Table((), (("Member",), (letter("L"),), (letter("EA"),), *titles), tuple(rows)))

    # Work

    def product(self, real: InternalForces, unit: InternalForces) -> Product:
        """The integral of the two moments along each segment that bends."""
        terms: list[Node] = []
        for segment in self.segments:
            span = segment.span
            if span.is_rigid or not (unit[segment].value and real[segment].value):
                continue
            moment = evaluated(-real[segment]) if self.signs.get(span) == -1 else real[segment]
            integral, multiple = self._integral(segment, moment, unit[segment]), self.rigidity.multiple(span)
            terms.append(integral if multiple.value == 1 else 1 / multiple * integral)
        return Product(real, unit, self.counted(terms))

    def _integral(self, segment: Segment, first: Value, second: Value | None = None) -> Integral:
        """Of one function along a segment, or of the product of two."""
        if segment.span.arc:
            self.script.why("Along a circular member, an element of length is its radius times the element of angle.")
        body: Node = first
        if second:
            body = first**2 if first.value == second.value else first * second
        return segment.integral(body, self.coordinate(segment))

    def other_strains(self, real: InternalForces, unit: InternalForces) -> Iterator[Node]:
        for segment in self.segments:
            if segment.span.has_shear_strain:
                yield from self._shear_work(segment, real, unit)
            if segment.span.arc and segment.span.is_extensible:
                first, second = real[Tension(segment)], unit[Tension(segment)]
                if first.value and second.value:
                    self.script.why("A circular member that stretches adds the integral of its two tensions, over EA.")
                    yield 1 / axial_rigidity(segment.span) * self._integral(segment, first, second)
        for span in self.stretched_spans:
            first, second = real[Tension(span)], unit[Tension(span)]
            if span.is_extensible and first.value and second.value:
                self.script.why("A member that stretches adds the product of its two tensions, times L/EA.")
                yield first * second * data(span.length) / axial_rigidity(span)
        if self.target:
            yield from self._uneven_stretch(self.target)

    def _shear_work(self, segment: Segment, real: InternalForces, unit: InternalForces) -> Iterator[Node]:
        radius = data(segment.walk.arc.radius) if segment.span.arc else UNITY
        first, second = (
            evaluated(Derivative(case[segment], self.coordinate(segment)) / radius) for case in (real, unit)
        )
        if first.value and second.value:
            self.script.why(
                "Shear strain adds the integral of the two shear forces, over GA. Each is its moment's rate of change."
            )
            yield 1 / shear_rigidity(segment.span) * self._integral(segment, first, second)

    def _uneven_stretch(self, target: Target) -> Iterator[Node]:
        """What the product of two mean tensions misses, where both change along the member that the load is on."""
        span = target.span
        if not (span and target.direction and span.axial_loads) or span.arc or not span.is_extensible:
            return
        at, length = data(target.x), data(span.length)
        terms = load_terms(span.axial_loads, span.length)
        up_to_the_load = sum_at(started(terms, target.x, self.statics.ordering), at)
        area = evaluated(up_to_the_load - sum_at(terms, length) * at / length)
        share = geometry(target.direction.dot(span.axis))
        if area.value and share.value:
            self.script.say(
                "Both tensions change along {span}, so their means are not enough. Add the unit load's part along the "
                "member, times the area of the real tension's excess over its mean from {start} to the load, over EA.",
                span=span.name,
                start=span.start,
            )
            yield share * area / axial_rigidity(span)

    def free_strains(self, unit: InternalForces) -> Iterator[Node]:
        script = self.script
        for segment in self.segments:
            span = segment.span
            if (span.arc or span).curvature and unit[segment].value:
                script.why("A temperature gradient adds its curvature times the area of the unit moment diagram.")
                if span not in self._curvatures:
                    self._curvatures[span] = free_curvature(self.working, span)
                yield self.signs.get(span, 1) * (self._curvatures[span] * self._integral(segment, unit[segment]))
        for segment in self.stretched_arcs:
            tension, members = unit[Tension(segment)], segment.span.members
            if tension.value and segment.walk.strain:
                script.why("A free strain along a circular member adds itself times the integral of the unit tension.")
                strain = evaluated(
                    _free_lengthening(self.working, segment.span) / data(members[0].length), in_full=True
                )
                yield strain * self._integral(segment, tension)
        for span in self.stretched_spans:
            if unit[Tension(span)].value and span.elongation:
                script.why("A member's free lengthening adds itself times the unit tension.")
                yield unit[Tension(span)] * free_elongation(self.working, span)


def _free_lengthening(working: FrameWorking, span: Span) -> Node:
    loads = working.problem.loads
    return free_lengthening(working.script, [load for member in span.members for load in loads.on(member).free_strains])


def free_elongation(working: FrameWorking, span: Span) -> Value:
    """How much a straight span lengthens with no force in it, with any strain that its supports force on it."""
    if span.locked:
        return imposed_amount(working, span.elongation)
    return evaluated(_free_lengthening(working, span), in_full=True)


def _couples_on_end(span: Span, end: End) -> list[Scalar]:
    """The clockwise couples that act on a span at the very end."""
    loads = couples(load.shape for load in span.arc.loads.applied) if span.arc else couples(span.loads)
    at = ZERO if end.near == span.start else total(member.length for member in span.members)
    return [load.size for load in loads if load.at == at]
