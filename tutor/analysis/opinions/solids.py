"""A section as thin strips, and a beam curved in plan as short straight pieces."""

from __future__ import annotations

import math

import numpy as np

from ...model import quantities as q
from ...model.bodies import Ring
from ...model.loads import DistributedLoad
from ...model.problem import Problem
from ...model.sections import CrossSection
from .base import Array, Opinion, stations


class SectionOpinion(Opinion):
    claim = "Adding up thin strips gives the same answers"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, CrossSection)
        section, number = problem.body, self.number
        depth, wall = number(section.depth), number(section.depth - section.bore) / 2
        edges = stations(depth, [*map(number, section.tops), wall, depth - wall, depth / 2], 40_000)
        ys = (edges[1:] + edges[:-1]) / 2
        strips = self._breadths(section, ys) * np.diff(edges)
        area = strips.sum()
        centroid, axis = strips @ ys / area, np.interp(area / 2, np.cumsum(strips), edges[1:])
        inertia, plastic = strips @ (ys - centroid) ** 2, strips @ abs(ys - axis)
        elastic, fy = inertia / max(centroid, depth - centroid), number(section.fy) if section.fy else 0.0
        found = {"A": area, "y_ena": centroid, "I": inertia, "Ze": elastic, "y_pna": axis, "Zp": plastic}
        found |= {"shape_factor": plastic / elastic, "My": fy * elastic, "Mp": fy * plastic}
        self.values = {q.Value(name): float(value) for name, value in found.items()}

    def _breadths(self, section: CrossSection, ys: Array) -> Array:
        number, depth = self.number, self.number(section.depth)
        if section.plates:
            rows = np.searchsorted([number(top) for top in section.tops], ys) - 1
            return np.array([number(b) for b, _ in section.plates])[rows]
        if section.is_round:
            outer, inner = (np.sqrt(np.maximum(d**2 - (2 * ys - depth) ** 2, 0)) for d in (depth, number(section.bore)))
            return np.asarray(outer - inner)
        return number(section.sizes["b"]) * (ys / depth if section.shape == "triangle" else 1 - abs(2 * ys / depth - 1))


class RingOpinion(Opinion):
    """One span is cut at its end, and the force and the two moments there are found from its three conditions."""

    claim = "A separate solve, with the beam as short straight pieces, gives the same answers"

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Ring)
        ring, number = problem.body, self.number
        load = sum(number(own.first) for own in problem.loads if isinstance(own, DistributedLoad))
        radius, angles = number(ring.radius), np.linspace(0, math.radians(number(ring.angle)), 4001)
        points, step = radius * np.exp(1j * angles), radius * angles[1]
        middles = radius * np.exp(0.5j * (angles[1:] + angles[:-1]))
        arms = np.arange(len(points)) * points - np.concatenate([[0], np.cumsum(middles)])
        # Each moment as a complex number: bending in its real part and twisting in its imaginary part.
        along = (1j * points / radius).conjugate()
        moments = -load * step * arms * along
        if ring.ends != "cantilever":
            units = np.array([(points - points[0]) * along, along, 1j * along])
            weights = np.ones(len(points))
            weights[[0, -1]] = 0.5
            ratio = number(ring.EI / ring.GJ)
            if ring.ends == "fixed":
                work = (units.real * weights) @ units.real.T + ratio * (units.imag * weights) @ units.imag.T
                gaps = (units.real * weights) @ moments.real + ratio * (units.imag * weights) @ moments.imag
            else:  # no twist at either column, and the same bending at both
                work = np.array([units[:, 0].imag, units[:, -1].imag, (units[:, 0] - units[:, -1]).real])
                gaps = np.array([moments[0].imag, moments[-1].imag, (moments[0] - moments[-1]).real])
            moments = moments + np.linalg.solve(work, -gaps) @ units
        found = {"M_support": moments[-1].real, "M_mid": moments[len(points) // 2].real}
        found |= {"T_support": abs(moments[-1].imag), "T_max": abs(moments.imag).max()}
        self.values, self.sizes = (
            {q.Value(name): float(value) for name, value in found.items()},
            {"moment": float(abs(moments).max())},
        )
