"""Unit actions on an arch, and the work that they do through its strains and its supports' movements."""

from __future__ import annotations

from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, trig
from ...mechanics.plan_loads import PlanLoads, Sums
from ...mechanics.profiles import Profile
from ...mechanics.ribs import ARC, Circle
from ...model import loads as model
from ...model.structure import DOWN, RIGID, Vector
from ...model.units import LENGTH, Dimension
from ...trace.blocks import Inline
from ...trace.formulas import local
from ...trace.measures import DISTANCE, Measure
from ...trace.tree import Call, Integral, Name, Node, Num, add
from ...trace.values import data
from .integrals import Factor, Integrals, Wanted
from .working import ArchWorking


class Action(NamedTuple):
    """Forces in balance on the arch: those on the rib at A, the thrust among them, and any load on the rib."""

    name: Node  # of its moment
    at_A: Sums
    thrust: Scalar
    loads: PlanLoads
    lever: Dimension = LENGTH  # of that moment

    @property
    def factor(self) -> Factor:
        return Factor(self.name, self.loads.profile(self.at_A))

    @property
    def moment(self) -> Scalar:
        """As one function of x and y, for an action with no load on the rib."""
        return self.factor.profile.segments[0].value

    @property
    def at_B(self) -> Sums:
        """The forces on the rib there, with a clockwise moment."""
        rib, loads, (up, right, moment) = self.loads.rib, self.loads.sums(self.loads.rib.span), self.at_A
        sagging = moment + up * rib.span - right * rib.level + rib.at(loads.moment, rib.span)
        return Sums(-up - loads.up, -right - loads.right, -sagging)


class Effect(NamedTuple):
    sub: str
    lead: Inline
    formula: Node


def thrust_action(working: ArchWorking, name: Node, sign: int = 1) -> Action:
    """A unit thrust along the chord."""
    rib = working.rib
    return Action(name, Sums(sign * rib.level / rib.span, ONE * sign), ONE * sign, PlanLoads(rib))


def free_movements(working: ArchWorking, action: Action, integrals: Integrals) -> list[Effect]:
    """The movement in the sense of the action that no load causes, cause by cause."""
    script, arch, rib, at_B = working.script, working.arch, working.rib, action.at_B
    # Each force on the rib, with its distance from A in its own direction.
    reaches = [(at_B.right, rib.span), (at_B.up, rib.level)]
    reaches += [(-push.size, rib.height(x)) if push.way == DOWN else (push.size, x) for x, push in action.loads.points]
    reach = add(working.times(data(distance), force, False) for force, distance in reaches if force and distance)
    pull = Vector(ONE, rib.level / rib.span).scaled(action.thrust if arch.tie else ZERO)
    ends = {"A": (action.at_A, -ONE), "B": (at_B, ONE)}
    heat, tie, supports, found = [], [], [], []
    for load in working.problem.loads:
        if isinstance(load, (model.Temperature, model.Misfit)) and arch.tie and load.member is arch.tie:
            if isinstance(load, model.Misfit):
                free: Node = data(load.size)
            else:
                free = data(load.alpha) * data(load.top) * Num(arch.tie.length)
            if action.thrust:
                tie.append(working.times(free, action.thrust * arch.tie.length / rib.span, False))
        elif isinstance(load, model.Temperature):
            alpha, rise = script.let("rib", alpha=load.alpha, T=(load.top + load.bottom) / 2)
            if reach.evaluate() and load.strain:
                heat.append(alpha * rise * reach)
            if load.curvature and load.depth:
                measure = Measure(action.lever.times(LENGTH))
                wanted = Wanted(local("J"), (action.factor,), measure, ("For the gradient",))
                bend = data(load.alpha) * (data(load.bottom) - data(load.top)) / data(load.depth)
                found.append(Effect("g", ("The temperature gradient:",), bend * integrals.find([wanted], "ds")[0]))
        elif isinstance(load, (model.Settlement, model.SupportRotation)):
            own, way = ends[load.joint]
            reaction = Vector(own.right, own.up).plus(pull.scaled(way))
            share = own.moment if isinstance(load, model.SupportRotation) else reaction.dot(load.direction)
            if share:
                supports.append(working.times(data(load.size), -share, False))
    if heat:
        script.why(
            "A change T of temperature changes every distance in the rib by αT of itself. So each force of the "
            "unit action works through αT times its distance from A."
        )
    if supports:
        script.why(
            "A support's movement counts as itself times the unit action's reaction there, with the sign changed."
        )
    named = (
        ("t", "The rib's temperature:", heat),
        ("f", "The tie's free lengthening:", tie),
        ("s", "The supports' movement:", supports),
    )
    return [Effect(sub, (lead,), add(terms)) for sub, lead, terms in named if terms] + found


def _shortening(working: ArchWorking, low: Scalar, high: Scalar) -> Name:
    """∫cos²θ ds over a part of the rib."""
    script, rib, head = working.script, working.rib, local("J", "a")
    lead = ("The thrust along the rib is close to H cos θ, so its shortening needs ∫cos²θ ds:",)
    if isinstance(rib, Circle):
        angle, body = script.angle, Num(rib.radius * trig.COS**2)
        return script.integrate(head, Integral(body, angle, Num(rib.angle(low)), Num(rib.angle(high))), DISTANCE, lead)
    script.why("On a parabola cos²θ ds = dx/√(1 + t²), where the slope t falls evenly with x; its integral is asinh t.")
    slopes = [(rib.at(rib.tan, x), rib.at(ARC, x)) for x in (low, high)]
    first, last = (Call("asinh", Num(t), value) for t, value in slopes)
    ends = 2 * first if slopes[0][0] == -slopes[1][0] else first - last
    return script.calc(head, Num(rib.crown, True) ** 2 / (2 * data(rib.rise)) * ends, DISTANCE, lead)


def axial_flexibilities(working: ArchWorking, thrusts: Profile | None = None, pull: Scalar = ONE) -> list[Effect]:
    """The movement that a unit of thrust causes by shortening the rib and stretching the tie.

    It is that of the thrust itself, or of an action with these horizontal forces in the rib and in the tie.
    """
    arch, rib, found = working.arch, working.rib, []
    parts = [own for own in thrusts.merged().segments if own.value] if thrusts else [(ZERO, rib.span, ONE)]
    if arch.EA is not RIGID and parts:
        terms = [working.times(_shortening(working, low, high), size, False) for low, high, size in parts]
        found.append(Effect("a", ("Rib shortening:",), add(terms) / data(arch.EA)))
    if arch.tie and arch.tie.EA is not RIGID and pull:
        length = Num(arch.tie.length) ** 3 / data(rib.span) ** 2 if arch.level else data(rib.span)
        stretch = working.times(length, pull, False) / data(arch.tie.EA)
        found.append(Effect("tie", ("The tie's stretch, from its length over its EA:",), stretch))
    return found
