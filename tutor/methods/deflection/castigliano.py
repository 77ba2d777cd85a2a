"""Castigliano's second theorem, for any displacement of a beam, a frame or a truss."""

from __future__ import annotations

from collections.abc import Mapping

from ...mechanics.redundants import Redundant
from ...model.units import FORCE, MOMENT
from ...trace.measures import Measure
from ...trace.script import Unknown
from ...trace.tree import Name, Node
from ...trace.values import Substituted, Value
from ..steps.cases import AddedLoad, Case, InternalForces, Label, Role, Target
from ..steps.energy_symbol import energy_letter, partial_derivative
from ..steps.virtual_work import PrimaryStructure, virtual_work


def castigliano(
    primary: PrimaryStructure, redundants: Mapping[Redundant, Node], target: Target, head: Name, measure: Measure
) -> Value:
    """Prints a displacement, times the drawn-out rigidity: the energy's derivative with respect to a load there."""
    script = primary.script
    script.cite("castigliano-second")
    size = primary.load_at(target)
    Q = _variable_load(primary, target, size)
    if redundants:
        script.why(
            "The energy is already least with respect to the redundants, so they can be held at the values found above."
        )
    case = Case(loaded=True, redundants=redundants, added=AddedLoad(target, Q.name, replaces=bool(size.value)))
    total = primary.analyse(case, Label(Role.TOTAL))
    rates = total.rate_of_change(Q, Label(Role.RATE, by=Q.name))
    note = script.words("at {Q} = {size}", Q=Q.name, size=size)
    real = total.each(lambda force: Substituted(force, {Q.atom: size}), Label(Role.TOTAL, note=note))
    primary.tie_to_equilibrium(rates, target)
    _tie_to_earlier_forces(primary, real)
    script.why(
        "By Castigliano's second theorem the displacement is {derivative}. Differentiating the members' strain energy "
        "gives the sum of {term}.",
        derivative=partial_derivative(energy_letter(primary.working), Q.name),
        term=primary.notation.energy_rate(Q.name),
    )
    (product,) = primary.tabulate([total, rates], [(real, rates)])
    lead = script.words("With {Q} = {size}:", Q=Q.name, size=script.amount(size, Q.measure.dimension))
    return virtual_work(primary, head, product, measure, lead)


def _variable_load(primary: PrimaryStructure, target: Target, size: Value) -> Unknown:
    """Introduces the load to differentiate by: the real one of that size or, if there is none, a dummy."""
    script = primary.script
    base, dimension = ("Q", FORCE) if target.direction else ("M′", MOMENT)
    Q = script.unknown(base, "", Measure(dimension))
    sense = target.sense(primary.working.sense_word)
    if size.value:
        script.say(
            "Write {Q} for the {action} {place} ({sense}), so that it can vary by itself. Its value, {size}, is put "
            "in only after differentiating.",
            Q=Q.name,
            action=target.action,
            place=target.place,
            sense=sense,
            size=script.amount(size, Q.measure.dimension),
        )
    else:
        script.say(
            "Apply a dummy {action} {Q} ({sense}) {place}, and set it to zero after differentiating.",
            action=target.action,
            Q=Q.name,
            sense=sense,
            place=target.place,
        )
    return Q


def _tie_to_earlier_forces(primary: PrimaryStructure, real: InternalForces) -> None:
    """With the load at its real size, the forces must be those that the working found before."""
    earlier = primary.real_forces(real)
    for key, force in real.values.items():
        if primary.is_found_whole(key):
            primary.script.tie(force, earlier[key])
