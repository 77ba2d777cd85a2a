"""The manual's examples run."""

import re

import pytest
from support import ROOT

import tutor

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = [
    pytest.param(language, code, id=f"{page.stem}-{index}")
    for page in PAGES
    for index, (language, code) in enumerate(re.findall(r"(?s)```(yaml|python)\n(.*?)```", page.read_text("utf-8")))
]


@pytest.mark.parametrize(("language", "code"), EXAMPLES)
def test_example(language, code):
    if language == "python":
        exec(code, {})
    else:
        assert tutor.solve(code).passed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
