"""The reactions of an arch: by statics, by consistent deformation or least work, and by the elastic centre."""

from __future__ import annotations

from ...algebra import ZERO
from ...mechanics.plan_loads import Sums
from ...model import loads as model
from ...trace.formulas import letter, local
from ...trace.measures import RIGHTWARD, SAGGING, TENSION, UPWARD
from ...trace.script import Balance
from ...trace.tree import Name, Node, Num, add
from ...trace.values import data
from .integrals import Factor, Integrals
from .redundants import Redundants
from .working import ARROW_RIGHT, ARROW_UP, THRUST, ArchWorking


def _pin_reaction(working: ArchWorking) -> Name | None:
    """With a tie, the pin at A takes all the horizontal load."""
    if not working.arch.tie:
        return None
    script, pushes = working.script, add(-load for load in working.horizontal_loads())
    return script.calc(script.name("H", "A"), pushes, RIGHTWARD, ("B is on a roller, so horizontal forces give",))


def _about_B(working: ArchWorking, pin: Name | None) -> list[Node]:
    return [working.times(pin, -working.level)] if pin and pin.value and working.level else []


def by_statics(working: ArchWorking) -> None:
    script, arch = working.script, working.arch
    script.step("reactions", "Reactions")
    script.why("There are four unknown forces, and the crown hinge adds a fourth equation to the three of equilibrium.")
    ends = [("A", ARROW_UP, letter("V", "A")), ("B", ARROW_UP, letter("V", "B")), ("A", ARROW_RIGHT, letter("H"))]
    if working.loads.are_vertical or arch.tie:
        ends.append(("B", -ARROW_RIGHT, letter("H")))
    else:
        ends.append(("B", ARROW_RIGHT, letter("H", "B")))
    working.draw_forces("The free body of the rib.", ends)
    working.explain_loads()
    pin, H = _pin_reaction(working), script.unknown("H", "", TENSION if arch.tie and not arch.level else THRUST)
    lever = working.rise_above_chord if arch.tie else arch.rise
    coupled = bool(arch.level) and not arch.tie

    def at_the_crown(vertical: Node) -> Balance:
        terms = [vertical * Num(arch.crown, True), -H.name * Num(lever, True), *working.moments(arch.crown, "left")]
        if pin and pin.value:
            terms.append(-pin * data(arch.rise))
        lead = ("No moment at the hinge C, from the left:",)
        return Balance(lead, add(terms), names=False, numbers=True, gathered=coupled)

    vertical: Name
    if coupled:
        script.why(
            "The springings are at two levels, so the thrust has a moment about B, and two equations go together."
        )
        V = script.unknown("V", "A", UPWARD)
        terms = [V.name * data(arch.span), working.times(H.name, -arch.level), *working.moments(arch.span)]
        about_B = Balance(("Moments about B:",), add(terms), names=False, numbers=True)
        vertical, thrust = script.solve([about_B, at_the_crown(V.name)], [V, H])
    else:
        vertical = working.reaction_at_A("V", "A", _about_B(working, pin))
        (thrust,) = script.solve([at_the_crown(vertical)], [H])
    working.keep_reactions(thrust, vertical, pin)
    forces = (model.PointLoad, model.DistributedLoad, model.Couple)
    if not all(isinstance(load, forces) for load in working.problem.loads):
        script.say(
            "The arch is determinate, so it follows a change of temperature or of its supports without any force."
        )


def by_compatibility(working: ArchWorking, by_energy: bool = False, at_the_centre: bool = False) -> None:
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
    simple = working.reaction_at_A("R", "A", _about_B(working, pin)) if working.loads else local("R", "A")
    moments = working.loads.profile(Sums(simple.value, pin.value if pin else ZERO))
    if working.loads:
        script.say("Its bending moment, from the left, is {}.", letter("M", "0"))
        working.write(local("M", "0"), moments)
    redundants = Redundants(working, Integrals(working, [moments] if working.loads else []))
    if at_the_centre:
        redundants.find_the_centre()
    else:
        redundants.release_the_ends(by_energy)
    script.step("integrals", "The integrals", ("arch-thrust", "arch-compatibility"))
    gaps = redundants.gaps(Factor(letter("M", "0"), moments) if working.loads else None)
    script.step("compatibility", "Least work" if by_energy else "Compatibility")
    script.cite("least-work" if by_energy else "arch-compatibility")
    if by_energy:
        script.say(
            "With M put in, {}.",
            "∂U/∂H = 0 gives the thrust" if arch.hinges else "each ∂U/∂X = 0 is an equation in the redundants",
        )
    else:
        script.say(
            "The thrust must take back the whole spread."
            if arch.hinges
            else "No release may move, which gives an equation for each."
        )
    *others, thrust = redundants.solve(gaps)
    script.step("reactions", "Reactions")
    L = data(arch.span)
    terms: list[Node] = [simple] if simple.value else []
    if at_the_centre:
        (moment, force), (x, y) = others, redundants.centre
        terms.append(force)
        others = [
            script.calc(script.name("M", "A"), moment - force * x + thrust * y, SAGGING),
            script.calc(script.name("M", "B"), moment + force * (L - x) + thrust * (y - data(arch.level)), SAGGING),
        ]
    else:
        if others:
            terms.append((others[1] - others[0]) / L)
        if arch.level and not arch.tie:
            terms.append(thrust * data(arch.level) / L)
    working.keep_reactions(thrust, script.calc(script.name("V", "A"), add(terms), UPWARD), pin, tuple(others))
