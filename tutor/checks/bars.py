"""Holding the answers for a bar of finite elements to the reference solver."""

from __future__ import annotations

from dataclasses import replace

from ..algebra import ZERO, Scalar
from ..algebra.roots import Root
from ..model import quantities as q
from ..model.bodies import Bar
from ..model.loads import DistributedLoad
from ..model.problem import Problem
from ..model.structure import RIGHT, RIGID
from .comparison import Comparison
from .reference.frame import Reference


class BarComparison(Comparison):
    """The same bar as a beam that is held against everything but stretching."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert isinstance(problem.body, Bar)
        bar = problem.body
        joints = {
            name: replace(joint, support=replace(joint.support, y=RIGID, rotation=RIGID))
            for name, joint in problem.structure.joints.items()
        }
        weights = [
            DistributedLoad(member, ZERO, member.length, bar.weight * area, bar.weight * area, RIGHT)
            for member, area, _ in bar.elements
        ]
        held = replace(problem.structure, joints=joints)
        reference = Reference(replace(problem, structure=held).with_loads([*problem.loads, *weights]))
        self.values: dict[q.Quantity, Scalar] = {}
        for name in joints:
            self.values[q.Named(f"u_{name}")] = reference.movement(name).x
            self.values[q.Named(f"R_{name}")] = reference.reaction("H", name)
        for member, area, _ in bar.elements:
            tension = reference.at("AF", q.Section(member, member.length / 2, "right"))
            self.values[q.Named(f"stress_{member.start}")] = tension / area

    def known(self, quantity: q.Quantity) -> Root | None:
        return Root(self.values[quantity])

    def largest(self, kind: str) -> float:
        return 0.0
