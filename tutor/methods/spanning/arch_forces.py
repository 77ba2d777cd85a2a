"""The reactions of an arch: by statics, by consistent deformation or least work, and by the elastic centre."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import combinations_with_replacement

from ...algebra import ONE, ZERO
from ...figures.arches import rib_forces
from ...mechanics.plan_loads import PlanLoads, Sums
from ...mechanics.profiles import Profile, Segment
from ...model.units import LENGTH, MOMENT, NUMBER, Dimension
from ...trace.blocks import Inline
from ...trace.formulas import data, letter, local
from ...trace.measures import DISTANCE, RIGHTWARD, SAGGING, TENSION, UPWARD, Measure
from ...trace.recorder import Balance, Unknown
from ...trace.tree import Name, Node, Num, Use, add
from .arch import THRUST, ArchWorking
from .integrals import Factor, Integrals, Wanted
from .virtual_work import Action, Effect, axial_flexibilities, free_movements, thrust_action

_UP, _RIGHT, _CLOCKWISE = -1j, 1 + 0j, 2 + 0j


def _pin_reaction(working: ArchWorking) -> Name | None:
    """With a tie, the pin at A takes all the horizontal load."""
    if not working.arch.tie:
        return None
    pushes = add(-load for load in working.horizontal_loads())
    return working.work.calc(
        working.work.name("H", "A"), pushes, RIGHTWARD, ("B is on a roller, so horizontal forces give",)
    )


def _about_B(working: ArchWorking, *forces: Name | None) -> list[Node]:
    return [working.times(force, -working.level) for force in forces if force and force.value and working.level]


def _figure(
    working: ArchWorking, caption: str, arrows: Sequence[tuple[str, complex, Name]], centre: Sequence[Name] = ()
) -> None:
    named = [(end, way, (name,)) for end, way, name in arrows]
    place = (centre[0].value, centre[1].value) if centre else None
    working.work.figure(
        caption, partial(rib_forces, working.work.lettering, working.problem, working.rib, named, place)
    )


def by_statics(working: ArchWorking) -> None:
    work, arch = working.work, working.arch
    work.step("reactions", "Reactions")
    work.why("There are four unknown forces, and the crown hinge adds a fourth equation to the three of equilibrium.")
    far = ("B", -_RIGHT, letter("H")) if working.loads.are_vertical or arch.tie else ("B", _RIGHT, letter("H", "B"))
    ends = [("A", _UP, letter("V", "A")), ("B", _UP, letter("V", "B")), ("A", _RIGHT, letter("H")), far]
    _figure(working, "The free body of the rib.", ends)
    working.explain_loads()
    pin, H = _pin_reaction(working), work.unknown("H", "", TENSION if arch.tie and not arch.level else THRUST)
    crown, lever = arch.crown, arch.rise - arch.level * arch.crown / arch.span if arch.tie else arch.rise

    def at_the_crown(vertical: Node) -> Balance:
        terms = [vertical * Num(crown, True), -H.name * Num(lever, True), *working.moments(crown, "left")]
        terms += [-pin * data(arch.rise)] if pin and pin.value else []
        return Balance(
            ("No moment at the hinge C, from the left:",), add(terms), names=False, numbers=True, gathered=coupled
        )

    if coupled := bool(arch.level) and not arch.tie:
        work.why("The springings are at two levels, so the thrust has a moment about B, and two equations go together.")
        V = work.unknown("V", "A", UPWARD)
        terms = [V.name * data(arch.span), working.times(H.name, -arch.level), *working.moments(arch.span)]
        about_B = Balance(("Moments about B:",), add(terms), names=False, numbers=True)
        vertical, thrust = work.solve([about_B, at_the_crown(V.name)], [V, H])
    else:
        vertical = working.reaction_at_A("V", "A", _about_B(working, pin))
        (thrust,) = work.solve([at_the_crown(vertical)], [H])
    working.keep_reactions(thrust, vertical, pin)
    if any(not hasattr(load, "at") and not hasattr(load, "start") for load in working.problem.loads):
        work.say("The arch is determinate, so it follows a change of temperature or of its supports without any force.")


class Redundants:
    """The actions that are released, their flexibilities, and the equations that restore them."""

    def __init__(self, working: ArchWorking, integrals: Integrals) -> None:
        self.working, self.work, self.integrals, self.rib = working, working.work, integrals, working.rib
        self.actions: list[Action] = []
        self.unknowns: list[Unknown] = []
        self.flexibility: dict[tuple[int, int], Node] = {}
        self.centre: list[Name] = []

    def scaled(self, base: str, sub: str) -> Name:
        return Name(base, sub, use=Use.LETTER, scale=self.working.EI)

    def release_the_ends(self, by_energy: bool = False) -> None:
        working, work, rib = self.working, self.work, self.rib
        tied = working.arch.tie and not rib.level
        thrust = work.unknown("H", "", TENSION if tied else THRUST)
        ends = [("A", _RIGHT, letter("H")), ("B", -_RIGHT, letter("H"))]
        if working.arch.hinges:
            # The moment is −H times this height, so the action is a unit pull.
            height = letter(working.y.base + "′") if rib.level else working.y
            self.actions, self.unknowns = [thrust_action(working, height, -1)], [thrust]
            _figure(working, "The primary structure, with the redundant thrust.", ends)
            if rib.level:
                work.define(
                    local(working.y.base + "′"),
                    Num(self.actions[0].factor.profile.segments[0].value),
                    ("The thrust acts along the chord, so its lever arm is the height above that:",),
                )
            moment = letter("M", "0") - letter("H") * height
        else:
            self.unknowns = [work.unknown("M", "A", SAGGING), work.unknown("M", "B", SAGGING), thrust]
            names, nothing = [letter("m", str(n)) for n in (1, 2, 3)], PlanLoads(rib)
            self.actions = [
                Action(names[0], Sums(-1 / rib.span, ZERO, ONE), ZERO, nothing, NUMBER),
                Action(names[1], Sums(1 / rib.span), ZERO, nothing, NUMBER),
                thrust_action(working, names[2]),
            ]
            couples = [("A", _CLOCKWISE, letter("M", "A")), ("B", -_CLOCKWISE, letter("M", "B"))]
            _figure(working, "The primary structure, with its three redundants.", [*ends, *couples])
            moment = self._unit_moments()
        work.rule(letter("M"), moment, ("The moment in the rib is",))
        if by_energy:
            work.say(
                "The strain energy is U = ∫M² ds/2EI. It is least when its derivative by each redundant X is zero: "
                "∫M (∂M/∂X) ds/EI = 0. Here ∂M/∂X is {}.",
                "minus the lever arm of H" if working.arch.hinges else "the moment m of a unit of X",
            )
        if working.arch.secant:
            work.why("Since I varies as sec θ and ds = dx sec θ, each ds/EI is dx over the crown's EI.")

    def _unit_moments(self) -> Node:
        for action, unknown in zip(self.actions, self.unknowns, strict=True):
            assert isinstance(action.name, Name)
            lead = self.work.words("A unit of {} gives", unknown.name)
            self.work.define(local("m", action.name.sub), Num(action.factor.profile.segments[0].value), lead)
        return add([letter("M", "0"), *(u.name * a.name for u, a in zip(self.unknowns, self.actions, strict=True))])

    def find_the_centre(self) -> None:
        working, work, rib = self.working, self.work, self.rib
        work.step("elastic-centre", "The elastic centre")
        work.why("The elastic centre O is the centroid of the rib, with each part weighted by ds/EI.")
        if working.arch.secant:
            work.why("Since I varies as sec θ and ds = dx sec θ, each ds/EI is dx over the crown's EI.")
        x, y = (Factor(name, Profile((Segment(ZERO, rib.span, name.value),), rib)) for name in (working.x, working.y))
        area = Measure(Dimension(length=2))
        wanted = [
            Wanted(local("S"), (), DISTANCE, ("The whole weight",)),
            Wanted(local("S", "y"), (y,), area, ("Its moment about the level of A",)),
            *[Wanted(local("S", "x"), (x,), area, ("Its moment about the vertical through A",))] * bool(rib.level),
        ]
        whole, up, *along = self.integrals.find(wanted)
        formula, lead = (along[0] / whole, ()) if along else (data(rib.span) / 2, ("By symmetry,",))
        self.centre = [
            work.calc(work.name("x̄"), formula, DISTANCE, lead),
            work.calc(work.name("y\u0304"), up / whole, DISTANCE),
        ]
        self.unknowns = [work.unknown("M", "O", SAGGING), work.unknown("V", "O", UPWARD), work.unknown("H", "", THRUST)]
        names, nothing = [letter("m", str(n)) for n in (1, 2, 3)], PlanLoads(rib)
        self.actions = [
            Action(names[0], Sums(moment=ONE), ZERO, nothing, NUMBER),
            Action(names[1], Sums(ONE, ZERO, -self.centre[0].value), ZERO, nothing),
            Action(names[2], Sums(ZERO, ONE, self.centre[1].value), ONE, nothing),
        ]
        work.say(
            "Join each springing to O by a rigid arm, and take as the redundants a couple, a vertical force and a "
            "thrust between the two arms. Each pair is in balance by itself, so it needs no reactions."
        )
        arrows = [
            ("O", way, unknown.name) for way, unknown in zip((_CLOCKWISE, _UP, _RIGHT), self.unknowns, strict=True)
        ]
        _figure(
            working,
            "The redundants on the arm from A. Equal and opposite ones act on the arm from B.",
            arrows,
            self.centre,
        )
        work.rule(letter("M"), self._unit_moments(), ("The moment in the rib is",))
        work.say(
            "About the centroid ∫m₁m₂ ds and ∫m₁m₃ ds are zero{}.",
            ", so the moment is found alone"
            if rib.level
            else ", and by symmetry so is ∫m₂m₃ ds, so each redundant is found alone",
        )
        self.flexibility[0, 0] = whole

    def _sub(self, *indices: int) -> str:
        return "".join(str(index + 1) for index in indices) if len(self.actions) > 1 else ""

    def _multiplied(self, base: str, sub: str, effects: Sequence[Effect], dimension: Dimension) -> list[Name]:
        EI = self.working.work.name("EI").bound(self.working.arch.EI, Use.LETTER, data(self.working.arch.EI))
        return [
            self.work.calc(
                self.scaled(base, sub + own.sub), EI * own.formula, Measure(dimension), own.lead, names=False
            )
            for own in effects
        ]

    def find_flexibilities(self, loads: Sequence[Wanted] = ()) -> list[Name]:
        """The integrals for the `loads` go first, and are returned."""
        pairs = list(combinations_with_replacement(range(len(self.actions)), 2))
        if self.centre:
            pairs = [(i, j) for i, j in pairs if i and (i == j or self.rib.level)]
        wanted = []
        for i, j in pairs:
            first, second = self.actions[i], self.actions[j]
            lead = ("The spread under a unit thrust" if len(self.actions) == 1 else "Flexibility",)
            measure = Measure(first.lever.times(second.lever).times(LENGTH))
            wanted.append(Wanted(self.scaled("δ", self._sub(i, j)), (first.factor, second.factor), measure, lead))
        batches = [[*loads, *wanted]] if len(pairs) < 3 else [own for own in (loads, wanted) if own]
        found = [name for batch in batches for name in self.integrals.find(batch)]
        self.flexibility |= dict(zip(pairs, found[len(loads) :], strict=True))
        last = len(self.actions) - 1
        axial = self._multiplied("δ", "", axial_flexibilities(self.working), Dimension(length=3))
        self.flexibility[last, last] = add([self.flexibility[last, last], *axial])
        return found[: len(loads)]

    def gaps(self, moment: Factor | None) -> list[list[Name]]:
        """For each action, EI times the movement in its sense from the loads and from each other cause."""
        dimensions = [action.lever.times(MOMENT).times(LENGTH) for action in self.actions]
        lead = ("The spread under the loads" if len(self.actions) == 1 else "Under the loads",)
        wanted = [
            Wanted(self.scaled("Δ", self._sub(i) + "0"), (moment, action.factor), Measure(dimensions[i]), lead)
            for i, action in enumerate(self.actions)
            if moment
        ]
        found = [[name] for name in self.find_flexibilities(wanted)] or [[] for _ in self.actions]
        for i, action in enumerate(self.actions):
            effects = free_movements(self.working, action, self.integrals)
            found[i] += self._multiplied("Δ", self._sub(i), effects, dimensions[i])
        return found

    def solve(self, gaps: Sequence[Sequence[Node]], lead: Inline = ()) -> list[Name]:
        work = self.work
        if len(self.actions) == 1:
            formula = add(gaps[0]) / self.flexibility[0, 0]
            return [work.calc(work.name("H"), formula, self.unknowns[0].measure, lead)]
        rows = [
            [
                self.flexibility[key] * u.name
                for j, u in enumerate(self.unknowns)
                if (key := (min(i, j), max(i, j))) in self.flexibility
            ]
            for i in range(len(self.actions))
        ]
        balances = [Balance((), add([*row, *own]), numbers=True) for row, own in zip(rows, gaps, strict=True)]
        return work.solve(balances, self.unknowns)


def by_compatibility(working: ArchWorking, by_energy: bool = False, at_the_centre: bool = False) -> None:
    work, arch = working.work, working.arch
    work.step("primary", "The primary structure")
    if arch.tie:
        work.say("The arch has one redundant. Cut the tie, which leaves a simply supported curved beam.")
    elif arch.hinges:
        work.say(
            "There are four reactions and three equations. Take the thrust H as the redundant, by letting A slide."
        )
    else:
        work.say(
            "There are six reactions and three equations. Release both fixing moments and the thrust, which leaves "
            "a simply supported curved beam."
        )
    working.explain_loads()
    pin = _pin_reaction(working)
    simple = working.reaction_at_A("R", "A", _about_B(working, pin)) if working.loads else local("R", "A")
    moments = working.loads.profile(Sums(simple.value, pin.value if pin else ZERO))
    if working.loads:
        work.say("Its bending moment, from the left, is {}.", letter("M", "0"))
        working.write(local("M", "0"), moments)
    redundants = Redundants(working, Integrals(working, [moments] if working.loads else []))
    if at_the_centre:
        redundants.find_the_centre()
    else:
        redundants.release_the_ends(by_energy)
    work.step("integrals", "The integrals", ("arch-thrust", "arch-compatibility"))
    gaps = redundants.gaps(Factor(letter("M", "0"), moments) if working.loads else None)
    work.step("compatibility", "Least work" if by_energy else "Compatibility")
    work.cite("least-work" if by_energy else "arch-compatibility")
    if by_energy:
        work.say(
            "With M put in, {}.",
            "∂U/∂H = 0 gives the thrust" if arch.hinges else "each ∂U/∂X = 0 is an equation in the redundants",
        )
    else:
        work.say(
            "The thrust must take back the whole spread."
            if arch.hinges
            else "No release may move, which gives an equation for each."
        )
    *others, thrust = redundants.solve(gaps)
    work.step("reactions", "Reactions")
    L, terms = data(arch.span), list[Node]([simple] * bool(simple.value))
    if at_the_centre:
        (moment, force), (x, y) = others, redundants.centre
        terms.append(force)
        others = [
            work.calc(work.name("M", "A"), moment - force * x + thrust * y, SAGGING),
            work.calc(work.name("M", "B"), moment + force * (L - x) + thrust * (y - data(arch.level)), SAGGING),
        ]
    else:
        terms += [(others[1] - others[0]) / L] if others else []
        terms += [thrust * data(arch.level) / L] if arch.level and not arch.tie else []
    working.keep_reactions(thrust, work.calc(work.name("V", "A"), add(terms), UPWARD), pin, tuple(others))
