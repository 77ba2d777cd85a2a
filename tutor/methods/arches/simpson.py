"""Simpson's rule: its multipliers, and the sections that it needs along an arch's rib."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, trig
from ...algebra.functions import inexact, without_surds
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_SEC, AT_Y, Circle, Parabola
from ...model.bodies import Arch
from ...trace.calculator import solve_floats

_COUNTS = (8, 12, 16, 20, 24, 32, 48, 64)  # of intervals over the whole rib
_ERROR = 1.5e-4


def multiplier(step: int, count: int) -> int:
    """1, 4, 2, 4, …, 4, 1."""
    if step in (0, count):
        return 1
    return 4 if step % 2 else 2


class Section(NamedTuple):
    """One of the sections at which an integrand is worked out."""

    start: Scalar  # of its segment
    x: Scalar
    weight: Scalar  # the length that it stands for


class SimpsonsRule:
    """Equal arcs of a circle or equal steps of x, between each two breaks of the moments that are to be integrated."""

    def __init__(self, arch: Arch, rib: Parabola | Circle, moments: Sequence[Profile]) -> None:
        self.arch, self.rib, self.moments = arch, rib, moments
        places = [x for profile in moments for x in profile.breaks]
        if not arch.hinges and not rib.level:
            # What is zero by symmetry stays so only if the sections are symmetrical.
            places += [rib.span - x for x in places]
        self.breaks = rib.ordering.sort([ZERO, rib.span, *places])

    def sections(self) -> list[Section]:
        """The fewest that a much finer rule would not improve on."""
        fine = self._trial(4 * _COUNTS[-1])
        count = next((n for n in _COUNTS if _agree(self._trial(n), fine)), _COUNTS[-1])
        return list(self._sections(count))

    def _plan(self, count: int) -> list[tuple[Scalar, Scalar, Scalar, int]]:
        """Each segment's start, its limits in the angle or in x, and its even number of intervals."""
        rib = self.rib
        ends = [without_surds(rib.angle(x)) if isinstance(rib, Circle) else x for x in self.breaks]
        whole = rib.number(ends[-1] - ends[0])
        return [
            (start, a, b, 2 * max(1, round(count / 2 * rib.number(b - a) / whole)))
            for start, (a, b) in zip(self.breaks, pairwise(ends), strict=False)
        ]

    def _sections(self, count: int) -> Iterator[Section]:
        rib, secant = self.rib, self.arch.secant
        for (start, low, high, n), end in zip(self._plan(count), self.breaks[1:], strict=True):
            for step in range(n + 1):
                t, weight = low + (high - low) * step / n, (high - low) / (3 * n) * multiplier(step, n)
                if isinstance(rib, Circle):
                    cos, sin = map(without_surds, trig.cos_and_sin(t))
                    x = inexact(rib.crown + rib.radius * sin)
                    if step == 0:
                        x = start
                    elif step == n:
                        x = end
                    yield Section(start, x, weight * rib.radius * (cos if secant else 1))
                else:
                    yield Section(start, t, weight * without_surds(ONE if secant else 1 / rib.at(rib.cos, t)))

    def _samples(self, count: int) -> Iterator[tuple[float, list[float], list[float]]]:
        """In floating point, each station's weight, the redundants' unit moments there, and the loads' moments."""
        rib, arch, span = self.rib, self.arch, self.rib.number(self.rib.span)
        for start, low, high, n in self._plan(count):
            a, b = rib.number(low), rib.number(high)
            moments = [rib.sampler(profile.segment(start).value) for profile in self.moments]
            for step in range(n + 1):
                t, weight = a + (b - a) * step / n, (b - a) / n * multiplier(step, n)
                if isinstance(rib, Circle):
                    x = rib.number(rib.crown) + rib.number(rib.radius) * math.sin(t)
                    weight *= math.cos(t) if arch.secant else 1
                else:
                    x = t
                    weight *= 1 if arch.secant else rib.floats(x)[AT_SEC]
                height = (rib.floats(x)[AT_Y] - x * rib.number(rib.level) / span) / rib.number(rib.rise)
                units = [height] if arch.hinges else [height, 1.0, x / span]
                yield weight, units, [moment(x) for moment in moments]

    def _trial(self, count: int) -> list[tuple[list[float], float]]:
        """The redundants for a spread and for each load, with a size to judge them by."""
        samples = list(self._samples(count))
        redundants = range(len(samples[0][1]))
        flexibility = [[sum(w * m[i] * m[j] for w, m, _ in samples) for j in redundants] for i in redundants]

        def closing(gaps: list[float]) -> list[float]:
            return solve_floats([[*row, gap] for row, gap in zip(flexibility, gaps, strict=True)]) or []

        spread = closing([float(i == 0) for i in redundants])
        found = [(spread, max(map(abs, spread)))]
        for k in range(len(self.moments)):
            sizes = closing([sum(w * m[i] * M[k] for w, m, M in samples) for i in redundants])
            left = max(abs(M[k] - sum(size * unit for size, unit in zip(sizes, m, strict=True))) for _, m, M in samples)
            found.append((sizes, max(left, 1e-3 * max(abs(M[k]) for *_, M in samples))))
        return found


def _agree(coarse: list[tuple[list[float], float]], fine: list[tuple[list[float], float]]) -> bool:
    """Whether two trials give the same redundants, for the accuracy that is promised."""
    return all(
        max(abs(a - b) for a, b in zip(first, second, strict=True)) <= _ERROR * scale
        for (first, _), (second, scale) in zip(coarse, fine, strict=True)
    )
