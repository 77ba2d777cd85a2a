"""A moving load stepped across its influence lines in floating point: for envelopes, and as a check."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..algebra.piecewise import Side
from .moving import Response, Train
from .profiles import Profile

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Array = NDArray[np.float64]

_STEPS = 800
_HAIR = 1e-9


class Table:
    """A line's ordinates at close intervals, and on both sides of its corners."""

    def __init__(self, xs: Array, ys: Array, corners: Sequence[float]) -> None:
        self.xs, self.ys, self.corners = xs, ys, corners

    @classmethod
    def of(cls, line: Profile) -> Table:
        import numpy as np

        xs, ys = np.array(line.outline(_STEPS)).T
        hair = _HAIR * xs[-1]
        repeats = np.flatnonzero(np.diff(xs) < hair)
        xs[repeats] -= hair
        xs[repeats + 1] += hair
        if line.cut:
            place = line.rib.number(line.cut.x)
            xs[[0, -1]] += hair * (abs(xs[[0, -1]] - place) < hair) * (1, -1)
            index = np.searchsorted(xs, place)
            xs, ys = np.insert(xs, index, place), np.insert(ys, index, line.rib.number(line.exactly_at(line.cut.x)))
        return cls(xs, ys, [line.rib.number(x) for x in line.breaks])

    def at(self, xs: Array) -> Array:
        import numpy as np

        hair = 1e-3 * _HAIR * self.xs[-1]
        return np.where((xs < -hair) | (xs > self.xs[-1] + hair), 0.0, np.interp(xs, self.xs, self.ys))

    def worst(self, trains: Sequence[Train], sense: int, line: Profile) -> float:
        """The extreme effect. `line` is any on the same structure, for the symbols' sample values."""
        import numpy as np

        number, span, found = line.rib.number, self.xs[-1], [0.0]
        for train in trains:
            ys = self.ys if train.offsets else np.where(self.ys * sense > 0, self.ys, 0.0)
            areas = np.concatenate([[0.0], np.cumsum(np.diff(self.xs) * (ys[1:] + ys[:-1]) / 2)])
            if not (offsets := [number(offset) for offset in train.offsets]):
                found.append(sense * number(train.udl) * areas[-1])
                continue
            near = [
                x - offset + nudge * span for x in self.corners for offset in offsets for nudge in (-1e-7, 0.0, 1e-7)
            ]
            places = np.concatenate([near, *(np.linspace(0, span, _STEPS // 2) - offset for offset in offsets)])
            if train.weights:
                effects = sum(
                    number(weight) * self.at(places + offset)
                    for weight, offset in zip(train.weights, offsets, strict=True)
                )
            else:
                effects = number(train.udl) * (
                    np.interp(places + offsets[1], self.xs, areas) - np.interp(places, self.xs, areas)
                )
            found.append(float(np.max(sense * effects)))
        return sense * max(found)


class Envelope:
    def __init__(self, response: Response, trains: Sequence[Train]) -> None:
        self.response, self.trains, self.line = response, trains, response.parts[0][0]
        self.tables = [Table.of(line) for line, _ in response.parts]
        self.number = self.line.rib.number
        self.levers = [
            [(self.number(a), self.number(b), lever.rib.sampler(value)) for a, b, value in lever.segments]
            for _, lever in response.parts
        ]

    def at(self, section: float, side: Side, sense: int) -> float:
        import numpy as np

        span = self.tables[0].xs[-1]
        hair = _HAIR * span
        inside = min(max(section + (3 if side == "right" else -3) * hair, 3 * hair), span - 3 * hair)
        sides = [inside - hair, inside + hair]
        xs = np.sort(
            np.concatenate([sides, *(table.xs for table in self.tables[:1]), *(table.corners for table in self.tables)])
        )
        ys = -self.number(self.response.share) * np.where(xs < inside, (section - xs) ** self.response.power, 0.0)
        for table, lever in zip(self.tables, self.levers, strict=True):
            ys = ys + next(function for a, b, function in lever if a <= inside <= b)(section) * table.at(xs)
        corners = sorted({section, *(x for table in self.tables for x in table.corners)})
        return Table(xs, ys, corners).worst(self.trains, sense, self.line)

    def outline(self, sense: int, low: float, high: float, steps: int = 72) -> list[tuple[float, float]]:
        joints = sorted({low, high, *(x for lever in self.levers for x, _, _ in lever if low < x < high)})
        points = []
        for a, b in itertools.pairwise(joints):
            count = max(8, round(steps * (b - a) / (high - low)))
            for step in range(count + 1):
                x = a + (b - a) * step / count
                points.append((x, self.at(x, "left" if step == count else "right", sense)))
        return points

    def peak(self, sense: int, low: float, high: float) -> tuple[float, Side, float]:
        """The worst section, its side and its value. Of equals, the first."""
        points, found = self.outline(sense, low, high), list[tuple[float, Side, float]]()
        top = max(sense * y for _, y in points)
        for index, (x, y) in enumerate(points):
            (a, before), (b, after) = points[max(index - 1, 0)], points[min(index + 1, len(points) - 1)]
            if sense * y < max(sense * before, sense * after, 0.97 * top):
                continue
            side: Side = "left" if b == x else "right"
            for _ in range(24 * bool(top)):
                first, second = a + 0.38 * (b - a), a + 0.62 * (b - a)
                a, b = (
                    (a, second)
                    if sense * self.at(first, side, sense) >= sense * self.at(second, side, sense)
                    else (first, b)
                )
            inner = self.at((a + b) / 2, side, sense)
            found.append(((a + b) / 2, side, inner) if sense * (inner - y) > 1e-6 * abs(y) else (x, side, y))
        best = max(sense * value for *_, value in found)
        return next(own for own in found if sense * own[2] >= best * (1 - 2e-5))
