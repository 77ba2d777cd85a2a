"""A run of members as a section whose area is its flexibility: what the column analogy and the elastic centre share."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from functools import partial

from ...algebra import ONE, ZERO, Scalar, total
from ...errors import listing
from ...figures.analogy import analogous_section
from ...mechanics.frame_model import FrameModel
from ...mechanics.redundants import Redundant
from ...mechanics.ring import Ring, find_ring
from ...model.quantities import EndAxialForce, EndMoment
from ...model.structure import RIGID, Vector
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, PURE
from ...trace.tree import Name, Node, Num, Use, add
from ...trace.values import evaluated
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.cases import Case, InternalForces, Label, Role
from ..steps.frame_forces import force_symbol
from ..steps.primary_frame import Tension
from ..steps.remaining import remaining_forces
from ..steps.virtual_work import virtual_work
from . import redundants
from .frames import IndeterminateFrame

Shape = Callable[[Vector], Scalar]  # a moment that varies linearly over the plane


def refusal(model: FrameModel) -> str | None:
    if reason := redundants.refusal(model):
        return reason
    return ring if isinstance(ring := find_ring(model), str) else None


class ElasticSection:
    """Moments here are positive with tension on the right, walking along the ring. Areas are times the drawn-out EI."""

    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.layout = working, working.script, working.layout
        ring = find_ring(working.model)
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
        self.along = self.script.coordinate("s", "z", "ξ")

    def at(self, joint: str) -> Vector:
        return self.layout.structure.joints[joint].position

    def shape(self, axis: str) -> Shape:
        return lambda point: point.minus(self.centre)["xy".index(axis)]

    def distances(self, joint: str, shapes: Mapping[str, Shape]) -> list[Name]:
        return [Name(axis, value=shape(self.at(joint)), use=Use.LETTER) for axis, shape in shapes.items()]

    def statical_moments(self, releases: tuple[list[Redundant], list[Redundant]]) -> None:
        working, script = self.working, self.script
        with script.measuring(self.along):
            self.primary = IndeterminateFrame(working).carrying_the_loads(*releases)
            script.step("primary-loads", "The statical moments")
            self.statical = self.primary.analyse(Case(loaded=True), Label(Role.REAL, "s"))
            self.primary.draw("The statical moments, on the primary structure.", self.statical)
        self.primary.signs = self.signs

    def centroid(self) -> Name | None:
        """Prints the area, unless a hinge makes it infinite, and moves `centre` to the centroid."""
        script, hinges = self.script, self.ring.hinges
        self.rigidity.state()
        scale = (
            script.words(" Areas and inertias are given times {}.", self.rigidity.node) if self.rigidity.node else ()
        )
        script.why("Each member is a thin strip of its own length, and of width 1/EI.{}", scale)
        if hinges:
            where = f"at {hinges[0]}" if len(hinges) == 1 else f"on the line from {hinges[0]} to {hinges[1]}"
            script.say("A hinge is infinitely flexible, so it is an infinite area, and the centroid lies {}.", where)
            return None
        first_moments = self._tabulate_areas()
        A = Name("A", value=total(self.areas.values()), use=Use.LETTER)
        script.restate(A, PURE)
        offsets = {}
        for axis, value in zip(self.axes, first_moments, strict=True):
            formula = Name(f"Σa{axis}", value=value, use=Use.LETTER) / A
            offsets[axis] = script.calc(local(axis, "c"), formula, DISTANCE).value
        self.centre = self.centre.plus(Vector(offsets["x"], offsets.get("y", ZERO)))
        return A

    def _tabulate_areas(self) -> list[Scalar]:
        """Prints each member's area and middle, and returns the section's first moment along each axis."""
        script, count = self.script, len(self.axes)
        area_column, place_columns, moment_columns = 3, range(4, 4 + count), range(4 + count, 4 + 2 * count)

        def cells(*values: Scalar) -> list[Inline]:
            return [(script.printed(Num(value)),) for value in values]

        rows, claims, first_moments = list[Row](), list[Claim](), []
        for row, (span, area) in enumerate(self.areas.items()):
            middle = self.at(span.start).plus(span.run.scaled(ONE / 2)).minus(self.centre)[:count]
            first_moments.append([area * distance for distance in middle])
            length, rigidity = script.printed(Num(span.length, True)), script.printed(self.rigidity.of(span))
            rows.append(Row(((span.name,), (length,), (rigidity,), *cells(area, *middle, *first_moments[-1]))))
            for place, moment in zip(place_columns, moment_columns, strict=True):
                claims.append(Claim((row, moment), ((row, area_column),), (row, place)))
        sums = [total(own[i] for own in first_moments) for i in range(count)]
        for column in (area_column, *moment_columns):
            claims.append(Claim((len(rows), column), tuple((row, column) for row in range(len(rows)))))
        rows.append(
            Row((("Sum",), (), (), *cells(total(self.areas.values())), *[()] * count, *cells(*sums)), ruled=True)
        )
        titles = [letter("a"), *map(letter, self.axes), *(letter("a") * letter(axis) for axis in self.axes)]
        header: tuple[Inline, ...] = (("Member",), (letter("L"),), ("Rigidity",), *((title,) for title in titles))
        caption = (f"Each member's area and its middle, measured from {self.ring.ends[0].near}",)
        script.add(Table(caption, header, tuple(rows), claims=tuple(claims)))
        return sums

    def draw(self) -> None:
        self.script.figure("The analogous section.", partial(analogous_section, self.layout, self.ring, self.centre))

    def tabulate(self, shapes: Mapping[str, Shape]) -> None:
        """Each member's area, with the distances of its two ends, on which the inertias rest."""
        number, rows = self.script.printed, []
        for span, area in self.areas.items():
            values = [area, *(shape(self.at(joint)) for shape in shapes.values() for joint in span.ends[0])]
            rows.append(Row(((span.name,), *((number(Num(value)),) for value in values))))
        ends = [(letter(axis), f" at its {end}") for axis in shapes for end in ("start", "end")]
        header: tuple[Inline, ...] = (("Member",), (letter("a"),), *ends)
        self.script.add(Table(("Distances from the centroid",), header, tuple(rows)))

    def inertia(self, head: Name, first: Shape, second: Shape) -> Name:
        """Prints the sum of first × second over the section."""
        self.script.why(
            "A strip's second moment is its area times the square of the distance to its middle, plus a twelfth of the "
            "square of its extent that way; a product of inertia has the two distances and the two extents."
        )
        terms = []
        for span, area in self.areas.items():
            ends = [[shape(self.at(joint)) for joint in span.ends[0]] for shape in (first, second)]
            middles, extents = [(a + b) / 2 for a, b in ends], [b - a for a, b in ends]
            terms.append(Num(area) * add([_product(middles), _product(extents) / 12]))
        return self.script.calc(head.bound(ZERO, Use.LETTER), add(terms), PURE, names=False)

    def load(self, head: Name, shape: Shape, lead: Inline = ()) -> Name:
        """Prints the work of a moment of this shape on the primary structure's strains."""
        working, script, primary = self.working, self.script, self.primary
        sizes: dict[Hashable, Scalar] = {}
        ends: dict[Redundant, Scalar] = {}
        for span, sign in self.signs.items():
            ends |= {
                EndMoment(end): shape(self.at(end.near)) * sign * way
                for end, way in zip(span.ends, (1, -1), strict=True)
            }
        for segment in primary.segments:
            near, far = (shape(self.at(joint)) if segment.span in self.signs else ZERO for joint in segment.origin)
            sizes[segment] = near + (far - near) * self.along.value / segment.span.length
        state = working.model.forces.state_with(ends) if primary.stretched_spans or primary.yielding else {}
        tensions = {span: state.get(EndAxialForce(span.ends[0]), ZERO) for span in primary.stretched_spans}
        forces = {
            force: state[force] * (working.sense if force_symbol(working, force)[0] == "MR" else 1)
            for force in primary.yielding
        }
        stated = [script.equals(Name("n", span.name, n, Use.LETTER)) for span, n in tensions.items() if n]
        stated += [
            script.equals(Name(*force_symbol(working, force)[:2], r, Use.LETTER)) for force, r in forces.items() if r
        ]
        if stated:
            script.say("{} by statics, a moment of that shape goes with {}.", lead or "Here,", series(stated))
        sizes.update((Tension(span), size) for span, size in tensions.items())
        sizes.update(forces.items())
        unit = InternalForces(Label(Role.UNIT), {key: evaluated(Num(size)) for key, size in sizes.items()})
        product = primary.product(self.statical, unit)
        return virtual_work(primary, head.bound(ZERO, Use.LETTER), product, PURE, () if stated else lead)

    def end_moments(self, extra: dict[str, Name], sign: int) -> None:
        """Prints each end moment, from the statical one and `sign` times what the redundants add at its joint."""
        working, script = self.working, self.script
        script.why(
            "A positive moment is a clockwise end moment where the walk from {} enters a member, and an "
            "anticlockwise one where it leaves.",
            self.ring.ends[0].near,
        )
        for span in (span for span in self.layout.spans if not span.is_bar):
            for end in span.ends:
                statical = self.primary.end_moment(self.statical, end).value
                formula: Node = Num(statical)
                if span in self.signs:
                    turn = (1 if end in self.ring.ends else -1) * working.sense
                    formula = turn * (Name("M", "s", statical * turn, Use.LETTER) + sign * extra[end.near])
                working.keep_moment(end, script.calc(working.moment_name(end), formula, working.moment_measure))
        remaining_forces(working)

    def state_signs(self) -> None:
        if not self.layout.planar:
            return
        note = ""
        if turned := [span.name for span, sign in self.signs.items() if sign < 0]:
            note = (
                f" {listing(turned)} {'are' if turned[1:] else 'is'} named against that walk, so there the sign of "
                "the moment found above is reversed."
            )
        self.script.say(
            "From here on a moment is positive with tension on the right, walking from {} to {} and onward.{}",
            *self.ring.ends[0],
            note,
        )


def _product(pair: list[Scalar]) -> Node:
    return Num(pair[0]) ** 2 if pair[0] == pair[1] else Num(pair[0]) * Num(pair[1])
