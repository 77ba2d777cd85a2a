"""A beam or a frame in the force methods: its choice of redundants, and its final forces."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from operator import itemgetter

from ...algebra import ZERO, Scalar
from ...figures.primary import primary_structure
from ...mechanics.redundants import Redundant, Stress, is_a_moment
from ...mechanics.self_stress import work_in_frame
from ...model.quantities import EndShear
from ...trace.blocks import Inline
from ...trace.formulas import local
from ...trace.lettering import Words
from ...trace.measures import SHEAR, TENSION
from ...trace.script import Unknown
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.cases import InternalForces
from ..steps.frame_forces import redundant_symbol
from ..steps.indeterminacy import static_count
from ..steps.primary import Primary
from ..steps.primary_frame import PrimaryFrame, Tension
from ..steps.remaining import remaining_forces
from .frame_elements import FrameElements, keep_reactions
from .frame_releases import describe_releases
from .redundants import IndeterminateStructure, Redundants, Superposition, choice_sentence

MOST_MARKED = 9


class IndeterminateFrame(IndeterminateStructure[PrimaryFrame]):
    """Its redundants are reactions, end moments, and the forces at cuts."""

    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.layout = working, working.script, working.layout
        self.forces = working.model.forces

    def choose_redundants(self) -> Redundants:
        script, option = self.script, self.working.options.redundants
        active, idle = self.forces.accept(option.requests, option.place) if option else self.forces.choose()
        script.step("redundants", "The redundants and the primary structure")
        redundants = self._release(active, idle)
        choice = choice_sentence(script, redundants.unknowns, as_asked=bool(option))
        self._describe(choice, redundants)
        self._draw(redundants, marked=len(active) <= MOST_MARKED)
        return redundants

    def carrying_the_loads(self, active: Sequence[Redundant], idle: Sequence[Redundant]) -> PrimaryFrame:
        """Prints a primary structure that only has to carry the loads, since the releases are not the unknowns."""
        self.script.step("redundants", "The primary structure")
        redundants = self._release(active, idle)
        names = series(redundants.symbols.values())
        self._describe(
            self.script.words("Any determinate form of it may carry the loads. Release {names}.", names=names),
            redundants,
        )
        self._draw(redundants, marked=False)
        return self.released(redundants)

    def _release(self, active: Sequence[Redundant], idle: Sequence[Redundant]) -> Redundants:
        self.working.releases = [*active, *idle]
        static_count(self.working)
        return Redundants(active, [self._unknown(force) for force in active], idle)

    def _unknown(self, force: Redundant) -> Unknown:
        return self.script.unknown(*redundant_symbol(self.working, force))

    def _describe(self, choice: Inline, redundants: Redundants) -> None:
        script = self.script
        script.paragraph(choice, *describe_releases(self.layout, redundants.releases))
        idle = [self._unknown(force).name for force in redundants.idle]
        if len(idle) == 1:
            script.say("Also release {force}, which bends nothing and is found afterwards.", force=idle[0])
        elif idle:
            script.say("Also release {forces}, which bend nothing and are found afterwards.", forces=series(idle))
        if not all(map(self.forces.is_pure, redundants.forces)):
            script.say("A primed force is the part that the bending decides; the rest of it is added afterwards.")

    def _draw(self, redundants: Redundants, marked: bool) -> None:
        labels: dict[Redundant, Words] = {}
        caption = "The primary structure, with the loads."
        if marked:
            labels = {force: (name,) for force, name in redundants.symbols.items()}
            caption = "The primary structure, with the loads and the redundants in their positive senses."
        if any(isinstance(force, EndShear) for force in labels):
            caption += " Equal and opposite ones act on the other face of the cut."
        lettering, clockwise = self.script.lettering, self.working.sense > 0
        self.script.figure(
            caption, partial(primary_structure, lettering, self.layout, redundants.releases, labels, clockwise)
        )

    def released(self, redundants: Redundants) -> PrimaryFrame:
        return PrimaryFrame(Primary(self.working, redundants.releases))

    def superpose(self, primary: PrimaryFrame, cases: Superposition) -> None:
        working, script, layout = self.working, self.script, self.layout
        script.step("end-moments", "Superposition")
        if layout.core:
            script.why(
                "By superposition, each force is its value in the loaded primary structure, plus each redundant times "
                "its unit value. A positive bending moment is a clockwise end moment at a member's first joint, and an "
                "anticlockwise one at its second."
            )
        for end in [end for span in layout.spans if not span.is_bar for end in span.ends]:
            formula = cases.of(partial(primary.end_moment, end=end))
            working.keep_moment(
                end, script.calc(working.moment_name(end), formula, working.moment_measure, names=False)
            )
        if not layout.curved:
            for span in layout.stretching:
                formula = cases.of(itemgetter(Tension(span)))
                working.pulls[span] = script.calc(working.pull_name(span), formula, TENSION, names=False)
        if layout.planar:
            self._spring_forces(cases)
        working.released = dict(cases.redundants)
        keep_reactions(working, cases.redundants)
        remaining_forces(working)

    def _spring_forces(self, cases: Superposition) -> None:
        for index, spring in enumerate(self.forces.springs):
            first, *others = spring.force
            is_a_redundant = not others and first in cases.redundants and self.forces.is_pure(first)
            if spring.axis and not is_a_redundant:
                formula = cases.of(partial(InternalForces.combined, shares=spring.force))
                lead = (f"In the spring at {spring.joint}:",)
                self.working.spring_forces[index] = self.script.calc(local("F"), formula, SHEAR, lead, names=False)

    def element_forces(self, redundants: Redundants) -> FrameElements:
        return FrameElements(self.working, redundants)

    def work_of_self_stress(self, redundants: Redundants, sizes: Sequence[Scalar]) -> Scalar | None:
        if self.layout.curved:
            return None
        given: Stress = dict.fromkeys(redundants.idle, ZERO)
        for force, size in zip(redundants.forces, sizes, strict=True):
            given[force] = size * self.working.sense if is_a_moment(force) else size
        return work_in_frame(self.forces, given)
