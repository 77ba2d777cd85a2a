"""A loaded beam that stands for any structure, as the general theorems draw it."""

from __future__ import annotations

from collections.abc import Sequence

from ...figures.canvas import DOWN, LEFT, RIGHT, UP
from ...trace.scene import Point, Scene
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


def cantilevers(*states: tuple[str, str, str, Point]) -> Scene:
    """One cantilever for each state: its name, its uniform load's label, and its tip force's label and way."""
    board = Board()
    for row, (name, spread, force, way) in enumerate(states):
        start = 96j * row
        board.beam(start, LENGTH, "fixed free")
        board.write(start - 26, name, LEFT)
        board.write(start + 12 + 4j, "A", DOWN)
        board.write(start + LENGTH + 4, "B", RIGHT)
        if spread:
            board.spread(start, LENGTH, spread)
        if force:
            board.force(start + LENGTH, force, way, length=36)
    board.measure(start + 76j, start + LENGTH + 76j, "$L$", UP)
    return board.scene


def with_a_unit_load() -> Scene:
    """A simple span under a uniform load, and again under a unit load at its middle."""
    board = Board()
    for start in (0j, 110j):
        board.beam(start, LENGTH, "pin roller")
        for name, share, side in (("A", 0, LEFT), ("C", 0.5, DOWN), ("B", 1, RIGHT)):
            board.write(start + LENGTH * share + 6 * side, name, side)
    board.spread(0j, LENGTH, "$w$")
    board.force(LENGTH / 2 + 110j, "1", length=36)
    board.measure(166j, LENGTH + 166j, "$L$")
    return board.scene
