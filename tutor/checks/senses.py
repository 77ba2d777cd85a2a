"""The direction words of the Answer, against the signs of the problem format."""

from __future__ import annotations

from ..methods.working import Working
from ..model import quantities as q

_TURNS = "clockwise", "anticlockwise"
_REACTIONS = {"V": ("up", "down"), "H": ("to the right", "to the left"), "MR": _TURNS}
_MOVEMENTS = {"delta": ("down", "up"), "sway": ("to the right", "to the left")}
_EFFECTS = {
    "BM": ("sagging", "hogging"),
    "AF": ("tension", "compression"),
    "deflection": ("down", "up"),
    "slope": _TURNS,
}


def _words(quantity: q.Quantity, is_level: bool) -> tuple[str, str] | None:
    """The word for a positive answer and that for a negative one, where the format fixes them."""
    match quantity:
        case q.Reaction(component):
            return _REACTIONS.get(component)
        case q.Translation(component):
            return _MOVEMENTS[component]
        case q.EndMoment() | q.Rotation():
            return _TURNS
        case q.EndAxialForce():
            return _EFFECTS["AF"]
        case q.SectionValue(effect, path) | q.Extreme(effect, path, _, False):
            # Which face a moment stretches depends on which way its member runs.
            return _EFFECTS.get(effect) if effect != "BM" or (is_level and not path.backwards) else None
    return None


def wrong_senses(working: Working) -> list[str]:
    """The names of the answers whose direction word is that of the opposite sign."""
    wrong, sign = [], working.ordering.sign
    for request in working.requests:
        found = working.found.get(request.quantity)
        words = _words(request.quantity, working.structure.kind == "beam")
        if found and found.value and words:
            printed, answer = found.measure.direction(sign(found.name.value)), sign(found.value)
            if answer and printed == words[answer > 0]:
                wrong.append(request.name)
    return wrong
