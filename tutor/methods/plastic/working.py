"""What the plastic methods share: the possible hinges, a work equation, and the moments at collapse."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial

from ...algebra import ONE, ZERO, Scalar
from ...algebra.functions import is_near
from ...algebra.roots import evaluate
from ...figures import plastic as figures
from ...mechanics.plastic.collapse import State
from ...mechanics.plastic.mechanisms import Mechanism, Placed
from ...mechanics.plastic.model import forces_only
from ...mechanics.plastic.runs import Section
from ...mechanics.ribs import AT_X, X
from ...model import quantities as q
from ...model.units import LENGTH, MOMENT
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.formulas import letter, local, signed, with_values
from ...trace.measures import DISTANCE, PURE, Measure
from ...trace.script import Balance
from ...trace.tree import Name, Node, Num, add
from ...trace.values import data
from ..frame_working import FrameWorking
from ..prose import series

_MOMENT = Measure(MOMENT)
MOST_DRAWN = 12


def hinge_names(mechanism: Mechanism) -> set[str]:
    return {section.name for section in mechanism.rotations}


class Plastic:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.ordering = working, working.script, working.ordering
        self.study = working.model.plastic
        self.skeleton, self.collapse = self.study.skeleton, self.study.collapse
        self.x = self.script.coordinate("x", "s", "z", "ξ", key=AT_X[1:])
        self.theta = self.script.coordinate("θ", "φ", key="mechanism")
        self.spreads = self.collapse.mechanisms.under_spreads()
        hinges = self.collapse.held
        self.within = [own for own in self.skeleton.within if self.skeleton.is_a_corner(own) or own in hinges]
        self.rovers = {own.name: own for placed in self.spreads for own in placed.mechanism.kinks}
        self.rovers |= {own.name: own for own in hinges if own.roves}

    def head(self, section: Section) -> Name:
        return local("M", section.name)

    def names(self, sections: Iterable[Section]) -> Inline:
        return series(section.name for section in sections)

    def place(self, section: Section) -> Inline:
        run = section.run
        if not section.stretch:
            return (f"end {run.ends[bool(section.x)].near} of {run.name}",)
        if section.roves:
            return (f"under the distributed load on {run.name}",)
        return self.script.words("in {}, {} from {}", run.name, self.script.amount(section.x, LENGTH, True), run.start)

    def possible_hinges(self) -> list[Section]:
        script, problem = self.script, self.working.problem
        script.step("hinges", "Where hinges can form")
        script.say("Multiply all the loads by the load factor {}.", letter("λ"))
        if len(forces_only(problem).loads) < len(problem.loads):
            script.say("Settlement, temperature and lack of fit do not change the collapse load, and are left out.")
        script.why(
            "A plastic hinge can form where the moment can peak: at a fixed end, a joint, a point load, or under a "
            "distributed load."
        )
        if any(self.skeleton.ends[run, n][0].run is not run for run, n in self.skeleton.ends):
            script.why("Where two members meet, they have one moment, and the hinge forms in the weaker.")
        sections = [*(own for own in self.skeleton.at_ends if own.Mp), *self.within, *self.rovers.values()]
        sections.sort(key=lambda own: (self.skeleton.runs.index(own.run), self.ordering.value(own.x)))
        rows = tuple(Row(((own.name,), self.place(own), (script.printed(data(own.Mp or ZERO)),))) for own in sections)
        script.add(Table((), (("Section",), ("Where",), self.titled(letter("M", "p"))), rows))
        script.figure("The sections at which a hinge can form.", partial(figures.hinges, self.skeleton, sections))
        if self.working.structure.kind == "beam":
            script.say("Sagging moments are positive.")
        else:
            script.say(
                "A moment is positive with tension on the right-hand side, walking the way that the table names "
                "its member."
            )
        return sections

    def titled(self, name: Node) -> Inline:
        typesetter = self.script.typesetter
        plain = typesetter.plain and all(typesetter.shows_unit(Mp) for Mp in self.study.Mp.values() if Mp)
        return (name, f" ({self.script.units.label(MOMENT)})" if plain else "")

    # Work equations

    def draw(self, mechanism: Mechanism, caption: str) -> None:
        self.script.figure(caption, partial(figures.mechanism, self.script.lettering, mechanism))

    def _works(self, mechanism: Mechanism, senses: Mapping[str, int], unit: Scalar) -> tuple[Node, Node]:
        """The work in the hinges, and that of the loads."""
        turns = self._rotations(mechanism)
        inner = add(data(own.Mp or ZERO) * Num(turn * senses[own.name] * unit) for own, turn in turns)
        efforts = [
            (self.script.lettering.unsigned(size), moved) for size, moved in mechanism.efforts() if size and moved
        ]
        return inner, add(data(size) * Num(moved * sign * unit) for (size, sign), moved in efforts)

    def order(self, section: Section) -> tuple[int, float]:
        x = section.stretch.start if section.stretch and section.x == X else section.x
        return self.skeleton.runs.index(section.run), self.ordering.value(x) + 1e-12 * bool(section.stretch)

    def _rotations(self, mechanism: Mechanism) -> list[tuple[Section, Scalar]]:
        return sorted(mechanism.rotations.items(), key=lambda item: self.order(item[0]))

    def hinges_of(self, mechanism: Mechanism) -> Inline:
        return self.names(sorted(mechanism.rotations, key=self.order))

    def find_the_place(self, placed: Placed, by_work: bool = True) -> None:
        """Of the hinge that is under a distributed load."""
        script, mechanism, general = self.script, placed.mechanism, placed.general
        rovers = [own for own in mechanism.kinks if own.roves]
        if general is None or self._is_central(mechanism):
            if placed.by_trial:
                script.say(
                    "The hinges under the distributed loads are moved in turn until the shear is zero at each, as "
                    "the moments at collapse will show."
                )
            if general:
                lead = "By symmetry hinge {} is at midspan:"
            else:
                lead = "Hinge {} is then at" if placed.by_trial else "It can move only with hinge {} at"
            for rover in rovers:
                script.restate(local(self.x.base).bound(rover.x), DISTANCE, script.words(lead, rover.name))
                script.note_last(f"from {rover.run.start}")
            return
        (rover,), senses = rovers, mechanism.senses
        inner, outer = self._works(general, senses, ONE)
        turns = [
            script.words("{} at {}", Num(turn * senses[own.name]), own.name) for own, turn in self._rotations(general)
        ]
        script.say(
            "Let hinge {} be at {} from {}. The hinges then turn in the proportions {}.",
            *(rover.name, self.x, rover.run.start, series(turns)),
        )
        if by_work:
            self._explain_work()
            heads = local("W", "i"), local("W", "e")
            leads = "The hinges take", "For each unit of λ, the loads give"
            reason = "The hinge forms where that is least"
        else:
            script.say("Add the equations in those proportions. The unknown moments cancel, which leaves N = λD.")
            heads = local("N"), local("D")
            leads = "The hinges' moments give", "The loads give"
            reason = "The moment peaks at the hinge, which is where that is least"
        top, bottom = (
            script.define(head, formula, (lead,), then=Num(formula.evaluate()))
            for head, formula, lead in zip(heads, (inner, outer), leads, strict=True)
        )
        ratio = letter(top.base, top.sub) / letter(bottom.base, bottom.sub)
        script.say("Then {} = {}. {}, so its derivative is zero:", letter("λ"), ratio, reason)
        rates = [Num(self.x.rate(own.value)) for own in (top, bottom)]
        with script.measuring(self.x), script.precision(not is_near(rover.x)):
            equation = rates[0] * Num(bottom.value) - Num(top.value) * rates[1]
            script.roots(Balance((), equation, names=False, numbers=True), [rover.x], DISTANCE)
        script.why("With x put in, call the first rotation θ.")

    def _explain_work(self) -> None:
        self.script.why(
            "The hinges take in Mp times their rotations. The loads give out λ times each load times its movement, "
            "which for a distributed load is its length times its mean movement."
        )

    def _is_central(self, mechanism: Mechanism) -> bool:
        (rover, *others), turns = mechanism.kinks, mechanism.rotations
        ends = [(own.Mp, abs(self.ordering.value(turn))) for own, turn in turns.items() if own is not rover]
        uniform = len(rover.run.stretches) == 1 and len(rover.run.stretches[0].free) == 3
        still = not others and not any(any(move) for move in mechanism.moves.values())
        return still and uniform and 2 * rover.x == rover.run.length and len(set(ends)) < 2 and len(ends) != 1

    def work_equation(self, mechanism: Mechanism, sub: str) -> Name:
        script = self.script
        inner, outer = self._works(mechanism, mechanism.senses, self.theta.value)
        self._explain_work()
        top = script.calc(local("W", "i"), inner, PURE, script.words("Hinges at {}:", self.hinges_of(mechanism)))
        bottom = script.calc(local("W", "e"), outer, PURE, ("Loads, for each unit of λ:",))
        return script.calc(local("λ", sub), top / bottom, PURE)

    # The moments at collapse

    def explain_lines(self) -> None:
        self.script.why(
            "Within a member, the moment is the straight line between its end moments plus λ times the free moment μ "
            "of a simple span."
        )

    def explain_equations(self) -> None:
        self.script.why(
            "The work equation of a joint or a sway holds for any moments in equilibrium, so each is an equation "
            "of statics."
        )

    def _sum(self, shares: Iterable[tuple[Section, Scalar]], moment: Mapping[Section, Node], *more: Node) -> Node:
        return add([*(signed(moment[own], share, self.ordering, False) for own, share in shares), *more])

    def equilibrium(self, mechanism: Mechanism, moment: Mapping[Section, Node], factor: Node) -> Balance:
        """The work equation of a mechanism holds for any moments that are in equilibrium with the loads."""
        title = f"joint {next(iter(mechanism.turns))}" if mechanism.kind == "joint" else self.title(mechanism)
        lead = (f"{title[0].upper()}{title[1:]}:",)
        inner = self._sum(self._rotations(mechanism), moment)
        return Balance(lead, inner, Num(mechanism.work) * factor, numbers=True, gathered=False)

    def title(self, mechanism: Mechanism) -> str:
        turning = [run for run in self.skeleton.runs if mechanism.chord(run)]
        names = ", ".join(run.name for run in turning)
        if len(turning) == 1 or self.working.structure.kind == "beam":
            return f"turning of {names}"
        rafters = [joint for run in turning if run.axis.x and run.axis.y for joint in (run.start, run.end)]
        return f"{'gable mechanism' if len(set(rafters)) < len(rafters) else 'sway'} of {names}"

    def line(self, section: Section, moment: Mapping[Section, Node], factor: Node) -> Node:
        """The moment within a run: its share of those at the ends, and the free moment."""
        return self._sum(self.skeleton.shares(section).items(), moment, Num(section.free) * factor)

    def free_moments(self, sections: Iterable[Section]) -> None:
        script, written = self.script, set[object]()
        for section in sections:
            assert section.stretch
            self.explain_lines()
            run, free = section.run, evaluate(section.stretch.free, X)
            if (key := (run, section.stretch.start)) not in written:
                written.add(key)
                limits = (script.printed(data(x)) for x in section.stretch[:2])
                lead = script.words("In {}, for {} from {} to {}:", run.name, self.x, *limits)
                script.define(local("μ"), Num(free), lead)
            formula = with_values(free, {AT_X: Num(section.x, not section.roves)})
            script.calc(local("μ", section.name), formula, _MOMENT)

    def moments(self, factor: Name | None) -> Name:
        """Solves for the moments that are not set, and for the load factor if it is not given."""
        script, collapse = self.script, self.collapse
        known = {own: self.head(own).bound(size) for own, size in collapse.held.items()}
        stated = [own for own in collapse.mechanism.rotations if own in known]
        script.say("At the hinges, {}.", self._values(sorted(stated, key=self.order), known))
        if extra := [own for own in known if own not in stated and own not in collapse.chosen]:
            script.say(
                "The collapse is over-complete: another mechanism has the same load factor, so also {}.",
                self._values(extra, known),
            )
        if collapse.chosen:
            script.say(
                "The collapse is partial, and the rest of the structure is still redundant. Any moments that are "
                "in equilibrium and safe will do, so try {}.",
                self._values(collapse.chosen, known),
            )
        unknowns = {own: script.unknown("M", own.name, _MOMENT) for own in self.skeleton.at_ends if own not in known}
        sought = [] if factor else [script.unknown("λ", "", PURE)]
        load: Node = factor or sought[0].name
        moment: dict[Section, Node] = {**known, **{own: unknown.name for own, unknown in unknowns.items()}}
        if unknowns or sought:
            found = script.solve(self._balances(known, moment, load), [*sought, *unknowns.values()])
            if sought:
                factor, *found = found
            moment |= {own: self.head(own).bound(name.value) for own, name in zip(unknowns, found, strict=True)}
        assert factor
        self.prove(moment, factor, collapse.state)
        return factor

    def _balances(self, known: Mapping[Section, Name], moment: Mapping[Section, Node], factor: Node) -> list[Balance]:
        """Prints what the equations at collapse need, and returns them."""
        collapse, inner = self.collapse, [own for own in known if own.stretch]
        self.free_moments(inner)
        balances = [
            Balance((f"At {own.name}:",), self.line(own, moment, factor), known[own], numbers=True, gathered=False)
            for own in inner
        ]
        balances += [self.equilibrium(own, moment, factor) for own in collapse.equations]
        for section in collapse.level:
            row, free = collapse.shear(section)
            shear = self._sum(row.items(), moment, Num(free) * factor)
            balances.append(Balance((f"No shear at {section.name}:",), shear, numbers=True, gathered=False))
        if collapse.equations:
            self.explain_equations()
        return balances

    def _values(self, sections: Iterable[Section], known: Mapping[Section, Name]) -> Inline:
        return series(self.script.equals(known[own], MOMENT, True) for own in sections)

    def prove(self, moment: dict[Section, Node], factor: Name, state: State) -> None:
        """Finds the moments that are still missing, and shows that none exceeds Mp."""
        script, collapse, factor = self.script, self.collapse, local("λ").bound(factor.value)
        self.working.at_collapse = state.ends
        others = [own for own in (*self.within, *collapse.peaks(state)) if own not in moment]
        for section in others:
            if section.roves:
                assert section.stretch
                function = evaluate(self.skeleton.polynomial(section.run, section.stretch, *state), X)
                script.define(local("M"), Num(function), (f"Under the distributed load on {section.run.name},",))
                level = Balance(("It peaks where",), Num(self.x.rate(function)), names=False)
                with script.measuring(self.x), script.precision(not is_near(section.x)):
                    script.roots(level, [section.x], DISTANCE)
                formula = with_values(function, {AT_X: Num(section.x)})
            else:
                self.free_moments([section])
                formula = self.line(section, moment, factor)
            moment[section] = script.calc(self.head(section), formula, _MOMENT, names=False)
        rows, proofs = [], []
        for section in sorted((own for own in moment if own.Mp), key=self.order):
            size, Mp = moment[section].evaluate(), section.Mp or ZERO
            if section in collapse.mechanism.rotations:
                verdict = "hinge"
            elif size in (Mp, -Mp):
                verdict = "at Mp"
            else:
                verdict = "safe"
            cell = script.printed(Num(size))
            rows.append(Row(((section.name,), (cell,), (script.printed(data(Mp)),), (verdict,))))
            proofs.append(Relation(cell, Num(self.skeleton.moment(section, *state))))
        header = (("Section",), self.titled(letter("M")), self.titled(letter("M", "p")), ("",))
        script.add(Table((), header, tuple(rows), proofs=tuple(proofs)))
        side = self.working.problem.style.tension_side
        caption = f"Bending moments at collapse, drawn on the {'tension' if side else 'compression'} side."
        script.figure(caption, partial(figures.collapse_moments, script.lettering, self.skeleton, state, side))
        script.say(
            "These moments are in equilibrium and nowhere exceed Mp, so λ is a lower bound. They make a mechanism, so "
            "it is an upper bound too. It is therefore the true load factor."
        )

    def conclude(self, factor: Name) -> None:
        working, script = self.working, self.script
        factor = working.keep(q.Collapse(), local("λ").bound(factor.value), PURE)
        for asked in dict.fromkeys(self.study.asked):
            if asked.Mp:
                script.step("required", "The plastic moment that is needed")
                script.say(
                    "The load factor is in proportion to Mp, and the given loads just cause collapse when it is one."
                )
                needed = script.calc(local("M", "p,req"), data(asked.Mp) / factor, _MOMENT, names=False)
                working.keep(asked, needed, _MOMENT)
