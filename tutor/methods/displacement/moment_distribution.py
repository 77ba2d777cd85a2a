"""Moment distribution, with a correction for each joint that can move."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.functions import approximate, is_number
from ...algebra.linear import Elimination, eliminate
from ...algebra.scalar import content
from ...errors import listing
from ...mechanics.layout import Movement
from ...mechanics.spans import Span
from ...mechanics.survey import Survey
from ...model.structure import DOWN, RIGID, End, Stiffness, is_spring
from ...model.units import MOMENT
from ...trace.blocks import Inline
from ...trace.decimals import decade
from ...trace.measures import DEFLECTION, PURE, TENSION
from ...trace.recorder import Balance
from ...trace.tree import NOUGHT, Name, Node, Num, Use, add
from ..prose import series
from ..steps.balances import along, explain_sway_equations, load_on_joint, unbalanced_force
from ..steps.halves import mirror_moments, why_not_halved
from ..steps.locked import locked_moments
from ..steps.overhangs import beyond, overhang_moments
from ..steps.remaining import remaining_forces
from ..steps.resultants import FreeBody
from ..steps.rigid_spans import rigid_moments
from ..steps.sway import (
    chord_rotation,
    describe_sways,
    explain_chords,
    show_sways,
    sketch,
    sway_measure,
    tension,
    why_it_moves,
)
from ..working import Working
from .distribution_factors import Arm, Coil, Joints
from .figures import enough_figures, noise
from .hardy_cross import Distribution, Precision


def refusal(survey: Survey) -> str | None:
    layout = survey.layout
    if not layout.core:
        return "no member bends"
    for span in (span for span in layout.core if span.EI is RIGID):
        turns = span.curvature or any(movement.chord(span) for movement in (layout.imposed, *layout.sways))
        sprung = any(is_spring(layout.connection(e)) for joint in span.ends[0] for e in layout.attached(joint))
        if turns or sprung or any(layout.loading.slips[joint] for joint in span.ends[0]):
            return (
                f"{span.name} is rigid and takes part in the movement, and an infinite stiffness gives no "
                "distribution factor"
            )
    if all(span.EI is RIGID for span in layout.core):
        return "every member is rigid, so there is no moment to distribute"
    if _joints(survey, True, False) is None:
        return "the distribution factors hold symbols, so the cycles never visibly die away (put numbers with given)"
    return None


def size(survey: Survey) -> int:
    """How many equations are left to solve: one for each sway."""
    joints = _joints(survey, True, False)
    rows = survey.mirror.rows() if survey.is_balanced else ()
    return len(survey.layout.movements(joints.level if joints else (), rows)[1])


def _joints(survey: Survey, modified: bool, halved: bool) -> Joints | None:
    """As asked or, if symbols would keep that table from being followed, with the short cuts that close it."""
    for half, reduced in product(dict.fromkeys((halved, True)), dict.fromkeys((modified, True))):
        if half and not halved and why_not_halved(survey):
            break
        joints = Joints(survey.layout, reduced, survey.mirror if half else None)
        if joints.can_be_followed and not (joints.coupled and _has_symbolic_sway(survey)):
            return joints
    return None


def _has_symbolic_sway(survey: Survey) -> bool:
    for sway in survey.sways:
        sizes = [s.EI * chord / s.length for s in survey.layout.core if s.EI is not RIGID and (chord := sway.chord(s))]
        if not all(is_number(own / sizes[0]) for own in sizes):
            return True
    return False


def solve(working: Working) -> None:
    joints = _joints(working.survey, working.options.modified is not False, working.options.halved)
    assert joints
    working.options = working.options._replace(halved=bool(joints.mirror))
    method = _MomentDistribution(working, joints)
    joints.tabulate(working)
    overhang_moments(working)
    loaded = method.fixed_end_moments()
    swayed = [method.trial_sway(sway) for sway in method.sways]
    method.distribute(loaded, swayed)
    rigid_moments(working)
    remaining_forces(working)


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
        self.imposed, self.sways = working.movements(joints.level)
        working.unsettled = {end.near for span in joints.level for end in span.ends if self.layout.slides(end)}

    def fixed_end_moments(self) -> list[tuple[str, Hashable, Scalar]]:
        """Prints what the table starts from, and returns it as (kind, column or pivot, value), cause by cause."""
        working, work, index, weight = self.working, self.work, self.joints.index, self.joints.weight
        locked = locked_moments(working, [span for span in self.layout.core if span.EI is not RIGID], self.imposed)
        parts: list[tuple[str, Hashable, Scalar]] = []
        parts += [
            ("start", index[end], part * weight(end)) for end in locked if end in index for part in locked[end].parts
        ]
        parts += [
            ("start", index[end], working.moments[end].value * weight(end))
            for end in self.layout.overhangs
            if end in index
        ]
        for joint in self.layout.joints:
            stiffness, slip = self.layout.structure.joints[joint].support.rotation, working.loading.slips[joint]
            springs: list[tuple[Arm, Stiffness]] = [(joint, stiffness)] if joint in index else []
            springs += [
                (coil, self.layout.connection(e))
                for e in self.layout.ends_at[joint]
                if (coil := Coil(e, True)) in index and stiffness is RIGID
            ]
            for arm, spring in springs if slip else ():
                assert spring is not RIGID
                k, turn = work.let(joint, k=spring, theta=slip * working.sense)
                lead = (f"The base of the spring at {joint} turns:",)
                moment = work.calc(
                    Name("M", f"F,{joint}", use=Use.LETTER), -k * turn, working.moment_measure.bare(), lead
                ).value * weight(arm)
                parts.append(("start", index[arm], moment))
                parts += [("start", index[arm._replace(on_member=False)], -moment)] if isinstance(arm, Coil) else []
            parts.append(("couple", joint, working.loading.couples[joint] * working.sense * weight(joint)))
        parts += [("slide", index[end], self._sliding_sum(end)) for end in self.joints.sliding]
        return [part for part in parts if part[2]]

    def _sliding_sum(self, end: End) -> Scalar:
        working, span = self.working, self.layout.span(end)
        body = FreeBody(working).load_span(span).load_joint(end.near, couple=False)
        for inner in self.layout.overhangs:
            if inner.near == end.near:
                body.forces += [f._replace(point=body.position(end.near)) for f in beyond(working, inner).forces]
        lead = (
            f"The guide at {end.near} takes no force across {span.name}, so moments about {end.far} fix the sum of its "
            "end moments:",
        )
        formula = add(-term for term in body.moments(end.far))
        return self.work.calc(Name("ΣM", span.name), formula, working.moment_measure.bare(), lead).value

    def trial_sway(self, sway: Movement) -> _Trial:
        """A sway of the size that makes its largest fixed-end moment a round hundred."""
        start: list[Scalar] = [ZERO] * len(self.joints.columns)
        for end in (end for end in self.joints.ends if end in self.joints.index):
            span = self.layout.span(end)
            assert span.EI is not RIGID
            moment = -6 * span.EI * sway.chord(span) * self.working.sense / span.length
            start[self.joints.index[end]] = moment * self.joints.weight(end)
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
        parts = [(case.factor, self.joints.moments(table.totals)) for case, table in zip(cases, tables, strict=True)]
        return {end: total(factor * own[end] for factor, own in parts) for end in self.joints.ends}

    def _pulls(self, trial: _Trial | None) -> dict[Span, Scalar]:
        found = {}
        for span in self.layout.stretching:
            assert span.EA is not RIGID
            stretch = trial.sway.stretch(span) * trial.size if trial else self.imposed.stretch(span) - span.elongation
            found[span] = span.EA * stretch / span.length
        return found

    def _prop(self, sway: Movement, moments: Mapping[End, Scalar], load: Node | None, trial: _Trial | None) -> Node:
        """The force in a prop, under the loads or under one trial sway."""
        nodes = {end: Num(value, given=not self.work.exact) for end, value in moments.items()}
        moved = [(trial.sway, Num(trial.size))] if trial else []
        pulls = {span: Num(value) for span, value in self._pulls(trial).items()}
        return unbalanced_force(
            self.working, sway, load or NOUGHT, nodes, moved, None if trial else self.imposed, pulls
        )

    def _figures(self, cases: list[_Case], trials: list[_Trial], loads: list[Name]) -> int:
        """Cancelling sways can call for more figures than usual."""

        def outcome(figures: int) -> list[list[Scalar]] | None:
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
            pulls = [self._pulls(trial) for trial in trials]
            return [
                [held[end] + total(shares[i] * swayed[i][end] for i in shares) for end in held],
                [own + total(shares[i] * pulls[i][span] for i in shares) for span, own in self._pulls(None).items()],
                [shares[i] * trials[i].size for i in shares if self.layout.planar],
            ]

        starts = [value * case.factor for case in cases for value in (*case.start, *case.couples.values())]
        return enough_figures(self.working, outcome, starts)

    def distribute(self, parts: list[tuple[str, Hashable, Scalar]], trials: list[_Trial]) -> None:
        working, work = self.working, self.work
        loads = self._props()
        cases, figures = self._cases(parts, split=False), None
        if not all(self._run(case, None).closed for case in (*cases, *(trial.case for trial in trials))):
            cases = self._cases(parts, split=True)
            figures = self._figures(cases, trials, loads)
        work.step(
            "distribution",
            f"Distribution with the {'props' if trials[1:] else 'prop'} in place" if trials else "Distribution",
        )
        if not trials and (reason := describe_sways(working, [])):
            work.say("{}", reason)
        tables = [self._run(case, figures) for case in cases]
        if parts:
            self._explain(figures)
        else:
            work.say("No span is loaded and no couple acts, so every moment is nil.")
        for span, pull in self._pulls(None).items():
            working.pulls[span] = (
                tension(working, span, self.imposed, [], "⁰" * bool(trials))
                if pull
                else working.pull_name(span, "⁰" * bool(trials))
            )
        if figures:
            work.noise = noise(figures)
        for case, table in zip(cases, tables, strict=True) if parts else ():
            work.add(table.table(work, self._caption(case)))
        held = self._moments(cases, tables)
        if trials:
            forces = [
                self._prop_force(sway, held, load, None, "") for sway, load in zip(self.sways, loads, strict=True)
            ]
            self._correct(held, forces, trials, figures)
            return
        work.step("end-moments", "End moments")
        work.why("The totals are the end moments, {} positive.", working.sense_word)
        for end in (end for end in held if end in self.joints.index):
            terms = [
                Num(t.totals[self.joints.index[end]]) * Num(case.factor) for case, t in zip(cases, tables, strict=True)
            ]
            formula = add(terms) if cases[1:] else Num(held[end] * self.joints.weight(end))
            whole = Num(1 / self.joints.weight(end)) * formula
            working.keep_moment(end, work.calc(working.moment_name(end), whole, working.moment_measure))
        mirror_moments(working)
        working.keep_sways(self.imposed, [])

    def _props(self) -> list[Name]:
        working, work = self.working, self.work
        if not self.sways:
            return []
        work.step("props", "Joints that can move")
        reasons = listing(why_it_moves(working, sway) for sway in self.sways)
        joints = listing(dict.fromkeys(sway.joint for sway in self.sways))
        work.say(
            "The table needs joints that cannot move, but {}. So {} put at {}, and {} effect is removed afterwards.",
            *(
                reasons,
                "imaginary props are" if self.sways[1:] else "an imaginary prop is",
                joints,
                "their" if self.sways[1:] else "its",
            ),
        )
        if working.mirror_rows():
            work.say("The two halves move as the symmetry requires, so one prop stands for a pair of them.")
        if self.layout.planar:
            show_sways(working, None, self.sways)
        explain_sway_equations(working, self.sways)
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
        vertical = sway.direction is DOWN
        head = self.work.name(("U" if vertical and self.layout.planar else "R") + mark, sway.joint)
        lead = (
            f"Force in the {'vertical ' * (vertical and self.layout.planar)}prop at {sway.joint}, positive "
            f"{'upward' if vertical else 'to the left'}:",
        )
        return self.work.calc(head, self._prop(sway, moments, load, trial), along(sway).reversed(), lead, names=False)

    def _correct(self, held: dict[End, Scalar], forces: list[Name], trials: list[_Trial], figures: int | None) -> None:
        working, work = self.working, self.work
        swayed, pushes = [], []
        for number, trial in enumerate(trials, 1):
            mark = "′" * number if number <= 3 else f"⁽{str(number).translate(_RAISED)}⁾"
            verb = "deflection" if trial.sway.direction is DOWN else "sway"
            work.step("sway", f"A trial {verb} of {trial.sway.joint}", uses=("support-movement",))
            self._trial_moments(trial, mark)
            table = self._run(trial.case, figures)
            if any(trial.case.start):
                work.add(table.table(work, self._caption(trial.case)))
            swayed.append(self._moments([trial.case], [table]))
            pushes.append([self._prop_force(sway, swayed[-1], None, trial, mark) for sway in self.sways])
        work.step("correction", "Removing the props" if trials[1:] else "Removing the prop")
        unknowns = [work.unknown("c", str(n) if trials[1:] else "", PURE) for n in range(1, len(trials) + 1)]
        work.why(
            "There is no prop really, so {} times the trial {} must cancel its force.",
            series(u.name for u in unknowns),
            "movements" if trials[1:] else "movement",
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

        def combined(first: Scalar, others: Iterable[Scalar]) -> Node:
            return add([Num(first), *(share * Num(own) for share, own in zip(shares, others, strict=True))])

        for end in (end for end in held if end in self.joints.index):
            formula = combined(held[end], (own[end] for own in swayed))
            working.keep_moment(end, work.calc(working.moment_name(end), formula, working.moment_measure, names=False))
        mirror_moments(working)
        for span, pull in self._pulls(None).items():
            formula = combined(pull, (self._pulls(trial)[span] for trial in trials))
            working.pulls[span] = work.calc(working.pull_name(span), formula, TENSION, names=False)
        if self.layout.planar:
            rigidity, sizes = working.rigidity, []
            for trial, share in zip(trials, shares, strict=True):
                head, measure = work.name(*trial.sway.key, rigidity.node), rigidity.measure(sway_measure(trial.sway))
                lead = (f"The real movement of {trial.sway.joint}:",)
                sizes.append(work.calc(head, share * Num(trial.size * rigidity.value), measure, lead, names=False))
            working.keep_sways(self.imposed, zip(self.sways, sizes, strict=True))

    def _trial_moments(self, trial: _Trial, mark: str) -> None:
        working, work, sway = self.working, self.work, trial.sway
        with work.precision(exact=True, afresh=True):
            drop = work.name(sway.key[0] + mark, sway.joint).bound(trial.size)
            way = "down" if sway.direction is DOWN else "to the right"
            lead = (
                f"With no load and the joints locked, push {sway.joint} {way} by an amount that gives round moments:",
            )
            work.restate(drop, DEFLECTION.bare(), lead)
            plain = sway.is_a_shift and not any(span.slopes and sway.chord(span) for span in self.layout.core)
            if self.layout.planar:
                sketch(working, None, [(sway, drop)], tabulate=False)
            for span in (span for span in self.layout.core if sway.chord(span)):
                assert span.EI is not RIGID
                EI, L = work.let(span.name, EI=span.EI, L=span.length)
                if plain:
                    formula = (
                        -working.sense * (1 if sway.chord(span) * span.length == 1 else -1) * (6 * EI * drop / L**2)
                    )
                else:
                    explain_chords(working)
                    formula = -(6 * EI * (chord_rotation(working, span, None, [(sway, drop)], mark) or NOUGHT) / L)
                head, lead = Name("M" + mark, f"F{span.name}"), (f"At both ends of {span.name}:",)
                work.calc(head, formula, working.moment_measure.bare(), lead)
            for span in (span for span in self.layout.stretching if sway.stretch(span)):
                tension(working, span, None, [(sway, drop)], mark)


_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def _symbolic_factor(value: Scalar) -> Scalar:
    return ONE if is_number(value) else content(value)[1]
