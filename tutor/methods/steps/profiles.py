"""Writing a function along a rib, whose integrals may have brought in more than x and y."""

from __future__ import annotations

from ...algebra import Scalar
from ...algebra.functions import is_near
from ...algebra.scalar import atoms
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_ANGLE, AT_ARC, AT_SEC, AT_X, AT_Y, Circle, Parabola, Rib
from ...trace.tree import Call, Node, Sample, Variable
from ..working import Working


def in_x(working: Working, rib: Rib) -> dict[Variable, Node]:
    """What each of the other variables stands for."""
    script = working.script
    x = script.typesetter.variables[AT_X]

    def number(value: Scalar) -> Node:
        return script.typesetter.in_full(value) if not is_near(value) else script.typesetter.value(value, False, 12)

    if isinstance(rib, Circle):
        run, y = x - number(rib.crown), script.coordinate("y", "v", key=AT_Y[1:])
        arc = Call("sqrt", number(rib.radius) ** 2 - run**2, y.value + rib.depth)
        angle = Call("asin", run / number(rib.radius), script.angle.value)
        return {y: arc - number(rib.depth) if rib.depth else arc, script.angle: angle}
    if isinstance(rib, Parabola):
        tan = number(2 * rib.k) * (number(rib.crown) - x)
        secant, angle_of = script.coordinate("g", "q", key=AT_SEC[1:]), script.coordinate("ψ", "χ", key=AT_ARC[1:])
        return {secant: Call("sqrt", 1 + tan**2, secant.value), angle_of: Call("asinh", tan, angle_of.value)}
    return {}


def name_the_rest(working: Working, rib: Rib, *profiles: Profile) -> None:
    used = {atom for profile in profiles for segment in profile.segments for atom in atoms(segment.value)}
    if used.isdisjoint((AT_ANGLE, AT_SEC, AT_ARC)):
        return
    for variable, form in in_x(working, rib).items():
        if variable.atom in used - {AT_Y} and working.script.why(
            f"Integrating along the rib brings in {variable.base}:"
        ):
            working.script.rule(variable, form)


def points_of(profile: Profile, start: Scalar, end: Scalar) -> list[Sample]:
    """Some points of a segment, at which its function as printed must hold."""
    rib = profile.rib
    low, high = rib.number(start), rib.number(end)

    def point(x: float) -> Sample:
        values = rib.floats(x)
        return lambda atom: values[atom] if atom in values else rib.ordering.sample(atom)

    return [point(low + (high - low) * share) for share in (0.02, 0.3, 0.7, 0.98)]
