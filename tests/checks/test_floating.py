"""The floating-point solve holds rigid and inextensible members exactly, and shares what they leave open."""

import pytest
from support import beam

import tutor
from tutor.analysis import analyse


def opinions(problem):
    loaded = tutor.load(problem)
    value = analyse(loaded).floating()
    return {request.name: value(request.quantity) for request in loaded.requests}


@pytest.mark.parametrize("scale", [1e-6, 1, 1e6])
@pytest.mark.parametrize("rigidity", [30000, "rigid"])
def test_three_members_share_a_load_as_bars_of_equal_area(scale, rigidity):
    """The three-bar hanger: the middle takes P/(1 + 2cos³θ), and each of the others cos²θ of that."""
    joints = {"A": [-3 * scale, 4 * scale], "B": [0, 4 * scale], "C": [3 * scale, 4 * scale], "D": [0, 0]}
    frame = {"joints": joints, "members": ["AD", "BD", "CD"], "supports": dict.fromkeys("ABC", "pin"), "EI": rigidity}
    found = opinions({"frame": frame, "loads": [{"point": 253, "at": "D"}], "find": ["N_AD", "N_BD"]})
    assert (found["N_AD"], found["N_BD"]) == pytest.approx((80, 125), rel=1e-11)


def test_a_rigid_beam_between_walls_has_the_fixed_end_moments():
    found = opinions(beam([6], ["fixed", "fixed"], {"point": 9, "at": 2}, EI="rigid"))
    assert (found["M_AB"], found["M_BA"]) == pytest.approx((-8, 4), rel=1e-11)


def test_a_rigid_lever_moves_only_by_its_spring():
    lever = beam([4, 5], ["pin", {"y": 5000}, "free"], {"point": 50, "at": "C"}, EI="rigid")
    found = opinions({**lever, "find": ["delta_C"]})
    assert found["delta_C"] == pytest.approx(50 * (9 / 4) ** 2 / 5000, rel=1e-12)


def test_a_settlement_that_strains_no_bar_leaves_no_force():
    joints = {"A": [0, 0], "B": [0, 2], "C": [2, 2], "D": [4, 0]}
    members = ["CB", "DC", "DB", "AB", "AC"]
    truss = {"joints": joints, "members": members, "supports": {"B": "pin", "C": "roller"}, "EA": 8e6}
    loads = [{"settlement": 0.025, "at": "B", "direction": "right"}, {"settlement": 0.004, "at": "C"}]
    assert set(opinions({"truss": truss, "loads": loads}).values()) == {0}
