"""The commands keep the flags, the JSON keys, the seeds and the papers of the release."""

import observing
import pytest
from observing import recorded

SEEDS = recorded("seeds")


def missing(released, present):
    lost = {name: sorted(set(items) - set(present.get(name, ()))) for name, items in released.items()}
    return {name: items for name, items in lost.items() if items}


def test_each_command_keeps_its_flags():
    assert missing(recorded("flags"), observing.flags()) == {}


def test_the_json_keeps_its_keys():
    assert missing(recorded("json-keys"), observing.json_keys()) == {}


@pytest.mark.parametrize("arguments", SEEDS)
def test_a_seed_keeps_its_problems(arguments):
    assert observing.generated(arguments) == SEEDS[arguments]


def test_a_paper_file_gives_each_student_the_same_data(tmp_path):
    released, present = recorded("paper"), observing.paper(tmp_path / "paper")
    assert set(released["files"]) <= set(present["files"])
    for question, answers in released["answers"].items():
        assert answers.items() <= present["answers"][question].items(), question
