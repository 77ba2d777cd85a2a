"""A released page keeps its address, and a site that the release built can be built again."""

import json
import shutil

import pytest
from observing import LIBRARY, addresses, command, recorded

RELEASED = recorded("addresses")


def lost(site, folders):
    present = addresses(site)
    return [
        f"{folder}/{name}"
        for folder in folders
        for name in RELEASED[folder].split()
        if name not in present.get(folder, "").split()
    ]


@pytest.mark.slow
def test_every_page_keeps_its_address(tmp_path):
    command("site", "--no-runtime", "-o", tmp_path)
    assert lost(tmp_path, RELEASED) == []


@pytest.mark.slow
def test_the_theory_and_a_problem_of_each_topic_keep_their_addresses_in_a_released_folder(tmp_path):
    problems, site = tmp_path / "problems", tmp_path / "site"
    folders = [folder for folder in RELEASED if not folder.startswith(("problems/", "course"))]
    for topic in sorted(LIBRARY.iterdir()):
        first = min(folder for folder in RELEASED if folder.startswith(f"problems/{topic.name}/"))
        (problems / topic.name).mkdir(parents=True)
        shutil.copy(topic / f"{first.rpartition('/')[2]}.yaml", problems / topic.name)
        folders.append(first)

    # The folder holds what the release built from another problem, which its record lets this build clear away.
    record = recorded("build-record")
    for name in record["files"]:
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).write_text("old")
    (site / ".tutor-site.json").write_text(json.dumps(record))

    command("site", "--no-runtime", "--problems", problems, "-o", site, "--jobs", 1)
    assert lost(site, folders) == []
    assert [name for name in record["files"] if (site / name).exists()] == ["index.html"]
    assert (site / "index.html").read_text("utf-8") != "old"
