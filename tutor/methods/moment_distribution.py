"""Moment distribution, with a correction for each joint that can move."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from ..algebra import ONE, ZERO, Scalar, total
from ..algebra.functions import approximate, is_number
from ..algebra.linear import Elimination, eliminate
from ..algebra.scalar import content
from ..errors import listing
from ..mechanics.layout import Layout, Movement
from ..mechanics.spans import Span
from ..mechanics.stability import Counts
from ..model.structure import RIGID, End, is_spring
from ..model.units import MOMENT
from ..trace.blocks import Inline
from ..trace.decimals import decade, usual_places
from ..trace.measures import DEFLECTION, PURE, UPWARD
from ..trace.recorder import Balance
from ..trace.tree import NOUGHT, Name, Node, Num, Use, add
from .distribution_factors import Joints
from .hardy_cross import Distribution, Precision
from .prose import series
from .steps.axial import coupling
from .steps.fixed_end_moments import fixed_end_moments
from .steps.overhangs import beyond, overhang_moments
from .steps.reactions import reactions
from .steps.resultants import FreeBody
from .steps.sway import chord_rotation, explain_joint_equilibrium, load_on_joint, unbalanced_force, why_it_moves
from .working import Working

USUAL_FIGURES = 5
MOST_FIGURES = 14
AGREEMENT = 2e-4  # of the largest moment, between a table and the same worked to two more figures


def refusal(layout: Layout, counts: Counts) -> str | None:
    if rigid := [span.name for span in layout.core if span.EI is RIGID]:
        verb = "are" if rigid[1:] else "is"
        return f"{listing(rigid)} {verb} rigid, and an infinite stiffness gives no distribution factor"
    if springs := [end.near for span in layout.core for end in span.ends if is_spring(layout.connection(end))]:
        return f"the spring in the hinge at {springs[0]} leaves its members no standard stiffness or carry-over factor"
    joints = Joints(layout, modified=True)
    if joints.coupled and not all(is_number(column.share) for column in joints.columns):
        return "the distribution factors hold symbols, so the cycles never visibly die away (put numbers with given)"
    return coupling(layout)


def solve(working: Working) -> None:
    joints = Joints(working.layout, modified=working.options.get("modified", True))
    if joints.coupled and not all(is_number(column.share) for column in joints.columns):
        joints = Joints(working.layout, modified=True)
    method = _MomentDistribution(working, joints)
    joints.tabulate(working)
    overhang_moments(working)
    loaded = method.fixed_end_moments()
    swayed = [method.trial_sway(sway) for sway in method.sways]
    method.distribute(loaded, swayed)
    reactions(working)


class _Case(NamedTuple):
    """What one table starts from. Its numbers are multiples of `factor`."""

    factor: Scalar
    start: list[Scalar]
    couples: dict[Hashable, Scalar]
    slides: dict[int, Scalar]


class _Trial(NamedTuple):
    sway: Movement
    size: Scalar
    case: _Case


class _MomentDistribution:
    def __init__(self, working: Working, joints: Joints) -> None:
        self.working, self.work, self.layout, self.joints = working, working.work, working.layout, joints
        self.imposed, self.sways = self.layout.movements([self.layout.span(end) for end in joints.sliding])

    def fixed_end_moments(self) -> list[tuple[str, Hashable, Scalar]]:
        """Prints what the table starts from, and returns it as (kind, column or pivot, value), cause by cause."""
        working, work, index = self.working, self.work, self.joints.index
        fixing = fixed_end_moments(working, self.layout.core)
        parts: list[tuple[str, Hashable, Scalar]] = []
        for span in self.layout.core:
            moved = self._support_movement(span)
            for end in span.ends:
                parts += [("start", index[end], part) for part in (*fixing[end].parts, *(n.value for n in moved[end]))]
                if moved[end] and (fixing[end].name.value or moved[end][1:]):
                    head = Name("M", f"F{end},all")
                    work.calc(head, add([fixing[end].name, *moved[end]]), working.moment_measure.bare(), names=False)
        parts += [("start", index[end], working.moments[end].value) for end in self.layout.overhangs if end in index]
        for joint in self.layout.joints:
            stiffness, slip = self.layout.structure.joints[joint].support.rotation, working.loading.slips[joint]
            if joint in index and stiffness is not RIGID and slip:
                k, turn = work.let(joint, k=stiffness, theta=slip * working.sense)
                lead = (f"The base of the spring at {joint} turns:",)
                spring = work.calc(Name("M", f"F,{joint}"), -k * turn, working.moment_measure.bare(), lead)
                parts.append(("start", index[joint], spring.value))
            parts.append(("couple", joint, working.loading.couples[joint] * working.sense))
        parts += [("slide", index[end], self._sliding_sum(end)) for end in self.joints.sliding]
        return [part for part in parts if part[2]]

    def _support_movement(self, span: Span) -> dict[End, list[Name]]:
        working, work, measure = self.working, self.work, self.working.moment_measure.bare()
        assert span.EI is not RIGID
        EI, L = work.let(span.name, EI=span.EI, L=span.length)
        found: dict[End, list[Name]] = {end: [] for end in span.ends}
        if self.imposed.chord(span):
            work.say("{}, settlement, which turns its chord and gives both its ends the same moment:", span.name)
            chord = chord_rotation(working, span, self.imposed)
            assert chord
            moment = work.calc(Name("M", f"F{span.name},ψ"), -(6 * EI * chord / L), measure)
            found = {end: [moment] for end in span.ends}
        for end in span.ends:
            held = self.layout.structure.joints[end.near].support.rotation is RIGID and self.layout.connection(end)
            if held and (slip := working.loading.slips[end.near]):
                turn = work.name("θ", end.near).bound(slip * working.sense, Use.LETTER, Num(slip * working.sense, True))
                work.say("{}, rotation of the support {}:", span.name, end.near)
                for target, factor in ((end, 4), (end.opposite, 2)):
                    found[target].append(
                        work.calc(Name("M", f"F{target},θ{end.near}"), factor * EI * turn / L, measure)
                    )
        return found

    def _sliding_sum(self, end: End) -> Scalar:
        working, span = self.working, self.layout.span(end)
        body = FreeBody(working).load_span(span).load_joint(end.near, couple=False)
        for inner in self.layout.overhangs:
            if inner.near == end.near:
                body.forces += [f._replace(point=body.position(end.near)) for f in beyond(working, inner).forces]
        lead = (
            f"The guide at {end.near} takes no vertical force, so moments about {end.far} fix the sum of the end "
            f"moments of {span.name}:",
        )
        formula = add(-term for term in body.moments(end.far))
        return self.work.calc(Name("ΣM", span.name), formula, working.moment_measure.bare(), lead).value

    def trial_sway(self, sway: Movement) -> _Trial:
        """A sway of the size that makes its largest fixed-end moment a round hundred."""
        start: list[Scalar] = [ZERO] * len(self.joints.columns)
        for span in self.layout.core:
            assert span.EI is not RIGID
            for end in span.ends:
                start[self.joints.index[end]] = -6 * span.EI * sway.chord(span) * self.working.sense / span.length
        largest = max(start, key=lambda value: abs(self.working.ordering.value(value)))
        if not largest:
            return _Trial(sway, ONE, _Case(ONE, start, {}, {}))
        size = 100 / (largest if self.working.ordering.value(largest) > 0 else -largest)
        return _Trial(
            sway,
            size,
            _Case(
                ONE,
                [value * size for value in start],
                {},
                dict.fromkeys((self.joints.index[e] for e in self.joints.sliding), ZERO),
            ),
        )

    def _cases(self, parts: Sequence[tuple[str, Hashable, Scalar]], split: bool) -> list[_Case]:
        """With `split`, one table for each symbolic factor, so that every table holds numbers only."""
        factors = {id(part): _symbolic_factor(part[2]) for part in parts}
        if not split and len(set(factors.values())) > 1:
            factors = dict.fromkeys(factors, ONE)
        cases: dict[Scalar, _Case] = {}
        for factor in list(factors.values()) or [ONE]:
            slides: dict[int, Scalar] = {self.joints.index[end]: ZERO for end in self.joints.sliding}
            cases.setdefault(factor, _Case(factor, [ZERO] * len(self.joints.columns), {}, slides))
        for part in parts:
            (kind, where, value), case = part, cases[factors[id(part)]]
            if kind == "couple":
                case.couples[where] = value / case.factor
            else:
                assert isinstance(where, int)
                (case.start if kind == "start" else case.slides)[where] += value / case.factor
        return list(cases.values())

    def _run(self, case: _Case, figures: int | None) -> Distribution:
        precision = None
        if figures:
            sizes = [abs(approximate(v)) for v in (*case.start, *case.couples.values(), *case.slides.values()) if v]
            precision = Precision(figures - 1 - decade(max(sizes, default=ONE)), figures)
        return Distribution(self.joints.columns, precision).run(case.start, case.couples, case.slides)

    def _moments(self, cases: Sequence[_Case], tables: Sequence[Distribution]) -> dict[End, Scalar]:
        ends = [end for span in self.layout.core for end in span.ends]
        pairs = list(zip(cases, tables, strict=True))
        return {end: total(case.factor * table.totals[self.joints.index[end]] for case, table in pairs) for end in ends}

    def _prop(self, sway: Movement, moments: Mapping[End, Scalar], load: Node | None, trial: _Trial | None) -> Node:
        """The force in a prop, under the loads or under one trial sway."""
        nodes = {end: Num(value, given=not self.work.exact) for end, value in moments.items()}
        moved = [(trial.sway, Num(trial.size))] if trial else []
        return unbalanced_force(self.working, sway, load or NOUGHT, nodes, moved, None if trial else self.imposed)

    def _figures(self, cases: list[_Case], trials: list[_Trial], loads: list[Name]) -> int:
        """The fewest figures that give the final moments truly; cancelling sways can call for more than usual."""
        style, value = self.working.problem.style, self.working.ordering.value
        sizes = [abs(value(v * case.factor)) for case in cases for v in (*case.start, *case.couples.values())]
        figures = USUAL_FIGURES
        if style.figures or style.decimals is not None:
            power = decade(max((abs(approximate(v)) for v in cases[0].start if v), default=ONE))
            figures = max(3, usual_places(power, style) + 1 + power)

        def outcome(figures: int) -> list[float] | None:
            held = self._moments(cases, [self._run(case, figures) for case in cases])
            swayed = [self._moments([trial.case], [self._run(trial.case, figures)]) for trial in trials]
            rows = [
                {i: self._prop(sway, swayed[i], None, trial).evaluate() for i, trial in enumerate(trials)}
                for sway in self.sways
            ]
            if eliminate(rows, range(len(trials))).free:
                return None
            system = Elimination(range(len(trials)))
            for row, sway, load in zip(rows, self.sways, loads, strict=True):
                system.add(row, -self._prop(sway, held, load, None).evaluate())
            shares = system.solution()
            return [value(held[end] + total(shares[i] * swayed[i][end] for i in shares)) for end in held]

        while figures < MOST_FIGURES:
            coarse, fine = outcome(figures), outcome(figures + 2)
            if coarse and fine:
                scale = max(*map(abs, fine), 1e-3 * max(sizes, default=0.0))
                if all(abs(a - b) <= AGREEMENT * scale for a, b in zip(coarse, fine, strict=True)):
                    break
            figures += 1
        return figures

    def distribute(self, parts: list[tuple[str, Hashable, Scalar]], trials: list[_Trial]) -> None:
        working, work = self.working, self.work
        loads = self._props()
        cases, figures = self._cases(parts, split=False), None
        if not all(self._run(case, None).closed for case in (*cases, *(trial.case for trial in trials))):
            cases = self._cases(parts, split=True)
            figures = self._figures(cases, trials, loads)
        work.step("distribution", "Distribution with the props in place" if trials else "Distribution")
        self._explain(figures)
        tables = [self._run(case, figures) for case in cases]
        if figures:
            work.noise = 4 * 10.0 ** (1 - figures)
        for case, table in zip(cases, tables, strict=True):
            work.add(table.table(work, self._caption(case)))
        held = self._moments(cases, tables)
        if not trials:
            work.step("end-moments", "End moments")
            work.why("The totals are the end moments, {} positive.", working.sense_word)
            for end in held:
                terms = [
                    Num(t.totals[self.joints.index[end]]) * Num(case.factor)
                    for case, t in zip(cases, tables, strict=True)
                ]
                formula = add(terms) if cases[1:] else Num(held[end])
                working.keep_moment(end, work.calc(working.moment_name(end), formula, working.moment_measure))
            return
        forces = [self._prop_force(sway, held, load, None, "") for sway, load in zip(self.sways, loads, strict=True)]
        self._correct(held, forces, trials, figures)

    def _props(self) -> list[Name]:
        working, work = self.working, self.work
        if not self.sways:
            return []
        work.step("props", "Joints that can move")
        reasons = listing(why_it_moves(working, sway.joint) for sway in self.sways)
        joints = listing(sway.joint for sway in self.sways)
        work.say(
            "The table needs joints that cannot move, but {}. So {} first held by {}, whose effect is removed "
            "afterwards.",
            *(
                reasons,
                joints + (" are" if self.sways[1:] else " is"),
                "imaginary props" if self.sways[1:] else "an imaginary prop",
            ),
        )
        explain_joint_equilibrium(working)
        return [load_on_joint(working, sway) for sway in self.sways]

    def _explain(self, figures: int | None) -> None:
        working, work, columns = self.working, self.work, self.joints.columns
        sentences = []
        if self.joints.sliding:
            sentences.append("A guided end is first let slide, which changes both end moments of its span equally.")
        if any(column.released for column in columns):
            sentences.append("A pinned end is released once, and nothing is carried back to it.")
        if any(column.share and not column.released for column in columns):
            sentences.append(
                "To balance a joint, its out-of-balance moment is reversed and shared by the distribution factors."
            )
        sentences.append(
            "Half of each change is carried over to a far end that is held"
            + (", and minus the whole to a guided one." if self.joints.sliding else ".")
        )
        if figures:
            sentences.append(
                "The cycles stop when what is left to carry over no longer matters, so the results are close, not "
                "exact."
            )
        work.why(" ".join(sentences))
        for joint in self.layout.joints:
            if any(column.pivot == joint for column in columns) and (couple := working.loading.couples[joint]):
                work.say(
                    "Because of the couple there, the moments at {} must add up to {}.",
                    joint,
                    work.amount(couple * working.sense, MOMENT, True),
                )

    def _caption(self, case: _Case) -> Inline:
        work = self.work
        if case.factor != 1:
            return work.words("Moments in multiples of {}", work.typesetter.value(case.factor))
        unit = work.lettering.unit(total(case.start), MOMENT)
        return (f"Moments in {unit}" if unit else "Moments",)

    def _prop_force(
        self, sway: Movement, moments: Mapping[End, Scalar], load: Name | None, trial: _Trial | None, mark: str
    ) -> Name:
        head = self.work.name("R" + mark, sway.joint)
        lead = (f"Force in the prop at {sway.joint}:",)
        return self.work.calc(head, self._prop(sway, moments, load, trial), UPWARD, lead, names=False)

    def _correct(self, held: dict[End, Scalar], forces: list[Name], trials: list[_Trial], figures: int | None) -> None:
        working, work = self.working, self.work
        swayed, pushes = [], []
        for number, trial in enumerate(trials, 1):
            mark = "′" * number if number <= 3 else f"⁽{str(number).translate(_RAISED)}⁾"
            work.step("sway", f"A trial deflection of {trial.sway.joint}", uses=("support-movement",))
            self._trial_moments(trial, mark)
            table = self._run(trial.case, figures)
            work.add(table.table(work, self._caption(trial.case)))
            swayed.append(self._moments([trial.case], [table]))
            pushes.append([self._prop_force(sway, swayed[-1], None, trial, mark) for sway in self.sways])
        work.step("correction", "Removing the props" if trials[1:] else "Removing the prop")
        unknowns = [work.unknown("c", str(n) if trials[1:] else "", PURE) for n in range(1, len(trials) + 1)]
        work.why(
            "There is no prop really, so {} times the trial {} must cancel its force.",
            series(u.name for u in unknowns),
            "deflections" if trials[1:] else "deflection",
        )
        balances = [
            Balance(
                (f"At {sway.joint}:",),
                add([force, *(push[i] * u.name for push, u in zip(pushes, unknowns, strict=True))]),
                gathered=False,
                numbers=True,
            )
            for i, (sway, force) in enumerate(zip(self.sways, forces, strict=True))
        ]
        shares = work.solve(balances, unknowns)
        work.step("end-moments", "End moments")
        work.why("Each is its propped value plus its share of the trial {}.", "ones" if trials[1:] else "one")
        for end, moment in held.items():
            formula = add([Num(moment), *(share * Num(own[end]) for share, own in zip(shares, swayed, strict=True))])
            working.keep_moment(end, work.calc(working.moment_name(end), formula, working.moment_measure, names=False))

    def _trial_moments(self, trial: _Trial, mark: str) -> None:
        working, work = self.working, self.work
        with work.precision(exact=True, afresh=True):
            drop = work.name("δ" + mark, trial.sway.joint).bound(trial.size)
            lead = (
                f"With no load and the joints locked, push {trial.sway.joint} down by an amount that gives round "
                "moments:",
            )
            work.restate(drop, DEFLECTION.bare(), lead)
            for span in self.layout.core:
                if chord := trial.sway.chord(span):
                    assert span.EI is not RIGID
                    EI, L = work.let(span.name, EI=span.EI, L=span.length)
                    sign = -working.sense * (1 if chord * span.length == 1 else -1)
                    head, lead = Name("M" + mark, f"F{span.name}"), (f"At both ends of {span.name}:",)
                    work.calc(head, sign * (6 * EI * drop / L**2), working.moment_measure.bare(), lead)


_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def _symbolic_factor(value: Scalar) -> Scalar:
    return ONE if is_number(value) else content(value)[1]
