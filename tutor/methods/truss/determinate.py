"""The methods of joints, of sections and of tension coefficients."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...algebra import ZERO
from ...errors import listing
from ...figures.truss import free_joint, free_part, primary_truss
from ...mechanics.cuts import Cut, find_cut
from ...mechanics.redundants import Redundant
from ...mechanics.truss import Triple, Truss, minus, rank, tension
from ...model.quantities import EndAxialForce, Reaction
from ...model.structure import Member
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter
from ...trace.measures import DISTANCE, TENSION
from ...trace.tree import NOUGHT, Name, Num, Use, add
from ..steps.equations import Solver
from ..steps.resultants import scaled
from .counts import geometry, static_count
from .statics import Stage, Statics, real_loads
from .working import TrussWorking

MOST_JOINTS_DRAWN = 12


def indeterminate(truss: Truss) -> str | None:
    if truss.degree:
        return (
            f"the truss is statically indeterminate, with {truss.degree} more unknown force{'s' * (truss.degree > 1)} "
            "than equilibrium can find"
        )
    return None


def joints_refusal(truss: Truss) -> str | None:
    if reason := indeterminate(truss):
        return reason
    if truss.dimensions == 3:
        return "it is for plane trusses"
    statics = Statics(truss, [tension(bar) for bar, _ in idle_bars(truss)])
    if any(stage.kind == "rest" for stage in statics.joints().stages):
        return "this is a complex truss, in which no joint or section has few enough unknowns to start from"
    return None


def sections_refusal(truss: Truss) -> str | None:
    return joints_refusal(truss) or (None if len(truss.bars) > 2 else "it has too few bars to be cut")


def idle_bars(truss: Truss) -> Iterator[tuple[Member, str]]:
    """The bars that inspection shows to have no force, each with the joint that shows it."""
    left = {joint: truss.bars_at(joint) for joint in truss.points}
    waiting = list(truss.points)
    for joint in waiting:
        outside = [way for _, way in truss.loads[joint]]
        outside += [way for reaction, way in truss.restraints.items() if reaction.joint == joint]
        bars = left[joint]
        whole = rank([*outside, *(truss.runs[bar] for bar in bars)])
        # Nothing can balance a bar if the joint's other forces span fewer directions without it.
        idle = [bar for bar in bars if rank([*outside, *(truss.runs[own] for own in bars if own is not bar)]) < whole]
        for bar in idle:
            yield bar, joint
            for end in bar.ends[0]:
                left[end].remove(bar)
                waiting.append(end)


def _begin(working: TrussWorking, every_bar: bool = False) -> None:
    working.script.step("determinacy", "Determinacy")
    static_count(working)
    geometry(working, every_bar)


def _inspect(working: TrussWorking, statics: Statics, solver: Solver[Redundant]) -> None:
    script = working.script
    for bar, joint in idle_bars(working.truss):
        if tension(bar) not in working.forces:
            script.within("zero-force-bars", "Bars with no force")
            script.why(
                "If all else at a joint lies along one line, nothing there can balance a force in a bar off that line."
            )
            name = script.calc(working.name(tension(bar)), NOUGHT, TENSION, (f"At {joint}:",))
            solver.values[tension(bar)] = name
            statics.known.add(tension(bar))
            working.keep_force(tension(bar), name)


def _solve_stage(working: TrussWorking, solver: Solver[Redundant], stage: Stage, draw: bool = True) -> None:
    script, truss = working.script, working.truss
    if stage.kind == "whole":
        script.why("Moments are taken {}.", working.sense_word)
    elif stage.kind == "joint":
        (joint,) = stage.side
        script.heading("Joint {}", joint)
        if draw and truss.dimensions == 2 and len(truss.points) <= MOST_JOINTS_DRAWN:
            script.figure(
                f"The forces on {joint}.", partial(free_joint, script.lettering, truss, joint, working.values())
            )
    for force in stage.forces:
        # A tension coefficient t is not yet a force.
        if isinstance(name := solver[force], Name) and (isinstance(force, Reaction) or name.base != "t"):
            working.keep_force(force, name)


def _reactions(working: TrussWorking, statics: Statics, solver: Solver[Redundant]) -> None:
    script, truss = working.script, working.truss
    if truss.dimensions == 2 and statics.reactions():
        script.step("reactions", "Reactions")
        script.figure(
            "Free body of the truss, with the reactions in their positive senses.",
            partial(primary_truss, script.lettering, truss, list(truss.restraints)),
        )
        _solve_stage(working, solver, statics.stages[-1])


def _show_cut(working: TrussWorking, stage: Stage) -> None:
    script, truss = working.script, working.truss
    bars = listing(bar.name for bar in truss.bars if (bar.start in stage.side) != (bar.end in stage.side))
    script.heading("A section through {}", bars)
    script.figure(
        "The part on one side, with each cut bar's force drawn as a tension.",
        partial(free_part, script.lettering, truss, stage.side, working.values()),
    )


def _joint_by_joint(working: TrussWorking, statics: Statics, solver: Solver[Redundant], title: str, draw: bool) -> None:
    script, done = working.script, len(statics.stages)
    for stage in statics.joints(named=False).stages[done:]:
        script.within("joints", title)
        script.why(
            "Take a joint with at most two unknowns. Each unknown bar is taken to pull on it, and forces are "
            "summed to the right and upward."
        )
        if stage.kind != "joint":
            script.say("No joint is left with so few unknowns, so a larger free body is needed.")
        if stage.kind == "cut":
            _show_cut(working, stage)
        _solve_stage(working, solver, stage, draw)


def joints(working: TrussWorking) -> None:
    _begin(working)
    statics = Statics(working.truss, sense=working.sense)
    solver = statics.solver(working, real_loads(working.truss), {}, final=True)
    _reactions(working, statics, solver)
    _inspect(working, statics, solver)
    _joint_by_joint(working, statics, solver, "The joints, one at a time", draw=True)


def sections(working: TrussWorking) -> None:
    script, truss = working.script, working.truss
    _begin(working)
    statics = Statics(truss, sense=working.sense)
    solver = statics.solver(working, real_loads(truss), {}, final=True)
    _reactions(working, statics, solver)
    asked = (request.quantity for request in working.problem.asked)
    bars = [truss.structure.member(quantity.end) for quantity in asked if isinstance(quantity, EndAxialForce)]
    waiting = list(dict.fromkeys(bars)) or _central_bars(truss, statics)
    script.step("sections", "Sections")
    script.why(
        "Cut the truss in two through the bar. Taking moments about the point where the other cut bars meet, or "
        "resolving square to them if they are parallel, leaves that bar's force alone in the equation."
    )
    side = None
    while found := _next_cut(statics, waiting, side):
        bar, cut = found
        waiting.remove(bar)
        statics.section(cut)
        if cut.side != side:
            side = cut.side
            _show_cut(working, statics.stages[-1])
        if cut.pivot and cut.pivot not in truss.points.values():
            script.say("The other cut bars, produced, meet at ({}, {}).", *map(working.number, cut.pivot))
        if cut.pivot and all(truss.runs[bar]):
            _lever_arm(working, bar, cut.pivot)
        _solve_stage(working, solver, statics.stages[-1])
    if waiting:
        script.say(
            "No section leaves {} alone in an equation, so the joints must give {}.",
            listing(bar.name for bar in waiting),
            "them" if waiting[1:] else "it",
        )
    _inspect(working, statics, solver)
    _joint_by_joint(working, statics, solver, "The other bars, from the joints", draw=False)


def _next_cut(statics: Statics, waiting: list[Member], side: frozenset[str] | None) -> tuple[Member, Cut] | None:
    """The first of the bars that a section can give. `side` is that of the last section."""
    for bar in waiting:
        if cut := find_cut(statics.truss, bar, statics.known, side, waiting):
            return bar, cut
    return None


def _lever_arm(working: TrussWorking, bar: Member, pivot: Triple) -> None:
    """Of a sloping bar, from its force's two parts at whichever end leaves fewer terms."""
    script, truss = working.script, working.truss
    joint = min(bar.ends[0], key=lambda own: sum(map(bool, minus(truss.points[own], pivot))))
    (x, y), (a, b) = minus(truss.points[joint], pivot), (part / bar.length for part in truss.runs[bar])
    sign = 1 if working.ordering.value(a * y - b * x) > 0 else -1
    terms = []
    for share, arm in ((a * sign, y), (-b * sign, x)):
        if arm:
            way = 1 if working.ordering.value(arm) > 0 else -1
            terms.append(scaled(working, Num(arm * way, True), share * way))
    lead = (f"The lever arm of {bar.name}, with its force resolved at {joint}:",)
    script.calc(script.name("d").bound(ZERO, Use.LETTER), add(terms), DISTANCE, lead)


