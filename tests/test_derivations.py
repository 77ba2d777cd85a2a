"""Each derivation must arrive at the formula in the books."""

import pytest
import sympy
from support import assert_exact, blocks, parse

import tutor

FIXED_END_MOMENTS = {
    "udl": ("-w*L**2/12", "w*L**2/12"),
    "central-load": ("-W*L/8", "W*L/8"),
    "off-centre-load": ("-W*a*b**2/(a + b)**2", "W*a**2*b/(a + b)**2"),
    "triangle": ("-w*L**2/30", "w*L**2/20"),
    "central-peak": ("-5*w*L**2/96", "5*w*L**2/96"),
    "central-couple": ("M/4", "M/4"),
    "off-centre-couple": ("M*b*(2*a - b)/(a + b)**2", "M*a*(2*b - a)/(a + b)**2"),
    "part-udl": ("-w*a**2*(6*L**2 - 8*a*L + 3*a**2)/(12*L**2)", "w*a**3*(4*L - 3*a)/(12*L**2)"),
}


def assert_derives(name, case, expected):
    solution = tutor.derive(name, case)
    assert_exact(solution.answers, expected)
    assert solution.passed
    assert blocks(solution, "figure")


@pytest.mark.parametrize("case", [None, *FIXED_END_MOMENTS])
def test_fixed_end_moments(case):
    left, right = FIXED_END_MOMENTS[case or "udl"]
    assert_derives("fixed-end-moments", case, {"M_AB": left, "M_BA": right})


def test_all_fixed_end_moments_on_one_page():
    assert_derives("fixed-end-moments", "all", {f"M_BA ({case})": ends[1] for case, ends in FIXED_END_MOMENTS.items()})


def test_slope_deflection():
    near, far = "M_FAB + 2*EI/L*(2*theta_A + theta_B - 3*psi)", "M_FBA + 2*EI/L*(2*theta_B + theta_A - 3*psi)"
    assert_derives("slope-deflection", None, {"M_AB": near, "M_BA": far})


def test_three_moment():
    clapeyron = parse(
        "M_A*L_1/EI_1 + 2*M_B*(L_1/EI_1 + L_2/EI_2) + M_C*L_2/EI_2"
        " + 6*A_1*xbar_1/(EI_1*L_1) + 6*A_2*xbar_2/(EI_2*L_2) - 6*((delta_B - delta_A)/L_1 + (delta_B - delta_C)/L_2)"
    )
    solution = tutor.derive("three-moment")
    assert sympy.cancel(clapeyron.subs(parse("M_B"), parse(solution.answers["M_B"].exact))) == 0
    assert solution.passed


@pytest.mark.parametrize(
    ("name", "case", "mend"), [("three-moments", None, "three-moment"), ("fixed-end-moments", "triangel", "triangle")]
)
def test_misspelt_names_get_a_suggestion(name, case, mend):
    with pytest.raises(tutor.ProblemError, match=f"did you mean {mend}"):
        tutor.derive(name, case)
