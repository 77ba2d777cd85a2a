"""The joints of a moment distribution: the columns of its table, and their stiffnesses and factors."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple, TypeAlias

from ...algebra import HALF, ONE, ZERO, Scalar, total
from ...algebra.functions import is_number
from ...errors import listing
from ...mechanics.layout import Layout
from ...mechanics.symmetry import SYMMETRIC, Mirror
from ...model.quantities import EndFactor
from ...model.structure import RIGID, End, is_spring
from ...trace.blocks import Claim, Inline, Relation, Row, Table
from ...trace.formulas import letter
from ...trace.measures import PURE
from ...trace.tree import Mul, Name, Node, Num, alike
from ..elements import FIXED, FREE, GUIDED, PINNED, FarEnd
from ..frame_working import FrameWorking
from ..prose import series
from ..steps.halves import state_symmetry
from ..steps.stiffness import STIFFNESS, turns_freely
from .hardy_cross import Column

SYMMETRIC_END = FarEnd("symmetric", 2, ZERO)
ANTISYMMETRIC_END = FarEnd("antisymmetric", 6, ZERO)


class Coil(NamedTuple):
    """One side of a spring in a hinge. The spring is a member of stiffness k, whose carry-over factor is −1."""

    end: End
    on_member: bool


Arm: TypeAlias = End | Coil | str  # the last is the joint of a support's rotational spring


def _end(arm: End | Coil) -> End:
    return arm.end if isinstance(arm, Coil) else arm


def _joint(arm: Arm) -> str:
    return arm if isinstance(arm, str) else _end(arm).near


class Joints:
    """With `modified`, a span whose far end is pinned or guided takes its reduced stiffness.

    With a `mirror`, the columns are those of the left half.
    """

    def __init__(self, layout: Layout, modified: bool, mirror: Mirror | None = None) -> None:
        self.layout, self.modified, self.mirror = layout, modified, mirror
        self.ends = [end for span in layout.core if span.EI is not RIGID for end in span.ends]
        self.arms: list[Arm] = []
        for joint in (joint for joint in layout.joints if not mirror or mirror.side(joint) <= 0):
            for end in layout.ends_at[joint]:
                if (end in self.ends or end in layout.overhangs) and (not mirror or mirror.is_kept(end)):
                    self.arms += [end, Coil(end, True), Coil(end, False)] if self._is_sprung(end) else [end]
            if is_spring(layout.structure.joints[joint].support.rotation):
                self.arms.append(joint)
        self.index = {arm: index for index, arm in enumerate(self.arms)}
        self.pivots = {arm: self._pivot(arm) for arm in self.arms}
        guided = [end for end in self.ends if modified and layout.slides(end) and not self._is_sprung(end.opposite)]
        self.level = [layout.span(end) for end in guided]
        self.sliding = [end for end in guided if end in self.index and end.opposite in self.index]
        rules = layout.loading.problem.rules
        self.stiffness = rules.apply("stiffnesses", {arm: self._stiffness(arm) * self.weight(arm) for arm in self.arms})
        self.columns = rules.apply("columns", [self._column(arm) for arm in self.arms], self.arms)
        locked = [column.pivot is not None and not column.released for column in self.columns]
        self.coupled = any(locked[i] and c.far is not None and locked[c.far] for i, c in enumerate(self.columns))

    @property
    def can_be_followed(self) -> bool:
        return not self.coupled or all(is_number(column.share) for column in self.columns)

    def weight(self, arm: Arm) -> Scalar:
        """What lies on the axis is shared between the two halves."""
        joints = (arm,) if isinstance(arm, str) else _end(arm)
        return HALF if self.mirror and not any(map(self.mirror.side, joints)) else ONE

    def moments(self, totals: Sequence[Scalar]) -> dict[End, Scalar]:
        """Every end's moment, from a table's totals."""
        found = {end: totals[self.index[end]] / self.weight(end) for end in self.ends if end in self.index}
        if (mirror := self.mirror) and mirror.parity:
            return {end: found[end] if end in found else -mirror.parity * found[mirror.image(end)] for end in self.ends}
        return found

    def _is_loose(self, end: End) -> bool:
        if turns_freely(self.layout, end):
            return True
        # Under antisymmetric loads, a joint on the axis between two beams has no moment.
        if not (mirror := self.mirror) or mirror.parity == SYMMETRIC or mirror.side(end.near):
            return False
        alone = [other for other in self.layout.attached(end.near) if mirror.is_kept(other)] == [end]
        return alone and not self.layout.structure.joints[end.near].support.rotation

    def _is_sprung(self, end: End) -> bool:
        return is_spring(self.layout.connection(end)) and end in self.ends and not self._is_loose(end)

    def _far(self, end: End) -> FarEnd:
        if end in self.layout.overhangs:
            return FREE
        if end.opposite not in self.index:
            return SYMMETRIC_END if self.mirror and self.mirror.parity == SYMMETRIC else ANTISYMMETRIC_END
        if end.opposite in self.sliding:
            return GUIDED
        return PINNED if self.modified and self._is_loose(end.opposite) else FIXED

    def _stiffness(self, arm: Arm) -> Scalar:
        if isinstance(arm, End):
            span = self.layout.span(arm)
            return ZERO if span.EI is RIGID else self._far(arm).stiffness * span.EI / span.length
        if isinstance(arm, Coil):
            spring = self.layout.connection(arm.end)
        else:
            spring = self.layout.structure.joints[arm].support.rotation
        return ZERO if spring is RIGID else spring

    def _pivot(self, arm: Arm) -> Hashable | None:
        layout, joint, mirror = self.layout, _joint(arm), self.mirror
        if isinstance(arm, End) and (not layout.connection(arm) or self._is_sprung(arm)):
            return arm
        if isinstance(arm, Coil) and arm.on_member:
            return arm.end
        held = layout.structure.joints[joint].support.rotation is RIGID
        held = held or any(layout.span(end).EI is RIGID for end in layout.attached(joint))
        return None if held or (mirror and mirror.parity == SYMMETRIC and not mirror.side(joint)) else joint

    def _group(self, arm: Arm) -> list[Arm]:
        return [other for other, pivot in self.pivots.items() if pivot == self.pivots[arm]]

    def _column(self, arm: Arm) -> Column:
        pivot = self.pivots[arm]
        share = ZERO if pivot is None else self.stiffness[arm] / total(self.stiffness[a] for a in self._group(arm))
        if isinstance(arm, str):
            return Column(arm, "spring", pivot, share)
        if isinstance(arm, Coil):
            title = f"spring, {arm.end if arm.on_member else arm.end.near} side"
            return Column(_joint(arm), title, pivot, share, self.index[Coil(arm.end, not arm.on_member)], -ONE)
        if arm in self.layout.overhangs:
            return Column(arm.near, str(arm), pivot, share)
        released = self.modified and self._is_loose(arm)
        far, carry_over = self.index.get(arm.opposite), self._far(arm).carry_over
        return Column(arm.near, str(arm), pivot, share, far, carry_over, released)

    def tabulate(self, working: FrameWorking) -> None:
        script = working.script
        script.step("distribution-factors", "Stiffnesses and distribution factors", uses=("stiffness-and-carry-over",))
        state_symmetry(working)
        shared = [a for a, c in zip(self.arms, self.columns, strict=True) if c.pivot is not None and not c.released]
        shared = [arm for arm in shared if not any(self.columns[self.index[a]].released for a in self._group(arm))]
        if shared:
            self._table(working, sorted(shared, key=lambda arm: self.index[self._group(arm)[0]]))
        if any(self.weight(arm) != 1 for arm in shared):
            script.say(
                "What lies on the axis is shared between the halves, so the table takes half its stiffness and moments."
            )
        if any(isinstance(arm, Coil) for arm in self.arms):
            script.say("A spring in a hinge counts as a member of its own stiffness, whose carry-over factor is −1.")
        released = [column.title for column in self.columns if column.released]
        held = [column.title for column in self.columns if column.pivot is None]
        for ends, words in (
            (released, "turns freely, so its distribution factor is 1"),
            (held, "is held from turning, so its distribution factor is 0"),
        ):
            if ends:
                script.say("{} {} {}.", "Each of the ends" if ends[1:] else "The end", listing(ends), words)
        standard = self.modified and not self.mirror and not any(isinstance(arm, Coil) for arm in self.arms)
        if standard and self.layout.by_members is self.layout and self.layout.overhangs == self.layout.cantilevers:
            for arm in shared:
                if isinstance(arm, End):
                    share = self.columns[self.index[arm]].share
                    working.keep(EndFactor("K", arm), Name("K", str(arm), self.stiffness[arm]), STIFFNESS)
                    working.keep(EndFactor("DF", arm), Name("DF", str(arm), share), PURE)

    def _table(self, working: FrameWorking, arms: list[Arm]) -> None:
        script, rigidity = working.script, working.rigidity
        EI, L, K, sum_K = map(letter, ("EI", "L", "K", "ΣK"))
        kinds = dict.fromkeys(self._far(arm) for arm in arms if isinstance(arm, End))
        rules = [
            script.words("{} with its far end {}", kind.stiffness * EI / L if kind.stiffness else "nil", kind.word)
            for kind in kinds
        ]
        script.why(
            "A member's stiffness {} is {}. It takes the share {} of a moment at its joint.",
            K,
            series(rules),
            K / sum_K,
        )
        drawn_out = rigidity.node if all(isinstance(arm, End) for arm in arms) else None
        if drawn_out:
            working.rigidity.state()

        def number(value: Scalar) -> Node:
            return script.printed(Num(value / rigidity.value) * drawn_out if drawn_out else Num(value))

        rows: list[Row] = []
        claims = []
        for arm in arms:
            group, column = self._group(arm), self.columns[self.index[arm]]
            first, top = arm == group[0], len(rows) - group.index(arm)
            stiffness = number(self.stiffness[arm])
            cell: Inline = (stiffness,)
            if isinstance(arm, End) and self.stiffness[arm]:
                span = self.layout.span(arm)
                own = rigidity.of(span) if drawn_out else Num(rigidity.ratio(span) * rigidity.value, True)
                multiple = Num(self._far(arm).stiffness * self.weight(arm), True)
                formula = script.printed(Mul((multiple, own)) / Num(span.length, True))
                if not alike(formula, stiffness):
                    cell = (Relation(formula, stiffness),)
            whole = total(self.stiffness[other] for other in group)
            far = self._far(arm).word if isinstance(arm, End) else ""
            cells = (
                (column.joint,) if first else (),
                (column.title,),
                (far,),
                cell,
                (number(whole),) if first else (),
                (script.printed(Num(column.share)),),
            )
            rows.append(Row(cells, ruled=first))
            claims.append(Claim((len(rows) - 1, 3), ((top, 4),), (len(rows) - 1, 5)))
            if first:
                claims.append(Claim((top, 4), tuple((top + i, 3) for i in range(len(group)))))
        header = (("Joint",), ("Member",), ("Far end",), (K,), (sum_K,), ("DF",))
        script.add(Table((), header, tuple(rows), claims=tuple(claims)))
