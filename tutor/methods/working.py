"""One solution in progress: the recorder, the structure as a hand method sees it, and what has been found so far."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..algebra import ONE, Scalar
from ..algebra.scalar import atoms, content
from ..mechanics.layout import Layout
from ..mechanics.spans import Span
from ..mechanics.stability import Counts
from ..model.quantities import EndMoment, Quantity
from ..model.structure import RIGID, End
from ..model.units import RIGIDITY
from ..trace.measures import CLOCKWISE, TURN, Measure
from ..trace.recorder import Recorder
from ..trace.tree import Name, Node, Num, Use

# ("θ", a joint or a hinged end) or ("δ", a joint)
Displacement = tuple[str, str | End]


class Found(NamedTuple):
    """`name` has the value in the working's signs, and `value` is in those of the problem format."""

    name: Name
    value: Scalar
    measure: Measure
    exact: bool


class Rigidity:
    """The EI that is drawn out of the working, as by hand, where every span's is a multiple of one."""

    def __init__(self, work: Recorder, spans: list[Span]) -> None:
        finite = [span.EI for span in spans if span.EI is not RIGID]
        self.value: Scalar = ONE
        self.node: Node | None = None
        self.is_named = False  # whether EI is a name that the working gives to a value
        if len(rests := {content(value)[1] for value in finite}) != 1:
            return
        (rest,) = rests
        letters = sorted(atom[:2].rstrip("_0123456789") for atom in atoms(rest))
        if letters in (["EI"], ["E", "I"]):
            self.value, self.node = rest, work.printed(Num(rest))
        else:
            self.value, self.is_named = min(finite, key=work.ordering.value), True
            self.node = work.name("EI").bound(self.value, Use.SYMBOL)
        work.taken.setdefault(("EI", ""), self.value)

    def ratio(self, span: Span) -> Scalar:
        assert span.EI is not RIGID
        return span.EI / self.value

    def of(self, span: Span) -> Node:
        """A span's rigidity as a multiple of EI."""
        ratio = Num(self.ratio(span), given=True)
        return ratio * self.node if self.node else ratio

    def measure(self, measure: Measure) -> Measure:
        return measure.times(RIGIDITY) if self.node else measure


class Working:
    """End moments and rotations are held in the style's sense: `sense` is 1 for clockwise and −1 for anticlockwise."""

    def __init__(self, layout: Layout, counts: Counts, options: Mapping[str, bool]) -> None:
        self.layout, self.loading, self.counts, self.options = layout, layout.loading, counts, options
        self.problem = problem = self.loading.problem
        self.structure, self.ordering = problem.structure, problem.ordering
        self.work = Recorder(problem.style, problem.units, problem.symbols, problem.ordering)
        self.sense = 1 if problem.style.clockwise else -1
        self.moment_measure = CLOCKWISE if self.sense > 0 else CLOCKWISE.reversed()
        self.turn_measure = TURN if self.sense > 0 else TURN.reversed()
        self.rigidity = Rigidity(self.work, layout.spans)
        self.moments: dict[End, Name] = {}
        self.shears: dict[End, Name] = {}  # upward on the end of a beam's span
        self.displacements: dict[Displacement, Name] = {}  # times the drawn-out EI
        self.found: dict[Quantity, Found] = {}
        self._rigidity_stated = False

    @property
    def sense_word(self) -> str:
        return "clockwise" if self.sense > 0 else "anticlockwise"

    def keep(self, quantity: Quantity, name: Name, measure: Measure, sign: int = 1) -> Name:
        self.found[quantity] = Found(name, name.value * sign, measure, self.work.exact)
        return name

    def moment_name(self, end: End) -> Name:
        return self.work.name("M", str(end))

    def keep_moment(self, end: End, name: Name) -> Name:
        """Takes the end moment of a span, which is also that of its first or last member."""
        self.moments[end] = name
        span = self.layout.span(end)
        own = span.members[0].ends[0] if end.near == span.start else span.members[-1].ends[1]
        if own == end:
            self.keep(EndMoment(end), name, self.moment_measure, self.sense)
        return name

    def turn_key(self, end: End) -> Displacement:
        return "θ", end.near if self.layout.connection(end) is RIGID else end

    def state_rigidity(self) -> None:
        """Says once what EI stands for, where the problem gives numbers."""
        rigidity, work = self.rigidity, self.work
        if self._rigidity_stated or not rigidity.is_named or rigidity.node is None:
            return
        self._rigidity_stated = True
        others = [s for s in self.layout.spans if s.EI is not RIGID and s.EI != rigidity.value]
        shares = [
            work.words(f"{', ' if i else ', so that '}{{}} has {{}}", s.name, rigidity.of(s))
            for i, s in enumerate(others)
        ]
        work.say("Write {}{}.", work.equals(rigidity.node, RIGIDITY, given=True), sum(shares, ()))
