"""The bending moment, the normal thrust and the radial shear along an arch, once the forces at A are known."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ...algebra import Scalar
from ...algebra.piecewise import Side
from ...caching import cached_property
from ...figures.arches import cut_rib
from ...mechanics.ribs import AT_Y, Circle, Parabola
from ...model.structure import DOWN, RIGHT
from ...model.units import FORCE
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, RIGHTWARD, SAGGING, SHEAR, TENSION, UPWARD
from ...trace.tree import Call, Node, add
from ...trace.values import Value, coefficient, geometry, named
from ..span.diagrams import Diagram
from ..span.loads import EndForces
from ..steps.profiles import TracedProfile
from .working import ArchWorking

_RESOLVED = {"SF": ("Q", SHEAR), "thrust": ("N", TENSION.reversed()), "AF": ("F", TENSION)}


class Springing(NamedTuple):
    """The forces on the rib at A, as the terms that a line shows: up, to the right, and the sagging moment."""

    thrust: Value
    ups: list[Node]
    rights: list[Node]
    moments: list[Node]

    @property
    def forces(self) -> EndForces:
        return EndForces(add(self.ups), add(self.rights), add(self.moments))


def resolve(effect: str, up: Node, right: Node, cos: Node, sin: Node) -> Node:
    """The radial shear, the normal thrust or the tension that two forces to the left of a section give."""
    if effect == "SF":
        return up * cos - right * sin
    thrust = right * cos + up * sin
    return thrust if effect == "thrust" else -thrust


class RibForces:
    """The diagrams of an arch. Making it prints the bending moments, and the rest are worked when they are asked."""

    def __init__(self, working: ArchWorking, at_A: Springing) -> None:
        self.working, self.script, self.line, self.at_A = working, working.script, working.line, at_A
        self._hinge = [working.arch.crown] if working.arch.hinges == 3 else []
        self._sums: dict[tuple[Scalar, Side], tuple[Value, Node]] = {}
        self._diagrams: dict[str, Diagram] = {}
        self.script.step("diagrams", "Bending moments in the rib")
        curve = self._write_moments()
        self.moments = Diagram(working, "BM", "M", SAGGING, curve, self._moment, self._place_peak)
        if not self.moments.is_zero:
            self._greatest_moments()

    def diagram(self, effect: str) -> Diagram:
        if effect == "BM":
            return self.moments
        if effect not in self._diagrams:
            rib = self.working.rib

            def function(x: Scalar) -> Node:
                up, right = self._up.piece(x).function, self._right.piece(x).function
                return resolve(effect, up, right, geometry(rib.cos), geometry(rib.sin))

            curve = TracedProfile.between(self._up.breaks, function, rib)
            base, measure = _RESOLVED[effect]
            at_section = partial(self._resolved, effect)
            self._diagrams[effect] = Diagram(self.working, effect, base, measure, curve, at_section)
        return self._diagrams[effect]

    @cached_property
    def _up(self) -> TracedProfile:
        return self.working.loads.diagram(self.at_A.forces, "up", self._hinge)

    @cached_property
    def _right(self) -> TracedProfile:
        return self.working.loads.diagram(self.at_A.forces, "right", self._hinge)

    # Bending moments

    def _write_moments(self) -> TracedProfile:
        script, line, rib = self.script, self.line, self.working.rib
        head = local("M", line.x.base)
        curve = self.working.loads.diagram(self.at_A.forces, "moment", self._hinge)
        if not any(rib.reduced(function.value) for function in curve.functions):
            first = script.define(head, curve.functions[0], ("Taking moments to the left of any section,",))
            script.say(
                "With the rib's equation put for {y}, that is zero everywhere: the rib is in pure thrust.", y=line.y
            )
            if isinstance(rib, Parabola) and self.working.loads.are_vertical:
                script.tie(coefficient(first, ((AT_Y, 1),)), -self.at_A.forces.right)
            return curve
        script.why(
            "Take moments of everything to the left of a section, sagging positive. The thrust acts at the lever "
            "arm {y}.",
            y=line.y,
        )
        written = line.write(head, curve.merged())
        return curve.with_functions(written.piece(piece.start).function for piece in curve.pieces)

    def _greatest_moments(self) -> None:
        self.script.why("The moment is greatest at an end, under a load, or where its rate of change is zero.")
        ordinates = self.moments.find_extremes()
        on_tension_side = self.working.problem.style.tension_side
        side = "tension" if on_tension_side else "compression"
        title = self.moments.titled("Bending moment")
        caption = f"{title} against the horizontal distance, sagging positive, drawn on the {side} side."
        self.moments.draw(caption, ordinates, on_tension_side)

    def _moment(self, x: Value, side: Side) -> Value:
        at_A, line = self.at_A, self.line
        # A new height gets a line, whose lead says where the section is.
        is_placed = not line.has_height(x.value) and not self.moments.profile.jumps(x.value)
        height, run = line.height(x), named(local(line.x.base), x)
        terms = [*at_A.moments, *(up * run for up in at_A.ups), *(-right * height for right in at_A.rights)]
        lead = () if is_placed else self.moments.where(x, side)
        return self.script.calc(local("M"), add([*terms, *self.working.moments(x, side)]), SAGGING, lead, names=False)

    def _place_peak(self, x: Scalar) -> Value | None:
        """On an unloaded part of a circle, the moment peaks where the rib is parallel to the force in it."""
        working, script, line, rib = self.working, self.script, self.line, self.working.rib
        if not isinstance(rib, Circle):
            return None
        start, end, up = self._up.piece(x)
        V, H = named(local("V"), up), named(local("H"), self._right.piece(x).function)
        is_unloaded = all(force.value == rib.at(force.value, start) for force in (V, H))
        if not is_unloaded or not V.value or working.ordering.sign(H.value) != 1:
            return None
        lead = script.words(
            "Between {start} and {end} the vertical force is {force}, and the moment peaks where the rib's slope is "
            "{slope}:",
            start=working.position(start),
            end=working.position(end),
            force=script.equals(V, FORCE),
            slope=letter("V") / letter("H"),
        )
        resultant = Call("sqrt", V**2 + H**2, rib.radius * V.value / (rib.crown - x))
        formula = line.crown - named(line.radius_name, line.radius) * V / resultant
        return script.calc(local(line.x.base), formula, DISTANCE, lead)

    # Normal thrust and radial shear

    def _resolved(self, effect: str, x: Value, side: Side) -> Value:
        cos, sin = self.line.slope(x)
        self._explain_resolving()
        if (x.value, side) not in self._sums:
            self._sums[x.value, side] = self._sum_to_the_left(x, side)
        base, measure = _RESOLVED[effect]
        return self.script.calc(local(base), resolve(effect, *self._sums[x.value, side], cos, sin), measure)

    def _explain_resolving(self) -> None:
        horizontal = "H" if self.working.loads.are_vertical else "P"
        is_new = self.script.why(
            "The forces to the left of a section add up to {V} upward and {H} to the right. Along the rib they give "
            "the normal thrust {N}, and across it the radial shear {Q}.",
            V=letter("V"),
            H=letter(horizontal),
            N=letter("N"),
            Q=letter("Q"),
        )
        if is_new:
            self.script.figure(
                "The free body of a thin slice of the rib. The part to its left bears on it with two forces and the "
                "bending moment. The normal thrust, the radial shear and the same moment hold it on the right.",
                partial(cut_rib, horizontal),
            )

    def _sum_to_the_left(self, x: Value, side: Side) -> tuple[Value, Node]:
        """The upward force and the force to the right."""
        working, script = self.working, self.script
        ups = [*self.at_A.ups, *(-load for load in working.forces(DOWN, x, side))]
        up = script.calc(local("V"), add(ups), UPWARD, self.diagram("SF").where(x, side), names=False)
        script.tie(up, self._up.at(x, side))
        rights = [*self.at_A.rights, *working.forces(RIGHT, x, side)]
        if working.loads.are_vertical and len(rights) == 1:
            return up, rights[0]
        right = script.calc(local("P"), add(rights), RIGHTWARD, names=False)
        script.tie(right, self._right.at(x, side))
        return up, right
