"""A program written against the release, which uses each public function, class and attribute.

It passes on 8949f0f. Add to it, but change nothing that is here.
"""

import json
from pathlib import Path

import pytest
from matplotlib.figure import Figure

import tutor

PROPPED = {"title": "Propped", "beam": {"spans": ["L"], "supports": ["fixed", "roller"]}, "loads": [{"udl": "w"}]}
NUMERIC = {**PROPPED, "given": {"L": 4, "w": 10}}
NAMES = "Answer Mark Problem ProblemError Solution check derive explain formulas load solve"


def test_the_public_names():
    assert set(NAMES.split()) <= set(tutor.__all__)
    assert all(callable(getattr(tutor, name)) for name in NAMES.split())


def test_a_problem_is_a_mapping_a_path_text_or_already_loaded(tmp_path):
    file = tmp_path / "propped.yaml"
    file.write_text(json.dumps(PROPPED, indent=1))
    loaded = tutor.load(file)
    assert isinstance(loaded, tutor.Problem)
    for problem in (PROPPED, file, str(file), Path.read_text(file), loaded):
        assert tutor.solve(problem=problem).answers["V_B"].exact == "3*w*L/8"


def test_a_solution():
    solution = tutor.solve(NUMERIC, method="least-work")
    assert isinstance(solution, tutor.Solution)
    assert (solution.title, solution.method, solution.passed) == ("Propped", "least-work", True)
    assert {(type(check.name), check.passed, check.detail) for check in solution.checks} == {(str, True, "")}
    assert str(solution) == solution.render() == solution.render(format="text")
    assert "<svg" in solution._repr_html_()
    assert all("Propped" in solution.render(format) for format in ("html", "tex", "md", "json"))
    assert (solution.render("pdf")[:4], solution.render("docx")[:2]) == (b"%PDF", b"PK")


def test_a_failed_check_raises_nothing():
    assert tutor.solve({**NUMERIC, "expect": {"V_B": 1}}).passed is False


def test_an_answer():
    answer = tutor.solve(NUMERIC).answers["V_B"]
    assert isinstance(answer, tutor.Answer)
    assert (answer.exact, answer.expression, answer.value, answer.unit, answer.pieces) == ("15", "15", 15.0, "kN", ())
    assert str(answer) == "15 kN"
    assert answer == tutor.Answer("15", "15", 15.0, "kN")
    assert tutor.solve(PROPPED).answers["V_B"].value is None


def test_the_pieces_of_an_influence_line():
    line = tutor.solve({"beam": {"spans": [4], "supports": ["pin", "roller"]}, "find": ["IL V_B"]}).answers["IL V_B"]
    ((start, end, expression),) = line.pieces
    assert (start, end, expression) == (line.pieces[0].start, line.pieces[0].end, line.pieces[0].expression)
    assert (start, end, eval(expression, {"x": 1})) == (0, 4, 0.25)


def test_a_figure():
    figure = tutor.solve(NUMERIC).figures[0]
    assert isinstance(figure.caption, str)
    assert figure.render() == figure.render(format="svg") == figure._repr_svg_()
    assert figure.render().startswith("<svg")
    assert (figure.render("png")[1:4], figure.render("pdf")[:4]) == (b"PNG", b"%PDF")
    axes = Figure().add_subplot()
    assert figure.draw(ax=axes) is axes


def test_marks():
    marks = tutor.check(problem=NUMERIC, answers={"V_B": 15.2, "M_AB": "20 kNm", "V_A": "?"}, tolerance=0.02)
    assert all(isinstance(mark, tutor.Mark) and isinstance(mark.message, str) for mark in marks.values())
    assert [(mark.status, mark.correct, mark.mistake) for mark in marks.values()] == [
        ("right", True, None),
        ("wrong", False, "sign"),
        ("unreadable", False, None),
    ]
    assert marks["V_B"].step is None


def test_theory():
    assert tutor.derive(name="fixed-end-moments").answers["M_AB"].exact == "-w*L**2/12"
    assert tutor.derive("fixed-end-moments", case="central-load").answers["M_AB"].exact == "-W*L/8"
    assert "plastic hinge" in tutor.explain(term="plastic hinge").render().lower()
    assert isinstance(tutor.formulas(), tutor.Solution)


@pytest.mark.parametrize(
    "call",
    [
        lambda: tutor.solve({"beam": {}}),
        lambda: tutor.solve(PROPPED, "no-such-method"),
        lambda: tutor.load("no-such-file.yaml"),
        lambda: tutor.derive("no-such-proof"),
        lambda: tutor.explain("photosynthesis"),
    ],
)
def test_bad_input_is_a_problem_error_and_a_value_error(call):
    with pytest.raises(tutor.ProblemError) as caught:
        call()
    assert isinstance(caught.value, ValueError)
