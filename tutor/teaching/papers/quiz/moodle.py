"""Moodle XML: a category for each question, holding its variants."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from ..paper import Paper
from ..scheme import in_figures, in_words
from .items import Gap, Item, add, pools, xml
from .markup import Html

FILES = "@@PLUGINFILE@@/"

# A brace is an entity by now. Moodle decodes these after it has parted the alternatives.
_IN_FEEDBACK = str.maketrans({"~": "&#126;", "\\": "&#92;"})
_IN_A_NAME = str.maketrans({"<": "‹", ">": "›"})  # Moodle strips what looks like a tag
_LONGEST_NAME = 200


def package(paper: Paper, variants: Sequence[Sequence[Item]]) -> bytes:
    quiz, width = Element("quiz"), len(str(len(paper.questions)))
    title = _name(paper.title).replace("/", "//")
    for number, (question, pool) in enumerate(zip(paper.questions, pools(variants), strict=True), 1):
        name = f"Question {number:0{width}}"
        path = f"$course$/top/ {title} /{name} ({in_words(question.halves)})"
        add(add(quiz, "question", type="category"), "category/text", path)
        for variant, item in enumerate(pool):
            _question(quiz, _name(f"{name}, variant {paper.number(variant)}: {item.subject}"), item, question.halves)
    return xml(quiz)


def _name(text: str) -> str:
    return text.translate(_IN_A_NAME)[:_LONGEST_NAME]


def _type_of(item: Item) -> str:
    if item.gaps:
        return "cloze"
    return "multichoice" if item.choices else "essay"


def _question(quiz: Element, name: str, item: Item, halves: int) -> None:
    node = add(quiz, "question", type=_type_of(item))
    add(node, "name/text", name)
    gaps = "".join(f"<p>{gap.label}: {_cloze(gap)}{gap.after}</p>" for gap in item.gaps)
    _html(node, "questiontext", item.stem.then(gaps and f"<p>Work it out on paper, and enter these.</p>{gaps}"))
    _html(node, "generalfeedback", item.solution)
    if item.gaps:  # its grade is the sum of its gaps' whole weights
        return
    add(node, "defaultgrade", in_figures(halves))
    if item.choices:
        for tag, text in (("single", "true"), ("shuffleanswers", "true"), ("answernumbering", "abc")):
            add(node, tag, text)
        for choice in item.choices:
            answer = _html(node, "answer", Html(choice.text, {}), fraction="100" if choice.is_right else "0")
            _html(answer, "feedback", Html(choice.feedback, {}))
    else:
        add(node, "responseformat", "editor")
        add(node, "attachments", "3")  # for photographs of handwritten working
        _html(node, "graderinfo", item.solution)


def _cloze(gap: Gap) -> str:
    """The first band that matches wins, so the right one leads."""
    wrong = (
        f"~%0%{mistake.value}:{mistake.tolerance}#{mistake.feedback.translate(_IN_FEEDBACK)}" for mistake in gap.wrong
    )
    return f"{{1:NUMERICAL:={gap.right.value}:{gap.right.tolerance}{''.join(wrong)}}}"


def _html(parent: Element, tag: str, html: Html, **attributes: str) -> Element:
    node = add(parent, tag, None, format="html", **attributes)
    add(node, "text", html.text)
    for name, content in html.files.items():
        add(node, "file", b64encode(content).decode(), name=name, path="/", encoding="base64")
    return node
