"""The joints of a moment distribution: the columns of its table, and their stiffnesses and factors."""

from __future__ import annotations

from collections.abc import Hashable

from ..algebra import ZERO, Scalar, total
from ..errors import listing
from ..mechanics.layout import Layout
from ..model.quantities import EndFactor
from ..model.structure import RIGID, End, is_spring
from ..trace.blocks import Claim, Inline, Relation, Row, Table
from ..trace.measures import PURE
from ..trace.tree import Mul, Name, Node, Num, Use, alike, wrap
from .hardy_cross import Column
from .prose import series
from .steps.stiffness import FIXED, FREE, GUIDED, STIFFNESS, FarEnd, far_end, turns_freely
from .working import Working


class Joints:
    """With `modified`, a span whose far end is pinned or guided takes its reduced stiffness."""

    def __init__(self, layout: Layout, modified: bool) -> None:
        self.layout, self.modified = layout, modified
        self.arms: list[End | str] = []  # a member's end, or the joint of a rotational spring
        for joint in layout.joints:
            self.arms += layout.ends_at[joint]
            if is_spring(layout.structure.joints[joint].support.rotation):
                self.arms.append(joint)
        self.index = {arm: index for index, arm in enumerate(self.arms)}
        self.sliding = [arm.opposite for arm in self.arms if isinstance(arm, End) and self._far(arm) is GUIDED]
        self.stiffness = {arm: self._stiffness(arm) for arm in self.arms}
        self.columns = [self._column(arm) for arm in self.arms]
        locked = [column.pivot is not None and not column.released for column in self.columns]
        self.coupled = any(locked[i] and c.far is not None and locked[c.far] for i, c in enumerate(self.columns))

    def _far(self, end: End) -> FarEnd:
        kind = far_end(self.layout, end)
        return kind if self.modified or kind is FREE else FIXED

    def _stiffness(self, arm: End | str) -> Scalar:
        if not isinstance(arm, End):
            spring = self.layout.structure.joints[arm].support.rotation
            return ZERO if spring is RIGID else spring
        span = self.layout.span(arm)
        return ZERO if span.EI is RIGID else self._far(arm).stiffness * span.EI / span.length

    def _pivot(self, arm: End | str) -> Hashable | None:
        if isinstance(arm, End) and not self.layout.connection(arm):
            return arm
        joint = arm.near if isinstance(arm, End) else arm
        return None if self.layout.structure.joints[joint].support.rotation is RIGID else joint

    def _group(self, arm: End | str) -> list[End | str]:
        joint = arm.near if isinstance(arm, End) else arm
        return [
            a for a in (*self.layout.ends_at[joint], joint) if a in self.index and self._pivot(a) == self._pivot(arm)
        ]

    def _column(self, arm: End | str) -> Column:
        pivot = self._pivot(arm)
        share = ZERO if pivot is None else self.stiffness[arm] / total(self.stiffness[a] for a in self._group(arm))
        if not isinstance(arm, End):
            return Column(arm, "spring", pivot, share)
        if arm in self.layout.overhangs:
            return Column(arm.near, str(arm), pivot, share)
        released = self.modified and turns_freely(self.layout, arm)
        return Column(arm.near, str(arm), pivot, share, self.index[arm.opposite], self._far(arm).carry_over, released)

    def tabulate(self, working: Working) -> None:
        work = working.work
        work.step("distribution-factors", "Stiffnesses and distribution factors", uses=("stiffness-and-carry-over",))
        shared = [a for a, c in zip(self.arms, self.columns, strict=True) if c.pivot is not None and not c.released]
        shared = [arm for arm in shared if not any(self.columns[self.index[a]].released for a in self._group(arm))]
        if shared:
            self._table(working, shared)
        for test, words in (
            (lambda column: column.released, "turns freely, so its distribution factor is 1"),
            (lambda column: column.pivot is None, "is held by its support, so its distribution factor is 0"),
        ):
            if ends := [column.title for column in self.columns if test(column)]:
                work.say("{} {} {}.", "Each of the ends" if ends[1:] else "The end", listing(ends), words)
        if self.modified and self.layout.by_members is self.layout and self.layout.overhangs == self.layout.cantilevers:
            for arm in shared:
                if isinstance(arm, End):
                    share = self.columns[self.index[arm]].share
                    working.keep(EndFactor("K", arm), Name("K", str(arm), self.stiffness[arm]), STIFFNESS)
                    working.keep(EndFactor("DF", arm), Name("DF", str(arm), share), PURE)

    def _table(self, working: Working, arms: list[End | str]) -> None:
        work, rigidity = working.work, working.rigidity
        EI, L = Name("EI", use=Use.SYMBOL), Name("L", use=Use.SYMBOL)
        kinds = dict.fromkeys(self._far(arm) for arm in arms if isinstance(arm, End))
        rules = [
            work.words("{} with its far end {}", kind.stiffness * EI / L if kind.stiffness else "nil", kind.word)
            for kind in kinds
        ]
        work.why(
            "A member's stiffness {} is {}. It takes the share {} of a moment at its joint.",
            *(Name("K", use=Use.SYMBOL), series(rules), Name("K", use=Use.SYMBOL) / Name("ΣK", use=Use.SYMBOL)),
        )
        drawn_out = rigidity.node if all(isinstance(arm, End) for arm in arms) else None
        if drawn_out:
            working.state_rigidity()

        def number(value: Scalar) -> Node:
            return work.printed(Num(value / rigidity.value) * drawn_out if drawn_out else Num(value))

        rows: list[Row] = []
        claims = []
        for arm in arms:
            group, column = self._group(arm), self.columns[self.index[arm]]
            first, top = arm == group[0], len(rows) - group.index(arm)
            cell: Inline = (number(self.stiffness[arm]),)
            if isinstance(arm, End) and self.stiffness[arm]:
                span = self.layout.span(arm)
                own = rigidity.of(span) if drawn_out else Num(rigidity.ratio(span) * rigidity.value, True)
                formula = work.printed(Mul((wrap(self._far(arm).stiffness), own)) / Num(span.length, True))
                cell = (
                    cell
                    if alike(formula, number(self.stiffness[arm]))
                    else (Relation(formula, number(self.stiffness[arm])),)
                )
            whole = total(self.stiffness[other] for other in group)
            far = self._far(arm).word if isinstance(arm, End) else ""
            cells = (
                (column.joint,) * first,
                (column.title,),
                (far,),
                cell,
                (number(whole),) * first,
                (work.printed(Num(column.share)),),
            )
            rows.append(Row(cells, ruled=first))
            claims.append(Claim((len(rows) - 1, 3), ((top, 4),), (len(rows) - 1, 5)))
            if first:
                claims.append(Claim((top, 4), tuple((top + i, 3) for i in range(len(group)))))
        header: tuple[Inline, ...] = (
            ("Joint",),
            ("Member",),
            ("Far end",),
            *((Name(name, use=Use.SYMBOL),) for name in ("K", "ΣK")),
            ("DF",),
        )
        work.add(Table((), header, tuple(rows), claims=tuple(claims)))
