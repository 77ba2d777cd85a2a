"""One solution in progress: the recorder, the structure as a hand method sees it, and what has been found so far."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

from ..algebra import ONE, Scalar
from ..algebra.scalar import atoms, content
from ..mechanics.kinematics import Row
from ..mechanics.layout import Layout, Movement
from ..mechanics.spans import Span
from ..mechanics.survey import Survey
from ..model.problem import Option
from ..model.quantities import EndMoment, Quantity
from ..model.structure import RIGHT, RIGID, UP, End, Vector
from ..model.units import RIGIDITY
from ..trace.measures import CLOCKWISE, RIGHTWARD, SAGGING, TURN, UPWARD, Measure
from ..trace.recorder import Recorder
from ..trace.tree import Name, Node, Num, Use

# ("θ", a joint or a hinged end), ("δ", a joint) downward, or ("Δ", a joint) to the right
Displacement = tuple[str, str | End]


class Found(NamedTuple):
    """`name` has the value in the working's signs, and `value` is in those of the problem format."""

    name: Name
    value: Scalar
    measure: Measure
    exact: bool


class Options(NamedTuple):
    modified: bool | None = None  # whether a pinned end takes the reduced stiffness; None for the method's habit
    halved: bool = False  # only the left half of a symmetric structure is worked
    redundants: Option | None = None


class Rigidity:
    """The EI that is drawn out of the working, as by hand, where every span's is a multiple of one."""

    def __init__(self, work: Recorder, layout: Layout) -> None:
        finite = [span.EI for span in layout.spans if span.EI is not RIGID]
        self.value: Scalar = ONE
        self.node: Node | None = None
        self.is_named = False  # whether EI is a name that the working gives to a value
        if len(rests := {content(value)[1] for value in finite}) != 1:
            return
        (rest,) = rests
        if layout.planar and any(not atoms(rest) <= atoms(k) for k in _other_stiffnesses(layout)):
            return  # EI would only have to be divided out again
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

    @property
    def unit(self) -> Node | None:
        """What to draw out of a matrix of stiffnesses, where no symbol does it."""
        return self.node if self.is_named else None

    @property
    def inverse(self) -> Node | None:
        return 1 / self.unit if self.unit else None

    def measure(self, measure: Measure) -> Measure:
        return measure.times(RIGIDITY) if self.node else measure


def _other_stiffnesses(layout: Layout) -> list[Scalar]:
    found = [span.EA for span in layout.stretching] + [k for span in layout.spans for k in span.connections]
    found += [
        k for joint in layout.structure.supported for k in (joint.support.x, joint.support.y, joint.support.rotation)
    ]
    return [k for k in found if k is not RIGID and k]


class Working:
    """End moments and rotations are held in the style's sense: `sense` is 1 for clockwise and −1 for anticlockwise."""

    def __init__(self, survey: Survey, options: Options) -> None:
        self.survey, self.counts, self.options = survey, survey.counts, options
        self.layout = layout = survey.layout
        self.loading = layout.loading
        self.problem = problem = self.loading.problem
        self.structure, self.ordering = problem.structure, problem.ordering
        self.work = Recorder(problem.style, problem.units, problem.symbols, problem.ordering)
        self.sense = 1 if problem.style.clockwise else -1
        self.moment_measure = CLOCKWISE if self.sense > 0 else CLOCKWISE.reversed()
        self.turn_measure = TURN if self.sense > 0 else TURN.reversed()
        self.rigidity = Rigidity(self.work, layout)
        self.moments: dict[End, Name] = {}
        self.shears: dict[End, Name] = {}  # on the end of a span, along its `shear_axis`
        self.fixing: dict[End, Name] = {}  # the fixed-end moments of the loads, if the method needed them
        self.tensions: dict[Span, Name] = {}  # at the start of a frame's span
        self.pulls: dict[Span, Name] = {}  # the mean tension in a span that stretches
        self.spring_forces: dict[int, Name] = {}  # by their place in the survey's list
        self.stretches: dict[Span, Name] = {}  # when free
        self.moved: tuple[Movement, list[tuple[Movement, Node]]] | None = None  # as imposed, and each sway's size
        self.unsettled: set[str] = set()  # joints for which that is not the whole movement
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
        if self.layout.span(end).own_end(end.near) == end:
            self.keep(EndMoment(end), name, self.moment_measure, self.sense)
        return name

    def keep_sways(self, imposed: Movement, sways: Iterable[tuple[Movement, Name]]) -> None:
        """Takes each sway's size, times the drawn-out EI."""
        self.moved = imposed, []
        for sway, name in sways:
            self.displacements[sway.key] = name
            self.moved[1].append((sway, Name(name.base, name.sub, name.value / self.rigidity.value, Use.LETTER)))

    def pull_name(self, span: Span, mark: str = "") -> Name:
        return self.work.name("N" + mark, span.name + ",mean" * bool(span.axial_loads))

    def shear_axis(self, span: Span) -> Vector:
        """Across a span: upward, or to the right for a column."""
        if span.axis.x == 1 or not span.axis.x:
            return UP if span.axis.x else RIGHT
        return span.axis.right_normal().scaled(-ONE if self.ordering.value(span.axis.x) > 0 else ONE)

    def shear_sign(self, span: Span) -> int:
        """Of the shear force, where the force on the span's start is positive."""
        return 1 if self.ordering.value(span.axis.x or -span.axis.y) > 0 else -1

    def shear_symbol(self, end: End) -> tuple[str, Measure]:
        span = self.layout.span(end)
        return ("S", UPWARD) if span.slopes else ("V", UPWARD) if span.axis.x else ("H", RIGHTWARD)

    def bending(self, span: Span) -> Measure:
        """Of a moment with tension on the span's right-hand side."""
        x, y = map(self.ordering.value, span.axis)
        measure = SAGGING if x else SAGGING._replace(words=("tension on the right", "tension on the left"))
        return measure if (x or y) > 0 else measure.reversed()

    def mirror_rows(self) -> list[Row]:
        return self.survey.mirror.rows() if self.options.halved or self.survey.is_balanced else []

    def movements(self, level: Collection[Span] = ()) -> tuple[Movement, list[Movement]]:
        """What is imposed, and the sways that symmetry leaves. The spans in `level` may not turn."""
        rows = self.mirror_rows()
        return self.layout.movements(level, rows) if level or rows else (self.layout.imposed, self.layout.sways)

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
