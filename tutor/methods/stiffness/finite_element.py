"""An axial bar by two-noded finite elements, which the direct stiffness method assembles and solves."""

from __future__ import annotations

from collections.abc import Sequence

from ...algebra import ONE, total
from ...figures.bars import shape_functions
from ...model.bodies import BarElement
from ...model.units import INTENSITY, LENGTH, STRESS
from ...trace.blocks import MatrixName
from ...trace.formulas import letter
from ...trace.measures import SHEAR, Measure
from ...trace.script import Script
from ...trace.tree import Name, Node, add
from ...trace.values import Value, data, named
from ..elements import Coefficients
from ..prose import series
from . import direct_stiffness
from .axial_bar import BarWorking
from .idealisation import (
    Deformation,
    ElementMatrices,
    ForDirectStiffness,
    Row,
    StiffnessElement,
    axial_deformation,
    axial_matrix,
)

_MOVEMENT = Measure(LENGTH, small=True)
_STRESS = Measure(STRESS, ("tension", "compression"))


def solve(working: BarWorking) -> None:
    """Finds the nodes' displacements, the elements' stresses and the reactions."""
    _shape_functions(working.script)
    direct_stiffness.solve(_Mesh(working))


def _shape_functions(script: Script) -> None:
    x, L = script.x, letter("L")
    script.step("shape-functions", "The element", ("bar-element",))
    line = letter("N", "1") * letter("u", "i") + letter("N", "2") * letter("u", "j")
    script.rule(letter("u"), line, ("Within an element from node i to node j, the displacement is taken as linear:",))
    script.rule(letter("N", "1"), 1 - x / L)
    script.rule(letter("N", "2"), x / L)
    script.figure("The two shape functions.", shape_functions)
    script.say("The strain is then the same all along it, and its stiffness matrix is AE/L times [1, −1; −1, 1].")


class _Mesh(ForDirectStiffness):
    """The bar's nodes and elements. Each node's displacement is a coordinate, which is labelled by that node."""

    element_noun = "element"
    displacement_step = "displacements"
    displacement_letter = "u"
    has_fixed_end_actions = False

    def __init__(self, working: BarWorking) -> None:
        self.working, loads = working, working.problem.loads
        self.nodes = list(working.structure.joints)
        prescribed = {
            place: data(total(load.size for load in loads.at(node).settlements))
            for place, node in enumerate(self.nodes)
            if working.structure.joints[node].support.holds
        }
        super().__init__(working.script, None, [(node,) for node in self.nodes], prescribed)

    def elements(self) -> list[_LinearElement]:
        self.script.step("elements", "Element matrices and load vectors", ("bar-element",))
        return [_LinearElement(self, element) for element in self.working.bar.elements]

    def member_deformations(self) -> list[Deformation]:
        return [
            axial_deformation(member.name, {first: -ONE, first + 1: ONE}, Coefficients(self.script, member))
            for first, member in enumerate(self.working.structure.members)
        ]

    def joint_loads(self) -> list[Node]:
        loads = self.working.problem.loads
        return [add(data(load.size) for load in loads.at(node).joint_forces) for node in self.nodes]

    def keep_displacements(self, displacements: Sequence[Value]) -> None:
        script = self.script
        found = [named(script.name("u", node), value) for node, value in zip(self.nodes, displacements, strict=True)]
        known = series(script.equals(found[place], LENGTH) for place in self.prescribed)
        script.say("The supports give {known}.", known=known)
        for place in self.free:
            script.restate(found[place], _MOVEMENT)
        for node, u in zip(self.nodes, found, strict=True):
            self.working.give(f"u_{node}", u, _MOVEMENT)

    def member_forces(self, elements: Sequence[ElementMatrices], displacements: Sequence[Value]) -> None:
        working, script = self.working, self.script
        script.step("stresses", "Stresses")
        for element in working.bar.elements:
            member = element.member
            first, second = (working.answer(f"u_{node}") for node in member.ends[0])
            strain = add([(second - first) / data(member.length), *(-free for free in working.free_strains(element))])
            stress = script.calc(script.name("σ", member.start), data(element.E) * strain, _STRESS)
            working.give(f"stress_{member.start}", stress, _STRESS)
        if any(map(working.spread_loads, working.bar.elements)):
            script.say("Each is the mean stress in its element, which is the true stress at its middle.")

    def keep_reaction(self, place: int, force: Value) -> None:
        node = self.nodes[place]
        reaction = named(self.script.name("R", node), force)
        self.script.restate(reaction, SHEAR)
        self.working.give(f"R_{node}", reaction, SHEAR)


class _LinearElement(StiffnessElement):
    """A length of the bar between two nodes, along which the displacement is linear."""

    def __init__(self, mesh: _Mesh, element: BarElement) -> None:
        self.mesh, self.element, self.name = mesh, element, element.member.start
        self.places = [mesh.nodes.index(node) for node in element.member.ends[0]]
        self.freedoms = mesh.labels_of(self.places)
        self.transformation = None

    @property
    def head(self) -> Name:
        return Name("K", self.name)

    def stiffness(self) -> list[Row]:
        """Prints AE/L on the way."""
        script, (member, A, E) = self.mesh.script, self.element
        formula = data(A) * data(E) / data(member.length)
        return axial_matrix(script.calc(script.name("k", self.name), formula, Measure(INTENSITY)))

    def load_vector(self, k: MatrixName) -> MatrixName | None:
        """Prints the nodal loads that stand for the loads along it, and for its free strain."""
        working, script, element = self.mesh.working, self.mesh.script, self.element
        spread, strains = working.spread_loads(element), working.free_strains(element)
        first: list[Node] = []
        second: list[Node] = []
        if spread:
            script.why("The shape functions share a load that is spread along an element equally between its nodes.")
            half = script.calc(script.name("W", self.name), add(spread) / 2, SHEAR, ("At each node,",))
            first.append(half)
            second.append(half)
        if strains:
            script.why("An element that would lengthen pushes its two nodes apart, with AE times its free strain.")
            push = script.calc(script.name("P", self.name), data(element.A) * data(element.E) * add(strains), SHEAR)
            first.append(-push)
            second.append(push)
        if not first:
            return None
        return self.mesh.matrices.vector(Name("f", self.name), self.freedoms, [add(first), add(second)])
