"""The equilibrium of a determinate truss, in stages that a person could take one after another."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

from ...algebra import Scalar
from ...algebra.linear import eliminate
from ...mechanics.cuts import Cut, cross, find_cut
from ...mechanics.redundants import Parts, Redundant
from ...mechanics.truss import Triple, Truss, dot, minus, tension
from ...model.quantities import EndAxialForce
from ...model.units import INTENSITY, NUMBER
from ...trace.measures import Measure
from ...trace.tree import Node
from ...trace.values import data
from ..steps.equations import Plan, Solver, Sum
from ..steps.resultants import scaled
from .working import TrussWorking

# What a unit force at a point, in a direction, adds to an equation of equilibrium.
Contribution: TypeAlias = Callable[[Triple, Triple], Scalar]
# The loads at each joint, each with its size and its direction.
Loads: TypeAlias = Mapping[str, Sequence[tuple[Node, Triple]]]
Equations: TypeAlias = Sequence[Sum[Redundant]]
FreeBodyKind: TypeAlias = Literal["whole", "joint", "cut", "rest"]

_PLANES = {"x": (1, 2), "y": (2, 0), "z": (0, 1)}  # square to each axis


class Stage(NamedTuple):
    """A free body, made of the joints in `side`, and the forces that its equilibrium gives.

    It is the whole truss, a joint, one side of a cut, or all the remaining joints at once.
    """

    kind: FreeBodyKind
    side: frozenset[str]
    forces: list[Redundant]


def along(axis: Triple) -> Contribution:
    """For resolving forces in one direction."""
    return lambda _, direction: dot(direction, axis)


def about(pivot: Triple, sense: int, plane: tuple[int, int] = (0, 1)) -> Contribution:
    """For taking moments in the style's sense; in space, about the axis that is square to a plane."""
    first, second = plane

    def moment(point: Triple, direction: Triple) -> Scalar:
        arm = minus(point, pivot)
        return -sense * cross((arm[first], arm[second]), (direction[first], direction[second]))

    return moment


def across(cut: Cut, sense: int) -> Contribution:
    """For the equation of a section that leaves out the other cut bars."""
    if cut.pivot:
        return about(cut.pivot, sense)
    assert cut.direction
    return along(cut.direction)


def joint_at(truss: Truss, point: Triple) -> str | None:
    """The joint that stands at a point, if any does."""
    return next((joint for joint, position in truss.points.items() if position == point), None)


def real_loads(truss: Truss) -> dict[str, list[tuple[Node, Triple]]]:
    """The question's loads."""
    return {joint: [(data(size), direction) for size, direction in loads] for joint, loads in truss.loads.items()}


