"""Kani's method: the slope-deflection equations, solved by going round the joints and storeys again and again."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from ...algebra import ONE, ZERO, Fraction, Scalar, total
from ...algebra.functions import by_factor, is_number
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Movement
from ...model.structure import RIGID, End
from ...model.units import MOMENT
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter
from ...trace.tree import NOUGHT, Name, Node, Num, add
from ...trace.values import Value
from ..frame_working import FrameWorking
from ..steps.balances import load_on_joint, storeys
from ..steps.locked import locked_moments
from ..steps.overhangs import left_for_the_spans, overhang_moments, pinned_moment
from ..steps.remaining import remaining_forces
from ..steps.resultants import scaled
from ..steps.sway import describe_sways
from .kani_cycles import Cycles, Station, contribution
from .kani_factors import Factors, Storey
from .significant_figures import Convergence, converge


def refusal(model: FrameModel) -> str | None:
    layout = model.layout
    if not layout.core:
        return "no member bends"
    if rigid := [span.name for span in layout.core if span.EI is RIGID]:
        return f"{rigid[0]} is rigid, and an infinite stiffness gives no rotation factor"
    if springs := model.forces.springs:
        return f"its factors make no allowance for the spring at {springs[0].joint}"
    if layout.stretching:
        return f"it ignores axial strain, but {layout.stretching[0].name} has an EA"
    if layout.sways and (sloping := [span.name for span in layout.held if span.slopes]):
        return f"it needs a rectangular frame where there is sway, and {sloping[0]} slopes"
    sways = storeys(layout, model.sways)
    if shared := [span.name for span in layout.core if sum(bool(sway.chord(span)) for sway in sways) > 1]:
        return f"its storeys must sway one at a time, but {shared[0]} turns in more than one sway"
    stations = Factors(layout, sways, 1).stations
    if not all(is_number(share) for own in stations for share in (*own.factors.values(), *own.sources.values())):
        return "its factors hold symbols, so the cycles never visibly settle (put numbers with given)"
    return None


def solve(working: FrameWorking) -> None:
    factors = Factors(working.layout, storeys(working.layout, working.model.sways), working.sense)
    method = _Kani(working, factors)
    method.rotation_factors()
    method.displacement_factors()
    overhang_moments(working)
    method.fixed_end_moments()
    method.end_moments(method.cycles(method.restraint_moments()))
    remaining_forces(working)


class _Kani:
    def __init__(self, working: FrameWorking, factors: Factors) -> None:
        self.working, self.script, self.layout, self.factors = working, working.script, working.layout, factors
        # Where symmetry rules a sway out, the imposed movement must be symmetric too.
        self.imposed, _ = working.movements()
        self.locked: dict[End, Name] = {}
        self.convergence = Convergence()
        self.measure = working.moment_measure.bare()

    def _stiffness(self, value: Scalar) -> Inline:
        rigidity = self.working.rigidity
        return (self.script.printed(Num(value / rigidity.value) * rigidity.node if rigidity.node else Num(value)),)

    def rotation_factors(self) -> None:
        script, factors, k = self.script, self.factors, letter("k")
        script.step("rotation-factors", "Rotation factors", ("stiffness-and-carry-over",))
        if not factors.joints:
            script.say("No joint between members can turn, so there are no rotation factors.")
            return
        pinned = ", or three quarters of that where its far end is pinned" * bool(factors.pinned)
        script.why(
            "A member's relative stiffness {} is {}{}. At each joint that can turn, −½ is shared out in proportion: "
            "{} = {}.",
            *(k, letter("EI") / letter("L"), pinned, letter("μ"), -(k / (2 * letter("Σk")))),
        )
        self.working.rigidity.state()
        rows, claims = list[Row](), []
        for (joint, ends), station in zip(factors.joints.items(), factors.at_joints, strict=True):
            top = len(rows)
            claims.append(Claim((top, 3), tuple((top + i, 2) for i in range(len(ends)))))
            for end, stiffness in ends.items():
                first = len(rows) == top
                claims.append(Claim((len(rows), 2), ((top, 3),), (len(rows), 4), sign=-2))
                name, whole = ((joint,), self._stiffness(total(ends.values()))) if first else ((), ())
                factor = script.printed(Num(station.factors[end]))
                rows.append(Row((name, (str(end),), self._stiffness(stiffness), whole, (factor,)), ruled=first))
        header: tuple[Inline, ...] = (("Joint",), ("Member",), (k,), (letter("Σk"),), (letter("μ"),))
        script.add(Table((), header, tuple(rows), claims=tuple(claims)))

    def displacement_factors(self) -> None:
        working, script, factors = self.working, self.script, self.factors
        if not factors.storeys:
            if reason := describe_sways(working, []):
                script.say("{}", reason)
            return
        script.step("displacement-factors", "Displacement factors", ("support-movement",))
        C, k, m = map(letter, "Ckm")
        uneven = any(own != 1 for storey in factors.storeys for own in storey.ratios.values())
        pinned = any(factors.fixed_ends(span) == 1 for storey in factors.storeys for span in storey.ratios)
        term = C**2 * k if uneven else k
        notes: Inline = ()
        if uneven:
            notes += script.words(
                " Here {} is the first member's length over the member's own, negative if they turn opposite ways.", C
            )
        if pinned:
            term = m * C**2 * k if uneven else m * k
            notes += script.words(
                " For a member with a pinned end, {} here is half of EI/L, and {} = ½; for any other {} = 1.", k, m, m
            )
        script.why(
            "A sway turns the chords of one storey, and −3/2 is shared among them: {} is −3/2 × {} over the storey's "
            "sum of {}.{}",
            *(letter("ν"), C * k if uneven else k, term, notes),
        )
        working.rigidity.state()
        header = (("Member",), (C,), (k,), (term,), (letter("ν"),))
        for storey, station in zip(factors.storeys, factors.at_storeys, strict=True):
            script.add(self._storey_table(storey, station, header))

    def _storey_table(self, storey: Storey, station: Station, header: tuple[Inline, ...]) -> Table:
        script, factors = self.script, self.factors
        ratios = factors.resisting(storey)
        count, rows = len(ratios), list[Row]()
        claims = [Claim((count, 3), tuple((row, 3) for row in range(count)))]
        for span, C in ratios.items():
            claims.append(Claim((len(rows), 2), ((count, 3),), (len(rows), 4), weights=(Fraction(-2, 3) / C,)))
            ratio, factor = script.printed(Num(C)), script.printed(Num(station.factors[span]))
            stiffness, resistance = self._stiffness(factors.swaying(span)), self._stiffness(factors.resistance(span, C))
            rows.append(Row(((span.name,), (ratio,), stiffness, resistance, (factor,))))
        whole = total(factors.resistance(span, C) for span, C in ratios.items())
        rows.append(Row((("Sum",), (), (), self._stiffness(whole), ()), ruled=True))
        return Table((station.title,), header, tuple(rows), claims=tuple(claims))

    def fixed_end_moments(self) -> None:
        working, script, pinned = self.working, self.script, self.factors.pinned
        fixing = {end: own.name for end, own in locked_moments(working, self.layout.core, self.imposed).items()}
        self.locked = dict(fixing)
        for end in pinned:
            lead = (f"The end {end.near} of {self.layout.span(end).name} turns freely, so statics gives",)
            known = script.calc(working.moment_name(end), pinned_moment(working, end), working.moment_measure, lead)
            self.locked[end] = working.keep_moment(end, known)
            if end.opposite not in pinned and (change := self.locked[end] - fixing[end]).evaluate():
                lead = (f"Half the change is carried to {end.far}:",)
                formula = fixing[end.opposite] + change / 2
                self.locked[end.opposite] = script.calc(
                    Name("M*", script.subscripts.marked("F", end.opposite)), formula, self.measure, lead
                )

    def restraint_moments(self) -> list[Value]:
        working, script, factors, found = self.working, self.script, self.factors, []
        if not factors.stations:
            return []
        script.step("restraint-moments", "Restraint moments" + " and storey moments" * bool(factors.storeys))
        if factors.joints:
            script.why(
                "A joint's restraint moment is what it takes to hold it locked: its fixed-end moments, less any "
                "couple on it."
            )
        for joint, ends in factors.joints.items():
            formula = add([*(self.locked[end] for end in ends), -left_for_the_spans(working, joint)])
            found.append(
                script.calc(Name("M", script.subscripts.marked("R", joint)), formula, self.measure, names=False)
            )
        for sway, height, ratios in factors.storeys:
            script.why(
                "A storey's moment is a third of the load {} on it times its height, with a third of any fixed-end "
                "moments in its members.",
                letter("P"),
            )
            terms = [scaled(working, load_on_joint(working, sway), height)]
            terms += [scaled(working, self.locked[s.ends[0]] + self.locked[s.ends[1]], C) for s, C in ratios.items()]
            found.append(
                script.calc(
                    Name("M", script.subscripts.marked("S", sway.joint)), add(terms) / 3, self.measure, names=False
                )
            )
        return found

    def cycles(self, starts: list[Value]) -> dict[Hashable, Scalar]:
        """Prints the iteration, and returns each rotation and displacement contribution."""
        working, script, stations = self.working, self.script, self.factors.stations
        parts = [by_factor(start.value) for start in starts]
        cases = {factor: [own.get(factor, ZERO) for own in parts] for own in parts for factor in own}
        if not cases:
            script.say("Nothing is out of balance, so no cycle is needed.")
            return {}

        def run(figures: int | None) -> dict[Scalar, Cycles]:
            return {factor: Cycles(stations, numbers, figures) for factor, numbers in cases.items()}

        def combined(tables: dict[Scalar, Cycles]) -> dict[Hashable, Scalar]:
            return {
                key: total(factor * own.values[key] for factor, own in tables.items())
                for s in stations
                for key in s.factors
            }

        def outcome(figures: int) -> list[dict[Hashable, Scalar]]:
            found = combined(run(figures))
            ends = [end for end in self.locked if end not in self.factors.pinned]
            return [
                {end: self._end_moment(end, found).evaluate() for end in ends},
                {sway.key: size.evaluate() for sway, size in self._drifts(found) if self.layout.planar},
            ]

        tables = run(None)
        if not all(table.closed for table in tables.values()):
            self.convergence = converge(working, outcome, [start.value for start in starts])
            tables = run(self.convergence.figures)
            script.noise = self.convergence.noise
        script.step("cycles", "The cycles")
        self._explain()
        for index, (factor, table) in enumerate(tables.items()):
            if factor != 1:
                caption = script.words("Contributions in multiples of {}", Num(factor))
            else:
                unit = script.lettering.unit(factor, MOMENT)
                caption = (f"Contributions in {unit}" if unit else "Contributions",)
            table.show(script, caption, first_in_full=index == 0)
        return combined(tables)

    def _explain(self) -> None:
        script, factors, rotation, displacement = self.script, self.factors, letter("M′"), letter("M″")
        if factors.joints:
            sways = script.words(", and their displacement contributions {}", displacement) if factors.storeys else ()
            script.why(
                "At a joint, add to the restraint moment the latest rotation contributions {} at the far ends of its "
                "members{}. That sum times each rotation factor is the new {} at the near end.",
                *(rotation, sways, rotation),
            )
        if factors.storeys:
            weights = {w for station in factors.at_storeys for w in station.sources.values()}
            weighted = ", each times C, and times ⅔ where the other end is pinned" if weights - {ONE} else ""
            script.why(
                "For a storey, add to the storey moment the latest {} at both ends of its members{}. That sum times "
                "each displacement factor is the new {}.",
                *(rotation, weighted, displacement),
            )
        script.why(
            "All start at nil. A slip in one cycle is washed out by the next, and the cycles stop when nothing changes."
        )

    def _end_moment(self, end: End, found: dict[Hashable, Scalar]) -> Node:
        terms: list[Node] = [self.locked[end]]
        for key, times in ((end, 2), (end.opposite, 1), (self.layout.span(end), 1)):
            if key in found:
                terms.append(times * contribution(key).bound(found[key]))
        return add(terms)

    def _drifts(self, found: dict[Hashable, Scalar]) -> Iterator[tuple[Movement, Node]]:
        """A displacement contribution is −6kψ, or −3kψ where one end is pinned."""
        for storey in self.factors.storeys:
            span, ratio = next(iter(self.factors.resisting(storey).items()))
            moment = contribution(span).bound(found.get(span, ZERO))
            stiffness = 3 * self.factors.fixed_ends(span) * Num(self.factors.k[span])
            yield storey.sway, scaled(self.working, moment, -storey.height / ratio) / stiffness

    def end_moments(self, found: dict[Hashable, Scalar]) -> None:
        working, script = self.working, self.script
        vanishing = self.convergence.vanishing
        drifts = [(sway, NOUGHT if sway.key in vanishing else size) for sway, size in self._drifts(found)]
        working.moved = self.imposed, drifts
        if ends := [end for end in self.locked if end not in self.factors.pinned]:
            script.step("end-moments", "End moments", ("slope-deflection",))
            sway = ", and the member's displacement contribution" * bool(self.factors.storeys)
            script.why(
                "Each is its fixed-end moment, twice the rotation contribution at its own end, once that at the far "
                "end{}.",
                sway,
            )
        for end in ends:
            formula = self._end_moment(end, found)
            self.convergence.keep_moment(working, end, formula)
