"""The bending stress in a member that has a section."""

from __future__ import annotations

from itertools import groupby

from ...algebra import ZERO
from ...algebra.piecewise import extreme
from ...model import quantities as q
from ...model.sections import CrossSection
from ...model.units import METRES, NEWTONS, STRESS, VOLUME
from ...trace.blocks import Inline
from ...trace.formulas import data, local
from ...trace.measures import Measure
from ...trace.tree import Name, Node, Num
from ..cross_section import shape_of
from .extremes import Extremes
from .sections import Sections

_STRESS = Measure(STRESS)


class Stresses:
    def __init__(self, sections: Sections, extremes: Extremes) -> None:
        self.sections, self.extremes, self.working, self.work = sections, extremes, sections.working, sections.work
        self.exact = True  # whether every moment that was used is exact
        self._moduli: dict[object, Name] = {}

    def _line(
        self, key: str, head: tuple[str, str], formula: Node, measure: Measure, lead: Inline = (), names: bool = True
    ) -> Name:
        return self.work.calc(local(*head), formula, measure, lead, names=names)

    def modulus(self, section: CrossSection) -> Name:
        if section.key not in self._moduli:
            work = self.work
            with work.precision(exact=True, afresh=True):
                _, centroid, inertia = shape_of(work, section, self._line).elastic()
                lower = work.ordering.compare(section.depth, 2 * centroid.value) > 0
                formula = inertia / (data(section.depth) - centroid if lower else centroid)
                lead = ("For the furthest fibre,",)
                self._moduli[section.key] = work.calc(local("Z", "e"), formula, Measure(VOLUME), lead)
        return self._moduli[section.key]

    def _moment(self, quantity: q.SectionValue | q.Extreme) -> Name:
        if quantity not in self.working.found:
            if isinstance(quantity, q.SectionValue):
                self.sections.find(quantity)
            else:
                self.extremes.find(quantity)
        found = self.working.found[quantity]
        self.exact = self.exact and found.exact
        return local("M").bound(found.value * (self.work.ordering.compare(found.value, ZERO) or 1))

    def _greatest(self, names: list[Name]) -> Name:
        return names[extreme([name.value for name in names], 1, self.work.ordering)]

    def find(self, quantity: q.BendingStress) -> None:
        work, found = self.work, list[Name]()
        self.exact = True
        members = [quantity.at.section.member] if quantity.at else quantity.path.members
        for _, group in groupby(members, lambda member: member.section and member.section.key):
            path = q.Path(tuple(group))
            if quantity.at:
                moment = self._moment(quantity.at)
            else:
                moment = self._greatest([self._moment(q.Extreme("BM", path, way)) for way in (1, -1)])
            section = path.members[0].section
            assert section
            modulus = self.modulus(section)
            with work.precision(self.exact):
                lead = () if quantity.at else (f"With the moment of greatest size in {path.joints},",)
                found.append(work.calc(local("σ"), moment / modulus, _STRESS, lead))
                lower = work.ordering.compare(section.depth, 2 * section.centroid)
                work.note_last({0: "in both outer fibres", 1: "in the bottom fibre", -1: "in the top fibre"}[lower])
        with work.precision(self.exact):
            stress = self.working.keep(quantity, self._greatest(found), _STRESS)
            factor = NEWTONS[work.units.force] / METRES[work.units.length] ** 2 / 10**6
            if work.units.length in ("m", "cm") and work.typesetter.shows_unit(stress.value) and factor != 1:
                work.say("That is {}\u00a0N/mm².", Num(stress.value * factor))
