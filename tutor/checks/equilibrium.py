"""The closing check that the reactions balance the loads."""

from __future__ import annotations

from ..algebra import Scalar
from ..methods.frame_working import FrameWorking
from ..methods.steps.resultants import FreeBody
from ..model.quantities import Reaction
from ..model.structure import RIGHT, UP
from ..model.units import FORCE, MOMENT, Dimension
from ..trace.blocks import Check
from ..trace.measures import Measure
from ..trace.tree import Name, Use, add

ROUNDING = 5e-4


def equilibrium(working: FrameWorking) -> list[Check]:
    script, body = working.script, FreeBody(working)
    for joint in working.structure.supported:
        for component in joint.support.reactions:
            reaction = working.found[Reaction(component, joint.name)].name
            if component == "MR":
                body.couples.append(reaction)
            elif reaction.value:
                body.push(reaction, UP if component == "V" else RIGHT, joint.name)
    body.load_all()
    pivot = working.structure.supported[0].name
    sums = [
        ("vertical forces", Name("ΣV", use=Use.LETTER), body.along(UP), FORCE),
        ("horizontal forces", Name("ΣH", use=Use.LETTER), body.along(RIGHT), FORCE),
        (f"moments about {pivot}", Name("ΣM", pivot, use=Use.LETTER), body.moments(pivot), MOMENT),
    ]
    checks = []
    for what, head, terms, dimension in sums:
        if terms or what == "vertical forces":
            left_over = script.calc(head, add(terms), Measure(dimension), names=False).value
            balanced = not left_over or (not script.exact and _is_slight(working, left_over, dimension))
            if left_over and balanced:
                script.note_last("nil, but for the iteration's rounding")
            script.mark_last(balanced)
            checks.append(Check(f"The {what} balance", balanced))
    return checks


def _is_slight(working: FrameWorking, left_over: Scalar, dimension: Dimension) -> bool:
    """Against the reactions, and the shears that the end moments could cause."""
    value, lengths = working.ordering.value, [working.ordering.value(span.length) for span in working.layout.spans]
    moments = [name.value for name in (*working.moments.values(), *working.fixing.values())]
    forces = [found.value for q, found in working.found.items() if isinstance(q, Reaction) and q.component != "MR"]
    scale = max(*(abs(value(moment)) / min(lengths) for moment in moments), *(abs(value(force)) for force in forces))
    if dimension == MOMENT:
        scale *= sum(lengths)
    return abs(value(left_over)) <= ROUNDING * scale
