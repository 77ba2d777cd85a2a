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
from ..trace.formulas import letter, local
from ..trace.matrices import Matrices
from ..trace.measures import SHEAR, Measure
from ..trace.scene import Scene
from ..trace.script import Balance
from ..trace.tree import Name, Node, Num, add
from ..trace.values import data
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
        self.matrices = Matrices(self.script)
        self.applied: list[Node] = []
        self.reactions: list[Name] = []

    def draw(self) -> Scene:
        return loaded_bar(self.script.lettering, self.problem, self.bar)

    def facts(self) -> Iterator[Inline]:
        script, held = self.script, [joint.name for joint in self.structure.supported]
        yield script.words(
            "A bar has the nodes 1 to {}, and is fixed at {}.", self.nodes[-1], series(f"node {name}" for name in held)
        )
        for member, A, E in self.bar.elements:
            sizes = (
                script.amount(size, dimension, True)
                for size, dimension in ((member.length, LENGTH), (A, AREA), (E, STRESS))
            )
            yield script.words("Element {} has the length {}, the area {} and the modulus {}.", member.start, *sizes)
        if self.bar.weight:
            yield script.words("Its weight per volume is {}.", script.amount(self.bar.weight, UNIT_WEIGHT, True))
        for load in self.problem.loads:
            if isinstance(load, model.JointForce):
                yield script.words("Node {} carries {}.", load.joint, script.amount(load.size, FORCE, True))
            elif isinstance(load, model.Settlement):
                yield script.words("Node {} is moved by {}.", load.joint, script.lettering.movement(load.size, True))
            elif isinstance(load, model.DistributedLoad):
                yield script.words(
                    "Element {} carries {} along it.", load.member.start, script.amount(load.first, INTENSITY, True)
                )
            elif isinstance(load, model.Misfit):
                yield script.words(
                    "Element {} was made too long by {}.", load.member.start, script.lettering.movement(load.size, True)
                )
            elif isinstance(load, model.Temperature):
                sizes = (script.amount(size, d, True) for size, d in ((load.top, TEMPERATURE), (load.alpha, EXPANSION)))
                yield script.words(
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
        script, x, L = self.script, self.script.x, letter("L")
        script.step("shape-functions", "The element", ("bar-element",))
        line = letter("N", "1") * letter("u", "i") + letter("N", "2") * letter("u", "j")
        script.rule(
            letter("u"), line, ("Within an element from node i to node j, the displacement is taken as linear:",)
        )
        script.rule(letter("N", "1"), 1 - x / L)
        script.rule(letter("N", "2"), x / L)
        script.figure("The two shape functions.", shape_functions)
        script.say("The strain is then the same all along it, and its stiffness matrix is AE/L times [1, −1; −1, 1].")

    def _element(self, element: Element, forces: dict[str, list[Node]]) -> Scalar:
        script, member = self.script, element.member
        script.heading("Element {}", member.start)
        stiffness = script.calc(
            script.name("k", member.start), data(element.A) * data(element.E) / data(member.length), Measure(INTENSITY)
        )
        labels: list[Inline] = [(node,) for node in member.ends[0]]
        k = stiffness.value
        self.matrices.given(Name("K", member.start), labels, labels, [{0: k, 1: -k}, {0: -k, 1: k}])
        spread, strains = self._on(element)
        ends: list[list[Node]] = [[], []]
        if spread:
            script.why("The shape functions share a load that is spread along an element equally between its nodes.")
            half = script.calc(script.name("W", member.start), add(spread) / 2, SHEAR, ("At each node,",))
            self.applied += spread
            ends = [[half], [half]]
        if strains:
            script.why("An element that would lengthen pushes its two nodes apart, with AE times its free strain.")
            push = script.calc(script.name("P", member.start), data(element.A) * data(element.E) * add(strains), SHEAR)
            ends = [[*ends[0], -push], [*ends[1], push]]
        if spread or strains:
            self.matrices.vector(Name("f", member.start), labels, [add(own).evaluate() for own in ends])
        for node, own in zip(member.ends[0], ends, strict=True):
            forces[node] += own
        return k

    def solve(self) -> None:
        script, nodes, elements = self.script, self.nodes, self.bar.elements
        self._shape_functions()
        script.step("elements", "Element matrices and load vectors", ("bar-element",))
        forces: dict[str, list[Node]] = {node: [] for node in nodes}
        stiffnesses = [self._element(element, forces) for element in elements]
        for load in self.problem.loads:
            if isinstance(load, model.JointForce):
                forces[load.joint].append(data(load.size))
                self.applied.append(data(load.size))
        script.step("assembly", "Assembly")
        script.why("Where two elements share a node, their stiffnesses and their loads add.")
        rows: list[dict[int, Scalar]] = [{} for _ in nodes]
        for index, k in enumerate(stiffnesses):
            for i, j in ((0, 0), (0, 1), (1, 0), (1, 1)):
                rows[index + i][index + j] = rows[index + i].get(index + j, ZERO) + (k if i == j else -k)
        labels: list[Inline] = [(node,) for node in nodes]
        self.matrices.given(Name("K"), labels, labels, rows)
        loads = [
            script.calc(script.name("F", node), add(own), SHEAR, names=False) if own else local("F", node)
            for node, own in forces.items()
        ]
        self.matrices.vector(Name("F"), labels, [load.value for load in loads])
        moves = self._displacements(rows, loads)
        script.step("stresses", "Stresses")
        for element, first, second in zip(elements, moves, moves[1:], strict=False):
            member, strains = element.member, self._on(element)[1]
            strain = add([(second - first) / data(member.length), *(-own for own in strains)])
            stress = script.calc(script.name("σ", member.start), data(element.E) * strain, _STRESS)
            self.give(f"stress_{member.start}", stress, _STRESS)
        if any(self._on(element)[0] for element in elements):
            script.say("Each is the mean stress in its element, which is the true stress at its middle.")
        script.step("reactions", "Reactions")
        script.why("The rows that were struck out give the reactions: R = Ku − F.")
        for index, node in enumerate(nodes):
            if self.structure.joints[node].support.holds:
                terms = [*(Num(k) * moves[j] for j, k in rows[index].items()), -loads[index]]
                self.reactions.append(
                    self.give(f"R_{node}", script.calc(script.name("R", node), add(terms), SHEAR, names=False), SHEAR)
                )
        self.matrices.settle()

    def _displacements(self, rows: list[dict[int, Scalar]], loads: list[Name]) -> list[Name]:
        script, moves = self.script, dict[int, Name]()
        script.step("displacements", "Displacements")
        for index, joint in enumerate(self.structure.joints.values()):
            if joint.support.holds:
                moved = total(
                    own.size
                    for own in self.problem.loads
                    if isinstance(own, model.Settlement) and own.joint == joint.name
                )
                moves[index] = script.name("u", joint.name).bound(moved)
        script.say(
            "The supports give {}. Strike out their rows; the others are Ku = F.",
            series(script.equals(own, LENGTH, True) for own in moves.values()),
        )
        unknowns = {
            index: script.unknown("u", node, _MOVEMENT) for index, node in enumerate(self.nodes) if index not in moves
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
        moves |= dict(zip(unknowns, script.solve(balances, list(unknowns.values())), strict=True)) if unknowns else {}
        return [self.give(f"u_{node}", moves[index], _MOVEMENT) for index, node in enumerate(self.nodes)]

    def balance(self) -> list[Check]:
        left_over = self.script.calc(local("ΣF"), add([*self.reactions, *self.applied]), SHEAR, names=False).value
        self.script.mark_last(not left_over)
        return [Check("The forces along the bar balance", not left_over)]
