"""Where joints can move: the sways, the joints' movements, and the chord rotations and stretches that they cause."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import partial
from typing import TypeAlias

from ...algebra import ZERO, Scalar
from ...errors import listing
from ...figures.movements import displaced_chords
from ...mechanics.layout import Layout, Movement
from ...mechanics.spans import Span
from ...model.loads import Misfit, Temperature
from ...model.structure import DOWN, RIGHT, RIGID, Member, Vector
from ...model.units import LENGTH, ROTATION
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.measures import DEFLECTION, SWAY, TENSION, Measure
from ...trace.script import Unknown
from ...trace.tree import NOUGHT, Name, Node, Num, Use, add, leaves
from ...trace.values import NAMELESS, Solved, Value, data
from ..frame_working import FrameWorking
from ..working import Working
from .resultants import scaled

Sized: TypeAlias = Sequence[tuple[Movement, Node]]
STRETCH = Measure(LENGTH, small=True)


def sway_measure(sway: Movement) -> Measure:
    return DEFLECTION if sway.direction is DOWN else SWAY


def is_plain_sway(layout: Layout, sway: Movement) -> bool:
    """Whether it moves its joints as one piece, and turns no sloping member."""
    return sway.is_a_shift and not any(span.slopes and sway.chord(span) for span in layout.core)


def sway_unknowns(working: FrameWorking, sways: Sequence[Movement]) -> list[Unknown]:
    rigidity = working.rigidity
    return [working.script.unknown(*sway.key, rigidity.measure(sway_measure(sway)), rigidity.node) for sway in sways]


def why_it_moves(working: FrameWorking, sway: Movement) -> str:
    joint, support = sway.joint, working.structure.joints[sway.joint].support
    if working.layout.planar:
        way = "vertically" if sway.direction is DOWN else "horizontally"
        if any(sway.stretch(span) for span in working.layout.stretching):
            return f"{joint} is held {way} by nothing that does not stretch or bend"
        return f"no rigid support holds {listing(sway.moving) if sway.is_a_shift else joint} {way}"
    if "V" in support.reactions:
        return f"{joint} is on a spring"
    if support.rotation:
        return f"{joint} is free to slide up and down"
    ends = working.layout.ends_at[joint]
    if any(working.layout.connection(end) is not RIGID for end in ends):
        return f"the hinge at {joint} has no support under it"
    if len(ends) == 1:
        return f"{joint} is a free end"
    return f"the beam changes at {joint}, where it has no support"


def describe_sways(working: FrameWorking, sways: Sized) -> Inline:
    """Sentences on how the joints can move, each ending in a space."""
    script, layout, words = working.script, working.layout, list[Inline]()
    if working.model.is_balanced:
        kind = layout.structure.kind
        words.append((f"The {kind} and its loads are symmetric, so it does not sway to either side. ",))
    elif layout.planar and not layout.sways:
        words.append(("The supports and the members' fixed lengths hold every joint in place, so there is no sway. ",))
    for sway, size in sways:
        others = [joint for joint in sway.moving if joint != sway.joint]
        verb = "deflect" if sway.direction is DOWN else "sway"
        together = sway.is_a_shift and others and not any(sway.stretch(span) for span in layout.stretching)
        who = f"they can {verb} together" if together else f"it can {verb}"
        tail = f", and {listing(others)} must move with it" if others and not together else ""
        way = "downward" if sway.direction is DOWN else "to the right"
        words.append(script.words("Since {}, {} by {} ({}){}. ", why_it_moves(working, sway), who, size, way, tail))
    return sum(words, ())


def free_length(working: Working, members: Collection[Member]) -> Node:
    """The formula for their lengthening with no force in them."""
    terms: list[Node] = []
    for load in working.problem.loads:
        if isinstance(load, Temperature) and load.member in members:
            alpha, T, L = working.script.let(
                load.member.name, alpha=load.alpha, T=(load.top + load.bottom) / 2, L=load.member.length
            )
            terms.append(alpha * T * L)
        elif isinstance(load, Misfit) and load.member in members:
            terms.append(Num(load.size, True))
    return add(terms)


def free_stretch(working: FrameWorking, span: Span) -> Node:
    """Prints, once, how much a span lengthens with no force in it."""
    script = working.script
    if not span.elongation - span.locked * span.length:
        return NOUGHT
    if span not in working.stretches:
        loads = [load for load in working.problem.loads if getattr(load, "member", None) in span.members]
        causes = [
            word
            for kind, word in ((Temperature, "its temperature"), (Misfit, "its lack of fit"))
            if any(isinstance(load, kind) for load in loads)
        ]
        if any(isinstance(load, Temperature) and load.curvature for load in loads):
            script.why("The rise in temperature at a member's axis is the mean of those at its two faces.")
        lead = (f"Free lengthening of {span.name}, from {listing(causes)}:",)
        with script.precision(exact=True, afresh=True):
            formula = free_length(working, span.members)
            working.stretches[span] = script.calc(script.name("e", span.name), formula, STRETCH, lead)
    return working.stretches[span]


def imposed_stretches(working: FrameWorking) -> None:
    """A step on the changes of length that a frame's members take with no load."""
    script, spans = working.script, [span for span in working.layout.spans if span.elongation or span.locked]
    if not (spans and working.layout.planar):
        return
    script.step("free-lengthening", "Changes of length")
    for span in spans:
        free_stretch(working, span)
    if locked := [span for span in spans if span.locked]:
        script.say(
            "The supports do not let {} take {} free length, so the axial force needs EA, which is not given. The "
            "bending does not depend on it. With EA equal and very large, what is left of the change of length is:",
            listing(span.name for span in locked),
            "their" if locked[1:] else "its",
        )
    for span in locked:
        script.restate(script.name("e′", span.name).bound(span.elongation), STRETCH)


