"""The method that a teacher would pick, where the problem names none."""

from __future__ import annotations

from typing import NamedTuple

from ...trace.blocks import Inline
from ...trace.script import Script
from ...trace.values import count


class Choice(NamedTuple):
    """A method's name, and a sentence on why it suits, if one is needed.

    The sentence may have places for the method's `{unknowns}`, and for the number that its `{rival}` has.
    """

    name: str
    reason: str = ""
    unknowns: int = 0
    rival: int = 0

    def explained(self, script: Script) -> Inline:
        if not self.reason:
            return ()
        return script.words(self.reason, unknowns=_unknowns(script, self.unknowns), rival=count(self.rival))


FOR_INFLUENCE_LINES = Choice("muller-breslau")


def _unknowns(script: Script, number: int) -> Inline:
    if number == 0:
        return ("no unknowns",)
    if number == 1:
        return script.words("{number} unknown", number=count(number))
    return script.words("{number} unknowns", number=count(number))
