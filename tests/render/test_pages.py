"""The pages: safe with any text, self-contained, and legible in a browser."""

import json
import re
from html.parser import HTMLParser

import pytest
from random_trusses import pratt
from support import PROBLEMS, TWO_SPANS, beam, file_id

import tutor
from tutor.theory.derivations import DERIVATIONS

MARKUP = "<script>x</script><b id='q'>\"&amp; {{ 7*7 }} {0} %s"

LABEL_FAULTS = """async () => {
  await document.fonts.ready;
  const faults = [], SLACK = 1, GAP = 2;  // px; a label's box is taller than its letters
  let count = 0;
  // A slanting label's upright box is mostly empty, so it is taken as a small one at each of its letters.
  const boxes = text => !text.hasAttribute("transform") ? [[text, text.getBoundingClientRect()]] :
    [...text.textContent].map((_, i) => {
      const own = text.getExtentOfChar(i);
      const at = new DOMPoint(own.x + own.width / 2, own.y + own.height / 2).matrixTransform(text.getScreenCTM());
      return [text, new DOMRect(at.x - 4, at.y - 4, 8, 8)];
    });
  for (const svg of document.querySelectorAll("svg")) {
    const frame = svg.getBoundingClientRect(), figure = svg.getAttribute("aria-label");
    const labels = [...svg.querySelectorAll("text")].flatMap(boxes);
    count += labels.length;
    labels.forEach(([text, a], index) => {
      if (Math.max(frame.left - a.left, a.right - frame.right, frame.top - a.top, a.bottom - frame.bottom) > SLACK)
        faults.push(`${figure}: "${text.textContent}" leaves the figure`);
      for (const [other, b] of labels.slice(0, index))
        if (other !== text &&
            Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top - GAP, b.bottom - a.top - GAP) > SLACK)
          faults.push(`${figure}: "${text.textContent}" overlaps "${other.textContent}"`);
    });
  }
  return count ? faults : ["no figure has a label"];
}"""
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("key", ["title", "question", "source"])
def test_users_text_stays_text(key):
    solution = tutor.solve({**TWO_SPANS, key: MARKUP})
    for html in (solution.render("html"), solution._repr_html_()):
        assert MARKUP in (parsed := Parsed(html)).text
        assert parsed.tags.isdisjoint({"script", "b"})
    assert MARKUP in solution.render("text")


@pytest.mark.parametrize("key", ["title", "question", "source"])
def test_control_characters_do_not_reach_the_terminal(key):
    text = tutor.solve({**TWO_SPANS, key: "before\x1b[2J\x07\x9b\rafter"}).render("text")
    assert re.search("before.*after", text, re.DOTALL)
    assert not re.search(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", text)


@pytest.mark.parametrize(
    "problem",
    [beam([4], "pin roller", names=["<b>", "B"]), beam([4], "pin roller", {"udl": "<b>"})],
    ids=["joint", "w"],
)
def test_markup_cannot_name_what_figures_label(problem):
    with pytest.raises(tutor.ProblemError, match="<"):
        tutor.solve(problem)


def test_json_keeps_a_title_as_typed():
    assert json.loads(tutor.solve({**TWO_SPANS, "title": MARKUP}).render("json"))["title"] == MARKUP


def test_html_is_self_contained():
    parsed = Parsed(html := tutor.solve(TWO_SPANS).render("html"))
    assert {"svg", "math", "style"} <= parsed.tags
    assert parsed.tags.isdisjoint({"script", "link", "iframe", "object", "embed"})
    assert not [name for name in parsed.attributes if name.startswith("on") or name.endswith(("src", "href"))]
    assert not re.search(r"""@import|url\((?!["']?(data:|#))""", html)


def test_notebook_display_is_a_fragment():
    parsed = Parsed(tutor.solve(TWO_SPANS)._repr_html_())
    assert {"svg", "math"} <= parsed.tags
    assert parsed.tags.isdisjoint({"html", "head", "body", "script"})
    assert "68.13" in parsed.text


def test_notebook_styles_reach_nothing_outside(page):
    host = "<!DOCTYPE html><div id=host><h1>a</h1><p class=line>b</p><table><tr><td>c</table></div>"
    looks = """[document.body, ...document.querySelectorAll("#host *")].map(element => {
      const style = getComputedStyle(element);
      return [style.font, style.color, style.margin, style.padding, style.display];
    })"""
    page.set_content(host)
    before = page.evaluate(looks)
    page.set_content(host + tutor.solve(TWO_SPANS)._repr_html_())
    assert page.evaluate(looks) == before


def assert_legible(page, solution):
    page.set_viewport_size({"width": 900, "height": 800})
    page.set_content(solution.render("html"))
    assert page.evaluate(LABEL_FAULTS) == []
    page.set_viewport_size({"width": 360, "height": 800})
    assert page.evaluate(OVERFLOW) == 0


# A spread through the topics, since the whole library would take minutes in a browser.
@pytest.mark.parametrize("path", PROBLEMS[::6], ids=file_id)
def test_problem_is_legible(page, path):
    assert_legible(page, tutor.solve(path))


def test_a_long_truss_is_legible(page):
    assert_legible(page, tutor.solve(pratt(12)))


@pytest.mark.parametrize("name", DERIVATIONS)
def test_derivation_is_legible(page, name):
    assert_legible(page, tutor.derive(name))


def test_the_label_test_sees_faults(page):
    page.set_content('<svg width="99" height="50"><text y="20">one</text><text y="22">two</text><text>up</text></svg>')
    assert [fault.partition(": ")[2] for fault in page.evaluate(LABEL_FAULTS)] == [
        '"two" overlaps "one"',
        '"up" leaves the figure',
    ]
