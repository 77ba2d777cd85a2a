"""One solution of a truss in progress."""

from __future__ import annotations

from functools import partial

from ...algebra import Scalar
from ...figures.truss import bar_forces
from ...mechanics.redundants import Redundant, symbol_of
from ...mechanics.truss import Freedom, SupportLink, Truss, tension
from ...model.problem import Option
from ...model.quantities import EndAxialForce, Reaction
from ...model.structure import RIGID, Member
from ...model.units import FORCE
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter
from ...trace.measures import RIGHTWARD, TENSION, UPWARD, Measure
from ...trace.tree import Name, Node, add
from ...trace.values import Value, data, evaluated, geometry, named
from ..rigidity import Rigidity
from ..steps.resultants import scaled
from ..working import Working

_MEASURES = {"H": RIGHTWARD, "V": UPWARD, "N": TENSION, "Z": Measure(FORCE, ("along +z", "along −z"))}


class TrussWorking(Working):
    """The script of a truss, with the forces and the movements found so far."""

    def __init__(self, truss: Truss, redundants: Option | None = None) -> None:
        super().__init__(truss.problem)
        self.truss, self.redundants = truss, redundants
        springs = [link.stiffness for link in truss.links if link.stiffness is not RIGID]
        self.rigidity = Rigidity.axial(self.script, truss.bars, springs)
        self.forces: dict[Redundant, Value] = {}
        self.moves: dict[Freedom, Value] = {}  # along the axes, where the method finds them
        self.releases: list[Redundant] | None = None  # the redundants, once they are chosen
        self.stretches: dict[Member, Value] = {}  # when free

    def symbol(self, force: Redundant) -> tuple[str, str, Measure]:
        """A force's letter, its subscript and its measure."""
        base, sub = symbol_of(force)
        return base, sub, _MEASURES[base]

    def name(self, force: Redundant) -> Name:
        return self.script.name(*symbol_of(force))

    def values(self) -> dict[Redundant, Scalar]:
        """The forces as plain numbers, for a check or a choice."""
        return {force: name.value for force, name in self.forces.items()}

    def force_in(self, link: SupportLink) -> Value:
        """The force along one restraint of a support, from the reactions."""
        return evaluated(add(geometry(share) * self.forces[force] for force, share in link.force.items()))

    def keep_force(self, force: Redundant, value: Value) -> None:
        """Takes a bar's tension, for both its ends, or a reaction, with its horizontal part at a sloping roller."""
        script = self.script
        self.forces[force] = value
        self.keep(force, value, self.symbol(force)[2])
        if isinstance(force, EndAxialForce):
            opposite = force.end.opposite
            self.keep(EndAxialForce(opposite), named(script.name("N", str(opposite)), value), TENSION)
        elif isinstance(force, Reaction) and force.component == "V" and self.truss.restraints[force][0]:
            lead = (f"The reaction at {force.joint} acts along its support's axis:",)
            formula = scaled(self, value, self.truss.restraints[force][0])
            horizontal = script.calc(script.name("H", force.joint), formula, RIGHTWARD, lead)
            self.keep(Reaction("H", force.joint), horizontal, RIGHTWARD)

    def cell(self, value: Node, extra: int = 0) -> Inline:
        """A Value as a table's cell, with some `extra` figures."""
        return (self.script.printed(value, numbers=True, extra=extra),)

    def length_and_rigidity(self, bar: Member) -> tuple[Inline, Inline]:
        """Two cells of a table of bars."""
        length = self.cell(data(bar.length), extra=1)
        if not bar.is_extensible:
            return length, ("rigid",)
        return length, (self.script.printed(self.rigidity.of(bar)),)

    def summary(self) -> None:
        """Prints the table of bar forces, and draws them on the truss."""
        script = self.script
        script.step("bar-forces", "The forces in the bars")
        forces: dict[Redundant, Node] = {tension(bar): self.forces[tension(bar)] for bar in self.truss.bars}
        rows = []
        for bar, force in zip(self.truss.bars, forces.values(), strict=True):
            nature = script.lettering.direction(force, TENSION) if force.evaluate() else "no force"
            rows.append(Row(((bar.name,), self.cell(force), (nature,))))
        label = script.units.label(FORCE)
        unit = f" ({label})" if label and script.typesetter.plain else ""
        script.add(Table((), (("Bar",), (letter("N"), unit), ("Nature",)), tuple(rows)))
        caption = f"The bar forces{unit}. A tie (T) is thin, a strut (C) is thick, and a bar with no force is dashed."
        script.figure(caption, partial(bar_forces, script.lettering, self.truss, forces), uses=forces.values())
