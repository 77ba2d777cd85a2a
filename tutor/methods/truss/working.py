"""One solution of a truss in progress."""

from __future__ import annotations

from functools import partial

from ...algebra import Scalar, total
from ...figures.truss import bar_forces
from ...mechanics.redundants import Redundant, symbol_of
from ...mechanics.truss import Freedom, Hold, Truss, tension
from ...model.problem import Option
from ...model.quantities import EndAxialForce, Reaction
from ...model.structure import RIGID, Member
from ...model.units import FORCE
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter
from ...trace.measures import RIGHTWARD, TENSION, UPWARD, Measure
from ...trace.tree import Name, Node, Num
from ..rigidity import Rigidity
from ..steps.resultants import scaled
from ..working import Working

_MEASURES = {"H": RIGHTWARD, "V": UPWARD, "N": TENSION, "Z": Measure(FORCE, ("along +z", "along −z"))}


class TrussWorking(Working):
    def __init__(self, truss: Truss, redundants: Option | None = None) -> None:
        super().__init__(truss.problem)
        self.truss, self.redundants = truss, redundants
        springs = [hold.stiffness for hold in truss.holds if hold.stiffness is not RIGID]
        rigidities = {bar.name: bar.EA for bar in truss.bars if bar.EA is not RIGID}
        self.rigidity = Rigidity(self.script, "EA", rigidities, springs)
        self.forces: dict[Redundant, Name] = {}
        self.moves: dict[Freedom, Scalar] = {}  # along the axes, where the method finds them
        self.releases: list[Redundant] | None = None  # the redundants, once they are chosen
        self.stretches: dict[Member, Node] = {}  # when free

    def symbol(self, force: Redundant) -> tuple[str, str, Measure]:
        base, sub = symbol_of(force)
        return base, sub, _MEASURES[base]

    def name(self, force: Redundant) -> Name:
        return self.script.name(*symbol_of(force))

    def values(self) -> dict[Redundant, Scalar]:
        return {force: name.value for force, name in self.forces.items()}

    def force_in(self, hold: Hold) -> Scalar:
        return total(share * self.forces[force].value for force, share in hold.force.items())

    def keep_force(self, force: Redundant, name: Name) -> None:
        self.forces[force] = self.keep(force, name, self.symbol(force)[2])
        if isinstance(force, EndAxialForce):
            opposite = force.end.opposite
            self.keep(EndAxialForce(opposite), self.script.name("N", str(opposite)).bound(name.value), TENSION)
        elif isinstance(force, Reaction) and force.component == "V" and (lean := self.truss.restraints[force][0]):
            lead = (f"The reaction at {force.joint} acts along its support's axis:",)
            part = self.script.calc(self.script.name("H", force.joint), scaled(self, name, lean), RIGHTWARD, lead)
            self.keep(Reaction("H", force.joint), part, RIGHTWARD)

    def number(self, value: Scalar, given: bool = False, extra: int = 0) -> Inline:
        return (self.script.printed(Num(value, given), extra=extra),)

    def length_and_rigidity(self, bar: Member) -> tuple[Inline, Inline]:
        """Two cells of a table."""
        rigidity = ("rigid",) if bar.EA is RIGID else (self.script.printed(self.rigidity.of(bar)),)
        return self.number(bar.length, True, 1), rigidity

    def summary(self) -> None:
        script, values = self.script, self.values()
        script.step("bar-forces", "The forces in the bars")
        rows = []
        for bar in self.truss.bars:
            name = self.forces[tension(bar)]
            nature = {1: "tension", -1: "compression", 0: "no force", None: ""}[self.ordering.sign(name.value)]
            rows.append(Row(((bar.name,), self.number(name.value), (nature,))))
        unit = f" ({own})" if script.typesetter.plain and (own := script.units.label(FORCE)) else ""
        script.add(Table((), (("Bar",), (letter("N"), unit), ("Nature",)), tuple(rows)))
        caption = f"The bar forces{unit}. A tie (T) is thin, a strut (C) is thick, and a bar with no force is dashed."
        script.figure(caption, partial(bar_forces, script.lettering, self.truss, values))
