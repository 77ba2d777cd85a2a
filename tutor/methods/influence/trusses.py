"""A truss's influence lines: the ordinates at the joints of its deck, with straight lines between them."""

from __future__ import annotations

from functools import partial

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import Elimination, dot
from ...caching import cached_property
from ...figures.released import released_truss
from ...figures.truss import free_part, primary_truss
from ...mechanics.cuts import Cut, find_cut
from ...mechanics.profiles import Profile
from ...mechanics.redundants import Redundant, symbol_of
from ...mechanics.ribs import Rib
from ...mechanics.truss import Truss, tension
from ...model import quantities as q
from ...model.structure import RIGID
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter, local, signed
from ...trace.measures import PURE
from ...trace.script import Balance
from ...trace.tree import Node, Num, add
from ...trace.values import Value
from ..prose import series
from ..truss.statics import Statics, across, joint_at
from ..truss.working import TrussWorking
from .lines import Lines

Case = dict[Redundant, Scalar]


class TrussLines(Lines):
    def __init__(self, working: TrussWorking) -> None:
        self.truss, self.deck = Truss(working.problem.with_loads(())), working.problem.deck
        marks = {name: self.truss.points[name][0] - self.truss.points[self.deck[0]][0] for name in self.deck}
        super().__init__(working, Rib(marks[self.deck[-1]], working.ordering), marks)
        self.released = self.truss.choose() if self.truss.degree else []
        self._tabled = False

    def _solve(self, joint: str | None, redundant: Redundant | None = None) -> Case:
        """The forces in the primary truss under a unit load at a joint, or a unit of a redundant."""
        truss, system = self.truss, Elimination(list(self.truss.columns))
        lengths: Case = {tension(bar): bar.length for bar in truss.bars}
        for force in self.released:
            system.add({force: lengths.get(force, ONE)}, ONE if force == redundant else ZERO)
        for freedom, row in truss.rows.items():
            system.add(row, ONE if freedom == (joint, 1) else ZERO)
        return {force: size * lengths.get(force, ONE) for force, size in system.solution().items()}

    @cached_property
    def cases(self) -> dict[str, Case]:
        return {joint: self._solve(joint) for joint in self.deck}

    def _named(self, force: Redundant) -> Node:
        return letter(*symbol_of(force))

    def derive(self, quantity: q.Quantity) -> Profile:
        truss = self.truss
        factor: Scalar = ONE
        if isinstance(quantity, q.SectionValue):
            factor = ONE if quantity.effect == "AF" else -ONE
            quantity = tension(quantity.path.members[0])
        assert isinstance(quantity, (q.Reaction, q.EndAxialForce))
        if (force := truss.own(quantity)) not in truss.columns:
            assert isinstance(force, q.Reaction)  # the horizontal part of a sloping support's
            force = q.Reaction("V", force.joint)
            factor = truss.restraints[force][0]
        self.script.why(
            "By Müller-Breslau's principle the line is the shape of the deck when the force is released and given a "
            "unit movement. The deck passes its load to the joints, so the line is straight between them, and its "
            "ordinate at each is the force that a unit load there causes."
        )
        values = self._redundant(force) if self.released else self._determinate(force)
        if factor != 1:
            self.script.say("What is asked is that force times {}.", Num(factor))
        points = [(self.marks[joint], value * factor) for joint, value in zip(self.deck, values, strict=True)]
        return Profile.through(points, self.rib)

    def _cases_table(self, forces: list[Redundant], caption: str) -> None:
        rows = (
            Row(((self._named(f),), *((self.script.printed(Num(self.cases[j][f])),) for j in self.deck)))
            for f in forces
        )
        self.script.add(Table((caption,), (("Unit load at",), *((joint,) for joint in self.deck)), tuple(rows)))

    def _determinate(self, force: Redundant) -> list[Scalar]:
        script, truss = self.script, self.truss
        bar = truss.structure.member(force.end) if isinstance(force, q.EndAxialForce) else None
        (mode,) = truss.modes([force])
        sign = self.ordering.sign(dot(truss.columns[force], mode)) or 1
        change = f"{bar.name} shortened" if bar else "that support moved"
        caption = f"The truss with {change}: its deck rises where the line is positive."
        script.figure(caption, partial(released_truss, truss, {key: sign * own for key, own in mode.items()}, bar))
        script.why(
            "The reactions for a unit load at each joint of the deck come from the equilibrium of the whole truss."
        )
        if not self._tabled:
            self._tabled = True
            self._cases_table([reaction for reaction in truss.restraints if self._counts(reaction, force)], "")
        if bar is not None:
            if cut := find_cut(truss, bar, set(truss.restraints)):
                caption = f"A section through {bar.name}, with the part that is kept."
                script.figure(caption, partial(free_part, script.lettering, truss, cut.side, {}))
                return self._by_a_section(force, cut)
            caption = "No section isolates the bar, so all the joints are solved together"
            self._cases_table([*map(tension, truss.bars)], caption)
        return [case[force] for case in self.cases.values()]

    def _counts(self, force: Redundant, sought: Redundant) -> bool:
        return force == sought or any(case[force] for case in self.cases.values())

    def _by_a_section(self, force: Redundant, cut: Cut) -> list[Scalar]:
        script, truss, weigh = self.script, self.truss, across(cut, self.working.sense)
        if cut.pivot:
            point = script.words("the point ({}, {}), where the other cut bars meet", *map(Num, cut.pivot))
            script.say("Take moments about {}.", joint_at(truss, cut.pivot) or point)
        else:
            script.say("Resolve square to the other cut bars.")
        row = Statics(truss).sum("", cut.side, weigh).row
        terms = [signed(self._named(own), row[own], self.ordering, False) for own in row if self._counts(own, force)]
        script.rule(add(terms), Num(ZERO), ("With the load on the other part,",))
        script.why("When the load is on the part that is kept, it adds a term of its own.")
        values, turn = [], -1 if self.ordering.sign(row[force]) == 1 else 1
        for joint, case in self.cases.items():
            terms = [signed(Num(case[own]), row[own] * turn, self.ordering, False) for own in row if own != force]
            if joint in cut.side:
                terms.append(Num(turn * weigh(truss.points[joint], (ZERO, -ONE)), True))
            formula, lead = add(terms) / Num(-turn * row[force]), (f"Load at {joint}:",)
            values.append(script.calc(local(*symbol_of(force)), formula, PURE, lead, proof=Num(case[force])).value)
        return values

    @cached_property
    def units(self) -> list[Case]:
        return [self._solve(None, force) for force in self.released]

    @cached_property
    def redundants(self) -> dict[str, list[Scalar]]:
        """Prints the compatibility of the released forces, for the load at each joint."""
        script, truss = self.script, self.truss
        script.say(
            "The truss is redundant. Release {}, and find by the method of joints the forces k for a unit of {}, and "
            "F for the unit load at each joint of the deck.",
            series(map(self._named, self.released)),
            "each" if self.released[1:] else "it",
        )
        parts: list[tuple[str, Scalar, Case]] = [
            (bar.name, ZERO if bar.EA is RIGID else bar.length / bar.EA, {tension(bar): ONE}) for bar in truss.bars
        ]
        parts += [(f"spring at {h.joint}", 1 / h.stiffness, h.force) for h in truss.holds if h.stiffness is not RIGID]
        least = min((own for _, own, _ in parts if own), key=self.ordering.value)
        cases = [*self.units, *self.cases.values()]
        numbers = [[flexibility / least, *(dot(row, case) for case in cases)] for _, flexibility, row in parts]
        subs = [str(n + 1) for n in range(len(self.units))] if self.released[1:] else [""]
        titles = [letter("f"), *(letter("k", sub) for sub in subs), *(letter("F", joint) for joint in self.deck)]
        rows = (
            Row(((name,), *((script.printed(Num(n)),) for n in own)))
            for (name, *_), own in zip(parts, numbers, strict=True)
        )
        caption: Inline = (letter("f"), " is the flexibility L/EA, as a multiple of the least")
        script.add(Table(caption, (("Bar",), *((title,) for title in titles)), tuple(rows)))

        def summed(i: int, j: int) -> Node:
            return add(
                Num(own[0]) * Num(own[1 + i]) * Num(own[1 + j])
                for own in numbers
                if own[0] and own[1 + i] and own[1 + j]
            )

        count = range(len(self.units))
        script.say(
            "Each δ is the sum of f times two of the columns. With the load at any joint, each release must close: "
            "its δ under the load, plus each redundant times its δ, is zero."
        )
        script.figure("The primary truss.", partial(primary_truss, script.lettering, truss, self.released))
        flexibility = {
            (i, j): script.calc(local("δ", f"{i + 1}{j + 1}"), summed(i, j), PURE)
            for i in count
            for j in count
            if i <= j
        }
        found = {}
        for column, joint in enumerate(self.deck, len(count)):
            lead = (f"Load at {joint}:",)
            gaps = [
                script.calc(local("δ", f"{i + 1}{joint}"), summed(i, column), PURE, () if i else lead) for i in count
            ]
            found[joint] = [name.value for name in self._closing(gaps, flexibility)]
        return found

    def _closing(self, gaps: list[Value], flexibility: dict[tuple[int, int], Value]) -> list[Value]:
        """The redundants that close these gaps."""
        script, count = self.script, range(len(gaps))
        if len(gaps) == 1:
            return [script.calc(local(*symbol_of(self.released[0])), -gaps[0] / flexibility[0, 0], PURE, names=False)]
        unknowns = [script.unknown(*symbol_of(force), PURE) for force in self.released]
        sums = [add([*(flexibility[min(i, j), max(i, j)] * unknowns[j].name for j in count), gaps[i]]) for i in count]
        return script.solve([Balance((), own, names=False) for own in sums], unknowns)

    def _redundant(self, force: Redundant) -> list[Scalar]:
        redundants, values = self.redundants, []
        if force in self.released:
            return [own[self.released.index(force)] for own in redundants.values()]
        self.script.say("Add each redundant's share to the force in the primary truss.")
        for joint, case in self.cases.items():
            shares = (Num(unit[force]) * Num(size) for unit, size in zip(self.units, redundants[joint], strict=True))
            formula = add([Num(case[force]), *shares])
            values.append(self.script.calc(local(*symbol_of(force)), formula, PURE, (f"Load at {joint}:",)).value)
        return values
