"""What the joints are called changes no answer, even where a name is one that the working uses for something else."""

from itertools import pairwise

import pytest

import tutor

SPAN, HEIGHT, LOAD = 6, 4, 10
METHODS = ["flexibility-matrix", "elastic-centre", "column-analogy", "stiffness-matrix", "direct-stiffness"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("names", [("spring1", "B", "C", "spring2"), ("O", "Z", "c", "D")], ids="-".join)
def test_a_fixed_portal_has_its_textbook_reactions(names, method):
    frame = {
        "joints": dict(zip(names, [[0, 0], [0, HEIGHT], [SPAN, HEIGHT], [SPAN, 0]], strict=True)),
        "members": [f"{start}-{end}" for start, end in pairwise(names)],
        "supports": {names[0]: "fixed", names[3]: "fixed"},
    }
    solution = tutor.solve({"frame": frame, "loads": [{"udl": LOAD, "on": frame["members"][1]}]}, method)
    # With one EI throughout and k = h/L, the moment at a foot is wL²/12(k + 2), and the thrust is 3 times it over h.
    foot = LOAD * SPAN**2 / (12 * (HEIGHT / SPAN + 2))
    assert solution.passed, solution.checks
    assert solution.answers[f"MR_{names[0]}"].value == pytest.approx(foot)
    assert solution.answers[f"H_{names[0]}"].value == pytest.approx(3 * foot / HEIGHT)
    assert all(solution.render(form) for form in ("text", "tex", "html"))
