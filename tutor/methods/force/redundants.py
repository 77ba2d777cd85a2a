"""What the force methods share: the count, the choice of redundants, and adding up the states."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...algebra import ZERO
from ...algebra.scalar import derivative, substitute
from ...errors import listing
from ...figures.primary import primary_structure
from ...mechanics.frame_model import FrameModel
from ...mechanics.redundants import Redundant
from ...model.quantities import EndAxialForce, EndMoment, EndShear, Reaction
from ...model.units import FORCE, MOMENT, NUMBER, RIGIDITY
from ...trace.formulas import local
from ...trace.measures import TENSION, Measure
from ...trace.script import Unknown
from ...trace.tree import Name, Num
from ..frame_working import FrameWorking
from ..prose import series
from ..statics import unshared
from ..steps.frame_forces import force_symbol, keep_force, redundant_symbol
from ..steps.indeterminacy import static_count
from ..steps.virtual_work import Effects, VirtualWork

MOST_MARKED = 9


def refusal(model: FrameModel) -> str | None:
    layout = model.layout
    if not model.forces.degree:
        return (
            f"the {layout.structure.kind} is statically determinate{' in bending' * bool(model.counts.Ds)}, so it "
            "has no redundant"
        )
    if reason := unshared(model):
        return reason
    if layout.rigid_states:
        rigid = [
            span.name for span in layout.core if any(state[end] for state in layout.rigid_states for end in span.ends)
        ]
        return f"a redundant would bend nothing but the rigid {listing(rigid)}, so it would have no flexibility"
    return None


def size(model: FrameModel) -> int:
    return model.forces.degree


class Redundants:
    """Prints the count, the choice and the primary structure."""

    def __init__(
        self,
        working: FrameWorking,
        releases: tuple[list[Redundant], list[Redundant]] | None = None,
        marked: bool = True,
    ) -> None:
        """Without `marked`, the primary structure only carries the loads, and the releases are not the unknowns."""
        self.working, script, forces = working, working.script, working.model.forces
        option = working.options.redundants
        if not releases:
            releases = forces.accept(option.requests, option.place) if option else forces.choose()
        self.active, self.idle = releases
        working.releases = self.releases = [*self.active, *self.idle]
        script.step("redundants", "The redundants and the primary structure" if marked else "The primary structure")
        static_count(working)
        self.unknowns = [self._unknown(force) for force in self.active]
        self.symbols = {force: unknown.name for force, unknown in zip(self.active, self.unknowns, strict=True)}
        self._state_choice(marked)
        self._draw(marked)

    def _state_choice(self, marked: bool) -> None:
        working, script, names = self.working, self.working.script, series(self.symbols.values())
        if marked:
            plural, asked = "s" if self.active[1:] else "", ", as asked" if working.options.redundants else ""
            script.say("Take {} as the redundant{}{}. {}", names, plural, asked, self._effect())
        else:
            script.say("Any determinate form of it may carry the loads. Release {}. {}", names, self._effect())
        if self.idle:
            idle = series(self._unknown(force).name for force in self.idle)
            bend, are = ("bend", "are") if self.idle[1:] else ("bends", "is")
            script.say("Also release {}, which {} nothing and {} found afterwards.", idle, bend, are)
        if not all(map(working.model.forces.is_pure, self.active)):
            script.say("A primed force is the part that the bending decides; the rest of it is added afterwards.")

    def _draw(self, marked: bool) -> None:
        working, script = self.working, self.working.script
        named = {force: (name,) for force, name in self.symbols.items() if marked and len(self.active) <= MOST_MARKED}
        shown = "the loads and the redundants in their positive senses" if named else "the loads"
        caption = f"The primary structure, with {shown}."
        if any(isinstance(force, EndShear) for force in named):
            caption += " Equal and opposite ones act on the other face of the cut."
        draw = partial(primary_structure, script.lettering, working.layout, self.releases, named, working.sense > 0)
        script.figure(caption, draw)

    def _unknown(self, force: Redundant) -> Unknown:
        return self.working.script.unknown(*redundant_symbol(self.working, force))

    def _effect(self) -> str:
        """What the releases do to the structure, and what they leave."""
        layout, restraints = self.working.layout, self.working.model.forces.restraints
        freed = list(dict.fromkeys(force.joint for force in self.releases if isinstance(force, Reaction)))
        gone = [joint for joint in freed if all(r in self.releases for r in restraints if r.joint == joint)]
        inner = [force for force in self.releases if not isinstance(force, Reaction)]
        opened = [f.end for f in inner if isinstance(f, EndShear) and EndAxialForce(f.end) in inner]
        inner = [force for force in inner if force.end not in opened]
        hinges = list(dict.fromkeys(force.end.near for force in inner if isinstance(force, EndMoment)))
        cuts = [layout.span(force.end) for force in inner if not isinstance(force, EndMoment)]
        changes = []
        if gone:
            changes.append(f"removes the {'supports' if gone[1:] else 'support'} at {listing(gone)}")
        for component, verb in (("MR", "turn"), ("H", "slide"), ("V", "move vertically")):
            if loose := [joint for joint in freed if joint not in gone and Reaction(component, joint) in self.releases]:
                changes.append(f"lets {listing(loose)} {verb}")
        if hinges:
            changes.append(f"puts {'hinges' if hinges[1:] else 'a hinge'} at {listing(hinges)}")
        if opened:
            changes.append(f"cuts right through at {listing(end.near for end in opened)}")
        if bars := [span.name for span in cuts if span.is_bar]:
            changes.append(f"cuts {listing(bars)}")
        if sleeves := [span.name for span in cuts if not span.is_bar]:
            changes.append(f"puts in {listing(sleeves)} a sleeve, which lets its two halves slide")
        held = {reaction.joint for reaction in restraints if reaction not in self.releases}
        if len(held) == 1 and not cuts and not hinges:
            (root,) = held
            left = f"cantilevers from {root}" if opened else f"a cantilever from {root}, whose moments need no reaction"
        else:
            left = "stable and determinate"
            if hinges and (cuts or not layout.planar):
                left += ", and each unit action bends only the members next to it"
        return f"That {listing(changes)}. What is left is {left}."

    def measure(self, *forces: Redundant) -> Measure:
        """Of the drawn-out EI times the work of a unit of the first on the loads, or on a unit of a second."""
        dimension = MOMENT.times(RIGIDITY) if self.working.rigidity.node else MOMENT
        for force in forces:
            dimension = dimension.times(force_symbol(self.working, force)[2].dimension, -1)
        return Measure(dimension if dimension.force >= 0 else NUMBER)

    def separate(self, whole: Effects) -> tuple[Effects, list[Effects]]:
        """Of a state with the redundants as symbols: the part without them, and what multiplies each."""
        zeros = {unknown.atom: ZERO for unknown in self.unknowns}
        loaded = whole.each(lambda value: substitute(value, zeros))
        return loaded, [whole.each(partial(derivative, atom=unknown.atom)) for unknown in self.unknowns]

    def superpose(self, virtual: VirtualWork, whole: Effects, names: Sequence[Name]) -> None:
        """Prints the final forces, from a state with the redundants as symbols and their values."""
        working, script, layout = self.working, self.working.script, self.working.layout
        solved = {unknown.atom: name for unknown, name in zip(self.unknowns, names, strict=True)}
        script.step("end-moments", "Superposition")
        if layout.core:
            script.why(
                "Each force is its value on the primary structure plus each redundant times its unit value. A positive "
                "bending moment is a clockwise end moment at a member's first joint, and an anticlockwise one at its "
                "second."
            )
        for end in (end for span in layout.spans if not span.is_bar for end in span.ends):
            formula = script.put(Num(virtual.at_end(whole, end)), solved)
            working.keep_moment(
                end, script.calc(working.moment_name(end), formula, working.moment_measure, names=False)
            )
        if not layout.curved:
            for span in layout.stretching:
                formula = script.put(Num(whole.tensions[span]), solved)
                working.pulls[span] = script.calc(working.pull_name(span), formula, TENSION, names=False)
        if layout.planar:
            self._spring_forces(whole, solved)
        self.keep(names)

    def _spring_forces(self, whole: Effects, solved: dict[str, Name]) -> None:
        working, script, forces = self.working, self.working.script, self.working.model.forces
        for index, spring in enumerate(forces.springs):
            if not spring.axis:
                continue
            if len(spring.force) == 1 and all(force in self.active and forces.is_pure(force) for force in spring.force):
                continue  # it is a redundant, and so is known already
            head, lead = local("F"), (f"In the spring at {spring.joint}:",)
            formula = script.put(Num(whole.on(spring)), solved)
            working.spring_forces[index] = script.calc(head, formula, Measure(FORCE), lead, names=False)

    def keep(self, names: Sequence[Name]) -> None:
        working = self.working
        working.released = dict(zip(self.active, names, strict=True))
        for force, name in working.released.items():
            if isinstance(force, Reaction) and working.layout.planar and working.model.forces.is_pure(force):
                keep_force(working, force, name)
