"""Share links. The part after # never leaves the browser, and site/static/solve.js reads it."""

from __future__ import annotations

from base64 import urlsafe_b64encode


def share_link(text: str) -> str:
    return "solve.html#v=1&p=" + urlsafe_b64encode(text.encode("utf-8", "replace")).decode().rstrip("=")
