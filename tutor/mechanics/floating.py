"""A second opinion in floating point, sharing no formula with the methods or the reference solver.

Each member's differential equations are integrated by a matrix exponential, from six unknowns at its start.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping

import numpy as np
from numpy.typing import NDArray

from ..algebra import ZERO, Scalar
from ..model import loads as model
from ..model import quantities as q
from ..model.problem import Problem
from ..model.structure import RIGID, End, Member, Stiffness, Vector

Matrix = NDArray[np.float64]

# The state along a member. Distributed loads and their slopes ride in it, so that the equations have no right side.
U, Y, SLOPE, N, V, M, P, DP, W, DW, UNIT = range(11)
_EFFECTS = {"BM": M, "SF": V, "AF": N, "slope": SLOPE}
_NEARLY_RIGID = 1e-9


class FloatingSolution:
    """Symbols take the sample values of the problem's ordering."""

    def __init__(self, problem: Problem, needs_EA: bool = False, locked: Mapping[Member, Scalar] | None = None) -> None:
        """`locked` are strains to be added, which lets inextensible members fit between their supports."""
        self._locked = locked or {}
        self.problem, self.structure = problem, problem.structure
        self.number = problem.ordering.value
        members = self.structure.members
        self._length = max(self.number(member.length) for member in members)
        springs = [(k, 3) for j in self.structure.supported for _, k in j.support.translations]
        springs += [(j.support.rotation, 1) for j in self.structure.supported]
        springs += [(k, 1) for m in members for k in m.connections] + [(m.EI, 0) for m in members]
        self._EI = max((self.number(k) * self._length**n for k, n in springs if k is not RIGID and k), default=1.0)
        # A member is far stiffer along its length than even a rigid one is across it.
        self._inextensible = _NEARLY_RIGID**2 if any(m.EI is RIGID and not m.is_bar for m in members) else 1e-14
        self._stand_in_EA = problem.ordering.sample("EA") if needs_EA else None
        # A beam on rollers alone has one horizontal equation too many; holding its first joint takes its place.
        held = any("H" in joint.support.reactions for joint in self.structure.supported)
        self._anchor = None if held else members[0].start
        self._columns: dict[Hashable, int] = {}
        self._rows: list[tuple[dict[int, float], float]] = []
        for member in members:
            self._tie_ends(member)
        for name in self.structure.joints:
            self._balance(name)
        self._solution = self._solve()

    def _column(self, *key: Hashable) -> int:
        return self._columns.setdefault(key, len(self._columns))

    def _vector(self, vector: Vector) -> Matrix:
        return np.array([self.number(vector.x), self.number(vector.y)])

    def _axes(self, member: Member) -> tuple[Matrix, Matrix]:
        return self._vector(member.axis), self._vector(member.axis.right_normal())

    def _flexibility(self, stiffness: Stiffness, if_rigid: float) -> float:
        return if_rigid if stiffness is RIGID else 1 / self.number(stiffness)

    def _transfer(self, member: Member, x: float, inclusive: bool) -> Matrix:
        """The state at x, as a matrix on the six unknowns at the start and a last column for the loads."""
        along, across = self._axes(member)
        stiff = 1 / self._stand_in_EA if self._stand_in_EA else self._inextensible * self._length**2 / self._EI
        rates = np.zeros((11, 11))
        rates[U, N] = self._flexibility(member.EA, stiff)
        rates[SLOPE, M] = -self._flexibility(member.EI, _NEARLY_RIGID / self._EI)
        rates[Y, SLOPE] = rates[M, V] = rates[P, DP] = rates[W, DW] = 1
        rates[N, P] = rates[V, W] = -1
        rates[Y, V] = self._flexibility(member.GA, 0.0)
        rates[U, UNIT] = self.number(self._locked.get(member, ZERO))
        jumps: list[tuple[float, dict[int, float]]] = [(0.0, {UNIT: 1.0})]
        for load in self.problem.loads:
            if isinstance(load, model.JointLoad) or load.member is not member:
                continue
            if isinstance(load, model.Temperature):
                alpha, top, bottom = map(self.number, (load.alpha, load.top, load.bottom))
                rates[U, UNIT] += alpha * (top + bottom) / 2
                rates[SLOPE, UNIT] -= alpha * (bottom - top) / self.number(load.depth) if load.depth else 0
            elif isinstance(load, model.Misfit):
                rates[U, UNIT] += self.number(load.size / member.length)
            elif isinstance(load, model.Couple):
                jumps.append((self.number(load.at), {M: self.number(load.size)}))
            elif isinstance(load, model.PointLoad):
                force = self._vector(load.direction.scaled(load.size))
                jumps.append((self.number(load.at), {N: -float(force @ along), V: -float(force @ across)}))
            else:
                p, w = (float(self._vector(load.direction.scaled(load.projection)) @ axis) for axis in (along, across))
                a, b, first, last = map(self.number, (load.start, load.end, load.first, load.last))
                rate = (last - first) / (b - a)
                jumps.append((a, {P: p * first, DP: p * rate, W: w * first, DW: w * rate}))
                jumps.append((b, {P: -p * last, DP: -p * rate, W: -w * last, DW: -w * rate}))
        powers = [np.linalg.matrix_power(rates, n) / math.factorial(n) for n in range(7)]  # the seventh is zero

        def exponential(distance: float) -> Matrix:
            return np.sum([power * distance**n for n, power in enumerate(powers)], axis=0)  # type: ignore[no-any-return]

        loaded = np.zeros(11)
        for at, jump in jumps:
            if UNIT in jump or x - at > (-1e-12 if inclusive else 1e-12) * self._length:
                loaded += exponential(x - at)[:, list(jump)] @ list(jump.values())
        return np.column_stack([exponential(x)[:6, :6], loaded[:6]])

    def _end(self, end: End) -> tuple[Member, Matrix, int]:
        """The member, its state at that end outside any load there, and 1 at its start or −1 at its finish."""
        member = self.structure.member(end)
        if end.near == member.start:
            return member, np.eye(6, 7), 1
        return member, self._transfer(member, self.number(member.length), inclusive=True), -1

    def _equation(self, states: list[tuple[Member, Matrix]], others: dict[int, float], constant: float = 0.0) -> None:
        row = dict(others)
        for member, weights in states:
            row |= {self._column(member, k): float(weights[k]) for k in range(6)}
            constant -= float(weights[6])
        self._rows.append((row, constant))

    def _tie_ends(self, member: Member) -> None:
        along, across = self._axes(member)
        for end in member.ends:
            _, state, sign = self._end(end)
            for k in range(2):
                self._equation([(member, state[U] * along[k] + state[Y] * across[k])], {self._column(end.near, k): -1})
            if connection := member.connection(end.near):
                turn = state[SLOPE] + sign * state[M] * self._flexibility(connection, 0.0)
                self._equation([(member, turn)], {self._column(end.near, 2): -1})
            else:
                self._equation([(member, state[M])], {})

    def _balance(self, name: str) -> None:
        support = self.structure.joints[name].support
        applied, imposed = np.zeros(3), np.zeros(3)
        for load in self.problem.loads:
            if isinstance(load, model.JointLoad) and load.joint == name:
                target = applied if isinstance(load, (model.JointForce, model.JointCouple)) else imposed
                if isinstance(load, (model.JointForce, model.Settlement)):
                    target[:2] += self._vector(load.direction.scaled(load.size))
                else:
                    target[2] += self.number(load.size)
        restraints = [(np.append(self._vector(axis), 0), k) for axis, k in support.translations]
        restraints += [(np.eye(3)[2], support.rotation)] if support.rotation else []
        for index, (axis, stiffness) in enumerate(restraints):
            row = {self._column(name, k): float(axis[k]) for k in range(3) if axis[k]}
            row[self._column(name, "reaction", index)] = self._flexibility(stiffness, 0.0)
            self._equation([], row, float(axis @ imposed))
        ends = [self._end(end) for end in self.structure.ends_at(name)]
        for k in range(3 if support.rotation or not self.structure.is_pin_joint(name) else 2):
            states = []
            for member, state, sign in ends:
                along, across = self._axes(member)
                states.append((member, sign * (-state[M] if k == 2 else state[N] * along[k] + state[V] * across[k])))
            reactions = {self._column(name, "reaction", i): float(axis[k]) for i, (axis, _) in enumerate(restraints)}
            if k == 0 and name == self._anchor:
                self._equation([], {self._column(name, 0): 1.0})
            else:
                self._equation(states, reactions, -float(applied[k]))

    def _solve(self) -> Matrix:
        matrix = np.zeros((len(self._rows), len(self._columns)))
        for index, (row, _) in enumerate(self._rows):
            matrix[index, list(row)] = list(row.values())
        constants = np.array([constant for _, constant in self._rows])
        solution = np.linalg.solve(matrix, constants)
        for _ in range(3):
            residual = constants - matrix.astype(np.longdouble) @ solution
            solution = solution + np.linalg.solve(matrix, residual.astype(np.float64))
        return np.asarray(solution, dtype=np.float64)

    def _state(self, member: Member, transfer: Matrix) -> Matrix:
        return np.asarray(transfer @ [*(self._solution[self._columns[member, k]] for k in range(6)), 1.0])

    def at(self, effect: str, member: Member, x: float, inclusive: bool = True) -> float:
        state = self._state(member, self._transfer(member, x, inclusive))
        if effect == "deflection":
            return -float(state[U] * self.number(member.axis.y) - state[Y] * self.number(member.axis.x))
        return float(-state[N] if effect == "thrust" else state[_EFFECTS[effect]])

    def value(self, quantity: q.Quantity) -> float | None:
        """None for what it does not look for: counts, factors, extremes."""
        match quantity:
            case q.Reaction(component, joint):
                support = self.structure.joints[joint].support
                if component == "MR":
                    return float(self._solution[self._columns[joint, "reaction", len(support.translations)]])
                return sum(
                    float(self._solution[self._columns[joint, "reaction", index]]) * self.number(axis[component == "V"])
                    for index, (axis, _) in enumerate(support.translations)
                )
            case q.EndMoment(end) | q.EndAxialForce(end) | q.Rotation(_, End() as end):
                member, transfer, sign = self._end(end)
                state = self._state(member, transfer)
                if isinstance(quantity, q.EndMoment):
                    return float(sign * state[M])
                return float(state[N if isinstance(quantity, q.EndAxialForce) else SLOPE])
            case q.Rotation(joint):
                return float(self._solution[self._columns[joint, 2]])
            case q.Translation(component, joint):
                down = component == "delta"
                return float(self._solution[self._columns[joint, int(down)]]) * (-1 if down else 1)
            case q.SectionValue(effect, path, _, section):
                x, inclusive = self.number(section.x), section.side == "right"
                return path.sign(effect) * self.at(effect, section.member, x, inclusive)
        return None
