"""The reactions and the members' forces of a frame that has circular members."""

from __future__ import annotations

from ...algebra import ONE
from ...mechanics.arcs import ArcDiagram, Piece
from ...mechanics.spans import Span
from ...model.quantities import EndAxialForce
from ...trace.measures import PURE, TENSION
from ...trace.tree import Name, Use
from ..frame_working import FrameWorking
from .frame_forces import keep_force
from .primary import State, explain_angle
from .reactions import shear_name


def curved_forces(working: FrameWorking, state: State) -> None:
    script, layout = working.script, working.layout
    for reaction in state.primary.restraints:
        if reaction not in working.found and isinstance(name := state.forces[reaction], Name):
            keep_force(working, reaction, name)
    if not script.steps[-1].blocks:
        script.steps.pop()
    script.step("member-forces", "Forces in the members")
    segments = [segment for segment in state.primary.segments() if segment.span.arc]
    state.prepare(segments)
    for span in layout.spans:
        if not span.arc:
            _straight_forces(working, state, span)
    script.why(
        "On a circular member the moment is that of the forces on one side of the section, positive with tension on "
        "the right-hand side, walking from the first-named joint. The shear is its rate of change with distance, and "
        "the tension balances those forces along the tangent."
    )
    explain_angle(working, segments)
    pieces: dict[Span, dict[str, list[Piece]]] = {span: {"BM": [], "SF": [], "AF": []} for span in layout.curved}
    for segment in segments:
        span, walk = segment.span, segment.walk
        script.heading("{}", segment.title(script))
        moment = script.calc(Name("M", use=Use.LETTER), state.moment(segment), PURE, names=False)
        if not segment.forwards:
            script.why(
                "Where {} runs against that walk, the shear is minus the derivative, over the radius.", script.angle
            )
        rate = script.angle.rate(moment.value) * (1 if segment.forwards else -1) / walk.arc.radius
        shear = Name("V", value=rate, use=Use.LETTER)
        script.restate(shear, PURE)
        tension = script.calc(Name("N", use=Use.LETTER), state.axial(segment), PURE, names=False)
        for own, name in zip(pieces[span].values(), (moment, shear, tension), strict=True):
            own.append(Piece(segment.forwards, segment.low, segment.high, name.value))
    for span, own_pieces in pieces.items():
        working.arcs[span] = {
            effect: ArcDiagram(span.members[0], own, working.ordering) for effect, own in own_pieces.items()
        }


def _straight_forces(working: FrameWorking, state: State, span: Span) -> None:
    """The tension and the shear at the start of a straight span."""
    script, start = working.script, span.ends[0]
    tension = state.end_force(start, span.axis.scaled(-ONE))
    working.tensions[span] = script.calc(script.name("N", span.name), tension, TENSION, names=False)
    if span.is_bar:
        working.keep(EndAxialForce(start), working.tensions[span], TENSION)
        for end in span.ends:
            working.keep_moment(end, working.moment_name(end))
    else:
        shear, (_, measure) = state.end_force(start, working.shear_axis(span)), working.shear_symbol(start)
        working.shears[start] = script.calc(shear_name(working, start), shear, measure, names=False)
