"""The kinematic and the static method of plastic analysis."""

from __future__ import annotations

from itertools import product

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import Elimination
from ...mechanics.plastic.mechanisms import Mechanism, Placed, summed
from ...mechanics.plastic.runs import Section
from ...trace.formulas import letter
from ...trace.tree import Name, Num
from ..prose import series
from ..working import Working
from .working import MOST_DRAWN, Plastic

_MOST_TO_PAIR = 4


class _Kinematic(Plastic):
    def independent(self) -> list[Placed]:
        mechanisms, own_best = (
            self.collapse.mechanisms,
            {next(iter(own.mechanism.kinks)).name: own for own in self.spreads},
        )
        beams = [Placed(mechanisms.beam(section).tidied()) for section in self.within]
        beams += [
            own_best.get(name) or Placed(mechanisms.beam(section).tidied()) for name, section in self.rovers.items()
        ]
        beams.sort(key=lambda placed: self.order(next(iter(placed.mechanism.kinks))))
        return [*beams, *map(Placed, (*mechanisms.sways, *mechanisms.joints))]

    def named(self, mechanism: Mechanism) -> str:
        if mechanism.kind == "beam":
            return f"beam {next(iter(mechanism.kinks)).run.name}"
        return f"joint {next(iter(mechanism.turns))}" if mechanism.kind == "joint" else self.title(mechanism)

    def try_out(self, placed: Placed, number: int, drawn: bool) -> Name | None:
        work, mechanism = self.work, placed.mechanism
        if not mechanism.can_form:
            why = "It would hinge a rigid member" if mechanism.work else "No load does work in it"
            work.say("{}, so it serves only to combine with others.", why)
            return None
        if placed.general or mechanism is self.collapse.mechanism:
            self.find_the_place(placed)
        if drawn:
            self.draw(mechanism, f"Mechanism {number}, with the rotations of its hinges.")
        return self.work_equation(mechanism.forward(), str(number))

    def parts(self, target: Mechanism, basis: list[Mechanism]) -> dict[int, Scalar]:
        """How much of each independent mechanism it is made of."""
        moved = {own.name: own for own in target.kinks}
        beam = self.collapse.mechanisms.beam
        basis = [
            beam(moved[name]).tidied() if own.kinks and (name := next(iter(own.kinks)).name) in moved else own
            for own in basis
        ]
        system = Elimination(range(len(basis)))
        for section in {section for own in (*basis, target) for section in own.rotations}:
            system.add(
                {n: own.rotations.get(section, ZERO) for n, own in enumerate(basis)},
                target.rotations.get(section, ZERO),
            )
        return {n + 1: size for n, size in sorted(system.solution().items()) if size}

    def pairs(self, basis: list[Mechanism]) -> list[Mechanism]:
        """A beam and a sway mechanism, added so that a hinge closes."""
        found, number = [], self.ordering.value
        beams, sways = ([own for own in basis if own.kind == kind and own.can_form] for kind in ("beam", "sway"))
        for beam, sway in product(beams, sways) if len(basis) <= _MOST_TO_PAIR else ():
            ratios: list[Scalar] = [
                -sway.rotations[own] / turn for own, turn in beam.rotations.items() if own in sway.rotations
            ]
            found += [summed([(ratio, beam), (ONE, sway)]) for ratio in ratios[:2] if number(ratio) > 0][:1]
        return found

    def solve(self) -> None:
        work, true = self.work, self.collapse.mechanism
        sections, independent = self.possible_hinges(), self.independent()
        work.step("mechanisms", "Independent mechanisms", ("bound-theorems",))
        count, basis = len(independent), [placed.mechanism for placed in independent]
        if all(own.Mp for own in self.skeleton.at_ends):
            work.say(
                "With {} possible {} and {} redundant {}, there {} {} − {} = {} independent {}.",
                *(str(len(sections)), "hinges" if sections[1:] else "hinge"),
                *(str(spare := len(sections) - count), "moment" if spare == 1 else "moments"),
                *(
                    "is" if count == 1 else "are",
                    str(len(sections)),
                    str(spare),
                    str(count),
                    "mechanism" + "s" * (count != 1),
                ),
            )
        tried: dict[int, Name] = {}
        critical = None
        for number, placed in enumerate(independent, 1):
            work.heading("Mechanism {}: {}", str(number), self.named(placed.mechanism))
            is_true = (
                _hinge_names(placed.mechanism) == _hinge_names(true)
                and placed.mechanism.can_form
                and placed.mechanism.forward().factor == true.factor
            )
            if name := self.try_out(placed, number, count <= MOST_DRAWN or is_true):
                tried[number], critical = name, number if is_true else critical
        others = [Placed(own) for own in self.pairs(basis) if _hinge_names(own) != _hinge_names(true) and own.can_form]
        for number, placed in enumerate([*others, *[self.collapse.placed] * (critical is None)], count + 1):
            if work.steps[-1].id != "combinations":
                work.step("combinations", "Combined mechanisms", ("bound-theorems",))
                work.why("Adding mechanisms can lower the load factor, where a hinge that they share closes.")
            parts = self.parts(placed.mechanism, basis)
            closed = {own.name for n in parts for own in basis[n - 1].rotations} - _hinge_names(placed.mechanism)
            work.heading("Mechanism {}: {} together", str(number), series(map(str, parts)))
            shares = series(work.words("{} of mechanism {}", Num(size), str(n)) for n, size in parts.items())
            closing = work.words(", which closes the hinge{} at {}", "s" * (len(closed) > 1), series(sorted(closed)))
            moved = any(own.roves for own in placed.mechanism.kinks)
            work.say(
                "Add {}{}{}.",
                "them" if moved or set(parts.values()) == {1} else shares,
                " in suitable proportions" * moved,
                closing if closed else (),
            )
            if name := self.try_out(placed, number, True):
                tried[number], critical = name, number if placed is self.collapse.placed else critical
        assert critical
        work.step("safe", "The moments at collapse", ("bound-theorems",))
        factor = tried[critical]
        lead = (
            "Each load factor is an upper bound, and the least is {}."
            if len(tried) > 1
            else "That gives {}, an upper bound."
        )
        work.say(
            lead + " To prove that no other mechanism is lower, find the moments at that load.", work.equals(factor)
        )
        self.conclude(self.moments(factor))


