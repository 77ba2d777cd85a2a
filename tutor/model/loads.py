"""Loads and imposed movements. Positions run from a member's first joint, and couples are clockwise."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from ..algebra import ONE, ZERO, Scalar
from .structure import DOWN, Member, Vector


@dataclass(frozen=True)
class JointForce:
    joint: str
    size: Scalar
    direction: Vector = DOWN
    angle: Scalar | None = None  # of the direction, in degrees, if it was given so
    z: Scalar = ZERO  # the third part of the direction, in a space truss


@dataclass(frozen=True)
class JointCouple:
    joint: str
    size: Scalar


@dataclass(frozen=True)
class Settlement:
    joint: str
    size: Scalar
    direction: Vector = DOWN


@dataclass(frozen=True)
class SupportRotation:
    """A support's own rotation."""

    joint: str
    size: Scalar


@dataclass(frozen=True)
class PointLoad:
    member: Member
    at: Scalar
    size: Scalar
    direction: Vector = DOWN
    angle: Scalar | None = None
    normal: bool = False  # to an arch's rib, inward if `direction` is down


@dataclass(frozen=True)
class Couple:
    member: Member
    at: Scalar
    size: Scalar


@dataclass(frozen=True)
class DistributedLoad:
    """From `first` at `start` to `last` at `end`. Times `projection`, those are per length of member."""

    member: Member
    start: Scalar
    end: Scalar
    first: Scalar
    last: Scalar
    direction: Vector = DOWN
    angle: Scalar | None = None
    projection: Scalar = ONE
    # On a circular member: per "projection", or "normal" to it, on the side that direction.x gives.
    # On an arch it is per horizontal length, unless it is per "length" of rib, per "projection", or "normal".
    manner: str = ""


@dataclass(frozen=True)
class Temperature:
    """Rises at the two faces. `bottom` is on the right, walking from the first joint."""

    member: Member
    top: Scalar
    bottom: Scalar
    alpha: Scalar
    depth: Scalar | None = None

    @property
    def strain(self) -> Scalar:
        return self.alpha * (self.top + self.bottom) / 2

    @property
    def curvature(self) -> Scalar:
        """Sagging."""
        return ZERO if self.depth is None else self.alpha * (self.bottom - self.top) / self.depth


@dataclass(frozen=True)
class Misfit:
    member: Member
    size: Scalar


JointLoad: TypeAlias = JointForce | JointCouple | Settlement | SupportRotation
MemberLoad: TypeAlias = PointLoad | Couple | DistributedLoad | Temperature | Misfit
Load: TypeAlias = JointLoad | MemberLoad


@dataclass(frozen=True)
class Traffic:
    """Axles with the gaps between them, or a UDL of some `length`; with none, it may cover any parts."""

    axles: tuple[Scalar, ...] = ()
    gaps: tuple[Scalar, ...] = ()
    udl: Scalar = ZERO
    length: Scalar | None = None
    reversible: bool = False
