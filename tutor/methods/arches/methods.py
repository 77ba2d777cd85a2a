"""The methods for an arch, and the working for whatever else is asked of it."""

from __future__ import annotations

from ...algebra import ONE, ZERO, Scalar
from ...mechanics.plan_loads import PlanLoads, Sums
from ...model import quantities as q
from ...model.problem import Request
from ...model.structure import DOWN, RIGHT
from ...model.units import LENGTH, MOMENT, NUMBER, RIGIDITY, Dimension
from ...trace.formulas import letter, local
from ...trace.measures import DEFLECTION, PURE, SWAY, TURN, Measure
from ...trace.tree import Name, Node, Num, Use, add, wrap
from ...trace.values import data
from ..describing import describe, sentence
from ..influence.arches import THRUST, ArchLines
from ..influence.finding import find_influences
from .integrals import Factor, Integrals, Wanted
from .reactions import by_compatibility, by_statics
from .virtual_work import Action, axial_flexibilities, free_movements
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
    problem, is_determinate = working.problem, working.arch.hinges == 3
    working.describe_rib()
    lines = with_lines or problem.wants_lines
    if problem.loads or problem.asked or not lines:
        is_idle = is_determinate and not any(is_a_movement(request.quantity) for request in problem.asked)
        if for_displacements and is_idle:
            working.requests.append(Request("delta_C", q.Translation("delta", "C")))
        if is_determinate:
            by_statics(working)
        else:
            by_compatibility(working, by_energy, at_the_centre)
        working.show_moments()
        _find_what_is_asked(working, by_energy=by_energy and for_displacements)
    else:
        working.leave_unloaded()
    if lines:
        find_influences(working, ArchLines, [THRUST])


def _find_what_is_asked(working: ArchWorking, by_energy: bool) -> None:
    script = working.script
    for request in list(working.requests):
        if (quantity := request.quantity) in working.found or isinstance(quantity, q.Separate):
            continue
        script.within("values", "What else is asked")
        script.heading("{}", sentence(describe(script, request)))
        if isinstance(quantity, q.Indeterminacy):
            unknowns, crown = 4 if working.arch.hinges else 6, int(working.arch.hinges == 3)
            formula = wrap(unknowns) - 3 - crown
            more = " with one more at the crown" if crown else ""
            lead = (f"There are {unknowns} unknown forces, and three equations{more}:",)
            working.keep(quantity, script.calc(script.name("D", "s"), formula, PURE, lead), PURE)
        elif isinstance(quantity, q.Energy):
            script.cite("strain-energy")
            _energy(working)
        elif is_a_movement(quantity):
            script.cite("castigliano-second" if by_energy else "unit-load")
            _movement(working, quantity, by_energy)
        else:
            assert isinstance(quantity, (q.Station, q.Peak))
            working.diagrams[quantity.effect].find(request)


def _moment(working: ArchWorking) -> Factor:
    return Factor(letter("M"), working.diagrams["BM"].profile)


def _energy(working: ArchWorking) -> None:
    script, moment, thrust = working.script, _moment(working), local("H").bound(working.thrust)
    wanted = Wanted(local("J", "M"), (moment, moment), Measure(Dimension(2, 3)), ("Bending",))
    (bending,) = Integrals(working, [moment.profile]).find([wanted])
    terms = [
        bending / (2 * data(working.arch.EI)),
        *(thrust**2 * own.formula / 2 for own in axial_flexibilities(working)),
    ]
    working.keep(q.Energy(), script.calc(script.name("U"), add(terms), Measure(MOMENT)), Measure(MOMENT))


def _unit_action(working: ArchWorking, x: Scalar, kind: str, side: str | None) -> Action:
    """On the arch itself if it is determinate, and otherwise on its primary structure."""
    rib, arch, loads = working.rib, working.arch, PlanLoads(working.rib)
    if kind == "slope":
        loads.couples.append((x, ONE))
    else:
        loads.add_force(x, RIGHT if kind == "sway" else DOWN)
    right = -loads.sums(rib.span).right if arch.tie else ZERO
    up = loads.simple_reaction(right)
    thrust: Scalar = ZERO
    if arch.hinges == 3:
        free = loads.profile(Sums(up, right), breaks=[rib.crown]).at(rib.crown, "right" if side == "left" else "left")
        thrust = free / working.rise_above_chord
    at_A = Sums(up + thrust * rib.level / rib.span, right + thrust)
    return Action(letter("m"), at_A, thrust, loads, NUMBER if kind == "slope" else LENGTH)


def _movement(working: ArchWorking, quantity: q.Quantity, by_energy: bool) -> None:
    script, arch = working.script, working.arch
    if isinstance(quantity, q.Translation):
        x, kind, sub, side = working.marks[quantity.joint], quantity.component, quantity.joint, None
    else:
        assert isinstance(quantity, q.Station)
        x, kind, sub, side = quantity.x, quantity.effect, "", quantity.side
    what = {"slope": "clockwise couple", "sway": "force to the right"}.get(kind, "force downward")
    base, measure = {"slope": ("θ", TURN), "sway": ("Δ", SWAY)}.get(kind, ("δ", DEFLECTION))
    where = "" if arch.hinges == 3 else " of the primary structure, which will do since the real moments are known"
    if by_energy:
        template = "Add a dummy {} Q at {}{}. The movement is ∂U/∂Q at Q = 0; write m for ∂M/∂Q."
    else:
        template = "Put a unit {} at {}{}."
    script.say(template, what, working.position(x), where)
    action, moment = _unit_action(working, x, kind, side), _moment(working)
    script.say(
        "By statics, the rib then has {} upward and {} to the right at A.", *(Num(size) for size in action.at_A[:2])
    )
    unit = action.factor
    working.write(local("m"), unit.profile)
    integrals, terms = Integrals(working, [moment.profile, unit.profile]), list[Node]()
    if not working.diagrams["BM"].is_nil:
        head = Name(base, "b", use=Use.LETTER, scale=working.EI)
        wanted = Wanted(head, (moment, unit), Measure(RIGIDITY.times(action.lever)), ("Bending",))
        terms.append(Num(integrals.find([wanted])[0].value) / data(arch.EI))
    thrust = local("H").bound(working.thrust)
    axial = axial_flexibilities(working, action.loads.profile(action.at_A, "right"), action.thrust)
    effects = [own._replace(formula=thrust * own.formula) for own in axial] + free_movements(working, action, integrals)
    terms += [script.calc(local(base, own.sub), own.formula, measure.bare(), own.lead, names=False) for own in effects]
    working.keep(quantity, script.calc(local(base, sub), add(terms), measure, names=False), measure)
