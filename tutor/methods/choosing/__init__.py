"""The method that a teacher would pick, where the problem names none."""

from __future__ import annotations

from typing import NamedTuple


class Choice(NamedTuple):
    """A method's name, and a sentence on why it suits, if one is needed."""

    name: str
    reason: str = ""


def unknowns(count: int) -> str:
    """'no unknowns', '1 unknown', '2 unknowns'."""
    if count == 1:
        return "1 unknown"
    return f"{count or 'no'} unknowns"
