"""Checking a figure's labels. A figure is drawn only for an output that has pictures, so that is when it is checked."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from ..errors import ProblemError
from ..trace.blocks import Figure, Step
from ..trace.scene import Scene
from .lines import Checker


def _checked_scene(figure: Figure, checker: Checker) -> Scene:
    scene = figure.draw()
    faults = checker.labels(scene)
    if faults:
        raise ProblemError(
            f'the figure "{figure.caption}" cannot be drawn, since a label fails its check: {faults[0]}. '
            "This is a fault in the tutor: please report it with this problem."
        )
    return scene


def guard_figures(steps: Iterable[Step], checker: Checker) -> None:
    """Has each figure's labels checked whenever it is drawn. A figure with a wrong label is refused."""
    for step in steps:
        for index, block in enumerate(step.blocks):
            if type(block) is Figure:
                step.blocks[index] = block._replace(draw=partial(_checked_scene, block, checker))
