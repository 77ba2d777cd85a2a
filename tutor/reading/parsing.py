"""Bytes, YAML or a Python mapping, as a tree of nodes."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice, pairwise
from typing import Any

import yaml

from ..errors import Place, ProblemError
from .document import MAX_NODES, Node
from .grammar import NO_COMMAS
from .mending import cleaned, mended, unquoted

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_ALIASES = 1000
MAX_TEXT = 20_000
_A_VALUE = 100  # characters of a long text that count as one value, so that aliases cannot multiply it

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# Western text has its accents one or two at a time, and never in the pattern of a UTF-8 character.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]|(?:[\x81-\x9f].){3}")
_TIGHT_COMMA = re.compile(r",\S")
_JSON = re.compile(r'\s*\{\s*"')
_NO_SPACE = re.compile(r"([^\W\d]\w*):(\S.*)")
_WHOLE_AT_THE_END = re.compile(r"(?<![\w.])\d+$")
_NOT_A_NUMBER_ALONE = re.compile(r"0\d")


def decode(data: bytes, source: str) -> str:
    """Text as editors save it: UTF-8 or UTF-16 with or without a mark, else the Western Windows code page."""
    _check_length(len(data), source)
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        foreign = _NOT_WESTERN.search(data) if encoding == "cp1252" else None
        if foreign:
            place = Place(source, data.count(b"\n", 0, foreign.start()) + 1)
            raise ProblemError("the text here is in an encoding that cannot be told: save the file as UTF-8.", place)
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise ProblemError("this is not a text file: save the problem as UTF-8 text.", Place(source))


def _check_length(length: int, source: str) -> None:
    if length > MAX_BYTES:
        raise ProblemError(f"the file is larger than {MAX_BYTES:,} bytes, which no problem needs.", Place(source))


def parse(text: str, source: str) -> Node:
    """The tree of nodes for a YAML text that holds one problem."""
    _check_length(len(text), source)
    text = cleaned(text)
    try:
        try:
            documents = _documents(text, source)
        except yaml.MarkedYAMLError as error:
            documents = _mended_documents(text, source, error)
    except (yaml.YAMLError, UnicodeError):
        odd = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, odd.start()) + 1 if odd else None
        raise ProblemError(
            "a control character stands here: save the file as plain text.", Place(source, line)
        ) from None
    if not documents:
        raise ProblemError('the file is empty: "tutor new beam" prints one to start from.', Place(source, 1))
    if len(documents) > 1:
        documents[1].fail('a second problem starts here, after "---": put each in a file of its own.')
    return documents[0]


def _documents(text: str, source: str) -> list[Node]:
    """The first two YAML documents of a text that are not empty."""
    events = iter(_LOADER(text).get_event, None)
    composer = _Composer(events, source, bool(_TIGHT_COMMA.search(text)) and not _JSON.match(text))
    documents = (composer.node(next(events), 0) for e in events if isinstance(e, yaml.DocumentStartEvent))
    return list(islice((document for document in documents if document.content != ""), 2))


def _mended_documents(text: str, source: str, fault: yaml.MarkedYAMLError) -> list[Node]:
    """The documents of a text that is not valid YAML as typed.

    A repair stands only if every way of making it that gives YAML gives the same.
    """
    readings, faults = [], [fault]
    for attempt in mended(text):
        try:
            readings.append(_documents(attempt, source))
        except yaml.MarkedYAMLError as error:
            faults.append(error)
    if readings and all(reading == readings[0] for reading in readings):
        return readings[0]
    # What stopped the attempt that went furthest is what still needs mending.
    furthest = max(faults, key=lambda error: error.problem_mark.line if error.problem_mark else 0)
    raise _syntax_error(fault if readings else furthest, text, source) from None


def _syntax_error(error: yaml.MarkedYAMLError, text: str, source: str) -> ProblemError:
    """The parser's error, with its line and the likeliest way to mend it."""
    unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "")
    mark = error.context_mark if unclosed or "simple key" in (error.context or "") else error.problem_mark
    line = mark.line + 1 if mark else 1
    if "nesting depth" in (error.problem or ""):  # the parser's own limit, which it may meet first
        _check_size(MAX_DEPTH + 1, 0, Place(source, line))
    typed = "".join(text.splitlines()[line - 1 : line])
    if "\t" in typed[: len(typed) - len(typed.lstrip())]:
        mend = "indent with spaces, not tabs"
    elif typed.startswith("```"):
        mend = "remove the ``` lines round the problem"
    elif unclosed:
        mend = "close the bracket or quotation mark that opens here, and put commas between its entries"
    elif "mapping values" in (error.problem or ""):
        mend = "line the keys up, leave a space after each colon, and put text that holds a colon in quotation marks"
    else:
        mend = 'check the indentation, and that each entry reads "key: value"'
    return ProblemError(f"this is not valid YAML ({error.problem}): {mend}.", Place(source, line))


