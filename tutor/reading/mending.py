"""What word processors, web pages and haste do to YAML, undone. No line moves, so messages keep their numbers."""

from __future__ import annotations

import re

# Most files need none of these, so they are not compiled in advance.
_SPACES = "[\u00a0\u2000-\u200a\u202f\u205f\u3000]"
_INVISIBLE = "[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]"
_QUOTED = '[“„]([^“”„"\n]*)[”“]|‘([^‘’"\n]*)’'
_QUOTED_VALUE = rf"(?m)(^ *|[-:] +|[\[{{,] *)(?:{_QUOTED})(?= *(?:[\]}},:#]|\r?$))"
_BULLET = r"(?m)^( *)(?:[–—−•] |[-–—−•](?=\{))"
_KEY_AT_THE_START = r"(?m)^( *(?:- +)?\w+):(?=\S)"
_KEY_BEFORE_A_BRACKET = r"(?<=\w):(?=[\[\]{},])"
_TAB_WIDTHS = (2, 4, 8)


def cleaned(text: str) -> str:
    """A text without the characters that cannot be seen."""
    text = text if text.isascii() else re.sub(_INVISIBLE, "", re.sub(_SPACES, " ", text))
    return text.rstrip("\x1a")


def unquoted(text: str) -> str:
    """A value without the curly quotes round it, which YAML takes as part of it."""
    match = None if text.isascii() else re.fullmatch(_QUOTED, text)
    return (match[1] or match[2] or "") if match else text


def mended(text: str) -> list[str]:
    """The ways to read a text that is not YAML as it stands: one for each width that its tabs may have had."""
    return [_punctuated(expanded) for expanded in dict.fromkeys(text.expandtabs(width) for width in _TAB_WIDTHS)]


def _punctuated(text: str) -> str:
    """A text with its bullets, its colons and its curly quotes as YAML needs them."""
    text = re.sub(_KEY_AT_THE_START, r"\1: ", re.sub(_BULLET, r"\1- ", text))
    text = re.sub(_KEY_BEFORE_A_BRACKET, ": ", text)
    return re.sub(_QUOTED_VALUE, lambda match: f'{match[1]}"{match[2] or match[3] or ""}"', text)
