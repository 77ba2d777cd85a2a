"""The mechanism method of plastic analysis: the least load factor of the mechanisms, proved by the moments."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import Elimination
from ...mechanics.plastic.mechanisms import Mechanism, Placed, summed
from ...trace.blocks import Inline, Relation
from ...trace.values import Value, count, evaluated, geometry
from ..frame_working import FrameWorking
from ..prose import series
from .moments import find_required_Mp, prove, solve_for_moments
from .sections import possible_hinges
from .work import Movement, draw, load_factor, measure, tie_to_statics, work_equation
from .working import MOST_DRAWN, PlasticWorking, hinge_names

_MOST_TO_PAIR = 4  # independent mechanisms; with more, only the combination that governs is shown


class UpperBound(NamedTuple):
    """A mechanism that has been tried, and its load factor. The one that `governs` is the collapse mechanism."""

    movement: Movement
    factor: Value
    governs: bool


def solve(working: FrameWorking) -> None:
    """Tries the independent mechanisms and their combinations, and shows that the least load factor is safe."""
    plastic, script = PlasticWorking(working), working.script
    sections = possible_hinges(plastic)
    independent = _independent_mechanisms(plastic)
    script.step("mechanisms", "Independent mechanisms", ("bound-theorems",))
    if all(section.Mp for section in plastic.skeleton.at_ends):
        _count_mechanisms(plastic, len(sections), len(independent))
    bounds = _try_independent(plastic, independent)
    basis = [placed.mechanism for placed in independent]
    bounds += _try_combinations(plastic, basis, with_the_true_one=not any(bound.governs for bound in bounds))
    least = [bound.factor for bound in bounds if bound.governs][-1]

    script.step("safe", "The moments at collapse", ("bound-theorems",))
    if len(bounds) > 1:
        sentence = "Each load factor is an upper bound, and the least is {factor}."
    else:
        sentence = "That gives {factor}, an upper bound."
    script.paragraph(
        script.words(sentence, factor=script.equals(least)),
        script.words("To prove that no other mechanism is lower, find the moments at that load."),
    )
    _, known = solve_for_moments(plastic, least)
    at_collapse = prove(plastic, least, known, plastic.collapse.state)
    for bound in bounds:
        tie_to_statics(plastic, bound.movement, bound.factor, at_collapse)
    find_required_Mp(plastic, least)


def _independent_mechanisms(plastic: PlasticWorking) -> list[Placed]:
    """The beam mechanisms in order along the structure, then the sways, then the joints."""
    mechanisms = plastic.collapse.mechanisms
    best = {next(iter(placed.mechanism.kinks)).name: placed for placed in plastic.under_spreads}
    beams = [Placed(mechanisms.beam(section).tidied()) for section in plastic.within]
    for name, section in plastic.rovers.items():
        beams.append(best.get(name) or Placed(mechanisms.beam(section).tidied()))
    beams.sort(key=lambda placed: plastic.order(next(iter(placed.mechanism.kinks))))
    return [*beams, *map(Placed, (*mechanisms.sways, *mechanisms.joints))]


def _count_mechanisms(plastic: PlasticWorking, hinges: int, mechanisms: int) -> None:
    script = plastic.script
    difference = count(hinges) - count(hinges - mechanisms)
    script.say(
        "The number of independent mechanisms is the number of possible hinges less the number of redundant "
        "moments: {difference}.",
        difference=Relation(script.printed(difference), script.printed(evaluated(difference, in_full=True))),
    )


def _try(plastic: PlasticWorking, placed: Placed, number: int, governs: bool, drawn: bool = True) -> list[UpperBound]:
    """The upper bound that a mechanism gives, or none if it cannot form by itself."""
    script, mechanism = plastic.script, placed.mechanism
    if not mechanism.work:
        script.say("No load does work in it, so it serves only to combine with others.")
        return []
    if not mechanism.can_form:
        script.say("It needs a hinge in a rigid member, so it serves only to combine with others.")
        return []
    caption = f"Mechanism {number}, with the rotations of its hinges." if drawn else ""
    if placed.general or placed is plastic.collapse.placed:
        movement, factor = load_factor(plastic, placed, str(number), caption)
    else:
        movement = measure(plastic, Placed(mechanism.forward()))
        if drawn:
            draw(plastic, movement, caption)
        factor = work_equation(plastic, movement, str(number))
    return [UpperBound(movement, script.rules.apply("upper-bound", factor), governs)]


def _try_independent(plastic: PlasticWorking, independent: Sequence[Placed]) -> list[UpperBound]:
    true, bounds = plastic.collapse.mechanism, []
    for number, placed in enumerate(independent, 1):
        mechanism = placed.mechanism
        plastic.script.heading("Mechanism {number}: {title}", number=str(number), title=plastic.title(mechanism))
        governs = (
            hinge_names(mechanism) == hinge_names(true)
            and mechanism.can_form
            and mechanism.forward().factor == true.factor
        )
        bounds += _try(plastic, placed, number, governs, drawn=governs or len(independent) <= MOST_DRAWN)
    return bounds


def _try_combinations(plastic: PlasticWorking, basis: list[Mechanism], with_the_true_one: bool) -> list[UpperBound]:
    script, collapse = plastic.script, plastic.collapse
    combined = [
        Placed(mechanism)
        for mechanism in _beams_with_sways(plastic, basis)
        if mechanism.can_form and hinge_names(mechanism) != hinge_names(collapse.mechanism)
    ]
    if with_the_true_one:
        combined.append(collapse.placed)
    if combined:
        script.step("combinations", "Combined mechanisms", ("bound-theorems",))
        script.why(
            "Adding mechanisms can lower the load factor: where their rotations at a hinge are equal and opposite, "
            "that hinge closes and does no work."
        )
    bounds = []
    for number, placed in enumerate(combined, len(basis) + 1):
        _say_how_it_is_combined(plastic, placed.mechanism, number, basis)
        bounds += _try(plastic, placed, number, governs=placed is collapse.placed)
    return bounds


def _beams_with_sways(plastic: PlasticWorking, basis: list[Mechanism]) -> list[Mechanism]:
    """Each beam mechanism with each sway, added so that a hinge closes."""
    if len(basis) > _MOST_TO_PAIR:
        return []
    beams = [mechanism for mechanism in basis if mechanism.kind == "beam" and mechanism.can_form]
    sways = [mechanism for mechanism in basis if mechanism.kind == "sway" and mechanism.can_form]
    found = []
    for beam, sway in product(beams, sways):
        ratios = [-sway.rotations[hinge] / turn for hinge, turn in beam.rotations.items() if hinge in sway.rotations]
        positive = [ratio for ratio in ratios[:2] if plastic.ordering.value(ratio) > 0]
        if positive:
            found.append(summed([(positive[0], beam), (ONE, sway)]))
    return found


def _shares(plastic: PlasticWorking, combined: Mechanism, basis: list[Mechanism]) -> dict[int, Scalar]:
    """How much of each independent mechanism a combined one is made of, by their numbers."""
    kinks = {section.name: section for section in combined.kinks}
    parts = []
    for mechanism in basis:
        # A hinge under a distributed load may stand elsewhere in the combination.
        moved = [kinks[section.name] for section in mechanism.kinks if section.name in kinks]
        parts.append(plastic.collapse.mechanisms.beam(moved[0]).tidied() if moved else mechanism)
    system = Elimination(range(1, len(parts) + 1))
    for section in {section for mechanism in (*parts, combined) for section in mechanism.rotations}:
        row = {number: part.rotations.get(section, ZERO) for number, part in enumerate(parts, 1)}
        system.add(row, combined.rotations.get(section, ZERO))
    return {number: share for number, share in sorted(system.solution().items()) if share}


def _say_how_it_is_combined(plastic: PlasticWorking, combined: Mechanism, number: int, basis: list[Mechanism]) -> None:
    script, shares = plastic.script, _shares(plastic, combined, basis)
    script.heading("Mechanism {number}: {parts} together", number=str(number), parts=series(map(str, shares)))
    if any(section.roves for section in combined.kinks):
        adding = script.words("Add them in suitable proportions.")
    elif set(shares.values()) == {1}:
        adding = script.words("Add them.")
    else:
        parts = series(
            script.words("{share} of mechanism {number}", share=geometry(share), number=str(part))
            for part, share in shares.items()
        )
        adding = script.words("Add {parts}.", parts=parts)
    closed = sorted({name for part in shares for name in hinge_names(basis[part - 1])} - hinge_names(combined))
    closing: Inline = ()
    if len(closed) == 1:
        closing = script.words("This closes the hinge at {hinge}.", hinge=closed[0])
    elif closed:
        closing = script.words("This closes the hinges at {hinges}.", hinges=series(closed))
    script.paragraph(adding, closing)
