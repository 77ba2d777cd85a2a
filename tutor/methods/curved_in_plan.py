"""A circular beam curved in plan, under a uniform load: a ring on columns, a cantilever, or an arc with fixed ends."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

from ..algebra import ZERO, Scalar, UndecidedError, total, trig
from ..algebra.functions import PI, is_number, without_surds
from ..algebra.piecewise import Point, extreme
from ..errors import ProblemError
from ..figures.plan_view import ring_in_plan
from ..figures.profiles import Ordinate, chart
from ..model.bodies import Ring
from ..model.loads import DistributedLoad
from ..model.problem import Problem
from ..model.units import INTENSITY, LENGTH, MOMENT, RIGIDITY, ROTATION
from ..trace.blocks import Inline
from ..trace.formulas import call, letter, local
from ..trace.measures import PURE, SAGGING, UPWARD, Measure
from ..trace.scene import Scene
from ..trace.tree import Call, Integral, Name, Node, Num, Trig, Use
from ..trace.values import data
from .body import BodyWorking

_TWIST = Measure(MOMENT)
_RADIANS = Measure(ROTATION)


class RingWorking(BodyWorking):
    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Ring)
        self.ring = ring = problem.body
        self.title = {"columns": "Ring beam on columns", "cantilever": "Cantilever curved in plan"}.get(
            ring.ends, "Fixed beam curved in plan"
        )
        self.load = total(load.first for load in problem.loads if isinstance(load, DistributedLoad))
        self.w, self.R = self.script.let("ring", w=self.load, R=ring.radius)
        self.unit = self.w * self.R**2
        self.phi = self.script.angle
        self.cos, self.sin = Trig("cos", self.phi), Trig("sin", self.phi)
        # The angle from the section with no shear and no twist to a support.
        self.degrees = ring.angle if ring.ends == "cantilever" else ring.angle / 2

    def draw(self) -> Scene:
        return ring_in_plan(self.script.lettering, self.ring, self.load)

    def facts(self) -> Iterator[Inline]:
        script, ring = self.script, self.ring
        radius = script.amount(ring.radius, LENGTH, True)
        if ring.ends == "columns":
            yield script.words(
                "A circular ring beam of radius {} rests on {} equally spaced columns.", radius, data(360 / ring.angle)
            )
        else:
            held = "built in at A and free at B" if ring.ends == "cantilever" else "built in at both ends, A and B"
            yield script.words(
                "A beam is curved in plan to an arc of {}° with a radius of {}, and is {}.",
                data(ring.angle),
                radius,
                held,
            )
        yield script.words(
            "It carries a uniform load of {} along its length.", script.amount(self.load, INTENSITY, True)
        )
        if ring.ends == "fixed":
            yield script.words(
                "Its rigidities are {} in bending and {} in torsion.",
                *(script.amount(own, RIGIDITY, True) for own in (ring.EI, ring.GJ)),
            )

    def _waves(self, degrees: Scalar) -> tuple[Node, Node]:
        if self.ring.ends != "fixed":
            return call("cos", data(degrees)), call("sin", data(degrees))
        cos, sin = trig.cos_and_sin(self._radians(degrees))
        return Call("cos", data(degrees), cos), Call("sin", data(degrees), sin)

    def _radians(self, degrees: Scalar) -> Scalar:
        angle = PI * degrees / 180
        return angle if self.ring.ends != "fixed" or trig.is_exact(angle) else without_surds(angle)

    def moment(self, middle: Node, cos: Node) -> Node:
        return middle * cos - self.unit * (1 - cos)

    def twist(self, middle: Node, angle: Node, sin: Node) -> Node:
        return middle * sin - self.unit * (angle - sin)

    def solve(self) -> None:
        script, ring, free = self.script, self.ring, self.ring.ends == "cantilever"
        if not self.load:
            raise ProblemError("the ring has no load: add loads: [{udl: 10}].", self.structure.place)
        script.step("sections", "The moments at any section")
        if free:
            script.say("Measure the angle {} from the free end B.", self.phi)
        else:
            script.say(
                "By symmetry there is no shear and no twist at midspan C, only a sagging moment {}. Measure the "
                "angle {} from C.",
                letter("M", "C"),
                self.phi,
            )
        script.why(
            "The load wR dβ at an angle β back from the section has the lever arm R sin β in bending, and R(1 − "
            "cos β) in torsion. Adding these up from 0 to {} gives wR²(1 − cos {}) and wR²({} − sin {}).",
            *[self.phi] * 4,
        )
        unknown = script.unknown("M", "C", SAGGING)
        start = Num(ZERO) if free else unknown.name
        script.rule(letter("M"), self.moment(start, self.cos), ("Bending, sagging positive:",))
        script.rule(letter("T"), self.twist(start, self.phi, self.sin), ("Torsion:",))
        turn = PI * self.degrees / 180
        self.theta = script.calc(
            script.name("θ"),
            Num(self._radians(self.degrees)),
            _RADIANS,
            script.words("The support is at {}°, that is", data(self.degrees)),
        )
        cos, sin = self._waves(self.degrees)
        if free:
            middle = local("M", "B")
        elif ring.ends == "columns":
            script.step("middle", "The moment at midspan")
            script.say(
                "The ring is symmetrical about each column too, so there is no twist there. Putting T = 0 at the "
                "support:"
            )
            middle = script.calc(script.name("M", "C"), self.unit * (self.theta / sin - 1), SAGGING)
        else:
            middle = self._by_least_work()
        script.step("values", "Bending and twisting moments")
        script.calc(
            script.name("V"),
            self.w * self.R * self.theta * (2 if ring.ends == "columns" else 1),
            UPWARD,
            ("Each column carries" if ring.ends == "columns" else "A support carries",),
        )
        support = script.calc(script.name("M", "support"), self.moment(middle, cos), SAGGING, names=False)
        self.give("M_support", support, SAGGING)
        half = self.moment(middle, self._waves(self.degrees / 2)[0]) if free else 1 * middle
        self.give("M_mid", script.calc(script.name("M", "mid"), half, SAGGING, names=False), SAGGING)
        self._twists(middle, sin, turn)
        self._diagrams(middle, support)

    def _by_least_work(self) -> Name:
        script, ring, limits = self.script, self.ring, (Num(ZERO), Num(self.theta.value))
        script.step("least-work", "The moment at midspan, by least work", ("least-work",))
        script.say(
            "The energy of half the beam is U = ∫(M²/2EI + T²/2GJ) R d{}. The slope at C is zero, so ∂U/∂{} = 0, "
            "where M changes at the rate cos {} and T at the rate sin {}. Four integrals are needed.",
            self.phi,
            letter("M", "C"),
            self.phi,
            self.phi,
        )
        bodies = (self.cos**2, self.sin**2, (1 - self.cos) * self.cos, (self.phi - self.sin) * self.sin)
        first, second, third, fourth = (
            script.integrate(local("J", str(number)), Integral(body, self.phi, *limits), PURE)
            for number, body in enumerate(bodies, 1)
        )
        ratio = script.calc(script.name("k"), data(ring.EI) / data(ring.GJ), PURE, ("The ratio of the rigidities:",))
        return script.calc(
            script.name("M", "C"), self.unit * (third + ratio * fourth) / (first + ratio * second), SAGGING
        )

    def _size(self, sub: str, formula: Node, lead: Inline = ()) -> Name:
        """A twisting moment is given without its sign."""
        sign = self.ordering.compare(formula.evaluate(), ZERO)
        return self.script.calc(
            self.script.name("T", sub), -formula if sign < 0 else formula, _TWIST, lead, names=False
        )

    def _twists(self, middle: Name, sin: Node, turn: Scalar) -> None:
        script, self.peaks = self.script, list[Point]()
        try:
            at_support = self._size("support", self.twist(middle, self.theta, sin), ("In size,",))
            found = [self.give("T_support", at_support, _TWIST)]
            ratio = self.unit.evaluate() / (middle.value + self.unit.evaluate())
            if middle.value and not is_number(ratio):
                raise UndecidedError(ratio)
            if (
                middle.value
                and abs(self.ordering.value(ratio)) < 1
                and math.acos(self.ordering.value(ratio)) < self.ordering.value(turn)
            ):
                script.say("T changes at the rate M, so it peaks where M = 0.")
                angle = script.calc(
                    local(self.phi.base), call("acos", self.unit / (middle + self.unit)), _RADIANS, names=False
                )
                degrees = angle.value * 180 / without_surds(PI)
                wave = Call("sin", Num(degrees), trig.cos_and_sin(angle.value)[1])
                plain = middle.bound(without_surds(middle.value), Use.LETTER)
                found.append(
                    self._size("peak", self.twist(plain, angle, wave), script.words("There, at {}°,", Num(degrees)))
                )
                self.peaks.append(Point(degrees, self.twist(plain, angle, wave).evaluate(), False))
            greatest = found[extreme([name.value for name in found], 1, self.ordering)]
            script.restate(
                self.give("T_max", script.name("T", "max").bound(greatest.value), _TWIST),
                _TWIST,
                ("The greatest twisting moment is",),
            )
        except UndecidedError:
            missing = [request for request in self.requests if request.quantity not in self.found]
            if any(request.quantity == own.quantity for request in missing for own in self.problem.asked):
                raise
            self.requests = [request for request in self.requests if request not in missing]
            script.say("The greatest twisting moment depends on the ratio of EI to GJ.")

    def _diagrams(self, middle: Name, support: Name) -> None:
        script, number, free = self.script, self.ordering.value, self.ring.ends == "cantilever"
        unit, start, reach = number(self.unit.evaluate()), number(middle.value), number(self.degrees)
        angles = [reach * step / 40 for step in range(0 if free else -40, 41)]
        ends = [self.degrees] if free else [-self.degrees, self.degrees]
        names = {"B": 0.0, "A": reach} if free else {"A": -reach, "C": 0.0, "B": reach}
        twist = self.twist(middle, self.theta, self._waves(self.degrees)[1]).evaluate()
        sides = (1,) if free else (-1, 1)
        twists = [
            Point(x * way, value * way, exact)
            for x, value, exact, _ in (*self.peaks, Point(self.degrees, twist))
            for way in sides
        ]
        moments = [Point(ZERO, middle.value), *(Point(x, support.value) for x in ends)]
        label = f" ({script.units.label(MOMENT)})" * script.typesetter.plain
        bending = [(a, (start + unit) * math.cos(math.radians(a)) - unit) for a in angles]
        twisting = [(a, (start + unit) * math.sin(math.radians(a)) - unit * math.radians(a)) for a in angles]
        script.figure(
            f"Bending moment{label} along one span, sagging positive.",
            partial(
                chart,
                script.lettering,
                bending,
                [Ordinate(Num(p.x), Num(p.value), *p[2:]) for p in moments],
                names,
                self.problem.style.tension_side,
            ),
        )
        script.figure(
            f"Twisting moment{label}, with angles in degrees.",
            partial(
                chart,
                script.lettering,
                twisting,
                [Ordinate(Num(p.x), Num(p.value), *p[2:]) for p in twists],
                names,
                False,
            ),
        )