class Statics:
    """Chooses the free bodies that give a truss's forces. The choice does not depend on the loads.

    With `coefficients`, a bar's unknown is its tension over its length.
    """

    def __init__(
        self, truss: Truss, known: Collection[Redundant] = (), sense: int = 1, coefficients: bool = False
    ) -> None:
        self.truss, self.known, self.sense, self.coefficients = truss, set(known), sense, coefficients
        self.plan: Plan[Redundant] = Plan()
        self.stages: list[Stage] = []
        self.whole = frozenset(truss.points)

    # Stages

    def reactions(self) -> bool:
        """Adds a stage for the whole truss if that gives every reaction, and tells whether it does."""
        equations = list(self._of_the_whole())
        if self._add_stage("whole", self.whole, equations):
            return True
        if self.truss.dimensions == 3 or self.known.issuperset(self.truss.restraints):
            return False
        return self._add_stage("whole", self.whole, [*equations, *self._about_hinges()])

    def section(self, cut: Cut) -> bool:
        """Adds a stage for one side of a cut if that gives a new force, and tells whether it does."""
        equation = self.sum(self._section_lead(cut), cut.side, across(cut, self.sense))
        return self._add_stage("cut", cut.side, [equation])

    def joints(self, named: bool = True, cuts: bool = True) -> Statics:
        """Goes on until every force has its stage. With `named`, each equation's lead names its joint."""
        truss = self.truss
        equations = {joint: self._of_a_joint(joint, named) for joint in truss.points}
        while len(self.known) < len(truss.columns):
            if self._add_a_joint(equations) or self._add_the_whole() or (cuts and self._add_a_section()):
                continue
            together = [equation for joint in truss.points for equation in self._of_a_joint(joint, named=True)]
            self._add_stage("rest", self.whole, together)
        return self

    def _add_a_joint(self, equations: Mapping[str, Equations]) -> bool:
        unsolved = [joint for joint in equations if any(map(self._unknowns_in, equations[joint]))]
        unsolved.sort(key=lambda joint: self._effort(joint, equations[joint]))
        return any(self._add_stage("joint", frozenset([joint]), equations[joint]) for joint in unsolved)

    def _effort(self, joint: str, equations: Equations) -> tuple[bool, bool]:
        """A person takes a joint where an equation has one unknown, and next to the last if there is a choice."""
        is_simultaneous = all(len(self._unknowns_in(equation)) != 1 for equation in equations)
        last = self.stages[-1].side if self.stages else self.whole
        is_far = all(last.isdisjoint(bar.ends[0]) for bar in self.truss.bars_at(joint))
        return is_simultaneous, is_far

    def _add_the_whole(self) -> bool:
        if self.reactions():
            return True
        return any(self._add_stage("whole", self.whole, [equation]) for equation in self._of_the_whole())

    def _add_a_section(self) -> bool:
        if self.truss.dimensions == 3:
            return False
        cuts = (find_cut(self.truss, bar, self.known) for bar in self.truss.bars if tension(bar) not in self.known)
        return any(self.section(cut) for cut in cuts if cut)

    def _add_stage(self, kind: FreeBodyKind, side: frozenset[str], equations: Equations) -> bool:
        """Makes a stage of these equations if they fix every unknown in them, and tells whether they do."""
        rows = [self._unknowns_in(equation) for equation in equations]
        unknowns = list(dict.fromkeys(force for row in rows for force in row))
        if not unknowns or len(unknowns) > len(equations) or eliminate(rows, unknowns).free:
            return False
        groups = Plan(equations, self.known).groups
        self.plan.groups |= groups
        self.stages.append(Stage(kind, side, list(groups)))
        self.known.update(unknowns)
        return True

    def _unknowns_in(self, equation: Sum[Redundant]) -> dict[Redundant, Scalar]:
        return {force: share for force, share in equation.row.items() if force not in self.known}

    # Equations

    def sum(self, lead: str, side: frozenset[str], contribution: Contribution, cost: float = 0.0) -> Sum[Redundant]:
        """An equation of equilibrium of some joints, in their reactions and the forces of the bars that leave them."""
        truss = self.truss
        row: dict[Redundant, Scalar] = {}
        for reaction, direction in truss.restraints.items():
            if reaction.joint in side:
                row[reaction] = contribution(truss.points[reaction.joint], direction)
        for joint in filter(side.__contains__, truss.points):
            for bar in truss.bars_at(joint):
                if not side.issuperset(bar.ends[0]):
                    pull = contribution(truss.points[joint], truss.away(bar, joint))
                    row[tension(bar)] = pull if self.coefficients else pull / bar.length
        row = {force: share for force, share in row.items() if share}
        return Sum(lead, row, (side, contribution), cost + len(row) / 10)

    def _of_a_joint(self, joint: str, named: bool) -> list[Sum[Redundant]]:
        if self.truss.dimensions == 3 or self.coefficients:
            leads = [f"At {joint}, along {axis}:" if named else f"Along {axis}:" for axis in "xyz"]
        elif named:
            leads = [f"At {joint}, horizontally:", f"At {joint}, vertically:"]
        else:
            leads = ["Horizontally:", "Vertically:"]
        side = frozenset([joint])
        return [self.sum(lead, side, along(axis)) for lead, axis in zip(leads, self.truss.axes, strict=False)]

    def _of_the_whole(self) -> Iterator[Sum[Redundant]]:
        truss = self.truss
        leads = ["Horizontal forces:", "Vertical forces:"]
        if truss.dimensions == 3:
            leads = [f"Forces along {axis}:" for axis in "xyz"]
        for lead, direction in zip(leads, truss.axes, strict=True):
            yield self.sum(lead, self.whole, along(direction))
        for joint in truss.structure.supported:
            pivot = truss.points[joint.name]
            if truss.dimensions == 2:
                yield self.sum(f"Moments about {joint.name}:", self.whole, about(pivot, self.sense), cost=1)
                continue
            for axis, plane in _PLANES.items():
                lead = f"Moments about the {axis} line through {joint.name}:"
                yield self.sum(lead, self.whole, about(pivot, self.sense, plane), cost=1)

    def _about_hinges(self) -> Iterator[Sum[Redundant]]:
        """Moments about each joint that alone joins two parts of a plane truss."""
        truss = self.truss
        for hinge, point in truss.points.items():
            parts = Parts()
            for bar in truss.bars:
                if hinge not in bar.ends[0]:
                    parts.join(bar.start, bar.end)
            sides: dict[str, list[str]] = {}
            for joint in truss.points:
                if joint != hinge:
                    sides.setdefault(parts.of(joint), []).append(joint)
            if len(sides) > 1:
                for side in sides.values():
                    lead = f"Moments about {hinge}, for the part with {side[0]}:"
                    yield self.sum(lead, frozenset(side), about(point, self.sense), cost=2)

    def _section_lead(self, cut: Cut) -> str:
        if cut.pivot:
            joint = joint_at(self.truss, cut.pivot)
            return f"Moments about {joint}:" if joint else "Moments about the point where the other cut bars meet:"
        assert cut.direction
        if all(cut.direction):
            return "Forces square to the other cut bars:"
        return "Horizontal forces:" if cut.direction[0] else "Vertical forces:"

    # Working them

    def solver(
        self, working: TrussWorking, loads: Loads, known: Mapping[Redundant, Node], final: bool, unit: bool = False
    ) -> Solver[Redundant]:
        """What prints the equations of one load case, and gives its forces as each is asked for.

        The `final` case is the real truss's. A `unit` case has small letters, and no units.
        """

        def load_terms(equation: Sum[Redundant]) -> list[Node]:
            assert isinstance(equation.source, tuple)
            side, contribution = equation.source
            terms = []
            for joint in filter(side.__contains__, loads):
                for size, direction in loads[joint]:
                    for axis, cosine in zip(self.truss.axes, direction, strict=True):
                        share = contribution(self.truss.points[joint], axis)
                        if cosine and share:
                            terms.append(scaled(working, scaled(working, size, cosine), share))
            return terms

        def symbol(force: Redundant) -> tuple[str, str, Measure]:
            base, sub, measure = working.symbol(force)
            is_a_bar = isinstance(force, EndAxialForce)
            if self.coefficients and is_a_bar:
                return "t", sub, Measure(INTENSITY)
            if unit:
                return "k" if is_a_bar else base.lower(), sub, measure._replace(dimension=NUMBER)
            return base, sub, measure

        return Solver(working, self.plan, known, load_terms, symbol, quiet=not final)