def imposed_amount(working: FrameWorking, amount: Scalar) -> Value:
    """A part of the movement that fits the supports' settlements and the members' free lengthenings."""
    if not working.stretches or not working.layout.planar:
        return data(amount)
    return Value(NAMELESS, amount, Solved(amount, tuple(working.stretches.values())), in_full=True)


def moved(working: FrameWorking, joint: str, way: Vector, imposed: Movement | None, sways: Sized) -> Node:
    """How far a joint moves one way."""
    parts = [scaled(working, size, share) for sway, size in sways if (share := sway.moves[joint].dot(way))]
    if imposed and (known := imposed.moves[joint].dot(way)):
        parts.insert(0, Num(known, True))
    return add(parts)


def sketch(working: FrameWorking, imposed: Movement | None, sways: Sized, tabulate: bool = True) -> None:
    """Draws the displaced chords and, where they are not plain to see, tabulates the joints' movements."""
    script, layout = working.script, working.layout
    caption = "The chords, with the joints' movements exaggerated."
    script.figure(caption, partial(displaced_chords, script.lettering, layout, imposed, sways))
    is_plain = all(sway.is_a_shift for sway, _ in sways) and not (imposed and imposed.moving)
    if layout.planar and tabulate and not is_plain:
        _tabulate_movements(working, imposed, sways)


def _tabulate_movements(working: FrameWorking, imposed: Movement | None, sways: Sized) -> None:
    script, layout = working.script, working.layout
    script.why(
        "Along a member that cannot stretch, its two ends move alike, but for any free lengthening. Working from the "
        "supports, that gives each joint's movement:"
    )
    forms = {j: [moved(working, j, way, imposed, sways) for way in (RIGHT, DOWN)] for j in layout.joints}
    cells = {joint: [script.printed(form, numbers=True) for form in own] for joint, own in forms.items()}
    proofs = []
    for span in (span for span in layout.held if span.EA is RIGID):
        right, down = (last - first for first, last in zip(cells[span.start], cells[span.end], strict=True))
        stretch = right * Num(span.axis.x) - down * Num(span.axis.y)
        proofs.append(Relation(stretch, Num(span.elongation if imposed else ZERO)))
    rows = [
        Row(((joint,), *((cell,) for cell in own))) for joint, own in cells.items() if any(c is not NOUGHT for c in own)
    ]
    unit = f" ({name})" if imposed and imposed.moving and (name := script.lettering.unit(ZERO, LENGTH)) else ""
    header: tuple[Inline, ...] = (
        ("Joint",),
        ("To the right, ", Name("Δ", use=Use.SYMBOL), unit),
        ("Down, ", Name("δ", use=Use.SYMBOL), unit),
    )
    script.add(Table((), header, tuple(rows), proofs=tuple(proofs)))


