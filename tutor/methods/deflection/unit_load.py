"""Any displacement of a beam or a frame, by a unit load."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...algebra import ZERO, Scalar
from ...algebra.piecewise import Side, started, sum_at
from ...caching import cached_property
from ...figures.movements import Arrow
from ...mechanics.loading import loaded_span
from ...mechanics.spans import Applied, Couple, Force, Span, macaulay
from ...model import loads as model
from ...model import quantities as q
from ...model.problem import Request
from ...model.structure import DOWN, RIGHT, RIGID, End, Member, Vector
from ...model.units import LENGTH
from ...trace.blocks import Inline
from ...trace.formulas import letter
from ...trace.measures import Measure
from ...trace.tree import UNITY, Name, Node, Num, Use, add
from ..frame_working import Displacement
from ..prose import series
from ..steps.deflections import Deflections
from ..steps.frame_forces import force_symbol, mean_less_start
from ..steps.primary import Case, Primary, Segment, State
from ..steps.resultants import scaled
from ..steps.virtual_work import Effects, VirtualWork

WAYS = {"δ": DOWN, "Δ": RIGHT}


class Target(NamedTuple):
    """Where a displacement is wanted: at a joint, or along a span. With no `way` it is a rotation."""

    way: Vector | None
    words: Inline
    joint: str | End | None = None
    span: Span | None = None
    x: Scalar = ZERO

    def case(self, size: Node, sense: int) -> Case:
        """With one load of that size there, in the style's sense."""
        if self.span:
            carried = size.evaluate() * (1 if self.way else sense)
            return Case(False, on_spans={self.span: _carrying(self.span, self.x, carried, self.way)})
        return Case(False, at_joints=[(str(self.joint), size, self.way)])


def _carrying(span: Span, at: Scalar, size: Scalar, way: Vector | None) -> Span:
    if span.arc:
        member = span.members[0]
        load = model.PointLoad(member, at, size, way) if way else model.Couple(member, at, size)
        return loaded_span(member, [load], span.arc.ordering)
    if way is None:
        return replace(span, loads=(Couple(at, size),), axial_loads=(), applied=(Applied(Couple(at, size), DOWN),))
    across, along = (
        (Force(at, size * share),) if share else () for share in (way.dot(span.axis.right_normal()), way.dot(span.axis))
    )
    return replace(span, loads=across, axial_loads=along, applied=(Applied(Force(at, size), way),))


def _deflection_in(member: Member, at: Scalar) -> Request:
    deflection = q.SectionValue("deflection", q.Path((member,)), at, q.Section(member, at, "right"))
    return Request("", deflection, part=member.name)


