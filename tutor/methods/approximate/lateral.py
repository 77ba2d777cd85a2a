"""The portal and cantilever methods, for a building frame under lateral loads."""

from __future__ import annotations

from functools import partial

from ...algebra import ONE, ZERO, total
from ...errors import listing
from ...figures.storeys import assumed_hinges, floor_free_bodies
from ...mechanics.frame_model import FrameModel
from ...mechanics.grid import Storey, find_storeys
from ...model.quantities import kind_of
from ...model.structure import RIGHT, RIGID, End
from ...model.units import MOMENT
from ...trace.blocks import Inline
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, PURE, RIGHTWARD, TENSION, UPWARD, Measure
from ...trace.tree import Node, Num, Use, add
from ..frame_working import FrameWorking
from ..steps.frame_forces import frame_forces
from ..steps.reactions import shear_name
from ..steps.resultants import FreeBody


def refusal(model: FrameModel) -> str | None:
    if isinstance(storeys := find_storeys(model.layout), str):
        return storeys
    for request in model.layout.loading.problem.asked:
        kind, effect = kind_of(request.quantity)[0], getattr(request.quantity, "effect", "")
        if kind in ("rotation", "displacement") or effect in ("slope", "deflection"):
            return f"its moments fit no one deflected shape, so it cannot give {request.name}"
    return None


def portal(working: FrameWorking) -> None:
    method = _Lateral(working, "An inner column serves two bays, so it takes twice the shear of an outer one.")
    script = working.script
    script.step("storey-shears", "Storey shears and column moments")
    for storey in method.storeys:
        method.heading(storey)
        shear = script.calc(local("Q"), add(method.loads_above(storey).along(RIGHT)), RIGHTWARD, ("The loads above:",))
        H = letter("H")
        lead = script.words("The columns take {}, so on an outer one", add([H, *[2 * H] * (len(storey.beams) - 1), H]))
        outer = script.calc(local("H"), shear / (2 * len(storey.beams)), RIGHTWARD, lead)
        for index, top in enumerate(storey.columns):
            share = outer if index in (0, len(storey.beams)) else 2 * outer
            method.pair(top, -working.sense * (share * method.lever(storey)), far_is_pinned=storey.pinned)
            for end, sign in ((top, 1), (top.opposite, -1)):
                working.shears[end] = shear_name(working, end).bound(share.evaluate() * sign, Use.LETTER)
    script.step("beam-moments", "Beam moments")
    script.why(
        "From the left, each joint's balance gives the moment in the next beam. With a hinge at midspan, its far end "
        "has the same."
    )
    for storey in method.storeys:
        for left in storey.beams:
            method.pair(left, method.from_joint(left), (f"At {left.near}:",))
    method.finish()


def cantilever(working: FrameWorking) -> None:
    method = _Lateral(
        working,
        "The frame bends like a cantilever, so a column's stress is in proportion to its distance from the centroid "
        "of the columns.",
    )
    script, layout = working.script, working.layout
    script.step("column-forces", "Axial forces in the columns")
    for storey in method.storeys:
        method.heading(storey)
        _column_forces(method, storey)
    script.step("beam-moments", "Beam shears and moments")
    script.why(
        "From the left, each joint's vertical balance gives the shear in the next beam. That times half its span is "
        "the moment at each end."
    )
    for storey in method.storeys:
        passed: list[Node] = []
        for left, top in zip(storey.beams, storey.columns, strict=False):
            above = [
                working.pulls[layout.span(e)]
                for e in layout.ends_at[left.near]
                if e != top and not layout.span(e).axis.x
            ]
            formula = add([*passed, *above, -working.pulls[layout.span(top)]])
            shear = script.calc(shear_name(working, left), formula, UPWARD, (f"At {left.near}:",), names=False)
            working.shears[left] = shear
            working.shears[left.opposite] = shear_name(working, left.opposite).bound(-shear.value, Use.LETTER)
            method.pair(left, -working.sense * (shear * Num(layout.span(left).length / 2, True)))
            passed = [shear]
    script.step("column-moments", "Column moments")
    script.why("From the roof down, each joint's balance gives the moment at the head of the column under it.")
    for storey in method.storeys:
        for top in storey.columns:
            method.pair(top, method.from_joint(top), far_is_pinned=storey.pinned)
    method.finish()


