"""A plane or space truss by the stiffness methods. Its coordinates are the movements of its joints."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ...algebra import ONE
from ...figures.truss import numbered_freedoms
from ...mechanics.truss import Triple, Truss, dot, tension
from ...model.quantities import Reaction
from ...model.structure import RIGID, Member, Stiffness, Vector
from ...model.units import FORCE
from ...trace.blocks import MatrixName
from ...trace.formulas import letter, local
from ...trace.measures import TENSION, Measure
from ...trace.tree import NOUGHT, Name, Node, add
from ...trace.values import Value, count, data, evaluated, geometry, named
from ..elements import Coefficients, axial_rigidity
from ..steps.resultants import scaled
from ..truss.counts import bar_geometry, free_stretches
from ..truss.statics import Statics, real_loads
from ..truss.working import TrussWorking
from . import direct_stiffness, stiffness_matrix
from .idealisation import (
    Deformation,
    ElementMatrices,
    ForDirectStiffness,
    ForStiffnessMatrix,
    Idealisation,
    Row,
    Shares,
    Spring,
    StiffnessElement,
    axial_deformation,
    axial_matrix,
    numbered,
    spring_deformation,
)


class _Coordinate(NamedTuple):
    """A joint's movement along an axis, with the stiffness of any support that resists it."""

    joint: str
    axis: Triple
    support: Stiffness | None

    @property
    def is_restrained(self) -> bool:
        return self.support is RIGID


def _coordinates(truss: Truss) -> list[_Coordinate]:
    """The free ones come first. At a sloping support they are along its own axes."""
    supports = {(link.joint, link.axis): link.stiffness for link in truss.links}
    found = []
    for name, joint in truss.structure.joints.items():
        x, y = joint.support.x_axis
        for axis in (truss.spread(Vector(x, y)), truss.spread(Vector(-y, x)), *truss.axes[2:]):
            found.append(_Coordinate(name, axis, supports.get((name, axis))))
    return sorted(found, key=lambda coordinate: coordinate.is_restrained)


def refusal(truss: Truss) -> str | None:
    """Why neither stiffness method applies, if neither does."""
    for bar in truss.bars:
        if not bar.is_extensible:
            return f"{bar.name} is rigid, so it has no stiffness matrix"
    return None if size(truss) else "no joint can move, so there is no displacement to find"


def size(truss: Truss) -> int:
    """How many displacements are unknown."""
    return sum(not coordinate.is_restrained for coordinate in _coordinates(truss))


def by_direct_stiffness(working: TrussWorking) -> None:
    direct_stiffness.solve(_WithSupports(working, number_supports=True))
    _remaining_reactions(working)


def by_stiffness_matrix(working: TrussWorking) -> None:
    stiffness_matrix.solve(_OnItsSupports(working, number_supports=False))
    _remaining_reactions(working)


def _remaining_reactions(working: TrussWorking) -> None:
    """Finds those that no matrix gave, from the equilibrium of their joints."""
    truss = working.truss
    waiting = [reaction for reaction in truss.restraints if reaction not in working.forces]
    if not waiting:
        return
    working.script.within("reactions", "Reactions")
    solver = Statics(truss, working.forces).joints().solver(working, real_loads(truss), working.forces, final=True)
    for reaction in waiting:
        value = solver[reaction]
        assert isinstance(value, Value)
        working.keep_force(reaction, value)


