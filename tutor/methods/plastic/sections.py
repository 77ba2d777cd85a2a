"""The first step of each plastic method: the sections at which a hinge can form."""

from __future__ import annotations

from functools import partial

from ...figures.plastic import hinges
from ...mechanics.plastic.model import forces_only
from ...mechanics.plastic.runs import Section
from ...model.units import LENGTH
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter
from .working import PlasticWorking, plastic_moment


def possible_hinges(plastic: PlasticWorking) -> list[Section]:
    """Lists them with their plastic moments, draws them, and gives the sign convention."""
    script, skeleton, problem = plastic.script, plastic.skeleton, plastic.working.problem
    script.step("hinges", "Where hinges can form")
    script.say("Multiply all the loads by the load factor {factor}.", factor=letter("λ"))
    if len(forces_only(problem).loads) < len(problem.loads):
        script.say("Settlement, temperature and lack of fit do not change the collapse load, and are left out.")
    script.why(
        "A plastic hinge can form where the moment can peak: at a fixed end, a joint, a point load, or under a "
        "distributed load."
    )
    if any(section.run is not run for (run, _), (section, _) in skeleton.ends.items()):
        script.why("Where two members meet they carry the same moment, so the hinge forms in the weaker member.")
    sections = [*(section for section in skeleton.at_ends if section.Mp), *plastic.within, *plastic.rovers.values()]
    sections.sort(key=lambda section: (plastic.order(section)[0], plastic.ordering.value(section.x)))
    rows = tuple(
        Row(((section.name,), _where(plastic, section), (script.printed(plastic_moment(section)),)))
        for section in sections
    )
    script.add(Table((), (("Section",), ("Where",), plastic.column_of_moments(letter("M", "p"))), rows))
    script.figure("The sections at which a hinge can form.", partial(hinges, skeleton, sections))
    if problem.structure.kind == "beam":
        script.say("Sagging moments are positive.")
    else:
        script.say(
            "A moment is positive when it puts the right-hand side of a member in tension, looking from the joint "
            "that the table names first."
        )
    return sections


def _where(plastic: PlasticWorking, section: Section) -> Inline:
    script, run = plastic.script, section.run
    if not section.stretch:
        return (f"end {run.end if section.x else run.start} of {run.name}",)
    if section.roves:
        return (f"under the distributed load on {run.name}",)
    distance = script.amount(plastic.place(section), LENGTH)
    return script.words("in {run}, {distance} from {joint}", run=run.name, distance=distance, joint=run.start)
