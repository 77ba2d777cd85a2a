"""The direct stiffness method: each element's matrix is turned to the structure's coordinates and added in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from ...algebra import total
from ...trace.blocks import MatrixName
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.tree import NOUGHT, Name, Node, add
from ...trace.values import Value, derived, evaluated, geometry
from ..prose import series
from .idealisation import (
    ElementMatrices,
    ForDirectStiffness,
    Row,
    Spring,
    StiffnessElement,
    columns_of,
    geometric,
)

MOST_TO_SHOW_WHOLE = 12  # coordinates
MOST_TO_REPEAT = 4  # elements, of which each has its matrices printed even if another's are the same


class _Equations(NamedTuple):
    """The structure's stiffness matrix, and the net loads with the letter that they go by."""

    stiffness: Sequence[Mapping[int, Node]]
    loads: Sequence[Node]
    load_letter: str


class _Displacements(NamedTuple):
    """The value of every coordinate, and the printed vectors of the free (f) and the restrained (r) ones."""

    values: list[Value]
    vectors: dict[str, MatrixName]


def solve(structure: ForDirectStiffness) -> None:
    """Assembles the elements' matrices, solves for the displacements, and finds the forces from them."""
    elements = _element_matrices(structure)
    equations = _assemble(structure, elements)
    displacements = _displacements(structure, equations)
    structure.keep_displacements(displacements.values)
    structure.member_forces(elements, displacements.values)
    _reactions(structure, equations, displacements)
    structure.matrices.settle()


def end_forces(structure: ForDirectStiffness, printed: ElementMatrices, displacements: Sequence[Value]) -> list[Value]:
    """Prints Q = kTd + f, the forces on an element's ends in its own axes."""
    script, matrices, element = structure.script, structure.matrices, printed.element
    movements = [displacements[place] for place in element.places]
    if any(movement.value for movement in movements):
        labels = structure.labels_of(element.places)
        d = matrices.vector(Name("d", element.name), labels, movements, structure.flexibility_unit)
        formula = printed.k * printed.T * d if printed.T else printed.k * d
        if printed.own_loads:
            formula += printed.own_loads
        return matrices.entries(matrices.calc(Name("Q", element.name), formula, element.freedoms))
    if printed.own_loads:
        script.say("Its ends do not move, so its end forces are its fixed-end actions.")
        actions = matrices.entries(printed.own_loads)
    else:
        script.say("Its ends do not move, so it has no end forces.")
        actions = [evaluated(NOUGHT)] * len(element.freedoms)
    # Each force rests on the finding that the ends do not move.
    return [derived(lambda force, *_: force, action, *movements) for action in actions]


# The elements


def _element_matrices(structure: ForDirectStiffness) -> list[ElementMatrices]:
    script, elements = structure.script, structure.elements()
    found: list[ElementMatrices] = []
    by_likeness: dict[Hashable, ElementMatrices] = {}
    for element in elements:
        script.heading("{noun} {name}", noun=structure.element_noun.capitalize(), name=element.name)
        stiffness = element.stiffness()
        likeness = _likeness(element, stiffness)
        if likeness in by_likeness and len(elements) > MOST_TO_REPEAT:
            printed = by_likeness[likeness]
            script.say(
                "Its matrices are those of {noun} {other}, with the freedoms {places}.",
                noun=structure.element_noun,
                other=printed.element.name,
                places=series(structure.labels_of(element.places)),
            )
        else:
            printed = by_likeness[likeness] = _stiffness_matrices(structure, element, stiffness)
        found.append(_with_loads(structure, printed._replace(element=element)))
    return found


def _likeness(element: StiffnessElement, stiffness: list[Row]) -> Hashable:
    """What is equal for two elements that have the same matrices."""
    k = tuple((i, j, entry.evaluate()) for i, row in enumerate(stiffness) for j, entry in row.items())
    return k, tuple(tuple(row.items()) for row in element.transformation or ())


def _stiffness_matrices(
    structure: ForDirectStiffness, element: StiffnessElement, stiffness: list[Row]
) -> ElementMatrices:
    """Prints k and, where the element's axes are not the structure's, T and K = TᵀkT."""
    script, matrices, unit = structure.script, structure.matrices, structure.stiffness_unit
    labels = structure.labels_of(element.places)
    titles = element.freedoms if element.transformation else labels
    k = matrices.given(element.head, titles, titles, stiffness, unit)
    if not element.places:
        return ElementMatrices(element, k, None, k)
    if not element.transformation:
        script.why(
            "No transformation is needed, since the {noun}'s freedoms are coordinates of the structure.",
            noun=structure.element_noun,
        )
        return ElementMatrices(element, k, None, k)
    script.why(
        "Each column of the transformation matrix {T} lists how the ends move, in the {noun}'s own axes, when that "
        "coordinate alone has a unit value.",
        T=letter("T"),
        noun=structure.element_noun,
    )
    T = matrices.given(Name("T", element.name), titles, labels, geometric(element.transformation))
    return ElementMatrices(element, k, T, matrices.calc(Name("K", element.name), T.T * k * T, labels, labels, unit))


