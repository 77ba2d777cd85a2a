"""The elastic and plastic properties of a cross-section."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple, Protocol

from ..algebra import ZERO
from ..algebra.functions import PI
from ..figures.sections import dimensioned, stress_blocks
from ..model.problem import Problem
from ..model.sections import CrossSection
from ..model.units import AREA, INERTIA, MOMENT, STRESS, VOLUME
from ..trace.blocks import Inline
from ..trace.formulas import local, root
from ..trace.measures import DISTANCE, PURE, Measure
from ..trace.scene import Scene
from ..trace.script import Script
from ..trace.tree import Node, add, wrap
from ..trace.values import Value, count, data, evaluated
from . import prose
from .body import BodyWorking

_AREA, _INERTIA, _MODULUS, _MOMENT = map(Measure, (AREA, INERTIA, VOLUME, MOMENT))


class PrintProperty(Protocol):
    """Prints one property. `key` is its name among the answers, and `head` is its letter and subscript."""

    def __call__(
        self, key: str, head: tuple[str, str], formula: Node, measure: Measure, lead: Inline = (), names: bool = True
    ) -> Value: ...


class Elastic(NamedTuple):
    """The area, the depth of the centroid, and the second moment of area about it."""

    area: Value
    centroid: Value
    inertia: Value


class Plastic(NamedTuple):
    """The depth of the plastic neutral axis, and the plastic modulus."""

    axis: Value
    modulus: Value


class SectionWorking(BodyWorking):
    """The working for a section by itself, from its area to its shape factor."""

    title = "Elastic and plastic properties of a section"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, CrossSection)
        self.section = problem.body
        self.yield_stress = data(self.section.fy or ZERO)

    def draw(self) -> Scene:
        return dimensioned(self.script.lettering, self.section)

    def facts(self) -> Iterator[Inline]:
        script = self.script
        yield script.words("A section is {shape}.", shape=prose.section(script, self.section))
        stress = script.amount(self.yield_stress, STRESS)
        yield script.words("It bends about a horizontal axis, and its yield stress is {stress}.", stress=stress)

    def _line(
        self, key: str, head: tuple[str, str], formula: Node, measure: Measure, lead: Inline = (), names: bool = True
    ) -> Value:
        result = self.script.calc(self.script.name(*head), formula, measure, lead, names=names)
        self.give(key, result, measure)
        return result

    def solve(self) -> None:
        script, shape = self.script, shape_of(self.script, self.section, self._line)
        script.step("elastic", "Elastic properties")
        script.why("Depths are measured from the top. While the section is elastic, it bends about its centroid.")
        elastic = shape.elastic()
        Ze = self._elastic_modulus(elastic)
        script.step("plastic", "Plastic properties", ("shape-factor",))
        script.why(
            "When the section is fully plastic, every fibre is at the yield stress. The compression equals the "
            "tension, so the neutral axis halves the area. The plastic modulus is the sum of the first moments of the "
            "two halves about it."
        )
        axis, Zp = shape.plastic(elastic)
        script.figure(
            "The section, with its elastic (ENA) and plastic (PNA) neutral axes and its stress blocks.",
            partial(stress_blocks, script.lettering, self.section, elastic.centroid.value, axis.value),
            (elastic.centroid, axis),
        )
        script.step("moments", "Moments and the shape factor", ("shape-factor",))
        (fy,) = script.let("steel", f_y=self.yield_stress)
        self._line("My", ("M", "y"), fy * Ze, _MOMENT)
        self._line("Mp", ("M", "p"), fy * Zp, _MOMENT)
        self._line("shape_factor", ("S", ""), Zp / Ze, PURE, ("The shape factor:",))

    def _elastic_modulus(self, elastic: Elastic) -> Value:
        depth, centroid = data(self.section.depth), elastic.centroid
        order = self.ordering.compare(depth.value, 2 * centroid.value)
        furthest = depth - centroid if order > 0 else centroid
        if order > 0:
            lead = "The bottom is further from that axis, and yields first:"
        elif order < 0:
            lead = "The top is further from that axis, and yields first:"
        else:
            lead = "Both faces yield together:"
        return self._line("Ze", ("Z", "e"), elastic.inertia / furthest, _MODULUS, (lead,))


def shape_of(script: Script, section: CrossSection, line: PrintProperty) -> Shape:
    """The formulas that suit a section."""
    if section.is_round:
        return _Round(script, section, line)
    if section.plates:
        return _Plates(script, section, line)
    return _Triangle(script, section, line) if section.shape == "triangle" else _Diamond(script, section, line)


class Shape:
    """Prints the properties of one kind of section. Depths are from the top."""

    def __init__(self, script: Script, section: CrossSection, line: PrintProperty) -> None:
        self.script, self.section, self.line = script, section, line

    def elastic(self) -> Elastic:
        raise NotImplementedError

    def plastic(self, elastic: Elastic) -> Plastic:
        raise NotImplementedError

    def _at_mid_depth(self, key: str, sub: str) -> Value:
        return self.line(key, ("y", sub), data(self.section.depth) / 2, DISTANCE, ("By symmetry,",))


class _Plate(NamedTuple):
    """A rectangle: its breadth, its depth, and the depth of its top in the section."""

    b: Value
    d: Value
    top: Value

    @property
    def middle(self) -> Value:
        return evaluated(self.top + self.d / 2, in_full=True)


class _Plates(Shape):
    """Rectangles, one under another."""

    def __init__(self, script: Script, section: CrossSection, line: PrintProperty) -> None:
        super().__init__(script, section, line)
        sizes = zip(section.plates, section.tops, strict=True)
        self.plates = [_Plate(data(b), data(d), data(top)) for (b, d), top in sizes]
        self.is_symmetric = section.plates == section.plates[::-1]

    def elastic(self) -> Elastic:
        script = self.script
        if self.section.shape == "box":
            script.say("For bending about this axis, the two webs act as one of twice the thickness.")
        area = self.line("A", ("A", ""), add(plate.b * plate.d for plate in self.plates), _AREA)
        if self.is_symmetric:
            centroid = self._at_mid_depth("y_ena", "e")
        else:
            first_moment = add(plate.b * plate.d * plate.middle for plate in self.plates)
            lead = ("Moments of the plates' areas about the top:",)
            centroid = self.line("y_ena", ("y", "e"), first_moment / area, DISTANCE, lead, names=False)
        if len(self.plates) > 1:
            script.why(
                "By the parallel axis theorem, each plate has bd³/12 about its own middle, plus its area times the "
                "square of its distance from the axis."
            )
        terms = []
        for plate in self.plates:
            terms.append(plate.b * plate.d**3 / 12)
            offset = evaluated(plate.middle - centroid)
            if offset.value:
                terms.append(plate.b * plate.d * script.lettering.size(offset) ** 2)
        return Elastic(area, centroid, self.line("I", ("I", ""), add(terms), _INERTIA))

    def plastic(self, elastic: Elastic) -> Plastic:
        cut = self.section.halving_plate(self.script.ordering)
        above, (b, d, top), below = self.plates[:cut], self.plates[cut], self.plates[cut + 1 :]
        if self.is_symmetric:
            axis = self._at_mid_depth("y_pna", "p")
        else:
            lead = self.script.words("Half the area is reached in plate {number} from the top:", number=count(cut + 1))
            inside = add([elastic.area / 2, *(-(plate.b * plate.d) for plate in above)]) / b
            axis = self.line("y_pna", ("y", "p"), top + inside, DISTANCE, lead, names=False)
        terms = [plate.b * plate.d * evaluated(axis - plate.middle) for plate in above]
        terms += [b * part**2 / 2 for part in (evaluated(axis - top), evaluated(top + d - axis)) if part.value]
        terms += [plate.b * plate.d * evaluated(plate.middle - axis) for plate in below]
        return Plastic(axis, self.line("Zp", ("Z", "p"), add(terms), _MODULUS))


class _Round(Shape):
    """A circle or a tube."""

    def __init__(self, script: Script, section: CrossSection, line: PrintProperty) -> None:
        super().__init__(script, section, line)
        (self.outer,) = script.let("o", d=section.depth)
        self.bore: Value | None = None

    def _less_the_bore(self, power: int) -> Node:
        return self.outer**power - self.bore**power if self.bore else self.outer**power

    def elastic(self) -> Elastic:
        if self.section.bore:
            formula = self.outer - 2 * data(self.section.sizes["t"])
            self.bore = self.script.calc(local("d", "i"), formula, DISTANCE, ("The bore:",), names=False)
        pi = self.script.typesetter.in_full(PI)
        area = self.line("A", ("A", ""), pi * self._less_the_bore(2) / 4, _AREA)
        centroid = self._at_mid_depth("y_ena", "e")
        return Elastic(area, centroid, self.line("I", ("I", ""), pi * self._less_the_bore(4) / 64, _INERTIA))

    def plastic(self, elastic: Elastic) -> Plastic:
        axis = self._at_mid_depth("y_pna", "p")
        self.script.say(
            "Half a circle has the area πd²/8, with its centroid 2d/3π from the axis, so two halves give d³/6."
        )
        return Plastic(axis, self.line("Zp", ("Z", "p"), self._less_the_bore(3) / 6, _MODULUS))


class _Tapered(Shape):
    """A section of breadth b and depth d that comes to a point."""

    def __init__(self, script: Script, section: CrossSection, line: PrintProperty) -> None:
        super().__init__(script, section, line)
        self.b, self.d = script.let("s", b=section.sizes["b"], d=section.depth)

    def _area(self) -> Value:
        return self.line("A", ("A", ""), self.b * self.d / 2, _AREA)


class _Triangle(_Tapered):
    """With its apex up."""

    def elastic(self) -> Elastic:
        area = self._area()
        centroid = self.line("y_ena", ("y", "e"), 2 * self.d / 3, DISTANCE)
        return Elastic(area, centroid, self.line("I", ("I", ""), self.b * self.d**3 / 36, _INERTIA))

    def plastic(self, elastic: Elastic) -> Plastic:
        script = self.script
        lead = ("The part above the axis is a similar triangle, whose area goes as the square of its depth:",)
        axis = self.line("y_pna", ("y", "p"), self.d / root(wrap(2), script.ordering), DISTANCE, lead)
        upper = script.calc(script.name("y", "1"), 2 * axis / 3, DISTANCE, ("The upper half's centroid:",))
        lead = ("The section's centroid is midway between those of its two halves, so the lower half's is at",)
        lower = script.calc(script.name("y", "2"), 2 * elastic.centroid - upper, DISTANCE, lead)
        return Plastic(axis, self.line("Zp", ("Z", "p"), elastic.area / 2 * (lower - upper), _MODULUS))


class _Diamond(_Tapered):
    """Two triangles, base to base."""

    def elastic(self) -> Elastic:
        area, centroid = self._area(), self._at_mid_depth("y_ena", "e")
        lead = ("Each half is a triangle, with a twelfth of its base times its height cubed about its base:",)
        return Elastic(area, centroid, self.line("I", ("I", ""), 2 * self.b * (self.d / 2) ** 3 / 12, _INERTIA, lead))

    def plastic(self, elastic: Elastic) -> Plastic:
        axis = self._at_mid_depth("y_pna", "p")
        lead = ("Each half's centroid is a sixth of the depth from the axis:",)
        return Plastic(axis, self.line("Zp", ("Z", "p"), elastic.area * self.d / 6, _MODULUS, lead))
