"""The direct stiffness method: each member's matrix is turned to the structure's freedoms and added in."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra import ZERO, Scalar
from ...algebra.linear import accumulate
from ...mechanics.coordinates import Mode, coordinates
from ...mechanics.frame_model import FrameModel
from ...mechanics.spans import Couple, Span
from ...model.quantities import Reaction
from ...model.structure import RIGID, End
from ...trace.blocks import Inline, MatrixName
from ...trace.formulas import letter, local
from ...trace.matrices import Matrices
from ...trace.measures import PURE
from ...trace.tree import Name, Node, Num, add
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.fixed_end_moments import FixedEndMoment, fixed_end_moments
from ..steps.frame_forces import force_symbol, keep_force, mean_less_start
from ..steps.overhangs import overhang_moments
from ..steps.reactions import shear_name
from ..steps.remaining import remaining_forces
from ..steps.resultants import resultants
from ..steps.rigid_spans import flexible_spans, rigid_moments
from ..steps.sway import free_stretch
from .numbering import applied_load, introduce, keep_displacements, labels
from .springs import SpringElement, spring_elements

MOST_TO_SHOW_WHOLE = 12
Sparse = list[dict[int, Scalar]]


def refusal(model: FrameModel) -> str | None:
    layout = model.layout
    elastic = layout.stretching or model.forces.springs or any(span.EI is not RIGID for span in layout.core)
    return None if elastic else "every member is rigid, so there is no stiffness to assemble"


def size(model: FrameModel) -> int:
    return len(coordinates(model.layout, 1)[1])


def solve(working: FrameWorking) -> None:
    method = _DirectStiffness(working)
    introduce(working, method.imposed, method.numbered)
    overhang_moments(working)
    method.members(fixed_end_moments(working, flexible_spans(working)))
    method.assemble()
    method.displacements()
    method.member_forces()
    rigid_moments(working)
    method.reactions()
    method.matrices.settle()
    remaining_forces(working)


class _Member(NamedTuple):
    """`parts` are its own freedoms: (u along it, v across it, or θ; the end). `places` are the structure's."""

    span: Span
    parts: list[tuple[str, End]]
    places: list[int]
    k: MatrixName
    T: MatrixName | None
    fixed: MatrixName | None


def _titles(parts: Sequence[tuple[str, End]]) -> list[Inline]:
    return [(letter(kind, "1" if index < len(parts) / 2 else "2"),) for index, (kind, _) in enumerate(parts)]


