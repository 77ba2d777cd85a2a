"""Writers: each turns a finished document into one format. Each is loaded only when it is used."""

from __future__ import annotations

from importlib import import_module
from typing import Literal, TypeAlias, overload

from ..errors import ProblemError, suggestion
from ..trace.document import Document

TextFormat: TypeAlias = Literal["text", "html", "json", "tex", "md"]
BinaryFormat: TypeAlias = Literal["pdf", "docx"]

FORMATS = ("text", "html", "pdf", "tex", "md", "docx", "json")
BINARY = ("pdf", "docx")
ENDINGS = {
    ".txt": "text",
    ".text": "text",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".tex": "tex",
    ".md": "md",
    ".markdown": "md",
    ".docx": "docx",
    ".json": "json",
}


def check_format(name: str, formats: tuple[str, ...] = FORMATS) -> str:
    """A format's name in lower case. An unknown one is refused."""
    format = name.lower()
    if format not in formats:
        raise ProblemError(f'unknown format "{name}": {suggestion(name, formats)}')
    return format


@overload
def render(document: Document, format: TextFormat) -> str: ...
@overload
def render(document: Document, format: BinaryFormat) -> bytes: ...
@overload
def render(document: Document, format: str) -> str | bytes: ...
def render(document: Document, format: str) -> str | bytes:
    """A document in one format."""
    content: str | bytes = import_module(f".{check_format(format)}", __name__).render(document)
    return content


def files(document: Document, format: str, name: str) -> dict[str, str | bytes]:
    """The file called `name` and, before it, those that go in its folder with it: Markdown's figures."""
    if check_format(format) != "md":
        return {name: render(document, format)}
    from .md import with_figures  # loaded only when it is used, as every writer is

    return {**with_figures(document, name)}
