"""The solution of an arch by any of its methods, from its rib to whatever is asked."""

from __future__ import annotations

from ...model import quantities as q
from ...model.problem import Request
from ...trace.measures import PURE
from ...trace.values import count
from ..describing import describe, sentence
from ..influence.arches import THRUST, ArchLines
from ..influence.finding import find_influences
from .movements import find_energy, find_movement
from .reactions import by_compatibility, by_statics
from .sections import RibForces
from .working import ArchWorking, is_a_movement


def solve(
    working: ArchWorking,
    *,
    by_energy: bool = False,
    at_the_centre: bool = False,
    for_displacements: bool = False,
    with_lines: bool = False,
) -> None:
    """Each method's record in the catalogue sets the flags."""
    problem = working.problem
    working.line.describe()
    with_lines = with_lines or problem.wants_lines
    if problem.loads or problem.asked or not with_lines:
        if working.arch.hinges < 3:
            at_A = by_compatibility(working, by_energy, at_the_centre)
        else:
            if for_displacements and not any(is_a_movement(request.quantity) for request in problem.asked):
                working.requests.append(Request("delta_C", q.Translation("delta", "C")))
            at_A = by_statics(working)
        _find_what_is_asked(working, RibForces(working, at_A), by_energy and for_displacements)
    else:
        working.leave_unloaded()
    if with_lines:
        find_influences(working, ArchLines, [THRUST])


def _find_what_is_asked(working: ArchWorking, forces: RibForces, by_energy: bool) -> None:
    script = working.script
    for request in list(working.requests):
        quantity = request.quantity
        if quantity in working.found or isinstance(quantity, q.Separate):
            continue
        script.within("values", "What else is asked")
        script.heading("{quantity}", quantity=sentence(describe(script, request)))
        if isinstance(quantity, q.Indeterminacy):
            _indeterminacy(working, quantity)
        elif isinstance(quantity, q.Energy):
            find_energy(working, forces)
        elif is_a_movement(quantity):
            find_movement(working, forces, quantity, by_energy)
        else:
            assert isinstance(quantity, (q.Station, q.Peak))
            forces.diagram(quantity.effect).find(request)


def _indeterminacy(working: ArchWorking, quantity: q.Indeterminacy) -> None:
    script, hinges = working.script, working.arch.hinges
    unknowns = count(4 if hinges else 6)
    if hinges == 3:
        formula = unknowns - 3 - count(1)
        lead = "There are {unknowns} unknown forces, and three equations with one more at the crown:"
    else:
        formula = unknowns - 3
        lead = "There are {unknowns} unknown forces, and three equations:"
    degree = script.calc(script.name("D", "s"), formula, PURE, script.words(lead, unknowns=unknowns))
    script.tie(degree, 3 - count(hinges))
    working.keep(quantity, degree, PURE)
