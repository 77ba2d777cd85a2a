"""The principle of virtual work: the work of a unit case's forces on the strains and movements of a real case.

The sum is written here once. What it needs from a frame or a truss is the `PrimaryStructure`.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from enum import IntEnum
from typing import ClassVar, NamedTuple

from ...caching import cached_property
from ...mechanics.redundants import Redundant, Stress
from ...model.structure import Stiffness, is_spring
from ...trace.blocks import Inline
from ...trace.measures import Measure
from ...trace.page import Part
from ...trace.script import Script
from ...trace.tree import Integral, Limits, Mul, Name, Node, add
from ...trace.values import Value, derived, evaluated
from ..elements import spring_stiffness
from ..rigidity import Rigidity
from ..working import Working
from .cases import Case, InternalForces, Label, Letters, Target

Pair = tuple[InternalForces, InternalForces]  # a real case and a unit one


class Notation(NamedTuple):
    """The words and formulas in which one kind of structure states virtual work."""

    structure: str  # as in "the primary truss"
    forces: str  # as in "the moments that the loads cause"
    loads_caption: str
    letters: Letters
    displacement: Part  # each of these is what one member adds to a sum
    gap: Part
    flexibility: Part
    energy: Part
    energy_rate: Callable[[Name], Part]

    def unit_caption(self, number: int) -> str:
        return f"The {self.forces} under a unit value of redundant {number}."


class Spring(NamedTuple):
    """A spring's force, in shares of the internal forces, and its stiffness."""

    force: Stress
    stiffness: Node


class Settlement(NamedTuple):
    """A reaction, in shares of the internal forces, and how far its support moves along it."""

    force: Stress
    movement: Node


class Product(NamedTuple):
    """Two cases, and the terms that the members' main strain gives to their work, times the drawn-out rigidity."""

    real: InternalForces
    unit: InternalForces
    terms: Sequence[Node]


class Detail(IntEnum):
    """How much of a sum is shown between its terms and its total."""

    TOTAL = 0
    TERM_VALUES = 1
    ANTIDERIVATIVES = 2


class PrimaryStructure(ABC):
    """A determinate structure, or what is left of an indeterminate one when its `releases` are made."""

    notation: ClassVar[Notation]
    most_detail: ClassVar[Detail]
    springs: Sequence[Spring]
    settlements: Sequence[Settlement]

    def __init__(self, working: Working, rigidity: Rigidity, releases: Sequence[Redundant]) -> None:
        self.working, self.script = working, working.script
        self.rigidity, self.releases = rigidity, releases

    @cached_property
    def yielding(self) -> list[Redundant]:
        """The forces whose springs or supports move, and so do work."""
        sprung = [force for spring in self.springs for force in spring.force]
        settled = [force for settlement in self.settlements for force in settlement.force]
        return list(dict.fromkeys([*sprung, *settled]))

    @abstractmethod
    def symbol(self, force: Redundant) -> Name:
        """A released force's name, for a sentence."""

    @abstractmethod
    def analyse(self, case: Case, label: Label) -> InternalForces:
        """Prints the statics of one case, and returns its internal forces."""

    @abstractmethod
    def tie_to_equilibrium(self, unit: InternalForces, target: Target) -> None:
        """Has the checker balance the forces under a unit action at a target, joint by joint.

        The displacement alone would not check them where the real forces are zero.
        """

    @abstractmethod
    def real_forces(self, where: InternalForces) -> InternalForces:
        """The real structure's forces, as found earlier in the working. They are needed only `where` others act."""

    @abstractmethod
    def load_at(self, target: Target) -> Value:
        """The real load that acts at a target, in its direction. It is zero if there is none."""

    @abstractmethod
    def draw(self, caption: str, forces: InternalForces, action: Redundant | Target | None = None) -> None:
        """Draws a case's forces, unless there are none, with the unit action that causes them."""

    @abstractmethod
    def tabulate(self, columns: Sequence[InternalForces], pairs: Sequence[Pair]) -> list[Product]:
        """Prints some cases side by side, member by member, and returns the product of each pair."""

    def is_found_whole(self, key: Hashable) -> bool:
        """Whether a loaded case gives all of a force. It may leave out a state of self-stress that strains nothing."""
        return True

    def other_strains(self, real: InternalForces, unit: InternalForces) -> Iterator[Node]:
        """The work on the members' lesser strains, such as a frame's stretching."""
        return iter(())

    @abstractmethod
    def free_strains(self, unit: InternalForces) -> Iterator[Node]:
        """The work on the strains that no force causes: those of temperature and of lack of fit."""

    def counted(self, terms: list[Node]) -> list[Node]:
        """The members' terms that go into a sum. Marking may leave one out, as a student would."""
        return self.script.rules.apply("work-terms", terms, self.script.steps[-1].id)


