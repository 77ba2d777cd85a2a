"""An arch's rib as an element: its line, its height and slope at a section, and its rigidities."""

from __future__ import annotations

from ...algebra import ZERO, Scalar
from ...algebra.functions import is_near, is_number
from ...mechanics.ribs import AT_Y, Circle, Parabola
from ...model.bodies import Arch
from ...model.structure import RIGID
from ...trace.formulas import letter, local, root
from ...trace.measures import DISTANCE, PURE
from ...trace.tree import UNITY, At, Call, Name, Node
from ...trace.values import Value, data, derived, evaluated, geometry, named
from ..span.working import SpanWorking
from ..steps.profiles import TracedProfile, name_the_rest, points_of, value_at


class ArchRib:
    """The crown's place and a circle's radius are read off the figure, until `describe` has worked them on the page.

    `EA` and `tie_EA` are None where the rib does not shorten or the tie does not stretch. `scale` is the EI that is
    written in front of a displacement, and `over` is what its integrals are taken over.
    """

    def __init__(self, working: SpanWorking, arch: Arch, rib: Parabola | Circle) -> None:
        self.working, self.script, self.arch, self.rib = working, working.script, arch, rib
        self.x, self.y = working.x, self.script.coordinate("y", "v", key=AT_Y[1:])
        self.span, self.rise, self.level = data(arch.span), data(arch.rise), data(arch.level)
        self.crown, self.radius = data(arch.crown), geometry(arch.radius or ZERO)
        self.EI = data(arch.EI)
        self.EA = None if arch.EA is RIGID else data(arch.EA)
        self.tie_EA = None if not arch.tie or arch.tie.EA is RIGID else data(arch.tie.EA)
        self.scale = self.script.printed(self.EI)
        if is_number(arch.EI):
            self.scale = named(letter(self.script.name("EI").base), self.EI)
        self.over = "dx" if arch.secant else "ds"
        self._heights: dict[Scalar, Value] = {}
        self._slopes: dict[Scalar, tuple[Value, Value]] = {}

    @property
    def rise_above_chord(self) -> Value:
        return evaluated(self.rise - self.level * self.crown / self.span, in_full=True)

    @property
    def _centre_depth(self) -> Value:
        """How far a circle's centre is below A."""
        return evaluated(self.radius - self.rise)

    # Its equation

    def describe(self) -> None:
        """Prints the rib's equation, and checks that it passes through the springing B."""
        script, arch = self.script, self.arch
        script.step("rib", "The line of the rib")
        script.say("Take the origin at A, with {x} to the right and {y} upward.", x=self.x, y=self.y)
        L, h, h_B = script.let("rib", L=arch.span, h=arch.rise, h_B=arch.rise - arch.level)
        level, crown = self.level, None
        if arch.level:
            (h,) = script.let("rib", h_A=arch.rise)
            level = script.calc(script.name("y", "B"), h - h_B, DISTANCE, ("The level of B:",))
            crown = self._place_the_crown(L, h, h_B)
            self.crown = evaluated(crown, in_full=True)
        if isinstance(self.rib, Circle):
            self._describe_circle(crown or L / 2, h, level)
        elif crown:
            self._describe_parabola(h * self.x * (2 * crown - self.x) / crown**2, level)
        else:
            self._describe_parabola(4 * h * self.x * (L - self.x) / L**2, level)

    def _place_the_crown(self, L: Value, h_A: Value, h_B: Value) -> Value:
        script, ordering, head = self.script, self.rib.ordering, self.script.name("x", "C")
        if isinstance(self.rib, Parabola):
            script.why("A parabola falls from its vertex as the square of the distance, which places the crown.")
            return script.calc(head, L / (1 + root(h_B / h_A, ordering)), DISTANCE)
        script.why(
            "The centre is under the crown, and equally far from A, B and C; that is a quadratic for the crown's place."
        )
        surd = root(h_A * h_B * (L**2 + (h_A - h_B) ** 2), ordering)
        if is_near(self.arch.crown):
            surd = Call("sqrt", surd.argument, h_A.value * L.value - self.arch.crown * self.arch.level)
        return script.calc(head, (h_A * L - surd) / (h_A - h_B), DISTANCE)

    def _describe_circle(self, run: Node, h: Value, level: Value) -> None:
        script = self.script
        lead = ("By Pythagoras, between the centre, A and the vertical through C:",)
        self.radius = evaluated(script.calc(self.radius_name, (run**2 + h**2) / (2 * h), DISTANCE, lead))
        script.rule(self.y, self._height_formula(self.x, self.y.value), ("The rib is",))
        script.tie((self.span - self.crown) ** 2 + (level + self._centre_depth) ** 2, self.radius**2)

    def _describe_parabola(self, formula: Node, level: Value) -> None:
        script = self.script
        script.rule(self.y, formula, ("A parabola through A and B with its vertex at C is",))
        line = script.define(local(self.y.base), formula, then=evaluated(formula))
        script.tie(value_at(self.rib, line, self.crown), self.rise)
        script.tie(value_at(self.rib, line, self.span) + self.rise, level + self.rise)

    @property
    def radius_name(self) -> Name:
        """R, which is the user's own letter if the radius was given so."""
        is_the_users = self.script.taken.get(("R", "")) == self.arch.radius
        return local("R") if is_the_users else self.script.name("R")

    def _height_formula(self, x: Node, height: Scalar) -> Node:
        """The rib's height at x. A circle's square root needs to be told it."""
        if isinstance(self.rib, Circle):
            arc = Call("sqrt", self.radius**2 - (x - self.crown) ** 2, height + self.rib.depth)
            return arc - self._centre_depth if self.rib.depth else arc
        if self.arch.level:
            crown = evaluated(self.crown)
            return self.rise * x * (2 * crown - x) / crown**2
        return 4 * self.rise * x * (self.span - x) / self.span**2

    # At a section

    def has_height(self, x: Scalar) -> bool:
        """Whether the height there needs no line."""
        return x in self._heights or bool(self.working.mark_at(x))

    def height(self, x: Value, afresh: bool = False) -> Value:
        """The rib's height at a section, which is printed once unless it is wanted `afresh`."""
        if afresh or x.value not in self._heights:
            head = local(self.y.base)
            if self.working.mark_at(x.value):
                height = named(head, derived(self.rib.height, x))
            else:
                formula = self._height_formula(evaluated(x, x.in_full), self.rib.height(x.value))
                height = self.script.calc(head, formula, DISTANCE, self.working.at(x))
            self._heights[x.value] = height
        return self._heights[x.value]

    def slope(self, x: Value, afresh: bool = False) -> tuple[Value, Value]:
        """The cosine and the sine of the rib's slope at a section, likewise."""
        if afresh or x.value not in self._slopes:
            cos, sin = self._slopes[x.value] = self._work_the_slope(x)
            self.script.tie(cos**2 + sin**2, UNITY)
        return self._slopes[x.value]

    def _work_the_slope(self, x: Value) -> tuple[Value, Value]:
        script, rib = self.script, self.rib
        run = self.crown - evaluated(x, x.in_full)
        lead = script.words("The rib's slope at {place}:", place=self.working.position(x))
        if isinstance(rib, Circle):
            above_the_centre = self.height(x) + self._centre_depth
            sin = script.calc(local("sin θ"), run / self.radius, PURE, lead)
            return script.calc(local("cos θ"), above_the_centre / self.radius, PURE, names=False), sin
        tan = script.calc(local("tan θ"), 2 * self.rise * run / self.crown**2, PURE, lead)
        secant = Call("sqrt", 1 + tan**2, 1 / rib.at(rib.cos, x.value))
        cos = script.calc(local("cos θ"), 1 / secant, PURE)
        return cos, script.calc(local("sin θ"), tan / secant, PURE, names=False)

    # Along it

    def write(self, head: Name, curve: TracedProfile) -> TracedProfile:
        """Prints a function piece by piece, and returns it as printed. On a parabola, y is then put in terms of x."""
        script, rib, functions = self.script, self.rib, []
        name_the_rest(self.working, rib, curve.profile)
        for start, end, function in curve.pieces:
            lead, points = self.working.from_to(start, end), points_of(curve.profile, start, end)
            if isinstance(rib, Parabola) and rib.reduced(function.value) != function.value:
                with_y = At(evaluated(function), {AT_Y: rib.line})
                printed = script.define(head, with_y, lead, then=derived(rib.reduced, function), points=points)
            else:
                printed = script.define(head, function, lead, points=points)
            functions.append(evaluated(printed))
        return curve.with_functions(functions)
