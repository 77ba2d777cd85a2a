"""The elastic and plastic properties of a cross-section."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from ..algebra import ONE, ZERO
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
from ..trace.tree import Name, Node, Num, add
from ..trace.values import data
from . import prose
from .body import BodyWorking

_AREA, _INERTIA, _MODULUS, _MOMENT = map(Measure, (AREA, INERTIA, VOLUME, MOMENT))


# Prints a property: its key, its letter and subscript, its formula and measure, and optionally a lead and `names`.
Line = Callable[..., Name]


class SectionWorking(BodyWorking):
    title = "Elastic and plastic properties of a section"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, CrossSection)
        self.section = problem.body

    def draw(self) -> Scene:
        return dimensioned(self.script.lettering, self.section)

    def facts(self) -> Iterator[Inline]:
        script = self.script
        yield script.words("A section is {}.", prose.section(script, self.section))
        yield script.words(
            "It bends about a horizontal axis, and its yield stress is {}.",
            script.amount(self.section.fy or ZERO, STRESS, True),
        )

    def line(
        self, key: str, head: tuple[str, str], formula: Node, measure: Measure, lead: Inline = (), names: bool = True
    ) -> Name:
        return self.give(key, self.script.calc(self.script.name(*head), formula, measure, lead, names=names), measure)

    def solve(self) -> None:
        script, section = self.script, self.section
        shape = shape_of(script, section, self.line)
        script.step("elastic", "Elastic properties")
        script.why("Depths are measured from the top. While the section is elastic, it bends about its centroid.")
        area, centroid, inertia = shape.elastic()
        depth = data(section.depth)
        lower = self.ordering.compare(section.depth, 2 * centroid.value)
        lead = (
            "Both faces yield together:"
            if not lower
            else f"The {'bottom' if lower > 0 else 'top'} is further from that axis, and yields first:",
        )
        Ze = self.line("Ze", ("Z", "e"), inertia / (depth - centroid if lower > 0 else centroid), _MODULUS, lead)
        script.step("plastic", "Plastic properties", ("shape-factor",))
        script.why(
            "When the section is fully plastic, every fibre is at the yield stress. The compression equals the "
            "tension, so the neutral axis halves the area. The plastic modulus is the sum of the first moments of the "
            "two halves about it."
        )
        axis, Zp = shape.plastic(area)
        script.figure(
            "The section, with its elastic (ENA) and plastic (PNA) neutral axes and its stress blocks.",
            partial(stress_blocks, script.lettering, section, centroid.value, axis.value),
        )
        script.step("moments", "Moments and the shape factor", ("shape-factor",))
        (fy,) = script.let("steel", f_y=section.fy or ZERO)
        self.line("My", ("M", "y"), fy * Ze, _MOMENT)
        self.line("Mp", ("M", "p"), fy * Zp, _MOMENT)
        self.line("shape_factor", ("S", ""), Zp / Ze, PURE, ("The shape factor:",))


def shape_of(script: Script, section: CrossSection, line: Line) -> _Round | _Plates | _Tapered:
    return (_Round if section.is_round else _Plates if section.plates else _Tapered)(script, section, line)


class _Shape:
    def __init__(self, script: Script, section: CrossSection, line: Line) -> None:
        self.script, self.section, self.line = script, section, line

    def halfway(self, key: str, sub: str) -> Name:
        return self.line(key, ("y", sub), data(self.section.depth) / 2, DISTANCE, ("By symmetry,",))


class _Plates(_Shape):
    def elastic(self) -> tuple[Name, Name, Name]:
        script, plates = self.script, [(data(b), data(d)) for b, d in self.section.plates]
        if self.section.shape == "box":
            script.say("For bending about this axis, the two webs act as one of twice the thickness.")
        middles = [top + d / 2 for (_, d), top in zip(self.section.plates, self.section.tops, strict=True)]
        area = self.line("A", ("A", ""), add(b * d for b, d in plates), _AREA)
        if self.section.plates == self.section.plates[::-1]:
            centroid = self.halfway("y_ena", "e")
        else:
            moments = add(b * d * data(y) for (b, d), y in zip(plates, middles, strict=True))
            centroid = self.line(
                "y_ena", ("y", "e"), moments / area, DISTANCE, ("Moments of the plates' areas about the top:",), False
            )
        if plates[1:]:
            script.why(
                "Each plate has bd³/12 about its own middle, and its area times the square of its distance from "
                "the axis."
            )
        terms = []
        for (b, d), y in zip(plates, middles, strict=True):
            terms.append(b * d**3 / 12)
            if y != centroid.value:
                terms.append(b * d * Num(script.lettering.unsigned(y - centroid.value)[0]) ** 2)
        return area, centroid, self.line("I", ("I", ""), add(terms), _INERTIA)

    def plastic(self, area: Name) -> tuple[Name, Name]:
        section, plates = self.section, self.section.plates
        cut, tops = section.halving_plate(self.script.ordering), section.tops
        if plates == plates[::-1]:
            axis = self.halfway("y_pna", "p")
        else:
            above = [data(b) * data(d) for b, d in plates[:cut]]
            lead = (f"Half the area is reached in plate {cut + 1} from the top:",)
            inside = add([area / 2, *(-own for own in above)]) / data(plates[cut][0])
            axis = self.line("y_pna", ("y", "p"), data(tops[cut]) + inside, DISTANCE, lead, False)
        terms = []
        for index, ((b, d), top) in enumerate(zip(plates, tops, strict=True)):
            if index == cut:
                terms += [data(b) * Num(part) ** 2 / 2 for part in (axis.value - top, top + d - axis.value) if part]
            else:
                terms.append(data(b) * data(d) * Num((top + d / 2 - axis.value) * (1 if index > cut else -1)))
        return axis, self.line("Zp", ("Z", "p"), add(terms), _MODULUS)


class _Round(_Shape):
    def __init__(self, script: Script, section: CrossSection, line: Line) -> None:
        super().__init__(script, section, line)
        (self.outer,) = self.script.let("o", d=self.section.depth)
        self.inner: list[Name] = []

    def less_the_bore(self, power: int) -> Node:
        return add([self.outer**power, *(-(bore**power) for bore in self.inner)])

    def elastic(self) -> tuple[Name, Name, Name]:
        if self.section.bore:
            bore = self.outer - 2 * data(self.section.sizes["t"])
            self.inner = [self.script.calc(local("d", "i"), bore, DISTANCE, ("The bore:",), names=False)]
        pi = self.script.typesetter.in_full(PI)
        area = self.line("A", ("A", ""), pi * self.less_the_bore(2) / 4, _AREA)
        return area, self.halfway("y_ena", "e"), self.line("I", ("I", ""), pi * self.less_the_bore(4) / 64, _INERTIA)

    def plastic(self, area: Name) -> tuple[Name, Name]:
        axis = self.halfway("y_pna", "p")
        self.script.say(
            "Half a circle has the area πd²/8, with its centroid 2d/3π from the axis, so two halves give d³/6."
        )
        return axis, self.line("Zp", ("Z", "p"), self.less_the_bore(3) / 6, _MODULUS)


class _Tapered(_Shape):
    """A triangle, or a diamond as two triangles base to base."""

    def elastic(self) -> tuple[Name, Name, Name]:
        self.b, self.d = b, d = self.script.let("s", b=self.section.sizes["b"], d=self.section.depth)
        area = self.line("A", ("A", ""), b * d / 2, _AREA)
        if self.section.shape == "triangle":
            return (
                area,
                self.line("y_ena", ("y", "e"), 2 * d / 3, DISTANCE),
                self.line("I", ("I", ""), b * d**3 / 36, _INERTIA),
            )
        lead = ("Each half is a triangle, with a twelfth of its base times its height cubed about its base:",)
        return area, self.halfway("y_ena", "e"), self.line("I", ("I", ""), 2 * b * (d / 2) ** 3 / 12, _INERTIA, lead)

    def plastic(self, area: Name) -> tuple[Name, Name]:
        script, d = self.script, self.d
        if self.section.shape == "diamond":
            axis, lead = self.halfway("y_pna", "p"), ("Each half's centroid is a sixth of the depth from the axis:",)
            return axis, self.line("Zp", ("Z", "p"), area * d / 6, _MODULUS, lead)
        lead = ("The part above the axis is a like triangle, whose area goes as the square of its depth:",)
        axis = self.line("y_pna", ("y", "p"), d / root(Num(2 * ONE), self.script.ordering), DISTANCE, lead)
        upper = script.calc(script.name("y", "1"), 2 * axis / 3, DISTANCE, ("The upper half's centroid:",))
        centroid = script.name("y", "e").bound(self.section.centroid)
        lower = script.calc(
            script.name("y", "2"),
            2 * centroid - upper,
            DISTANCE,
            ("The whole's centroid is midway between the halves', so the lower half's is at",),
        )
        return axis, self.line("Zp", ("Z", "p"), area / 2 * (lower - upper), _MODULUS)
