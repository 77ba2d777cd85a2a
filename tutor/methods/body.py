"""One solution in progress for a kind of structure that is not made of joints and members."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ..model.problem import Request
from ..model.quantities import Named, Peak
from ..trace.blocks import Check, Inline
from ..trace.measures import Measure
from ..trace.scene import Scene
from ..trace.tree import Name
from .describing import asked_for
from .question import paragraph, traffic
from .working import Working


class BodyWorking(Working):
    title = ""

    def facts(self) -> Iterable[Inline]:
        """The sentences of the question, before what it asks."""
        raise NotImplementedError

    def draw(self) -> Scene:
        raise NotImplementedError

    def balance(self) -> list[Check]:
        """Prints the check of equilibrium, if there is one."""
        return []

    def question(self, task: str) -> Inline:
        """The wording of the question. With no task, only the data are stated."""
        if not task:
            return paragraph([*self.facts(), *traffic(self)])
        script, problem = self.script, self.problem
        extra = problem.unusual
        if "greatest tension" in task:
            extra.pop(Named("T_max"), None)
        if "greatest bending moments" in task:
            whole = self.structure.members[0].length
            extra = {
                key: own
                for key, own in extra.items()
                if not isinstance(key, Peak) or key.effect != "BM" or not key.sense or key.high - key.low != whole
            }
        asked = asked_for(script, extra.values())
        if "{}" in task:
            wanted = [script.words(f"Find {task}.", asked or self.unasked(task))]
        elif problem.influences and not problem.loads:
            wanted = [script.words("Find {}.", asked)]
        else:
            wanted = [(f"Find {task}.",), *[script.words("Find also {}.", asked)] * bool(extra)]
        return paragraph([*self.facts(), *traffic(self), *wanted])

    def unasked(self, task: str) -> str:
        if task.endswith("principle"):
            return "the influence line for H"
        return "the deflection of the crown" if getattr(self.problem.body, "hinges", 0) == 3 else "the reactions"

    def wants(self, *names: str) -> bool:
        return any(Named(name) == request.quantity for request in self.requests for name in names)

    def give(self, key: str, name: Name, measure: Measure) -> Name:
        return self.keep(Named(key), name, measure)

    def also_answer(self, *names: str) -> None:
        """Results that the working has found, which belong among the answers though they were not asked for."""
        for name in names:
            if (quantity := Named(name)) in self.found and not self.wants(name):
                self.requests.append(Request(name, replace(quantity, dimension=self.found[quantity].measure.dimension)))
