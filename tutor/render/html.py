"""The working as one HTML file that needs no network and no script."""

from __future__ import annotations

import re
from base64 import b64encode
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from ..resources import resource
from ..trace.blocks import Figure, Inline, Relation
from ..trace.document import Document
from ..trace.tree import Node
from .mathml import pieces
from .notation import is_plain_number
from .outline import numbered, solving
from .plain import harmless, plain
from .svg import svg
from .tables import split

# A browser would break the line between maths and its comma.
_BEFORE_A_STOP = re.compile(r"<math>(?:(?!<math).)*?</math>[,.;:)]+")


def render(document: Document) -> str:
    return environment().get_template("page.html").render(document=document)


def fragment(document: Document) -> str:
    """The same without a page round it, for a notebook. Its styles reach nothing outside it."""
    return environment().get_template("fragment.html").render(document=document)


def _maths(node: Node, sign: str = "") -> Markup:
    return Markup("<wbr>".join(pieces(node, sign)))


def _inline(content: Inline) -> Markup:
    parts = []
    for part in content:
        if isinstance(part, str):
            parts.append(str(escape(part)))
        elif isinstance(part, Relation):
            parts.append("".join([*pieces(part.left, display=False), *pieces(part.right, "=", display=False)]))
        elif is_plain_number(part):
            parts.append(plain((part,)))
        else:
            parts.append("<wbr>".join(pieces(part, display=False)))
    return Markup(_BEFORE_A_STOP.sub(r'<span class="whole">\g<0></span>', "".join(parts)))


def _figure(figure: Figure) -> Markup:
    return Markup(svg(figure.draw(), figure.caption))


@cache
def _font(name: str) -> str:
    return b64encode(resource("templates", "fonts", name).read_bytes()).decode()


@cache
def environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(resource("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "maths": _maths,
        "inline": _inline,
        "svg": _figure,
        "solving": solving,
        "numbered": numbered,
        "split": split,
        "harmless": harmless,
    }
    environment.filters |= {
        "kind": lambda block: type(block).__name__.lower(),
        "font": lambda name: Markup(_font(name)),
    }
    return environment
