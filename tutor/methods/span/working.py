"""What the workings of arches, cables and bridges share: their loads as terms, and a simple beam's reactions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import mul

from ...algebra import ONE, ZERO, Scalar
from ...algebra.piecewise import Side
from ...caching import cached_property
from ...mechanics.loading import as_given
from ...mechanics.plan_loads import PlanLoads, Push
from ...mechanics.ribs import AT_X, Rib
from ...model import loads as model
from ...model.problem import Problem
from ...model.quantities import Reaction, Station
from ...model.structure import DOWN, RIGHT, Vector
from ...model.units import FORCE, LENGTH, MOMENT
from ...trace.blocks import Check, Inline
from ...trace.formulas import local, signed
from ...trace.measures import UPWARD, Measure
from ...trace.script import Balance
from ...trace.tree import Name, Node, Num, add
from ...trace.values import data
from .. import prose
from ..body import BodyWorking
from ..prose import directions
from .marks import Marked

_MANNERS = {"length": " per unit length of rib", "normal": " square to the rib"}


class SpanWorking(BodyWorking, Marked):
    """`share` is the part of each load that this structure carries."""

    def __init__(self, problem: Problem, rib: Rib, share: Scalar = ONE) -> None:
        super().__init__(problem)
        self.rib, self.share, self.span = rib, share, rib.span
        self.x = self.script.x = self.script.coordinate("x", "s", "z", "ξ", key=AT_X[1:])
        self.marks = {"A": ZERO, "B": rib.span}

    @cached_property
    def loads(self) -> PlanLoads:
        return PlanLoads(self.rib, self.problem.loads, self.share)

    @property
    def level(self) -> Scalar:
        """Of B, above A."""
        return self.rib.level

    def length(self, value: Scalar) -> Inline:
        return self.script.amount(value, LENGTH, given=True)

    def carried(self, subject: str) -> Iterator[Inline]:
        """The sentence that lists the loads, if there are any."""
        kinds = (model.PointLoad, model.DistributedLoad, model.Couple)
        if phrases := [self._phrase(load) for load in self.problem.loads if isinstance(load, kinds)]:
            yield self.script.words("{} carries {}.", subject, prose.series(phrases))

    def _phrase(self, load: model.PointLoad | model.DistributedLoad | model.Couple) -> Inline:
        manner = "normal" if getattr(load, "normal", False) else getattr(load, "manner", "")
        per = (_MANNERS[manner],) if manner in _MANNERS else ()
        if isinstance(load, model.DistributedLoad) and load.direction.x and not manner:
            per = (" per unit length in plan",)
        first, second = directions(self.script, load)
        words = prose.load(self.script, load.member, as_given(load), ((*per, *first), (*per, *second)))
        if isinstance(load, model.DistributedLoad) and load.end - load.start == self.span and load.first == load.last:
            return (*words, " over the whole span")
        return words

    def times(self, size: Node, factor: Scalar, given: bool = True) -> Node:
        return signed(size, factor, self.ordering, given)

    def size(self, push: Push, given: bool = True) -> Node:
        product = reduce(mul, (Num(factor, given or not index) for index, factor in enumerate(push.factors)))
        return product / push.divisor if push.divisor > 1 else product

    def _to_the_left(self, x: Scalar, side: Side) -> tuple[list[Push], list[Scalar]]:
        """The forces and the couples to the left of a section, gathered if they are many."""
        gathered = self.loads.gathered(x, side)
        if gathered is None:
            return self.loads.resultants(x, side)
        self.script.why(
            "With so many loads, those to the left of a section are taken together: their running total acts at A, "
            "with a couple that is the running total of their moments about A."
        )
        return gathered

    def forces(self, way: Vector, x: Scalar, side: Side = "right", given: bool = True) -> list[Node]:
        """The loads to the left of a section that act down, or to the right."""
        return [self.size(push, given) for push in self._to_the_left(x, side)[0] if push.way == way]

    def moments(self, x: Scalar, side: Side = "right", given: bool = True) -> list[Node]:
        """Those loads' clockwise moments about the section."""
        pushes, couples = self._to_the_left(x, side)
        arms = [push.at - (x if push.way == DOWN else self.rib.height(x)) for push in pushes]
        terms = [self.times(self.size(push, given), arm, given) for push, arm in zip(pushes, arms, strict=True) if arm]
        return [*terms, *map(data, couples)]

    def explain_loads(self) -> None:
        script, loads = self.script, self.loads
        if any(
            strip.way == DOWN and strip.over == "dx" and strip.intensity != self.rib.at(strip.intensity, ZERO)
            for strip in loads.strips
        ):
            script.why("A varying load is taken as triangles, each of half its peak times its length.")
        for load in self.problem.loads:
            if isinstance(load, model.PointLoad) and (way := loads.direction(load)).x and way.y:
                script.say(
                    "The load at {} has the components {} downward and {} to the right.",
                    self.position(load.at),
                    *(script.amount(load.size * part, FORCE) for part in (-way.y, way.x)),
                )
        for strip in loads.strips:
            if strip.way != DOWN or strip.over != "dx":
                alone = PlanLoads(self.rib)
                alone.strips = [strip]
                for push in alone.resultants(self.span)[0]:
                    script.say(
                        "Summed along the rib from {} to {}, the load is {} {}, acting at {} {} A.",
                        *map(self.position, strip[:2]),
                        script.amount(push.size, FORCE),
                        "downward" if push.way == DOWN else "to the right",
                        script.amount(push.at, LENGTH),
                        "from" if push.way == DOWN else "above",
                    )

    def reaction_at_A(self, base: str, sub: str, others: Sequence[Node] = ()) -> Name:
        """By moments about B. `others` are further clockwise moments about it."""
        unknown = self.script.unknown(base, sub, UPWARD)
        terms = [unknown.name * data(self.span), *others, *self.moments(self.span)]
        balance = Balance(("Moments about B:",), add(terms), names=False, numbers=True, gathered=False)
        return self.script.solve([balance], [unknown])[0]

    def reaction_at_B(self, head: Name, at_A: Name) -> Name:
        loads = self.forces(DOWN, self.span)
        return self.script.calc(head, add([*loads, -at_A]), UPWARD, ("Vertical forces:",), names=False)

    def simple_beam(self) -> tuple[Name, Name]:
        first = self.reaction_at_A("R", "A")
        return first, self.reaction_at_B(self.script.name("R", "B"), first)

    def simple_moment(self, head: Name, reaction: Name, x: Scalar, lead: Inline, side: Side = "right") -> Name:
        terms = [reaction * data(x), *self.moments(x, side)]
        return self.script.calc(head, add(terms), Measure(MOMENT), lead, names=False)

    def _reactions(self, component: str, *joints: str) -> list[Name]:
        return [self.found[key].name for joint in joints if (key := Reaction(component, joint)) in self.found]

    def balance(self) -> list[Check]:
        """Moments about A, which the working did not use."""
        if not self.loads:
            return []
        pushes, couples = self.loads.resultants(self.span)
        terms = [self.times(self.size(push), push.at) for push in pushes if push.at]
        terms += [*map(data, couples), *(self.sense * name for name in self._reactions("MR", "A", "B"))]
        terms += [self.times(name, -self.span) for name in self._reactions("V", "B")]
        terms += [self.times(name, self.level) for name in self._reactions("H", "B") if self.level]
        terms += self.further_moments()
        left_over = self.script.calc(local("ΣM", "A"), add(terms), Measure(MOMENT), names=False)
        self.script.mark_last(not left_over.value)
        return [Check("The moments about A balance", not left_over.value)]

    def further_moments(self) -> list[Node]:
        return []

    def dips_asked(self) -> list[Station]:
        asked = (request.quantity for request in self.problem.asked)
        return [quantity for quantity in asked if isinstance(quantity, Station) and quantity.effect == "dip"]

    def horizontal_loads(self) -> list[Node]:
        return self.forces(RIGHT, self.span)
