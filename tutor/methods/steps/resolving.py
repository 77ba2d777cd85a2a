"""Inclined loads and sloping members: lengths, slopes, and the loads' components."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra import ONE, Scalar, Symbolic
from ...mechanics.spans import Applied, Span
from ...model.loads import Loads
from ...model.span_loads import Force, SpanLoad
from ...model.structure import DOWN, RIGHT, Vector
from ...trace.formulas import call, local
from ...trace.measures import DISTANCE, PURE, RIGHTWARD, UPWARD, Measure
from ...trace.script import Script
from ...trace.tree import Call, Name, Node
from ...trace.values import Value, data, geometry
from ..frame_working import FrameWorking
from ..prose import heading


class _Inclined(NamedTuple):
    """A load that was given at an angle, and where it acts: "at B" or "on BC"."""

    load: SpanLoad
    direction: Vector
    angle: Scalar
    place: str


def _inclined_loads(loads: Loads) -> Iterator[_Inclined]:
    """Those that are resolved vertically and horizontally. One on a sloping member is resolved across it instead."""
    for force in loads.joint_forces:
        if force.angle is not None and all(force.direction):
            yield _Inclined(Force(ONE, force.size), force.direction, force.angle, f"at {force.joint}")
    for load in loads.applied:
        is_square = not load.member.arc and not all(load.member.axis)
        if is_square and load.angle is not None and all(load.direction):
            yield _Inclined(load.shape, load.direction, load.angle, f"on {load.member.name}")


def _distinct_sizes(load: SpanLoad) -> list[Scalar]:
    return list(dict.fromkeys(size for size in load.sizes if size))


def resolve_inclined_loads(working: FrameWorking) -> None:
    """The step that finds the vertical and horizontal components of any inclined loads."""
    script = working.script
    for load, direction, angle, place in _inclined_loads(working.problem.loads):
        script.within("resolving", "Components of the inclined loads")
        acute = data(angle if isinstance(angle, Symbolic) else min(angle % 180, -angle % 180))
        components = (("v", call("sin", acute), DOWN, UPWARD.reversed()), ("h", call("cos", acute), RIGHT, RIGHTWARD))
        for size in map(data, _distinct_sizes(load)):
            script.say("{size} {place}:", size=script.amount(size, load.dimension), place=place)
            for sub, ratio, axis, measure in components:
                share = direction.dot(axis)
                formula = size * ratio if share == ratio.value else -(size * ratio)
                component = script.calc(local(load.letter, sub), formula, measure._replace(dimension=load.dimension))
                script.tie(component, size * geometry(share))


def sloping_members(working: FrameWorking) -> None:
    """The step that finds the length of any sloping member, and resolves its loads across it and along it."""
    script = working.script
    spans = [span for span in working.layout.spans if span.slopes]
    if not spans:
        return
    script.step("geometry", "The sloping member" if len(spans) == 1 else "The sloping members")
    if any(span.loads or span.axial_loads for span in spans):
        script.why(
            "Only the component of a load across a member bends it. Here c and s are the cosine and the sine of the "
            "member's slope."
        )
    for span in spans:
        _sloping_member(script, span)


def _sloping_member(script: Script, span: Span) -> None:
    script.heading("Member {member}", member=span.name)
    run, rise = (script.lettering.size(data(part)) for part in span.run)
    L = script.calc(script.name("L", span.name), Call("sqrt", run**2 + rise**2, span.length), DISTANCE)
    script.tie(L, data(span.length))
    forces = [applied for applied in span.applied if applied.load.has_direction]
    if not forces:
        return
    cosine = script.calc(Name("c", span.name), run / L, PURE, names=False)
    sine = script.calc(Name("s", span.name), rise / L, PURE, names=False)
    for ratio, part in zip((cosine, sine), span.axis, strict=True):
        script.tie(ratio, script.lettering.size(geometry(part)))
    for applied in forces:
        _resolve_on_slope(script, span, applied, cosine, sine)


def _resolve_on_slope(script: Script, span: Span, applied: Applied, cosine: Value, sine: Value) -> None:
    """Prints the size of a load's components across a sloping member and along it, and says which way each acts."""
    load, direction, projection = applied
    # Of a vertical load the cosine acts across the member, and of a horizontal one the sine.
    across_first = (cosine, sine) if direction.y else (sine, cosine)
    for size in map(data, _distinct_sizes(load)):
        amount = script.amount(size, load.dimension)
        per_length: Node = size
        if projection == 1:
            script.say("{size}:", size=amount)
        else:
            script.say("{size} of projection:", size=amount)
            per_length = size * _as_ratio(script, projection, across_first)
        for sub, axis, ratios in (
            ("across", span.axis.right_normal(), across_first),
            ("along", span.axis, across_first[::-1]),
        ):
            share = direction.dot(axis)
            if not share:
                continue
            sign = script.lettering.unsigned(share)[1]
            words = heading(script, axis.scaled(ONE * sign)), heading(script, axis.scaled(ONE * -sign))
            formula = per_length * _as_ratio(script, share, ratios)
            component = script.calc(local(load.letter, sub), formula, Measure(load.dimension, words))
            script.tie(component, size * geometry(projection * share * sign))


def _as_ratio(script: Script, share: Scalar, ratios: tuple[Value, ...]) -> Value:
    """The size of a share, as the first of the cosine and the sine that it equals. At 45° either would fit."""
    size = script.lettering.unsigned(share)[0]
    return next((ratio for ratio in ratios if ratio.value == size), geometry(size))
