"""Statics of a determinate frame: its reactions from the whole and from the parts at its hinges, then its moments."""

from __future__ import annotations

from functools import partial

from ..figures.primary import primary_structure
from ..mechanics.redundants import Redundant
from ..model.quantities import Reaction
from ..model.structure import End
from ..trace.formulas import letter
from ..trace.lettering import Words
from ..trace.tree import Name, add
from ..trace.values import Value
from .frame_working import FrameWorking
from .prose import series
from .steps.case_statics import State
from .steps.cases import Case
from .steps.curved_forces import curved_forces
from .steps.frame_forces import force_symbol, frame_forces, keep_force
from .steps.indeterminacy import static_count
from .steps.primary import Primary
from .steps.resultants import FreeBody


def solve(working: FrameWorking) -> None:
    script, layout = working.script, working.layout
    idle = working.model.forces.choose()[1]  # the redundants that bend nothing
    script.step("determinacy", "Determinacy")
    static_count(working)
    if idle:
        script.say("Equilibrium alone therefore gives the moments.")
    else:
        script.say("Equilibrium alone therefore gives every force.")
    working.releases = idle
    state = State(Primary(working, idle), Case(loaded=True), final=True)
    _reactions(working, state, idle)
    script.step("end-moments", "End moments")
    script.why("To find an end moment, cut the member there, and take moments for the side that has fewer forces.")
    for span in layout.spans:
        if not span.is_bar:
            for end in span.ends:
                working.keep_moment(end, _end_moment(working, state, end))
    if layout.curved:
        curved_forces(working, state)
    else:
        frame_forces(working)


def _symbol(working: FrameWorking, force: Redundant) -> Name:
    base, sub, _ = force_symbol(working, force)
    return letter(base, sub)


def _reactions(working: FrameWorking, state: State, idle: list[Redundant]) -> None:
    script, layout, forces, primary = working.script, working.layout, working.model.forces, state.primary
    script.step("reactions", "Reactions")
    names: dict[Redundant, Words] = {reaction: (_symbol(working, reaction),) for reaction in forces.restraints}
    caption = f"Free body of the {layout.structure.kind}, with the reactions in their positive senses."
    script.figure(caption, partial(primary_structure, script.lettering, layout, list(names), names, working.sense > 0))
    if idle:
        script.say(
            "For now take {forces} as zero, which changes no moment. A primed force is corrected afterwards.",
            forces=series(_symbol(working, force) for force in idle),
        )
    sentences = ["Moments are taken {sense}."]
    if primary.hinges:
        sentences.append("A hinge carries no moment, so the forces on one side of it have zero moment about it.")
    if primary.trees.cuts:
        sentences.append("Where a part is cut free, the forces on the cut end of its member are unknowns too.")
    script.why(" ".join(sentences), sense=working.sense_word)
    for force in primary.plan.groups:
        if isinstance(force, Reaction) and force in forces.restraints and forces.is_pure(force):
            reaction = state.forces[force]
            if isinstance(reaction, Value):
                keep_force(working, force, reaction)


def _end_moment(working: FrameWorking, state: State, end: End) -> Value:
    """From the equilibrium of its joint if the other moments there are known, and otherwise from a free body."""
    script, layout, joint = working.script, working.layout, end.near
    head, measure = working.moment_name(end), working.moment_measure
    if not layout.connection(end):
        return script.calc(head, state.end_moment(end), measure, (f"At the hinge {joint}:",), names=False)
    others = [other for other in layout.ends_at[joint] if other != end and not layout.span(other).is_bar]
    others_known = bool(others) and all(other in working.moments for other in others)
    if others_known and not layout.structure.joints[joint].support.rotation:
        couples = FreeBody(working).load_joint(joint).couples
        formula = add([*couples, *(-working.moments[other] for other in others)])
        return script.calc(head, formula, measure, (f"Equilibrium of joint {joint}:",))
    return script.calc(head, state.end_moment(end), measure, names=others_known)
