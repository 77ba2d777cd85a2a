"""The error that the readers of a single value raise."""

from __future__ import annotations


class GrammarError(Exception):
    """What is wrong with a value; the caller adds where it stands."""
