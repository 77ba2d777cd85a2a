"""The reactions of an arch: by statics, by consistent deformation or least work, and by the elastic centre."""

from __future__ import annotations

from collections.abc import Sequence

from ...figures.arches import Arrow
from ...model.quantities import Reaction
from ...trace.formulas import letter, local
from ...trace.measures import CLOCKWISE, RIGHTWARD, SAGGING, TENSION, UPWARD
from ...trace.script import Balance
from ...trace.tree import NOUGHT, Node, add
from ...trace.values import Value, geometry, named
from ..span.loads import EndForces
from .compatibility import Compatibility
from .integrals import Factor, choose_integrals
from .redundants import ElasticCentre, release_at_the_centre, release_the_ends
from .sections import Springing
from .working import THRUST, ArchWorking


def by_statics(working: ArchWorking) -> Springing:
    """A three-hinged arch, from equilibrium and the zero moment at its crown."""
    script, arch, line = working.script, working.arch, working.line
    script.step("reactions", "Reactions")
    script.why("There are four unknown forces, and the crown hinge adds a fourth equation to the three of equilibrium.")
    _draw_free_body(working)
    working.explain_loads()
    pin = _pin_reaction(working)
    H = script.unknown("H", "", TENSION if arch.tie and not arch.level else THRUST)
    lever_arm = line.rise_above_chord if arch.tie else line.rise
    are_coupled = bool(arch.level) and not arch.tie

    def at_the_crown(vertical: Node) -> Balance:
        terms = [vertical * line.crown, -H.name * lever_arm, *working.moments(line.crown, "left")]
        if pin:
            terms.append(-pin * line.rise)
        lead = ("No moment at the hinge C, from the left:",)
        return Balance(lead, add(terms), names=False, numbers=True, gathered=are_coupled)

    if are_coupled:
        script.why(
            "The springings are at two levels, so the thrust has a moment about B, and two equations go together."
        )
        V = script.unknown("V", "A", UPWARD)
        terms = [V.name * line.span, working.times(H.name, -line.level), *working.moments(line.span)]
        about_B = Balance(("Moments about B:",), add(terms), names=False, numbers=True)
        vertical, thrust = script.solve([about_B, at_the_crown(V.name)], [V, H])
    else:
        vertical = working.reaction_at_A("V", _about_B(working, pin))
        (thrust,) = script.solve([at_the_crown(vertical)], [H])
    at_A = _other_reactions(working, thrust, vertical, pin)
    if working.problem.loads.imposed:
        script.say(
            "The arch is determinate, so it follows a change of temperature or of its supports without any force."
        )
    return at_A


def by_compatibility(working: ArchWorking, by_energy: bool = False, at_the_centre: bool = False) -> Springing:
    """An arch with two hinges or none, by the force method."""
    script = working.script
    pin, simple, primary = _primary_structure(working)
    integrals = choose_integrals(working, [primary.curve.profile] if primary else [])
    redundants = release_at_the_centre(working, integrals) if at_the_centre else release_the_ends(working, by_energy)

    script.step("integrals", "The integrals", ("arch-thrust", "arch-compatibility"))
    compatibility = Compatibility(working, redundants, integrals)
    flexibility, displacements = compatibility.find_coefficients(primary)
    for i, terms in enumerate(displacements):
        terms += compatibility.imposed_displacements(i)
    _state_the_condition(working, by_energy)
    *others, thrust = compatibility.solve(flexibility, displacements)

    script.step("reactions", "Reactions")
    if redundants.centre:
        moments = _from_the_centre(working, redundants.centre, thrust, *others)
        added: list[Node] = [others[1]]
    else:
        moments, added = others, _added_to_the_simple_reaction(working, thrust, others)
    vertical = script.calc(script.name("V", "A"), add([*simple, *added]), UPWARD)
    return _other_reactions(working, thrust, vertical, pin, moments)


def _draw_free_body(working: ArchWorking) -> None:
    arrows = [Arrow("A", "up", letter("V", "A")), Arrow("B", "up", letter("V", "B")), Arrow("A", "right", letter("H"))]
    if working.loads.are_vertical or working.arch.tie:
        arrows.append(Arrow("B", "left", letter("H")))
    else:
        arrows.append(Arrow("B", "right", letter("H", "B")))
    working.draw_forces("The free body of the rib.", arrows)


def _pin_reaction(working: ArchWorking) -> Value | None:
    """With a tie, the pin at A takes all the horizontal load."""
    if not working.arch.tie:
        return None
    script, formula = working.script, add(-load for load in working.horizontal_loads())
    return script.calc(script.name("H", "A"), formula, RIGHTWARD, ("B is on a roller, so horizontal forces give",))


def _about_B(working: ArchWorking, pin: Value | None) -> list[Node]:
    """That reaction's clockwise moment about B, if it has one."""
    if pin and pin.value and working.arch.level:
        return [working.times(pin, -working.level)]
    return []


