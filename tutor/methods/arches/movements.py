"""An arch's strain energy, and its deflections and rotations by the unit load method or Castigliano's theorem."""

from __future__ import annotations

from ...algebra import ONE, Scalar
from ...algebra.piecewise import Side
from ...model import quantities as q
from ...model.structure import DOWN, RIGHT
from ...model.units import LENGTH, MOMENT, NUMBER, RIGIDITY, Dimension
from ...trace.formulas import letter, local
from ...trace.measures import DEFLECTION, SWAY, TURN, Measure
from ...trace.tree import NOUGHT, Name, Node, Use, add
from ...trace.values import derived, evaluated, named
from ..span.loads import EndForces, SpanLoads
from .integrals import Factor, ProductIntegral, choose_integrals
from .sections import RibForces
from .virtual_work import UnitAction, axial_flexibilities, free_movements
from .working import ArchWorking

# For each kind of movement: the load that goes with it, its letter and its measure. Any other is a deflection.
_KINDS = {"slope": ("clockwise couple", "θ", TURN), "sway": ("force to the right", "Δ", SWAY)}
_DEFLECTION = ("force downward", "δ", DEFLECTION)


def find_energy(working: ArchWorking, forces: RibForces) -> None:
    """The strain energy of bending, and of the thrust if the rib shortens or the tie stretches."""
    script, measure = working.script, Measure(MOMENT)
    script.cite("strain-energy")
    moment = Factor(letter("M"), forces.moments.curve)
    integral = ProductIntegral(local("J", "M"), (moment, moment), Measure(Dimension(2, 3)), "Bending")
    (bending,) = choose_integrals(working, [moment.curve.profile]).find([integral])
    thrust = named(local("H"), forces.at_A.thrust)
    terms = [bending / (2 * working.line.EI)]
    terms += [thrust**2 * cause.formula / 2 for cause in axial_flexibilities(working)]
    working.keep(q.Energy(), script.calc(script.name("U"), add(terms), measure), measure)


def find_movement(working: ArchWorking, forces: RibForces, quantity: q.Quantity, by_energy: bool) -> None:
    """A deflection, a horizontal movement or a rotation, by virtual work."""
    script, line = working.script, working.line
    script.cite("castigliano-second" if by_energy else "unit-load")
    if isinstance(quantity, q.Translation):
        x, kind, sub, side = working.marks[quantity.joint], quantity.component, quantity.joint, None
    else:
        assert isinstance(quantity, q.Station)
        x, kind, sub, side = quantity.x, quantity.effect, "", quantity.side
    load, base, measure = _KINDS.get(kind, _DEFLECTION)
    _introduce(working, load, x, by_energy)
    action = _unit_action(working, x, kind, side)
    script.say(
        "By statics, the rib then has {up} upward and {right} to the right at A.",
        up=evaluated(action.at_A.up),
        right=evaluated(action.at_A.right),
    )
    action = action.as_printed(line.write(local("m"), action.moments.curve))
    integrals = choose_integrals(working, [forces.moments.profile, action.moments.curve.profile])
    terms: list[Node] = []
    if not forces.moments.is_zero:
        head = Name(base, "b", use=Use.LETTER, scale=line.scale)
        factors = Factor(letter("M"), forces.moments.curve), action.moments
        (bending,) = integrals.find([ProductIntegral(head, factors, Measure(RIGIDITY.times(action.lever)), "Bending")])
        terms.append(evaluated(bending) / line.EI)
    thrust = named(local("H"), forces.at_A.thrust)
    causes = [cause._replace(formula=thrust * cause.formula) for cause in axial_flexibilities(working, action)]
    for cause in causes + free_movements(working, action):
        terms.append(script.calc(local(base, cause.sub), cause.formula, measure.bare(), (cause.lead,), names=False))
    working.keep(quantity, script.calc(local(base, sub), add(terms), measure, names=False), measure)


def _introduce(working: ArchWorking, load: str, x: Scalar, by_energy: bool) -> None:
    script, place = working.script, working.position(x)
    if by_energy:
        sentence = "Add a dummy {load} Q at {place}. The movement is ∂U/∂Q at Q = 0; write m for ∂M/∂Q."
    else:
        sentence = "Put a unit {load} at {place}."
    on_the_primary = "The real moments are known, so it may act on the primary structure."
    script.paragraph(script.words(sentence, load=load, place=place), "" if working.arch.hinges == 3 else on_the_primary)


def _unit_action(working: ArchWorking, x: Scalar, kind: str, side: Side | None) -> UnitAction:
    """On the arch itself if it is determinate, and otherwise on its primary structure."""
    rib, line, loads = working.rib, working.line, SpanLoads(working.rib)
    if kind == "slope":
        loads.couples.append((x, ONE))
    else:
        loads.add_force(x, ONE, RIGHT if kind == "sway" else DOWN)
    pin = -loads.sum_after(rib.span, "right") if working.arch.tie else NOUGHT
    simple = derived(loads.simple_reaction, pin)
    thrust: Node = NOUGHT
    if working.arch.hinges == 3:
        # A couple beside the hinge acts on one half only.
        free_moments = loads.diagram(EndForces(simple, pin), breaks=[rib.crown])
        thrust = evaluated(free_moments.at(line.crown, "right" if side == "left" else "left") / line.rise_above_chord)
    at_A = EndForces(simple + thrust * line.level / line.span, pin + thrust)
    return UnitAction.of(letter("m"), at_A, thrust, loads, NUMBER if kind == "slope" else LENGTH)
