"""Solving a problem again, with some of its data or one of its rules changed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from ...algebra import Scalar, UndecidedError
from ...algebra.linear import InconsistentError, UnderdeterminedError
from ...analysis import analyse
from ...caching import cached_property
from ...errors import ProblemError
from ...mechanics.layout import Layout
from ...methods.frame_working import FrameWorking
from ...methods.working import Working
from ...model import quantities as q
from ...model.loads import Loads
from ...model.problem import Option, Problem, Request, Style
from ...model.rules import Rules
from ...model.structure import End, Member
from ...model.units import NUMBER
from ...registry import METHODS
from ...trace.document import UNNUMBERED
from .mistakes import MISTAKES, Answers

T = TypeVar("T")

MODIFIED, IN_FULL = ({"modified": Option((word,))} for word in ("true", "false"))
_NO_OPTIONS: Mapping[str, Option] = {}


class Reworking:
    """`working` is the problem's own solution, whose steps a message points to. `truth` is exact where it can be."""

    def __init__(self, problem: Problem, requests: Sequence[Request]) -> None:
        style = Style(brief=True)
        self.method, working = analyse(replace(problem, style=style)).work_out(None)
        self.working: Working = working
        names = {request.name for request in requests}
        whole = problem.rounded or problem
        wanted = tuple({request.name: request for request in whole.requests if request.name in names}.values())
        self.problem = replace(whole, find=wanted, expect=(), method=None, options={}, style=style, rounded=None)
        self.found = {r.name: working.found[r.quantity] for r in working.requests if r.name in names}
        exact = self.solve(self.problem, "slope-deflection") if METHODS[self.method].iterative else {}
        self.truth: Answers = {name: exact.get(name, found.value) for name, found in self.found.items()}

    @property
    def layout(self) -> Layout | None:
        """Of a beam or a frame."""
        return self.working.layout if isinstance(self.working, FrameWorking) else None

    @property
    def is_indeterminate(self) -> bool:
        return isinstance(self.working, FrameWorking) and bool(self.working.model.forces.degree)

    @property
    def overhang_moments(self) -> dict[End, Scalar]:
        """At the inner end of each."""
        if not isinstance(working := self.working, FrameWorking):
            return {}
        return {end: working.moments[end].value for end in working.layout.overhangs if end in working.moments}

    @cached_property
    def quick_method(self) -> str | None:
        """For a problem whose data are changed, which the file's own method may no longer suit."""
        return self.method if METHODS[self.method].approximate else None

    def beside(self, quantity: q.Quantity) -> list[Scalar]:
        """The values of its kind, whose rounding it shares."""
        kind, dimension = q.kind_of(quantity)
        if dimension == NUMBER or kind == "position":
            return []
        return [found.value for quantity, found in self.working.found.items() if q.kind_of(quantity)[0] == kind]

    def step(self, name: str, mistake: str | None = None) -> str:
        """In words, where that mistake is made on the way to an answer; with none, where the answer is found."""
        steps = self.working.script.steps
        ids = [step.id for step in steps]
        likely = MISTAKES[mistake] if mistake else ()
        index = next((ids.index(step_id) for step_id in likely if step_id in ids), self.found[name].step)
        number = sum(step_id not in UNNUMBERED for step_id in ids[: index + 1])
        return f'step {number}, "{steps[index].title}"'

    def solve(
        self,
        problem: Problem,
        method: str | None = None,
        rules: Rules | None = None,
        options: Mapping[str, Option] = _NO_OPTIONS,
    ) -> dict[str, Scalar]:
        """The answers to its `find`; none if the change leaves nothing that can be solved."""
        changed = replace(problem, method=method or self.quick_method, options=options, rules=rules or Rules())
        try:
            _, working = analyse(changed).work_out(None)
        except (ProblemError, UndecidedError, InconsistentError, UnderdeterminedError, ZeroDivisionError):
            return {}
        return {r.name: working.found[r.quantity].value for r in changed.find if r.quantity in working.found}


def with_members(value: T, members: Mapping[Member, Member]) -> T:
    """A copy of a problem, or of any part of one, in which some members are others."""
    found: Any = value
    if isinstance(value, Member):
        found = members.get(value, value)
    elif is_dataclass(value) and not isinstance(value, type):
        parts = {field.name: with_members(getattr(value, field.name), members) for field in fields(value) if field.init}
        found = replace(value, **parts)
    elif isinstance(value, Loads):
        found = Loads(with_members(load, members) for load in value)
    elif type(value) is tuple:
        found = tuple(with_members(item, members) for item in found)
    result: T = found
    return result
