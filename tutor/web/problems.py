"""A problem's own page, and a page for each method that suits it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..analysis import Analysis, analyse
from ..errors import Place, ProblemError
from ..model import quantities as q
from ..model.problem import PLASTIC_METHODS, Problem
from ..reading import read_text
from ..reading.document import MAX_BYTES, decode
from ..render.plain import plain
from ..render.svg import svg
from ..teaching.generating import DIFFICULTIES
from ..teaching.marking.key import answer_key
from ..trace.blocks import Figure, Text
from ..trace.document import Document
from .course import chapters_of
from .links import share_link
from .pages import Output, page

LARGEST_PAGE = 200_000
_MOST_UNKNOWNS = 3
_BY_STATICS = ("statics", "joints", "sections", "tension-coefficients")
_DEFLECTIONS = ("double-integration", "moment-area", "conjugate-beam", "unit-load", "castigliano", "williot-mohr")
_FORCES = ("three-moment", "consistent-deformation", "least-work", "column-analogy", "elastic-centre")
_REDUNDANT = (*_FORCES, "slope-deflection", "moment-distribution", "kani", "flexibility-matrix", "stiffness-matrix")
_ALONE = ("muller-breslau", "rayleigh-ritz", "finite-element")


def suiting(analysis: Analysis[Any, Any], own: str) -> list[str]:
    """The others that a teacher might set: those for the same kind of question, with few enough unknowns."""
    problem = analysis.problem
    if own in _ALONE:
        return []
    is_determinate = any(not analysis.refusal(name) for name in _BY_STATICS)
    if own in PLASTIC_METHODS:
        family: tuple[str, ...] = PLASTIC_METHODS
    elif own in ("portal-method", "cantilever-method"):
        family = ("portal-method", "cantilever-method")
    elif not is_determinate:
        family = (*_REDUNDANT, *["direct-stiffness"] * (problem.structure.kind == "truss"))
    else:
        family = _DEFLECTIONS if _asks_for_a_movement(problem) else _BY_STATICS
    usable = [name for name in family if name != own and not analysis.refusal(name)]
    by_hand = family in (_DEFLECTIONS, _BY_STATICS, PLASTIC_METHODS)
    return [name for name in usable if by_hand or analysis.methods[name].size(analysis.survey) <= _MOST_UNKNOWNS]


def _asks_for_a_movement(problem: Problem) -> bool:
    return any(q.kind_of(request.quantity)[0] in ("displacement", "rotation") for request in problem.asked)


def problem_pages(file: Path, folder: str, topic: str) -> Output:
    """Raises ProblemError if its own method cannot solve it, or a check fails."""
    try:
        with file.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise ProblemError(
            f"cannot read the file: {(error.strerror or str(error)).lower()}.", Place(str(file))
        ) from None
    problem = read_text(data, str(file))
    analysis = analyse(problem)
    first = _checked(analysis.document(None), file, problem)
    documents = {first.method: first}
    for name in suiting(analysis, first.method):
        try:
            document = analysis.document(name)
        except ProblemError:
            continue
        documents[name] = _checked(document, file, problem)
    question = first.steps[0].blocks
    entry = {
        "kind": "Problem",
        "path": f"{folder}/index.html",
        "title": first.title,
        "topic": topic,
        "difficulty": next((tag.lower() for tag in problem.tags if tag.lower() in DIFFICULTIES), ""),
        "tags": [tag for tag in problem.tags if tag.lower() not in DIFFICULTIES],
        "chapters": chapters_of(problem, first.method),
        "text": next(plain(block.content) for block in question if isinstance(block, Text)),
        "figure": next(
            svg(block.draw(), f"{first.title}: {block.caption}") for block in question if isinstance(block, Figure)
        ),
    }

    def solution(name: str) -> dict[str, bytes]:
        return page(f"{folder}/{name}.html", "worked.html", entry=entry, work=documents[name])

    entry["methods"] = list(documents)
    solutions = {name: solution(name) for name in documents}
    short = [
        name
        for name, files in solutions.items()
        if name == first.method or max(map(len, files.values())) < LARGEST_PAGE
    ]
    if short != entry["methods"]:
        entry["methods"] = short
        solutions = {name: solution(name) for name in short}
    name = f"{folder.rpartition('/')[2]}{file.suffix.lower()}"
    context = {"file": name, "link": share_link(decode(data, str(file))), "key": answer_key(problem, first)}
    files = page(f"{folder}/index.html", "problem.html", entry=entry, work=first, **context) | {
        f"{folder}/{name}": data
    }
    return Output(files | {path: text for own in solutions.values() for path, text in own.items()}, [entry])


def _checked(document: Document, file: Path, problem: Problem) -> Document:
    for check in (check for check in document.checks if not check.passed):
        place = problem.expect[0].request.place if "expects" in check.name else Place(str(file))
        detail = f": {check.detail}" * bool(check.detail)
        raise ProblemError(f'by {document.method}, the check "{check.name}" fails{detail}.', place)
    return document
