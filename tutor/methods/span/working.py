"""What the workings of arches, cables and bridges share: their loads as terms, and a simple beam's reactions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...algebra import ONE, ZERO, Scalar
from ...algebra.piecewise import Side
from ...caching import cached_property
from ...mechanics.plan_loads import Strip, direction_on
from ...mechanics.ribs import AT_X, Rib
from ...model.loads import AppliedLoad
from ...model.problem import Problem
from ...model.quantities import Reaction, Station
from ...model.structure import DOWN, RIGHT, Vector
from ...model.units import FORCE, LENGTH, MOMENT
from ...trace.blocks import Check, Inline
from ...trace.formulas import local
from ...trace.measures import UPWARD, Measure
from ...trace.script import Balance
from ...trace.tree import Name, Node, add
from ...trace.values import Value, data, derived, evaluated, geometry
from .. import prose
from ..body import BodyWorking
from ..prose import directions
from .loads import Resultants, SpanLoads
from .marks import Marked

_RESULTANTS = {
    DOWN: "Summed along the rib from {start} to {end}, the load is {size} downward, acting at {arm} from A.",
    RIGHT: "Summed along the rib from {start} to {end}, the load is {size} to the right, acting at {arm} above A.",
}
_MANNERS = {"length": " per unit length of rib", "normal": " square to the rib"}


class SpanWorking(BodyWorking, Marked):
    """The working for one span from A to B. `share` is the part of each load that this structure carries."""

    def __init__(self, problem: Problem, rib: Rib, share: Scalar = ONE) -> None:
        super().__init__(problem)
        self.rib, self.share, self.span = rib, share, rib.span
        self.x = self.script.x = self.script.coordinate("x", "s", "z", "ξ", key=AT_X[1:])
        self.marks = {"A": ZERO, "B": rib.span}

    @cached_property
    def loads(self) -> SpanLoads:
        return SpanLoads(self.rib, self.problem.loads, self.share)

    @property
    def level(self) -> Value:
        """The height of B above A."""
        return data(self.rib.level)

    # The question

    def length(self, size: Scalar) -> Inline:
        """A length that the question gives."""
        return self.script.amount(data(size), LENGTH)

    def carried(self, subject: str) -> Iterator[Inline]:
        """The sentence that lists the loads, if there are any."""
        phrases = [self._phrase(load) for load in self.problem.loads.applied]
        if phrases:
            yield self.script.words("{subject} carries {loads}.", subject=subject, loads=prose.series(phrases))

    def _phrase(self, load: AppliedLoad) -> Inline:
        is_distributed = len(load.places) == 2
        per: Inline = ()
        if load.manner in _MANNERS:
            per = (_MANNERS[load.manner],)
        elif is_distributed and load.direction.x and not load.manner:
            per = (" per unit length in plan",)
        forward, backward = directions(self.script, load)
        words = prose.load(self.script, load.member, load.shape, ((*per, *forward), (*per, *backward)))
        if load.places == (ZERO, self.span) and len(set(load.sizes)) == 1:
            return self.script.words("{load} over the whole span", load=words)
        return words

    def dips_asked(self) -> list[Station]:
        asked = (request.quantity for request in self.problem.asked)
        return [quantity for quantity in asked if isinstance(quantity, Station) and quantity.effect == "dip"]

    # The loads as terms

    def times(self, size: Node, factor: Node, in_full: bool = True) -> Node:
        """size × factor, with the factor as one number and its sign written in front."""
        if self.ordering.sign(factor.evaluate()) == -1:
            return -(size * evaluated(-factor, in_full))
        return size * evaluated(factor, in_full)

    def _to_the_left(self, x: Value, side: Side) -> Resultants:
        if not self.loads.are_many or x.value == self.span:
            return self.loads.resultants(x, side)
        self.script.why(
            "With so many loads, those to the left of a section are taken together: their running total acts at A, "
            "with a couple that is the running total of their moments about A."
        )
        return self.loads.gathered(x, side)

    def forces(self, way: Vector, x: Value, side: Side = "right") -> list[Node]:
        """The loads to the left of a section that act down, or to the right."""
        return [force.size for force in self._to_the_left(x, side).forces if force.way == way]

    def vertical_loads(self) -> list[Node]:
        return self.forces(DOWN, data(self.span))

    def horizontal_loads(self) -> list[Node]:
        return self.forces(RIGHT, data(self.span))

    def moments(self, x: Value, side: Side = "right") -> list[Node]:
        """The clockwise moments about a section of the loads to its left."""
        forces, couples = self._to_the_left(x, side)
        terms = []
        for size, way, line in forces:
            arm = line - (x if way == DOWN else derived(self.rib.height, x))
            if arm.evaluate():
                terms.append(self.times(size, arm, x.in_full))
        return [*terms, *couples]

    def explain_loads(self) -> None:
        """Says how each load that is not simply vertical and uniform is taken."""
        script, strips = self.script, self.loads.strips
        if any(strip.is_on_plan and strip.intensity != self.rib.at(strip.intensity, ZERO) for strip in strips):
            script.why("A varying load is taken as triangles, each of half its peak times its length.")
        for load in self.problem.loads.point_loads:
            way = direction_on(self.rib, load)
            if way.x and way.y:
                script.say(
                    "The load at {place} has the components {down} downward and {right} to the right.",
                    place=self.position(load.at),
                    down=script.amount(data(load.size) * geometry(-way.y), FORCE),
                    right=script.amount(data(load.size) * geometry(way.x), FORCE),
                )
        for strip in strips:
            if not strip.is_on_plan:
                self._explain_resultant(strip)

    def _explain_resultant(self, strip: Strip) -> None:
        for size, way, line in self.loads.resultants_of(strip, data(strip.end)).forces:
            self.script.say(
                _RESULTANTS[way],
                start=self.position(strip.start),
                end=self.position(strip.end),
                size=self.script.amount(evaluated(size), FORCE),
                arm=self.script.amount(evaluated(line), LENGTH),
            )

    # A simple beam

    def reaction_at_A(self, base: str, others: Sequence[Node] = ()) -> Value:
        """By moments about B. `others` are further clockwise moments about it."""
        unknown, span = self.script.unknown(base, "A", UPWARD), data(self.span)
        terms = [unknown.name * span, *others, *self.moments(span)]
        balance = Balance(("Moments about B:",), add(terms), names=False, numbers=True, gathered=False)
        return self.script.solve([balance], [unknown])[0]

    def reaction_at_B(self, base: str, at_A: Value) -> Value:
        formula = add([*self.vertical_loads(), -at_A])
        return self.script.calc(self.script.name(base, "B"), formula, UPWARD, ("Vertical forces:",), names=False)

    def simple_beam(self) -> tuple[Value, Value]:
        """The reactions of a simple beam under the same loads."""
        at_A = self.reaction_at_A("R")
        return at_A, self.reaction_at_B("R", at_A)

    def simple_moment(self, reaction: Value, x: Value, lead: Inline) -> Value:
        """That beam's moment at a section, from its reaction at A."""
        terms = [reaction * evaluated(x, x.in_full), *self.moments(x)]
        return self.script.calc(local("M", "0"), add(terms), Measure(MOMENT), lead, names=False)

    # The check

    def _reactions(self, component: str, *joints: str) -> list[Name]:
        reactions = [Reaction(component, joint) for joint in joints]
        return [self.found[reaction].name for reaction in reactions if reaction in self.found]

    def balance(self) -> list[Check]:
        """Moments about A, which the working did not use."""
        if not self.loads:
            return []
        span = data(self.span)
        forces, couples = self.loads.resultants(span)
        terms = [self.times(force.size, force.line) for force in forces if force.line.evaluate()]
        terms += couples
        terms += [self.sense * moment for moment in self._reactions("MR", "A", "B")]
        terms += [-(vertical * span) for vertical in self._reactions("V", "B")]
        if self.level.value:
            terms += [self.times(horizontal, self.level) for horizontal in self._reactions("H", "B")]
        terms += self.further_moments()
        left_over = self.script.calc(local("ΣM", "A"), add(terms), Measure(MOMENT), names=False)
        self.script.mark_last(not left_over.value)
        return [Check("The moments about A balance", not left_over.value)]

    def further_moments(self) -> list[Node]:
        """The clockwise moments about A of any forces that are neither loads nor reactions."""
        return []
