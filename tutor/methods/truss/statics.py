"""The equilibrium of a determinate truss, in stages that a person could take one after another."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from ...algebra import Scalar
from ...algebra.linear import eliminate
from ...mechanics.cuts import Cut, cross, find_cut
from ...mechanics.redundants import Parts, Redundant
from ...mechanics.truss import Triple, Truss, dot, minus, tension
from ...model.quantities import EndAxialForce
from ...model.units import INTENSITY, NUMBER
from ...trace.measures import Measure
from ...trace.tree import Node, Num
from ..steps.equations import Plan, Solver, Sum
from ..steps.resultants import scaled
from .working import TrussWorking

Weigh: TypeAlias = Callable[[Triple, Triple], Scalar]  # what a unit force at a point, in a direction, adds to a sum
Loads: TypeAlias = Mapping[str, Sequence[tuple[Node, Triple]]]
_WORDS = ("horizontally", "vertically")


class Stage(NamedTuple):
    """The free body of `side`, which gives `forces`. It is the whole, a joint, a cut, or the rest at once."""

    kind: str
    side: frozenset[str]
    forces: list[Redundant]


def along(axis: Triple) -> Weigh:
    return lambda _, direction: dot(direction, axis)


def about(pivot: Triple, sense: int, plane: tuple[int, int] = (0, 1)) -> Weigh:
    """The moment in the style's sense; in space, about the axis that is square to a plane."""

    def weigh(point: Triple, direction: Triple) -> Scalar:
        arm, force = (tuple(own[i] for i in plane) for own in (minus(point, pivot), direction))
        return -sense * cross(arm, force)

    return weigh


def across(cut: Cut, sense: int) -> Weigh:
    """The sum that leaves out the other cut bars."""
    if cut.pivot:
        return about(cut.pivot, sense)
    assert cut.direction
    return along(cut.direction)


def joint_at(truss: Truss, point: Triple) -> str | None:
    return next((name for name, own in truss.points.items() if own == point), None)


