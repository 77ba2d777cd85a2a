"""Column analogy: the moments of continuity are the stresses in a short column loaded with the M/EI diagram."""

from __future__ import annotations

from itertools import combinations_with_replacement

from ...algebra import ONE
from ...model.units import MOMENT
from ...trace.formulas import letter, local
from ...trace.measures import PURE, Measure
from ...trace.tree import Name, Node, add
from ..frame_working import FrameWorking
from .elastic_section import ElasticSection, Shape


def solve(working: FrameWorking) -> None:
    script, section = working.script, ElasticSection(working)
    section.statical_moments(working.model.forces.choose(moments_first=True))
    script.step("analogous-section", "The section of the analogous column")
    area = section.centroid()
    section.draw()
    shapes = _shapes(section)
    section.tabulate(shapes)
    # A second moment is named for the axis that it is taken about, not for the distance that is squared.
    subs = {"xx": "yy", "yy": "xx", "xy": "xy"} if len(shapes) > 1 else {}
    inertias = {
        (a, b): section.inertia(Name("I", subs.get(a + b, "")), shapes[a], shapes[b])
        for a, b in combinations_with_replacement(shapes, 2)
    }
    script.step("elastic-load", "The load on the column")
    section.state_signs()
    script.why(
        "The column carries the statical moments over EI as a pressure. Its total is {}, and its moment about an axis "
        "through the centroid is the same sum with each part times its distance from that axis.",
        letter("P"),
    )
    terms: list[Node] = [section.load(Name("P"), lambda _: ONE) / area] if area else []
    loads = {
        axis: section.load(Name("P", axis), shape, script.words("With the distance {}:", letter(axis)))
        for axis, shape in shapes.items()
    }

    script.step("column-stresses", "The stresses in the column")
    script.why(
        "The stress at a point is the moment of continuity {} there, and the real moment is the statical one less "
        "that.",
        letter("M", "i"),
    )
    rates: dict[str, Node] = {axis: loads[axis] / inertias[axis, axis] for axis in shapes}
    if (product := inertias.get(("x", "y"))) and product.value:
        script.say(
            "The section is not symmetric, so the stress changes along each axis at a rate that allows for its "
            "product of inertia."
        )
        determinant = inertias["y", "y"] * inertias["x", "x"] - product**2
        for axis, other in ("xy", "yx"):
            formula = (loads[axis] * inertias[other, other] - loads[other] * product) / determinant
            rates[axis] = script.calc(local("c", axis), formula, PURE)
    stresses: dict[str, Name] = {}
    for joint in section.ring.joints:
        places = section.distances(joint, shapes)
        formula = add([*terms, *(rates[place.base] * place for place in places)])
        head = local("M", "i")
        stresses[joint] = script.calc(head, formula, Measure(MOMENT), (f"At {joint}:",), names=not stresses)
    script.step("end-moments", "End moments")
    section.end_moments(stresses, -1)


def _shapes(section: ElasticSection) -> dict[str, Shape]:
    """The distances over which the stress can vary. Two hinges leave only that from the line through them."""
    if len(section.ring.hinges) < 2:
        return {axis: section.shape(axis) for axis in section.axes}
    line = section.at(section.ring.hinges[1]).minus(section.centre)
    section.script.say(
        "The column can bend only about that line, so {} is measured from it, {}.",
        *((letter("y"), "vertically") if line.x else (letter("x"), "horizontally")),
    )
    if not line.x:
        return {"x": section.shape("x")}
    return {"y": lambda point: section.shape("y")(point) - section.shape("x")(point) * line.y / line.x}
