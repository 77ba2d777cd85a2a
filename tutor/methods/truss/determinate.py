"""The methods of joints, of sections and of tension coefficients."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import partial

from ...errors import listing
from ...figures.truss import free_joint, free_part, primary_truss
from ...mechanics.cuts import Cut, cut_bars, find_cut
from ...mechanics.redundants import Redundant
from ...mechanics.truss import Triple, Truss, minus, rank, tension
from ...model.quantities import EndAxialForce, Reaction
from ...model.structure import Member
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, TENSION
from ...trace.tree import NOUGHT, Node, add
from ...trace.values import Value, data, geometry, named
from ..steps.resultants import scaled
from .counts import bar_geometry, static_count
from .statics import Stage, Statics, real_loads
from .working import TrussWorking

MOST_JOINTS_DRAWN = 12


def indeterminate(truss: Truss) -> str | None:
    """Why equilibrium alone cannot solve a truss, if it cannot."""
    if not truss.degree:
        return None
    if truss.degree == 1:
        return "the truss is statically indeterminate, with 1 more unknown force than equilibrium can find"
    return f"the truss is statically indeterminate, with {truss.degree} more unknown forces than equilibrium can find"


def joints_refusal(truss: Truss) -> str | None:
    """Why the method of joints does not apply, if it does not."""
    if truss.degree:
        return indeterminate(truss)
    if truss.dimensions == 3:
        return "it is for plane trusses"
    statics = Statics(truss, [tension(bar) for bar, _ in zero_force_bars(truss)])
    if any(stage.kind == "rest" for stage in statics.joints().stages):
        return "this is a complex truss, in which no joint or section has few enough unknowns to start from"
    return None


def sections_refusal(truss: Truss) -> str | None:
    """Why the method of sections does not apply, if it does not."""
    reason = joints_refusal(truss)
    if not reason and len(truss.bars) <= 2:
        return "it has too few bars to be cut"
    return reason


def joints(working: TrussWorking) -> None:
    """The method of joints: the reactions, the zero-force members, and then one joint after another."""
    equilibrium = _begin(working)
    equilibrium.inspect()
    equilibrium.joint_by_joint("The joints, one at a time", draw=True)


def sections(working: TrussWorking) -> None:
    """The method of sections, for the bars that are asked for. The joints give the others."""
    script, truss = working.script, working.truss
    equilibrium = _begin(working)
    statics = equilibrium.statics
    waiting = _bars_asked_for(working) or _central_bars(truss, statics.known)
    script.step("sections", "Sections")
    script.why(
        "Cut the truss through the bar, and take one side as a free body. Take moments about the point where the "
        "other cut bars meet, or resolve square to them if they are parallel. The bar's force is then the only unknown."
    )
    side = None
    while found := _next_cut(statics, waiting, side):
        bar, cut = found
        waiting.remove(bar)
        statics.section(cut)
        if cut.side != side:
            side = cut.side
            _show_cut(working, side)
        if cut.pivot:
            _explain_pivot(working, statics, bar, cut.pivot)
        equilibrium.solve(statics.stages[-1])
    names = listing(bar.name for bar in waiting)
    if len(waiting) == 1:
        script.say("No section leaves {bar} as the only unknown in an equation, so the joints must give it.", bar=names)
    elif waiting:
        script.say("No section leaves one of {bars} as the only unknown, so the joints must give them.", bars=names)
    equilibrium.inspect()
    equilibrium.joint_by_joint("The other bars, from the joints", draw=False)


def tension_coefficients(working: TrussWorking) -> None:
    """The method of tension coefficients, for a plane or a space truss."""
    script = working.script
    equilibrium = _begin(working, coefficients=True)
    script.step("joints", "The equations of the joints")
    script.why(
        "A bar's tension coefficient {t} is its tension over its length. It pulls on a joint, along each axis, with "
        "{t} times the far joint's coordinate less the near one's.",
        t=letter("t"),
    )
    for stage in equilibrium.remaining_stages(cuts=False):
        if stage.kind == "rest":
            script.say(
                "No joint has few enough unknowns to be solved by itself, so their equations are solved together."
            )
        equilibrium.solve(stage)
    script.step("tensions", "From coefficients to forces")
    rows = []
    for bar in working.truss.bars:
        coefficient, length = equilibrium.solver[tension(bar)], data(bar.length)
        force = named(working.name(tension(bar)), coefficient * length)
        working.keep_force(tension(bar), force)
        cells = working.cell(coefficient, extra=1), working.cell(length, extra=1), working.cell(force)
        rows.append(Row(((bar.name,), *cells)))
    t, L = letter("t"), letter("L")
    header: tuple[Inline, ...] = (("Bar",), (t,), (L,), (letter("N"), " = ", t * L))
    products = tuple(Claim((row, 3), ((row, 1),), (row, 2)) for row in range(len(rows)))
    script.add(Table((), header, tuple(rows), claims=products))


def zero_force_bars(truss: Truss) -> Iterator[tuple[Member, str]]:
    """The bars that inspection shows to have no force, each with the joint that shows it."""
    remaining = {joint: truss.bars_at(joint) for joint in truss.points}
    waiting = list(truss.points)
    for joint in waiting:
        external = [direction for _, direction in truss.loads[joint]]
        external += [direction for reaction, direction in truss.restraints.items() if reaction.joint == joint]
        runs = {bar: truss.runs[bar] for bar in remaining[joint]}
        directions = rank([*external, *runs.values()])
        for bar in runs:
            # Nothing can balance a bar if the joint's other forces span fewer directions without it.
            if rank([*external, *(run for other, run in runs.items() if other is not bar)]) < directions:
                yield bar, joint
                for end in bar.ends[0]:
                    remaining[end].remove(bar)
                    waiting.append(end)


class _Equilibrium:
    """Prints the free bodies of a truss under its real loads, and keeps the forces that they give."""

    def __init__(self, working: TrussWorking, coefficients: bool) -> None:
        self.working, self.script, self.truss = working, working.script, working.truss
        self.statics = Statics(self.truss, sense=working.sense, coefficients=coefficients)
        self.solver = self.statics.solver(working, real_loads(self.truss), {}, final=True)

    def reactions(self) -> None:
        """Finds the reactions of a plane truss first, if the whole gives them."""
        script, truss = self.script, self.truss
        if truss.dimensions == 2 and self.statics.reactions():
            script.step("reactions", "Reactions")
            script.figure(
                "Free body of the truss, with the reactions in their positive senses.",
                partial(primary_truss, script.lettering, truss, list(truss.restraints)),
            )
            self.solve(self.statics.stages[-1])

    def inspect(self) -> None:
        """Picks out the zero-force members that are not yet known."""
        working, script = self.working, self.script
        for bar, joint in zero_force_bars(self.truss):
            force = tension(bar)
            if force in working.forces:
                continue
            script.within("zero-force-bars", "Zero-force members")
            script.why(
                "Where all the other forces at a joint are collinear, a bar off their line is a zero-force member, "
                "since nothing could balance a force in it."
            )
            zero = script.calc(working.name(force), NOUGHT, TENSION, (f"At {joint}:",))
            self.solver.values[force] = zero
            self.statics.known.add(force)
            working.keep_force(force, zero)

    def remaining_stages(self, cuts: bool) -> list[Stage]:
        done = len(self.statics.stages)
        return self.statics.joints(named=False, cuts=cuts).stages[done:]

    def joint_by_joint(self, title: str, draw: bool) -> None:
        """Finds every force that is left. With `draw`, each joint of a small truss has its free body drawn."""
        script = self.script
        for stage in self.remaining_stages(cuts=True):
            script.within("joints", title)
            script.why(
                "Take the joints in an order that leaves at most two unknown forces at each. Each unknown force is "
                "assumed to be a tension, and forces to the right and upward are positive."
            )
            if stage.kind != "joint":
                script.say("No joint is left with so few unknowns, so a larger free body is needed.")
            if stage.kind == "cut":
                _show_cut(self.working, stage.side)
            self.solve(stage, draw and len(self.truss.points) <= MOST_JOINTS_DRAWN)

    def solve(self, stage: Stage, draw: bool = False) -> None:
        """Prints the equations of one free body."""
        working, script = self.working, self.script
        if stage.kind == "whole":
            script.why("Moments are taken {sense}.", sense=working.sense_word)
        elif stage.kind == "joint":
            (joint,) = stage.side
            script.heading("Joint {joint}", joint=joint)
            if draw:
                _show_joint(working, joint)
        for force in stage.forces:
            value = self.solver[force]
            assert isinstance(value, Value)
            # A tension coefficient is not yet a force.
            if isinstance(force, Reaction) or not self.statics.coefficients:
                working.keep_force(force, value)


def _begin(working: TrussWorking, coefficients: bool = False) -> _Equilibrium:
    """The steps that the three methods share: the count, the bars' lengths and the reactions."""
    working.script.step("determinacy", "Determinacy")
    static_count(working)
    bar_geometry(working, every_bar=coefficients)
    equilibrium = _Equilibrium(working, coefficients)
    equilibrium.reactions()
    return equilibrium


