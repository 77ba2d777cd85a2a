"""The moments that the loads cause in a run of members once it is made determinate, and the work done on them."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence

from ...algebra import ZERO
from ...errors import listing
from ...mechanics.redundants import Redundant
from ...mechanics.ring import Ring
from ...model.quantities import EndAxialForce, EndMoment
from ...trace.blocks import Inline
from ...trace.formulas import local
from ...trace.measures import PURE
from ...trace.tree import NOUGHT, Name, Node
from ...trace.values import Value, data, evaluated, named, searched
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.cases import Case, InternalForces, Label, Role
from ..steps.primary_frame import Tension
from ..steps.remaining import remaining_forces
from ..steps.segments import Segment
from ..steps.virtual_work import virtual_work
from .elastic_section import Distances
from .frames import IndeterminateFrame


class StaticalMoments:
    """Making one prints the primary structure and its moments.

    After that a moment is positive with tension on the right, walking along the ring.
    """

    def __init__(
        self, working: FrameWorking, ring: Ring, active: Sequence[Redundant], idle: Sequence[Redundant]
    ) -> None:
        script = working.script
        self.working, self.script, self.layout, self.ring = working, script, working.layout, ring
        # The coordinate along each segment must not be taken for the section's x.
        self.along = script.coordinate("s", "z", "ξ")
        with script.measuring(self.along):
            self.primary = IndeterminateFrame(working).carrying_the_loads(active, idle)
            script.step("primary-loads", "The statical moments")
            self.moments = self.primary.analyse(Case(loaded=True), Label(Role.REAL, "s"))
            self.primary.draw("The statical moments, on the primary structure.", self.moments)
        spans = [self.layout.span(end) for end in ring.ends]
        self.signs = {span: 1 if span.ends[0] in ring.ends else -1 for span in spans}
        self.primary.signs = self.signs

    def state_signs(self) -> None:
        """Gives the sign convention of a frame. That of a beam has not changed."""
        if not self.layout.planar:
            return
        first, second = self.ring.ends[0]
        sentences = [
            f"From here on a moment is positive with tension on the right, walking from {first} to {second} and onward."
        ]
        against = [span.name for span, sign in self.signs.items() if sign < 0]
        if len(against) == 1:
            sentences.append(f"{against[0]} is named the other way, so its statical moment changes sign.")
        elif against:
            sentences.append(f"{listing(against)} are named the other way, so their statical moments change sign.")
        self.script.paragraph(*sentences)

    def work_of(self, head: Name, moments: Distances, lead: Inline = ()) -> Value:
        """Prints the virtual work, on the primary structure's strains, of some moments that are given at the joints."""
        unit: dict[Hashable, Value] = {segment: self._in_segment(moments, segment) for segment in self.primary.segments}
        forces = self._forces_with(moments)
        unit.update({key: evaluated(force) for key, force in forces.items()})
        stated = series(self.script.equals(force) for force in forces.values() if force.value)
        if stated and lead:
            self.script.say("{lead} by statics, these moments go with {forces}.", lead=lead, forces=stated)
            lead = ()
        elif stated:
            self.script.say("By statics, a unit moment in every member goes with {forces}.", forces=stated)
        product = self.primary.product(self.moments, InternalForces(Label(Role.UNIT), unit))
        return virtual_work(self.primary, head, product, PURE, lead)

    def _in_segment(self, moments: Distances, segment: Segment) -> Value:
        """The moment varies linearly from one joint to the next. There is none in an overhang."""
        if segment.span not in self.signs:
            return evaluated(NOUGHT)
        near, far = moments[segment.origin.near], moments[segment.origin.far]
        return evaluated(near + (far - near) * self.along / data(segment.span.length))

    def _forces_with(self, moments: Distances) -> dict[Hashable, Value]:
        """The tensions and reactions in equilibrium with some moments, where an imposed movement makes them do work."""
        primary, statics = self.primary, self.working.model.forces
        if not primary.stretched_spans and not primary.yielding:
            return {}
        end_moments: dict[Redundant, Node] = {}
        for span, sign in self.signs.items():
            at_start, at_end = span.ends
            end_moments[EndMoment(at_start)] = sign * moments[span.start]
            end_moments[EndMoment(at_end)] = -sign * moments[span.end]
        state = statics.state_with({force: moment.evaluate() for force, moment in end_moments.items()})

        forces: dict[Hashable, Value] = {}
        for span in primary.stretched_spans:
            tension = state.get(EndAxialForce(span.ends[0]), ZERO)
            forces[Tension(span)] = named(local("n", span.name), searched(tension, *moments.values()))
        couples = [reaction for reaction, direction in statics.restraints.items() if direction is None]
        for reaction in primary.yielding:
            symbol = primary.symbol(reaction)
            sense = self.working.sense if reaction in couples else 1
            size = searched(sense * state[reaction], *moments.values())
            forces[reaction] = named(local(symbol.base, symbol.sub), size)
        return forces

    def end_moments(self, added: Mapping[str, Node]) -> None:
        """Prints each end moment, from the statical moment and what the redundants add at its joint."""
        working, script = self.working, self.script
        script.why(
            "Walking from {start}, a positive moment is a clockwise end moment at the end of a member that is reached "
            "first, and an anticlockwise one at the other end.",
            start=self.ring.start,
        )
        for span in self.layout.spans:
            if span.is_bar:
                continue
            for end in span.ends:
                formula: Node = self.primary.end_moment(self.moments, end)
                if span in self.signs:
                    sign = working.sense if end in self.ring.ends else -working.sense
                    formula = sign * (named(local("M", "s"), sign * formula) + added[end.near])
                working.keep_moment(end, script.calc(working.moment_name(end), formula, working.moment_measure))
        remaining_forces(working)