def _column_forces(method: _Lateral, storey: Storey) -> None:
    working, script, layout = method.working, method.script, method.working.layout
    spans = [layout.span(top) for top in storey.columns]
    stiffnesses = [span.EA for span in spans if span.EA is not RIGID]
    areas = [EA / stiffnesses[0] for EA in stiffnesses] if len(stiffnesses) == len(spans) else [ONE] * len(spans)
    equal = set(areas) == {ONE}
    script.why(
        "The columns' areas are taken as equal." if equal else "The columns' areas are in proportion to their EA."
    )
    xs = [layout.structure.joints[top.near].position.x for top in storey.columns]
    moment = add(Num(area, True) * Num(x - xs[0], True) for area, x in zip(areas, xs, strict=True))
    lead = (f"The centroid, from {storey.columns[0].near}:",)
    centroid = script.calc(local("x̄"), moment / Num(total(areas), True), DISTANCE, lead, names=False)
    arms = [xs[0] + centroid.value - x for x in xs]
    squares = add(
        Num(area, True) * Num(script.lettering.unsigned(arm)[0]) ** 2 for area, arm in zip(areas, arms, strict=True)
    )
    inertia = script.calc(local("I"), squares, PURE, ("Their second moment:",), names=False)
    level = layout.structure.joints[storey.columns[0].near].position.y - method.lever(storey).evaluate()
    overturning = add(size * Num(point.y - level, True) for size, _, point in method.loads_above(storey).forces)
    lead = ("The loads' moment about the storey's hinges:",)
    turning = script.calc(local("M"), overturning, Measure(MOMENT), lead, names=False)
    N, M, a, d = map(letter, "NMad")
    script.why(
        "A column's tension {} is {}, where {} is its distance to the left of the centroid{}.",
        *(N, (M * d if equal else M * a * d) / letter("I"), d),
        () if equal else script.words(" and {} its area", a),
    )
    for span, area, arm in zip(spans, areas, arms, strict=True):
        formula = turning * Num(area, True) * Num(arm) / inertia
        working.pulls[span] = script.calc(working.pull_name(span), formula, TENSION, names=False)


class _Lateral:
    def __init__(self, working: FrameWorking, assumption: str) -> None:
        self.working, self.script = working, working.script
        storeys = find_storeys(working.layout)
        assert not isinstance(storeys, str)
        self.storeys = storeys
        self.script.step("assumptions", "Assumptions")
        feet = "; where a column is pinned, the pin is its hinge" if storeys[-1].pinned else ""
        template = "Each beam and column has a point of contraflexure, which acts as a hinge, at its middle{}. {}"
        self.script.say(template, feet, assumption)
        self.script.figure(
            "The assumed points of contraflexure.",
            partial(assumed_hinges, self.script.lettering, working.layout, storeys),
        )

    def heading(self, storey: Storey) -> None:
        self.script.heading("The storey under {}", listing(top.near for top in storey.columns))

    def lever(self, storey: Storey) -> Node:
        """From the heads of its columns to their hinges."""
        return Num(storey.height if storey.pinned else storey.height / 2, True)

    def loads_above(self, storey: Storey) -> FreeBody:
        body = FreeBody(self.working)
        for top in (top for own in self.storeys[: self.storeys.index(storey) + 1] for top in own.columns):
            body.load_joint(top.near)
        return body

    def from_joint(self, end: End) -> Node:
        return add(-self.working.moments[other] for other in self.working.layout.ends_at[end.near] if other != end)

    def pair(self, end: End, formula: Node, lead: Inline = (), far_is_pinned: bool = False) -> None:
        """Prints an end moment, and takes that at the member's other end too."""
        working = self.working
        self.script.why("A member with a hinge at its middle has the same end moment at both its ends.")
        near = self.script.calc(working.moment_name(end), formula, working.moment_measure, lead, names=False)
        working.keep_moment(end, near)
        far = working.moment_name(end.opposite).bound(ZERO if far_is_pinned else near.value)
        working.keep_moment(end.opposite, far)

    def finish(self) -> None:
        working, layout = self.working, self.working.layout
        frame_forces(working)
        shears = {end: working.shears[end.opposite].value for span in layout.spans for end in span.ends}
        tensions = {end: name.value for span, name in working.tensions.items() for end in span.ends}
        for storey in self.storeys:
            caption = (
                f"The joints of the floor at {storey.columns[0].near}, cut free at the hinges (the beams' axial "
                "forces are left out)."
            )
            self.script.figure(
                caption, partial(floor_free_bodies, self.script.lettering, layout, storey, shears, tensions)
            )
