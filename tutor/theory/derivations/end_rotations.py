"""How far the ends of a simply supported span turn under a moment at one of them."""

from __future__ import annotations

from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.script import Script
from ...trace.tree import Integral, Name, Node, wrap


def end_flexibilities(script: Script, L: Node, EI: Node) -> tuple[Name, Name]:
    """The turn, from the chord, of the end where a unit sagging moment acts, and of the far end."""
    x = script.x
    script.say(
        "By the second moment-area theorem, one end of a span lies off the tangent at the other by the moment, about "
        "the first end, of the area of the {curvature} diagram. Dividing by the length gives the angle between that "
        "tangent and the chord. A unit sagging moment at one end gives the bending moment {moment}, with {x} from the "
        "other end.",
        curvature=letter("M") / EI,
        moment=x / L,
        x=x,
    )

    over = 1 / (EI * L)
    near = Integral(x / L * x, x, wrap(0), L)
    far = Integral(x / L * (L - x), x, wrap(0), L)
    return (
        script.integrate(Name("f", "near"), near, PURE, ("The loaded end turns by",), over),
        script.integrate(Name("f", "far"), far, PURE, ("The other end turns by",), over),
    )
