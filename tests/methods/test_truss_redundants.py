"""What is said of a choice of redundants that will not do for a truss."""

import pytest

import tutor

# Six bars and three reactions for four joints: m + r − 2j = 1, and either diagonal will do.
PANEL = {
    "truss": {
        "joints": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
        "members": ["AB", "BC", "CD", "DA", "AC", "BD"],
        "supports": {"A": "pin", "B": "roller"},
    },
    "loads": [{"point": 40, "at": "D", "direction": "right"}],
    "method": "consistent-deformation",
}


@pytest.mark.parametrize(
    ("redundants", "words"),
    [
        ([], "needs 1 redundant, and"),
        (["N_AC", "N_BD"], "N_BD cannot be a redundant: releasing it as well as N_AC leaves"),
        (["N_AC", "V_A"], "V_A cannot be a redundant: releasing it leaves"),
    ],
)
def test_the_cause_is_named(redundants, words):
    with pytest.raises(tutor.ProblemError, match=words):
        tutor.solve({**PANEL, "options": {"redundants": redundants}})
