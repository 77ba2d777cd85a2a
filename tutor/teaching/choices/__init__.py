"""Multiple-choice questions in the style of competitive exams."""

from __future__ import annotations

from functools import cache

from ...errors import ProblemError, suggestion
from ...registry import spelled
from ...theory.derivations.lines import inline
from ...trace.blocks import Text
from ..generating.dice import Dice
from .bank import entries
from .computed import computed
from .question import Option, Question

__all__ = ["Option", "Question", "ask", "entries", "pick"]


def pick(words: str | None, count: int | None, seed: str) -> list[str]:
    """The ids of some questions, or of all, on a topic. `words` may be one id, or None for any topic."""
    known = entries()
    name = words and spelled(words)
    ids = [entry.id for entry in known.values() if name in (None, entry.id, entry.topic)]
    if not ids:
        topics = dict.fromkeys(entry.topic for entry in known.values())
        raise ProblemError(f'there are no multiple-choice questions on "{words}": {suggestion(name or "", topics)}')
    if count is not None and count > len(ids):
        raise ProblemError(f"{count} multiple-choice questions are asked for, but there are only {len(ids)} such.")
    return Dice(seed).some(ids, len(ids) if count is None else count)


def ask(id: str, seed: str) -> Question:
    """With its options in an order that the seed fixes."""
    question = _question(id)
    return question._replace(options=tuple(Dice(seed, id).some(question.options, len(question.options))))


@cache
def _question(id: str) -> Question:
    _, topic, _, fields = entries()[id]
    why = Text(inline(fields.require("why", "…").text("why")))
    if "problem" in fields:
        stem, options, working = computed(fields["problem"], fields.require("ask", "M_AB"))
        return Question(id, topic, stem, options, (why, *working))
    wording = Text(inline(fields.require("question", "…").text("question")))
    right = Option(inline(fields.require("right", "…").text("right")), True)
    wrong = (Option(inline(item.text("an option")), False) for item in fields.require("wrong", "[…]").items("wrong"))
    return Question(id, topic, (wording,), (right, *wrong), (why,))
