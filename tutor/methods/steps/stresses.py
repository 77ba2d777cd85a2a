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
        self.exact = True  # whether the moments that were used are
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
                self._moduli[section.key] = work.calc(
                    local("Z", "e"), formula, Measure(VOLUME), ("For the furthest fibre,",)
                )
        return self._moduli[section.key]

    def _moment(self, quantity: q.SectionValue | q.Extreme) -> Name:
        if quantity not in self.working.found:
            self.sections.find(quantity) if isinstance(quantity, q.SectionValue) else self.extremes.find(quantity)
        _name, value, _, exact, _ = self.working.found[quantity]
        self.exact = self.exact and exact
        return local("M").bound(value * (self.work.ordering.compare(value, ZERO) or 1))

    def find(self, quantity: q.BendingStress) -> None:
        work, found, self.exact = self.work, list[Name](), True
        members = [quantity.at.section.member] if quantity.at else quantity.path.members
        for _, group in groupby(members, lambda member: member.section and member.section.key):
            path = q.Path(tuple(group))
            moments = (
                [self._moment(quantity.at)]
                if quantity.at
                else [self._moment(q.Extreme("BM", path, way)) for way in (1, -1)]
            )
            moment, section = (
                moments[extreme([own.value for own in moments], 1, work.ordering)],
                path.members[0].section,
            )
            assert section
            modulus = self.modulus(section)
            with work.precision(self.exact):
                lead = () if quantity.at else (f"With the moment of greatest size in {path.joints},",)
                found.append(work.calc(local("σ"), moment / modulus, _STRESS, lead))
                lower = work.ordering.compare(section.depth, 2 * section.centroid)
                work.note_last(("in both outer fibres", "in the bottom fibre", "in the top fibre")[lower])
        with work.precision(self.exact):
            stress = self.working.keep(
                quantity, found[extreme([own.value for own in found], 1, work.ordering)], _STRESS
            )
            factor = NEWTONS[work.units.force] / METRES[work.units.length] ** 2 / 10**6
            if work.units.length in ("m", "cm") and work.typesetter.shows_unit(stress.value) and factor != 1:
                work.say("That is {}\u00a0N/mm².", Num(stress.value * factor))