def show_sways(working: FrameWorking, imposed: Movement | None, sways: Sequence[Movement]) -> None:
    """The sketch and the chord rotations of sways that are not plain to see, with a symbol for each one's size."""
    if all(is_plain_sway(working.layout, sway) for sway in sways) and not (imposed and imposed.moving):
        return
    sized = [(sway, working.script.unknown(*sway.key, sway_measure(sway)).name) for sway in sways]
    sketch(working, imposed, sized)
    for span in working.layout.core:
        if any(movement.chord(span) for movement in (*sways, imposed) if movement):
            explain_chords(working)
            chord_rotation(working, span, imposed, sized, passing=True)


def explain_chords(working: FrameWorking) -> None:
    if working.layout.planar:
        rule = (
            "how far its top moves to the right of its foot, over its height; or how far its right end drops below "
            "its left, over the distance between them in plan"
        )
    else:
        rule = "the difference between the deflections of its ends, over its length"
    way = f"{working.sense_word} positive" if working.sense > 0 else "that is clockwise, so its sign is then reversed"
    working.script.why("A span's chord turns through {}: {} ({}).", Name("ψ", use=Use.SYMBOL), rule, way)


def _difference(
    working: FrameWorking, high: str, low: str, way: Vector, imposed: Movement | None, sways: Sized
) -> Node:
    def name(joint: str) -> Name:
        form = moved(working, joint, way, imposed, sways)
        return Name("δ" if way is DOWN else "Δ", joint, form.evaluate(), Use.LETTER, form=form)

    return name(high) - name(low)


def chord_rotation(
    working: FrameWorking,
    span: Span,
    imposed: Movement | None,
    sways: Sized = (),
    mark: str = "",
    passing: bool = False,
) -> Name | None:
    """Prints ψ, in the style's sense, from the known movement and each sway's size. None if the chord cannot turn.

    A `passing` one is not referred to again, so its name may be used for another.
    """
    script, movements = working.script, [*(sway for sway, _ in sways), *([imposed] if imposed else [])]
    if not any(movement.chord(span) for movement in movements):
        return None
    sways = [(sway, size) for sway, size in sways if sway.chord(span) or (span.slopes and sway.stretch(span))]
    parts = []
    for way, extent in ((RIGHT, span.run.y), (DOWN, span.run.x)):
        if extent:
            size, sign = script.lettering.unsigned(extent)
            high, low = (span.end, span.start)[:: working.sense * sign]
            parts.append((_difference(working, high, low, way, imposed, sways), size))
    if span.slopes and any(movement.stretch(span) for movement in movements):
        script.why(
            "Where a sloping member changes its length, each is weighted by its own projection, over the length "
            "squared."
        )
        formula = add(part * Num(size, True) for part, size in parts) / Num(span.length, True) ** 2
    else:
        formula = parts[0][0] / (Num(parts[0][1], True) if span.slopes else script.let(span.name, L=span.length)[0])
    head = script.name("ψ" + mark, span.name).bound(ZERO, Use.LETTER if passing else Use.RESULT)
    if any(isinstance(size, Name) and size.use is Use.SYMBOL for _, size in sways):
        symbols = sum(isinstance(leaf, Name) for leaf in leaves(script.printed(formula, numbers=True)))
        if symbols <= 1 and not (imposed and imposed.chord(span)):
            return script.define(head, formula)
        terms: list[Node] = [Num(imposed.chord(span) * working.sense, True)] if imposed else []
        terms += [scaled(working, size, sway.chord(span) * working.sense) for sway, size in sways if sway.chord(span)]
        return script.define(head, formula, then=add(terms) if working.layout.planar else None)
    return script.calc(head, formula, Measure(ROTATION))


def tension(
    working: FrameWorking, span: Span, imposed: Movement | None, sways: Sized, mark: str = "", label: str = ""
) -> Name:
    """Prints the mean tension that the joints' movements give a span that stretches."""
    script = working.script
    script.why("A member's tension is its axial stiffness times its stretch: how far its ends move apart along it.")
    terms: list[Node] = [scaled(working, size, share) for sway, size in sways if (share := sway.stretch(span))]
    if imposed:
        terms += [Num(imposed.stretch(span), True), -free_stretch(working, span)]
    assert span.EA is not RIGID
    formula = Num(span.EA, True) / Num(span.length, True) * add(terms)
    return script.calc(working.pull_name(span, mark), formula, TENSION, names=False, label=label)
