"""The files of answers/choices/, one for each topic."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from ...reading.document import Fields
from ...reading.parsing import decode, parse
from ...resources import resource

_KEYS = ("id", "why", "question", "right", "wrong", "problem", "ask")


class Entry(NamedTuple):
    """A question. One in words has `question`, `right` and `wrong`; a computed one has `problem` and `ask`."""

    id: str
    topic: str
    topic_title: str
    fields: Fields


@cache
def entries() -> dict[str, Entry]:
    found: dict[str, Entry] = {}
    for path in sorted(resource("answers", "choices").glob("*.yaml")):
        root = parse(decode(path.read_bytes(), str(path)), str(path)).fields("a topic", ("topic", "questions"))
        for node in root.require("questions", "[{id: …}]").items("questions"):
            fields = node.fields("a question", _KEYS)
            name = fields.require("id", "least-shape-factor").text("id")
            if name in found:
                node.fail(f'the id "{name}" is used in {found[name].topic} already: choose another.')
            found[name] = Entry(name, path.stem, root.require("topic", "Arches").text("topic"), fields)
    return found
