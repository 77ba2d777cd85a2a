"""The chapters of the course, and what belongs in each."""

from __future__ import annotations

from typing import NamedTuple

from ..model import quantities as q
from ..model.problem import Problem
from ..registry import METHODS


class Chapter(NamedTuple):
    """`answers` and `quizzes` are topics of the short answers and of the multiple-choice questions."""

    id: str
    title: str
    summary: str
    derivations: str
    answers: str
    quizzes: str

    @property
    def methods(self) -> list[str]:
        return [name for name, method in METHODS.items() if method.chapter == self.id]


CHAPTERS = (
    Chapter(
        "indeterminacy",
        "Statics and indeterminacy",
        "What equilibrium alone can find, and how to count what it cannot. Reactions, shear force and bending moment.",
        "",
        "indeterminacy curved-beams",
        "indeterminacy",
    ),
    Chapter(
        "energy-theorems",
        "Deflections and energy theorems",
        "Any displacement, from the curvature of the beam or from the work that its loads do.",
        "strain-energy castigliano-first castigliano-second unit-load maxwell betti",
        "deflections energy-theorems",
        "energy",
    ),
    Chapter(
        "force-method",
        "The force method",
        "Release the spare restraints, and find the forces that close the gaps again.",
        "least-work three-moment neutral-point",
        "force-method",
        "force-methods",
    ),
    Chapter(
        "slope-deflection",
        "Slope-deflection",
        "Take the joints' rotations and sways as the unknowns, and find those that put every joint in balance.",
        "fixed-end-moments slope-deflection support-movement",
        "slope-deflection",
        "slope-deflection frames",
    ),
    Chapter(
        "moment-distribution",
        "Moment distribution",
        "The same balance, reached by relaxing one joint at a time. With Kani's method, and estimates for tall frames.",
        "stiffness-and-carry-over",
        "moment-distribution",
        "moment-distribution frames",
    ),
    Chapter(
        "matrix-methods",
        "Matrix methods",
        "The force and displacement methods in the form that a program uses.",
        "flexibility-stiffness-inverse truss-element beam-element",
        "matrix-methods",
        "matrix-methods",
    ),
    Chapter(
        "trusses",
        "Trusses",
        "Forces and deflections in pin-jointed frameworks, plane and in space, with and without spare bars.",
        "unit-load truss-element",
        "trusses",
        "trusses",
    ),
    Chapter(
        "arches",
        "Arches",
        "How a thrust cancels bending, with three hinges, two or none.",
        "arch-thrust arch-compatibility arch-influence-line",
        "arches",
        "arches-and-cables",
    ),
    Chapter(
        "cables",
        "Cables and suspension bridges",
        "The shape that a load gives a cable, and the girder that keeps it so.",
        "cable-shape",
        "cables",
        "arches-and-cables",
    ),
    Chapter(
        "influence-lines",
        "Influence lines",
        "Where a moving load must stand to do its worst.",
        "muller-breslau arch-influence-line",
        "influence-lines",
        "influence-lines",
    ),
    Chapter(
        "plastic-analysis",
        "Plastic analysis",
        "The reserve of strength after first yield, and the mechanism by which a structure finally falls.",
        "shape-factor bound-theorems",
        "plastic-analysis",
        "plastic",
    ),
    Chapter(
        "finite-elements",
        "Finite elements",
        "Assume a shape, and make the energy least: over a whole beam, or element by element.",
        "bar-element beam-element",
        "finite-elements",
        "matrix-methods",
    ),
)
_OF_A_KIND = {
    **{"truss": "trusses", "arch": "arches", "cable": "cables", "bridge": "cables"},
    **{"section": "plastic-analysis", "bar": "finite-elements"},
}


def title_of(name: str) -> str:
    """Of a method, or of a topic."""
    if name in METHODS:
        return METHODS[name].title
    words = name.replace("-", " ").replace("_", " ")
    return words[:1].upper() + words[1:]


def chapters_of(problem: Problem, method: str) -> list[str]:
    """That of its kind of structure, and that of its method unless it is only statics."""
    kind = problem.structure.kind
    found = [_OF_A_KIND[kind]] if kind in _OF_A_KIND else []
    if problem.influences:
        found.append("influence-lines")
    if any(isinstance(request.quantity, q.Indeterminacy) for request in problem.named):
        found.append("indeterminacy")
    if not METHODS[method].routine or not found:
        found.append(METHODS[method].chapter)
    return list(dict.fromkeys(found))
