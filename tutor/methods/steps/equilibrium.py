"""The closing check that the reactions balance the loads."""

from __future__ import annotations

from ...model.quantities import Reaction
from ...model.structure import RIGHT, UP
from ...model.units import FORCE, MOMENT
from ...trace.blocks import Check
from ...trace.measures import Measure
from ...trace.tree import Name, Use, add
from ..working import Working
from .resultants import FreeBody


def equilibrium(working: Working) -> list[Check]:
    work, layout = working.work, working.layout
    body = FreeBody(working)
    for joint in working.structure.supported:
        for component in joint.support.reactions:
            reaction = working.found[Reaction(component, joint.name)].name
            if component == "MR":
                body.couples.append(reaction)
            elif reaction.value:
                body.push(reaction, UP if component == "V" else RIGHT, joint.name)
    for span in layout.spans:
        body.load_span(span)
    for name in layout.ends_at:
        body.load_joint(name)
    pivot = working.structure.supported[0].name
    sums = [
        ("vertical forces", Name("ΣV", use=Use.LETTER), body.along(UP), FORCE),
        ("horizontal forces", Name("ΣH", use=Use.LETTER), body.along(RIGHT), FORCE),
        (f"moments about {pivot}", Name("ΣM", pivot, use=Use.LETTER), body.moments(pivot), MOMENT),
    ]
    checks = []
    for what, head, terms, dimension in sums:
        if terms or what == "vertical forces":
            balanced = not work.calc(head, add(terms), Measure(dimension), names=False).value
            work.mark_last(balanced)
            checks.append(Check(f"The {what} balance", balanced))
    return checks
