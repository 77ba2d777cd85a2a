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
    working, work = sections.working, sections.work
    if q.Energy(member) in working.found:
        return working.found[q.Energy(member)].name
    if member:
        return working.keep(q.Energy(member), _of_member(sections, member), ENERGY)
    terms: list[Node] = [*(strain_energy(sections, own) for own in working.structure.members), *_springs(sections)]
    return working.keep(q.Energy(), work.calc(work.name("U"), add(terms), ENERGY), ENERGY)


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
            working.work.why("A spring stores the square of its force over twice its stiffness.")
            yield Num(force) ** 2 / (2 * Num(stiffness, True))


def _pieces(sections: Sections, member: Member, effect: str) -> Iterator[tuple[Segment, Scalar]]:
    """Each with the origin that makes it shorter."""
    working, x, span = sections.working, sections.work.x, sections.span_of(effect, member)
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
    work, tensions = sections.work, sections.working.tensions
    integrals: list[tuple[Node, Integral]] = []  # each with its factor
    constant: list[Node] = []
    for effect, (cause, letter, rigidity_name) in _KINDS.items():
        span = sections.span_of(effect, member)
        if (rigidity := getattr(span, rigidity_name)) is RIGID:
            continue
        twice_rigidity = 2 * Num(rigidity, True)
        if effect == "AF" and span in tensions and not span.axial_loads:
            work.why("A constant axial force stores N²L/2EA.")
            constant.append(Num(tensions[span].value) ** 2 * Num(member.length, True) / twice_rigidity)
            continue
        for segment, value in _pieces(sections, member, effect):
            if value:
                work.why("{} stores {}.", cause, f"∫{letter}² ds/2{rigidity_name}")
                work.restate(Name(letter, value=value, use=Use.LETTER), PURE, (*segment.title(work), ":"))
                x, radius = (work.angle, segment.walk.arc.radius) if member.arc else (work.x, ONE)
                integral = Integral(Num(value) ** 2 * Num(radius, True), x, *segment.limits)
                integrals.append((1 / twice_rigidity, integral))
    terms = [*(factor * integral for factor, integral in integrals), *constant]
    via = []
    if not work.style.brief:
        via.append(add([*(factor * worked(integral) for factor, integral in integrals), *constant]))
    if len(terms) > 1:
        via.append(add(Num(term.evaluate()) for term in terms))
    return work.calc(work.name("U", member.name), add(terms), ENERGY, via=via)
