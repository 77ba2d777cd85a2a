"""Plastic collapse by following the load up, one hinge at a time."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ...algebra import ZERO
from ...algebra.functions import is_near
from ...figures.plastic import hinges
from ...mechanics.plastic.runs import Section
from ...mechanics.plastic.stages import Stage
from ...model.units import LENGTH
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.tree import NOUGHT, UNITY, Node
from ...trace.values import Value, evaluated, searched
from ..frame_working import FrameWorking
from .moments import find_required_Mp, prove, solve_for_moments
from .sections import possible_hinges
from .work import CLOSE, draw, load_factor, measure, work_of_moments
from .working import BENDING, MOST_DRAWN, Moments, PlasticWorking, hinge_names, moment_name, names_of, plastic_moment


class Increment(NamedTuple):
    """A stage as it was worked: the moments M before it, the moments m for a unit of λ, Δλ, and λ at its end."""

    before: Moments
    rate: Moments
    rise: Value
    factor: Value

    def after(self) -> Moments:
        """M + mΔλ."""
        ends = {end: evaluated(moment + self.rate.ends[end] * self.rise) for end, moment in self.before.ends.items()}
        return Moments(self.factor, ends)


def solve(working: FrameWorking) -> None:
    """Raises the load until the hinges make a mechanism, and shows that the moments are then safe."""
    plastic, script = PlasticWorking(working), working.script
    stages, collapse = plastic.model.stages, plastic.collapse
    possible_hinges(plastic)
    last = _raise_the_load(plastic)
    working.stages = stages.stages
    factor = _mechanism(plastic, last.factor)
    script.step("safe", "The moments at collapse", ("bound-theorems",))
    if factor.value == stages.state.factor and not is_near(stages.state.factor) and collapse.is_safe(stages.state):
        prove(plastic, factor, _last_moments(plastic, last), stages.state)
    else:
        _, known = solve_for_moments(plastic, factor)
        prove(plastic, factor, known, collapse.state)
    find_required_Mp(plastic, factor)


def _raise_the_load(plastic: PlasticWorking) -> Increment:
    """Works every stage, and returns the last."""
    script, stages = plastic.script, plastic.model.stages.stages
    script.step("stages", "Raising the load")
    script.say(
        "At each stage, an elastic analysis by the stiffness method gives the moments m for a unit of λ. A section "
        "with the moment M so far reaches ±Mp after a further Δλ = (±Mp − M)/m, and the least of these forms the "
        "next hinge."
    )
    moments = Moments(NOUGHT, dict.fromkeys(plastic.skeleton.at_ends, NOUGHT))
    for number, stage in enumerate(stages, 1):
        _introduce(plastic, stage, number, drawn=len(stages) <= MOST_DRAWN)
        increment = _work_stage(plastic, stage, number, moments)
        moments = increment.after()
        for hinge in (*stage.hinges, *stage.formed):
            script.tie(plastic.moment_at(hinge, moments) ** 2, plastic_moment(hinge) ** 2, within=CLOSE)
    # The sum of the stages must be in equilibrium with the sum of their loads.
    movement = measure(plastic, plastic.collapse.placed)
    script.tie(work_of_moments(plastic, movement, moments), moments.factor * movement.external_work(), within=CLOSE)
    return increment


def _introduce(plastic: PlasticWorking, stage: Stage, number: int, drawn: bool) -> None:
    script = plastic.script
    script.heading("Stage {number}", number=str(number))
    if stage.closed:
        script.say(
            "A hinge at {hinges} would now turn against its moment, so it locks and unloads elastically.",
            hinges=names_of(stage.closed),
        )
    if stage.hinges:
        script.say(
            "For any further load, the structure acts as if it were pinned at {hinges}.", hinges=names_of(stage.hinges)
        )
        if drawn:
            picture = partial(hinges, plastic.skeleton, stage.hinges, named=False)
            script.figure(f"The plastic hinges during stage {number}.", picture)


def _work_stage(plastic: PlasticWorking, stage: Stage, number: int, before: Moments) -> Increment:
    """Tabulates M, m and Δλ for each section, and raises the load by the least Δλ."""
    script = plastic.script
    hinge_places = [plastic.place(hinge) for hinge in stage.hinges]
    rate = Moments(UNITY, {end: searched(moment, *hinge_places) for end, moment in stage.rate.ends.items()})
    for section in stage.steps:
        if section.roves and not plastic.is_located(section):
            functions = [plastic.moment_along(section, moments) for moments in (before, rate)]
            plastic.locate(section, searched(section.x, *functions))
    rises = _stage_table(plastic, stage, before, rate, is_first=number == 1)
    lead = script.words("The least is at {hinges}:", hinges=names_of(stage.formed))
    least = rises[stage.formed[0]]
    if number == 1:
        first = script.calc(local("λ", "1"), least, PURE, lead)
        return Increment(before, rate, first, first)
    rise = script.calc(local("Δλ"), least, PURE, lead)
    return Increment(before, rate, rise, script.calc(local("λ", str(number)), before.factor + rise, PURE))


def _cell(plastic: PlasticWorking, section: Section, moments: Moments) -> Value:
    """The moment at a section, as one number."""
    moment = plastic.moment_at(section, moments)
    return moment if type(moment) is Value else evaluated(moment)


def _stage_table(
    plastic: PlasticWorking, stage: Stage, before: Moments, rate: Moments, is_first: bool
) -> dict[Section, Node]:
    """Prints the table, and returns the formula of Δλ for each section that is not yet a hinge."""
    script, corners = plastic.script, {*plastic.within, *stage.formed}
    listed = [section for section in stage.steps if not section.stretch or section.roves or section in corners]
    rows, rises = [], {}
    for section in sorted([*stage.hinges, *listed], key=plastic.order):
        name: Inline = (section.name,)
        if section.roves:
            distance = script.amount(plastic.place(section), LENGTH)
            name = script.words("{section}, at {distance}", section=section.name, distance=distance)
        M, m = _cell(plastic, section, before), _cell(plastic, section, rate)
        last: Inline = ("hinge",)
        if section in stage.steps:
            rises[section] = (plastic_moment(section, plastic.ordering.compare(m.value, ZERO)) - M) / m
            last = (script.printed(evaluated(rises[section])),)
        cells = [(script.printed(moment),) for moment in ([m] if is_first else [M, m])]
        rows.append(Row((name, *cells, last), total=section in stage.formed))
    columns = [plastic.column_of_moments(letter(base)) for base in (["m"] if is_first else ["M", "m"])]
    script.add(Table((), (("Section",), *columns, (letter("Δλ"),)), tuple(rows)))
    if any(section.roves for section in stage.steps):
        script.why("Under a distributed load, the section that is listed is the one for which Δλ is least.")
    return rises


def _mechanism(plastic: PlasticWorking, reached: Value) -> Value:
    """Draws the mechanism, and returns its load factor. That is the one `reached`, unless a hinge has travelled."""
    script, stages, collapse = plastic.script, plastic.model.stages, plastic.collapse
    script.step("mechanism", "The mechanism")
    formed = sorted(stages.mechanism, key=plastic.order)
    script.say("The hinges at {hinges} now make a mechanism.", hinges=names_of(formed))
    has_other_hinges = {hinge.name for hinge in formed} != hinge_names(collapse.mechanism)
    final_hinges, caption = plastic.hinges_of(collapse.mechanism), "The mechanism at collapse."
    has_lost_exactness = is_near(reached.value) and not is_near(collapse.factor)
    if not plastic.skeleton.curved or (reached.value == collapse.factor and not has_lost_exactness):
        if has_other_hinges:
            script.say("So do those at {hinges}, at the same load.", hinges=final_hinges)
        draw(plastic, measure(plastic, collapse.placed), caption)
        return reached
    if abs(plastic.ordering.value(reached.value / collapse.factor) - 1) < 1e-12:
        script.say("Its work equation gives the same load factor exactly.")
    else:
        script.say(
            "But under a distributed load the peak moment has shifted since the hinge there formed, and a little "
            "more than Mp is needed beside it. The hinge travels with the peak, so move it to its final place."
        )
        if has_other_hinges:
            script.say("As it moves, the hinges become those at {hinges}.", hinges=final_hinges)
    _, factor = load_factor(plastic, collapse.placed, "", caption)
    return factor


def _last_moments(plastic: PlasticWorking, last: Increment) -> dict[Section, Value]:
    script, found = plastic.script, {}
    script.say("Each moment is M + mΔλ, from the last stage.")
    for section in sorted([*plastic.skeleton.at_ends, *plastic.within], key=plastic.order):
        M, m = _cell(plastic, section, last.before), _cell(plastic, section, last.rate)
        found[section] = script.calc(moment_name(section), M + m * evaluated(last.rise), BENDING)
    return found
