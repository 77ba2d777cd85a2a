"""A suspension bridge: a parabolic cable, and a stiffening girder with two or three hinges."""

from __future__ import annotations

from ..influence.bridges import BridgeLines
from ..influence.finding import find_influences
from .bridge_working import PULL, BridgeWorking

__all__ = ["BridgeWorking", "solve"]


def solve(working: BridgeWorking, with_lines: bool = False) -> None:
    problem = working.problem
    with_lines = with_lines or bool(problem.influences or problem.traffic)
    if problem.loads or working.bridge.dead or problem.asked or not with_lines:
        working.solve()
    else:
        working.leave_unloaded()
    if with_lines:
        find_influences(working, BridgeLines, [PULL])
