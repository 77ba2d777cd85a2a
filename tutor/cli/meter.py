"""The progress of a long command, on standard error."""

from __future__ import annotations

import sys

from .output import show

_BAR = 30
_REPORTS = 10  # where standard error is a log


class Meter:
    def __init__(self, things: str) -> None:
        self.things, self.is_drawn = things, False

    def advance(self, done: int, count: int) -> None:
        if count and sys.stderr.isatty():
            self.is_drawn = True
            show(f"\r[{'#' * (_BAR * done // count):{_BAR}}] {done}/{count} {self.things}", sys.stderr)
        elif done and _REPORTS * done // count > _REPORTS * (done - 1) // count:
            show(f"{done}/{count} {self.things}\n", sys.stderr)

    def end(self) -> None:
        if self.is_drawn:
            show("\n", sys.stderr)
        self.is_drawn = False
