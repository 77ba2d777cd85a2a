"""A beam or a frame by the stiffness methods. Its coordinates are the turns and sways that rigid links leave free."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...algebra import ZERO
from ...figures import movements
from ...mechanics.coordinates import Coordinate, Mode, coordinates, rotations
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Movement
from ...model.quantities import Reaction
from ...model.structure import DOWN, RIGHT
from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.tree import NOUGHT, Name, Node, add
from ...trace.values import Value, data, geometry, named
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.balances import load_work
from ..steps.fixed_end_moments import fixed_end_moments
from ..steps.frame_forces import force_symbol, keep_force
from ..steps.overhangs import left_for_the_spans, overhang_moments
from ..steps.remaining import remaining_forces
from ..steps.resultants import scaled
from ..steps.rigid_spans import flexible_spans, rigid_moments
from ..steps.sway import describe_sways, imposed_amount, show_sways
from . import direct_stiffness, stiffness_matrix
from .frame_elements import FrameMember, Modes, end_rotation, frame_springs, stretch
from .idealisation import (
    Deformation,
    ElementMatrices,
    ForDirectStiffness,
    ForStiffnessMatrix,
    Idealisation,
    Spring,
    numbered,
)

_REACTIONS = {"θ": "MR", "δ": "V", "Δ": "H"}  # along each kind of coordinate


def direct_refusal(model: FrameModel) -> str | None:
    """Why the direct stiffness method does not apply, if it does not."""
    layout = model.layout
    if layout.stretching or model.forces.springs or not all(span.is_rigid for span in layout.core):
        return None
    return "every member is rigid, so there is no stiffness to assemble"


def direct_size(model: FrameModel) -> int:
    """How many displacements the direct stiffness method solves for."""
    return len(coordinates(model.layout, 1)[1])


def matrix_refusal(model: FrameModel) -> str | None:
    """Why the stiffness matrix method does not apply, if it does not."""
    if matrix_size(model):
        return None
    return "no joint can turn or move, so there is no coordinate: the fixed-end moments are the answer"


def matrix_size(model: FrameModel) -> int:
    """How many displacements the stiffness matrix method solves for. It makes use of symmetry."""
    return len(coordinates(model.layout, 1, model.mirror.rows() if model.is_balanced else ())[1])


def by_direct_stiffness(working: FrameWorking) -> None:
    imposed, unknown = coordinates(working.layout, working.sense, supports=True)
    direct_stiffness.solve(_WithSupports(working, imposed, unknown))
    remaining_forces(working)


def by_stiffness_matrix(working: FrameWorking) -> None:
    imposed, unknown = coordinates(working.layout, working.sense, working.mirror_rows())
    stiffness_matrix.solve(_OnItsSupports(working, imposed, unknown))
    rigid_moments(working)
    remaining_forces(working)


class _Frame(Idealisation):
    """Prints the coordinates, the overhangs and the fixed-end moments, with which both methods start."""

    def __init__(self, working: FrameWorking, imposed: Mode, coordinates: Sequence[Coordinate]) -> None:
        prescribed = {place: data(each.held) for place, each in enumerate(coordinates) if each.held is not None}
        super().__init__(working.script, working.rigidity, numbered(len(coordinates)), prescribed)
        self.working, self.layout, self.coordinates = working, working.layout, coordinates
        self.modes = Modes(imposed, [coordinate.mode for coordinate in coordinates])
        self._list_coordinates()
        self._draw_coordinates()
        overhang_moments(working)
        self.fixing = fixed_end_moments(working, flexible_spans(working))

    def _list_coordinates(self) -> None:
        script, layout = self.script, self.layout
        script.step("coordinates", "Coordinates")
        pairs = zip(self.labels, self.coordinates, strict=True)
        names = [script.words("{label} ({symbol})", label=label, symbol=_symbol(each)) for label, each in pairs]
        sentences: list[Inline] = []
        if layout.planar and len(layout.stretching) < len(layout.held):
            sentences.append(("A member with no EA keeps its length.",))
        if any(span.is_rigid for span in layout.core):
            sentences.append(("A rigid member moves as a whole.",))
        if self.free:
            free = series(names[place] for place in self.free)
            sentences.append(describe_sways(self.working, []))
            sentences.append(script.words("The joints' independent displacements are numbered {free}.", free=free))
        else:
            sentences.append(("No joint can turn or move, so no displacement is unknown.",))
        script.paragraph(*sentences)
        if self.prescribed:
            restrained = series(names[place] for place in self.prescribed)
            script.say("Those that the supports prescribe come last: {restrained}.", restrained=restrained)

    def _draw_coordinates(self) -> None:
        working, arrows, sways = self.working, [], []
        for number, coordinate in enumerate(self.coordinates, 1):
            arrows.append(movements.Arrow(coordinate.owner, coordinate.direction, (str(number),), working.sense > 0))
            if coordinate.direction and coordinate.held is None:
                direction = DOWN if coordinate.direction.y else RIGHT
                sways.append(Movement(coordinate.mode.movement.moves, str(coordinate.owner), direction))
        if arrows:
            draw = partial(movements.coordinates, self.layout, arrows)
            self.script.figure("The coordinates, in their positive senses.", draw)
        if self.layout.planar:
            show_sways(working, self.modes.imposed.movement, sways)

    def member_deformations(self) -> list[Deformation]:
        working = self.working
        ends = [end for span in flexible_spans(working) for end in span.ends]
        bending = [end_rotation(working, end, self.modes, self.fixing[end].name) for end in ends]
        return [*bending, *(stretch(working, span, self.modes) for span in self.layout.stretching)]

    def springs(self) -> list[Spring]:
        return list(frame_springs(self.working, self.modes))

    def loads_along_coordinates(self, base: str, with_spans: bool) -> list[Node]:
        """Prints the work of the loads in each coordinate's unit displacement, where they do any.

        Unless `with_spans`, the loads that the members' fixed-end actions take up are left out.
        """
        working, script = self.working, self.script
        loads: list[Node] = []
        for number, coordinate in enumerate(self.coordinates, 1):
            terms = load_work(working, coordinate.mode.movement, with_spans)
            for owner, turn in coordinate.mode.turns.items():
                couple = left_for_the_spans(working, owner) if isinstance(owner, str) else NOUGHT
                if couple.evaluate():
                    terms.append(scaled(working, couple, turn * working.sense))
            if terms:
                lead = script.words("Along {coordinate}:", coordinate=_symbol(coordinate))
                loads.append(script.calc(Name(base, str(number)), add(terms), PURE, lead, names=False))
            else:
                loads.append(NOUGHT)
        return loads

    def keep_displacements(self, displacements: Sequence[Value]) -> None:
        """Takes the coordinates' values, with the rotations that follow from them."""
        working, imposed = self.working, self.modes.imposed
        for place in self.free:
            kind, owner = self.coordinates[place].key
            working.displacements[kind, owner] = self._times_rigidity(kind, str(owner), displacements[place])
        found = list(zip(self.modes.units, displacements, strict=True))
        working.moved = imposed.movement, [(mode.movement, value) for mode, value in found if mode.movement.moving]
        for owner in rotations(self.layout):
            if ("θ", owner) not in working.displacements:
                terms: list[Node] = [imposed_amount(working, imposed.turns.get(owner, ZERO))]
                terms += [geometry(mode.turns[owner]) * value for mode, value in found if owner in mode.turns]
                working.displacements["θ", owner] = self._times_rigidity("θ", str(owner), working.sense * add(terms))

    def _times_rigidity(self, base: str, sub: str, displacement: Node) -> Value:
        rigidity = self.working.rigidity
        return named(self.script.name(base, sub, rigidity.node), displacement * rigidity.number)


