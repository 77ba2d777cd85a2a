"""A frame's displacements: from the sways where the method found them, and otherwise by a unit load."""

from __future__ import annotations

from dataclasses import replace

from ...algebra import ONE, ZERO, Scalar
from ...algebra.piecewise import Term, integrated, started, sum_at, times
from ...caching import cached_property
from ...figures.movements import Arrow
from ...mechanics.redundants import symbol_of
from ...mechanics.spans import Applied, Couple, Force, Span, macaulay
from ...model.quantities import EndMoment
from ...model.structure import DOWN, RIGHT, RIGID, End, Vector
from ...trace.measures import Measure
from ...trace.tree import UNITY, Name, Node, Num, Use, add
from ..prose import series
from ..working import Displacement
from .deflections import Deflections
from .frame_forces import mean_less_start
from .primary import Case, Primary, State
from .resultants import scaled
from .sway import chord_rotation, moved
from .virtual_work import Effects, VirtualWork

_WAYS = {"δ": DOWN, "Δ": RIGHT}
_WORDS = {"δ": "a unit load, downward,", "Δ": "a unit load, to the right,"}


class FrameDeflections(Deflections):
    def at_support(self, key: Displacement) -> Node | None:
        working, (kind, joint) = self.working, key
        if kind == "θ":
            return None if self._is_doubtful(key) else self._from_support(key)
        way, support = _WAYS[kind], working.structure.joints[str(joint)].support
        held = [axis for axis, stiffness in support.translations if stiffness is RIGID]
        if held[1:] or any(axis.dot(way) in (1, -1) for axis in held):
            return Num(working.loading.settlements[str(joint)].dot(way), True)
        return None

    def scaled(self, key: Displacement) -> Name:
        if key in self.known or self.at_support(key) is not None:
            return super().scaled(key)
        rigidity, (kind, owner) = self.working.rigidity, key
        head, measure = self.work.name(kind, str(owner), rigidity.node), rigidity.measure(self.measure(kind))
        if isinstance(owner, End) and (span := self.layout.span(owner)).is_bar:
            self.known[key] = self.work.calc(
                head, self._swing(span), measure, (f"{span.name} stays straight:",), names=False
            )
        elif (formula := self._from_the_sways(key)) is not None:
            lead = (f"From the {'sway' if formula.evaluate() else 'supports and the members’ lengths'}:",)
            self.known[key] = self.work.calc(head, Num(rigidity.value, True) * formula, measure, lead, names=False)
        elif kind == "θ" and (end := self._bent_end(owner)):
            self.known[key] = self._from_the_moments(end, head, measure)
        else:
            self.known[key] = self._by_unit_load(key, head, measure)
        return self.known[key]

    def _swing(self, bar: Span) -> Node:
        terms = []
        for kind, share in (("Δ", bar.axis.y), ("δ", bar.axis.x)):
            if share:
                apart = self.scaled((kind, bar.end)) - self.scaled((kind, bar.start))
                terms.append(scaled(self.working, apart, share * self.working.sense))
        return add(terms) / Num(bar.length, True)

    def _from_the_sways(self, key: Displacement) -> Node | None:
        working, (kind, joint) = self.working, key
        if kind == "θ" or not isinstance(joint, str) or joint not in self.layout.joints:
            return None
        if working.moved and joint not in working.unsettled:
            return moved(working, joint, _WAYS[kind], *working.moved)
        imposed, sways = working.movements()
        return (
            None
            if any(sway.moves[joint].dot(_WAYS[kind]) for sway in sways)
            else moved(working, joint, _WAYS[kind], imposed, [])
        )

    def _bent_end(self, owner: str | End) -> End | None:
        """An end that turns with it, and whose slope-deflection equations have everything else in them known."""
        working = self.working
        ends = [owner] if isinstance(owner, End) else self.layout.attached(owner) if owner in self.layout.joints else []
        usable = [
            end
            for end in ends
            if working.moved and end in working.fixing and working.turn_key(end)[1] == owner
            if self.layout.span(end).EI is not RIGID
            and self.layout.span(end) in self.layout.core
            and working.unsettled.isdisjoint(end)
        ]
        return min(usable, key=lambda end: len(self.layout.span(end).loads), default=None)

    def _from_the_moments(self, end: End, head: Name, measure: Measure) -> Name:
        working, work, span = self.working, self.work, self.layout.span(end)
        assert working.moved
        work.why(
            "Solved for a rotation, a member's two slope-deflection equations give it from the end moments and the "
            "chord."
        )
        near, far = (
            working.moments[e] - working.fixing[e] if working.fixing[e].value else working.moments[e]
            for e in (end, end.opposite)
        )
        formula = (
            work.let(span.name, L=span.length)[0] * (2 * near - far) / (6 * Num(working.rigidity.ratio(span), True))
        )
        if chord := chord_rotation(working, span, *working.moved, passing=True):
            formula = formula + Num(working.rigidity.value, True) * chord
        return work.calc(head, formula, measure, (f"From {span.name}:",))

    def _now(self, key: Displacement) -> Name:
        return self.scaled(key)

    def stretching(self, span: Span) -> list[Term]:
        elastic = [
            Term(self.working.tensions[span].value, ZERO, 0),
            *integrated(macaulay(span.axial_loads, span.length), -1),
        ]
        return [
            Term(span.elongation / span.length, ZERO, 0),
            *([] if span.EA is RIGID else times(elastic, 1 / span.EA)),
        ]

    @cached_property
    def _primary(self) -> Primary:
        active, idle = self.working.survey.forces.choose()
        return Primary(self.working, [*active, *idle])

    def _unit_case(self, key: Displacement) -> Case:
        (kind, owner), layout = key, self.layout
        way = _WAYS.get(kind)
        if isinstance(owner, End):
            span = layout.span(owner)
            at = ZERO if owner.near == span.start else span.length
        elif owner in layout.ends_at:
            return Case(False, at_joints=[(owner, UNITY, way)])
        else:
            member = next(member for member in layout.structure.members if member.start == owner)
            span = layout.span_of(member)
            at = span.offset(member)
        return Case(False, on_spans={span: carrying(span, at, ONE * (1 if way else self.working.sense), way)})

    def _by_unit_load(self, key: Displacement, head: Name, measure: Measure) -> Name:
        working, work, (kind, owner) = self.working, self.work, key
        case, primary = self._unit_case(key), self._primary
        where = f"on end {owner.near} of {owner}" if isinstance(owner, End) else f"at {owner}"
        work.say("By virtual work: put {} {}.", _WORDS.get(kind, f"a unit couple, {working.sense_word},"), where)
        if primary.releases:
            work.why(
                "Any forces in equilibrium with it will do, so it acts on the determinate structure left by "
                "releasing {}.",
                series(work.name(*symbol_of(force)).bound(ZERO, Use.SYMBOL) for force in primary.releases),
            )
        virtual = VirtualWork(primary, primary.segments(case.on_spans))
        unit = virtual.effects(State(primary, case), "m")
        arrow = Arrow(owner, _WAYS.get(kind), ("1",), working.sense > 0)
        virtual.draw(
            "The moments that the unit action causes.",
            unit,
            arrow if not case.on_spans or isinstance(owner, End) else None,
        )
        real = self._real(virtual, unit)
        letters = [Name(letter, use=Use.SYMBOL) for letter in "MNmn"]
        work.why(
            "The displacement is the sum of {} along the members, where {} is the real moment found above.",
            "∫Mm dx/EI",
            letters[0],
        )
        virtual.explain()
        virtual.tabulate([(letters[0], letters[1], real), (letters[2], letters[3], unit)])
        return virtual.calc(head, real, unit, True, measure)

    def _real(self, virtual: VirtualWork, unit: Effects) -> Effects:
        """The real forces, wherever the unit ones will meet them."""
        working, real = self.working, Effects()
        for segment in virtual.segments:
            low = segment.low if segment.forwards else segment.span.length - segment.high
            terms = started(self.diagrams.moment[segment.span].terms, low, "right", virtual.primary.ordering)
            real.moments[segment] = (
                virtual.along_span(segment, sum_at(terms, self.work.x.value)) if unit.moments[segment] else ZERO
            )
        real.tensions = {
            span: add([working.tensions[span], *mean_less_start(span)]).evaluate() for span in virtual.strained
        }
        for force in virtual.yielding:
            real.forces[force] = (
                working.moments[force.end] if isinstance(force, EndMoment) else working.found[force].name
            ).value
        return real


def carrying(span: Span, at: Scalar, size: Scalar, way: Vector | None) -> Span:
    """The span with one force, or a clockwise couple, in place of its loads."""
    if way is None:
        return replace(span, loads=(Couple(at, size),), axial_loads=(), applied=(Applied(Couple(at, size), DOWN),))
    across, along = (
        (Force(at, size * share),) if share else () for share in (way.dot(span.axis.right_normal()), way.dot(span.axis))
    )
    return replace(span, loads=across, axial_loads=along, applied=(Applied(Force(at, size), way),))
