"""A frame's end shears, axial forces and reactions, from its end moments."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...algebra import ONE
from ...errors import listing
from ...mechanics.redundants import Redundant, Spring, Stress, symbol_of
from ...mechanics.spans import Span
from ...model.quantities import EndAxialForce, EndShear, Reaction
from ...model.structure import RIGHT, UP, Vector
from ...trace.measures import RIGHTWARD, TENSION, UPWARD, Measure
from ...trace.tree import Name, Node, Num, Use, add
from ..frame_working import FrameWorking
from .equations import Plan, Solver, Sum
from .reactions import end_shears, shear_name, support_moment
from .resultants import FreeBody, resultants, scaled
from .sway import free_stretch, moved

_LAST_RESORT = 100.0  # the cost of an equation that is used only where equilibrium will not do


def force_symbol(working: FrameWorking, force: Redundant) -> tuple[str, str, Measure]:
    base, sub = symbol_of(force)
    if isinstance(force, EndShear):
        working.script.why("On the cut end of a circular member, N is the tension, and S acts away from the centre.")
        return base, sub, UPWARD._replace(words=("outward", "inward"))
    return base, sub, {"V": UPWARD, "H": RIGHTWARD, "N": TENSION}.get(base, working.moment_measure)


def redundant_symbol(working: FrameWorking, force: Redundant) -> tuple[str, str, Measure]:
    """Primed where the bending decides only a part of the force."""
    base, sub, measure = force_symbol(working, force)
    return base if working.model.forces.is_pure(force) else base + "′", sub, measure


def keep_force(working: FrameWorking, force: Redundant, name: Name) -> None:
    """Takes a reaction; for a sloping roller, with its horizontal part."""
    base, _, measure = force_symbol(working, force)
    working.keep(force, name, measure, working.sense if base == "MR" else 1)
    if isinstance(force, Reaction) and (way := working.model.forces.restraints.get(force)) and way.x and way.y:
        lead = (f"The reaction at {force.joint} acts along its support's axis:",)
        part = working.script.calc(working.script.name("H", force.joint), scaled(working, name, way.x), RIGHTWARD, lead)
        working.keep(Reaction("H", force.joint), part, RIGHTWARD)


def mean_less_start(span: Span) -> list[Node]:
    """What a span's own loads take from its mean tension."""
    L = span.length
    return [
        -(size / 2 if 2 * at == L else size * Num(L - at, True) / Num(L, True))
        for size, at in resultants(span.axial_loads)
    ]


def frame_forces(working: FrameWorking) -> None:
    for end in (end for span in working.layout.bars for end in span.ends):
        working.keep_moment(end, working.moment_name(end))
    _shears(working)
    _Joints(working).solve()


def _shears(working: FrameWorking) -> None:
    script = working.script
    if not (spans := [s for s in working.layout.spans if not s.is_bar and s.ends[0] not in working.shears]):
        return
    script.step("end-shears", "End shears")
    letters = {
        "V": "upward on a beam",
        "H": "to the right on a column",
        "S": "square to a sloping member, on the upward side",
    }
    used = dict.fromkeys(working.shear_symbol(span.ends[0])[0] for span in spans)
    script.why(
        "With its end moments known, each member is a problem in statics. The force on its end is positive {}. "
        "Moments are taken {}.",
        listing(f"{letters[letter]} ({letter})" for letter in used),
        working.sense_word,
    )
    for span in sorted(spans, key=lambda span: bool(span.loads)):
        if span.loads:
            end_shears(working, span)
            continue
        script.why("With no load across a member, equal and opposite forces at its ends balance its end moments.")
        first, second = span.ends
        pair = (working.moments[first] + working.moments[second]) / script.let(span.name, L=span.length)[0]
        formula = -working.sense * working.shear_sign(span) * pair
        near = script.calc(shear_name(working, first), formula, working.shear_symbol(first)[1])
        working.shears[first], working.shears[second] = near, shear_name(working, second).bound(-near.value, Use.LETTER)


