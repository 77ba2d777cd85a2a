"""A problem's own page, and a page for each method that suits it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..analysis import Analysis, analyse
from ..checks.answers import AS_EXPECTED
from ..errors import Place, ProblemError, system_cause
from ..model import quantities as q
from ..model.problem import PLASTIC_METHODS, Problem
from ..reading import read_text
from ..reading.parsing import MAX_BYTES, decode
from ..render.svg import svg
from ..solution import failed, with_detail
from ..teaching.generating import DIFFICULTIES
from ..teaching.marking.key import answer_key
from ..trace.blocks import Figure
from ..trace.document import Document
from .course import chapters_of
from .links import share_link
from .pages import Entry, Output, opening, page

LARGEST_PAGE = 200_000
_MOST_UNKNOWNS = 3
_BY_STATICS = ("statics", "joints", "sections", "tension-coefficients")
_DEFLECTIONS = ("double-integration", "moment-area", "conjugate-beam", "unit-load", "castigliano", "williot-mohr")
_FORCES = ("three-moment", "consistent-deformation", "least-work", "column-analogy", "elastic-centre")
_REDUNDANT = (*_FORCES, "slope-deflection", "moment-distribution", "kani", "flexibility-matrix", "stiffness-matrix")
_ESTIMATES = ("portal-method", "cantilever-method")
_ALONE = ("muller-breslau", "rayleigh-ritz", "finite-element")


def suiting(analysis: Analysis[Any, Any], own: str) -> list[str]:
    """The others that a teacher might set: those for the same kind of question, with few enough unknowns."""
    problem = analysis.problem
    if own in _ALONE:
        return []
    is_determinate = any(not analysis.refusal(name) for name in _BY_STATICS)
    if own in PLASTIC_METHODS:
        family: tuple[str, ...] = PLASTIC_METHODS
    elif own in _ESTIMATES:
        family = _ESTIMATES
    elif not is_determinate:
        family = (*_REDUNDANT, "direct-stiffness") if problem.structure.kind == "truss" else _REDUNDANT
    else:
        family = _DEFLECTIONS if _asks_for_a_movement(problem) else _BY_STATICS
    usable = [name for name in family if name != own and not analysis.refusal(name)]
    by_hand = family in (_DEFLECTIONS, _BY_STATICS, PLASTIC_METHODS)
    return [name for name in usable if by_hand or analysis.methods[name].size(analysis.model) <= _MOST_UNKNOWNS]


def _asks_for_a_movement(problem: Problem) -> bool:
    return any(q.kind_of(request.quantity)[0] in ("displacement", "rotation") for request in problem.asked)


def problem_pages(file: Path, folder: str, topic: str) -> Output:
    """Raises ProblemError if its own method cannot solve it, or a check fails."""
    try:
        with file.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise ProblemError(f"cannot read the file: {system_cause(error)}.", Place(str(file))) from None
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
    entry = _entry(problem, first, folder, topic)

    def solution_pages(methods: list[str]) -> dict[str, bytes]:
        """Each one links to all the others."""
        files: dict[str, bytes] = {}
        for name in methods:
            files |= page(f"{folder}/{name}.html", "worked.html", entry=entry, methods=methods, work=documents[name])
        return files

    solutions = solution_pages(list(documents))
    sizes = dict(zip(documents, map(len, solutions.values()), strict=True))
    entry["methods"] = [name for name in documents if name == first.method or sizes[name] < LARGEST_PAGE]
    if len(entry["methods"]) < len(documents):
        solutions = solution_pages(entry["methods"])
    download = f"{folder.rpartition('/')[2]}{file.suffix.lower()}"
    context = {"file": download, "link": share_link(decode(data, str(file))), "key": answer_key(problem, first)}
    index = page(f"{folder}/index.html", "problem.html", entry=entry, work=first, **context)
    return Output({**index, f"{folder}/{download}": data, **solutions}, [entry])


def _entry(problem: Problem, work: Document, folder: str, topic: str) -> Entry:
    figure = next(block for block in work.steps[0].blocks if isinstance(block, Figure))
    return {
        "kind": "Problem",
        "path": f"{folder}/index.html",
        "title": work.title,
        "topic": topic,
        "difficulty": next((tag.lower() for tag in problem.tags if tag.lower() in DIFFICULTIES), ""),
        "tags": [tag for tag in problem.tags if tag.lower() not in DIFFICULTIES],
        "chapters": chapters_of(problem, work.method),
        "text": opening(work),
        "figure": svg(figure.draw(), f"{work.title}: {figure.caption}"),
    }


def _checked(document: Document, file: Path, problem: Problem) -> Document:
    if failures := failed(document.checks):
        check = failures[0]
        place = problem.expect[0].request.place if check.name == AS_EXPECTED else Place(str(file))
        raise ProblemError(with_detail(f'by {document.method}, the check "{check.name}" fails', check) + ".", place)
    return document