def _known_reactions(working: TrussWorking, side: Collection[str]) -> dict[Redundant, Node]:
    reactions = (reaction for reaction in working.truss.restraints if reaction.joint in side)
    return {reaction: working.forces[reaction] for reaction in reactions if reaction in working.forces}


def _show_joint(working: TrussWorking, joint: str) -> None:
    script, truss = working.script, working.truss
    known = _known_reactions(working, [joint])
    for force in map(tension, truss.bars_at(joint)):
        if force in working.forces:
            known[force] = working.forces[force]
    draw = partial(free_joint, script.lettering, truss, joint, known)
    script.figure(f"The forces on {joint}.", draw, uses=known.values())


def _show_cut(working: TrussWorking, side: frozenset[str]) -> None:
    script, truss, known = working.script, working.truss, _known_reactions(working, side)
    script.heading("A section through {bars}", bars=listing(bar.name for bar in cut_bars(truss, side)))
    script.figure(
        "The part on one side, with each cut bar's force drawn as a tension.",
        partial(free_part, script.lettering, truss, side, known),
        uses=known.values(),
    )


def _bars_asked_for(working: TrussWorking) -> list[Member]:
    asked = (request.quantity for request in working.problem.asked)
    bars = (working.structure.member(quantity.end) for quantity in asked if isinstance(quantity, EndAxialForce))
    return list(dict.fromkeys(bars))


