"""What is asked of a truss beyond its forces: displacements, strain energy and the counts."""

from __future__ import annotations

from ...algebra import ZERO, total
from ...algebra.scalar import derivative, substitute
from ...mechanics.redundants import Stress
from ...mechanics.truss import Triple, dot, rank, tension
from ...model import quantities as q
from ...model.problem import Request
from ...model.structure import RIGID
from ...model.units import FORCE, MOMENT
from ...trace.formulas import letter, local
from ...trace.measures import DEFLECTION, SWAY, TENSION, Measure
from ...trace.tree import UNITY, Name, Node, Num, Use, add
from ...trace.values import evaluated
from ..describing import describe, sentence
from ..prose import series
from ..steps.energy_symbol import energy_letter, partial_derivative
from .counts import kinematic_count, static_count
from .statics import real_loads
from .virtual_work import Column, Primary, other_terms, tabulate, work_sum
from .working import TrussWorking

_STEPS = {
    q.Translation: ("displacements", "Displacements"),
    q.Energy: ("strain-energy", "Strain energy"),
    q.Indeterminacy: ("indeterminacy", "Indeterminacy"),
}


def natural_request(working: TrussWorking) -> list[Request]:
    """For a method of displacements that is asked for none: that of the first loaded joint."""
    if any(isinstance(request.quantity, (q.Translation, q.Energy)) for request in working.problem.asked):
        return []
    for joint in working.truss.points:
        x, y, *_ = working.truss.load(joint)
        if x or y:
            return [Request("", q.Translation("delta" if y else "sway", joint))]
    return []


def _step(request: Request) -> tuple[str, str]:
    return _STEPS.get(type(request.quantity), ("values", "Forces asked for"))


def find_what_is_asked(working: TrussWorking, requests: list[Request], by_energy: bool) -> None:
    script = working.script
    for request in sorted(requests, key=_step):
        if (quantity := request.quantity) in working.found:
            continue
        step, title = _step(request)
        script.within(step, title)
        script.heading("{}", sentence(describe(script, request)))
        if isinstance(quantity, q.Translation):
            _displacement(working, quantity, by_energy)
        elif isinstance(quantity, q.Energy):
            _energy(working, quantity)
        elif isinstance(quantity, q.SectionValue):
            sign, measure = (1, TENSION) if quantity.effect == "AF" else (-1, TENSION.reversed())
            force, lead = working.forces[tension(quantity.path.members[0])], ("A bar has one force throughout:",)
            working.keep(quantity, script.calc(local("N"), sign * force, measure, lead), measure)
        elif quantity == q.Indeterminacy("Ds"):
            static_count(working)
        else:
            kinematic_count(working)


def _displacement(working: TrussWorking, quantity: q.Translation, by_energy: bool) -> None:
    script, truss, rigidity, joint = working.script, working.truss, working.rigidity, quantity.joint
    axis, sign, base, measure = (0, 1, "Δ", SWAY) if quantity.component == "sway" else (1, -1, "δ", DEFLECTION)
    way, head = tuple(part * sign for part in truss.axes[axis]), script.name(base, joint).bound(ZERO, Use.LETTER)
    held = [hold.axis for hold in truss.holds if hold.joint == joint and hold.stiffness is RIGID]
    if rank([*held, way]) == rank(held):
        moved = Num(dot(way, truss.settlements[joint]), True)
        name: Name = script.calc(head, moved, measure, (f"From the support at {joint}:",))
    elif working.moves:
        move = evaluated(working.moves[joint, axis] * rigidity.number) / rigidity.number
        name = script.calc(head, sign * move, measure, ("From the movements found above:",))
    else:
        if working.releases is None:
            working.releases = truss.choose()
        primary = Primary(working, working.releases)
        if any(working.values().values()):
            method = _castigliano if by_energy else _unit_load
            times_EA = script.name(base, joint, rigidity.node)
            name = method(working, primary, joint, way, times_EA, rigidity.measure(measure))
            if rigidity.node:
                name = script.calc(head, name / Num(rigidity.value, True), measure, names=False)
        else:
            name = _without_force(working, primary, joint, way, head, measure)
    working.keep(quantity, name, measure)


def _heading(way: Triple) -> str:
    return "to the right" if way[0] else "downward"