def _hinge_names(mechanism: Mechanism) -> set[str]:
    return {section.name for section in mechanism.rotations}


def kinematic(working: Working) -> None:
    _Kinematic(working).solve()


def static(working: Working) -> None:
    plastic, work = Plastic(working), working.work
    collapse, skeleton = plastic.collapse, plastic.skeleton
    plastic.possible_hinges()
    work.step("equilibrium", "The equations of equilibrium")
    moment: dict[Section, Name] = {own: letter("M", own.name) for own in skeleton.at_ends}
    work.why(
        "Within a member, the moment is the straight line between its end moments plus λ times the free moment μ "
        "of a simple span."
    )
    for section in plastic.within:
        work.rule(letter("M", section.name), plastic.line(section, moment, letter("λ")), (f"At {section.name}:",))
    for section in plastic.rovers.values():
        line = plastic.line(section.at(plastic.x.value), moment, letter("λ"))
        work.rule(letter("M"), line, work.words("At {} from {} in {}:", plastic.x, section.run.start, section.run.name))
    for equation in collapse.equations:
        work.why(
            "The work equation of a joint or a sway holds for any moments in equilibrium, so each is an equation "
            "of statics."
        )
        lead, left, right, *_ = plastic.equilibrium(equation, moment, letter("λ"))
        work.rule(left, right, lead)
    work.step("safe", "The greatest load with safe moments", ("bound-theorems",))
    work.say(
        "Any moments that satisfy these and stay within Mp give a lower bound. The load can rise until enough of them "
        "reach Mp to make a mechanism. Try hinges at {}; the table below will show whether that is right.",
        plastic.hinges_of(collapse.mechanism),
    )
    plastic.find_the_place(collapse.placed, by_work=False)
    plastic.draw(collapse.mechanism, "The mechanism that those hinges make.")
    plastic.conclude(plastic.moments(None))
