"""A loaded beam that stands for any structure, as the general theorems draw it."""

from __future__ import annotations

from collections.abc import Sequence

from ..figures.canvas import LEFT, RIGHT
from ..trace.scene import Scene
from .board import Board

LENGTH, ROW = 340.0, 128.0
Mark = tuple[float, str]  # a share of the span, and a label


def sag(at: float, t: float) -> float:
    """The deflection at `t` of a simple span under a load at `at`; one at the middle of both."""
    near, far = sorted((at, t))
    return 8 * near * (1 - far) * (1 - near**2 - (1 - far) ** 2)


def loadings(*states: tuple[str, Sequence[Mark], Sequence[Mark]]) -> Scene:
    """One deflected beam for each state: its name, its loads and the displacements to mark."""
    board = Board()
    for row, (name, loads, marks) in enumerate(states):
        _state(board, ROW * row * 1j, name, loads, marks)
    return board.scene


def _state(board: Board, start: complex, name: str, loads: Sequence[Mark], marks: Sequence[Mark]) -> None:
    def shape(t: float) -> float:
        return 50 * sum(sag(at, t) for at, _ in loads) / len(loads)

    board.beam(start, LENGTH, "pin roller", shape)
    board.write(start - 26, name, LEFT)
    for at, text in loads:
        board.force(start + LENGTH * at, text, length=36)
    for at, text in marks:
        board.drop(start + LENGTH * at, shape(at) - 2, text, RIGHT if at <= 0.5 else LEFT)
