"""An arch's working: its question, its rib, and the forces at any section once those at A are known."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from ...algebra import ZERO, Scalar
from ...algebra.functions import is_near, is_number
from ...algebra.piecewise import Side
from ...caching import cached_property
from ...figures.arches import cut_rib, loaded_arch, rib_forces
from ...mechanics.plan_loads import Sums
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_Y, Circle, Parabola, rib_of
from ...model import loads as model
from ...model.bodies import Arch
from ...model.problem import Problem
from ...model.quantities import Energy, Quantity, Reaction, Translation
from ...model.structure import DOWN, RIGHT, RIGID
from ...model.units import EXPANSION, FORCE, RIGIDITY, ROTATION, TEMPERATURE
from ...trace.blocks import Inline
from ...trace.formulas import letter, local, root
from ...trace.measures import CLOCKWISE, DISTANCE, PURE, RIGHTWARD, SAGGING, SHEAR, TENSION, UPWARD, Measure
from ...trace.scene import Scene
from ...trace.tree import At, Call, Name, Node, Num, Use, add
from ...trace.values import data
from ..prose import movement
from ..span.diagrams import Diagram
from ..span.working import SpanWorking
from ..steps.profiles import name_the_rest, points_of

THRUST = Measure(FORCE, ("inward", "outward"))
_KINDS = {3: "three-hinged", 2: "two-hinged", 0: "fixed"}
ARROW_UP, ARROW_RIGHT, ARROW_CLOCKWISE = -1j, 1 + 0j, 2 + 0j  # as `rib_forces` takes them


def is_a_movement(quantity: Quantity) -> bool:
    return isinstance(quantity, (Translation, Energy)) or getattr(quantity, "effect", "") in ("deflection", "slope")


class ArchWorking(SpanWorking):
    rib: Parabola | Circle

    def __init__(self, problem: Problem) -> None:
        assert isinstance(problem.body, Arch)
        self.arch = arch = problem.body
        super().__init__(problem, rib_of(arch, problem.ordering))
        shape, tied = "circular" if arch.radius else "parabolic", " tied" if arch.tie else ""
        self.kind = f"{_KINDS[arch.hinges]} {shape}{tied} arch"
        self.title, self.marks = self.kind.capitalize(), {"A": ZERO, "C": arch.crown, "B": arch.span}
        self.y = self.script.coordinate("y", "v", key=AT_Y[1:])
        if is_number(arch.EI):
            self.EI: Node = self.script.name("EI").bound(arch.EI, Use.SYMBOL)
        else:
            self.EI = self.script.printed(Num(arch.EI))
        self.over = "dx" if arch.secant else "ds"
        # The forces on the rib at A: up, to the right, and the sagging moment.
        self.ups: list[Node] = []
        self.rights: list[Node] = []
        self.couples: list[Node] = []
        self.thrust: Scalar = ZERO
        self._heights: dict[Scalar, Name] = {}
        self._slopes: dict[Scalar, tuple[Name, Name]] = {}
        self._sums: dict[tuple[Scalar, Side], tuple[Name, Node]] = {}

    def draw(self) -> Scene:
        return loaded_arch(self.script.lettering, self.problem, self.arch, self.rib)

    def draw_forces(
        self, caption: str, arrows: Sequence[tuple[str, complex, Name]], centre: Sequence[Name] = ()
    ) -> None:
        """Each arrow is at an end, or at the elastic `centre` O."""
        named = [(end, way, (name,)) for end, way, name in arrows]
        place = (centre[0].value, centre[1].value) if centre else None
        self.script.figure(caption, partial(rib_forces, self.script.lettering, self.problem, self.rib, named, place))

    def facts(self) -> Iterator[Inline]:
        script, arch = self.script, self.arch
        rise = script.words("a rise of {}", self.length(arch.rise))
        if arch.level:
            heights = self.length(arch.rise), self.length(arch.rise - arch.level)
            rise = script.words("its crown C {} above A and {} above B", *heights)
        yield script.words("A {} ACB has a span of {} and {}.", self.kind, self.length(arch.span), rise)
        if arch.tie:
            tie: Inline = ("a rigid tie",)
            if arch.tie.EA is not RIGID:
                tie = script.words("a tie of axial rigidity {}", script.amount(arch.tie.EA, FORCE, True))
            yield script.words("It is pinned at A and rests on a roller at B, with {} between them.", tie)
        yield from self.carried("It")
        if arch.hinges < 3 or any(is_a_movement(request.quantity) for request in self.problem.asked):
            yield from self._rigidities()
        yield from self._movements()

    def _rigidities(self) -> Iterator[Inline]:
        script, arch = self.script, self.arch
        size = script.amount(arch.EI, RIGIDITY, True)
        if arch.secant:
            yield script.words(
                "Its second moment of area varies as the secant of the slope, with a rigidity of {} at the crown.", size
            )
        else:
            yield script.words("Its flexural rigidity is {} throughout.", size)
        if arch.EA is not RIGID:
            yield script.words(
                "Allow for rib shortening, with an axial rigidity of {}.", script.amount(arch.EA, FORCE, True)
            )

    def _movements(self) -> Iterator[Inline]:
        script = self.script
        for load in self.problem.loads:
            if isinstance(load, model.Settlement):
                yield script.words("Support {} {}.", load.joint, movement(script, load))
            elif isinstance(load, model.SupportRotation):
                yield script.words(
                    "Support {} turns clockwise by {}.", load.joint, script.amount(load.size, ROTATION, True)
                )
            elif isinstance(load, model.Misfit):
                size, sign = script.lettering.unsigned(load.size)
                yield script.words(
                    "The tie was made {} too {}.",
                    script.lettering.movement(size, True),
                    "long" if sign > 0 else "short",
                )
            elif isinstance(load, model.Temperature):
                size, sign = script.lettering.unsigned(load.top) if load.depth is None else (load.top, 1)
                rise: Inline = script.amount(size, TEMPERATURE, True)
                if load.depth is not None:
                    below = script.amount(load.bottom, TEMPERATURE, True)
                    rise = script.words("{} on top and {} underneath, across {}", rise, below, self.length(load.depth))
                yield script.words(
                    "The temperature of the {} {} by {}; its coefficient of expansion is {}.",
                    "tie" if load.member.is_bar else "rib",
                    "rises" if sign > 0 else "falls",
                    rise,
                    script.amount(load.alpha, EXPANSION, True),
                )

    # The rib

    @property
    def rise_above_chord(self) -> Scalar:
        return self.rib.rise - self.rib.level * self.rib.crown / self.rib.span

    def describe_rib(self) -> None:
        script, arch, rib, x = self.script, self.arch, self.rib, self.x
        script.step("rib", "The line of the rib")
        script.say("Take the origin at A, with {} to the right and {} upward.", x, self.y)
        L, h, other = script.let("rib", L=arch.span, h=arch.rise, h_B=arch.rise - arch.level)
        if arch.level:
            (h,) = script.let("rib", h_A=arch.rise)
            script.calc(script.name("y", "B"), h - other, DISTANCE, ("The level of B:",))
            c = self._crown(L, h, other)
        if isinstance(rib, Circle):
            half = c**2 if arch.level else (L / 2) ** 2
            lead = ("By Pythagoras, between the centre, A and the vertical through C:",)
            script.calc(self._radius, (half + h**2) / (2 * h), DISTANCE, lead)
            script.rule(self.y, self._line(x, self.y.value), ("The rib is",))
        else:
            formula = h * x * (2 * c - x) / c**2 if arch.level else 4 * h * x * (L - x) / L**2
            script.rule(self.y, formula, ("A parabola through A and B with its vertex at C is",))
            script.define(local(self.y.base), formula, then=Num(rib.line))

    def _crown(self, L: Name, first: Name, second: Name) -> Name:
        script, head = self.script, self.script.name("x", "C")
        if isinstance(self.rib, Parabola):
            script.why("A parabola falls from its vertex as the square of the distance, which places the crown.")
            return script.calc(head, L / (1 + root(second / first, self.ordering)), DISTANCE)
        script.why(
            "The centre is under the crown, and equally far from A, B and C; that is a quadratic for the crown's place."
        )
        spread = root(first * second * (L**2 + (first - second) ** 2), self.ordering)
        if is_near(self.arch.crown):
            spread = Call("sqrt", spread.argument, first.value * L.value - self.arch.crown * self.arch.level)
        return script.calc(head, (first * L - spread) / (first - second), DISTANCE)

    @cached_property
    def _radius(self) -> Name:
        radius = self.arch.radius or ZERO
        is_the_users = self.script.taken.get(("R", "")) == radius
        return (local("R") if is_the_users else self.script.name("R")).bound(radius)

    def _line(self, x: Node, height: Scalar = ZERO) -> Node:
        """The rib's height at x. A circle's square root needs to be told it."""
        rib, arch = self.rib, self.arch
        if isinstance(rib, Circle):
            square = Num(rib.radius) ** 2 - (x - Num(rib.crown, True)) ** 2
            arc = Call("sqrt", square, height + rib.depth)
            return arc - Num(rib.depth) if rib.depth else arc
        if arch.level:
            return data(arch.rise) * x * (2 * Num(arch.crown) - x) / Num(arch.crown) ** 2
        return 4 * data(arch.rise) * x * (data(arch.span) - x) / data(arch.span) ** 2

    def height(self, x: Scalar, given: bool = True, afresh: bool = False) -> Name:
        if afresh or x not in self._heights:
            head, height = local(self.y.base), self.rib.height(x)
            if x in self.marks.values():
                self._heights[x] = head.bound(height)
            else:
                lead = self.script.words("At {}:", self.position(x, given))
                self._heights[x] = self.script.calc(head, self._line(Num(x, given), height), DISTANCE, lead)
        return self._heights[x]

    def slope(self, x: Scalar, given: bool = True, afresh: bool = False) -> tuple[Name, Name]:
        """The cosine and the sine of the rib's slope."""
        if afresh or x not in self._slopes:
            script, rib = self.script, self.rib
            cos, sin, run = local("cos θ"), local("sin θ"), Num(rib.crown, True) - Num(x, given)
            lead = script.words("The rib's slope at {}:", self.position(x, given))
            if isinstance(rib, Circle):
                upward = self.height(x, given) + Num(rib.depth)
                sin = script.calc(sin, run / Num(rib.radius), PURE, lead)
                cos = script.calc(cos, upward / Num(rib.radius), PURE, names=False)
            else:
                tan = script.calc(local("tan θ"), 2 * data(rib.rise) * run / Num(rib.crown, True) ** 2, PURE, lead)
                secant = Call("sqrt", 1 + tan**2, 1 / rib.at(rib.cos, x))
                cos, sin = script.calc(cos, 1 / secant, PURE), script.calc(sin, tan / secant, PURE, names=False)
            self._slopes[x] = cos, sin
        return self._slopes[x]

    # Sections

    @property
    def at_A(self) -> Sums:
        return Sums(*(add(terms).evaluate() for terms in (self.ups, self.rights, self.couples)))

    def _moment(self, x: Scalar, side: Side, given: bool) -> Name:
        fresh = x not in self._heights and x not in self.marks.values()  # then the height's line says where it is
        y, at = self.height(x, given), local(self.x.base).bound(x, form=Num(x, given))
        terms = [*self.couples, *(up * at for up in self.ups), *(-right * y for right in self.rights)]
        diagram = self.diagrams["BM"]
        lead = () if fresh and not diagram.profile.jumps(x) else diagram.where(x, side, given)
        return self.script.calc(local("M"), add([*terms, *self.moments(x, side, given)]), SAGGING, lead, names=False)

    def _resolved(self, effect: str, x: Scalar, side: Side, given: bool) -> Name:
        script, (cos, sin) = self.script, self.slope(x, given)
        if script.why(
            "The forces to the left of a section add up to {} upward and {} to the right. Along the rib they give "
            "the normal thrust {}, and across it the radial shear {}.",
            *map(letter, ("V", "H" if self.loads.are_vertical else "P", "N", "Q")),
        ):
            script.figure(
                "The normal thrust and the radial shear that hold the part to the left of a section.", cut_rib
            )
        if (x, side) not in self._sums:
            ups = [*self.ups, *(-load for load in self.forces(DOWN, x, side, given))]
            up: Name = script.calc(local("V"), add(ups), UPWARD, self.diagrams["SF"].where(x, side, given), names=False)
            rights = [*self.rights, *self.forces(RIGHT, x, side, given)]
            plain = self.loads.are_vertical and len(rights) == 1
            self._sums[x, side] = (
                up,
                rights[0] if plain else script.calc(local("P"), add(rights), RIGHTWARD, names=False),
            )
        up, right = self._sums[x, side]
        formula = up * cos - right * sin if effect == "SF" else right * cos + up * sin
        diagram = self.diagrams[effect]
        return script.calc(local(diagram.base), -formula if effect == "AF" else formula, diagram.measure)

    @cached_property
    def diagrams(self) -> dict[str, Diagram]:
        hinge = [self.arch.crown] if self.arch.hinges == 3 else []
        moment, up, right = (self.loads.profile(self.at_A, effect, hinge) for effect in ("moment", "up", "right"))
        cos, sin = self.rib.cos, self.rib.sin

        def resolved(vertical: Scalar, horizontal: Scalar) -> Profile:
            return Profile.between(
                moment.breaks, lambda x: up.segment(x).value * vertical + right.segment(x).value * horizontal, self.rib
            )

        found = {"BM": Diagram(self, "BM", "M", SAGGING, moment, self._moment)}
        found["BM"].place_peak = partial(self._place_peak, up, right)
        for effect, base, measure, profile in (
            ("SF", "Q", SHEAR, resolved(cos, -sin)),
            ("thrust", "N", TENSION.reversed(), resolved(sin, cos)),
            ("AF", "F", TENSION, resolved(-sin, -cos)),
        ):
            found[effect] = Diagram(self, effect, base, measure, profile, partial(self._resolved, effect))
        return found

    def _place_peak(self, up: Profile, right: Profile, x: Scalar) -> bool:
        """On an unloaded part of a circle, the moment peaks where the rib is parallel to the force in it."""
        rib, script, (start, end, _) = self.rib, self.script, up.segment(x)
        sizes = [own.segment(x).value for own in (up, right)]
        if not isinstance(rib, Circle) or any(size != rib.at(size, start) for size in sizes):
            return False
        V, H = (local(base).bound(size) for base, size in zip("VH", sizes, strict=True))
        if not V.value or self.ordering.sign(H.value) != 1:
            return False
        lead = script.words(
            "Between {} and {} the vertical force is {}, and the moment peaks where the rib's slope is {}:",
            *map(self.position, (start, end)),
            script.equals(V, FORCE),
            letter("V") / letter("H"),
        )
        resultant = Call("sqrt", V**2 + H**2, rib.radius * V.value / (rib.crown - x))
        script.calc(local(self.x.base), Num(rib.crown, True) - self._radius * V / resultant, DISTANCE, lead)
        return True

    def keep_reactions(
        self, thrust: Name, vertical: Name, horizontal: Name | None, moments: tuple[Name, ...] = ()
    ) -> None:
        """From the thrust, the reactions at A (`horizontal` only with a tie), and the sagging moments at the ends."""
        script, arch = self.script, self.arch
        self.thrust, self.ups, self.rights, self.couples = thrust.value, [vertical], [thrust], list(moments[:1])
        self.keep(Reaction("V", "A"), vertical, UPWARD)
        self.keep(Reaction("V", "B"), self.reaction_at_B(script.name("V", "B"), vertical), UPWARD)
        if arch.tie and horizontal:
            self.keep(Reaction("H", "A"), horizontal, RIGHTWARD)
            if horizontal.value:
                self.rights.append(horizontal)
            if arch.level:
                self.ups.append(thrust * data(arch.level) / data(arch.span))
                along = thrust * Num(arch.tie.length) / data(arch.span)
                thrust = script.calc(script.name("T"), along, TENSION, ("Along the sloping tie:",), names=False)
            self.give("H", thrust, TENSION)
            return
        self.give("H", thrust, THRUST)
        self.keep(Reaction("H", "A"), script.name("H", "A").bound(thrust.value), RIGHTWARD)
        others = add([-thrust, *(-load for load in self.horizontal_loads())])
        at_B = script.calc(script.name("H", "B"), others, RIGHTWARD, ("Horizontal forces:",))
        self.keep(Reaction("H", "B"), at_B, RIGHTWARD)
        turning = CLOCKWISE if self.sense > 0 else CLOCKWISE.reversed()
        for joint, moment, sign in zip("AB", moments, (1, -1), strict=False):
            lead = (f"The fixing moment at {joint}:",)
            name = script.calc(script.name("MR", joint), sign * self.sense * moment, turning, lead)
            self.keep(Reaction("MR", joint), name, turning, self.sense)

    def show_moments(self) -> None:
        script, diagram = self.script, self.diagrams["BM"]
        script.step("diagrams", "Bending moments in the rib")
        if diagram.is_nil:
            value = diagram.profile.segments[0].value
            script.define(local("M", self.x.base), Num(value), ("Taking moments to the left of any section,",))
            script.say(
                "With the rib's equation put for {}, that is zero everywhere: the rib is in pure thrust.", self.y
            )
            return
        script.why(
            "Take moments of everything to the left of a section, sagging positive. The thrust acts at the lever "
            "arm {}.",
            self.y,
        )
        self.write(local("M", self.x.base), diagram.profile.merged())
        script.why("The moment is greatest at an end, under a load, or where its rate of change is zero.")
        diagram.find_extremes()
        side = "tension" if self.problem.style.tension_side else "compression"
        diagram.draw(
            f"Bending moment{{}} against the horizontal distance, sagging positive, drawn on the {side} side.",
            side == "tension",
        )

    def write(self, head: Name, profile: Profile) -> None:
        name_the_rest(self, self.rib, profile)
        for start, end, value in profile.segments:
            lead, points = self.from_to(start, end), points_of(profile, start, end)
            if isinstance(self.rib, Parabola) and (in_x := self.rib.reduced(value)) != value:
                with_y = At(self.script.printed(Num(value), extra=1), {AT_Y: self.rib.line})
                self.script.define(head, with_y, lead, then=Num(in_x), points=points)
            else:
                self.script.define(head, Num(value), lead, points=points)
