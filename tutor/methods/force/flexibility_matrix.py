"""The flexibility matrix method, with the loads on the members replaced by equivalent loads on the joints."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar
from ...algebra.linear import dot, eliminate
from ...figures.diagrams import Plot
from ...figures.movements import Arrow, coordinates
from ...figures.primary import primary_diagram
from ...mechanics.diagrams import SpanState
from ...mechanics.kinematics import Freedom
from ...mechanics.layout import Movement
from ...mechanics.redundants import Redundant, Stress, symbol_of
from ...model.quantities import EndAxialForce, EndMoment
from ...model.structure import DOWN, ORIGIN, RIGHT, RIGID, End
from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.measures import PURE
from ...trace.scene import Scene
from ...trace.tree import Name, Node, Use, add
from ..frame_working import FrameWorking
from ..steps.balances import load_work, times_chord
from ..steps.fixed_end_moments import FixedEndMoment, fixed_end_moments
from ..steps.overhangs import left_for_the_spans, overhang_moments
from ..steps.remaining import remaining_forces
from ..steps.rigid_spans import flexible_spans
from .compatibility import close_gaps
from .redundants import Redundants

MOST_DRAWN = 3
_States = dict[Hashable, dict[Hashable, Scalar]]


class _Element(NamedTuple):
    """A force in the style's sense. `free` is its deformation with no force; `partner` leads to a span's other end."""

    title: str
    force: Stress
    flexibility: Scalar = ZERO
    free: Scalar = ZERO
    partner: int = 0
    is_spring: bool = False


def _sense(working: FrameWorking, force: Redundant) -> int:
    return working.sense if symbol_of(force)[0] in ("M", "MR") else 1


def _elements(working: FrameWorking, fixing: dict[End, FixedEndMoment]) -> Iterator[_Element]:
    layout, forces = working.layout, working.model.forces
    for span in layout.core:
        for end, partner in zip(span.ends, (1, -1), strict=True):
            force: Stress = {EndMoment(end): ONE * working.sense}
            if span.EI is RIGID:
                yield _Element(str(end), force, ZERO, partner * working.sense * span.curvature * span.length / 2)
            else:
                yield _Element(str(end), force, span.length / (3 * span.EI), ZERO, partner)
    for span in layout.held if layout.planar else ():
        if span.EA is not RIGID or span.elongation:
            flexibility = ZERO if span.EA is RIGID else span.length / span.EA
            yield _Element(f"{span.name}, axial", {EndAxialForce(span.ends[0]): ONE}, flexibility, span.elongation)
    for joint, own, stiffness, _ in forces.springs:
        if own.keys() <= forces.columns.keys():
            first = next(iter(own))
            # A spring in a hinge carries the fixed-end moment too.
            locked = fixing[first.end].name.value if isinstance(first, EndMoment) and first.end in fixing else ZERO
            force = {part: share * _sense(working, part) for part, share in own.items()}
            yield _Element(f"spring {joint}", force, 1 / stiffness, locked / stiffness, is_spring=True)
    for reaction in forces.restraints:
        if moved := forces.settlement(reaction):
            sense = _sense(working, reaction)
            yield _Element(f"{reaction.component} at {reaction.joint}", {reaction: ONE * sense}, ZERO, -moved * sense)


def _unit_states(working: FrameWorking, redundants: Redundants) -> _States:
    """The primary structure's forces under a unit value of each redundant, and a unit load along each freedom."""
    forces = working.model.forces
    active, idle = (list(map(forces.own, own)) for own in (redundants.active, redundants.idle))
    rows = [
        {**{f: share for f, share in row.items() if f not in idle}, freedom: -ONE}
        for freedom, row in forces.rows.items()
    ]
    order: list[Hashable] = [*(f for f in forces.columns if f not in active and f not in idle), *active, *forces.rows]
    system = eliminate(rows, order)
    return dict(zip(system.free, system.null_space(), strict=True))


