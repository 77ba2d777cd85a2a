"""The progress of a long command, on standard error."""

from __future__ import annotations

import sys

from .output import show

_BAR = 30
_REPORTS = 10  # where standard error is a log


class Meter:
    """A progress bar on a terminal, or a line at each tenth of the way in a log."""

    def __init__(self, things: str) -> None:
        self.things, self.is_drawn = things, False

    def advance(self, done: int, count: int) -> None:
        """Shows that `done` of `count` things are finished."""
        if count and sys.stderr.isatty():
            self.is_drawn = True
            show(f"\r[{'#' * (_BAR * done // count):{_BAR}}] {done}/{count} {self.things}", sys.stderr)
        elif done and _REPORTS * done // count > _REPORTS * (done - 1) // count:
            show(f"{done}/{count} {self.things}\n", sys.stderr)

    def end(self) -> None:
        """Ends the bar's line, if one was drawn."""
        if self.is_drawn:
            show("\n", sys.stderr)
        self.is_drawn = False