class _Joints:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.layout, self.forces = (
            working,
            working.script,
            working.layout,
            working.model.forces,
        )

    def solve(self) -> None:
        working, script, layout = self.working, self.script, self.layout
        script.step("joint-forces", "Axial forces and reactions")
        known: dict[Redundant, Node] = {r: working.found[r].name for r in self.forces.restraints if r in working.found}
        for span, mean in working.pulls.items():
            if span.axial_loads:
                lead = (f"At {span.start}, allowing for the loads along {span.name}:",)
                formula = add([mean, *(-term for term in mean_less_start(span))])
                mean = script.calc(script.name("N", span.name), formula, TENSION, lead, names=False)
            known[EndAxialForce(span.ends[0])] = mean
        sums = [*self._equilibrium(), *self._springs(), *self._compatibility()]
        solver = Solver(working, Plan(sums, known), known, self._terms, partial(force_symbol, working))
        if solver.plan.groups:
            script.why(
                "Each joint takes the end shears of its members, reversed, and is pulled by their tensions. Forces are "
                "summed upward and to the right, at one joint after another."
            )
        for force in solver.plan.groups:
            fresh, name = force not in working.found, solver[force]
            if isinstance(force, Reaction) and isinstance(name, Name) and fresh:
                keep_force(working, force, name)
        for span in layout.spans:
            name = solver[EndAxialForce(span.ends[0])]
            assert isinstance(name, Name)
            self._keep(span, name)
        for joint in working.structure.supported:
            if joint.support.rotation and Reaction("MR", joint.name) not in working.found:
                support_moment(working, joint.name)

    def _keep(self, span: Span, start: Name) -> None:
        working, script = self.working, self.script
        working.tensions[span] = start
        far = script.name("N", str(span.ends[1])).bound(start.value)
        if span.axial_loads:
            formula = add([start, *(-size for size, _ in resultants(span.axial_loads))])
            far = script.calc(
                far, formula, TENSION, (f"At {span.end}, past the loads along {span.name}:",), names=False
            )
        if len(span.members) == 1:
            for end, name in zip(span.ends, (start, far), strict=True):
                working.keep(EndAxialForce(end), name, TENSION)

    def _terms(self, own: Sum[Redundant]) -> list[Node]:
        assert callable(own.source)
        return list(own.source())

    def _equilibrium(self) -> Iterator[Sum[Redundant]]:
        for joint, ends in self.layout.ends_at.items():
            for way, word in ((RIGHT, "horizontally"), (UP, "vertically")):
                row: Stress = {r: own.dot(way) for r, own in self.forces.restraints.items() if own and r.joint == joint}
                for span in map(self.layout.span, ends):
                    row[EndAxialForce(span.ends[0])] = span.axis.dot(way) * (1 if joint == span.start else -1)
                slopes = any(share not in (0, 1, -1) for share in row.values())
                yield Sum(f"At {joint}, {word}:", row, partial(self._known, joint, way), slopes)

    def _known(self, joint: str, way: Vector) -> list[Node]:
        working, body = self.working, FreeBody(self.working)
        for end in self.layout.ends_at[joint]:
            if not (span := self.layout.span(end)).is_bar:
                body.push(working.shears[end], working.shear_axis(span).scaled(-ONE), joint)
            if joint == span.end:
                for size, _ in resultants(span.axial_loads):
                    body.push(size, span.axis, joint)
        return body.load_joint(joint).along(way)

    def _springs(self) -> Iterator[Sum[Redundant]]:
        def push(index: int, spring: Spring, axis: Vector) -> list[Node]:
            if known := self.working.spring_forces.get(index):
                return [-known]
            assert self.working.moved
            base = Num(self.working.loading.settlements[spring.joint].dot(axis), True)
            return [Num(spring.stiffness, True) * (moved(self.working, spring.joint, axis, *self.working.moved) - base)]

        for index, spring in enumerate(self.forces.springs):
            if spring.axis and (self.working.moved or index in self.working.spring_forces):
                lead = f"The spring at {spring.joint} pushes back:"
                yield Sum(lead, spring.force, partial(push, index, spring, spring.axis), _LAST_RESORT)

    def _compatibility(self) -> Iterator[Sum[Redundant]]:
        for state in self.forces.idle:
            spans = {
                self.layout.span(force.end): n for force, n in state.items() if n and isinstance(force, EndAxialForce)
            }
            row: Stress = {EndAxialForce(span.ends[0]): n * span.length for span, n in spans.items()}
            lead = f"Fit of {listing(span.name for span in spans)}:"
            yield Sum(lead, row, partial(self._misfit, state), _LAST_RESORT)

    def _misfit(self, state: Stress) -> list[Node]:
        working, terms, gaps = self.working, [], []
        self.script.why(
            "Equilibrium cannot share a force among members that hold one another to length. With EA equal and very "
            "large, their stretches, each its mean tension times its length over EA, must still fit; the equation is "
            "multiplied through by EA."
        )
        for force, n in state.items():
            if n and isinstance(force, EndAxialForce):
                span = self.layout.span(force.end)
                terms += [scaled(working, term, n * span.length) for term in mean_less_start(span)]
                gaps.append(scaled(working, free_stretch(working, span), n))
            elif n and isinstance(force, Reaction):
                gaps.append(scaled(working, Num(self.forces.settlement(force), True), -n))
        if add(gaps).evaluate():
            terms.append(Num(working.loading.stand_in_EA) * add(gaps))
        return terms
