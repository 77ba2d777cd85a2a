"""Statics of a determinate frame: its reactions from the whole and from the parts at its hinges, then its moments."""

from __future__ import annotations

from functools import partial

from ..figures.primary import primary_structure
from ..mechanics.redundants import Redundant
from ..model.quantities import Reaction
from ..trace.lettering import Words
from ..trace.tree import Name, Use, add
from .frame_working import FrameWorking
from .prose import series
from .steps.curved_forces import curved_forces
from .steps.frame_forces import force_symbol, frame_forces, keep_force
from .steps.indeterminacy import static_count
from .steps.primary import Case, Primary, State
from .steps.resultants import FreeBody


def solve(working: FrameWorking) -> None:
    script, layout, forces = working.script, working.layout, working.model.forces
    idle = forces.choose()[1]
    script.step("determinacy", "Determinacy")
    static_count(working)
    script.say("Equilibrium alone therefore gives {}.", "the moments" if idle else "every force")
    primary, working.releases = Primary(working, idle), idle
    state = State(primary, Case(loaded=True), final=True)

    def symbol(force: Redundant) -> Name:
        return Name(*force_symbol(working, force)[:2], use=Use.SYMBOL)

    script.step("reactions", "Reactions")
    named: dict[Redundant, Words] = {reaction: (symbol(reaction),) for reaction in forces.restraints}
    caption = f"Free body of the {layout.structure.kind}, with the reactions in their positive senses."
    script.figure(caption, partial(primary_structure, script.lettering, layout, list(named), named, working.sense > 0))
    if idle:
        script.say(
            "For now take {} as nil, which changes no moment; a primed force is put right afterwards.",
            series(map(symbol, idle)),
        )
    hinges = " A hinge passes on no moment, so the moments about it of all on one side add up to nil."
    cuts = " Where a part is cut free, the forces on the cut end of its member are unknowns too."
    script.why(
        "Moments are taken {}.{}{}",
        working.sense_word,
        hinges if primary.hinges else "",
        cuts if primary.trees.cuts else "",
    )
    for force in (force for force in primary.plan.groups if force in forces.restraints and isinstance(force, Reaction)):
        if forces.is_pure(force) and isinstance(name := state.forces[force], Name):
            keep_force(working, force, name)

    script.step("end-moments", "End moments")
    script.why("Each is found from the moments, about that end, of the forces on whichever side of it has fewer.")
    for end in (end for span in layout.spans if not span.is_bar for end in span.ends):
        others = [other for other in layout.ends_at[end.near] if other != end and not layout.span(other).is_bar]
        joined = others and all(other in working.moments for other in others) and layout.connection(end)
        if joined and not layout.structure.joints[end.near].support.rotation:
            couples = FreeBody(working).load_joint(end.near).couples
            formula = add([*couples, *(-working.moments[other] for other in others)])
            lead = f"The joint {end.near} balances:"
        else:
            formula, lead = state.end_moment(end), "" if layout.connection(end) else f"At the hinge {end.near}:"
        name = script.calc(
            working.moment_name(end), formula, working.moment_measure, (lead,) * bool(lead), names=bool(joined)
        )
        working.keep_moment(end, name)
    if layout.curved:
        curved_forces(working, state)
    else:
        frame_forces(working)
