"""The things that a problem asks for, in words."""

from __future__ import annotations

from ..algebra import Scalar
from ..model import quantities as q
from ..model.problem import Request
from ..model.units import LENGTH
from ..trace.blocks import Inline
from ..trace.recorder import Recorder
from ..trace.tree import Name, Use

_EFFECTS = {
    **{"BM": "bending moment", "SF": "shear force", "AF": "axial force", "thrust": "thrust"},
    **{"deflection": "deflection", "slope": "slope"},
}
_FACTORS = {"K": "stiffness", "DF": "distribution factor", "COF": "carry-over factor", "FEM": "fixed-end moment"}


def along(work: Recorder, path: q.Path, distance: Scalar, given: bool = True) -> Inline:
    x: Scalar = path.length - distance if path.backwards else distance
    for member in path.members:
        if not x or x == member.length:
            return (member.end if x else member.start,)
        x = x - member.length
    return work.words("{} from {}", work.amount(distance, LENGTH, given), path.joints.near)


def describe(work: Recorder, request: Request) -> Inline:
    """A quantity in words."""
    match quantity := request.quantity:
        case q.EndAxialForce(end):
            return (f"the axial force at end {end.near} of {end}",)
        case q.Rotation(joint, end):
            return (f"the rotation of end {joint} of {end}" if end else f"the rotation of {joint}",)
        case q.Translation(component, joint):
            return (f"the {'deflection' if component == 'delta' else 'horizontal movement'} of {joint}",)
        case q.SectionValue(effect, path, distance):
            named = request.name.lower()
            side = "just left of" if " left of " in named else "just right of" if " right of " in named else "at"
            member = f" in {path.joints}" * (" on " in named and len(path.members) == 1)
            return work.words("the {}{} {} {}", _EFFECTS[effect], member, side, along(work, path, distance))
        case q.Extreme(effect, path, sense, position):
            what = f"the {'greatest' if sense > 0 else 'least'} {_EFFECTS[effect]} in {path.joints}"
            return (f"the position of {what}" if position else what,)
        case q.SignChange(effect, path):
            what = "point of contraflexure" if effect == "BM" else f"point of zero {_EFFECTS[effect]}"
            return (f"the first {what} in {path.joints}",)
        case q.Indeterminacy(kind):
            return (f"the degree of {'static' if kind == 'Ds' else 'kinematic'} indeterminacy",)
        case q.Energy(member):
            return (f"the strain energy of {member.name}" if member else "the total strain energy",)
        case q.EndFactor(kind, end):
            return work.words("the {} {}", _FACTORS[kind], Name(kind, str(end), use=Use.SYMBOL))
    assert isinstance(quantity, q.Reaction | q.EndMoment)
    return (request.name,)


def sentence(words: Inline, stop: str = "") -> Inline:
    """With a capital letter."""
    first = str(words[0])
    return (first[:1].upper() + first[1:], *words[1:], stop)
