"""One solution in progress, of any kind of structure: its recorder, and what has been found so far."""

from __future__ import annotations

from typing import NamedTuple

from ..algebra import Scalar
from ..model.problem import Problem
from ..model.quantities import Quantity
from ..trace.measures import Measure
from ..trace.recorder import Recorder
from ..trace.tree import Name


class Found(NamedTuple):
    """`name` has the value in the working's signs, and `value` is in those of the problem format."""

    name: Name
    value: Scalar
    measure: Measure
    exact: bool


class Record:
    """`sense` is 1 where the style takes clockwise moments as positive, and −1 for anticlockwise."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.structure, self.ordering = problem, problem.structure, problem.ordering
        self.work = Recorder(problem.style, problem.units, problem.symbols, problem.ordering)
        self.sense = 1 if problem.style.clockwise else -1
        self.found: dict[Quantity, Found] = {}

    @property
    def sense_word(self) -> str:
        return "clockwise" if self.sense > 0 else "anticlockwise"

    def keep(self, quantity: Quantity, name: Name, measure: Measure, sign: int = 1) -> Name:
        self.found[quantity] = Found(name, name.value * sign, measure, self.work.exact)
        return name