def virtual_work(
    primary: PrimaryStructure,
    head: Name,
    product: Product,
    measure: Measure,
    lead: Inline = (),
    detail: Detail = Detail.ANTIDERIVATIVES,
) -> Value:
    """Prints the displacement along a unit action, times the drawn-out rigidity, and returns it."""
    script, detail = primary.script, min(detail, primary.most_detail)
    others = _other_work(primary, product)
    other_values = [evaluated(primary.rigidity.number * term) for term in others]
    via = []
    if detail >= Detail.ANTIDERIVATIVES and not script.style.brief and product.terms:
        via.append(add([*map(integrated_out, product.terms), *other_values]))
    if detail >= Detail.TERM_VALUES and len(product.terms) + len(others) > 1:
        via.append(add([*map(evaluated, product.terms), *other_values]))
    return script.calc(head, _whole_sum(primary, product, others), measure, lead, via=via, names=False)


def virtual_work_unprinted(primary: PrimaryStructure, product: Product) -> Value:
    """The same sum with no line, for an entry of a matrix."""
    return evaluated(_whole_sum(primary, product, _other_work(primary, product)))


def _whole_sum(primary: PrimaryStructure, product: Product, others: Sequence[Node]) -> Node:
    if others and primary.rigidity.node:
        return add([*product.terms, primary.rigidity.number * add(others)])
    return add([*product.terms, *others])


def _other_work(primary: PrimaryStructure, product: Product) -> list[Node]:
    """All but the members' main terms: lesser strains, springs and, under the real loads, whatever is imposed."""
    real, unit, _ = product
    others = [*primary.other_strains(real, unit), *_spring_work(primary, real, unit)]
    if real.label.is_loaded:
        others += imposed_work(primary, unit)
    return others


def _spring_work(primary: PrimaryStructure, real: InternalForces, unit: InternalForces) -> Iterator[Node]:
    for spring in primary.springs:
        real_force, unit_force = real.combined(spring.force), unit.combined(spring.force)
        if real_force.value and unit_force.value:
            primary.script.why("A spring adds the product of its two forces, divided by its stiffness.")
            yield real_force * unit_force / spring.stiffness


def imposed_work(primary: PrimaryStructure, unit: InternalForces) -> list[Node]:
    """What the free strains and the supports' movements add to a displacement."""
    terms = list(primary.free_strains(unit))
    for settlement in primary.settlements:
        reaction = unit.combined(settlement.force)
        if reaction.value:
            primary.script.why(
                "Where a support moves, the unit reaction does external work on that movement, which is subtracted."
            )
            terms.append(-(reaction * settlement.movement))
    return terms


def spring_energies(script: Script, springs: Iterable[tuple[Node, Stiffness]]) -> Iterator[Node]:
    """The strain energy of each spring, from its force and its stiffness. A rigid or a free one stores none."""
    for force, stiffness in springs:
        if is_spring(stiffness) and force.evaluate():
            script.why("The strain energy of a spring is the square of its force, over twice its stiffness.")
            yield force**2 / (2 * spring_stiffness(stiffness))


def integrated_out(term: Node) -> Node:
    """An integral, or a multiple of one, written as its antiderivative between its limits."""
    if isinstance(term, Integral):
        return Limits(derived(term.x.primitive, term.body), term.x, term.low, term.high)
    if isinstance(term, Mul):
        return Mul(tuple(map(integrated_out, term.factors)))
    return term
