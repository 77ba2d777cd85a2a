"""A truss's degrees of indeterminacy, and the lengths of its bars."""

from __future__ import annotations

from ...algebra.functions import pythagoras
from ...mechanics.truss import dot
from ...model.quantities import Indeterminacy
from ...model.structure import RIGID, Member
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.tree import Node
from ...trace.values import Value, count, data, evaluated, geometry
from ..elements import free_lengthening
from ..steps.sway import STRETCH
from .working import TrussWorking

_DIMENSIONS = {2: "two", 3: "three"}


def static_count(working: TrussWorking) -> None:
    """Prints the degree of static indeterminacy, and how much of it is external."""
    script, truss = working.script, working.truss
    m, r, j = script.let("s", m=count(len(truss.bars)), r=count(len(truss.restraints)), j=count(len(truss.points)))
    script.say(
        "There are {bars} bars, {reactions} reactions and {joints} joints, each with {number} equilibrium equations.",
        bars=script.equals(m),
        reactions=script.equals(r),
        joints=script.equals(j),
        number=_DIMENSIONS[truss.dimensions],
    )
    degree = script.calc(script.name("D", "s"), m + r - truss.dimensions * j, PURE, proof=count(truss.degree))
    working.keep(Indeterminacy("Ds"), degree, PURE)
    script.why(
        "A count alone does not prove a truss stable. This one is: no joint can move unless a bar changes its length."
    )
    if not truss.degree:
        script.say("The truss is statically determinate.")
        return
    spare_bars = count(len(truss.bars) - len(truss.freedoms) + len(truss.loose_modes()))
    spare_reactions = evaluated(degree - spare_bars)
    if not spare_bars.value:
        script.say("The truss is statically indeterminate to degree {degree}, externally.", degree=spare_reactions)
    elif not spare_reactions.value:
        script.say("The truss is statically indeterminate to degree {degree}, internally.", degree=evaluated(degree))
    else:
        script.say(
            "The truss is statically indeterminate to degree {degree}: {external} externally, {internal} internally.",
            degree=evaluated(degree),
            external=spare_reactions,
            internal=spare_bars,
        )


def kinematic_count(working: TrussWorking) -> None:
    """Prints the degree of kinematic indeterminacy."""
    script, truss = working.script, working.truss
    rigid = sum(link.stiffness is RIGID for link in truss.links) + sum(not bar.is_extensible for bar in truss.bars)
    j, r = script.let("k", j=count(len(truss.points)), r=count(rigid))
    script.say(
        "Each of the {joints} joints has {number} degrees of freedom, and rigid restraints take away {restraints}.",
        joints=script.equals(j),
        number=_DIMENSIONS[truss.dimensions],
        restraints=script.equals(r),
    )
    working.keep(Indeterminacy("Dk"), script.calc(script.name("D", "k"), truss.dimensions * j - r, PURE), PURE)


def bar_geometry(working: TrussWorking, every_bar: bool) -> None:
    """Tabulates the projections and the length of `every_bar`, or else of the sloping ones, with their cosines."""
    script, truss, axes = working.script, working.truss, "xyz"[: working.truss.dimensions]
    bars = [bar for bar in truss.bars if every_bar or truss.slopes(bar)]
    if not bars:
        return
    script.step("geometry", "The bars' lengths" if every_bar else "The sloping bars")
    script.why(
        "A bar's projections on the axes are measured from its first joint to its second, and Pythagoras' theorem "
        "gives its length."
    )
    titles: list[Node] = [*(letter(f"Δ{axis}") for axis in axes), letter("L")]
    if not every_bar:
        script.why("Each projection over the length is a direction cosine, which resolves the bar's force that way.")
        titles += [letter(f"Δ{axis}") / letter("L") for axis in axes]
    rows, proofs = [], []
    for bar in bars:
        run = truss.runs[bar]
        projections, length = [data(part) for part in run], data(bar.length)
        values = [*projections, length]
        if not every_bar:
            values += [evaluated(projection / length) for projection in projections]
        rows.append(Row(((bar.name,), *map(working.cell, values))))
        proofs.append(Relation(script.printed(length) ** 2, geometry(pythagoras(dot(run, run)))))
    header: tuple[Inline, ...] = (("Bar",), *((title,) for title in titles))
    script.add(Table((), header, tuple(rows), proofs=tuple(proofs)))


def free_stretches(working: TrussWorking) -> dict[Member, Value]:
    """How much the bars lengthen with no force in them, where they do. Each is printed the first time."""
    script = working.script
    for bar, free in working.truss.free.items():
        if free and bar not in working.stretches:
            script.why("A bar that is heated or made too long has a free lengthening {e}:", e=letter("e"))
            formula = free_lengthening(script, working.problem.loads.on(bar).free_strains)
            working.stretches[bar] = script.calc(script.name("e", bar.name), formula, STRETCH)
    return working.stretches
