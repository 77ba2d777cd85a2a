"""The errors that bad input raises, and the phrases that their messages share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple


class Place(NamedTuple):
    """Where something was typed: a file and a line, or the path of keys in a mapping."""

    source: str = ""
    line: int | None = None
    path: str = ""

    def __str__(self) -> str:
        detail = f"line {self.line}" if self.line else self.path
        return ", ".join(part for part in (self.source, detail) if part)


NOWHERE = Place()


class ProblemError(ValueError):
    """The problem cannot be solved as given. The message names the place, the cause and the likely mend."""

    def __init__(self, cause: str, place: Place = NOWHERE) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if str(self.place) else self.cause


def system_cause(error: Exception) -> str:
    """Why the system refused, as the end of a sentence: 'permission denied'."""
    return (getattr(error, "strerror", None) or str(error)).lower()


def counted(count: int, noun: str) -> str:
    """'1 paper', '2 papers'."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def listing(items: Iterable[str], conjunction: str = "and") -> str:
    """'A', 'A and B', 'A, B and C'."""
    words = list(items)
    return "".join(words) if len(words) < 2 else f"{', '.join(words[:-1])} {conjunction} {words[-1]}"


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The mend for a word that is none of the choices: the nearest one, or else all of them."""
    from difflib import get_close_matches

    known = {choice.lower(): choice for choice in choices}
    near = get_close_matches(word.lower(), known, n=1, cutoff=0.7)
    return f"did you mean {known[near[0]]}?" if near else f"use {listing(known.values(), 'or')}."
