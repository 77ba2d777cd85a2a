"""A problem's keys and values as YAML, laid out as a person would type it."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping

_WIDTH = 110
_ALWAYS_OPEN = ("frame", "truss", "bar", "beam")
_PLAIN = re.compile(r"(?:[\w(.+]|-\S)(?:[^\[\]{}#:?\s]| (?=\S))*")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029]")


def to_yaml(fields: Mapping[str, object]) -> str:
    return "".join(_entry(key, value, "") for key, value in fields.items())


def _numeral(number: float) -> str:
    return f"{number + 0:.10g}".replace("e-0", "e-")


def _entry(key: str, value: object, indent: str) -> str:
    head = f"{indent}{_flow(key)}:"
    line = f"{head} {_text(value) if isinstance(value, str) else _flow(value)}\n"
    if isinstance(value, Mapping) and value and (len(line) > _WIDTH or (not indent and key.lower() in _ALWAYS_OPEN)):
        return f"{head}\n" + "".join(_entry(inner, item, indent + "  ") for inner, item in value.items())
    if isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        return f"{head}\n" + "".join(f"{indent}  - {_flow(item)}\n" for item in value)
    return line


def _flow(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, (list, tuple)):
        return f"[{', '.join(map(_flow, value))}]"
    return _numeral(value) if isinstance(value, (int, float)) else _text(str(value), in_brackets=True)


def _text(text: str, in_brackets: bool = False) -> str:
    if _PLAIN.fullmatch(text) and text.isprintable() and not (in_brackets and "," in text):
        return text
    return _UNPRINTABLE.sub(lambda odd: f"\\u{ord(odd[0]):04x}", json.dumps(text, ensure_ascii=False))
