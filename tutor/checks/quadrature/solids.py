"""A section as thin strips, and a beam curved in plan as short pieces."""

from __future__ import annotations

import cmath
import math
from bisect import bisect

from ...model import quantities as q
from ...model.bodies import Ring
from ...model.loads import DistributedLoad
from ...model.problem import Problem
from ...model.sections import CrossSection
from .base import NumericalSolution
from .panels import Panels, solve


class SectionSolution(NumericalSolution):
    """A section's properties, by adding up thin strips."""

    claim = "Adding up thin strips gives the same answers"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, CrossSection)
        section, number = problem.body, self.number
        depth, wall = number(section.depth), number(section.depth - section.bore) / 2
        # A thin tube narrows quickly just past its wall.
        near = [wall * 8**n for n in range(8) if wall * 8**n < depth / 2]
        levels = sorted({0.0, *map(number, section.tops), *near, *(depth - y for y in near), depth / 2, depth})
        # Each band between two levels is one unit long. Its strips thin towards its edges, where a circle is steep.
        panels, ys, rates = Panels(range(len(levels)), 1 / 8), [], []
        for place in panels.places:
            band = min(int(place), len(levels) - 2)
            half, angle = (levels[band + 1] - levels[band]) / 2, math.pi * (place - band)
            ys.append(levels[band] + half * (1 - math.cos(angle)))
            rates.append(math.pi * half * math.sin(angle))
        strips = [breadth * rate for breadth, rate in zip(self._breadths(section, ys), rates, strict=True)]
        areas, moments = panels.running(strips), panels.running([a * y for a, y in zip(strips, ys, strict=True)])
        area, centroid, low, high = areas[-1], moments[-1] / areas[-1], 0.0, panels.edges[-1]
        for _ in range(45):
            middle = (low + high) / 2
            low, high = (middle, high) if panels.at(areas, middle) < area / 2 else (low, middle)
        axis, plastic = panels.at(ys, low), moments[-1] - 2 * panels.at(moments, low)
        inertia = panels.total(a * (y - centroid) ** 2 for a, y in zip(strips, ys, strict=True))
        elastic, fy = inertia / max(centroid, depth - centroid), number(section.fy) if section.fy else 0.0
        found = {"A": area, "y_ena": centroid, "I": inertia, "Ze": elastic, "y_pna": axis, "Zp": plastic}
        found |= {"shape_factor": plastic / elastic, "My": fy * elastic, "Mp": fy * plastic}
        self.values = {q.Named(name): value for name, value in found.items()}

    def _breadths(self, section: CrossSection, ys: list[float]) -> list[float]:
        """The section's breadth at each depth."""
        number, depth = self.number, self.number(section.depth)
        if section.plates:
            tops, breadths = [number(top) for top in section.tops], [number(b) for b, _ in section.plates]
            return [breadths[bisect(tops, y) - 1] for y in ys]
        if section.is_round:
            outer, inner = (
                [math.sqrt(max(d**2 - (2 * y - depth) ** 2, 0)) for y in ys] for d in (depth, number(section.bore))
            )
            return [a - b for a, b in zip(outer, inner, strict=True)]
        b = number(section.sizes["b"])
        return [b * (y / depth if section.shape == "triangle" else 1 - abs(2 * y / depth - 1)) for y in ys]


class RingSolution(NumericalSolution):
    """One span is cut at its end, and the force and the two moments there are found from its three conditions."""

    claim = "A separate solve, with the beam as short pieces, gives the same answers"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Ring)
        ring, number = problem.body, self.number
        load = sum(number(spread.first) for spread in problem.loads if isinstance(spread, DistributedLoad))
        radius, angle = number(ring.radius), math.radians(number(ring.angle))
        panels = Panels([0.0, angle], angle / 16)
        # From the cut, and in radii.
        points = [2j * math.sin(place / 2) * cmath.exp(0.5j * place) for place in panels.places]
        arms = [s * z - passed for s, z, passed in zip(panels.places, points, panels.running(points), strict=True)]
        # Each moment as a complex number: bending in its real part and twisting in its imaginary part.
        along = [-1j * cmath.exp(-1j * place) for place in panels.places]
        moments = [-load * radius**2 * arm * way for arm, way in zip(arms, along, strict=True)]
        if ring.ends != "cantilever":
            units = [[z * way for z, way in zip(points, along, strict=True)], along, [1j * way for way in along]]
            cases, ratio = [*units, [-moment for moment in moments]], number(ring.EI / ring.GJ)

            def virtual_work(unit: list[complex], case: list[complex]) -> float:
                return panels.total(a.real * b.real + ratio * a.imag * b.imag for a, b in zip(unit, case, strict=True))

            if ring.ends == "fixed":
                sizes = solve([virtual_work(unit, case) for case in cases] for unit in units)
            else:  # no twist at either column, and the same bending at both
                gaps = [(case[0].imag, case[-1].imag, (case[0] - case[-1]).real) for case in cases]
                sizes = solve(zip(*gaps, strict=True))
            for size, unit in zip(sizes, units, strict=True):
                moments = [moment + size * per_unit for moment, per_unit in zip(moments, unit, strict=True)]
        bending, twisting = [moment.real for moment in moments], [moment.imag for moment in moments]
        found = {"M_support": bending[-1], "M_mid": panels.at(bending, angle / 2), "T_support": abs(twisting[-1])}
        found["T_max"] = max(abs(peak) for sense in (1, -1) for peak in panels.peaks(twisting, sense))
        self.values = {q.Named(name): value for name, value in found.items()}
        self.sizes = {"moment": max(map(abs, moments))}
