"""What the methods need to know of a structure before they start, each part worked out once."""

from __future__ import annotations

from ..caching import cached_property
from .layout import Layout, Movement
from .plastic.model import PlasticModel
from .redundants import Forces
from .stability import Counts
from .symmetry import SYMMETRIC, Mirror


class FrameModel:
    """A structure's layout and counts, with its redundants, symmetry and plastic model worked out on demand."""

    def __init__(self, layout: Layout, counts: Counts) -> None:
        self.layout, self.counts = layout, counts

    @cached_property
    def plastic(self) -> PlasticModel:
        return PlasticModel(self.layout.loading.problem)

    @cached_property
    def forces(self) -> Forces:
        return Forces(self.layout)

    @cached_property
    def mirror(self) -> Mirror:
        return Mirror(self.layout)

    @cached_property
    def is_balanced(self) -> bool:
        """Whether the frame's symmetry, and that of its loads, keeps it from swaying to one side."""
        return self.layout.planar and bool(self.layout.sways) and self.mirror.parity == SYMMETRIC

    @cached_property
    def sways(self) -> list[Movement]:
        """The independent sways, without those that symmetry rules out."""
        return self.layout.movements(rows=self.mirror.rows())[1] if self.is_balanced else self.layout.sways