def _with_loads(structure: ForDirectStiffness, printed: ElementMatrices) -> ElementMatrices:
    """Prints an element's load vector, if it has one, and turns it to the structure's coordinates."""
    element = printed.element
    own_loads = element.load_vector(printed.k)
    if not own_loads or not element.places:
        return printed._replace(own_loads=own_loads)
    loads = own_loads
    if printed.T:
        labels = structure.labels_of(element.places)
        loads = structure.matrices.calc(Name("F⁰", element.name), printed.T.T * own_loads, labels)
    return printed._replace(own_loads=own_loads, loads=loads)


# The structure


class _Assembly:
    """The terms that add up to each entry of the structure's stiffness matrix, and of its vector of element loads."""

    def __init__(self, structure: ForDirectStiffness) -> None:
        self.structure = structure
        self.stiffness: list[dict[int, list[Node]]] = [defaultdict(list) for _ in structure.labels]
        self.loads: list[list[Node]] = [[] for _ in structure.labels]

    def add_element(self, printed: ElementMatrices) -> None:
        matrices, places = self.structure.matrices, printed.element.places
        if places:
            for place, row in zip(places, matrices.rows(printed.K), strict=True):
                for column, entry in row.items():
                    self.stiffness[place][places[column]].append(entry)
        if printed.loads:
            for place, entry in zip(places, matrices.entries(printed.loads), strict=True):
                self.loads[place].append(entry)

    def add_spring(self, spring: Spring) -> None:
        script = self.structure.script
        shares = {place: geometry(share) for place, share in spring.deformation.shares.items() if share}
        if not shares:
            return
        script.say(
            "The spring at {place} adds its stiffness, {stiffness}, at {coordinates}.",
            place=spring.place,
            stiffness=spring.stiffness,
            coordinates=series(self.structure.labels_of(shares)),
        )
        for place, share in shares.items():
            for column, other_share in shares.items():
                self.stiffness[place][column].append(share * spring.stiffness * other_share)
        initial = evaluated(spring.deformation.initial, in_full=True)
        if initial.value:
            lead = ("Its base moves, so the force that holds its joint still is",)
            force = script.calc(local("f"), spring.stiffness * initial, PURE, lead)
            for place, share in shares.items():
                self.loads[place].append(share * force)


def _assemble(structure: ForDirectStiffness, elements: Sequence[ElementMatrices]) -> _Equations:
    script, assembly = structure.script, _Assembly(structure)
    script.step("assembly", "Assembly")
    script.why(
        "Each {noun}'s entries are added into the rows and columns of the same numbers.", noun=structure.element_noun
    )
    for printed in elements:
        assembly.add_element(printed)
    for spring in structure.springs():
        assembly.add_spring(spring)
    sums = [{column: add(terms) for column, terms in row.items()} for row in assembly.stiffness]
    stiffness = _whole_matrix(structure, sums)
    script.tie(add(row.get(i, NOUGHT) for i, row in enumerate(stiffness)), _diagonal_by_energy(structure))
    return _Equations(stiffness, *_net_loads(structure, [add(terms) for terms in assembly.loads]))


def _whole_matrix(structure: ForDirectStiffness, sums: list[Row]) -> Sequence[Mapping[int, Node]]:
    """Prints the structure's stiffness matrix, if it is small enough."""
    script, matrices, labels = structure.script, structure.matrices, structure.labels
    if len(labels) > MOST_TO_SHOW_WHOLE:
        script.say("The whole matrix is given below, in its parts.")
        return sums
    return matrices.rows(matrices.given(Name("K"), labels, labels, sums, structure.stiffness_unit))


def _diagonal_by_energy(structure: ForDirectStiffness) -> Node:
    """A second route to the sum of K's diagonal: twice the strain energy of each coordinate's unit displacement."""
    deformations, terms = structure.deformations(), []
    for i, deformation in enumerate(deformations):
        for offset, stiffness in deformation.stiffness.items():
            other = deformations[i + offset].shares
            products = (share * other[place] for place, share in deformation.shares.items() if place in other)
            terms.append(stiffness * geometry(total(products)))
    return add(terms)


