"""The redundants of an arch, released at its ends or at its elastic centre."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations_with_replacement

from ...algebra import ONE, ZERO
from ...mechanics.plan_loads import PlanLoads, Sums
from ...mechanics.profiles import Profile, Segment
from ...model.units import LENGTH, MOMENT, NUMBER, Dimension
from ...trace.blocks import Inline
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, SAGGING, TENSION, UPWARD, Measure
from ...trace.script import Balance, Unknown
from ...trace.tree import Name, Node, Num, Use, add
from ...trace.values import Value, data
from .integrals import Factor, Integrals, Wanted
from .virtual_work import Action, Effect, axial_flexibilities, free_movements, thrust_action
from .working import ARROW_CLOCKWISE, ARROW_RIGHT, ARROW_UP, THRUST, ArchWorking


class Redundants:
    """The actions that are released, their flexibilities, and the equations that restore them."""

    def __init__(self, working: ArchWorking, integrals: Integrals) -> None:
        self.working, self.script, self.integrals, self.rib = working, working.script, integrals, working.rib
        self.actions: list[Action] = []
        self.unknowns: list[Unknown] = []
        self.flexibility: dict[tuple[int, int], Node] = {}
        self.centre: list[Name] = []

    def scaled(self, base: str, sub: str) -> Name:
        return Name(base, sub, use=Use.LETTER, scale=self.working.EI)

    def release_the_ends(self, by_energy: bool = False) -> None:
        working, script, rib = self.working, self.script, self.rib
        tied = working.arch.tie and not rib.level
        thrust = script.unknown("H", "", TENSION if tied else THRUST)
        ends = [("A", ARROW_RIGHT, letter("H")), ("B", -ARROW_RIGHT, letter("H"))]
        if working.arch.hinges:
            # The moment is −H times this height, so the action is a unit pull.
            height = letter(working.y.base + "′") if rib.level else working.y
            self.actions, self.unknowns = [thrust_action(working, height, -1)], [thrust]
            working.draw_forces("The primary structure, with the redundant thrust.", ends)
            if rib.level:
                script.define(
                    local(working.y.base + "′"),
                    Num(self.actions[0].moment),
                    ("The thrust acts along the chord, so its lever arm is the height above that:",),
                )
            moment = letter("M", "0") - letter("H") * height
        else:
            self.unknowns = [script.unknown("M", "A", SAGGING), script.unknown("M", "B", SAGGING), thrust]
            names, nothing = [letter("m", str(n)) for n in (1, 2, 3)], PlanLoads(rib)
            self.actions = [
                Action(names[0], Sums(-1 / rib.span, ZERO, ONE), ZERO, nothing, NUMBER),
                Action(names[1], Sums(1 / rib.span), ZERO, nothing, NUMBER),
                thrust_action(working, names[2]),
            ]
            couples = [("A", ARROW_CLOCKWISE, letter("M", "A")), ("B", -ARROW_CLOCKWISE, letter("M", "B"))]
            working.draw_forces("The primary structure, with its three redundants.", [*ends, *couples])
            moment = self._unit_moments()
        script.rule(letter("M"), moment, ("The moment in the rib is",))
        if by_energy:
            script.say(
                "The strain energy is U = ∫M² ds/2EI. It is least when its derivative by each redundant X is zero: "
                "∫M (∂M/∂X) ds/EI = 0. Here ∂M/∂X is {}.",
                "minus the lever arm of H" if working.arch.hinges else "the moment m of a unit of X",
            )
        self._explain_secant()

    def _explain_secant(self) -> None:
        if self.working.arch.secant:
            self.script.why("Since I varies as sec θ and ds = dx sec θ, each ds/EI is dx over the crown's EI.")

    def _unit_moments(self) -> Node:
        for action, unknown in zip(self.actions, self.unknowns, strict=True):
            assert isinstance(action.name, Name)
            lead = self.script.words("A unit of {} gives", unknown.name)
            self.script.define(local("m", action.name.sub), Num(action.moment), lead)
        return add([letter("M", "0"), *(u.name * a.name for u, a in zip(self.unknowns, self.actions, strict=True))])

    def find_the_centre(self) -> None:
        working, script, rib = self.working, self.script, self.rib
        script.step("elastic-centre", "The elastic centre")
        script.why("The elastic centre O is the centroid of the rib, with each part weighted by ds/EI.")
        self._explain_secant()
        x, y = (Factor(name, Profile((Segment(ZERO, rib.span, name.value),), rib)) for name in (working.x, working.y))
        area = Measure(Dimension(length=2))
        wanted = [
            Wanted(local("S"), (), DISTANCE, ("The whole weight",)),
            Wanted(local("S", "y"), (y,), area, ("Its moment about the level of A",)),
        ]
        if rib.level:
            wanted.append(Wanted(local("S", "x"), (x,), area, ("Its moment about the vertical through A",)))
        whole, up, *along = self.integrals.find(wanted)
        formula, lead = (along[0] / whole, ()) if along else (data(rib.span) / 2, ("By symmetry,",))
        self.centre = [
            script.calc(script.name("x̄"), formula, DISTANCE, lead),
            script.calc(script.name("y\u0304"), up / whole, DISTANCE),
        ]
        self.unknowns = [
            script.unknown("M", "O", SAGGING),
            script.unknown("V", "O", UPWARD),
            script.unknown("H", "", THRUST),
        ]
        names, nothing = [letter("m", str(n)) for n in (1, 2, 3)], PlanLoads(rib)
        self.actions = [
            Action(names[0], Sums(moment=ONE), ZERO, nothing, NUMBER),
            Action(names[1], Sums(ONE, ZERO, -self.centre[0].value), ZERO, nothing),
            Action(names[2], Sums(ZERO, ONE, self.centre[1].value), ONE, nothing),
        ]
        script.say(
            "Join each springing to O by a rigid arm, and take as the redundants a couple, a vertical force and a "
            "thrust between the two arms. Each pair is in balance by itself, so it needs no reactions."
        )
        ways = (ARROW_CLOCKWISE, ARROW_UP, ARROW_RIGHT)
        arrows = [("O", way, unknown.name) for way, unknown in zip(ways, self.unknowns, strict=True)]
        caption = "The redundants on the arm from A. Equal and opposite ones act on the arm from B."
        working.draw_forces(caption, arrows, self.centre)
        script.rule(letter("M"), self._unit_moments(), ("The moment in the rib is",))
        outcome = "so the moment" if rib.level else "and by symmetry so is ∫m₂m₃ ds, so each redundant"
        script.say("About the centroid ∫m₁m₂ ds and ∫m₁m₃ ds are zero{}.", f", {outcome} is found alone")
        self.flexibility[0, 0] = whole

    def _sub(self, *indices: int) -> str:
        return "".join(str(index + 1) for index in indices) if len(self.actions) > 1 else ""

    def _times_EI(self, base: str, sub: str, effects: Sequence[Effect], dimension: Dimension) -> list[Name]:
        script, rigidity, measure = self.script, self.working.arch.EI, Measure(dimension)
        EI = script.name("EI").bound(rigidity, Use.LETTER, data(rigidity))
        return [
            script.calc(self.scaled(base, sub + own.sub), EI * own.formula, measure, own.lead, names=False)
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
        # One table would be too wide for them all.
        batches = [[*loads, *wanted]] if len(pairs) < 3 else [own for own in (loads, wanted) if own]
        found = [name for batch in batches for name in self.integrals.find(batch)]
        self.flexibility |= dict(zip(pairs, found[len(loads) :], strict=True))
        last = len(self.actions) - 1
        axial = self._times_EI("δ", "", axial_flexibilities(self.working), Dimension(length=3))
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
            found[i] += self._times_EI("Δ", self._sub(i), effects, dimensions[i])
        return found

    def solve(self, gaps: Sequence[Sequence[Node]], lead: Inline = ()) -> list[Value]:
        script = self.script
        if len(self.actions) == 1:
            formula = add(gaps[0]) / self.flexibility[0, 0]
            return [script.calc(script.name("H"), formula, self.unknowns[0].measure, lead)]
        rows = [
            [
                self.flexibility[key] * u.name
                for j, u in enumerate(self.unknowns)
                if (key := (min(i, j), max(i, j))) in self.flexibility
            ]
            for i in range(len(self.actions))
        ]
        balances = [Balance((), add([*row, *own]), numbers=True) for row, own in zip(rows, gaps, strict=True)]
        return script.solve(balances, self.unknowns)