def _central_bars(truss: Truss, known: Collection[Redundant]) -> list[Member]:
    """Where no bar is asked for, those of a section near the middle."""
    xs = {joint: truss.problem.ordering.value(point[0]) for joint, point in truss.points.items()}
    middle = (min(xs.values()) + max(xs.values())) / 2

    def remoteness(bar: Member) -> tuple[bool, float]:
        is_vertical = not truss.runs[bar][0]
        return is_vertical, abs(xs[bar.start] + xs[bar.end] - 2 * middle)

    for bar in sorted(truss.bars, key=remoteness):
        cut = find_cut(truss, bar, known)
        if cut:
            return cut.bars
    return []


def _next_cut(statics: Statics, waiting: list[Member], side: frozenset[str] | None) -> tuple[Member, Cut] | None:
    """The first of the bars that a section can give. `side` is that of the last section."""
    for bar in waiting:
        cut = find_cut(statics.truss, bar, statics.known, side, waiting)
        if cut:
            return bar, cut
    return None


def _explain_pivot(working: TrussWorking, statics: Statics, bar: Member, pivot: Triple) -> None:
    """Prints where moments are taken, unless that is a joint, and the lever arm of a sloping bar."""
    script, truss = working.script, working.truss
    if pivot not in truss.points.values():
        x, y = map(geometry, pivot)
        script.say("The other cut bars, produced, meet at ({x}, {y}).", x=x, y=y)
    if not truss.slopes(bar):
        return
    # The force is resolved at whichever end leaves fewer terms.
    joint = min(bar.ends[0], key=lambda end: sum(map(bool, minus(truss.points[end], pivot))))
    lead = (f"The lever arm of {bar.name}, with its force resolved at {joint}:",)
    arm = script.calc(local("d"), _lever_arm(working, bar, minus(truss.points[joint], pivot)), DISTANCE, lead)
    (equation,), _ = statics.plan.groups[tension(bar)]
    in_the_equation = equation.row[tension(bar)]
    script.tie(arm, geometry(in_the_equation * _sign(working, geometry(in_the_equation))))


def _lever_arm(working: TrussWorking, bar: Member, offset: Triple) -> Node:
    """The moment of the two components of a unit force in a bar, which act at an `offset` from the pivot."""
    x, y = map(data, offset)
    cosine, sine = (part / bar.length for part in working.truss.runs[bar])
    sense = _sign(working, geometry(cosine) * y - geometry(sine) * x)
    terms = []
    for share, arm in ((cosine * sense, y), (-sine * sense, x)):
        if arm.value:
            sign = _sign(working, arm)
            terms.append(scaled(working, data(arm.value * sign), share * sign))
    return add(terms)


def _sign(working: TrussWorking, value: Node) -> int:
    return 1 if working.ordering.value(value.evaluate()) > 0 else -1
