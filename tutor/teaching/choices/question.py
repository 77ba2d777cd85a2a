"""A multiple-choice question, as it is put to a student."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...trace.blocks import Block, Inline


class Option(NamedTuple):
    """`why` is said to one who picks it. `mistake` is the id of the mistake that gives it, if it is a wrong number."""

    content: Inline
    is_right: bool
    why: Inline = ()
    mistake: str | None = None


class Question(NamedTuple):
    """Exactly one option is right. `stem` holds the wording and any figure, and gives nothing away."""

    id: str
    topic: str
    stem: tuple[Block, ...]
    options: tuple[Option, ...]
    explanation: tuple[Block, ...]


def right_index(options: Sequence[Option]) -> int:
    return [option.is_right for option in options].index(True)
