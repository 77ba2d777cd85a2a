"""The reactions and the members' forces of a frame that has circular members."""

from __future__ import annotations

from ...algebra import ONE, total
from ...mechanics.arc_diagrams import ArcDiagram, Piece
from ...mechanics.spans import Span
from ...model.quantities import EndAxialForce
from ...trace.formulas import local
from ...trace.measures import PURE, TENSION
from ...trace.tree import Derivative, Name
from ...trace.values import Value, derived, geometry, named
from ..frame_working import FrameWorking
from .frame_forces import keep_force, keep_no_moments
from .primary import State
from .reactions import shear_name
from .segments import Segment, explain_angle


def curved_forces(working: FrameWorking, state: State) -> None:
    """From the equilibrium of the primary structure under the loads and the redundants, which is `state`."""
    script, layout = working.script, working.layout
    for reaction in state.primary.restraints:
        if reaction not in working.found:
            value = state.forces[reaction]
            if isinstance(value, Name):
                keep_force(working, reaction, value)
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
        for effect, function in _arc_forces(working, state, segment).items():
            piece = Piece(segment.forwards, segment.low, segment.high, function.value)
            pieces[segment.span][effect].append(piece)
            working.arc_functions[segment.span, effect, piece] = function
    for span, by_effect in pieces.items():
        working.arcs[span] = {
            effect: ArcDiagram(span.members[0], parts, working.ordering) for effect, parts in by_effect.items()
        }


def _arc_forces(working: FrameWorking, state: State, segment: Segment) -> dict[str, Value]:
    """The moment, the shear and the tension along a circular segment, as functions of the angle."""
    script = working.script
    script.heading("{segment}", segment=segment.title(script))
    moment = script.calc(local("M"), state.moment(segment), PURE, names=False)
    rate = Derivative(moment, script.angle) / geometry(segment.walk.arc.radius)
    if not segment.forwards:
        rate = -rate
        script.why(
            "Where {angle} runs against that walk, the shear is minus the derivative, over the radius.",
            angle=script.angle,
        )
    shear = named(local("V"), rate)
    script.restate(shear, PURE)
    tension = script.calc(local("N"), state.axial(segment), PURE, names=False)
    _tie_about_centre(working, segment, moment, tension)
    return {"BM": moment, "SF": shear, "AF": tension}


def _tie_about_centre(working: FrameWorking, segment: Segment, moment: Value, tension: Value) -> None:
    """About the centre the shear has no moment, so the moment and the tension change only with the loads between."""
    script, walk = working.script, segment.walk
    loads = derived(lambda: total(part.moment for part in walk.passed(segment.low)))
    of_moment = (1 if segment.forwards else -1) * Derivative(moment, script.angle)
    of_tension = walk.arc.turn * (geometry(walk.arc.radius) * Derivative(tension, script.angle))
    script.tie(of_moment + of_tension, Derivative(loads, script.angle))


def _straight_forces(working: FrameWorking, state: State, span: Span) -> None:
    """The tension and the shear at the start of a straight span."""
    script, start = working.script, span.ends[0]
    tension = state.end_force(start, span.axis.scaled(-ONE))
    working.tensions[span] = script.calc(script.name("N", span.name), tension, TENSION, names=False)
    if span.is_bar:
        working.keep(EndAxialForce(start), working.tensions[span], TENSION)
        keep_no_moments(working, span)
    else:
        shear, (_, measure) = state.end_force(start, working.shear_axis(span)), working.shear_symbol(start)
        working.shears[start] = script.calc(shear_name(working, start), shear, measure, names=False)