class _DirectStiffness:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.layout = working, working.script, working.layout
        self.matrices = Matrices(working.script)
        self.imposed, self.numbered = coordinates(self.layout, working.sense, supports=True)
        self.free = sum(own.held is None for own in self.numbered)
        self.labels = labels(len(self.numbered))
        self.stiffness: Sparse = [{} for _ in self.numbered]
        self.fixed: dict[int, Scalar] = {}
        self.values = [own.held or ZERO for own in self.numbered]
        self.net: list[Scalar] = []  # the loads on the joints, less the fixed-end actions
        self.moves: dict[str, MatrixName] = {}  # of the free freedoms (f) and the restrained ones (r), unless nil
        self.done: list[_Member] = []
        self._alike: dict[object, tuple[Span, MatrixName, MatrixName | None, MatrixName]] = {}

    def _local(self, span: Span, part: tuple[str, End], mode: Mode) -> Scalar:
        kind, end = part
        if kind == "θ":
            return mode.turn(self.layout, end) * self.working.sense
        move = mode.movement.moves[end.near]
        return move.dot(span.axis) if kind == "u" else move.dot(span.axis.right_normal()) * self.working.sense

    def members(self, fixing: dict[End, FixedEndMoment]) -> None:
        script, layout = self.script, self.layout
        script.step("member-matrices", "The members' matrices", uses=("beam-element",))
        self.working.rigidity.state()
        u, v, theta, EI, L = map(letter, ("u", "v", "θ", "EI", "L"))
        notes: list[Inline] = []
        if fixing:
            side = "right" if self.working.sense > 0 else "left"
            entries = series([12 * EI / L**3, 6 * EI / L**2, 4 * EI / L, 2 * EI / L])
            notes.append(
                script.words(
                    "In a member's own axes, walking from its first joint (1) to its second (2), {} is to the {}-hand "
                    "side and {} is the turn. Its matrix {} is made of {}. ",
                    *(v, side, theta, letter("k"), entries),
                )
            )
        if layout.stretching:
            notes.append(
                script.words("A movement {} along a member meets its axial stiffness {}. ", u, letter("EA") / L)
            )
        if layout.planar:
            notes.append(
                script.words(
                    "Each column of {} is how the member's ends move, in its own axes, when that freedom alone has a "
                    "unit value; joints joined by members that keep their length move with it.",
                    letter("T"),
                )
            )
        script.why("{}", sum(notes, ()))
        for span in layout.held:
            kinds = ["u"] if span in layout.stretching else []
            if span.EI is not RIGID:
                kinds += ["v", "θ"]
            if kinds:
                self._member(span, [(kind, end) for end in span.ends for kind in kinds], fixing)

    def _member(self, span: Span, parts: list[tuple[str, End]], fixing: dict[End, FixedEndMoment]) -> None:
        script, matrices, unit, rows = self.script, self.matrices, self.working.rigidity.unit, _titles(parts)
        whole = [[self._local(span, part, own.mode) for own in self.numbered] for part in parts]
        places = [j for j in range(len(self.numbered)) if any(row[j] for row in whole)]
        if span.axis.x == 1:
            places.sort(key=lambda j: next(i for i, row in enumerate(whole) if row[j]))
        entries, columns = [dict(enumerate(row[j] for j in places)) for row in whole], [self.labels[j] for j in places]
        script.heading("Member {}", span.name)
        key = (span.length, span.EI, span.EA, *(tuple(row.values()) for row in entries))
        if key in self._alike and len(self.layout.held) > 4:
            other, k, T, turned = self._alike[key]
            script.say("Its matrices are those of {}, with the freedoms {}.", other.name, series(columns))
        else:
            plain = (
                span.axis.x == 1
                and len(places) == len(parts)
                and all(value == (i == j) for i, row in enumerate(entries) for j, value in row.items())
            )
            if plain:
                script.say("Its own freedoms are the structure's {}, so it needs no transformation.", series(columns))
            titles = columns if plain else rows
            turned = k = matrices.given(Name("k", span.name), titles, titles, _stiffness(span, parts), unit)
            T = None
            if places and not plain:
                if not self.layout.planar:  # a frame has had this said of every member
                    script.why(
                        "Each column of {} is what the member's ends do when that freedom alone has a unit value.",
                        letter("T"),
                    )
                T = matrices.given(Name("T", span.name), rows, columns, entries)
                turned = matrices.calc(Name("K", span.name), T.T * k * T, columns, columns, unit)
            self._alike[key] = span, k, T, turned
        for place, row in zip(places, matrices.rows(turned), strict=False):
            accumulate(self.stiffness[place], {places[j]: entry.value for j, entry in row.items()})
        fixed = self._fixed_actions(span, parts, fixing, k)
        if fixed and places:
            actions = matrices.calc(Name("F⁰", span.name), T.T * fixed, columns) if T else fixed
            accumulate(self.fixed, dict(zip(places, [entry.value for entry in matrices.entries(actions)], strict=True)))
        self.done.append(_Member(span, parts, places, k, T, fixed))

    def _held_force(self, span: Span, kind: str, end: End, fixing: dict[End, FixedEndMoment]) -> Scalar:
        """Prints the force along (u) or across (v) a held end, if there is any."""
        working, script, L = self.working, self.script, Num(span.length, True)
        first = end.near == span.start
        sign = 1 if first else -1
        terms = []
        for size, at in resultants(span.loads if kind == "v" else span.axial_loads):
            share = size / 2 if 2 * at == span.length else size * Num(span.length - at if first else at, True) / L
            terms.append(-(working.sense if kind == "v" else 1) * share)
        if kind == "u" and span.EA is not RIGID and span.elongation:
            terms.append(sign * (Num(span.EA, True) * free_stretch(working, span) / L))
        elif kind == "v":
            moments: list[Node] = [fixing[own].name for own in span.ends]
            moments += [Num(load.size * working.sense, True) for load in span.loads if isinstance(load, Couple)]
            if add(moments).evaluate():
                terms.append(sign * (add(moments) / L))
        if not terms:
            return ZERO
        script.why(
            "With its ends held, a member's end forces are those of a simple span, and of its fixed-end moments."
        )
        head = local("f", f"{kind}{1 if first else 2}")
        return script.calc(head, add(terms), PURE, names=False).value

    def _fixed_actions(
        self, span: Span, parts: list[tuple[str, End]], fixing: dict[End, FixedEndMoment], k: MatrixName
    ) -> MatrixName | None:
        """The forces on a member's ends with every freedom at zero."""
        matrices, titles = self.matrices, _titles(parts)
        values = [
            fixing[end].name.value if kind == "θ" else self._held_force(span, kind, end, fixing) for kind, end in parts
        ]
        moved = [self._local(span, part, self.imposed) for part in parts]
        if not any(moved):
            return matrices.vector(Name("f", span.name), titles, values) if any(values) else None
        fixed = matrices.vector(Name("f", f"{span.name},loads"), titles, values)
        lead = ("Its ends' movements, from the free changes of length and shape:",)
        shift = matrices.vector(Name("e", span.name), titles, moved, lead=lead)
        return matrices.calc(Name("f", span.name), fixed + k * shift, titles)

    def assemble(self) -> None:
        working, script, matrices = self.working, self.script, self.matrices
        script.step("assembly", "Assembly")
        script.why("Each member's entries are added into the rows and columns of the same numbers.")
        for spring in spring_elements(working):
            self._add_spring(spring)
        if len(self.numbered) <= MOST_TO_SHOW_WHOLE:
            matrices.given(Name("K"), self.labels, self.labels, self.stiffness, working.rigidity.unit)
        else:
            script.say("The whole matrix is given below, in its parts.")
        self.net = self._net_loads()

    def _add_spring(self, spring: SpringElement) -> None:
        script, stiffness = self.script, Num(spring.stiffness, True)
        row = {j: share for j, own in enumerate(self.numbered) if (share := spring.deformation(own.mode))}
        if not row:
            return
        for j, share in row.items():
            accumulate(self.stiffness[j], row, share * spring.stiffness)
        freedoms = series(self.labels[j] for j in row)
        script.say("The {} adds its stiffness, {}, at {}.", f"spring at {spring.place}", stiffness, freedoms)
        if strain := spring.deformation(self.imposed) - spring.base:
            lead = ("Its base moves, which loads it by",)
            force = script.calc(local("f"), stiffness * Num(strain, True), PURE, lead)
            accumulate(self.fixed, row, force.value)

    def _net_loads(self) -> list[Scalar]:
        working, matrices = self.working, self.matrices
        loads = [applied_load(working, Name("F", str(n)), own, spans=False) for n, own in enumerate(self.numbered, 1)]
        applied = None
        if any(loads):
            applied = matrices.vector(Name("F"), self.labels, loads, lead=("The loads on the joints:",))
        if not any(self.fixed.values()):
            return [entry.value for entry in matrices.entries(applied)] if applied else loads
        actions = [self.fixed.get(j, ZERO) for j in range(len(loads))]
        fixed = matrices.vector(Name("F⁰"), self.labels, actions, lead=("The fixed-end actions, added up:",))
        net = matrices.calc(Name("P"), applied - fixed if applied else -fixed, self.labels, lead=("The net loads:",))
        return [entry.value for entry in matrices.entries(net)]

    def _part(self, sub: str, rows: range, columns: range) -> MatrixName:
        entries = [{j - columns.start: value for j, value in self.stiffness[i].items() if j in columns} for i in rows]
        titles = [[self.labels[i] for i in own] for own in (rows, columns)]
        return self.matrices.given(Name("K", sub), titles[0], titles[1], entries, self.working.rigidity.unit)

    def displacements(self) -> None:
        working, script, matrices, count = self.working, self.script, self.matrices, len(self.numbered)
        free, held, unit = range(self.free), range(self.free, count), working.rigidity.inverse
        script.step("displacements-found", "Partition, and the displacements")
        script.why("The free freedoms (f) are parted from those that the supports restrain (r).")
        if any(self.values):
            self.moves["r"] = matrices.vector(
                Name("d", "r"), self.labels[self.free :], self.values[self.free :], lead=("The supports' movements:",)
            )
        if self.free:
            inverse = matrices.invert(self._part("ff", free, free), unit)
            loads: Node = matrices.vector(Name("P", "f"), self.labels[: self.free], self.net[: self.free])
            if "r" in self.moves:
                loads = loads - self._part("fr", free, held) * self.moves["r"]
            self.moves["f"] = matrices.calc(Name("d", "f"), inverse * loads, self.labels[: self.free], unit=unit)
            self.values[: self.free] = [entry.value for entry in matrices.entries(self.moves["f"])]
        else:
            script.say("No freedom is free, so there is nothing to solve.")
        keep_displacements(working, self.imposed, self.numbered, self.values)

    def member_forces(self) -> None:
        working, script, matrices = self.working, self.script, self.matrices
        script.step("end-moments", "Member forces")
        script.why(
            "Each member's end forces, in its own axes, are its stiffness times its ends' movements, plus its "
            "fixed-end actions."
        )
        for span, parts, places, k, T, fixed in self.done:
            script.heading("Member {}", span.name)
            forces = [entry.value for entry in matrices.entries(fixed)] if fixed else [ZERO] * len(parts)
            if any(moves := [self.values[j] for j in places]):
                freedoms = [self.labels[j] for j in places]
                d = matrices.vector(Name("d", span.name), freedoms, moves, working.rigidity.inverse)
                formula = k * T * d if T else k * d
                Q = matrices.calc(Name("Q", span.name), formula + fixed if fixed else formula, _titles(parts))
                forces = [entry.value for entry in matrices.entries(Q)]
            else:
                script.say(
                    "Its ends do not move, so {}.",
                    "it keeps its fixed-end actions" if fixed else "it has no end forces",
                )
            for (kind, end), value in zip(parts, forces, strict=True):
                if kind == "θ":
                    working.keep_moment(end, working.moment_name(end).bound(value))
                elif kind == "v":
                    shear = -value * working.sense * working.shear_sign(span)
                    working.shears[end] = shear_name(working, end).bound(shear)
                elif end.near == span.start:
                    mean = add([Num(-value), *mean_less_start(span)]).evaluate()
                    working.pulls[span] = working.pull_name(span).bound(mean)

    def reactions(self) -> None:
        working, script, matrices, count = self.working, self.script, self.matrices, len(self.numbered)
        joints, held = self.layout.structure.joints, range(self.free, count)
        plain = [i for i in held if (own := self.numbered[i]).alone and not joints[str(own.owner)].support.angle]
        if not plain:
            return
        script.step("reactions", "Reactions")
        rows = self.labels[self.free :]
        terms: list[Node] = [
            self._part("r" + sub, held, range(self.free) if sub == "f" else held) * d
            for sub, d in sorted(self.moves.items())
        ]
        if any(self.net[self.free :]) or not terms:
            terms.append(-matrices.vector(Name("P", "r"), rows, self.net[self.free :]))
        values = [entry.value for entry in matrices.entries(matrices.calc(Name("R"), add(terms), rows))]
        for i in plain:
            own = self.numbered[i]
            reaction = Reaction({"θ": "MR", "δ": "V", "Δ": "H"}[own.key[0]], str(own.owner))
            base, sub, measure = force_symbol(working, reaction)
            entry = Name("R", str(i + 1), values[i - self.free])
            keep_force(
                working, reaction, script.calc(script.name(base, sub), -entry if base == "V" else entry, measure)
            )


def _stiffness(span: Span, parts: Sequence[tuple[str, End]]) -> Sparse:
    return [
        {j: entry for j, second in enumerate(parts) if (entry := _coefficient(span, first, second)) is not None}
        for first in parts
    ]


def _coefficient(span: Span, first: tuple[str, End], second: tuple[str, End]) -> Scalar | None:
    """An entry of a member's own matrix; None where stretching and bending do not couple."""
    L, kinds = span.length, {first[0], second[0]}
    # A translation of the second end strains the member the opposite way to one of the first.
    at_second_end = sum(kind != "θ" and end.near == span.end for kind, end in (first, second))
    sign = -1 if at_second_end == 1 else 1
    if kinds == {"u"} and span.EA is not RIGID:
        return span.EA * sign / L
    if "u" in kinds or span.EI is RIGID:
        return None
    if kinds == {"θ"}:
        return (4 if first == second else 2) * span.EI / L
    if kinds == {"v"}:
        return 12 * span.EI * sign / L**3
    return 6 * span.EI * sign / L**2
