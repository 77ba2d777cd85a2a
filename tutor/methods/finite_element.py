"""An axial bar by two-noded finite elements."""

from __future__ import annotations

from collections.abc import Iterator

from ..algebra import ZERO, Scalar, total
from ..figures.bars import loaded_bar, shape_functions
from ..model import loads as model
from ..model.bodies import Bar, Element
from ..model.problem import Problem
from ..model.units import AREA, EXPANSION, FORCE, INTENSITY, LENGTH, STRESS, TEMPERATURE, UNIT_WEIGHT
from ..trace.blocks import Check, Inline
from ..trace.formulas import data, letter, local
from ..trace.matrices import Matrices
from ..trace.measures import SHEAR, Measure
from ..trace.recorder import Balance
from ..trace.scene import Scene
from ..trace.tree import Name, Node, Num, add
from .body import BodyWorking
from .prose import series

_MOVEMENT = Measure(LENGTH, small=True)
_STRESS = Measure(STRESS, ("tension", "compression"))


class BarWorking(BodyWorking):
    title = "Axial bar by finite elements"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Bar)
        self.bar, self.nodes = problem.body, list(problem.structure.joints)
        self.matrices = Matrices(self.work)
        self.applied: list[Node] = []
        self.reactions: list[Name] = []

    def draw(self) -> Scene:
        return loaded_bar(self.work.lettering, self.problem, self.bar)

    def facts(self) -> Iterator[Inline]:
        work, held = self.work, [joint.name for joint in self.structure.supported]
        yield work.words(
            "A bar has the nodes 1 to {}, and is fixed at {}.", self.nodes[-1], series(f"node {name}" for name in held)
        )
        for member, A, E in self.bar.elements:
            sizes = (
                work.amount(size, dimension, True)
                for size, dimension in ((member.length, LENGTH), (A, AREA), (E, STRESS))
            )
            yield work.words("Element {} has the length {}, the area {} and the modulus {}.", member.start, *sizes)
        if self.bar.weight:
            yield work.words("Its weight per volume is {}.", work.amount(self.bar.weight, UNIT_WEIGHT, True))
        for load in self.problem.loads:
            if isinstance(load, model.JointForce):
                yield work.words("Node {} carries {}.", load.joint, work.amount(load.size, FORCE, True))
            elif isinstance(load, model.Settlement):
                yield work.words("Node {} is moved by {}.", load.joint, work.lettering.movement(load.size, True))
            elif isinstance(load, model.DistributedLoad):
                yield work.words(
                    "Element {} carries {} along it.", load.member.start, work.amount(load.first, INTENSITY, True)
                )
            elif isinstance(load, model.Misfit):
                yield work.words(
                    "Element {} was made too long by {}.", load.member.start, work.lettering.movement(load.size, True)
                )
            elif isinstance(load, model.Temperature):
                sizes = (work.amount(size, d, True) for size, d in ((load.top, TEMPERATURE), (load.alpha, EXPANSION)))
                yield work.words(
                    "Element {} is warmed by {}, with a coefficient of expansion of {}.", load.member.start, *sizes
                )
        yield ("Loads and displacements are positive from node 1 onward.",)

    def _on(self, element: Element) -> tuple[list[Node], list[Node]]:
        """The loads spread along it, in all, and the strains that it would take if free."""
        member, spread, strains = element.member, list[Node](), list[Node]()
        if self.bar.weight:
            spread.append(data(self.bar.weight) * data(element.A) * data(member.length))
        for load in (load for load in self.problem.loads if getattr(load, "member", None) is member):
            if isinstance(load, model.DistributedLoad):
                spread.append(data(load.first) * data(member.length))
            elif isinstance(load, model.Temperature):
                strains.append(data(load.alpha) * data(load.top))
            elif isinstance(load, model.Misfit):
                strains.append(data(load.size) / data(member.length))
        return spread, strains

    def _shape_functions(self) -> None:
        work, x, L = self.work, self.work.x, letter("L")
        work.step("shape-functions", "The element", ("bar-element",))
        line = letter("N", "1") * letter("u", "i") + letter("N", "2") * letter("u", "j")
        work.rule(letter("u"), line, ("Within an element from node i to node j, the displacement is taken as linear:",))
        work.rule(letter("N", "1"), 1 - x / L)
        work.rule(letter("N", "2"), x / L)
        work.figure("The two shape functions.", shape_functions)
        work.say("The strain is then the same all along it, and its stiffness matrix is AE/L times [1, −1; −1, 1].")

    def _element(self, element: Element, forces: dict[str, list[Node]]) -> Scalar:
        work, member = self.work, element.member
        work.heading("Element {}", member.start)
        stiffness = work.calc(
            work.name("k", member.start), data(element.A) * data(element.E) / data(member.length), Measure(INTENSITY)
        )
        labels: list[Inline] = [(node,) for node in member.ends[0]]
        k = stiffness.value
        self.matrices.given(Name("K", member.start), labels, labels, [{0: k, 1: -k}, {0: -k, 1: k}])
        spread, strains = self._on(element)
        ends: list[list[Node]] = [[], []]
        if spread:
            work.why("The shape functions share a load that is spread along an element equally between its nodes.")
            half = work.calc(work.name("W", member.start), add(spread) / 2, SHEAR, ("At each node,",))
            self.applied += spread
            ends = [[half], [half]]
        if strains:
            work.why("An element that would lengthen pushes its two nodes apart, with AE times its free strain.")
            push = work.calc(work.name("P", member.start), data(element.A) * data(element.E) * add(strains), SHEAR)
            ends = [[*ends[0], -push], [*ends[1], push]]
        if spread or strains:
            self.matrices.vector(Name("f", member.start), labels, [add(own).evaluate() for own in ends])
        for node, own in zip(member.ends[0], ends, strict=True):
            forces[node] += own
        return k

    def solve(self) -> None:
        work, nodes, elements = self.work, self.nodes, self.bar.elements
        self._shape_functions()
        work.step("elements", "Element matrices and load vectors", ("bar-element",))
        forces: dict[str, list[Node]] = {node: [] for node in nodes}
        stiffnesses = [self._element(element, forces) for element in elements]
        for load in self.problem.loads:
            if isinstance(load, model.JointForce):
                forces[load.joint].append(data(load.size))
                self.applied.append(data(load.size))
        work.step("assembly", "Assembly")
        work.why("Where two elements share a node, their stiffnesses and their loads add.")
        rows: list[dict[int, Scalar]] = [{} for _ in nodes]
        for index, k in enumerate(stiffnesses):
            for i, j in ((0, 0), (0, 1), (1, 0), (1, 1)):
                rows[index + i][index + j] = rows[index + i].get(index + j, ZERO) + (k if i == j else -k)
        labels: list[Inline] = [(node,) for node in nodes]
        self.matrices.given(Name("K"), labels, labels, rows)
        loads = [
            work.calc(work.name("F", node), add(own), SHEAR, names=False) if own else local("F", node)
            for node, own in forces.items()
        ]
        self.matrices.vector(Name("F"), labels, [load.value for load in loads])
        moves = self._displacements(rows, loads)
        work.step("stresses", "Stresses")
        for element, first, second in zip(elements, moves, moves[1:], strict=False):
            member, strains = element.member, self._on(element)[1]
            strain = add([(second - first) / data(member.length), *(-own for own in strains)])
            stress = work.calc(work.name("σ", member.start), data(element.E) * strain, _STRESS)
            self.give(f"stress_{member.start}", stress, _STRESS)
        if any(self._on(element)[0] for element in elements):
            work.say("Each is the mean stress in its element, which is the true stress at its middle.")
        work.step("reactions", "Reactions")
        work.why("The rows that were struck out give the reactions: R = Ku − F.")
        for index, node in enumerate(nodes):
            if self.structure.joints[node].support.holds:
                terms = [*(Num(k) * moves[j] for j, k in rows[index].items()), -loads[index]]
                self.reactions.append(
                    self.give(f"R_{node}", work.calc(work.name("R", node), add(terms), SHEAR, names=False), SHEAR)
                )
        self.matrices.settle()

    def _displacements(self, rows: list[dict[int, Scalar]], loads: list[Name]) -> list[Name]:
        work, moves = self.work, dict[int, Name]()
        work.step("displacements", "Displacements")
        for index, joint in enumerate(self.structure.joints.values()):
            if joint.support.holds:
                moved = total(
                    own.size
                    for own in self.problem.loads
                    if isinstance(own, model.Settlement) and own.joint == joint.name
                )
                moves[index] = work.name("u", joint.name).bound(moved)
        work.say(
            "The supports give {}. Strike out their rows; the others are Ku = F.",
            series(work.equals(own, LENGTH, True) for own in moves.values()),
        )
        unknowns = {
            index: work.unknown("u", node, _MOVEMENT) for index, node in enumerate(self.nodes) if index not in moves
        }
        balances = [
            Balance(
                (f"Node {self.nodes[i]}:",),
                add(Num(k) * (moves.get(j) or unknowns[j].name) for j, k in rows[i].items()),
                loads[i],
                names=False,
                numbers=True,
            )
            for i in unknowns
        ]
        moves |= dict(zip(unknowns, work.solve(balances, list(unknowns.values())), strict=True)) if unknowns else {}
        return [self.give(f"u_{node}", moves[index], _MOVEMENT) for index, node in enumerate(self.nodes)]

    def balance(self) -> list[Check]:
        left_over = self.work.calc(local("ΣF"), add([*self.reactions, *self.applied]), SHEAR, names=False).value
        self.work.mark_last(not left_over)
        return [Check("The forces along the bar balance", not left_over)]
