"""Any input gives a solution whose checks pass, or a ProblemError; and any command can be cut short."""

import os
import random
import subprocess
import sys
from collections import Counter
from zlib import crc32

import pytest
from mutations import damaged_file, random_expression, random_value
from support import PROBLEMS, assert_solves_to, beam

import tutor
from tutor.algebra import budget
from tutor.reading import read_text


def test_damaged_files(monkeypatch):
    monkeypatch.setattr(budget, "ALLOWANCE", 30_000)  # for speed
    outcomes = Counter()
    # Seeded by name, so that a new problem in the library changes no other's damage.
    seeds = {path: crc32(path.stem.encode()) for path in PROBLEMS}
    for text in (damaged_file([path], seed) for path, seed in seeds.items() if seed % 3 == 0):
        try:
            solution = tutor.solve(read_text(text.encode(), "damaged"))
        except tutor.ProblemError:
            outcomes["refused"] += 1
            continue
        assert [check for check in solution.checks if not check.passed and "expects" not in check.name] == [], text
        assert all(solution.render(format) for format in ("text", "html", "json"))
        outcomes["solved"] += 1
    assert min(outcomes["refused"], outcomes["solved"]) >= 10


def test_random_values():
    dice, outcomes = random.Random(1), Counter()
    for make in (random_value, random_expression) * 400:
        try:
            tutor.load(beam([4], "fixed free", {dice.choice(["point", "moment"]): make(dice), "at": "B"}))
            outcomes["read"] += 1
        except tutor.ProblemError:
            outcomes["refused"] += 1
    assert min(outcomes["refused"], outcomes["read"]) >= 200


@pytest.mark.parametrize("method", ["unit-load", "castigliano"])
def test_a_deflection_within_a_rafter_that_stretches(method):
    """Along it, u = q(Lx − x²/2)/EA; across it, v = qx²(6L² − 4Lx + x²)/24EI."""
    frame = {"joints": {"A": [0, 0], "B": [4, 3]}, "members": ["AB"], "supports": {"A": "fixed"}, "EI": 7, "EA": 11}
    deflection = "3/5*3*(10 - 2)/11 + 4/5*4*4*(150 - 40 + 4)/(24*7)"
    assert_solves_to({"frame": frame, "loads": [{"udl": 5, "on": "AB"}]}, {"deflection at 2 on AB": deflection}, method)


@pytest.mark.parametrize("method", ["plastic-kinematic", "plastic-static", "plastic-hinge-by-hinge"])
def test_collapse_under_a_load_that_changes_direction(method):
    assert tutor.solve(beam([4], "fixed roller", {"varying": [-3, 3]}, Mp=10), method).passed


def test_a_long_beam_can_be_drawn():
    """Its exact turning points have parts beyond the range of floating point."""
    spans = [f"{3 + n % 5}.{7**n % 10**9}" for n in range(20)]
    assert "<svg" in tutor.solve(beam(spans, ["fixed"] + ["roller"] * 20, {"udl": "w"})).render("html")


@pytest.mark.parametrize(
    ("stream", "command", "status"),
    [("stdout", ["--help"], 0), ("stdout", ["solve", PROBLEMS[0], "-f", "tex"], 0), ("stderr", ["nonsense"], 2)],
)
def test_a_closed_pipe(stream, command, status):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, stream: pipe}
        done = subprocess.run([sys.executable, "-m", "tutor", *command], **streams)
    assert (done.returncode, done.stdout or done.stderr or b"") == (status, b"")


INTERRUPTED = """
import runpy, sys
def interrupt(event, arguments):
    if event == {!r} and str(arguments[0]).endswith({!r}):
        raise KeyboardInterrupt
sys.addaudithook(interrupt)
runpy.run_module("tutor", run_name="__main__")
"""


@pytest.mark.parametrize("moment", [("import", "errors"), ("open", ".yaml")], ids=["loading", "working"])
def test_ctrl_c(moment):
    done = subprocess.run(
        [sys.executable, "-c", INTERRUPTED.format(*moment), "solve", PROBLEMS[0]], capture_output=True
    )
    assert (done.returncode, done.stderr.strip()) == (130, b"")