class UnitLoad(Deflections):
    takes_any_joint = True

    def unasked(self) -> list[Request]:
        """The movement under the first point load, or else of a free end, or else of the longest member's middle."""
        for load in self.working.problem.loads:
            if isinstance(load, model.JointForce):
                return [Request("", q.Translation("delta" if load.direction.y else "sway", load.joint))]
            if isinstance(load, model.PointLoad):
                return [_deflection_in(load.member, load.at)]
        if tips := [end.far for end in self.layout.cantilevers]:
            return [Request("", q.Translation("delta", tips[0]))]
        member = max(self.working.structure.members, key=lambda own: self.working.ordering.value(own.length))
        return [] if member.arc else [_deflection_in(member, member.length / 2)]

    def at_support(self, key: Displacement) -> Node | None:
        working, (kind, joint) = self.working, key
        if kind == "θ" or not self.layout.planar:
            return None if self._is_doubtful(key) else self._from_support(key)
        way, support = WAYS[kind], working.structure.joints[str(joint)].support
        held = [axis for axis, stiffness in support.translations if stiffness is RIGID]
        if held[1:] or any(axis.dot(way) in (1, -1) for axis in held):
            return Num(working.loading.settlements[str(joint)].dot(way), True)
        return None

    def scaled(self, key: Displacement) -> Name:
        if key in self.known or self.at_support(key) is not None:
            return super().scaled(key)
        rigidity, (kind, owner) = self.working.rigidity, key
        head, measure = self.script.name(kind, str(owner), rigidity.node), rigidity.measure(self.measure(kind))
        if isinstance(owner, End) and (span := self.layout.span(owner)).is_bar:
            lead = (f"{span.name} stays straight:",)
            self.known[key] = self.script.calc(head, self._swing(span), measure, lead, names=False)
        else:
            self.known[key] = self.short_cut(key, head, measure) or self.find(self._target(key), head, measure)
        return self.known[key]

    def short_cut(self, key: Displacement, head: Name, measure: Measure) -> Name | None:
        return None

    def at(self, span: Span, effect: str, x: Scalar, side: Side, directly: bool) -> Name | None:
        if span.arc and x in (ZERO, span.members[0].length):
            x = span.length if x else ZERO
        elif span.arc or (directly and x and x != span.length and not span.is_bar):
            rigidity, kind = self.working.rigidity, "θ" if effect == "slope" else "δ"
            distance = self.script.amount(x, LENGTH, given=True)
            words = self.script.words("at {} from {} in {}", distance, span.start, span.name)
            head = Name(self.script.name("θ" if effect == "slope" else "y").base, use=Use.LETTER, scale=rigidity.node)
            return self.find(Target(WAYS.get(kind), words, None, span, x), head, rigidity.measure(self.measure(kind)))
        return super().at(span, effect, x, side, directly)

    def _swing(self, bar: Span) -> Node:
        terms = []
        for kind, share in (("Δ", bar.axis.y), ("δ", bar.axis.x)):
            if share:
                apart = self.scaled((kind, bar.end)) - self.scaled((kind, bar.start))
                terms.append(scaled(self.working, apart, share * self.working.sense))
        return add(terms) / Num(bar.length, True)

    def _now(self, key: Displacement) -> Name:
        return self.scaled(key)

    @cached_property
    def primary(self) -> Primary:
        if self.working.releases is None:
            self.working.releases = [force for own in self.working.model.forces.choose() for force in own]
        return Primary(self.working, self.working.releases)

    def _target(self, key: Displacement) -> Target:
        (kind, owner), layout = key, self.layout
        if isinstance(owner, End):
            span = layout.span(owner)
            length = span.members[0].length if span.arc else span.length
            x = ZERO if owner.near == span.start else length
            return Target(None, (f"on end {owner.near} of {owner}",), owner, span, x)
        if owner in layout.ends_at:
            return Target(WAYS.get(kind), (f"at {owner}",), owner)
        member = next(member for member in layout.structure.members if member.start == owner)
        span = layout.span_of(member)
        return Target(WAYS.get(kind), (f"at {owner}",), owner, span, span.offset(member))

    def heading(self, target: Target) -> str:
        if target.way is None:
            return self.working.sense_word
        return "downward" if target.way is DOWN else "to the right"

    def find(self, target: Target, head: Name, measure: Measure) -> Name:
        working, script, primary = self.working, self.script, self.primary
        case = target.case(UNITY, working.sense)
        script.cite("unit-load")
        kind = "load" if target.way else "couple"
        script.say("By virtual work: put a unit {}, {}, {}.", kind, self.heading(target), target.words)
        if primary.releases:
            script.why(
                "Any forces in equilibrium with it will do, so it acts on the determinate structure left by "
                "releasing {}.",
                series(letter(*force_symbol(working, force)[:2]) for force in primary.releases),
            )
        virtual = VirtualWork(primary, primary.segments(case.on_spans))
        unit = virtual.effects(State(primary, case), "m")
        on_span = (target.span, target.x) if target.span and not isinstance(target.joint, End) else None
        joint = on_span[0].start if on_span else target.joint or ""
        arrow = Arrow(joint, target.way, ("1",), working.sense > 0, on_span)
        virtual.draw("The moments that the unit action causes.", unit, arrow)
        real = self._real(virtual, unit)
        M, N, m, n = map(letter, "MNmn")
        template = "The displacement is the sum of {} along the members, where {} is the real moment found above."
        script.why(template, "∫Mm dx/EI", M)
        virtual.explain()
        virtual.tabulate([(M, N, real), (m, n, unit)])
        return virtual.calc(head, real, unit, True, measure, more=self.uneven_stretch(target))

    def uneven_stretch(self, target: Target) -> list[Node]:
        """What the product of two mean tensions misses, where both change along the member that the load is on."""
        span, at = target.span, target.x
        if not (span and target.way and span.axial_loads) or span.arc or span.EA is RIGID:
            return []
        terms = macaulay(span.axial_loads, span.length)
        before = sum_at(started(terms, at, "right", self.primary.ordering), at)
        area, share = before - sum_at(terms, span.length) * at / span.length, target.way.dot(span.axis)
        if not (area and share):
            return []
        self.script.say(
            "Both tensions change along {}, so their means are not enough. Add the unit load's part along the member, "
            "times the area of the real tension's excess over its mean from {} to the load, over EA.",
            span.name,
            span.start,
        )
        return [Num(share) * Num(area) / Num(span.EA, True)]

    def _real(self, virtual: VirtualWork, unit: Effects) -> Effects:
        """The real forces, wherever the unit ones will meet them."""
        working, real = self.working, Effects()
        real.moments = {own: self._along(own, "BM") if unit.moments[own] else ZERO for own in virtual.segments}
        real.axials = {own: self._along(own, "AF") for own in virtual.ribs}
        real.tensions = {
            span: add([working.tensions[span], *mean_less_start(span)]).evaluate() for span in virtual.strained
        }
        for force in virtual.yielding:
            name = working.moments[force.end] if isinstance(force, q.EndMoment) else working.found[force].name
            real.forces[force] = name.value
        return real

    def _along(self, segment: Segment, effect: str) -> Scalar:
        low = segment.low if segment.forwards else segment.whole - segment.high
        if segment.span.arc:
            piece, _ = self.working.arcs[segment.span][effect].locate(low, "right")
            value, forwards = piece.value, piece.forwards
        else:
            value, forwards = self.diagrams.moment[segment.span].polynomial(low, self.primary.ordering).value, True
        return value if forwards == segment.forwards else segment.turned(value, self.script.x)