def _primary_structure(working: ArchWorking) -> tuple[Value | None, list[Node], Factor | None]:
    """The curved beam's reactions at A, of which the vertical is left out if it is zero, and its moment under load."""
    script, arch = working.script, working.arch
    script.step("primary", "The primary structure")
    if arch.tie:
        script.say("The arch has one redundant. Cut the tie, which leaves a simply supported curved beam.")
    elif arch.hinges:
        script.say(
            "There are four reactions and three equations. Take the thrust H as the redundant, by letting A slide."
        )
    else:
        script.say(
            "There are six reactions and three equations. Release both fixing moments and the thrust, which leaves "
            "a simply supported curved beam."
        )
    working.explain_loads()
    pin = _pin_reaction(working)
    if not working.loads:
        return pin, [], None
    simple = working.reaction_at_A("R", _about_B(working, pin))
    script.say("Its bending moment, from the left, is {moment}.", moment=letter("M", "0"))
    moments = working.line.write(local("M", "0"), working.loads.diagram(EndForces(simple, pin or NOUGHT)))
    return pin, [simple] if simple.value else [], Factor(letter("M", "0"), moments)


def _state_the_condition(working: ArchWorking, by_energy: bool) -> None:
    script, is_fixed = working.script, not working.arch.hinges
    if by_energy:
        script.step("compatibility", "Least work", ("least-work",))
        if is_fixed:
            script.say("With M put in, each ∂U/∂X = 0 is an equation in the redundants.")
        else:
            script.say("With M put in, ∂U/∂H = 0 gives the thrust.")
        return
    script.step("compatibility", "Compatibility", ("arch-compatibility",))
    if is_fixed:
        script.say("The real arch has no displacement at any release, which gives a compatibility equation for each.")
    else:
        script.say("For compatibility, the thrust must close the whole spread of the primary structure.")


def _from_the_centre(
    working: ArchWorking, centre: ElasticCentre, thrust: Value, moment: Value, vertical: Value
) -> list[Value]:
    """The sagging moments at A and at B, from the redundants at the elastic centre."""
    script, line = working.script, working.line
    at_A = moment - vertical * centre.x + thrust * centre.y
    at_B = moment + vertical * (line.span - centre.x) + thrust * (centre.y - line.level)
    return [script.calc(script.name("M", "A"), at_A, SAGGING), script.calc(script.name("M", "B"), at_B, SAGGING)]


def _added_to_the_simple_reaction(working: ArchWorking, thrust: Value, moments: Sequence[Value]) -> list[Node]:
    """The upward forces at A that balance the end moments, and the couple of thrusts at two levels."""
    line, terms = working.line, []
    if moments:
        terms.append((moments[1] - moments[0]) / line.span)
    if working.arch.level and not working.arch.tie:
        terms.append(thrust * line.level / line.span)
    return terms


def _other_reactions(
    working: ArchWorking, thrust: Value, vertical: Value, pin: Value | None, moments: Sequence[Value] = ()
) -> Springing:
    """From the thrust, the reactions at A (`pin` only with a tie), and the sagging moments at the ends."""
    script = working.script
    working.keep(Reaction("V", "A"), vertical, UPWARD)
    working.keep(Reaction("V", "B"), working.reaction_at_B("V", vertical), UPWARD)
    if pin:
        return _with_a_tie(working, thrust, vertical, pin)
    working.give("H", thrust, THRUST)
    working.keep(Reaction("H", "A"), named(script.name("H", "A"), thrust), RIGHTWARD)
    formula = add([-thrust, *(-load for load in working.horizontal_loads())])
    at_B = script.calc(script.name("H", "B"), formula, RIGHTWARD, ("Horizontal forces:",))
    working.keep(Reaction("H", "B"), at_B, RIGHTWARD)
    turning = CLOCKWISE if working.sense > 0 else CLOCKWISE.reversed()
    for joint, moment, sign in zip("AB", moments, (1, -1), strict=False):
        lead = (f"The fixing moment at {joint}:",)
        fixing = script.calc(script.name("MR", joint), sign * working.sense * moment, turning, lead)
        working.keep(Reaction("MR", joint), fixing, turning, working.sense)
    return Springing(thrust, [vertical], [thrust], list(moments[:1]))


def _with_a_tie(working: ArchWorking, thrust: Value, vertical: Value, pin: Value) -> Springing:
    script, line, tie = working.script, working.line, working.arch.tie
    assert tie
    working.keep(Reaction("H", "A"), pin, RIGHTWARD)
    at_A, tension = Springing(thrust, [vertical], [thrust], []), thrust
    if pin.value:
        at_A.rights.append(pin)
    if working.arch.level:
        at_A.ups.append(thrust * line.level / line.span)
        formula = thrust * geometry(tie.length) / line.span
        tension = script.calc(script.name("T"), formula, TENSION, ("Along the sloping tie:",), names=False)
    working.give("H", tension, TENSION)
    return at_A
