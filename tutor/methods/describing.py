"""The things that a problem asks for, in words."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from ..algebra import Scalar
from ..errors import listing
from ..model import quantities as q
from ..model.problem import Request
from ..model.units import LENGTH
from ..trace.blocks import Inline
from ..trace.script import Script
from ..trace.tree import Name, Use
from .prose import series

_EFFECTS = {
    **{"BM": "bending moment", "SF": "shear force", "AF": "axial force", "thrust": "thrust"},
    **{"deflection": "deflection", "slope": "slope", "dip": "depth below A"},
}
_FACTORS = {"K": "stiffness", "DF": "distribution factor", "COF": "carry-over factor", "FEM": "fixed-end moment"}
_SENSES = {
    "BM": ("positive", "negative"),
    "sag": ("sagging", "hogging"),
    "SF": ("positive", "negative"),
    "AF": ("tensile", "compressive"),
    "deflection": ("downward", "upward"),
    "slope": ("clockwise", "anticlockwise"),
}
_PLACES = {"load": "the position of the load's left end", "section": "its section"}


def along(script: Script, path: q.Path, distance: Scalar, given: bool = True) -> Inline:
    x: Scalar = path.length - distance if path.backwards else distance
    for member in path.members:
        if not x or x == member.length:
            return (member.end if x else member.start,)
        x = x - member.length
    return script.words("{} from {}", script.amount(distance, LENGTH, given), path.joints.near)


def _distance(script: Script, x: Scalar) -> Inline:
    return script.equals(script.x.bound(x), LENGTH, given=True)


def extreme_adjectives(effect: str, sense: int, sign: int = 0) -> str:
    """Words for an algebraic extreme, such as "greatest positive", that cannot be taken for the greatest in size.

    `sign` is that of its value, once it is known. The greatest of values that are all negative is no positive one.
    """
    if effect not in _SENSES:
        return "greatest" if sense > 0 else "least"
    this_way, other_way = _SENSES[effect][::sense]
    return f"smallest {other_way}" if sign == -sense else f"greatest {this_way}"


def _extreme(effect: str, sense: int, sign: int) -> str:
    """Along a level beam or a rib, where a positive moment sags."""
    if effect == "BM":
        return f"{extreme_adjectives('sag', sense, sign)} moment"
    return f"{extreme_adjectives(effect, sense, sign)} {_EFFECTS[effect]}"


def subject(script: Script, quantity: q.Quantity) -> Inline:
    """What an influence line is of."""
    match quantity:
        case q.Reaction(component, joint):
            return (Name(component, joint, use=Use.SYMBOL),)
        case q.EndMoment(end) | q.EndAxialForce(end):
            return (Name("M" if isinstance(quantity, q.EndMoment) else "N", str(end), use=Use.SYMBOL),)
        case q.SectionValue(effect, path, distance, section, None) if effect == "SF" and section.x in (
            0,
            section.member.length,
        ):
            side = section.side if not path.backwards else "left" if section.side == "right" else "right"
            return describe(script, Request(f" {side} of ", q.SectionValue(effect, path, distance, section)))
    return describe(script, Request("", quantity))


def describe(script: Script, request: Request, sign: int = 0) -> Inline:
    """A quantity in words. `sign` is that of its value, if that has been found."""
    match quantity := request.quantity:
        case q.Named(words=words):
            return (words,)
        case q.Station(effect, x, side):
            return script.words(
                "the {} {} {}", _EFFECTS[effect], f"just {side} of" if side else "at", _distance(script, x)
            )
        case q.Peak(effect, sense=0):
            return ("the first point of contraflexure" if effect == "BM" else "the first point of zero shear",)
        case q.Peak(effect, _, _, sense, position):
            part = f" in {request.name.split()[-1]}" if " on " in request.name else ""
            return (f"{'the position of ' * position}the {_extreme(effect, sense, sign)}{part}",)
        case q.BendingStress(path, at):
            if at is None:
                return (f"the greatest bending stress in {path.joints}",)
            return script.words("the bending stress at {}", along(script, path, at.distance))
        case q.Collapse(Mp):
            return ("the load factor at collapse" if Mp is None else "the plastic moment that is needed",)
        case q.Ordinate(of, place):
            line = script.words("the influence line for {}", subject(script, of))
            return line if place is None else script.words("the ordinate at {} of {}", _distance(script, place), line)
        case q.Moving(of, sense, place):
            if isinstance(of, (q.Extreme, q.Peak)):
                part = f" in {request.name.split()[-1]}" if " on " in request.name else " anywhere"
                worst: Inline = (f"the {_extreme(of.effect, sense, sign)}{part}",)
            else:
                first, *rest = (part for part in subject(script, of) if part != "")
                bare = first.removeprefix("the ") if isinstance(first, str) else first
                effect = "AF" if isinstance(of, q.EndAxialForce) else getattr(of, "effect", "")
                worst = (f"the {extreme_adjectives(effect, sense, sign)} ", bare, *rest)
            lead = {"": "{} under the moving load", "load": "where the load's left end stands for {}"}
            return script.words(lead.get(place, "the section that has {}"), worst)
        case q.EndAxialForce(end, is_a_bar):
            return (f"the force in {end}" if is_a_bar else f"the axial force at end {end.near} of {end}",)
        case q.Rotation(joint, end):
            return (f"the rotation of end {joint} of {end}" if end else f"the rotation of {joint}",)
        case q.Translation(component, joint):
            return (f"the {'deflection' if component == 'delta' else 'horizontal movement'} of {joint}",)
        case q.SectionValue(effect, path, distance):
            named = request.name.lower()
            where = "just left of" if " left of " in named else "just right of" if " right of " in named else "at"
            member = f" in {path.joints}" * (" on " in named and len(path.members) == 1)
            return script.words("the {}{} {} {}", _EFFECTS[effect], member, where, along(script, path, distance))
        case q.Extreme(effect, path, sense, position):
            what = f"the {extreme_adjectives(effect, sense, sign)} {_EFFECTS[effect]} in {path.joints}"
            return (f"the position of {what}" if position else what,)
        case q.SignChange(effect, path):
            what = "point of contraflexure" if effect == "BM" else f"point of zero {_EFFECTS[effect]}"
            return (f"the first {what} in {path.joints}",)
        case q.Indeterminacy(kind):
            return (f"the degree of {'static' if kind == 'Ds' else 'kinematic'} indeterminacy",)
        case q.Energy(member):
            return (f"the strain energy of {member.name}" if member else "the total strain energy",)
        case q.EndFactor(kind, end):
            return script.words("the {} {}", _FACTORS[kind], Name(kind, str(end), use=Use.SYMBOL))
    assert isinstance(quantity, (q.Reaction, q.EndMoment))
    return (request.name,)


def in_words(script: Script, request: Request) -> Inline:
    """The same, for one that stands alone as a question, where even a usual answer needs saying."""
    match request.quantity:
        case q.EndMoment():
            return ("the end moment ", *subject(script, request.quantity))
        case q.Reaction():
            return ("the reaction ", *subject(script, request.quantity))
    return describe(script, request)


def opposite_extreme(request: Request) -> Request:
    """The request for the least where this is for the greatest, and the other way round."""
    quantity = request.quantity
    assert isinstance(quantity, (q.Extreme, q.Peak))
    opposite = replace(quantity, sense=-quantity.sense, position=False)
    word = "min" if quantity.sense > 0 else "max"
    return Request(re.sub(r"(?i)^.*?(max|min)\S*", word, request.name), opposite)


def sentence(words: Inline, stop: str = "") -> Inline:
    """With a capital letter."""
    first, *rest = (part for part in words if part != "")
    return (first[:1].upper() + first[1:] if isinstance(first, str) else first, *rest, stop)


def asked_for(script: Script, requests: Iterable[Request]) -> Inline:
    """In one phrase: the ordinates of a line go together, and so do an extreme and its place."""
    own = {request.quantity: request for request in requests}
    phrases, lines = [], set[q.Quantity]()
    for quantity, request in own.items():
        if isinstance(quantity, q.Ordinate):
            if quantity.of not in lines:
                lines.add(quantity.of)
                xs = [x.x for x in own if isinstance(x, q.Ordinate) and x.of == quantity.of and x.x is not None]
                places = series(script.amount(x, LENGTH, given=True) for x in dict.fromkeys(xs))
                ordinates = script.words(" (with its ordinate{} at {})", "s" * bool(xs[1:]), places) if xs else ()
                phrases.append((*describe(script, Request("", q.Ordinate(quantity.of))), *ordinates))
        elif isinstance(quantity, q.Moving) and replace(quantity, place="") in own:
            also = [words for place, words in _PLACES.items() if replace(quantity, place=place) in own]
            phrases += [(*describe(script, request), f" (with {listing(also)})" * bool(also))] * (not quantity.place)
        elif not isinstance(quantity, (q.Extreme, q.Peak)):
            phrases.append(describe(script, request))
        elif not quantity.position:
            placed = replace(quantity, position=True) in own
            phrases.append((*describe(script, request), " with its position" * placed))
        elif replace(quantity, position=False) not in own:
            phrases.append(describe(script, request))
    return series(phrases)
