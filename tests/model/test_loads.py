"""Loads, elements, and the tables of textbook formulas."""

import fractions

import pytest
import sympy

import tutor
from tutor.algebra import ONE, ZERO, Fraction
from tutor.mechanics.loading import Loading
from tutor.methods.tables import areas
from tutor.methods.tables.fixed_end_moments import FIXED_END_MOMENTS
from tutor.methods.tables.standard_loads import Letters, StandardLoad, match_central_peak, match_load
from tutor.model.span_loads import Couple, Force, Spread
from tutor.model.structure import DOWN, RIGHT
from tutor.reading import read_problem
from tutor.trace.values import data


def spread(*numbers):
    return Spread(*map(Fraction, numbers))


L = Fraction(6)
x = sympy.Symbol("x")

# On a span of 6, with the moments from a handbook's formulas.
STANDARD_LOADS = [
    (Force(Fraction(3), Fraction(8)), "-6", "6"),
    (Force(Fraction(2), Fraction(9)), "-8", "4"),
    (Couple(Fraction(3), Fraction(8)), "2", "2"),
    (Couple(Fraction(2), Fraction(9)), "0", "3"),
    (spread(0, 6, 4, 4), "-12", "12"),
    (spread(0, 3, 16, 16), "-33", "15"),
    (spread(3, 6, 16, 16), "-15", "33"),
    (spread(0, 2, 9, 9), "-11", "3"),
    (spread(4, 6, 9, 9), "-3", "11"),
    (spread(0, 6, 0, 10), "-12", "18"),
    (spread(0, 6, 10, 0), "-18", "12"),
]


def looked_up(match):
    letters = Letters(*map(data, (match.size, match.a, L - match.a, L)))
    return [formula.evaluate() for formula in FIXED_END_MOMENTS[match.load].formulas(letters, match.mirrored)]


@pytest.mark.parametrize(("load", "start", "end"), STANDARD_LOADS)
def test_a_standard_load_finds_its_fixed_end_moments_in_the_table(load, start, end):
    assert looked_up(match_load(load, L)) == [fractions.Fraction(start), fractions.Fraction(end)]


def test_a_triangle_that_peaks_at_midspan_is_known_by_its_two_halves():
    match = match_central_peak([spread(3, 6, 8, 0), spread(0, 3, 0, 8)], L)
    assert looked_up(match) == [-15, 15]
    assert match_central_peak([spread(0, 3, 0, 8), spread(3, 6, 7, 0)], L) is None


def test_every_standard_load_has_its_fixed_end_moments():
    assert set(FIXED_END_MOMENTS) == set(StandardLoad)


@pytest.mark.parametrize("load", [spread(1, 4, 5, 5), spread(0, 3, 0, 5), spread(0, 6, 2, 5)])
def test_other_distributed_loads_are_not_standard(load):
    assert match_load(load, L) is None


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("shape", [each for each in vars(areas).values() if isinstance(each, areas.StandardShape)])
def test_each_shape_has_the_area_and_centroid_of_its_outline(shape, mirrored):
    shape = shape.mirrored() if mirrored else shape
    outline = sympy.nsimplify(shape.outline(x))
    area = sympy.integrate(outline, (x, 0, 1))
    assert str(area) == str(shape.share)
    assert str(sympy.integrate(outline * x, (x, 0, 1)) / area) == str(shape.centroid)


@pytest.mark.parametrize("load", [spread(1, 4, 2, 8), spread(1, 4, 5, 5), spread(2, 6, 3, 0)])
def test_the_resultants_of_a_distributed_load_have_its_total_and_its_moment(load):
    start, end, first, last = (sympy.Rational(str(number)) for number in (*load.places, *load.sizes))
    intensity = first + (last - first) * (x - start) / (end - start)
    for order in (0, 1):
        expected = str(sympy.integrate(intensity * x**order, (x, start, end)))
        assert str(sum(each.size * each.at**order for each in load.resultants())) == expected
        assert str(load.moment(order)) == expected


@pytest.fixture
def problem():
    loads = [
        {"udl": 2, "on": "AB"},
        {"point": 5, "on": "BC", "at": 1},
        {"temperature": 20, "alpha": "1e-5", "on": "BC"},
        {"settlement": "0.01", "at": "B"},
    ]
    return read_problem({"beam": {"spans": [4, 3], "supports": ["fixed", "roller", "roller"]}, "loads": loads})


def test_loads_are_viewed_by_kind_and_by_place(problem):
    uniform, point, heat, settlement = loads = problem.loads
    first, second = problem.structure.members
    assert (loads.forces, loads.imposed) == ((uniform, point), (heat, settlement))
    assert (loads.on(first), loads.at("B"), loads.at("A")) == ((uniform,), (settlement,), ())
    assert (loads.on(second).applied, loads.on(second).free_strains) == ([point], [heat])
    assert heat.elongation == Fraction(6, 10000)


def test_a_span_takes_a_load_on_and_off(problem):
    span = Loading(problem).spans[problem.structure.members[1]]
    assert span.without(span.applied[0]).loads == ()
    probe = Force(Fraction(2), ONE)
    assert (span.carrying(probe, DOWN).loads, span.carrying(probe, DOWN).axial_loads) == ((probe,), ())
    assert (span.carrying(probe, RIGHT).loads, span.carrying(probe, RIGHT).axial_loads) == ((), (probe,))
    assert span.axial_flexibility == ZERO


def test_a_wrong_fixed_end_moment_is_caught_though_it_cancels_out_of_the_answers(monkeypatch):
    """A simple span ends with no moment at either support, so only its slopes would show the fault."""
    simple_span = {"beam": {"spans": [6], "supports": ["pin", "roller"]}, "loads": [{"point": 9, "at": 2}]}
    assert tutor.solve(simple_span, "moment-distribution").passed
    row = FIXED_END_MOMENTS[StandardLoad.POINT_LOAD]
    swapped = row._replace(start=lambda *letters: -row.end(*letters), end=lambda *letters: -row.start(*letters))
    monkeypatch.setitem(FIXED_END_MOMENTS, StandardLoad.POINT_LOAD, swapped)
    assert not tutor.solve(simple_span, "moment-distribution").passed
