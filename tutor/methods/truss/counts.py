"""A truss's counts, and the lengths of its bars."""

from __future__ import annotations

from ...algebra import Fraction
from ...algebra.functions import pythagoras
from ...mechanics.truss import dot
from ...model.quantities import Indeterminacy
from ...model.structure import RIGID
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.tree import Node, Num
from ..steps.sway import STRETCH, free_length
from .working import TrussWorking


def static_count(working: TrussWorking) -> None:
    script, truss = working.script, working.truss
    bars, reactions, joints = (Fraction(len(own)) for own in (truss.bars, truss.restraints, truss.points))
    m, r, j = script.let("s", m=bars, r=reactions, j=joints)
    script.say(
        "There are {} bars, {} reactions and {} joints, each with {} equations.",
        *(script.equals(m), script.equals(r), script.equals(j), "two" if truss.dimensions == 2 else "three"),
    )
    working.keep(Indeterminacy("Ds"), script.calc(script.name("D", "s"), m + r - truss.dimensions * j, PURE), PURE)
    script.why(
        "A count alone does not prove a truss stable. This one is: no joint can move unless a bar changes its length."
    )
    if truss.degree:
        inner = len(truss.bars) - len(truss.freedoms) + len(truss.loose_modes())
        spare = [
            f"{count} {noun}{'s' * (count > 1)} more than it needs ({word} indeterminacy)"
            for count, noun, word in ((truss.degree - inner, "reaction", "external"), (inner, "bar", "internal"))
            if count
        ]
        script.say("It has {}.", " and ".join(spare))


def kinematic_count(working: TrussWorking) -> None:
    script, truss = working.script, working.truss
    held = sum(hold.stiffness is RIGID for hold in truss.holds) + sum(bar.EA is RIGID for bar in truss.bars)
    j, r = script.let("k", j=Fraction(len(truss.points)), r=Fraction(held))
    script.say(
        "Each of the {} joints can move in {} ways, and rigid restraints take away {}.",
        script.equals(j),
        "two" if truss.dimensions == 2 else "three",
        script.equals(r),
    )
    working.keep(Indeterminacy("Dk"), script.calc(script.name("D", "k"), truss.dimensions * j - r, PURE), PURE)


def geometry(working: TrussWorking, every_bar: bool) -> None:
    """Each bar's projections and length, and unless `every_bar`, just the sloping ones with their cosines."""
    script, truss, axes = working.script, working.truss, "xyz"[: working.truss.dimensions]
    if not (bars := [bar for bar in truss.bars if every_bar or sum(map(bool, truss.runs[bar])) > 1]):
        return
    script.step("geometry", "The bars' lengths" if every_bar else "The sloping bars")
    script.why(
        "A bar's projections run from its first joint to its second, and its length is the root of the sum of their "
        "squares.{}",
        "" if every_bar else " Each projection over the length is the share of its force in that direction.",
    )
    rows, proofs = [], []
    for bar in bars:
        run = truss.runs[bar]
        cells = [working.number(part, True) for part in (*run, bar.length)]
        cells += [working.number(part / bar.length) for part in run if not every_bar]
        rows.append(Row(((bar.name,), *cells)))
        proofs.append(Relation(script.printed(Num(bar.length, True)) ** 2, Num(pythagoras(dot(run, run)))))
    titles: list[Node] = [*(letter(f"Δ{axis}") for axis in axes), letter("L")]
    titles += [letter(f"Δ{axis}") / letter("L") for axis in axes if not every_bar]
    header: tuple[Inline, ...] = (("Bar",), *((title,) for title in titles))
    script.add(Table((), header, tuple(rows), proofs=tuple(proofs)))


def free_stretches(working: TrussWorking) -> None:
    """Prints, once, how much each bar lengthens with no force in it."""
    script = working.script
    for bar in (bar for bar, free in working.truss.free.items() if free and bar not in working.stretches):
        script.why("A bar that is heated or made too long has a free lengthening {}:", letter("e"))
        working.stretches[bar] = script.calc(script.name("e", bar.name), free_length(working, [bar]), STRETCH)
