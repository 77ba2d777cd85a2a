"""A truss by the direct stiffness method, or by J = AᵀKA."""

from __future__ import annotations

from collections.abc import Iterator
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
from ...trace.values import evaluated
from ..displacement.numbering import labels
from ..steps.resultants import scaled
from .counts import bar_geometry, free_stretches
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
        script, truss = working.script, working.truss
        self.working, self.script, self.truss, self.matrices = working, script, truss, Matrices(script)
        self.freedoms, self.free = _freedoms(truss), size(truss)
        self.labels = labels(len(self.freedoms))
        self.values = [dot(own.axis, truss.settlements[own.joint]) if own.is_held else ZERO for own in self.freedoms]
        bar_geometry(working, every_bar=False)
        script.step("coordinates", "Coordinates")
        unknown = "is" if self.free == 1 else f"{self.free} are"
        held = " Those that the supports prescribe come last." if with_supports else ""
        sloping = any(joint.support.angle for joint in truss.structure.supported)
        turned = " At a sloping support they are along its own axes." if sloping else ""
        script.say(
            "The joints' movements are numbered as in the figure, and the first {} unknown.{}{}", unknown, held, turned
        )
        drawn = [own[:2] for own in self.freedoms if with_supports or not own.is_held]
        script.figure(
            "The coordinates, in their positive senses.", partial(numbered_freedoms, script.lettering, truss, drawn)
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

    def springs(self) -> Iterator[tuple[int, Scalar, Scalar]]:
        """Each one's freedom, its stiffness, and how far its base moves."""
        for j, own in enumerate(self.freedoms):
            if own.hold and own.hold.stiffness is not RIGID:
                yield j, own.hold.stiffness, dot(own.axis, self.truss.settlements[own.joint])

    def loads(self) -> list[Scalar]:
        return [dot(own.axis, self.truss.load(own.joint)) for own in self.freedoms]

    def keep_moves(self) -> None:
        for joint, axis in self.truss.freedoms:
            self.working.moves[joint, axis] = evaluated(
                Num(
                    total(
                        f.axis[axis] * value
                        for f, value in zip(self.freedoms, self.values, strict=True)
                        if f.joint == joint
                    )
                )
            )

    def reactions_from_the_joints(self) -> None:
        working = self.working
        if waiting := [reaction for reaction in self.truss.restraints if reaction not in working.forces]:
            self.script.within("reactions", "Reactions")
            statics = Statics(self.truss, working.forces).joints()
            solver = statics.solver(working, real_loads(self.truss), working.forces, final=True)
            for reaction in waiting:
                name = solver[reaction]
                assert isinstance(name, Name)
                working.keep_force(reaction, name)


class _DirectStiffness(_Stiffness):
    def __init__(self, working: TrussWorking) -> None:
        super().__init__(working, with_supports=True)
        self.whole: list[dict[int, Scalar]] = [{} for _ in self.freedoms]  # the structure's matrix

    def solve(self) -> None:
        self._bar_matrices()
        self._assemble()
        loads = self._net_loads()
        moves, settled = self._displacements(loads)
        self._bar_forces()
        if self.free < len(self.freedoms):
            self._reactions(loads, moves, settled)
        self.matrices.settle()
        self.reactions_from_the_joints()

    def _bar_matrices(self) -> None:
        script, matrices, bars, unit = self.script, self.matrices, self.truss.bars, self.working.rigidity.unit
        script.step("member-matrices", "The bars' matrices", uses=("truss-element",))
        self.working.rigidity.state()
        script.why(
            "Along itself a bar has the stiffness {}. The rows of {} are the cosines that turn its joints' freedoms "
            "into the movements of its two ends along it.",
            *(letter("EA") / letter("L"), letter("T")),
        )
        for index, bar in enumerate(bars):
            stretch, stiffness = self.stretch(bar), self.stiffness(bar)
            columns, head = [self.labels[j] for j in stretch], Name("K", bar.name)
            if len(bars) <= MOST_IN_FULL or index < 2:
                script.heading("Bar {}", bar.name)
                ends: list[Inline] = [(letter("u", joint),) for joint in bar.ends[0]]
                rows = [{0: stiffness, 1: -stiffness}, {0: -stiffness, 1: stiffness}]
                k = matrices.given(Name("k", bar.name), ends, ends, rows, unit)
                rows = [
                    {i: c for i, (j, c) in enumerate(self.cosines(bar).items()) if self.freedoms[j].joint == joint}
                    for joint in bar.ends[0]
                ]
                T = matrices.given(Name("T", bar.name), ends, columns, rows)
                matrices.calc(head, T.T * k * T, columns, columns, unit)
            else:
                script.why("The other bars go the same way.")
                rows = [{i: a * b * stiffness for i, b in enumerate(stretch.values())} for a in stretch.values()]
                matrices.given(head, columns, columns, rows, unit)
            for j, share in stretch.items():
                accumulate(self.whole[j], stretch, share * stiffness)

    def _assemble(self) -> None:
        script, titles = self.script, self.labels
        script.step("assembly", "Assembly")
        script.why("Each bar's entries are added into the rows and columns of the same numbers.")
        for j, stiffness, _ in self.springs():
            joint = self.freedoms[j].joint
            script.say("The spring at {} adds its stiffness, {}, at {}.", joint, Num(stiffness, True), titles[j])
            accumulate(self.whole[j], {j: stiffness})
        if len(self.freedoms) <= MOST_TO_SHOW_WHOLE:
            self.matrices.given(Name("K"), titles, titles, self.whole, self.working.rigidity.unit)

    def _net_loads(self) -> list[Scalar]:
        """With the pushes of the bars that do not fit, and of the springs whose bases move."""
        working, script, matrices, titles = self.working, self.script, self.matrices, self.labels
        pushes = {j: stiffness * moved for j, stiffness, moved in self.springs()}
        causes = ["the push from a spring whose base moves"] if any(pushes.values()) else []
        free_stretches(working)
        for bar, free in working.stretches.items():
            EA, e, L = map(letter, ("EA", "e", "L"))
            script.why("Held to its length, such a bar pushes its joints apart with {}.", EA * e / L)
            formula = Num(self.stiffness(bar) * bar.length, True) * free / Num(bar.length, True)
            push = script.calc(Name("f", bar.name), formula, Measure(FORCE), names=False)
            accumulate(pushes, self.stretch(bar), push.value)
        is_pushed = any(pushes.values())
        net = matrices.vector(Name("F" if is_pushed else "P"), titles, self.loads(), lead=("The loads:",))
        if is_pushed:
            if working.stretches:
                causes.insert(0, "those pushes")
            entries, lead = [pushes.get(j, ZERO) for j in range(len(titles))], (f"{listing(causes).capitalize()}:",)
            net = matrices.calc(Name("P"), net + matrices.vector(Name("F⁰"), titles, entries, lead=lead), titles)
        return [entry.value for entry in matrices.entries(net)]

    def _part(self, sub: str) -> MatrixName:
        """The rows and the columns that are free (f) or restrained (r), such as "fr"."""
        rows, columns = (range(self.free) if own == "f" else range(self.free, len(self.freedoms)) for own in sub)
        entries = [{j - columns.start: value for j, value in self.whole[i].items() if j in columns} for i in rows]
        down, along = ([self.labels[j] for j in own] for own in (rows, columns))
        return self.matrices.given(Name("K", sub), down, along, entries, self.working.rigidity.unit)

    def _displacements(self, loads: list[Scalar]) -> tuple[MatrixName, MatrixName | None]:
        """Those of the free freedoms, and of the supports if they move."""
        script, matrices, titles, free, rigidity = (
            self.script,
            self.matrices,
            self.labels,
            self.free,
            self.working.rigidity,
        )
        script.step("displacements-found", "Partition, and the displacements")
        script.why("The free freedoms (f) are parted from those that the supports restrain (r).")
        inverse = matrices.invert(self._part("ff"), rigidity.inverse)
        known: Node = matrices.vector(Name("P", "f"), titles[:free], loads[:free])
        settled = None
        if any(self.values):
            lead = ("The supports' movements:",)
            settled = matrices.vector(Name("d", "r"), titles[free:], self.values[free:], lead=lead)
            known = known - self._part("fr") * settled
        moves = matrices.calc(Name("d", "f"), inverse * known, titles[:free], unit=rigidity.inverse)
        self.values[:free] = [entry.value for entry in matrices.entries(moves)]
        self.keep_moves()
        return moves, settled

    def _bar_forces(self) -> None:
        working, script, rigidity = self.working, self.script, self.working.rigidity
        script.step("bar-forces-found", "Bar forces")
        script.why(
            "A bar's tension is {} times its stretch, less any that is free. The stretch is its cosines times its "
            "ends' movements.",
            letter("EA") / letter("L"),
        )
        if rigidity.node:
            script.why("The movements are taken times {}, as printed above, so that factor cancels.", rigidity.node)
        for bar in self.truss.bars:
            terms = [
                scaled(working, Num(self.values[j] * rigidity.value), share)
                for j, share in self.stretch(bar).items()
                if share and self.values[j]
            ]
            if bar in working.stretches:
                terms.append(-(Num(rigidity.value, True) * working.stretches[bar]))
            formula = Num(self.stiffness(bar) * bar.length / rigidity.value, True) * add(terms) / Num(bar.length, True)
            working.keep_force(tension(bar), script.calc(working.name(tension(bar)), formula, TENSION, names=False))

    def _reactions(self, loads: list[Scalar], moves: MatrixName, settled: MatrixName | None) -> None:
        """Those along the axes. A sloping support's come from its joint."""
        working, matrices, free, axes = self.working, self.matrices, self.free, self.truss.axes
        self.script.step("reactions", "Reactions")
        titles, terms = self.labels[free:], [self._part("rf") * moves]
        if settled:
            terms.append(self._part("rr") * settled)
        if any(loads[free:]):
            terms.append(-matrices.vector(Name("P", "r"), titles, loads[free:]))
        for j, value in enumerate(
            [entry.value for entry in matrices.entries(matrices.calc(Name("R"), add(terms), titles))], free
        ):
            joint, axis, _ = self.freedoms[j]
            if axis in axes:
                reaction = Reaction("HVZ"[axes.index(axis)], joint)
                name = self.script.calc(
                    working.name(reaction), Name("R", str(j + 1), value), working.symbol(reaction)[2]
                )
                working.keep_force(reaction, name)


def direct_stiffness(working: TrussWorking) -> None:
    _DirectStiffness(working).solve()


def stiffness_matrix(working: TrussWorking) -> None:
    method = _Stiffness(working, with_supports=False)
    script, truss, rigidity = working.script, working.truss, working.rigidity
    matrices, free, columns = method.matrices, method.free, method.labels[: method.free]
    elements = [(bar.name, method.stretch(bar), method.stiffness(bar), truss.free[bar]) for bar in truss.bars]
    elements += [(f"spring {method.freedoms[j].joint}", {j: ONE}, k, moved) for j, k, moved in method.springs()]
    rows: list[Inline] = [(name,) for name, *_ in elements]
    script.step("element-matrices", "The transformation and element stiffness matrices", ("bar-element",))
    rigidity.state()
    script.why(
        "Column j of {} lists the bars' stretches when coordinate j alone has a unit value. A stretch gives a "
        "tension of {} times it.",
        letter("A"),
        letter("EA") / letter("L"),
    )
    stretches = [{j: c for j, c in stretch.items() if j < free} for _, stretch, _, _ in elements]
    A = matrices.given(Name("A"), rows, columns, stretches)
    diagonal = [{i: stiffness} for i, (_, _, stiffness, _) in enumerate(elements)]
    K = matrices.given(Name("K"), rows, rows, diagonal, rigidity.unit)
    script.step("structure-stiffness", "The structure's stiffness matrix, and the displacements")
    J = matrices.calc(Name("J"), A.T * K * A, columns, columns, rigidity.unit)
    net: Node = matrices.vector(Name("W*"), columns, method.loads()[:free], lead=("The loads:",))
    strains = [total(c * method.values[j] for j, c in stretch.items()) - loose for _, stretch, _, loose in elements]
    if any(strains):
        free_stretches(working)
        lead = ("With every coordinate at zero, the stretches beyond those that are free:",)
        locked = matrices.calc(Name("μ"), K * matrices.vector(Name("e"), rows, strains, lead=lead), rows)
        net = net - matrices.calc(Name("W⁰"), A.T * locked, columns)
    delta = matrices.calc(Name("Δ"), matrices.invert(J, rigidity.inverse) * net, columns, unit=rigidity.inverse)
    method.values[:free] = [entry.value for entry in matrices.entries(delta)]
    method.keep_moves()
    script.step("bar-forces-found", "Bar forces")
    forces = matrices.calc(Name("N"), locked + K * A * delta if any(strains) else K * A * delta, rows)
    matrices.settle()
    for bar, value in zip(truss.bars, [entry.value for entry in matrices.entries(forces)], strict=False):
        working.keep_force(tension(bar), working.name(tension(bar)).bound(value))
    method.reactions_from_the_joints()
