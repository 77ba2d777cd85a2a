"""What the flexibility matrix method needs from a primary structure: its element forces, and what causes them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...algebra import Scalar
from ...trace.blocks import Inline, MatrixName
from ...trace.matrices import Matrices
from ...trace.tree import Node
from ...trace.values import Value

TRANSFORMATION_STEP = ("force-transformation", "The force transformation matrices")


class JointLoad(NamedTuple):
    """A load's size, and the element forces under a unit of it, which depend on the geometry alone."""

    size: Node
    unit_forces: Sequence[Scalar]


class ElementForces(ABC):
    """The forces that do work, such as end moments and tensions. Every list has one entry for each, in one order."""

    titles: Sequence[Inline]
    compatibility_title: str

    @abstractmethod
    def joint_loads(self) -> list[JointLoad]:
        """Prints and draws the loads on the joints, numbered from 1."""

    @abstractmethod
    def introduce(self) -> list[Inline]:
        """Says what the element forces are, and returns the redundants' titles."""

    @abstractmethod
    def under_redundants(self) -> list[list[Scalar]]:
        """The element forces under a unit value of each redundant."""

    @abstractmethod
    def draw(self, index: int, forces: Sequence[Value]) -> None:
        """Draws the element forces under a unit value of one redundant."""

    @abstractmethod
    def flexibilities(self) -> Sequence[Mapping[int, Node]]:
        """States how the elements deform, and returns the rows of their flexibility matrix."""

    @abstractmethod
    def free_deformations(self) -> list[Node]:
        """Each element's deformation with no force in it."""

    @abstractmethod
    def keep(self, matrices: Matrices, formula: Node, redundants: MatrixName) -> None:
        """Prints the element forces that a formula gives, and keeps them as answers."""