class _Truss(Idealisation):
    """Prints the bars' geometry, the coordinates and the free lengthenings, with which both methods start."""

    def __init__(self, working: TrussWorking, number_supports: bool) -> None:
        self.working, self.truss = working, working.truss
        self.coordinates = _coordinates(self.truss)
        self.places: dict[str, list[int]] = {joint: [] for joint in self.truss.points}
        for place, coordinate in enumerate(self.coordinates):
            self.places[coordinate.joint].append(place)
        prescribed = {i: self._settlement(each) for i, each in enumerate(self.coordinates) if each.is_restrained}
        super().__init__(working.script, working.rigidity, numbered(len(self.coordinates)), prescribed)
        bar_geometry(working, every_bar=False)
        self._show_coordinates(number_supports)
        if any(self.truss.free.values()):
            self.script.step("free-lengthening", "Changes of length")
        self.free_lengthenings = free_stretches(working)

    def _settlement(self, coordinate: _Coordinate) -> Value:
        return data(dot(coordinate.axis, self.truss.settlements[coordinate.joint]))

    def _show_coordinates(self, number_supports: bool) -> None:
        script = self.script
        script.step("coordinates", "Coordinates")
        if len(self.free) == 1:
            sentences = [script.words("The joints' movements are numbered as in the figure, and the first is unknown.")]
        else:
            template = "The joints' movements are numbered as in the figure, and the first {free} are unknown."
            sentences = [script.words(template, free=count(len(self.free)))]
        if number_supports:
            sentences.append(("Those that the supports prescribe come last.",))
        if any(joint.support.angle for joint in self.truss.structure.supported):
            sentences.append(("At a sloping support they are along its own axes.",))
        script.paragraph(*sentences)
        drawn = [coordinate for coordinate in self.coordinates if number_supports or not coordinate.is_restrained]
        arrows = [(coordinate.joint, coordinate.axis) for coordinate in drawn]
        draw = partial(numbered_freedoms, script.lettering, self.truss, arrows)
        script.figure("The coordinates, in their positive senses.", draw)

    def cosines(self, bar: Member, joint: str) -> Shares:
        """How far each coordinate of one of a bar's joints moves that end along it."""
        run = self.truss.runs[bar]
        return {place: dot(self.coordinates[place].axis, run) / bar.length for place in self.places[joint]}

    def stretch(self, bar: Member) -> Shares:
        """How much each coordinate of its joints lengthens a bar."""
        return {place: -cosine for place, cosine in self.cosines(bar, bar.start).items()} | self.cosines(bar, bar.end)

    def member_deformations(self) -> list[Deformation]:
        deformations = []
        for bar in self.truss.bars:
            shares = self.stretch(bar)
            settlements = [geometry(shares[j]) * self.prescribed[j] for j in shares if j in self.prescribed]
            initial = add(settlements) - self.free_lengthenings.get(bar, NOUGHT)
            deformation = axial_deformation(bar.name, shares, Coefficients(self.script, bar))
            deformations.append(deformation._replace(initial=initial, keep=partial(self._keep_tension, bar)))
        return deformations

    def _keep_tension(self, bar: Member, force: Value) -> None:
        self.working.keep_force(tension(bar), named(self.working.name(tension(bar)), force))

    def springs(self) -> list[Spring]:
        springs = []
        for place, coordinate in enumerate(self.coordinates):
            joint, _, k = coordinate
            if k is not None and k is not RIGID:
                initial = -self._settlement(coordinate)
                springs.append(Spring(joint, spring_deformation(f"spring {joint}", {place: ONE}, k, initial)))
        return springs

    def joint_loads(self) -> list[Node]:
        loads = real_loads(self.truss)
        return [
            add(size * geometry(dot(direction, axis)) for size, direction in loads[joint])
            for joint, axis, _ in self.coordinates
        ]

    def keep_displacements(self, displacements: Sequence[Value]) -> None:
        for joint, axis in self.truss.freedoms:
            parts = (
                geometry(self.coordinates[place].axis[axis]) * displacements[place] for place in self.places[joint]
            )
            self.working.moves[joint, axis] = evaluated(add(parts))


