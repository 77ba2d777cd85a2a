"""Numbering and wording that every format shares."""

from __future__ import annotations

from itertools import count

from ..errors import listing
from ..trace.blocks import Check, Step, System
from ..trace.document import Document


def numbered(document: Document) -> list[tuple[str, Step]]:
    """Each step, with "Step 1." or nothing. One with no title takes no number."""
    numbers = count(1)
    return [
        (f"Step {next(numbers)}." if number and step.title else "", step) for number, step in document.numbered_steps()
    ]


def solving(system: System) -> str:
    """The labels of a system's equations, to follow "Solving": "(1) and (2)", or "(1) to (5)"."""
    labels = [f"({condition.label})" for condition in system.conditions]
    return listing(labels) if len(labels) < 3 else f"{labels[0]} to {labels[-1]}"


def claim(check: Check) -> str:
    """What a check claims, as a sentence."""
    return f"{check.name}: {check.detail}." if check.detail else f"{check.name}."


def verdict(check: Check) -> str:
    """A check's claim, after its tick or its cross."""
    return f"{'✓' if check.passed else '✗'} {claim(check)}"