def _joint_load(working: FrameWorking, freedom: Freedom, fixing: dict[End, FixedEndMoment]) -> tuple[Arrow, int, Node]:
    """The load along a freedom with the members' own loads passed on; and the sign from the freedom's sense to its."""
    layout, (kind, owner) = working.layout, freedom
    if kind == "r":
        ends = [owner] if isinstance(owner, End) else layout.attached(owner)
        own = [left_for_the_spans(working, owner)] if isinstance(owner, str) else []
        formula = add([*own, *(-fixing[end].name for end in ends if end in fixing)])
        return Arrow(owner, None, (), working.sense > 0), working.sense, formula
    way = RIGHT if kind == "u" else DOWN
    movement = Movement({joint: way if joint == owner else ORIGIN for joint in layout.joints})
    terms = load_work(working, movement)
    for span in layout.core:
        if span.ends[0] in fixing and (chord := movement.chord(span)):
            pair = fixing[span.ends[0]].name + fixing[span.ends[1]].name
            if pair.evaluate():
                terms.append(times_chord(working, pair, chord * working.sense, span))
    return Arrow(owner, way, ()), 1 if kind == "u" else -1, add(terms)


def _column(elements: Sequence[_Element], state: dict[Hashable, Scalar], sign: int) -> list[Scalar]:
    return [dot(element.force, state) * sign for element in elements]  # type: ignore[misc]


def _equivalent_loads(
    working: FrameWorking, elements: Sequence[_Element], states: _States, fixing: dict[End, FixedEndMoment]
) -> tuple[list[Arrow], list[Scalar], list[list[Scalar]]]:
    """Prints the loads that reach an element. Returns their arrows, their sizes and their columns of B."""
    script = working.script
    script.step("joint-loads", "Equivalent joint loads")
    script.why(
        "The members' loads are replaced by their fixed-end actions, reversed and put on the joints. A load that goes "
        "straight into a support of the primary structure is left out, unless that support moves."
    )
    arrows, loads, columns = list[Arrow](), list[Scalar](), []
    for freedom in sorted(working.model.forces.rows, key=lambda own: own[0] != "r"):
        arrow, sign, formula = _joint_load(working, freedom, fixing)
        column = _column(elements, states[freedom], sign) if freedom in states else []
        if any(column) and formula.evaluate():
            number, owner = str(len(loads) + 1), arrow.owner
            where = f"On end {owner.near} of {owner}" if isinstance(owner, End) else f"At {owner}"
            way = {"r": "turning", "v": "down", "u": "to the right"}[freedom[0]]
            loads.append(script.calc(Name("W", number), formula, PURE, (f"{where}, {way}:",), names=False).value)
            arrows.append(arrow._replace(words=(number,)))
            columns.append(column)
    return arrows, loads, columns


