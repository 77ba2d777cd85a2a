"""Plastic collapse by following the load up, one hinge at a time."""

from __future__ import annotations

from functools import partial

from ...algebra import ZERO
from ...algebra.functions import is_near
from ...figures.plastic import hinges
from ...mechanics.plastic.runs import Section
from ...mechanics.plastic.stages import Stage
from ...model.units import LENGTH, MOMENT
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter, local
from ...trace.measures import PURE, Measure
from ...trace.tree import Name, Node, Num
from ...trace.values import data
from ..frame_working import FrameWorking
from .working import MOST_DRAWN, Plastic, hinge_names


def _stage(plastic: Plastic, stage: Stage, number: int, factor: Name | None, drawn: bool) -> Name:
    """Returns the load factor at its end. `factor` is that at its start, unless it is the first."""
    script, skeleton = plastic.script, plastic.skeleton
    script.heading("Stage {}", str(number))
    if stage.closed:
        script.say(
            "A hinge at {} would now turn against its moment, so it locks and unloads elastically.",
            plastic.names(stage.closed),
        )
    if stage.hinges:
        script.say("For any further load, the structure acts as if it were pinned at {}.", plastic.names(stage.hinges))
        if drawn:
            script.figure(f"The plastic hinges during stage {number}.", partial(hinges, skeleton, stage.hinges, False))
    listed = [
        own for own in stage.steps if not own.stretch or own.roves or own in plastic.within or own in stage.formed
    ]
    columns = {"M": stage.before, "m": stage.rate} if factor else {"m": stage.rate}
    rows = []
    for section in sorted([*stage.hinges, *listed], key=plastic.order):
        place: Inline = (section.name,)
        if section.roves:
            place = script.words("{}, at {}", section.name, script.amount(section.x, LENGTH))
        moments = ((script.printed(Num(skeleton.moment(section, *state))),) for state in columns.values())
        rise = (script.printed(Num(stage.steps[section])),) if section in stage.steps else ("hinge",)
        rows.append(Row((place, *moments, rise), total=section in stage.formed))
    header = (("Section",), *(plastic.titled(letter(base)) for base in columns), (letter("Δλ"),))
    script.add(Table((), header, tuple(rows)))
    if any(section.roves for section in stage.steps):
        script.why("Under a distributed load, the section that is listed is the one for which Δλ is least.")
    first = stage.formed[0]
    now, gain = (skeleton.moment(first, *state) for state in (stage.before, stage.rate))
    limit = data((first.Mp or ZERO) * plastic.ordering.compare(gain, ZERO))
    lead = script.words("The least is at {}:", plastic.names(stage.formed))
    head = local("Δλ") if factor else local("λ", "1")
    step = script.calc(head, (limit - Num(now)) / Num(gain), PURE, lead, proof=Num(stage.steps[first]))
    return script.calc(local("λ", str(number)), factor + step, PURE) if factor else step


def _last_moments(plastic: Plastic, factor: Name) -> None:
    script, stages, moment = plastic.script, plastic.study.stages, dict[Section, Node]()
    last = stages.stages[-1]
    step = Num(last.steps[last.formed[0]])
    script.say("Each is M + mΔλ, from the last stage.")
    for section in sorted([*plastic.skeleton.at_ends, *plastic.within], key=plastic.order):
        now, gain = (Num(plastic.skeleton.moment(section, *state)) for state in (last.before, last.rate))
        moment[section] = script.calc(plastic.head(section), now + gain * step, Measure(MOMENT))
    plastic.prove(moment, factor, stages.state)


def solve(working: FrameWorking) -> None:
    plastic, script = Plastic(working), working.script
    stages, collapse = plastic.study.stages, plastic.collapse
    plastic.possible_hinges()
    script.step("stages", "Raising the load")
    script.say(
        "At each stage, an elastic analysis by the stiffness method gives the moments m for a unit of λ. A section "
        "with the moment M so far reaches ±Mp after a further Δλ = (±Mp − M)/m, and the least of these forms the "
        "next hinge."
    )
    factor = None
    for number, stage in enumerate(stages.stages, 1):
        factor = _stage(plastic, stage, number, factor, len(stages.stages) <= MOST_DRAWN)
    assert factor
    script.step("mechanism", "The mechanism")
    script.say("The hinges at {} now make a mechanism.", plastic.names(sorted(stages.mechanism, key=plastic.order)))
    same = factor.value == collapse.factor
    other_hinges = {own.name for own in stages.mechanism} != hinge_names(collapse.mechanism)
    if plastic.skeleton.curved and (not same or (is_near(factor.value) and not is_near(collapse.factor))):
        if abs(working.ordering.value(factor.value / collapse.factor) - 1) < 1e-12:
            script.say("Its work equation gives the same load factor exactly.")
        else:
            script.say(
                "But under a distributed load the peak moment has shifted since the hinge there formed, and a little "
                "more than Mp is needed beside it. The hinge travels with the peak, so move it to its final place."
            )
            if other_hinges:
                script.say("As it moves, the hinges become those at {}.", plastic.hinges_of(collapse.mechanism))
        plastic.find_the_place(collapse.placed)
        plastic.draw(collapse.mechanism, "The mechanism at collapse.")
        factor = plastic.work_equation(collapse.mechanism, "")
    else:
        if other_hinges:
            script.say("So do those at {}, at the same load.", plastic.hinges_of(collapse.mechanism))
        plastic.draw(collapse.mechanism, "The mechanism at collapse.")
    script.step("safe", "The moments at collapse", ("bound-theorems",))
    if factor.value == stages.state.factor and not is_near(stages.state.factor) and collapse.is_safe(stages.state):
        _last_moments(plastic, factor)
    else:
        plastic.moments(factor)
    plastic.conclude(factor)
