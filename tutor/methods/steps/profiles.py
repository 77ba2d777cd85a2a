"""Functions of the horizontal distance as the page shows them: in pieces, each of which is a Value."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ...algebra import ZERO, Scalar
from ...algebra.functions import is_near
from ...algebra.piecewise import SIDES, Point, Side
from ...algebra.scalar import atoms
from ...caching import cached_property
from ...figures.profiles import Ordinate
from ...mechanics.profiles import Cut, Profile, Segment
from ...mechanics.ribs import AT_ANGLE, AT_ARC, AT_SEC, AT_X, AT_Y, Circle, Parabola, Rib
from ...trace.script import Script
from ...trace.tree import Call, Node, Sample, Variable, add
from ...trace.values import Value, data, derived, evaluated, geometry, searched
from ..working import Working


class Piece(NamedTuple):
    """A function that holds between two places."""

    start: Scalar
    end: Scalar
    function: Value


@dataclass(frozen=True)
class TracedProfile:
    """A Profile whose pieces are Values. Search in its `profile`, and print what its methods give."""

    pieces: tuple[Piece, ...]
    rib: Rib
    cut: Cut | None = None

    @classmethod
    def whole(cls, function: Node, rib: Rib) -> TracedProfile:
        """One function over the whole span."""
        return cls((Piece(ZERO, rib.span, evaluated(function)),), rib)

    @classmethod
    def between(cls, breaks: Iterable[Scalar], function: Callable[[Scalar], Node], rib: Rib) -> TracedProfile:
        """`function` is asked for the formula that holds to the right of each break."""
        places = rib.ordering.sort([ZERO, rib.span, *breaks])
        return cls(tuple(Piece(start, end, evaluated(function(start))) for start, end in pairwise(places)), rib)

    @classmethod
    def through(cls, points: Sequence[tuple[Scalar, Node]], x: Node, rib: Rib) -> TracedProfile:
        """Straight lines through some ordinates. Two at one place make a jump."""
        pieces = []
        for (start, first), (end, last) in pairwise(points):
            if start != end:
                line = first + (last - first) * (x - geometry(start)) / geometry(end - start)
                pieces.append(Piece(start, end, evaluated(line)))
        return cls(tuple(pieces), rib)

    @classmethod
    def of_geometry(cls, profile: Profile) -> TracedProfile:
        """A function that depends on no load, rigidity or result, such as a simple beam's influence line."""
        pieces = tuple(Piece(start, end, geometry(value)) for start, end, value in profile.segments)
        return cls(pieces, profile.rib, profile.cut)

    @classmethod
    def combined(cls, parts: Sequence[tuple[Node, TracedProfile]]) -> TracedProfile:
        """The sum of some multiples."""
        counted = [(factor, part) for factor, part in parts if factor.evaluate()]
        breaks = [x for _, part in counted for x in part.breaks]

        def function(x: Scalar) -> Node:
            return add(factor * part.piece(x).function for factor, part in counted)

        return cls.between(breaks, function, parts[0][1].rib).merged()

    @cached_property
    def profile(self) -> Profile:
        """The same without provenance."""
        segments = tuple(Segment(start, end, function.value) for start, end, function in self.pieces)
        return Profile(segments, self.rib, self.cut)

    @property
    def breaks(self) -> list[Scalar]:
        return self.profile.breaks

    @property
    def functions(self) -> list[Value]:
        """What a figure of it lists in `uses`."""
        return [piece.function for piece in self.pieces]

    def piece(self, x: Scalar, side: Side = "right") -> Piece:
        """The one just to that side of x; at either end, the one inside."""
        return self.pieces[self.profile.index(x, side)]

    def at(self, x: Node, side: Side = "right") -> Value:
        """Its value at a place, which may itself be a result."""
        return value_at(self.rib, self.piece(x.evaluate(), side).function, x)

    def ordinate(self, point: Point) -> Ordinate:
        """A point that a search of `profile` found: a break, or else a turning point of the piece that it is in."""
        x = geometry(point.x) if self.profile.breaks_at(point.x) else root_of(self.piece(point.x).function, point.x)
        return Ordinate(x, self.at(x, point.side), point.exact, point.side)

    def ordinates(self, places: Iterable[Node]) -> list[Ordinate]:
        """Its values at some places. A jump gives two, one for each side."""
        found = []
        for x in places:
            sides: Sequence[Side] = SIDES if self.profile.jumps(x.evaluate()) else ("right",)
            found += [Ordinate(x, self.at(x, side), side=side) for side in sides]
        return found

    def map(self, formula: Callable[[Value], Node]) -> TracedProfile:
        """What a formula makes of each piece."""
        pieces = tuple(Piece(start, end, evaluated(formula(function))) for start, end, function in self.pieces)
        return TracedProfile(pieces, self.rib)

    def with_functions(self, functions: Iterable[Value]) -> TracedProfile:
        """The same with the Values that its printed lines returned, so that later work rests on those lines."""
        pairs = zip(self.pieces, functions, strict=True)
        return replace(self, pieces=tuple(piece._replace(function=function) for piece, function in pairs))

    def merged(self) -> TracedProfile:
        """With neighbouring pieces that are the same function made one."""
        kept = [self.pieces[0]]
        for piece in self.pieces[1:]:
            if piece.function.value == kept[-1].function.value:
                kept[-1] = kept[-1]._replace(end=piece.end)
            else:
                kept.append(piece)
        return replace(self, pieces=tuple(kept))


