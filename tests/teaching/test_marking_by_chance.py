"""A number that is typed at random is seldom told that it comes from a named mistake."""

import random
from decimal import Decimal

import pytest
from support import PROBLEMS
from test_marking import THREE, three

import tutor
from tutor.teaching.marking import attempt, diagnosis
from tutor.teaching.marking.evidence import chance_of_a_match
from tutor.teaching.marking.outcomes import outcomes
from tutor.teaching.marking.reworking import Reworking


def marks_of_random_answers(paths, monkeypatch):
    """The marks of wrong two-figure numbers, from half to double an answer, for a seeded sample of the problems."""
    dice, marks = random.Random(1), []
    for path in dice.sample(paths, 10):
        answers = tutor.solve(path).answers
        names = [name for name, answer in answers.items() if answer.value]
        if not names:
            continue
        name = dice.choice(names)
        # The reworkings take most of the time, and do not depend on what is typed.
        monkeypatch.setattr(attempt, "Reworking", only_once(Reworking))
        monkeypatch.setattr(diagnosis, "outcomes", only_once(lambda reworking: list(outcomes(reworking))))
        for _ in range(40):
            two_figures = Decimal(f"{answers[name].value * 2 ** dice.uniform(-1, 1):.1e}")
            marks.append(tutor.check(path, {name: f"{two_figures:f}"})[name])
    wrong = [mark for mark in marks if mark.status == "wrong"]
    assert len(wrong) > 200
    return wrong


def only_once(function):
    results = []

    def remembered(*arguments):
        if not results:
            results.append(function(*arguments))
        return results[0]

    return remembered


def test_fewer_than_one_random_answer_in_twenty_gets_a_mistakes_id(monkeypatch):
    marks = marks_of_random_answers(PROBLEMS, monkeypatch)
    assert sum(mark.mistake is not None for mark in marks) < len(marks) / 20


def test_a_continuous_beam_has_many_mistakes_to_match_but_few_are_stated_as_facts(monkeypatch):
    beams = [path for path in PROBLEMS if path.parent.name == "continuous-beams"]
    marks = marks_of_random_answers(beams, monkeypatch)
    assert sum("This is what comes out" in mark.message for mark in marks) < len(marks) / 20
    assert sum("may be" in mark.message and mark.mistake is None for mark in marks) > len(marks) / 20


def test_the_chance_of_a_match_by_counting():
    # From 20 to 80 there are 61 numbers. Within 2% of 40 and of 60 are 40, 59, 60 and 61.
    assert chance_of_a_match(40, [1, 1.5, 10], 0.02) == pytest.approx(4 / 61)
    # From 6.0 to 9.9 there are 40, and from 10 to 24 there are 15.
    assert chance_of_a_match(12, [1], 0) == pytest.approx(1 / 55)


def test_rough_answers_that_share_a_mistake_bear_each_other_out():
    moments = three(carry=0)
    alone = tutor.check(THREE, {"M_CB": f"{moments['CB']:.2g}"})["M_CB"]
    assert (alone.mistake, alone.tentative) == (None, True)
    one_joint = tutor.check(THREE, {f"M_{end}": f"{moments[end]:.2g}" for end in ("CB", "CD")})["M_CB"]
    assert one_joint.tentative
    two_joints = tutor.check(THREE, {f"M_{end}": f"{moments[end]:.2g}" for end in ("BA", "CB", "DC")})["M_CB"]
    assert (two_joints.mistake, two_joints.tentative) == ("carry-over", False)
