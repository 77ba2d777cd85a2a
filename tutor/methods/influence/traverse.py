"""A load that crosses the structure: what the searches for its worst position share."""

from __future__ import annotations

from collections.abc import Sequence

from ...algebra import Scalar
from ...algebra.piecewise import Point
from ...algebra.roots import Root
from ...mechanics import moving
from ...mechanics.moving import AT_P, Placing, Response
from ...mechanics.profiles import Profile
from ...mechanics.stepping import Envelope
from ...trace.blocks import Inline, Row, Table
from ...trace.measures import DISTANCE
from ...trace.script import Balance
from ...trace.tree import Node, Num
from .lines import Lines

LETTERS = {"BM": "M", "SF": "V", "AF": "N", "thrust": "N", "deflection": "y", "slope": "θ", "delta": "δ"}


class Traverse:
    """`p` is the distance of the load's left end from the first mark."""

    def __init__(self, lines: Lines) -> None:
        self.lines, self.working, self.script, self.ordering = lines, lines.working, lines.script, lines.ordering
        traffic = self.working.problem.traffic
        self.trains = moving.trains(traffic) if traffic else []
        self.peaks: dict[str, dict[int, Point]] = {}  # of the envelopes, where they have been found
        self._stepped: dict[str, Envelope] = {}
        self.p = self.script.coordinate("p", "u", "t", key=AT_P[1:])

    def response(self, effect: str) -> Response:
        if effect not in self.working.responses:
            self.working.responses[effect] = self.lines.response(effect)
        return self.working.responses[effect]

    def stepped(self, effect: str) -> Envelope:
        if effect not in self._stepped:
            self._stepped[effect] = Envelope(self.response(effect), self.trains)
        return self._stepped[effect]

    def placings(self, line: Profile, sense: int) -> list[Placing]:
        """Wherever the load may be at its worst, either way round."""
        return [placing for train in self.trains for placing in moving.placings(line, train, sense)]

    def explain_p(self) -> None:
        self.script.why("Let {} be the distance of the load's left end from {}.", self.p, next(iter(self.lines.marks)))

    def table(self, caption: str, first: str, rows: Sequence[tuple[Inline, Scalar, Scalar, bool]], head: Node) -> None:
        """A row has some words, a position, its value, and whether it governs. `first` heads the words, if any."""
        printed, start = self.script.printed, 0 if first else 1
        cells = (
            Row((words, (printed(Num(at)),), (printed(Num(value)),))[start:], total=best)
            for words, at, value, best in rows
        )
        self.script.add(Table((caption,), ((first,), (self.p,), (head,))[start:], tuple(cells)))

    def solve_for_p(self, lead: str, left: Node, right: Node, at: Root) -> None:
        with self.script.precision(at.exact), self.script.measuring(self.p):
            self.script.roots(Balance((lead,), left, right, names=False, numbers=True), [at.value], DISTANCE)
