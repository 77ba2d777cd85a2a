"""Which case of a file's `vary` a student was set."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

from ...errors import ProblemError, listing
from ...reading.document import Node
from ...reading.grammar import NUMBER
from ...reading.problem import read_variation

_MOST_LISTED = 8
_LEADING_NUMBER = re.compile(rf"([-+]?{NUMBER})\s*([^\W\d].*|°|)")


def case_to_mark(root: Node, given: Mapping[str, str]) -> Node:
    """The file with one case and no `vary`. Raises ProblemError unless `given` or the file's own says which case."""
    variation = read_variation(root)
    for name in given:
        if name not in variation.choices:
            raise ProblemError(_does_not_vary(name, variation.choices), root.place)
    if not variation.choices:
        return root
    first = variation.first()
    unsaid = [name for name in first if name not in given and len(variation.choices[name]) > 1]
    if unsaid:
        example = " ".join(f'--given "{name}={first[name].content}"' for name in unsaid)
        variation.fields["vary"].fail(
            f"this problem's data vary, so its answers do too. Which case were you set? Give {listing(unsaid)}, as in "
            f'{example}, or check against a file that "tutor generate" made from this one.'
        )
    chosen = {name: _choice(name, typed, variation.choices[name]) for name, typed in given.items()}
    fields = variation.settled(next(variation.allowed([{**first, **chosen}])))
    return Node(tuple((Node(key, node.place), node) for key, node in fields.items()), root.place)


def _does_not_vary(name: str, varying: Collection[str]) -> str:
    if varying:
        return f'"{name}" does not vary in this problem: its vary has {listing(varying)}.'
    return f'"{name}" does not vary in this problem: it has no vary.'


def taken_from_the_file(root: Node, given: Mapping[str, str]) -> list[str]:
    """The symbols that vary, but whose values come from the file's own `given`."""
    variation = read_variation(root)
    first = variation.first()
    return [name for name in variation.choices if name not in first and name not in given]


def _choice(name: str, typed: str, choices: Sequence[Node]) -> Node:
    """The choice that was typed. Its unit may be left out, since a bare 10 for "10 mm" must not become 10 m."""
    number, unit = _number_and_unit(typed)
    parts = [_number_and_unit(choice.text(name)) for choice in choices]
    if (number, unit) in parts:
        return choices[parts.index((number, unit))]
    same_number = [choice for choice, (other, _) in zip(choices, parts, strict=True) if other == number]
    if number is not None and not unit and len(same_number) == 1:
        return same_number[0]
    texts = [choice.text(name) for choice in choices]
    if len(texts) > _MOST_LISTED:
        texts = [*texts[:3], "…", texts[-1]]
    raise ProblemError(f'{name} is never "{typed}" in this problem: its values are {", ".join(texts)}.')


def _number_and_unit(text: str) -> tuple[float | None, str]:
    """The number that starts a text, and the rest with no spaces. With no such number, it is all unit."""
    match = _LEADING_NUMBER.fullmatch(text.strip())
    if not match:
        return None, "".join(text.split())
    return float(match[1]), "".join(match[2].split())