def _unit_forces(working: TrussWorking, primary: Primary, joint: str, way: Triple) -> Stress:
    script = working.script
    script.cite("unit-load")
    script.say("By virtual work: put a unit load, {}, at {}.", _heading(way), joint)
    if primary.releases:
        released = series(letter(*working.symbol(force)[:2]) for force in primary.releases)
        script.why("Any forces in equilibrium with it will do, so it acts on the truss with {} released.", released)
    unit = primary.forces({joint: [(UNITY, way)]}, {}, unit=True, every_reaction=False)
    primary.draw("The forces k that the unit load causes.", unit, (joint, way))
    return unit


def _without_force(
    working: TrussWorking, primary: Primary, joint: str, way: Triple, head: Name, measure: Measure
) -> Name:
    working.script.why("No bar has a force, so there is no strain energy, and only what is imposed moves the joints.")
    unit = _unit_forces(working, primary, joint, way)
    return working.script.calc(head, add(other_terms(working, working.values(), unit, True)), measure, names=False)


def _unit_load(working: TrussWorking, primary: Primary, joint: str, way: Triple, head: Name, measure: Measure) -> Name:
    script, F, k, unit = working.script, letter("F"), letter("k"), _unit_forces(working, primary, joint, way)
    script.why(
        "The displacement is the sum of {}, where {} is a bar's real force and {} its unit force.",
        F * k * letter("L") / letter("EA"),
        F,
        k,
    )
    (bars,) = tabulate(working, [Column(F, working.values()), Column(k, unit)], [(0, 1)])
    return work_sum(working, head, bars, working.values(), unit, True, measure)


def _castigliano(
    working: TrussWorking, primary: Primary, joint: str, way: Triple, head: Name, measure: Measure
) -> Name:
    script, loads = working.script, real_loads(working.truss)
    Q = script.unknown("Q", "", Measure(FORCE))
    own = [(size, direction) for size, direction in loads[joint] if rank([direction, way]) == 1]
    real = total(size.evaluate() * dot(direction, way) for size, direction in own)
    loads[joint] = [*(load for load in loads[joint] if load not in own), (Q.name, way)]
    if own:
        script.say(
            "Write {} for the load at {} ({}), so that it can vary by itself. Its value, {}, is put in only after "
            "differentiating.",
            *(Q.name, joint, _heading(way), script.amount(real, FORCE, True)),
        )
    else:
        script.say(
            "No load acts that way at {}, so add a dummy load {} ({}). It is put to nil only after differentiating.",
            *(joint, Q.name, _heading(way)),
        )
    if primary.releases:
        script.why(
            "The energy is already least with respect to the redundants, so they can be held at the values found above."
        )
    redundants = {force: working.forces[force] for force in primary.releases}
    forces = primary.forces(loads, redundants, unit=False, every_reaction=False)
    rates = {force: derivative(value, Q.atom) for force, value in forces.items()}
    values = {force: substitute(value, {Q.atom: real}) for force, value in forces.items()}
    script.cite("castigliano-second")
    N, rate = letter("N"), partial_derivative("N", Q.name)
    script.why(
        "By Castigliano's theorem the displacement is {}. The bars' strain energy gives the sum of {}.",
        partial_derivative(energy_letter(working), Q.name),
        N * rate * letter("L") / letter("EA"),
    )
    at_value = Column(N, values, script.words(" at {} = {}", Q.name, Num(real, True)))
    (bars,) = tabulate(working, [Column(N, forces), Column(rate, rates), at_value], [(2, 1)])
    return work_sum(working, head, bars, values, rates, True, measure)


def _energy(working: TrussWorking, quantity: q.Energy) -> None:
    script, measure = working.script, Measure(MOMENT)
    script.cite("strain-energy")
    script.why("A bar stores {}.", letter("N") ** 2 * letter("L") / (2 * letter("EA")))
    if bar := quantity.member:
        formula: Node = Num(ZERO)
        if bar.EA is not RIGID:
            L, EA = script.let(bar.name, L=bar.length, EA=bar.EA)
            formula = working.forces[tension(bar)] ** 2 * L / (2 * EA)
        working.keep(quantity, script.calc(script.name("U", bar.name), formula, measure), measure)
        return
    (bars,) = tabulate(working, [Column(letter("N"), working.values())], [(0, 0)])
    terms = [bars / (2 * Num(working.rigidity.value, True))]
    for hold in working.truss.holds:
        if hold.stiffness is not RIGID:
            script.why("A spring stores the square of its force over twice its stiffness.")
            terms.append(working.force_in(hold) ** 2 / (2 * Num(hold.stiffness, True)))
    working.keep(quantity, script.calc(script.name("U"), add(terms), measure, names=False), measure)
