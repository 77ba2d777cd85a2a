"""Strain energy: of bending, of stretching where EA is given, of shear where GA is, and of springs."""

from __future__ import annotations

from collections.abc import Iterator

from ...algebra import ONE, ZERO, Scalar
from ...algebra.roots import evaluate
from ...algebra.scalar import collect
from ...model import quantities as q
from ...model.structure import RIGID, Member, Stiffness
from ...model.units import MOMENT
from ...trace.measures import PURE, Measure
from ...trace.tree import Integral, Name, Node, Num, Use, add
from .primary import Segment
from .sections import Sections
from .virtual_work import worked

ENERGY = Measure(MOMENT)
_KINDS = {"BM": ("Bending", "M", "EI"), "AF": ("Axial force", "N", "EA"), "SF": ("Shear", "V", "GA")}


def strain_energy(sections: Sections, member: Member | None) -> Name:
    working, script = sections.working, sections.script
    if q.Energy(member) in working.found:
        return working.found[q.Energy(member)].name
    if member:
        return working.keep(q.Energy(member), _of_member(sections, member), ENERGY)
    terms: list[Node] = [*(strain_energy(sections, own) for own in working.structure.members), *_springs(sections)]
    return working.keep(q.Energy(), script.calc(script.name("U"), add(terms), ENERGY), ENERGY)


def _springs(sections: Sections) -> Iterator[Node]:
    working, structure = sections.working, sections.working.structure
    forces: list[tuple[Scalar, Stiffness]] = [
        (working.found[q.EndMoment(end)].value, structure.connection(end)) for end in structure.ends
    ]
    for joint in structure.supported:
        H, V, MR = (
            working.found[key].value if (key := q.Reaction(part, joint.name)) in working.found else ZERO
            for part in ("H", "V", "MR")
        )
        forces.append((MR, joint.support.rotation))
        forces += [(H * axis.x + V * axis.y, k) for axis, k in joint.support.translations]
    for force, stiffness in forces:
        if stiffness is not RIGID and stiffness and force:
            working.script.why("A spring stores the square of its force over twice its stiffness.")
            yield Num(force) ** 2 / (2 * Num(stiffness, True))


def _pieces(sections: Sections, member: Member, effect: str) -> Iterator[tuple[Segment, Scalar]]:
    """Each with the origin that makes it shorter."""
    working, x, span = sections.working, sections.script.x, sections.span_of(effect, member)
    if span.arc:
        for forwards, low, high, value in working.arcs[span][effect].pieces:
            yield Segment(span, span.ends[not forwards], low, high), value
        return
    curve, offset = sections.curve(span, effect), span.offset(member)
    ordering = sections.diagrams.ordering.settling(term.start for term in curve.terms)
    for low, high, polynomial in curve.piecewise(ordering).between(offset, offset + member.length).pieces:
        value, back = evaluate(polynomial, x.value), evaluate(polynomial, span.length - x.value)
        if len(collect(back)) < len(collect(value)):
            yield Segment(span, span.ends[1], span.length - high, span.length - low), back
        else:
            yield Segment(span, span.ends[0], low, high), value


def _of_member(sections: Sections, member: Member) -> Name:
    script, tensions = sections.script, sections.working.tensions
    integrals: list[tuple[Node, Integral]] = []  # each with its factor
    constant: list[Node] = []
    for effect, (cause, letter, rigidity_name) in _KINDS.items():
        span = sections.span_of(effect, member)
        if (rigidity := getattr(span, rigidity_name)) is RIGID:
            continue
        twice_rigidity = 2 * Num(rigidity, True)
        if effect == "AF" and span in tensions and not span.axial_loads:
            script.why("A constant axial force stores N²L/2EA.")
            constant.append(Num(tensions[span].value) ** 2 * Num(member.length, True) / twice_rigidity)
            continue
        for segment, value in _pieces(sections, member, effect):
            if value:
                script.why("{} stores {}.", cause, f"∫{letter}² ds/2{rigidity_name}")
                script.restate(Name(letter, value=value, use=Use.LETTER), PURE, (*segment.title(script), ":"))
                x, radius = (script.angle, segment.walk.arc.radius) if member.arc else (script.x, ONE)
                integral = Integral(Num(value) ** 2 * Num(radius, True), x, *segment.limits)
                integrals.append((1 / twice_rigidity, integral))
    terms = [*(factor * integral for factor, integral in integrals), *constant]
    via = []
    if not script.style.brief:
        via.append(add([*(factor * worked(integral) for factor, integral in integrals), *constant]))
    if len(terms) > 1:
        via.append(add(Num(term.evaluate()) for term in terms))
    return script.calc(script.name("U", member.name), add(terms), ENERGY, via=via)