def _central_bars(truss: Truss, statics: Statics) -> list[Member]:
    """Where no bar is asked for, those of a section near the middle."""
    number = truss.problem.ordering.value
    xs = {name: number(point[0]) for name, point in truss.points.items()}
    middle = (min(xs.values()) + max(xs.values())) / 2
    bars = sorted(truss.bars, key=lambda bar: (not truss.runs[bar][0], abs(xs[bar.start] + xs[bar.end] - 2 * middle)))
    return next((cut.bars for bar in bars if (cut := find_cut(truss, bar, statics.known))), [])


def tension_coefficients(working: TrussWorking) -> None:
    script, truss = working.script, working.truss
    _begin(working, every_bar=True)
    statics = Statics(truss, sense=working.sense, coefficients=True)
    solver = statics.solver(working, real_loads(truss), {}, final=True)
    _reactions(working, statics, solver)
    done = len(statics.stages)
    script.step("joints", "The equations of the joints")
    script.why(
        "A bar's tension coefficient {} is its tension over its length. It pulls on a joint, along each axis, with {} "
        "times the far joint's coordinate less the near one's.",
        *[letter("t")] * 2,
    )
    for stage in statics.joints(named=False, cuts=False).stages[done:]:
        if stage.kind == "rest":
            script.say(
                "No joint has few enough unknowns to be solved by itself, so their equations are solved together."
            )
        _solve_stage(working, solver, stage, draw=False)
    script.step("tensions", "From coefficients to forces")
    rows = []
    for bar in truss.bars:
        coefficient = solver[tension(bar)].evaluate()
        force = coefficient * bar.length
        working.keep_force(tension(bar), working.name(tension(bar)).bound(force))
        cells = working.number(coefficient, extra=1), working.number(bar.length, True, 1), working.number(force)
        rows.append(Row(((bar.name,), *cells)))
    t, L = letter("t"), letter("L")
    header: tuple[Inline, ...] = (("Bar",), (t,), (L,), (letter("N"), " = ", t * L))
    script.add(Table((), header, tuple(rows), claims=tuple(Claim((i, 3), ((i, 1),), (i, 2)) for i in range(len(rows)))))
