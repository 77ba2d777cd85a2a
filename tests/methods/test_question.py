"""The wording of the question, and where each answer comes from."""

import json

import pytest
from support import TWO_SPANS, beam

import tutor
from tutor.overview import compare
from tutor.render import render
from tutor.render.plain import plain

ARCH = {"arch": {"span": 20, "rise": 4, "hinges": 3, "shape": "parabolic"}, "loads": [{"point": 40, "at": 5}]}
SIMPLE = beam([6], "pin roller", {"point": 20, "at": 2})
TRIANGLE = {
    "truss": {"joints": {"A": [0, 0], "B": [4, 0], "C": [4, 3]}, "members": ["AB", "BC", "AC"]}
    | {"supports": {"A": "pin", "B": "roller"}},
    "loads": [{"point": 10, "at": "C", "direction": "right"}],
}


def question(problem, method=None):
    text = tutor.solve(problem, method)._document.steps[0].blocks[0].content
    return plain(text).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("problem", "method", "ending"),
    [
        (SIMPLE, "statics", "Find the reactions by statics, and draw the shear force and bending moment diagrams."),
        (SIMPLE, "unit-load", "Find the reactions and the displacements by the unit load method."),
        (SIMPLE | {"find": ["theta_A"]}, "moment-area", "Find the rotation of A by the moment-area method."),
        (SIMPLE | {"method": "muller-breslau"}, None, "lines for the reactions by Müller-Breslau's principle."),
        (TRIANGLE, "sections", "Find the forces in its bars by the method of sections."),
        (TRIANGLE | {"find": ["N_AC"]}, "sections", "Find the force in AC by the method of sections."),
        (ARCH, "castigliano", "Find the deflection of the crown by Castigliano's theorem."),
        (ARCH | {"find": ["max BM"]}, None, "Find the reactions and the greatest bending moments by statics."),
    ],
)
def test_a_question_asks_for_the_goal_of_its_method(problem, method, ending):
    assert question(problem, method).endswith(ending)


@pytest.mark.parametrize(
    ("problem", "name", "phrase"),
    [
        (TWO_SPANS, "SF left of B", "the shear force just left of B"),
        (TWO_SPANS, "SF  RIGHT OF 1 ON BC", "the shear force in BC just right of 1 m from B"),
        (TWO_SPANS, "BM at 4", "the bending moment at 4 m from A"),
        (ARCH, "max BM on AC", "the greatest sagging moment in AC"),
        (ARCH, "max BM ON AC", "the greatest sagging moment in AC"),
    ],
)
def test_a_description_keeps_the_part_and_the_side_that_were_named(problem, name, phrase):
    assert question(problem | {"find": [name]}).endswith(f"Find also {phrase}.")


def test_an_inclined_load_has_its_slope_in_brackets():
    problem = beam([6], "pin roller", {"point": 20, "at": 2, "direction": -60})
    assert "20 kN (acting down and to the right at 60° to the horizontal) at 2 m from A." in question(problem)


def test_a_rigidity_given_as_its_own_letters_is_called_constant():
    assert "EI is constant." in question(beam([6], "pin roller", {"udl": "w"}, E="E", I="I"))


def test_the_compared_answers_come_from_their_table():
    answers = json.loads(render(compare(tutor.load(TWO_SPANS)), "json"))["answers"]
    assert {answer["from"] for answer in answers.values()} == {"answers.1"}


def test_a_compared_influence_line_comes_from_a_table_of_its_pieces():
    problem = tutor.load({**beam([8], "pin roller"), "find": ["IL V_B"]})
    page = json.loads(render(compare(problem), "json"))
    blocks = {block["id"]: block for step in page["steps"] for block in step["blocks"]}
    table = blocks[page["answers"]["IL V_B"]["from"]]
    assert table["caption"].startswith("IL V_B")
    assert table["rows"] == [["0", "8", "0.125x"]]
