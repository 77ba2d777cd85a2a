"""Cross-sections, bending stress, beams curved in plan, axial bars and the Rayleigh-Ritz method."""

import math

import pytest
from random_bodies import random_bar, random_ring, random_section
from support import assert_reads_well, assert_solves_to, beam, values, words

import tutor
from tutor.analysis import analyse


def ring(**data):
    return {"ring": {"radius": "R", **data}, "loads": [{"udl": "w"}]}


def bar(supports, *loads, **more):
    elements = [{"length": "L", "A": "2A"}, {"length": "L", "A": "A"}]
    return {
        "bar": {"elements": elements, "E": "E", "supports": dict.fromkeys(supports, "fixed"), **more},
        "loads": list(loads),
    }


def ritz(supports, load, trial, terms=1):
    return beam(["L"], supports, load) | {"method": "rayleigh-ritz", "options": {"trial": trial, "terms": terms}}


UDL, TIP = {"udl": "w"}, {"point": "P", "at": "B"}
FORMULAS = {
    "circle": ({"section": {"shape": "circle", "d": "d"}}, {"Zp": "d**3/6", "shape_factor": "16/(3*pi)"}),
    "diamond": ({"section": {"shape": "diamond", "b": "b", "d": "d"}}, {"Ze": "b*d**2/24", "shape_factor": 2}),
    "triangle": (
        {"section": {"shape": "triangle", "b": "b", "d": "d"}},
        {"shape_factor": "8 - 4*sqrt(2)", "y_pna": "d/sqrt(2)"},
    ),
    "I": (
        {"section": {"shape": "I", "b": "b", "d": "d", "tf": "t", "tw": "s", "fy": "f"}},
        {"Mp": "f*(b*t*(d - t) + s*(d - 2*t)**2/4)", "I": "(b*d**3 - (b - s)*(d - 2*t)**3)/12"},
    ),
    "T": (
        {"section": {"shape": "T", "b": 100, "d": 100, "tf": 10, "tw": 10}},
        {"y_pna": "19/2", "Zp": 45475, "y_ena": "545/19"},
    ),
    "stress": (
        beam(["L"], "fixed fixed", UDL, section={"shape": "rectangle", "b": "b", "d": "d"}),
        {"max stress": "w*L**2/(2*b*d**2)", "stress at L/2": "w*L**2/(4*b*d**2)"},
    ),
    "quadrant": (ring(angle=90, ends="cantilever"), {"M_support": "-w*R**2", "T_max": "w*R**2*(pi/2 - 1)"}),
    "four columns": (ring(columns=4), {"M_support": "w*R**2*(pi/4 - 1)", "M_mid": "w*R**2*(pi*sqrt(2)/4 - 1)"}),
    "semicircle": (ring(angle=180, ends="fixed"), {"M_mid": "w*R**2*(4/pi - 1)"}),
    "between walls": (
        bar([1, 3], {"point": "P", "at": 2}),
        {"u_2": "P*L/(3*A*E)", "R_1": "-2*P/3", "stress_2": "-P/(3*A)"},
    ),
    "warmed": (
        bar([1, 3], {"temperature": "T", "alpha": "alpha"}),
        {"stress_2": "-4*E*alpha*T/3", "u_2": "alpha*T*L/3"},
    ),
    "hanging": (bar([1], weight="gamma"), {"u_3": "3*gamma*L**2/(2*E)", "R_1": "-3*gamma*A*L"}),
    "one sine": (
        ritz("pin roller", UDL, "sine"),
        {"max deflection": "4*w*L**4/(pi**5*EI)", "BM at L/2": "4*w*L**2/pi**3"},
    ),
    "two sines": (ritz("pin roller", UDL, "sine", 2), {"deflection at L/2": "4*w*L**4*(1 - 1/243)/(pi**5*EI)"}),
    "fixed cosine": (ritz("fixed fixed", UDL, "sine"), {"deflection at L/2": "w*L**4/(4*pi**4*EI)"}),
    "cantilever cosine": (ritz("fixed free", TIP, "sine"), {"delta_B": "32*P*L**3/(pi**4*EI)"}),
    "from the right": (ritz("free fixed", TIP | {"at": "A"}, "sine"), {"delta_A": "32*P*L**3/(pi**4*EI)"}),
    "parabola": (ritz("fixed free", TIP, "polynomial"), {"delta_B": "P*L**3/(4*EI)"}),
    "cubic is exact": (ritz("fixed free", TIP, "polynomial", 2), {"delta_B": "P*L**3/(3*EI)"}),
    "symmetric quartic": (ritz("pin roller", UDL, "polynomial", 2), {"deflection at L/2": "5*w*L**4/(384*EI)"}),
    "guided": (ritz("pin guided", TIP, "polynomial"), {"delta_B": "P*L**3/(4*EI)"}),
}


