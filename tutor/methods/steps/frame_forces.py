"""A frame's end shears, axial forces and reactions, from its end moments."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...algebra import ONE, ZERO
from ...errors import listing
from ...mechanics.redundants import Redundant, Spring, Stress, symbol_of
from ...mechanics.spans import Span
from ...model.quantities import EndAxialForce, EndShear, Reaction
from ...model.structure import RIGHT, UP, Vector
from ...trace.formulas import local
from ...trace.measures import RIGHTWARD, TENSION, UPWARD, Measure
from ...trace.tree import Node, add
from ...trace.values import Value, data, named
from ..elements import spring_stiffness
from ..frame_working import FrameWorking
from .brackets import sum_at, tension_terms
from .equations import Plan, Solver, Sum
from .reactions import end_shears, shear_name, support_moment
from .resultants import FreeBody, resultants, scaled
from .sway import free_stretch, moved

_LAST_RESORT = 100.0  # the cost of an equation that is used only where equilibrium will not do
_POSITIVE_SHEARS = {
    "V": "upward on a beam (V)",
    "H": "to the right on a column (H)",
    "S": "square to a sloping member, on the upward side (S)",
}


def force_symbol(working: FrameWorking, force: Redundant) -> tuple[str, str, Measure]:
    """The letter, the subscript and the measure of a reaction or a force in a member."""
    base, sub = symbol_of(force)
    if isinstance(force, EndShear):
        working.script.why("On the cut end of a circular member, N is the tension, and S acts away from the centre.")
        return base, sub, UPWARD._replace(words=("outward", "inward"))
    return base, sub, {"V": UPWARD, "H": RIGHTWARD, "N": TENSION}.get(base, working.moment_measure)


def redundant_symbol(working: FrameWorking, force: Redundant) -> tuple[str, str, Measure]:
    """Primed where the bending decides only a part of the force."""
    base, sub, measure = force_symbol(working, force)
    return base if working.model.forces.is_pure(force) else base + "′", sub, measure


def keep_force(working: FrameWorking, force: Redundant, name: Value) -> None:
    """Takes a reaction; for a sloping roller, with its horizontal part."""
    base, _, measure = force_symbol(working, force)
    working.keep(force, name, measure, working.sense if base == "MR" else 1)
    if not isinstance(force, Reaction):
        return
    axis = working.model.forces.restraints.get(force)
    if axis and axis.x and axis.y:
        script, lead = working.script, (f"The reaction at {force.joint} acts along its support's axis:",)
        horizontal = script.calc(script.name("H", force.joint), scaled(working, name, axis.x), RIGHTWARD, lead)
        working.keep(Reaction("H", force.joint), horizontal, RIGHTWARD)


def mean_less_start(span: Span) -> list[Node]:
    """What the loads along a span add to the tension at its start, to give its mean tension."""
    terms = []
    for size, at in resultants(span.axial_loads):
        if 2 * at == span.length:
            terms.append(-(size / 2))
        else:
            terms.append(-(size * data(span.length - at) / data(span.length)))
    return terms


def keep_no_moments(working: FrameWorking, bar: Span) -> None:
    """A bar is pinned at both ends."""
    for end in bar.ends:
        working.keep_moment(end, named(working.moment_name(end), data(ZERO)))


def frame_forces(working: FrameWorking) -> None:
    """The end shears from each member's free body, then the axial forces and the reactions from the joints."""
    for bar in working.layout.bars:
        keep_no_moments(working, bar)
    _shears(working)
    _Joints(working).solve()


def _shears(working: FrameWorking) -> None:
    script = working.script
    spans = [span for span in working.layout.spans if not span.is_bar and span.ends[0] not in working.shears]
    if not spans:
        return
    script.step("end-shears", "End shears")
    letters = dict.fromkeys(working.shear_symbol(span.ends[0])[0] for span in spans)
    script.why(
        "With its end moments known, each member is a free body in equilibrium. The force on its end is positive "
        "{directions}. Moments are taken {sense}.",
        directions=listing(_POSITIVE_SHEARS[letter] for letter in letters),
        sense=working.sense_word,
    )
    for span in spans:
        if not span.loads:
            _unloaded_shears(working, span)
    for span in spans:
        if span.loads:
            end_shears(working, span)


def _unloaded_shears(working: FrameWorking, span: Span) -> None:
    script, (first, second) = working.script, span.ends
    script.why("With no load across a member, equal and opposite forces at its ends balance its end moments.")
    (L,) = script.let(span.name, L=span.length)
    formula = -working.sense * working.shear_sign(span) * ((working.moments[first] + working.moments[second]) / L)
    near = script.calc(shear_name(working, first), formula, working.shear_symbol(first)[1])
    far = shear_name(working, second)
    working.shears[first], working.shears[second] = near, named(local(far.base, far.sub), -near)


