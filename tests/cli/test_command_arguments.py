"""Arguments that a command must neither crash on nor ignore."""

import io
import sys
from pathlib import Path

import pytest

from tutor.cli import main

BEAM = "beam: {spans: [3, 4], supports: [fixed, roller, fixed]}\nloads: [{udl: 12}]\nmethod: three-moment\n"
TOO_LONG = "x" * 300  # file systems allow 255 bytes


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)
    Path("beam.yaml").write_text(BEAM)

    def run(command, typed=""):
        monkeypatch.setattr(sys, "argv", ["tutor", *command.split()])
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return run


@pytest.mark.skipif(sys.platform == "win32", reason="Windows takes such a name for one that does not exist")
@pytest.mark.parametrize(
    "command",
    [
        "solve beam.yaml -o {}.txt",
        "generate {}",
        "generate arch -o {}",
        "practice {}",
        "verify {}",
        "site -o {} --no-runtime",
        "site --problems {} --no-runtime",
    ],
)
def test_a_path_that_the_system_refuses_is_bad_input(run, command):
    status, out, err = run(command.format(TOO_LONG))
    assert (status, out) == (2, "")
    assert err.startswith("tutor: ")
    assert TOO_LONG in err


def test_a_file_is_practised_by_the_method_that_is_asked_for(run):
    status, out, _ = run("practice beam.yaml --method moment-distribution", "skip\n" * 20)
    assert status == 0
    assert "moment distribution" in " ".join(out.split())
    assert "0.571" in out  # the distribution factor of BA: (1/3)/(1/3 + 1/4)


def test_an_unknown_method_to_practise_is_refused(run):
    status, _, err = run("practice beam.yaml --method kanni")
    assert status == 2
    assert "--method" in err
    assert "did you mean kani" in err
