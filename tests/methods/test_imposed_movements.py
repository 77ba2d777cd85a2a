"""Settlement, temperature and lack of fit, by the methods that iterate or that lean on symmetry."""

import pytest

import tutor

ITERATING = ["kani", "moment-distribution"]
WARMED = {"temperature": 50, "alpha": "1.2e-5", "on": "BC"}  # 4.8 mm


def portal(supports, *loads, **more):
    joints = {"A": [0, 0], "B": [0, 4], "C": [8, 4], "D": [8, 0]}
    frame = {"joints": joints, "members": ["AB", "BC", "CD"], "supports": supports, "EI": 50000, **more}
    return {"frame": frame, "loads": list(loads), "find": ["sway_B"]}


@pytest.mark.parametrize("method", ITERATING)
@pytest.mark.parametrize("load", [WARMED, {"misfit": "4.8 mm", "on": "BC"}], ids=["warmed", "too long"])
def test_a_longer_beam_pushes_both_legs_of_a_symmetric_portal_apart(load, method):
    solution = tutor.solve(portal({"A": "pin", "D": "pin"}, load), method)
    # By the force method, H = EIe/(2h³/3 + h²L) = 1.40625 kN, and each corner has Hh.
    assert solution.passed, solution.checks
    assert solution.answers["M_BA"].value == pytest.approx(5.625, rel=0.002)
    assert solution.answers["M_CB"].value == pytest.approx(5.625, rel=0.002)
    assert solution.answers["sway_B"].value == pytest.approx(-0.0024, rel=0.002)


@pytest.mark.parametrize("method", [*ITERATING, "slope-deflection", "stiffness-matrix"])
def test_a_warmed_floor_that_is_propped_on_one_side_is_not_symmetric(method):
    problem = portal({"A": "pin", "D": "pin", "C": {"x": "fixed"}}, WARMED)
    problem["frame"]["joints"] |= {"E": [0, 7], "F": [8, 7]}
    problem["frame"]["members"] += ["BE", "EF", "FC"]
    solution = tutor.solve(problem, method)
    assert solution.passed, solution.checks
    assert solution.answers["sway_B"].value == pytest.approx(-0.0048)


@pytest.mark.parametrize("method", ITERATING)
@pytest.mark.parametrize(
    "problem",
    [
        portal({"A": "guided", "D": "pin"}, {"settlement": "10 mm", "at": "D"}),
        portal({"A": "pin", "D": "pin"}, {"settlement": "10 mm", "at": "D"}),
        portal({"A": "pin", "D": "pin"}, WARMED, hinges=["B"]),
        portal({"A": "pin", "D": "pin"}, {"settlement": "d", "at": "A"}, EI="EI"),
    ],
    ids=["sinks", "tilts", "spreads", "in symbols"],
)
def test_a_frame_that_is_free_to_follow_has_no_force_at_all(problem, method):
    solution = tutor.solve(problem, method)
    assert solution.passed, solution.checks
    assert {answer.expression for name, answer in solution.answers.items() if name != "sway_B"} == {"0"}
