"""Telling a problem that a lecturer would set from one whose data happen to make it a poor one."""

from __future__ import annotations

from typing import Any

from ...algebra import ONE
from ...algebra.functions import approximate
from ...analysis import Analysis
from ...model.quantities import Translation
from ...reading.grammar import Parser
from ...trace.document import Answer, Document
from .drafts import Draft, Sizes

_NOTHING = 1e-9
_LEAST_SWAY = 0.15


def size(answer: Answer) -> float:
    """With any rigidity taken as 1."""
    if answer.value is not None:
        return answer.value
    return float(approximate(Parser(answer.expression, lambda _: ONE, lambda _: 1).parse()))


def is_sound(draft: Draft, analysis: Analysis[Any, Any], document: Document) -> bool:
    answers = {name: answer for name, answer in document.answers.items() if not answer.pieces}
    sizes = {name: size(answer) for name, answer in answers.items()}
    for name in draft.asked:
        peers = [abs(sizes[other]) for other in draft.asked if answers[other].unit == answers[name].unit]
        if abs(sizes[name]) < max(draft.least * max(peers), _NOTHING):
            return False
    return draft.sensible(sizes) and (not draft.sways or _sway_matters(draft.sways, analysis, sizes))


def _sway_matters(joint: str, analysis: Analysis[Any, Any], sizes: Sizes) -> bool:
    """Whether 6EIΔ/h² of the first column is a fair part of the greatest end moment."""
    known = analysis.comparison.known(Translation("sway", joint))
    column = analysis.problem.structure.members[0]
    assert known
    sway, height = abs(float(approximate(known.value * column.flexural_rigidity))), float(approximate(column.length))
    return 6 * sway / height**2 >= _LEAST_SWAY * max(abs(v) for name, v in sizes.items() if name.startswith("M_"))
