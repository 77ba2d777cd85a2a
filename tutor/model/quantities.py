"""The things that a problem can ask for, with the signs of docs/signs.md."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from ..algebra import Scalar, total
from ..algebra.piecewise import Side
from .structure import End, Member
from .units import FORCE, LENGTH, MOMENT, NUMBER, ROTATION, Dimension

EFFECTS = {"BM": MOMENT, "SF": FORCE, "AF": FORCE, "thrust": FORCE, "deflection": LENGTH, "slope": ROTATION}


@dataclass(frozen=True)
class Reaction:
    component: str  # V, H, MR or Z
    joint: str


@dataclass(frozen=True)
class EndMoment:
    end: End


@dataclass(frozen=True)
class EndShear:
    """On the cut end of a member. It can be a redundant, but has no name in a problem file."""

    end: End


@dataclass(frozen=True)
class EndAxialForce:
    end: End


@dataclass(frozen=True)
class Rotation:
    """Of a joint, or of one member's end there."""

    joint: str
    end: End | None = None


@dataclass(frozen=True)
class Translation:
    component: str  # delta or sway
    joint: str


@dataclass(frozen=True)
class Section:
    """A cut just to one side of x on a member: 'left' is towards its first joint."""

    member: Member
    x: Scalar
    side: Side


@dataclass(frozen=True)
class Path:
    """Members end to end, as declared, and whether distances and signs run from the far end."""

    members: tuple[Member, ...]
    backwards: bool = False

    @property
    def length(self) -> Scalar:
        return total(member.length for member in self.members)

    @property
    def joints(self) -> End:
        ends = End(self.members[0].start, self.members[-1].end)
        return ends.opposite if self.backwards else ends

    def sign(self, effect: str) -> int:
        """Walking the other way swaps the two faces, which turns over the bending moment alone."""
        return -1 if self.backwards and effect == "BM" else 1


@dataclass(frozen=True)
class SectionValue:
    """An effect at a distance along a path. `across` is the other side of the cut, where no side was named."""

    effect: str
    path: Path
    distance: Scalar
    section: Section
    across: Section | None = None


@dataclass(frozen=True)
class Extreme:
    effect: str
    path: Path
    sense: int  # 1 for the greatest, −1 for the least
    position: bool = False


@dataclass(frozen=True)
class SignChange:
    effect: str
    path: Path


@dataclass(frozen=True)
class Indeterminacy:
    kind: str  # Ds or Dk


@dataclass(frozen=True)
class Energy:
    """Strain energy: of one member, or of the whole structure."""

    member: Member | None = None


@dataclass(frozen=True)
class EndFactor:
    kind: str  # K, DF, COF or FEM
    end: End


Quantity: TypeAlias = (
    Reaction
    | EndMoment
    | EndAxialForce
    | EndShear
    | Rotation
    | Translation
    | SectionValue
    | Extreme
    | SignChange
    | Indeterminacy
    | EndFactor
    | Energy
)


def kind_of(quantity: Quantity) -> tuple[str, Dimension]:
    """The family within which answers are compared in size, and its dimension."""
    match quantity:
        case Reaction(component="MR") | EndMoment() | EndFactor(kind="FEM"):
            return "moment", MOMENT
        case Reaction() | EndAxialForce():
            return "force", FORCE
        case Rotation():
            return "rotation", ROTATION
        case Translation():
            return "displacement", LENGTH
        case Extreme(position=True) | SignChange():
            return "position", LENGTH
        case SectionValue(effect=effect) | Extreme(effect=effect):
            dimension = EFFECTS[effect]
            return {MOMENT: "moment", FORCE: "force", LENGTH: "displacement", ROTATION: "rotation"}[
                dimension
            ], dimension
        case Energy():
            return "energy", MOMENT
        case EndFactor(kind="K"):
            return "stiffness", MOMENT
    return "number", NUMBER
