"""A truss in the force methods: a choice of redundants that will not do, and many redundants."""

import pytest
from support import words as text_of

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


def cross_braced(panels):
    """Each panel has both diagonals, and so one redundant."""
    lower, upper = "ABCDEF"[: panels + 1], "PQRSTU"[: panels + 1]
    joints = {name: [4 * index, height] for height, row in ((0, lower), (3, upper)) for index, name in enumerate(row)}
    members = [low + high for low, high in zip(lower, upper, strict=True)]
    for index in range(panels):
        members += [first[index] + second[index + 1] for first in (lower, upper) for second in (lower, upper)]
    truss = {"joints": joints, "members": members, "supports": {"A": "pin", lower[-1]: "roller"}}
    return {"truss": truss, "loads": [{"point": 60, "at": "B"}]}


def test_many_flexibility_coefficients_are_set_out_as_a_matrix():
    solution = tutor.solve(cross_braced(5), "consistent-deformation")
    assert solution.passed
    assert "The rest are found in the same way" in text_of(solution)


def test_a_displacement_that_was_not_asked_for_is_in_the_answer():
    solution = tutor.solve(cross_braced(2), "unit-load")
    assert solution.passed
    assert "δ_B = " in text_of(solution).partition("Answer")[2]
