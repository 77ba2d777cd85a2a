"""What the methods share where joints can move: chord rotations, and the equilibrium of each such joint."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...algebra import ONE, Scalar
from ...mechanics.layout import Movement
from ...mechanics.spans import Couple, Span
from ...model.structure import RIGID, End
from ...model.units import ROTATION
from ...trace.measures import DEFLECTION, UPWARD, Measure
from ...trace.recorder import Unknown
from ...trace.tree import NOUGHT, Name, Node, Num, Use, add
from ..working import Working
from .overhangs import beyond
from .resultants import FreeBody, resultants, scaled


def sway_unknowns(working: Working, sways: Sequence[Movement]) -> list[Unknown]:
    rigidity = working.rigidity
    return [working.work.unknown("δ", sway.joint, rigidity.measure(DEFLECTION), rigidity.node) for sway in sways]


def why_it_moves(working: Working, joint: str) -> str:
    structure = working.structure
    support = structure.joints[joint].support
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


def chord_rotation(
    working: Working, span: Span, imposed: Movement, sways: Sequence[tuple[Movement, Node]] = (), mark: str = ""
) -> Name | None:
    """Prints ψ, in the style's sense, from the known movement and each sway's size. None if the chord cannot turn."""
    work = working.work
    turning = [(sway, size) for sway, size in sways if sway.chord(span)]
    if not turning and not imposed.chord(span):
        return None

    def drop(joint: str) -> Name:
        parts = [Num(imposed.across(span, joint), True)]
        form = add([*parts, *(scaled(working, size, sway.across(span, joint)) for sway, size in turning)])
        return Name("δ", joint, form.evaluate(), Use.LETTER, form=form)

    high, low = (span.end, span.start)[:: working.sense]
    (L,) = work.let(span.name, L=span.length)
    head, formula = work.name("ψ" + mark, span.name), (drop(high) - drop(low)) / L
    if any(isinstance(size, Name) and size.use is Use.SYMBOL for _, size in turning):
        return work.define(head, formula)
    return work.calc(head, formula, Measure(ROTATION))


def load_on_joint(working: Working, sway: Movement) -> Name:
    """Prints the load that would reach a swaying joint if every span were simply supported."""
    work, layout = working.work, working.layout
    terms: list[Node] = []
    for span in layout.core:
        first, last, L = sway.across(span, span.start), sway.across(span, span.end), span.length
        for size, at in resultants(span.loads) if first or last else ():
            if first == last:
                terms.append(scaled(working, size, first))
            elif 2 * at == L:
                terms.append(scaled(working, size, first + last) / 2)
            else:
                terms.append(scaled(working, size, first * (L - at) + last * at) / Num(L, True))
        if chord := sway.chord(span):
            terms += [_over(working, Num(load.size, True), chord) for load in span.loads if isinstance(load, Couple)]
    for joint in layout.joints:
        terms += FreeBody(working).load_joint(joint).along(sway.moves[joint])
        for inner in layout.overhangs:
            terms += beyond(working, inner).along(sway.moves[joint]) if inner.near == joint else []
    lead = (f"Load reaching {sway.joint}:",)
    return work.calc(work.name("P", sway.joint), add(terms), UPWARD.reversed(), lead)


def _over(working: Working, moment: Node, chord: Scalar) -> Node:
    length, sign = working.work.lettering.unsigned(ONE / chord)
    return sign * (moment / Num(length, True))


def unbalanced_force(
    working: Working,
    sway: Movement,
    load: Node,
    moments: Mapping[End, Node],
    sways: Sequence[tuple[Movement, Node]],
    imposed: Movement | None,
) -> Node:
    """The force along a sway that nothing resists: the load, the shears of the end moments, less any spring's push.

    `sways` are the movements that have taken place, and `imposed` that of the supports, if it has too.
    """
    terms = [load] * (load is not NOUGHT)
    for span in working.layout.core:
        if chord := sway.chord(span):
            terms.append(_over(working, moments[span.ends[0]] + moments[span.ends[1]], chord * working.sense))
    for joint in working.layout.joints:
        for axis, stiffness in working.structure.joints[joint].support.translations:
            if stiffness is RIGID or not (share := axis.dot(sway.moves[joint])):
                continue
            squeeze = [
                scaled(working, size, part) for other, size in sways if (part := share * axis.dot(other.moves[joint]))
            ]
            if imposed and (rest := axis.dot(imposed.moves[joint].minus(working.loading.settlements[joint]))):
                squeeze.append(Num(share * rest, True))
            if squeeze:
                terms.append(-(Num(stiffness, True) * add(squeeze)))
    return add(terms)


def explain_joint_equilibrium(working: Working) -> None:
    working.work.why(
        "A joint that can move up or down must also balance vertically. It takes the load {} that would reach it "
        "from simply supported spans, and from each span a shear equal to the sum of its end moments over its "
        "length.{}",
        Name("P", use=Use.SYMBOL),
        " A spring pushes back with its stiffness times its compression." * _has_springs(working),
    )


def _has_springs(working: Working) -> bool:
    return any(k is not RIGID and axis.y for j in working.structure.supported for axis, k in j.support.translations)
