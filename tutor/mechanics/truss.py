"""A plane or space truss: its geometry, loads, stability and states of self-stress."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from ..algebra import ONE, ZERO, Scalar, total
from ..algebra.linear import Elimination, eliminate
from ..caching import cached_property
from ..errors import Place, ProblemError, listing
from ..model import loads as model
from ..model.problem import Problem, Request
from ..model.quantities import EndAxialForce, Reaction
from ..model.structure import RIGID, Member, Stiffness, Vector
from .redundants import Redundant, Stress, name_of

Triple: TypeAlias = tuple[Scalar, ...]  # two components, or three
Freedom: TypeAlias = tuple[str, int]  # a joint and an axis


def dot(first: Triple, second: Triple) -> Scalar:
    return total([a * b for a, b in zip(first, second, strict=True) if a and b])


def minus(first: Triple, second: Triple) -> Triple:
    return tuple([a - b for a, b in zip(first, second, strict=True)])


def rank(vectors: Iterable[Triple]) -> int:
    system = Elimination(range(3))
    return sum(system.add(dict(enumerate(vector))) for vector in vectors)


def tension(bar: Member) -> EndAxialForce:
    return EndAxialForce(bar.ends[0])


class Hold(NamedTuple):
    """One restraint of a support, and the force in it in terms of the reactions."""

    joint: str
    axis: Triple
    stiffness: Stiffness
    force: Stress


class Truss:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.structure, self.bars = problem, problem.structure, problem.structure.members
        self.points = {name: self.structure.point(name) for name in self.structure.joints}
        self.dimensions = 3 if self.structure.in_space else 2
        self.axes: list[Triple] = [
            tuple(ONE * (i == j) for j in range(self.dimensions)) for i in range(self.dimensions)
        ]
        self.runs = {bar: minus(self.points[bar.end], self.points[bar.start]) for bar in self.bars}
        self.restraints: dict[Reaction, Triple] = {}  # the force that a unit of each is
        self.holds: list[Hold] = []
        self._read_supports()
        self.loads: dict[str, list[tuple[Scalar, Triple]]] = {name: [] for name in self.points}
        self.settlements: dict[str, Triple] = dict.fromkeys(self.points, (ZERO,) * self.dimensions)
        self.free: dict[Member, Scalar] = dict.fromkeys(self.bars, ZERO)  # each bar's lengthening with no force
        self._read_loads()
        self._require_stability()

    def spread(self, vector: Vector, z: Scalar = ZERO) -> Triple:
        return (*vector, z)[: self.dimensions]

    def _read_supports(self) -> None:
        for joint in self.structure.supported:
            support, name = joint.support, joint.name
            axes = [(self.spread(axis), stiffness) for axis, stiffness in support.translations]
            if support.angle and len(axes) == 1:
                ((axis, _),) = axes
                own = {Reaction("V", name): tuple(part / axis[1] for part in axis)}
            else:
                own = {Reaction(c, name): self.axes[i] for i, c in enumerate("HV") if c in support.reactions}
            if support.z:
                own[Reaction("Z", name)] = self.axes[2]
                axes.append((self.axes[2], support.z))
            self.restraints |= own
            for axis, stiffness in axes:
                force: Stress = {r: share for r, way in own.items() if (share := dot(axis, way))}
                self.holds.append(Hold(name, axis, stiffness, force))

    def _read_loads(self) -> None:
        for load in self.problem.loads:
            if isinstance(load, model.JointForce) and load.size:
                self.loads[load.joint].append((load.size, self.spread(load.direction, load.z)))
            elif isinstance(load, model.Settlement):
                back = self.spread(load.direction.scaled(-load.size))
                self.settlements[load.joint] = minus(self.settlements[load.joint], back)
            elif isinstance(load, model.Temperature):
                self.free[load.member] += load.strain * load.member.length
            elif isinstance(load, model.Misfit):
                self.free[load.member] += load.size

    def load(self, joint: str) -> Triple:
        return tuple(total(size * way[i] for size, way in self.loads[joint]) for i in range(self.dimensions))

    def bars_at(self, joint: str) -> list[Member]:
        return [self.structure.member(end) for end in self.structure.ends_at(joint)]

    def away(self, bar: Member, joint: str) -> Triple:
        """The bar's projections, from that one of its joints."""
        return self.runs[bar] if joint == bar.start else tuple([-part for part in self.runs[bar]])

    def own(self, force: Redundant) -> Redundant:
        return tension(self.structure.member(force.end)) if isinstance(force, EndAxialForce) else force

    @cached_property
    def columns(self) -> dict[Redundant, dict[Freedom, Scalar]]:
        """The forces on the joints from a unit tension coefficient in each bar, and a unit of each reaction."""
        found: dict[Redundant, dict[Freedom, Scalar]] = {
            tension(bar): {(j, i): part for j in bar.ends[0] for i, part in enumerate(self.away(bar, j)) if part}
            for bar in self.bars
        }
        for reaction, way in self.restraints.items():
            found[reaction] = {(reaction.joint, i): part for i, part in enumerate(way) if part}
        return found

    @cached_property
    def freedoms(self) -> list[Freedom]:
        return [(name, axis) for name in self.points for axis in range(self.dimensions)]

    @cached_property
    def rows(self) -> dict[Freedom, Stress]:
        rows: dict[Freedom, Stress] = {freedom: {} for freedom in self.freedoms}
        for force, column in self.columns.items():
            for freedom, part in column.items():
                rows[freedom][force] = part
        return rows

    @property
    def degree(self) -> int:
        return len(self.columns) - len(self.freedoms)

    @cached_property
    def states(self) -> list[Stress]:
        """Of self-stress, with the bars' forces as tension coefficients."""
        return eliminate(self.rows.values(), list(self.columns)).null_space() if self.degree else []

    def modes(self, without: Sequence[Redundant] = ()) -> list[dict[Freedom, Scalar]]:
        """The ways in which it can move with no bar changing its length."""
        kept = (column for force, column in self.columns.items() if force not in without)
        return eliminate(kept, self.freedoms).null_space()

    def loose_modes(self) -> list[dict[Freedom, Scalar]]:
        """The same, off its supports."""
        return self.modes(list(self.restraints))

    def moving(self, mode: dict[Freedom, Scalar]) -> list[str]:
        return [name for name in self.points if any(mode[name, axis] for axis in range(self.dimensions))]

    def _require_stability(self) -> None:
        if modes := self.modes():
            raise ProblemError(self._why_unstable(modes), self.structure.place)
        rigid = [tension(bar) for bar in self.bars if bar.EA is RIGID]
        yielding: list[Stress] = [{tension(bar): ONE} for bar in self.bars if bar.EA is not RIGID]
        yielding += [hold.force for hold in self.holds if hold.stiffness is not RIGID]
        if rigid and (idle := eliminate([*yielding, *self.rows.values()], list(self.columns)).null_space()):
            names = listing(str(force.end) for force in rigid if idle[0][force])
            cause = f"nothing decides the force in {names}, since all that holds it is rigid: give an EA."
            raise ProblemError(cause, self.structure.place)

    def _why_unstable(self, modes: list[dict[Freedom, Scalar]]) -> str:
        m, r, needed, mode = len(self.bars), len(self.restraints), len(self.freedoms), modes[0]
        count = f"m + r = {m} + {r} = {m + r}"
        moving = self.moving(mode)
        motion = f"{listing(moving)} can move with no bar changing its length"
        if m + r < needed:
            return (
                f"the truss is a mechanism (unstable): {count} is less than {self.dimensions}j = {needed}, and "
                f"{motion}. Add a bar or a support."
            )
        moves = {name: tuple(mode[name, axis] for axis in range(self.dimensions)) for name in self.points}
        whole = not any(
            dot(minus(moves[a], moves[b]), minus(self.points[a], self.points[b])) for a in moves for b in moves
        )
        if whole and r < 3 * (self.dimensions - 1):
            cause = "it has too few reactions to hold it as a whole. Add a support"
        elif len(moving) == 1:
            cause = (
                f"all that holds {moving[0]} lies in one {'line' if self.dimensions == 2 else 'plane'}, so it can "
                "move across it. Move the joint, or brace it"
            )
        elif whole:
            how = (
                "are all square to one direction, so it can slide"
                if len(set(moves.values())) == 1
                else "all pass through one point or line, so it can turn"
            )
            cause = f"its reactions {how} as a whole. Move or turn a support"
        else:
            state = eliminate(self.rows.values(), list(self.columns)).null_space()[0]
            spare = listing(name_of(f) if isinstance(f, Reaction) else str(f.end) for f, size in state.items() if size)
            cause = (
                f"they are badly placed: {listing(moving)} can start to move with no bar changing its length, while "
                f"{spare} can balance one another with no load. Move a bar or a joint"
            )
        return (
            f"the truss is a mechanism (a critical form): {count} is enough for {self.dimensions}j = {needed}, but "
            f"{cause}."
        )

    def choose(self) -> list[Redundant]:
        """The redundants that a teacher would take: inner supports first, and then diagonals."""
        number = self.problem.ordering.value
        xs = [number(self.points[reaction.joint][0]) for reaction in self.restraints]
        reactions = sorted(self.restraints, key=lambda r: min(xs) < number(self.points[r.joint][0]) < max(xs))[::-1]
        bars = sorted(self.bars, key=lambda bar: sum(map(bool, self.runs[bar])))[::-1]
        spare = len(self.bars) + 3 * (self.dimensions - 1) - len(self.freedoms)
        tensions = [tension(bar) for bar in bars]
        choices: list[Redundant] = [*reactions, *tensions] if spare >= 0 else [*tensions, *reactions]
        system = Elimination(range(self.degree))
        return [force for force in choices if system.free and system.add(self.shares(force))]

    def shares(self, force: Redundant) -> dict[int, Scalar]:
        return {index: state[force] for index, state in enumerate(self.states)}

    def accept(self, requests: Sequence[Request], place: Place) -> list[Redundant]:
        """The redundants that a user names. A choice that will not do is explained."""
        system, named = Elimination(range(self.degree)), list[Redundant]()
        mend = f" One choice that works is {listing(map(name_of, self.choose()))}."
        for request in requests:
            force = request.quantity
            if not isinstance(force, (Reaction, EndAxialForce)) or self.own(force) not in self.columns:
                cause = f"{request.name} cannot be a redundant: name a bar's force or an independent reaction."
                raise ProblemError(cause + mend, request.place)
            force = self.own(force)
            if force in named:
                raise ProblemError(f"the redundant {request.name} is repeated.{mend}", request.place)
            named.append(force)
            if not system.add(self.shares(force)):
                moving = listing(self.moving(self.modes(named)[0]))
                # One that would do by itself fails only for those before it.
                too = f" as well as {listing(map(name_of, named[:-1]))}" if any(self.shares(force).values()) else ""
                cause = (
                    f"{request.name} cannot be a redundant: releasing it{too} leaves an unstable primary truss, "
                    f"in which {moving} can move."
                )
                raise ProblemError(cause + mend, request.place)
        if system.free:
            count = f"{self.degree} redundant{'s' * (self.degree != 1)}"
            cause = f"the truss needs {count}, and those named give {len(named)}."
            raise ProblemError(cause + mend, place)
        return named
