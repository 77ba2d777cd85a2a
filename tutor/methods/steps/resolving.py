"""Inclined loads and sloping members: lengths, slopes, and the loads' components."""

from __future__ import annotations

from ...algebra import ONE, Scalar, Symbolic
from ...algebra.functions import cos, sin
from ...mechanics.spans import Couple, Force, Span
from ...model import loads as model
from ...model.units import FORCE, INTENSITY
from ...trace.measures import DISTANCE, PURE, RIGHTWARD, UPWARD, Measure
from ...trace.tree import Call, Name, Node, Num, Use
from ..frame_working import FrameWorking
from ..prose import heading
from .resultants import sizes_of


def resolve_inclined_loads(working: FrameWorking) -> None:
    script = working.script
    for load in working.problem.loads:
        if not isinstance(load, (model.JointForce, model.PointLoad, model.DistributedLoad)):
            continue
        if load.angle is None or not (load.direction.x and load.direction.y):
            continue
        if not isinstance(load, model.JointForce) and (load.member.arc or all(load.member.axis)):
            continue
        script.within("resolving", "Components of the inclined loads")
        spread = isinstance(load, model.DistributedLoad)
        where = f"at {load.joint}" if isinstance(load, model.JointForce) else f"on {load.member.name}"
        sizes = (load.first, load.last) if isinstance(load, model.DistributedLoad) else (load.size,)
        angle: Scalar = load.angle if isinstance(load.angle, Symbolic) else min(load.angle % 180, -load.angle % 180)
        letter, dimension = ("w", INTENSITY) if spread else ("W", FORCE)
        for size in dict.fromkeys(size for size in sizes if size):
            script.say("{} {}:", script.amount(size, dimension, given=True), where)
            for sub, call, part, measure in (
                ("v", Call("sin", Num(angle, True), sin(angle)), -load.direction.y, UPWARD.reversed()),
                ("h", Call("cos", Num(angle, True), cos(angle)), load.direction.x, RIGHTWARD),
            ):
                formula = (1 if part == call.value else -1) * (Num(size, True) * call)
                script.calc(Name(letter, sub, use=Use.LETTER), formula, measure._replace(dimension=dimension))


def sloping_members(working: FrameWorking) -> None:
    script, spans = working.script, [span for span in working.layout.spans if span.slopes]
    if not spans:
        return
    script.step("geometry", "The sloping members" if spans[1:] else "The sloping member")
    if any(span.loads or span.axial_loads for span in spans):
        script.why(
            "Only the part of a load across a member bends it. Here c and s are the cosine and the sine of its slope."
        )
    for span in spans:
        script.heading("Member {}", span.name)
        run, rise = (Num(script.lettering.unsigned(part)[0], True) for part in span.run)
        L = script.calc(script.name("L", span.name), Call("sqrt", run**2 + rise**2, span.length), DISTANCE)
        if any(not isinstance(own.load, Couple) for own in span.applied):
            cosine, sine = (
                script.calc(Name(name, span.name), part / L, PURE, names=False)
                for name, part in (("c", run), ("s", rise))
            )
            _components(working, span, cosine, sine)


def _components(working: FrameWorking, span: Span, cosine: Name, sine: Name) -> None:
    script = working.script

    def part(size: Node, share: Scalar, cosine_first: bool) -> tuple[Node, int]:
        share, sign = script.lettering.unsigned(share)
        ratios = (cosine, sine) if cosine_first else (sine, cosine)  # at 45° either would fit
        factor = next((ratio for ratio in ratios if ratio.value == share), Num(share))
        return size * factor, sign

    for load, direction, projection in span.applied:
        if isinstance(load, Couple):
            continue
        letter, dimension = ("W", FORCE) if isinstance(load, Force) else ("w", INTENSITY)
        for size in dict.fromkeys(size for size in sizes_of(load) if size):
            whole = part(Num(size, True), projection, bool(direction.y))[0]
            script.say("{}{}:", script.amount(size, dimension, given=True), " of projection" * (projection != 1))
            for sub, axis in (("across", span.axis.right_normal()), ("along", span.axis)):
                if share := direction.dot(axis):
                    formula, sign = part(whole, share, (sub == "across") == bool(direction.y))
                    words = heading(script, axis.scaled(ONE * sign)), heading(script, axis.scaled(ONE * -sign))
                    script.calc(Name(letter, sub, use=Use.LETTER), formula, Measure(dimension, words))