@pytest.mark.parametrize(("problem", "expected"), FORMULAS.values(), ids=FORMULAS)
def test_formula(problem, expected):
    assert_solves_to(problem, expected)


def test_the_twist_of_a_ring_peaks_between_its_columns():
    half = math.pi / 6
    angle = math.acos(math.sin(half) / half)
    known = half * math.sin(angle) / math.sin(half) - angle
    assert values({"ring": {"radius": 1, "columns": 6}, "loads": [{"udl": 1}]}, "T_max") == pytest.approx([known])


def test_ritz_shows_its_error():
    assert "−20.0%" in words(tutor.solve(ritz("pin roller", UDL, "polynomial")))


@pytest.mark.parametrize("trial", ["sine", "polynomial"])
@pytest.mark.parametrize("supports", ["pin roller", "fixed roller", "roller fixed", "fixed fixed", "fixed guided"])
def test_more_terms_store_more_energy_but_never_too_much(supports, trial):
    problem = beam([6], supports, {"udl": 3}, {"point": 5, "at": 2}, EI=100)
    options = [{"method": "rayleigh-ritz", "options": {"trial": trial, "terms": terms}} for terms in (1, 2, 5)]
    energies = [values(problem | own, "U")[0] for own in (*options, {})]
    assert energies == sorted(energies)
    assert energies[2] > 0.99 * energies[3]


@pytest.mark.parametrize("symbolic", [False, True])
@pytest.mark.parametrize("seed", range(9))
@pytest.mark.parametrize("make", [random_section, random_ring, random_bar])
def test_the_working_can_be_followed(make, seed, symbolic):
    assert_reads_well(tutor.solve(make(seed, symbolic)), symbolic)


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (ring(columns=2), "from 3 to"),
        (ring(columns=4) | {"loads": [{"point": 3, "at": 1}]}, 'takes no "point" load'),
        (bar([]), "mechanism"),
        (bar([1], {"point": 5, "at": 7}), "at its nodes, 1 to 3"),
        ({"section": {"shape": "tube", "d": 10, "t": 6}}, "thicker than its radius"),
        (ritz("pin roller", UDL, "cubic"), "polynomial or sine"),
        (ritz("pin roller", UDL, "sine", 0), "whole number from 1"),
        (beam([4], "pin roller", UDL) | {"find": ["max stress"]}, "needs the section"),
    ],
)
def test_bad_input_names_its_cause(problem, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        tutor.solve(problem)


@pytest.mark.parametrize(
    "problem",
    [
        {"ring": {"radius": 4, "angle": 90, "ends": "fixed", "EI": 2, "GJ": 1}, "loads": [{"udl": 3}]},
        {"section": {"shape": "tube", "d": 1000, "t": "1/100", "fy": 250}},
        {"section": {"shape": "T", "b": 100, "d": 100, "tf": 10, "tw": 10}},
    ],
)
def test_the_separate_solve_tells_each_answer_from_a_wrong_one(problem):
    analysis = analyse(tutor.load(problem))
    _, working = analysis.work_out(None)
    numerical = analysis.comparison_for(working)
    for quantity in (request.quantity for request in working.requests):
        value = working.found[quantity].value
        assert numerical.with_reference(quantity, value, True, False)
        assert not numerical.with_reference(quantity, value * 1001 / 1000, True, False)
