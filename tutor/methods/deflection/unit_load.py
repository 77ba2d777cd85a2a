"""The unit load method, for any displacement of a beam, a frame or a truss."""

from __future__ import annotations

from ...trace.formulas import letter
from ...trace.measures import Measure
from ...trace.tree import UNITY, Name
from ...trace.values import Value
from ..prose import series
from ..steps.cases import AddedLoad, Case, InternalForces, Label, Role, Target
from ..steps.virtual_work import PrimaryStructure, virtual_work


def unit_load(primary: PrimaryStructure, target: Target, head: Name, measure: Measure) -> Value:
    """Prints a displacement, times the drawn-out rigidity: the work of a unit load's forces on the real strains."""
    unit = unit_case(primary, target)
    real = primary.real_forces(unit)
    primary.script.why(
        "The external work of the unit action equals the internal work, so the displacement is the sum of {term} "
        "over the members. Here {real} is due to the real loads, as found above, and {unit} is due to the unit action.",
        term=primary.notation.displacement,
        real=letter(primary.notation.letters.real),
        unit=letter(primary.notation.letters.unit),
    )
    (product,) = primary.tabulate([real, unit], [(real, unit)])
    return virtual_work(primary, head, product, measure)


def unit_case(primary: PrimaryStructure, target: Target) -> InternalForces:
    """Prints and draws the forces that a unit load, or a unit couple, at the target causes."""
    script, notation = primary.script, primary.notation
    script.cite("unit-load")
    script.say(
        "To use virtual work, apply a unit {action} ({sense}) {place}.",
        action=target.action,
        sense=target.sense(primary.working.sense_word),
        place=target.place,
    )
    if primary.releases:
        script.why(
            "Any forces in equilibrium with it will do, so it acts on the determinate {structure} that is left by "
            "releasing {releases}.",
            structure=notation.structure,
            releases=series(map(primary.symbol, primary.releases)),
        )
    unit = primary.analyse(Case(loaded=False, added=AddedLoad(target, UNITY)), Label(Role.UNIT))
    primary.tie_to_equilibrium(unit, target)
    primary.draw(f"The {notation.forces} {notation.letters.unit} that the unit {target.action} causes.", unit, target)
    return unit
