"""Counting the degrees of static and kinematic indeterminacy."""

from __future__ import annotations

from ...algebra import Fraction
from ...model.quantities import Indeterminacy
from ...model.structure import RIGID, Structure
from ...trace.measures import PURE
from ...trace.tree import Name, Num, Use, add
from ..frame_working import FrameWorking
from ..prose import series

_LETTERS = {"r": "θ", "v": "δ", "u": "Δ"}


def releases(structure: Structure) -> int:
    """How many equations the hinges add. Hinging every member at a joint frees one moment fewer than there are."""
    hinged = sum(not structure.connection(end) for end in structure.ends)
    return hinged - sum(structure.is_pin_joint(n) and not j.support.rotation for n, j in structure.joints.items())


def static_count(working: FrameWorking) -> None:
    structure = working.structure
    held = sum(len(j.support.translations) + bool(j.support.rotation) for j in structure.supported)
    if structure.kind == "beam":
        _beam_count(working, held)
    else:
        _frame_count(working, held)


def _redundants(count: int) -> str:
    return f"{count or 'no'} redundant{'s' * (count > 1)}"


def _beam_count(working: FrameWorking, held: int) -> None:
    script, structure = working.script, working.structure
    hinges, equations = releases(structure), 2 if working.counts.slides else 3
    r, h = script.let("s", r=Fraction(held), h=Fraction(hinges))
    freed = script.words(", and the hinges add {}", script.equals(h)) if hinges else ()
    note = " (with no horizontal support or load, the third says nothing)" * working.counts.slides
    script.say(
        "The supports give {} reactions. Statics has {} equations{}{}.", script.equals(r), str(equations), note, freed
    )
    name = script.calc(script.name("D", "s"), r - equations - h if hinges else r - equations, PURE)
    working.keep(Indeterminacy("Ds"), name, PURE)
    along = sum(bool(j.support.x) and not j.support.angle for j in structure.supported) - 1
    loading = working.loading
    pushed = any(span.axial_loads or span.elongation for span in working.layout.spans)
    pushed = pushed or any(loading.force(j).x or loading.settlements[j].x for j in structure.joints)
    if along > 0 and not loading.planar and not pushed:
        script.say(
            "Nothing acts along the beam, so its horizontal reactions play no part. These loads bring {} into play.",
            _redundants(working.counts.Ds - along),
        )


def _frame_count(working: FrameWorking, held: int) -> None:
    script, structure = working.script, working.structure
    sizes = (len(structure.members), held, len(structure.joints), releases(structure))
    m, r, j, h = script.let("s", **{letter: Fraction(size) for letter, size in zip("mrjh", sizes, strict=True)})
    bars = " and the ends of bars" if working.layout.bars else ""
    freed = script.words(" The hinges{} release {} of the moments.", bars, script.equals(h)) if h.value else ()
    script.say(
        "Each member ({}) has three unknown forces, and the supports give {} reactions. Each joint ({}) has three "
        "equations.{}",
        *(script.equals(m), script.equals(r), script.equals(j), freed),
    )
    count = 3 * m + r - 3 * j
    working.keep(Indeterminacy("Ds"), script.calc(script.name("D", "s"), count - h if h.value else count, PURE), PURE)
    if idle := len(working.model.forces.idle):
        push, bend = ("push", "bend") if idle > 1 else ("pushes", "bends")
        script.say(
            "Of these, {} only {} along inextensible members between supports, and {} nothing. That leaves {} for "
            "the bending.",
            str(idle),
            push,
            bend,
            _redundants(working.model.forces.degree),
        )


def kinematic_count(working: FrameWorking) -> None:
    script, joints = working.script, list(working.structure.joints)
    free = sorted(working.counts.free, key=lambda key: joints.index(key[1] if isinstance(key[1], str) else key[1].near))
    stretching = any(member.EA is not RIGID for member in working.structure.members)
    basis = "" if stretching else "The members are taken as inextensible. "
    groups = [[Name(_LETTERS[k], str(j), use=Use.SYMBOL) for k, j in free if k == kind] for kind in _LETTERS]
    if free:
        script.say(
            "{}The joints' independent displacements are {}.", basis, series(n for group in groups for n in group)
        )
    else:
        script.say("{}No joint can turn or move.", basis)
    name = script.calc(script.name("D", "k"), add(Num(Fraction(len(group))) for group in groups), PURE)
    working.keep(Indeterminacy("Dk"), name, PURE)
    if working.model.is_balanced and (spared := len(working.layout.sways) - len(working.model.sways)):
        script.say("The loads are symmetric, so they leave {} of the sways out of play.", str(spared))
    if groups[2] and not working.layout.planar:
        script.say("Bending brings {} of them into play; the rest are along the beam.", str(len(free) - len(groups[2])))
