"""Short answers: the questions in answers/, found by a term and set as a document."""

from __future__ import annotations

from ...solution import Solution
from .bank import Entry, entries
from .pages import contents, document
from .search import find

__all__ = ["Entry", "contents", "document", "entries", "explain", "find"]


def explain(term: str) -> Solution:
    """The short exam answer on a term, in spite of its case, its accents or a misspelling."""
    return Solution(document(find(term).entry))
