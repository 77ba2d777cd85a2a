"""The kinds of value that a paper file and its questions share."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from ...errors import Place, ProblemError, system_cause
from ...reading.document import Fields, Node
from ...reading.parsing import MAX_BYTES
from ...render.plain import harmless

Notify = Callable[[str], None]


def read_bytes(path: Path, place: Place, what: str) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise ProblemError(f"cannot read {what}: {system_cause(error)}.", place) from None
    if len(data) > MAX_BYTES:
        raise ProblemError(f"{what} is larger than {MAX_BYTES:,} bytes.", place)
    return data


def file_beside(folder: Path, node: Node, what: str) -> tuple[bytes, str]:
    """A file named in the paper file, which may have been written on Windows."""
    path = folder / node.text(what).replace("\\", "/")
    return read_bytes(path, node.place, str(path)), str(path)


def one_line(text: str) -> str:
    return " ".join(re.sub("[\ud800-\udfff\ufffe\uffff]", "", harmless(text)).split())


def words_of(fields: Fields, key: str) -> str | None:
    return one_line(fields[key].text(key)) if key in fields and fields[key].content != "" else None


def read_count(node: Node, what: str, most: int) -> int:
    return node.whole(what, 1, most)