class Statics:
    """With `coefficients`, a bar's unknown is its tension over its length."""

    def __init__(
        self, truss: Truss, known: Collection[Redundant] = (), sense: int = 1, coefficients: bool = False
    ) -> None:
        self.truss, self.known, self.sense, self.coefficients = truss, set(known), sense, coefficients
        self.plan: Plan[Redundant] = Plan()
        self.stages: list[Stage] = []
        self.whole = frozenset(truss.points)

    def sum(self, lead: str, side: frozenset[str], weigh: Weigh, cost: float = 0.0) -> Sum[Redundant]:
        truss = self.truss
        row: dict[Redundant, Scalar] = {
            r: weigh(truss.points[r.joint], way) for r, way in truss.restraints.items() if r.joint in side
        }
        for joint in (joint for joint in truss.points if joint in side):
            for bar in truss.bars_at(joint):
                if not side.issuperset(bar.ends[0]):
                    pull = weigh(truss.points[joint], truss.away(bar, joint))
                    row[tension(bar)] = pull if self.coefficients else pull / bar.length
        row = {force: share for force, share in row.items() if share}
        return Sum(lead, row, (side, weigh), cost + len(row) / 10)

    def at_joint(self, joint: str, named: bool) -> list[Sum[Redundant]]:
        words = _WORDS if self.truss.dimensions == 2 and not self.coefficients else ("along x", "along y", "along z")
        leads = [f"At {joint}, {word}:" if named else f"{word.capitalize()}:" for word in words]
        return [
            self.sum(lead, frozenset([joint]), along(axis)) for lead, axis in zip(leads, self.truss.axes, strict=False)
        ]

    def overall(self) -> Iterator[Sum[Redundant]]:
        truss = self.truss
        if truss.dimensions == 2:
            words, planes = ["Horizontal forces", "Vertical forces"], {"": (0, 1)}
        else:
            words = [f"Forces along {axis}" for axis in "xyz"]
            planes = {"the x line through ": (1, 2), "the y line through ": (2, 0), "the z line through ": (0, 1)}
        for word, axis in zip(words, truss.axes, strict=True):
            yield self.sum(f"{word}:", self.whole, along(axis))
        for joint in truss.structure.supported:
            for line, plane in planes.items():
                weigh = about(truss.points[joint.name], self.sense, plane)
                yield self.sum(f"Moments about {line}{joint.name}:", self.whole, weigh, cost=1)

    def _at_hinges(self) -> Iterator[Sum[Redundant]]:
        """Where one joint alone joins two parts of a plane truss."""
        for joint, point in self.truss.points.items():
            parts = Parts()
            for bar in (bar for bar in self.truss.bars if joint not in bar.ends[0]):
                parts.join(bar.start, bar.end)
            sides: dict[str, list[str]] = {}
            for name in (name for name in self.truss.points if name != joint):
                sides.setdefault(parts.of(name), []).append(name)
            if len(sides) > 1:
                for side in sides.values():
                    lead = f"Moments about {joint}, for the part with {side[0]}:"
                    yield self.sum(lead, frozenset(side), about(point, self.sense), cost=2)

    def take(self, kind: str, side: frozenset[str], sums: Sequence[Sum[Redundant]]) -> bool:
        """Makes a stage of these equations, if they fix every unknown in them."""
        unknown = list(dict.fromkeys(force for own in sums for force in own.row if force not in self.known))
        rows = ({force: share for force, share in own.row.items() if force not in self.known} for own in sums)
        if not unknown or len(unknown) > len(sums) or eliminate(rows, unknown).free:
            return False
        groups = Plan(sums, self.known).groups
        self.plan.groups |= groups
        self.stages.append(Stage(kind, side, list(groups)))
        self.known.update(unknown)
        return True

    def reactions(self) -> bool:
        sums = list(self.overall())
        if self.take("whole", self.whole, sums):
            return True
        waiting = any(reaction not in self.known for reaction in self.truss.restraints)
        return waiting and self.truss.dimensions == 2 and self.take("whole", self.whole, [*sums, *self._at_hinges()])

    def section(self, cut: Cut) -> bool:
        if cut.pivot:
            lead = f"Moments about {joint_at(self.truss, cut.pivot) or 'the point where the other cut bars meet'}:"
        elif cut.direction and not all(cut.direction):
            lead = "Horizontal forces:" if cut.direction[0] else "Vertical forces:"
        else:
            lead = "Forces square to the other cut bars:"
        return self.take("cut", cut.side, [self.sum(lead, cut.side, across(cut, self.sense))])

    def _toil(self, joint: str, sums: Sequence[Sum[Redundant]]) -> tuple[bool, bool]:
        """A person takes a joint where an equation has one unknown, and next to the last if there is a choice."""
        single = any(sum(force not in self.known for force in own.row) == 1 for own in sums)
        last = self.stages[-1].side if self.stages else self.whole
        return not single, all(last.isdisjoint(bar.ends[0]) for bar in self.truss.bars_at(joint))

    def joints(self, named: bool = True, cuts: bool = True) -> Statics:
        """Goes on until every force has its stage."""
        truss = self.truss
        sums = {joint: self.at_joint(joint, named) for joint in truss.points}
        while len(self.known) < len(truss.columns):
            unsolved = (joint for joint in sums if any(own.row.keys() - self.known for own in sums[joint]))
            order = sorted(unsolved, key=lambda joint: self._toil(joint, sums[joint]))
            if not self._advance([(joint, sums[joint]) for joint in order], cuts and truss.dimensions == 2):
                self.take("rest", self.whole, [own for joint in truss.points for own in self.at_joint(joint, True)])
        return self

    def _advance(self, joints: Sequence[tuple[str, Sequence[Sum[Redundant]]]], cuts: bool) -> bool:
        """Takes the simplest free body that gives a new force, if any does."""
        for joint, sums in joints:
            if self.take("joint", frozenset([joint]), sums):
                return True
        if self.reactions():
            return True
        for own in self.overall():
            if self.take("whole", self.whole, [own]):
                return True
        if cuts:
            for bar in (bar for bar in self.truss.bars if tension(bar) not in self.known):
                if (cut := find_cut(self.truss, bar, self.known)) and self.section(cut):
                    return True
        return False

    def solver(
        self, working: TrussWorking, loads: Loads, known: Mapping[Redundant, Node], final: bool, unit: bool = False
    ) -> Solver[Redundant]:
        def terms(own: Sum[Redundant]) -> list[Node]:
            assert isinstance(own.source, tuple)
            side, weigh = own.source
            return [
                scaled(working, scaled(working, size, part), share)
                for joint, here in loads.items()
                if joint in side
                for size, way in here
                for axis, part in zip(self.truss.axes, way, strict=True)
                if part and (share := weigh(self.truss.points[joint], axis))
            ]

        def symbol(force: Redundant) -> tuple[str, str, Measure]:
            base, sub, measure = working.symbol(force)
            if self.coefficients and isinstance(force, EndAxialForce):
                return "t", sub, Measure(INTENSITY)
            if unit:
                return "k" if base == "N" else base.lower(), sub, measure._replace(dimension=NUMBER)
            return base, sub, measure

        return Solver(working, self.plan, known, terms, symbol, quiet=not final)


def real_loads(truss: Truss) -> dict[str, list[tuple[Node, Triple]]]:
    return {joint: [(Num(size, True), way) for size, way in here] for joint, here in truss.loads.items()}
