"""QTI 1.2 as Canvas reads it: one quiz, with a group of variants for each number or essay that it asks for."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from hashlib import sha256
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from ....trace.blocks import Points, Text
from ..paper import Paper, Question
from .items import Gap, Item, add, pools, xml
from .markup import Markup

FILES = "%24IMS-CC-FILEBASE%24/images/"

_RESPONSE = "response1"
_TIME = re.compile(r"(?:([0-9]+(?:\.[0-9]+)?) ?h(?:ours?|rs?)?)? ?(?:([0-9]+) ?m(?:in(?:ute)?s?)?)?")


def package(paper: Paper, variants: Sequence[Sequence[Item]]) -> bytes:
    found = pools(variants)
    stems = [[item.stem.text for item in pool] for pool in found]
    # Canvas overwrites what it has imported under the same identifier.
    ident = "q" + sha256(repr((paper.title, stems)).encode()).hexdigest()[:24]
    images = {
        f"images/{name}": content
        for pool in found
        for item in pool
        for name, content in (item.stem.files | item.solution.files).items()
    }
    questions, settings = f"{ident}/{ident}.xml", f"{ident}/assessment_meta.xml"
    files = {
        "imsmanifest.xml": _manifest(ident, questions, settings, list(images)),
        questions: _assessment(paper, ident, found),
        settings: _settings(paper, ident),
    }
    content = io.BytesIO()
    with ZipFile(content, "w") as archive:
        for name, data in (files | images).items():
            entry = ZipInfo(name)  # with no date, so that the bytes are the same each time
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, data, ZIP_DEFLATED)
    return content.getvalue()


def _manifest(ident: str, questions: str, settings: str, images: list[str]) -> bytes:
    namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    root = Element("manifest", identifier=f"{ident}_manifest", xmlns=namespace)
    metadata = add(root, "metadata")
    add(metadata, "schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(root, "organizations")
    resources = add(root, "resources")
    quiz = add(resources, "resource", identifier=ident, type="imsqti_xmlv1p2")
    add(quiz, "file", href=questions)
    add(quiz, "dependency", identifierref=f"{ident}_meta")
    others = [("meta", "associatedcontent/imscc_xmlv1p1/learning-application-resource", settings)]
    for name, kind, path in others + [(f"image{n}", "webcontent", path) for n, path in enumerate(images)]:
        add(add(resources, "resource", identifier=f"{ident}_{name}", type=kind, href=path), "file", href=path)
    return xml(root)


def _settings(paper: Paper, ident: str) -> bytes:
    root = Element("quiz", identifier=ident, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    lines = [Text((line,)) for line in paper.details]
    instructions = Points(tuple((line,) for line in paper.instructions))
    add(root, "title", paper.title)
    add(root, "description", Markup(FILES).of_blocks([*lines, instructions]).text)
    add(root, "shuffle_answers", "true")
    add(root, "quiz_type", "assignment")
    add(root, "points_possible", f"{paper.halves / 2:g}")
    minutes = _minutes(paper.duration)
    if minutes:
        add(root, "time_limit", f"{minutes:.0f}")
    return xml(root)


def _minutes(duration: str) -> float:
    """The time allowed, or zero if its words cannot be read as hours and minutes."""
    match = _TIME.fullmatch(duration.lower())
    if not match:
        return 0.0
    return 60 * float(match[1] or 0) + int(match[2] or 0)


def _assessment(paper: Paper, ident: str, found: list[list[Item]]) -> bytes:
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    section = add(add(root, "assessment", ident=ident, title=paper.title), "section", ident="root_section")
    for number, (question, pool) in enumerate(zip(paper.questions, found, strict=True), 1):
        for part, (points, gaps) in enumerate(_groups(question, pool), 1):
            name, title = f"{ident}_{number}_{part}", f"Question {number}"  # students see it, so it names no subject
            group = add(section, "section", ident=name, title=title)
            selection = add(group, "selection_ordering/selection")
            add(selection, "selection_number", "1")
            add(selection, "selection_extension/points_per_item", points)
            for variant, (item, gap) in enumerate(zip(pool, gaps, strict=True), 1):
                _item(add(group, "item", ident=f"{name}_{variant}", title=title), item, gap, points)
    return xml(root)


def _groups(question: Question, pool: list[Item]) -> Iterator[tuple[str, list[Gap | None]]]:
    """An item takes one number: the chief answer, or in turn each that the teacher asks for."""
    places = range(len(question.ask)) if question.ask else [question.chief]
    hundredths, left = divmod(50 * question.halves, len(places))
    for index, place in enumerate(places):
        gaps = [item.gaps[min(place, len(item.gaps) - 1)] if item.gaps else None for item in pool]
        yield f"{(hundredths + (index < left)) / 100:g}", gaps


def _type_of(item: Item, gap: Gap | None) -> str:
    if gap:
        return "numerical_question"
    return "multiple_choice_question" if item.choices else "essay_question"


def _item(node: Element, item: Item, gap: Gap | None, points: str) -> None:
    metadata = add(node, "itemmetadata/qtimetadata")
    for label, entry in (("question_type", _type_of(item, gap)), ("points_possible", points)):
        field = add(metadata, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)
    asked = f"<p>Work it out on paper, and enter this number.</p><p>{gap.label}: ______{gap.after}</p>" if gap else ""
    presentation = add(node, "presentation")
    _material(presentation, f"<div>{item.stem.text}{asked}</div>")
    processing = add(node, "resprocessing")
    add(processing, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    add(_feedback(node, processing, "general_fb", item.solution.text), "other")
    if item.choices:
        _choices(node, presentation, processing, item)
        return
    response = add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
    if not gap:
        add(response, "render_fib/response_label", ident="answer1", rshuffle="No")
        add(add(processing, "respcondition", None, **{"continue": "No"}), "conditionvar/other")
        return
    add(add(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
    value, margin = Decimal(gap.right.value), Decimal(gap.right.tolerance)
    either = add(_full_marks(processing), "or")
    add(either, "varequal", gap.right.value, respident=_RESPONSE)
    both = add(either, "and")
    add(both, "vargte", f"{value - margin:f}", respident=_RESPONSE)
    add(both, "varlte", f"{value + margin:f}", respident=_RESPONSE)


def _choices(node: Element, presentation: Element, processing: Element, item: Item) -> None:
    listed = add(add(presentation, "response_lid", ident=_RESPONSE, rcardinality="Single"), "render_choice")
    idents = [str(1001 + index) for index in range(len(item.choices))]
    for ident, choice in zip(idents, item.choices, strict=True):
        _material(add(listed, "response_label", ident=ident), choice.text)
        if choice.feedback:
            add(_feedback(node, processing, f"{ident}_fb", choice.feedback), "varequal", ident, respident=_RESPONSE)
    right = idents[[choice.is_right for choice in item.choices].index(True)]
    add(_full_marks(processing), "varequal", right, respident=_RESPONSE)


def _material(parent: Element, html: str) -> None:
    add(parent, "material/mattext", html, texttype="text/html")


def _feedback(node: Element, processing: Element, ident: str, html: str) -> Element:
    """Returns the place for the test on which it is shown."""
    condition = add(processing, "respcondition", None, **{"continue": "Yes"})
    test = add(condition, "conditionvar")
    add(condition, "displayfeedback", feedbacktype="Response", linkrefid=ident)
    _material(add(add(node, "itemfeedback", ident=ident), "flow_mat"), html)
    return test


def _full_marks(processing: Element) -> Element:
    """Returns the place for the test that earns them."""
    condition = add(processing, "respcondition", None, **{"continue": "No"})
    test = add(condition, "conditionvar")
    add(condition, "setvar", "100", action="Set", varname="SCORE")
    return test
