"""The static method of plastic analysis: the greatest load factor at which the moments can be safe."""

from __future__ import annotations

from ...mechanics.ribs import X
from ...trace.formulas import letter
from ..frame_working import FrameWorking
from .moments import equilibrium, explain_equilibrium, explain_free_moment, find_required_Mp, prove, solve_for_moments
from .sections import possible_hinges
from .work import CLOSE, draw, measure, place_the_hinges
from .working import Moments, PlasticWorking


def solve(working: FrameWorking) -> None:
    """Writes the equations of equilibrium, sets the moments at the hinges to Mp, and solves for the load factor."""
    plastic, script = PlasticWorking(working), working.script
    collapse = plastic.collapse
    possible_hinges(plastic)
    _write_equilibrium(plastic)
    script.step("safe", "The greatest load with safe moments", ("bound-theorems",))
    script.say(
        "Any moments that satisfy these equations and stay within Mp give a lower bound. The load can rise until "
        "enough of them reach Mp to make a mechanism. Try hinges at {hinges}; the table below will show whether that "
        "is right.",
        hinges=plastic.hinges_of(collapse.mechanism),
    )
    least = place_the_hinges(plastic, collapse.placed, by_work=False)
    draw(plastic, measure(plastic, collapse.placed), "The mechanism that those hinges make.")
    factor, known = solve_for_moments(plastic, None)
    if least:
        script.tie(factor, least, within=CLOSE)
    prove(plastic, factor, known, collapse.state)
    find_required_Mp(plastic, factor)


def _write_equilibrium(plastic: PlasticWorking) -> None:
    """The moments within the runs, and the equations of the joints and the sways, in letters."""
    script = plastic.script
    script.step("equilibrium", "The equations of equilibrium")
    moments = Moments(letter("λ"), {section: letter("M", section.name) for section in plastic.skeleton.at_ends})
    explain_free_moment(plastic)
    for section in plastic.within:
        script.rule(letter("M", section.name), plastic.moment_at(section, moments), (f"At {section.name}:",))
    for section in plastic.rovers.values():
        lead = script.words("At {x} from {joint} in {run}:", x=plastic.x, joint=section.run.start, run=section.run.name)
        script.rule(letter("M"), plastic.moment_at(section.at(X), moments), lead)
    for mechanism in plastic.collapse.equations:
        explain_equilibrium(plastic)
        equation = equilibrium(plastic, mechanism, moments)
        script.rule(equation.left, equation.right, equation.lead)
