"""Integrals along an arch's rib: in closed form where that is short, and otherwise by Simpson's rule, in a table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from operator import mul
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, UndecidedError, total, trig
from ...algebra.functions import inexact, is_number, without_surds
from ...mechanics.profiles import Profile
from ...mechanics.ribs import Circle, X, Y, is_polynomial
from ...trace.blocks import Claim, Inline, Row, Table
from ...trace.calculation import MOST_EXTRA_FIGURES
from ...trace.calculator import follows
from ...trace.formulas import letter, local
from ...trace.measures import Measure
from ...trace.tree import Integral, Name, Node, Num, add, multiply
from ...trace.values import data
from .simpson import SimpsonsRule, Station
from .working import ArchWorking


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


class Integrals:
    """`loads` are the moments that will be integrated against others. With `closed`, there is never a table."""

    def __init__(self, working: ArchWorking, loads: Sequence[Profile] = (), closed: bool = False) -> None:
        self.working, self.script, self.rib = working, working.script, working.rib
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
        self.stations: list[Station] = []
        if numeric and not short and not closed:
            self.stations = SimpsonsRule(working.arch, rib, loads).stations()
            working.by_quadrature = True

    def find(self, wanted: Sequence[Wanted], over: str = "") -> list[Name]:
        """With `over`, they are taken over dx or ds whatever the rib's section, and in closed form."""
        if self.stations and not over:
            return self._tabulate(wanted)
        return [self._closed(own, over or self.working.over) for own in wanted]

    def _lead(self, wanted: Wanted, over: str) -> Inline:
        statement: Inline = ("∫", *([wanted.title] if wanted.factors else []), "\u2009d", letter(over[1]))
        return self.script.words("{}, from {}:", wanted.lead, statement)

    # In closed form

    def _closed(self, wanted: Wanted, over: str) -> Name:
        script, rib = self.script, self.rib
        breaks = self.working.ordering.sort(
            [ZERO, rib.span, *(x for f in wanted.factors for x in f.profile.merged().breaks)]
        )
        parts = [(a, b, [f.profile.segment(a).value for f in wanted.factors]) for a, b in pairwise(breaks)]
        parts = [part for part in parts if all(map(rib.reduced, part[2]))]
        what = self._lead(wanted, over) if wanted.lead else ()
        if not isinstance(rib, Circle) and over == "ds":
            script.why(
                "With t for the rib's slope, ds = √(1 + t²) dx, and each term is a standard integral of tⁿ√(1 + t²)."
            )
            primitives = [(a, b, rib.primitive(math.prod(values, start=ONE), over)) for a, b, values in parts]
            limits = (Num(rib.at(own, b)) - Num(rib.at(own, a)) for a, b, own in primitives)
            return script.calc(wanted.head, add(limits), wanted.measure, what)
        integrals = [self._integral(a, b, values, over) for a, b, values in parts]
        if len(integrals) == 1:
            return script.integrate(wanted.head, integrals[0], wanted.measure, what)
        if what and integrals:
            script.say("{}", what)
        shares = []
        for number, (integral, (a, b, _)) in enumerate(zip(integrals, parts, strict=True), 1):
            shares.append(
                script.integrate(local("J", str(number)), integral, wanted.measure, self.working.from_to(a, b))
            )
        return script.calc(wanted.head, add(shares), wanted.measure, () if integrals else what)

    def _integral(self, low: Scalar, high: Scalar, values: list[Scalar], over: str) -> Integral:
        script, rib, working = self.script, self.rib, self.working
        if not isinstance(rib, Circle):
            factors = _factors([*map(rib.reduced, values)])
            return Integral(reduce(mul, factors) if factors else Num(ONE), working.x, data(low), data(high))
        angle = script.angle  # its cosine and sine cannot be printed until it has been named
        x, y = ((name, " = ", script.printed(Num(rib.in_angle(name.value)))) for name in (working.x, working.y))
        script.why(
            "Measure the angle {} from the crown, positive to the right. Then {}, {} and ds = {} d{}.",
            *(angle, x, y, Num(rib.radius), angle),
        )
        factors = [*_factors([*map(rib.in_angle, values)]), Num(rib.step(over))]
        return Integral(reduce(mul, factors), angle, Num(rib.angle(low)), Num(rib.angle(high)))

    # By Simpson's rule

    def _tabulate(self, wanted: Sequence[Wanted]) -> list[Name]:
        script, rib, working = self.script, self.rib, self.working
        step = letter("Δ" + working.over[1])
        script.why(
            "In closed form these integrals would be long, so Simpson's rule is used. Each part of the rib between "
            "loads is divided into an even number of equal {}. The length {} that a station stands for is its "
            "interval of {} times 1/3, 4/3, 2/3, …, 4/3, 1/3.",
            "arcs" if isinstance(rib, Circle) else "horizontal steps",
            step,
            "span" if working.arch.secant else "arc",
        )
        terms = [[self._term(own, station) for station in self.stations] for own in wanted]
        self._table([(own, column) for own, column in zip(wanted, terms, strict=True) if own.factors], step)
        names = [own.head.bound(inexact(total(column))) for own, column in zip(wanted, terms, strict=True)]
        for own, name in zip(wanted, names, strict=True):
            script.restate(name, own.measure, self._lead(own, working.over))
        return names

    def _value(self, factor: Factor, station: Station) -> Scalar:
        return without_surds(self.rib.at(factor.profile.segment(station.start).value, station.x))

    def _term(self, wanted: Wanted, station: Station) -> Scalar:
        return math.prod((self._value(factor, station) for factor in wanted.factors), start=station.weight)

    def _table(self, products: list[tuple[Wanted, list[Scalar]]], step: Name) -> None:
        """A row for each station: its x and y, the other factors, its weight, and its term of each product."""
        script, stations, axes = self.script, self.stations, (self.working.x, self.working.y)
        factors = {f.name: f for own, _ in products for f in own.factors if f.name not in axes}
        columns = [*axes, *factors, step]
        operands = [[*(columns.index(f.name) for f in own.factors), len(columns) - 1] for own, _ in products]
        rows = []
        for index, station in enumerate(stations):
            cells = [without_surds(self.rib.at(axis, station.x)) for axis in (X, Y)]
            cells += [*(self._value(factor, station) for factor in factors.values()), station.weight]
            shown = self._row(cells, operands, [terms[index] for _, terms in products])
            ruled = index > 0 and stations[index - 1].start != station.start
            rows.append(Row(tuple((cell,) for cell in shown), ruled))
        totals = [total(station.weight for station in stations), *(total(terms) for _, terms in products)]
        first, last = len(columns) - 1, len(rows)
        sums = ((script.typesetter.value(own, False, 1),) for own in totals)
        rows.append(Row((("Σ",), *[()] * (first - 1), *sums), ruled=True, total=True))
        titles = [*columns, *(own.title * step for own, _ in products)]
        claims = tuple(Claim((last, c), tuple((r, c) for r in range(last))) for c in range(first, len(titles)))
        script.add(Table((), tuple((title,) for title in titles), tuple(rows), claims=claims))

    def _row(self, cells: list[Scalar], operands: list[list[int]], products: list[Scalar]) -> list[Node]:
        """With enough figures for each product to follow from the numbers beside it."""
        value, sample = self.script.typesetter.value, self.script.ordering.sample
        results, used = [value(product, False) for product in products], {index for own in operands for index in own}
        for extra in range(MOST_EXTRA_FIGURES):
            shown = [value(cell, False, extra if n in used else 0) for n, cell in enumerate(cells)]
            if all(
                follows(multiply(shown[n] for n in own), result, sample)
                for own, result in zip(operands, results, strict=True)
            ):
                break
        return [*shown, *results]


def _factors(values: list[Scalar]) -> list[Node]:
    return [Num(values[0]) ** 2] if len(values) == 2 and values[0] == values[1] else [*map(Num, values)]