def _symbol(coordinate: Coordinate) -> Name:
    return letter(coordinate.key[0], str(coordinate.owner))


class _WithSupports(_Frame, ForDirectStiffness):
    """A frame for the direct stiffness method."""

    element_noun = "member"

    def elements(self) -> list[FrameMember]:
        working, script, layout = self.working, self.script, self.layout
        script.step("member-matrices", "The members' matrices", uses=("beam-element",))
        working.rigidity.state()
        u, v, theta, k, EI, EA, L = map(letter, ("u", "v", "θ", "k", "EI", "EA", "L"))
        if self.fixing:
            script.why(
                "In a member's own axes, walking from its first joint (1) to its second (2), {v} is the displacement "
                "towards the {side} side and {theta} is the rotation. Its stiffness matrix {k} is made of "
                "{coefficients}.",
                v=v,
                side="right-hand" if working.sense > 0 else "left-hand",
                theta=theta,
                k=k,
                coefficients=series(map(script.printed, (12 * EI / L**3, 6 * EI / L**2, 4 * EI / L, 2 * EI / L))),
            )
        if layout.stretching:
            script.why("A displacement {u} along a member is resisted by its axial stiffness {k}.", u=u, k=EA / L)
        if layout.planar and len(layout.stretching) < len(layout.held):
            script.why("The two joints of a member that keeps its length move equally along it.")
        elastic = [span for span in layout.held if span in layout.stretching or not span.is_rigid]
        return [FrameMember(working, self.matrices, span, self.modes, self.fixing) for span in elastic]

    def joint_loads(self) -> list[Node]:
        return self.loads_along_coordinates("F", with_spans=False)

    def member_forces(self, elements: Sequence[ElementMatrices], displacements: Sequence[Value]) -> None:
        script = self.script
        script.step("end-moments", "Member forces")
        script.why(
            "Each member's end forces, in its own axes, are its stiffness matrix times its ends' displacements, plus "
            "its fixed-end actions."
        )
        for printed in elements:
            assert isinstance(printed.element, FrameMember)
            script.heading("Member {name}", name=printed.element.name)
            printed.element.keep(direct_stiffness.end_forces(self, printed, displacements))
        rigid_moments(self.working)

    def reactions(self) -> list[int]:
        """Statics gives the others later: those of a sloping support, or of two that a member joins."""
        joints, restrained = self.layout.structure.joints, [(i, self.coordinates[i]) for i in self.prescribed]
        return [place for place, each in restrained if each.alone and not joints[str(each.owner)].support.angle]

    def keep_reaction(self, place: int, force: Value) -> None:
        script, (kind, joint) = self.script, self.coordinates[place].key
        reaction = Reaction(_REACTIONS[kind], str(joint))
        base, sub, measure = force_symbol(self.working, reaction)
        entry = named(Name("R", str(place + 1)), force)
        formula = -entry if kind == "δ" else entry  # that coordinate is downward
        keep_force(self.working, reaction, script.calc(script.name(base, sub), formula, measure))


class _OnItsSupports(_Frame, ForStiffnessMatrix):
    """A frame for the stiffness matrix method."""

    force_letter = "M"
    force_step = "end-moments", "End moments"

    def introduce_elements(self) -> None:
        working, script, layout = self.working, self.script, self.layout
        script.step("element-matrices", "The transformation and element stiffness matrices", ("slope-deflection",))
        working.rigidity.state()
        EI, EA, L = map(letter, ("EI", "EA", "L"))
        if self.fixing:
            script.why(
                "Each end of a member is an element coordinate, whose deformation is its rotation from the chord. A "
                "unit rotation causes a moment of {near} there, and {far} at the far end.",
                near=4 * EI / L,
                far=2 * EI / L,
            )
        if layout.stretching:
            script.why(
                "The stretch of a member that has an EA is an element coordinate, whose stiffness is {k}.", k=EA / L
            )

    def applied_loads(self) -> list[Node]:
        self.script.why(
            "The load applied along a coordinate is the work that the loads do in its unit displacement, with the "
            "spans kept straight."
        )
        return self.loads_along_coordinates("W*", with_spans=True)
