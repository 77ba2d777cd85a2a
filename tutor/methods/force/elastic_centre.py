"""The elastic centre: redundants that act there, on a rigid arm, each cause only their own displacement."""

from __future__ import annotations

from functools import partial

from ...algebra import ONE, ZERO, Scalar
from ...figures.analogy import rigid_arm
from ...mechanics.frame_model import FrameModel
from ...mechanics.redundants import Redundant
from ...mechanics.ring import Ring, find_ring
from ...model.structure import DOWN, Vector
from ...model.units import MOMENT
from ...trace.formulas import letter, local
from ...trace.lettering import Words
from ...trace.measures import CLOCKWISE, PURE, RIGHTWARD, UPWARD, Measure
from ...trace.script import Balance
from ...trace.tree import Name, add
from ..frame_working import FrameWorking
from ..prose import series
from . import elastic_section
from .elastic_section import ElasticSection, Shape


def refusal(model: FrameModel) -> str | None:
    if reason := elastic_section.refusal(model):
        return reason
    if isinstance(ring := find_ring(model), Ring) and ring.hinges:
        return f"it is for a run that is fixed at both ends or closed, but this is hinged at {ring.hinges[0]}"
    return None


def solve(working: FrameWorking) -> None:
    script, section, forces = working.script, ElasticSection(working), working.model.forces
    last = section.ring.ends[-1].far
    freed: list[Redundant] = [reaction for reaction in forces.restraints if reaction.joint == last]
    section.statical_moments(forces.choose() if section.ring.is_closed else (freed, []))
    script.step("elastic-centre", "The elastic centre")
    script.why(
        "The elastic centre is the centroid of the members' flexibilities. Distances {} are then measured from it.",
        series(map(letter, section.axes)),
    )
    area = section.centroid()
    assert area
    shapes, inertias, tilt = _axes(section)
    tag = next((name for name in ("O", "Z", "c") if name not in working.structure.joints), "O′")
    unknowns = [
        script.unknown("M", tag, CLOCKWISE.reversed()),
        script.unknown("V", tag, UPWARD.reversed()),
        script.unknown("H", tag, RIGHTWARD),
    ][: 1 + len(shapes)]
    ways = [None, DOWN, Vector(ONE, tilt)]
    actions: list[tuple[Vector | None, Words]] = [
        (way, (unknown.name,)) for way, unknown in zip(ways, unknowns, strict=False)
    ]
    cut = f"Cut the frame at {last}, and join each face" if section.ring.is_closed else f"Join the freed end {last}"
    senses = ("anticlockwise", "downward", "to the right")
    redundants = series((own.name, f" {sense}") for own, sense in zip(unknowns, senses, strict=False))
    script.say(
        "{} to the elastic centre by a rigid arm, and let the redundants act there: {}. A unit of each causes a moment "
        "of {} in turn.",
        *(cut, redundants, series(["1", *map(letter, shapes)])),
    )
    script.figure(
        "The rigid arm, and the redundants at the elastic centre.",
        partial(rigid_arm, working.layout, section.ring, section.centre, actions),
    )

    script.step("compatibility", "Three separate equations" if shapes.keys() - {"x"} else "Two separate equations")
    section.state_signs()
    script.why(
        "The end of the arm cannot move. At the elastic centre each redundant moves it only in its own sense, so each "
        "is found alone, from the movement {} that the loads cause in that sense.",
        letter("Δ"),
    )
    solved = []
    for unknown, shape, flexibility in zip(unknowns, (lambda _: ONE, *shapes.values()), (area, *inertias), strict=True):
        gap = section.load(Name("Δ", unknown.name.base), shape, script.words("For {}:", unknown.name))
        solved += script.solve([Balance((), gap + flexibility * unknown.name, numbers=True, gathered=False)], [unknown])

    script.step("end-moments", "End moments")
    added: dict[str, Name] = {}
    for joint in section.ring.joints:
        places = section.distances(joint, shapes)
        formula = add([solved[0], *(force * place for force, place in zip(solved[1:], places, strict=True))])
        lead = (f"At {joint}:" if added else f"The redundants add, at {joint}:",)
        added[joint] = script.calc(local("M", "r"), formula, Measure(MOMENT), lead, names=not added)
    section.end_moments(added, 1)


def _axes(section: ElasticSection) -> tuple[dict[str, Shape], list[Name], Scalar]:
    """The distances that uncouple the two forces, the inertia for each, and the slope of the second force."""
    script, x, y = section.script, section.shape("x"), section.shape("y")
    section.tabulate({axis: section.shape(axis) for axis in section.axes})
    about_y = section.inertia(Name("I", "yy"), x, x)
    if section.axes == "x":
        return {"x": x}, [about_y], ZERO
    about_x, product = section.inertia(Name("I", "xx"), y, y), section.inertia(Name("I", "xy"), x, y)
    if not product.value:
        return {"x": x, "y": y}, [about_y, about_x], ZERO
    script.say(
        "The product of inertia is not nil, so a horizontal force would move the centre vertically too. The second "
        "force therefore acts along the conjugate axis, of slope {}; it is named by its horizontal part, and {} is "
        "the height above that axis.",
        *(letter("t"), letter("y′")),
    )
    tilt = script.calc(local("t"), product / about_y, PURE)
    reduced = script.calc(local("I′", "xx"), about_x - tilt * product, PURE)
    return {"x": x, "y′": lambda point: y(point) - tilt.value * x(point)}, [about_y, reduced], tilt.value
