"""Writers: each turns a finished document into one format. Each is loaded only when it is used."""

from __future__ import annotations

from importlib import import_module

from ..errors import NotBuiltError, ProblemError, listing, suggestion
from ..trace.document import Document

FORMATS = ("text", "html", "json")
ENDINGS = {".txt": "text", ".text": "text", ".html": "html", ".htm": "html", ".json": "json"}
PLANNED = ("pdf", "tex", "md", "docx")


def check_format(name: str) -> str:
    format = name.lower()
    if format in PLANNED:
        raise NotBuiltError(f"the format {format} is not built yet: use {listing(FORMATS, 'or')}.")
    if format not in FORMATS:
        raise ProblemError(f'unknown format "{name}": {suggestion(name, FORMATS)}')
    return format


def render(document: Document, format: str) -> str:
    text: str = import_module(f".{check_format(format)}", __name__).render(document)
    return text
