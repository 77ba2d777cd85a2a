"""Inclined loads, as their components."""

from __future__ import annotations

from ...algebra import Scalar, Symbolic
from ...algebra.functions import cos, sin
from ...model import loads as model
from ...model.units import FORCE, INTENSITY
from ...trace.measures import RIGHTWARD, UPWARD
from ...trace.tree import Call, Name, Num, Use
from ..working import Working


def resolve_inclined_loads(working: Working) -> None:
    work = working.work
    for load in working.problem.loads:
        if not isinstance(load, model.JointForce | model.PointLoad | model.DistributedLoad):
            continue
        if load.angle is None or not (load.direction.x and load.direction.y):
            continue
        if work.steps[-1].id != "resolving":
            work.step("resolving", "Components of the inclined loads")
        spread = isinstance(load, model.DistributedLoad)
        where = f"at {load.joint}" if isinstance(load, model.JointForce) else f"on {load.member.name}"
        sizes = (load.first, load.last) if isinstance(load, model.DistributedLoad) else (load.size,)
        angle: Scalar = load.angle if isinstance(load.angle, Symbolic) else min(load.angle % 180, -load.angle % 180)
        for size in dict.fromkeys(size for size in sizes if size):
            dimension = INTENSITY if spread else FORCE
            work.say("{} {}:", work.amount(size, dimension, given=True), where)
            for sub, call, part, measure in (
                ("v", Call("sin", Num(angle, True), sin(angle)), -load.direction.y, UPWARD.reversed()),
                ("h", Call("cos", Num(angle, True), cos(angle)), load.direction.x, RIGHTWARD),
            ):
                formula = (1 if part == call.value else -1) * (Num(size, True) * call)
                work.calc(
                    Name("w" if spread else "W", sub, use=Use.LETTER), formula, measure._replace(dimension=dimension)
                )
