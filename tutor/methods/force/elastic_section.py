"""A run of members as a section whose area is its flexibility: what the column analogy and the elastic centre share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from ...algebra import ONE, ZERO, Scalar, total
from ...errors import listing
from ...figures.analogy import analogous_section
from ...mechanics.redundants import Redundant
from ...mechanics.ring import Ring, find_ring
from ...mechanics.survey import Survey
from ...model.quantities import EndAxialForce, EndMoment
from ...model.structure import RIGID, Vector
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter
from ...trace.measures import DISTANCE, PURE
from ...trace.tree import Name, Node, Num, Use, add
from ..prose import series
from ..steps.frame_forces import force_symbol
from ..steps.primary import Case, Primary, State
from ..steps.remaining import remaining_forces
from ..steps.virtual_work import Effects, VirtualWork
from ..working import Working
from . import redundants

Shape = Callable[[Vector], Scalar]  # a moment that varies linearly over the plane


def refusal(survey: Survey) -> str | None:
    if reason := redundants.refusal(survey):
        return reason
    return ring if isinstance(ring := find_ring(survey), str) else None


class ElasticSection:
    """Moments here are positive with tension on the right, walking along the ring. Areas are times the drawn-out EI."""

    def __init__(self, working: Working) -> None:
        self.working, self.work, self.layout = working, working.work, working.layout
        ring = find_ring(working.survey)
        assert isinstance(ring, Ring)
        self.ring, self.rigidity = ring, working.rigidity
        self.spans = [self.layout.span(end) for end in ring.ends]
        self.signs = {
            span: 1 if end.near == span.start else -1 for span, end in zip(self.spans, ring.ends, strict=True)
        }
        self.areas = {span: span.length / self.rigidity.ratio(span) for span in self.spans if span.EI is not RIGID}
        self.centre = self.at(ring.hinges[0] if ring.hinges else ring.ends[0].near)
        self.axes = "xy" if self.layout.planar else "x"
        # The coordinate along each segment must not be taken for the section's x.
        self.along = self.work.coordinate("s", "z", "ξ")

    def at(self, joint: str) -> Vector:
        return self.layout.structure.joints[joint].position

    def shape(self, axis: str) -> Shape:
        return lambda point: point.minus(self.centre)["xy".index(axis)]

    def statical_moments(self, releases: tuple[list[Redundant], list[Redundant]]) -> None:
        working, work = self.working, self.work
        chosen = redundants.Redundants(working, releases, marked=False)
        with work.measuring(self.along):
            primary = Primary(working, chosen.releases)
            self.virtual = VirtualWork(primary, primary.segments())
            work.step("primary-loads", "The statical moments")
            self.statical = self.virtual.effects(State(primary, Case(loaded=True)), "M", "s")
            self.virtual.draw("The statical moments, on the primary structure.", self.statical, None)
        self.virtual.signs = self.signs

    def centroid(self) -> Name | None:
        """Prints the area, unless a hinge makes it infinite, and moves `centre` to the centroid."""
        work, ring, origin = self.work, self.ring, self.centre
        self.working.rigidity.state()
        scale = work.words(" Areas and inertias are given times {}.", self.rigidity.node) if self.rigidity.node else ()
        work.why("Each member is a thin strip of its own length, and of width 1/EI.{}", scale)
        if ring.hinges:
            where = (
                f"at {ring.hinges[0]}"
                if len(ring.hinges) == 1
                else f"on the line from {ring.hinges[0]} to {ring.hinges[1]}"
            )
            work.say("A hinge is infinitely flexible, so it is an infinite area, and the centroid lies {}.", where)
            return None
        middles = {span: self.at(span.start).plus(span.run.scaled(ONE / 2)).minus(origin) for span in self.areas}
        rows, claims = [], []
        for span, area in self.areas.items():
            places = list(middles[span])[: len(self.axes)]
            cells = [(work.printed(Num(value)),) for value in (area, *places, *(area * place for place in places))]
            rows.append(
                Row(
                    (
                        (span.name,),
                        (work.printed(Num(span.length, True)),),
                        (work.printed(self.rigidity.of(span)),),
                        *cells,
                    )
                )
            )
            claims += [
                Claim((len(rows) - 1, 4 + len(places) + i), ((len(rows) - 1, 3),), (len(rows) - 1, 4 + i))
                for i in range(len(places))
            ]
        sums = [total(area * middles[span][i] for span, area in self.areas.items()) for i in range(len(self.axes))]
        whole = total(self.areas.values())
        cells = [(work.printed(Num(value)),) for value in (whole, *sums)]
        claims += [
            Claim((len(rows), c), tuple((r, c) for r in range(len(rows))))
            for c in (3, *range(4 + len(sums), 4 + 2 * len(sums)))
        ]
        rows.append(Row((("Sum",), (), (), cells[0], *[()] * len(sums), *cells[1:]), ruled=True))
        titles = [letter("a"), *map(letter, self.axes), *(letter("a") * letter(axis) for axis in self.axes)]
        header: tuple[Inline, ...] = (("Member",), (letter("L"),), ("Rigidity",), *((title,) for title in titles))
        work.add(
            Table(
                (f"Each member's area and its middle, measured from {ring.ends[0].near}",),
                header,
                tuple(rows),
                claims=tuple(claims),
            )
        )
        A = Name("A", value=whole, use=Use.LETTER)
        work.restate(A, PURE)
        offsets = [
            work.calc(
                Name(axis, "c", use=Use.LETTER), Name(f"Σa{axis}", value=value, use=Use.LETTER) / A, DISTANCE
            ).value
            for axis, value in zip(self.axes, sums, strict=True)
        ]
        self.centre = origin.plus(Vector(offsets[0], offsets[1] if offsets[1:] else ZERO))
        return A

    def draw(self) -> None:
        self.work.figure("The analogous section.", partial(analogous_section, self.layout, self.ring, self.centre))

    def tabulate(self, shapes: Mapping[str, Shape]) -> None:
        """Each member's area, with the distances of its two ends, on which the inertias rest."""
        number, rows = self.work.printed, []
        for span, area in self.areas.items():
            values = [area, *(shape(self.at(joint)) for shape in shapes.values() for joint in span.ends[0])]
            rows.append(Row(((span.name,), *((number(Num(value)),) for value in values))))
        ends = [(letter(axis), f" at its {end}") for axis in shapes for end in ("start", "end")]
        header: tuple[Inline, ...] = (("Member",), (letter("a"),), *ends)
        self.work.add(Table(("Distances from the centroid",), header, tuple(rows)))

    def inertia(self, head: Name, first: Shape, second: Shape, lead: Inline = ()) -> Name:
        """Prints the sum of first × second over the section."""
        self.work.why(
            "A strip's second moment is its area times the square of the distance to its middle, plus a twelfth of the "
            "square of its extent that way; a product of inertia has the two distances and the two extents."
        )
        terms = []
        for span, area in self.areas.items():
            ends = [[shape(self.at(joint)) for joint in span.ends[0]] for shape in (first, second)]
            middles, extents = [(a + b) / 2 for a, b in ends], [b - a for a, b in ends]
            terms.append(Num(area) * add([_product(middles), _product(extents) / 12]))
        return self.work.calc(head.bound(ZERO, Use.LETTER), add(terms), PURE, lead, names=False)

    def load(self, head: Name, shape: Shape, lead: Inline = ()) -> Name:
        """Prints the work of a moment of this shape on the primary structure's strains."""
        working, work, virtual, unit = self.working, self.work, self.virtual, Effects()
        ends: dict[Redundant, Scalar] = {}
        for span, sign in self.signs.items():
            ends |= {
                EndMoment(end): shape(self.at(end.near)) * sign * way
                for end, way in zip(span.ends, (1, -1), strict=True)
            }
        for segment in virtual.segments:
            near, far = (shape(self.at(joint)) * (segment.span in self.signs) for joint in segment.origin)
            unit.moments[segment] = near + (far - near) * self.along.value / segment.span.length
        state = working.survey.forces.state_with(ends) if virtual.strained or virtual.yielding else {}
        unit.tensions = {span: state.get(EndAxialForce(span.ends[0]), ZERO) for span in virtual.strained}
        unit.forces = {
            force: state[force] * (working.sense if force_symbol(working, force)[0] == "MR" else 1)
            for force in virtual.yielding
        }
        stated = [work.equals(Name("n", span.name, n, Use.LETTER)) for span, n in unit.tensions.items() if n]
        stated += [
            work.equals(Name(*force_symbol(working, force)[:2], r, Use.LETTER)) for force, r in unit.forces.items() if r
        ]
        if stated:
            work.say(
                "{} by statics, a moment of that shape goes with {}.", (*lead, "") if lead else "Here,", series(stated)
            )
        return virtual.calc(head.bound(ZERO, Use.LETTER), self.statical, unit, True, PURE, () if stated else lead)

    def end_moments(self, extra: dict[str, Name], sign: int) -> None:
        """Prints each end moment, from the statical one and `sign` times what the redundants add at its joint."""
        working, work = self.working, self.work
        work.why(
            "A positive moment is a clockwise end moment where the walk from {} enters a member, and an "
            "anticlockwise one where it leaves.",
            self.ring.ends[0].near,
        )
        for span in (span for span in self.layout.spans if not span.is_bar):
            for end in span.ends:
                statical = self.virtual.at_end(self.statical, end)
                formula: Node = Num(statical)
                if span in self.signs:
                    turn = (1 if end in self.ring.ends else -1) * working.sense
                    formula = turn * (Name("M", "s", statical * turn, Use.LETTER) + sign * extra[end.near])
                working.keep_moment(end, work.calc(working.moment_name(end), formula, working.moment_measure))
        remaining_forces(working)

    def state_signs(self) -> None:
        ring = self.ring
        if self.layout.planar:
            turned = [span.name for span, sign in self.signs.items() if sign < 0]
            note = (
                f" {listing(turned)} {'are' if turned[1:] else 'is'} named against that walk, so there the sign of "
                "the moment found above is reversed."
                if turned
                else ""
            )
            self.work.say(
                "From here on a moment is positive with tension on the right, walking from {} to {} and onward.{}",
                *ring.ends[0],
                note,
            )


def _product(pair: list[Scalar]) -> Node:
    return Num(pair[0]) ** 2 if pair[0] == pair[1] else Num(pair[0]) * Num(pair[1])
