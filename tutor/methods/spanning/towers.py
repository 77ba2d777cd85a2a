"""What follows from a cable's tensions: its area, and the forces in its anchor cable and on its tower."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...algebra import ZERO
from ...figures.cables import tower_top
from ...model.bodies import Bridge, Cable
from ...model.units import AREA, MOMENT
from ...trace.blocks import Inline
from ...trace.formulas import call, data
from ...trace.measures import SHEAR, Measure
from ...trace.tree import Name, Num
from .working import SpanWorking


def facts(working: SpanWorking, body: Cable | Bridge) -> Iterator[Inline]:
    work, anchor = working.work, body.anchor
    if body.stress:
        yield work.words("The allowable stress is {}.", work.lettering.stress(body.stress))
    if anchor:
        tower = work.words("a tower {} high", working.length(anchor.tower)) if anchor.tower else ("a tower",)
        over = "a smooth pulley" if anchor.pulley else "a saddle on rollers"
        template = "At A the cable passes over {} on {}, and is anchored at {}° to the horizontal."
        yield work.words(template, over, tower, data(anchor.angle))


def design(working: SpanWorking, body: Cable | Bridge, H: Name, V: Name, at_A: Name, greatest: Name) -> None:
    """`V` is the vertical part of the tension at A."""
    work, anchor = working.work, body.anchor
    working.also_answer("T_max")
    if body.stress:
        work.step("area", "The area of cable")
        (stress,) = work.let("allow", sigma=body.stress)
        area = working.give("area", work.calc(work.name("A"), greatest / stress, Measure(AREA)), Measure(AREA))
        working.also_answer("area")
        unit, factor = work.units.small_length()
        if factor != 1 and work.typesetter.shows_unit(area.value):
            work.say("That is {}\u00a0{}².", Num(area.value * factor**2), unit)
    if not anchor:
        return
    work.step("tower", "The anchor cable and the tower")
    work.figure(
        "The top of the tower at A.",
        partial(tower_top, anchor, working.ordering.value(V.value / H.value), working.ordering.value),
    )
    cos, sin = (call(function, data(anchor.angle)) for function in ("cos", "sin"))
    if anchor.pulley:
        work.say("A smooth pulley leaves the tension the same on both sides.")
    else:
        work.say("A saddle on rollers takes no horizontal force, so the two cables' horizontal pulls are equal.")
    back = work.calc(work.name("T", "anchor"), at_A if anchor.pulley else H / cos, SHEAR)
    working.give("T_anchor", back, SHEAR)
    working.give("tower_V", work.calc(work.name("V", "tower"), V + back * sin, SHEAR), SHEAR)
    inward = H - back * cos
    turn = working.ordering.compare(inward.evaluate(), ZERO) or 1
    sideways = work.calc(work.name("H", "tower"), inward if turn > 0 else back * cos - H, SHEAR)
    if working.give("tower_H", sideways, SHEAR).value:
        work.note_last("towards the span" if turn > 0 else "away from the span")
    if anchor.tower:
        moment = work.calc(work.name("M", "tower"), sideways * data(anchor.tower), Measure(MOMENT), ("At its foot,",))
        working.give("tower_M", moment, Measure(MOMENT))
    working.also_answer("T_anchor", "tower_V", "tower_H", "tower_M")
