"""What the plastic methods share: the sections at which hinges can form, and the moment at each in terms of Values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ...algebra import ZERO, Scalar
from ...mechanics.plastic.mechanisms import Mechanism
from ...mechanics.plastic.runs import Run, Section
from ...mechanics.ribs import AT_X, X
from ...model.units import MOMENT
from ...trace.blocks import Inline
from ...trace.formulas import local
from ...trace.measures import Measure
from ...trace.tree import NOUGHT, Name, Node, add
from ...trace.values import Substituted, Value, data, evaluated, geometry, searched
from ..frame_working import FrameWorking
from ..prose import series

BENDING = Measure(MOMENT)
MOST_DRAWN = 12  # mechanisms or stages


class Moments(NamedTuple):
    """A bending moment diagram, given by its load factor and the moments at the ends of the runs."""

    factor: Node
    ends: Mapping[Section, Node]


def moment_name(section: Section) -> Name:
    return local("M", section.name)


def plastic_moment(section: Section, sense: int = 1) -> Value:
    """Mp at a section, with the sign of `sense`."""
    return data((section.Mp or ZERO) * sense)


def names_of(sections: Iterable[Section]) -> Inline:
    return series(section.name for section in sections)


def hinge_names(mechanism: Mechanism) -> set[str]:
    return {section.name for section in mechanism.rotations}


class PlasticWorking:
    """A plastic analysis in progress. `collapse` is the search, off the page, for the hinges that form.

    `within` are the fixed sections inside the runs that are worth listing, and `rovers` are those under the
    distributed loads, by name.
    """

    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script, self.ordering = working, working.script, working.ordering
        self.model = working.model.plastic
        self.skeleton, self.collapse = self.model.skeleton, self.model.collapse
        self.x = self.script.coordinate("x", "s", "z", "ξ", key=AT_X[1:])
        self.theta = self.script.coordinate("θ", "φ", key="mechanism")
        self.under_spreads = self.collapse.mechanisms.under_spreads()
        held = self.collapse.held
        self.within = [
            section for section in self.skeleton.within if self.skeleton.is_a_corner(section) or section in held
        ]
        self.rovers = {section.name: section for placed in self.under_spreads for section in placed.mechanism.kinks}
        self.rovers |= {section.name: section for section in held if section.roves}
        self._run_numbers = {run: number for number, run in enumerate(self.skeleton.runs)}
        self._places: dict[tuple[str, Scalar], Value] = {}
        self._free_moments: dict[Run, dict[Scalar, Value]] = {}

    # Words

    def order(self, section: Section) -> tuple[int, float]:
        """The key that sorts sections along the structure."""
        if not section.stretch:
            return self._run_numbers[section.run], self.ordering.value(section.x)
        x = section.stretch.start if section.x == X else section.x
        return self._run_numbers[section.run], self.ordering.value(x) + 1e-12

    def hinges_of(self, mechanism: Mechanism) -> Inline:
        return names_of(sorted(mechanism.rotations, key=self.order))

    def title(self, mechanism: Mechanism) -> str:
        """The name of an independent mechanism, such as "sway of AB, CD"."""
        if mechanism.kind == "beam":
            return f"beam {next(iter(mechanism.kinks)).run.name}"
        if mechanism.kind == "joint":
            return f"joint {next(iter(mechanism.turns))}"
        turning = [run for run in self.skeleton.runs if mechanism.chord(run)]
        names = ", ".join(run.name for run in turning)
        if len(turning) == 1 or self.working.structure.kind == "beam":
            return f"turning of {names}"
        rafter_ends = [joint for run in turning if run.axis.x and run.axis.y for joint in (run.start, run.end)]
        if len(set(rafter_ends)) < len(rafter_ends):
            return f"gable mechanism of {names}"
        return f"sway of {names}"

    def column_of_moments(self, name: Node) -> Inline:
        """The heading of a column of moments, with their unit if they have one."""
        typesetter = self.script.typesetter
        if typesetter.plain and all(typesetter.shows_unit(Mp) for Mp in self.model.Mp.values() if Mp):
            return name, f" ({self.script.units.label(MOMENT)})"
        return (name,)

    # Values

    def locate(self, section: Section, place: Value) -> None:
        """Records where the page has found a section under a distributed load to be."""
        self._places[section.name, section.x] = place

    def is_located(self, section: Section) -> bool:
        return (section.name, section.x) in self._places

    def place(self, section: Section) -> Node:
        """A section's distance from the start of its run."""
        if not section.roves:
            return data(section.x)
        if section.x == X:
            return self.x
        found = self._places.get((section.name, section.x))
        return evaluated(found) if found else searched(section.x)

    def free_moment(self, section: Section) -> Value:
        """The moment of a simple span under the loads, as a function of x in the section's stretch."""
        assert section.stretch
        run = section.run
        if run not in self._free_moments:
            self._free_moments[run] = _free_moments(run)
        return self._free_moments[run][section.stretch.start]

    def at(self, function: Node, section: Section) -> Value:
        """A function of x, at a section."""
        return evaluated(Substituted(function, {AT_X: self.place(section)}))

    def times(self, moment: Node, share: Value) -> Node:
        """A share of a moment, with the share's sign written in front."""
        if self.ordering.sign(share.value) == -1:
            return -self.times(moment, evaluated(-share))
        return moment if share.value == 1 else moment * share

    def moment_at(self, section: Section, moments: Moments, free: Node | None = None) -> Node:
        """Within a run, the straight line between its end moments plus λ times the free moment.

        `free` is the free moment at the section, if a line has found it.
        """
        if not section.stretch:
            return moments.ends[section]
        run, terms = section.run, []
        along = self.place(section) / data(run.length)
        for end, share in enumerate((1 - along, along)):
            if (run, end) in self.skeleton.ends and share.evaluate():
                end_section, sign = self.skeleton.ends[run, end]
                terms.append(self.times(moments.ends[end_section], evaluated(sign * share)))
        free = evaluated(free) if free else self.at(self.free_moment(section), section)
        return add([*terms, free * moments.factor])

    def moment_along(self, section: Section, moments: Moments) -> Value:
        """The moment in a section's stretch, as a function of x."""
        anywhere = Section("", section.run, X, section.Mp, section.stretch, roves=True)
        return evaluated(self.moment_at(anywhere, moments, self.free_moment(section)))


def _free_moments(run: Run) -> dict[Scalar, Value]:
    """The free moment in each stretch, by the stretch's start. Each is the one before, plus the loads passed."""
    changes = run.changes_of_free_moment()
    found: dict[Scalar, Value] = {}
    moment: Node = NOUGHT
    for stretch in run.stretches:
        terms = [data(size) * geometry(change) for size, change in changes.get(stretch.start, ())]
        moment = found[stretch.start] = evaluated(add([moment, *terms]))
    return found
