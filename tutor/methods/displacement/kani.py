"""Kani's method: the slope-deflection equations, solved by going round the joints and storeys again and again."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from ...algebra import ONE, ZERO, Fraction, Scalar, total
from ...algebra.functions import by_factor, is_number
from ...mechanics.layout import Layout, Movement
from ...mechanics.spans import Span
from ...mechanics.survey import Survey
from ...model.structure import RIGHT, RIGID, End
from ...model.units import MOMENT
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter
from ...trace.tree import NOUGHT, Name, Node, Num, Use, add
from ..steps.balances import load_on_joint, storeys
from ..steps.locked import locked_moments
from ..steps.overhangs import left_for_the_spans, overhang_moments
from ..steps.remaining import remaining_forces
from ..steps.resultants import scaled
from ..steps.stiffness import turns_freely
from ..steps.sway import describe_sways
from ..working import Working
from .figures import enough_figures, noise
from .kani_cycles import Cycles, Station


def refusal(survey: Survey) -> str | None:
    layout = survey.layout
    if not layout.core:
        return "no member bends"
    if rigid := [span.name for span in layout.core if span.EI is RIGID]:
        return f"{rigid[0]} is rigid, and an infinite stiffness gives no rotation factor"
    if springs := survey.forces.springs:
        return f"its factors make no allowance for the spring at {springs[0].joint}"
    if layout.stretching:
        return f"it ignores axial strain, but {layout.stretching[0].name} has an EA"
    if layout.sways and (sloping := [span.name for span in layout.held if span.slopes]):
        return f"it needs a rectangular frame where there is sway, and {sloping[0]} slopes"
    sways = storeys(layout, survey.sways)
    if shared := [span.name for span in layout.core if sum(bool(sway.chord(span)) for sway in sways) > 1]:
        return f"its storeys must sway one at a time, but {shared[0]} turns in more than one sway"
    factors = _Factors(layout, sways, 1)
    if not all(
        is_number(share)
        for station in factors.stations
        for share in (*station.factors.values(), *station.sources.values())
    ):
        return "its factors hold symbols, so the cycles never visibly settle (put numbers with given)"
    return None


def solve(working: Working) -> None:
    factors = _Factors(working.layout, storeys(working.layout, working.survey.sways), working.sense)
    method = _Kani(working, factors)
    method.rotation_factors()
    method.displacement_factors()
    overhang_moments(working)
    method.fixed_end_moments()
    method.end_moments(method.cycles(method.restraint_moments()))
    remaining_forces(working)


class _Storey(NamedTuple):
    """`height` is that of its first column, and `ratios` are each column's chord rotation over that one's."""

    sway: Movement
    height: Scalar
    ratios: dict[Span, Scalar]


class _Factors:
    def __init__(self, layout: Layout, sways: list[Movement], sense: int) -> None:
        self.pinned = [end for span in layout.core for end in span.ends if turns_freely(layout, end)]
        self.k = {span: span.EI / span.length for span in layout.core if span.EI is not RIGID}
        self.joints = {
            joint: {e: self.k[layout.span(e)] * (Fraction(3, 4) if e.opposite in self.pinned else 1) for e in ends}
            for joint in layout.joints
            if not layout.structure.joints[joint].support.rotation
            and (ends := [end for end in layout.attached(joint) if end not in self.pinned])
        }
        self.storeys = []
        for sway in sways:
            chords = {span: chord * sense for span in layout.core if (chord := sway.chord(span))}
            first = next(iter(chords.values()))
            self.storeys.append(_Storey(sway, 1 / first, {span: chord / first for span, chord in chords.items()}))
        turning = {end for ends in self.joints.values() for end in ends}
        swaying = {span for storey in self.storeys for span in storey.ratios if self.held(span)}
        self.stations: list[Station] = []
        for joint, arms in self.joints.items():
            sources: dict[Hashable, Scalar] = {end.opposite: ONE for end in arms if end.opposite in turning}
            sources |= {layout.span(end): ONE for end in arms if layout.span(end) in swaying}
            self.stations.append(
                Station(joint, {end: -k / total(arms.values()) / 2 for end, k in arms.items()}, sources)
            )
        for storey in self.storeys:
            own = {span: C for span, C in storey.ratios.items() if self.held(span)}
            whole = total(self.resistance(span, C) for span, C in own.items())
            shares: dict[Hashable, Scalar] = {span: -3 * C * self.swaying(span) / whole / 2 for span, C in own.items()}
            sources = {
                e: C * (1 if self.held(s) == 2 else Fraction(2, 3))
                for s, C in own.items()
                for e in s.ends
                if e in turning
            }
            self.stations.append(
                Station(
                    f"{'Storey under' if storey.sway.direction is RIGHT else 'Deflection of'} {storey.sway.joint}",
                    shares,
                    sources,
                )
            )

    def held(self, span: Span) -> int:
        """How many of its ends can take a moment."""
        return sum(end not in self.pinned for end in span.ends)

    def swaying(self, span: Span) -> Scalar:
        return self.k[span] * self.held(span) / 2

    def resistance(self, span: Span, C: Scalar) -> Scalar:
        return C * C * self.swaying(span) * self.held(span) / 2


class _Kani:
    def __init__(self, working: Working, factors: _Factors) -> None:
        self.working, self.work, self.layout, self.factors = working, working.work, working.layout, factors
        self.locked: dict[End, Name] = {}
        self.measure = working.moment_measure.bare()

    def _stiffness(self, value: Scalar) -> Inline:
        rigidity = self.working.rigidity
        return (self.work.printed(Num(value / rigidity.value) * rigidity.node if rigidity.node else Num(value)),)

    def rotation_factors(self) -> None:
        work, factors, k = self.work, self.factors, letter("k")
        work.step("rotation-factors", "Rotation factors", ("stiffness-and-carry-over",))
        if not factors.joints:
            work.say("No joint between members can turn, so there are no rotation factors.")
            return
        pinned = ", or three quarters of that where its far end is pinned" * bool(factors.pinned)
        work.why(
            "A member's relative stiffness {} is {}{}. At each joint that can turn, −½ is shared out in proportion: "
            "{} = {}.",
            *(k, letter("EI") / letter("L"), pinned, letter("μ"), -(k / (2 * letter("Σk")))),
        )
        self.working.rigidity.state()
        rows, claims = list[Row](), []
        for (joint, ends), station in zip(factors.joints.items(), factors.stations, strict=False):
            top = len(rows)
            claims.append(Claim((top, 3), tuple((top + i, 2) for i in range(len(ends)))))
            for end, stiffness in ends.items():
                first = len(rows) == top
                claims.append(Claim((len(rows), 2), ((top, 3),), (len(rows), 4), sign=-2))
                sums = self._stiffness(total(ends.values())) * first
                rows.append(
                    Row(
                        (
                            (joint,) * first,
                            (str(end),),
                            self._stiffness(stiffness),
                            sums,
                            (work.printed(Num(station.factors[end])),),
                        ),
                        first,
                    )
                )
        header: tuple[Inline, ...] = (("Joint",), ("Member",), (k,), (letter("Σk"),), (letter("μ"),))
        work.add(Table((), header, tuple(rows), claims=tuple(claims)))

    def displacement_factors(self) -> None:
        working, work, factors = self.working, self.work, self.factors
        if not factors.storeys:
            if reason := describe_sways(working, []):
                work.say("{}", reason)
            return
        work.step("displacement-factors", "Displacement factors", ("support-movement",))
        C, k = letter("C"), letter("k")
        uneven = any(own != 1 for storey in factors.storeys for own in storey.ratios.values())
        pinned = any(factors.held(span) == 1 for storey in factors.storeys for span in storey.ratios)
        term = (C**2 * k if uneven else k) if not pinned else (letter("m") * C**2 * k if uneven else letter("m") * k)
        work.why(
            "A sway turns the chords of one storey, and −3/2 is shared among them: {} is −3/2 × {} over the storey's "
            "sum of {}.{}{}",
            *(letter("ν"), C * k if uneven else k, term),
            work.words(
                " Here {} is the first member's length over the member's own, negative if they turn opposite ways.", C
            )
            if uneven
            else (),
            work.words(
                " For a member with a pinned end, {} here is half of EI/L, and {} = ½; for any other {} = 1.",
                k,
                letter("m"),
                letter("m"),
            )
            if pinned
            else (),
        )
        working.rigidity.state()
        for storey, station in zip(factors.storeys, factors.stations[len(factors.joints) :], strict=True):
            spans = [span for span in storey.ratios if factors.held(span)]
            rows = [
                Row(
                    (
                        *(
                            (span.name,),
                            (work.printed(Num(storey.ratios[span])),),
                            self._stiffness(factors.swaying(span)),
                        ),
                        *(
                            self._stiffness(factors.resistance(span, storey.ratios[span])),
                            (work.printed(Num(station.factors[span])),),
                        ),
                    )
                )
                for span in spans
            ]
            whole = total(factors.resistance(span, storey.ratios[span]) for span in spans)
            claims = [Claim((len(rows), 3), tuple((i, 3) for i in range(len(rows))))]
            claims += [
                Claim((i, 2), ((len(rows), 3),), (i, 4), weights=(Fraction(-2, 3) / storey.ratios[span],))
                for i, span in enumerate(spans)
            ]
            rows.append(Row((("Sum",), (), (), self._stiffness(whole), ()), ruled=True))
            work.add(
                Table(
                    (station.title,),
                    (("Member",), (C,), (k,), (term,), (letter("ν"),)),
                    tuple(rows),
                    claims=tuple(claims),
                )
            )

    def fixed_end_moments(self) -> None:
        working, work, pinned = self.working, self.work, self.factors.pinned
        fixing = {end: own.name for end, own in locked_moments(working, self.layout.core, self.layout.imposed).items()}
        self.locked = dict(fixing)
        for end in pinned:
            known = left_for_the_spans(working, end.near) if self.layout.connection(end) else NOUGHT
            lead = (f"The end {end.near} of {self.layout.span(end).name} turns freely, so statics gives",)
            self.locked[end] = working.keep_moment(
                end, work.calc(working.moment_name(end), known, working.moment_measure, lead)
            )
            if end.opposite not in pinned and (change := self.locked[end] - fixing[end]).evaluate():
                lead = (f"Half the change is carried to {end.far}:",)
                self.locked[end.opposite] = work.calc(
                    Name("M*", f"F{end.opposite}"), fixing[end.opposite] + change / 2, self.measure, lead
                )

    def restraint_moments(self) -> list[Name]:
        working, work, factors, found = self.working, self.work, self.factors, []
        if not factors.stations:
            return []
        work.step("restraint-moments", "Restraint moments" + " and storey moments" * bool(factors.storeys))
        if factors.joints:
            work.why(
                "A joint's restraint moment is what it takes to hold it locked: its fixed-end moments, less any "
                "couple on it."
            )
        for joint, ends in factors.joints.items():
            formula = add([*(self.locked[end] for end in ends), -left_for_the_spans(working, joint)])
            found.append(work.calc(Name("M", f"R{joint}"), formula, self.measure, names=False))
        for sway, height, ratios in factors.storeys:
            work.why(
                "A storey's moment is a third of the load {} on it times its height, with a third of any fixed-end "
                "moments in its members.",
                letter("P"),
            )
            terms = [scaled(working, load_on_joint(working, sway), height)]
            terms += [scaled(working, self.locked[s.ends[0]] + self.locked[s.ends[1]], C) for s, C in ratios.items()]
            found.append(work.calc(Name("M", f"S{sway.joint}"), add(terms) / 3, self.measure, names=False))
        return found

    def cycles(self, starts: list[Name]) -> dict[Hashable, Scalar]:
        """Prints the iteration, and returns each rotation and displacement contribution."""
        working, work, stations = self.working, self.work, self.factors.stations
        parts = [by_factor(start.value) for start in starts]
        cases = {factor: [own.get(factor, ZERO) for own in parts] for own in parts for factor in own}
        if not cases:
            work.say("Nothing is out of balance, so no cycle is needed.")
            return {}

        def run(figures: int | None) -> dict[Scalar, Cycles]:
            return {factor: Cycles(stations, numbers, figures) for factor, numbers in cases.items()}

        def combined(tables: dict[Scalar, Cycles]) -> dict[Hashable, Scalar]:
            return {
                key: total(factor * own.values[key] for factor, own in tables.items())
                for s in stations
                for key in s.factors
            }

        def outcome(figures: int) -> list[list[Scalar]]:
            found = combined(run(figures))
            moments = [self._end_moment(end, found).evaluate() for end in self.locked if end not in self.factors.pinned]
            return [moments, [size.evaluate() for _, size in self._drifts(found) if self.layout.planar]]

        tables = run(None)
        if not all(table.closed for table in tables.values()):
            tables = run(figures := enough_figures(working, outcome, [start.value for start in starts]))
            work.noise = noise(figures)
        work.step("cycles", "The cycles")
        self._explain()
        for factor, table in tables.items():
            unit = work.lettering.unit(factor, MOMENT)
            caption = (
                work.words("Contributions in multiples of {}", Num(factor))
                if factor != 1
                else ("Contributions" + f" in {unit}" * bool(unit),)
            )
            table.show(work, caption, first_in_full=table is next(iter(tables.values())))
        return combined(tables)

    def _explain(self) -> None:
        work, factors = self.work, self.factors
        if factors.joints:
            work.why(
                "At a joint, add to the restraint moment the latest rotation contributions {} at the far ends of its "
                "members{}. That sum times each rotation factor is the new {} at the near end.",
                *(
                    letter("M′"),
                    work.words(", and their displacement contributions {}", letter("M″")) if factors.storeys else (),
                    letter("M′"),
                ),
            )
        if factors.storeys:
            weights = {w for station in factors.stations[len(factors.joints) :] for w in station.sources.values()}
            work.why(
                "For a storey, add to the storey moment the latest {} at both ends of its members{}. That sum times "
                "each displacement factor is the new {}.",
                *(
                    letter("M′"),
                    ", each times C, and times ⅔ where the other end is pinned" * bool(weights - {ONE}),
                    letter("M″"),
                ),
            )
        work.why(
            "All start at nil. A slip in one cycle is washed out by the next, and the cycles stop when nothing changes."
        )

    def _end_moment(self, end: End, found: dict[Hashable, Scalar]) -> Node:
        span = self.layout.span(end)
        near, far, sway = (
            Name(base, str(own), found[key], Use.LETTER) if key in found else None
            for base, own, key in (("M′", end, end), ("M′", end.opposite, end.opposite), ("M″", span.name, span))
        )
        return add(term for term in (self.locked[end], near and 2 * near, far, sway) if term)

    def _drifts(self, found: dict[Hashable, Scalar]) -> Iterator[tuple[Movement, Node]]:
        """A displacement contribution is −6kψ, or −3kψ where one end is pinned."""
        for sway, height, ratios in self.factors.storeys:
            span = next(span for span in ratios if self.factors.held(span))
            contribution = Name("M″", span.name, found.get(span, ZERO), Use.LETTER)
            yield (
                sway,
                scaled(self.working, contribution, -height / ratios[span])
                / (3 * self.factors.held(span) * Num(self.factors.k[span])),
            )

    def end_moments(self, found: dict[Hashable, Scalar]) -> None:
        working, work = self.working, self.work
        working.moved = self.layout.imposed, list(self._drifts(found))
        if ends := [end for end in self.locked if end not in self.factors.pinned]:
            work.step("end-moments", "End moments", ("slope-deflection",))
            sway = ", and the member's displacement contribution" * bool(self.factors.storeys)
            work.why(
                "Each is its fixed-end moment, twice the rotation contribution at its own end, once that at the far "
                "end{}.",
                sway,
            )
        for end in ends:
            working.keep_moment(
                end, work.calc(working.moment_name(end), self._end_moment(end, found), working.moment_measure)
            )
