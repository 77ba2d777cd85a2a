"""The record of each method, in a file of the method's name. `tutor/registry.py` lists them."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from ...mechanics.frame_model import FrameModel
    from ...mechanics.truss import Truss
    from ...model.problem import Problem
    from ...registry import Procedure
    from ..arches.working import ArchWorking
    from ..cables.bridge_working import BridgeWorking
    from ..cables.working import CableWorking
    from ..cross_section import SectionWorking
    from ..curved_in_plan import RingWorking
    from ..frame_working import FrameWorking
    from ..stiffness.axial_bar import BarWorking
    from ..truss.working import TrussWorking

# For each kind of structure: what a refusal and a size are given, and what the solution is given.
ForFrames: TypeAlias = "Procedure[FrameModel, FrameWorking]"
ForTrusses: TypeAlias = "Procedure[Truss, TrussWorking]"
ForArches: TypeAlias = "Procedure[Problem, ArchWorking]"
ForCables: TypeAlias = "Procedure[Problem, CableWorking]"
ForBridges: TypeAlias = "Procedure[Problem, BridgeWorking]"
ForRings: TypeAlias = "Procedure[Problem, RingWorking]"
ForBars: TypeAlias = "Procedure[Problem, BarWorking]"
ForSections: TypeAlias = "Procedure[Problem, SectionWorking]"