def value_at(rib: Rib, function: Node, x: Node) -> Value:
    """A function along a rib, at one place."""
    return derived(rib.at, function, x)


def root_of(function: Node, x: Scalar) -> Value:
    """The place, found by a search off the page, at which a function is zero or is level."""
    return searched(x, function)


def in_x(working: Working, rib: Rib) -> dict[Variable, Node]:
    """What each of a rib's other variables stands for, typeset without rounding."""
    typesetter = working.script.typesetter

    def in_full(value: Scalar) -> Node:
        return typesetter.value(value, False, 12) if is_near(value) else typesetter.in_full(value)

    return _other_variables(working.script, rib, in_full)


def _other_variables(script: Script, rib: Rib, number: Callable[[Scalar], Node]) -> dict[Variable, Node]:
    x = script.typesetter.variables[AT_X]
    if isinstance(rib, Circle):
        run, y = x - number(rib.crown), script.coordinate("y", "v", key=AT_Y[1:])
        arc = Call("sqrt", number(rib.radius) ** 2 - run**2, y.value + rib.depth)
        angle = Call("asin", run / number(rib.radius), script.angle.value)
        return {y: arc - number(rib.depth) if rib.depth else arc, script.angle: angle}
    if isinstance(rib, Parabola):
        tan = number(2 * rib.k) * (number(rib.crown) - x)
        secant, arc_sinh = script.coordinate("g", "q", key=AT_SEC[1:]), script.coordinate("ψ", "χ", key=AT_ARC[1:])
        return {secant: Call("sqrt", 1 + tan**2, secant.value), arc_sinh: Call("asinh", tan, arc_sinh.value)}
    return {}


def name_the_rest(working: Working, rib: Rib, *profiles: Profile) -> None:
    """Says what each variable stands for that an integral along the rib has brought into some functions."""
    used = {atom for profile in profiles for segment in profile.segments for atom in atoms(segment.value)}
    if used.isdisjoint((AT_ANGLE, AT_SEC, AT_ARC)):
        return
    script = working.script
    for variable, form in _other_variables(script, rib, data).items():
        is_new = variable.atom in used and variable.atom != AT_Y
        if is_new and script.why("Integrating along the rib brings in {variable}:", variable=variable.base):
            script.rule(variable, form)


def points_of(profile: Profile, start: Scalar, end: Scalar) -> list[Sample]:
    """Some points of a segment, at which its function as printed must hold."""
    rib = profile.rib
    low, high = rib.number(start), rib.number(end)

    def point(x: float) -> Sample:
        values = rib.floats(x)
        return lambda atom: values[atom] if atom in values else rib.ordering.sample(atom)

    return [point(low + (high - low) * share) for share in (0.02, 0.3, 0.7, 0.98)]