class _Joints:
    """The equilibrium of a frame's joints, which gives its axial forces and its reactions."""

    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script = working, working.script
        self.layout, self.forces = working.layout, working.model.forces

    def solve(self) -> None:
        working, script = self.working, self.script
        script.step("joint-forces", "Axial forces and reactions")
        known = self._known_forces()
        sums = [*self._equilibrium(), *self._springs(), *self._compatibility()]
        solver = Solver(working, Plan(sums, known), known, self._terms, partial(force_symbol, working))
        if solver.plan.groups:
            script.why(
                "Each joint takes the end shears of its members, reversed, and is pulled by their tensions. Forces are "
                "summed upward and to the right, at one joint after another."
            )
        for force in solver.plan.groups:
            is_new, value = force not in working.found, solver[force]
            if is_new and isinstance(force, Reaction) and isinstance(value, Value):
                keep_force(working, force, value)
        for span in self.layout.spans:
            tension = solver[EndAxialForce(span.ends[0])]
            assert isinstance(tension, Value)
            self._keep_tensions(span, tension)
        for joint in working.structure.supported:
            if joint.support.rotation and Reaction("MR", joint.name) not in working.found:
                support_moment(working, joint.name)

    def _known_forces(self) -> dict[Redundant, Node]:
        """The reactions that the method has found, and the tensions at the starts of the spans that it stretched."""
        working, script = self.working, self.script
        known: dict[Redundant, Node] = {
            reaction: working.found[reaction].name for reaction in self.forces.restraints if reaction in working.found
        }
        for span, mean in working.pulls.items():
            tension = mean
            if span.axial_loads:
                lead = (f"At {span.start}, allowing for the loads along {span.name}:",)
                formula = add([mean, *(-term for term in mean_less_start(span))])
                tension = script.calc(script.name("N", span.name), formula, TENSION, lead, names=False)
            known[EndAxialForce(span.ends[0])] = tension
        return known

    def _keep_tensions(self, span: Span, start: Value) -> None:
        working, script = self.working, self.script
        working.tensions[span] = start
        head = script.name("N", str(span.ends[1]))
        if span.axial_loads:
            formula = add([start, *(-size for size, _ in resultants(span.axial_loads))])
            lead = (f"At {span.end}, past the loads along {span.name}:",)
            by_brackets = sum_at(tension_terms(start, span.axial_loads), data(span.length))
            far = script.calc(head, formula, TENSION, lead, names=False, proof=by_brackets)
        else:
            far = named(head, start)
        if len(span.members) == 1:
            for end, tension in zip(span.ends, (start, far), strict=True):
                working.keep(EndAxialForce(end), tension, TENSION)

    def _terms(self, equation: Sum[Redundant]) -> list[Node]:
        assert callable(equation.source)
        return list(equation.source())

    def _equilibrium(self) -> Iterator[Sum[Redundant]]:
        for joint, ends in self.layout.ends_at.items():
            axes = {force: axis for force, axis in self.forces.restraints.items() if axis and force.joint == joint}
            for way, lead in ((RIGHT, f"At {joint}, horizontally:"), (UP, f"At {joint}, vertically:")):
                row: Stress = {reaction: axis.dot(way) for reaction, axis in axes.items()}
                for span in map(self.layout.span, ends):
                    row[EndAxialForce(span.ends[0])] = span.axis.dot(way) * (1 if joint == span.start else -1)
                slopes = any(share not in (0, 1, -1) for share in row.values())
                yield Sum(lead, row, partial(self._loads_and_shears, joint, way), slopes)

    def _loads_and_shears(self, joint: str, way: Vector) -> list[Node]:
        """The known forces on a joint, resolved in one direction."""
        working, body = self.working, FreeBody(self.working)
        for end in self.layout.ends_at[joint]:
            span = self.layout.span(end)
            if not span.is_bar:
                body.push(working.shears[end], working.shear_axis(span).scaled(-ONE), joint)
            if joint == span.end:
                for size, _ in resultants(span.axial_loads):
                    body.push(size, span.axis, joint)
        return body.load_joint(joint).along(way)

    def _springs(self) -> Iterator[Sum[Redundant]]:
        """A spring's force follows from its joint's movement, where the method has found that."""
        for index, spring in enumerate(self.forces.springs):
            if spring.axis and (self.working.moved or index in self.working.spring_forces):
                lead = f"The spring at {spring.joint} pushes back:"
                yield Sum(lead, spring.force, partial(self._spring_force, index, spring, spring.axis), _LAST_RESORT)

    def _spring_force(self, index: int, spring: Spring, axis: Vector) -> list[Node]:
        working = self.working
        if index in working.spring_forces:
            return [-working.spring_forces[index]]
        assert working.moved
        settlement = data(working.loading.settlements[spring.joint].dot(axis))
        return [spring_stiffness(spring.stiffness) * (moved(working, spring.joint, axis, *working.moved) - settlement)]

    def _compatibility(self) -> Iterator[Sum[Redundant]]:
        """An equation for each set of forces that inextensible members could carry with no load."""
        for state in self.forces.idle:
            shares = {
                self.layout.span(force.end): share
                for force, share in state.items()
                if share and isinstance(force, EndAxialForce)
            }
            row: Stress = {EndAxialForce(span.ends[0]): share * span.length for span, share in shares.items()}
            lead = f"Compatibility of {listing(span.name for span in shares)}:"
            yield Sum(lead, row, partial(self._misfit, state), _LAST_RESORT)

    def _misfit(self, state: Stress) -> list[Node]:
        working, terms, gaps = self.working, [], []
        self.script.why(
            "Equilibrium cannot share a force among members that hold one another to length. With EA equal and very "
            "large, their stretches, each its mean tension times its length over EA, must still fit; the equation is "
            "multiplied through by EA."
        )
        for force, share in state.items():
            if share and isinstance(force, EndAxialForce):
                span = self.layout.span(force.end)
                terms += [scaled(working, term, share * span.length) for term in mean_less_start(span)]
                gaps.append(scaled(working, free_stretch(working, span), share))
            elif share and isinstance(force, Reaction):
                gaps.append(scaled(working, data(self.forces.settlement(force)), -share))
        if add(gaps).evaluate():
            terms.append(data(working.loading.stand_in_EA) * add(gaps))
        return terms
