"""The kinematic and the static method of plastic analysis."""

from __future__ import annotations

from itertools import product

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import Elimination
from ...mechanics.plastic.mechanisms import Mechanism, Placed, summed
from ...mechanics.plastic.runs import Section
from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.tree import Name, Num
from ..frame_working import FrameWorking
from ..prose import series
from .working import MOST_DRAWN, Plastic, hinge_names

_MOST_TO_PAIR = 4


class _Kinematic(Plastic):
    def independent(self) -> list[Placed]:
        mechanisms = self.collapse.mechanisms
        own_best = {next(iter(own.mechanism.kinks)).name: own for own in self.spreads}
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
        script, mechanism = self.script, placed.mechanism
        if not mechanism.can_form:
            why = "It would hinge a rigid member" if mechanism.work else "No load does work in it"
            script.say("{}, so it serves only to combine with others.", why)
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
        if len(basis) > _MOST_TO_PAIR:
            return []
        found = []
        beams, sways = ([own for own in basis if own.kind == kind and own.can_form] for kind in ("beam", "sway"))
        for beam, sway in product(beams, sways):
            ratios = [-sway.rotations[own] / turn for own, turn in beam.rotations.items() if own in sway.rotations]
            if ratio := next((own for own in ratios[:2] if self.ordering.value(own) > 0), None):
                found.append(summed([(ratio, beam), (ONE, sway)]))
        return found

    def count(self, hinges: int, mechanisms: int) -> None:
        spare = hinges - mechanisms
        self.script.say(
            "With {} possible {} and {} redundant {}, there {} {} independent {}.",
            *(str(hinges), "hinges" if hinges > 1 else "hinge"),
            *(str(spare), "moment" if spare == 1 else "moments"),
            "is" if mechanisms == 1 else "are",
            f"{hinges} − {spare} = {mechanisms}",
            "mechanism" if mechanisms == 1 else "mechanisms",
        )

    def combine(self, mechanism: Mechanism, number: int, basis: list[Mechanism]) -> None:
        """Says how it is made from the independent ones."""
        script, parts = self.script, self.parts(mechanism, basis)
        script.heading("Mechanism {}: {} together", str(number), series(map(str, parts)))
        if any(own.roves for own in mechanism.kinks):
            shares: Inline = ("them in suitable proportions",)
        elif set(parts.values()) == {1}:
            shares = ("them",)
        else:
            shares = series(script.words("{} of mechanism {}", Num(size), str(n)) for n, size in parts.items())
        closing: Inline = ()
        if closed := {own.name for n in parts for own in basis[n - 1].rotations} - hinge_names(mechanism):
            hinges = "hinges" if len(closed) > 1 else "hinge"
            closing = script.words(", which closes the {} at {}", hinges, series(sorted(closed)))
        script.say("Add {}{}.", shares, closing)

    def solve(self) -> None:
        script, true = self.script, self.collapse.mechanism
        sections, independent = self.possible_hinges(), self.independent()
        script.step("mechanisms", "Independent mechanisms", ("bound-theorems",))
        count, basis = len(independent), [placed.mechanism for placed in independent]
        if all(own.Mp for own in self.skeleton.at_ends):
            self.count(len(sections), count)
        tried: dict[int, Name] = {}
        critical = None
        for number, placed in enumerate(independent, 1):
            script.heading("Mechanism {}: {}", str(number), self.named(placed.mechanism))
            is_true = (
                hinge_names(placed.mechanism) == hinge_names(true)
                and placed.mechanism.can_form
                and placed.mechanism.forward().factor == true.factor
            )
            if name := self.try_out(placed, number, count <= MOST_DRAWN or is_true):
                tried[number] = name
                if is_true:
                    critical = name
        combined = [Placed(own) for own in self.pairs(basis) if hinge_names(own) != hinge_names(true) and own.can_form]
        if critical is None:
            combined.append(self.collapse.placed)
        if combined:
            script.step("combinations", "Combined mechanisms", ("bound-theorems",))
            script.why("Adding mechanisms can lower the load factor, where a hinge that they share closes.")
        for number, placed in enumerate(combined, count + 1):
            self.combine(placed.mechanism, number, basis)
            if name := self.try_out(placed, number, True):
                tried[number] = name
                if placed is self.collapse.placed:
                    critical = name
        assert critical
        script.step("safe", "The moments at collapse", ("bound-theorems",))
        if len(tried) > 1:
            bound = "Each load factor is an upper bound, and the least is {}."
        else:
            bound = "That gives {}, an upper bound."
        proof = " To prove that no other mechanism is lower, find the moments at that load."
        script.say(bound + proof, script.equals(critical))
        self.conclude(self.moments(critical))


def kinematic(working: FrameWorking) -> None:
    _Kinematic(working).solve()


def static(working: FrameWorking) -> None:
    plastic, script = Plastic(working), working.script
    collapse, skeleton = plastic.collapse, plastic.skeleton
    plastic.possible_hinges()
    script.step("equilibrium", "The equations of equilibrium")
    moment: dict[Section, Name] = {own: letter("M", own.name) for own in skeleton.at_ends}
    plastic.explain_lines()
    for section in plastic.within:
        script.rule(letter("M", section.name), plastic.line(section, moment, letter("λ")), (f"At {section.name}:",))
    for section in plastic.rovers.values():
        line = plastic.line(section.at(plastic.x.value), moment, letter("λ"))
        script.rule(
            letter("M"), line, script.words("At {} from {} in {}:", plastic.x, section.run.start, section.run.name)
        )
    for equation in collapse.equations:
        plastic.explain_equations()
        lead, left, right, *_ = plastic.equilibrium(equation, moment, letter("λ"))
        script.rule(left, right, lead)
    script.step("safe", "The greatest load with safe moments", ("bound-theorems",))
    script.say(
        "Any moments that satisfy these and stay within Mp give a lower bound. The load can rise until enough of them "
        "reach Mp to make a mechanism. Try hinges at {}; the table below will show whether that is right.",
        plastic.hinges_of(collapse.mechanism),
    )
    plastic.find_the_place(collapse.placed, by_work=False)
    plastic.draw(collapse.mechanism, "The mechanism that those hinges make.")
    plastic.conclude(plastic.moments(None))