class _Composer:
    """Builds nodes from the parser's events, so that every scalar stays text and aliases stay bounded."""

    def __init__(self, events: Iterator[Any], source: str, doubts_commas: bool) -> None:
        self.events, self.source, self.doubts_commas = events, source, doubts_commas
        self.anchors: dict[str, Node] = {}
        self.aliases = 0

    def node(self, event: Any, depth: int) -> Node:
        """The node that starts with this event, and takes the events of its children."""
        place = Place(self.source, event.start_mark.line + 1)
        if isinstance(event, yaml.ScalarEvent):
            node = _text(event.value if event.style else unquoted(event.value), place)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise ProblemError(f'"*{event.anchor}" refers to nothing: a value cannot start with "*".', place)
            self.aliases += 1
            if self.aliases > MAX_ALIASES:
                raise ProblemError(f"the file has more than {MAX_ALIASES:,} aliases.", place)
            return self.anchors[event.anchor]
        else:
            _check_size(depth, 0, place)
            children, starts, size = [], [], 1
            for child in self.events:
                if isinstance(child, yaml.CollectionEndEvent):
                    break
                starts.append(child)
                children.append(self.node(child, depth + 1))
                size += children[-1].size
                if size > MAX_NODES:
                    _check_size(depth, size, place)
            node = Node(children, place, size)
            if isinstance(event, yaml.MappingStartEvent):
                node.content = tuple(map(_pair, children[::2], children[1::2]))
            if event.flow_style and self.doubts_commas:
                _judge_commas(node, starts, children)
        if event.tag and event.tag != "!":
            node.fail(f'the tag "{event.tag}" has no meaning in a problem: remove it, or put the text in quotes.')
        if event.anchor:
            self.anchors[event.anchor] = node
        return node


def _text(text: str, place: Place) -> Node:
    if len(text) > MAX_TEXT:
        raise ProblemError(f"this text is longer than {MAX_TEXT:,} characters.", place)
    return Node(text, place, 1 + len(text) // _A_VALUE)


def _judge_commas(node: Node, events: list[Any], children: list[Node]) -> None:
    """Refuses or marks each comma between digits, which parts two values but may be meant as part of a number."""
    split, is_spaced = [], False
    for (before, first), (after, second) in pairwise(zip(events, children, strict=True)):
        end, start = before.end_mark, after.start_mark
        if not (isinstance(before, yaml.ScalarEvent) and isinstance(after, yaml.ScalarEvent)):
            continue
        if (start.line, start.column) != (end.line, end.column + 1):
            is_spaced = True
        elif not (before.style or after.style) and after.value[:1].isdigit() and _WHOLE_AT_THE_END.search(before.value):
            split.append((first, second))
    for first, second in split:
        typed = f"{first.content},{second.content}"
        if node.is_mapping:
            if any(key is second and value.content == "" for key, value in node.pairs("a mapping")):
                second.fail(f'the comma in "{typed}" ends a value: {NO_COMMAS}.')
        elif is_spaced or _NOT_A_NUMBER_ALONE.match(str(second.content)):
            second.fail(f'"{typed}" is ambiguous: put a space after the comma between two values, or {NO_COMMAS}.')
        else:
            node.split = first.split = second.split = typed


def _pair(key: Node, value: Node) -> tuple[Node, Node]:
    """Mends {udl:5}, which YAML reads as a key with no value."""
    if value.content == "":
        match = _NO_SPACE.fullmatch(key.content) if isinstance(key.content, str) else None
        if match:
            return Node(match[1], key.place), Node(match[2], key.place)
        return key, Node("", key.place)
    return key, value


def _check_size(depth: int, size: int, place: Place) -> None:
    if depth > MAX_DEPTH:
        raise ProblemError(f"lists and mappings are nested more than {MAX_DEPTH} deep.", place)
    if size > MAX_NODES:
        raise ProblemError(f"the problem holds more than {MAX_NODES:,} values.", place)


def from_python(value: object, path: str = "", depth: int = 0) -> Node:
    """The tree of nodes for a Python mapping. A float is read as the decimal that was typed."""
    place = Place(path=path)
    _check_size(depth, 0, place)
    size = 1
    if isinstance(value, Mapping):
        pairs = []
        for key, item in value.items():
            name = "on" if key is True else str(key)  # what yaml.safe_load makes of `on`
            inner = f"{path}.{name}" if path else name
            pairs.append((Node(name, Place(path=inner)), from_python(item, inner, depth + 1)))
            size += pairs[-1][1].size
            _check_size(depth, size, place)
        return Node(tuple(pairs), place, size)
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes)):
        items = []
        for index, item in enumerate(value):
            items.append(from_python(item, f"{path}[{index}]", depth + 1))
            size += items[-1].size
            _check_size(depth, size, place)
        return Node(items, place, size)
    try:
        text = "" if value is None else str(value)
    except ValueError:
        raise ProblemError("this number has too many digits.", place) from None
    return _text(text, place)
