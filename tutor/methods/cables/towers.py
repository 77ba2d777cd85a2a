"""What follows from a cable's tensions: its area, and the forces in its anchor cable and on its tower."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...algebra import ZERO
from ...figures.cables import tower_top
from ...model.bodies import Bridge, Cable
from ...model.units import AREA, MOMENT
from ...trace.blocks import Inline
from ...trace.formulas import call
from ...trace.measures import SHEAR, Measure
from ...trace.tree import Name, Num
from ...trace.values import data
from ..span.working import SpanWorking


def facts(working: SpanWorking, body: Cable | Bridge) -> Iterator[Inline]:
    script, anchor = working.script, body.anchor
    if body.stress:
        yield script.words("The allowable stress is {}.", script.lettering.stress(body.stress))
    if anchor:
        tower = script.words("a tower {} high", working.length(anchor.tower)) if anchor.tower else ("a tower",)
        over = "a smooth pulley" if anchor.pulley else "a saddle on rollers"
        template = "At A the cable passes over {} on {}, and is anchored at {}° to the horizontal."
        yield script.words(template, over, tower, data(anchor.angle))


def design(working: SpanWorking, body: Cable | Bridge, H: Name, V: Name, at_A: Name, greatest: Name) -> None:
    """`V` is the vertical part of the tension at A."""
    script, anchor = working.script, body.anchor
    working.also_answer("T_max")
    if body.stress:
        script.step("area", "The area of cable")
        (stress,) = script.let("allow", sigma=body.stress)
        area = working.give("area", script.calc(script.name("A"), greatest / stress, Measure(AREA)), Measure(AREA))
        working.also_answer("area")
        unit, factor = script.units.small_length()
        if factor != 1 and script.typesetter.shows_unit(area.value):
            script.say("That is {}\u00a0{}².", Num(area.value * factor**2), unit)
    if not anchor:
        return
    script.step("tower", "The anchor cable and the tower")
    script.figure(
        "The top of the tower at A.",
        partial(tower_top, anchor, working.ordering.value(V.value / H.value), working.ordering.value),
    )
    cos, sin = (call(function, data(anchor.angle)) for function in ("cos", "sin"))
    if anchor.pulley:
        script.say("A smooth pulley leaves the tension the same on both sides.")
    else:
        script.say("A saddle on rollers takes no horizontal force, so the two cables' horizontal pulls are equal.")
    back = script.calc(script.name("T", "anchor"), at_A if anchor.pulley else H / cos, SHEAR)
    working.give("T_anchor", back, SHEAR)
    working.give("tower_V", script.calc(script.name("V", "tower"), V + back * sin, SHEAR), SHEAR)
    inward = H - back * cos
    turn = working.ordering.compare(inward.evaluate(), ZERO) or 1
    sideways = script.calc(script.name("H", "tower"), inward if turn > 0 else back * cos - H, SHEAR)
    if working.give("tower_H", sideways, SHEAR).value:
        script.note_last("towards the span" if turn > 0 else "away from the span")
    if anchor.tower:
        moment = script.calc(
            script.name("M", "tower"), sideways * data(anchor.tower), Measure(MOMENT), ("At its foot,",)
        )
        working.give("tower_M", moment, Measure(MOMENT))
    working.also_answer("T_anchor", "tower_V", "tower_H", "tower_M")
