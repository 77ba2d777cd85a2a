"""The manual's examples run."""

import io
import re
import shlex
import sys
from pathlib import Path

import pytest
from support import PROBLEMS, ROOT

import tutor
from tutor.cli import main
from tutor.cli.site import site

PAGES = {page: page.read_text("utf-8") for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
EXAMPLES = [
    pytest.param(language, code, id=f"{page.stem}-{index}")
    for page, text in PAGES.items()
    for index, (language, code) in enumerate(re.findall(r"(?s)```(yaml|python)\n(.*?)```", text))
]
# An example whose first line is a file's name, as a comment, is there for the commands.
FILES = dict(re.findall(r"(?s)```ya?ml\n# (\S+\.yaml)\n(.*?)```", "".join(PAGES.values())))
COMMANDS = {page: lines for page, text in PAGES.items() if (lines := re.findall(r"(?m)^ *(tutor .*)", text))}


@pytest.mark.parametrize(("language", "code"), EXAMPLES)
def test_example(language, code):
    if language == "python":
        exec(code, {})
    else:
        assert tutor.solve(code).passed


@pytest.fixture
def run(monkeypatch, capsys):
    def run(arguments, typed):
        monkeypatch.setattr(sys, "argv", arguments)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode()), "utf-8"))
        with pytest.raises(SystemExit) as stop:
            main()
        output, errors = capsys.readouterr()
        # Each example of check has a mistake for it to name.
        assert stop.value.code == (arguments[1] == "check"), f"{arguments}: {errors}"
        return output

    return run


@pytest.mark.parametrize("page", COMMANDS, ids=lambda page: page.stem)
def test_commands(page, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text, "utf-8")
    for line in COMMANDS[page]:
        pipeline, _, target = line.partition(" > ")
        text = "quit\n"
        for arguments in (shlex.split(command, comments=True) for command in pipeline.split(" | ")):
            if arguments[1] == "site":  # test_site.py builds one
                site.make_context("site", arguments[2:])
            elif arguments[1] == "paper":  # Typst hangs in a process forked from one that has used it
                run([*arguments, "--jobs", "1"], text)
            else:
                text = run(arguments, text)
        if target:
            Path(target).write_text(text, "utf-8")


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_manual_leaves_nothing_out(run):
    commands = re.findall(r"(?m)^  (\w+)", run(["tutor", "--help"], "").partition("Commands:")[2])
    readme, *pages = PAGES
    assert [page.name for page in pages if f"(docs/{page.name})" not in PAGES[readme]] == []
    assert commands
    assert [name for name in commands if f"`tutor {name}" not in PAGES[ROOT / "docs/commands.md"]] == []
    assert sorted(re.findall(r"(?m)^\| `(\w+)", PAGES[ROOT / "docs/python.md"])) == sorted(tutor.__all__)
    assert f"{len(PROBLEMS)} problems" in PAGES[readme]
