"""The end moments with every joint locked: those of the loads, and of whatever movement is imposed."""

from __future__ import annotations

from collections.abc import Sequence

from ...mechanics.layout import Movement
from ...mechanics.spans import Span
from ...model.structure import RIGID, End
from ...trace.tree import Name, Num, Use, add
from ..frame_working import FrameWorking
from .fixed_end_moments import FixedEndMoment, fixed_end_moments
from .sway import chord_rotation, explain_chords, sketch


def locked_moments(working: FrameWorking, spans: Sequence[Span], imposed: Movement) -> dict[End, FixedEndMoment]:
    script, found = working.script, fixed_end_moments(working, spans)
    if working.layout.planar and imposed.moving:
        script.heading("Movement of the joints, with any sway prevented")
        sketch(working, imposed, [])
        explain_chords(working)
    for span in spans:
        for end, moved in _support_movement(working, span, imposed).items():
            name, parts = found[end]
            if moved and (name.value or moved[1:]):
                head = Name("M", f"F{end},all")
                name = script.calc(head, add([name, *moved]), working.moment_measure.bare(), names=False)
            elif moved:
                name = moved[0]
            found[end] = FixedEndMoment(name, [*parts, *(own.value for own in moved)])
    return found


def _support_movement(working: FrameWorking, span: Span, imposed: Movement) -> dict[End, list[Name]]:
    script, layout, measure = working.script, working.layout, working.moment_measure.bare()
    assert span.EI is not RIGID
    EI, L = script.let(span.name, EI=span.EI, L=span.length)
    found: dict[End, list[Name]] = {end: [] for end in span.ends}
    if imposed.chord(span):
        script.say("{}, the movement of its ends, which turns its chord and gives both the same moment:", span.name)
        chord = chord_rotation(working, span, imposed)
        assert chord
        moment = script.calc(Name("M", f"F{span.name},ψ"), -(6 * EI * chord / L), measure)
        found = {end: [moment] for end in span.ends}
    for end in span.ends:
        held = layout.structure.joints[end.near].support.rotation is RIGID and layout.connection(end) is RIGID
        if held and (slip := working.loading.slips[end.near] * working.sense):
            turn = script.name("θ", end.near).bound(slip, Use.LETTER, Num(slip, True))
            script.say("{}, rotation of the support {}:", span.name, end.near)
            for target, factor in ((end, 4), (end.opposite, 2)):
                found[target].append(script.calc(Name("M", f"F{target},θ{end.near}"), factor * EI * turn / L, measure))
    return found
