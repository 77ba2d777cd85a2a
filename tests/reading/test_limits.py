"""Past a limit the refusal is quick and clear, and well short of it the problem is solved."""

import itertools
import json
import subprocess
import sys

import pytest
from random_trusses import pratt
from support import beam

import tutor
from tutor.algebra import budget
from tutor.analysis import analyse
from tutor.overview import compare
from tutor.verification import verify

SPAN = "beam: {spans: [4], supports: [pin, roller]}\n"


def continuous(spans, *loads, **properties):
    return beam(spans, ["fixed"] + ["roller"] * len(spans), *(loads or [{"udl": 1}]), **properties)


def numbered(letter, count):
    return [f"{letter}{n}" for n in range(1, count + 1)]


def storeys(bays, floors):
    joints = {f"J{i}x{j}": [6 * i, 3.5 * j] for i in range(bays + 1) for j in range(floors + 1)}
    members = [f"J{i}x{j}-J{i}x{j + 1}" for i in range(bays + 1) for j in range(floors)]
    members += [f"J{i}x{j}-J{i + 1}x{j}" for i in range(bays) for j in range(1, floors + 1)]
    return {
        "frame": {"joints": joints, "members": members, "supports": {f"J{i}x0": "fixed" for i in range(bays + 1)}},
        "loads": [{"point": 10, "at": f"J0x{floors}", "direction": "right"}],
    }


def with_a_span(**keys):
    return {**continuous([4]), **keys}


# What the message must say, and the file.
PAST = {
    "larger than 1,000,000 bytes": SPAN + "#" * 1_000_000,
    "nested more than 20 deep": "tags: " + "[" * 400_000,
    "more than 50,000 values": "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
    "50,000 values": f"title: &t {'x' * 19_000}\ntags: [{'*t, ' * 900}]",
    "1,000 aliases": f"title: &t x\ntags: [{'*t, ' * 1001}]",
    "20,000 characters": SPAN + "title: " + "x" * 900_000,
    "longer than 500 characters": continuous(["1+" * 5000 + "1"]),
    "up to 500 characters": with_a_span(find=["BM at " * 3000]),
    "nested more than 10 deep": continuous(["(" * 200 + "1" + ")" * 200]),
    "powers of ten up to 30": continuous(["1e999999999"]),
    "at most 12": continuous(["9^(9^9)"]),
    "too large or too small": continuous(["((9^12)^12)^12"]),
    "too large an expression": continuous(["(a+b+c+d+f+g)^12"]),
    "from 1e-9 to 1e9": continuous(["1e25"]),
    "out of proportion": continuous([4, 4], EI=[1, 1e20]),
    "200 spans": continuous([1] * 201),
    "400 entries": pratt(201),
    "400 members": pratt(110),
    "1,000 entries": continuous([4], *[{"udl": 1}] * 1001),
    "2,000 loads": continuous([1] * 100, *[{"udl": 1}] * 1000),
    "24 symbols": continuous(numbered("L", 25)),
    "find may have up to 500": with_a_span(find=["V_A"] * 501),
    "expect may have up to 500": with_a_span(expect={f"BM at 1/{n}": 1 for n in range(1, 502)}),
    "assume may have up to 40": with_a_span(assume=["a < b"] * 41),
    "given may have up to 100": with_a_span(given=dict.fromkeys(numbered("a", 101), 1)),
    "in a chain": {**continuous(["a1"]), "given": {f"a{n}": f"a{n + 1}" for n in range(1, 99)}},
    "24 axles": with_a_span(moving={"axles": [1] * 25, "gaps": [1] * 24}),
    "terms should be": with_a_span(method="rayleigh-ritz", options={"terms": 99}),
    "too large to finish: put numbers for some symbols with given": continuous(numbered("L", 8), EI=numbered("EI", 8)),
}
CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (600 << 20, 600 << 20))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
from tutor.cli import main
main()
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
def test_refusals_come_under_a_cap_on_memory_and_time(tmp_path):
    for index, problem in enumerate(PAST.values()):
        (tmp_path / f"{index:02}.yaml").write_text(problem if isinstance(problem, str) else json.dumps(problem))
    done = subprocess.run([sys.executable, "-c", CAPPED, "verify", tmp_path], capture_output=True, text=True)
    assert done.returncode == 2
    messages = done.stderr.splitlines()
    assert [(cause, said) for cause, said in zip(PAST, messages, strict=True) if cause not in said] == []


@pytest.mark.parametrize("value", [itertools.count(), 10**5000], ids=["endless", "long"])
def test_a_mapping_has_the_same_limits(value):
    with pytest.raises(tutor.ProblemError, match=r"50,000 values|too many digits"):
        tutor.load(with_a_span(tags=value))


@pytest.mark.parametrize("problem", [continuous([3, 4.5] * 20), pratt(39), storeys(5, 6)], ids=["40", "153", "5x6"])
def test_ten_times_an_exam_is_solved_on_a_tenth_of_the_allowance(monkeypatch, problem):
    monkeypatch.setattr(budget, "ALLOWANCE", budget.ALLOWANCE // 10)
    assert tutor.solve(problem).passed


LEANING = {
    "frame": {
        "joints": {"A": [0, 0], "B": ["a", "h"], "C": ["a + b", "h + k"], "D": ["a + b + c", 0]},
        "members": ["AB", "BC", "CD"],
        "supports": {"A": "fixed", "D": "fixed"},
    },
    "loads": [{"point": "W", "at": "B"}],
}
COMMANDS = {
    "solve": tutor.solve,
    "compare": compare,
    "verify": verify,
    "methods": lambda problem: analyse(problem).refusals(),
    "check": lambda _: tutor.check(LEANING, {"V_A": "W"}),
}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_says_when_the_algebra_is_too_large(monkeypatch, command):
    problem = tutor.load(LEANING)
    monkeypatch.setattr(budget, "ALLOWANCE", 100)
    with pytest.raises(tutor.ProblemError, match=r"too large to finish.*given"):
        COMMANDS[command](problem)
    assert tutor.solve(continuous([3, 4])).passed


def test_the_work_is_the_same_whatever_is_cached(monkeypatch):
    accounts = []
    monkeypatch.setattr(budget, "_Account", lambda new=budget._Account: accounts.append(new()) or accounts[-1])
    left = []
    for _ in range(2):
        tutor.solve(continuous(["u7", "v7", "u7 + v7"]))
        left.append(accounts[-1].left)
    assert left[0] == left[1] < budget.ALLOWANCE
