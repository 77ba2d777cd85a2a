"""The two solvers that check a truss: by stiffness in exact arithmetic, and by forces in floating point."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from ..algebra import ONE, ZERO, Scalar, total
from ..algebra.linear import Elimination, accumulate, banded
from ..algebra.scalar import content
from ..model import quantities as q
from ..model.structure import RIGID, Member, Stiffness
from .truss import Freedom, Truss, dot, minus

_AXES = {"H": 0, "V": 1, "Z": 2}


class TrussReference:
    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        # Each link is a stretch in terms of the freedoms, a stiffness, and the stretch at which it has no force.
        links: list[tuple[dict[Freedom, Scalar], Stiffness, Scalar]] = []
        for bar in truss.bars:
            row = {(j, i): -part / bar.length for j in bar.ends[0] for i, part in enumerate(truss.away(bar, j)) if part}
            links.append((row, bar.EA if bar.EA is RIGID else bar.EA / bar.length, truss.free[bar]))
        for joint, axis, stiffness, _ in truss.holds:
            links.append(
                (
                    {(joint, i): part for i, part in enumerate(axis) if part},
                    stiffness,
                    dot(axis, truss.settlements[joint]),
                )
            )
        scale = next((content(bar.EA)[1] for bar in truss.bars if bar.EA is not RIGID), ONE)
        rigid = [index for index, (_, stiffness, _) in enumerate(links) if stiffness is RIGID]
        rows: dict[Freedom, dict[Hashable, Scalar]] = {freedom: {} for freedom in truss.freedoms}
        loads = {(joint, i): part for joint in truss.points for i, part in enumerate(truss.load(joint))}
        for index, (row, stiffness, free) in enumerate(links):
            for freedom, share in row.items():
                accumulate(
                    rows[freedom],
                    {index: ONE} if stiffness is RIGID else row,
                    share if stiffness is RIGID else share * stiffness / scale,
                )
                loads[freedom] += ZERO if stiffness is RIGID else share * stiffness * free
        order = banded(rows)
        system: Elimination[Hashable] = Elimination([*rigid, *order])
        for index in rigid:
            system.add(dict(links[index][0].items()), links[index][2] * scale)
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
        return (
            self.tensions[bar] * (dot(minus(end, start), self.truss.runs[bar]) / bar.length - self.truss.free[bar]) / 2
        )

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
    pulls, yields, gaps = np.zeros((len(index), count)), np.zeros(count), np.zeros(count)
    for k, bar in enumerate(truss.bars):
        run = np.array([number(part) for part in truss.runs[bar]])
        for joint, sign in zip(bar.ends[0], (1, -1), strict=True):
            pulls[index[joint, 0] : index[joint, 0] + len(run), k] = sign * run / np.linalg.norm(run)
        yields[k], gaps[k] = 0 if bar.EA is RIGID else np.linalg.norm(run) / number(bar.EA), -number(truss.free[bar])
    for k, (joint, axis, stiffness, _) in enumerate(truss.holds, len(truss.bars)):
        pulls[index[joint, 0] : index[joint, 0] + len(axis), k] = [number(part) for part in axis]
        yields[k], gaps[k] = (
            0 if stiffness is RIGID else 1 / number(stiffness),
            number(dot(axis, truss.settlements[joint])),
        )
    unit = yields.max() or 1.0
    matrix = np.block([[np.diag(yields / unit), pulls.T], [pulls, np.zeros((len(index), len(index)))]])
    loads = [-number(part) for joint in truss.points for part in truss.load(joint)]
    solution = np.linalg.solve(matrix, np.concatenate([gaps / unit, loads]))

    def value(quantity: q.Quantity) -> float | None:
        match quantity:
            case q.Reaction(component, joint):
                return float(
                    pulls[index[joint, _AXES[component]], len(truss.bars) :] @ solution[len(truss.bars) : count]
                )
            case q.EndAxialForce(end):
                return float(solution[truss.bars.index(truss.structure.member(end))])
            case q.Translation(component, joint):
                return float(unit * solution[count + index[joint, int(component == "delta")]]) * (
                    1 if component == "sway" else -1
                )
        return None

    return value
