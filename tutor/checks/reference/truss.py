"""The two solvers that check a truss: by stiffness in exact arithmetic, and by forces in floating point."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from ...algebra import ONE, Scalar, total
from ...algebra.linear import Elimination, accumulate, banded
from ...algebra.scalar import content
from ...mechanics.truss import Freedom, Truss, dot, minus
from ...model import quantities as q
from ...model.structure import RIGID, Member, Stiffness

_AXES = {"H": 0, "V": 1, "Z": 2}


class _Link(NamedTuple):
    """A bar or a support's restraint."""

    row: dict[Freedom, Scalar]  # its stretch, in terms of the freedoms
    stiffness: Stiffness
    free: Scalar  # the stretch at which it carries no force


def _links(truss: Truss) -> Iterator[_Link]:
    for bar in truss.bars:
        row = {(j, i): -part / bar.length for j in bar.ends[0] for i, part in enumerate(truss.away(bar, j)) if part}
        yield _Link(row, bar.EA if bar.EA is RIGID else bar.EA / bar.length, truss.free[bar])
    for joint, axis, stiffness, _ in truss.holds:
        row = {(joint, i): part for i, part in enumerate(axis) if part}
        yield _Link(row, stiffness, dot(axis, truss.settlements[joint]))


class TrussReference:
    def __init__(self, truss: Truss) -> None:
        self.truss, links = truss, list(_links(truss))
        scale = next((content(bar.EA)[1] for bar in truss.bars if bar.EA is not RIGID), ONE)
        rigid = [index for index, (_, stiffness, _) in enumerate(links) if stiffness is RIGID]
        rows: dict[Freedom, dict[Hashable, Scalar]] = {freedom: {} for freedom in truss.freedoms}
        loads = {(joint, i): part for joint in truss.points for i, part in enumerate(truss.load(joint))}
        for index, (row, stiffness, free) in enumerate(links):
            for freedom, share in row.items():
                if stiffness is RIGID:
                    accumulate(rows[freedom], {index: ONE}, share)
                else:
                    accumulate(rows[freedom], row, share * stiffness / scale)
                    loads[freedom] += share * stiffness * free
        order = banded(rows)
        system: Elimination[Hashable] = Elimination([*rigid, *order])
        for index in rigid:
            system.add(dict(links[index].row.items()), links[index].free * scale)
        for freedom in order:
            system.add(rows[freedom], loads[freedom])
        values = system.solution()
        self.moves = {freedom: values[freedom] / scale for freedom in truss.freedoms}
        forces = [
            values[index]
            if stiffness is RIGID
            else stiffness * (total(share * self.moves[key] for key, share in row.items()) - free)
            for index, (row, stiffness, free) in enumerate(links)
        ]
        self.tensions = dict(zip(truss.bars, forces, strict=False))
        self.holds = list(zip(truss.holds, forces[len(truss.bars) :], strict=True))

    def energy(self, bar: Member) -> Scalar:
        """Half its force times its elastic stretch, which the joints' movements give."""
        start, end = (tuple(self.moves[joint, i] for i in range(self.truss.dimensions)) for joint in bar.ends[0])
        stretch = dot(minus(end, start), self.truss.runs[bar]) / bar.length
        return self.tensions[bar] * (stretch - self.truss.free[bar]) / 2

    def value(self, quantity: q.Quantity) -> Scalar | None:
        match quantity:
            case q.Reaction(component, joint):
                return -total(force * hold.axis[_AXES[component]] for hold, force in self.holds if hold.joint == joint)
            case q.EndAxialForce(end):
                return self.tensions[self.truss.structure.member(end)]
            case q.SectionValue(effect, path):
                return self.tensions[path.members[0]] * (1 if effect == "AF" else -1)
            case q.Translation(component, joint):
                return self.moves[joint, 0] if component == "sway" else -self.moves[joint, 1]
            case q.Energy(None):
                springs = [force**2 / (2 * hold.stiffness) for hold, force in self.holds if hold.stiffness is not RIGID]
                return total([*map(self.energy, self.truss.bars), *springs])
            case q.Energy(Member() as bar):
                return self.energy(bar)
        return None


def floating(truss: Truss) -> Callable[[q.Quantity], float | None]:
    """Equilibrium and compatibility together, with the forces and the movements as unknowns."""
    import numpy as np

    number, index = truss.problem.ordering.value, {freedom: i for i, freedom in enumerate(truss.freedoms)}
    count = len(truss.bars) + len(truss.holds)
    pulls, flexibilities, gaps = np.zeros((len(index), count)), np.zeros(count), np.zeros(count)
    for k, bar in enumerate(truss.bars):
        run = np.array([number(part) for part in truss.runs[bar]])
        for joint, sign in zip(bar.ends[0], (1, -1), strict=True):
            pulls[index[joint, 0] : index[joint, 0] + len(run), k] = sign * run / np.linalg.norm(run)
        flexibilities[k] = 0 if bar.EA is RIGID else np.linalg.norm(run) / number(bar.EA)
        gaps[k] = -number(truss.free[bar])
    for k, (joint, axis, stiffness, _) in enumerate(truss.holds, len(truss.bars)):
        pulls[index[joint, 0] : index[joint, 0] + len(axis), k] = [number(part) for part in axis]
        flexibilities[k] = 0 if stiffness is RIGID else 1 / number(stiffness)
        gaps[k] = number(dot(axis, truss.settlements[joint]))
    unit = flexibilities.max() or 1.0
    matrix = np.block([[np.diag(flexibilities / unit), pulls.T], [pulls, np.zeros((len(index), len(index)))]])
    loads = [-number(part) for joint in truss.points for part in truss.load(joint)]
    solution = np.linalg.solve(matrix, np.concatenate([gaps / unit, loads]))
    # Movements that strain nothing leave forces of the size of their own rounding error.
    stiffest = 1 / min(flexibilities[flexibilities > 0], default=unit)
    rounding = 1e-14 * stiffest * unit * np.abs(solution[count:]).max()
    if not any(loads) and np.abs(solution[:count]).max() < rounding:
        solution[:count] = 0

    def value(quantity: q.Quantity) -> float | None:
        match quantity:
            case q.Reaction(component, joint):
                holds = slice(len(truss.bars), count)
                return float(pulls[index[joint, _AXES[component]], holds] @ solution[holds])
            case q.EndAxialForce(end):
                return float(solution[truss.bars.index(truss.structure.member(end))])
            case q.Translation(component, joint):
                axis, sign = (0, 1) if component == "sway" else (1, -1)
                return sign * float(unit * solution[count + index[joint, axis]])
        return None

    return value