class _Bar(StiffnessElement):
    """A pin-ended bar, whose freedoms are the movements of its two ends along it."""

    def __init__(self, structure: _Truss, bar: Member) -> None:
        self.structure, self.bar, self.name = structure, bar, bar.name
        self.freedoms = [(letter("u", joint),) for joint in bar.ends[0]]
        start, end = (structure.cosines(bar, joint) for joint in bar.ends[0])
        self.places = [*start, *end]
        self.transformation = [dict(enumerate(start.values())), dict(enumerate(end.values(), len(start)))]

    def stiffness(self) -> list[Row]:
        return axial_matrix(Coefficients(self.structure.script, self.bar).axial_stiffness())

    def load_vector(self, k: MatrixName) -> MatrixName | None:
        """Prints the fixed-end actions of a bar that is heated or does not fit."""
        script, bar = self.structure.script, self.bar
        if bar not in self.structure.free_lengthenings:
            return None
        EA, e, L = map(letter, ("EA", "e", "L"))
        script.why(
            "To hold a bar with a free lengthening to its length, its joints press on it with {f}.", f=EA * e / L
        )
        formula = axial_rigidity(bar) * self.structure.free_lengthenings[bar] / data(bar.length)
        thrust = script.calc(local("f", "u"), formula, Measure(FORCE), names=False)
        return self.structure.matrices.vector(Name("f", bar.name), self.freedoms, [thrust, -thrust])


class _WithSupports(_Truss, ForDirectStiffness):
    """A truss for the direct stiffness method."""

    element_noun = "bar"

    def elements(self) -> list[_Bar]:
        self.script.step("member-matrices", "The bars' matrices", uses=("truss-element",))
        self.working.rigidity.state()
        self.script.why(
            "A bar has the axial stiffness {k}, and its direction cosines give the movements {u} of its ends along it.",
            k=letter("EA") / letter("L"),
            u=letter("u"),
        )
        return [_Bar(self, bar) for bar in self.truss.bars]

    def member_forces(self, elements: Sequence[ElementMatrices], displacements: Sequence[Value]) -> None:
        """A bar has one force, so its product kTd is written out as one line."""
        working, script, rigidity = self.working, self.script, self.working.rigidity
        script.step("bar-forces-found", "Bar forces")
        script.why(
            "A bar's tension is {k} times its stretch, less any that is free. The stretch is its cosines times its "
            "ends' movements.",
            k=letter("EA") / letter("L"),
        )
        if rigidity.node:
            script.why(
                "The movements are taken times {EA}, as printed above, so that factor cancels.", EA=rigidity.node
            )
        movements = [evaluated(displacement * rigidity.number) for displacement in displacements]
        for bar in self.truss.bars:
            terms = [scaled(working, movements[place], share) for place, share in self.stretch(bar).items() if share]
            if bar in self.free_lengthenings:
                terms.append(-(rigidity.number * self.free_lengthenings[bar]))
            formula = rigidity.multiple(bar) * add(terms) / data(bar.length)
            working.keep_force(tension(bar), script.calc(working.name(tension(bar)), formula, TENSION, names=False))

    def reactions(self) -> list[int]:
        """Those of a sloping support come later, from its joint."""
        return [place for place in self.prescribed if self.coordinates[place].axis in self.truss.axes]

    def keep_reaction(self, place: int, force: Value) -> None:
        working, (joint, axis, _) = self.working, self.coordinates[place]
        reaction = Reaction("HVZ"[self.truss.axes.index(axis)], joint)
        entry, measure = named(Name("R", str(place + 1)), force), working.symbol(reaction)[2]
        working.keep_force(reaction, self.script.calc(working.name(reaction), entry, measure))


class _OnItsSupports(_Truss, ForStiffnessMatrix):
    """A truss for the stiffness matrix method."""

    force_letter = "N"
    force_step = "bar-forces-found", "Bar forces"

    def introduce_elements(self) -> None:
        self.script.step("element-matrices", "The transformation and element stiffness matrices", ("bar-element",))
        self.working.rigidity.state()
        self.script.why(
            "Each bar's stretch is an element coordinate, whose stiffness is {k}.", k=letter("EA") / letter("L")
        )

    def applied_loads(self) -> list[Node]:
        loads = self.joint_loads()
        return [loads[place] for place in self.free]