def solve(working: FrameWorking) -> None:
    script, layout, rigidity, matrices = working.script, working.layout, working.rigidity, Matrices(working.script)
    redundants, forces = Redundants(working), working.model.forces
    overhang_moments(working)
    fixing = fixed_end_moments(working, flexible_spans(working))
    elements, states = list(_elements(working, fixing)), _unit_states(working, redundants)
    rows: list[Inline] = [(element.title,) for element in elements]

    arrows, loads, by_load = _equivalent_loads(working, elements, states, fixing)
    numbers: list[Inline] = [arrow.words for arrow in arrows]
    if loads:
        script.figure("The coordinates of the joint loads.", partial(coordinates, layout, arrows))
        W = matrices.vector(Name("W"), numbers, loads)
    else:
        script.say("No load is left on the joints.")

    script.step("force-transformation", "The force transformation matrices")
    script.why(
        "The element forces are the members' end moments{}. Each column lists them, by statics on the primary "
        "structure, for a unit value of one joint load (in {}) or of one redundant (in {}).",
        ", and any tension, spring force or reaction that does work" * (len(elements) > 2 * len(layout.core)),
        *(letter("B", sub) for sub in "wx"),
    )
    titles: list[Inline] = [(unknown.name,) for unknown in redundants.unknowns]
    for index, force in enumerate(redundants.active):
        if isinstance(force, EndMoment) and force.end in fixing and fixing[force.end].name.value:
            titles[index] = (letter("X", str(index + 1)),)
            script.say(
                "{} is {} less its fixed-end moment, which is added at the end.",
                titles[index],
                redundants.unknowns[index].name,
            )
    by_redundant = [_column(elements, states[forces.own(force)], _sense(working, force)) for force in redundants.active]
    if loads:
        B_w = matrices.given(Name("B", "w"), rows, numbers, _as_rows(by_load))
    B_x = matrices.given(Name("B", "x"), rows, titles, _as_rows(by_redundant))
    _draw_unit_diagrams(working, redundants, states)

    script.step("element-matrices", "The flexibility matrices", ("unit-load",))
    rigidity.state()
    EI, L = letter("EI"), letter("L")
    notes = " A unit tension stretches a member by L/EA." if layout.stretching else ""
    if forces.springs:
        notes += " A spring yields by one over its stiffness."
    script.why(
        "A unit end moment turns its own end through {}, and the far end through {}.{}",
        *(L / (3 * EI), -(L / (6 * EI)), notes),
    )
    entries = [{i + e.partner: -e.flexibility / 2, i: e.flexibility} for i, e in enumerate(elements)]
    F = matrices.given(Name("F"), rows, rows, entries, rigidity.inverse)
    F_x = matrices.calc(Name("F", "x"), B_x.T * F * B_x, titles, titles, rigidity.inverse)
    gaps: list[Node] = []
    if loads:
        gaps.append(matrices.calc(Name("F", "w"), B_x.T * F * B_w, titles, numbers, rigidity.inverse) * W)
    if any(element.free for element in elements) or not gaps:
        lead = (
            "The deformations that no element force causes (for a reaction, how far its support moves against it):",
        )
        gaps.append(B_x.T * matrices.vector(Name("e"), rows, [element.free for element in elements], lead=lead))

    script.step("compatibility", "The redundants")
    X = close_gaps(matrices, F_x, rigidity.unit, gaps, titles)
    script.step("end-moments", "End moments")
    P = matrices.calc(Name("P"), B_w * W + B_x * X if loads else B_x * X, rows)
    ends = [end for span in layout.core for end in span.ends]
    locked = [fixing[end].name.value if end in fixing else ZERO for end in ends] + [ZERO] * (len(rows) - len(ends))
    if any(locked):
        mu = matrices.vector(Name("μ"), rows, locked, lead=("The fixed-end moments:",))
        P = matrices.calc(Name("M"), mu + P, rows)
    matrices.settle()
    _keep(working, elements, [entry.value for entry in matrices.entries(P)])
    redundants.keep(
        [
            u.name.bound(value, Use.RESULT)
            for u, value in zip(redundants.unknowns, [entry.value for entry in matrices.entries(X)], strict=True)
        ]
    )
    remaining_forces(working)


def _as_rows(columns: Sequence[Sequence[Scalar]]) -> list[dict[int, Scalar]]:
    return [dict(enumerate(row)) for row in zip(*columns, strict=True)]


def _draw_unit_diagrams(working: FrameWorking, redundants: Redundants, states: _States) -> None:
    script, layout = working.script, working.layout

    def draw(force: Redundant) -> Scene:
        state, plots = states[working.model.forces.own(force)], []
        for span in layout.core:
            first, second = (state[EndMoment(end)] * _sense(working, force) for end in span.ends)
            unloaded = SpanState(replace(span, loads=()), first, -(first + second) / span.length)
            plots.append(Plot(span, unloaded.curve("BM", working.ordering)))
        return primary_diagram(script.lettering, layout, redundants.releases, plots, force)

    if layout.core:
        for number, force in enumerate(redundants.active[:MOST_DRAWN], 1):
            script.figure(f"The moments under a unit value of redundant {number}.", partial(draw, force))


def _keep(working: FrameWorking, elements: Sequence[_Element], values: Sequence[Scalar]) -> None:
    layout, springs = working.layout, working.model.forces.springs
    for element, value in zip(elements, values, strict=True):
        force = next(iter(element.force))
        if element.is_spring:
            for index, spring in enumerate(springs):
                if spring.axis and spring.force == element.force:
                    working.spring_forces[index] = Name("F", value=value, use=Use.LETTER)
        elif isinstance(force, EndMoment):
            working.keep_moment(force.end, working.moment_name(force.end).bound(value))
        elif isinstance(force, EndAxialForce) and (span := layout.span(force.end)) in layout.stretching:
            working.pulls[span] = working.pull_name(span).bound(value)
