"""The same answers, marked by `tutor check` and by the site's answer boxes."""

import json

import pytest
from support import ROOT, beam
from test_marking import THREE, three

import tutor
from tutor.web.problems import problem_pages


def central(load):
    """V_A is half the load."""
    return beam([4], "pin roller", {"point": load, "at": 2})


def roof(load):
    """N_AB is 5/6 of the load in compression, and N_AC is 2/3 of it in tension."""
    joints = {"A": [0, 0], "B": [4, 3], "C": [8, 0]}
    truss = {"joints": joints, "members": ["AB", "BC", "AC"], "supports": {"A": "pin", "C": "roller"}}
    return {"truss": truss, "loads": [{"point": load, "at": "B"}]}


def cantilever(**properties):
    """The tip deflects by wL⁴/8EI."""
    return beam(["L"], "fixed free", {"udl": "w"}, **properties)


# For each verdict, the answers that get it. A verdict is a mistake's id, or else the status.
CASES = {
    "halfway": (central(25), "V_A", {"right": "12 | 13 | 1.3e1 | 13kN↑ | 13kNup", "wrong": "14 | 12.0 | 13.0 | 10"}),
    "under halfway": (central(24.98), "V_A", {"right": "12", "wrong": "13"}),
    "over halfway": (central(25.02), "V_A", {"right": "13", "wrong": "12"}),
    "zeros": (central(2500), "V_A", {"right": "1300 | 1200 | 1.3×10³ | 1.3*10^3", "wrong": "1000 | 1300.0 | 1290"}),
    "decimals": (central(0.25), "V_A", {"right": "0.13 | .12 | 1.3e-1", "wrong": "0.1 | 0.130 | 0"}),
    "under ten": (central(19.2), "V_A", {"right": "9.6", "wrong": "10"}),
    "strut": (
        roof(30),
        "N_AB",
        {
            "right": "25C | 25c | 25 C | 25kNC | 25kN(C) | 25(c) | 25 kN [C] | 25 kN, C | 25 comp. | -25C | 25000N C",
            "sign": "25T | 25kN(T)",
            "unreadable": "-25T | 25X | C",
        },
    ),
    "tie": (roof(30), "N_AC", {"right": "20T | 20kN T | 20kNtension | 20 tens.", "sign": "20C"}),
    "lettered formula": (roof("P"), "N_AB", {"right": "5P/6 C | 5P/6C | 0.83P (C)"}),
    "T as a symbol": (roof("30T"), "N_AC", {"right": "20T | 20T (T)", "sign": "20T (C)"}),
    "no letter on a reaction": (central(40), "V_A", {"unreadable": "20T | 20(C)"}),
    "without EI": (
        cantilever(),
        "delta_B",
        {"right": "wL^4/8 | wL^4/8EI | 0.125wL⁴ down", "sign": "-wL^4/8", "wrong": "wL^3/8 | wL^4/8E | wL^4/7"},
    ),
    "without 2EI": (cantilever(EI="2EI"), "delta_B", {"right": "wL^4/16", "wrong": "wL^4/8"}),
    "without E and I": (cantilever(E="E", I="I"), "delta_B", {"right": "wL^4/8 | wL^4/8EI", "wrong": "wL^4/8I"}),
    "capitals without EI": (beam(["L"], "fixed free", {"point": "P", "at": "B"}), "delta_B", {"right": "PL^3/3"}),
    # The tie stretches by (2P/3) × 8/EA.
    "without EA": (roof("P"), "sway_C", {"right": "16P/3 | 16P/3EA | 16P/3AE"}),
    # I = bd³/12 = 100 × 200³/12 mm⁴, which is 6.667e-5 m⁴.
    "millimetres": ({"section": {"shape": "rectangle", "b": "100 mm", "d": "200 mm"}}, "I", {"units": "66666667"}),
}


def by_the_command(problem, name, answers):
    marks = [tutor.check(problem, {name: typed})[name] for typed in answers]
    return [[mark.mistake or mark.status, "may be" in mark.message] for mark in marks]


@pytest.fixture
def by_the_page(page, tmp_path):
    tab = page.context.new_page()

    def mark(problem, name, answers):
        file = tmp_path / "problem.json"
        file.write_text(json.dumps({**problem, "find": [name]}))
        tab.set_content(problem_pages(file, "problem", "topic").files["problem/index.html"].decode())
        for script in ("values.js", "marking.js"):
            tab.add_script_tag(path=ROOT / "site" / "static" / script)
        return tab.locator(".box").evaluate(
            """(form, answers) => answers.map((typed) => {
              form.answer.value = typed;
              form.requestSubmit();
              const output = form.querySelector("output");
              return [output.dataset.mistake || output.className, output.value.includes("may be")];
            })""",
            answers,
        )

    yield mark
    tab.close()


@pytest.fixture(params=["command", "page"])
def marker(request):
    return by_the_command if request.param == "command" else request.getfixturevalue("by_the_page")


@pytest.mark.parametrize("case", CASES)
def test_an_answer_as_a_student_types_it(marker, case):
    problem, name, verdicts = CASES[case]
    expected = {typed: verdict for verdict, answers in verdicts.items() for typed in answers.split(" | ")}
    found = [verdict for verdict, _ in marker(problem, name, list(expected))]
    assert dict(zip(expected, found, strict=True)) == expected


def test_a_mistake_is_only_suggested_by_two_figures(marker):
    no_carry_over = three(carry=0)["CB"]
    answers = [f"{no_carry_over:.{figures}g}" for figures in (2, 4)]
    assert marker(THREE, "M_CB", answers) == [["wrong", True], ["carry-over", False]]
