"""The forces and the movements of a circular member, as functions of the angle along it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ..algebra import ZERO, Ordering, Scalar, total, trig
from ..algebra.functions import without_surds
from ..algebra.piecewise import Side, extreme, sign_changes
from ..algebra.roots import Root
from ..model.quantities import Path
from ..model.structure import ORIGIN, Arc, Member, Vector, flexibility, lever
from .arcs import Walk


class Piece(NamedTuple):
    """A function of the angle from the member's first joint or, if not `forwards`, from its second."""

    forwards: bool
    low: Scalar
    high: Scalar
    value: Scalar


class ArcPoint(NamedTuple):
    """A point of a diagram."""

    piece: Piece
    angle: Scalar  # in the piece's own measure
    distance: Scalar  # along the path
    value: Scalar
    exact: bool = True


@dataclass(frozen=True)
class ArcDiagram:
    """A force or a movement along a circular member."""

    member: Member
    pieces: Sequence[Piece]
    ordering: Ordering

    @property
    def _arc(self) -> Arc:
        assert self.member.arc
        return self.member.arc

    def _from_start(self, piece: Piece, angle: Scalar) -> Scalar:
        return angle if piece.forwards else self._arc.angle - angle

    def locate(self, angle: Scalar, side: Side) -> tuple[Piece, Scalar]:
        """The piece just to one side of an angle from the start, and that angle in its own measure."""

        def middle(piece: Piece) -> float:
            return self.ordering.value(self._from_start(piece, (piece.low + piece.high) / 2))

        for piece in sorted(self.pieces, key=middle):
            end = self._from_start(piece, piece.high if piece.forwards else piece.low)
            if self.ordering.compare(angle, end) < (0 if side == "right" else 1):
                break
        return piece, self._from_start(piece, angle)

    def at(self, x: Scalar, side: Side) -> Scalar:
        piece, angle = self.locate(x / self._arc.radius, side)
        return trig.at(piece.value, angle)

    def _points(self, path: Path, sign: int, inner: Callable[[Piece], list[Root]]) -> list[list[ArcPoint]]:
        """The two ends of each piece and its `inner` points, in order along the path."""
        runs = []
        for piece in self.pieces:
            with_the_path = piece.forwards != path.backwards
            roots = (Root(piece.low), *inner(piece), Root(piece.high))
            run = [self._point(piece, root, with_the_path, sign) for root in roots]
            runs.append(run if with_the_path else run[::-1])
        return sorted(runs, key=lambda run: self.ordering.value(run[0].distance))

    def _point(self, piece: Piece, root: Root, with_the_path: bool, sign: int) -> ArcPoint:
        def tidy(value: Scalar) -> Scalar:
            return value if root.exact else without_surds(value)

        arc, angle = self._arc, root.value
        along = angle if with_the_path else tidy(arc.angle) - angle
        return ArcPoint(piece, angle, tidy(along * arc.radius), tidy(trig.at(piece.value, angle)) * sign, root.exact)

    def candidates(self, path: Path, sign: int) -> list[ArcPoint]:
        """Where an extreme may lie: at the end of a piece, or where its rate of change is zero."""
        runs = self._points(
            path, sign, lambda piece: trig.roots(trig.rate(piece.value), piece.low, piece.high, self.ordering)
        )
        return [point for run in runs for point in run]

    def extreme(self, points: Sequence[ArcPoint], sense: int) -> ArcPoint:
        return points[extreme([point.value for point in points], sense, self.ordering, 1e-12)]

    def sign_change(self, path: Path) -> ArcPoint | None:
        """The first point along the path at which it changes sign."""
        runs = self._points(path, 1, lambda piece: trig.roots(piece.value, piece.low, piece.high, self.ordering))
        stretches = [pair for run in runs for pair in pairwise(run)]
        middles = [without_surds(trig.at(a.piece.value, without_surds(a.angle + b.angle) / 2)) for a, b in stretches]
        return next((stretches[index][0] for index in sign_changes(middles, self.ordering)), None)

    def outline(self) -> list[tuple[float, float]]:
        """Angles from the start, with their values."""
        number, runs = self.ordering.value, []
        whole = number(self._arc.angle)
        for piece in self.pieces:
            function = trig.sampler(piece.value, self.ordering.sample)
            low, high = number(piece.low), number(piece.high)
            steps = max(2, round((high - low) * 14))
            angles = (low + (high - low) * step / steps for step in range(steps + 1))
            run = [(angle, function(angle)) for angle in angles]
            runs.append(run if piece.forwards else [(whole - angle, value) for angle, value in run[::-1]])
        return [point for run in sorted(runs) for point in run]


@dataclass(frozen=True)
class ArcState:
    """A circular member, known by its start: the clockwise moment and the force on it there, its slope and movement."""

    walk: Walk
    moment: Scalar
    force: Vector
    slope: Scalar = ZERO
    movement: Vector = ORIGIN
    loaded: bool = True

    def forces(self, low: Scalar) -> tuple[Scalar, Scalar, Scalar]:
        """The moment, the shear and the tension in the stretch that starts at an angle."""
        walk, force = self.walk, self.force
        moment = self.moment + lever(force, walk.arc.radial, walk.radial)
        for part in walk.passed(low) if self.loaded else ():
            force, moment = force.plus(part.force), moment + walk.turning(part)
        return moment, -force.dot(walk.tangent.right_normal()), -force.dot(walk.tangent)

    def strains(self, low: Scalar) -> list[Scalar]:
        """The curvature, the shear strain and the axial strain in the stretch that starts at an angle."""
        walk = self.walk
        free = (walk.curvature, ZERO, walk.strain) if self.loaded else (ZERO, ZERO, ZERO)
        return [
            strain + force * flexibility(rigidity)
            for strain, force, rigidity in zip(free, self.forces(low), walk.member.rigidities, strict=True)
        ]

    def work_on(self, other: ArcState) -> Scalar:
        """The virtual work of these forces on the other's strains."""
        return self.walk.arc.radius * total(
            trig.integral(total(a * b for a, b in zip(self.forces(low), other.strains(low), strict=True)), low, high)
            for low, high in pairwise(self.walk.stops())
        )

    def energy(self) -> Scalar:
        """The strain energy, in which the free strains have no part."""
        walk = self.walk
        return self.work_on(replace(self, walk=Walk(walk.member, walk.loads.forces, walk.ordering))) / 2

    def diagram(self, effect: str) -> ArcDiagram:
        """The diagram of a force, the slope, the deflection or the "sway", which is the movement to the right."""
        walk, pieces, slope, move = self.walk, [], self.slope, self.movement
        for low, high in pairwise(walk.stops()):
            if effect in ("BM", "SF", "AF", "thrust"):
                moment, shear, tension = self.forces(low)
                value = {"BM": moment, "SF": shear, "AF": tension, "thrust": -tension}[effect]
                pieces.append(Piece(True, low, high, value))
                continue
            curvature, shear, strain = self.strains(low)
            turn = slope - _integral_from(low, curvature * walk.arc.radius)
            rate = walk.tangent.right_normal().scaled(turn + shear).plus(walk.tangent.scaled(strain))
            x, y = move.plus(Vector(*(_integral_from(low, part * walk.arc.radius) for part in rate)))
            pieces.append(Piece(True, low, high, {"slope": turn, "sway": x}.get(effect, -y)))
            slope, move = trig.at(turn, high), Vector(trig.at(x, high), trig.at(y, high))
        return ArcDiagram(walk.member, pieces, walk.ordering)


def _integral_from(low: Scalar, value: Scalar) -> Scalar:
    primitive = trig.primitive(value)
    return primitive - trig.at(primitive, low)
