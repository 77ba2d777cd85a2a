"""What an answer's name stands for, and which way is positive."""

from __future__ import annotations

from ...algebra import ZERO
from ...model import quantities as q
from ...model.problem import Problem, Request

_POSITIVE = {
    **{"V": "up", "H": "to the right", "MR": "clockwise", "Z": "along +z", "delta": "down", "sway": "to the right"},
    **{"BM": "sagging", "AF": "tension", "thrust": "compression", "deflection": "down", "slope": "clockwise"},
    **{"SF": "clockwise shear", "FEM": "clockwise"},
}
_OF_VALUES = {"M_": "sagging", "stress_": "tension", "u_": "from node 1 onward", "R_": "from node 1 onward"}
# What a method answers although no request names it.
_UNASKED: dict[str, q.Quantity] = {
    "load_factor": q.Collapse(),
    "max BM": q.Peak("BM", ZERO, ZERO, 1),
    "min BM": q.Peak("BM", ZERO, ZERO, -1),
}


def request_for(problem: Problem, name: str) -> Request | None:
    found = next((request for request in problem.requests if request.name == name), None)
    return found or (Request(name, _UNASKED[name]) if name in _UNASKED else None)


def positive(quantity: q.Quantity) -> str:
    """The sense that is positive, for a quantity that has one."""
    match quantity:
        case q.Extreme(position=True) | q.Peak(position=True) | q.Peak(sense=0) | q.Moving(place="load" | "section"):
            return ""
        case q.Ordinate(of) | q.Moving(of):
            return positive(of)
        case q.EndMoment() | q.Rotation():
            return "clockwise"
        case q.EndAxialForce():
            return "tension"
        case q.Reaction(word) | q.Translation(word) | q.EndFactor(word) | q.SectionValue(word):
            return _POSITIVE.get(word, "")
        case q.Extreme(word) | q.Station(word) | q.Peak(word):
            return _POSITIVE.get(word, "")
        case q.Named(name):
            return next((way for start, way in _OF_VALUES.items() if name.startswith(start)), "")
    return ""