def _net_loads(structure: ForDirectStiffness, of_elements: list[Node]) -> tuple[Sequence[Node], str]:
    """Prints the loads on the joints, with those that the elements pass on to them. Returns them, and their letter."""
    matrices, labels, loads = structure.matrices, structure.labels, structure.joint_loads()
    applied = None
    if _any(loads):
        applied = matrices.vector(Name("F"), labels, loads, lead=("The loads on the joints:",))
    if not _any(of_elements):
        return matrices.entries(applied) if applied else loads, "F"
    passed_on: Node
    if structure.has_fixed_end_actions:
        passed_on = -matrices.vector(Name("F⁰"), labels, of_elements, lead=("The fixed-end actions, added up:",))
    else:
        passed_on = matrices.vector(Name("F⁰"), labels, of_elements, lead=("The load vectors, added up:",))
        if not applied:
            return matrices.entries(passed_on), "F⁰"
    net = matrices.calc(Name("P"), applied + passed_on if applied else passed_on, labels, lead=("The net loads:",))
    return matrices.entries(net), "P"


def _any(values: Sequence[Node]) -> bool:
    return any(value.evaluate() for value in values)


# The solution


def _places(structure: ForDirectStiffness, part: str) -> list[int]:
    """The coordinates that are free (f) or restrained (r)."""
    return structure.free if part == "f" else list(structure.prescribed)


def _stiffness_part(structure: ForDirectStiffness, equations: _Equations, parts: str) -> MatrixName:
    """Prints one part of the partitioned matrix, such as K_fr."""
    rows, columns = (_places(structure, part) for part in parts)
    entries = columns_of((equations.stiffness[place] for place in rows), columns)
    down, across = structure.labels_of(rows), structure.labels_of(columns)
    return structure.matrices.given(Name("K", parts), down, across, entries, structure.stiffness_unit)


def _load_part(structure: ForDirectStiffness, equations: _Equations, part: str) -> MatrixName:
    places = _places(structure, part)
    loads = [equations.loads[place] for place in places]
    return structure.matrices.vector(Name(equations.load_letter, part), structure.labels_of(places), loads)


def _displacements(structure: ForDirectStiffness, equations: _Equations) -> _Displacements:
    """Prints d_f = K_ff⁻¹(P_f − K_fr d_r)."""
    script, matrices = structure.script, structure.matrices
    d, unit = structure.displacement_letter, structure.flexibility_unit
    script.step(structure.displacement_step, "Partition, and the displacements")
    script.why("Partition the equations into the free coordinates (f) and those that the supports restrain (r).")
    vectors, settlements = {}, list(structure.prescribed.values())
    if _any(settlements):
        labels = structure.labels_of(structure.prescribed)
        vectors["r"] = matrices.vector(Name(d, "r"), labels, settlements, lead=("The supports' movements:",))
    if not structure.free:
        script.say("Every coordinate is restrained, so there is nothing to solve.")
        return _Displacements(structure.displacements([]), vectors)
    inverse = matrices.invert(_stiffness_part(structure, equations, "ff"), unit)
    loads: Node = _load_part(structure, equations, "f")
    if "r" in vectors:
        loads -= _stiffness_part(structure, equations, "fr") * vectors["r"]
    vectors["f"] = matrices.calc(Name(d, "f"), inverse * loads, structure.labels_of(structure.free), unit=unit)
    return _Displacements(structure.displacements(matrices.entries(vectors["f"])), vectors)


def _reactions(structure: ForDirectStiffness, equations: _Equations, displacements: _Displacements) -> None:
    """Prints R = K_rf d_f + K_rr d_r − P_r."""
    script, matrices, restrained = structure.script, structure.matrices, list(structure.prescribed)
    if not structure.reactions():
        return
    script.step("reactions", "Reactions")
    script.why("The equations of the restrained coordinates give the reactions.")
    terms = [_stiffness_part(structure, equations, "r" + part) * d for part, d in sorted(displacements.vectors.items())]
    if _any([equations.loads[place] for place in restrained]) or not terms:
        terms.append(-_load_part(structure, equations, "r"))
    R = matrices.calc(Name("R"), add(terms), structure.labels_of(restrained))
    forces = dict(zip(restrained, matrices.entries(R), strict=True))
    for place in structure.reactions():
        structure.keep_reaction(place, forces[place])
