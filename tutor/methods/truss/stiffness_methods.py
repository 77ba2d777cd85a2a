"""A truss by the direct stiffness method, or by J = AᵀKA."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ...algebra import ONE, ZERO, Scalar, total
from ...algebra.linear import accumulate
from ...errors import listing
from ...figures.truss import numbered_freedoms
from ...mechanics.truss import Hold, Triple, Truss, dot, tension
from ...model.quantities import Reaction
from ...model.structure import RIGID, Member, Vector
from ...model.units import FORCE
from ...trace.blocks import Inline, MatrixName
from ...trace.formulas import letter
from ...trace.matrices import Matrices
from ...trace.measures import TENSION, Measure
from ...trace.tree import Name, Node, Num, add
from ..displacement.numbering import labels
from ..steps.resultants import scaled
from .counts import free_stretches, geometry
from .statics import Statics, real_loads
from .working import TrussWorking

MOST_IN_FULL = 8  # bars whose k and T are each written out
MOST_TO_SHOW_WHOLE = 12


class _Freedom(NamedTuple):
    joint: str
    axis: Triple
    hold: Hold | None

    @property
    def is_held(self) -> bool:
        return self.hold is not None and self.hold.stiffness is RIGID


def _freedoms(truss: Truss) -> list[_Freedom]:
    """The free ones first. At a sloping support they are along its own axes."""
    found = []
    for name, joint in truss.structure.joints.items():
        x, y = joint.support.x_axis
        axes = [truss.spread(joint.support.x_axis), truss.spread(Vector(-y, x)), *truss.axes[2:]]
        found += [
            _Freedom(name, axis, next((h for h in truss.holds if (h.joint, h.axis) == (name, axis)), None))
            for axis in axes
        ]
    return sorted(found, key=lambda freedom: freedom.is_held)


def refusal(truss: Truss) -> str | None:
    if rigid := [bar.name for bar in truss.bars if bar.EA is RIGID]:
        return f"{rigid[0]} is rigid, so it has no stiffness matrix"
    return None if size(truss) else "no joint can move, so there is no displacement to find"


def size(truss: Truss) -> int:
    return sum(not freedom.is_held for freedom in _freedoms(truss))


class _Stiffness:
    def __init__(self, working: TrussWorking, with_supports: bool) -> None:
        self.working, self.work, self.truss, self.matrices = (
            working,
            working.work,
            working.truss,
            Matrices(working.work),
        )
        work, truss = self.work, self.truss
        self.freedoms, self.free = _freedoms(truss), size(truss)
        self.labels = labels(len(self.freedoms))
        self.values = [dot(own.axis, truss.settlements[own.joint]) if own.is_held else ZERO for own in self.freedoms]
        geometry(working, every_bar=False)
        work.step("coordinates", "Coordinates")
        turned = " At a sloping support they are along its own axes." * any(
            j.support.angle for j in truss.structure.supported
        )
        held = " Those that the supports prescribe come last." * with_supports
        work.say(
            "The joints' movements are numbered as in the figure, and the first {} are unknown.{}{}",
            str(self.free),
            held,
            turned,
        )
        drawn = [own[:2] for own in self.freedoms[: None if with_supports else self.free]]
        work.figure(
            "The coordinates, in their positive senses.", partial(numbered_freedoms, work.lettering, truss, drawn)
        )

    def cosines(self, bar: Member) -> dict[int, Scalar]:
        """How far each freedom of its joints moves that end along it."""
        return {
            j: dot(own.axis, self.truss.runs[bar]) / bar.length
            for end in bar.ends[0]
            for j, own in enumerate(self.freedoms)
            if own.joint == end
        }

    def stretch(self, bar: Member) -> dict[int, Scalar]:
        return {j: -c if self.freedoms[j].joint == bar.start else c for j, c in self.cosines(bar).items()}

    def stiffness(self, bar: Member) -> Scalar:
        assert bar.EA is not RIGID
        return bar.EA / bar.length

    def loads(self) -> list[Scalar]:
        return [dot(own.axis, self.truss.load(own.joint)) for own in self.freedoms]

    def keep_moves(self) -> None:
        for joint, axis in self.truss.freedoms:
            self.working.moves[joint, axis] = total(
                f.axis[axis] * value for f, value in zip(self.freedoms, self.values, strict=True) if f.joint == joint
            )

    def reactions_from_the_joints(self) -> None:
        working = self.working
        if waiting := [reaction for reaction in self.truss.restraints if reaction not in working.forces]:
            if self.work.steps[-1].id != "reactions":
                self.work.step("reactions", "Reactions")
            statics = Statics(self.truss, working.forces).joints()
            solver = statics.solver(working, real_loads(self.truss), working.forces, final=True)
            for reaction in waiting:
                name = solver[reaction]
                assert isinstance(name, Name)
                working.keep_force(reaction, name)


def direct_stiffness(working: TrussWorking) -> None:
    method, work, truss, unit = _Stiffness(working, True), working.work, working.truss, working.rigidity.unit
    matrices, titles, count, free = method.matrices, method.labels, len(method.freedoms), method.free
    work.step("member-matrices", "The bars' matrices", uses=("truss-element",))
    working.rigidity.state()
    work.why(
        "Along itself a bar has the stiffness {}. The rows of {} are the cosines that turn its joints' freedoms into "
        "the movements of its two ends along it.",
        *(letter("EA") / letter("L"), letter("T")),
    )
    whole: list[dict[int, Scalar]] = [{} for _ in range(count)]
    for index, bar in enumerate(truss.bars):
        stretch, stiffness, places = method.stretch(bar), method.stiffness(bar), list(method.cosines(bar))
        columns, head = [titles[j] for j in places], Name("K", bar.name)
        if index < (len(truss.bars) if len(truss.bars) <= MOST_IN_FULL else 2):
            work.heading("Bar {}", bar.name)
            ends: list[Inline] = [(letter("u", joint),) for joint in bar.ends[0]]
            k = matrices.given(
                Name("k", bar.name), ends, ends, [{0: stiffness, 1: -stiffness}, {0: -stiffness, 1: stiffness}], unit
            )
            rows = [
                {i: c for i, (j, c) in enumerate(method.cosines(bar).items()) if method.freedoms[j].joint == joint}
                for joint in bar.ends[0]
            ]
            T = matrices.given(Name("T", bar.name), ends, columns, rows)
            matrices.calc(head, T.T * k * T, columns, columns, unit)
        else:
            work.why("The other bars go the same way.")
            matrices.given(
                head,
                columns,
                columns,
                [{i: stretch[a] * stretch[b] * stiffness for i, b in enumerate(places)} for a in places],
                unit,
            )
        for j, share in stretch.items():
            accumulate(whole[j], stretch, share * stiffness)

    work.step("assembly", "Assembly")
    work.why("Each bar's entries are added into the rows and columns of the same numbers.")
    extra: dict[int, Scalar] = {}
    for j, own in enumerate(method.freedoms):
        if own.hold and own.hold.stiffness is not RIGID:
            work.say(
                "The spring at {} adds its stiffness, {}, at {}.", own.joint, Num(own.hold.stiffness, True), titles[j]
            )
            accumulate(whole[j], {j: own.hold.stiffness})
            extra[j] = own.hold.stiffness * dot(own.axis, truss.settlements[own.joint])
    if count <= MOST_TO_SHOW_WHOLE:
        matrices.given(Name("K"), titles, titles, whole, unit)
    based = any(extra.values())
    free_stretches(working)
    for bar, stretch_of in working.stretches.items():
        work.why(
            "Held to its length, such a bar pushes its joints apart with {}.", letter("EA") * letter("e") / letter("L")
        )
        push = work.calc(
            Name("f", bar.name),
            Num(method.stiffness(bar) * bar.length, True) * stretch_of / Num(bar.length, True),
            Measure(FORCE),
            names=False,
        )
        accumulate(extra, method.stretch(bar), push.value)
    net = matrices.vector(Name("F" if any(extra.values()) else "P"), titles, method.loads(), lead=("The loads:",))
    if any(extra.values()):
        causes = ["those pushes"] * bool(working.stretches) + ["the push from a spring whose base moves"] * based
        pushes = matrices.vector(
            Name("F⁰"),
            titles,
            [extra.get(j, ZERO) for j in range(count)],
            lead=(f"{listing(causes).capitalize()}:",),
        )
        net = matrices.calc(Name("P"), net + pushes, titles)
    loads = matrices.entries(net)

    def part(sub: str) -> MatrixName:
        rows, columns = (range(free) if own == "f" else range(free, count) for own in sub)
        entries = [{j - columns.start: value for j, value in whole[i].items() if j in columns} for i in rows]
        return matrices.given(
            Name("K", sub), titles[rows.start : rows.stop], titles[columns.start : columns.stop], entries, unit
        )

    work.step("displacements-found", "Partition, and the displacements")
    work.why("The free freedoms (f) are parted from those that the supports restrain (r).")
    inverse = matrices.invert(part("ff"), working.rigidity.inverse)
    known: Node = matrices.vector(Name("P", "f"), titles[:free], loads[:free])
    settled = (
        matrices.vector(Name("d", "r"), titles[free:], method.values[free:], lead=("The supports' movements:",))
        if any(method.values)
        else None
    )
    moves = matrices.calc(
        Name("d", "f"),
        inverse * (known - part("fr") * settled if settled else known),
        titles[:free],
        unit=working.rigidity.inverse,
    )
    method.values[:free] = matrices.entries(moves)
    method.keep_moves()

    work.step("bar-forces-found", "Bar forces")
    work.why(
        "A bar's tension is {} times its stretch, less any that is free. The stretch is its cosines times its ends' "
        "movements.",
        letter("EA") / letter("L"),
    )
    if working.rigidity.node:
        work.why("The movements are taken times {}, as printed above, so that factor cancels.", working.rigidity.node)
    scale = working.rigidity.value
    for bar in truss.bars:
        terms = [
            scaled(working, Num(method.values[j] * scale), share)
            for j, share in method.stretch(bar).items()
            if share and method.values[j]
        ]
        terms += [-(Num(scale, True) * working.stretches[bar])] if bar in working.stretches else []
        formula = Num(method.stiffness(bar) * bar.length / scale, True) * add(terms) / Num(bar.length, True)
        working.keep_force(tension(bar), work.calc(working.name(tension(bar)), formula, TENSION, names=False))

    if free < count:
        work.step("reactions", "Reactions")
        terms = [part("rf") * moves, *([part("rr") * settled] if settled else [])]
        terms += [-matrices.vector(Name("P", "r"), titles[free:], loads[free:])] if any(loads[free:]) else []
        for j, value in enumerate(matrices.entries(matrices.calc(Name("R"), add(terms), titles[free:])), free):
            own = method.freedoms[j]
            if own.axis in truss.axes:
                reaction = Reaction("HVZ"[truss.axes.index(own.axis)], own.joint)
                working.keep_force(
                    reaction,
                    work.calc(working.name(reaction), Name("R", str(j + 1), value), working.symbol(reaction)[2]),
                )
    matrices.settle()
    method.reactions_from_the_joints()


def stiffness_matrix(working: TrussWorking) -> None:
    method, work, truss, rigidity = _Stiffness(working, False), working.work, working.truss, working.rigidity
    matrices, free, columns = method.matrices, method.free, method.labels[: method.free]
    elements = [(bar.name, method.stretch(bar), method.stiffness(bar), truss.free[bar]) for bar in truss.bars]
    for j, own in enumerate(method.freedoms):
        if own.hold and own.hold.stiffness is not RIGID:
            elements.append(
                (f"spring {own.joint}", {j: ONE}, own.hold.stiffness, dot(own.axis, truss.settlements[own.joint]))
            )
    rows: list[Inline] = [(name,) for name, *_ in elements]
    work.step("element-matrices", "The transformation and element stiffness matrices", ("bar-element",))
    rigidity.state()
    work.why(
        "Column j of {} lists the bars' stretches when coordinate j alone has a unit value. A stretch gives a "
        "tension of {} times it.",
        letter("A"),
        letter("EA") / letter("L"),
    )
    A = matrices.given(
        Name("A"), rows, columns, [{j: c for j, c in stretch.items() if j < free} for _, stretch, _, _ in elements]
    )
    K = matrices.given(
        Name("K"), rows, rows, [{i: stiffness} for i, (_, _, stiffness, _) in enumerate(elements)], rigidity.unit
    )
    work.step("structure-stiffness", "The structure's stiffness matrix, and the displacements")
    J = matrices.calc(Name("J"), A.T * K * A, columns, columns, rigidity.unit)
    net: Node = matrices.vector(Name("W*"), columns, method.loads()[:free], lead=("The loads:",))
    strains = [total(c * method.values[j] for j, c in stretch.items()) - loose for _, stretch, _, loose in elements]
    if any(strains):
        free_stretches(working)
        e = matrices.vector(
            Name("e"), rows, strains, lead=("With every coordinate at zero, the stretches beyond those that are free:",)
        )
        locked = matrices.calc(Name("μ"), K * e, rows)
        net = net - matrices.calc(Name("W⁰"), A.T * locked, columns)
    delta = matrices.calc(Name("Δ"), matrices.invert(J, rigidity.inverse) * net, columns, unit=rigidity.inverse)
    method.values[:free] = matrices.entries(delta)
    method.keep_moves()
    work.step("bar-forces-found", "Bar forces")
    forces = matrices.calc(Name("N"), locked + K * A * delta if any(strains) else K * A * delta, rows)
    matrices.settle()
    for bar, value in zip(truss.bars, matrices.entries(forces), strict=False):
        working.keep_force(tension(bar), working.name(tension(bar)).bound(value))
    method.reactions_from_the_joints()
