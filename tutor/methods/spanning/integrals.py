"""Integrals along an arch's rib: in closed form where that is short, and otherwise by Simpson's rule, in a table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from operator import mul
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, UndecidedError, total, trig
from ...algebra.functions import is_number, without_surds
from ...mechanics.profiles import Profile
from ...mechanics.ribs import AT_SEC, AT_Y, Circle, X, Y, inexact, is_polynomial
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.calculator import follows, solve_floats
from ...trace.formulas import letter, local
from ...trace.measures import Measure
from ...trace.recorder import MOST_EXTRA_FIGURES
from ...trace.tree import Integral, Name, Node, Num, add, multiply
from .arch import ArchWorking

_COUNTS = (8, 12, 16, 20, 24, 32, 48, 64)  # of Simpson's intervals over the whole rib
_ERROR = 1.5e-4


class Factor(NamedTuple):
    name: Node
    profile: Profile


class Wanted(NamedTuple):
    """The integral of a product."""

    head: Name
    factors: tuple[Factor, ...]
    measure: Measure
    lead: Inline = ()

    @property
    def title(self) -> Node:
        names = [factor.name for factor in self.factors]
        return names[0] ** 2 if len(names) == 2 and names[0] is names[1] else reduce(mul, names)


class _Station(NamedTuple):
    start: Scalar  # of its segment
    x: Scalar
    weight: Scalar


class Integrals:
    """`loads` are the moments that will be integrated against others. With `closed`, there is never a table."""

    def __init__(self, working: ArchWorking, loads: Sequence[Profile] = (), closed: bool = False) -> None:
        self.working, self.work, self.rib, self.loads = working, working.work, working.rib, loads
        rib, places = self.rib, [x for profile in loads for x in profile.breaks]
        numeric = rib.has_a_known_shape and all(is_number(x / rib.span) for x in places)
        if isinstance(rib, Circle):
            # A fixed arch would need three long tables, and its redundants magnify their errors.
            short = (
                not rib.depth
                or not working.arch.hinges
                or all(trig.is_exact(rib.angle(x)) for x in (ZERO, rib.span, *places))
            )
        else:
            simple = all(is_polynomial(rib.reduced(own.value)) for profile in loads for own in profile.segments)
            short = working.arch.secant and simple
            if not simple and not numeric:
                raise UndecidedError(rib.rise / rib.span + total(places))
        self.tabulated = numeric and not short and not closed
        self.stations: list[_Station] = []
        if self.tabulated:
            mirrored = [rib.span - x for x in places] * (not working.arch.hinges and not rib.level)
            self.breaks = working.ordering.sort([ZERO, rib.span, *places, *mirrored])
            self.stations = self._stations(next((n for n in _COUNTS if self._is_enough(n)), _COUNTS[-1]))
            working.by_quadrature = True

    def find(self, wanted: Sequence[Wanted], over: str = "") -> list[Name]:
        if self.tabulated and not over:
            return self._tabulate(wanted)
        return [self._closed(own, over or self.working.over) for own in wanted]

    # In closed form

    def _closed(self, wanted: Wanted, over: str) -> Name:
        work, rib = self.work, self.rib
        breaks = self.working.ordering.sort(
            [ZERO, rib.span, *(x for f in wanted.factors for x in f.profile.merged().breaks)]
        )
        parts = [(a, b, [f.profile.segment(a).value for f in wanted.factors]) for a, b in pairwise(breaks)]
        parts = [part for part in parts if all(map(rib.reduced, part[2]))]
        what = work.words("{}, from {}:", wanted.lead, self._statement(wanted, over)) if wanted.lead else ()
        if not isinstance(rib, Circle) and over == "ds":
            work.why(
                "With t for the rib's slope, ds = √(1 + t²) dx, and each term is a standard integral of tⁿ√(1 + t²)."
            )
            primitives = [(a, b, rib.primitive(math.prod(values, start=ONE), over)) for a, b, values in parts]
            limits = (Num(rib.at(own, b)) - Num(rib.at(own, a)) for a, b, own in primitives)
            return work.calc(wanted.head, add(limits), wanted.measure, what)
        integrals = [self._integral(a, b, values, over) for a, b, values in parts]
        if len(integrals) == 1:
            return work.integrate(wanted.head, integrals[0], wanted.measure, what)
        if what and integrals:
            work.say("{}", what)
        shares = []
        for number, (integral, (a, b, _)) in enumerate(zip(integrals, parts, strict=True), 1):
            lead = work.words("From {} to {}:", *map(self.working.position, (a, b)))
            shares.append(work.integrate(local("J", str(number)), integral, wanted.measure, lead))
        return work.calc(wanted.head, add(shares), wanted.measure, () if integrals else what)

    def _statement(self, wanted: Wanted, over: str) -> Inline:
        return ("∫", *([wanted.title] if wanted.factors else []), "\u2009d", letter(over[1]))

    def _integral(self, low: Scalar, high: Scalar, values: list[Scalar], over: str) -> Integral:
        work, rib = self.work, self.rib
        if isinstance(rib, Circle):
            work.why(
                "Measure the angle {} from the crown, positive to the right. Then {}, {} and ds = {} d{}.",
                work.angle,
                *(
                    (name, " = ", work.printed(Num(rib.in_angle(name.value))))
                    for name in (self.working.x, self.working.y)
                ),
                Num(rib.radius),
                work.angle,
            )
            values, low, high = [*map(rib.in_angle, values)], rib.angle(low), rib.angle(high)
        else:
            values = [*map(rib.reduced, values)]
        factors = [Num(values[0]) ** 2] if len(values) == 2 and values[0] == values[1] else [*map(Num, values)]
        if isinstance(rib, Circle):
            return Integral(reduce(mul, [*factors, Num(rib.step(over))]), work.angle, Num(low), Num(high))
        return Integral(reduce(mul, factors) if factors else Num(ONE), self.working.x, Num(low, True), Num(high, True))

    # By Simpson's rule

    def _plan(self, count: int) -> list[tuple[Scalar, Scalar, Scalar, int]]:
        """Each segment's start, its limits in the angle or in x, and its even number of intervals."""
        rib = self.rib
        ends = [without_surds(rib.angle(x)) if isinstance(rib, Circle) else x for x in self.breaks]
        whole = rib.number(ends[-1] - ends[0])
        return [
            (start, a, b, 2 * max(1, round(count / 2 * rib.number(b - a) / whole)))
            for start, (a, b) in zip(self.breaks, pairwise(ends), strict=False)
        ]

    def _stations(self, count: int) -> list[_Station]:
        rib, found, secant = self.rib, [], self.working.arch.secant
        for (start, low, high, n), end in zip(self._plan(count), self.breaks[1:], strict=True):
            for step in range(n + 1):
                t, weight = low + (high - low) * step / n, (high - low) / (3 * n) * _simpson(step, n)
                if isinstance(rib, Circle):
                    cos, sin = map(without_surds, trig.cos_and_sin(t))
                    x = start if not step else end if step == n else inexact(rib.crown + rib.radius * sin)
                    found.append(_Station(start, x, weight * rib.radius * (cos if secant else 1)))
                else:
                    found.append(_Station(start, t, weight * without_surds(ONE if secant else 1 / rib.at(rib.cos, t))))
        return found

    def _is_enough(self, count: int) -> bool:
        """Whether a much finer rule would leave the moments, and the rib's flexibility, as they are."""
        coarse, fine = (self._trial(n) for n in (count, 4 * _COUNTS[-1]))
        return all(
            max(abs(a - b) for a, b in zip(first, second, strict=True)) <= _ERROR * scale
            for (first, _), (second, scale) in zip(coarse, fine, strict=True)
        )

    def _trial(self, count: int) -> list[tuple[list[float], float]]:
        """In floating point, the redundants' moments for a spread and for each load, with a size to judge them by."""
        rib, arch = self.rib, self.working.arch
        span, points = rib.number(rib.span), []
        for start, low, high, n in self._plan(count):
            a, b = rib.number(low), rib.number(high)
            loads = [rib.sampler(profile.segment(start).value) for profile in self.loads]
            for step in range(n + 1):
                t, weight = a + (b - a) * step / n, (b - a) / n * _simpson(step, n)
                x = rib.number(rib.crown) + rib.number(rib.radius) * math.sin(t) if isinstance(rib, Circle) else t
                stretch = (
                    (math.cos(t) if arch.secant else 1)
                    if isinstance(rib, Circle)
                    else 1
                    if arch.secant
                    else rib.floats(x)[AT_SEC]
                )
                height = (rib.floats(x)[AT_Y] - x * rib.number(rib.level) / span) / rib.number(rib.rise)
                shapes = [height, 1.0, x / span][: 1 if arch.hinges else 3]
                points.append((weight * stretch, shapes, [load(x) for load in loads]))
        size = range(len(points[0][1]))
        matrix = [[sum(w * m[i] * m[j] for w, m, *_ in points) for j in size] for i in size]
        spread = solve_floats([[*row, float(not i)] for i, row in enumerate(matrix)]) or []
        found = [(spread, max(map(abs, spread)))]
        for k in range(len(self.loads)):
            sizes = (
                solve_floats([[*row, sum(w * m[i] * M[k] for w, m, M in points)] for i, row in enumerate(matrix)]) or []
            )
            left = max(abs(M[k] - sum(c * own for c, own in zip(sizes, m, strict=True))) for _, m, M in points)
            found.append((sizes, max(left, 1e-3 * max(abs(M[k]) for *_, M in points))))
        return found

    def _tabulate(self, wanted: Sequence[Wanted]) -> list[Name]:
        work, rib, working = self.work, self.rib, self.working
        step = letter("Δ" + working.over[1])
        work.why(
            "In closed form these integrals would be long, so Simpson's rule is used. Each part of the rib between "
            "loads is divided into an even number of equal {}. The length {} that a station stands for is its "
            "interval of {} times 1/3, 4/3, 2/3, …, 4/3, 1/3.",
            "arcs" if isinstance(rib, Circle) else "horizontal steps",
            step,
            "span" if working.arch.secant else "arc",
        )
        factors = list(
            {id(f.name): f for own in wanted for f in own.factors if f.name not in (working.x, working.y)}.values()
        )
        numbers, found, sums = [], [], list[Scalar](ZERO for _ in wanted)
        for start, x, weight in self.stations:

            def value(function: Scalar, x: Scalar = x) -> Scalar:
                return without_surds(rib.at(function, x))

            products = [
                math.prod((value(f.profile.segment(start).value) for f in own.factors), start=weight) for own in wanted
            ]
            sums = [a + b for a, b in zip(sums, products, strict=True)]
            numbers.append([value(X), value(Y), *(value(f.profile.segment(start).value) for f in factors), weight])
            found.append([product for product, own in zip(products, wanted, strict=True) if own.factors])
        columns = [working.x, working.y, *(f.name for f in factors)]
        operands = [[*(columns.index(f.name) for f in own.factors), -1] for own in wanted if own.factors]
        rows = []
        for index, (cells, products) in enumerate(zip(numbers, found, strict=True)):
            ruled = bool(index) and self.stations[index - 1].start != self.stations[index].start
            rows.append(Row(tuple((cell,) for cell in self._row(cells, operands, products)), ruled))
        totals = [
            total(station.weight for station in self.stations),
            *(s for s, own in zip(sums, wanted, strict=True) if own.factors),
        ]
        first = 2 + len(factors)
        rows.append(
            Row((("Σ",), *[()] * (first - 1), *((work.typesetter.value(own, False, 1),) for own in totals)), True, True)
        )
        titles = [
            working.x,
            working.y,
            *(f.name for f in factors),
            step,
            *(own.title * step for own in wanted if own.factors),
        ]
        last = len(rows) - 1
        claims = tuple(Claim((last, c), tuple((r, c) for r in range(last))) for c in range(first, len(titles)))
        work.add(Table((), tuple((title,) for title in titles), tuple(rows), claims=claims))
        names = [own.head.bound(inexact(found)) for own, found in zip(wanted, sums, strict=True)]
        for own, name in zip(wanted, names, strict=True):
            work.restate(name, own.measure, work.words("{}, from {}:", own.lead, self._statement(own, working.over)))
        return names

    def _row(self, cells: list[Scalar], operands: list[list[int]], products: list[Scalar]) -> list[Node]:
        """With enough figures for each product to follow from the numbers beside it."""
        value, sample = self.work.typesetter.value, self.work.ordering.sample
        results, used = [value(product, False) for product in products], {index for own in operands for index in own}
        for extra in range(MOST_EXTRA_FIGURES):
            shown = [value(cell, False, extra * (n in used or n + 1 == len(cells))) for n, cell in enumerate(cells)]
            if all(
                follows(multiply(shown[n] for n in own), result, sample)
                for own, result in zip(operands, results, strict=True)
            ):
                break
        return [*shown, *results]


def _simpson(step: int, count: int) -> int:
    return 1 if step in (0, count) else 4 if step % 2 else 2
